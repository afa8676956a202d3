//! A Rust program that calls the C interface keeps its own panic hook.

use std::process::Command;
use std::{env, ptr};

#[test]
fn the_panics_of_a_rust_host_are_still_printed() {
    const MESSAGE: &str = "the host's own panic";
    if env::var_os("MINSPLINE_TEST_HOST").is_some() {
        // SAFETY: null pointers are refused.
        unsafe { minspline::ffi::spline::minspline_copy(ptr::null(), ptr::null_mut()) };
        panic!("{MESSAGE}");
    }
    let mut host = Command::new(env::current_exe().unwrap());
    host.args(["the_panics_of_a_rust_host", "--nocapture"]).env("MINSPLINE_TEST_HOST", "1");
    assert!(String::from_utf8_lossy(&host.output().unwrap().stderr).contains(MESSAGE));
}

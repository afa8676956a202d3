//! Compiles the floating-point shim, and gives the shared library its soname.

use std::env;

fn main() {
    const SHIM: &str = "src/ffi/float_state.c";
    println!("cargo::rerun-if-changed={SHIM}");
    cc::Build::new().file(SHIM).opt_level(2).compile("minspline_float_state");

    if env::var("CARGO_CFG_TARGET_OS").is_ok_and(|system| system == "linux") {
        let major = env!("CARGO_PKG_VERSION_MAJOR");
        println!("cargo::rustc-link-arg-cdylib=-Wl,-soname,libminspline.so.{major}");
    }
}

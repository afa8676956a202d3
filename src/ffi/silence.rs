//! Keeps a panic from printing on its way to becoming a status.
//!
//! The shared and the static library each hold a private copy of Rust's runtime, whose panic hook
//! nobody else sees. A Rust program shares its runtime with this crate, and keeps its own hook.

#![cfg(target_os = "linux")]

use libc::c_int;

unsafe extern "C" {
    safe fn minspline_has_own_runtime() -> c_int;
}

/// Runs when the library is loaded, so that no call pays for it or races with it.
#[used]
#[unsafe(link_section = ".init_array")]
static ON_LOAD: extern "C" fn() = silence_panics;

extern "C" fn silence_panics() {
    if minspline_has_own_runtime() != 0 {
        // A closure that holds nothing needs no allocation, so unloading leaks none.
        std::panic::set_hook(Box::new(|_| {}));
    }
}

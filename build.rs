//! Compiles the floating-point shim, and gives the shared library its soname.

use std::env;

fn main() {
    const SHIM: &str = "src/ffi/float_state.c";
    println!("cargo::rerun-if-changed={SHIM}");
    let mut shim = cc::Build::new();
    shim.file(SHIM).opt_level(2).flag_if_supported("-fvisibility=hidden");
    shim.compile("minspline_float_state");

    if env::var("CARGO_CFG_TARGET_OS").is_ok_and(|system| system == "linux") {
        let major = env!("CARGO_PKG_VERSION_MAJOR");
        println!("cargo::rustc-link-arg-cdylib=-Wl,-soname,libminspline.so.{major}");
        // See src/ffi/silence.rs. tools/localise.sh does the same for the static library.
        let marker = "minspline_runtime_marker=minspline_in_default_state";
        println!("cargo::rustc-link-arg-cdylib=-Wl,--defsym={marker}");
    }
}

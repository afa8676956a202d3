//! Another Rust static library, with a runtime and a panic hook of its own.

use std::panic;
use std::sync::atomic::{AtomicBool, Ordering};

#[unsafe(no_mangle)]
pub extern "C" fn other_library_catches_its_panic() -> i32 {
    static HOOK_RAN: AtomicBool = AtomicBool::new(false);
    panic::set_hook(Box::new(|_| HOOK_RAN.store(true, Ordering::Relaxed)));
    let is_caught = panic::catch_unwind(|| panic!()).is_err();
    i32::from(is_caught && HOOK_RAN.load(Ordering::Relaxed))
}

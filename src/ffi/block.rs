//! What a handle points to: a block of doubles with no pointer inside, whose first two words are
//! its length and the length of its allocation.

use std::mem::ManuallyDrop;
use std::{ptr, slice};

use libc::{c_void, size_t};

use super::pointers::input;
use crate::Result;

/// Hands a block over to C.
#[inline]
pub(super) fn give<Handle>(words: Vec<f64>) -> *mut Handle {
    let mut words = ManuallyDrop::new(words);
    (words[0], words[1]) =
        (f64::from_bits(words.len() as u64), f64::from_bits(words.capacity() as u64));
    words.as_mut_ptr().cast()
}

/// The words of a block, whether C holds it or a copy of it.
#[inline]
pub(super) unsafe fn borrow<'a, Handle>(
    name: &'static str,
    handle: *const Handle,
) -> Result<&'a [f64]> {
    // SAFETY: a block starts with its length.
    unsafe {
        let length = input(name, handle.cast::<u64>(), 1)?[0];
        Ok(slice::from_raw_parts(handle.cast(), length as usize))
    }
}

/// Takes back a block that [`give`] handed over.
#[inline]
pub(super) unsafe fn take<Handle>(handle: *mut Handle) -> Option<Vec<f64>> {
    // SAFETY: these are the parts of the vector that was given.
    (!handle.is_null()).then(|| unsafe {
        let [length, capacity] = handle.cast::<[u64; 2]>().read();
        Vec::from_raw_parts(handle.cast(), length as usize, capacity as usize)
    })
}

/// For language bindings: the doubles that `minspline_block_move` writes for a spline or a curve;
/// 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_block_length(handle: *const c_void) -> size_t {
    unsafe { borrow("handle", handle) }.map_or(0, <[f64]>::len)
}

/// For language bindings: copies a spline or a curve into `words`, unless that is null, and frees
/// the handle. `words` then serves as a constant handle, and may itself be copied as an array. Its
/// layout belongs to this version of the library: to save a spline, use `minspline_to_pp`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_block_move(handle: *mut c_void, words: *mut f64) {
    if let Some(block) = unsafe { take(handle) }.filter(|_| !words.is_null()) {
        unsafe { ptr::copy_nonoverlapping(block.as_ptr(), words, block.len()) };
    }
}

//! The one place where the caller's pointers and integers become Rust values.

use std::slice;

use libc::c_int;

use crate::memory::bytes_of;
use crate::{Error, Result};

/// An array to read. It may be null if it is empty.
pub(super) unsafe fn input<'a, T>(
    name: &'static str,
    start: *const T,
    length: usize,
) -> Result<&'a [T]> {
    if length == 0 {
        return Ok(&[]);
    }
    require_array(name, start, length)?;
    // SAFETY: checked as far as it can be; the rest is the caller's promise.
    Ok(unsafe { slice::from_raw_parts(start, length) })
}

/// An array to write. It may be null if it is empty.
pub(super) unsafe fn output<'a, T>(
    name: &'static str,
    start: *mut T,
    length: usize,
) -> Result<&'a mut [T]> {
    if length == 0 {
        return Ok(&mut []);
    }
    require_array(name, start, length)?;
    // SAFETY: as in `input`.
    Ok(unsafe { slice::from_raw_parts_mut(start, length) })
}

/// A single value to write.
#[inline]
pub(super) unsafe fn place<'a, T>(name: &'static str, pointer: *mut T) -> Result<&'a mut T> {
    // SAFETY: the caller's promise.
    unsafe { output(name, pointer, 1) }.map(|one| &mut one[0])
}

/// Writes as many of `items` as there is room for. A null array has no room.
pub(super) unsafe fn write_up_to<T>(
    start: *mut T,
    capacity: usize,
    items: impl IntoIterator<Item = T>,
) {
    let room = if start.is_null() { 0 } else { capacity };
    for (i, item) in items.into_iter().take(room).enumerate() {
        // SAFETY: within the capacity that the caller stated.
        unsafe { start.add(i).write_unaligned(item) };
    }
}

#[inline]
pub(super) fn require_array<T>(name: &'static str, start: *const T, length: usize) -> Result<()> {
    bytes_of::<T>(length)?;
    if start.is_null() {
        Err(Error::NullPointer { name })
    } else if !start.is_aligned() {
        Err(Error::Misaligned { name })
    } else {
        Ok(())
    }
}

/// A count or an order, which C passes as `int`.
#[inline]
pub(super) fn not_negative(name: &'static str, value: c_int) -> Result<usize> {
    usize::try_from(value).map_err(|_| Error::BadArgument {
        name,
        value: value.into(),
        allowed: "0 or more",
    })
}

/// The one of `known` whose number is `value`.
#[inline]
pub(super) fn choice<T: Copy>(value: c_int, known: &[T], number: impl Fn(T) -> c_int) -> Option<T> {
    known.iter().copied().find(|&choice| number(choice) == value)
}

/// The size that a struct states in its first field, if it can be that of any version.
pub(super) unsafe fn stated_size<T>(name: &'static str, pointer: *const T) -> Result<usize> {
    const LARGEST_EVER: usize = 4096;
    // SAFETY: every version starts with its size.
    let size = unsafe { input(name, pointer.cast::<usize>(), 1) }?[0];
    if (size_of::<usize>()..=LARGEST_EVER).contains(&size) && size % size_of::<c_int>() == 0 {
        Ok(size)
    } else {
        Err(Error::BadStructSize { name, size })
    }
}

/// Writes as much of a struct as the caller's version of it, of this [`stated_size`], has room for.
#[inline]
pub(super) unsafe fn write_sized<T>(target: *mut T, size: usize, value: &T) {
    let source = std::ptr::from_ref(value).cast::<u8>();
    // SAFETY: neither struct is shorter than this.
    unsafe { source.copy_to_nonoverlapping(target.cast(), size.min(size_of::<T>())) };
}

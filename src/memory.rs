//! Allocation that fails with an error, where the standard collections abort the program.

use crate::system::advise_large_pages;
use crate::{Error, Result};

/// Makes room for `extra` more elements.
#[inline]
pub(crate) fn reserve<T>(vector: &mut Vec<T>, extra: usize) -> Result<()> {
    if vector.capacity() - vector.len() < extra {
        vector.try_reserve(extra).map_err(|_| refusal::<T>(vector.len().saturating_add(extra)))?;
        advise_large_pages(vector);
    }
    Ok(())
}

/// Sets the length of a vector whose contents are about to be overwritten. Nothing is copied, and
/// fresh pages stay untouched until then.
#[inline]
pub(crate) fn renew(vector: &mut Vec<f64>, length: usize) -> Result<()> {
    if length > vector.capacity() {
        // What has had to grow once will probably want to again.
        let capacity =
            if vector.capacity() == 0 { length } else { length.saturating_add(length / 8) };
        *vector = Vec::new();
        bytes_of::<f64>(capacity)?;
        *vector = bytemuck::try_zeroed_vec(capacity).map_err(|()| refusal::<f64>(capacity))?;
        advise_large_pages(vector);
    }
    vector.resize(length, 0.0);
    Ok(())
}

#[cold]
fn refusal<T>(count: usize) -> Error {
    bytes_of::<T>(count).map_or_else(|too_large| too_large, |bytes| Error::OutOfMemory { bytes })
}

/// The size of `count` elements, if an array can be that large.
pub(crate) fn bytes_of<T>(count: usize) -> Result<usize> {
    let bytes = count.checked_mul(size_of::<T>()).filter(|&bytes| bytes <= isize::MAX as usize);
    bytes.ok_or(Error::TooLarge { count })
}

/// An empty vector with room for `capacity` elements.
pub(crate) fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    reserve(&mut vector, capacity)?;
    Ok(vector)
}

/// `length` copies of `value`.
pub(crate) fn filled<T: Clone>(length: usize, value: T) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    vector.try_resize(length, value)?;
    Ok(vector)
}

/// A value on the heap.
pub(crate) fn boxed<T>(value: T) -> Result<Box<[T; 1]>> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(1).map_err(|_| refusal::<T>(1))?;
    vector.push(value);
    vector.try_into().map_err(|_| Error::Internal)
}

/// A copy of `items`.
pub(crate) fn copied<T: Copy>(items: &[T]) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    vector.try_extend(items)?;
    Ok(vector)
}

/// All that `items` yields.
pub(crate) fn collect<T>(items: impl IntoIterator<Item = T>) -> Result<Vec<T>> {
    let items = items.into_iter();
    let mut vector = with_capacity(items.size_hint().0)?;
    for item in items {
        vector.try_push(item)?;
    }
    Ok(vector)
}

/// The growing methods of `Vec`, made fallible.
pub(crate) trait Grow<T> {
    fn try_push(&mut self, item: T) -> Result<()>;

    fn try_resize(&mut self, length: usize, value: T) -> Result<()>
    where
        T: Clone;

    fn try_extend(&mut self, items: &[T]) -> Result<()>
    where
        T: Copy;
}

impl<T> Grow<T> for Vec<T> {
    #[inline]
    fn try_push(&mut self, item: T) -> Result<()> {
        reserve(self, 1)?;
        self.push(item);
        Ok(())
    }

    /// Inlined, so that filling with zeros becomes one call of `memset`.
    #[inline(always)]
    fn try_resize(&mut self, length: usize, value: T) -> Result<()>
    where
        T: Clone,
    {
        reserve(self, length.saturating_sub(self.len()))?;
        self.resize(length, value);
        Ok(())
    }

    #[inline]
    fn try_extend(&mut self, items: &[T]) -> Result<()>
    where
        T: Copy,
    {
        reserve(self, items.len())?;
        self.extend_from_slice(items);
        Ok(())
    }
}

//! Allocation that fails with an error, where the standard collections abort the program.

use crate::{Error, Result};

/// Makes room for `extra` more elements.
pub(crate) fn reserve<T>(vector: &mut Vec<T>, extra: usize) -> Result<()> {
    vector.try_reserve(extra).map_err(|_| {
        let count = vector.len().saturating_add(extra);
        match bytes_of::<T>(count) {
            Ok(bytes) => Error::OutOfMemory { bytes },
            Err(too_large) => too_large,
        }
    })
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

//! How a spline lies in memory.
//!
//! It is one block of doubles with no pointer inside: a header, the breaks, a row of numbers for
//! each piece, and the buckets that find a piece. So a fit allocates once, and a Fortran variable
//! can hold the block in an allocatable array, which the language copies and frees correctly.

use std::fmt;
use std::ops::Deref;

use bytemuck::{Pod, TransparentWrapper, Zeroable};

use super::{Form, Piece, locate};
use crate::memory::{Grow, copied, renew};
use crate::simd::{LANES, to_cache_line};
use crate::{Error, Result};

/// An immutable piecewise function. Its methods are those of [`SplineRef`].
#[derive(Clone)]
pub struct Spline {
    words: Vec<f64>,
}

/// A borrowed [`Spline`], as `str` is a borrowed `String`.
#[derive(TransparentWrapper)]
#[repr(transparent)]
pub struct SplineRef([f64]);

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Header {
    /// The doubles in the whole block.
    pub length: u64,
    /// The doubles allocated for it, noted while C holds the block.
    pub capacity: u64,
    pub pieces: u64,
    pub form: u16,
    pub row_length: u16,
    /// Where the breaks start: on a cache line, as the block lay when it was made.
    pub breaks_start: u32,
    /// Where the rows start, after room for at least the breaks and their padding.
    pub rows_start: u64,
    /// Kept apart so that the last datum is met exactly, like the others.
    pub last_value: f64,
    /// What the method proved about the values, so that rounding cannot take them past it.
    pub value_limits: [f64; 2],
    pub buckets_per_unit: f64,
}

pub(crate) const HEADER_LENGTH: usize = size_of::<Header>() / size_of::<f64>();

/// The breaks are followed by enough infinities to load a vector from any, and to end a cache line.
const fn padded_length(pieces: usize) -> usize {
    (pieces + 1 + LANES).next_multiple_of(LANES)
}

impl Spline {
    /// A block for [`reshape`](Self::reshape) to fill. It is no spline yet.
    pub(crate) const fn unallocated() -> Self {
        Self { words: Vec::new() }
    }

    pub(crate) fn is_allocated(&self) -> bool {
        !self.words.is_empty()
    }

    /// The doubles in a block of this many pieces.
    pub(crate) fn length_for(pieces: usize, row_length: usize) -> Result<usize> {
        if pieces > u32::MAX as usize || pieces > isize::MAX as usize / 16 / (row_length + 2) {
            return Err(Error::TooLarge { count: pieces });
        }
        let buckets = locate::bucket_count(pieces).div_ceil(2);
        Ok(HEADER_LENGTH + LANES + padded_length(pieces) + pieces * row_length + buckets)
    }

    /// Lays the block out anew, in the memory that it has if that is enough. Fill
    /// [`parts_mut`](Self::parts_mut), then [`seal`](Self::seal) it.
    #[inline]
    pub(crate) fn reshape(&mut self, form: Form, pieces: usize, row_length: usize) -> Result<()> {
        let length = Self::length_for(pieces, row_length)?;
        renew(&mut self.words, length)?;
        let breaks_start = HEADER_LENGTH + to_cache_line(&self.words[HEADER_LENGTH..]);
        *self.header_mut() = Header {
            length: length as u64,
            pieces: pieces as u64,
            form: form as u16,
            row_length: row_length as u16,
            breaks_start: breaks_start as u32,
            rows_start: (breaks_start + padded_length(pieces)) as u64,
            value_limits: [f64::NEG_INFINITY, f64::INFINITY],
            ..Header::zeroed()
        };
        Ok(())
    }

    /// Changes the number of pieces of a block that is being filled, and keeps those it can.
    pub(crate) fn resize(&mut self, pieces: usize) -> Result<()> {
        let (old_start, row_length) = (self.rows_start(), self.row_length());
        let rows_start = old_start.max(self.breaks_start() + padded_length(pieces));
        let length = Self::length_for(pieces, row_length)? + rows_start
            - self.breaks_start()
            - padded_length(pieces);
        let kept = old_start..old_start + self.piece_count().min(pieces) * row_length;
        self.words.try_resize(length, 0.0)?;
        if rows_start > old_start {
            self.words.copy_within(kept, rows_start);
        }
        let header = self.header_mut();
        (header.length, header.pieces, header.rows_start) =
            (length as u64, pieces as u64, rows_start as u64);
        Ok(())
    }

    /// The breaks and the rows.
    #[inline]
    pub(crate) fn parts_mut(&mut self) -> (&mut [f64], &mut [f64]) {
        let pieces = self.piece_count();
        let (breaks, rows, _) = self.sections_mut();
        (&mut breaks[..=pieces], rows)
    }

    /// The padded breaks, the rows and the buckets.
    #[inline]
    fn sections_mut(&mut self) -> (&mut [f64], &mut [f64], &mut [u32]) {
        let (start, pieces, row_length) =
            (self.breaks_start(), self.piece_count(), self.row_length());
        let room = self.rows_start() - start;
        let (breaks, rest) = self.words[start..].split_at_mut(room);
        let (rows, buckets) = rest.split_at_mut(pieces * row_length);
        (breaks, rows, &mut bytemuck::cast_slice_mut(buckets)[..locate::bucket_count(pieces)])
    }

    /// Completes a block whose breaks and rows are in place.
    pub(crate) fn seal(&mut self, last_value: f64) {
        let pieces = self.piece_count();
        let (breaks, _, buckets) = self.sections_mut();
        breaks[pieces + 1..][..LANES].fill(f64::INFINITY);
        let buckets_per_unit = locate::fill_buckets(&breaks[..=pieces], buckets);
        let header = self.header_mut();
        (header.last_value, header.buckets_per_unit) = (last_value, buckets_per_unit);
    }

    /// Notes that the exact curve stays within these values. Evaluation then does too.
    pub(crate) fn limit_values(&mut self, floor: f64, ceiling: f64) {
        self.header_mut().value_limits = [floor, ceiling];
    }

    pub(crate) fn from_words(words: Vec<f64>) -> Self {
        Self { words }
    }

    pub(crate) fn into_words(self) -> Vec<f64> {
        self.words
    }

    fn header_mut(&mut self) -> &mut Header {
        &mut bytemuck::cast_slice_mut(&mut self.words[..HEADER_LENGTH])[0]
    }
}

impl Deref for Spline {
    type Target = SplineRef;

    #[inline]
    fn deref(&self) -> &SplineRef {
        SplineRef::wrap_ref(&self.words)
    }
}

impl SplineRef {
    /// The number of pieces.
    #[inline]
    pub fn piece_count(&self) -> usize {
        self.header().pieces as usize
    }

    /// The coefficients in each polynomial piece: 4 for a cubic. It is 0 if the pieces are not
    /// polynomials.
    #[inline]
    pub fn order(&self) -> usize {
        if self.form() == Form::Polynomial { self.row_length() } else { 0 }
    }

    /// Where the pieces start, and where the last one ends. They increase strictly.
    #[inline]
    pub fn breaks(&self) -> &[f64] {
        &self.0[self.breaks_start()..][..self.piece_count() + 1]
    }

    /// The first and the last break.
    #[inline]
    pub fn domain(&self) -> [f64; 2] {
        let breaks = self.breaks();
        [breaks[0], breaks[breaks.len() - 1]]
    }

    /// Element `order * i + j` is the `j`-th derivative at `breaks[i]`.
    ///
    /// # Errors
    /// If the pieces are not polynomials.
    pub fn coefficients(&self) -> Result<&[f64]> {
        match self.form() {
            Form::Polynomial => Ok(self.rows()),
            _ => Err(Error::WrongForm { needed: "polynomials" }),
        }
    }

    /// An owned copy.
    ///
    /// # Errors
    /// If memory runs out.
    pub fn to_spline(&self) -> Result<Spline> {
        copied(&self.0).map(Spline::from_words)
    }

    #[inline]
    pub(crate) fn piece(&self, index: usize) -> Piece<'_> {
        let (breaks, length) = (self.breaks(), self.row_length());
        let row = &self.rows()[index * length..][..length];
        Piece { form: self.form(), start: breaks[index], end: breaks[index + 1], row }
    }

    pub(crate) fn pieces(&self) -> impl ExactSizeIterator<Item = Piece<'_>> + Clone {
        (0..self.piece_count()).map(|index| self.piece(index))
    }

    #[inline]
    pub(crate) fn form(&self) -> Form {
        Form::from_number(self.header().form.into())
    }

    pub(crate) fn last_value(&self) -> f64 {
        self.header().last_value
    }

    #[inline]
    pub(crate) fn value_limits(&self) -> [f64; 2] {
        self.header().value_limits
    }

    #[inline]
    pub(crate) fn words(&self) -> &[f64] {
        &self.0
    }

    #[inline]
    pub(crate) fn header(&self) -> &Header {
        &bytemuck::cast_slice(&self.0[..HEADER_LENGTH])[0]
    }

    /// The breaks, then [`LANES`] infinities.
    #[inline]
    pub(crate) fn padded_breaks(&self) -> &[f64] {
        &self.0[self.breaks_start()..][..self.piece_count() + 1 + LANES]
    }

    #[inline]
    pub(super) fn rows(&self) -> &[f64] {
        &self.0[self.rows_start()..][..self.piece_count() * self.row_length()]
    }

    #[inline]
    pub(crate) fn buckets(&self) -> &[u32] {
        bytemuck::cast_slice(&self.0[self.rows_start() + self.rows().len()..])
    }

    #[inline]
    fn breaks_start(&self) -> usize {
        self.header().breaks_start as usize
    }

    #[inline]
    fn rows_start(&self) -> usize {
        self.header().rows_start as usize
    }

    #[inline]
    fn row_length(&self) -> usize {
        self.header().row_length as usize
    }
}

impl fmt::Debug for SplineRef {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Spline");
        fields.field("form", &self.form()).field("breaks", &self.breaks());
        fields.field("rows", &self.rows()).finish()
    }
}

impl fmt::Debug for Spline {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.deref().fmt(formatter)
    }
}

impl PartialEq for SplineRef {
    fn eq(&self, other: &Self) -> bool {
        (self.form(), self.breaks(), self.rows()) == (other.form(), other.breaks(), other.rows())
    }
}

impl PartialEq for Spline {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

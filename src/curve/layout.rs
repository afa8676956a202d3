//! How a curve lies in memory.
//!
//! Like a spline, it is one block of doubles with no pointer inside, so that a Fortran variable can
//! hold it in an allocatable array.

use std::fmt;
use std::ops::{Deref, Range};

use bytemuck::{Pod, TransparentWrapper, Zeroable, cast_slice, cast_slice_mut};

use super::segment::Segment;
use crate::Result;
use crate::memory::{copied, filled};

/// An immutable planar curve of cubic pieces. Its methods are those of [`CurveRef`].
#[derive(Clone)]
pub struct Curve {
    words: Vec<f64>,
}

/// A borrowed [`Curve`].
///
/// Its parameter starts at 0 and stays close to the arc length.
#[derive(TransparentWrapper)]
#[repr(transparent)]
pub struct CurveRef([f64]);

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Counts {
    /// The doubles in the whole block.
    pub length: u64,
    /// The doubles allocated for it, noted while C holds the block.
    pub capacity: u64,
    pub pieces: u64,
    pub points: u64,
    pub corners: u64,
    pub closed: u64,
}

const HEADER_LENGTH: usize = size_of::<Counts>() / size_of::<f64>();

/// The arrays that follow the header, in order.
#[derive(Clone, Copy)]
enum Part {
    Breaks,
    Lengths,
    Segments,
    Points,
    Parameters,
    Corners,
}

/// The arrays of a curve that is being drawn.
pub(super) struct Parts<'a> {
    pub breaks: &'a mut [f64],
    /// The arc length up to each break.
    pub lengths: &'a mut [f64],
    pub segments: &'a mut [Segment],
    pub points: &'a mut [[f64; 2]],
    pub parameters: &'a mut [f64],
    pub corners: &'a mut [u64],
}

impl Counts {
    /// The doubles in each [`Part`].
    #[inline]
    fn sizes(&self) -> [usize; 6] {
        let (pieces, points) = (self.pieces as usize, self.points as usize);
        let segments = pieces * (size_of::<Segment>() / size_of::<f64>());
        [pieces + 1, pieces + 1, segments, 2 * points, points, self.corners as usize]
    }

    #[inline]
    fn range(&self, part: Part) -> Range<usize> {
        let sizes = self.sizes();
        let start = HEADER_LENGTH + sizes[..part as usize].iter().sum::<usize>();
        start..start + sizes[part as usize]
    }
}

impl Curve {
    /// A block of zeros with room for what the header counts.
    pub(super) fn blank(header: Counts) -> Result<Self> {
        let length = header.range(Part::Corners).end;
        let mut curve = Self { words: filled(length, 0.0)? };
        cast_slice_mut(&mut curve.words[..HEADER_LENGTH])[0] =
            Counts { length: length as u64, ..header };
        Ok(curve)
    }

    pub(super) fn parts_mut(&mut self) -> Parts<'_> {
        let sizes = self.header().sizes();
        let mut rest = &mut self.words[HEADER_LENGTH..];
        let [breaks, lengths, segments, points, parameters, corners] =
            sizes.map(|size| rest.split_off_mut(..size).unwrap_or_default());
        let (segments, points) = (cast_slice_mut(segments), cast_slice_mut(points));
        Parts { breaks, lengths, segments, points, parameters, corners: cast_slice_mut(corners) }
    }

    pub(crate) fn from_words(words: Vec<f64>) -> Self {
        Self { words }
    }

    pub(crate) fn into_words(self) -> Vec<f64> {
        self.words
    }
}

impl Deref for Curve {
    type Target = CurveRef;

    #[inline]
    fn deref(&self) -> &CurveRef {
        CurveRef::wrap_ref(&self.words)
    }
}

impl CurveRef {
    /// Whether the curve ends where it starts, and repeats beyond that.
    pub fn is_closed(&self) -> bool {
        self.header().closed != 0
    }

    /// The number of cubic pieces.
    pub fn piece_count(&self) -> usize {
        self.header().pieces as usize
    }

    /// The parameters at which the pieces start, and the last one ends. They increase strictly.
    pub fn breaks(&self) -> &[f64] {
        self.part(Part::Breaks)
    }

    /// The first parameter, which is 0, and the last.
    pub fn domain(&self) -> [f64; 2] {
        [0.0, self.breaks()[self.piece_count()]]
    }

    /// The whole arc length.
    pub fn length(&self) -> f64 {
        self.lengths()[self.piece_count()]
    }

    /// Where the curve passes each given point: the point itself, unless it was moved onto a
    /// straight run or merged with its neighbour.
    pub fn points(&self) -> &[[f64; 2]] {
        self.part(Part::Points)
    }

    /// The parameter of each given point. A repeated point has that of its neighbour.
    pub fn parameters(&self) -> &[f64] {
        self.part(Part::Parameters)
    }

    /// The indices of the points at which the tangent may jump, in increasing order.
    pub fn corners(&self) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.part::<u64>(Part::Corners).iter().map(|&index| index as usize)
    }

    /// An owned copy.
    ///
    /// # Errors
    /// If memory runs out.
    pub fn to_curve(&self) -> Result<Curve> {
        copied(&self.0).map(Curve::from_words)
    }

    pub(super) fn lengths(&self) -> &[f64] {
        self.part(Part::Lengths)
    }

    pub(super) fn segments(&self) -> &[Segment] {
        self.part(Part::Segments)
    }

    #[inline]
    fn header(&self) -> &Counts {
        &cast_slice(&self.0[..HEADER_LENGTH])[0]
    }

    #[inline]
    fn part<T: Pod>(&self, part: Part) -> &[T] {
        cast_slice(&self.0[self.header().range(part)])
    }
}

impl fmt::Debug for CurveRef {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Curve");
        fields.field("closed", &self.is_closed()).field("breaks", &self.breaks());
        fields.field("segments", &self.segments()).finish()
    }
}

impl fmt::Debug for Curve {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.deref().fmt(formatter)
    }
}

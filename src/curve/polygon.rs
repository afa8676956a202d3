//! The points as a polygon: its distinct vertices, and the chords between them.

use std::f64::consts::SQRT_2;

use super::CurveOptions;
use super::vector::Vector;
use crate::error::CurveError;
use crate::memory::collect;
use crate::units::{exponent, largest, scale};
use crate::{Error, Result};

/// Distances below this fraction of the whole length are lost in the rounding of the parameter.
const RESOLUTION: f64 = 512.0 * f64::EPSILON;

/// A distinct point, and the chord that leaves it.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Vertex {
    pub point: Vector,
    /// The first of the caller's points that lie here.
    pub index: usize,
    /// Whether the caller asked for a corner.
    pub marked: bool,
    pub direction: Vector,
    pub length: f64,
}

/// In a working unit, in which the largest coordinate is of moderate size.
pub(super) struct Polygon {
    pub vertices: Vec<Vertex>,
    pub closed: bool,
    /// The caller's points from this one on repeat the first, to close the curve.
    pub closing_index: usize,
    /// The working unit in the caller's: a power of two.
    pub unit: f64,
    /// The least distance that means anything.
    pub grain: f64,
    /// The least width of a stretch of the parameter that can be cut into pieces.
    pub least_width: f64,
}

impl Polygon {
    /// The points must be finite, and the options valid.
    pub fn new(x: &[f64], y: &[f64], options: &CurveOptions) -> Result<Self> {
        let size = largest(x).max(largest(y));
        let unit = scale(1.0, exponent(size).clamp(-1000, 1000));
        let vertex = |(index, (&x, &y))| {
            let point = Vector { x, y } * unit.recip();
            Vertex { point, index, ..Vertex::default() }
        };
        let mut polygon = Self {
            vertices: collect(x.iter().zip(y).enumerate().map(vertex))?,
            closed: options.closed,
            closing_index: x.len(),
            unit,
            grain: 0.0,
            least_width: 0.0,
        };
        for &index in options.corners {
            polygon.vertices[index].marked = true;
        }
        let length = polygon.measure();
        polygon.grain = (RESOLUTION * length).max(4.0 * f64::EPSILON * (size / unit));
        polygon.least_width = RESOLUTION / 8.0 * length;
        if polygon.merge_repeats(options)? {
            polygon.measure();
        }
        // The curve is less than four times as long as the polygon.
        if !(size + 4.0 * length * unit).is_finite() || length * unit < 1e3 * f64::MIN_POSITIVE {
            return Err(Error::Unrepresentable { at: x[0] });
        }
        if options.tolerance > 0.0 {
            polygon.straighten(polygon.uncertainty(options));
        }
        polygon.straighten(polygon.grain);
        Ok(polygon)
    }

    /// How far a point may seem to lie off the line through two others, if all three are on one.
    pub fn uncertainty(&self, options: &CurveOptions) -> f64 {
        self.grain + 2.0 * SQRT_2 * options.tolerance / self.unit
    }

    pub fn chords(&self) -> usize {
        self.vertices.len() - usize::from(!self.closed)
    }

    /// The index of a vertex, counted on past the end for less than one more lap.
    pub fn wrap(&self, index: usize) -> usize {
        index.checked_sub(self.vertices.len()).unwrap_or(index)
    }

    /// The vertex before this one, round the end if need be.
    pub fn before(&self, index: usize) -> usize {
        self.wrap(index + self.vertices.len() - 1)
    }

    /// Whether chords both arrive and leave here.
    pub fn is_inner(&self, index: usize) -> bool {
        self.closed || (0 < index && index < self.chords())
    }

    /// Sets the direction and length of each chord, and returns the whole length.
    fn measure(&mut self) -> f64 {
        let mut total = 0.0;
        for index in 0..self.chords() {
            let end = self.vertices[self.wrap(index + 1)].point;
            let vertex = &mut self.vertices[index];
            vertex.length = (end - vertex.point).length();
            vertex.direction = (end - vertex.point).over(vertex.length);
            total += vertex.length;
        }
        total
    }

    /// Returns whether there were any.
    fn merge_repeats(&mut self, options: &CurveOptions) -> Result<bool> {
        let (grain, mut closing_gap) = (self.grain, self.uncertainty(options));
        let mut first_repeat = None;
        let mut absorbs = |kept: &mut Vertex, repeat: &Vertex, gap: f64, mark: bool| {
            let chord = repeat.point - kept.point;
            let same = chord.dot(chord) <= gap * gap;
            if same {
                kept.marked |= mark || repeat.marked;
                first_repeat.get_or_insert(repeat.index);
            }
            same
        };
        self.vertices.dedup_by(|repeat, kept| absorbs(kept, repeat, grain, !options.merge_repeats));
        while let [first, .., last] = &mut self.vertices[..]
            && self.closed
            && absorbs(first, last, closing_gap, false)
        {
            (self.closing_index, closing_gap) = (last.index, grain);
            self.vertices.pop();
        }
        let (distinct, needed) = (self.vertices.len(), 2 + usize::from(self.closed));
        match first_repeat {
            Some(index) if distinct < needed => {
                Err(CurveError::TooFewDistinct { index, distinct, needed }.into())
            }
            _ => Ok(first_repeat.is_some()),
        }
    }
}

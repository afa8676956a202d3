//! Pieces in the Bernstein basis.

use super::Polynomials;
use crate::Result;
use crate::memory::{Grow, copied, with_capacity};

/// Bézier pieces of one degree. Each has `degree + 1` control points of its own.
#[derive(Clone, Debug, PartialEq)]
pub struct Bezier {
    degree: usize,
    dimension: usize,
    breaks: Vec<f64>,
    control_points: Vec<f64>,
}

impl Bezier {
    pub(crate) fn of(source: &(impl Polynomials + ?Sized)) -> Result<Self> {
        let (degree, dimension) = (source.order() - 1, source.dimension());
        let pieces = source.breaks().len() - 1;
        let mut control_points = with_capacity(pieces * (degree + 1) * dimension)?;
        for piece in 0..pieces {
            for point in 0..=degree {
                for axis in 0..dimension {
                    let ends = (0..degree).map(|k| f64::from(k < point));
                    control_points.try_push(source.blossom(piece, axis, ends)?)?;
                }
            }
        }
        Ok(Self { degree, dimension, breaks: copied(source.breaks())?, control_points })
    }

    /// Makes each planar piece end on a given point to the last bit, so that no gap is left.
    pub(crate) fn pin_ends(&mut self, end_of: impl Fn(usize) -> [f64; 2]) {
        let points = self.control_points.as_chunks_mut().0;
        for (piece, points) in points.chunks_exact_mut(self.degree + 1).enumerate() {
            points[self.degree] = end_of(piece);
        }
    }

    /// The degree of every piece: 3 for a cubic.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The numbers in one control point: 1 for a spline, 2 for a planar curve.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// Where the pieces start, and where the last one ends.
    pub fn breaks(&self) -> &[f64] {
        &self.breaks
    }

    /// The coordinates of the control points, point by point and piece by piece.
    pub fn control_points(&self) -> &[f64] {
        &self.control_points
    }

    /// The part of [`control_points`](Self::control_points) that belongs to each piece.
    pub fn pieces(&self) -> impl ExactSizeIterator<Item = &[f64]> {
        self.control_points.chunks_exact((self.degree + 1) * self.dimension)
    }
}

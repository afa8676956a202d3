//! Pieces in the B-spline basis.

use std::iter::repeat_n;

use super::Polynomials;
use crate::Result;
use crate::memory::{Grow, collect, with_capacity};

/// A clamped B-spline: its first and last knots are repeated `degree + 1` times.
#[derive(Clone, Debug, PartialEq)]
pub struct BSpline {
    pub(super) degree: usize,
    pub(super) dimension: usize,
    pub(super) knots: Vec<f64>,
    pub(super) control_points: Vec<f64>,
    pub(super) weights: Option<Vec<f64>>,
}

impl BSpline {
    /// The B-spline in which inner break `i` is repeated `multiplicity(i)` times, at least once.
    /// The source must be as smooth as that implies.
    pub(crate) fn of(
        source: &(impl Polynomials + ?Sized),
        multiplicity: impl Fn(usize) -> usize,
    ) -> Result<Self> {
        let (order, dimension, breaks) = (source.order(), source.dimension(), source.breaks());
        let repeats = |i| if i == 0 || i == breaks.len() - 1 { order } else { multiplicity(i) };
        let break_of_knot = collect((0..breaks.len()).flat_map(|i| repeat_n(i, repeats(i))))?;
        let mut control_points = with_capacity((break_of_knot.len() - order) * dimension)?;
        for support in break_of_knot.windows(order + 1) {
            // Every piece under a B-spline gives its control point. The widest extrapolates least.
            let wider = |a, b| if source.width(b) > source.width(a) { b } else { a };
            let piece = (support[0]..support[order]).fold(support[0], wider);
            let fraction = |&i: &usize| (breaks[i] - breaks[piece]) / source.width(piece);
            for axis in 0..dimension {
                let fractions = support[1..order].iter().map(fraction);
                control_points.try_push(source.blossom(piece, axis, fractions)?)?;
            }
        }
        let knots = collect(break_of_knot.iter().map(|&i| breaks[i]))?;
        Ok(Self { degree: order - 1, dimension, knots, control_points, weights: None })
    }

    /// Makes a planar B-spline start and end on these points to the last bit.
    pub(crate) fn pin_ends(&mut self, ends: &[[f64; 2]; 2]) {
        if let [first, .., last] = self.control_points.as_chunks_mut().0 {
            [*first, *last] = *ends;
        }
    }

    /// The degree: 3 for a cubic.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The numbers in one control point: 1 for a spline, 2 for a planar curve.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// Every knot, as often as it is repeated: `degree + 1` more than there are control points.
    pub fn knots(&self) -> &[f64] {
        &self.knots
    }

    /// Each knot once, with its multiplicity, as STEP and Open CASCADE take them.
    pub fn distinct_knots(&self) -> impl Iterator<Item = (f64, usize)> {
        self.knots.chunk_by(|a, b| a == b).map(|equal| (equal[0], equal.len()))
    }

    /// The coordinates of the control points, point by point. They are not multiplied by the
    /// weights.
    pub fn control_points(&self) -> &[f64] {
        &self.control_points
    }

    /// The weight of each control point, if the B-spline is rational.
    pub fn weights(&self) -> Option<&[f64]> {
        self.weights.as_deref()
    }
}

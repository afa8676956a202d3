//! Values and derivatives, inside the domain and beyond it.

use super::{Cursor, SplineRef};
use crate::samples::require_length;
use crate::simd::{Lanes, vectorized};
use crate::{Error, Result, VectorPath};

/// A point this many roundings past an end still counts as the end.
pub(crate) const END_SLACK: f64 = 4.0 * f64::EPSILON;

/// What a point outside the domain gives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[repr(C)]
pub enum Outside {
    /// An error.
    #[default]
    Error = 0,
    /// The value at the nearer end; derivatives are 0.
    Clamp = 1,
    /// The tangent at the nearer end.
    Linear = 2,
    /// The formula of the nearer end piece.
    EndPiece = 3,
    /// NaN, with success. So does a point that is not finite.
    Nan = 4,
    /// The curve, repeated.
    Periodic = 5,
}

/// One derivative of a spline, ready to be evaluated.
///
/// ```
/// use minspline::{Options, Outside, fit};
///
/// let spline = fit::shape(&[0.0, 1.0, 2.0], &[0.0, 1.0, 4.0], &Options::new())?.spline;
/// let mut values = [0.0; 3];
/// spline.evaluator(0).outside(Outside::Clamp).fill(&[1.0, 7.0, -1.0], &mut values)?;
/// assert_eq!(values, [1.0, 4.0, 0.0]);
/// # Ok::<(), minspline::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Evaluator<'a> {
    pub(super) spline: &'a SplineRef,
    pub(super) derivative: usize,
    outside: Outside,
    pub(super) vector_path: VectorPath,
}

impl SplineRef {
    /// The value at `x`.
    ///
    /// # Errors
    /// If `x` is outside the domain.
    #[inline]
    pub fn value(&self, x: f64) -> Result<f64> {
        self.derivative(0, x)
    }

    /// A derivative at `x`. At a break it is that of the piece to the right, and at the last
    /// point that of the last piece.
    ///
    /// # Errors
    /// If `x` is outside the domain.
    #[inline]
    pub fn derivative(&self, derivative: usize, x: f64) -> Result<f64> {
        self.evaluator(derivative).at(x)
    }

    /// Evaluates a derivative at many points, with a cursor, or outside the domain.
    #[inline]
    pub fn evaluator(&self, derivative: usize) -> Evaluator<'_> {
        Evaluator {
            spline: self,
            derivative,
            outside: Outside::Error,
            vector_path: VectorPath::Best,
        }
    }

    /// `x` itself, or the end that it is within rounding of. `None` if it is outside the domain.
    pub(crate) fn snap(&self, x: f64) -> Option<f64> {
        let [first, last] = self.domain();
        let nearest = x.max(first).min(last);
        ((x - nearest).abs() <= END_SLACK * first.abs().max(last.abs())).then_some(nearest)
    }

    /// The error for a point that [`snap`](Self::snap) refuses.
    pub(crate) fn refusal(&self, index: usize, x: f64) -> Error {
        let [first, last] = self.domain();
        if x.is_finite() {
            Error::OutsideDomain { index, x, first, last }
        } else {
            Error::NotFinite { name: "x", index, value: x }
        }
    }
}

impl Evaluator<'_> {
    /// Chooses what a point outside the domain gives.
    #[must_use]
    pub fn outside(self, outside: Outside) -> Self {
        Self { outside, ..self }
    }

    /// Limits the vector instructions used. The result has the same bits on every path.
    #[must_use]
    pub fn vector_path(self, vector_path: VectorPath) -> Self {
        Self { vector_path, ..self }
    }

    /// The result at one point.
    ///
    /// # Errors
    /// If the point is refused, or the result overflows.
    #[inline]
    pub fn at(&self, x: f64) -> Result<f64> {
        self.near(x, &mut Cursor::default())
    }

    /// Like [`at`](Self::at), and faster when each point is near the one before.
    ///
    /// # Errors
    /// As for [`at`](Self::at).
    #[inline]
    pub fn near(&self, x: f64, cursor: &mut Cursor) -> Result<f64> {
        self.element(0, x, cursor)
    }

    /// The results at points in any order.
    ///
    /// # Errors
    /// For the first point that fails. Each such point gets NaN, and the others their results.
    pub fn fill(&self, x: &[f64], values: &mut [f64]) -> Result<()> {
        require_length("values", values.len(), x.len())?;
        self.fill_from(0, x, values)
    }

    /// Replaces each point by the result there.
    ///
    /// # Errors
    /// As for [`fill`](Self::fill).
    pub fn fill_in_place(&self, points: &mut [f64]) -> Result<()> {
        let (mut x, mut outcome) = ([0.0; 128], Ok(()));
        for (chunk, values) in points.chunks_mut(x.len()).enumerate() {
            let (first_index, x) = (chunk * x.len(), &mut x[..values.len()]);
            x.copy_from_slice(values);
            outcome = outcome.and(self.fill_from(first_index, x, values));
        }
        outcome
    }

    /// [`fill`](Self::fill), for the points from `first_index` on of a longer array.
    pub(crate) fn fill_from(
        &self,
        first_index: usize,
        x: &[f64],
        values: &mut [f64],
    ) -> Result<()> {
        if self.spline.order() == 4 {
            vectorized!(self.vector_path, |simd| self.fill_cubic(simd, first_index, x, values))
        } else {
            self.fill_one_by_one(first_index, x, values)
        }
    }

    pub(super) fn fill_one_by_one(
        &self,
        first_index: usize,
        x: &[f64],
        values: &mut [f64],
    ) -> Result<()> {
        let (mut cursor, mut outcome) = (Cursor::default(), Ok(()));
        for (i, (&x, value)) in x.iter().zip(values).enumerate() {
            *value = self.element(first_index + i, x, &mut cursor).unwrap_or_else(|error| {
                outcome = outcome.and(Err(error));
                f64::NAN
            });
        }
        outcome
    }

    #[inline]
    fn element(&self, index: usize, x: f64, cursor: &mut Cursor) -> Result<f64> {
        let [first, last] = self.spline.domain();
        let value = if first <= x && x < last {
            self.inside(x, cursor)
        } else if let Some(end) = self.spline.snap(x) {
            self.inside(end, cursor)
        } else if self.outside == Outside::Nan {
            return Ok(f64::NAN);
        } else {
            self.beyond(x).ok_or_else(|| self.spline.refusal(index, x))?
        };
        if value.is_finite() { Ok(value) } else { Err(Error::Overflow { index, x }) }
    }

    #[inline]
    fn inside(&self, x: f64, cursor: &mut Cursor) -> f64 {
        let piece = self.spline.piece(self.spline.locate_near(x, cursor));
        let value = match self.derivative {
            0 if x == piece.end => self.spline.last_value(),
            derivative => piece.derivative(derivative, x - piece.start),
        };
        let [floor, ceiling] = self.limits();
        value.at_least(floor).at_most(ceiling)
    }

    /// What the exact result is known to stay within.
    #[inline]
    pub(super) fn limits(&self) -> [f64; 2] {
        match self.derivative {
            0 => self.spline.value_limits(),
            _ => [f64::NEG_INFINITY, f64::INFINITY],
        }
    }

    #[cold]
    fn beyond(&self, x: f64) -> Option<f64> {
        let [first, last] = self.spline.domain();
        let end = if x < first { first } else { last };
        let at_end = |derivative| Self { derivative, ..*self }.inside(end, &mut Cursor::default());
        Some(match (self.outside, self.derivative) {
            _ if !x.is_finite() => return None,
            (Outside::Error | Outside::Nan, _) => return None,
            (Outside::Clamp, 0) => at_end(0),
            (Outside::Linear, 0) => at_end(0) + at_end(1) * (x - end),
            (Outside::Linear, 1) => at_end(1),
            (Outside::Clamp | Outside::Linear, _) => 0.0,
            (Outside::EndPiece, derivative) => {
                let piece = self.spline.piece(self.spline.locate(end));
                piece.derivative(derivative, x - piece.start)
            }
            (Outside::Periodic, _) => {
                let wrapped = self.spline.snap(first + (x - first).rem_euclid(last - first))?;
                self.inside(wrapped, &mut Cursor::default())
            }
        })
    }
}

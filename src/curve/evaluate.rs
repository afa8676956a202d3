//! Position, tangent, curvature and arc length.

use super::CurveRef;
use super::segment::Segment;
use super::vector::Vector;
use crate::error::CurveError;
use crate::simd::vectorized;
use crate::spline::END_SLACK;
use crate::spline::export::Polynomials;
use crate::{Error, Result, VectorPath, root};

/// The curve at one parameter.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct CurvePoint {
    /// The coordinates.
    pub position: [f64; 2],
    /// The unit vector along the curve.
    pub tangent: [f64; 2],
    /// The tangent, turned a quarter to the left.
    pub normal: [f64; 2],
    /// The reciprocal of the radius, positive where the curve turns left.
    pub curvature: f64,
}

/// A piece, and a fraction of its width.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub piece: usize,
    pub fraction: f64,
}

impl CurveRef {
    /// The curve at a parameter. At a corner it is the side that leaves. A closed curve repeats.
    ///
    /// # Errors
    /// If the parameter is outside an open curve, or the curvature overflows.
    pub fn at(&self, parameter: f64) -> Result<CurvePoint> {
        self.element_at(0, parameter)
    }

    /// The arc length from the start to a parameter, less any whole laps of a closed curve.
    ///
    /// # Errors
    /// If the parameter is outside an open curve.
    pub fn length_at(&self, parameter: f64) -> Result<f64> {
        self.element_length(0, parameter)
    }

    /// The parameter at an arc length from the start: the inverse of
    /// [`length_at`](Self::length_at).
    ///
    /// # Errors
    /// If the length is outside an open curve.
    pub fn parameter_at(&self, length: f64) -> Result<f64> {
        self.element_parameter(0, length)
    }

    /// [`at`](Self::at), for element `index` of the caller's array.
    pub(crate) fn element_at(&self, index: usize, parameter: f64) -> Result<CurvePoint> {
        let place = self.place(self.within("parameters", index, parameter, self.domain()[1])?);
        let segment = &self.segments()[place.piece];
        let velocity = segment.velocity(place.fraction);
        let speed = velocity.length();
        let curvature = segment.turning_rate(place.fraction) / speed / self.width(place.piece);
        if !curvature.is_finite() {
            return Err(Error::Unrepresentable { at: parameter });
        }
        let (position, tangent) = (self.position(place).into(), velocity.over(speed));
        Ok(CurvePoint {
            position,
            tangent: tangent.into(),
            normal: tangent.left().into(),
            curvature,
        })
    }

    pub(crate) fn element_length(&self, index: usize, parameter: f64) -> Result<f64> {
        let parameter = self.within("parameters", index, parameter, self.domain()[1])?;
        Ok(self.length_and_speed(self.place(parameter)).0)
    }

    pub(crate) fn element_parameter(&self, index: usize, length: f64) -> Result<f64> {
        let length = self.within("lengths", index, length, self.length())?;
        Ok(self.invert(self.lengths(), |place| self.length_and_speed(place), length))
    }

    /// The parameter must lie in the domain.
    pub(super) fn place(&self, parameter: f64) -> Place {
        let piece = last_at_most(self.breaks(), parameter);
        Place { piece, fraction: (parameter - self.breaks()[piece]) / self.width(piece) }
    }

    pub(super) fn parameter_of(&self, Place { piece, fraction }: Place) -> f64 {
        let (start, end) = (self.breaks()[piece], self.breaks()[piece + 1]);
        if fraction == 1.0 { end } else { (start + fraction * (end - start)).min(end) }
    }

    pub(super) fn position(&self, Place { piece, fraction }: Place) -> Vector {
        if fraction == 1.0 {
            self.break_position(piece + 1)
        } else {
            self.segments()[piece].position(fraction, self.width(piece))
        }
    }

    pub(super) fn break_position(&self, index: usize) -> Vector {
        let last = if self.is_closed() { 0 } else { self.points().len() - 1 };
        let start = |segment: &Segment| segment.start;
        self.segments().get(index).map_or_else(|| self.points()[last].into(), start)
    }

    /// The arc length, and its derivative by the fraction.
    pub(super) fn length_and_speed(&self, Place { piece, fraction }: Place) -> (f64, f64) {
        let (segment, width) = (&self.segments()[piece], self.width(piece));
        let [before, after] = [piece, piece + 1].map(|index| self.lengths()[index]);
        let part = vectorized!(VectorPath::Best, |simd| segment.length(simd, fraction));
        let length = if fraction == 1.0 { after } else { before + part * width };
        (length.min(after), segment.velocity(fraction).length() * width)
    }

    /// The parameter at which a measure that grows along the curve reaches `target`, given its
    /// value at each break, and its value and derivative at any place.
    pub(super) fn invert(
        &self,
        at_breaks: &[f64],
        measure: impl Fn(Place) -> (f64, f64),
        target: f64,
    ) -> f64 {
        let piece = last_at_most(at_breaks, target);
        let excess = |fraction| {
            let (value, slope) = measure(Place { piece, fraction });
            // Within the rounding of the sum, a further step would only chase noise.
            let is_met = (value - target).abs() <= f64::EPSILON * target;
            (if is_met { 0.0 } else { value - target }, slope)
        };
        let guess = (target - at_breaks[piece]) / (at_breaks[piece + 1] - at_breaks[piece]);
        self.parameter_of(Place { piece, fraction: root::of_increasing(excess, [0.0, 1.0], guess) })
    }

    /// A parameter or a length, brought between 0 and `end`.
    fn within(&self, name: &'static str, index: usize, value: f64, end: f64) -> Result<f64> {
        let nearest = value.max(0.0).min(end);
        if !value.is_finite() {
            Err(Error::NotFinite { name, index, value })
        } else if (value - nearest).abs() <= END_SLACK * end {
            Ok(nearest)
        } else if self.is_closed() {
            Ok(value.rem_euclid(end))
        } else {
            Err(CurveError::OffCurve { name, index, value, end }.into())
        }
    }
}

/// The last piece whose start, in a table with an entry for each break, is at most `value`.
fn last_at_most(at_breaks: &[f64], value: f64) -> usize {
    at_breaks[1..at_breaks.len() - 1].partition_point(|&start| start <= value)
}

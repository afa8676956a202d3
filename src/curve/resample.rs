//! New points along a curve, spaced as a mesher needs them.

use std::f64::consts::FRAC_PI_2;

use super::CurveRef;
use super::evaluate::Place;
use crate::memory::{Grow, with_capacity};
use crate::samples::require_points;
use crate::{Error, Result};

/// How a [`Resampler`] spreads its points.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[repr(C)]
pub enum Spacing {
    /// Equal steps of arc length.
    #[default]
    Even = 0,
    /// Arc lengths that grow as 1 - cos, so that the points crowd at both ends.
    Cosine = 1,
    /// Equal steps of a blend, half and half, of arc length and the angle turned through.
    Curvature = 2,
}

/// Places points along a curve.
///
/// ```
/// use minspline::curve::{self, CurveOptions, Spacing};
///
/// let line = curve::fit(&[0.0, 4.0], &[0.0, 0.0], &CurveOptions::new())?.curve;
/// let mut parameters = [0.0; 4];
/// line.resampler(Spacing::Cosine).fill(&mut parameters)?;
/// assert!((line.at(parameters[1])?.position[0] - 1.0).abs() < 1e-14);
/// # Ok::<(), minspline::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Resampler<'a> {
    curve: &'a CurveRef,
    spacing: Spacing,
    range: [f64; 2],
    keep_corners: bool,
}

impl CurveRef {
    /// Places points along the whole curve, or a part of it.
    pub fn resampler(&self, spacing: Spacing) -> Resampler<'_> {
        Resampler { curve: self, spacing, range: self.domain(), keep_corners: false }
    }
}

impl Resampler<'_> {
    /// Covers only the part between two parameters, such as one side of an airfoil.
    #[must_use]
    pub fn between(self, from: f64, to: f64) -> Self {
        Self { range: [from, to], ..self }
    }

    /// Puts a point on every corner. The parts between them share the points by their size, and
    /// each is spaced on its own.
    #[must_use]
    pub fn keep_corners(self, keep_corners: bool) -> Self {
        Self { keep_corners, ..self }
    }

    /// Fills `parameters` in order. The first and the last are the ends, which on a whole closed
    /// curve are the same point.
    ///
    /// # Errors
    /// If the range is empty or leaves the domain, or there is no room for its ends and corners.
    pub fn fill(&self, parameters: &mut [f64]) -> Result<()> {
        let [from, to] = self.checked_range()?;
        let corners = self.curve.corners().map(|index| self.curve.parameters()[index]);
        let stops = corners.filter(|&at| self.keep_corners && from < at && at < to).chain([to]);
        let mut parts_left = stops.clone().count();
        require_points(parameters.len(), parts_left + 1)?;

        let measure = Measure::new(self.curve, self.spacing, self.range)?;
        let (low, high, steps) = (measure.at(from), measure.at(to), parameters.len() - 1);
        let mut first = 0;
        parameters[0] = from;
        for stop in stops {
            parts_left -= 1;
            let share = ((measure.at(stop) - low) / (high - low) * steps as f64).round() as usize;
            let last =
                if parts_left == 0 { steps } else { share.clamp(first + 1, steps - parts_left) };
            parameters[last] = stop;
            self.fill_between_ends(&measure, &mut parameters[first..=last]);
            first = last;
        }
        Ok(())
    }

    fn checked_range(&self) -> Result<[f64; 2]> {
        let ([from, to], end) = (self.range, self.curve.domain()[1]);
        if !(0.0..end).contains(&from) {
            let allowed = "in the domain of the curve, before its end";
            Err(Error::BadArgument { name: "from", value: from, allowed })
        } else if from < to && to <= end {
            Ok(self.range)
        } else {
            let allowed = "in the domain of the curve, after from";
            Err(Error::BadArgument { name: "to", value: to, allowed })
        }
    }

    fn fill_between_ends(&self, measure: &Measure, parameters: &mut [f64]) {
        let steps = parameters.len() - 1;
        let (low, high) = (measure.at(parameters[0]), measure.at(parameters[steps]));
        for step in 1..steps {
            let mut fraction = step as f64 / steps as f64;
            if self.spacing == Spacing::Cosine {
                fraction = (FRAC_PI_2 * fraction).sin().powi(2);
            }
            let parameter = measure.inverse(low + fraction * (high - low));
            parameters[step] = parameter.max(parameters[step - 1]).min(parameters[steps]);
        }
    }
}

/// Arc length, or a blend of it with the angle turned through.
struct Measure<'a> {
    curve: &'a CurveRef,
    blend: Option<Blend>,
}

struct Blend {
    /// The length and the angle in the whole range, each of which counts as 1.
    totals: [f64; 2],
    /// The angle up to each break.
    turned: Vec<f64>,
    at_breaks: Vec<f64>,
}

impl<'a> Measure<'a> {
    fn new(curve: &'a CurveRef, spacing: Spacing, range: [f64; 2]) -> Result<Self> {
        let blend = if spacing == Spacing::Curvature { Blend::new(curve, range)? } else { None };
        Ok(Self { curve, blend })
    }

    fn at(&self, parameter: f64) -> f64 {
        self.with_slope(self.curve.place(parameter)).0
    }

    fn inverse(&self, target: f64) -> f64 {
        let at_breaks = self.blend.as_ref().map_or(self.curve.lengths(), |blend| &blend.at_breaks);
        self.curve.invert(at_breaks, |place| self.with_slope(place), target)
    }

    fn with_slope(&self, place: Place) -> (f64, f64) {
        let (length, speed) = self.curve.length_and_speed(place);
        let Some(blend) = &self.blend else { return (length, speed) };
        let rate = self.curve.segments()[place.piece].turning_rate(place.fraction).abs();
        (blend.of(length, turned_at(self.curve, &blend.turned, place)), blend.of(speed, rate))
    }
}

impl Blend {
    /// `None` if the range turns by no more than rounding.
    fn new(curve: &CurveRef, range: [f64; 2]) -> Result<Option<Self>> {
        let mut turned = with_capacity(curve.piece_count() + 1)?;
        turned.try_push(0.0)?;
        for (piece, segment) in curve.segments().iter().enumerate() {
            turned.try_push(turned[piece] + segment.turning(1.0))?;
        }
        let ends = range.map(|parameter| curve.place(parameter));
        let lengths = ends.map(|place| curve.length_and_speed(place).0);
        let angles = ends.map(|place| turned_at(curve, &turned, place));
        let totals = [lengths[1] - lengths[0], angles[1] - angles[0]];
        if totals[0] <= 0.0 || totals[1] <= 1e-9 * angles[1].max(1.0) {
            return Ok(None);
        }
        let mut blend = Self { totals, at_breaks: with_capacity(turned.len())?, turned };
        for (index, &length) in curve.lengths().iter().enumerate() {
            blend.at_breaks.try_push(blend.of(length, blend.turned[index]))?;
        }
        Ok(Some(blend))
    }

    fn of(&self, length: f64, angle: f64) -> f64 {
        length / self.totals[0] + angle / self.totals[1]
    }
}

fn turned_at(curve: &CurveRef, turned: &[f64], Place { piece, fraction }: Place) -> f64 {
    turned[piece] + curve.segments()[piece].turning(fraction)
}

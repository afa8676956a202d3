//! The smoothest curve that is both shape-preserving and monotone on each interval.
//!
//! Slopes make poor unknowns here, as the energy of a convex interval is singular where the curve
//! runs along its chord. So the unknowns are those of the shape fit, the multipliers that are f″
//! wherever nothing is active, and its solution is the start. The equations say that the angles
//! with the chords on either side of a point add up to the change of slope there.

mod link;
mod plan;

use std::ops::Range;

use super::canvas::{Canvas, Part};
use super::chain::{self, Limits, Response, UNLIMITED, Unknowns};
use super::monotone::fit_monotone;
use crate::fit::shape::{ChainMemory, Interval};
use crate::memory::{Grow, copied, filled};
use crate::options::Takes;
use crate::samples::Samples;
use crate::{Error, Fit, Options, Report, Result};
use link::{HUGE, Link};
use plan::{Joint, Plan};

/// The shape fit with [`Options::monotone`].
pub(crate) fn monotone_shape(samples: Samples, options: &Options) -> Result<Fit> {
    options
        .validate("the monotone shape fit", &[Takes::EndSlopes, Takes::Bends, Takes::Monotone])?;
    fit_monotone(samples, options, solve)
}

fn solve(samples: Samples, options: &Options) -> Result<Fit> {
    let mut memory = ChainMemory::default();
    let mut shape = memory.chain(samples.len(), false)?;
    shape.take_differences(samples, options, true);
    shape.classify(options)?;
    shape.solve(&options.warm_start(false))?;
    let plan =
        Plan { samples, shape, end_slopes: options.end_slopes(), tolerance: options.tolerance };
    let mut drawing = Drawing::new(samples)?;
    let mut start = 0;
    for k in 1..samples.len() {
        let joint = plan.joint(k);
        if joint == Joint::Inner {
            continue;
        }
        if plan.is_straight(start) {
            let chord = [samples.y[start], samples.slope(start), 0.0, 0.0];
            drawing.add(start, &[Part::whole(samples.width(start), chord)])?;
        } else {
            Section::new(&plan, start..k).solve(&mut drawing)?;
        }
        if joint == Joint::Corner {
            drawing.add_corner(k)?;
        }
        start = k;
    }
    drawing.canvas.finish(&[], drawing.report)
}

/// Curved intervals that all rise or all fall, between two joints that are not inner.
struct Section<'a> {
    plan: &'a Plan<'a>,
    intervals: Range<usize>,
    /// The slope given at either end.
    slopes: [Option<f64>; 2],
}

impl<'a> Section<'a> {
    fn new(plan: &'a Plan<'a>, intervals: Range<usize>) -> Self {
        let slopes = [intervals.start, intervals.end].map(|k| match plan.joint(k) {
            Joint::Slope(slope) => Some(slope),
            _ => None,
        });
        Self { plan, intervals, slopes }
    }

    fn solve(&self, drawing: &mut Drawing) -> Result<()> {
        let (first, points) = (self.intervals.start, self.intervals.start..=self.intervals.end);
        let mut multipliers = copied(&self.plan.shape.coefficients[points.clone()])?;
        let mut limits = filled(multipliers.len(), UNLIMITED)?;
        for (end, k) in [0, self.intervals.len()].into_iter().enumerate() {
            limits[k] = self.end_limits(end);
            multipliers[k] = chain::within(limits[k], multipliers[k]);
        }
        let (t, unknowns) = (&self.plan.samples.t[points], Unknowns::Multipliers { largest: HUGE });
        let respond = |j, ends| Ok(self.response(first + j, ends));
        let report = chain::minimise(t, unknowns, &limits, &mut multipliers, respond).map_err(
            |mut error| {
                if let Error::NotConverged { index, .. } = &mut error {
                    *index += first;
                }
                error
            },
        )?;
        drawing.report.iterations = drawing.report.iterations.max(report.iterations);
        drawing.report.residual = drawing.report.residual.max(report.residual);
        for (i, ends) in self.intervals.clone().zip(multipliers.windows(2)) {
            drawing.add(i, &self.link(i, [ends[0], ends[1]]).parts(self.plan.samples, i))?;
        }
        Ok(())
    }

    /// Where no slope is given, the multiplier acts only to keep the slope from passing zero. A
    /// free interval holds an end level by itself under any multiplier that is large enough.
    fn end_limits(&self, end: usize) -> Limits {
        let i = [self.intervals.start, self.intervals.end - 1][end];
        let flattening = self.plan.samples.slope(i).signum() * [HUGE, -HUGE][end];
        match self.slopes[end] {
            None => [(-flattening).min(0.0), (-flattening).max(0.0)],
            Some(0.0) if self.plan.steepening(i) == 0.0 => [flattening; 2],
            Some(_) => UNLIMITED,
        }
    }

    fn link(&self, i: usize, ends: [f64; 2]) -> Link {
        let Plan { samples, shape, .. } = self.plan;
        if shape.signs[i] == 0.0 {
            return Link::free(*samples, i, ends);
        }
        let is_trough =
            i > self.intervals.start && [i - 1, i].map(|i| self.plan.steepening(i)) == [-1.0, 1.0];
        let interval = Interval { width: samples.width(i), sign: shape.signs[i], ends };
        Link::bent(interval, is_trough.then(|| samples.slope(i)))
    }

    /// Each interval answers for the change of slope at its left end, and the last for both.
    fn response(&self, i: usize, ends: [f64; 2]) -> Response {
        let (samples, chord) = (self.plan.samples, self.plan.samples.slope(i));
        let [first, last] = self.slopes.map(|slope| slope.unwrap_or(0.0));
        let before = if i > self.intervals.start { samples.slope(i - 1) } else { first };
        let after = if i + 1 < self.intervals.end { chord } else { last };
        let mut response = self.link(i, ends).response(chord);
        for (end, change) in [chord - before, after - chord].into_iter().enumerate() {
            response.pull[end] -= change;
            response.size[end] += change.abs();
        }
        response
    }
}

/// A canvas that finds the smoothness of what is drawn on it.
struct Drawing<'a> {
    t: &'a [f64],
    canvas: Canvas<'a>,
    report: Report,
    /// f″ at the ends of the last part.
    moments: Option<[f64; 2]>,
}

impl<'a> Drawing<'a> {
    fn new(samples: Samples<'a>) -> Result<Self> {
        let report = Report { smoothness: 2, ..Report::default() };
        Ok(Self { t: samples.t, canvas: Canvas::new(samples)?, report, moments: None })
    }

    fn add(&mut self, i: usize, parts: &[Part]) -> Result<()> {
        for part in parts.iter().filter(|part| part.length > 0.0) {
            let ([first, last], k) = (part.moments(), if part.offset == 0.0 { i } else { i + 1 });
            if part.length < self.t[k].abs() - self.t[k].abs().next_down() {
                // A turn that takes less than an ulp of t is a corner in all but name.
                let is_sharp = (first + last).abs() * part.length > 1e-12 * part.cubic[1].abs();
                if is_sharp && 0 < k && k + 1 < self.t.len() {
                    self.add_corner(k)?;
                }
            } else if let Some([far, near]) = self.moments.replace([first, last])
                && (first - near).abs() > 1e-9 * (far.abs() + last.abs() + first.abs())
            {
                self.report.smoothness = self.report.smoothness.min(1);
            }
        }
        self.canvas.draw(i, parts.iter().copied())
    }

    fn add_corner(&mut self, k: usize) -> Result<()> {
        self.report.smoothness = 0;
        if self.report.corners.last() == Some(&k) {
            Ok(())
        } else {
            self.report.corners.try_push(k)
        }
    }
}

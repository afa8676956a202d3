//! How well a spline follows data, found from its pieces and not by sampling.

mod data;
mod energy;
mod span;
mod wrong_way;

use data::DataInterval;
use span::Span;
use wrong_way::WrongWay;

use crate::options::Takes;
use crate::samples::{Samples, require_length};
use crate::{Options, Result, SplineRef};

/// What [`against`] found between the first and the last data point. A size that overflows is
/// infinite.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Findings {
    /// The largest |f(t) - y| at a data point.
    pub interpolation_error: f64,
    /// The first point at which it is that large.
    pub worst_point: usize,
    /// ∫f″², to which corners add nothing.
    pub bending_energy: f64,
    /// The furthest that the spline goes beyond the two values of an interval.
    pub overshoot: f64,
    /// How many derivatives are continuous, counted up to 2, or to the order less 2 if that is
    /// more. `None` if the value itself jumps.
    pub smoothness: Option<usize>,
    /// Where it is concave on convex data, convex on concave data, or bent between collinear points.
    pub wrong_bends: Vec<Stretch>,
    /// Where it falls on rising data, rises on falling data, or moves between equal values.
    pub not_monotone: Vec<Stretch>,
}

/// A part of one interval of the data. An interval may have several, listed from left to right.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stretch {
    /// The interval, which starts at the data point of this index.
    pub interval: usize,
    /// Where the stretch starts.
    pub from: f64,
    /// Where it ends: the same as `from` for a corner or a jump.
    pub to: f64,
}

/// The intervals that have any of these stretches, each once.
pub fn intervals(stretches: &[Stretch]) -> impl Iterator<Item = usize> {
    stretches.chunk_by(|a, b| a.interval == b.interval).map(|group| group[0].interval)
}

/// Compares any spline with the points (`t`, `y`), which must lie in its domain.
///
/// The options say what the data's shape is, as they do for [`fit::shape`](crate::fit::shape). A
/// fault that the rounding or the tolerance of the points could explain is not listed.
///
/// ```
/// use minspline::{Options, check, fit};
///
/// let (t, y, options) = ([0.0, 1.0, 2.0, 3.0], [9.0, 1.0, 0.5, 0.4], Options::new());
/// let natural = check::against(&fit::natural(&t, &y, &options)?.spline, &t, &y, &options)?;
/// let shape = check::against(&fit::shape(&t, &y, &options)?.spline, &t, &y, &options)?;
/// assert!(check::intervals(&natural.wrong_bends).eq([1, 2]));
/// assert!(shape.wrong_bends.is_empty());
/// assert!(natural.bending_energy < shape.bending_energy);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// If the points are not valid for a fit, one lies outside the domain, or the spline overflows.
pub fn against(spline: &SplineRef, t: &[f64], y: &[f64], options: &Options) -> Result<Findings> {
    use Takes::{Bends, EndSlopes, Iteration, Monotone, Periodic};
    options.validate("the check", &[EndSlopes, Periodic, Bends, Monotone, Iteration])?;
    let samples = Samples::new(t, y)?;
    if let Some(bends) = options.bends {
        require_length("bends", bends.len(), t.len() - 1)?;
    }
    let (worst_point, interpolation_error) = largest_error(spline, samples)?;
    let mut smoothness = Some(spline.order().saturating_sub(2).max(2));
    let (mut bending_energy, mut overshoot) = (0.0, 0.0_f64);
    let (mut slopes, mut bends) = (WrongWay::of_derivative(1), WrongWay::of_derivative(2));
    let mut last: Option<Span> = None;
    for interval in DataInterval::all(samples, options) {
        for span in Span::all(spline, interval) {
            if let Some(before) = last.replace(span) {
                let jumps = |&derivative: &usize| span.jump_from(&before, derivative) != 0.0;
                if let Some(derivative) = smoothness.and_then(|most| (0..=most).find(jumps)) {
                    smoothness = derivative.checked_sub(1);
                }
                slopes.cross(&before, &span)?;
                bends.cross(&before, &span)?;
            }
            slopes.follow(&span)?;
            bends.follow(&span)?;
            bending_energy += energy::of(&span);
            overshoot = overshoot.max(span.overshoot(spline.value_limits()));
        }
    }
    Ok(Findings {
        interpolation_error,
        worst_point,
        bending_energy,
        overshoot,
        smoothness,
        wrong_bends: bends.finish()?,
        not_monotone: slopes.finish()?,
    })
}

fn largest_error(spline: &SplineRef, Samples { t, y }: Samples) -> Result<(usize, f64)> {
    let mut worst = (0, 0.0);
    for (index, (&t, &y)) in t.iter().zip(y).enumerate() {
        let inside = spline.snap(t).ok_or_else(|| spline.refusal(index, t))?;
        let value = spline.value(inside).map_err(|_| crate::Error::Overflow { index, x: t })?;
        if (value - y).abs() > worst.1 {
            worst = (index, (value - y).abs());
        }
    }
    Ok(worst)
}

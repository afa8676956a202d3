//! The smoothest interpolant between two bounds (Dontchev and Kolmanovsky).

mod beam;
mod bound;
mod contact;
mod corridor;
mod exchange;
mod interval;
mod rest;
mod sampled;
mod slide;
mod wall;

pub use bound::{Bound, Side};
pub use contact::{Contact, ContactKind};

use super::canvas::Canvas;
use super::chain::{self, Unknowns};
use super::working::{fit_in, units_for};
use crate::options::Takes;
use crate::samples::Samples;

use crate::{Fit, Options, Result};
use bound::Outline;
use corridor::Corridor;
use interval::Intervals;

/// The interpolant of least ∫f″² that is nowhere negative. The data may hold zeros.
///
/// It is the [`strip`] with the lower bound 0, and takes end slopes.
///
/// ```
/// use minspline::{Options, fit};
///
/// let (t, y) = ([0.0, 1.0, 2.0, 3.0], [8.0, 0.1, 0.1, 8.0]);
/// assert_eq!(fit::positive(&t, &y, &Options::new())?.spline.value(1.5)?, 0.0);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// If the points or the options are not valid, a value is negative, or an end slope leads from a
/// zero downwards.
pub fn positive(t: &[f64], y: &[f64], options: &Options) -> Result<Fit> {
    fit_between("the positive fit", t, y, [Bound::Constant(0.0), Bound::None], options, None)
}

/// The interpolant of least ∫f″² with `lower` ≤ f ≤ `upper` everywhere.
///
/// Each bound is a [`Bound`], a number, a spline or `None`. It takes end slopes.
///
/// ```
/// use minspline::{Options, fit, fit::Bound};
///
/// let (t, y) = ([0.0, 1.0, 2.0, 3.0], [0.0, 0.9, 0.9, 0.0]);
/// let roof = Bound::Polygon { t: &[0.0, 1.5, 3.0], y: &[1.0, 0.92, 1.0] };
/// let curve = fit::strip(&t, &y, 0.0, roof, &Options::new())?.spline;
/// assert!((curve.value(1.5)? - 0.92).abs() < 1e-15);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// If the points, the bounds or the options are not valid, a datum lies outside the strip, the
/// bounds cross, or no smooth curve can pass between them.
pub fn strip<'a, 'b>(
    t: &[f64],
    y: &[f64],
    lower: impl Into<Bound<'a>>,
    upper: impl Into<Bound<'b>>,
    options: &Options,
) -> Result<Fit> {
    fit_between(STRIP, t, y, [lower.into(), upper.into()], options, None)
}

/// Like [`strip`], and also lists where the curve meets the bounds, from left to right.
///
/// ```
/// use minspline::{Options, fit, fit::ContactKind};
///
/// let (t, y) = ([0.0, 1.0, 2.0, 3.0], [8.0, 0.1, 0.1, 8.0]);
/// let (_, contacts) = fit::strip_with_contacts(&t, &y, 0.0, None, &Options::new())?;
/// assert_eq!((contacts[0].interval, contacts[0].kind), (1, ContactKind::Arc));
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// As [`strip`].
pub fn strip_with_contacts<'a, 'b>(
    t: &[f64],
    y: &[f64],
    lower: impl Into<Bound<'a>>,
    upper: impl Into<Bound<'b>>,
    options: &Options,
) -> Result<(Fit, Vec<Contact>)> {
    let mut contacts = Vec::new();
    let fit = fit_between(STRIP, t, y, [lower.into(), upper.into()], options, Some(&mut contacts))?;
    Ok((fit, contacts))
}

const STRIP: &str = "the strip fit";

fn fit_between(
    method: &'static str,
    t: &[f64],
    y: &[f64],
    bounds: [Bound; 2],
    options: &Options,
    mut contacts: Option<&mut Vec<Contact>>,
) -> Result<Fit> {
    let samples = Samples::new(t, y)?;
    options.validate(method, &[Takes::EndSlopes])?;
    let lower = Outline::of(bounds[0], Side::Lower, samples)?;
    let outlines = [lower, Outline::of(bounds[1], Side::Upper, samples)?];
    let height = outlines.iter().flatten().map(Outline::intrusion).fold(0.0, f64::max);
    let units = units_for(samples, options, height);
    let mut fit = fit_in(units, samples, options, |samples, options| {
        let corridor = Corridor::new(samples, &outlines, units)?;
        solve(&corridor, options, contacts.as_deref_mut()).map_err(|error| corridor.locate(error))
    })?;
    if let Some(contacts) = contacts {
        contact::complete(contacts, t, units);
    }

    let [floor, ceiling] = Side::BOTH.map(|side| bounds[side as usize].limit(side));
    fit.spline.limit_values(floor, ceiling);
    Ok(fit)
}

fn solve(
    corridor: &Corridor,
    options: &Options,
    mut contacts: Option<&mut Vec<Contact>>,
) -> Result<Fit> {
    let (samples, limits) = (corridor.samples(), corridor.slope_limits(options)?);
    let mut slopes = chain::starting_slopes(samples, &limits)?;
    let mut intervals = Intervals::new(corridor);
    let report = chain::minimise(samples.t, Unknowns::Slopes, &limits, &mut slopes, |i, z| {
        intervals.respond(i, z)
    })?;
    let mut canvas = Canvas::new(samples)?;
    for (i, ends) in slopes.windows(2).enumerate() {
        intervals.draw(i, [ends[0], ends[1]], &mut canvas, contacts.as_deref_mut())?;
    }
    canvas.finish(&slopes, report)
}

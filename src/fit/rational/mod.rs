//! Positive C¹ quadratic and rational quadratic splines.
//!
//! After J. W. Schmidt and W. Heß, *Positive interpolation with rational quadratic splines*. Each
//! piece has a parameter r. Once those are chosen, the slope at the first point fixes the spline,
//! and the slopes that keep it positive form an interval.

mod conditions;
mod curvature;
mod pieces;
mod settings;
mod tension;

pub use settings::{Curvature, Settings, Tension};

use crate::error::CompanionError;
use crate::memory::{Grow, copied, filled, with_capacity};
use crate::options::Takes;
use crate::samples::Samples;
use crate::units::Units;
use crate::{Error, Fit, Options, Report, Result};
use conditions::{Conditions, Range, SLACK};
use curvature::Objective;
use pieces::Pieces;

/// A rational fit, with the quantities that define it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// The spline and the report.
    pub fit: Fit,
    /// The parameter r of each interval.
    pub r: Vec<f64>,
    /// The least and the greatest first slope that work with these r: d_* and d^* of (4.3).
    pub start_slopes: [f64; 2],
    /// The first slope that was chosen.
    pub start_slope: f64,
}

/// The positive rational quadratic spline with the least common whole r and the least mean
/// curvature. It takes end slopes and [`Options::monotone`].
///
/// ```
/// let (t, y) = ([0.0, 1.0, 2.0, 3.0, 4.0], [0.0, 1.0, 4.0, 1.0, 0.0]);
/// let spline = minspline::fit::rational(&t, &y, &Default::default())?.spline;
/// assert!((spline.derivative(1, 0.0)? - 0.936159).abs() < 1e-6);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// If the input is not valid, a value is negative, or no such spline exists. Without further
/// conditions, only zeros in the data can cause the last.
pub fn rational(t: &[f64], y: &[f64], options: &Options) -> Result<Fit> {
    with_settings(t, y, &Settings::new(), options).map(|solution| solution.fit)
}

/// [`rational`] with full control. For given r this is also the existence test, Proposition 3.
///
/// ```
/// use minspline::fit::rational::{Settings, Tension, with_settings};
/// use minspline::{Options, Status};
///
/// let (t, y) = ([0.0, 1.0, 2.0, 3.0, 4.0], [0.0, 1.0, 3.0, 1.0, 0.0]);
/// let with = |r| with_settings(&t, &y, &Settings::new().tension(Tension::Common(r)), &Options::new());
/// assert_eq!(with(1.0).unwrap_err().status(), Status::NoSolution);
/// assert!((with(2.0)?.start_slopes[1] - 16.0).abs() < 1e-11);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// As for [`rational`], and if a setting is out of range.
pub fn with_settings(
    t: &[f64],
    y: &[f64],
    settings: &Settings,
    options: &Options,
) -> Result<Solution> {
    let samples = Samples::new(t, y)?;
    validate(samples, settings, options)?;
    let units = Units::of(t, y);
    let working = Samples { t: &units.abscissae(t)?, y: &units.ordinates(y)? };
    let conditions = conditions(working, settings, &units.options(options))?;
    let (r, workable) =
        workable_slopes(&conditions, settings.tension).map_err(|error| match error {
            // A value that underflowed in working units is no zero of the caller's.
            Error::Companion(CompanionError::ZeroForbids { index }) if y[index] != 0.0 => {
                Error::Unrepresentable { at: t[index] }
            }
            error => units.error_to_caller(error),
        })?;
    let objective = Objective {
        conditions: &conditions,
        tension: &r,
        curvature: settings.curvature,
        slope_scale: units.to_working(1, settings.slope_scale).clamp(f64::MIN_POSITIVE, f64::MAX),
    };
    let (slopes, residual) =
        slopes(&conditions, &r, &workable, objective.best_start(workable[0])?)?;
    let symmetric = settings.symmetric;
    let pieces =
        Pieces { samples, units, conditions: &conditions, slopes: &slopes, tension: &r, symmetric };
    let (p, halves) = match settings.curvature {
        Curvature::Mean => (2.0, if symmetric { 2.0_f64 } else { 1.0 }),
        Curvature::Largest => (f64::INFINITY, 1.0),
    };
    let norm = units.norm_to_caller(2, p, halves.sqrt() * objective.norm(&slopes));
    let report = Report { residual, norm, smoothness: 1, ..Report::default() };
    Ok(Solution {
        fit: Fit { spline: pieces.spline()?, report },
        start_slopes: [workable[0].low, workable[0].high].map(|slope| units.to_caller(1, slope)),
        start_slope: units.to_caller(1, slopes[0]),
        r,
    })
}

fn validate(samples: Samples, settings: &Settings, options: &Options) -> Result<()> {
    options.validate("the rational fit", &[Takes::EndSlopes, Takes::Monotone])?;
    settings.validate(samples.len() - 1)?;
    if settings.symmetric && options.end_slopes()[0].is_some() {
        return Err(Error::UnsupportedOption { method: "a symmetric fit", option: "a left slope" });
    }
    match samples.y.iter().position(|&y| y < 0.0) {
        Some(index) => Err(CompanionError::Negative { index, value: samples.y[index] }.into()),
        None => Ok(()),
    }
}

fn conditions<'a>(
    samples: Samples<'a>,
    settings: &Settings,
    options: &Options,
) -> Result<Conditions<'a>> {
    let mut conditions = Conditions::new(samples)?;
    (conditions.convex, conditions.monotone) = (settings.convex, options.monotone);
    conditions.end_slopes = options.end_slopes();
    if settings.symmetric {
        conditions.end_slopes[0] = Some(0.0); // Equation (5.2).
    }
    Ok(conditions)
}

/// The r of each interval, and the slopes at each point from which the spline can be completed.
fn workable_slopes(conditions: &Conditions, tension: Tension) -> Result<(Vec<f64>, Vec<Range>)> {
    let intervals = conditions.intervals();
    if let Some(i) = conditions.chords.iter().position(|chord| !chord.is_finite()) {
        return Err(Error::Unrepresentable { at: conditions.samples.t[i] });
    }
    let r = match tension {
        Tension::LeastCommon => filled(intervals, conditions.least_common_tension()?)?,
        Tension::WhereNeeded => conditions.tension_where_needed()?,
        Tension::Common(r) => filled(intervals, r)?,
        Tension::PerInterval(r) => copied(r)?,
    };
    let mut workable = filled(intervals + 1, Range::ALL)?;
    // More slack than the search had, so that what it found holds here too.
    let swept =
        conditions.sweep(|i| Range::only(r[i]), 2.0 * SLACK, |i, slopes| workable[i] = slopes);
    let Err(index) = swept else { return Ok((r, workable)) };
    Err(conditions.explain(CompanionError::GivenTensionFails { index }))
}

/// The slope at each point, and the largest relative jump that rounding has left in it.
fn slopes(
    conditions: &Conditions,
    r: &[f64],
    workable: &[Range],
    start: f64,
) -> Result<(Vec<f64>, f64)> {
    let mut slopes = with_capacity(workable.len())?;
    let (mut slope, mut residual) = (start, 0.0_f64);
    for (i, next) in workable[1..].iter().enumerate() {
        slopes.try_push(slope)?;
        let arriving = conditions.step_forward(i, slope, r[i]);
        slope = next.nearest(arriving);
        residual =
            residual.max((slope - arriving).abs() / (slope.abs() + conditions.chords[i].abs()));
    }
    slopes.try_push(slope)?;
    Ok((slopes, residual))
}

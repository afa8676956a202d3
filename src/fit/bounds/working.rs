//! Fitting in working units.

use crate::error::BoundsError;
use crate::memory::Grow;
use crate::samples::Samples;
use crate::units::{Units, exponent, largest};
use crate::{Error, Fit, Options, Result};

/// Units in which neither the data, the end slopes nor `height` make the curve large.
pub(super) fn units_for(samples: Samples, options: &Options, height: f64) -> Units {
    let data = Units::of(samples.t, samples.y);
    let slopes = options.end_slopes().into_iter().flatten().filter(|&slope| slope != 0.0);
    let y = slopes
        .map(|slope| exponent(slope) + data.t)
        .chain((height > 0.0).then(|| exponent(height)))
        .chain(samples.y.iter().any(|&y| y != 0.0).then_some(data.y))
        .max();
    let units = Units { y: y.unwrap_or(0), ..data };
    // A power of two changes no digit, so moderate units are not worth converting.
    if units.t.abs().max(units.y.abs()) < 32 { Units::default() } else { units }
}

/// Runs `method` in `units`, and brings back what it returns.
pub(super) fn fit_in(
    units: Units,
    samples: Samples,
    options: &Options,
    method: impl FnOnce(Samples, &Options) -> Result<Fit>,
) -> Result<Fit> {
    let checked = |samples: Samples, options: &Options| {
        let mut fit = method(samples, options)?;
        note_lost_end_slopes(&mut fit, samples, options).map(|()| fit)
    };
    if units == Units::default() {
        return checked(samples, options);
    }
    let (t, y) = (units.abscissae(samples.t)?, units.ordinates(samples.y)?);
    let fit = checked(Samples { t: &t, y: &y }, &units.options(options));
    let mut fit = fit.map_err(|error| match error {
        Error::Bounds(error) => BoundsError::to_caller(error, units).into(),
        error => units.error_to_caller(error),
    })?;
    units.restore(&mut fit.spline, Some(samples))?;
    fit.report.norm = units.norm_to_caller(2, 2.0, fit.report.norm);
    Ok(fit)
}

/// A curve that turns away from a given end slope in less than an ulp of `t` has a corner there.
fn note_lost_end_slopes(fit: &mut Fit, samples: Samples, options: &Options) -> Result<()> {
    let (Fit { spline, report }, last) = (fit, samples.len() - 1);
    for (k, slope) in [0, last].into_iter().zip(options.end_slopes()) {
        let Some(slope) = slope else { continue };
        let turn = (spline.derivative(1, samples.t[k])? - slope).abs();
        let is_visible = turn * samples.width(k.min(last - 1)) > 1e-9 * largest(samples.y);
        if is_visible && turn > 1e-3 * slope.abs() {
            report.smoothness = 0;
            report.corners.try_push(k)?;
            report.corners.sort_unstable();
        }
    }
    Ok(())
}

//! Fitting in working units.

use super::canvas::require_end_slopes;
use crate::error::BoundsError;
use crate::samples::Samples;
use crate::units::{Units, exponent};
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
        let fit = method(samples, options)?;
        require_end_slopes(&fit, options).map(|()| fit)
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

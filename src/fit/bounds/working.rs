//! Fitting in working units.

use super::cubic::magnitude;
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
        require_whole(&fit, samples)?;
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

/// Beside an interval that is less than a rounding of the span, the formulas can lose every digit.
/// On such a mesh the pieces must be seen to join.
fn require_whole(Fit { spline, report }: &Fit, Samples { t, y }: Samples) -> Result<()> {
    let rounding = f64::EPSILON * (t[t.len() - 1] - t[0]);
    let Some(sliver) = t.windows(2).find(|ends| ends[1] - ends[0] < rounding) else {
        return Ok(());
    };
    let next_values =
        spline.pieces().skip(1).map(|piece| piece.row[0]).chain([spline.last_value()]);
    let height = largest(y);
    let joins = spline.pieces().zip(next_values).all(|(piece, next)| {
        let size = height + magnitude(std::array::from_fn(|j| piece.row[j]), piece.width());
        (piece.derivative(0, piece.width()) - next).abs() <= 1e-9 * size
    });
    if joins && !report.norm.is_nan() {
        Ok(())
    } else {
        Err(Error::Unrepresentable { at: sliver[0] })
    }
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

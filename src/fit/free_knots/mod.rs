//! Interpolation of 2n + k data by a spline of order k with only n knots.
//!
//! After M. Sommer, *Some remarks on minimal spline interpolation*. The knots are unknowns too.
//! They are sought *interlaced* with the data, about one to every two points, which makes the
//! spline unique.

mod assemble;
mod data;
mod equations;
mod knots;
mod linear;
mod newton;
mod search;
mod signs;

use crate::{Error, Fit, MAX_ORDER, Options, Report, Result, Spline};
use data::Data;
use equations::Equations;

/// The choices of [`with_settings`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Settings<'a> {
    hermite: bool,
    multiplicities: Option<&'a [usize]>,
}

impl<'a> Settings<'a> {
    /// Values at distinct points, and simple knots.
    pub fn new() -> Self {
        Self::default()
    }

    /// Lets a point be repeated, up to `order - 1` times. Its `y` are then the value, the first
    /// derivative, and so on.
    #[must_use]
    pub fn hermite(self, hermite: bool) -> Self {
        Self { hermite, ..self }
    }

    /// Gives the multiplicity of each knot, from left to right. They add up to n.
    #[must_use]
    pub fn multiplicities(self, multiplicities: &'a [usize]) -> Self {
        Self { multiplicities: Some(multiplicities), ..self }
    }
}

/// The spline of the given order, with n interlaced knots, through 2n + `order` points. The knots
/// are its inner [breaks](crate::SplineRef::breaks).
///
/// It meets the data to 10⁻¹² of the largest value. For rounded data, set [`Options::y_tolerance`]
/// or [`Options::y_relative_tolerance`]; it may then miss by 16 times that.
///
/// ```
/// let t = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0];
/// let y = t.map(|t: f64| (t - 2.25).max(0.0).powi(3));
/// let spline = minspline::fit::free_knots(&t, &y, 4, &Default::default())?.spline;
/// assert!((spline.breaks()[1] - 2.25).abs() < 1e-12);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// If the input is not valid. The status is [`NoSolution`](crate::Status::NoSolution) if the data
/// rule such a spline out, and [`NotFound`](crate::Status::NotFound) if the search fails.
pub fn free_knots(t: &[f64], y: &[f64], order: usize, options: &Options) -> Result<Fit> {
    with_settings(t, y, order, &Settings::new(), options)
}

/// [`free_knots`] for Hermite data or multiple knots.
///
/// # Errors
/// As for [`free_knots`], and if a setting is out of range.
pub fn with_settings(
    t: &[f64],
    y: &[f64],
    order: usize,
    settings: &Settings,
    options: &Options,
) -> Result<Fit> {
    options.validate("the free-knot fit", &[])?;
    require_order(order as f64)?;
    let data = Data::new(t, y, order, settings.hermite, options)?;
    let mut knots = knots::centred(&data, settings.multiplicities)?;
    let (mut spline, iterations) =
        solve(&data, &mut knots).map_err(|error| data.units.error_to_caller(error))?;
    data.units.restore(&mut spline, None)?;
    let residual = data.require_met_by(&spline, t)?;
    let smoothness = order - 1 - knots::highest_multiplicity(&knots);
    Ok(Fit { spline, report: Report { iterations, residual, smoothness, ..Report::default() } })
}

/// An order that the fit takes.
pub(crate) fn require_order(value: f64) -> Result<usize> {
    if (2.0..=MAX_ORDER as f64).contains(&value) {
        return Ok(value as usize);
    }
    Err(Error::BadArgument { name: "order", value, allowed: "from 2 to 32" })
}

/// The spline in working units, and the Newton steps that it took.
fn solve(data: &Data, knots: &mut [knots::Knot]) -> Result<(Spline, usize)> {
    let equations = Equations::new(data)?;
    signs::require_few_changes(&equations, knots)?;
    let iterations = if data.order == 2 {
        linear::place_knots(&equations, knots);
        0
    } else {
        search::find_knots(&equations, knots)?
    };
    Ok((assemble::nearest_spline(data, knots)?, iterations))
}

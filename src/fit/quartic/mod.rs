//! C³ quartic splines of least norm, through one value or one mean in each cell.
//!
//! After Jiří Kobza, whose equation numbers are cited here. The data leave four parameters free.
//! In place of end conditions, they are spent on making a norm of the spline least.

mod cells;
mod collocation;
mod norm;
mod solve;

pub use norm::{Norm, Objective};

use crate::error::CompanionError;
use crate::samples::{require_finite, require_increasing, require_length, require_points};
use crate::units::Units;
use crate::{Fit, Options, Result};
use cells::{Cells, Datum};

/// The coefficients of a quartic.
const ORDER: usize = 5;

/// The quartic spline of least norm with knots at `edges` that takes `values[i]` at `sites[i]`.
/// Each site lies strictly inside its cell; `None` stands for the midpoints.
///
/// ```
/// use minspline::fit::{self, quartic::Norm};
///
/// let (edges, values) = ([0.0, 2.0, 4.0, 6.0], [1.0, 9.0, 25.0]);
/// let fit = fit::quartic(&edges, None, &values, Norm::ThirdIntegral, &Default::default())?;
/// assert!((fit.spline.value(6.0)? - 36.0).abs() < 1e-12);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// If the input is not valid, or the cells are too few for the norm to single out a spline.
pub fn quartic<'a>(
    edges: &[f64],
    sites: Option<&[f64]>,
    values: &[f64],
    norm: impl Into<Objective<'a>>,
    options: &Options,
) -> Result<Fit> {
    validate(edges, "values", values, options)?;
    let Some(sites) = sites else { return fit(edges, Datum::Midpoint, values, &norm.into()) };
    require_length("sites", sites.len(), values.len())?;
    require_finite("sites", sites)?;
    for (index, (&value, &[left, right])) in sites.iter().zip(edges.array_windows()).enumerate() {
        if value <= left || value >= right {
            return Err(CompanionError::SiteOutsideCell { index, value, left, right }.into());
        }
    }
    fit(edges, Datum::Site(sites), values, &norm.into())
}

/// The quartic spline of least norm with knots at `edges` whose mean over cell `i` is `means[i]`.
///
/// ```
/// use minspline::fit::{self, quartic::Norm};
///
/// let (edges, means) = ([0.0, 2.0, 3.0, 5.0], [4.0, 2.0, 1.0]);
/// let fit = fit::quartic_means(&edges, &means, Norm::SecondIntegral, &Default::default())?;
/// assert!((fit.spline.integral(0.0, 2.0)? - 8.0).abs() < 1e-14);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// As for [`quartic`].
pub fn quartic_means<'a>(
    edges: &[f64],
    means: &[f64],
    norm: impl Into<Objective<'a>>,
    options: &Options,
) -> Result<Fit> {
    validate(edges, "means", means, options)?;
    fit(edges, Datum::Mean, means, &norm.into())
}

fn validate(edges: &[f64], name: &'static str, values: &[f64], options: &Options) -> Result<()> {
    options.validate("the quartic fit", &[])?;
    require_points(edges.len(), 2)?;
    require_length(name, values.len(), edges.len() - 1)?;
    require_increasing("edges", edges)?;
    require_finite(name, values)
}

fn fit(edges: &[f64], datum: Datum, values: &[f64], objective: &Objective) -> Result<Fit> {
    let units = Units::of(edges, values);
    let measure = objective.measure(values.len(), units)?;
    let cells = Cells { edges: &units.abscissae(edges)?, datum, units };
    let mut fit = solve::least_norm(&cells, &units.ordinates(values)?, &measure)
        .map_err(|error| units.error_to_caller(error))?;
    units.restore(&mut fit.spline, None)?;
    Ok(fit)
}

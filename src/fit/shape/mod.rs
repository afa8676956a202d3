//! The natural and the shape-preserving cubic spline.
//!
//! Both minimise ∫f″². The second derivative of the natural spline is a broken line through one
//! coefficient at each point; that of the shape-preserving spline is such a line, clipped to zero
//! where it would bend against the data (Irvine, chapter 4). One solver serves both.

mod arc;
mod chain;
mod classify;
mod differences;
mod group;
mod guarded;
mod interval;
mod newton;
mod pieces;
mod sections;
mod worker;
mod workspace;

pub(crate) use chain::{Chain, ChainMemory};
pub(crate) use differences::Chord;
pub(crate) use group::group_size;
pub(crate) use interval::Interval;
pub(crate) use worker::{Method, Worker, fit_into};
pub use workspace::Workspace;

use crate::samples::Samples;
use crate::{Fit, Options, Result};

/// The natural cubic spline: the interpolant of least ∫f″². It takes all [`Ends`](crate::Ends).
///
/// ```
/// let fit = minspline::fit::natural(&[0.0, 1.0, 2.0], &[0.0, 1.0, 0.0], &Default::default())?;
/// assert!((fit.spline.value(0.5)? - 0.6875).abs() < 1e-15);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// If there are fewer than two points, a value is not finite, `t` does not increase, or the
/// coefficients cannot be represented.
pub fn natural(t: &[f64], y: &[f64], options: &Options) -> Result<Fit> {
    fit_once(Method::Natural, Samples { t, y }, options)
}

/// The shape-preserving spline: the interpolant of least ∫f″² that is convex where the data are
/// convex, concave where they are concave, and straight through collinear points.
///
/// Where two straight stretches meet, the data force a corner, which the report lists.
///
/// ```
/// let (t, y) = ([-2.0, -1.0, 0.0, 1.0, 2.0], [2.0, 1.0, 0.0, 1.0, 2.0]);
/// let fit = minspline::fit::shape(&t, &y, &Default::default())?;
/// assert_eq!(fit.spline.value(0.25)?, 0.25);
/// assert_eq!(fit.report.corners, [2]);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// As for [`natural`], and if the data cannot meet the chosen bends or end slopes.
pub fn shape(t: &[f64], y: &[f64], options: &Options) -> Result<Fit> {
    fit_once(Method::Shape, Samples { t, y }, options)
}

#[inline]
fn fit_once(method: Method, samples: Samples, options: &Options) -> Result<Fit> {
    let mut fit = Fit::unallocated();
    Workspace::new().overwrite(method, &mut fit, samples, options)?;
    Ok(fit)
}

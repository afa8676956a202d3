//! Planar curves that turn only as their points do.
//!
//! Fitting x and y apart does not keep the sign of the curvature. Instead the shape-preserving
//! problem is solved once, with the chords as its intervals and the turning angles as its slope
//! changes. That gives each point a tangent, and each chord an arc that is convex where the points
//! are. Nothing in it depends on the axes.

mod arc;
mod draw;
mod evaluate;
mod export;
mod layout;
mod nearest;
mod options;
mod polygon;
mod resample;
mod segment;
mod straighten;
mod tangents;
mod turns;
mod vector;

pub use evaluate::CurvePoint;
pub use layout::{Curve, CurveRef};
pub use nearest::Nearest;
pub use options::CurveOptions;
pub use resample::{Resampler, Spacing};

use crate::memory::collect;
use crate::samples::{require_finite, require_length, require_points};
use crate::{Report, Result};
use polygon::Polygon;

/// A curve, and how it came about.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CurveFit {
    /// The curve.
    pub curve: Curve,
    /// Its corners, asked for or forced; its smoothness; the norm of its second derivative, which
    /// is close to the square root of ∫κ² ds; and how the tangents converged.
    pub report: Report,
}

/// The curve through the points that turns only the way they turn wherever two neighbouring turns
/// agree, and is straight along collinear points.
///
/// Its tangent is continuous except at the reported corners, and so is its curvature, except also
/// at the ends of a straight run. The time is in proportion to the number of points.
///
/// ```
/// use minspline::curve::{self, CurveOptions};
///
/// let angles = (0..24).map(|k| f64::from(15 * k).to_radians());
/// let (x, y): (Vec<f64>, Vec<f64>) = angles.map(|a| (2.0 * a.cos(), 2.0 * a.sin())).unzip();
/// let circle = curve::fit(&x, &y, &CurveOptions::new().closed(true))?.curve;
///
/// assert!((circle.length() - 4.0 * std::f64::consts::PI).abs() < 1e-5);
/// assert!((circle.at(1.0)?.curvature - 0.5).abs() < 1e-3);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// If a coordinate is not finite, there are fewer than two distinct points (three for a closed
/// curve), an option is out of range, or a given tangent cannot be met.
pub fn fit(x: &[f64], y: &[f64], options: &CurveOptions) -> Result<CurveFit> {
    require_length("y", y.len(), x.len())?;
    require_points(x.len(), 2 + usize::from(options.closed))?;
    require_finite("x", x)?;
    require_finite("y", y)?;
    options.validate(x.len())?;

    let polygon = Polygon::new(x, y, options)?;
    let turns = turns::find(&polygon, options)?;
    let mut report = Report::default();
    let mut arcs = tangents::arcs(&polygon, &turns, &mut report)?;
    let curvature_jumps = draw::match_curvatures(&polygon, &turns, &mut arcs);

    let corners = (0..turns.len()).filter(|&at| polygon.is_inner(at) && turns[at].is_none());
    report.corners = collect(corners.map(|at| polygon.vertices[at].index))?;
    report.smoothness =
        if report.corners.is_empty() { 2 - usize::from(curvature_jumps) } else { 0 };
    let (curve, norm) = draw::curve(&polygon, &arcs, x.len(), &report.corners)?;
    Ok(CurveFit { curve, report: Report { norm, ..report } })
}

//! Settings for a planar curve.

use std::f64::consts::PI;

use crate::error::CurveError;
use crate::{Error, Result};

/// Settings for [`fit`](super::fit()).
///
/// ```
/// use minspline::curve::{self, CurveOptions};
///
/// let (x, y) = ([0.0, 1.0, 1.0, 0.0], [0.0, 0.0, 1.0, 1.0]);
/// let options = CurveOptions::new().closed(true).corner_angle(45f64.to_radians());
/// let square = curve::fit(&x, &y, &options)?;
/// assert_eq!(square.report.corners, [0, 1, 2, 3]);
/// # Ok::<(), minspline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct CurveOptions<'a> {
    pub(super) closed: bool,
    pub(super) end_tangents: [Option<[f64; 2]>; 2],
    pub(super) corners: &'a [usize],
    pub(super) corner_angle: Option<f64>,
    pub(super) merge_repeats: bool,
    pub(super) tolerance: f64,
}

impl<'a> CurveOptions<'a> {
    /// An open curve with free ends through exact points, with corners only at repeated points and
    /// where the points force them.
    pub fn new() -> Self {
        Self::default()
    }

    /// Joins the last point to the first. The last may repeat the first, which makes no corner.
    #[must_use]
    pub fn closed(self, closed: bool) -> Self {
        Self { closed, ..self }
    }

    /// Gives the direction of travel at the ends of an open curve, as vectors of any length. An end
    /// with `None` has no curvature.
    #[must_use]
    pub fn end_tangents(self, start: Option<[f64; 2]>, end: Option<[f64; 2]>) -> Self {
        Self { end_tangents: [start, end], ..self }
    }

    /// Makes corners of the points with these indices, in any order.
    #[must_use]
    pub fn corners(self, corners: &'a [usize]) -> Self {
        Self { corners, ..self }
    }

    /// Makes a corner wherever the points turn by this many radians or more.
    #[must_use]
    pub fn corner_angle(self, radians: f64) -> Self {
        Self { corner_angle: Some(radians), ..self }
    }

    /// Takes a point given twice in a row as one smooth point, not as the mark of a corner.
    #[must_use]
    pub fn merge_repeats(self, merge_repeats: bool) -> Self {
        Self { merge_repeats, ..self }
    }

    /// Says how far each coordinate may be from its true value: 0.5e-4 for four decimals. A run of
    /// points that could then be collinear is drawn as the one line between its ends, and its inner
    /// points move onto that line, by less than three times the tolerance. A last point that near
    /// to the first closes a closed curve.
    #[must_use]
    pub fn tolerance(self, tolerance: f64) -> Self {
        Self { tolerance, ..self }
    }

    pub(super) fn validate(&self, points: usize) -> Result<()> {
        if !(0.0..=f64::MAX).contains(&self.tolerance) {
            let (value, allowed) = (self.tolerance, "finite and not negative");
            return Err(Error::BadOption { name: "tolerance", value, allowed });
        }
        if let Some(value) = self.corner_angle.filter(|angle| !(0.0..=PI).contains(angle)) {
            let allowed = "from 0 to pi radians";
            return Err(Error::BadOption { name: "corner_angle", value, allowed });
        }
        if let Some(index) = self.corners.iter().position(|&point| point >= points) {
            return Err(CurveError::NoSuchPoint { index, points }.into());
        }
        for (name, tangent) in ["start_tangent", "end_tangent"].into_iter().zip(self.end_tangents) {
            match tangent {
                Some(_) if self.closed => {
                    let (method, option) = ("a closed curve", "end tangents");
                    return Err(Error::UnsupportedOption { method, option });
                }
                Some([x, y]) if !(x.is_finite() && y.is_finite()) || [x, y] == [0.0; 2] => {
                    return Err(CurveError::NoDirection { name, x, y }.into());
                }
                _ => {}
            }
        }
        Ok(())
    }
}

//! The curve handle: its fit, its life, and what it holds.

use std::ptr;

use bytemuck::TransparentWrapper;
use libc::{c_int, size_t};

use super::block;
use super::guard::status_of;
use super::options::{flag, read_any_version};
use super::pointers::{input, place, write_up_to};
use super::report::{minspline_report, reporting};
use crate::Result;
use crate::curve::{self, Curve, CurveOptions, CurveRef};

/// A planar curve of cubic pieces. Its parameter starts at 0 and stays close to the arc length. It
/// never changes, so threads may share it.
pub struct minspline_curve {}

/// Settings for a planar curve. Start from `minspline_default_curve_options()`: apart from `size`,
/// all defaults are zero.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct minspline_curve_options {
    /// The size of this struct in the caller's version of the header.
    pub size: size_t,
    /// 1 joins the last point to the first. The last may repeat the first, which makes no corner.
    pub closed: c_int,
    /// 1 takes a point given twice in a row as one smooth point, not as the mark of a corner.
    pub merge_repeats: c_int,
    /// The direction of travel at the first point, of any length; (0, 0) leaves it free.
    pub start_tangent: [f64; 2],
    /// The same at the last point.
    pub end_tangent: [f64; 2],
    /// The indices of points that are to be corners, in any order.
    pub corners: *const size_t,
    /// The length of `corners`.
    pub corner_count: size_t,
    /// Unless it is 0, makes a corner wherever the points turn by this many radians or more.
    pub corner_angle: f64,
    /// How far each coordinate may be from its true value: 0.5e-4 for four decimals. Points that
    /// could then be collinear are moved onto one line, by less than three times this.
    pub tolerance: f64,
}

impl minspline_curve_options {
    unsafe fn to_rust<'a>(self) -> Result<CurveOptions<'a>> {
        let given = |tangent: [f64; 2]| (tangent != [0.0; 2]).then_some(tangent);
        let options = CurveOptions::new()
            .closed(flag("closed", self.closed)?)
            .merge_repeats(flag("merge_repeats", self.merge_repeats)?)
            .end_tangents(given(self.start_tangent), given(self.end_tangent))
            // SAFETY: the caller's promise.
            .corners(unsafe { input("corners", self.corners, self.corner_count) }?)
            .tolerance(self.tolerance);
        Ok(if self.corner_angle == 0.0 { options } else { options.corner_angle(self.corner_angle) })
    }
}

impl minspline_curve {
    #[inline]
    pub(super) unsafe fn borrow<'a>(handle: *const Self) -> Result<&'a CurveRef> {
        // SAFETY: the caller's promise.
        unsafe { block::borrow("curve", handle) }.map(CurveRef::wrap_ref)
    }

    /// The caller's variable for a new handle, which stays null unless the call succeeds.
    unsafe fn cleared<'a>(out: *mut *mut Self) -> Result<&'a mut *mut Self> {
        // SAFETY: the caller's promise.
        let out = unsafe { place("out", out) }?;
        *out = ptr::null_mut();
        Ok(out)
    }
}

/// The curve through the `n` points (`x`, `y`) that turns only the way they turn wherever two
/// neighbouring turns agree, and is straight along collinear points. Its tangent is continuous
/// except at the corners that the report counts, and so is its curvature, except also at the ends
/// of a straight run.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_curve(
    n: size_t,
    x: *const f64,
    y: *const f64,
    options: *const minspline_curve_options,
    out: *mut *mut minspline_curve,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        let out = minspline_curve::cleared(out);
        reporting(report, |reporter, _| {
            let (out, options) = (out?, read_any_version(options)?.to_rust()?);
            let fitted = curve::fit(input("x", x, n)?, input("y", y, n)?, &options)?;
            reporter.record(&fitted.report);
            *out = block::give(fitted.curve.into_words());
            Ok(())
        })
    }
}

/// Frees a curve. It accepts null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_free(curve: *mut minspline_curve) {
    drop(unsafe { block::take(curve) }.map(Curve::from_words));
}

/// A copy, to be freed on its own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_copy(
    curve: *const minspline_curve,
    out: *mut *mut minspline_curve,
) -> c_int {
    status_of(|| unsafe {
        let out = minspline_curve::cleared(out)?;
        *out = block::give(minspline_curve::borrow(curve)?.to_curve()?.into_words());
        Ok(())
    })
}

/// The number of cubic pieces; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_piece_count(curve: *const minspline_curve) -> size_t {
    unsafe { minspline_curve::borrow(curve) }.map_or(0, CurveRef::piece_count)
}

/// The last parameter; NaN for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_end(curve: *const minspline_curve) -> f64 {
    unsafe { minspline_curve::borrow(curve) }.map_or(f64::NAN, |curve| curve.domain()[1])
}

/// The whole arc length; NaN for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_length(curve: *const minspline_curve) -> f64 {
    unsafe { minspline_curve::borrow(curve) }.map_or(f64::NAN, CurveRef::length)
}

/// Returns the number of points given to the fit, 0 for null, and writes the parameters of the
/// first `capacity`. A repeated point has the parameter of its neighbour. The array may be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_point_parameters(
    curve: *const minspline_curve,
    capacity: size_t,
    parameters: *mut f64,
) -> size_t {
    unsafe { minspline_curve::borrow(curve) }.map_or(0, |curve| {
        unsafe { write_up_to(parameters, capacity, curve.parameters().iter().copied()) };
        curve.parameters().len()
    })
}

/// Returns the number of corners, asked for or forced, 0 for null, and writes the indices of the
/// first `capacity` in increasing order. The array may be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_corners(
    curve: *const minspline_curve,
    capacity: size_t,
    indices: *mut size_t,
) -> size_t {
    unsafe { minspline_curve::borrow(curve) }.map_or(0, |curve| {
        unsafe { write_up_to(indices, capacity, curve.corners()) };
        curve.corners().len()
    })
}

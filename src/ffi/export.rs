//! Splines and curves as B-splines and Bézier pieces.

use libc::{c_int, size_t};

use super::curve::minspline_curve;
use super::pointers::{output, place, write_up_to};
use super::report::{minspline_report, reporting};
use super::spline::minspline_spline;
use crate::Result;
use crate::export::{BSpline, Bezier};

/// The caller's room for a B-spline.
struct Room {
    capacity: usize,
    /// The distinct knots, the control points, and their weights.
    numbers: [*mut f64; 3],
    multiplicities: *mut c_int,
    degree_out: *mut c_int,
    /// For the distinct knots and the control points.
    counts_out: [*mut usize; 2],
}

impl Room {
    unsafe fn fill(self, export: impl FnOnce() -> Result<BSpline>) -> Result<()> {
        let Self { capacity, numbers: [knots, control_points, weights], .. } = self;
        // SAFETY: the caller's promises.
        unsafe {
            let degree = place("degree_out", self.degree_out)?;
            let knot_count = place("knot_count_out", self.counts_out[0])?;
            let point_count = place("point_count_out", self.counts_out[1])?;
            (*degree, *knot_count, *point_count) = (0, 0, 0);
            let bspline = export()?;
            let (coordinates, dimension) = (bspline.control_points(), bspline.dimension());
            (*degree, *knot_count) = (bspline.degree() as c_int, bspline.distinct_knots().count());
            *point_count = coordinates.len() / dimension;

            write_up_to(knots, capacity, bspline.distinct_knots().map(|(knot, _)| knot));
            let multiplicities = bspline.distinct_knots().map(|(_, count)| count as c_int);
            write_up_to(self.multiplicities, capacity, multiplicities);
            let room = capacity.saturating_mul(dimension);
            write_up_to(control_points, room, coordinates.iter().copied());
            let weight = |i| bspline.weights().map_or(1.0, |weights: &[f64]| weights[i]);
            write_up_to(weights, capacity, (0..*point_count).map(weight));
        }
        Ok(())
    }
}

/// The same function as a clamped B-spline, whose knots repeat no more than its smoothness needs.
/// Counts the distinct knots and the control points, and writes the first `capacity` of each: knots
/// with their multiplicities, and control points with their weights, which are 1 unless the spline
/// is rational. Any of the arrays may be null, so a first call can ask for the counts alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_to_bspline(
    spline: *const minspline_spline,
    capacity: size_t,
    knots: *mut f64,
    multiplicities: *mut c_int,
    control_points: *mut f64,
    weights: *mut f64,
    degree_out: *mut c_int,
    knot_count_out: *mut size_t,
    point_count_out: *mut size_t,
    report: *mut minspline_report,
) -> c_int {
    let (numbers, counts_out) =
        ([knots, control_points, weights], [knot_count_out, point_count_out]);
    let room = Room { capacity, numbers, multiplicities, degree_out, counts_out };
    let export = || unsafe { minspline_spline::borrow("spline", spline) }?.to_bspline();
    unsafe { reporting(report, |_, _| room.fill(export)) }
}

/// `minspline_to_bspline` for a curve, which keeps its parameter and has no weights. Each control
/// point is a pair, so `control_points` has room for 2 * capacity numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_to_bspline(
    curve: *const minspline_curve,
    capacity: size_t,
    knots: *mut f64,
    multiplicities: *mut c_int,
    control_points: *mut f64,
    degree_out: *mut c_int,
    knot_count_out: *mut size_t,
    point_count_out: *mut size_t,
    report: *mut minspline_report,
) -> c_int {
    let numbers = [knots, control_points, std::ptr::null_mut()];
    let counts_out = [knot_count_out, point_count_out];
    let room = Room { capacity, numbers, multiplicities, degree_out, counts_out };
    unsafe { reporting(report, |_, _| room.fill(|| minspline_curve::borrow(curve)?.to_bspline())) }
}

/// Writes the pieces + 1 `breaks`, and for each piece in turn its `order` Bezier control points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_to_bezier(
    spline: *const minspline_spline,
    breaks: *mut f64,
    control_points: *mut f64,
    report: *mut minspline_report,
) -> c_int {
    let export = || unsafe { minspline_spline::borrow("spline", spline) }?.to_bezier();
    unsafe { reporting(report, |_, _| write_bezier(&export()?, breaks, control_points)) }
}

/// Writes the pieces + 1 `breaks`, and for each piece in turn its four Bezier control points, each
/// a pair: 8 * pieces numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_to_bezier(
    curve: *const minspline_curve,
    breaks: *mut f64,
    control_points: *mut f64,
    report: *mut minspline_report,
) -> c_int {
    let export = || unsafe { minspline_curve::borrow(curve) }?.to_bezier();
    unsafe { reporting(report, |_, _| write_bezier(&export()?, breaks, control_points)) }
}

unsafe fn write_bezier(bezier: &Bezier, breaks: *mut f64, control_points: *mut f64) -> Result<()> {
    for (name, target, values) in [
        ("breaks", breaks, bezier.breaks()),
        ("control_points", control_points, bezier.control_points()),
    ] {
        // SAFETY: the caller's promise.
        unsafe { output(name, target, values.len()) }?.copy_from_slice(values);
    }
    Ok(())
}

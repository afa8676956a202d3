//! The free-knot fit.

use std::ptr;

use libc::{c_int, size_t};

use super::fit::Tail;
use super::options::minspline_options;
use super::pointers::input;
use super::report::minspline_report;
use super::spline::minspline_spline;
use crate::Error;
use crate::fit::free_knots::{Settings, require_order, with_settings};
use crate::memory::collect;

/// Sommer's spline of the given order (4 for a cubic) through `n` points, with only
/// (n - order) / 2 knots. The knots are its inner breaks. The status tells data that have no such
/// spline (`MINSPLINE_STATUS_NO_SOLUTION`) from a search that failed (`MINSPLINE_STATUS_NOT_FOUND`).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_free_knots(
    n: size_t,
    t: *const f64,
    y: *const f64,
    order: c_int,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        minspline_fit_free_knots_with(n, t, y, order, 0, 0, ptr::null(), options, out, report)
    }
}

/// The free-knot fit with full control.
///
/// If `hermite` is not 0, a `t` may be repeated, and its `y` are then the value, the first
/// derivative, and so on. `multiplicities` has an entry for each of `knots` distinct knots; with
/// `knots` = 0 they are all simple.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_free_knots_with(
    n: size_t,
    t: *const f64,
    y: *const f64,
    order: c_int,
    hermite: c_int,
    knots: size_t,
    multiplicities: *const c_int,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        Tail { options, out, report }.fit_points(n, t, y, |t, y, options| {
            let name = "multiplicities";
            let given = input(name, multiplicities, knots)?;
            if let Some(index) = given.iter().position(|&count| count < 0) {
                return Err(Error::BadElement {
                    name,
                    index,
                    value: given[index].into(),
                    allowed: "at least 1",
                });
            }
            let counts = collect(given.iter().map(|&count| count as usize))?;
            let settings = Settings::new().hermite(hermite != 0);
            let settings = if knots == 0 { settings } else { settings.multiplicities(&counts) };
            with_settings(t, y, require_order(order.into())?, &settings, options)
        })
    }
}

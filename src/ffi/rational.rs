//! The positive rational fit.

use libc::{c_int, size_t};

use super::fit::Tail;
use super::options::minspline_options;
use super::pointers::{choice, input, write_up_to};
use super::report::minspline_report;
use super::spline::minspline_spline;
use crate::fit::rational::{Curvature, Settings, Tension, rational, with_settings};
use crate::{Error, Result};

/// A flag of the rational fit: r is raised only in the intervals that need it.
pub const MINSPLINE_RATIONAL_WHERE_NEEDED: c_int = 1;
/// A flag of the rational fit: the curve is convex too.
pub const MINSPLINE_RATIONAL_CONVEX: c_int = 2;
/// A flag of the rational fit: the points are the right half of data symmetric about the first.
pub const MINSPLINE_RATIONAL_SYMMETRIC: c_int = 4;

const ALL_FLAGS: c_int =
    MINSPLINE_RATIONAL_WHERE_NEEDED | MINSPLINE_RATIONAL_CONVEX | MINSPLINE_RATIONAL_SYMMETRIC;

/// The positive rational quadratic spline of Schmidt and Hess through `n` points with y >= 0. It
/// has the least whole parameter r that serves all intervals, and the least mean curvature.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_rational(
    n: size_t,
    t: *const f64,
    y: *const f64,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe { Tail { options, out, report }.fit_points(n, t, y, rational) }
}

/// The rational fit with full control.
///
/// `r` holds `r_count` values: none to let the fit choose, one for all intervals, or n - 1. `flags`
/// is a sum of `MINSPLINE_RATIONAL_` constants, and `curvature` a `MINSPLINE_CURVATURE_` constant.
/// `slope_scale` is the slope that counts as 45 degrees: 1 as in the paper, or infinity for equal
/// weights. On success `r_used` gets n - 1 values, and `start_slopes` the least and the greatest
/// first slope that work with them; either may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_rational_with(
    n: size_t,
    t: *const f64,
    y: *const f64,
    r_count: size_t,
    r: *const f64,
    flags: c_int,
    curvature: c_int,
    slope_scale: f64,
    r_used: *mut f64,
    start_slopes: *mut f64,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        Tail { options, out, report }.fit_points(n, t, y, |t, y, options| {
            let settings = settings(input("r", r, r_count)?, flags, curvature)?;
            let solution = with_settings(t, y, &settings.slope_scale(slope_scale), options)?;
            write_up_to(r_used, n - 1, solution.r);
            write_up_to(start_slopes, 2, solution.start_slopes);
            Ok(solution.fit)
        })
    }
}

fn settings(r: &[f64], flags: c_int, curvature: c_int) -> Result<Settings<'_>> {
    let bad =
        |name, value: c_int, allowed| Error::BadArgument { name, value: value.into(), allowed };
    if flags & !ALL_FLAGS != 0 {
        return Err(bad("flags", flags, "a sum of MINSPLINE_RATIONAL_ constants"));
    }
    let curvature =
        choice(curvature, &[Curvature::Mean, Curvature::Largest], |known| known as c_int)
            .ok_or(bad("curvature", curvature, "a MINSPLINE_CURVATURE_ constant"))?;
    let has = |flag| flags & flag != 0;
    let tension = match (r, has(MINSPLINE_RATIONAL_WHERE_NEEDED)) {
        ([], false) => Tension::LeastCommon,
        ([], true) => Tension::WhereNeeded,
        (&[r], false) => Tension::Common(r),
        (r, false) => Tension::PerInterval(r),
        (_, true) => {
            return Err(Error::UnsupportedOption {
                method: "raising r where needed",
                option: "a given r",
            });
        }
    };
    let settings = Settings::new().tension(tension).curvature(curvature);
    Ok(settings.convex(has(MINSPLINE_RATIONAL_CONVEX)).symmetric(has(MINSPLINE_RATIONAL_SYMMETRIC)))
}

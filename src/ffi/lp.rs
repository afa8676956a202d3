//! The fits of least Lp norm.

use libc::{c_int, size_t};

use super::fit::Tail;
use super::options::minspline_options;
use super::pointers::{choice, input, output};
use super::report::{minspline_report, reporting};
use super::spline::minspline_spline;
use crate::fit::lp::{Cone, require_k};
use crate::{Error, Result, fit};

fn cone_of(value: c_int) -> Result<Cone> {
    let known = [Cone::Free, Cone::NonNegative, Cone::NonPositive, Cone::Shape];
    let allowed = "a MINSPLINE_CONE_ constant";
    choice(value, &known, |cone| cone as _).ok_or(Error::BadArgument {
        name: "cone",
        value: value.into(),
        allowed,
    })
}

/// The interpolant whose `k`-th derivative has the least Lp norm, for k from 1 to 8, n >= k and
/// p >= 1.001. With p = 2 it is the natural spline of order 2k. With k <= 2, p may be INFINITY.
/// For any other p the pieces are not polynomials, unless k = 1. The report's `dual_bound` is a
/// lower bound on the norm of every interpolant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_lp(
    n: size_t,
    t: *const f64,
    y: *const f64,
    k: c_int,
    p: f64,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe { minspline_fit_lp_cone(n, t, y, k, p, Cone::Free as c_int, options, out, report) }
}

/// The same among the interpolants whose `k`-th derivative lies in a `cone`, a MINSPLINE_CONE_
/// constant. If there is none, the status is MINSPLINE_STATUS_NO_SOLUTION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_lp_cone(
    n: size_t,
    t: *const f64,
    y: *const f64,
    k: c_int,
    p: f64,
    cone: c_int,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        Tail { options, out, report }.fit_points(n, t, y, |t, y, options| {
            fit::lp_cone(t, y, require_k(k.into())?, p, cone_of(cone)?, options)
        })
    }
}

/// The g of least Lp norm in a `cone` that has `count` given `moments`, on a grid of `points`.
/// Moment i is the sum over j of `weights[j] * functions[points * i + j] * g[j]`. It writes g to
/// `values`, and the `count` dual `multipliers` unless that is null. A failure leaves both as
/// they were.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_moments(
    points: size_t,
    weights: *const f64,
    count: size_t,
    functions: *const f64,
    moments: *const f64,
    p: f64,
    cone: c_int,
    values: *mut f64,
    multipliers: *mut f64,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        reporting(report, |reporter, _| {
            let (weights, moments) =
                (input("weights", weights, points)?, input("moments", moments, count)?);
            let functions = input("functions", functions, points.saturating_mul(count))?;
            let fit = fit::moments(weights, functions, moments, p, cone_of(cone)?)?;
            let values = output("values", values, points)?;
            if !multipliers.is_null() {
                output("multipliers", multipliers, count)?.copy_from_slice(&fit.multipliers);
            }
            values.copy_from_slice(&fit.values);
            reporter.record(&fit.report);
            Ok(())
        })
    }
}

/// A piecewise cubic within `tolerance` of a spline of any form or order, for export. It has the
/// spline's value and slope at each of its breaks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_to_cubic(
    spline: *const minspline_spline,
    tolerance: f64,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        reporting(report, |_, _| {
            minspline_spline::create(out, || {
                minspline_spline::borrow("spline", spline)?.to_cubic(tolerance)
            })
        })
    }
}

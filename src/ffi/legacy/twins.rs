//! The 1985 routines in doubles, with D and ID as arguments and no printing.

use libc::{c_int, size_t};

use super::arguments::{self, RawCommon, knots};
use crate::error::LegacyError;
use crate::ffi::pointers::{input, not_negative, output, place};
use crate::ffi::report::{minspline_report, reporting};
use crate::legacy::{Stop, comput, zero};

/// The 1985 ZERO: Newton steps from the `n` coefficients `a` at the inner abscissae `x`, between the
/// ends `tl` and `tr`. `d` has the `n` slope changes, and `id` the `n` + 1 bends.
///
/// `*itmax` is the limit, and then the count, or the limit + 1. `*iflag` becomes 1 on success, 2 with
/// MINSPLINE_STATUS_NOT_CONVERGED, and 3 with any other status, which leaves `a` and `*itmax` alone.
/// `residuals` is null, or has room for the limit and receives the residual after each step.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_legacy_zero(
    a: *mut f64,
    x: *const f64,
    n: size_t,
    itmax: *mut c_int,
    eps: f64,
    iflag: *mut c_int,
    tl: f64,
    tr: f64,
    d: *const f64,
    id: *const c_int,
    residuals: *mut f64,
    report: *mut minspline_report,
) -> c_int {
    // SAFETY: the caller's promise.
    unsafe {
        reporting(report, |_, _| {
            let iflag = place("iflag", iflag)?;
            *iflag = Stop::REFUSED;
            let itmax = place("itmax", itmax)?;
            let limit = usize::try_from(*itmax).unwrap_or(0);
            let history =
                output("residuals", residuals, if residuals.is_null() { 0 } else { limit })?;
            let (knots, common) = (knots(x, n, tl, tr)?, RawCommon { d, id }.read(n)?);
            let stop = zero(output("a", a, n)?, knots, common, (limit, eps), &mut |step, norm| {
                if let Some(entry) = history.get_mut(step.wrapping_sub(1)) {
                    *entry = norm;
                }
                Ok(())
            })?;
            (*iflag, *itmax) = (stop.iflag(), stop.itmax().try_into().unwrap_or(c_int::MAX));
            let Stop { steps, residual, has_converged } = stop;
            has_converged.then_some(()).ok_or(LegacyError::OutOfSteps { steps, residual }.into())
        })
    }
}

/// The 1985 COMPUT: the `n` residuals `fx` of the equations of `minspline_legacy_zero`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_legacy_comput(
    a: *const f64,
    fx: *mut f64,
    n: size_t,
    x: *const f64,
    tl: f64,
    tr: f64,
    d: *const f64,
    id: *const c_int,
    report: *mut minspline_report,
) -> c_int {
    // SAFETY: the caller's promise.
    unsafe {
        reporting(report, |_, _| {
            let (knots, common) = (knots(x, n, tl, tr)?, RawCommon { d, id }.read(n)?);
            comput(input("a", a, n)?, output("fx", fx, n)?, knots, common)
        })
    }
}

/// The 1985 POLY: the pieces through the `m` points (`t`, `f`) with the `m` coefficients `a`, given
/// `m` - 2 slope changes `d` and `m` - 1 bends `id`.
///
/// `*li` becomes the number of knots `tx`, at most 2 `m` - 1, or 0 on failure. `pp[4*i + j]` is the
/// j-th derivative at `tx[i]`; the last knot has only its value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_legacy_poly(
    a: *const f64,
    t: *const f64,
    pp: *mut f64,
    m: size_t,
    f: *const f64,
    li: *mut size_t,
    tx: *mut f64,
    d: *const f64,
    id: *const c_int,
    report: *mut minspline_report,
) -> c_int {
    // SAFETY: the caller's promise.
    unsafe {
        reporting(report, |_, _| {
            let li = place("li", li)?;
            *li = 0;
            *li = arguments::poly([a, t, f], m, RawCommon { d, id }, [pp, tx])?;
            Ok(())
        })
    }
}

/// The 1985 TRID: solves `n` tridiagonal equations without exchanging rows. `b` becomes the solution,
/// `sub` the multipliers and `diag` the pivots. `sub[0]` and `sup[n - 1]` are not used. A failure
/// changes nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_legacy_trid(
    sub: *mut f64,
    diag: *mut f64,
    sup: *const f64,
    b: *mut f64,
    n: size_t,
    report: *mut minspline_report,
) -> c_int {
    // SAFETY: the caller's promise.
    unsafe { reporting(report, |_, _| arguments::trid(sub, diag, sup, b, n)) }
}

/// The 1985 DATAFL: derivative `jder` of the result of `minspline_legacy_poly` at `mm` evenly spaced
/// points. They go to the arrays `x` and `y`, not to a file.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_legacy_datafl(
    tx: *const f64,
    pp: *const f64,
    li: size_t,
    mm: size_t,
    jder: c_int,
    x: *mut f64,
    y: *mut f64,
    report: *mut minspline_report,
) -> c_int {
    // SAFETY: the caller's promise.
    unsafe {
        reporting(report, |_, _| {
            let targets = output("x", x, mm)?.iter_mut().zip(output("y", y, mm)?);
            let plot = arguments::plot(tx, pp, [li, mm, not_negative("jder", jder)?])?;
            targets.zip(plot.samples()).for_each(|((x, y), sample)| (*x, *y) = sample);
            Ok(())
        })
    }
}

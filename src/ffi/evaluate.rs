//! Values, derivatives, integrals, solutions and extrema.

use std::ptr;

use libc::{c_int, size_t};

use super::guard::{guard, status_of};
use super::pointers::{choice, input, not_negative, output, place, write_up_to};
use super::report::{minspline_report, reporting};
use super::spline::minspline_spline;
use crate::{Cursor, Error, Evaluator, Outside, Result};

#[inline]
pub(super) fn outside_from(value: c_int) -> Result<Outside> {
    use Outside::{Clamp, EndPiece, Linear, Nan, Periodic};
    let known = [Outside::Error, Clamp, Linear, EndPiece, Nan, Periodic];
    let allowed = "a MINSPLINE_OUTSIDE_ constant";
    choice(value, &known, |outside| outside as _).ok_or(Error::BadArgument {
        name: "outside",
        value: value.into(),
        allowed,
    })
}

#[inline]
unsafe fn evaluator<'a>(
    spline: *const minspline_spline,
    derivative: c_int,
    outside: c_int,
) -> Result<Evaluator<'a>> {
    // SAFETY: the caller's promise.
    let spline = unsafe { minspline_spline::borrow("spline", spline) }?;
    Ok(spline.evaluator(not_negative("derivative", derivative)?).outside(outside_from(outside)?))
}

/// Writes a derivative (0 for the value) at each of the `m` points `x`, which may come in any
/// order, to `values`, which may be `x` itself. At a break the piece to the right counts, and at
/// the last point the last piece. A point outside the domain gets NaN and makes the call fail; the
/// others still get their results.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_eval(
    spline: *const minspline_spline,
    derivative: c_int,
    m: size_t,
    x: *const f64,
    values: *mut f64,
) -> c_int {
    unsafe {
        minspline_eval_outside(
            spline,
            derivative,
            Outside::Error as _,
            m,
            x,
            values,
            ptr::null_mut(),
        )
    }
}

/// `minspline_eval` with a `MINSPLINE_OUTSIDE_` constant, and a report that names the first point
/// that fails.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_eval_outside(
    spline: *const minspline_spline,
    derivative: c_int,
    outside: c_int,
    m: size_t,
    x: *const f64,
    values: *mut f64,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        reporting(report, |_, _| {
            let evaluator = evaluator(spline, derivative, outside)?;
            input("x", x, m)?;
            output("values", values, m)?;
            if x.addr().abs_diff(values.addr()) / size_of::<f64>() >= m {
                return evaluator.fill(input("x", x, m)?, output("values", values, m)?);
            }
            ptr::copy(x, values, m);
            evaluator.fill_in_place(output("values", values, m)?)
        })
    }
}

/// A derivative at one point. `cursor` is null, or a variable of the caller's that remembers the
/// piece, so that a nearby point is found at once. Any value in it is safe.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_eval_one(
    spline: *const minspline_spline,
    derivative: c_int,
    x: f64,
    cursor: *mut size_t,
    value_out: *mut f64,
) -> c_int {
    #[cfg(target_arch = "x86_64")]
    if super::quiet::is_available() {
        return unsafe { super::quiet::eval_one(spline, derivative, x, cursor, value_out) };
    }
    unsafe { eval_one_guarded(spline, derivative, x, cursor, value_out) }
}

#[inline(never)]
pub(super) unsafe extern "C" fn eval_one_guarded(
    spline: *const minspline_spline,
    derivative: c_int,
    x: f64,
    cursor: *mut size_t,
    value_out: *mut f64,
) -> c_int {
    status_of(|| unsafe {
        let value = place("value_out", value_out)?;
        *value = f64::NAN;
        let mut near = Cursor(cursor.as_ref().copied().unwrap_or(0));
        *value = evaluator(spline, derivative, Outside::Error as _)?.near(x, &mut near)?;
        write_up_to(cursor, 1, [near.0]);
        Ok(())
    })
}

/// A derivative at one point, for use in a formula: any failure gives NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_at(
    spline: *const minspline_spline,
    derivative: c_int,
    outside: c_int,
    x: f64,
) -> f64 {
    #[cfg(target_arch = "x86_64")]
    if super::quiet::is_available()
        && outside_from(outside).is_ok()
        && let Some((value, _)) = unsafe { super::quiet::at(spline, derivative, x) }
    {
        return value;
    }
    guard(|_| unsafe { evaluator(spline, derivative, outside) }?.at(x)).unwrap_or(f64::NAN)
}

/// The integral between two points of the domain, negative if they are in descending order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_integral(
    spline: *const minspline_spline,
    from: f64,
    to: f64,
    integral_out: *mut f64,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        reporting(report, |_, _| {
            let integral = place("integral_out", integral_out)?;
            *integral = f64::NAN;
            *integral = minspline_spline::borrow("spline", spline)?.integral(from, to)?;
            Ok(())
        })
    }
}

/// Counts the solutions of f(x) = `level`, and writes the first `capacity` of them in increasing
/// order. Each is a stretch `from[i]`..`to[i]`, a single point unless the spline is flat there.
/// Either array may be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_solve(
    spline: *const minspline_spline,
    level: f64,
    capacity: size_t,
    from: *mut f64,
    to: *mut f64,
    count_out: *mut size_t,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        reporting(report, |_, _| {
            let count = place("count_out", count_out)?;
            *count = 0;
            let solutions = minspline_spline::borrow("spline", spline)?.solve(level)?;
            write_up_to(from, capacity, solutions.iter().map(|solution| solution.from));
            write_up_to(to, capacity, solutions.iter().map(|solution| solution.to));
            *count = solutions.len();
            Ok(())
        })
    }
}

/// Counts the local minima and maxima, the two ends included, and writes the first `capacity` of
/// them from left to right: place, value and a `MINSPLINE_EXTREMUM_KIND_` constant. Any of the
/// arrays may be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_extrema(
    spline: *const minspline_spline,
    capacity: size_t,
    x: *mut f64,
    values: *mut f64,
    kinds: *mut c_int,
    count_out: *mut size_t,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        reporting(report, |_, _| {
            let count = place("count_out", count_out)?;
            *count = 0;
            let extrema = minspline_spline::borrow("spline", spline)?.extrema()?;
            write_up_to(x, capacity, extrema.iter().map(|extremum| extremum.x));
            write_up_to(values, capacity, extrema.iter().map(|extremum| extremum.value));
            write_up_to(kinds, capacity, extrema.iter().map(|extremum| extremum.kind as c_int));
            *count = extrema.len();
            Ok(())
        })
    }
}

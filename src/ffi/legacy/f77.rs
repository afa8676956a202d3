//! What the routines in `fortran/legacy` call. Every argument arrives as Fortran passed it, so that
//! the Fortran side converts nothing, and so cannot trap.

use libc::{c_int, c_void, size_t};

use super::arguments::{self, RawCommon, count, knots};
use super::caller::{minspline_f77_caller, serve};
use crate::ffi::pointers::{input, output, place};
use crate::legacy::{Real, Stop, comput, zero};
use crate::{Error, Result};

/// Prints the residual after a Newton step. Step 0 is the start.
pub type minspline_f77_print_step = Option<unsafe extern "C" fn(step: size_t, residual: f64)>;

/// Writes one of `count` samples, numbered from 0. Returns 0 to go on.
pub type minspline_f77_write_sample =
    Option<unsafe extern "C" fn(index: size_t, count: size_t, x: f64, y: f64) -> c_int>;

/// Runs `body` with `R` and `I` as the caller's kinds.
macro_rules! with_kinds {
    ($caller:expr, $body:expr) => {
        match ($caller.real_size, $caller.integer_size) {
            (4, 4) => with_kinds!(f32, i32, $body),
            (4, 8) => with_kinds!(f32, i64, $body),
            (8, 4) => with_kinds!(f64, i32, $body),
            (8, 8) => with_kinds!(f64, i64, $body),
            (4 | 8, size) => Err(unknown_kind("the size of INTEGER", size)),
            (size, _) => Err(unknown_kind("the size of REAL", size)),
        }
    };
    ($real:ty, $integer:ty, $body:expr) => {{
        type R = $real;
        type I = $integer;
        $body
    }};
}

/// The body of ZERO.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_f77_zero(
    a: *mut c_void,
    x: *const c_void,
    n: *const c_void,
    itmax: *mut c_void,
    eps: *const c_void,
    iflag: *mut c_void,
    tl: *const c_void,
    tr: *const c_void,
    d: *const c_void,
    id: *const c_void,
    print_step: minspline_f77_print_step,
    caller: *mut minspline_f77_caller,
) {
    // SAFETY: the caller's promise.
    unsafe {
        serve(caller, |caller, host| {
            with_kinds!(caller, {
                *place("iflag", iflag.cast())? = I::from(Stop::REFUSED);
                let n = caller.unknowns(count("n", integer::<I>("n", n)?)?)?;
                let limit = usize::try_from(integer::<I>("itmax", itmax)?).unwrap_or(0);
                let knots = knots(x.cast(), n, real::<R>("tl", tl)?, real::<R>("tr", tr)?)?;
                let common = RawCommon::<R, I> { d: d.cast(), id: id.cast() }.read(n)?;
                let (limits, a) = ((limit, real::<R>("eps", eps)?), output("a", a.cast(), n)?);
                let stop = zero(a, knots, common, limits, &mut |step, residual| {
                    print_step.map_or(Ok(()), |print| host.call(|| print(step, residual)))
                })?;
                *place("iflag", iflag.cast())? = I::from(stop.iflag());
                *place("itmax", itmax.cast())? = I::try_from(stop.itmax()).unwrap_or(I::MAX);
                Ok(common.is_all_free())
            })
        });
    }
}

/// The body of COMPUT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_f77_comput(
    a: *const c_void,
    fx: *mut c_void,
    n: *const c_void,
    x: *const c_void,
    tl: *const c_void,
    tr: *const c_void,
    d: *const c_void,
    id: *const c_void,
    caller: *mut minspline_f77_caller,
) {
    // SAFETY: the caller's promise.
    unsafe {
        serve(caller, |caller, _| {
            with_kinds!(caller, {
                let n = caller.unknowns(count("n", integer::<I>("n", n)?)?)?;
                let knots = knots(x.cast(), n, real::<R>("tl", tl)?, real::<R>("tr", tr)?)?;
                let common = RawCommon::<R, I> { d: d.cast(), id: id.cast() }.read(n)?;
                comput(input("a", a.cast(), n)?, output("fx", fx.cast(), n)?, knots, common)?;
                Ok(common.is_all_free())
            })
        });
    }
}

/// The body of POLY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_f77_poly(
    a: *const c_void,
    t: *const c_void,
    pp: *mut c_void,
    m: *const c_void,
    f: *const c_void,
    li: *mut c_void,
    tx: *mut c_void,
    d: *const c_void,
    id: *const c_void,
    caller: *mut minspline_f77_caller,
) {
    // SAFETY: the caller's promise.
    unsafe {
        serve(caller, |caller, _| {
            with_kinds!(caller, {
                let (m, li) = (integer::<I>("m", m)?, place::<I>("li", li.cast())?);
                *li = 0;
                let m = count("m", m)?;
                let n = caller.unknowns(m.saturating_sub(2))?;
                let common = RawCommon::<R, I> { d: d.cast(), id: id.cast() };
                let (points, pieces) = ([a.cast(), t.cast(), f.cast()], [pp.cast(), tx.cast()]);
                let count = arguments::poly(points, m, common, pieces)?;
                *li = I::try_from(count).or(Err(Error::TooLarge { count }))?;
                Ok(common.read(n)?.is_all_free())
            })
        });
    }
}

/// The body of TRID.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_f77_trid(
    sub: *mut c_void,
    diag: *mut c_void,
    sup: *const c_void,
    b: *mut c_void,
    n: *const c_void,
    caller: *mut minspline_f77_caller,
) {
    // SAFETY: the caller's promise.
    unsafe {
        serve(caller, |caller, _| {
            with_kinds!(caller, {
                let n = count("n", integer::<I>("n", n)?)?;
                arguments::trid::<R>(sub.cast(), diag.cast(), sup.cast(), b.cast(), n)?;
                Ok(false)
            })
        });
    }
}

/// The body of DATAFL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_f77_datafl(
    tx: *const c_void,
    pp: *const c_void,
    li: *const c_void,
    mm: *const c_void,
    jder: *const c_void,
    write_sample: minspline_f77_write_sample,
    caller: *mut minspline_f77_caller,
) {
    // SAFETY: the caller's promise.
    unsafe {
        serve(caller, |caller, host| {
            let write = write_sample.ok_or(Error::NullPointer { name: "write_sample" })?;
            with_kinds!(caller, {
                let read = |name, pointer| count(name, integer::<I>(name, pointer)?);
                let counts @ [_, mm, _] = [read("li", li)?, read("mm", mm)?, read("jder", jder)?];
                let plot = arguments::plot::<R>(tx.cast(), pp.cast(), counts)?;
                for (index, (x, y)) in plot.samples().enumerate() {
                    if host.call(|| write(index, mm, x, y))? != 0 {
                        break;
                    }
                }
                Ok(false)
            })
        });
    }
}

fn unknown_kind(name: &'static str, size: usize) -> Error {
    Error::BadArgument { name, value: size as f64, allowed: "4 or 8 bytes" }
}

unsafe fn real<R: Real>(name: &'static str, pointer: *const c_void) -> Result<f64> {
    // SAFETY: the caller's promise.
    Ok(unsafe { input(name, pointer.cast::<R>(), 1) }?[0].widen())
}

unsafe fn integer<I: Copy + Into<i64>>(name: &'static str, pointer: *const c_void) -> Result<i64> {
    // SAFETY: the caller's promise.
    Ok(unsafe { input(name, pointer.cast::<I>(), 1) }?[0].into())
}

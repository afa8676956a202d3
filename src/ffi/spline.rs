//! The spline handle: its life, its size, and its pieces.

use std::ptr;

use bytemuck::TransparentWrapper;
use libc::{c_int, size_t};

use super::block;
use super::guard::status_of;
use super::pointers::{input, output, place};
use super::report::{minspline_report, reporting};
use crate::spline::require_order;
use crate::{Result, Spline, SplineRef};

/// A spline. It never changes, so threads may share it.
pub struct minspline_spline {}

impl minspline_spline {
    #[inline]
    pub(super) fn give(spline: Spline) -> *mut Self {
        block::give(spline.into_words())
    }

    #[inline]
    pub(super) unsafe fn take(handle: *mut Self) -> Option<Spline> {
        // SAFETY: the caller's promise.
        unsafe { block::take(handle) }.map(Spline::from_words)
    }

    #[inline]
    pub(super) unsafe fn borrow<'a>(
        name: &'static str,
        handle: *const Self,
    ) -> Result<&'a SplineRef> {
        // SAFETY: the caller's promise.
        unsafe { block::borrow(name, handle) }.map(SplineRef::wrap_ref)
    }

    /// Sets `*out` to the spline that `make` returns, or to null if it fails.
    pub(super) unsafe fn create(
        out: *mut *mut Self,
        make: impl FnOnce() -> Result<Spline>,
    ) -> Result<()> {
        // SAFETY: the caller's promise.
        let out = unsafe { place("out", out) }?;
        *out = ptr::null_mut();
        *out = Self::give(make()?);
        Ok(())
    }
}

/// Frees a spline. It accepts null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_free(spline: *mut minspline_spline) {
    drop(unsafe { minspline_spline::take(spline) });
}

/// A copy, to be freed on its own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_copy(
    spline: *const minspline_spline,
    out: *mut *mut minspline_spline,
) -> c_int {
    status_of(|| unsafe {
        minspline_spline::create(out, || minspline_spline::borrow("spline", spline)?.to_spline())
    })
}

/// The number of pieces; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_piece_count(spline: *const minspline_spline) -> size_t {
    unsafe { minspline_spline::borrow("spline", spline) }.map_or(0, SplineRef::piece_count)
}

/// The coefficients in each piece: 4 for a cubic. It is 0 for null, and for pieces that are not
/// polynomials.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_order(spline: *const minspline_spline) -> c_int {
    unsafe { minspline_spline::borrow("spline", spline) }.map_or(0, SplineRef::order) as c_int
}

/// The first and the last break.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_domain(
    spline: *const minspline_spline,
    first_out: *mut f64,
    last_out: *mut f64,
) -> c_int {
    status_of(|| unsafe {
        let [first, last] = minspline_spline::borrow("spline", spline)?.domain();
        *place("first_out", first_out)? = first;
        *place("last_out", last_out)? = last;
        Ok(())
    })
}

/// Writes the pieces + 1 `breaks` alone. Unlike `minspline_to_pp`, it takes pieces of any form.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_breaks(
    spline: *const minspline_spline,
    breaks: *mut f64,
) -> c_int {
    status_of(|| unsafe {
        copy_out("breaks", minspline_spline::borrow("spline", spline)?.breaks(), breaks)
    })
}

/// Writes the pieces + 1 `breaks` and the order * pieces `coefficients`, where
/// `coefficients[order * i + j]` is the j-th derivative at `breaks[i]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_to_pp(
    spline: *const minspline_spline,
    breaks: *mut f64,
    coefficients: *mut f64,
) -> c_int {
    status_of(|| unsafe {
        let spline = minspline_spline::borrow("spline", spline)?;
        copy_out("coefficients", spline.coefficients()?, coefficients)?;
        copy_out("breaks", spline.breaks(), breaks)
    })
}

unsafe fn copy_out(name: &'static str, values: &[f64], target: *mut f64) -> Result<()> {
    // SAFETY: the caller's promise.
    unsafe { output(name, target, values.len()) }.map(|target| target.copy_from_slice(values))
}

/// The spline with these pieces, laid out as for `minspline_to_pp`. It need not be continuous.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_from_pp(
    pieces: size_t,
    order: c_int,
    breaks: *const f64,
    coefficients: *const f64,
    out: *mut *mut minspline_spline,
) -> c_int {
    unsafe { minspline_import_pp(pieces, order, breaks, coefficients, out, ptr::null_mut()) }
}

/// `minspline_from_pp` with a report, which names the place of a fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_import_pp(
    pieces: size_t,
    order: c_int,
    breaks: *const f64,
    coefficients: *const f64,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    let import = || {
        let order = require_order(order.into())?;
        let breaks = unsafe { input("breaks", breaks, pieces.saturating_add(1)) }?;
        let coefficients =
            unsafe { input("coefficients", coefficients, pieces.saturating_mul(order)) }?;
        Spline::from_pp(order, breaks, coefficients)
    };
    unsafe { reporting(report, |_, _| minspline_spline::create(out, import)) }
}

//! The natural and the shape fit, and the frame that all fits share.

use std::ptr;

use libc::{c_int, size_t};

use super::guard::Host;
use super::options::minspline_options;
use super::pointers::{input, place, write_up_to};
use super::report::{Reporter, minspline_report, reporting};
use super::spline::minspline_spline;
use crate::{Fit, Options, Report, Result, fit};

/// The arguments that end every fit.
pub(super) struct Tail {
    pub options: *const minspline_options,
    pub out: *mut *mut minspline_spline,
    pub report: *mut minspline_report,
}

impl Tail {
    /// Runs a fit through this many points, and hands the caller its spline and report.
    #[inline]
    pub unsafe fn fit(
        self,
        points: usize,
        method: impl FnOnce(&Options, &Host) -> Result<Fit>,
    ) -> c_int {
        // SAFETY: the caller's promises.
        unsafe {
            let out = place("out", self.out).map(|out| {
                *out = ptr::null_mut();
                out
            });
            reporting(self.report, |reporter, host| {
                let (out, options) = (out?, minspline_options::read(self.options)?);
                let Fit { spline, report } = method(&options.for_points(points)?, host)?;
                deliver(&report, &options, reporter);
                *out = minspline_spline::give(spline);
                Ok(())
            })
        }
    }

    /// The same for a method that takes `n` abscissae and ordinates.
    #[inline]
    pub unsafe fn fit_points(
        self,
        n: usize,
        t: *const f64,
        y: *const f64,
        method: impl FnOnce(&[f64], &[f64], &Options) -> Result<Fit>,
    ) -> c_int {
        // SAFETY: the caller's promises.
        unsafe { self.fit(n, |options, _| method(input("t", t, n)?, input("y", y, n)?, options)) }
    }
}

/// Fills the caller's report, and the buffers that its options name.
#[inline]
pub(super) unsafe fn deliver(report: &Report, options: &minspline_options, reporter: &Reporter) {
    reporter.record(report);
    // SAFETY: the caller's promises.
    unsafe {
        write_up_to(options.corner_buffer, options.corner_capacity, report.corners.iter().copied());
        write_up_to(
            options.history_buffer,
            options.history_capacity,
            report.history.iter().copied(),
        );
    }
}

/// The natural cubic spline through the `n` points (`t`, `y`), n >= 2: the interpolant of least
/// bending energy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_natural(
    n: size_t,
    t: *const f64,
    y: *const f64,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe { Tail { options, out, report }.fit_points(n, t, y, fit::natural) }
}

/// The shape-preserving spline: the interpolant of least bending energy that is convex where the
/// data are convex, concave where they are concave, and straight through collinear points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_shape(
    n: size_t,
    t: *const f64,
    y: *const f64,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe { Tail { options, out, report }.fit_points(n, t, y, fit::shape) }
}

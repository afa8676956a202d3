//! The workspace handle, and refitting one curve with it.

use libc::{c_int, size_t};

use super::fit::deliver;
use super::options::minspline_options;
use super::pointers::{input, place};
use super::report::{minspline_report, reporting};
use super::spline::minspline_spline;
use crate::fit::Workspace;
use crate::fit::shape::Method;
use crate::samples::Samples;
use crate::{Fit, Report, Result, Spline, memory};

/// The memory that the natural and the shape fit work in. One thread uses it at a time.
pub struct minspline_workspace {
    pub(super) workspace: Workspace,
    /// A handle has no room for its report, whose lists are used again too.
    report: Report,
}

/// Makes an empty workspace.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_workspace_new(out: *mut *mut minspline_workspace) -> c_int {
    super::guard::status_of(|| {
        let out = unsafe { place("out", out) }?;
        *out = std::ptr::null_mut();
        *out = Box::into_raw(memory::boxed(minspline_workspace {
            workspace: Workspace::new(),
            report: Report::default(),
        })?)
        .cast();
        Ok(())
    })
}

/// Frees a workspace. It accepts null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_workspace_free(workspace: *mut minspline_workspace) {
    if !workspace.is_null() {
        drop(unsafe { Box::from_raw(workspace.cast::<[minspline_workspace; 1]>()) });
    }
}

/// Lets `write` work on the spline behind a handle, which may be null, as part of a fit.
#[inline]
pub(super) unsafe fn with_handle(
    handle: &mut *mut minspline_spline,
    report: &mut Report,
    write: impl FnOnce(&mut Fit) -> Result<()>,
) -> Result<()> {
    // SAFETY: the caller's promise. The handle is null while the fit owns the block.
    let spline = unsafe { minspline_spline::take(std::mem::take(handle)) };
    let mut fit =
        Fit { spline: spline.unwrap_or(Spline::unallocated()), report: std::mem::take(report) };
    let outcome = write(&mut fit);
    if fit.spline.is_allocated() {
        *handle = minspline_spline::give(fit.spline);
    }
    *report = fit.report;
    outcome
}

/// The arguments that end every refit.
struct Refit {
    options: *const minspline_options,
    workspace: *mut minspline_workspace,
    spline: *mut *mut minspline_spline,
    report: *mut minspline_report,
}

impl Refit {
    unsafe fn run(self, method: Method, n: usize, t: *const f64, y: *const f64) -> c_int {
        // SAFETY: the caller's promises.
        unsafe {
            reporting(self.report, |reporter, _| {
                let minspline_workspace { workspace, report } = place("workspace", self.workspace)?;
                let (handle, c_options) =
                    (place("spline_out", self.spline)?, minspline_options::read(self.options)?);
                let (samples, options) = (
                    Samples { t: input("t", t, n)?, y: input("y", y, n)? },
                    c_options.for_points(n)?,
                );
                with_handle(handle, report, |fit| workspace.refit(method, fit, samples, &options))?;
                deliver(report, &c_options, reporter);
                Ok(())
            })
        }
    }
}

/// `minspline_fit_natural` in memory that is used again, so that the steady state allocates nothing.
/// `*spline_out` is null or an earlier spline, which success replaces and failure leaves as it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_refit_natural(
    n: size_t,
    t: *const f64,
    y: *const f64,
    options: *const minspline_options,
    workspace: *mut minspline_workspace,
    spline_out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        Refit { options, workspace, spline: spline_out, report }.run(Method::Natural, n, t, y)
    }
}

/// The same for `minspline_fit_shape`. The option `warm_start` starts from the last solution.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_refit_shape(
    n: size_t,
    t: *const f64,
    y: *const f64,
    options: *const minspline_options,
    workspace: *mut minspline_workspace,
    spline_out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe { Refit { options, workspace, spline: spline_out, report }.run(Method::Shape, n, t, y) }
}

//! Many curves or linear systems in one call.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use libc::{c_int, size_t};

use super::evaluate::outside_from;
use super::options::minspline_options;
use super::pointers::{input, not_negative, output};
use super::report::{Reporter, minspline_report, reporting};
use super::spline::{minspline_free, minspline_spline};
use super::strided::minspline_strides;
use super::workspace::{minspline_workspace, with_handle};
use crate::batch::{self, Failures, Slots};
use crate::fit::Workspace;
use crate::fit::shape::Method;
use crate::{Fit, Report, Result, Status};

/// Runs a batch of `count` items, and gives each its status. The report tells of the first failure.
unsafe fn run_batch(
    (item, count): (&'static str, usize),
    statuses: *mut c_int,
    report: *mut minspline_report,
    body: impl FnOnce(&Reporter) -> Result<Failures>,
) -> c_int {
    // SAFETY: the caller's promises.
    unsafe {
        reporting(report, |reporter, _| {
            let statuses =
                output("statuses", statuses, if statuses.is_null() { 0 } else { count })?;
            let failures =
                body(reporter).inspect_err(|error| statuses.fill(error.status() as c_int))?;
            statuses.fill(Status::Ok as c_int);
            for (index, error) in &failures {
                if let Some(status) = statuses.get_mut(*index) {
                    *status = error.status() as c_int;
                }
            }
            failures
                .first()
                .map_or(Ok(()), |&(index, error)| Err(reporter.blame(item, index, error)))
        })
    }
}

/// The caller's handles for a run of curves, and the worst that any curve of the batch reports.
struct Handles<'a> {
    splines: &'a mut [*mut minspline_spline],
    worst: &'a Worst,
}

// SAFETY: each handle is owned, and so by the one thread that has this run.
unsafe impl Send for Handles<'_> {}

#[derive(Default)]
struct Worst {
    iterations: AtomicUsize,
    /// 2 less the smoothness.
    roughness: AtomicUsize,
}

impl Slots for Handles<'_> {
    fn take_front(&mut self, count: usize) -> Self {
        Self { splines: self.splines.split_off_mut(..count).unwrap_or_default(), worst: self.worst }
    }

    fn overwrite(
        &mut self,
        index: usize,
        report: &mut Report,
        write: impl FnOnce(&mut Fit) -> Result<()>,
    ) -> Result<()> {
        let handle = &mut self.splines[index];
        // SAFETY: the caller's promise.
        unsafe {
            with_handle(handle, report, write)
                .inspect_err(|_| minspline_free(std::mem::take(handle)))
        }?;
        for (worst, value) in [
            (&self.worst.iterations, report.iterations),
            (&self.worst.roughness, 2 - report.smoothness),
        ] {
            if value > worst.load(Relaxed) {
                worst.fetch_max(value, Relaxed);
            }
        }
        Ok(())
    }
}

/// The arguments of a batch fit.
struct BatchFit {
    shape: [usize; 2],
    t: (*const f64, minspline_strides),
    y: (*const f64, minspline_strides),
    options: *const minspline_options,
    workspace: *mut minspline_workspace,
    splines: *mut *mut minspline_spline,
}

impl BatchFit {
    unsafe fn run(
        self,
        method: Method,
        statuses: *mut c_int,
        report: *mut minspline_report,
    ) -> c_int {
        let Self { shape, t, y, .. } = self;
        // SAFETY: the caller's promises.
        unsafe {
            run_batch(("curve", shape[0]), statuses, report, |reporter| {
                let points = [t.1.input("t", t.0, shape)?, y.1.input("y", y.0, shape)?];
                let options = minspline_options::read(self.options)?.for_points(shape[1])?;
                let (mut own, worst) = (Workspace::new(), Worst::default());
                let workspace =
                    self.workspace.as_mut().map_or(&mut own, |given| &mut given.workspace);
                let handles =
                    Handles { splines: output("splines", self.splines, shape[0])?, worst: &worst };
                let failures = batch::refit_slots(method, workspace, handles, points, &options)?;
                let (iterations, roughness) =
                    (worst.iterations.into_inner(), worst.roughness.into_inner());
                reporter.record(&Report {
                    iterations,
                    smoothness: 2 - roughness,
                    ..Report::default()
                });
                Ok(failures)
            })
        }
    }
}

/// The natural spline through each of `curves` sets of `n` points.
///
/// Each of `splines` is null or an earlier spline, whose memory is used again; with a `workspace`,
/// which may be null, the steady state on one thread allocates nothing. A curve that fails gets a
/// null spline and its own entry in `statuses`, which may be null, and spoils no other. The call
/// returns the status of the first, and the report describes it. On success the report has the most
/// iterations and the least smoothness of any curve.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_natural_batch(
    curves: size_t,
    n: size_t,
    t: *const f64,
    t_strides: minspline_strides,
    y: *const f64,
    y_strides: minspline_strides,
    options: *const minspline_options,
    workspace: *mut minspline_workspace,
    splines: *mut *mut minspline_spline,
    statuses: *mut c_int,
    report: *mut minspline_report,
) -> c_int {
    let batch = BatchFit {
        shape: [curves, n],
        t: (t, t_strides),
        y: (y, y_strides),
        options,
        workspace,
        splines,
    };
    unsafe { batch.run(Method::Natural, statuses, report) }
}

/// The same for the shape-preserving spline.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_shape_batch(
    curves: size_t,
    n: size_t,
    t: *const f64,
    t_strides: minspline_strides,
    y: *const f64,
    y_strides: minspline_strides,
    options: *const minspline_options,
    workspace: *mut minspline_workspace,
    splines: *mut *mut minspline_spline,
    statuses: *mut c_int,
    report: *mut minspline_report,
) -> c_int {
    let batch = BatchFit {
        shape: [curves, n],
        t: (t, t_strides),
        y: (y, y_strides),
        options,
        workspace,
        splines,
    };
    unsafe { batch.run(Method::Shape, statuses, report) }
}

/// Splines that threads may read.
struct Shared<'a>(&'a [*mut minspline_spline]);

// SAFETY: a spline never changes.
unsafe impl Sync for Shared<'_> {}

/// `minspline_eval_outside` for each of `curves` splines, at `m` points each, on up to `threads`
/// threads. A null spline gives NaN. Failures are told as for `minspline_fit_natural_batch`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_eval_batch(
    curves: size_t,
    splines: *const *mut minspline_spline,
    derivative: c_int,
    outside: c_int,
    m: size_t,
    x: *const f64,
    x_strides: minspline_strides,
    values: *mut f64,
    value_strides: minspline_strides,
    threads: c_int,
    statuses: *mut c_int,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        run_batch(("curve", curves), statuses, report, |_| {
            let (derivative, outside) =
                (not_negative("derivative", derivative)?, outside_from(outside)?);
            let shared = &Shared(input("splines", splines, curves)?);
            let evaluator = move |i: usize| {
                let Shared(splines) = shared;
                Ok(minspline_spline::borrow("spline", splines[i])?
                    .evaluator(derivative)
                    .outside(outside))
            };
            let (x, values) = (
                x_strides.input("x", x, [curves, m])?,
                value_strides.output("values", values, [curves, m])?,
            );
            batch::evaluate_each(evaluator, x, values, not_negative("threads", threads)?)
        })
    }
}

/// Solves `systems` tridiagonal systems of `n` equations each, on up to `threads` threads, as in the
/// line sweeps of an ADI method. Equation k is
/// `lower[k] x[k-1] + diagonal[k] x[k] + upper[k] x[k+1] = values[k]`; the first of `lower` and the
/// last of `upper` are ignored. Rows are exchanged where stability needs it. The solution replaces
/// `values`, and a system that fails keeps them. Failures are told as for
/// `minspline_fit_natural_batch`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_solve_tridiagonal(
    systems: size_t,
    n: size_t,
    lower: *const f64,
    lower_strides: minspline_strides,
    diagonal: *const f64,
    diagonal_strides: minspline_strides,
    upper: *const f64,
    upper_strides: minspline_strides,
    values: *mut f64,
    value_strides: minspline_strides,
    threads: c_int,
    statuses: *mut c_int,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        run_batch(("system", systems), statuses, report, |_| {
            let matrix = [
                lower_strides.input("lower", lower, [systems, n])?,
                diagonal_strides.input("diagonal", diagonal, [systems, n])?,
                upper_strides.input("upper", upper, [systems, n])?,
            ];
            let values = value_strides.output("values", values, [systems, n])?;
            batch::solve_tridiagonal(matrix, values, not_negative("threads", threads)?)
        })
    }
}

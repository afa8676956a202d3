//! The natural and the shape fit of many curves.

use std::ops::Range;
use std::slice;

use ndarray::{ArrayView1, ArrayView2, ArrayViewMut1};

use super::{Abscissae, FailureLog, Failures, deal_out};
use crate::fit::Workspace;
use crate::fit::shape::{Method, Worker, fit_into, group_size};
use crate::memory::{renew, reserve};
use crate::samples::{Samples, require_length};
use crate::system::in_parallel;
use crate::{Error, Fit, Options, Report, Result};

/// The [natural spline](crate::fit::natural) through each row of `y`.
///
/// # Errors
/// If the shapes of `t` and `y` do not agree, an option is refused, or memory runs out.
pub fn natural(
    t: ArrayView2<f64>,
    y: ArrayView2<f64>,
    options: &Options,
) -> Result<Vec<Result<Fit>>> {
    let mut fits = Vec::new();
    refit_natural(&mut Workspace::new(), &mut fits, t, y, options).map(|()| fits)
}

/// The [shape-preserving spline](crate::fit::shape) through each row of `y`.
///
/// Short curves are solved in groups, so each agrees with its single fit to rounding, and reports
/// the iterations and the residual of its group.
///
/// # Errors
/// As for [`natural`].
pub fn shape(
    t: ArrayView2<f64>,
    y: ArrayView2<f64>,
    options: &Options,
) -> Result<Vec<Result<Fit>>> {
    let mut fits = Vec::new();
    refit_shape(&mut Workspace::new(), &mut fits, t, y, options).map(|()| fits)
}

/// [`natural`] in the memory of earlier fits. On one thread it allocates nothing once that has
/// grown to the size of the data.
///
/// # Errors
/// As for [`natural`].
pub fn refit_natural(
    workspace: &mut Workspace,
    fits: &mut Vec<Result<Fit>>,
    t: ArrayView2<f64>,
    y: ArrayView2<f64>,
    options: &Options,
) -> Result<()> {
    refit(Method::Natural, workspace, fits, [t.reborrow(), y.reborrow()], options)
}

/// [`shape`] in the memory of earlier fits, as for [`refit_natural`].
///
/// # Errors
/// As for [`natural`].
pub fn refit_shape(
    workspace: &mut Workspace,
    fits: &mut Vec<Result<Fit>>,
    t: ArrayView2<f64>,
    y: ArrayView2<f64>,
    options: &Options,
) -> Result<()> {
    refit(Method::Shape, workspace, fits, [t.reborrow(), y.reborrow()], options)
}

fn refit(
    method: Method,
    workspace: &mut Workspace,
    fits: &mut Vec<Result<Fit>>,
    [t, y]: [ArrayView2<f64>; 2],
    options: &Options,
) -> Result<()> {
    let kept = fits.len();
    reserve(fits, y.nrows().saturating_sub(kept))?;
    fits.resize_with(kept.max(y.nrows()), || Err(Error::Internal));
    let outcome = refit_slots(method, workspace, &mut fits[..y.nrows()], [t, y], options);
    fits.truncate(if outcome.is_ok() { y.nrows() } else { kept });
    outcome.map(drop)
}

/// Where the fits of a run of curves go.
pub(crate) trait Slots: Send {
    /// Splits off the first `count`.
    fn take_front(&mut self, count: usize) -> Self;

    /// Lets `write` overwrite one, and leaves no curve there if that fails. `spare` is memory for
    /// slots that keep no report.
    fn overwrite(
        &mut self,
        index: usize,
        spare: &mut Report,
        write: impl FnOnce(&mut Fit) -> Result<()>,
    ) -> Result<()>;
}

impl Slots for &mut [Result<Fit>] {
    fn take_front(&mut self, count: usize) -> Self {
        self.split_off_mut(..count).unwrap_or_default()
    }

    fn overwrite(
        &mut self,
        index: usize,
        _: &mut Report,
        write: impl FnOnce(&mut Fit) -> Result<()>,
    ) -> Result<()> {
        let mut fit =
            std::mem::replace(&mut self[index], Err(Error::Internal)).unwrap_or(Fit::unallocated());
        let outcome = write(&mut fit);
        self[index] = outcome.map(|()| fit);
        outcome
    }
}

/// Fits each row into its slot.
pub(crate) fn refit_slots(
    method: Method,
    workspace: &mut Workspace,
    mut slots: impl Slots,
    [t, y]: [ArrayView2<f64>; 2],
    options: &Options,
) -> Result<Failures> {
    method.validate(options)?;
    require_length("each row of y", y.ncols(), t.ncols())?;
    let t = Abscissae::new("each column of t", t, y.nrows())?;
    // The last curve is no start for the next.
    let options = options.warm_start(false);
    let task = Task {
        method,
        t,
        y,
        options,
        group: group_size(y.ncols(), &options),
        log: FailureLog::default(),
    };
    let runs = deal_out(y.nrows(), y.ncols(), task.group, options.threads);
    let workers = workspace.workers(runs.len())?;
    let parts = runs.zip(workers).map(|(run, worker)| (slots.take_front(run.len()), run, worker));
    in_parallel(parts, |(slots, run, worker)| task.fit_run(run, worker, slots))?;
    Ok(task.log.finish())
}

struct Task<'a> {
    method: Method,
    t: Abscissae<'a>,
    y: ArrayView2<'a, f64>,
    options: Options<'a>,
    group: usize,
    log: FailureLog,
}

impl Task<'_> {
    fn fit_run(&self, run: Range<usize>, worker: &mut Worker, mut slots: impl Slots) -> Result<()> {
        let (mut gathered, mut report) = std::mem::take(&mut worker.for_batches);
        let outcome = run.clone().step_by(self.group).try_for_each(|first| {
            let curves = first..run.end.min(first + self.group);
            let slots = slots.take_front(curves.len());
            self.gather(curves.clone(), &mut gathered)?;
            self.fit_group(curves, &gathered, worker, slots, &mut report)
        });
        worker.for_batches = (gathered, report);
        outcome
    }

    /// Copies each curve's abscissae and then its ordinates.
    fn gather(&self, curves: Range<usize>, gathered: &mut Vec<f64>) -> Result<()> {
        let points = self.y.ncols();
        renew(gathered, points.saturating_mul(2 * curves.len()))?;
        let rows = curves.flat_map(|curve| [self.t.row(curve), self.y.row(curve)]);
        rows.zip(gathered.chunks_exact_mut(points.max(1)))
            .for_each(|(row, copy)| copy_row(row, copy));
        Ok(())
    }

    fn fit_group(
        &self,
        curves: Range<usize>,
        gathered: &[f64],
        worker: &mut Worker,
        mut slots: impl Slots,
        report: &mut Report,
    ) -> Result<()> {
        let (points, Self { method, options, .. }) = (self.y.ncols(), self);
        let samples = |index: usize| {
            let (t, y) = gathered[2 * index * points..][..2 * points].split_at(points);
            Samples { t, y }
        };
        let mut delivered = 0_u64;
        if self.group > 1
            && let Ok(mut group) =
                worker.solve_group(*method, points, (0..curves.len()).map(samples), options)
        {
            delivered = group.members();
            for index in crate::simd::set_bits(delivered) {
                let write = |fit: &mut Fit| group.deliver(index, samples(index), options, fit);
                self.log.note(curves.start + index, slots.overwrite(index, report, write))?;
            }
        }
        for index in (0..curves.len()).filter(|index| delivered >> index & 1 == 0) {
            let write = |fit: &mut Fit| {
                fit_into(slice::from_mut(worker), *method, samples(index), options, fit)
            };
            self.log.note(curves.start + index, slots.overwrite(index, report, write))?;
        }
        Ok(())
    }
}

#[inline]
fn copy_row(row: ArrayView1<f64>, copy: &mut [f64]) {
    match row.as_slice() {
        Some(row) => copy.copy_from_slice(row),
        None => ArrayViewMut1::from(copy).assign(&row),
    }
}

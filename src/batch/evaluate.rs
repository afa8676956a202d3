//! Many splines, each at many points.

use ndarray::{ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2, Axis, s};

use super::{Abscissae, FailureLog, Failures, deal_out};
use crate::samples::require_length;
use crate::system::in_parallel;
use crate::{Evaluator, Fit, Outside, Result};

/// Fills each row of `values` with a derivative of that row's fit, at that row of `x`. A point
/// that fails gets NaN, and so does every point of a fit that failed.
///
/// ```
/// use minspline::ndarray::{Array2, array};
/// use minspline::{Options, Outside, batch};
///
/// let (t, y) = (array![[0.0, 2.0]], array![[0.0, 4.0], [1.0, 0.0]]);
/// let fits = batch::natural(t.view(), y.view(), &Options::new())?;
/// let (x, mut values) = (array![[1.0, 2.0]], Array2::zeros((2, 2)));
/// let failures = batch::evaluate(&fits, 0, Outside::Error, x.view(), values.view_mut(), 1)?;
/// assert!(failures.is_empty() && values == array![[2.0, 4.0], [0.5, 0.0]]);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// If the shapes do not agree.
pub fn evaluate(
    fits: &[Result<Fit>],
    derivative: usize,
    outside: Outside,
    x: ArrayView2<f64>,
    values: ArrayViewMut2<f64>,
    threads: usize,
) -> Result<Failures> {
    require_length("each column of values", values.nrows(), fits.len())?;
    let evaluator = |row: usize| match &fits[row] {
        Ok(fit) => Ok(fit.spline.evaluator(derivative).outside(outside)),
        Err(error) => Err(*error),
    };
    evaluate_each(evaluator, x, values, threads)
}

pub(crate) fn evaluate_each<'a>(
    evaluator: impl Fn(usize) -> Result<Evaluator<'a>> + Sync,
    x: ArrayView2<f64>,
    values: ArrayViewMut2<f64>,
    threads: usize,
) -> Result<Failures> {
    require_length("each row of values", values.ncols(), x.ncols())?;
    let (x, log) = (Abscissae::new("each column of x", x, values.nrows())?, FailureLog::default());
    let runs = deal_out(values.nrows(), values.ncols(), 1, threads);
    in_parallel(super::split_rows(values, runs), |(run, mut values)| {
        run.zip(values.axis_iter_mut(Axis(0))).try_for_each(|(row, mut values)| {
            let outcome = match evaluator(row) {
                Ok(evaluator) => fill_row(&evaluator, x.row(row), values),
                Err(error) => {
                    values.fill(f64::NAN);
                    Err(error)
                }
            };
            log.note(row, outcome)
        })
    })?;
    Ok(log.finish())
}

fn fill_row(
    evaluator: &Evaluator,
    x: ArrayView1<f64>,
    mut values: ArrayViewMut1<f64>,
) -> Result<()> {
    const CHUNK: usize = 64;
    if let (Some(x), Some(values)) = (x.as_slice(), values.as_slice_mut()) {
        return evaluator.fill(x, values);
    }
    let (mut points, mut results, mut outcome) = ([0.0; CHUNK], [0.0; CHUNK], Ok(()));
    for first in (0..x.len()).step_by(CHUNK) {
        let count = CHUNK.min(x.len() - first);
        let (points, results) = (&mut points[..count], &mut results[..count]);
        ArrayViewMut1::from(&mut *points).assign(&x.slice(s![first..first + count]));
        outcome = outcome.and(evaluator.fill_from(first, points, results));
        values.slice_mut(s![first..first + count]).assign(&ArrayView1::from(&*results));
    }
    outcome
}

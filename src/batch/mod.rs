//! Many curves, or many linear systems, in one call.
//!
//! Each is a row of an [`ndarray`] view, with any strides: pass `array.t()` for columns. Where
//! abscissae have a single row, all share it. One that fails spoils no other, and the results have
//! the same bits for any number of threads.
//!
//! ```
//! use minspline::ndarray::array;
//! use minspline::{Options, Status, batch};
//!
//! let t = array![[0.0, 1.0, 2.0]];
//! let y = array![[0.0, 1.0, 4.0], [0.0, f64::NAN, 1.0]];
//! let fits = batch::shape(t.view(), y.view(), &Options::new())?;
//! assert_eq!(fits[0].as_ref().unwrap().spline.value(1.0)?, 1.0);
//! assert_eq!(fits[1].as_ref().unwrap_err().status(), Status::NotFinite);
//! # Ok::<(), minspline::Error>(())
//! ```

mod evaluate;
mod fit;
mod tiles;
mod tridiagonal;

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

pub use evaluate::evaluate;
pub(crate) use evaluate::evaluate_each;
pub(crate) use fit::{Slots, refit_slots};
pub use fit::{natural, refit_natural, refit_shape, shape};
use ndarray::{ArrayView1, ArrayView2, ArrayViewMut2, Axis};
pub use tridiagonal::solve_tridiagonal;

use crate::memory::Grow;
use crate::samples::require_length;
use crate::{Error, Result};

/// The rows that failed and why, in increasing order.
pub type Failures = Vec<(usize, Error)>;

/// Gathers failures from any thread.
#[derive(Default)]
struct FailureLog(Mutex<Failures>);

impl FailureLog {
    #[inline]
    fn note(&self, row: usize, outcome: Result<()>) -> Result<()> {
        outcome.or_else(|error| {
            self.0.lock().unwrap_or_else(PoisonError::into_inner).try_push((row, error))
        })
    }

    fn finish(self) -> Failures {
        let mut failures = self.0.into_inner().unwrap_or_else(PoisonError::into_inner);
        failures.sort_unstable_by_key(|&(row, _)| row);
        failures
    }
}

/// Runs of rows for at most `threads` threads. Each starts at a multiple of `group`.
fn deal_out(
    rows: usize,
    row_length: usize,
    group: usize,
    threads: usize,
) -> impl ExactSizeIterator<Item = Range<usize>> {
    /// Less work than this does not pay for starting a thread.
    const LEAST_ELEMENTS: usize = 8192;
    let groups = rows.div_ceil(group);
    let threads = threads.min(groups).min(rows.saturating_mul(row_length) / LEAST_ELEMENTS).max(1);
    let start = move |thread: usize| {
        rows.min((groups / threads * thread + thread.min(groups % threads)) * group)
    };
    (0..threads).map(move |thread| start(thread)..start(thread + 1))
}

/// Abscissae of their own for each row, or one set for all.
#[derive(Clone, Copy)]
struct Abscissae<'a>(ArrayView2<'a, f64>);

impl<'a> Abscissae<'a> {
    fn new(name: &'static str, view: ArrayView2<'a, f64>, rows: usize) -> Result<Self> {
        require_length(name, if view.nrows() == 1 { rows } else { view.nrows() }, rows)?;
        Ok(Self(view))
    }

    #[inline]
    fn row(self, row: usize) -> ArrayView1<'a, f64> {
        self.0.index_axis_move(Axis(0), row.min(self.0.nrows() - 1))
    }
}

/// Each run of rows with its part of the array.
fn split_rows<'a>(
    array: ArrayViewMut2<'a, f64>,
    runs: impl ExactSizeIterator<Item = Range<usize>>,
) -> impl ExactSizeIterator<Item = (Range<usize>, ArrayViewMut2<'a, f64>)> {
    let mut rest = Some(array);
    runs.map(move |run| {
        let (part, after) = rest.take().expect("it is put back below").split_at(Axis(0), run.len());
        rest = Some(after);
        (run, part)
    })
}

//! Memory that one fit after another can use.

use std::slice;

use super::sections::useful_threads;
use super::worker::{Method, Worker, fit_into};
use crate::memory::reserve;
use crate::samples::Samples;
use crate::{Fit, Options, Result};

/// The memory that the natural and the shape fit work in. Refitting with one allocates nothing,
/// once it and the spline have grown to the size of the data.
///
/// ```
/// use minspline::{Options, fit};
///
/// let (t, options) = ([0.0, 1.0, 2.0, 3.0], Options::new().warm_start(true));
/// let mut workspace = fit::Workspace::new();
/// let mut fit = fit::shape(&t, &[0.0; 4], &options)?;
/// for step in 1..=10 {
///     let y = t.map(|t| t * t * f64::from(step));
///     workspace.refit_shape(&mut fit, &t, &y, &options)?;
/// }
/// assert_eq!(fit.spline.value(2.0)?, 40.0);
/// # Ok::<(), minspline::Error>(())
/// ```
#[derive(Default)]
pub struct Workspace {
    /// Kept apart from the team, so that a fit on one thread need not allocate it.
    solo: Worker,
    team: Vec<Worker>,
    /// A new curve is built here and then exchanged, so that a failure leaves the old one whole.
    spare: Option<Fit>,
}

impl Workspace {
    /// An empty workspace.
    pub fn new() -> Self {
        Self::default()
    }

    /// Replaces `fit` by the [`natural`](super::natural) spline of new data.
    ///
    /// # Errors
    /// As for that function. `fit` is then unchanged.
    pub fn refit_natural(
        &mut self,
        fit: &mut Fit,
        t: &[f64],
        y: &[f64],
        options: &Options,
    ) -> Result<()> {
        self.refit(Method::Natural, fit, Samples { t, y }, options)
    }

    /// Replaces `fit` by the [`shape`](super::shape)-preserving spline of new data.
    ///
    /// # Errors
    /// As for that function. `fit` is then unchanged.
    pub fn refit_shape(
        &mut self,
        fit: &mut Fit,
        t: &[f64],
        y: &[f64],
        options: &Options,
    ) -> Result<()> {
        self.refit(Method::Shape, fit, Samples { t, y }, options)
    }

    pub(crate) fn refit(
        &mut self,
        method: Method,
        fit: &mut Fit,
        samples: Samples,
        options: &Options,
    ) -> Result<()> {
        let mut spare = self.spare.take().unwrap_or(Fit::unallocated());
        let outcome = self.overwrite(method, &mut spare, samples, options);
        if outcome.is_ok() {
            std::mem::swap(fit, &mut spare);
        }
        self.spare = Some(spare);
        outcome
    }

    /// After a failure, `fit` holds rubbish.
    #[inline]
    pub(crate) fn overwrite(
        &mut self,
        method: Method,
        fit: &mut Fit,
        samples: Samples,
        options: &Options,
    ) -> Result<()> {
        method.validate(options)?;
        let workers = self.workers(options.threads.min(useful_threads(samples.len())))?;
        fit_into(workers, method, samples, options, fit)
    }

    /// The memory for this many threads, and at least one.
    #[inline]
    pub(crate) fn workers(&mut self, threads: usize) -> Result<&mut [Worker]> {
        if threads <= 1 {
            return Ok(slice::from_mut(&mut self.solo));
        }
        if let Some(missing) = threads.checked_sub(self.team.len()) {
            reserve(&mut self.team, missing)?;
            self.team.resize_with(threads, Worker::default);
        }
        Ok(&mut self.team[..threads])
    }
}

//! A cubic fit from start to end, in memory that can be used again.

use super::chain::ChainMemory;
use crate::memory::Grow;
use crate::options::Takes;
use crate::samples::{Samples, require_length, require_points};
use crate::spline::Form;
use crate::units::{Units, exponent, largest};
use crate::{Ends, Error, Fit, Iteration, Options, Report, Result, Spline};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    Natural,
    Shape,
}

impl Method {
    pub(crate) fn validate(self, options: &Options) -> Result<()> {
        use Takes::{Bends, EndSlopes, Iteration, Monotone, Periodic};
        match self {
            Self::Natural => options.validate("the natural fit", &[EndSlopes, Periodic]),
            Self::Shape => options
                .validate("the shape fit", &[EndSlopes, Periodic, Bends, Monotone, Iteration]),
        }
    }
}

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
#[derive(Debug)]
pub struct Workspace {
    memory: ChainMemory,
    /// A new curve is built here and then exchanged, so that a failure leaves the old one whole.
    spare: Fit,
    /// The data in working units, if they need them.
    rescaled: Vec<f64>,
}

impl Default for Workspace {
    fn default() -> Self {
        Self::new()
    }
}

/// Whether the data could be fitted in the units that they came in.
#[derive(PartialEq)]
enum Attempt {
    Done,
    NeedsOtherUnits,
}

impl Workspace {
    /// An empty workspace.
    pub fn new() -> Self {
        let spare = Fit { spline: Spline::unallocated(), report: Report::default() };
        Self { memory: ChainMemory::default(), spare, rescaled: Vec::new() }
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
        std::mem::swap(fit, self.fit_spare(Method::Natural, t, y, options)?);
        Ok(())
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
        std::mem::swap(fit, self.fit_spare(Method::Shape, t, y, options)?);
        Ok(())
    }

    pub(crate) fn fit(
        mut self,
        method: Method,
        t: &[f64],
        y: &[f64],
        options: &Options,
    ) -> Result<Fit> {
        self.fit_spare(method, t, y, options)?;
        Ok(self.spare)
    }

    /// Fits into the spare, and lends it out to be read or exchanged.
    pub(crate) fn fit_spare(
        &mut self,
        method: Method,
        t: &[f64],
        y: &[f64],
        options: &Options,
    ) -> Result<&mut Fit> {
        method.validate(options)?;
        require_length("y", y.len(), t.len())?;
        require_points(t.len(), 2)?;
        if options.ends == Ends::Periodic {
            require_periodic(Samples::new(t, y)?, options)?;
        }
        if self.attempt(method, Samples { t, y }, options, false)? == Attempt::NeedsOtherUnits {
            self.fit_rescaled(method, Samples::new(t, y)?, options)?;
        }
        Ok(&mut self.spare)
    }

    fn attempt(
        &mut self,
        method: Method,
        samples: Samples,
        options: &Options,
        is_rescaled: bool,
    ) -> Result<Attempt> {
        let (Fit { spline, report }, points) = (&mut self.spare, samples.len());
        let mut chain = self.memory.unset_chain(points, options.ends == Ends::Periodic)?;
        if !chain.take_differences(samples, options, method == Method::Shape) && !is_rescaled {
            return Ok(Attempt::NeedsOtherUnits);
        }
        if method == Method::Shape {
            chain.classify(options)?;
        }
        report.history.clear();
        let progress = match options.iteration {
            Iteration::Automatic => chain.solve(options)?,
            iteration => chain.solve_plainly(iteration, &mut report.history)?,
        };
        let survey = chain.survey(options.vector_path, samples.t, 0..chain.block_count())?;
        spline.reshape(Form::Polynomial, survey.pieces, 4)?;
        let (breaks, rows) = spline.parts_mut();
        breaks[survey.pieces] = samples.t[points - 1];
        let (all, rows) = (0..chain.block_count(), rows.as_chunks_mut().0);
        chain.write_pieces(options.vector_path, samples, all, breaks, rows)?;
        spline.seal(samples.y[points - 1]);

        report.corners.clear();
        report.corners.try_extend(chain.corners)?;
        report.smoothness = if report.corners.is_empty() {
            2 - usize::from(survey.second_derivative_jumps)
        } else {
            0
        };
        (report.iterations, report.residual) = (progress.passes, progress.residual);
        (report.norm, report.dual_bound) = (survey.norm, None);
        Ok(Attempt::Done)
    }

    #[cold]
    fn fit_rescaled(&mut self, method: Method, samples: Samples, options: &Options) -> Result<()> {
        let units = roomy_units(samples, options);
        let mut rescaled = std::mem::take(&mut self.rescaled);
        let outcome = units.samples(samples, &mut rescaled).and_then(|working| {
            self.attempt(method, working, &units.options(options), true)
                .map_err(|error| units.error_to_caller(error))
        });
        self.rescaled = rescaled;
        outcome?;
        let Fit { spline, report } = &mut self.spare;
        report.norm = units.norm_to_caller(2, 2.0, report.norm);
        report.history.iter_mut().for_each(|residual| *residual = units.to_caller(1, *residual));
        units.restore(spline, Some(samples))
    }
}

fn require_periodic(Samples { y, .. }: Samples, options: &Options) -> Result<()> {
    let (index, first, last) = (y.len() - 1, y[0], y[y.len() - 1]);
    let tolerance = options.tolerance.y_absolute + options.tolerance.y_relative * first.abs();
    if (last - first).abs() <= 2.0 * tolerance + 8.0 * f64::EPSILON * largest(y) {
        Ok(())
    } else {
        Err(Error::NotPeriodic { index, first, last })
    }
}

/// Units that put the largest value or derivative of the curve well below overflow, and no
/// lower, so that small features far from it keep their digits.
fn roomy_units(Samples { t, y }: Samples, options: &Options) -> Units {
    const HEADROOM: i32 = 700;
    let unit_t = Units::of(t, y).t;
    let width = |i: usize| match t[i + 1] - t[i] {
        f64::INFINITY => f64::MAX_EXP - unit_t,
        width => exponent(width) - unit_t,
    };
    let with_derivatives = |height: i32, i: usize| height + (-3 * width(i)).max(0);
    let heights = (0..t.len() - 1).map(|i| (y[i].abs().max(y[i + 1].abs()), 0, i));
    let ends = options.end_slopes().into_iter().zip([0, t.len() - 2]);
    let rises = ends.map(|(slope, i)| (slope.unwrap_or(0.0), width(i) + unit_t, i));
    let sizes = heights.chain(rises).filter(|&(value, ..)| value != 0.0);
    let top = sizes.map(|(value, power, i)| with_derivatives(exponent(value) + power, i)).max();
    Units { t: unit_t, y: top.unwrap_or(0) - HEADROOM }
}

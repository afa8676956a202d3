//! A cubic fit from start to end, on one thread.

use super::chain::{Chain, ChainMemory};
use super::differences::is_moderate;
use super::newton::Progress;
use super::pieces::{Output, Survey};
use super::sections;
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
    #[inline]
    pub fn validate(self, options: &Options) -> Result<()> {
        use Takes::{Bends, EndSlopes, Iteration, Monotone, Periodic};
        match self {
            Self::Natural => options.validate("the natural fit", &[EndSlopes, Periodic]),
            Self::Shape => options
                .validate("the shape fit", &[EndSlopes, Periodic, Bends, Monotone, Iteration]),
        }
    }
}

/// The memory of one thread.
#[derive(Debug, Default)]
pub(crate) struct Worker {
    pub(super) memory: ChainMemory,
    pub(super) portion: sections::Portion,
    /// The curve and the point of each corner in a group.
    pub(super) corners: Vec<(usize, usize)>,
    /// The points of a group in one array, and a report to write into.
    pub for_batches: (Vec<f64>, Report),
    /// The data in working units, if they need them.
    rescaled: Vec<f64>,
}

/// Whether the data are in units that keep every number in range.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scale {
    Unknown,
    Chosen,
}

/// Overwrites `fit`, which holds rubbish after a failure. The options have been validated.
pub(crate) fn fit_into(
    workers: &mut [Worker],
    method: Method,
    samples: Samples,
    options: &Options,
    fit: &mut Fit,
) -> Result<()> {
    let Samples { t, y } = samples;
    if options.monotone {
        return crate::fit::bounds::monotone_shape(Samples::new(t, y)?, options)
            .map(|it| *fit = it);
    }
    require_length("y", y.len(), t.len())?;
    require_points(t.len(), 2)?;
    if options.ends == Ends::Periodic {
        require_periodic(Samples::new(t, y)?, options)?;
    }
    if attempt(workers, method, samples, options, Scale::Unknown, fit)? {
        return Ok(());
    }
    fit_rescaled(workers, method, Samples::new(t, y)?, options, fit)
}

/// Returns false if the data are invalid or need other units.
fn attempt(
    workers: &mut [Worker],
    method: Method,
    samples: Samples,
    options: &Options,
    scale: Scale,
    fit: &mut Fit,
) -> Result<bool> {
    fit.report.history.clear();
    // Whatever goes wrong in sections, the whole chain mends it or says it better.
    if sections::suit(samples, options)
        && sections::fit(workers, method, samples, options, scale, fit) == Ok(true)
    {
        return Ok(true);
    }
    let mut chain = workers[0].memory.unset_chain(samples.len(), options.ends == Ends::Periodic)?;
    if !is_moderate(chain.set_up(method, samples, options, scale)?) && scale == Scale::Unknown {
        return Ok(false);
    }
    let progress = match options.iteration {
        Iteration::Automatic => chain.solve(options)?,
        iteration => chain.solve_plainly(iteration, &mut fit.report.history)?,
    };
    chain.deliver(samples, options, progress, fit).map(|()| true)
}

impl Chain<'_> {
    /// States the equations. Returns the height of the data, infinite if they are not fit to use.
    #[inline]
    pub(super) fn set_up(
        &mut self,
        method: Method,
        samples: Samples,
        options: &Options,
        scale: Scale,
    ) -> Result<f64> {
        let height = self.fill_columns(samples, options, method == Method::Shape);
        if method == Method::Shape {
            match self.classify(options) {
                Err(_) if scale == Scale::Unknown && !is_moderate(height) => {
                    return Ok(f64::INFINITY);
                }
                outcome => outcome?,
            }
        }
        Ok(height)
    }

    /// Makes the spline and the report of a solved chain.
    #[inline]
    pub(super) fn deliver(
        &mut self,
        samples: Samples,
        options: &Options,
        progress: Progress,
        fit: &mut Fit,
    ) -> Result<()> {
        let (all, path) = (0..self.block_count(), options.vector_path);
        fit.spline.reshape(Form::Polynomial, self.count_pieces(path, samples.t, all.clone()), 4)?;
        let survey = self.write_pieces(path, samples, all, Output::of(&mut fit.spline))?;
        seal(&mut fit.spline, samples);
        fit.report.corners.clear();
        fit.report.corners.try_extend(self.corners)?;
        complete(&mut fit.report, progress, survey);
        Ok(())
    }
}

/// Completes a spline whose pieces are written.
#[inline]
pub(super) fn seal(spline: &mut Spline, Samples { t, y }: Samples) {
    let pieces = spline.piece_count();
    spline.parts_mut().0[pieces] = t[t.len() - 1];
    spline.seal(y[y.len() - 1]);
}

/// Fills in a report whose corners are listed.
pub(super) fn complete(report: &mut Report, progress: Progress, survey: Survey) {
    let without_corners = 2 - usize::from(survey.second_derivative_jumps);
    report.smoothness = if report.corners.is_empty() { without_corners } else { 0 };
    (report.iterations, report.residual) = (progress.passes, progress.residual);
    (report.norm, report.dual_bound) = (survey.norm, None);
}

#[cold]
fn fit_rescaled(
    workers: &mut [Worker],
    method: Method,
    samples: Samples,
    options: &Options,
    fit: &mut Fit,
) -> Result<()> {
    let units = roomy_units(samples, options);
    let mut rescaled = std::mem::take(&mut workers[0].rescaled);
    let outcome = units.samples(samples, &mut rescaled).and_then(|working| {
        require_chords_kept(samples, working)?;
        attempt(workers, method, working, &units.options(options), Scale::Chosen, fit).map_err(
            |error| match error {
                Error::NotConverged { index, .. } if slivers(working).next().is_some() => {
                    Error::Unrepresentable { at: samples.t[index] }
                }
                error => units.error_to_caller(error),
            },
        )
    });
    workers[0].rescaled = rescaled;
    outcome?;
    let Fit { spline, report } = fit;
    report.norm = units.norm_to_caller(2, 2.0, report.norm);
    report.history.iter_mut().for_each(|residual| *residual = units.to_caller(1, *residual));
    units.restore(spline, Some(samples))
}

/// The intervals so much narrower than the rest that no units may have room for every number.
fn slivers(working: Samples) -> impl Iterator<Item = usize> {
    (0..working.len() - 1).filter(move |&i| working.width(i) < 1e-31)
}

/// A rise that underflows is negligible, unless a sliver makes a steep chord of it.
fn require_chords_kept(Samples { t, y }: Samples, working: Samples) -> Result<()> {
    let is_lost = |&i: &usize| y[i] != y[i + 1] && !(working.y[i + 1] - working.y[i]).is_normal();
    slivers(working).find(is_lost).map_or(Ok(()), |i| Err(Error::Unrepresentable { at: t[i] }))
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
    /// Making more room for derivatives would underflow the very values that they come from.
    const DEEPEST: i32 = 1100;
    let unit_t = Units::of(t, y).t;
    let width = |i: usize| match t[i + 1] - t[i] {
        f64::INFINITY => f64::MAX_EXP - unit_t,
        width => exponent(width) - unit_t,
    };
    let with_derivatives = |height: i32, i: usize| height + (-3 * width(i)).clamp(0, DEEPEST);
    let heights = (0..t.len() - 1).map(|i| (y[i].abs().max(y[i + 1].abs()), 0, i));
    let ends = options.end_slopes().into_iter().zip([0, t.len() - 2]);
    let rises = ends.map(|(slope, i)| (slope.unwrap_or(0.0), width(i) + unit_t, i));
    let sizes = heights.chain(rises).filter(|&(value, ..)| value != 0.0);
    let top = sizes.map(|(value, power, i)| with_derivatives(exponent(value) + power, i)).max();
    Units { t: unit_t, y: top.unwrap_or(0) - HEADROOM }
}

//! A long curve in overlapping sections, each solved in cache and on any thread.
//!
//! Within a margin the influence of a section's false end normally dies out to nothing. That is
//! checked at every seam. The sections do not depend on the number of threads, so the bits do not.

use std::ops::Range;

use super::chain::{Chain, ChainMemory};
use super::differences::is_moderate;
use super::interval::{Equation, Share};
use super::newton::Progress;
use super::pieces::{Output, Survey};
use super::worker::{Method, Scale, Worker, complete, seal};
use crate::memory::{Grow, reserve};
use crate::samples::Samples;
use crate::simd::LANES;
use crate::spline::Form;
use crate::system::in_parallel;
use crate::{Ends, Error, Fit, Iteration, Options, Result, Spline};

/// The most intervals that a section owns, and the points that it solves beyond them on either side.
const LENGTH: usize = 2048;
const MARGIN: usize = 64;

/// Fewer sections than this do not pay for starting a thread.
const LEAST_PORTION: usize = 8;

/// What one thread knows of its sections.
#[derive(Debug, Default)]
pub(super) struct Portion {
    sections: Vec<Section>,
    /// Their solutions, kept while the spline is laid out.
    coefficients: Vec<f64>,
    corners: Vec<usize>,
}

#[derive(Clone, Debug, Default)]
struct Section {
    owned: Range<usize>,
    pieces: usize,
    height: f64,
    progress: Progress,
    survey: Survey,
    /// The first point that it owns and the first that it does not, as it solved them.
    edges: [Edge; 2],
}

#[derive(Clone, Copy, Debug, Default)]
struct Edge {
    slope_change: f64,
    coefficient: f64,
    shares: [Share<f64>; 2],
}

#[derive(Clone, Copy)]
struct Problem<'a> {
    method: Method,
    samples: Samples<'a>,
    options: &'a Options<'a>,
    scale: Scale,
}

/// Whether the curve is long, and nothing ties its parts together.
pub(super) fn suit(samples: Samples, options: &Options) -> bool {
    samples.len() > 2 * LENGTH
        && options.ends != Ends::Periodic
        && options.bends.is_none()
        && options.iteration == Iteration::Automatic
        && !options.warm_start
}

/// The threads that a curve of this many points can keep busy.
pub(super) fn useful_threads(points: usize) -> usize {
    (points / (LENGTH * LEAST_PORTION)).max(1)
}

/// Returns whether the sections make up the solution.
pub(super) fn fit(
    workers: &mut [Worker],
    method: Method,
    samples: Samples,
    options: &Options,
    scale: Scale,
    fit: &mut Fit,
) -> Result<bool> {
    let problem = Problem { method, samples, options, scale };
    deal_out(workers, samples.len() - 1)?;
    match &mut *workers {
        [worker] => worker.write_as_solved(problem, &mut fit.spline)?,
        team => write_together(team, problem, &mut fit.spline)?,
    }

    let sections = workers.iter().flat_map(|worker| &worker.portion.sections);
    let (mut height, mut progress, mut survey) = (0.0_f64, Progress::default(), Survey::default());
    for (before, after) in sections.clone().zip(sections.clone().skip(1)) {
        let Some(residual) = seam_residual(&before.edges[1], &after.edges[0]) else {
            return Ok(false);
        };
        progress.residual = progress.residual.max(residual);
    }
    for section in sections {
        height = height.max(section.height);
        progress.merge(section.progress);
        survey.norm = survey.norm.hypot(section.survey.norm);
        survey.second_derivative_jumps |= section.survey.second_derivative_jumps;
    }
    seal(&mut fit.spline, samples);
    fit.report.corners.clear();
    workers.iter().try_for_each(|worker| fit.report.corners.try_extend(&worker.portion.corners))?;
    fit.report.corners.dedup();
    complete(&mut fit.report, progress, survey);
    Ok(scale == Scale::Chosen || is_moderate(height))
}

/// A thread must know where its pieces go, so all are counted before any is written.
fn write_together(team: &mut [Worker], problem: Problem, spline: &mut Spline) -> Result<()> {
    // The natural spline adds no knots, so it need not be solved to be counted.
    if problem.method == Method::Shape {
        in_parallel(team.iter_mut(), |worker| worker.solve_ahead(problem))?;
    }
    let pieces = team.iter().map(|worker| worker.portion.pieces()).sum();
    spline.reshape(Form::Polynomial, pieces, 4)?;
    let mut output = Output::of(spline);
    let parts = team.iter_mut().map(|worker| (output.take(worker.portion.pieces()), worker));
    in_parallel(parts, |(output, worker)| worker.write_portion(problem, output))
}

/// Gives each worker a run of sections, all of about one length, and memory for the longest.
fn deal_out(workers: &mut [Worker], intervals: usize) -> Result<()> {
    let (blocks, threads) = (intervals.div_ceil(LANES), workers.len());
    let count = intervals.div_ceil(LENGTH);
    let start =
        |index: usize| intervals.min((blocks / count * index + index.min(blocks % count)) * LANES);
    for (thread, Worker { portion, memory, .. }) in workers.iter_mut().enumerate() {
        memory.unset_chain(start(1) + 2 * MARGIN, false)?;
        portion.sections.clear();
        portion.coefficients.clear();
        portion.corners.clear();
        let indices = count * thread / threads..count * (thread + 1) / threads;
        reserve(&mut portion.sections, indices.len())?;
        portion.sections.extend(indices.map(|index| {
            let owned = start(index)..start(index + 1);
            Section { pieces: owned.len(), owned, ..Section::default() }
        }));
    }
    Ok(())
}

/// The relative residual where two sections meet, if they agree there.
fn seam_residual(before: &Edge, after: &Edge) -> Option<f64> {
    const AGREEMENT: f64 = 16.0 * Equation::<f64>::SOLVED;
    let equation =
        Equation::new(after.slope_change, after.coefficient, before.shares[0], after.shares[1]);
    let stiffness = before.shares[0].diagonal + after.shares[1].diagonal;
    let gap = (before.coefficient - after.coefficient).abs() * stiffness;
    let residual = equation.relative_residual();
    (residual <= AGREEMENT && gap <= AGREEMENT * equation.size).then_some(residual)
}

impl Portion {
    fn pieces(&self) -> usize {
        self.sections.iter().map(|section| section.pieces).sum()
    }
}

impl Worker {
    /// Alone, a thread lays the spline out for as many pieces as the sections so far suggest.
    fn write_as_solved(&mut self, problem: Problem, spline: &mut Spline) -> Result<()> {
        let Portion { sections, corners, .. } = &mut self.portion;
        let (intervals, mut written) = (problem.samples.len() - 1, 0);
        for section in sections {
            let mut window = section.window(&mut self.memory, problem)?;
            section.solve(&mut window)?;
            let (needed, done) = (written + section.pieces, section.owned.end);
            let knots_to_come = (needed - done) as f64 * (intervals - done) as f64 / done as f64;
            let expected = needed + (intervals - done) + (1.5 * knots_to_come) as usize;
            if written == 0 {
                spline.reshape(Form::Polynomial, expected, 4)?;
            } else if needed > spline.piece_count() {
                spline.resize(expected)?;
            }
            let mut output = Output::of(spline);
            output.take(written);
            section.write(window, output.take(section.pieces), corners)?;
            written = needed;
        }
        spline.resize(written)
    }

    fn solve_ahead(&mut self, problem: Problem) -> Result<()> {
        let Portion { sections, coefficients, .. } = &mut self.portion;
        let points = sections.iter().map(|section| section.owned.len() + 2 * (MARGIN + LANES));
        reserve(coefficients, points.sum())?;
        for section in sections {
            let mut window = section.window(&mut self.memory, problem)?;
            section.solve(&mut window)?;
            coefficients.try_extend(window.chain.coefficients)?;
        }
        Ok(())
    }

    fn write_portion(&mut self, problem: Problem, mut output: Output) -> Result<()> {
        let Portion { sections, coefficients, corners } = &mut self.portion;
        let mut solved = &coefficients[..];
        for section in sections {
            let mut window = section.window(&mut self.memory, problem)?;
            match solved.split_off(..window.chain.coefficients.len()) {
                Some(solution) => window.chain.coefficients.copy_from_slice(solution),
                None => section.solve(&mut window)?,
            }
            section.write(window, output.take(section.pieces), corners)?;
        }
        Ok(())
    }
}

/// A section and its margins, as a curve of its own.
struct Window<'a> {
    chain: Chain<'a>,
    samples: Samples<'a>,
    options: &'a Options<'a>,
    /// The index of its first point in the whole curve.
    start: usize,
    /// The blocks of the chain that the section owns.
    blocks: Range<usize>,
}

impl Section {
    fn window<'a>(
        &mut self,
        memory: &'a mut ChainMemory,
        problem: Problem<'a>,
    ) -> Result<Window<'a>> {
        let Problem { method, samples: Samples { t, y }, options, scale } = problem;
        let (start, end) =
            (self.owned.start.saturating_sub(MARGIN), t.len().min(self.owned.end + MARGIN));
        let samples = Samples { t: &t[start..end], y: &y[start..end] };
        let [left, right] = options.end_slopes();
        let ends = Ends::Slopes(left.filter(|_| start == 0), right.filter(|_| end == t.len()));
        let mut chain = memory.unset_chain(end - start, false)?;
        self.height = chain.set_up(method, samples, &options.ends(ends), scale)?;
        if scale == Scale::Unknown && self.height > 1.0 && !is_moderate(self.height) {
            return Err(Error::Unrepresentable { at: t[start] });
        }
        let last = if end == t.len() { end } else { self.owned.end };
        let blocks = (self.owned.start - start) / LANES..(last - start).div_ceil(LANES);
        Ok(Window { chain, samples, options, start, blocks })
    }

    fn solve(&mut self, Window { chain, samples, options, blocks, .. }: &mut Window) -> Result<()> {
        self.progress = chain.solve(options)?;
        self.pieces = chain.count_pieces(options.vector_path, samples.t, blocks.clone());
        Ok(())
    }

    fn write(&mut self, window: Window, output: Output, corners: &mut Vec<usize>) -> Result<()> {
        let Window { mut chain, samples, options, start, blocks } = window;
        let owned = self.owned.start - start..self.owned.end - start;
        self.edges = [owned.start, owned.end].map(|k| Edge::at(&chain, k));
        chain.corners.retain(|k| owned.contains(k));
        self.survey = chain.write_pieces(options.vector_path, samples, blocks, output)?;
        chain.corners.iter().try_for_each(|k| corners.try_push(start + k))
    }
}

impl Edge {
    fn at(chain: &Chain, k: usize) -> Self {
        let shares =
            [chain.interval(chain.before(k)).shares().0[1], chain.interval(k).shares().0[0]];
        Self { slope_change: chain.slope_changes[k], coefficient: chain.coefficients[k], shares }
    }
}

//! Solving the moment equations for the multipliers.
//!
//! The multipliers for p = 2 come first, and p then moves to its value in stages. Each equation is
//! judged against the size of g under its own B-spline: at a large p the norm is blind to all but
//! the highest peaks. Only the runs of multipliers around unmet equations are worked on, so a hard
//! place costs nothing elsewhere.

use std::ops::Range;

use super::certificate::prove_empty;
use super::equations::Equations;
use super::newton::Newton;
use super::problem::Problem;
use crate::memory::Grow;
use crate::{Error, Result};

/// How the way from p = 2 is travelled.
#[derive(Clone, Copy, PartialEq)]
enum Pace {
    /// In long stages, with the multipliers rescaled before each and swept during it.
    Brisk,
    /// In short stages of Newton steps alone. For k ≥ 3 a cone can squeeze g into narrow spikes,
    /// which any other change of the multipliers may destroy.
    Careful,
}

/// The relative residual that ends a stage, and the one that ends the last.
const LOOSE: f64 = 1e-2;
const TIGHT: f64 = 1e-14;

/// A run reaches this many times k multipliers beyond its unmet equations.
const MARGIN: usize = 4;

/// The rounds of a stage after which Newton's method counts as lagging.
const PATIENCE: usize = 15;

/// A stage fails after this many rounds, and as many more for each multiplier. The extra ones let
/// the ripples of a peak spread along flat data, which they do at about one interval a round.
const MAX_ROUNDS: [usize; 2] = [1500, 4];

/// It also fails after integrating k times this many cells, and as many more for each multiplier.
const MAX_CELLS: [usize; 2] = [1_000_000, 3000];

/// The equations at their solution, and the rounds that it took.
pub(super) fn solve<'a>(problem: &'a Problem<'a>, p: f64) -> Result<(Equations<'a>, usize)> {
    match solve_at(Pace::Brisk, problem, p) {
        Err(Error::NotConverged { .. }) if problem.k > 2 => solve_at(Pace::Careful, problem, p),
        outcome => outcome,
    }
}

fn solve_at<'a>(pace: Pace, problem: &'a Problem<'a>, p: f64) -> Result<(Equations<'a>, usize)> {
    let mut solver = Solver {
        pace,
        equations: Equations::new(problem)?,
        newton: Newton::new(problem)?,
        runs: Vec::new(),
        next_runs: Vec::new(),
        rounds: 0,
    };
    let r = (p - 1.0).recip();
    let stage_ratio: f64 = if pace == Pace::Brisk { 2.0 } else { 1.15 };
    let stages = (r.ln() / stage_ratio.ln()).abs().ceil() as usize;
    for stage in 1..=stages {
        solver.converge(LOOSE)?;
        let next = r.powf(stage as f64 / stages as f64);
        if pace == Pace::Brisk {
            solver.equations.rescale_for(next);
        }
        solver.equations.r = next;
        solver.equations.refresh(&(0..problem.size()));
    }
    solver.converge(LOOSE)?;
    solver.converge(TIGHT)?;
    Ok((solver.equations, solver.rounds))
}

/// The relative residual above which an equation is first solved on its own.
///
/// Where Newton's method lags, sweeps take on more; they converge fast for k = 2. Now and then they
/// take on everything, as a multiplier hundreds of decades from its value can bring Newton's steps
/// to a standstill with only a small residual.
fn left_to_newton(k: usize, round: usize, tolerance: f64) -> f64 {
    match round / PATIENCE {
        0 => 1.0,
        _ if round.is_multiple_of(PATIENCE) => tolerance,
        _ if k == 2 => 0.1,
        _ => 1.0,
    }
}

struct Solver<'a> {
    pace: Pace,
    equations: Equations<'a>,
    newton: Newton,
    runs: Vec<Range<usize>>,
    next_runs: Vec<Range<usize>>,
    rounds: usize,
}

impl Solver<'_> {
    fn converge(&mut self, tolerance: f64) -> Result<()> {
        let problem = self.equations.problem;
        self.runs.clear();
        self.runs.try_push(0..problem.size())?;
        self.newton.forget();
        let allowance =
            |[base, each]: [usize; 2]| problem.size().saturating_mul(each).saturating_add(base);
        let last_cell =
            self.equations.integrals.cells + allowance(MAX_CELLS) as u64 * problem.k as u64;
        for round in 0..allowance(MAX_ROUNDS) {
            self.find_runs(tolerance)?;
            if self.runs.is_empty() {
                return Ok(());
            }
            if self.equations.integrals.cells > last_cell {
                break;
            }
            self.rounds += 1;
            for run in &self.runs {
                if self.equations.r == 1.0 && round % 4 == 3 {
                    prove_empty(&self.equations, run)?;
                }
                if self.pace == Pace::Brisk {
                    let allowed = left_to_newton(problem.k, round, tolerance);
                    self.equations.relax_worst(run, allowed, round % 2 == 1);
                }
                self.newton.step(&mut self.equations, run);
            }
        }
        let (index, residual) = self.equations.worst_residual();
        Err(Error::NotConverged { index, residual, iterations: self.rounds })
    }

    /// Replaces the runs by those around the equations that they have left unmet.
    fn find_runs(&mut self, tolerance: f64) -> Result<()> {
        let problem = self.equations.problem;
        let margin = MARGIN * problem.k;
        let touched = self.runs.iter().flat_map(|run| problem.touching(&problem.support(run)));
        self.next_runs.clear();
        for i in touched.filter(|&i| !self.equations.rows[i].is_met(tolerance)) {
            if !self.equations.rows[i].size.is_finite() {
                return Err(Error::Unrepresentable { at: problem.samples.t[i] });
            }
            let around = i.saturating_sub(margin)..(i + margin + 1).min(problem.size());
            match self.next_runs.last_mut() {
                Some(last) if around.start <= last.end + 2 * problem.k => last.end = around.end,
                _ => self.next_runs.try_push(around)?,
            }
        }
        std::mem::swap(&mut self.runs, &mut self.next_runs);
        Ok(())
    }
}

//! The solver that converges on any data, and the plain iterations that it is made of.
//!
//! The equations are the gradient of a convex function, so sweeps of exact scalar solves converge
//! from any start (Irvine, chapter 3). They also cross in one step the decades that Newton's
//! method would crawl through. Newton's method finishes, for as long as it keeps gaining.

use std::ops::Range;

use super::chain::Chain;
use super::interval::{Equation, Interval, Share};
use super::newton::Progress;
use crate::linalg::tridiagonal;
use crate::memory::Grow;
use crate::{Error, Iteration, Result, root};

const SOLVED: f64 = Equation::<f64>::SOLVED;

/// Newton steps are first trusted once no point is further than this from balance.
const NEWTON_RANGE: f64 = 0.25;

/// Sweeps gain a digit in about eight passes at worst, so this spans all of double precision.
const PASS_LIMIT: usize = 10_000;

/// A bend on this fraction of an interval is far too narrow to draw. A narrower one would only
/// underflow the moments and overflow the coefficients.
const NARROWEST: f64 = 1e-42;

/// How far the equations of a stretch are from solved.
#[derive(Default)]
struct Imbalance {
    /// The largest relative residual, and where it is.
    residual: f64,
    index: usize,
    /// The largest residual as a fraction of its own slope change.
    distance: f64,
    /// The Euclidean norm of the residuals.
    norm: f64,
    /// Whether a step has overflowed.
    is_lost: bool,
}

impl Imbalance {
    fn failure(&self, iterations: usize) -> Error {
        Error::NotConverged { index: self.index, residual: self.residual, iterations }
    }
}

impl Chain<'_> {
    /// Solves the equations at these points, with the other coefficients held fixed.
    pub(super) fn solve_guarded(&mut self, points: Range<usize>) -> Result<Progress> {
        let (mut newton_range, mut passes) = (NEWTON_RANGE, 0);
        loop {
            let imbalance = self.imbalance(points.clone());
            if imbalance.residual <= SOLVED && !imbalance.is_lost {
                return Ok(Progress { passes, residual: imbalance.residual });
            } else if passes == PASS_LIMIT {
                return Err(imbalance.failure(passes));
            } else if imbalance.is_lost {
                self.coefficients[points.clone()].fill(0.0);
                self.close_ring();
            } else if imbalance.distance <= newton_range {
                // A step that gains too little is followed by sweeps, so the steps cannot cycle.
                newton_range = 0.75 * imbalance.distance;
                self.newton_step(points.clone())?;
            } else {
                for k in points.clone().step_by(2).chain(points.clone().skip(1).step_by(2)) {
                    if self.distance(k, &self.equation(k)) > 0.25 * newton_range {
                        self.coefficients[k] = self.balancing_coefficient(k);
                        self.close_ring();
                    }
                }
            }
            passes += 1;
        }
    }

    /// One of the report's iterations, from its start: each coefficient 1, with the sign of its
    /// slope change. Records the norm of the residual after each pass.
    pub(super) fn solve_plainly(
        &mut self,
        iteration: Iteration,
        history: &mut Vec<f64>,
    ) -> Result<Progress> {
        *self.solved_points = 0;
        let all = 0..self.unknowns();
        self.slope_changes[all.end] = f64::NAN;
        for (coefficient, change) in self.coefficients.iter_mut().zip(&*self.slope_changes) {
            *coefficient = if change.is_nan() { 0.0 } else { change.signum() };
        }
        self.close_ring();
        loop {
            match iteration {
                Iteration::Jacobi => self.jacobi_sweep()?,
                Iteration::GaussSeidel => self.gauss_seidel_sweep(),
                Iteration::Newton | Iteration::Automatic => self.newton_step(all.clone())?,
            }
            let imbalance = self.imbalance(all.clone());
            history.try_push(imbalance.norm)?;
            if imbalance.residual <= SOLVED && !imbalance.is_lost {
                return Ok(Progress { passes: history.len(), residual: imbalance.residual });
            } else if history.len() == PASS_LIMIT || imbalance.is_lost {
                return Err(imbalance.failure(history.len()));
            }
        }
    }

    fn jacobi_sweep(&mut self) -> Result<()> {
        let unknowns = self.unknowns();
        self.scratch.scalar.try_resize(unknowns, 0.0)?;
        for k in 0..unknowns {
            self.scratch.scalar[k] = self.balancing_coefficient(k);
        }
        self.coefficients[..unknowns].copy_from_slice(self.scratch.scalar);
        self.close_ring();
        Ok(())
    }

    fn gauss_seidel_sweep(&mut self) {
        for k in 0..self.unknowns() {
            self.coefficients[k] = self.balancing_coefficient(k);
            self.close_ring();
        }
    }

    fn newton_step(&mut self, points: Range<usize>) -> Result<()> {
        let count = points.len();
        self.scratch.scalar.try_resize(4 * count, 0.0)?;
        let mut memory = std::mem::take(self.scratch.scalar);
        let (diagonal, rest) = memory.split_at_mut(count);
        let (coupling, rest) = rest.split_at_mut(count);
        let (step, scratch) = rest.split_at_mut(count);
        for (row, (equation, to_next)) in self.equations(points.clone()).enumerate() {
            (diagonal[row], coupling[row]) = (equation.diagonal, to_next);
            step[row] = equation.residual;
        }
        if self.is_ring {
            tridiagonal::solve_cyclic(diagonal, coupling, step, scratch);
        } else {
            tridiagonal::solve(diagonal, coupling, step);
        }
        self.coefficients[points].iter_mut().zip(step).for_each(|(a, step)| *a += *step);
        self.close_ring();
        *self.scratch.scalar = memory;
        Ok(())
    }

    /// The coefficient that solves the equation at `k`, given its neighbours.
    fn balancing_coefficient(&self, k: usize) -> f64 {
        let [mut before, mut after] = [self.before(k), k].map(|i| self.interval(i));
        let own = self.slope_changes[k].abs() / (before.width + after.width);
        let reach = (own.max(before.ends[0].abs()).max(after.ends[1].abs()) / NARROWEST).min(1e300);
        let excess = |coefficient| {
            (before.ends[1], after.ends[0]) = (coefficient, coefficient);
            let equation = equation_between(self.slope_changes[k], &before, &after);
            let size = equation.size.min(f64::MAX);
            let is_balanced = equation.residual.abs() <= SOLVED / 8.0 * size;
            (if is_balanced { 0.0 } else { -equation.residual }, equation.diagonal)
        };
        root::of_increasing(excess, [-reach, reach], self.coefficients[k])
    }

    pub(super) fn equation(&self, k: usize) -> Equation<f64> {
        equation_between(self.slope_changes[k], &self.interval(self.before(k)), &self.interval(k))
    }

    /// The equations at consecutive points, each with its coupling to the next.
    fn equations(&self, points: Range<usize>) -> impl Iterator<Item = (Equation<f64>, f64)> {
        let (mut last, _) = self.interval(self.before(points.start)).shares();
        points.map(move |k| {
            let (after, coupling) = self.interval(k).shares();
            let before = std::mem::replace(&mut last, after);
            (equation_of(self.slope_changes[k], self.coefficients[k], [before, after]), coupling)
        })
    }

    /// A little of the size is added because moments that cancel can dwarf the slope change.
    fn distance(&self, k: usize, equation: &Equation<f64>) -> f64 {
        equation.residual.abs() / (self.slope_changes[k].abs().max(0.0) + equation.size / 64.0)
    }

    fn imbalance(&self, points: Range<usize>) -> Imbalance {
        let mut total = Imbalance::default();
        for (k, (equation, _)) in points.clone().zip(self.equations(points)) {
            let residual = equation.relative_residual().min(f64::INFINITY);
            total.is_lost |= !(equation.size + equation.residual).is_finite();
            if residual > total.residual {
                (total.residual, total.index) = (residual, k);
            }
            total.distance = total.distance.max(self.distance(k, &equation));
            total.norm += equation.residual * equation.residual;
        }
        Imbalance { norm: total.norm.sqrt(), ..total }
    }
}

fn equation_between(change: f64, before: &Interval<f64>, after: &Interval<f64>) -> Equation<f64> {
    equation_of(change, after.ends[0], [before.shares().0, after.shares().0])
}

/// Counts as solved what a bend near the [`NARROWEST`], at a neighbouring point, leaves over. The
/// shares are those of the two intervals beside the point.
fn equation_of(
    change: f64,
    coefficient: f64,
    [before, after]: [[Share<f64>; 2]; 2],
) -> Equation<f64> {
    let equation = Equation::new(change, coefficient, before[1], after[0]);
    let floor = 10.0 * NARROWEST / SOLVED * (before[0].moment.abs() + after[1].moment.abs());
    Equation { size: equation.size + floor, ..equation }
}

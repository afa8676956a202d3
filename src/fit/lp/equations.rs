//! The moment equations ∫g·Nᵢ = dᵢ, as functions of the multipliers.

use std::ops::Range;

use super::bernstein::{binomials, dot};
use super::integrals::Integrals;
use super::problem::Problem;
use super::wide::{Wide, shifted};
use crate::memory::{collect, filled};
use crate::units::largest;
use crate::{Bend, Result, root};

/// The largest relative residual that rounding may excuse.
const MAX_NOISE: f64 = 1e-7;

/// The state of one equation.
#[derive(Clone, Copy, Default)]
pub(super) struct Row {
    /// The moment asked for, less that of g.
    pub residual: f64,
    /// The moment of |g|.
    pub size: f64,
    /// What rounding the multipliers could do to the residual.
    noise: f64,
    /// A residual this small does not show in the curve.
    pub floor: f64,
}

impl Row {
    pub fn is_met(&self, tolerance: f64) -> bool {
        let excused = tolerance * self.size + self.noise.min(MAX_NOISE * self.size);
        self.residual.abs() <= excused + self.floor && self.size.is_finite()
    }

    fn relative_residual(&self) -> f64 {
        let excess = self.residual.abs() - self.floor;
        if excess <= 0.0 { 0.0 } else { (excess / self.size).min(1.0) }
    }
}

/// Multipliers, with the integrals and residuals that go with them.
pub(super) struct Equations<'a> {
    pub problem: &'a Problem<'a>,
    /// 1/(p − 1), the power of s that gives g.
    pub r: f64,
    pub multipliers: Vec<Wide>,
    pub integrals: Integrals,
    pub rows: Vec<Row>,
}

impl<'a> Equations<'a> {
    /// The equations for p = 2. Each multiplier starts at the mean of g under its B-spline, unless
    /// the shape fit's solver can give it.
    pub fn new(problem: &'a Problem<'a>) -> Result<Self> {
        let (k, t, all) = (problem.k, problem.samples.t, 0..problem.size());
        let span = |i: usize| t[i + k] - t[i];
        let mean = |i: usize| problem.moments[i] * k as f64 / span(i);
        let mut multipliers = collect(all.clone().map(|i| Wide::new(mean(i), 0.0)))?;
        if k == 2 && !problem.is_free(&all) {
            problem.solve_as_cubic(&mut multipliers)?;
        }
        let top = all.clone().map(|i| mean(i).abs()).fold(0.0, f64::max);
        let height = largest(problem.samples.y);
        let mut rows = filled(problem.size(), Row::default())?;
        for (i, row) in rows.iter_mut().enumerate() {
            // Below the rounding both of the largest g and of the largest y.
            let unseen = span(i) * (top / k as f64).min(height / span(i).powi(k as i32));
            let own = if problem.is_one_sided(i) { problem.moments[i].abs() } else { unseen };
            row.floor = f64::EPSILON * unseen.min(own);
        }
        let integrals = Integrals::new(problem)?;
        let mut equations = Self { problem, r: 1.0, multipliers, integrals, rows };
        equations.refresh(&all);
        Ok(equations)
    }

    /// Brings the integrals and the rows up to date with some multipliers.
    pub fn refresh(&mut self, changed: &Range<usize>) {
        let problem = self.problem;
        let touched = problem.touching(&problem.support(changed));
        for interval in problem.support(changed) {
            self.integrals.update(problem, &self.multipliers, self.r, interval);
        }
        for i in touched.clone() {
            let floor = self.rows[i].floor;
            self.rows[i] = Row { residual: problem.moments[i], floor, ..Row::default() };
        }
        for interval in problem.support(&touched) {
            let local = self.integrals.of(interval);
            let magnitude = |i: usize| self.multipliers[i].in_unit(local.exponent).abs();
            let spread = local.weigh(&problem.weighted(interval, magnitude));
            for i in problem.alive(interval).filter(|i| touched.contains(i)) {
                let (spline, row) = (problem.spline(i, interval), &mut self.rows[i]);
                row.residual -= dot(spline, local.moments);
                row.size += dot(spline, local.sizes);
                row.noise += 8.0 * f64::EPSILON * self.r * dot(spline, &spread);
            }
        }
    }

    /// The equation with the largest relative residual, and that residual.
    pub fn worst_residual(&self) -> (usize, f64) {
        let residuals = self.rows.iter().map(Row::relative_residual).enumerate();
        residuals.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or((0, 0.0))
    }

    /// The exponent of the unit in which a multiplier's changes are measured: that of the least s
    /// that it takes part in and the cone lets through.
    pub fn unit(&self, i: usize) -> f64 {
        let locals = (i..i + self.problem.k).map(|interval| self.integrals.of(interval));
        let exponents = locals.filter(|local| local.energy() > 0.0).map(|local| local.exponent);
        exponents.reduce(f64::min).unwrap_or(self.multipliers[i].exponent)
    }

    /// One interval's part in the derivative of a moment by its own multiplier, over r.
    pub fn stiffness(&self, i: usize, interval: usize, unit: f64) -> f64 {
        let (local, spline) = (self.integrals.of(interval), self.problem.spline(i, interval));
        shifted(dot(spline, &local.weigh(spline)), unit - local.exponent)
    }

    /// A mean of `quantity` over the intervals of a B-spline, by how much each feels its multiplier.
    pub fn felt_mean(&self, i: usize, unit: f64, quantity: impl Fn(usize) -> f64) -> f64 {
        let (mut sum, mut weight) = (0.0, 0.0);
        for interval in i..i + self.problem.k {
            let stiffness = self.stiffness(i, interval, unit);
            if stiffness > 0.0 {
                (sum, weight) = (sum + stiffness * quantity(interval), weight + stiffness);
            }
        }
        if weight > 0.0 { sum / weight } else { 0.0 }
    }

    /// Scales the multipliers so that g would keep its size on each interval under another r.
    pub fn rescale_for(&mut self, r: f64) {
        let one = binomials(self.problem.k - 1);
        for i in 0..self.problem.size() {
            let level = self.felt_mean(i, self.unit(i), |interval| {
                let local = self.integrals.of(interval);
                let mean = local.energy() / dot(&one, local.sizes);
                local.exponent + if mean > 0.0 { mean.log2() } else { 0.0 }
            });
            self.multipliers[i] = self.multipliers[i].times_two_to((self.r / r - 1.0) * level);
        }
    }

    /// A sweep of Gauss-Seidel over the equations whose relative residual is above `allowed`.
    pub fn relax_worst(&mut self, run: &Range<usize>, allowed: f64, backwards: bool) {
        let problem = self.problem;
        if self.r == 1.0 && problem.is_free(run) {
            return;
        }
        for turn in 0..run.len() {
            let i = if backwards { run.end - 1 - turn } else { run.start + turn };
            let (Row { residual, size, floor, .. }, moment) = (self.rows[i], problem.moments[i]);
            let reach = if problem.is_one_sided(i) { size.min(moment.abs()) } else { size };
            if residual.abs() > allowed * reach + floor && !self.rows[i].is_met(0.0) {
                self.relax(i, (0.1 * residual.abs() / size).min(0.05));
            }
        }
    }

    /// Solves one equation for its own multiplier α. The unknown is sign(α)·|α|ʳ, which is of
    /// the size of g.
    fn relax(&mut self, i: usize, tolerance: f64) {
        let (problem, r, first) = (self.problem, self.r, self.multipliers[i]);
        let start = first.powf(r).copysign(first.mantissa);
        let excess = |unknown: f64| {
            let alpha = if unknown == start { first } else { Wide::root_of(unknown, r) };
            if std::mem::replace(&mut self.multipliers[i], alpha) != alpha {
                self.refresh(&(i..i + 1));
            }
            let stiffness = |interval| self.stiffness(i, interval, alpha.exponent);
            let slope = (i..i + problem.k).map(stiffness).sum::<f64>() * alpha.mantissa / unknown;
            (if self.rows[i].is_met(tolerance) { 0.0 } else { -self.rows[i].residual }, slope)
        };
        root::of_increasing(excess, [-1e200, 1e200], start);
    }
}

impl Problem<'_> {
    /// Whether the cone leaves g free under these B-splines.
    pub fn is_free(&self, splines: &Range<usize>) -> bool {
        self.bends[self.support(splines)].iter().all(|&bend| bend == Bend::Free)
    }

    /// Whether g can have only one sign under a B-spline.
    fn is_one_sided(&self, spline: usize) -> bool {
        let bends = &self.bends[spline..spline + self.k];
        let only = |side: Bend| bends.iter().all(|&bend| bend == side || bend == Bend::Straight);
        only(Bend::Convex) || only(Bend::Concave)
    }
}

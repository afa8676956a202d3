//! The linear algebra of one Newton step, (N), on a run of knots.
//!
//! The coefficients c enter linearly, so they are solved for afresh at each set of knots (variable
//! projection). All solves are least squares, as multiple knots leave more equations than
//! unknowns, and the open end of a run fewer.

use std::ops::Range;

use super::equations::Equations;
use super::knots::{Knot, highest_multiplicity};
use crate::Result;
use crate::linalg::least_squares::LeastSquares;
use crate::memory::{Grow, copied, filled};
use crate::units::largest;

/// The equations that a run of knots has to meet, and the state of their solution.
pub(super) struct System<'a> {
    equations: &'a Equations<'a>,
    /// The equations in play.
    pub rows: Range<usize>,
    /// The right-hand sides, less the part of the knots before the run.
    targets: Vec<f64>,
    /// What each equation in play misses by.
    pub residuals: Vec<f64>,
    /// Numbers kept for each knot: one more than the highest multiplicity.
    stride: usize,
    /// For each knot, its columns of B(T), and the next derivative.
    columns: Vec<f64>,
    coefficients: Vec<f64>,
    /// The coefficients of the linearised equations.
    linearised: Vec<f64>,
    squares: LeastSquares,
    entries: Vec<f64>,
}

impl<'a> System<'a> {
    pub fn new(equations: &'a Equations, knots: &[Knot]) -> Result<Self> {
        let order = equations.data.order;
        let stride = 1 + highest_multiplicity(knots);
        let band = (order - 1) * stride;
        Ok(Self {
            equations,
            rows: 0..0,
            targets: copied(&equations.differences)?,
            residuals: filled(equations.len(), 0.0)?,
            stride,
            columns: filled(knots.len() * stride * order, 0.0)?,
            coefficients: filled(knots.len() * stride, 0.0)?,
            linearised: Vec::new(),
            squares: LeastSquares::new(0, band)?,
            entries: filled(band, 0.0)?,
        })
    }

    /// Takes up the equations that the run enters and no later knot does. Earlier knots are held.
    pub fn select(&mut self, knots: &[Knot], run: &Range<usize>) {
        let order = self.equations.data.order;
        let start_of = |knot: &Knot| knot.equations(order).start;
        self.rows =
            start_of(&knots[run.start])..knots.get(run.end).map_or(self.equations.len(), start_of);
        let held = run.start.saturating_sub(order)..run.start;
        for i in self.rows.clone() {
            self.targets[i] = self.equations.differences[i] - self.sum(knots, held.clone(), i);
        }
    }

    /// Finds the best coefficients for the knots as they stand, and the residuals.
    pub fn project(&mut self, knots: &[Knot], run: &Range<usize>) -> Result<()> {
        let data = self.equations.data;
        for j in run.clone() {
            let own = self.columns[j * self.stride * data.order..].chunks_exact_mut(data.order);
            for (derivative, column) in own.take(knots[j].multiplicity + 1).enumerate() {
                self.equations.column(knots[j].position, derivative, column);
                let factor = knots[j].spacing(data).powi(derivative as i32);
                column.iter_mut().for_each(|entry| *entry *= factor);
            }
        }
        self.solve(knots, run, None)?;
        let solved = self.linearised.chunks_exact(self.stride - 1);
        for (kept, solved) in
            self.coefficients[run.start * self.stride..].chunks_exact_mut(self.stride).zip(solved)
        {
            kept[..solved.len()].copy_from_slice(solved);
        }
        let mut near = run.start..run.start;
        for i in self.rows.clone() {
            self.follow(knots, run, i, &mut near);
            self.residuals[i] = self.targets[i] - self.sum(knots, near.clone(), i);
        }
        Ok(())
    }

    /// Solves the equations linearised in the knots. Each knot is held back in proportion to
    /// `caution` and to the residual near it, so Newton's rate returns wherever that is small.
    pub fn linearise(&mut self, knots: &[Knot], run: &Range<usize>, caution: f64) -> Result<()> {
        self.solve(knots, run, Some(caution))
    }

    /// How far the linearised equations move knot `j`.
    pub fn step(&self, knots: &[Knot], run: &Range<usize>, j: usize) -> f64 {
        let next = self.linearised[(j - run.start) * self.stride + knots[j].multiplicity];
        let step = knots[j].spacing(self.equations.data) * next / self.top_coefficient(knots, j);
        if step.is_finite() { step } else { 0.0 }
    }

    /// The residual of an equation, in multiples of what the tolerance allows.
    pub fn excess(&self, i: usize) -> f64 {
        let excess = self.residuals[i].abs() / self.equations.noise[i];
        if excess.is_nan() { f64::INFINITY } else { excess }
    }

    fn solve(&mut self, knots: &[Knot], run: &Range<usize>, caution: Option<f64>) -> Result<()> {
        let extra = usize::from(caution.is_some());
        let width = self.stride - 1 + extra;
        self.squares.reset(run.len() * width)?;
        if let Some(caution) = caution {
            for j in run.clone() {
                let damping =
                    caution * self.relative_residual(knots, j) * self.weight(knots[j].window);
                let step_column = (j - run.start) * width + knots[j].multiplicity;
                self.squares.add(step_column, &mut [damping], 0.0);
            }
        }
        let mut near = run.start..run.start;
        for i in self.rows.clone() {
            self.follow(knots, run, i, &mut near);
            let weight = self.weight(i);
            for (slot, j) in near.clone().enumerate() {
                for k in 0..width {
                    let used = k < knots[j].multiplicity + extra;
                    self.entries[slot * width + k] =
                        if used { weight * self.entry(knots, j, k, i) } else { 0.0 };
                }
            }
            let entries = &mut self.entries[..near.len() * width];
            self.squares.add((near.start - run.start) * width, entries, weight * self.targets[i]);
        }
        self.linearised.try_resize(run.len() * width, 0.0)?;
        self.squares.solve(&mut self.linearised);
        Ok(())
    }

    /// Moves `near` on to the knots of the run that can enter equation `i`.
    fn follow(&self, knots: &[Knot], run: &Range<usize>, i: usize, near: &mut Range<usize>) {
        let reach = |j: usize| knots[j].equations(self.equations.data.order);
        while near.end < run.end && reach(near.end).start <= i {
            near.end += 1;
        }
        while near.start < near.end && reach(near.start).end <= i {
            near.start += 1;
        }
    }

    fn weight(&self, i: usize) -> f64 {
        self.equations.noise[i].recip()
    }

    fn entry(&self, knots: &[Knot], j: usize, derivative: usize, i: usize) -> f64 {
        let order = self.equations.data.order;
        let place =
            (i + order - 1).checked_sub(knots[j].position.site).filter(|&place| place < order);
        place.map_or(0.0, |place| self.columns[(j * self.stride + derivative) * order + place])
    }

    /// What some knots add to the left-hand side of equation `i`.
    fn sum(&self, knots: &[Knot], some: Range<usize>, i: usize) -> f64 {
        let term = |j, k| self.coefficients[j * self.stride + k] * self.entry(knots, j, k, i);
        some.map(|j| (0..knots[j].multiplicity).map(|k| term(j, k)).sum::<f64>()).sum()
    }

    fn top_coefficient(&self, knots: &[Knot], j: usize) -> f64 {
        self.coefficients[j * self.stride + knots[j].multiplicity - 1]
    }

    /// The residual around knot `j`, against the size of its coefficient or of its own data.
    fn relative_residual(&self, knots: &[Knot], j: usize) -> f64 {
        let reach = knots[j].equations(self.equations.data.order);
        let residual =
            largest(&self.residuals[reach.start.min(self.rows.end)..reach.end.min(self.rows.end)]);
        let own = knots[j].window - 1..=knots[j].window;
        let noise = self.equations.noise[*own.start()];
        residual
            / largest(&self.equations.differences[own])
                .max(self.top_coefficient(knots, j).abs())
                .max(noise)
    }
}

//! From the solution to the spline, in the caller's units.

use super::bernstein::Coefficients;
use super::equations::Equations;
use super::integrals::{Integrals, Local, halves, is_unclipped};
use super::knots::lower_derivatives;
use super::problem::{Problem, allows};
use super::wide::Wide;
use crate::linalg::basis;
use crate::memory::Grow;
use crate::samples::Samples;
use crate::spline::power::{self, Cell, MAX_K, cover_half};
use crate::spline::{Builder, Form, Piece, polynomial};
use crate::units::{Units, largest, scale};
use crate::{Error, Result, Spline};

/// A solved problem, to be drawn.
struct Drawing<'a> {
    problem: &'a Problem<'a>,
    multipliers: &'a [Wide],
    integrals: &'a Integrals,
    r: f64,
    units: Units,
    /// The data in the caller's units.
    given: Samples<'a>,
}

/// The spline, and how many of its derivatives are continuous.
pub(super) fn draw(solved: &Equations, units: Units, given: Samples) -> Result<(Spline, usize)> {
    let Equations { problem, multipliers, integrals, r, .. } = solved;
    Drawing { problem, multipliers, integrals, r: *r, units, given }.finish()
}

/// A cell, and whether its x runs backwards from the right end of the interval.
#[derive(Clone, Copy)]
struct Placed {
    cell: Cell,
    from_right: bool,
    is_first: bool,
}

impl Placed {
    /// The z of its left and right ends.
    fn ends(&self) -> [f64; 2] {
        let [first, second] = self.cell.ends();
        if self.from_right { [second, first] } else { [first, second] }
    }

    /// How far the point `z` lies to the right of `origin`, if the interval is `left..right`.
    fn offset(&self, z: f64, [left, right]: [f64; 2], origin: f64) -> f64 {
        let distance = (self.cell.anchor + self.cell.unit * z) * (right - left);
        if self.from_right { right - origin - distance } else { left - origin + distance }
    }

    /// The first double at or after its left end.
    fn start(&self, interval: [f64; 2]) -> f64 {
        if self.is_first {
            return interval[0];
        }
        let (z, near) = (self.ends()[0], interval[usize::from(self.from_right)]);
        let nearest = near + self.offset(z, interval, near);
        if self.offset(z, interval, nearest) > 0.0 { nearest.next_up() } else { nearest }
    }

    /// The signed length of a unit of z.
    fn unit(&self, width: f64) -> f64 {
        self.cell.unit * if self.from_right { -width } else { width }
    }
}

impl Drawing<'_> {
    fn finish(&self) -> Result<(Spline, usize)> {
        let (k, intervals) = (self.problem.k, self.problem.bends.len());
        let lower = lower_derivatives(self.problem, self.integrals)?;
        let (spline, smoothness) = if self.r == 1.0 {
            let mut builder = Builder::new(Form::Polynomial, 2 * k, intervals)?;
            let (mut cells, mut is_clipped) = (Vec::new(), false);
            for (interval, start) in lower.chunks_exact(k).enumerate() {
                is_clipped |= self.push_polynomials(interval, start, &mut cells, &mut builder)?;
            }
            let mut spline = builder
                .finish(self.problem.samples.t[intervals], None)
                .map_err(|error| self.units.error_to_caller(error))?;
            self.units.restore(&mut spline, Some(self.given))?;
            (spline, if is_clipped { k } else { 2 * k - 2 })
        } else {
            let mut builder = Builder::new(Form::Power, power::row_length(k), 3 * intervals)?;
            let (mut cells, height) = (Vec::new(), largest(self.problem.samples.y));
            for (interval, start) in lower.chunks_exact(k).enumerate() {
                self.cut(interval, &mut cells)?;
                self.push_powers(interval, start, (&cells, height), &mut builder)?;
            }
            (builder.finish(self.given.t[intervals], Some(self.given.y[intervals]))?, k)
        };
        Ok((spline, if (1..intervals).any(|i| self.jumps_at(i)) { k - 1 } else { smoothness }))
    }

    /// Whether the cone lets s through on only one side of a data point.
    fn jumps_at(&self, point: usize) -> bool {
        let (bends, value) = (&self.problem.bends, self.integrals.of(point).dual[0]);
        allows(bends[point - 1], value) != allows(bends[point], value)
    }

    /// The cells of an interval, from left to right.
    fn cut(&self, interval: usize, cells: &mut Vec<Placed>) -> Result<()> {
        let mut outcome = Ok(());
        cells.clear();
        let sides = [false, true].into_iter().zip(halves(self.integrals.of(interval).dual));
        for (from_right, derivatives) in sides {
            let first = cells.len();
            cover_half(&derivatives[..self.problem.k], self.r, |cell| {
                outcome = outcome.and(cells.try_push(Placed {
                    cell,
                    from_right,
                    is_first: cells.is_empty(),
                }));
            });
            if from_right {
                cells[first..].reverse();
            }
        }
        outcome
    }

    /// The pieces for p = 2, in working units. True if the cone cuts some of s away.
    fn push_polynomials(
        &self,
        interval: usize,
        lower: &[f64],
        cells: &mut Vec<Placed>,
        builder: &mut Builder,
    ) -> Result<bool> {
        let (k, t, bend) = (self.problem.k, self.problem.samples.t, self.problem.bends[interval]);
        let (ends, local) = ([t[interval], t[interval + 1]], self.integrals.of(interval));
        let row = &mut [0.0; 2 * MAX_K][..2 * k];
        row[..k].copy_from_slice(lower);
        if is_unclipped(local.dual, bend) {
            row[k..].copy_from_slice(&self.dual_derivatives(interval, &local)[..k]);
            return builder.push(ends[0], row).map(|()| false);
        }
        self.cut(interval, cells)?;
        let is_active = |placed: &Placed| allows(bend, placed.cell.amplitude);
        for run in cells.chunk_by(|a, b| is_active(a) == is_active(b)) {
            let (first, mut start) = (&run[0], run[0].start(ends));
            let entry = first.ends()[0];
            row[k..].fill(0.0);
            if is_active(first) {
                self.write_derivatives_of(first, &local, ends[1] - ends[0], &mut row[k..]);
            } else if !first.is_first && first.offset(entry, ends, start) < 0.0 {
                // Rounding a break into the active stretch keeps the sign of g.
                start = start.next_down();
            }
            let moved = &mut [0.0; 2 * MAX_K][..2 * k];
            moved.copy_from_slice(row);
            polynomial::shift(moved, -first.offset(entry, ends, start));
            builder.push(start, moved)?;
            let length = |placed: &Placed| {
                (placed.cell.range[1] - placed.cell.range[0]) * placed.cell.unit.abs()
            };
            polynomial::shift(row, run.iter().map(length).sum::<f64>() * (ends[1] - ends[0]));
        }
        Ok(!cells.iter().all(is_active))
    }

    /// The derivatives of s at the start of an interval. Taken from the B-splines, they are
    /// accurate even if the interval is far shorter than its neighbours.
    fn dual_derivatives(&self, interval: usize, local: &Local) -> Coefficients {
        let (k, t) = (self.problem.k, self.problem.samples.t);
        let knot = |i: usize| t[(interval + i + 1).saturating_sub(k).min(t.len() - 1)];
        let knots: [f64; 2 * MAX_K] = std::array::from_fn(knot);
        let (mut derivatives, mut values) = ([0.0; MAX_K], [0.0; MAX_K]);
        for (j, derivative) in derivatives[..k].iter_mut().enumerate() {
            basis::evaluate(&knots, k - 1, t[interval], j, &mut values[..k]);
            let term = |i: usize| {
                self.multipliers[i].in_unit(local.exponent) * values[i + k - 1 - interval]
            };
            let sum = self.problem.alive(interval).map(term).sum();
            *derivative = Wide::new(sum, local.exponent).in_unit(0.0);
        }
        derivatives
    }

    /// The derivatives of s at the left end of a cell.
    fn write_derivatives_of(&self, placed: &Placed, local: &Local, width: f64, out: &mut [f64]) {
        let Cell { shape, amplitude, .. } = placed.cell;
        let (unit, mut factor) = (placed.unit(width), amplitude * local.exponent.exp2());
        for (j, derivative) in out.iter_mut().enumerate() {
            if let Some(index) = j.checked_sub(shape.multiplicity) {
                *derivative = factor * shape.coefficients[index];
            }
            factor *= (j + 1) as f64 / unit;
        }
        polynomial::shift(out, placed.ends()[0] * unit);
    }

    /// The pieces for any other p, one for each cell.
    fn push_powers(
        &self,
        interval: usize,
        lower: &[f64],
        (cells, height): (&[Placed], f64),
        builder: &mut Builder,
    ) -> Result<()> {
        let (k, t, units) = (self.problem.k, self.given.t, self.units);
        let ends = [t[interval], t[interval + 1]];

        let state = &mut [0.0; MAX_K + 1][..=k];
        state[..k].copy_from_slice(lower);
        for placed in cells {
            let (start, [entry, exit]) = (placed.start(ends), placed.ends());
            let cell = self.derivative_on(placed, interval);
            (0..k).for_each(|j| state[j] -= cell.integral((k - j) as i32, entry));

            let held = &mut [0.0; MAX_K + 1][..=k];
            held.copy_from_slice(state);
            let lead = -scale(placed.offset(entry, ends, start), -units.t);
            polynomial::shift(&mut held[..k], lead);
            held[k] = cell.amplitude;
            let reach = (exit - entry) * cell.unit;
            if placed.is_first || lead < reach {
                let value = held[0] + cell.integral(k as i32, entry + lead / cell.unit);
                let anchor = placed.offset(0.0, ends, start);
                let value = if placed.is_first {
                    self.given.y[interval]
                } else {
                    units.to_caller(0, value)
                };
                let piece = Piece::polynomial(held, reach);
                self.push_power(start, value, (&Cell { anchor, ..cell }, &piece), height, builder)?;
            }

            polynomial::shift(&mut state[..k], reach);
            (0..k).for_each(|j| state[j] += cell.integral((k - j) as i32, exit));
        }
        Ok(())
    }

    /// g on a cell of s, in working units.
    fn derivative_on(&self, placed: &Placed, interval: usize) -> Cell {
        let (own, bend) = (placed.cell.amplitude, self.problem.bends[interval]);
        let size = Wide::new(own, self.integrals.of(interval).exponent).powf(self.r);
        let amplitude = if allows(bend, own) { size.copysign(own) } else { 0.0 };
        Cell { amplitude, unit: placed.unit(self.problem.samples.width(interval)), ..placed.cell }
    }

    /// Converts one piece to the caller's units. `held` has its polynomial, then its amplitude.
    fn push_power(
        &self,
        start: f64,
        value: f64,
        (cell, held): (&Cell, &Piece),
        height: f64,
        builder: &mut Builder,
    ) -> Result<()> {
        let (k, units) = (self.problem.k, self.units);
        if !units.keeps_values(held, height) {
            return Err(Error::Unrepresentable { at: start });
        }
        let mut converted = [0.0; MAX_K + 1];
        (0..=k).for_each(|j| converted[j] = units.to_caller(j, held.row[j]));
        let cell = Cell { unit: scale(cell.unit, units.t), amplitude: converted[k], ..*cell };
        let row = &mut [0.0; power::row_length(MAX_K)][..power::row_length(k)];
        power::write_row(&cell, &converted[..k], value, row);
        builder.push(start, row)
    }
}

//! One damped Newton step on a run of the multipliers.
//!
//! Irvine's chapter 3 takes plain Newton steps for p = 2. Two things are added for other p.
//!
//! - The moments are homogeneous of degree r in the multipliers. So the part of a step that only
//!   scales s in some neighbourhood is taken as the power that it is, and the rest as a line.
//! - Each multiplier has its own step length. A search along one line would see only the places
//!   where g is largest, and the worst place would hold back all the others.

use std::ops::Range;

use super::bernstein::dot;
use super::equations::{Equations, Row};
use super::problem::Problem;
use super::wide::{Wide, shifted};
use crate::Result;
use crate::memory::filled;

/// The step lengths of neighbours differ by at most this factor.
const TAPER: f64 = 1.5;

/// The relative rise and fall of g that one step may bring. Only for r ≤ 1 may g pass through 0.
const MAX_RISE: f64 = 10.0;
const MAX_FALL: f64 = 0.8;

/// A step is shortened where it makes a residual grow by this fraction of its moment, or shrinks
/// the moment of |g| by this factor.
const MAX_SETBACK: f64 = 0.5;
const MAX_COLLAPSE: f64 = 0.1;

const MAX_RETRIES: usize = 30;

/// What a step does to one multiplier.
#[derive(Clone, Copy, Default)]
struct Move {
    from: Wide,
    /// The equation before the step.
    row: Row,
    /// The whole Newton step is `step` · 2^`unit`.
    step: f64,
    unit: f64,
    /// The part of the step that scales s, relative to the multiplier.
    growth: f64,
    /// The longest step that this equation allows its multipliers.
    limit: f64,
    length: f64,
    /// The length that the multiplier now stands at.
    taken: f64,
    /// How much s may change its shape. It shrinks while the steps go back and forth.
    radius: f64,
    /// The radius recovers only to this, which every reversal lowers, so that no cycle lasts.
    ceiling: f64,
    /// A cap on the length. It shrinks while the residual only changes its sign.
    cap: f64,
    last_step: f64,
    last_residual: f64,
}

/// What a step does to s on one interval.
#[derive(Clone, Copy, Default)]
struct Change {
    growth: f64,
    /// The mean square of the rest, relative to s.
    strain: f64,
}

pub(super) struct Newton {
    band: Vec<f64>,
    moves: Vec<Move>,
    changes: Vec<Change>,
}

impl Newton {
    pub fn new(problem: &Problem) -> Result<Self> {
        Ok(Self {
            band: filled(problem.size().saturating_mul(2 * problem.k - 1), 0.0)?,
            moves: filled(problem.size(), Move::default())?,
            changes: filled(problem.bends.len(), Change::default())?,
        })
    }

    /// Forgets the earlier steps.
    pub fn forget(&mut self) {
        self.moves.fill(Move { radius: 1.0, ceiling: 1.0, cap: 1.0, ..Move::default() });
    }

    pub fn step(&mut self, equations: &mut Equations, run: &Range<usize>) {
        let problem = equations.problem;
        let touched = problem.touching(&problem.support(run));
        for i in touched.clone() {
            let (from, row, unit) =
                (equations.multipliers[i], equations.rows[i], equations.unit(i));
            let step = if run.contains(&i) { row.residual } else { 0.0 };
            self.moves[i] =
                Move { from, row, unit, step, growth: 0.0, taken: 0.0, ..self.moves[i] };
        }
        self.assemble(equations, run);
        self.eliminate(problem.k, run);
        if equations.r == 1.0 && problem.is_free(run) {
            self.moves[run.clone()].iter_mut().for_each(|own| own.length = 1.0);
            return self.advance(equations, run);
        }
        self.split(equations, run);
        touched.clone().for_each(|i| self.set_limit(equations, i, run));
        for _ in 0..MAX_RETRIES {
            self.set_lengths(problem.k, run, &touched);
            self.advance(equations, run);
            if !self.shorten_where_worse(equations, run, &touched) {
                return;
            }
        }
    }

    /// The Jacobian, with each column in its multiplier's unit.
    fn assemble(&mut self, equations: &Equations, run: &Range<usize>) {
        let (problem, at) = (equations.problem, position(equations.problem.k, run));
        self.band[..run.len() * (2 * problem.k - 1)].fill(0.0);
        for interval in problem.support(run) {
            let (local, alive) = (equations.integrals.of(interval), problem.alive(interval));
            let alive = alive.start.max(run.start)..alive.end.min(run.end);
            for j in alive.clone() {
                let column = local.weigh(problem.spline(j, interval));
                // It can overflow only where the cone leaves the column empty.
                let factor =
                    shifted(equations.r, self.moves[j].unit - local.exponent).min(f64::MAX);
                for i in alive.clone() {
                    self.band[at(i, j)] += factor * dot(problem.spline(i, interval), &column);
                }
            }
        }
    }

    /// The Jacobian is a scaled Gram matrix, so elimination in order is stable whatever the
    /// scales, where row exchanges would be misled by them. A multiplier that nothing feels is held.
    fn eliminate(&mut self, k: usize, run: &Range<usize>) {
        let (band, moves, at) = (&mut self.band, &mut self.moves, position(k, run));
        run.clone().for_each(|j| band[at(j, j)] *= 1.0 + 8.0 * f64::EPSILON);
        let later = |j: usize| j + 1..(j + k).min(run.end);
        for j in run.clone() {
            band[at(j, j)] = if band[at(j, j)] > 0.0 { band[at(j, j)] } else { f64::INFINITY };
            for i in later(j) {
                let factor = band[at(i, j)] / band[at(j, j)];
                later(j).for_each(|l| band[at(i, l)] -= factor * band[at(j, l)]);
                moves[i].step -= factor * moves[j].step;
            }
        }
        for i in run.clone().rev() {
            let known: f64 = later(i).map(|j| band[at(i, j)] * moves[j].step).sum();
            let step = (moves[i].step - known) / band[at(i, i)];
            moves[i].step = if step.is_finite() { step } else { 0.0 };
        }
    }

    /// Splits the step into a scaling of s and a change of its shape. The scaling is fitted to the
    /// multipliers, as the height of a narrow spike of s changes far more than they do.
    fn split(&mut self, equations: &Equations, run: &Range<usize>) {
        let problem = equations.problem;
        for interval in problem.support(run) {
            let local = equations.integrals.of(interval);
            let step = |i: usize| shifted(self.moves[i].step, self.moves[i].unit - local.exponent);
            let (mut along, mut square) = (0.0, f64::MIN_POSITIVE);
            for i in problem.alive(interval) {
                let alpha = self.moves[i].from.in_unit(local.exponent);
                let weighted = alpha * equations.stiffness(i, interval, local.exponent);
                (along, square) = (along + weighted * step(i), square + weighted * alpha);
            }
            let (mut rest, energy) = (problem.weighted(interval, step), local.energy());
            let mut strain = 0.0;
            if energy > 0.0 {
                let scaling = dot(&rest, local.moments) / energy;
                rest.iter_mut().zip(local.dual).for_each(|(rest, s)| *rest -= scaling * s);
                strain = (dot(&local.weigh(&rest), &rest) / energy).abs();
            }
            self.changes[interval] = Change { growth: along / square, strain };
        }
        for i in run.clone() {
            let own = &mut self.moves[i];
            own.growth = equations.felt_mean(i, own.unit, |interval| self.changes[interval].growth);
        }
    }

    /// The step length up to which one equation can be trusted to be linear.
    fn set_limit(&mut self, equations: &Equations, i: usize, run: &Range<usize>) {
        let (problem, r, own) = (equations.problem, equations.r, &mut self.moves[i]);
        let intervals = i.max(run.start)..(i + problem.k).min(problem.support(run).end);
        let share = |e: usize| dot(problem.spline(i, e), equations.integrals.of(e).sizes);
        let strain: f64 = intervals.map(|e| share(e) * self.changes[e].strain).sum();
        // A high power magnifies a change of shape, and a low one hides it.
        let felt = if r > 1.0 { r } else { r.sqrt().sqrt() };
        let distortion = felt * (strain / own.row.size.max(f64::MIN_POSITIVE)).sqrt();
        let turns_back = own.step * own.last_step < 0.0 && distortion > 0.1 * own.radius;
        own.ceiling = (own.ceiling * if turns_back { 0.85 } else { 1.002 }).clamp(0.01, 1.0);
        own.radius = (own.radius * if turns_back { 0.5 } else { 1.3 }).min(own.ceiling);
        let swings = own.row.residual / own.last_residual < -0.5 && !own.row.is_met(1e-12);
        own.cap =
            (own.cap * if swings && own.step * own.last_step < 0.0 { 0.5 } else { 1.5 }).min(1.0);
        (own.last_step, own.last_residual) = (own.step, own.row.residual);
        let most = if own.growth < 0.0 && r > 1.0 { MAX_FALL } else { MAX_RISE };
        own.limit = (own.radius / distortion).min(most / (r * own.growth).abs()).min(own.cap);
    }

    fn set_lengths(&mut self, k: usize, run: &Range<usize>, touched: &Range<usize>) {
        let (moves, mut tapered) = (&mut self.moves, 1.0_f64);
        for i in run.clone() {
            let near = (i + 1).saturating_sub(k).max(touched.start)..(i + k).min(touched.end);
            tapered = moves[near].iter().map(|other| other.limit).fold(TAPER * tapered, f64::min);
            moves[i].length = tapered;
        }
        for own in moves[run.clone()].iter_mut().rev() {
            tapered = own.length.min(TAPER * tapered);
            own.length = tapered;
        }
    }

    /// Moves the multipliers whose lengths have changed.
    fn advance(&mut self, equations: &mut Equations, run: &Range<usize>) {
        let has_changed = |own: &Move| own.length != own.taken;
        let mut start = run.start;
        for stretch in self.moves[run.clone()].chunk_by_mut(|a, b| has_changed(a) == has_changed(b))
        {
            let indices = start..start + stretch.len();
            start = indices.end;
            if has_changed(&stretch[0]) {
                for (own, alpha) in
                    stretch.iter_mut().zip(&mut equations.multipliers[indices.clone()])
                {
                    (*alpha, own.taken) = (own.destination(equations.r), own.length);
                }
                equations.refresh(&indices);
            }
        }
    }

    /// Whether any equation had to ask for a shorter step.
    fn shorten_where_worse(
        &mut self,
        equations: &Equations,
        run: &Range<usize>,
        touched: &Range<usize>,
    ) -> bool {
        let mut any = false;
        for i in touched.clone() {
            let (before, after) = (self.moves[i].row, equations.rows[i]);
            let moment = equations.problem.moments[i].abs();
            let setback = after.residual.abs() - before.residual.abs().max(after.floor);
            let is_sound = setback <= MAX_SETBACK * before.size.max(moment)
                && after.size + after.floor >= MAX_COLLAPSE * before.size.min(moment);
            if !is_sound {
                self.moves[i].limit = 0.4 * self.moves[i.clamp(run.start, run.end - 1)].length;
                any = true;
            }
        }
        any
    }
}

impl Move {
    /// With x = 1 + r·growth, the linear model asks for x times the moments. Scaling the
    /// multipliers by x^(1/r) gives exactly that, and the rest of the step is divided by x to match.
    fn destination(&self, r: f64) -> Wide {
        let (alpha, growth) = (self.from.in_unit(self.unit), self.length * self.growth);
        let rise = r * growth;
        let log = if rise > -0.5 { rise.ln_1p() } else { (1.0 + rise).abs().max(1e-3).ln() };
        let linear = alpha + (self.length * self.step - (1.0 - r) * growth * alpha);
        Wide::new(linear, self.unit).times_two_to((1.0 - r) / r * log * std::f64::consts::LOG2_E)
    }
}

/// Where the band keeps row i and column j of a run.
fn position(k: usize, run: &Range<usize>) -> impl Fn(usize, usize) -> usize + use<> {
    let start = run.start;
    move |i, j| (i - start) * (2 * k - 1) + j + k - 1 - i
}

//! The guarded search for the knots, for order 3 and up.
//!
//! Plain Newton steps leave the windows and break down. Held inside them, the steps can stall only
//! where the Jacobian is singular: with a knot against the end of its window, or against the next
//! knot. So such a knot is thrown to a new place, and if the residual still does not fall, so is
//! its neighbourhood. The throws follow a fixed sequence, so the result is repeatable.
//!
//! The equations are taken up a few at a time from the left, and only the last knots move. That
//! keeps the work linear in n, and lets each hard spot be tried again on its own.

use std::ops::Range;

use super::data::MARGIN;
use super::equations::Equations;
use super::knots::{self, Knot};
use super::newton::System;
use crate::Result;
use crate::error::CompanionError;
use crate::memory::{Grow, filled};
use crate::units::{exponent, scale};

/// The knots that join at each advance, and those before them that move too.
const ADVANCE: usize = 12;
const OVERLAP: usize = 12;

/// The most knots that move at once.
const LONGEST_RUN: usize = 160;

/// The descents at one place after which the search gives up.
const MAX_DESCENTS: usize = 600;

/// A knot is thrown after pressing this many times in a row against a limit.
const MAX_PRESSES: u8 = 3;

/// An equation is met at this share of its tolerance.
const GOAL: f64 = 1.0 / MARGIN;

/// How boldly one descent goes.
#[derive(Clone, Copy)]
struct Temper {
    /// See [`System::linearise`].
    caution: f64,
    /// A knot can press against a limit from this many intervals away.
    closeness: f64,
    /// Below this share of the tolerance, the descent ends as soon as it slows.
    goal: f64,
    /// Above it, the descent ends after this many steps that do not halve the residual.
    patience: usize,
}

const FIRST_TEMPER: Temper = Temper { caution: 0.2, closeness: 0.1, goal: GOAL, patience: 20 };

/// Nearly plain Newton steps, down to the rounding of the data.
const POLISH: Temper = Temper { caution: 1e-6, closeness: 0.0, goal: 1e-4, patience: 8 };

struct Search<'a> {
    equations: &'a Equations<'a>,
    system: System<'a>,
    knots: &'a mut [Knot],
    /// The knots that move.
    run: Range<usize>,
    presses: Vec<u8>,
    /// The run as it stood at the least residual of this descent.
    best: Vec<Knot>,
    steps: usize,
    random: u64,
}

/// Moves the knots to a solution, and returns the count of Newton steps.
pub(super) fn find_knots(equations: &Equations, knots: &mut [Knot]) -> Result<usize> {
    let (system, presses) = (System::new(equations, knots)?, filled(knots.len(), 0)?);
    let (count, order) = (knots.len(), equations.data.order);
    let mut search = Search {
        equations,
        system,
        knots,
        run: 0..0,
        presses,
        best: Vec::new(),
        steps: 0,
        random: 0,
    };
    while search.run.end < count {
        let end = search.run.end;
        search.run = end.saturating_sub(OVERLAP + order)..count.min(end + ADVANCE + order);
        if let Some(index) = search.settle()? {
            return Err(CompanionError::KnotsNotFound { index: index + order / 2 }.into());
        }
    }
    Ok(search.steps)
}

impl Search<'_> {
    /// Meets the equations of the run, or returns the one that was missed most.
    fn settle(&mut self) -> Result<Option<usize>> {
        let mut temper = FIRST_TEMPER;
        for descent in 1.. {
            self.system.select(self.knots, &self.run);
            let (worst, excess) = self.descend(temper)?;
            if excess <= GOAL {
                if excess > POLISH.goal {
                    self.descend(POLISH)?;
                }
                break;
            } else if descent == MAX_DESCENTS {
                return Ok(Some(worst));
            }
            if !self.free_earlier_knots() {
                self.scatter_around(worst);
            }
            // Some solutions lie in long narrow valleys, and some right beside a limit.
            temper.caution = FIRST_TEMPER.caution * self.shrinking(1e-5);
            temper.closeness = FIRST_TEMPER.closeness * self.shrinking(1e-3);
        }
        Ok(None)
    }

    /// Takes steps while they pay, and ends at the best of them, with its worst equation.
    fn descend(&mut self, temper: Temper) -> Result<(usize, f64)> {
        let (mut least, mut mark, mut idle) = (f64::INFINITY, f64::INFINITY, 0);
        self.keep_as_best()?;
        loop {
            self.system.project(self.knots, &self.run)?;
            let (_, excess) = self.worst();
            if excess < least {
                least = excess;
                self.keep_as_best()?;
            }
            (mark, idle) = if excess < 0.5 * mark { (excess, 0) } else { (mark, idle + 1) };
            if idle > if least <= temper.goal { 0 } else { temper.patience } {
                break;
            }
            self.step(temper)?;
        }
        self.knots[self.run.clone()].copy_from_slice(&self.best);
        self.system.project(self.knots, &self.run)?;
        Ok(self.worst())
    }

    fn keep_as_best(&mut self) -> Result<()> {
        self.best.clear();
        self.best.try_extend(&self.knots[self.run.clone()])
    }

    fn worst(&self) -> (usize, f64) {
        let excesses = self.system.rows.clone().map(|i| (i, self.system.excess(i)));
        excesses.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
    }

    /// One Newton step, in which no knot covers more than half of its room.
    fn step(&mut self, temper: Temper) -> Result<()> {
        self.steps += 1;
        self.system.linearise(self.knots, &self.run, temper.caution)?;
        let data = self.equations.data;
        for j in self.run.clone() {
            let step = self.system.step(self.knots, &self.run, j);
            let room = self.room(j, step > 0.0);
            let pressing =
                step.abs() > room && room < temper.closeness * self.knots[j].spacing(data);
            self.presses[j] = if pressing { self.presses[j] + 1 } else { 0 };
            self.knots[j].shift(data, step.abs().min(0.5 * room).copysign(step));
        }
        for j in self.run.clone() {
            if self.presses[j] >= MAX_PRESSES {
                self.throw(j, 1.0);
            }
        }
        knots::sort(&mut self.knots[self.run.clone()]);
        Ok(())
    }

    /// The distance from a knot to the end of its window, or halfway to the next knot.
    fn room(&self, j: usize, rightwards: bool) -> f64 {
        let data = self.equations.data;
        let distance = |to| self.knots[j].position.beyond(to, &data.sites).abs();
        let neighbour = if rightwards { Some(j + 1) } else { j.checked_sub(1) };
        let neighbour = neighbour.and_then(|j| self.knots.get(j));
        let to_end = distance(self.knots[j].window_ends(data)[usize::from(rightwards)]);
        neighbour.map_or(to_end, |knot| to_end.min(0.5 * distance(knot.position)))
    }

    /// Lengthens the run if its first equations are missed, as the knots held may be to blame.
    fn free_earlier_knots(&mut self) -> bool {
        let mut first_rows = self.system.rows.clone().take(2 * self.equations.data.order);
        let blamed = first_rows.any(|i| self.system.excess(i) > GOAL);
        let freed =
            if blamed && self.run.len() < LONGEST_RUN { OVERLAP.min(self.run.start) } else { 0 };
        self.run.start -= freed;
        freed > 0
    }

    /// Throws from one to nine knots on each side of an equation.
    fn scatter_around(&mut self, equation: usize) {
        let centre = self.knots.partition_point(|knot| knot.window < equation);
        let [before, after] = [(); 2].map(|()| (1.0 + 2.0 * self.uniform()).powi(2) as usize);
        let spread = if self.uniform() < 0.5 { 0.3 } else { 1.0 };
        for j in
            centre.saturating_sub(before).max(self.run.start)..self.run.end.min(centre + after + 1)
        {
            self.throw(j, spread);
        }
        knots::sort(&mut self.knots[self.run.clone()]);
    }

    /// Puts a knot anywhere in the middle share `spread` of its window.
    fn throw(&mut self, j: usize, spread: f64) {
        let fraction = 0.5 + spread * (self.uniform() - 0.5);
        self.knots[j].place(self.equations.data, fraction);
        self.presses[j] = 0;
    }

    /// A factor from `least` to 1, most often near 1.
    fn shrinking(&mut self, least: f64) -> f64 {
        scale(1.0, (f64::from(exponent(least)) * self.uniform().powi(2)) as i32)
    }

    /// The next number in 0..1 from Knuth's linear congruential generator.
    fn uniform(&mut self) -> f64 {
        self.random =
            self.random.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        scale((self.random >> 11) as f64, -53)
    }
}

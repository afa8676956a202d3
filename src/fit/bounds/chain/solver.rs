//! The guarded Newton method.
//!
//! Newton steps finish the work. They can be slow or wild where an energy is nearly singular, so
//! a point that is far out of balance is first solved for alone. "Far" narrows with every late
//! pass, which in the end leaves Gauss-Seidel, and that converges from anywhere. An error dies out
//! within a few intervals, so each pass visits only the windows around the unsettled points.

use std::ops::Range;

use super::{Limits, Response, Unknowns, within};
use crate::linalg::tridiagonal;
use crate::memory::{Grow, with_capacity};
use crate::units::exponent;
use crate::{Error, Report, Result, root};

/// The relative residual at which a point is settled.
const TOLERANCE: f64 = 1e-14;
/// The relative residual above which f″ counts as discontinuous.
const JUMP: f64 = 1e-11;
/// The relative imbalance above which a point is solved for alone, in the first passes.
const FAR: f64 = 0.25;
/// No curve with a steeper slope, in working units, can be represented.
const STEEPEST: f64 = 1e150;
const EARLY_PASSES: usize = 8;
const MAX_PASSES: usize = 100;
const MAX_SWEEPS: usize = 30;

/// Moves `slopes` to the minimum. `respond` takes an interval and its end slopes.
///
/// The report has the iterations, the residual and the smoothness.
pub(in crate::fit::bounds) fn minimise(
    t: &[f64],
    unknowns: Unknowns,
    limits: &[Limits],
    slopes: &mut [f64],
    mut respond: impl FnMut(usize, [f64; 2]) -> Result<Response>,
) -> Result<Report> {
    let mut responses = with_capacity(t.len() + 1)?;
    responses.try_push(Response::default())?;
    for (i, ends) in slopes.windows(2).enumerate() {
        responses.try_push(respond(i, [ends[0], ends[1]])?)?;
    }
    responses.try_push(Response::default())?;
    Chain { t, unknowns, limits, slopes, respond, responses, scratch: Vec::new() }.settle()
}

struct Chain<'a, F> {
    t: &'a [f64],
    unknowns: Unknowns,
    limits: &'a [Limits],
    slopes: &'a mut [f64],
    respond: F,
    /// Point `k` lies between responses `k` and `k + 1`. The first and the last are zero.
    responses: Vec<Response>,
    scratch: Vec<f64>,
}

impl<F: FnMut(usize, [f64; 2]) -> Result<Response>> Chain<'_, F> {
    fn settle(&mut self) -> Result<Report> {
        let (mut windows, mut earlier) = (Vec::new(), Vec::new());
        self.find_unsettled(0..self.t.len(), &mut windows)?;
        let (mut passes, mut far) = (0, FAR);
        while !windows.is_empty() && passes < MAX_PASSES {
            for window in &windows {
                self.relax_far_points(window.clone(), far)?;
                self.newton_step(window.clone())?;
            }
            std::mem::swap(&mut windows, &mut earlier);
            windows.clear();
            for window in &earlier {
                self.find_unsettled(self.around(window.clone(), 1), &mut windows)?;
            }
            passes += 1;
            if passes >= EARLY_PASSES {
                far *= 0.1;
            }
        }
        self.report(passes)
    }

    fn report(&self, iterations: usize) -> Result<Report> {
        let (mut index, mut residual, mut smoothness) = (0, 0.0, 2);
        for k in 0..self.t.len() {
            let (pull, size) = (self.pull(k).abs(), self.size(k));
            if self.is_held(k) {
                if pull > JUMP * size && 0 < k && k + 1 < self.t.len() {
                    smoothness = 1;
                }
            } else if pull > residual * size {
                (index, residual) = (k, pull / size);
            }
        }
        if residual > JUMP {
            if residual.is_infinite() || self.slopes[index].abs() >= STEEPEST {
                return Err(Error::Unrepresentable { at: self.t[index] });
            }
            return Err(Error::NotConverged { index, residual, iterations });
        }
        Ok(Report { iterations, residual, smoothness, ..Report::default() })
    }

    /// Adds a window around each unsettled point, as wide as its correction will be felt.
    fn find_unsettled(&self, points: Range<usize>, windows: &mut Vec<Range<usize>>) -> Result<()> {
        for k in points.filter(|&k| !self.is_settled(k)) {
            if self.pull(k).is_nan() {
                return Err(Error::Unrepresentable { at: self.t[k] });
            }
            // A correction loses two bits a point. It matters until it is below the tolerance, or
            // below the error that a Newton step leaves anyway.
            let bits = exponent(self.pull(k) / self.size(k)).min(0);
            let margin = (bits - exponent(TOLERANCE)).min(-bits).max(0) as usize / 2;
            let mut window = self.around(k..k + 1, 2 + margin);
            while let Some(last) = windows.pop_if(|last| last.end >= window.start) {
                window = last.start.min(window.start)..last.end.max(window.end);
            }
            windows.try_push(window)?;
        }
        Ok(())
    }

    fn relax_far_points(&mut self, mut window: Range<usize>, far: f64) -> Result<()> {
        let whole = window.clone();
        for _ in 0..MAX_SWEEPS {
            let mut moved = None;
            for k in window {
                if self.is_far(k, far) && !self.is_settled(k) {
                    self.relax(k, far)?;
                    moved.get_or_insert(k..k).end = k + 1;
                }
            }
            let Some(moved) = moved.map(|moved| self.around(moved, 1)) else { break };
            window = moved.start.max(whole.start)..moved.end.min(whole.end);
        }
        Ok(())
    }

    /// Minimises over one slope, until the point is well within `far` of balance.
    fn relax(&mut self, k: usize, far: f64) -> Result<()> {
        let (start, beyond) = (self.slopes[k], within(self.limits[k], self.beyond_minimum(k)));
        if self.limits[k].contains(&beyond) {
            self.set(k, beyond)?;
            if self.is_settled(k) {
                return Ok(());
            }
        }
        let (mut outcome, mut signs_seen) = (Ok(()), [false; 2]);
        let is_done = |chain: &Self| chain.is_settled(k) || !chain.is_far(k, far / 4.0);
        let residual = |slope| {
            outcome = self.set(k, slope);
            signs_seen[usize::from(self.pull(k) > 0.0)] = true;
            (if outcome.is_err() || is_done(self) { 0.0 } else { self.pull(k) }, self.stiffness(k))
        };
        let slope = root::of_increasing(residual, [start.min(beyond), start.max(beyond)], start);
        outcome.and_then(|()| self.set(k, slope))?;
        if signs_seen == [true; 2] && !is_done(self) {
            // The minimum lies between two doubles, so what pull is left is rounding.
            self.responses[k].size[1] = 2.0 * self.pull(k).abs() / TOLERANCE;
        }
        Ok(())
    }

    fn beyond_minimum(&self, k: usize) -> f64 {
        match self.unknowns {
            // Constraints only stiffen an interval, so a long step for plain cubics is enough.
            Unknowns::Slopes => {
                let softest = self.intervals_at(k).map(|i| 3.0 / (self.t[i + 1] - self.t[i]));
                (self.slopes[k] - self.pull(k) / softest.sum::<f64>()).clamp(-STEEPEST, STEEPEST)
            }
            Unknowns::Multipliers { largest } => largest.copysign(-self.pull(k)),
        }
    }

    fn set(&mut self, k: usize, slope: f64) -> Result<()> {
        if self.slopes[k] == slope {
            return Ok(());
        }
        self.slopes[k] = slope;
        self.intervals_at(k).try_for_each(|i| self.refresh(i))
    }

    fn newton_step(&mut self, window: Range<usize>) -> Result<()> {
        let mut scratch = std::mem::take(&mut self.scratch);
        scratch.try_resize(3 * window.len(), 0.0)?;
        let (diagonal, rest) = scratch.split_at_mut(window.len());
        let (coupling, steps) = rest.split_at_mut(window.len());
        for (j, k) in window.clone().enumerate() {
            let stays = self.is_held(k) || self.stiffness(k) == 0.0;
            diagonal[j] = if stays { f64::INFINITY } else { self.stiffness(k) };
            coupling[j] = self.responses[k + 1].coupling;
            steps[j] = if self.is_settled(k) { 0.0 } else { -self.pull(k) };
        }
        tridiagonal::solve(diagonal, coupling, steps);
        let mut previous_moved = false;
        for (k, &step) in window.clone().zip(&*steps) {
            let moves = step.is_finite() && step.abs() > f64::EPSILON * self.slopes[k].abs();
            if moves {
                self.slopes[k] = within(self.limits[k], self.slopes[k] + step);
            }
            if k > 0 && (moves || previous_moved) {
                self.refresh(k - 1)?;
            }
            previous_moved = moves;
        }
        if previous_moved && window.end < self.t.len() {
            self.refresh(window.end - 1)?;
        }
        self.scratch = scratch;
        Ok(())
    }

    #[inline]
    fn refresh(&mut self, i: usize) -> Result<()> {
        self.responses[i + 1] = (self.respond)(i, [self.slopes[i], self.slopes[i + 1]])?;
        Ok(())
    }

    fn around(&self, points: Range<usize>, margin: usize) -> Range<usize> {
        points.start.saturating_sub(margin)..self.t.len().min(points.end + margin)
    }

    fn intervals_at(&self, k: usize) -> Range<usize> {
        k.saturating_sub(1)..(k + 1).min(self.t.len() - 1)
    }

    /// The fall in f″ across the point.
    #[inline]
    fn pull(&self, k: usize) -> f64 {
        self.responses[k].pull[1] + self.responses[k + 1].pull[0]
    }

    #[inline]
    fn stiffness(&self, k: usize) -> f64 {
        self.responses[k].stiffness[1] + self.responses[k + 1].stiffness[0]
    }

    /// The floor keeps subnormal numbers, whose rounding is coarser, from counting, and the ceiling
    /// keeps a pull that overflows from passing for small.
    #[inline]
    fn size(&self, k: usize) -> f64 {
        (self.responses[k].size[1] + self.responses[k + 1].size[0]).clamp(1e-280, f64::MAX)
    }

    /// Whether Newton's method cannot be trusted to balance the point.
    #[inline]
    fn is_far(&self, k: usize, far: f64) -> bool {
        let scale = match self.unknowns {
            Unknowns::Slopes => {
                self.responses[k].pull[1].abs() + self.responses[k + 1].pull[0].abs()
            }
            Unknowns::Multipliers { .. } => self.size(k),
        };
        self.pull(k).abs() >= far * scale || !self.stiffness(k).is_normal()
    }

    /// Whether the slope presses against a limit.
    #[inline]
    fn is_held(&self, k: usize) -> bool {
        self.slopes[k] == self.limits[k][usize::from(self.pull(k) < 0.0)]
    }

    #[inline]
    fn is_settled(&self, k: usize) -> bool {
        self.pull(k).abs() <= TOLERANCE * self.size(k) || self.is_held(k)
    }
}

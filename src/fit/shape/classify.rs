//! Which way each interval may bend (Irvine, chapter 4).
//!
//! An interval is convex or concave if the slope changes at its two ends agree, free if they
//! differ, and straight if either is zero.

use fearless_simd::prelude::*;

use super::chain::{Chain, blocks, blocks_mut};
use crate::memory::Grow;
use crate::samples::require_length;
use crate::simd::{Lanes, following, splat, vectorized, wide};
use crate::units::largest;
use crate::{Bend, Error, Options, Result};

/// A slope change this much smaller than its neighbour squeezes the bend between them into less
/// than a rounding of the width, and its coefficient would overflow.
const NEGLIGIBLE: f64 = 1e-40;

impl Chain<'_> {
    /// Sets the signs, zeroes the widths of straight intervals, and lists the corners.
    pub fn classify(&mut self, options: &Options) -> Result<()> {
        if self.is_ring {
            self.slope_changes[self.points - 1] = self.slope_changes[0];
        }
        self.corners.clear();
        self.has_signs = true;
        let has_flat_points = vectorized!(options.vector_path, |simd| self.follow_data(simd));
        if let Some(bends) = options.bends {
            require_length("bends", bends.len(), self.points - 1)?;
            bends.iter().enumerate().for_each(|(i, &bend)| self.choose_bend(i, bend));
        } else if has_flat_points {
            (0..self.points - 1).for_each(|i| self.choose_bend(i, Bend::AsData));
        } else {
            return Ok(());
        }
        // Straightening an interval can force the next, in either direction and around a ring.
        let unknowns = self.unknowns();
        let laps = (0..unknowns).chain(if self.is_ring { 0..unknowns } else { 0..0 });
        for k in laps.clone().chain(laps.rev()) {
            self.straighten_if_forced(k);
        }
        (0..self.unknowns()).try_for_each(|k| self.settle_equation(k, options))?;
        if options.bends.is_some() { self.require_reversals_resolved() } else { Ok(()) }
    }

    /// The solver neglects moments far below [`NEGLIGIBLE`] of their neighbours. Where convex meets
    /// concave, as only the caller's bends can, each point passes on the square root of that
    /// error, and a few in a row would make it visible.
    fn require_reversals_resolved(&self) -> Result<()> {
        let least = 1e4 * NEGLIGIBLE * largest(&self.slope_changes[..self.points]);
        let is_too_fine = |k: usize| {
            let near = [self.before(k), k, k + 1].map(|k| self.slope_changes[k].abs());
            self.signs[self.before(k)] * self.signs[k] < 0.0
                && self.widths[self.before(k)].min(self.widths[k]) > 0.0
                && near.iter().any(|&change| 0.0 < change && change < least)
        };
        (0..self.unknowns())
            .find(|&k| is_too_fine(k))
            .map_or(Ok(()), |index| Err(Error::ReversalTooFine { index }))
    }

    /// Returns whether any slope change is zero or negligible.
    #[inline(always)]
    fn follow_data<S: Simd>(&mut self, simd: S) -> bool {
        let (count, changes) = (self.block_count(), blocks(self.slope_changes));
        let (one, mut flat) = (splat(simd, 1.0), 0);
        for (sign, pair) in blocks_mut(self.signs)[..count].iter_mut().zip(changes.windows(2)) {
            let left = wide(simd, &pair[0]);
            let right = following(left, wide(simd, &pair[1]));
            // NaN, at a natural end, agrees with both signs.
            let convex = !(left.is_negative() | right.is_negative());
            let concave = !(left.is_positive() | right.is_positive());
            *sign = *(one.only_if(convex) - one.only_if(concave));
            let (left, right) = (left.abs(), right.abs());
            let lopsided = left.below(right * NEGLIGIBLE) | right.below(left * NEGLIGIBLE);
            flat |= (left.is_zero() | lopsided).to_bitmask();
        }
        flat != 0
    }

    fn choose_bend(&mut self, i: usize, bend: Bend) {
        match bend {
            Bend::AsData if !self.slope_changes[i..i + 2].contains(&0.0) => {}
            Bend::AsData | Bend::Straight => self.straighten(i),
            Bend::Convex => self.signs[i] = 1.0,
            Bend::Concave => self.signs[i] = -1.0,
            Bend::Free => self.signs[i] = 0.0,
        }
    }

    fn straighten(&mut self, i: usize) {
        (self.widths[i], self.signs[i]) = (0.0, 0.0);
    }

    /// Whether an interval at point `k` can turn the slope there in this direction.
    fn can_turn(&self, k: usize, direction: f64) -> bool {
        [self.before(k), k]
            .iter()
            .any(|&i| self.widths[i] > 0.0 && self.signs[i] * direction >= 0.0)
    }

    /// Moments that all have one sign can add up to nothing only if each is zero.
    fn straighten_if_forced(&mut self, k: usize) {
        if self.is_flat(k) && !(self.can_turn(k, 1.0) && self.can_turn(k, -1.0)) {
            self.straighten(self.before(k));
            self.straighten(k);
        }
    }

    fn is_flat(&self, k: usize) -> bool {
        let [before, here, after] = [self.before(k), k, k + 1].map(|k| self.slope_changes[k].abs());
        let is_inner = self.is_ring || k > 0;
        here == 0.0 || here < NEGLIGIBLE * after || is_inner && here < NEGLIGIBLE * before
    }

    /// Whether the caller's bends on both sides of a point forbid even a corner there.
    fn is_chosen_against(&self, k: usize, options: &Options) -> bool {
        let against = if self.slope_changes[k] > 0.0 { Bend::Concave } else { Bend::Convex };
        options.bends.is_some_and(|bends| [bends[self.before(k)], bends[k]] == [against; 2])
    }

    /// Keeps the equation at a point if it can be met, and drops it between straight intervals.
    fn settle_equation(&mut self, k: usize, options: &Options) -> Result<()> {
        let slope_change = self.slope_changes[k];
        let bends = self.widths[self.before(k)] + self.widths[k] > 0.0;
        let is_end = !self.is_ring && (k == 0 || k == self.points - 1);
        if slope_change == 0.0 && bends {
            self.slope_changes[k] = self.exact_slope_change(k, options);
        } else if slope_change.abs() > 0.0 && !self.can_turn(k, slope_change.signum()) {
            if is_end {
                return Err(Error::EndSlopeAgainstData { index: k });
            } else if bends || self.is_chosen_against(k, options) {
                return Err(Error::BendAgainstData { index: k, slope_change });
            }
            self.corners.try_push(k)?;
        }
        if !bends {
            self.slope_changes[k] = f64::NAN;
        }
        Ok(())
    }
}

//! The smoothest curve across one interval between any two walls, given its end slopes.
//!
//! A beam whose pins all push is the optimum for bounds at those points alone. So pin it where it
//! is farthest outside, release the pins that have come to pull, and repeat: the energy rises to
//! the optimum. That always converges, but only linearly, with pins crowding around each tangency.
//! So every round also tries to [`slide`](super::slide) the pins to the exact contacts, and stops
//! if the result meets the conditions of Lemma 1.1 in Dontchev and Kolmanovsky.

use super::beam::{Beam, Knot, Site, Walls};
use super::rest::End;
use super::slide::Slider;
use crate::memory::Grow;
use crate::{Error, Result};

/// For so many rounds, pins that are far apart are released together, which is faster but has no
/// proof.
const HASTY_ROUNDS: usize = 80;
const MAX_ROUNDS: usize = 400;
/// How many pins apart that is.
const FAR_APART: usize = 3;

/// Contacts closer than this part of the interval have too few digits of their own to be placed.
const FINEST: f64 = 1e-12;

#[derive(Default)]
pub(super) struct Exchange {
    pub beam: Beam,
    slider: Slider,
    spare: Vec<Knot>,
    /// For each knot, the part of the way to its new force at which that turns negative.
    lifetimes: Vec<f64>,
}

impl Exchange {
    /// Leaves the curve in `beam`, starting from pins at `sites`. False if it did not converge.
    pub fn solve(&mut self, walls: &Walls, ends: [End; 2], sites: &[Site]) -> Result<bool> {
        let knots = &mut self.beam.knots;
        knots.clear();
        knots.try_push(Knot::end(ends[0].offset, ends[0].value))?;
        sites.iter().try_for_each(|&site| knots.try_push(Knot::pin(site, walls)))?;
        knots.try_push(Knot::end(ends[1].offset, ends[1].value))?;
        (self.beam.slopes, self.beam.is_tangent) = (ends.map(|end| end.slope), false);
        for round in 0..MAX_ROUNDS {
            self.release(walls, round < HASTY_ROUNDS)?;
            if self.slider.try_on(&mut self.beam, walls)? || !self.pin_breaches(walls)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Why the interval that starts at point `index`, at `at`, was not solved.
    pub fn failure(&self, index: usize, at: f64) -> Error {
        let width = self.beam.knots[self.beam.knots.len() - 1].offset;
        if self.beam.parts().any(|part| part.length < FINEST * width) {
            Error::Unrepresentable { at }
        } else {
            Error::NotConverged { index, residual: 1.0, iterations: MAX_ROUNDS }
        }
    }

    /// Pins each piece where it is farthest beyond each wall. False if none is.
    fn pin_breaches(&mut self, walls: &Walls) -> Result<bool> {
        let (beam, pinned) = (&mut self.beam, &mut self.spare);
        pinned.clear();
        for (part, ends) in beam.parts().zip(beam.knots.windows(2)) {
            pinned.try_push(ends[0])?;
            let mut sites = walls.0.map(|wall| {
                let breach = wall.breach(&part, ends[1].offset)?;
                Some(Site {
                    offset: breach.offset,
                    panel: breach.panel,
                    side: wall.side,
                    slides: breach.is_inner,
                })
            });
            if let [Some(lower), Some(upper)] = sites
                && upper.offset < lower.offset
            {
                sites.reverse();
            }
            for site in sites.into_iter().flatten() {
                if pinned[pinned.len() - 1].offset < site.offset && site.offset < ends[1].offset {
                    pinned.try_push(Knot::pin(site, walls))?;
                }
            }
        }
        pinned.try_push(beam.knots[beam.knots.len() - 1])?;
        let has_grown = pinned.len() > beam.knots.len();
        std::mem::swap(&mut beam.knots, pinned);
        Ok(has_grown)
    }

    /// Bends the beam, releasing pins until all push. As in Lawson and Hanson's method, the forces
    /// move from their last values towards the new, and the first to reach zero goes.
    fn release(&mut self, walls: &Walls, is_hasty: bool) -> Result<()> {
        let (beam, lifetimes) = (&mut self.beam, &mut self.lifetimes);
        for solves in 0_usize.. {
            beam.bend(walls)?;
            lifetimes.clear();
            for (j, knot) in beam.knots.iter().enumerate() {
                let (old, new) = (knot.last_force, beam.force(j));
                lifetimes.try_push(if new < 0.0 { old / (old - new) } else { f64::INFINITY })?;
            }
            let step = lifetimes.iter().fold(1.0, |step, &lifetime| lifetime.min(step));
            for j in 0..beam.knots.len() {
                let (old, new) = (beam.knots[j].last_force, beam.force(j));
                beam.knots[j].last_force = (old + step * (new - old)).max(0.0);
            }
            // A long arc that must shrink pulls only at its end, so take ever more pins with that.
            let count = beam.knots.len();
            let (reach, along) =
                if is_hasty { (FAR_APART, (1 << (solves / 4).min(20)) / 4) } else { (count, 0) };
            let around =
                |j: usize, by: usize| j.saturating_sub(by).max(1)..(count - 1).min(j + by + 1);
            for j in (0..count).filter(|&j| lifetimes[j].is_finite()) {
                if lifetimes[around(j, reach)].iter().all(|&other| lifetimes[j] <= other) {
                    beam.knots[around(j, along)].iter_mut().for_each(|knot| knot.last_force = -1.0);
                }
            }
            beam.knots.retain(|knot| knot.last_force >= 0.0);
            if beam.knots.len() == count {
                break;
            }
        }
        Ok(())
    }
}

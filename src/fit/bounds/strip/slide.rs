//! From pins near the contacts to the contacts themselves, by Newton's method on their places.

use super::beam::{Beam, Knot, Site, Walls};
use super::rest::{End, Rest};
use super::wall::ROUNDING;
use crate::Result;
use crate::fit::bounds::cubic::shifted;
use crate::memory::Grow;

const MAX_STEPS: usize = 12;

#[derive(Default)]
pub(super) struct Slider {
    trial: Beam,
    turns: Vec<f64>,
}

impl Slider {
    /// Replaces the beam by the exact solution, if that can be reached from it. It is known by
    /// being tangent at every sliding pin, pushed at every pin, and nowhere outside.
    pub fn try_on(&mut self, beam: &mut Beam, walls: &Walls) -> Result<bool> {
        if beam.knots.iter().all(|knot| knot.sliding().is_none()) {
            return Ok(false);
        }
        // Pins that are near enough stay, or their rounding would jitter the outer iteration.
        if is_tangent(beam, walls) && is_inside(beam, walls) {
            beam.is_tangent = true;
            return Ok(true);
        }
        self.regroup(beam, walls)?;
        for _ in 0..MAX_STEPS {
            let trial = &mut self.trial;
            if !trial.knots.is_sorted_by(|left, right| left.offset < right.offset) {
                break;
            }
            trial.bend(walls)?;
            if (0..trial.knots.len()).any(|j| trial.force(j) < 0.0) {
                break;
            }
            if is_tangent(trial, walls) {
                let is_solved = is_inside(trial, walls);
                if is_solved {
                    std::mem::swap(beam, trial);
                }
                return Ok(is_solved);
            }
            if !self.step(walls)? {
                break;
            }
        }
        Ok(false)
    }

    /// Starts the trial. Each run of pins on one panel stands for a touch or an arc, and the closed
    /// form tells which, and about where.
    fn regroup(&mut self, beam: &Beam, walls: &Walls) -> Result<()> {
        (self.trial.slopes, self.trial.is_tangent) = (beam.slopes, true);
        let knots = &mut self.trial.knots;
        knots.clear();
        let panel_of = |knot: &Knot| knot.sliding().map(|site| (site.side, site.panel));
        let mut next = 0;
        for run in beam.knots.chunk_by(|left, right| panel_of(left) == panel_of(right)) {
            let first = next;
            next += run.len();
            let Some(site) = run[0].sliding() else {
                knots.try_extend(run)?;
                continue;
            };
            let panel = walls.panel(site);
            let from = beam.knots[first - 1].offset.max(panel.start);
            let to = beam.knots[next].offset.min(panel.end);
            let ends = [(first - 1, from), (next - 1, to)].map(|(j, offset)| {
                let part = beam.part(j);
                let [value, slope, ..] = shifted(part.cubic, offset - part.offset);
                End {
                    offset,
                    value: if offset == beam.knots[next].offset {
                        beam.knots[next].value
                    } else {
                        value
                    },
                    slope,
                }
            });
            let Some(rest) = Rest::on(panel, site.side, ends) else { continue };
            let [start, end] = rest.contact();
            let places =
                [(rest.lengths[0] > 0.0, start), (rest.lengths[1] > 0.0 && start < end, end)];
            for (_, place) in places.into_iter().filter(|&(is_knot, _)| is_knot) {
                knots.try_push(Knot::pin(Site { offset: from + place, ..site }, walls))?;
            }
        }
        Ok(())
    }

    /// One Newton step. Moving a pin by δ under the force λ applies the torque λδ, and changes the
    /// slope that it needs by w″δ. False if a pin leaves its panel.
    fn step(&mut self, walls: &Walls) -> Result<bool> {
        let Self { trial, turns } = self;
        let last = trial.knots.len() - 1;
        let torque = |beam: &Beam, j: usize, turn: &dyn Fn(usize) -> f64| {
            beam.coupling(j - 1) * (turn(j - 1) + 2.0 * turn(j))
                + beam.coupling(j) * (2.0 * turn(j) + turn(j + 1))
        };
        trial.turn(walls, |beam, j| torque(beam, j, &|k| tilt(beam, k, walls)), turns)?;
        for j in 1..last {
            turns[j - 1] -= tilt(trial, j, walls);
        }
        let mut before = 0.0;
        for j in 1..last {
            let turn = |k: usize| match k {
                _ if k < j => before,
                _ if k == j => -tilt(trial, j, walls),
                _ => turns.get(j).copied().unwrap_or(0.0),
            };
            let shift = trial.knots[j].sliding().map_or(0.0, |site| {
                let stiffness = 2.0 * (trial.coupling(j - 1) + trial.coupling(j));
                let resistance = trial.force(j) + stiffness * trial.gap_bend(j, site, walls);
                site.side.inward() * torque(trial, j, &turn) / resistance
            });
            before = std::mem::replace(&mut turns[j - 1], shift);
        }
        for (knot, shift) in trial.knots[1..].iter_mut().zip(&*turns) {
            let Some(site) = knot.sliding() else { continue };
            let (offset, panel) = (site.offset + shift, walls.panel(site));
            if !(panel.start < offset && offset < panel.end) {
                return Ok(false);
            }
            *knot = Knot::pin(Site { offset, ..site }, walls);
        }
        Ok(true)
    }
}

/// The slope of the beam less that of the bound, at a sliding pin.
fn tilt(beam: &Beam, j: usize, walls: &Walls) -> f64 {
    let site = beam.knots[j].sliding();
    site.map_or(0.0, |site| beam.part(j).cubic[1] - walls.panel(site).at(site.offset)[1])
}

fn is_tangent(beam: &Beam, walls: &Walls) -> bool {
    (0..beam.knots.len()).all(|j| tilt(beam, j, walls).abs() <= 4.0 * ROUNDING * beam.slope_size)
}

fn is_inside(beam: &Beam, walls: &Walls) -> bool {
    let mut pieces = beam.parts().zip(&beam.knots[1..]);
    pieces.all(|(part, next)| walls.0.iter().all(|wall| wall.breach(&part, next.offset).is_none()))
}

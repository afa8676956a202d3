//! How each turn is shared between the two chords that meet there.

use std::f64::consts::PI;

use super::arc::Arc;
use super::polygon::Polygon;
use super::turns::{STEEPEST, Turns};
use crate::fit::shape::ChainMemory;
use crate::memory::{collect, filled};
use crate::{Error, Options, Report, Result};

/// How much of the wedge at a corner its two arcs may take up.
const WEDGE_SHARE: f64 = 0.8;

/// Points that all but retrace their path leave no wedge, and flattening an arc to fit would only
/// squeeze its bend into a second corner.
const LEAST_KEPT: f64 = 1e-4;

/// The arc over each chord. Notes in the report how the solver fared.
pub(super) fn arcs(polygon: &Polygon, turns: &Turns, report: &mut Report) -> Result<Vec<Arc>> {
    let mut shares = Shares { polygon, turns, angles: filled(polygon.chords(), [0.0; 2])? };
    shares.solve(report)?;
    for index in 0..turns.len() {
        shares.settle(index);
    }
    (0..polygon.chords()).for_each(|chord| shares.free_ends(chord));
    for index in (0..turns.len()).filter(|&index| turns[index].is_none() && polygon.is_inner(index))
    {
        shares.keep_apart(index);
    }
    collect((0..polygon.chords()).map(|chord| shares.arc(chord)))
}

struct Shares<'a> {
    polygon: &'a Polygon,
    turns: &'a Turns,
    /// For each chord, its share of the turns at its two ends.
    angles: Vec<[f64; 2]>,
}

impl Shares<'_> {
    /// Solves the scalar problem from each corner to the next.
    fn solve(&mut self, report: &mut Report) -> Result<()> {
        let (polygon, mut memory) = (self.polygon, ChainMemory::default());
        let start =
            if polygon.closed { self.turns.iter().position(Option::is_none) } else { Some(0) };
        let mut from = start.unwrap_or(0);
        let end = from + polygon.chords();
        for to in from + 1..=end {
            if to == end || self.turns[polygon.wrap(to)].is_none() {
                if to > from + 1 {
                    self.solve_stretch(&mut memory, [from, to], start.is_none(), report)?;
                }
                from = to;
            }
        }
        Ok(())
    }

    fn solve_stretch(
        &mut self,
        memory: &mut ChainMemory,
        [from, to]: [usize; 2],
        is_ring: bool,
        report: &mut Report,
    ) -> Result<()> {
        let (polygon, options) = (self.polygon, Options::new());
        let mut chain = memory.chain(to - from + 1, is_ring)?;
        for (k, index) in (from..=to).map(|index| polygon.wrap(index)).enumerate() {
            chain.widths[k] = if from + k < to { polygon.vertices[index].length } else { 0.0 };
            chain.slope_changes[k] = self.turns[index].unwrap_or(f64::NAN);
        }
        chain.classify(&options)?;
        let progress = chain.solve(&options).map_err(|error| match error {
            Error::NotConverged { index, residual, iterations } => {
                let index = polygon.vertices[polygon.wrap(from + index)].index;
                Error::NotConverged { index, residual, iterations }
            }
            other => other,
        })?;
        report.iterations = report.iterations.max(progress.passes);
        report.residual = report.residual.max(progress.residual);
        for k in 0..to - from {
            self.angles[polygon.wrap(from + k)] = chain.interval(k).moments();
        }
        Ok(())
    }

    /// Makes the shares at a vertex add up to its turn exactly, each within its limits.
    fn settle(&mut self, index: usize) {
        let (Some(turn), before) = (self.turns[index], self.polygon.before(index)) else { return };
        if self.polygon.is_inner(index) {
            let (arriving, leaving) = (self.limits(before, turn), self.limits(index, turn));
            let share = 0.5 * (self.angles[before][1] + (turn - self.angles[index][0]));
            let share = share.max(turn - leaving[1]).min(turn - leaving[0]);
            let share = share.max(arriving[0]).min(arriving[1]);
            (self.angles[before][1], self.angles[index][0]) = (share, turn - share);
        } else if index == 0 {
            self.angles[0][0] = turn;
        } else {
            self.angles[before][1] = turn;
        }
    }

    /// The least and the greatest share that a chord can take of the turn at one of its ends.
    #[inline(always)]
    fn limits(&self, chord: usize, turn: f64) -> [f64; 2] {
        if self.end_turns(chord).contains(&Some(0.0)) {
            return [0.0; 2];
        } else if !self.is_convex(chord) {
            return [-STEEPEST, STEEPEST];
        }
        // Any less would squeeze the bend at the other end below the rounding of the parameter.
        let least =
            (self.polygon.grain / self.polygon.vertices[chord].length).min(0.25 * turn.abs());
        if turn > 0.0 { [least, STEEPEST] } else { [-STEEPEST, -least] }
    }

    /// With no curvature at one end, the angle there is half the other.
    fn free_ends(&mut self, chord: usize) {
        let [first, last] = self.angles[chord];
        match self.end_turns(chord) {
            [None, _] => self.angles[chord][0] = 0.5 * last,
            [_, None] => self.angles[chord][1] = 0.5 * first,
            _ => {}
        }
    }

    /// Arcs that bulge into the wedge of a sharp corner could cross there, and make a loop. They
    /// are convex, so each stays between its chord and its tangent, and the wedge is shared out.
    fn keep_apart(&mut self, corner: usize) {
        let sides = [(self.polygon.before(corner), 1), (corner, 0)];
        let [arriving, leaving] = sides.map(|(chord, _)| self.polygon.vertices[chord]);
        let turn = arriving.direction.angle_to(leaving.direction);
        let room = WEDGE_SHARE * (PI - turn.abs());
        let inward = sides.map(|(chord, end)| -turn.signum() * self.angles[chord][end]);
        let kept = room / (inward[0].max(0.0) + inward[1].max(0.0));
        if (LEAST_KEPT..1.0).contains(&kept) {
            for ((chord, end), inward) in sides.into_iter().zip(inward) {
                self.angles[chord][end] *= if inward > 0.0 { kept } else { 1.0 };
            }
        }
    }

    #[inline(always)]
    fn arc(&self, chord: usize) -> Arc {
        let length = self.polygon.vertices[chord].length;
        Arc::new(length, self.angles[chord], self.is_convex(chord), self.polygon.least_width)
    }

    fn is_convex(&self, chord: usize) -> bool {
        let [first, last] = self.end_turns(chord);
        first.zip(last).is_none_or(|(first, last)| first * last > 0.0)
    }

    fn end_turns(&self, chord: usize) -> [Option<f64>; 2] {
        [self.turns[chord], self.turns[self.polygon.wrap(chord + 1)]]
    }
}

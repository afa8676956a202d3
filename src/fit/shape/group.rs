//! Several short curves as one chain.
//!
//! Alone, a short curve waits on one division after another. End to end, with an empty interval
//! between each and the next, a group keeps the vector units as busy as a long curve does.

use super::chain::{Chain, WINDOW};
use super::differences::is_moderate;
use super::newton::Progress;
use super::worker::{Method, Scale, Worker};
use crate::memory::Grow;
use crate::samples::Samples;
use crate::simd::LANES;
use crate::{Ends, Fit, Iteration, Options, Result};

/// A solved group, whose curves are ready to be written.
pub(crate) struct Group<'a> {
    chain: Chain<'a>,
    corners: &'a [(usize, usize)],
    points: usize,
    progress: Progress,
    members: u64,
}

/// How many curves of this length go in a group. Those that must go alone give 1.
pub(crate) fn group_size(points: usize, options: &Options) -> usize {
    let is_plain = options.ends != Ends::Periodic
        && options.iteration == Iteration::Automatic
        && !options.monotone;
    if is_plain && points >= 2 { (WINDOW / points.div_ceil(LANES)).max(1) } else { 1 }
}

impl Worker {
    /// Solves at most [`group_size`] curves of `points` points each.
    pub fn solve_group<'s>(
        &mut self,
        method: Method,
        points: usize,
        curves: impl ExactSizeIterator<Item = Samples<'s>>,
        options: &Options,
    ) -> Result<Group<'_>> {
        let blocks = points.div_ceil(LANES);
        let mut chain = self.memory.unset_chain(curves.len() * blocks * LANES, false)?;
        let mut members = 0;
        self.corners.clear();
        for (index, samples) in curves.enumerate() {
            let mut part = chain.part(index * blocks, points);
            if part.set_up(method, samples, options, Scale::Unknown).is_ok_and(is_moderate) {
                members |= 1 << index;
                part.corners.iter().try_for_each(|&k| self.corners.try_push((index, k)))?;
            } else {
                part.clear();
            }
        }
        chain.has_signs = method == Method::Shape;
        let progress = chain.solve(&options.warm_start(false))?;
        Ok(Group { chain, corners: &self.corners, points, progress, members })
    }
}

impl Group<'_> {
    /// A bit for each curve that the group holds. The others must be fitted alone.
    pub fn members(&self) -> u64 {
        self.members
    }

    /// Overwrites `fit` with a curve that the group holds.
    pub fn deliver(
        &mut self,
        index: usize,
        samples: Samples,
        options: &Options,
        fit: &mut Fit,
    ) -> Result<()> {
        let mut part = self.chain.part(index * self.points.div_ceil(LANES), self.points);
        let mut own = self.corners.iter().filter(|(curve, _)| *curve == index);
        own.try_for_each(|&(_, k)| part.corners.try_push(k))?;
        fit.report.history.clear();
        part.deliver(samples, options, self.progress, fit)
    }
}

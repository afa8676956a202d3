//! The knots, and the windows that keep them interlaced.

use std::ops::Range;

use super::data::Data;
use crate::error::CompanionError;
use crate::memory::{Grow, with_capacity};
use crate::{Error, MAX_ORDER, Result};

/// A place, measured from the last site that is not to its right. A plain number would lose the
/// digits that the data spend on their distance from zero.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(super) struct Position {
    pub site: usize,
    pub offset: f64,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Knot {
    pub position: Position,
    pub multiplicity: usize,
    /// The first site of its window, which spans `order - 1` intervals. For a simple knot this is
    /// property (IP); a multiple knot has the mean of the windows of its copies.
    pub window: usize,
}

impl Position {
    pub fn at(site: usize) -> Self {
        Self { site, offset: 0.0 }
    }

    /// How far this is to the right of `origin`.
    pub fn beyond(self, origin: Self, sites: &[f64]) -> f64 {
        (sites[self.site] - sites[origin.site]) + (self.offset - origin.offset)
    }
}

impl Knot {
    pub fn window_ends(&self, data: &Data) -> [Position; 2] {
        [self.window, self.window + data.order - 1].map(Position::at)
    }

    /// The mean interval in its window.
    pub fn spacing(&self, data: &Data) -> f64 {
        let intervals = data.order - 1;
        (data.sites[self.window + intervals] - data.sites[self.window]) / intervals as f64
    }

    /// The equations that the knot can enter from somewhere in its window. The range can run past
    /// the last one.
    pub fn equations(&self, order: usize) -> Range<usize> {
        (self.window + 1).saturating_sub(order)..self.window + order - 1
    }

    /// Puts the knot a fraction of the way across its window, counted in intervals.
    pub fn place(&mut self, data: &Data, fraction: f64) {
        let [start, end] = self.window_ends(data).map(|end| end.site);
        let gaps = (start..end).filter(|&site| data.sites[site] < data.sites[site + 1]);
        let count = fraction * gaps.clone().count() as f64;
        let site = gaps.take(count as usize + 1).last().unwrap_or(start);
        let within = if fraction < 1.0 { count.fract() } else { 1.0 };
        self.position =
            Position { site, offset: within * (data.sites[site + 1] - data.sites[site]) };
    }

    /// Moves the knot, but not out of its window.
    pub fn shift(&mut self, data: &Data, distance: f64) {
        let [start, end] = self.window_ends(data).map(|end| end.site);
        let target = Position { offset: self.position.offset + distance, ..self.position };
        let offset_from = |site| target.beyond(Position::at(site), &data.sites);
        let width = |site: usize| data.sites[site + 1] - data.sites[site];
        for site in (start..end).rev().filter(|&site| width(site) > 0.0) {
            self.position = Position { site, offset: offset_from(site).clamp(0.0, width(site)) };
            if offset_from(site) >= 0.0 {
                break;
            }
        }
    }
}

pub(super) fn highest_multiplicity(knots: &[Knot]) -> usize {
    knots.iter().map(|knot| knot.multiplicity).max().unwrap_or(1)
}

/// Puts knots that have passed each other in order. Windows advance with the knots, so each
/// stays within its own.
pub(super) fn sort(knots: &mut [Knot]) {
    for unsorted in 1..knots.len() {
        for j in (0..unsorted).rev() {
            let [left, right] = [j, j + 1].map(|j| knots[j].position);
            if left <= right {
                break;
            }
            (knots[j].position, knots[j + 1].position) = (right, left);
        }
    }
}

/// What [`basis::evaluate`](crate::linalg::basis::evaluate) reads around an interval, with `left`
/// at `order - 2`: the results of `knot` from `2 - order` to `order - 1`.
pub(super) fn around(order: usize, knot: impl Fn(isize) -> f64) -> [f64; 2 * MAX_ORDER] {
    let mut local = [0.0; 2 * MAX_ORDER];
    for (slot, k) in local.iter_mut().zip(2 - order as isize..order as isize) {
        *slot = knot(k);
    }
    local
}

/// The knots in the middle of their windows, as in (3.1).
pub(super) fn centred(data: &Data, multiplicities: Option<&[usize]>) -> Result<Vec<Knot>> {
    if let Some(multiplicities) = multiplicities {
        validate(data, multiplicities)?;
    }
    let count = multiplicities.map_or(data.knot_count(), <[_]>::len);
    let (mut knots, mut before) = (with_capacity(count)?, 0);
    for j in 0..count {
        let multiplicity = multiplicities.map_or(1, |all| all[j]);
        let mut knot =
            Knot { position: Position::at(0), multiplicity, window: 2 * before + multiplicity };
        knot.place(data, 0.5);
        knots.try_push(knot)?;
        before += multiplicity;
    }
    sort(&mut knots);
    Ok(knots)
}

/// The bounds that follow (1.2).
fn validate(data: &Data, multiplicities: &[usize]) -> Result<()> {
    let highest = data.items.iter().map(|datum| datum.derivative).max().unwrap_or(0);
    if let Some(index) = multiplicities.iter().position(|m| !(1..data.order - highest).contains(m))
    {
        let allowed = "at least 1, and less than the order minus the highest derivative given";
        let value = multiplicities[index] as f64;
        return Err(Error::BadElement { name: "multiplicities", index, value, allowed });
    }
    let (given, expected) = (multiplicities.iter().sum(), data.knot_count());
    if given == expected {
        Ok(())
    } else {
        Err(CompanionError::MultiplicitySum { given, expected }.into())
    }
}

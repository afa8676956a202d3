//! The search for r.
//!
//! A larger r does not always help, so plain bisection could miss the least. But a sweep can let
//! each interval take any r of a range, and if that fails, the whole range is ruled out.

use super::conditions::{Conditions, Range, SLACK};
use crate::error::CompanionError;
use crate::memory::{Grow, filled, with_capacity};
use crate::{Error, Result};

/// No r beyond this is tried, which keeps its products with the data finite.
const LARGEST: f64 = 1e290;

/// An r up to this cannot make much of a rounding error.
const MODERATE: f64 = 1e6;

/// From here on every double is a whole number.
const DENSE: u64 = 1 << f64::MANTISSA_DIGITS;

/// The sweeps after which the search for a common r gives up. It takes a few for each bit of r.
const MAX_SWEEPS: usize = 600;

/// The `rank`-th double that is a whole number, up to [`LARGEST`].
fn whole(rank: u64) -> f64 {
    match rank.checked_sub(DENSE) {
        None => rank as f64,
        Some(beyond) => {
            f64::from_bits(beyond.saturating_add((DENSE as f64).to_bits()).min(LARGEST.to_bits()))
        }
    }
}

/// The least whole number that is `enough`, given that all larger ones and [`LARGEST`] are.
fn least_whole(enough: impl Fn(f64) -> bool) -> f64 {
    let (mut low, mut high) = (0, 0);
    while whole(high) < LARGEST && !enough(whole(high)) {
        (low, high) = (high + 1, 2 * high + 1);
    }
    whole(bisect(low, high, |rank| enough(whole(rank))))
}

/// The least of `low..=high` that is `enough`, given that `high` is.
fn bisect(mut low: u64, mut high: u64, enough: impl Fn(u64) -> bool) -> u64 {
    while low < high {
        let middle = low.midpoint(high);
        if enough(middle) { high = middle } else { low = middle + 1 }
    }
    high
}

impl Conditions<'_> {
    fn admit(&self, tension: Range) -> Result<(), usize> {
        self.sweep(|_| tension, SLACK, |_, _| ())
    }

    fn has_shape(&self) -> bool {
        self.convex || self.monotone || self.end_slopes != [None; 2]
    }

    /// Some data are solvable only in the limit of infinite r, where the curve has corners. The
    /// slack then admits an r near its reciprocal, which gives itself away: with more slack, a
    /// `smaller` r would do.
    fn rests_on_slack(&self, smaller: Range) -> Option<usize> {
        let suspect =
            smaller.high > MODERATE && (self.has_shape() || self.samples.y.contains(&0.0));
        let admitted = suspect && self.sweep(|_| smaller, 1024.0 * SLACK, |_, _| ()).is_ok();
        admitted.then(|| self.admit(smaller).err())?
    }

    /// The least whole number that no r need exceed, or the reason why no choice of r will do.
    fn least_limit(&self) -> Result<f64> {
        let index = match self.admit(Range::up_to(LARGEST)) {
            Err(index) => index,
            Ok(()) => {
                let limit = least_whole(|r| self.admit(Range::up_to(r)).is_ok());
                let Some(index) = self.rests_on_slack(Range::up_to(0.25 * limit)) else {
                    return Ok(limit);
                };
                index
            }
        };
        if self.has_shape() {
            return Err(CompanionError::ShapeForbids { index }.into());
        }
        // By Proposition 4, positive data fail only if r would overflow.
        Err(match self.samples.y[index + 1..].iter().position(|&y| y == 0.0) {
            Some(zero) => CompanionError::ZeroForbids { index: index + 1 + zero }.into(),
            None => Error::Unrepresentable { at: self.samples.t[index] },
        })
    }

    /// The error for a choice of r that failed: `failure`, unless every other choice fails too.
    pub fn explain(&self, failure: CompanionError) -> Error {
        self.least_limit().err().unwrap_or(failure.into())
    }

    /// The least whole r that serves every interval.
    pub fn least_common_tension(&self) -> Result<f64> {
        let mut index = self.intervals();
        let none_from = |index| Err(self.explain(CompanionError::NoCommonTension { index }));
        // All ranks below `first` are ruled out; the next `count` are tried together.
        let (mut first, mut count) = (0, 1);
        for _ in 0..MAX_SWEEPS {
            let tension = Range { low: whole(first), high: whole(first + count - 1) };
            match self.admit(tension) {
                Ok(()) if count == 1 => {
                    let spurious = self.rests_on_slack(Range::only(0.25 * tension.low));
                    return spurious.map_or(Ok(tension.low), none_from);
                }
                Ok(()) => count = count.div_ceil(4),
                Err(at) if tension.high == LARGEST => return none_from(index.min(at)),
                Err(at) => (index, first, count) = (index.min(at), first + count, 2 * count),
            }
        }
        Err(self.explain(CompanionError::CommonTensionNotFound { index }))
    }

    /// An r for each interval. The largest is as small as can be, to the next whole number. Within
    /// that limit each, from left to right, is the least that leaves the rest solvable.
    pub fn tension_where_needed(&self) -> Result<Vec<f64>> {
        let limit = self.least_limit()?;
        let mut workable = filled(self.samples.len(), Range::ALL)?;
        self.sweep(|_| Range::up_to(limit), SLACK, |i, slopes| workable[i] = slopes)
            .map_err(|_| Error::Internal)?;
        let mut tension = with_capacity(self.intervals())?;
        let mut reached = workable[0];
        for (i, &next) in workable[1..].iter().enumerate() {
            let starts = |tension| self.step_back(i, next, tension, SLACK)?.meet(reached);
            let enough = |r: f64| r >= limit || starts(Range::up_to(r)).is_some();
            let mut r = least_whole(enough);
            if starts(Range::only(r)).is_none() {
                r = f64::from_bits(bisect(0, r.to_bits(), |bits| enough(f64::from_bits(bits))));
            }
            let from = starts(Range::up_to(r)).unwrap_or(reached);
            let onward = |slope| next.nearest(self.step_forward(i, slope, r));
            reached = Range { low: onward(from.high), high: onward(from.low) };
            tension.try_push(r)?;
        }
        Ok(tension)
    }
}

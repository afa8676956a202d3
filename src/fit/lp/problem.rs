//! Interpolation as a problem of moments: equation (2.2) of Irvine's report.
//!
//! By Peano's theorem f interpolates, up to a polynomial of order k, exactly if g = f⁽ᵏ⁾ has given
//! moments against the B-splines of order k on the data points.

use std::ops::Range;

use super::bernstein::{self, Coefficients};
use super::differences;
use super::wide::Wide;
use crate::memory::{Grow, filled, with_capacity};
use crate::samples::Samples;
use crate::spline::power::MAX_K;
use crate::{Bend, Result};

/// The data and the constraints, in working units.
pub(super) struct Problem<'a> {
    pub samples: Samples<'a>,
    pub k: usize,
    /// `means[j][i]` is j! times the divided difference on the points `i..=i + j`.
    pub means: [Vec<f64>; MAX_K],
    /// What ∫g·N must be, for each B-spline N.
    pub moments: Vec<f64>,
    /// The sign allowed to g on each interval.
    pub bends: Vec<Bend>,
    /// The k B-splines on each interval, as k coefficients each.
    splines: Vec<f64>,
}

/// A combination of the B-splines on one interval: `coefficients` · 2^`exponent`.
#[derive(Clone, Copy)]
pub(super) struct Combination {
    pub coefficients: Coefficients,
    pub exponent: f64,
}

impl<'a> Problem<'a> {
    /// The problem with no constraint.
    pub fn new(samples: Samples<'a>, k: usize) -> Result<Self> {
        let (t, intervals) = (samples.t, samples.len() - 1);
        let (means, moments) = differences::of(samples, k)?;
        let mut splines = with_capacity(intervals.saturating_mul(k * k))?;
        for interval in 0..intervals {
            for spline in &bernstein::b_splines(t, interval, k)[..k] {
                splines.try_extend(&spline[..k])?;
            }
        }
        let bends = filled(intervals, Bend::Free)?;
        Ok(Self { samples, k, means, moments, bends, splines })
    }

    /// The number of B-splines.
    pub fn size(&self) -> usize {
        self.moments.len()
    }

    /// The intervals on which some of these B-splines do not vanish.
    pub fn support(&self, splines: &Range<usize>) -> Range<usize> {
        splines.start..splines.end + self.k - 1
    }

    /// The B-splines that do not vanish on some of these intervals.
    pub fn touching(&self, intervals: &Range<usize>) -> Range<usize> {
        (intervals.start + 1).saturating_sub(self.k)..intervals.end.min(self.size())
    }

    /// The B-splines that do not vanish on an interval.
    pub fn alive(&self, interval: usize) -> Range<usize> {
        self.touching(&(interval..interval + 1))
    }

    /// Whether g may be other than 0 somewhere under a B-spline. If not, its equation is dropped.
    pub fn is_open(&self, spline: usize) -> bool {
        self.bends[spline..spline + self.k].iter().any(|&bend| bend != Bend::Straight)
    }

    /// The coefficients of a B-spline on an interval of its support.
    #[inline]
    pub fn spline(&self, spline: usize, interval: usize) -> &[f64] {
        let k = self.k;
        &self.splines[(interval * k + spline + k - 1 - interval) * k..][..k]
    }

    /// Σ weight(i)·Nᵢ on an interval.
    #[inline]
    pub fn weighted(&self, interval: usize, weight: impl Fn(usize) -> f64) -> Coefficients {
        let mut sum = [0.0; MAX_K];
        for i in self.alive(interval) {
            let weight = weight(i);
            sum.iter_mut().zip(self.spline(i, interval)).for_each(|(sum, c)| *sum += weight * c);
        }
        sum
    }

    /// The dual spline s = Σ αᵢNᵢ on an interval.
    pub fn combine(&self, multipliers: &[Wide], interval: usize) -> Combination {
        let own = &multipliers[self.alive(interval)];
        let exponent = Wide::top_exponent(own.iter().copied()).unwrap_or(0.0);
        let coefficients = self.weighted(interval, |i| multipliers[i].in_unit(exponent));
        Combination { coefficients, exponent }
    }
}

/// Whether g may have the sign of `value` under a bend.
pub(super) fn allows(bend: Bend, value: f64) -> bool {
    match bend {
        Bend::Convex => value > 0.0,
        Bend::Concave => value < 0.0,
        Bend::Straight => false,
        Bend::Free | Bend::AsData => value != 0.0,
    }
}

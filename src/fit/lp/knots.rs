//! The lower derivatives at the data points, from the k-th.
//!
//! Integrating from one end would let errors grow as a power of the distance. Instead each
//! derivative f⁽ʲ⁾ gets its constant of integration on every interval anew, from its mean against
//! a nearby B-spline of order j, which is a divided difference of the data.

use super::bernstein::{self, dot};
use super::integrals::Integrals;
use super::problem::Problem;
use crate::Result;
use crate::memory::{Grow, filled, with_capacity};

/// Element `k * i + j` is the `j`-th derivative at the start of interval `i`.
pub(super) fn lower_derivatives(problem: &Problem, integrals: &Integrals) -> Result<Vec<f64>> {
    let (k, intervals) = (problem.k, problem.bends.len());
    let mut level = Level {
        problem,
        moments: with_capacity(intervals * k)?,
        rises: filled(intervals, 0.0)?,
        shares: filled(intervals * k, [0.0; 2])?,
    };
    let mut derivatives = filled(intervals * k, 0.0)?;
    for interval in 0..intervals {
        level.moments.try_extend(integrals.of(interval).moments)?;
        derivatives[k * interval] = problem.samples.y[interval];
    }
    for j in (1..k).rev() {
        (0..intervals).for_each(|interval| level.integrate(j, interval));
        for interval in 0..intervals {
            derivatives[k * interval + j] = level.settle(j, interval);
        }
    }
    Ok(derivatives)
}

/// The work on one derivative, u = f⁽ʲ⁾.
struct Level<'a> {
    problem: &'a Problem<'a>,
    /// The moments on each interval: of u′, then of u less its first value, then of u.
    moments: Vec<f64>,
    /// How much u rises over each interval.
    rises: Vec<f64>,
    /// For each interval and B-spline N of order j on it, ∫N and ∫N·(u less its first value).
    shares: Vec<[f64; 2]>,
}

impl Level<'_> {
    /// Integrates u′ over an interval by parts.
    fn integrate(&mut self, j: usize, interval: usize) {
        let (k, samples) = (self.problem.k, self.problem.samples);
        let (moments, of_one) = (&mut self.moments[k * interval..], moments_of_one(j));
        let (binomials, width) = (bernstein::binomials(j), samples.width(interval));
        let mut partial = 0.0;
        for l in 0..j {
            partial += binomials[l] * moments[l];
            moments[l] = partial * width * of_one[l];
        }
        self.rises[interval] = partial + moments[j];
        for (i, spline) in bernstein::b_splines(samples.t, interval, j)[..j].iter().enumerate() {
            let spline = &spline[..j];
            self.shares[k * interval + i] = [width * dot(spline, &of_one), dot(spline, moments)];
        }
    }

    /// u at the start of an interval, by the B-spline under which it varies least.
    fn settle(&mut self, j: usize, interval: usize) -> f64 {
        let means = &self.problem.means[j];
        let candidates = (interval + 1).saturating_sub(j)..(interval + 1).min(means.len());
        let estimates = candidates.map(|spline| self.estimate(j, spline, interval));
        let best = estimates.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(f64::NAN, |best| best.0);
        let area = best * self.problem.samples.width(interval);
        let moments = &mut self.moments[self.problem.k * interval..][..j];
        moments.iter_mut().zip(moments_of_one(j)).for_each(|(moment, one)| *moment += area * one);
        best
    }

    /// u at the start of an interval under a B-spline, and the size of the terms that give it.
    fn estimate(&self, j: usize, spline: usize, interval: usize) -> (f64, f64) {
        let (k, t) = (self.problem.k, self.problem.samples.t);
        let (mut sum, mut size) = (0.0, 0.0);
        let mut add = |on: usize, rise: f64, travel: f64| {
            let [mass, own] = self.shares[k * on + spline + j - 1 - on];
            sum += mass * rise + own;
            size += mass * travel + own.abs();
        };
        let (mut rise, mut travel) = (0.0, 0.0);
        for on in (spline..interval).rev() {
            (rise, travel) = (rise - self.rises[on], travel + self.rises[on].abs());
            add(on, rise, travel);
        }
        (rise, travel) = (0.0, 0.0);
        for on in interval..spline + j {
            add(on, rise, travel);
            (rise, travel) = (rise + self.rises[on], travel + self.rises[on].abs());
        }
        let (mean, mass) = (self.problem.means[j][spline], (t[spline + j] - t[spline]) / j as f64);
        (mean - sum / mass, mean.abs() + size / mass)
    }
}

/// The integrals over 0..1 of the basis of an order.
fn moments_of_one(order: usize) -> bernstein::Coefficients {
    bernstein::binomials(order - 1).map(|binomial| 1.0 / (binomial * order as f64))
}

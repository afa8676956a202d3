//! The slopes at the data points, as the unknowns (Dontchev and Kolmanovsky, section 3).
//!
//! Given its two end slopes, each interval has a least energy, half of ∫f″². Their sum is convex
//! with a tridiagonal Hessian, and is minimised here with each slope between two limits.

mod solver;

pub(super) use solver::minimise;

use super::cubic::hermite_moments;
use crate::Result;
use crate::linalg::tridiagonal;
use crate::memory::{collect, filled};
use crate::samples::Samples;

/// The least and the greatest slope allowed at a point.
pub(super) type Limits = [f64; 2];

pub(super) const UNLIMITED: Limits = [f64::NEG_INFINITY, f64::INFINITY];

/// What is solved for at each point.
#[derive(Clone, Copy)]
pub(super) enum Unknowns {
    Slopes,
    /// Those of the dual problem, which has the same form: its pulls are slopes.
    Multipliers {
        largest: f64,
    },
}

/// The slopes that both allow. There are none if the first limit exceeds the second.
pub(super) fn both(a: Limits, b: Limits) -> Limits {
    [a[0].max(b[0]), a[1].min(b[1])]
}

/// How the least energy of an interval depends on its two end slopes.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Response {
    /// The gradient: −f″ at the left end and f″ at the right.
    pub pull: [f64; 2],
    /// The diagonal of the Hessian.
    pub stiffness: [f64; 2],
    /// Its other entry.
    pub coupling: f64,
    /// The magnitude to which the rounding error in each pull is proportional.
    pub size: [f64; 2],
}

impl Response {
    /// Of an interval on which no constraint is active.
    #[inline]
    pub fn of_cubic(chord: f64, slopes: [f64; 2], width: f64) -> Self {
        let ([left, right], unit) = (hermite_moments(chord, slopes, width), 2.0 / width);
        let size = (slopes[0].abs() + slopes[1].abs() + chord.abs()) * 2.0 * unit;
        Self { pull: [-left, right], stiffness: [2.0 * unit; 2], coupling: unit, size: [size; 2] }
    }
}

/// The slopes of the cubic spline that has those which the limits fix, brought within the rest.
pub(super) fn starting_slopes(samples: Samples, limits: &[Limits]) -> Result<Vec<f64>> {
    let n = samples.len();
    let fixed = |k: usize| if limits[k][0] == limits[k][1] { limits[k][0] } else { 0.0 };
    let (mut diagonal, mut slopes) = (filled(n, 0.0)?, filled(n, 0.0)?);
    let coupling = collect((0..n - 1).map(|i| 1.0 / samples.width(i)))?;
    for (i, &weight) in coupling.iter().enumerate() {
        let load = 3.0 * (samples.y[i + 1] - samples.y[i]) * weight;
        for (near, far) in [(i, i + 1), (i + 1, i)] {
            let is_fixed = limits[near][0] == limits[near][1];
            diagonal[near] += if is_fixed { f64::INFINITY } else { 2.0 * weight };
            slopes[near] += (load - fixed(far)) * weight;
        }
    }
    tridiagonal::solve(&mut diagonal, &coupling, &mut slopes);
    for (slope, &limits) in slopes.iter_mut().zip(limits) {
        *slope = within(limits, *slope);
    }
    Ok(slopes)
}

#[inline]
pub(super) fn within([least, most]: Limits, slope: f64) -> f64 {
    if slope < least {
        least
    } else if slope > most {
        most
    } else {
        slope
    }
}

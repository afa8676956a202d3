//! What multipliers prove: Lemma 5.7 of Irvine's report.
//!
//! For any multipliers α, with s = Σ αᵢNᵢ, every g in the cone that has the moments d satisfies
//! α·d ≤ ‖g‖ₚ·ρ(s), where ρ is the Lq norm of the part of s whose sign the cone allows. So
//! α·d/ρ(s) is a lower bound on the norm, and if ρ(s) = 0 < α·d there is no such g.

use std::ops::Range;

use super::equations::Equations;
use super::integrals::halves;
use super::problem::allows;
use super::wide::Wide;
use crate::Result;
use crate::error::LpError;
use crate::samples::Samples;
use crate::spline::power::cover_half;

/// ‖g‖ₚ, and the lower bound.
pub(super) fn norm_and_bound(equations: &Equations, p: f64) -> [f64; 2] {
    let problem = equations.problem;
    let locals = (0..problem.bends.len()).map(|interval| equations.integrals.of(interval));
    // Both ‖g‖ᵖ and ρ(s)^q.
    let energy = Wide::sum(locals.map(|local| Wide::new(local.energy(), local.exponent)));
    if energy.mantissa == 0.0 {
        return [0.0; 2];
    }
    let terms = equations.multipliers.iter().zip(&problem.moments);
    let pairing = Wide::sum(terms.map(|(alpha, d)| Wide::new(alpha.mantissa * d, alpha.exponent)));
    let norm = energy.powf(p.recip());
    [norm, norm * pairing.in_unit(energy.exponent) / energy.mantissa]
}

/// The same for k = 1, where g is the slope of each chord and s is its (p − 1)-th power.
pub(super) fn of_broken_line(samples: Samples, p: f64) -> [f64; 2] {
    let slopes = (0..samples.len() - 1).map(|i| (samples.width(i), samples.slope(i).abs()));
    let top = weighted_norm(slopes.clone(), f64::INFINITY);
    if top == 0.0 {
        return [0.0; 2];
    }
    let dual = slopes.clone().map(|(width, slope)| (width, (slope / top).powf(p - 1.0)));
    let pairing: f64 = dual.clone().zip(slopes.clone()).map(|((w, s), (_, g))| w * s * g).sum();
    [weighted_norm(slopes, p), pairing / weighted_norm(dual, conjugate(p))]
}

/// The q for which 1/p + 1/q = 1.
pub(super) fn conjugate(p: f64) -> f64 {
    1.0 + (p - 1.0).recip()
}

/// The Lp norm of a function given as weights and values.
pub(super) fn weighted_norm(terms: impl Iterator<Item = (f64, f64)> + Clone, p: f64) -> f64 {
    let top = terms.clone().map(|(_, value)| value.abs()).fold(0.0, f64::max);
    let sum: f64 = terms.map(|(weight, value)| weight * (value.abs() / top).powf(p)).sum();
    if top == 0.0 { 0.0 } else { top * sum.powf(p.recip()) }
}

/// Fails if some of a run's multipliers prove that no interpolant lies in the cone.
///
/// When none does, the iteration drives the multipliers there to infinity along such a proof.
pub(super) fn prove_empty(equations: &Equations, run: &Range<usize>) -> Result<()> {
    let problem = equations.problem;
    let weight = |i: usize| (equations.multipliers[i].in_unit(0.0) * problem.moments[i]).abs();
    let unmet = run.clone().filter(|&i| !equations.rows[i].is_met(1e-3));
    let Some(centre) = unmet.max_by(|&a, &b| weight(a).total_cmp(&weight(b))) else {
        return Ok(());
    };
    let mut reach = 1;
    while problem.k > 2 && reach < 2 * run.len() {
        let window = centre.saturating_sub(reach)..(centre + reach + 1).min(problem.size());
        if proves_empty(equations, &window) {
            let points = problem.support(&problem.touching(&problem.support(&window)));
            let (first, last, k) = (points.start, points.end, problem.k);
            return Err(LpError::EmptyCone { first, last, k }.into());
        }
        reach += reach.div_ceil(2);
    }
    Ok(())
}

/// Tries the multipliers of a window, after spending half of their α·d on pushing s out of the cone.
fn proves_empty(equations: &Equations, window: &Range<usize>) -> bool {
    let (problem, moments) = (equations.problem, &equations.problem.moments);
    let alpha = |i| if window.contains(&i) { equations.multipliers[i].in_unit(0.0) } else { 0.0 };
    let terms = window.clone().map(|i| alpha(i) * moments[i]);
    let (pairing, size): (f64, f64) = (terms.clone().sum(), terms.map(f64::abs).sum());
    let pushed = problem.touching(&problem.support(window));
    let share = 0.5 * pairing / pushed.len() as f64;
    let is_pushed = |i| pushed.contains(&i) && moments[i] != 0.0;
    pairing > 1e-11 * size
        && problem.support(&pushed).all(|interval| {
            let multiplier = |i| if is_pushed(i) { alpha(i) - share / moments[i] } else { 0.0 };
            let (dual, mut is_outside) = (problem.weighted(interval, multiplier), true);
            for derivatives in halves(&dual[..problem.k]) {
                cover_half(&derivatives[..problem.k], 1.0, |cell| {
                    is_outside &= !allows(problem.bends[interval], cell.amplitude);
                });
            }
            is_outside
        })
}

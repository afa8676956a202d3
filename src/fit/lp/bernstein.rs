//! Polynomials on 0..1 in the basis xʲ(1 − x)^(degree − j).
//!
//! This is Bernstein's basis without its binomial factors, so that products only add indices.
//! B-splines have coefficients of one sign in it, and their integrals do not cancel.

use crate::spline::power::MAX_K;

/// The coefficients of a polynomial of order at most [`MAX_K`], or its moments against the basis.
pub(super) type Coefficients = [f64; MAX_K];

pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The derivatives at 0. Reversed coefficients give those at 1, with respect to 1 − x.
pub(super) fn derivatives<'a>(coefficients: impl Iterator<Item = &'a f64>) -> Coefficients {
    let mut powers = [0.0; MAX_K];
    for (degree, &coefficient) in coefficients.enumerate() {
        powers[degree] = coefficient;
        (1..=degree).rev().for_each(|j| powers[j] -= powers[j - 1]);
    }
    let mut factorial = 1.0;
    for (j, power) in powers.iter_mut().enumerate().skip(1) {
        factorial *= j as f64;
        *power *= factorial;
    }
    powers
}

/// Turns the moments against 1, x, x², … into those against the basis.
pub(super) fn moments_from_powers(moments: &mut [f64]) {
    for end in (1..moments.len()).rev() {
        (0..end).for_each(|j| moments[j] -= moments[j + 1]);
    }
}

/// The binomial coefficients of a degree, which are the coefficients of the constant 1.
pub(super) fn binomials(degree: usize) -> Coefficients {
    let mut row = [0.0; MAX_K];
    row[0] = 1.0;
    (0..degree).for_each(|j| row[j + 1] = row[j] * (degree - j) as f64 / (j + 1) as f64);
    row
}

/// The B-splines of an order on the knots `t` that do not vanish on one interval, in turn; they
/// sum to 1. The first starts at `t[interval + 1 − order]`, and is zero if it would need knots
/// beyond the ends.
///
/// This is the recurrence of Cox and de Boor, applied to whole polynomials.
pub(super) fn b_splines(t: &[f64], interval: usize, order: usize) -> [Coefficients; MAX_K] {
    let (left, right) = (t[interval], t[interval + 1]);
    let mut splines = [[0.0; MAX_K]; MAX_K];
    splines[0][0] = 1.0;
    for degree in 1..order {
        for i in (0..degree).rev() {
            let lower = std::mem::take(&mut splines[i]);
            let Some(first) = (interval + 1 + i).checked_sub(degree) else { continue };
            let Some(&high) = t.get(first + degree) else { continue };
            let (low, span) = (t[first], high - t[first]);
            let mut add = |to: usize, [at_left, at_right]: [f64; 2]| {
                for (j, coefficient) in lower[..degree].iter().enumerate() {
                    splines[to][j] += at_left * coefficient;
                    splines[to][j + 1] += at_right * coefficient;
                }
            };
            if first > 0 {
                add(i, [(high - left) / span, (high - right) / span]);
            }
            if first + degree + 1 < t.len() {
                add(i + 1, [(left - low) / span, (right - low) / span]);
            }
        }
    }
    splines
}

//! The integrals over each interval that Newton's method needs.
//!
//! The minimiser is g = sign(s)·|s|ʳ where the cone allows that sign and 0 elsewhere, with s a
//! combination of the B-splines and r = 1/(p − 1): the end of chapter 2 of Irvine's report, and
//! chapter 5 for a cone.

use super::bernstein::{self, Coefficients, dot};
use super::problem::{Combination, Problem, allows};
use super::wide::{Wide, shifted};
use crate::memory::filled;
use crate::spline::power::{Cell, MAX_K, MAX_TERMS, cover_half};
use crate::{Bend, Result};

/// Moments up to twice the degree of s.
type Long = [f64; 2 * MAX_K - 1];

/// The integrals of every interval, for the latest multipliers.
pub(super) struct Integrals {
    k: usize,
    /// How many cells have been cut so far: a measure of the work.
    pub cells: u64,
    numbers: Vec<f64>,
    /// For one cell: the terms of its series, and the integrals of the powers in it.
    series: Vec<f64>,
    powers: Vec<f64>,
}

/// The integrals of one interval, against the basis of [`bernstein`].
#[derive(Clone, Copy)]
pub(super) struct Local<'a> {
    /// s is `dual` · 2^`exponent`.
    pub exponent: f64,
    pub dual: &'a [f64],
    /// The moments of g.
    pub moments: &'a [f64],
    /// The moments of |g|.
    pub sizes: &'a [f64],
    /// The moments of g/`dual`, of twice the degree. The Jacobian is r times its Gram matrix.
    weights: &'a [f64],
}

impl Local<'_> {
    /// The moments of `polynomial` · g/`dual`.
    #[inline]
    pub fn weigh(&self, polynomial: &[f64]) -> Coefficients {
        let mut moments = [0.0; MAX_K];
        for (j, moment) in moments[..self.dual.len()].iter_mut().enumerate() {
            *moment = dot(&polynomial[..self.dual.len()], &self.weights[j..]);
        }
        moments
    }

    /// ∫g·`dual`, which is ∫|g|ᵖ over 2^`exponent`.
    pub fn energy(&self) -> f64 {
        dot(self.dual, self.moments)
    }
}

/// Sums over the cells of half an interval, against powers of the distance from its end.
#[derive(Default)]
struct Sums {
    positive: Coefficients,
    negative: Coefficients,
    weights: Long,
}

impl Integrals {
    pub fn new(problem: &Problem) -> Result<Self> {
        let numbers = filled(problem.bends.len().saturating_mul(5 * problem.k), 0.0)?;
        let (series, powers) = (filled(MAX_TERMS, 0.0)?, filled(MAX_TERMS + 2 * MAX_K, 0.0)?);
        Ok(Self { k: problem.k, cells: 0, numbers, series, powers })
    }

    #[inline]
    pub fn of(&self, interval: usize) -> Local<'_> {
        let k = self.k;
        let (dual, rest) = self.numbers[5 * k * interval..][..5 * k].split_at(k);
        let (moments, rest) = rest.split_at(k);
        let (sizes, rest) = rest.split_at(k);
        Local { exponent: rest[0], dual, moments, sizes, weights: &rest[1..] }
    }

    /// Integrates over one interval anew.
    pub fn update(&mut self, problem: &Problem, multipliers: &[Wide], r: f64, interval: usize) {
        let (k, bend) = (self.k, problem.bends[interval]);
        let Combination { coefficients, exponent } = problem.combine(multipliers, interval);
        let dual = &coefficients[..k];
        self.cells += 1;
        let width = problem.samples.width(interval);
        let (sums, factor) = if r == 1.0 && is_unclipped(dual, bend) {
            (linear_sums(dual), shifted(width, exponent))
        } else {
            (self.sum_over_cells(dual, exponent, bend, r), width)
        };
        let numbers = &mut self.numbers[5 * k * interval..][..5 * k];
        for j in 0..k {
            numbers[j] = dual[j];
            numbers[k + j] = factor * (sums.positive[j] - sums.negative[j]);
            numbers[2 * k + j] = factor * (sums.positive[j] + sums.negative[j]);
        }
        numbers[3 * k] = exponent;
        numbers[3 * k + 1..].iter_mut().zip(sums.weights).for_each(|(to, sum)| *to = factor * sum);
    }

    fn sum_over_cells(&mut self, dual: &[f64], exponent: f64, bend: Bend, r: f64) -> Sums {
        let (k, mut total) = (self.k, Sums::default());
        if !dual.iter().any(|&coefficient| allows(bend, coefficient)) {
            return total;
        }
        for (is_right, derivatives) in [false, true].into_iter().zip(halves(dual)) {
            let mut half = Sums::default();
            cover_half(&derivatives[..k], r, |cell| {
                self.cells += 1;
                if allows(bend, cell.amplitude) {
                    self.add_cell(&cell, exponent, &mut half);
                }
            });
            for (total, half) in [
                (&mut total.positive[..], &mut half.positive[..k]),
                (&mut total.negative[..], &mut half.negative[..k]),
                (&mut total.weights[..], &mut half.weights[..2 * k - 1]),
            ] {
                bernstein::moments_from_powers(half);
                if is_right {
                    half.reverse();
                }
                total.iter_mut().zip(half).for_each(|(total, half)| *total += *half);
            }
        }
        total
    }

    /// Integrates the series of |s|^(r − 1) term by term. That of |s|ʳ is |s| times it.
    fn add_cell(&mut self, cell: &Cell, exponent: f64, sums: &mut Sums) {
        let (k, shape, mut count) = (self.k, &cell.shape, 0);
        shape.expand(cell.exponent - 1.0, (1.0, 0), |n, term| {
            (self.series[n], count) = (term, n + 1);
            term
        });
        let powers = &mut self.powers[..count + 2 * k - 2];
        integrate_powers(cell, powers);
        let (mut weights, mut moments) = ([0.0; 2 * MAX_K - 1], [0.0; MAX_K]);
        for (j, weight) in weights[..2 * k - 1].iter_mut().enumerate() {
            *weight = dot(&self.series[..count], &powers[j..]);
        }
        for (j, moment) in moments[..k].iter_mut().enumerate() {
            *moment = dot(&shape.coefficients[..=shape.degree], &weights[j + shape.multiplicity..]);
        }
        let size = cell.amplitude.abs();
        let mass = Wide::new(size, exponent).powf(cell.exponent) * cell.unit.abs();
        let signed = if cell.amplitude > 0.0 { &mut sums.positive } else { &mut sums.negative };
        add_about_zero(cell, &mut moments[..k], mass, signed);
        add_about_zero(cell, &mut weights[..2 * k - 1], mass / size, &mut sums.weights);
    }
}

/// The derivatives of s at the left end and, going backwards, at the right end. Working from the
/// nearer end keeps a zero very close to it exact.
pub(super) fn halves(dual: &[f64]) -> [Coefficients; 2] {
    [bernstein::derivatives(dual.iter()), bernstein::derivatives(dual.iter().rev())]
}

/// Whether the cone plainly leaves all of s.
pub(super) fn is_unclipped(dual: &[f64], bend: Bend) -> bool {
    bend == Bend::Free
        || bend != Bend::Straight && dual.iter().all(|&c| c == 0.0 || allows(bend, c))
}

/// The sums for g = s, from the beta function. The positive and negative parts are those of the
/// coefficients, so their sum is only a bound on the moments of |g|.
fn linear_sums(dual: &[f64]) -> Sums {
    let (k, mut sums) = (dual.len(), Sums::default());
    let degree = 2 * k - 2;
    sums.weights[0] = 1.0 / (degree + 1) as f64;
    for j in 0..degree {
        sums.weights[j + 1] = sums.weights[j] * (j + 1) as f64 / (degree - j) as f64;
    }
    for (i, &coefficient) in dual.iter().enumerate() {
        let part = if coefficient > 0.0 { &mut sums.positive } else { &mut sums.negative };
        (0..k).for_each(|j| part[j] += coefficient.abs() * sums.weights[i + j]);
    }
    sums
}

/// The integrals over the cell's range of |z|^(multiplicity·(r − 1))·zⁿ, for n = 0, 1, …
fn integrate_powers(cell: &Cell, integrals: &mut [f64]) {
    let (low, multiplicity) = (cell.range[0], cell.shape.multiplicity as f64);
    let leading = multiplicity * cell.exponent;
    let mut at_low = if low > 0.0 { low.powf(leading + (1.0 - multiplicity)) } else { low };
    for (n, integral) in integrals.iter_mut().enumerate() {
        // At a multiple zero the first few diverge. They belong to B-splines beyond the ends, or
        // to the Jacobian alone, for which any large number serves.
        let power = (leading + ((n + 1) as f64 - multiplicity)).max(cell.exponent.min(1.0));
        *integral = (1.0 - at_low) / power;
        at_low *= low;
    }
}

/// Adds `factor` times moments against powers of z to `sums` against powers of x.
fn add_about_zero(cell: &Cell, moments: &mut [f64], factor: f64, sums: &mut [f64]) {
    for (done, sum) in sums[..moments.len()].iter_mut().enumerate() {
        *sum += factor * moments[0];
        for j in 0..moments.len() - done - 1 {
            moments[j] = cell.anchor * moments[j] + cell.unit * moments[j + 1];
        }
    }
}

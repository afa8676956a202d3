//! Polynomials, each given by its derivatives at 0.

use std::ops::{Add, Mul};

use super::MAX_ORDER;
use crate::simd::Lanes;

const RECIPROCALS: [f64; MAX_ORDER + 1] = {
    let mut table = [0.0; MAX_ORDER + 1];
    let mut k = 0;
    while k < table.len() {
        table[k] = 1.0 / (k + 1) as f64;
        k += 1;
    }
    table
};

/// The value at `x`, by Horner's rule on the Taylor series.
#[inline(always)]
pub(crate) fn value<L: Lanes>(row: &[L], x: L) -> L {
    let Some((&highest, lower)) = row.split_last() else { return x.constant(0.0) };
    horner(highest, lower, x)
}

/// [`value`], for any kind of number.
#[inline(always)]
pub(crate) fn horner<T>(highest: T, lower: &[T], x: T) -> T
where
    T: Copy + Add<Output = T> + Mul<Output = T> + Mul<f64, Output = T>,
{
    let mut sum = highest;
    for k in (0..lower.len()).rev() {
        sum = lower[k] + sum * if k == 0 { x } else { x * RECIPROCALS[k] };
    }
    sum
}

#[inline]
pub(crate) fn derivative(row: &[f64], derivative: usize, x: f64) -> f64 {
    value(row.get(derivative..).unwrap_or_default(), x)
}

/// Rewrites the row as the derivatives at `x`.
pub(crate) fn shift(row: &mut [f64], x: f64) {
    for k in 0..row.len() {
        row[k] = value(&row[k..], x);
    }
}

/// Expanding about `from` keeps the integral over a short stretch accurate.
pub(crate) fn integral(row: &[f64], from: f64, to: f64) -> f64 {
    let mut antiderivative = [0.0; MAX_ORDER + 1];
    let antiderivative = &mut antiderivative[..=row.len()];
    antiderivative[1..].copy_from_slice(row);
    if from != 0.0 {
        shift(&mut antiderivative[1..], from);
    }
    value(antiderivative, to - from)
}

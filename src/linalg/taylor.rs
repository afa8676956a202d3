//! From B-spline coefficients to derivatives.

use super::basis;
use crate::MAX_ORDER;

/// Replaces the coefficients of the B-splines that [`basis::evaluate`] lists by the derivatives at
/// `x` of their sum. Differencing first keeps a large constant out of the derivatives.
#[inline]
pub(crate) fn from_coefficients(knots: &[f64], left: usize, x: f64, row: &mut [f64]) {
    let mut values = [0.0; MAX_ORDER];
    for derivative in 0..row.len() {
        let coefficients = &mut row[derivative..];
        let degree = coefficients.len() - 1;
        basis::evaluate(knots, left, x, 0, &mut values[..=degree]);
        let value = coefficients.iter().zip(&values).map(|(c, basis)| c * basis).sum();
        for i in (1..=degree).rev() {
            let span = knots[left + i] - knots[left + i - degree];
            coefficients[i] = degree as f64 * (coefficients[i] - coefficients[i - 1]) / span;
        }
        coefficients[0] = value;
    }
}

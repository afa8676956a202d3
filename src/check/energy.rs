//! The integral of f″² over a span.

use std::f64::consts::PI;

use super::span::Span;
use crate::spline::{Form, MAX_ORDER, polynomial};

pub(super) fn of(span: &Span) -> f64 {
    let [from, to] = span.offsets();
    // The root of the length is taken inside, so that a short, sharp bend does not overflow.
    let root = (span.to - span.from).sqrt();
    let weighted = |offset| root * span.piece.derivative(2, offset);
    let energy = match span.piece.form {
        Form::Polynomial => of_polynomial(span.piece.row, from, span.to - span.from),
        Form::Rational => of_inverse_cube(weighted(from), weighted(to)),
        Form::Power => mean(|fraction| weighted(from + fraction * (to - from)).powi(2)),
    };
    energy.min(f64::INFINITY)
}

/// Horner's rule turns f″ into a Legendre series. Its terms are orthogonal, so the integral is a
/// sum of squares in which nothing cancels.
fn of_polynomial(row: &[f64], from: f64, length: f64) -> f64 {
    let Some(second) = row.get(2..) else { return 0.0 };
    let mut series = [0.0; MAX_ORDER];
    for k in (0..second.len()).rev() {
        // Multiplies by u/(k + 1), where u = (1 + x) length/2 and x Pₙ is a mean of its neighbours.
        let (factor, mut below) = (0.5 * length / (k + 1) as f64, 0.0);
        for n in 0..second.len() - k {
            let (own, above, degree) = (series[n], series[n + 1], n as f64);
            let from_below = below * (degree / (2.0 * degree - 1.0));
            let from_above = above * ((degree + 1.0) / (2.0 * degree + 3.0));
            (series[n], below) = (factor * (own + from_below + from_above), own);
        }
        series[0] += polynomial::derivative(second, k, from);
    }
    let terms = series[..second.len()].iter().zip(0..);
    terms.map(|(term, n)| (term * length.sqrt()).powi(2) / f64::from(2 * n + 1)).sum()
}

/// The mean square of a function with these end values that is a line to the power -3, as the
/// second derivative of a rational quadratic is.
fn of_inverse_cube(left: f64, right: f64) -> f64 {
    let (least, most) = (left.abs().min(right.abs()), left.abs().max(right.abs()));
    let q = (least.cbrt() / most.cbrt()).min(1.0);
    most * (q * (1.0 + q * (1.0 + q * (1.0 + q * (1.0 + q)))) / 5.0) * most
}

/// The mean over 0..1 by Takahasi and Mori's tanh-sinh rule. The square of a power piece has no
/// closed integral, but is singular only at its ends, where this rule still converges to rounding.
fn mean(function: impl Fn(f64) -> f64) -> f64 {
    const REACH: f64 = 3.5;
    const HALVINGS: u32 = 10;
    let pair = |s: f64| {
        let near = 1.0 / (1.0 + (PI * s.sinh()).exp());
        PI * s.cosh() * near * (1.0 - near) * (function(near) + function(1.0 - near))
    };
    let mut estimate = REACH * 0.5 * pair(0.0);
    for halving in 1..=HALVINGS {
        let step = REACH / f64::from(1 << halving);
        let added: f64 = (1..1 << halving).step_by(2).map(|i| pair(f64::from(i) * step)).sum();
        let previous = estimate;
        estimate = 0.5 * previous + step * added;
        // Each halving doubles the digits.
        if halving > 3 && (estimate - previous).abs() <= 1e-12 * estimate {
            break;
        }
    }
    estimate
}

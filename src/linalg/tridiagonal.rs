//! Symmetric positive definite tridiagonal and cyclic systems, by elimination in order.
//!
//! `coupling[i]` joins unknowns `i` and `i + 1`. An infinite diagonal entry holds its unknown at 0.

/// Overwrites `values`, the right-hand side, with the solution, and `diagonal` with the reciprocal
/// pivots. A singular system gives values that are not finite.
pub(crate) fn solve(diagonal: &mut [f64], coupling: &[f64], values: &mut [f64]) {
    factor(diagonal, coupling);
    substitute(diagonal, coupling, values);
}

/// Like [`solve`], where the last coupling joins the last unknown to the first.
pub(crate) fn solve_cyclic(
    diagonal: &mut [f64],
    coupling: &[f64],
    values: &mut [f64],
    scratch: &mut [f64],
) {
    let last = values.len() - 1;
    if last == 0 {
        values[0] /= diagonal[0] + 2.0 * coupling[0];
        return;
    }
    // The other unknowns are `open - closing * response`, where `closing` is the last one.
    let (open, closing) = values.split_at_mut(last);
    let response = &mut scratch[..last];
    response.fill(0.0);
    response[0] += coupling[last];
    response[last - 1] += coupling[last - 1];
    solve(&mut diagonal[..last], coupling, open);
    substitute(&diagonal[..last], coupling, response);
    let pull = |x: &[f64]| coupling[last] * x[0] + coupling[last - 1] * x[last - 1];
    closing[0] = (closing[0] - pull(open)) / (diagonal[last] - pull(response));
    for (value, response) in open.iter_mut().zip(response) {
        *value -= closing[0] * *response;
    }
}

fn factor(diagonal: &mut [f64], coupling: &[f64]) {
    let mut fill = 0.0;
    for (i, pivot) in diagonal.iter_mut().enumerate() {
        *pivot = 1.0 / (*pivot - fill);
        fill = coupling.get(i).map_or(0.0, |next| next * *pivot * next);
    }
}

fn substitute(reciprocals: &[f64], coupling: &[f64], values: &mut [f64]) {
    let Some(last) = values.len().checked_sub(1) else { return };
    for i in 0..last {
        values[i + 1] -= coupling[i] * reciprocals[i] * values[i];
    }
    values[last] *= reciprocals[last];
    for i in (0..last).rev() {
        values[i] = values[i] * reciprocals[i] - coupling[i] * reciprocals[i] * values[i + 1];
    }
}

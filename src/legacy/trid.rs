//! TRID: a tridiagonal system, by elimination in order and without exchanging rows.
//!
//! The factors are part of the result, so elimination must wait for one division after another.
//! Other work hides in that wait: the divisions of the second sweep, and a copy of the input to put
//! back if the call fails.

use super::real::{Real, require_finite};
use crate::error::LegacyError;
use crate::memory::filled;
use crate::simd::Lanes;
use crate::{Error, Result};

/// The most rows that are kept on the stack.
const SMALL: usize = 64;

/// After elimination, each unknown is `value` less `coupling` times the next.
#[derive(Clone, Copy, Default)]
struct Row<R> {
    value: f64,
    coupling: f64,
    /// The caller's `sub`, `diag` and `b`.
    given: [R; 3],
}

/// Overwrites `b` with the solution, `sub` with the multipliers and `diag` with the pivots, or
/// fails and changes nothing. `sub[0]` is not touched, and `sup` is one shorter than the others.
pub(crate) fn trid<R: Real>(sub: &mut [R], diag: &mut [R], sup: &[R], b: &mut [R]) -> Result<()> {
    if b.is_empty() {
        return Ok(());
    }
    // Allocating would add a tenth to the time of a system of the 1985 size.
    let (mut small, mut large);
    let rows = if b.len() <= SMALL {
        small = [Row::default(); SMALL];
        &mut small[..b.len()]
    } else {
        large = filled(b.len(), Row::default())?;
        &mut large[..]
    };
    if eliminate(sub, diag, sup, b, rows) && substitute(rows, b) {
        return Ok(());
    }
    let zero_pivot = diag.iter().position(|pivot| pivot.widen() == 0.0);
    b[0] = rows[0].given[2];
    for (i, row) in rows.iter().enumerate().skip(1) {
        [sub[i], diag[i], b[i]] = row.given;
    }
    require_finite_input(sub, diag, sup, b)?;
    Err(zero_pivot.map_or_else(R::out_of_range, |index| LegacyError::ZeroPivot { index }.into()))
}

/// Returns whether the factors are in range. Inlined among calls, it would keep its running values
/// in memory.
#[inline(never)]
fn eliminate<R: Real>(
    sub: &mut [R],
    diag: &mut [R],
    sup: &[R],
    b: &[R],
    rows: &mut [Row<R>],
) -> bool {
    let n = rows.len();
    let (sub, diag, sup, b) = (&mut sub[..n], &mut diag[..n], &sup[..n - 1], &b[..n]);
    let (mut pivot, mut value) = (diag[0].widen(), b[0].widen());
    let (mut largest, mut fraction) = (pivot.abs(), (pivot, 1.0));
    rows[0].given[2] = b[0];
    for i in 1..n {
        let [below, diagonal, above] = [sub[i], diag[i], sup[i - 1]].map(R::widen);
        let (multiplier, scaled);
        if size_of::<R>() < size_of::<f64>() {
            // Doubles have the range for a product of four such pivots, so the pivot is carried as a
            // fraction, and only every fourth row waits for its division.
            let (product, (numerator, denominator)) = (below * above, fraction);
            let reciprocal = denominator / numerator;
            scaled = (value * reciprocal, above * reciprocal);
            (multiplier, pivot) = (below * reciprocal, diagonal - product * reciprocal);
            let carried = (diagonal * numerator - product * denominator, numerator);
            fraction = if i % 4 == 0 { (pivot, 1.0) } else { carried };
        } else {
            (multiplier, scaled) = (below / pivot, (value / pivot, above / pivot));
            pivot = diagonal - multiplier * above;
        }
        (rows[i - 1].value, rows[i - 1].coupling) = scaled;
        rows[i].given = [sub[i], diag[i], b[i]];
        value = b[i].widen() - multiplier * value;
        (sub[i], diag[i]) = (R::round_from(multiplier), R::round_from(pivot));
        largest = largest.at_least(multiplier.abs().at_least(pivot.abs()));
    }
    rows[n - 1].value = value / pivot;
    R::holds(largest)
}

/// Returns whether the solution is in range; a NaN anywhere reaches the first unknown. Both
/// unknowns of a pair come from the one after the pair.
fn substitute<R: Real>(rows: &[Row<R>], b: &mut [R]) -> bool {
    let ((odd_row, pairs), (odd_target, targets)) = (rows.as_rchunks(), b.as_rchunks_mut());
    let (mut unknown, mut largest) = (0.0, 0.0);
    for ([upper, lower], target) in pairs.iter().zip(targets).rev() {
        let between = lower.value - lower.coupling * unknown;
        unknown = (upper.value - upper.coupling * lower.value)
            + upper.coupling * lower.coupling * unknown;
        largest = largest.at_least(between.abs().at_least(unknown.abs()));
        *target = [unknown, between].map(R::round_from);
    }
    if let ([row], [target]) = (odd_row, odd_target) {
        unknown = row.value - row.coupling * unknown;
        *target = R::round_from(unknown);
    }
    R::holds(largest) && R::holds(unknown)
}

/// Any input that is not finite spoils a result, so it is looked for only then.
#[cold]
fn require_finite_input<R: Real>(sub: &[R], diag: &[R], sup: &[R], b: &[R]) -> Result<()> {
    if let Err(Error::NotFinite { name, index, value }) = require_finite("sub", &sub[1..]) {
        return Err(Error::NotFinite { name, index: index + 1, value });
    }
    require_finite("diag", diag)?;
    require_finite("sup", sup)?;
    require_finite("b", b)
}

//! TRID: a tridiagonal system, by elimination in order and without exchanging rows.

use super::real::{Real, require_finite};
use crate::error::LegacyError;
use crate::memory::filled;
use crate::{Error, Result};

/// A row after elimination.
#[derive(Clone, Copy, Default)]
struct Row {
    multiplier: f64,
    pivot: f64,
    /// The right-hand side, and then the solution.
    value: f64,
}

/// Overwrites `b` with the solution, `sub` with the multipliers and `diag` with the pivots, or
/// fails and changes nothing. `sub[0]` is not touched, and `sup` is one shorter than the others.
pub(crate) fn trid<R: Real>(sub: &mut [R], diag: &mut [R], sup: &[R], b: &mut [R]) -> Result<()> {
    if b.is_empty() {
        return Ok(());
    }
    let mut rows = filled(b.len(), Row::default())?;
    eliminate(sub, diag, sup, b, &mut rows);
    if !substitute(sup, &mut rows) {
        return Err(diagnose(sub, diag, sup, b, &rows).err().unwrap_or_else(R::out_of_range));
    }
    (diag[0], b[0]) = (R::round_from(rows[0].pivot), R::round_from(rows[0].value));
    for (((row, sub), diag), b) in rows.iter().zip(sub).zip(diag).zip(b).skip(1) {
        [*sub, *diag, *b] = [row.multiplier, row.pivot, row.value].map(R::round_from);
    }
    Ok(())
}

fn eliminate<R: Real>(sub: &[R], diag: &[R], sup: &[R], b: &[R], rows: &mut [Row]) {
    let mut row = Row { multiplier: 0.0, pivot: diag[0].widen(), value: b[0].widen() };
    rows[0] = row;
    for i in 1..rows.len() {
        let multiplier = sub[i].widen() / row.pivot;
        let pivot = diag[i].widen() - multiplier * sup[i - 1].widen();
        row = Row { multiplier, pivot, value: b[i].widen() - multiplier * row.value };
        rows[i] = row;
    }
}

/// Returns whether all results are in range. No division waits for the unknown before it, which
/// halves the time of this sweep.
fn substitute<R: Real>(sup: &[R], rows: &mut [Row]) -> bool {
    let (mut unknown, mut fits) = (0.0, true);
    for (i, row) in rows.iter_mut().enumerate().rev() {
        let above = sup.get(i).map_or(0.0, |entry| entry.widen());
        unknown = row.value / row.pivot - above / row.pivot * unknown;
        row.value = unknown;
        fits &= R::holds(unknown) & R::holds(row.multiplier) & R::holds(row.pivot);
    }
    fits
}

/// Any input that is not finite spoils a result, so it is looked for only then.
#[cold]
fn diagnose<R: Real>(sub: &[R], diag: &[R], sup: &[R], b: &[R], rows: &[Row]) -> Result<()> {
    if let Err(Error::NotFinite { name, index, value }) = require_finite("sub", &sub[1..]) {
        return Err(Error::NotFinite { name, index: index + 1, value });
    }
    require_finite("diag", diag)?;
    require_finite("sup", sup)?;
    require_finite("b", b)?;
    let zero_pivot = rows.iter().position(|row| row.pivot == 0.0);
    zero_pivot.map_or(Ok(()), |index| Err(LegacyError::ZeroPivot { index }.into()))
}

//! Pieces whose k-th derivative is a power of a polynomial, as in chapter 2 of Irvine's report.
//!
//! A piece is a polynomial of order k plus the k-fold integral of a [`Cell`]. Its row holds the
//! cell's scalars, the value of that integral at the start, the cell's shape, and the derivatives
//! of the polynomial at the start.

mod cell;
mod cover;

pub(crate) use cell::{Cell, MAX_K, MAX_TERMS, Shape};
pub(crate) use cover::cover_half;

use super::{Piece, polynomial};

const SCALARS: usize = 8;

/// The numbers in the row of a piece.
pub(crate) const fn row_length(k: usize) -> usize {
    SCALARS + 2 * k
}

/// Fills a row for the sum of `polynomial` and the k-fold integral of `cell`, both in terms of the
/// offset from the start of the piece, where the sum is `value`.
pub(crate) fn write_row(cell: &Cell, polynomial: &[f64], value: f64, row: &mut [f64]) {
    let k = polynomial.len();
    let (scalars, rest) = row.split_at_mut(SCALARS);
    scalars.copy_from_slice(&[
        cell.anchor,
        cell.unit,
        cell.range[0],
        cell.range[1],
        cell.amplitude,
        cell.exponent,
        cell.shape.multiplicity as f64,
        cell.integral(k as i32, cell.position(0.0).clamp(cell.range[0], cell.range[1])),
    ]);
    rest[..k].copy_from_slice(&cell.shape.coefficients[..k]);
    rest[k..].copy_from_slice(polynomial);
    rest[k] = value;
}

/// A row, taken apart.
struct Parts<'a> {
    cell: Cell,
    /// Subtracted from the k-fold integral, so that the value at the start is exact.
    start_integral: f64,
    polynomial: &'a [f64],
}

impl<'a> Parts<'a> {
    fn of(piece: &Piece<'a>) -> Self {
        let (scalars, rest) = piece.row.split_at(SCALARS);
        let (coefficients, polynomial) = rest.split_at(rest.len() / 2);
        let cell = Cell {
            anchor: scalars[0],
            unit: scalars[1],
            range: [scalars[2], scalars[3]],
            amplitude: scalars[4],
            exponent: scalars[5],
            shape: Shape::new(scalars[6] as usize, coefficients),
        };
        Self { cell, start_integral: scalars[7], polynomial }
    }

    /// The `times`-fold integral of the cell. Beyond its range the cell keeps its last value.
    fn integral_of_cell(&self, times: i32, offset: f64) -> f64 {
        let cell = &self.cell;
        let position = cell.position(offset);
        let inside = position.clamp(cell.range[0], cell.range[1]);
        let excess = (position - inside) * cell.unit;
        if excess == 0.0 || times < 0 && excess.abs() <= f64::EPSILON * cell.unit.abs() {
            return cell.integral(times, inside);
        }
        (0..=times)
            .fold(0.0, |sum, j| cell.integral(j, inside) + sum * excess / f64::from(times - j + 1))
    }
}

pub(super) fn derivative(piece: &Piece, derivative: usize, offset: f64) -> f64 {
    let parts = Parts::of(piece);
    let smooth = polynomial::derivative(parts.polynomial, derivative, offset);
    let times = parts.polynomial.len() as i32 - derivative.min(MAX_TERMS) as i32;
    match derivative {
        0 if offset == 0.0 => smooth,
        0 => smooth + (parts.integral_of_cell(times, offset) - parts.start_integral),
        _ => smooth + parts.integral_of_cell(times, offset),
    }
}

pub(super) fn integral(piece: &Piece, from: f64, to: f64) -> f64 {
    let parts = Parts::of(piece);
    let times = parts.polynomial.len() as i32;
    let length = to - from;
    // A difference of antiderivatives cancels over a short stretch, where the midpoint rule with
    // its first correction is exact to rounding.
    if length.abs() < 1e-5 * parts.cell.unit.abs() {
        let middle = from + 0.5 * length;
        let turn = derivative(piece, 1, to) - derivative(piece, 1, from);
        return length * (derivative(piece, 0, middle) + turn * length / 24.0);
    }
    let [before, after] = [from, to].map(|at| parts.integral_of_cell(times + 1, at));
    polynomial::integral(parts.polynomial, from, to) + (after - before)
        - parts.start_integral * length
}

/// A cell has no sign change.
pub(super) fn steady_derivative(piece: &Piece) -> usize {
    (piece.row.len() - SCALARS) / 2
}

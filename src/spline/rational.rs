//! Pieces of the rational form. No fit makes them yet, so nothing is defined on them.

use super::Piece;

pub(super) fn derivative(_: &Piece, _derivative: usize, _offset: f64) -> f64 {
    f64::NAN
}

pub(super) fn integral(_: &Piece, _from: f64, _to: f64) -> f64 {
    f64::NAN
}

pub(super) fn steady_derivative(_: &Piece) -> usize {
    0
}

//! Banded least squares by Givens rotations, one equation at a time.
//!
//! Unlike the normal equations, this does not square the condition number, and it bears equations
//! whose weights differ by many decades.

use crate::Result;
use crate::memory::{Grow, filled};

/// The triangular factor of the equations added so far.
pub(crate) struct LeastSquares {
    band: usize,
    /// For each unknown, `band` entries from the diagonal on, then the right-hand side.
    rows: Vec<f64>,
}

impl LeastSquares {
    /// For equations that each span at most `band` unknowns.
    pub fn new(unknowns: usize, band: usize) -> Result<Self> {
        Ok(Self { band, rows: filled(unknowns.saturating_mul(band + 1), 0.0)? })
    }

    /// Starts again, with no equations.
    pub fn reset(&mut self, unknowns: usize) -> Result<()> {
        self.rows.clear();
        self.rows.try_resize(unknowns.saturating_mul(self.band + 1), 0.0)
    }

    /// Adds `entries · x[first..] = target`, and overwrites `entries`. An equation must reach as
    /// far to the right as every earlier one of more than one entry.
    pub fn add(&mut self, first: usize, entries: &mut [f64], mut target: f64) {
        let rows = self.rows[first * (self.band + 1)..].chunks_exact_mut(self.band + 1);
        for (column, row) in rows.take(entries.len()).enumerate() {
            let (pivot, entry) = (row[0], entries[column]);
            if entry == 0.0 {
                continue;
            }
            let squares = pivot * pivot + entry * entry;
            let length = if squares.is_normal() { squares.sqrt() } else { pivot.hypot(entry) };
            let (cosine, sine) = (pivot / length, entry / length);
            let rotate = |kept: &mut f64, new: &mut f64| {
                (*kept, *new) = (cosine * *kept + sine * *new, cosine * *new - sine * *kept);
            };
            row.iter_mut().zip(&mut entries[column..]).for_each(|(kept, new)| rotate(kept, new));
            rotate(&mut row[self.band], &mut target);
        }
    }

    /// The share of an unknown's column that the columns before it do not span, from 0 to 1.
    pub fn independence(&self, unknown: usize) -> f64 {
        let above = |k: usize| self.rows[(unknown - k) * (self.band + 1) + k];
        let length = (0..self.band.min(unknown + 1)).map(above).fold(0.0, f64::hypot);
        if length > 0.0 { above(0).abs() / length } else { 0.0 }
    }

    /// Writes the solution. An unknown that is in no equation becomes 0.
    pub fn solve(&self, solution: &mut [f64]) {
        for (i, row) in self.rows.chunks_exact(self.band + 1).enumerate().rev() {
            let later = row[1..self.band].iter().zip(&solution[i + 1..]);
            let known: f64 = later.map(|(entry, x)| entry * x).sum();
            solution[i] = if row[0] == 0.0 { 0.0 } else { (row[self.band] - known) / row[0] };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::LeastSquares;

    #[test]
    fn fits_the_regression_line() {
        let mut line = LeastSquares::new(2, 2).unwrap();
        for (x, y) in [(0.0, 6.0), (1.0, 0.0), (2.0, 0.0)] {
            line.add(0, &mut [1.0, x], y);
        }
        let mut solution = [0.0; 2];
        line.solve(&mut solution);
        assert!((solution[0] - 5.0).abs() < 1e-14 && (solution[1] + 3.0).abs() < 1e-14);
    }
}

//! General banded systems, by Gaussian elimination with row exchanges.

use std::ops::{Index, IndexMut};

use crate::memory::filled;
use crate::{Error, Result};

/// A square matrix with `lower` diagonals below the main one and `upper` above it, indexed by
/// `(row, column)`.
pub(crate) struct Banded {
    size: usize,
    lower: usize,
    /// Entries kept for each row: its band, and `lower` more for what row exchanges bring.
    stride: usize,
    entries: Vec<f64>,
    pivot_rows: Vec<usize>,
}

impl Banded {
    pub fn zeros(size: usize, lower: usize, upper: usize) -> Result<Self> {
        let stride = 2 * lower + upper + 1;
        let entries = filled(size.saturating_mul(stride), 0.0)?;
        Ok(Self { size, lower, stride, entries, pivot_rows: filled(size, 0)? })
    }

    /// Replaces the matrix by its LU factors. Scale the rows first if they differ much in size.
    pub fn factor(&mut self) -> Result<()> {
        for column in 0..self.size {
            let (rows, length) = (self.rows_below(column), self.length_right_of(column) + 1);
            let larger = |best: usize, row: usize| {
                if self[(row, column)].abs() > self[(best, column)].abs() { row } else { best }
            };
            let pivot_row = rows.clone().fold(column, larger);
            let pivot = self[(pivot_row, column)];
            if pivot == 0.0 || !pivot.is_finite() {
                return Err(Error::Singular { index: column });
            }
            self.pivot_rows[column] = pivot_row;
            let (top, exchanged) =
                (self.position(column, column), self.position(pivot_row, column));
            (0..length).for_each(|j| self.entries.swap(top + j, exchanged + j));
            for row in rows {
                let start = self.position(row, column);
                let (above, below) = self.entries.split_at_mut(start);
                let multiplier = below[0] / pivot;
                below[0] = multiplier;
                for (entry, source) in below[1..length].iter_mut().zip(&above[top + 1..]) {
                    *entry -= multiplier * source;
                }
            }
        }
        Ok(())
    }

    /// Overwrites the right-hand side with the solution, after [`factor`](Self::factor).
    pub fn solve(&self, values: &mut [f64]) {
        for column in 0..self.size {
            values.swap(column, self.pivot_rows[column]);
            for row in self.rows_below(column) {
                values[row] -= self[(row, column)] * values[column];
            }
        }
        for row in (0..self.size).rev() {
            let entries = &self.entries[self.position(row, row)..][..=self.length_right_of(row)];
            let known: f64 = entries[1..].iter().zip(&values[row + 1..]).map(|(a, x)| a * x).sum();
            values[row] = (values[row] - known) / entries[0];
        }
    }

    fn rows_below(&self, column: usize) -> std::ops::Range<usize> {
        column + 1..self.size.min(column + self.lower + 1)
    }

    fn length_right_of(&self, row: usize) -> usize {
        (self.stride - self.lower - 1).min(self.size - 1 - row)
    }

    #[inline]
    fn position(&self, row: usize, column: usize) -> usize {
        debug_assert!(column + self.lower - row < self.stride, "outside the band");
        row * self.stride + column + self.lower - row
    }
}

impl Index<(usize, usize)> for Banded {
    type Output = f64;

    #[inline]
    fn index(&self, (row, column): (usize, usize)) -> &f64 {
        &self.entries[self.position(row, column)]
    }
}

impl IndexMut<(usize, usize)> for Banded {
    #[inline]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut f64 {
        let position = self.position(row, column);
        &mut self.entries[position]
    }
}

#[cfg(test)]
mod tests {
    use super::Banded;

    #[test]
    fn exchanges_rows_past_a_zero_diagonal() {
        let mut matrix = Banded::zeros(4, 1, 1).unwrap();
        for i in 0..3 {
            matrix[(i, i + 1)] = 1.0;
            matrix[(i + 1, i)] = 2.0;
        }
        matrix.factor().unwrap();
        let mut values = [2.0, 5.0, 8.0, 6.0];
        matrix.solve(&mut values);
        assert_eq!(values, [1.0, 2.0, 3.0, 4.0]);
    }
}

//! Orthonormal combinations of tabulated functions, by modified Gram-Schmidt.

use crate::Result;
use crate::fit::lp::bernstein::dot;
use crate::memory::filled;

/// The factors of F = L·Q, where the rows of Q are orthonormal and L is lower triangular. A row of
/// F that depends on the earlier ones gives a zero row of Q, and a zero on the diagonal of L.
pub(super) struct Factors {
    pub points: usize,
    /// F before [`factor`](Self::factor), and Q after it.
    pub rows: Vec<f64>,
    triangle: Vec<f64>,
}

impl Factors {
    pub fn new(count: usize, points: usize) -> Result<Self> {
        let triangle = filled(count.saturating_mul(count), 0.0)?;
        Ok(Self { points, rows: filled(count * points, 0.0)?, triangle })
    }

    pub fn row(&self, i: usize) -> &[f64] {
        &self.rows[i * self.points..][..self.points]
    }

    /// A row counts as dependent if less than the fraction `least` of it is new.
    pub fn factor(&mut self, least: f64) {
        let count = self.rows.len() / self.points;
        self.triangle.fill(0.0);
        for i in 0..count {
            let (earlier, later) = self.rows.split_at_mut(i * self.points);
            let row = &mut later[..self.points];
            let whole = dot(row, row).sqrt();
            // The second pass removes what rounding left of the first.
            for (j, other) in (0..2).flat_map(|_| earlier.chunks_exact(self.points).enumerate()) {
                let overlap = dot(row, other);
                row.iter_mut().zip(other).for_each(|(own, other)| *own -= overlap * other);
                self.triangle[i * count + j] += overlap;
            }
            let length = Some(dot(row, row).sqrt()).filter(|&length| length > least * whole);
            row.iter_mut().for_each(|own| *own = length.map_or(0.0, |length| *own / length));
            self.triangle[i * count + i] = length.unwrap_or(0.0);
        }
    }

    /// Overwrites `values` with L⁻¹ times them. Returns the first dependent row whose value does
    /// not depend on the earlier ones in the same way.
    pub fn solve(&self, values: &mut [f64]) -> Option<usize> {
        let mut conflict = None;
        for (i, row) in self.triangle.chunks_exact(values.len()).enumerate() {
            let rest = values[i] - dot(&row[..i], values);
            let size = (dot(row, row) * dot(&values[..i], values)).sqrt();
            if row[i] == 0.0 && rest.abs() > 1e-9 * size {
                conflict = conflict.or(Some(i));
            }
            values[i] = if row[i] == 0.0 { 0.0 } else { rest / row[i] };
        }
        conflict
    }

    /// Overwrites `values` with L⁻ᵀ times them.
    pub fn solve_transposed(&self, values: &mut [f64]) {
        for (i, row) in self.triangle.chunks_exact(values.len()).enumerate().rev() {
            let own = if row[i] == 0.0 { 0.0 } else { values[i] / row[i] };
            values[..i].iter_mut().zip(row).for_each(|(value, entry)| *value -= own * entry);
            values[i] = own;
        }
    }

    /// Σ `weights[i]` times row i, over the `divisors`.
    pub fn combine(&self, weights: &[f64], divisors: &[f64], sum: &mut [f64]) {
        sum.fill(0.0);
        for (weight, row) in weights.iter().zip(self.rows.chunks_exact(self.points)) {
            sum.iter_mut().zip(row).for_each(|(sum, entry)| *sum += weight * entry);
        }
        sum.iter_mut().zip(divisors).for_each(|(sum, divisor)| *sum /= divisor);
    }
}

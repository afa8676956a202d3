//! The five-diagonal system that gives the B-spline coefficients from the data.

use std::array;

use super::ORDER;
use super::cells::Cells;
use crate::Result;
use crate::memory::{Grow, with_capacity};

/// Smaller numbers are dropped. The influence of an end dies out geometrically, and would
/// otherwise linger among the subnormals, which are slow.
const NEGLIGIBLE: f64 = 1e-140;

/// The factors of the system in which the first two and the last two coefficients are known.
///
/// B-spline collocation is totally positive, so elimination in order is stable (de Boor and
/// Pinkus).
pub(super) struct Collocation {
    rows: Vec<Row>,
}

#[derive(Clone, Copy)]
struct Row {
    multipliers: [f64; 2],
    reciprocal_pivot: f64,
    upper: [f64; 2],
}

impl Collocation {
    pub fn factor(cells: &Cells) -> Result<Self> {
        let mut rows = with_capacity(cells.count())?;
        let known = Row { multipliers: [0.0; 2], reciprocal_pivot: 1.0, upper: [0.0; 2] };
        let mut above = [known; 2];
        for i in 0..cells.count() {
            let mut entries: [f64; ORDER] = cells.cell(i).basis_data();
            for (k, row) in above.iter().enumerate() {
                entries[k] *= row.reciprocal_pivot;
                entries[k + 1] -= entries[k] * row.upper[0];
                entries[k + 2] -= entries[k] * row.upper[1];
            }
            let [far, near, pivot, upper @ ..] = entries;
            above =
                [above[1], Row { multipliers: [far, near], reciprocal_pivot: 1.0 / pivot, upper }];
            rows.try_push(above[1])?;
        }
        Ok(Self { rows })
    }

    /// Solves for `M` splines at once. `values` holds two coefficients, the data and two more
    /// coefficients; the data are replaced by the remaining coefficients.
    pub fn solve<const M: usize>(&self, values: &mut [[f64; M]]) {
        let eliminate = |own: [f64; M], [a, b]: [f64; 2], x: [f64; M], y: [f64; M], factor: f64| {
            array::from_fn(|m| {
                let value = (own[m] - a * x[m] - b * y[m]) * factor;
                if value.abs() < NEGLIGIBLE { 0.0 } else { value }
            })
        };
        for (i, row) in self.rows.iter().enumerate() {
            values[i + 2] =
                eliminate(values[i + 2], row.multipliers, values[i], values[i + 1], 1.0);
        }
        for (i, row) in self.rows.iter().enumerate().rev() {
            let [own, next, last] = [2, 3, 4].map(|k| values[i + k]);
            values[i + 2] = eliminate(own, row.upper, next, last, row.reciprocal_pivot);
        }
    }
}

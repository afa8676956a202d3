//! Theorem 1: the 2n equations B(T) c = ỹ that the knots must satisfy.
//!
//! Each is multiplied by the width of its B-spline's support. The B-splines then sum to 1, and the
//! right-hand side is a difference of two divided differences of order k - 1.

use super::data::Data;
use super::knots::{Position, around};
use crate::linalg::basis;
use crate::memory::collect;
use crate::{Error, Result};

pub(super) struct Equations<'a> {
    pub data: &'a Data,
    pub differences: Vec<f64>,
    /// The most that each difference changes if the data move by their tolerance.
    pub noise: Vec<f64>,
}

impl<'a> Equations<'a> {
    pub fn new(data: &'a Data) -> Result<Self> {
        let differences = differences(data, data.column(|datum| datum.value)?, -1.0)?;
        let noise =
            self::differences(data, data.column(|datum| data.tolerance / datum.weight)?, 1.0)?;
        Ok(Self { data, differences, noise })
    }

    pub fn len(&self) -> usize {
        self.differences.len()
    }

    /// Writes a derivative of the B-splines of equations `position.site + 1 - order` and on.
    pub fn column(&self, position: Position, derivative: usize, values: &mut [f64]) {
        let Data { order, ref sites, .. } = *self.data;
        let site = |k| sites[position.site.saturating_add_signed(k).min(sites.len() - 1)];
        let local = around(order, |k| site(k) - site(0));
        basis::evaluate(&local, order - 2, position.offset, derivative, values);
    }
}

/// The table of divided differences, up to its last division. With `sign` = 1 it adds where it
/// should subtract, which carries error bounds through.
fn differences(data: &Data, given: Vec<f64>, sign: f64) -> Result<Vec<f64>> {
    let Data { order, ref sites, ref items, .. } = *data;
    let derivative_at = |i: usize, k: usize| given[i - items[i].derivative + k];
    let mut table = collect((0..sites.len()).map(|i| derivative_at(i, 0)))?;
    let mut factorial = 1.0;
    for k in 1..=order {
        factorial *= k as f64;
        for i in 0..sites.len() - k {
            let span = if k < order { sites[i + k] - sites[i] } else { 1.0 };
            table[i] = if span == 0.0 && items[i + k].derivative >= k {
                derivative_at(i, k) / factorial
            } else {
                (table[i + 1] + sign * table[i]) / span
            };
        }
    }
    table.truncate(sites.len() - order);
    match table.iter().position(|entry| !entry.is_finite()) {
        Some(i) => Err(Error::Unrepresentable { at: sites[i] }),
        None => Ok(table),
    }
}

//! The spline, once its knots are known.

use std::iter::repeat_n;

use super::data::Data;
use super::knots::{Knot, Position, around};
use crate::linalg::least_squares::LeastSquares;
use crate::linalg::{basis, taylor};
use crate::memory::{collect, filled};
use crate::spline::{Builder, Form};
use crate::{MAX_ORDER, Result, Spline};

/// The spline with these knots that is nearest to the data. Summing truncated powers instead would
/// let rounding grow along the curve.
pub(super) fn nearest_spline(data: &Data, knots: &[Knot]) -> Result<Spline> {
    let [first, last] =
        [0, data.sites.len() - 1].map(|site| repeat_n(Position::at(site), data.order));
    let inner = knots.iter().flat_map(|knot| repeat_n(knot.position, knot.multiplicity));
    let basis = Basis { data, knots: collect(first.chain(inner).chain(last))? };
    basis.spline(&basis.nearest_coefficients()?)
}

/// The B-splines on the knots.
struct Basis<'a> {
    data: &'a Data,
    knots: Vec<Position>,
}

impl Basis<'_> {
    fn count(&self) -> usize {
        self.knots.len() - self.data.order
    }

    /// The knots around interval `left`, measured from `origin`.
    fn local_knots(&self, left: usize, origin: Position) -> [f64; 2 * MAX_ORDER] {
        around(self.data.order, |k| {
            self.knots[left.wrapping_add_signed(k)].beyond(origin, &self.data.sites)
        })
    }

    fn nearest_coefficients(&self) -> Result<Vec<f64>> {
        let Data { order, ref sites, ref items, .. } = *self.data;
        let mut squares = LeastSquares::new(self.count(), order)?;
        let (mut left, mut values) = (order - 1, [0.0; MAX_ORDER]);
        let values = &mut values[..order];
        for (site, datum) in (0..).map(Position::at).zip(items) {
            while left + 1 < self.count() && self.knots[left + 1].beyond(site, sites) < 0.0 {
                left += 1;
            }
            basis::evaluate(
                &self.local_knots(left, site),
                order - 2,
                0.0,
                datum.derivative,
                values,
            );
            values.iter_mut().for_each(|value| *value *= datum.weight);
            squares.add(left + 1 - order, values, datum.value * datum.weight);
        }
        let mut coefficients = filled(self.count(), 0.0)?;
        squares.solve(&mut coefficients);
        Ok(coefficients)
    }

    fn spline(&self, coefficients: &[f64]) -> Result<Spline> {
        let Data { order, ref sites, .. } = *self.data;
        let mut builder = Builder::new(Form::Polynomial, order, self.count() + 1 - order)?;
        let mut row = [0.0; MAX_ORDER];
        let row = &mut row[..order];
        for (left, local) in (order - 1..).zip(coefficients.windows(order)) {
            let Position { site, offset } = self.knots[left];
            // A break that rounded down onto a site would hand that site to the wrong piece.
            let start = if offset > 0.0 {
                (sites[site] + offset).max(sites[site].next_up())
            } else {
                sites[site]
            };
            let origin = Position { site, offset: start - sites[site] };
            row.copy_from_slice(local);
            if self.knots[left + 1].beyond(self.knots[left], sites) > 0.0 {
                taylor::from_coefficients(&self.local_knots(left, origin), order - 2, 0.0, row);
                builder.push(start, row)?;
            }
        }
        builder.finish(sites[sites.len() - 1], None)
    }
}

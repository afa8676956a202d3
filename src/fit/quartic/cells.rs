//! The mesh, and the five quartic B-splines on each of its cells.

use std::array;

use super::ORDER;
use crate::linalg::{basis, taylor};
use crate::spline::polynomial;
use crate::units::{Units, scale};

/// The three-point Gauss rule on 0..1, as nodes and weights. It is exact for quartics.
const GAUSS: [(f64, f64); 3] =
    [(0.1127016653792583, 5.0 / 18.0), (0.5, 8.0 / 18.0), (0.8872983346207417, 5.0 / 18.0)];

/// Where a cell's left edge stands among its knots.
const LEFT: usize = ORDER - 2;

/// What is given in each cell.
#[derive(Clone, Copy)]
pub(super) enum Datum<'a> {
    Midpoint,
    /// The sites are in the caller's units.
    Site(&'a [f64]),
    Mean,
}

/// The mesh in working units.
pub(super) struct Cells<'a> {
    pub edges: &'a [f64],
    pub datum: Datum<'a>,
    pub units: Units,
}

/// One cell. All positions are offsets from its left edge.
pub(super) struct Cell {
    knots: [f64; 2 * LEFT + 2],
    /// `None` where the datum is a mean.
    site: Option<f64>,
}

impl Cells<'_> {
    pub fn count(&self) -> usize {
        self.edges.len() - 1
    }

    pub fn cell(&self, i: usize) -> Cell {
        let mut knots = [0.0; 2 * LEFT + 2];
        for k in 0..LEFT {
            knots[LEFT - 1 - k] = knots[LEFT - k] - self.width(i as isize - 1 - k as isize);
        }
        for k in 0..=LEFT {
            knots[LEFT + 1 + k] = knots[LEFT + k] + self.width((i + k) as isize);
        }
        let site = match self.datum {
            Datum::Midpoint => Some(0.5 * knots[LEFT + 1]),
            Datum::Site(sites) => Some(scale(sites[i], -self.units.t) - self.edges[i]),
            Datum::Mean => None,
        };
        Cell { knots, site }
    }

    /// The mesh is mirrored in its ends. With repeated end knots instead, the outermost
    /// coefficients would be all but fixed by a site near the end, and no good as free parameters.
    fn width(&self, i: isize) -> f64 {
        let last = self.count() as isize - 1;
        let i = i.max(-1 - i).min(2 * last + 1 - i).clamp(0, last) as usize;
        self.edges[i + 1] - self.edges[i]
    }
}

impl Cell {
    pub fn width(&self) -> f64 {
        self.knots[LEFT + 1]
    }

    /// The datum that each B-spline would give.
    pub fn basis_data(&self) -> [f64; ORDER] {
        let basis_at = |x| {
            let mut values = [0.0; ORDER];
            basis::evaluate(&self.knots, LEFT, x, 0, &mut values);
            values
        };
        self.site.map(basis_at).unwrap_or_else(|| {
            let terms = GAUSS.map(|(node, weight)| (weight, basis_at(node * self.width())));
            array::from_fn(|j| terms.iter().map(|(weight, values)| weight * values[j]).sum())
        })
    }

    /// The datum that the quartic with these derivatives at the left edge gives.
    pub fn datum_of(&self, row: &[f64; ORDER]) -> f64 {
        match self.site {
            Some(site) => polynomial::value(row, site),
            None => polynomial::integral(row, 0.0, self.width()) / self.width(),
        }
    }

    /// The derivatives at the left edge, from the B-spline coefficients.
    pub fn derivatives(&self, mut coefficients: [f64; ORDER]) -> [f64; ORDER] {
        taylor::from_coefficients(&self.knots, LEFT, 0.0, &mut coefficients);
        coefficients
    }
}

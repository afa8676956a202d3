//! Cutting half an interval into cells.
//!
//! A series converges as far as the nearest zero of its polynomial. By Rouché's theorem there is
//! none in a disc on which the constant term outweighs the others. So a cell is centred in such a
//! disc or anchored at a real zero, and a stretch that allows neither is halved.

use super::{Cell, MAX_K, Shape};
use crate::spline::polynomial;

/// The radius of the disc without zeros, in units of the cell's own.
const CLEARANCE: f64 = 2.5;

/// The power may vary by about e to this across a cell, so that its series does not cancel.
const MAX_GROWTH: f64 = 4.0;

/// A zero outside a stretch anchors it only from within this many widths of its far end.
const MAX_REACH: f64 = 2.0;

/// No narrower cell is cut.
const MIN_WIDTH: f64 = 1e-100;

/// Visits, from left to right, cells that cover 0..½ for sign(s)·|s|^`exponent`, where s has these
/// `derivatives` at 0. The `amplitude` of each is that of s itself, not yet raised to the power.
pub(crate) fn cover_half(derivatives: &[f64], exponent: f64, mut visit: impl FnMut(Cell)) {
    let cutter = Cutter { derivatives, exponent };
    let (mut from, mut width, mut least) = (0.0_f64, 0.5_f64, MIN_WIDTH);
    while from < 0.5 {
        let to = (from + width).min(0.5);
        let is_least = width < least.max(4.0 * f64::EPSILON * from);
        if cutter.cover([from, to], is_least, &mut visit) {
            (from, width) = (to, 2.0 * width);
            // So that the march ends even if nothing converges, as with a NaN.
            least = if is_least { 2.0 * width } else { least };
        } else {
            width = 0.5 * (to - from);
        }
    }
}

struct Cutter<'a> {
    derivatives: &'a [f64],
    exponent: f64,
}

impl Cutter<'_> {
    /// Covers a stretch with one cell, or with two that meet at a zero, if it can.
    fn cover(&self, [from, to]: [f64; 2], is_least: bool, visit: &mut impl FnMut(Cell)) -> bool {
        let (middle, radius) = (0.5 * (from + to), 0.5 * (to - from));
        let at_middle = self.shifted(middle);
        let centred = self.cell(&at_middle, middle, radius, -1.0);
        if centred.shape.multiplicity == 0 && self.converges(&centred) {
            visit(centred);
            return true;
        }
        if let Some((zero, at_zero)) = self.zero_near(&at_middle, [from, to]) {
            let side = |near: f64, far: f64| {
                self.cell(&at_zero, zero, far - zero, ((near - zero) / (far - zero)).max(0.0))
            };
            let sides =
                [(zero > from).then(|| side(to, from)), (zero < to).then(|| side(from, to))];
            if sides.iter().flatten().all(|cell| self.converges(cell)) {
                sides.into_iter().flatten().for_each(visit);
                return true;
            }
        }
        if is_least {
            visit(Cell { amplitude: at_middle[0], shape: Shape::new(0, &[1.0]), ..centred });
        }
        is_least
    }

    fn shifted(&self, x: f64) -> [f64; MAX_K] {
        let mut shifted = [0.0; MAX_K];
        let used = &mut shifted[..self.derivatives.len()];
        used.copy_from_slice(self.derivatives);
        polynomial::shift(used, x);
        shifted
    }

    /// The cell from z = `low` to 1, given the derivatives at its anchor.
    fn cell(&self, derivatives: &[f64; MAX_K], anchor: f64, unit: f64, low: f64) -> Cell {
        let (order, mut terms, mut factor) = (self.derivatives.len(), *derivatives, 1.0);
        for (j, term) in terms.iter_mut().enumerate().take(order) {
            *term *= factor;
            factor *= unit / (j + 1) as f64;
        }
        let multiplicity = terms.iter().position(|&term| term != 0.0).unwrap_or(0);
        let amplitude = terms[multiplicity];
        let rest = &mut terms[multiplicity..order];
        if amplitude != 0.0 {
            rest.iter_mut().for_each(|term| *term /= amplitude);
        }
        let shape = Shape::new(multiplicity, rest);
        Cell { anchor, unit, range: [low, 1.0], amplitude, exponent: self.exponent, shape }
    }

    fn converges(&self, cell: &Cell) -> bool {
        let others = &cell.shape.coefficients[1..=cell.shape.degree];
        let weight = |radius: f64| others.iter().rev().fold(0.0, |sum, c| (sum + c.abs()) * radius);
        // A first power is its own series, and only its sign matters.
        let clearance = if self.exponent == 1.0 { 1.01 } else { CLEARANCE };
        weight(clearance) <= 1.0 && self.exponent * weight(1.0) <= MAX_GROWTH
    }

    /// A zero in or near the stretch and the derivatives there, if Newton's method finds one at
    /// once.
    fn zero_near(&self, at_middle: &[f64], [from, to]: [f64; 2]) -> Option<(f64, [f64; MAX_K])> {
        if from == 0.0 && self.derivatives[0] == 0.0 {
            return Some((0.0, self.shifted(0.0)));
        }
        let reach = MAX_REACH * (to - from);
        let (mut zero, mut step) = (0.5 * (from + to), at_middle[0] / at_middle[1]);
        for _ in 0..12 {
            zero -= step;
            if !(to - reach..=from + reach).contains(&zero) {
                return None;
            }
            let (value, noise) = self.value_and_noise(zero);
            step = value / polynomial::derivative(self.derivatives, 1, zero);
            if value.abs() <= noise {
                let zero = if step.abs() < 1e-3 * reach { zero - step } else { zero };
                let mut at_zero = self.shifted(zero);
                at_zero[0] = 0.0;
                return Some((zero, at_zero));
            }
        }
        None
    }

    fn value_and_noise(&self, x: f64) -> (f64, f64) {
        let mut sizes = [0.0; MAX_K];
        sizes.iter_mut().zip(self.derivatives).for_each(|(size, value)| *size = value.abs());
        let size = polynomial::value(&sizes[..self.derivatives.len()], x.abs());
        (polynomial::value(self.derivatives, x), 4.0 * f64::EPSILON * size)
    }
}

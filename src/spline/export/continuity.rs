//! How smooth a piecewise polynomial is at each break, and so how often that knot must repeat.

use super::BSpline;
use crate::linalg::basis;
use crate::memory::collect;
use crate::spline::{MAX_ORDER, Piece, SplineRef, polynomial};
use crate::{Error, Result};

/// A jump this small beside the derivative that makes it is the residual of a solver.
const RESIDUAL: f64 = 1e-11;

/// A change this small beside the values is rounding.
const ROUNDING: f64 = 16.0 * f64::EPSILON;

/// The B-spline with the fewest knots that still is the spline.
///
/// At a high order or on a steeply graded mesh, jumps too small to see can add up to a difference
/// that is not. So the result is compared with the spline, and knots are repeated where it strays.
pub(super) fn smoothest_bspline(spline: &SplineRef) -> Result<BSpline> {
    let (order, pieces) = (spline.order(), spline.piece_count());
    let needed = |i| if i == 0 || i == pieces { order } else { multiplicity(spline, i) };
    let mut multiplicities = collect((0..=pieces).map(needed))?;
    let allowance = spline.pieces().map(allowance).fold(0.0, f64::max);
    loop {
        let bspline = BSpline::of(spline, |i| multiplicities[i])?;
        let (mut knots_before, mut strays, mut raised) = (0, None, false);
        let mut left_strays = false;
        for (piece, multiplicity) in multiplicities[..pieces].iter_mut().enumerate() {
            knots_before += *multiplicity;
            let right_strays = distance(spline, piece, &bspline, knots_before - 1) > allowance;
            if (left_strays || right_strays) && *multiplicity < order {
                (*multiplicity, raised) = (*multiplicity + 1, true);
            }
            strays = strays.or(right_strays.then_some(spline.breaks()[piece]));
            left_strays = right_strays;
        }
        match strays {
            None => return Ok(bspline),
            Some(at) if !raised => return Err(Error::Unrepresentable { at }),
            Some(_) => {}
        }
    }
}

/// The order less the number of continuous derivatives at an inner break, but at least 1.
fn multiplicity(spline: &SplineRef, index: usize) -> usize {
    let (left, right) = (spline.piece(index - 1), spline.piece(index));
    let reach = left.width().max(right.width());
    let mut unseen = ROUNDING * left.row[0].abs().max(right.row[0].abs());
    for derivative in 0..spline.order() - 1 {
        let jump = |k: usize| (right.row[k] - left.derivative(k, left.width())).abs();
        // A knot that the fit added has been rounded, which turns a kink into a small step.
        let misplaced = ROUNDING * right.start.abs() * jump(derivative + 1);
        // A constant added to the values must not hide a jump in them.
        let own_term = if derivative == 0 { 0.0 } else { right.row[derivative].abs() };
        let size = [left, right].iter().fold(own_term, |size, piece| {
            size.max(variation(&piece.row[derivative..], piece.width()))
        });
        if jump(derivative) > RESIDUAL * size + unseen + misplaced {
            return spline.order() - derivative;
        }
        unseen *= (derivative + 1) as f64 / reach;
    }
    1
}

/// How far from a piece an exact copy of it may seem to be.
fn allowance(piece: Piece) -> f64 {
    let rounding = ROUNDING * piece.row.len() as f64 * piece.row[0].abs().max(f64::MIN_POSITIVE);
    RESIDUAL * variation(piece.row, piece.width()) + rounding
}

/// A bound on how far the polynomial with these derivatives moves from its start.
fn variation(row: &[f64], width: f64) -> f64 {
    let mut sizes = [0.0; MAX_ORDER];
    for (size, derivative) in sizes.iter_mut().zip(row).skip(1) {
        *size = derivative.abs();
    }
    polynomial::value(&sizes[..row.len()], width)
}

/// The most that the B-spline differs from a piece, at enough points to determine it.
fn distance(spline: &SplineRef, index: usize, bspline: &BSpline, last_knot: usize) -> f64 {
    let (piece, order) = (spline.piece(index), spline.order());
    let active = &bspline.control_points[last_knot + 1 - order..][..order];
    let mut basis = [0.0; MAX_ORDER];
    (0..=order).fold(0.0, |most, step| {
        let x = (piece.start + piece.width() * (step as f64 / order as f64)).min(piece.end);
        basis::evaluate(&bspline.knots, last_knot, x, 0, &mut basis[..order]);
        let value: f64 = active.iter().zip(basis).map(|(point, share)| point * share).sum();
        (value - piece.derivative(0, x - piece.start)).abs().max(most)
    })
}

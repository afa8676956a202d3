//! Rational quadratic pieces as a rational B-spline.
//!
//! The denominator 1 + r u grows across each piece, so weights that joined up in degree 2 would
//! overflow on long data. Multiplying above and below by its mirror image gives a cubic whose
//! weight is 1 at every break. The abscissa itself stays the parameter.

use super::BSpline;
use crate::memory::{Grow, with_capacity};
use crate::spline::SplineRef;
use crate::spline::rational::Rational;
use crate::{Error, Result};

const DEGREE: usize = 3;

pub(super) fn bspline(spline: &SplineRef) -> Result<BSpline> {
    let count = DEGREE * spline.piece_count() + 1;
    let mut knots = with_capacity(count + DEGREE + 1)?;
    let (mut control_points, mut weights) = (with_capacity(count)?, with_capacity(count)?);
    let [first, last] = spline.domain();
    knots.try_push(first)?;
    for piece in spline.pieces() {
        let form = Rational::from_row(piece.row);
        let ([early, late], weight) = inner_points(form);
        if !(early.is_finite() && late.is_finite()) {
            return Err(Error::Unrepresentable { at: piece.start });
        }
        knots.try_extend(&[piece.start; DEGREE])?;
        control_points.try_extend(&[form.left, early, late])?;
        weights.try_extend(&[1.0, weight, weight])?;
    }
    knots.try_extend(&[last; DEGREE + 1])?;
    control_points.try_push(spline.last_value())?;
    weights.try_push(1.0)?;
    Ok(BSpline { degree: DEGREE, dimension: 1, knots, control_points, weights: Some(weights) })
}

/// The two inner control points of a piece, and the weight that they share.
fn inner_points(form: Rational) -> ([f64; 2], f64) {
    if form.mirrored {
        let ([early, late], weight) = inner_points(form.reflected());
        return ([late, early], weight);
    }
    let Rational { left, right, bulge, r, .. } = form;
    let stretch = 1.0 + r;
    let sum = stretch + 1.0 + stretch.recip();
    let [early, late] = [(left, right, bulge), (right, left, bulge / stretch)]
        .map(|(near, far, bulge)| near + ((far - near) / sum + bulge / sum));
    ([early, late], sum / 3.0)
}

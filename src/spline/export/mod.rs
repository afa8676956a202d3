//! A spline or a curve in the forms that other programs take.

mod bezier;
mod bspline;
mod continuity;
mod rational;

pub use bezier::Bezier;
pub use bspline::BSpline;

use super::{Form, MAX_ORDER, SplineRef};
use crate::{Error, Result};

/// Polynomial pieces with values in one dimension or more.
pub(crate) trait Polynomials {
    fn order(&self) -> usize;

    fn dimension(&self) -> usize;

    fn breaks(&self) -> &[f64];

    /// Writes the coefficients of one coordinate in powers of the fraction of the piece.
    fn powers(&self, piece: usize, axis: usize, powers: &mut [f64]);

    fn width(&self, piece: usize) -> f64 {
        self.breaks()[piece + 1] - self.breaks()[piece]
    }

    /// The blossom (polar form) of one coordinate of a piece, at fractions of that piece. It is
    /// symmetric, affine in each argument, and the polynomial itself where all are equal, so every
    /// Bézier or B-spline control point is a value of it.
    fn blossom(
        &self,
        piece: usize,
        axis: usize,
        fractions: impl Iterator<Item = f64>,
    ) -> Result<f64> {
        let mut powers = [0.0; MAX_ORDER];
        self.powers(piece, axis, &mut powers[..self.order()]);
        for (degree, fraction) in (1..self.order()).rev().zip(fractions) {
            for k in 0..degree {
                let [kept, gained] = [degree - k, k + 1].map(|share| share as f64 / degree as f64);
                powers[k] = kept * powers[k] + gained * fraction * powers[k + 1];
            }
        }
        let at = self.breaks()[piece];
        if powers[0].is_finite() { Ok(powers[0]) } else { Err(Error::Unrepresentable { at }) }
    }
}

impl Polynomials for SplineRef {
    fn order(&self) -> usize {
        self.order()
    }

    fn dimension(&self) -> usize {
        1
    }

    fn breaks(&self) -> &[f64] {
        self.breaks()
    }

    fn powers(&self, piece: usize, _axis: usize, powers: &mut [f64]) {
        let piece = self.piece(piece);
        // One factor at a time, as a power of the width alone could overflow.
        for (k, (power, &derivative)) in powers.iter_mut().zip(piece.row).enumerate() {
            *power = (1..=k).fold(derivative, |term, j| term * (piece.width() / j as f64));
        }
    }
}

impl SplineRef {
    /// The same function as a B-spline, whose knots repeat no more than its smoothness needs.
    ///
    /// ```
    /// // x² joins 2x - 1 with a common tangent, so one knot is enough there.
    /// let rows = [0.0, 0.0, 2.0, 1.0, 2.0, 0.0];
    /// let bspline = minspline::Spline::from_pp(3, &[0.0, 1.0, 2.0], &rows)?.to_bspline()?;
    /// assert_eq!(bspline.knots(), [0.0, 0.0, 0.0, 1.0, 2.0, 2.0, 2.0]);
    /// assert_eq!(bspline.control_points(), [0.0, 0.0, 2.0, 3.0]);
    /// # Ok::<(), minspline::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the pieces have no such form, or a control point overflows.
    pub fn to_bspline(&self) -> Result<BSpline> {
        match self.form() {
            Form::Polynomial => continuity::smoothest_bspline(self),
            Form::Rational => rational::bspline(self),
            _ => Err(Error::WrongForm { needed: "polynomials" }),
        }
    }

    /// The same function as Bézier pieces.
    ///
    /// # Errors
    /// If the pieces are not polynomials, or a control point overflows.
    pub fn to_bezier(&self) -> Result<Bezier> {
        self.coefficients()?;
        Bezier::of(self)
    }
}

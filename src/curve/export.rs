//! A curve as a B-spline or as Bézier pieces.

use super::CurveRef;
use crate::Result;
use crate::spline::export::{BSpline, Bezier, Polynomials};

/// A relative jump below this is rounding.
const ROUNDING: f64 = 256.0 * f64::EPSILON;

impl Polynomials for CurveRef {
    fn order(&self) -> usize {
        4
    }

    fn dimension(&self) -> usize {
        2
    }

    fn breaks(&self) -> &[f64] {
        self.breaks()
    }

    fn powers(&self, piece: usize, axis: usize, powers: &mut [f64]) {
        let segment = &self.segments()[piece];
        let [linear, square, cube] = segment.powers().map(|power| power * self.width(piece));
        for (power, vector) in powers.iter_mut().zip([segment.start, linear, square, cube]) {
            *power = <[f64; 2]>::from(vector)[axis];
        }
    }
}

impl CurveRef {
    /// The same curve, with the same parameter, as a cubic B-spline. Its inner knots are simple,
    /// but double where the curvature jumps and triple at a corner.
    ///
    /// ```
    /// use minspline::curve::{self, CurveOptions};
    ///
    /// let arch = curve::fit(&[0.0, 1.0, 2.0], &[0.0, 1.0, 0.0], &CurveOptions::new())?.curve;
    /// let bspline = arch.to_bspline()?;
    /// assert!(bspline.distinct_knots().map(|knot| knot.1).eq([4, 1, 1, 1, 1, 1, 4]));
    /// # Ok::<(), minspline::Error>(())
    /// ```
    ///
    /// # Errors
    /// If memory runs out.
    pub fn to_bspline(&self) -> Result<BSpline> {
        let mut bspline = BSpline::of(self, |index| self.multiplicity(index))?;
        bspline.pin_ends(&[0, self.piece_count()].map(|end| self.break_position(end).into()));
        Ok(bspline)
    }

    /// The same curve as cubic Bézier pieces.
    ///
    /// # Errors
    /// If memory runs out.
    pub fn to_bezier(&self) -> Result<Bezier> {
        let mut bezier = Bezier::of(self)?;
        bezier.pin_ends(|piece| self.break_position(piece + 1).into());
        Ok(bezier)
    }

    fn multiplicity(&self, index: usize) -> usize {
        let (before, after) = (&self.segments()[index - 1], &self.segments()[index]);
        let arriving = before.bending[1] * (self.width(index) / self.width(index - 1));
        if (after.velocity - before.velocity(1.0)).length() > ROUNDING {
            3
        } else if (after.bending[0] - arriving).length() > ROUNDING * arriving.length() {
            2
        } else {
            1
        }
    }
}

//! A cubic spline close to a spline of any form.

use super::{Builder, Form, Piece, Spline, SplineRef, polynomial};
use crate::error::LpError;
use crate::{Error, Result};

/// Where a cubic is compared with the piece that it stands for. The points crowd towards the ends,
/// where a piece may be singular.
const PROBES: [f64; 11] = [0.01, 0.05, 0.15, 0.27, 0.39, 0.5, 0.61, 0.73, 0.85, 0.95, 0.99];

/// The error at the probes may use this much of the tolerance. The rest covers what lies between.
const PROBED_SHARE: f64 = 0.8;

impl SplineRef {
    /// A piecewise cubic that stays within `tolerance` of this spline, for export.
    ///
    /// It has this spline's breaks and more, and takes its value and slope at each. It may not keep
    /// the signs of its derivatives.
    ///
    /// ```
    /// let (t, y) = ([0.0, 1.0, 2.0, 3.0], [0.0, 1.0, 0.0, 2.0]);
    /// let exact = minspline::fit::lp(&t, &y, 2, 5.0, &Default::default())?.spline;
    /// assert!(exact.coefficients().is_err());
    /// let cubic = exact.to_cubic(1e-6)?;
    /// assert_eq!(cubic.order(), 4);
    /// assert!((cubic.value(1.3)? - exact.value(1.3)?).abs() <= 1e-6);
    /// # Ok::<(), minspline::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the tolerance is not positive or is finer than the rounding of the curve, or memory runs out.
    pub fn to_cubic(&self, tolerance: f64) -> Result<Spline> {
        if !(tolerance > 0.0 && tolerance.is_finite()) {
            let allowed = "positive and finite";
            return Err(Error::BadArgument { name: "tolerance", value: tolerance, allowed });
        }
        let mut builder = Builder::new(Form::Polynomial, 4, self.piece_count())?;
        for piece in self.pieces() {
            if (1..=4).contains(&self.order()) {
                let row = [0, 1, 2, 3].map(|j| piece.row.get(j).copied().unwrap_or(0.0));
                builder.push(piece.start, &row)?;
            } else {
                push_cubics(&piece, tolerance, &mut builder)?;
            }
        }
        let mut cubic = builder.finish(self.domain()[1], Some(self.last_value()))?;
        let [floor, ceiling] = self.value_limits();
        cubic.limit_values(floor, ceiling);
        Ok(cubic)
    }
}

/// Marches across a piece, choosing each width from the error of the last, which goes as its fourth
/// power.
fn push_cubics(piece: &Piece, tolerance: f64, builder: &mut Builder) -> Result<()> {
    let (mut from, mut width) = (piece.start, piece.width());
    let height =
        PROBES.map(|x| piece.derivative(0, x * width).abs()).into_iter().fold(0.0, f64::max);
    let mut limit = piece.end;
    while from < piece.end {
        let to = (from + width).min(limit).max(from.next_up());
        let row = hermite(piece, [from, to]);
        let miss = |fraction: f64| {
            let x = from + fraction * (to - from);
            (polynomial::value(&row, x - from) - piece.derivative(0, x - piece.start)).abs()
        };
        if row.iter().any(|value| !value.is_finite()) {
            return Err(Error::Unrepresentable { at: from });
        }
        if tolerance < 16.0 * f64::EPSILON * height.max(row[0].abs()) {
            return Err(LpError::ToleranceTooFine { tolerance, at: from }.into());
        }
        let error = PROBES.into_iter().map(miss).fold(0.0, f64::max) / (PROBED_SHARE * tolerance);
        width = (to - from) * (0.9 / error.sqrt().sqrt()).clamp(0.01, 4.0);
        if error > 1.0 && to == from.next_up() {
            return Err(LpError::ToleranceTooFine { tolerance, at: from }.into());
        } else if error <= 1.0 {
            builder.push(from, &row)?;
            (from, limit) = (to, piece.end);
        } else {
            limit = to.next_down();
        }
    }
    Ok(())
}

/// The derivatives at `from` of the cubic with the value and the slope of the piece at both ends.
fn hermite(piece: &Piece, ends: [f64; 2]) -> [f64; 4] {
    let [values, slopes] = [0, 1].map(|j| ends.map(|x| piece.derivative(j, x - piece.start)));
    let width = ends[1] - ends[0];
    let chord = (values[1] - values[0]) / width;
    let (a, b) = (chord - slopes[0], slopes[1] - chord);
    [values[0], slopes[0], (4.0 * a - 2.0 * b) / width, 6.0 * (b - a) / width / width]
}

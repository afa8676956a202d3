//! From slopes to the spline.

use super::conditions::Conditions;
use crate::samples::Samples;
use crate::spline::rational::{ROW_LENGTH, Rational};
use crate::spline::{Builder, Form};
use crate::units::Units;
use crate::{Error, Result, Spline};

/// A solved problem. Only `samples` are in the caller's units.
pub(super) struct Pieces<'a> {
    pub samples: Samples<'a>,
    pub units: Units,
    pub conditions: &'a Conditions<'a>,
    pub slopes: &'a [f64],
    pub tension: &'a [f64],
    pub symmetric: bool,
}

impl Pieces<'_> {
    /// The spline, as a piecewise polynomial if every r is 0 and its coefficients can be held.
    pub fn spline(&self) -> Result<Spline> {
        if let Some(i) = (0..self.tension.len()).find(|&i| !(8.0 * self.bulge(i)).is_finite()) {
            return Err(Error::Unrepresentable { at: self.samples.t[i] });
        }
        let quadratic = self.tension.iter().all(|&r| r == 0.0).then(|| self.quadratic());
        let mut spline = match quadratic {
            None | Some(Err(Error::Unrepresentable { .. })) => self.rational()?,
            Some(outcome) => outcome?,
        };
        spline.limit_values(0.0, f64::INFINITY);
        Ok(spline)
    }

    fn rational(&self) -> Result<Spline> {
        let Samples { t, y } = self.samples;
        self.assemble(Form::Rational, t, y[y.len() - 1], |i, mirrored| -> [f64; ROW_LENGTH] {
            let bulge = self.bulge(i);
            let piece = Rational {
                left: y[i],
                right: y[i + 1],
                bulge,
                r: self.tension[i],
                mirrored: false,
            };
            if mirrored { piece.reflected() } else { piece }.row()
        })
    }

    fn quadratic(&self) -> Result<Spline> {
        let working = self.conditions.samples;
        let Samples { t, y } = working;
        let mut spline = self.assemble(Form::Polynomial, t, y[y.len() - 1], |i, mirrored| {
            let second = -2.0 * self.turn(i) / working.width(i);
            if mirrored {
                [y[i + 1], -self.slopes[i + 1], second]
            } else {
                [y[i], self.slopes[i], second]
            }
        })?;
        self.units.restore(&mut spline, Some(self.samples))?;
        Ok(spline)
    }

    /// (m - τ) h of (3.1), in the caller's units.
    fn bulge(&self, i: usize) -> f64 {
        self.units.to_caller(0, self.turn(i) * self.conditions.samples.width(i))
    }

    /// m - τ of (3.1).
    fn turn(&self, i: usize) -> f64 {
        let turn = self.slopes[i] - self.conditions.chords[i];
        if self.conditions.convex { turn.min(0.0) } else { turn }
    }

    /// Joins `row(interval, mirrored)` for the mirrored half, if there is one, and the given half.
    fn assemble<const N: usize>(
        &self,
        form: Form,
        t: &[f64],
        last_value: f64,
        row: impl Fn(usize, bool) -> [f64; N],
    ) -> Result<Spline> {
        let intervals = t.len() - 1;
        let mirrored = if self.symmetric { intervals } else { 0 };
        let image = |i: usize| t[0] - (t[i] - t[0]);
        let mut builder = Builder::new(form, N, mirrored + intervals)?;
        for i in (0..mirrored).rev() {
            if image(i + 1) == image(i) {
                return Err(Error::Unrepresentable { at: image(i) });
            }
            builder.push(image(i + 1), &row(i, true))?;
        }
        for (i, &start) in t[..intervals].iter().enumerate() {
            builder.push(start, &row(i, false))?;
        }
        builder.finish(t[intervals], Some(last_value))
    }
}

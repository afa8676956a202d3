//! One piece of a spline, of any form.

use std::ops::Deref;

use super::{MAX_ORDER, polynomial, power, rational};
use crate::root;

/// What the row of a piece stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// The derivatives at the start of the piece.
    Polynomial = 0,
    /// See [`rational`].
    Rational = 1,
    /// See [`power`].
    Power = 2,
}

impl Form {
    #[inline]
    pub(super) fn from_number(number: u32) -> Self {
        match number {
            0 => Self::Polynomial,
            1 => Self::Rational,
            _ => Self::Power,
        }
    }
}

/// A function of the offset from `start`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece<'a> {
    pub form: Form,
    pub start: f64,
    pub end: f64,
    pub row: &'a [f64],
}

impl<'a> Piece<'a> {
    /// The polynomial with these derivatives at 0, on `0..width`.
    pub fn polynomial(row: &'a [f64], width: f64) -> Self {
        Self { form: Form::Polynomial, start: 0.0, end: width, row }
    }

    #[inline]
    pub fn width(&self) -> f64 {
        self.end - self.start
    }

    /// The offset may lie outside the piece.
    #[inline]
    pub fn derivative(&self, derivative: usize, offset: f64) -> f64 {
        match self.form {
            Form::Polynomial => polynomial::derivative(self.row, derivative, offset),
            Form::Rational => rational::derivative(self, derivative, offset),
            Form::Power => power::derivative(self, derivative, offset),
        }
    }

    /// The integral between two offsets.
    pub fn integral(&self, from: f64, to: f64) -> f64 {
        match self.form {
            Form::Polynomial => polynomial::integral(self.row, from, to),
            Form::Rational => rational::integral(self, from, to),
            Form::Power => power::integral(self, from, to),
        }
    }

    /// The offsets strictly inside the piece at which a derivative changes sign, in order.
    ///
    /// Each derivative is monotone between the sign changes of the next, so they are found from
    /// the highest down, each within a bracket.
    pub fn sign_changes(&self, derivative: usize) -> Offsets {
        let mut changes = Offsets::default();
        for lower in (derivative..self.steady_derivative()).rev() {
            let turns = std::mem::take(&mut changes);
            let (mut from, mut before) = (0.0, self.derivative(lower, 0.0));
            for &to in turns.iter().chain([&self.width()]) {
                let after = self.derivative(lower, to);
                if before < 0.0 && after > 0.0 || before > 0.0 && after < 0.0 {
                    let offset = self.crossing(lower, 0.0, [from, to]);
                    if 0.0 < offset && offset < self.width() {
                        changes.push(offset);
                    }
                }
                if after != 0.0 {
                    (from, before) = (to, after);
                }
            }
        }
        changes
    }

    /// The least and the greatest value of a derivative on the piece.
    pub fn range(&self, derivative: usize) -> [f64; 2] {
        let turns = self.sign_changes(derivative + 1);
        let ends = [0.0, self.width()];
        let values = turns.iter().chain(&ends).map(|&at| self.derivative(derivative, at));
        values.fold([f64::INFINITY, f64::NEG_INFINITY], |[least, most], value| {
            [least.min(value), most.max(value)]
        })
    }

    /// Where a derivative passes `level`, between two offsets at which it is on opposite sides.
    pub fn crossing(&self, derivative: usize, level: f64, [from, to]: [f64; 2]) -> f64 {
        let [before, after] = [from, to].map(|at| self.derivative(derivative, at) - level);
        let direction = (after - before).signum();
        let excess = |at| {
            let slope = self.derivative(derivative + 1, at);
            (direction * (self.derivative(derivative, at) - level), direction * slope)
        };
        root::of_increasing(excess, [from, to], from + (to - from) * (before / (before - after)))
    }

    /// A derivative that keeps one sign over the whole piece.
    fn steady_derivative(&self) -> usize {
        match self.form {
            Form::Polynomial => self.row.len() - 1,
            Form::Rational => rational::steady_derivative(self),
            Form::Power => power::steady_derivative(self),
        }
    }
}

/// A few offsets into one piece.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Offsets {
    count: usize,
    offsets: [f64; MAX_ORDER],
}

impl Offsets {
    fn push(&mut self, offset: f64) {
        self.offsets[self.count] = offset;
        self.count += 1;
    }
}

impl Deref for Offsets {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.offsets[..self.count]
    }
}

//! Making a spline piece by piece.

use super::{Form, MAX_ORDER, Spline};
use crate::memory::{Grow, with_capacity};
use crate::samples::{require_finite, require_increasing, require_length, require_points};
use crate::{Error, Result};

/// Collects pieces from left to right.
pub(crate) struct Builder {
    form: Form,
    row_length: usize,
    breaks: Vec<f64>,
    rows: Vec<f64>,
}

impl Builder {
    /// For a polynomial, a row holds the derivatives at the start of the piece.
    pub fn new(form: Form, row_length: usize, expected_pieces: usize) -> Result<Self> {
        let breaks = with_capacity(expected_pieces.saturating_add(1))?;
        let rows = with_capacity(expected_pieces.saturating_mul(row_length))?;
        Ok(Self { form, row_length, breaks, rows })
    }

    /// Adds a piece. Earlier pieces that rounding has left with no width are dropped.
    pub fn push(&mut self, start: f64, row: &[f64]) -> Result<()> {
        debug_assert_eq!(row.len(), self.row_length);
        self.drop_pieces_from(start);
        self.breaks.try_push(start)?;
        self.rows.try_extend(row)
    }

    /// Ends the last piece. The value at `end` is `last_value`, or else that piece's own.
    pub fn finish(mut self, end: f64, last_value: Option<f64>) -> Result<Spline> {
        self.drop_pieces_from(end);
        self.breaks.try_push(end)?;
        let pieces = self.breaks.iter().zip(self.rows.chunks_exact(self.row_length));
        for (&at, row) in pieces {
            if !at.is_finite() || row.iter().any(|value| !value.is_finite()) {
                return Err(Error::Unrepresentable { at });
            }
        }
        Spline::assemble(self.form, self.row_length, &self.breaks, &self.rows, last_value)
    }

    fn drop_pieces_from(&mut self, at: f64) {
        while self.breaks.pop_if(|start| *start >= at).is_some() {}
        self.rows.truncate(self.breaks.len() * self.row_length);
    }
}

impl Spline {
    /// The piecewise polynomial whose `j`-th derivative at `breaks[i]` is
    /// `coefficients[order * i + j]`. It need not be continuous.
    ///
    /// ```
    /// let parabola = minspline::Spline::from_pp(3, &[0.0, 2.0], &[0.0, 0.0, 2.0])?;
    /// assert_eq!(parabola.value(1.5)?, 2.25);
    /// # Ok::<(), minspline::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the breaks do not increase, a number is not finite, or the lengths do not agree.
    pub fn from_pp(order: usize, breaks: &[f64], coefficients: &[f64]) -> Result<Self> {
        require_order(order as f64)?;
        require_points(breaks.len(), 2)?;
        require_length("coefficients", coefficients.len(), (breaks.len() - 1) * order)?;
        require_increasing("breaks", breaks)?;
        require_finite("coefficients", coefficients)?;
        Self::assemble(Form::Polynomial, order, breaks, coefficients, None)
    }

    fn assemble(
        form: Form,
        row_length: usize,
        breaks: &[f64],
        rows: &[f64],
        last_value: Option<f64>,
    ) -> Result<Self> {
        require_points(breaks.len(), 2)?;
        let mut spline = Self::unallocated();
        spline.reshape(form, breaks.len() - 1, row_length)?;
        let (own_breaks, own_rows) = spline.parts_mut();
        own_breaks.copy_from_slice(breaks);
        own_rows.copy_from_slice(rows);
        if let Some(piece) = spline.pieces().find(|piece| !piece.width().is_finite()) {
            return Err(Error::Unrepresentable { at: piece.start });
        }
        let last = spline.piece(breaks.len() - 2);
        spline.seal(last_value.unwrap_or_else(|| last.derivative(0, last.width())));
        Ok(spline)
    }
}

/// An order that [`Spline::from_pp`] takes.
pub(crate) fn require_order(value: f64) -> Result<usize> {
    if (1.0..=MAX_ORDER as f64).contains(&value) {
        Ok(value as usize)
    } else {
        Err(Error::BadArgument { name: "order", value, allowed: "from 1 to 32" })
    }
}

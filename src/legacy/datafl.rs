//! DATAFL: a derivative of the curve at evenly spaced points.

use super::real::{Real, require_finite};
use crate::spline::polynomial;
use crate::{Error, Result};

/// The samples of a curve, all known to be finite.
pub(crate) struct Plot<'a, R> {
    tx: &'a [R],
    pp: &'a [[R; 4]],
    count: usize,
    derivative: usize,
}

impl<'a, R: Real> Plot<'a, R> {
    /// Takes at least two knots and two samples. Knots may repeat, as those of POLY can.
    pub fn new(tx: &'a [R], pp: &'a [[R; 4]], count: usize, derivative: usize) -> Result<Self> {
        require_finite("tx", tx)?;
        if let Some(before) = tx.windows(2).position(|pair| pair[1] < pair[0]) {
            let (previous, value) = (tx[before].widen(), tx[before + 1].widen());
            return Err(Error::Unsorted { name: "tx", index: before + 1, previous, value });
        }
        let plot = Self { tx, pp, count, derivative };
        if plot.samples().all(|(x, y)| x.is_finite() && y.is_finite()) {
            return Ok(plot);
        }
        require_finite("pp", pp.as_flattened())?;
        Err(f64::out_of_range())
    }

    /// Each abscissa, and the derivative there.
    pub fn samples(&self) -> impl Iterator<Item = (f64, f64)> {
        let last = self.tx.len() - 1;
        let (from, to) = (self.tx[0].widen(), self.tx[last].widen());
        let (spacing, mut piece) = ((to - from) / (self.count - 1) as f64, 0);
        (0..self.count).map(move |i| {
            let is_end = i + 1 == self.count;
            let x = if is_end { to } else { from + spacing * i as f64 };
            while piece + 1 < last && self.tx[piece + 1].widen() <= x {
                piece += 1;
            }
            // The last row holds the exact value at the end, but no derivatives.
            let piece = if is_end && self.derivative == 0 { last } else { piece };
            let row = self.pp[piece].map(R::widen);
            let known = if piece == last { &row[..1] } else { &row };
            (x, polynomial::derivative(known, self.derivative, x - self.tx[piece].widen()))
        })
    }
}

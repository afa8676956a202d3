//! Changes of units by powers of two.
//!
//! They are exact, so a method can work on numbers of moderate size and its result still does not
//! depend on the caller's units. Only the way back can lose something, and that is checked.

use crate::memory::{collect, reserve};
use crate::options::Tolerance;
use crate::samples::Samples;
use crate::spline::Piece;
use crate::{Ends, Error, Options, Result, Spline};

/// The working unit of `t` is 2^`t` of the caller's, and that of `y` is 2^`y`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Units {
    pub t: i32,
    pub y: i32,
}

impl Units {
    /// Units in which the mean spacing of `t` and the largest of `values` are near 1.
    pub fn of(t: &[f64], values: &[f64]) -> Self {
        let span = t[t.len() - 1] - t[0];
        let span_exponent = if span.is_finite() { exponent(span) } else { f64::MAX_EXP };
        Self { t: span_exponent - exponent((t.len() - 1) as f64), y: exponent(largest(values)) }
    }

    /// The abscissae in working units.
    pub fn abscissae(self, t: &[f64]) -> Result<Vec<f64>> {
        let scaled = collect(t.iter().map(|&t| scale(t, -self.t)))?;
        self.require_widths_kept(t, &scaled)?;
        Ok(scaled)
    }

    /// The samples in working units, kept in `memory`.
    pub fn samples<'a>(self, samples: Samples, memory: &'a mut Vec<f64>) -> Result<Samples<'a>> {
        memory.clear();
        reserve(memory, 2 * samples.len())?;
        memory.extend(samples.t.iter().map(|&t| scale(t, -self.t)));
        memory.extend(samples.y.iter().map(|&y| self.to_working(0, y)));
        let (t, y) = memory.split_at(samples.len());
        self.require_widths_kept(samples.t, t)?;
        Ok(Samples { t, y })
    }

    /// The ordinates in working units.
    pub fn ordinates(self, y: &[f64]) -> Result<Vec<f64>> {
        collect(y.iter().map(|&y| self.to_working(0, y)))
    }

    /// The options in working units.
    pub fn options<'a>(self, options: &Options<'a>) -> Options<'a> {
        let slope = |slope: Option<f64>| slope.map(|slope| self.to_working(1, slope));
        let ends = match options.ends {
            Ends::Slopes(left, right) => Ends::Slopes(slope(left), slope(right)),
            ends => ends,
        };
        let y_absolute = self.to_working(0, options.tolerance.y_absolute).min(f64::MAX);
        Options { ends, tolerance: Tolerance { y_absolute, ..options.tolerance }, ..*options }
    }

    /// The value of a derivative, from the caller's units.
    pub fn to_working(self, derivative: usize, value: f64) -> f64 {
        scale(value, derivative as i32 * self.t - self.y)
    }

    /// The value of a derivative, in the caller's units.
    pub fn to_caller(self, derivative: usize, value: f64) -> f64 {
        scale(value, self.y - derivative as i32 * self.t)
    }

    /// The Lp norm of a derivative, in the caller's units.
    pub fn norm_to_caller(self, derivative: usize, p: f64, norm: f64) -> f64 {
        let power = f64::from(self.t) / p;
        let whole = power.floor();
        scale(norm * (power - whole).exp2(), self.y - derivative as i32 * self.t + whole as i32)
    }

    /// An error from a fit in working units, in the caller's.
    pub fn error_to_caller(self, error: Error) -> Error {
        match error {
            Error::Unrepresentable { at } => Error::Unrepresentable { at: scale(at, self.t) },
            Error::BendAgainstData { index, slope_change } => {
                Error::BendAgainstData { index, slope_change: self.to_caller(1, slope_change) }
            }
            other => other,
        }
    }

    /// Brings a polynomial spline back to the caller's units. Where a break is one of the points
    /// `through`, it and the value there become exactly that point's.
    pub fn restore(self, spline: &mut Spline, through: Option<Samples>) -> Result<()> {
        let height = spline.pieces().map(|piece| piece.row[0].abs()).fold(0.0, f64::max);
        let height = height.max(spline.last_value().abs());
        if let Some(piece) = spline.pieces().find(|piece| !self.can_hold(piece, height)) {
            return Err(Error::Unrepresentable { at: scale(piece.start, self.t) });
        }
        let (order, count) = (spline.order(), spline.piece_count());
        let mut last_value = self.to_caller(0, spline.last_value());
        let [floor, ceiling] = spline.value_limits().map(|limit| self.to_caller(0, limit));
        let (breaks, rows) = spline.parts_mut();
        let mut point = 0;
        for (at, row) in breaks[..count].iter_mut().zip(rows.chunks_exact_mut(order)) {
            let working = std::mem::replace(at, scale(*at, self.t));
            for (derivative, value) in row.iter_mut().enumerate() {
                *value = self.to_caller(derivative, *value);
            }
            if let Some(Samples { t, y }) = through {
                point += t[point..].iter().take_while(|&&t| scale(t, -self.t) < working).count();
                if t.get(point).is_some_and(|&t| scale(t, -self.t) == working) {
                    (*at, row[0]) = (t[point], y[point]);
                }
            }
        }
        let end = breaks[count];
        (breaks[count], last_value) = match through.map(|s| (s.t[s.len() - 1], s.y[s.len() - 1])) {
            Some(last) if scale(last.0, -self.t) == end => last,
            _ => (scale(end, self.t), last_value),
        };
        if !last_value.is_finite() {
            return Err(Error::Unrepresentable { at: breaks[count] });
        }
        spline.seal(last_value);
        spline.limit_values(floor, ceiling);
        Ok(())
    }

    /// Refuses abscissae whose spacing underflow has changed in working units.
    fn require_widths_kept(self, t: &[f64], scaled: &[f64]) -> Result<()> {
        let moved = |i: usize| (scale(scaled[i], self.t) - t[i]).abs();
        match (1..t.len()).find(|&i| {
            moved(i - 1) + moved(i) > f64::EPSILON * (t[i] - t[i - 1]).abs() && t[i] != t[i - 1]
        }) {
            Some(i) => Err(Error::Unrepresentable { at: t[i - 1] }),
            None => Ok(()),
        }
    }

    /// Whether the piece keeps its width, and its values to the rounding of a curve of this height.
    fn can_hold(self, piece: &Piece, height: f64) -> bool {
        let width = scale(piece.end, self.t) - scale(piece.start, self.t);
        width > 0.0 && width.is_finite() && self.keeps_values(piece, height)
    }

    /// Whether a polynomial piece keeps its values to the rounding of a curve of this height.
    pub fn keeps_values(self, piece: &Piece, height: f64) -> bool {
        let (mut weight, mut size, mut lost) = (1.0, height, 0.0);
        for (derivative, &value) in piece.row.iter().enumerate() {
            let kept = self.to_working(derivative, self.to_caller(derivative, value));
            lost += (kept - value).abs() * weight;
            size += value.abs() * weight;
            weight *= piece.width() / (derivative + 1) as f64;
        }
        let grain = self.to_working(0, f64::from_bits(2));
        lost <= 4.0 * f64::EPSILON * size + grain
    }
}

/// The largest magnitude among `values`.
pub(crate) fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |largest, value| value.abs().max(largest))
}

/// The integer part of log₂|`value`|, or 0 for zero.
pub(crate) fn exponent(value: f64) -> i32 {
    let bits = value.abs().to_bits();
    match bits >> 52 {
        _ if bits == 0 => 0,
        0 => bits.ilog2() as i32 - 1074,
        biased => biased as i32 - 1023,
    }
}

/// `value` · 2^`power`, for any power.
pub(crate) fn scale(mut value: f64, mut power: i32) -> f64 {
    let two_to = |power: i32| f64::from_bits(((power + 1023) as u64) << 52);
    while power.abs() > 1000 {
        value *= two_to(1000 * power.signum());
        power -= 1000 * power.signum();
    }
    value * two_to(power)
}

//! Joining the exact curves of the intervals into a spline.

use super::cubic::{Cubic, shifted};
use crate::samples::Samples;
use crate::spline::{Builder, Form, polynomial};
use crate::{Error, Fit, Options, Report, Result};

/// A cubic piece of the curve on one interval. Its length may be zero.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Part {
    /// The distance from the left end of the interval.
    pub offset: f64,
    pub length: f64,
    pub cubic: Cubic,
}

impl Part {
    pub fn whole(length: f64, cubic: Cubic) -> Self {
        Self { offset: 0.0, length, cubic }
    }

    /// The parts of an interval that has these lengths at its two ends, and the rest between.
    pub fn three(width: f64, [left, right]: [f64; 2], cubics: [Cubic; 3]) -> [Self; 3] {
        let middle = (width - left.max(right) - left.min(right)).max(0.0);
        [
            Self::whole(left, cubics[0]),
            Self { offset: left, length: middle, cubic: cubics[1] },
            Self { offset: width - right, length: right, cubic: cubics[2] },
        ]
    }

    /// The second derivative at either end.
    pub fn moments(&self) -> [f64; 2] {
        [self.cubic[2], polynomial::derivative(&self.cubic, 2, self.length)]
    }
}

pub(super) struct Canvas<'a> {
    samples: Samples<'a>,
    builder: Builder,
    energy: f64,
}

impl<'a> Canvas<'a> {
    pub fn new(samples: Samples<'a>) -> Result<Self> {
        let pieces = samples.len() + samples.len() / 8;
        Ok(Self { samples, builder: Builder::new(Form::Polynomial, 4, pieces)?, energy: 0.0 })
    }

    /// Draws interval `i`.
    #[inline]
    pub fn draw(&mut self, i: usize, parts: impl IntoIterator<Item = Part>) -> Result<()> {
        let [left, right] = [self.samples.t[i], self.samples.t[i + 1]];
        let mut previous: Option<(f64, Part)> = None;
        for part in parts.into_iter().filter(|part| part.length != 0.0) {
            let [first, last] = part.moments();
            self.energy += part.length * (first * first + first * last + last * last) / 3.0;
            let start =
                previous.map_or(left, |(start, before)| knot(left, &before, &part).max(start));
            if start >= right {
                continue;
            }
            let shift = start - left - part.offset;
            let mut cubic = if shift == 0.0 { part.cubic } else { shifted(part.cubic, shift) };
            if start == left {
                cubic[0] = self.samples.y[i];
            }
            self.builder.push(start, &cubic)?;
            previous = Some((start, part));
        }
        Ok(())
    }

    /// Completes the report with the norm.
    pub fn finish(self, report: Report) -> Result<Fit> {
        let Samples { t, y } = self.samples;
        let spline = self.builder.finish(t[t.len() - 1], y.last().copied())?;
        Ok(Fit { spline, report: Report { norm: self.energy.sqrt(), ..report } })
    }
}

/// The double next to the exact knot between two parts. It lengthens the calmer part, as a sharp
/// one may be far shorter than an ulp, and could not be extended that far.
fn knot(left: f64, before: &Part, after: &Part) -> f64 {
    let nearest = left + after.offset;
    let error = nearest - left - after.offset;
    match before.cubic[3].abs() > after.cubic[3].abs() {
        true if error > 0.0 => nearest.next_down(),
        false if error < 0.0 => nearest.next_up(),
        _ => nearest,
    }
}

/// Refuses a curve that had to turn from a given end slope in less than an ulp of `t`.
pub(super) fn require_end_slopes(fit: &Fit, options: &Options) -> Result<()> {
    let spline = &fit.spline;
    let ends = [(0, 0.0), (spline.piece_count() - 1, 1.0)];
    for ((index, fraction), slope) in ends.into_iter().zip(options.end_slopes()) {
        let (piece, Some(slope)) = (spline.piece(index), slope) else { continue };
        let (offset, at) =
            (fraction * piece.width(), if index == 0 { piece.start } else { piece.end });
        let size = (1..4).map(|k| piece.row[k].abs() * piece.width().powi(k as i32 - 1));
        if (piece.derivative(1, offset) - slope).abs() > 1e-3 * size.sum::<f64>().max(slope.abs()) {
            return Err(Error::Unrepresentable { at });
        }
    }
    Ok(())
}

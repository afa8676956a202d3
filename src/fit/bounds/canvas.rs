//! Joining the exact curves of the intervals into a spline.

use super::cubic::{Cubic, hermite, magnitude, shifted};
use crate::samples::Samples;
use crate::spline::{Builder, Form, polynomial};
use crate::{Error, Fit, Report, Result, Spline};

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

    /// ∫f″².
    #[inline]
    fn energy(&self) -> f64 {
        let [first, last] = self.moments();
        (first * first + first * last + last * last) * self.length * (1.0 / 3.0)
    }
}

/// Collects the intervals that are not plain cubics, from left to right.
pub(super) struct Canvas<'a> {
    samples: Samples<'a>,
    builder: Builder,
    /// How many intervals it holds, and their ∫f″².
    intervals: usize,
    energy: f64,
}

impl<'a> Canvas<'a> {
    pub fn new(samples: Samples<'a>) -> Result<Self> {
        Ok(Self {
            samples,
            builder: Builder::new(Form::Polynomial, 4, 32)?,
            intervals: 0,
            energy: 0.0,
        })
    }

    /// Draws interval `i`.
    pub fn draw(&mut self, i: usize, parts: impl IntoIterator<Item = Part>) -> Result<()> {
        let [left, right] = [self.samples.t[i], self.samples.t[i + 1]];
        let mut parts = parts.into_iter().filter(|part| part.length != 0.0).peekable();
        let mut before = parts.next().ok_or(Error::Internal)?;
        self.intervals += 1;
        self.energy += before.energy();
        self.push_first(i, before.cubic)?;
        let mut start = left;
        while let Some(part) = parts.next() {
            self.energy += part.energy();
            let remaining =
                if parts.peek().is_none() { part.length } else { right - left - part.offset };
            let knot = if part.offset <= remaining {
                Knot(left, part.offset)
            } else {
                Knot(right, -remaining)
            };
            start = knot.rounded(before.cubic[3].abs() <= part.cubic[3].abs()).max(start);
            if start == left {
                start = self.push_over_lost_part(i, &part, knot)?;
            } else if start < right {
                self.builder.push(start, &shifted(part.cubic, knot.distance_to(start)))?;
            }
            before = part;
        }
        Ok(())
    }

    #[inline]
    fn push_first(&mut self, i: usize, mut cubic: Cubic) -> Result<()> {
        cubic[0] = self.samples.y[i];
        self.builder.push(self.samples.t[i], &cubic)
    }

    /// Starts the interval with a later part, as those before it are shorter than an ulp of `t`.
    /// If they moved the curve, a chord one ulp wide stands for them. Returns where the part starts.
    #[cold]
    fn push_over_lost_part(&mut self, i: usize, part: &Part, knot: Knot) -> Result<f64> {
        let (left, value) = (self.samples.t[i], self.samples.y[i]);
        let [here, next] =
            [left, left.next_up()].map(|at| shifted(part.cubic, knot.distance_to(at)));
        let chord = (next[0] - value) / (left.next_up() - left);
        if (here[0] - value).abs() <= 4.0 * f64::EPSILON * magnitude(here, part.length)
            || !chord.is_finite()
        {
            return self.push_first(i, here).map(|()| left);
        }
        self.push_first(i, [value, chord, 0.0, 0.0])?;
        if left.next_up() < self.samples.t[i + 1] {
            self.builder.push(left.next_up(), &next)?;
        }
        Ok(left.next_up())
    }

    /// Fills the other intervals with the cubics of these slopes, and adds the norm to the report.
    pub fn finish(self, slopes: &[f64], report: Report) -> Result<Fit> {
        let Self { samples, builder, intervals, mut energy } = self;
        let last = samples.len() - 1;
        let drawn =
            (intervals > 0).then(|| builder.finish(samples.t[last], Some(0.0))).transpose()?;
        let count = drawn.as_ref().map_or(0, |drawn| drawn.piece_count()) + last - intervals;
        let mut drawn = drawn.iter().flat_map(|drawn| drawn.pieces()).peekable();
        let mut spline = Spline::unallocated();
        spline.reshape(Form::Polynomial, count, 4)?;
        let ((breaks, rows), mut next) = (spline.parts_mut(), 0);
        let rows: &mut [Cubic] = rows.as_chunks_mut().0;
        for i in 0..last {
            let first = next;
            while let Some(piece) = drawn.next_if(|piece| piece.start < samples.t[i + 1]) {
                breaks[next] = piece.start;
                rows[next].copy_from_slice(piece.row);
                next += 1;
            }
            if next == first {
                let (width, ends) = (samples.width(i), [slopes[i], slopes[i + 1]]);
                let cubic = hermite(samples.y[i], samples.slope(i), ends, width);
                if !cubic[3].is_finite() {
                    return Err(Error::Unrepresentable { at: samples.t[i] });
                }
                (breaks[next], rows[next], next) = (samples.t[i], cubic, next + 1);
                energy += Part::whole(width, cubic).energy();
            }
        }
        breaks[count] = samples.t[last];
        spline.seal(samples.y[last]);
        let norm = if energy.is_finite() { energy.sqrt() } else { careful_norm(&spline) };
        Ok(Fit { spline, report: Report { norm, ..report } })
    }
}

/// The norm, where its square overflows.
#[cold]
fn careful_norm(spline: &Spline) -> f64 {
    spline.pieces().fold(0.0, |norm, piece| {
        let (middle, change) =
            (piece.derivative(2, piece.width() / 2.0), piece.row[3] * piece.width());
        norm.hypot(piece.width().sqrt() * middle.hypot(change / 12_f64.sqrt()))
    })
}

/// The exact place where two parts meet: the nearer end of the interval, and the offset from it.
#[derive(Clone, Copy)]
struct Knot(f64, f64);

impl Knot {
    fn distance_to(self, at: f64) -> f64 {
        at - self.0 - self.1
    }

    /// The double at or next to it. The calmer part must be the one that grows, as a sharp one may
    /// be far shorter than an ulp, and could not be extended that far.
    fn rounded(self, upwards: bool) -> f64 {
        let nearest = self.0 + self.1;
        match self.distance_to(nearest) {
            error if upwards && error < 0.0 => nearest.next_up(),
            error if !upwards && error > 0.0 => nearest.next_down(),
            _ => nearest,
        }
    }
}

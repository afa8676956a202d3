//! Which slopes lead to an admissible spline.
//!
//! The paper's algorithm (4.1) carries every condition back to the first slope through products
//! of the 1 + r, which overflow. Here one range of slopes is carried from the last point to the
//! first, and cut down by each condition on the way. It ends as [d_*, d^*] of (4.3).

use crate::Result;
use crate::memory::collect;
use crate::samples::Samples;

/// The relative rounding that a search allows for in a slope. The paper's own examples are
/// solvable with nothing to spare.
pub(super) const SLACK: f64 = 2.0 * f64::EPSILON;

/// The closed range from `low` to `high`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Range {
    pub low: f64,
    pub high: f64,
}

impl Range {
    pub const ALL: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };

    pub fn only(value: f64) -> Self {
        Self { low: value, high: value }
    }

    pub fn up_to(high: f64) -> Self {
        Self { low: 0.0, high }
    }

    /// The part in common with `other`, if that holds a finite number.
    pub fn meet(self, other: Self) -> Option<Self> {
        let (low, high) = (self.low.max(other.low), self.high.min(other.high));
        (low <= high && low <= f64::MAX && high >= f64::MIN).then_some(Self { low, high })
    }

    pub fn nearest(self, value: f64) -> f64 {
        value.max(self.low).min(self.high)
    }
}

/// The conditions on the slopes, in working units.
pub(super) struct Conditions<'a> {
    pub samples: Samples<'a>,
    /// The slope τ of each chord.
    pub chords: Vec<f64>,
    roots: Vec<f64>,
    pub convex: bool,
    pub monotone: bool,
    pub end_slopes: [Option<f64>; 2],
}

impl<'a> Conditions<'a> {
    /// Positivity alone.
    pub fn new(samples: Samples<'a>) -> Result<Self> {
        let chords = collect((0..samples.len() - 1).map(|i| samples.slope(i)))?;
        let roots = collect(samples.y.iter().map(|y| y.sqrt()))?;
        Ok(Self { samples, chords, roots, convex: false, monotone: false, end_slopes: [None; 2] })
    }

    pub fn intervals(&self) -> usize {
        self.chords.len()
    }

    /// Passes each point's workable slopes to `record`, from the last point to the first, where
    /// interval `i` may take any r in `tension(i)`. Fails with the point that has none.
    pub fn sweep(
        &self,
        tension: impl Fn(usize) -> Range,
        slack: f64,
        mut record: impl FnMut(usize, Range),
    ) -> Result<(), usize> {
        let last = self.intervals();
        let mut slopes = self.allowed_at(last).ok_or(last - 1)?;
        record(last, slopes);
        for i in (0..last).rev() {
            slopes = self.step_back(i, slopes, tension(i), slack).ok_or(i)?;
            record(i, slopes);
        }
        Ok(())
    }

    /// The continuity condition (3.2): the slope at the end of interval `i` from that at its start.
    pub fn step_forward(&self, i: usize, slope: f64, r: f64) -> f64 {
        self.chords[i] + (self.chords[i] - slope) / (1.0 + r)
    }

    /// The slopes at the start of interval `i` from which an admissible piece, with some r in
    /// `tension`, ends with a slope in `next`.
    #[inline]
    pub fn step_back(&self, i: usize, next: Range, tension: Range, slack: f64) -> Option<Range> {
        let chord = self.chords[i];
        let excess = self.excess(i, next, slack)?;
        let least = 1.0 + tension.low;
        let most = (1.0 + tension.high).min(self.most_stretch(i, excess.low)).max(least);
        // By (3.2) the first slope falls short of the chord by 1 + r times the excess.
        let low = chord - excess.high * if excess.high > 0.0 { most } else { least };
        let high = chord - excess.low * if excess.low < 0.0 { most } else { least };
        Range { low: low.max(self.least_slope(i, most)), high }.meet(self.allowed_at(i)?)
    }

    /// By how much the slopes `next` exceed the chord of interval `i`, widened for rounding.
    #[inline]
    fn excess(&self, i: usize, next: Range, slack: f64) -> Option<Range> {
        let chord = self.chords[i];
        // Points meant to be collinear must not count against convexity.
        let data_noise =
            if self.convex { self.chord_size(i) + self.chord_size(i + 1) } else { 0.0 };
        let widened = |slope: f64, outward: f64| {
            let (excess, size) = (slope - chord, chord.abs() + slope.abs() + data_noise);
            // A huge r would turn mere rounding into a bend, and so pass off a corner as smooth.
            // Hence the widening neither starts from zero nor crosses it.
            let wider = excess + outward * slack * size;
            if excess.abs() < SLACK * size || (wider < 0.0) != (excess < 0.0) { 0.0 } else { wider }
        };
        let range = Range { low: widened(next.low, -2.0), high: widened(next.high, 2.0) };
        range.meet(if self.convex { Range::up_to(f64::INFINITY) } else { Range::ALL })
    }

    /// The size of the terms in the slope of chord `i`, if there is one.
    fn chord_size(&self, i: usize) -> f64 {
        let Samples { y, .. } = self.samples;
        y.get(i + 1).map_or(0.0, |next| (y[i] + next) / self.samples.width(i))
    }

    /// The bound v of (3.4), for 1 + r = `stretch`.
    #[inline]
    fn least_slope(&self, i: usize, stretch: f64) -> f64 {
        let cross = 2.0 * stretch.sqrt() * self.roots[i] * self.roots[i + 1];
        -((1.0 + stretch) * self.samples.y[i] + cross) / self.samples.width(i)
    }

    /// The largest 1 + r at which a piece that ends with this excess is positive, from (3.4).
    #[inline]
    fn most_stretch(&self, i: usize, excess: f64) -> f64 {
        let rise = excess * self.samples.width(i);
        if rise <= self.samples.y[i] {
            return f64::INFINITY;
        }
        (self.roots[i + 1] / (rise.sqrt() - self.roots[i])).powi(2)
    }

    /// The slopes at point `i` that the ends and monotonicity allow. As each piece is convex or
    /// concave, it is monotone if its two end slopes have the sign of its chord, (3.6).
    #[inline]
    fn allowed_at(&self, i: usize) -> Option<Range> {
        let given = match i {
            0 => self.end_slopes[0],
            _ if i == self.intervals() => self.end_slopes[1],
            _ => None,
        };
        let range = given.map_or(Range::ALL, Range::only);
        if !self.monotone {
            return Some(range);
        }
        let beside = &self.chords[i.saturating_sub(1)..self.intervals().min(i + 1)];
        let low = if beside.iter().any(|&chord| chord >= 0.0) { 0.0 } else { Range::ALL.low };
        let high = if beside.iter().any(|&chord| chord <= 0.0) { 0.0 } else { Range::ALL.high };
        range.meet(Range { low, high })
    }
}

//! The part of one piece that lies in one interval of the data.

use super::data::DataInterval;
use crate::SplineRef;
use crate::spline::Piece;

/// A jump this small beside the derivative's variation nearby is the residual of a solver.
const RESIDUAL: f64 = 1e-11;

/// The rounding in a result, beside the terms that it is made of.
pub(super) const ROUNDING: f64 = 16.0 * f64::EPSILON;

#[derive(Clone, Copy, Debug)]
pub(super) struct Span<'a> {
    pub piece: Piece<'a>,
    pub interval: DataInterval,
    pub from: f64,
    pub to: f64,
    /// A solver's residual in the value and two derivatives, from how they vary on the interval.
    residuals: [f64; 3],
}

impl<'a> Span<'a> {
    /// The spans that make up an interval, from left to right.
    pub fn all(spline: &'a SplineRef, interval: DataInterval) -> impl Iterator<Item = Self> {
        let [first, last] = spline.domain();
        let [start, end] = interval.t.map(|t| t.clamp(first, last));
        let spans = (spline.locate(start)..spline.piece_count())
            .map(|index| spline.piece(index))
            .map(move |piece| Self {
                piece,
                interval,
                from: piece.start.max(start),
                to: piece.end.min(end),
                residuals: [0.0; 3],
            })
            .take_while(|span| span.from < span.to);
        let residuals = [0, 1, 2].map(|derivative| {
            let ends = spans
                .clone()
                .flat_map(|span| span.offsets().map(|at| span.piece.derivative(derivative, at)));
            let range =
                ends.fold([f64::NAN; 2], |[least, most], end| [least.min(end), most.max(end)]);
            residual_in(range)
        });
        spans.map(move |span| Self { residuals, ..span })
    }

    /// Its two ends, as offsets into the piece.
    pub fn offsets(&self) -> [f64; 2] {
        [self.from - self.piece.start, self.to - self.piece.start]
    }

    /// Its start, the turning points of a derivative, and its end: each place with the derivative
    /// there.
    pub fn stations(&self, derivative: usize) -> impl Iterator<Item = (f64, f64)> {
        let ([first, last], turns) = (self.offsets(), self.piece.sign_changes(derivative + 1));
        let inner = (0..turns.len()).map(move |i| turns[i]);
        let inner = inner.filter(move |&at| first < at && at < last);
        let inner = inner.map(|at| ((self.piece.start + at).clamp(self.from, self.to), at));
        let all = [(self.from, first)].into_iter().chain(inner).chain([(self.to, last)]);
        all.map(move |(x, at)| (x, self.piece.derivative(derivative, at)))
    }

    /// How far the values go beyond those of the interval, given what they are known to stay within.
    pub fn overshoot(&self, [floor, ceiling]: [f64; 2]) -> f64 {
        let [left, right] = self.interval.y;
        let beyond = |value: f64| (left.min(right) - value).max(value - left.max(right));
        let values = self.stations(0).map(|(_, value)| value.max(floor).min(ceiling));
        let most = values.map(beyond).fold(0.0, f64::max);
        if most > ROUNDING * left.abs().max(right.abs()) { most } else { 0.0 }
    }

    /// The jump in a derivative where this span takes over from the one before it, or 0 if rounding
    /// could explain it.
    pub fn jump_from(&self, before: &Self, derivative: usize) -> f64 {
        let [end, start] = [before.offsets()[1], self.offsets()[0]];
        let jump =
            self.piece.derivative(derivative, start) - before.piece.derivative(derivative, end);
        let noise = || self.noise_at(derivative, start) + before.noise_at(derivative, end);
        if jump != 0.0 && jump.abs() > noise() { jump } else { 0.0 }
    }

    fn noise_at(&self, derivative: usize, offset: f64) -> f64 {
        // The break itself has been rounded.
        let shift = ROUNDING * self.piece.start.abs().max(self.piece.end.abs());
        // A bend that is only a few roundings wide has no shape to speak of.
        let bend =
            if derivative >= 2 { self.piece.derivative(derivative, offset).abs() } else { 0.0 };
        self.interval.blur(derivative)
            + finite(shift / self.piece.width() * bend)
            + residual_in(self.piece.range(derivative))
            + self.residuals.get(derivative).unwrap_or(&0.0)
            + finite(shift * self.piece.derivative(derivative + 1, offset).abs())
    }
}

fn residual_in([least, most]: [f64; 2]) -> f64 {
    finite(RESIDUAL * most - RESIDUAL * least + ROUNDING * most.max(-least))
}

/// A derivative of a power piece may be infinite at an end, which must not excuse every jump.
fn finite(size: f64) -> f64 {
    if size.is_finite() { size } else { 0.0 }
}

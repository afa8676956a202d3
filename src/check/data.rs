//! What the data ask of a curve on each of their intervals.

use crate::fit::shape::Chord;
use crate::options::Tolerance;
use crate::samples::Samples;
use crate::units::{Units, exponent, largest, scale};
use crate::{Bend, Ends, Options};

/// The sign that a derivative may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sign {
    Positive,
    Negative,
    Zero,
    Any,
}

impl Sign {
    fn of(value: f64) -> Self {
        match value {
            0.0 => Self::Zero,
            _ if value > 0.0 => Self::Positive,
            _ if value < 0.0 => Self::Negative,
            _ => Self::Any,
        }
    }

    pub fn forbids(self, value: f64) -> bool {
        self != Self::Any && value != 0.0 && Self::of(value) != self
    }

    /// The bend of an interval whose ends turn in these directions (Irvine, chapter 4).
    fn between(left: Self, right: Self) -> Self {
        match (left, right) {
            (Self::Zero, _) | (_, Self::Zero) => Self::Zero,
            (Self::Any, sign) | (sign, Self::Any) => sign,
            _ if left == right => left,
            _ => Self::Any,
        }
    }
}

/// The stretch between two neighbouring points.
#[derive(Clone, Copy, Debug)]
pub(super) struct DataInterval {
    pub index: usize,
    pub t: [f64; 2],
    pub y: [f64; 2],
    bend: Sign,
    tolerance: Tolerance,
}

impl DataInterval {
    pub fn all(samples: Samples, options: &Options) -> impl Iterator<Item = Self> {
        (0..samples.len() - 1).map(move |index| {
            let bend = match options.bends.map_or(Bend::AsData, |bends| bends[index]) {
                Bend::AsData => {
                    Sign::between(turn(samples, index, options), turn(samples, index + 1, options))
                }
                Bend::Convex => Sign::Positive,
                Bend::Concave => Sign::Negative,
                Bend::Straight => Sign::Zero,
                Bend::Free => Sign::Any,
            };
            let [t, y] = [samples.t, samples.y].map(|values| [values[index], values[index + 1]]);
            Self { index, t, y, bend, tolerance: options.tolerance }
        })
    }

    /// The sign that the first or the second derivative should have.
    pub fn allowed(&self, derivative: usize) -> Sign {
        if derivative == 1 { Sign::of(self.y[1] - self.y[0]) } else { self.bend }
    }

    /// How far the rounding of the two points could move a derivative of a curve through them.
    /// Their tolerance counts for the value and the slope, as a fit may leave a corner within it.
    pub fn blur(&self, derivative: usize) -> f64 {
        /// A curve can magnify an error in its points, and more so in each derivative.
        const GAIN: f64 = 4.0;
        let tolerance = if derivative <= 1 { self.tolerance } else { Tolerance::default() };
        let units = Units::of(&self.t, &self.y);
        let noise = chord(self.t, self.y, tolerance, units).noise_in_slope();
        let underflow = f64::from_bits(1).max(scale(1.0, -1074 - derivative as i32 * units.t));
        GAIN.powi(derivative.max(1) as i32) * (units.to_caller(derivative, noise) + underflow)
    }
}

/// Which way the data turn at a point; either way at a natural end.
fn turn(Samples { t, y }: Samples, point: usize, options: &Options) -> Sign {
    let last = t.len() - 1;
    let sides = match options.ends {
        Ends::Periodic => [Some(point.checked_sub(1).unwrap_or(last - 1)), Some(point % last)],
        _ => [point.checked_sub(1), Some(point).filter(|&point| point < last)],
    };
    // In units of the points at hand, nothing overflows and a huge feature elsewhere hides nothing.
    let height = sides.iter().flatten().fold(0.0, |most, &i| largest(&y[i..i + 2]).max(most));
    let widest = sides.iter().flatten().map(|&i| Units::of(&t[i..i + 2], &[]).t).max();
    let units = Units { t: widest.unwrap_or(0), y: exponent(height) };
    let [before, after] = [0, 1].map(|side| match sides[side] {
        Some(i) => chord([t[i], t[i + 1]], [y[i], y[i + 1]], options.tolerance, units),
        None => {
            let slope = options.end_slopes()[side].unwrap_or(f64::NAN);
            Chord::exact(units.to_working(1, slope))
        }
    });
    Sign::of(before.significant_change(after))
}

fn chord(t: [f64; 2], y: [f64; 2], tolerance: Tolerance, units: Units) -> Chord<f64> {
    let tolerance = units.options(&Options { tolerance, ..Options::new() }).tolerance;
    Chord::new(t.map(|t| scale(t, -units.t)), y.map(|y| units.to_working(0, y)), &tolerance)
}

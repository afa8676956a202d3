//! The data and a cubic spline, read interval by interval with none of the library's own code.

use minspline::{Bend, Ends, Spline};

use crate::case::Case;

/// A slope change that is this small beside its neighbour may count as none.
pub const NEGLIGIBLE: f64 = 1e-39;

/// The change of slope at a point; NaN at a natural end.
#[derive(Clone, Copy, Debug)]
pub struct Turn {
    pub change: f64,
    /// What rounding and the tolerance could explain.
    pub noise: f64,
    /// It is near or below the noise, or nothing beside its neighbours.
    pub may_be_flat: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Cubic {
    pub ends: [f64; 2],
    pub row: [f64; 4],
}

impl Cubic {
    pub fn width(&self) -> f64 {
        self.ends[1] - self.ends[0]
    }

    /// A derivative at the left and the right end.
    pub fn at_ends(&self, derivative: usize) -> [f64; 2] {
        [self.row[derivative], taylor(&self.row[derivative..], self.width())]
    }

    /// The size of the terms of a derivative, which sets its rounding.
    pub fn size(&self, derivative: usize) -> f64 {
        taylor(&self.row.map(f64::abs)[derivative..], self.width())
    }

    pub fn is_straight(&self) -> bool {
        self.row[2..] == [0.0, 0.0]
    }
}

fn taylor(row: &[f64], x: f64) -> f64 {
    row.iter().enumerate().rev().fold(0.0, |sum, (k, term)| term + sum * x / (k + 1) as f64)
}

pub fn cubics(spline: &Spline) -> Vec<Cubic> {
    let rows = spline.coefficients().unwrap().as_chunks().0;
    let cubic = |(ends, &row): (&[f64], _)| Cubic { ends: [ends[0], ends[1]], row };
    spline.breaks().windows(2).zip(rows).map(cubic).collect()
}

/// The pieces of each interval.
pub fn by_interval<'a>(mut cubics: &'a [Cubic], t: &[f64]) -> Vec<&'a [Cubic]> {
    let take = |&end: &f64| {
        cubics.split_off(..cubics.partition_point(|cubic| cubic.ends[0] < end)).unwrap()
    };
    t[1..].iter().map(take).collect()
}

/// The largest [`Cubic::size`].
pub fn size(pieces: &[Cubic], derivative: usize) -> f64 {
    pieces.iter().map(|piece| piece.size(derivative)).fold(0.0, f64::max)
}

impl Case {
    /// The intervals before and after a point.
    pub fn beside(&self, k: usize) -> [Option<usize>; 2] {
        let count = self.t.len() - 1;
        match self.ends {
            Ends::Periodic => [Some((k + count - 1) % count), Some(k % count)],
            _ => [k.checked_sub(1), (k < count).then_some(k)],
        }
    }

    /// The slope given at the left or the right end, or NaN.
    pub fn end_slope(&self, side: usize) -> f64 {
        match self.ends {
            Ends::Slopes(left, right) => [left, right][side].unwrap_or(f64::NAN),
            _ => f64::NAN,
        }
    }

    /// Whether a slope change is so small that it may count as none in some units.
    pub fn turns_underflow(&self) -> bool {
        let height = self.y.iter().fold(1.0, |most: f64, y| y.abs().max(most));
        self.turns().iter().any(|turn| turn.change != 0.0 && turn.change.abs() < 1e-150 * height)
    }

    pub fn turns(&self) -> Vec<Turn> {
        let (t, y) = (&self.t, &self.y);
        let noise = |i: usize| {
            let in_t = self.chord(i).abs() * (t[i].abs() + t[i + 1].abs());
            let rounding = 2.0 * f64::EPSILON * (y[i].abs() + y[i + 1].abs() + in_t);
            (rounding + 2.0 * self.y_tolerance) / (t[i + 1] - t[i])
        };
        let change = |k: usize| {
            let slope =
                |side: usize| self.beside(k)[side].map_or(self.end_slope(side), |i| self.chord(i));
            slope(1) - slope(0)
        };
        let turn = |k: usize| {
            let intervals = || self.beside(k).into_iter().flatten();
            let noise: f64 = intervals().map(noise).sum();
            let nearby = intervals().flat_map(|i| [i, i + 1]).map(|k| change(k).abs());
            let least = 1.01 * noise + NEGLIGIBLE * nearby.fold(0.0, f64::max) + 1e-230;
            Turn { change: change(k), noise, may_be_flat: change(k).abs() <= least }
        };
        (0..t.len()).map(turn).collect()
    }
}

/// What an interval is bound to.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    /// 1 for convex, -1 for concave, 0 for free.
    pub sign: f64,
    pub may_be_straight: bool,
    pub must_be_straight: bool,
}

impl Rule {
    pub fn new(case: &Case, i: usize, turns: &[Turn]) -> Self {
        let ends = &turns[i..i + 2];
        let bend = case.bends.as_ref().map_or(Bend::AsData, |bends| bends[i]);
        let bend = if case.keeps_shape { bend } else { Bend::Free };
        let all = |wrong: fn(f64) -> bool| f64::from(!ends.iter().any(|turn| wrong(turn.change)));
        let sign = match bend {
            Bend::AsData => all(|change| change < 0.0) - all(|change| change > 0.0),
            Bend::Convex => 1.0,
            Bend::Concave => -1.0,
            _ => 0.0,
        };
        let is_flat = |turn: &Turn| turn.change.abs() <= 0.99 * turn.noise;
        let must_be_straight =
            bend == Bend::Straight || bend == Bend::AsData && ends.iter().any(is_flat);
        let may_be_straight =
            must_be_straight || bend != Bend::Free && ends.iter().any(|turn| turn.may_be_flat);
        Self { sign, may_be_straight, must_be_straight }
    }
}

//! The least possible peak of |f″|: the case k = 2 and p = ∞.
//!
//! Whether a peak is enough is decided by one sweep, which carries along the range of slopes that
//! the points so far allow. Bisection finds the least such peak. It fixes the curve only around
//! the tightest place, so the freedom left is spent on the least ∫f″².

mod lens;
mod slopes;

use self::lens::Lens;
use super::equations::Equations;
use super::problem::{Problem, allows};
use crate::memory::filled;
use crate::spline::{Builder, Form, polynomial};
use crate::{Bend, Error, Fit, Report, Result, root};

/// The fit in working units, given the solution for p = 2.
pub(super) fn fit(smooth: &Equations) -> Result<Fit> {
    let problem = smooth.problem;
    let mut sweep = Sweep { problem, peak: 0.0, ranges: filled(problem.bends.len(), [0.0; 2])? };
    let (mut short, mut enough, mut iterations) = (0.0, f64::INFINITY, 0);
    let test = |peak: f64| {
        iterations += 1;
        let is_enough = sweep.run(peak).is_none();
        *(if is_enough { &mut enough } else { &mut short }) = peak;
        (if is_enough { 1.0 } else { -1.0 }, f64::NAN)
    };
    root::of_increasing(test, [0.0, 1e290], 0.0);
    let bound = sweep.run(short).map_or(0.0, |failure| sweep.lower_bound(failure));
    if enough.is_infinite() {
        let index = sweep.run(short).map_or(0, |(interval, _)| interval);
        return Err(Error::Unrepresentable { at: problem.samples.t[index] });
    }
    sweep.run(enough);
    let moments = slopes::choose(&sweep, smooth)?;
    let mut fit = sweep.draw(&moments)?;
    (fit.report.iterations, fit.report.dual_bound) = (iterations, Some(bound));
    Ok(fit)
}

/// What a peak allows, from left to right.
struct Sweep<'a> {
    problem: &'a Problem<'a>,
    peak: f64,
    /// The left moments that each interval can have, given the points before it.
    ranges: Vec<[f64; 2]>,
}

impl Sweep<'_> {
    fn lens(&self, interval: usize) -> Lens {
        Lens::new(self.problem.samples.width(interval), self.problem.bends[interval], self.peak)
    }

    /// The right moments that an interval can have, given the points up to it.
    fn right_range(&self, interval: usize) -> [f64; 2] {
        let (lens, [low, high]) = (self.lens(interval), self.ranges[interval]);
        [lens.reach(low)[0], lens.reach(high)[1]]
    }

    /// The first interval at whose start the slope cannot turn as it must, and 1 if it cannot rise
    /// enough or −1 if it cannot fall enough.
    fn run(&mut self, peak: f64) -> Option<(usize, f64)> {
        self.peak = peak;
        self.ranges[0] = self.lens(0).extent();
        for (before, &turn) in self.problem.moments.iter().enumerate() {
            let ([low, high], [least, most]) =
                (self.right_range(before), self.lens(before + 1).extent());
            if turn - high > most || turn - low < least {
                return Some((before + 1, if turn - high > most { 1.0 } else { -1.0 }));
            }
            self.ranges[before + 1] = [(turn - high).max(least), (turn - low).min(most)];
        }
        None
    }

    /// Lemma 5.7 for the broken line s that changes sign where the f″ of a failed sweep jumps.
    fn lower_bound(&self, (failed, mut alpha): (usize, f64)) -> f64 {
        let (mut pairing, mut norm) = (0.0, self.allowed_area(failed, [alpha, 0.0]));
        for interval in (0..failed).rev() {
            pairing += alpha * self.problem.moments[interval];
            let side = usize::from(alpha > 0.0);
            let extreme = self.lens(interval).extremes(self.ranges[interval][side])[side];
            let is_first = interval == 0 || self.problem.bends[interval] == Bend::Straight;
            let [before, after] = if is_first { [0.0, 1.0] } else { extreme.parts };
            // Scaling what came so far, in place of dividing, allows a jump at the very end.
            let (left, right) = (-alpha * before, alpha * after);
            (pairing, norm) = (pairing * after, norm * after);
            norm += self.allowed_area(interval, [left, right]);
            let size = left.abs().max(norm);
            if left == 0.0 {
                break;
            }
            (alpha, pairing, norm) = (left / size, pairing / size, norm / size);
        }
        if norm > 0.0 { pairing / norm } else { 0.0 }
    }

    /// The integral of |s| where the cone allows its sign. The two ends do not agree in sign.
    fn allowed_area(&self, interval: usize, ends: [f64; 2]) -> f64 {
        let allowed = ends.iter().filter(|&&end| allows(self.problem.bends[interval], end));
        let height: f64 = allowed.map(|end| end * (end / (ends[0] - ends[1]).abs())).sum();
        0.5 * self.problem.samples.width(interval) * height
    }

    /// The spline with these end moments.
    fn draw(&self, moments: &[[f64; 2]]) -> Result<Fit> {
        let samples = self.problem.samples;
        let mut builder = Builder::new(Form::Polynomial, 4, moments.len())?;
        let (mut report, mut last_level) = (Report { smoothness: 2, ..Report::default() }, None);
        for (i, &ends) in moments.iter().enumerate() {
            let (ramp, width) = (self.lens(i).ramp(ends), samples.width(i));
            let levels = [[ramp.levels[0]; 2], ramp.levels, [ramp.levels[1]; 2]];
            // Rounding may leave the moments just outside the lens. The ramp's own meet the next point.
            let slope = samples.slope(i) - width * ramp.left_moment();
            let (mut row, mut was_level) = ([samples.y[i], slope, 0.0, 0.0], true);
            for part in (0..3).filter(|&part| ramp.parts[part] > 0.0) {
                let ([from, to], length) = (levels[part], ramp.parts[part] * width);
                (row[2], row[3]) = (from, (to - from) / length);
                let sides = [&ramp.parts[..part], &ramp.parts[part..]];
                let distances = sides.map(|parts| parts.iter().sum::<f64>() * width);
                let interval = [samples.t[i], samples.t[i + 1]];
                let (start, lead) = place_break(interval, distances, length, was_level);
                let mut moved = row;
                polynomial::shift(&mut moved, lead);
                builder.push(start, &moved)?;
                polynomial::shift(&mut row, length);
                if last_level.replace(to).is_some_and(|x| (x - from).abs() > 1e-9 * self.peak) {
                    report.smoothness = 1;
                }
                report.norm = report.norm.max(from.abs()).max(to.abs());
                was_level = from == to;
            }
        }
        Ok(Fit { spline: builder.finish(samples.t[moments.len()], None)?, report })
    }
}

/// The double at which a piece of this `length` starts, given its `distances` from the two ends of
/// the interval, and how far that is past the exact place.
///
/// Rounding up leaves every double in its true piece. After a sloping f″ it rounds down if there
/// is room, so that the slope is not carried past the bound.
fn place_break(ends: [f64; 2], distances: [f64; 2], length: f64, was_level: bool) -> (f64, f64) {
    let (origin, offset) = if distances[0] <= distances[1] {
        (ends[0], distances[0])
    } else {
        (ends[1], -distances[1])
    };
    let (nearest, lead) = (origin + offset, |start: f64| start - origin - offset);
    let upwards = was_level || length < nearest.next_up() - nearest;
    let start = match lead(nearest) {
        excess if upwards && excess < 0.0 => nearest.next_up(),
        excess if !upwards && excess > 0.0 => nearest.next_down(),
        _ => nearest,
    };
    (start, lead(start))
}

//! From solved coefficients to cubic pieces.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::chain::{Chain, blocks};
use super::interval::{Interval, Jacobian};
use crate::memory::Grow;
use crate::samples::Samples;
use crate::simd::{
    LANES, Lanes, first_lanes, load, previous, rows_of, set_bits, splat, vectorized, wide,
};
use crate::{Error, Result, VectorPath};

/// The value and the three derivatives at the start of a piece.
pub(super) type Row = [f64; 4];

/// What is known of a stretch of the curve before its pieces are written.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Survey {
    pub pieces: usize,
    /// The square root of ∫f″².
    pub norm: f64,
    pub second_derivative_jumps: bool,
}

/// The bent part of a split interval.
struct Arc {
    /// 0 if it lies at the left end, 1 if at the right.
    side: usize,
    /// Where it meets the straight part. Rounded towards the bent end, it may fall on either end.
    knot: f64,
    width: f64,
    exact_width: f64,
}

impl Arc {
    #[inline(always)]
    fn new(interval: &Interval<f64>, ends: [f64; 2]) -> Self {
        let [left, right] = interval.signed_ends();
        let (side, exact_width) =
            (usize::from(left < right), interval.bent_fraction() * interval.width);
        let mut knot = [ends[0] + exact_width, ends[1] - exact_width][side];
        if (knot - ends[side]).abs() > exact_width {
            knot = if side == 0 { knot.next_down() } else { knot.next_up() };
        }
        let knot = knot.at_least(ends[0]).at_most(ends[1]);
        Self { side, knot, width: (knot - ends[side]).abs(), exact_width }
    }

    /// The second derivative at the left and the right end of the arc. The triangle of the exact
    /// arc becomes the trapezoid on the rounded width that has the same moments and the same sign,
    /// so that rounding the knot costs no smoothness even where doubles are sparse.
    #[inline(always)]
    fn second_derivatives(&self, interval: &Interval<f64>) -> [f64; 2] {
        let ratio = (self.exact_width / self.width).clamp(1.0, 2.0);
        let peak = interval.ends[self.side] * ratio;
        let (near, far) = (peak * (2.0 - ratio), peak * (ratio - 1.0));
        if self.side == 0 { [near, far] } else { [far, near] }
    }
}

impl Chain<'_> {
    /// Surveys the intervals that start in these blocks. Adds a corner wherever an arc that matters
    /// is narrower than the spacing of doubles.
    pub(super) fn survey(
        &mut self,
        path: VectorPath,
        t: &[f64],
        range: Range<usize>,
    ) -> Result<Survey> {
        let listed = self.corners.len();
        let mut survey = vectorized!(path, |simd| self.survey_blocks(simd, t, range.clone()))?;
        if !(1e-140..1e140).contains(&survey.norm) {
            survey.norm = self.careful_norm(range.start * LANES..range.end * LANES);
        }
        if self.corners.len() > listed {
            self.corners.sort_unstable();
            self.corners.dedup();
        }
        Ok(survey)
    }

    #[inline(always)]
    fn survey_blocks<S: Simd>(
        &mut self,
        simd: S,
        t: &[f64],
        range: Range<usize>,
    ) -> Result<Survey> {
        let first = range.start * LANES;
        let end = if first > 0 || self.is_ring { (self.before(first), 1) } else { (0, 0) };
        let mut last = splat(simd, self.interval(end.0).second_derivatives()[end.1]);
        let (mut energy, mut jumps, mut pieces) = (splat(simd, 0.0), 0, 0);
        for block in range {
            let (intervals, remaining) =
                (self.intervals(simd, block), self.points - 1 - block * LANES);
            let [left, right] = intervals.second_derivatives();
            jumps |= !previous(last, right).equals(left).to_bitmask() & first_lanes(remaining);
            // At the solution, the energy is the sum of the coefficients times the slope changes.
            let change = wide(simd, &blocks(self.slope_changes)[block]);
            energy += (intervals.ends[0] * change).only_if(change.is_number());
            (pieces, last) = (pieces + remaining.min(LANES), right);
            for lane in set_bits(intervals.is_split().to_bitmask()) {
                pieces += usize::from(self.adds_knot(t, block * LANES + lane)?);
            }
        }
        let norm = energy.iter().sum::<f64>().sqrt();
        Ok(Survey { pieces, norm, second_derivative_jumps: jumps != 0 })
    }

    #[inline(always)]
    fn adds_knot(&mut self, t: &[f64], i: usize) -> Result<bool> {
        let interval = self.interval(i);
        let arc = Arc::new(&interval, [t[i], t[i + 1]]);
        if arc.width == 0.0 {
            let k = (i + arc.side) % self.unknowns();
            let lost_turn = (interval.ends[arc.side] * arc.exact_width).abs();
            if lost_turn > 1e-12 * self.slope_changes[k].abs() {
                self.corners.try_push(k)?;
            }
        }
        Ok(t[i] < arc.knot && arc.knot < t[i + 1])
    }

    /// The norm, where its square overflows or underflows.
    #[cold]
    fn careful_norm(&self, intervals: Range<usize>) -> f64 {
        intervals.fold(0.0, |norm: f64, i| {
            let interval = self.interval(i);
            let [left, right] = interval.second_derivatives();
            let root = (interval.width * interval.bent_fraction()).sqrt();
            norm.hypot(root * (0.5 * (left + right)).hypot((left - right) / 12_f64.sqrt()))
        })
    }

    /// Writes the pieces that the survey of these blocks counted.
    pub(super) fn write_pieces(
        &self,
        path: VectorPath,
        samples: Samples,
        range: Range<usize>,
        breaks: &mut [f64],
        rows: &mut [Row],
    ) -> Result<()> {
        let mut output = Output { breaks, rows, count: 0 };
        vectorized!(path, |simd| self.write_blocks(simd, samples, range, &mut output))
    }

    #[inline(always)]
    fn write_blocks<S: Simd>(
        &self,
        simd: S,
        samples: Samples,
        range: Range<usize>,
        output: &mut Output,
    ) -> Result<()> {
        for block in range {
            let (first, intervals) = (block * LANES, self.intervals(simd, block));
            let [left, right] = intervals.second_derivatives();
            let [moment, _] = Jacobian::unclipped(intervals.width).times([left, right]);
            let slope = wide(simd, &blocks(self.chords)[block]) - moment;
            let third = ((right - left) / intervals.width).only_if(intervals.width.is_positive());
            let rows = rows_of([load(simd, samples.y, first), slope, left, third]);
            let (splits, count) =
                (intervals.is_split().to_bitmask(), LANES.min(self.points - 1 - first));
            if splits == 0 && count == LANES {
                output.push_block(&samples.t[first..first + LANES], &rows);
                continue;
            }
            for (lane, &row) in rows[..count].iter().enumerate() {
                if splits >> lane & 1 == 0 {
                    output.push(samples.t[first + lane], row);
                } else {
                    self.write_split(samples, first + lane, output)?;
                }
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn write_split(&self, Samples { t, y }: Samples, i: usize, output: &mut Output) -> Result<()> {
        let (interval, chord) = (self.interval(i), self.chords[i]);
        let arc = Arc::new(&interval, [t[i], t[i + 1]]);
        if arc.width == 0.0 {
            output.push(t[i], [y[i], chord, 0.0, 0.0]);
            return Ok(());
        }
        let ([left, right], moments) = (arc.second_derivatives(&interval), interval.moments());
        let (slope, third) = (chord - moments[0], (right - left) / arc.width);
        if !third.is_finite() {
            return Err(Error::Unrepresentable { at: arc.knot });
        }
        if arc.side == 0 {
            output.push(t[i], [y[i], slope, left, third]);
            if arc.knot < t[i + 1] {
                let slope = chord + moments[1];
                output.push(arc.knot, [y[i + 1] - slope * (t[i + 1] - arc.knot), slope, 0.0, 0.0]);
            }
        } else {
            if t[i] < arc.knot {
                output.push(t[i], [y[i], slope, 0.0, 0.0]);
            }
            output.push(arc.knot, [y[i] + slope * (arc.knot - t[i]), slope, left, third]);
        }
        Ok(())
    }
}

struct Output<'a> {
    breaks: &'a mut [f64],
    rows: &'a mut [Row],
    count: usize,
}

impl Output<'_> {
    #[inline(always)]
    fn push(&mut self, start: f64, row: Row) {
        (self.breaks[self.count], self.rows[self.count]) = (start, row);
        self.count += 1;
    }

    #[inline(always)]
    fn push_block(&mut self, starts: &[f64], rows: &[Row; LANES]) {
        self.breaks[self.count..][..LANES].copy_from_slice(starts);
        self.rows[self.count..][..LANES].copy_from_slice(rows);
        self.count += LANES;
    }
}

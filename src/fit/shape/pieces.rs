//! From solved coefficients to cubic pieces.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::arc::Arc;
use super::chain::{Chain, Columns, blocks};
use super::interval::{Interval, Jacobian};
use crate::memory::Grow;
use crate::samples::Samples;
use crate::simd::{
    LANES, Lanes, Wide, first_lanes, load, previous, rows_of, set_bits, splat, vectorized, wide,
};
use crate::{Error, Result, Spline, VectorPath};

/// The value and the three derivatives at the start of a piece.
pub(super) type Row = [f64; 4];

/// The part of a spline that is still to be written.
pub(super) struct Output<'a> {
    pub breaks: &'a mut [f64],
    pub rows: &'a mut [Row],
}

impl<'a> Output<'a> {
    #[inline]
    pub fn of(spline: &'a mut Spline) -> Self {
        let (breaks, rows) = spline.parts_mut();
        let rows = rows.as_chunks_mut().0;
        Self { breaks: &mut breaks[..rows.len()], rows }
    }

    /// Splits off room for the next pieces.
    pub fn take(&mut self, pieces: usize) -> Self {
        let (breaks, rows);
        (breaks, self.breaks) = std::mem::take(&mut self.breaks).split_at_mut(pieces);
        (rows, self.rows) = std::mem::take(&mut self.rows).split_at_mut(pieces);
        Self { breaks, rows }
    }
}

/// What writing a stretch of the curve finds out.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Survey {
    /// The square root of ∫f″².
    pub norm: f64,
    pub second_derivative_jumps: bool,
}

impl Chain<'_> {
    /// The pieces on the intervals that start in these blocks.
    pub(super) fn count_pieces(&self, path: VectorPath, t: &[f64], range: Range<usize>) -> usize {
        let intervals = (range.end * LANES).min(self.points - 1) - range.start * LANES;
        if !self.has_signs {
            return intervals;
        }
        intervals + vectorized!(path, |simd| count_knots(simd, self.columns(), t, range))
    }

    /// Writes those pieces, which must fill the output. Adds a corner wherever an arc that matters
    /// is narrower than the spacing of doubles.
    pub(super) fn write_pieces(
        &mut self,
        path: VectorPath,
        samples: Samples,
        range: Range<usize>,
        output: Output,
    ) -> Result<Survey> {
        let (first, listed) = (range.start * LANES, self.corners.len());
        let end = if first > 0 || self.is_ring { (self.before(first), 1) } else { (0, 0) };
        let before = self.interval(end.0).second_derivatives()[end.1];
        let mut corners = std::mem::take(self.corners);
        let writer = Writer { chain: self, samples, output, written: 0, corners: &mut corners };
        let survey = vectorized!(path, |simd| writer.write_blocks(simd, range.clone(), before));
        if corners.len() > listed {
            corners.sort_unstable();
            corners.dedup();
        }
        *self.corners = corners;
        match survey? {
            survey if (1e-140..1e140).contains(&survey.norm) => Ok(survey),
            survey => Ok(Survey { norm: self.careful_norm(first..range.end * LANES), ..survey }),
        }
    }

    /// The norm, where its square overflows or underflows.
    #[cold]
    fn careful_norm(&self, intervals: Range<usize>) -> f64 {
        let bent = intervals.map(|i| self.interval(i)).filter(|interval| interval.ends != [0.0; 2]);
        bent.fold(0.0, |norm: f64, interval| {
            let [left, right] = interval.second_derivatives();
            let root = (interval.width * interval.bent_fraction()).sqrt();
            norm.hypot(root * (0.5 * (left + right)).hypot((left - right) / 12_f64.sqrt()))
        })
    }
}

#[inline(always)]
fn count_knots<S: Simd>(simd: S, columns: Columns, t: &[f64], range: Range<usize>) -> usize {
    let mut count = 0;
    for block in range {
        let intervals = columns.intervals(simd, block);
        if intervals.is_split().any_true() {
            let ends = [load(simd, t, block * LANES), load(simd, t, block * LANES + 1)];
            count += Arc::new(&intervals, ends).adds_knot.to_bitmask().count_ones() as usize;
        }
    }
    count
}

struct Writer<'a> {
    chain: &'a Chain<'a>,
    samples: Samples<'a>,
    output: Output<'a>,
    written: usize,
    corners: &'a mut Vec<usize>,
}

/// A piece for each lane.
struct Pieces<S: Simd> {
    starts: Wide<S>,
    /// Two rows in each vector.
    rows: [Wide<S>; 4],
}

impl Writer<'_> {
    /// `before` is the second derivative to the left of the first piece.
    #[inline(always)]
    fn write_blocks<S: Simd>(
        mut self,
        simd: S,
        range: Range<usize>,
        before: f64,
    ) -> Result<Survey> {
        let (columns, Samples { t, y }) = (self.chain.columns(), self.samples);
        let (chords, has_signs) = (blocks(self.chain.chords), self.chain.has_signs);
        let (mut energy, mut last, mut jumps) = (splat(simd, 0.0), splat(simd, before), 0);
        for block in range {
            let (first, intervals) = (block * LANES, columns.intervals(simd, block));
            let (chord, count) = (wide(simd, &chords[block]), LANES.min(t.len() - 1 - first));
            let [mut left, mut right] = intervals.ends;
            energy += columns.energy(&intervals, block);
            if has_signs {
                [left, right] = intervals.second_derivatives();
                jumps |= previous(last, right).simd_ne(left).to_bitmask() & first_lanes(count);
                last = right;
                if intervals.is_split().any_true() {
                    jumps |= self.write_split(&intervals, chord, first, count)?;
                    continue;
                }
            }
            let [moment, _] = Jacobian::unclipped(intervals.width).times([left, right]);
            let third = ((right - left) / intervals.width).only_if(intervals.width.is_positive());
            let rows = rows_of([load(simd, y, first), chord - moment, left, third]);
            self.push_whole(&Pieces { starts: load(simd, t, first), rows }, count);
        }
        let norm = energy.iter().sum::<f64>().sqrt();
        Ok(Survey { norm, second_derivative_jumps: jumps != 0 })
    }

    /// A block in which some intervals take two pieces. Returns the lanes whose arc is lost.
    #[inline(always)]
    fn write_split<S: Simd>(
        &mut self,
        intervals: &Interval<Wide<S>>,
        chord: Wide<S>,
        first: usize,
        count: usize,
    ) -> Result<u64> {
        let (simd, Samples { t, y }) = (chord.simd, self.samples);
        let [t0, t1] = [load(simd, t, first), load(simd, t, first + 1)];
        let [y0, y1] = [load(simd, y, first), load(simd, y, first + 1)];
        let (arc, is_split) = (Arc::new(intervals, [t0, t1]), intervals.is_split());
        let (on_arc, on_whole) = (arc.second_derivatives(), intervals.second_derivatives());
        let left = is_split.select(on_arc[0], on_whole[0]);
        let right = is_split.select(on_arc[1], on_whole[1]);
        let width = is_split.select(arc.width, intervals.width);
        let (moments, bends) = (intervals.moments(), width.is_positive());
        let third = ((right - left) / width).only_if(bends);
        let (slope, end_slope) = (chord - moments[0].only_if(bends), chord + moments[1]);
        let is_lost = is_split & !(bends & third.abs().simd_le(f64::MAX));
        for lane in set_bits(is_lost.to_bitmask()) {
            note_lost_arc(self.chain, self.corners, t, first + lane)?;
        }

        let bends_late = arc.adds_knot & !arc.is_on_left;
        let front = [y0, slope, left.only_if(!bends_late), third.only_if(!bends_late)];
        let back = [
            bends_late.select(y0 + slope * (arc.knot - t0), y1 - end_slope * (t1 - arc.knot)),
            bends_late.select(slope, end_slope),
            left.only_if(bends_late),
            third.only_if(bends_late),
        ];
        let front = Pieces { starts: t0, rows: rows_of(front) };
        let back = Pieces { starts: arc.knot, rows: rows_of(back) };
        let added = arc.adds_knot.to_bitmask();
        // A branch here would be guesswork, so a back piece that is not needed is overwritten.
        for lane in 0..count {
            self.put(self.written, &front, lane);
            self.put(self.written + 1, &back, lane);
            self.written += 1 + (added >> lane & 1) as usize;
        }
        Ok(is_lost.to_bitmask())
    }

    #[inline(always)]
    fn push_whole<S: Simd>(&mut self, pieces: &Pieces<S>, count: usize) {
        if count == LANES {
            pieces.starts.store_slice(&mut self.output.breaks[self.written..][..LANES]);
            let rows = self.output.rows[self.written..][..LANES].as_flattened_mut();
            let [a, b, c, d] = pieces.rows;
            a.store_slice(&mut rows[..LANES]);
            b.store_slice(&mut rows[LANES..2 * LANES]);
            c.store_slice(&mut rows[2 * LANES..3 * LANES]);
            d.store_slice(&mut rows[3 * LANES..]);
        } else {
            // A copy, so that only this case takes the vectors out of their registers.
            let pieces = std::hint::black_box(Pieces { ..*pieces });
            (0..count).for_each(|lane| self.put(self.written + lane, &pieces, lane));
        }
        self.written += count;
    }

    #[inline(always)]
    fn put<S: Simd>(&mut self, index: usize, pieces: &Pieces<S>, lane: usize) {
        if let (Some(start), Some(row)) =
            (self.output.breaks.get_mut(index), self.output.rows.get_mut(index))
        {
            (*start, *row) = (pieces.starts[lane], pieces.rows[lane / 2].as_chunks().0[lane % 2]);
        }
    }
}

/// An arc too narrow to draw is left out, and makes a corner at each end of its interval, unless it
/// gave next to nothing of the turn or the slope there.
#[cold]
fn note_lost_arc(chain: &Chain, corners: &mut Vec<usize>, t: &[f64], i: usize) -> Result<()> {
    let interval = chain.interval(i);
    let arc = Arc::new(&interval, [t[i], t[i + 1]]);
    if arc.width > 0.0 {
        return Err(Error::Unrepresentable { at: arc.knot });
    }
    for (k, turn) in [i, (i + 1) % chain.unknowns()].into_iter().zip(interval.moments()) {
        if turn.abs()
            > 1e-12 * chain.slope_changes[k].abs() + 64.0 * f64::EPSILON * chain.chords[i].abs()
        {
            corners.try_push(k)?;
        }
    }
    Ok(())
}

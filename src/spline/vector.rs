//! A cubic spline at eight points at a time, with the same bits as one at a time.

use fearless_simd::f64x4;
use fearless_simd::prelude::*;

use super::locate::bucket_at;
use super::{Evaluator, SplineRef, polynomial};
use crate::Result;
use crate::simd::{Block, LANES, Lanes, Wide, columns_of, load, splat};

/// The pieces that hold eight points: where each starts, and its four derivatives there.
type Pieces<S> = (Wide<S>, [Wide<S>; 4]);

impl Evaluator<'_> {
    /// Points outside the domain and results that overflow are left to the scalar code.
    #[inline(always)]
    pub(super) fn fill_cubic<S: Simd>(
        &self,
        simd: S,
        first_index: usize,
        x: &[f64],
        values: &mut [f64],
    ) -> Result<()> {
        let mut walk = Walk::new(self);
        let mut outcome = Ok(());
        let (blocks, rest) = values.as_chunks_mut::<LANES>();
        for (i, (points, values)) in x.as_chunks::<LANES>().0.iter().zip(blocks).enumerate() {
            match walk.at(Wide::load_array_ref(simd, points)) {
                Some(results) => *values = results,
                None => self.fill_awkward(first_index + i * LANES, points, values, &mut outcome),
            }
        }
        if !rest.is_empty() {
            let done = x.len() - rest.len();
            match walk.at(load(simd, x, done)) {
                Some(results) => rest.copy_from_slice(&results[..rest.len()]),
                None => self.fill_awkward(first_index + done, &x[done..], rest, &mut outcome),
            }
        }
        outcome
    }

    #[cold]
    #[inline(never)]
    fn fill_awkward(
        &self,
        first_index: usize,
        x: &[f64],
        values: &mut [f64],
        outcome: &mut Result<()>,
    ) {
        *outcome = outcome.and(self.fill_one_by_one(first_index, x, values));
    }
}

struct Walk<'a> {
    evaluator: &'a Evaluator<'a>,
    /// Padded with infinities.
    breaks: &'a [f64],
    rows: &'a [[f64; 4]],
    buckets: &'a [u32],
    buckets_per_unit: f64,
    domain: [f64; 2],
    limits: [f64; 2],
    last_value: f64,
    /// The piece of the latest point.
    cursor: usize,
}

impl<'a> Walk<'a> {
    #[inline(always)]
    fn new(evaluator: &'a Evaluator<'a>) -> Self {
        let spline = evaluator.spline;
        Self {
            evaluator,
            breaks: spline.padded_breaks(),
            rows: spline.rows().as_chunks().0,
            buckets: spline.buckets(),
            buckets_per_unit: spline.header().buckets_per_unit,
            domain: spline.domain(),
            limits: evaluator.limits(),
            last_value: spline.last_value(),
            cursor: 0,
        }
    }

    #[inline(always)]
    fn at<S: Simd>(&mut self, x: Wide<S>) -> Option<Block> {
        let (start, row) = match self.nearby(x) {
            Some(pieces) => pieces,
            None => self.scattered(x)?,
        };
        let (simd, offset) = (x.simd, x - start);
        let result = match self.evaluator.derivative {
            0 => x
                .simd_eq(self.domain[1])
                .select(splat(simd, self.last_value), polynomial::value(&row, offset)),
            1 => polynomial::value(&row[1..], offset),
            2 => polynomial::value(&row[2..], offset),
            3 => row[3],
            _ => splat(simd, 0.0),
        };
        let result =
            result.at_least(splat(simd, self.limits[0])).at_most(splat(simd, self.limits[1]));
        result.abs().simd_le(f64::MAX).all_true().then_some(*result)
    }

    /// Dense points in order lie in the cursor's piece or the next, and need no search.
    #[inline(always)]
    fn nearby<S: Simd>(&mut self, x: Wide<S>) -> Option<Pieces<S>> {
        let piece = self.cursor + usize::from(x[0] >= self.breaks[self.cursor + 1]);
        let &[start, middle, end] = self.breaks[piece..].first_chunk()?;
        if !(x.simd_ge(start) & x.simd_lt(end.at_most(self.domain[1]))).all_true() {
            return None;
        }
        let (simd, is_second) = (x.simd, x.simd_ge(middle));
        let (first, second) = (&self.rows[piece], &self.rows[(piece + 1).min(self.rows.len() - 1)]);
        let mut row = [x; 4];
        for j in 0..4 {
            row[j] = is_second.select(splat(simd, second[j]), splat(simd, first[j]));
        }
        self.cursor = piece + usize::from(x[LANES - 1] >= middle);
        Some((is_second.select(splat(simd, middle), splat(simd, start)), row))
    }

    /// Each point's bucket names a piece before it, and one comparison counts the breaks between.
    #[inline(always)]
    fn scattered<S: Simd>(&mut self, x: Wide<S>) -> Option<Pieces<S>> {
        let (simd, [first, last]) = (x.simd, self.domain);
        if !(x.simd_ge(first) & x.simd_le(last)).all_true() {
            return None;
        }
        let positions = (x - first).at_most(splat(simd, f64::MAX)) * self.buckets_per_unit;
        let mut pieces = [0; LANES];
        for lane in 0..LANES {
            let before = self.buckets[bucket_at(positions[lane])] as usize;
            let ahead = Wide::from_slice(simd, &self.breaks[before + 1..before + 1 + LANES]);
            let passed = ahead.simd_le(x[lane]).to_bitmask().count_ones() as usize;
            pieces[lane] = before + passed;
            if passed == LANES || pieces[lane] >= self.rows.len() {
                pieces[lane] = search(self.evaluator.spline, x[lane]);
            }
        }
        self.cursor = pieces[LANES - 1];
        let mut rows = [x; 4];
        for (pair, two_rows) in rows.iter_mut().enumerate() {
            let [low, high] = [&self.rows[pieces[2 * pair]], &self.rows[pieces[2 * pair + 1]]];
            *two_rows = f64x4::load_array_ref(simd, low).combine(f64x4::load_array_ref(simd, high));
        }
        let starts = Wide::from_fn(
            simd,
            #[inline(always)]
            |lane| self.breaks[pieces[lane]],
        );
        Some((starts, columns_of(rows)))
    }
}

#[cold]
#[inline(never)]
fn search(spline: &SplineRef, x: f64) -> usize {
    spline.locate(x)
}

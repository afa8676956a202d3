//! The equations of the cubic fits, and the memory that they live in.
//!
//! The unknowns are one coefficient at each point. Each [`Interval`] turns its two into two
//! moments, and at each point the moments from either side must add up to the change of slope
//! there (Irvine, chapter 4).

use fearless_simd::prelude::*;

use super::interval::Interval;
use crate::Result;
use crate::linalg::reduction::{Rows, scratch_length};
use crate::memory::renew;
use crate::simd::{Block, LANES, Lanes, Wide, following, to_cache_line, wide};

/// The blocks that are solved together: one bit each in a word, and few enough to stay in cache.
pub(super) const WINDOW: usize = u64::BITS as usize;

/// Memory that one [`Chain`] after another can use.
#[derive(Clone, Debug, Default)]
pub(crate) struct ChainMemory {
    words: Vec<f64>,
    corners: Vec<usize>,
    scalar_scratch: Vec<f64>,
    /// The number of points whose solution is still in `words`.
    solved_points: usize,
}

/// Intervals in a row or a ring. Set the widths and the slope changes, [`classify`](Self::classify)
/// and [`solve`](Self::solve), then read each [`interval`](Self::interval).
///
/// Element `k` of a column belongs to point `k` or to the interval that starts there. A ring repeats
/// its first point at the end. Columns run on past the last point, to a whole block and one more.
pub(crate) struct Chain<'a> {
    pub points: usize,
    pub is_ring: bool,
    /// 0 where the interval is straight.
    pub widths: &'a mut [f64],
    /// 1 for convex, -1 for concave, 0 for free.
    pub signs: &'a mut [f64],
    /// NaN where there is no equation and the coefficient is 0: at a natural end, and between
    /// straight intervals. At an end whose slope is given, that slope stands for the missing chord.
    pub slope_changes: &'a mut [f64],
    pub coefficients: &'a mut [f64],
    /// The points at which the slope changes between two straight intervals.
    pub corners: &'a mut Vec<usize>,
    /// Whether any interval may be other than free.
    pub(super) has_signs: bool,
    pub(super) chords: &'a mut [f64],
    pub(super) solved_points: &'a mut usize,
    pub(super) scratch: Scratch<'a>,
}

pub(super) struct Scratch<'a> {
    /// For each block, whether its equations may be unsolved.
    pub pending: &'a mut [u8],
    pub system: &'a mut [Rows],
    pub reduction: &'a mut [Rows],
    pub scalar: &'a mut Vec<f64>,
}

impl ChainMemory {
    /// A chain of at least two points, with natural ends and nothing else set.
    pub fn chain(&mut self, points: usize, is_ring: bool) -> Result<Chain<'_>> {
        let mut chain = self.unset_chain(points, is_ring)?;
        chain.clear();
        chain.has_signs = true;
        Ok(chain)
    }

    /// A chain whose columns hold whatever was there before.
    #[inline]
    pub(super) fn unset_chain(&mut self, points: usize, is_ring: bool) -> Result<Chain<'_>> {
        let blocks = points.div_ceil(LANES);
        let (column, window) = ((blocks + 1) * LANES, blocks.min(WINDOW));
        let rows = (window + scratch_length(window).max(1)) * size_of::<Rows>() / size_of::<f64>();
        let length = column.saturating_mul(5).saturating_add(rows + blocks.div_ceil(8) + LANES);
        if self.words.len() < length {
            self.solved_points = 0;
            renew(&mut self.words, length)?;
        }
        self.corners.clear();
        let start = to_cache_line(&self.words);
        let (coefficients, rest) = self.words[start..].split_at_mut(column);
        let (widths, rest) = rest.split_at_mut(column);
        let (signs, rest) = rest.split_at_mut(column);
        let (slope_changes, rest) = rest.split_at_mut(column);
        let (chords, rest) = rest.split_at_mut(column);
        let (rows, pending) = rest.split_at_mut(rows);
        let (system, reduction) = bytemuck::cast_slice_mut(rows).split_at_mut(window);
        let pending = &mut bytemuck::cast_slice_mut(pending)[..blocks];
        Ok(Chain {
            points,
            is_ring,
            widths,
            signs,
            slope_changes,
            coefficients,
            corners: &mut self.corners,
            has_signs: false,
            chords,
            solved_points: &mut self.solved_points,
            scratch: Scratch { pending, system, reduction, scalar: &mut self.scalar_scratch },
        })
    }
}

impl Chain<'_> {
    /// The interval that starts at point `k`.
    #[inline(always)]
    pub fn interval(&self, k: usize) -> Interval<f64> {
        let ends = [self.coefficients[k], self.coefficients[k + 1]];
        Interval { width: self.widths[k], sign: self.signs[k], ends }
    }

    /// The index of the interval that ends at point `k`. Before an open chain, that is the empty
    /// interval after its last point.
    #[inline(always)]
    pub(super) fn before(&self, k: usize) -> usize {
        k.checked_sub(1).unwrap_or(self.unknowns() - 1)
    }

    /// The points that have a coefficient of their own.
    #[inline(always)]
    pub(super) fn unknowns(&self) -> usize {
        self.points - usize::from(self.is_ring)
    }

    #[inline(always)]
    pub(super) fn block_count(&self) -> usize {
        self.points.div_ceil(LANES)
    }

    /// A view that the compiler can keep in registers, with one bound for all its columns.
    #[inline(always)]
    pub(super) fn columns(&self) -> Columns<'_> {
        let count = self.block_count();
        Columns {
            widths: &blocks(self.widths)[..count],
            signs: &blocks(self.signs)[..count],
            slope_changes: &blocks(self.slope_changes)[..count],
            coefficients: &blocks(self.coefficients)[..count + 1],
        }
    }

    /// Some of the blocks, as an open chain of their own with no corners listed.
    #[inline]
    pub(super) fn part(&mut self, first_block: usize, points: usize) -> Chain<'_> {
        let range = first_block * LANES..(first_block + points.div_ceil(LANES) + 1) * LANES;
        let Scratch { pending, system, reduction, scalar } = &mut self.scratch;
        self.corners.clear();
        Chain {
            points,
            is_ring: false,
            widths: &mut self.widths[range.clone()],
            signs: &mut self.signs[range.clone()],
            slope_changes: &mut self.slope_changes[range.clone()],
            coefficients: &mut self.coefficients[range.clone()],
            corners: self.corners,
            has_signs: self.has_signs,
            chords: &mut self.chords[range],
            solved_points: self.solved_points,
            scratch: Scratch { pending, system, reduction, scalar },
        }
    }

    /// Leaves no equations.
    pub(super) fn clear(&mut self) {
        self.widths.fill(0.0);
        self.signs.fill(0.0);
        self.slope_changes.fill(f64::NAN);
    }

    /// Gives the repeated point of a ring the coefficient of the first.
    pub(super) fn close_ring(&mut self) {
        if self.is_ring {
            self.coefficients[self.points - 1] = self.coefficients[0];
        }
    }
}

/// The columns of a chain, in blocks.
#[derive(Clone, Copy)]
pub(super) struct Columns<'a> {
    pub widths: &'a [Block],
    pub signs: &'a [Block],
    pub slope_changes: &'a [Block],
    pub coefficients: &'a [Block],
}

impl Columns<'_> {
    /// The eight intervals that start in a block.
    #[inline(always)]
    pub fn intervals<S: Simd>(&self, simd: S, block: usize) -> Interval<Wide<S>> {
        let (width, sign) = (wide(simd, &self.widths[block]), wide(simd, &self.signs[block]));
        let left = wide(simd, &self.coefficients[block]);
        Interval {
            width,
            sign,
            ends: [left, following(left, wide(simd, &self.coefficients[block + 1]))],
        }
    }

    /// At the solution, ∫f″² is the sum of the coefficients times the slope changes.
    #[inline(always)]
    pub fn energy<S: Simd>(&self, intervals: &Interval<Wide<S>>, block: usize) -> Wide<S> {
        let change = wide(intervals.width.simd, &self.slope_changes[block]);
        (intervals.ends[0] * change).only_if(change.is_number())
    }
}

#[inline(always)]
pub(super) fn blocks(column: &[f64]) -> &[Block] {
    column.as_chunks().0
}

#[inline(always)]
pub(super) fn blocks_mut(column: &mut [f64]) -> &mut [Block] {
    column.as_chunks_mut().0
}

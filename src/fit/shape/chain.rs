//! The equations of the cubic fits, and the memory that they live in.
//!
//! The unknowns are one coefficient at each point. Each [`Interval`] turns its two into two
//! moments, and at each point the moments from either side must add up to the change of slope
//! there (Irvine, chapter 4).

use fearless_simd::prelude::*;

use super::interval::Interval;
use crate::Result;
use crate::linalg::reduction::{Rows, scratch_length};
use crate::memory::Grow;
use crate::simd::{Block, LANES, Wide, following, wide};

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
        let chain = self.unset_chain(points, is_ring)?;
        chain.widths.fill(0.0);
        chain.signs.fill(0.0);
        chain.slope_changes.fill(f64::NAN);
        Ok(chain)
    }

    /// A chain whose columns hold whatever was there before.
    pub(super) fn unset_chain(&mut self, points: usize, is_ring: bool) -> Result<Chain<'_>> {
        let blocks = points.div_ceil(LANES);
        let (column, window) = ((blocks + 1) * LANES, blocks.min(WINDOW));
        let rows = (window + scratch_length(window)) * size_of::<Rows>() / size_of::<f64>();
        let length = column.saturating_mul(5).saturating_add(rows + blocks.div_ceil(8) + LANES);
        if self.words.len() < length {
            self.solved_points = 0;
            self.words.try_resize(length, 0.0)?;
        }
        self.corners.clear();
        let to_cache_line = self.words.as_ptr().addr().wrapping_neg() % 64 / size_of::<f64>();
        let (coefficients, rest) = self.words[to_cache_line..].split_at_mut(column);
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

    /// The eight intervals that start in a block.
    #[inline(always)]
    pub(super) fn intervals<S: Simd>(&self, simd: S, block: usize) -> Interval<Wide<S>> {
        let left = wide(simd, &blocks(self.coefficients)[block]);
        let right = following(left, wide(simd, &blocks(self.coefficients)[block + 1]));
        let width = wide(simd, &blocks(self.widths)[block]);
        Interval { width, sign: wide(simd, &blocks(self.signs)[block]), ends: [left, right] }
    }

    /// Gives the repeated point of a ring the coefficient of the first.
    pub(super) fn close_ring(&mut self) {
        if self.is_ring {
            self.coefficients[self.points - 1] = self.coefficients[0];
        }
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

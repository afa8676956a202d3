//! Vectors of eight doubles, and ways to load and shuffle them.
//!
//! A kernel is written once over [`Lanes`], and runs on one number or on eight. The eight are
//! one AVX-512 register, two of AVX2, four of SSE2 or NEON, or plain scalars. No path fuses a
//! multiply with an add or depends on the register width, so all give the same bits.

mod dispatch;
mod lanes;

pub use dispatch::VectorPath;
pub(crate) use dispatch::{Token, run_on, vectorized};
use fearless_simd::f64x8;
use fearless_simd::prelude::*;
pub(crate) use lanes::Lanes;

/// The lanes of a [`Wide`].
pub(crate) const LANES: usize = 8;

/// Eight doubles.
pub(crate) type Wide<S> = f64x8<S>;

/// A [`Wide`] in memory.
pub(crate) type Block = [f64; LANES];

#[inline(always)]
pub(crate) fn wide<S: Simd>(simd: S, block: &Block) -> Wide<S> {
    Wide::load_array_ref(simd, block)
}

#[inline(always)]
pub(crate) fn splat<S: Simd>(simd: S, value: f64) -> Wide<S> {
    Wide::splat(simd, value)
}

/// The eight values from `start` on. Past the end, the last value repeats.
#[inline(always)]
pub(crate) fn load<S: Simd>(simd: S, values: &[f64], start: usize) -> Wide<S> {
    if let Some(block) = values.get(start..start + LANES) {
        return Wide::from_slice(simd, block);
    }
    let last = values.len() - 1;
    if start >= last {
        return splat(simd, values[last]);
    }
    Wide::from_fn(
        simd,
        #[inline(always)]
        |lane| values[last.min(start + lane)],
    )
}

/// Each lane's left neighbour, where `before` precedes `lanes`.
#[inline(always)]
pub(crate) fn previous<S: Simd>(before: Wide<S>, lanes: Wide<S>) -> Wide<S> {
    before.slide::<7>(lanes)
}

/// Each lane's right neighbour, where `after` follows `lanes`.
#[inline(always)]
pub(crate) fn following<S: Simd>(lanes: Wide<S>, after: Wide<S>) -> Wide<S> {
    lanes.slide::<1>(after)
}

/// From four columns to eight rows of four, two in each vector.
#[inline(always)]
pub(crate) fn rows_of<S: Simd>([a, b, c, d]: [Wide<S>; 4]) -> [Wide<S>; 4] {
    let (even, odd) = (a.interleave(c), b.interleave(d));
    let (front, back) = (even.0.interleave(odd.0), even.1.interleave(odd.1));
    [front.0, front.1, back.0, back.1]
}

/// The inverse of [`rows_of`].
#[inline(always)]
pub(crate) fn columns_of<S: Simd>([a, b, c, d]: [Wide<S>; 4]) -> [Wide<S>; 4] {
    let (front, back) = (a.deinterleave(b), c.deinterleave(d));
    let (even, odd) = (front.0.deinterleave(back.0), front.1.deinterleave(back.1));
    [even.0, odd.0, even.1, odd.1]
}

/// How many doubles lie before the first cache line that starts in `values`.
#[inline(always)]
pub(crate) fn to_cache_line(values: &[f64]) -> usize {
    values.as_ptr().addr().wrapping_neg() % size_of::<Block>() / size_of::<f64>()
}

/// A bit for each of the first `count` lanes.
#[inline(always)]
pub(crate) fn first_lanes(count: usize) -> u64 {
    (1 << count.min(LANES)) - 1
}

/// The positions of the set bits, from the lowest.
#[inline(always)]
pub(crate) fn set_bits(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        lowest
    })
}

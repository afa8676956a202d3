//! Finding the piece that holds a point.
//!
//! The domain is cut into equal buckets, each of which knows a piece at or before its start. On
//! an even mesh the right piece is then among the next few. On a graded one, bisection between
//! neighbouring buckets finds it.

use super::SplineRef;

/// Only every so many breaks are entered, which is enough and keeps fitting cheap.
const STRIDE: usize = 2;

/// The buckets that are written at once.
const RUN: usize = 4;

/// Remembers the piece of the last point, so that a nearby one is found at once.
/// Any cursor may be used with any spline.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cursor(pub(crate) usize);

pub(super) const fn bucket_count(pieces: usize) -> usize {
    pieces / STRIDE + 2 + RUN
}

/// The bucket at this distance from the first break, measured in buckets. Adding 2^52 rounds it
/// into the low bits, which vectors of every kind can do.
#[inline(always)]
pub(super) fn bucket_at(position: f64) -> usize {
    (position + ROUNDER).to_bits() as u32 as usize
}

pub(crate) const ROUNDER: f64 = (1_u64 << 52) as f64;

/// Gives each bucket the last entered piece that starts in an earlier bucket. Returns the buckets
/// in one unit of length.
pub(super) fn fill_buckets(breaks: &[f64], buckets: &mut [u32]) -> f64 {
    let (pieces, first) = (breaks.len() - 1, breaks[0]);
    let per_unit = (pieces / STRIDE) as f64 / (breaks[pieces] - first);
    if !per_unit.is_normal() {
        buckets[..2].copy_from_slice(&[0, pieces as u32 - 1]);
        return 0.0;
    }
    // Each entry claims a run of buckets, and the next overwrites those that it reaches.
    let (mut latest, mut claimed) = (0, 0);
    for piece in (0..pieces).step_by(STRIDE) {
        let next = bucket_at((breaks[piece] - first) * per_unit) + 1;
        while claimed < next {
            buckets[claimed..claimed + RUN].fill(latest);
            claimed += RUN;
        }
        (latest, claimed) = (piece as u32, next + RUN);
        buckets[next..claimed].fill(latest);
    }
    buckets[claimed..].fill(latest);
    per_unit
}

impl SplineRef {
    /// The last piece that starts at or before `x`, which must lie in the domain.
    #[inline]
    pub(crate) fn locate(&self, x: f64) -> usize {
        let (breaks, buckets) = (self.breaks(), self.buckets());
        let bucket = bucket_at((x - breaks[0]).min(f64::MAX) * self.header().buckets_per_unit);
        let first = buckets[bucket] as usize;
        let end = (buckets[bucket + 1] as usize + STRIDE).min(self.piece_count());
        first + breaks[first + 1..end].partition_point(|&start| start <= x)
    }

    /// Like [`locate`](Self::locate), trying the cursor's piece first.
    #[inline]
    pub(super) fn locate_near(&self, x: f64, cursor: &mut Cursor) -> usize {
        match self.breaks().get(cursor.0..) {
            Some(&[start, end, ..]) if start <= x && x < end => {}
            _ => cursor.0 = self.locate(x),
        }
        cursor.0
    }
}

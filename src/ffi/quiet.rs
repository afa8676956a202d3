//! One point of a cubic, without the guard.
//!
//! Reading the floating-point state twice costs more than the evaluation. AVX-512 instructions can
//! name their own rounding and suppress every exception, so they neither depend on that state nor
//! change it. Only the flushing of subnormals still acts, and a result is used only where that
//! cannot have touched it. All other work here is on integers, and nothing can panic.

use std::arch::x86_64::{
    __m128d, _CMP_LE_OQ, _MM_FROUND_NO_EXC, _MM_FROUND_TO_NEAREST_INT, _mm_add_round_sd,
    _mm_cvtsd_f64, _mm_mul_round_sd, _mm_set_sd, _mm512_cmp_round_pd_mask, _mm512_loadu_pd,
    _mm512_set1_pd,
};
use std::ops::{Add, Mul, Sub};

use crate::SplineRef;
use crate::simd::LANES;
use crate::spline::{ROUNDER, polynomial};

const QUIET: i32 = _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC;

/// A double whose arithmetic is quiet. One exists only where AVX-512 does.
#[derive(Clone, Copy)]
struct Quiet(__m128d);

impl Quiet {
    #[inline(always)]
    fn new(value: f64) -> Self {
        // SAFETY: SSE2 is always there.
        Self(unsafe { _mm_set_sd(value) })
    }

    #[inline(always)]
    fn bits(self) -> u64 {
        // SAFETY: as above.
        unsafe { _mm_cvtsd_f64(self.0) }.to_bits()
    }
}

impl Add for Quiet {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        // SAFETY: see the type.
        Self(unsafe { _mm_add_round_sd::<QUIET>(self.0, other.0) })
    }
}

impl Sub<f64> for Quiet {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: f64) -> Self {
        self.add(Self::new(-other))
    }
}

impl Mul for Quiet {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        // SAFETY: see the type.
        Self(unsafe { _mm_mul_round_sd::<QUIET>(self.0, other.0) })
    }
}

impl Mul<f64> for Quiet {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: f64) -> Self {
        self * Self::new(other)
    }
}

/// Whether these are the bits of a positive number between the two.
#[inline(always)]
fn lies_within(bits: u64, [low, high]: [f64; 2]) -> bool {
    (low.to_bits()..=high.to_bits()).contains(&bits)
}

/// A derivative at `x` and the piece that holds it, trying `guess` first. It has the bits that the
/// guarded call would give. `None` leaves the point to that call.
#[inline]
pub(super) fn derivative(
    spline: &SplineRef,
    derivative: i32,
    x: f64,
    guess: usize,
) -> Option<(f64, usize)> {
    // SAFETY: the machine has the feature.
    is_x86_feature_detected!("avx512f")
        .then(|| unsafe { with_avx512(spline, derivative, x, guess) })?
}

#[target_feature(enable = "avx512f")]
fn with_avx512(spline: &SplineRef, derivative: i32, x: f64, guess: usize) -> Option<(f64, usize)> {
    let (breaks, rows) = spline.cubic_parts()?;
    let offset_in = |piece: usize| {
        let (&[start, end], row) = (breaks.get(piece..)?.first_chunk()?, rows.get(piece)?);
        let (offset, room) = (Quiet::new(x) - start, Quiet::new(end) - x);
        let is_inside = lies_within(offset.bits(), [1e-80, 1e20])
            && lies_within(room.bits(), [1e-80, f64::MAX]);
        is_inside.then_some((piece, row, offset))
    };
    let (piece, row, offset) =
        offset_in(guess).or_else(|| offset_in(search(spline, breaks, x)?))?;
    let row = row.map(Quiet::new);
    let result = match derivative {
        0 => polynomial::horner(row[3], &row[..3], offset),
        1 => polynomial::horner(row[3], &row[1..3], offset),
        2 => polynomial::horner(row[3], &row[2..3], offset),
        _ => return None,
    };
    let ([floor, ceiling], value) = (spline.value_limits(), f64::from_bits(result.bits()));
    let is_clear = derivative > 0
        || ((result - floor).bits() | (Quiet::new(ceiling) - value).bits()) >> 63 == 0;
    (is_clear && lies_within(value.abs().to_bits(), [1e-200, f64::MAX])).then_some((value, piece))
}

/// The likely piece, from the buckets.
#[inline]
#[target_feature(enable = "avx512f")]
fn search(spline: &SplineRef, breaks: &[f64], x: f64) -> Option<usize> {
    let position = (Quiet::new(x) - *breaks.first()?) * spline.header().buckets_per_unit;
    let before =
        *spline.buckets().get((position + Quiet::new(ROUNDER)).bits() as u32 as usize)? as usize;
    let ahead: &[f64; LANES] = breaks.get(before + 1..)?.first_chunk()?;
    // SAFETY: that is eight doubles.
    let ahead = unsafe { _mm512_loadu_pd(ahead.as_ptr()) };
    let passed =
        _mm512_cmp_round_pd_mask::<_CMP_LE_OQ, _MM_FROUND_NO_EXC>(ahead, _mm512_set1_pd(x));
    Some(before + passed.count_ones() as usize)
}

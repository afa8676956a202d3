//! One point of a cubic, without the guard.
//!
//! Reading the floating-point state twice costs more than the evaluation. AVX-512 instructions can
//! name their own rounding and suppress every exception, so they neither depend on that state nor
//! change it. Only the flushing of subnormals still acts, and a result is used only where that
//! cannot have touched it. All other work here is on integers, and nothing can panic.

use std::arch::x86_64::{
    __m128d, _CMP_LE_OQ, _CMP_LT_OQ, _MM_FROUND_NO_EXC, _MM_FROUND_TO_NEAREST_INT,
    _mm_add_round_sd, _mm_cvtsd_f64, _mm_mask_cmp_round_sd_mask, _mm_mul_round_sd, _mm_set_sd,
    _mm_sub_round_sd, _mm512_cmp_round_pd_mask, _mm512_loadu_pd, _mm512_set1_pd,
};
use std::ops::{Add, Mul, Sub};

use libc::c_int;

use super::evaluate::eval_one_guarded;
use super::pointers::write_up_to;
use super::spline::minspline_spline;
use crate::simd::LANES;
use crate::spline::{ROUNDER, polynomial};
use crate::{SplineRef, Status};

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

    /// Whether each pair increases, at the cost of one branch.
    #[inline(always)]
    fn all_increase<const N: usize>(pairs: [[Self; 2]; N]) -> bool {
        let mut holds = 1;
        for [low, high] in pairs {
            // SAFETY: see the type.
            holds = unsafe {
                _mm_mask_cmp_round_sd_mask::<_CMP_LT_OQ, _MM_FROUND_NO_EXC>(holds, low.0, high.0)
            };
        }
        holds != 0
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

impl Sub for Quiet {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        // SAFETY: see the type.
        Self(unsafe { _mm_sub_round_sd::<QUIET>(self.0, other.0) })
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

/// [`minspline_eval_one`](super::evaluate::minspline_eval_one). Each stage that gives up hands its
/// arguments to the next unchanged, so that the first needs no frame.
#[target_feature(enable = "avx512f")]
pub(super) unsafe extern "C" fn eval_one(
    handle: *const minspline_spline,
    derivative: c_int,
    x: f64,
    cursor: *mut usize,
    value_out: *mut f64,
) -> c_int {
    // SAFETY: the caller's promises.
    unsafe {
        if let Ok(spline) = minspline_spline::borrow("spline", handle)
            && !cursor.is_null()
            && !value_out.is_null()
            && let Some(value) = in_piece(spline, cursor.read_unaligned(), derivative, x)
        {
            value_out.write_unaligned(value);
            return Status::Ok as c_int;
        }
        eval_one_elsewhere(handle, derivative, x, cursor, value_out)
    }
}

#[inline(never)]
#[target_feature(enable = "avx512f")]
unsafe extern "C" fn eval_one_elsewhere(
    handle: *const minspline_spline,
    derivative: c_int,
    x: f64,
    cursor: *mut usize,
    value_out: *mut f64,
) -> c_int {
    // SAFETY: the caller's promises.
    unsafe {
        // Points in order go on to the next piece, which is quicker to try than to look up.
        let next = cursor.as_ref().map_or(usize::MAX, |piece| piece.wrapping_add(1));
        let spline = minspline_spline::borrow("spline", handle).ok();
        let in_next = spline.and_then(|spline| in_piece(spline, next, derivative, x));
        match in_next.map(|value| (value, next)).or_else(|| at(handle, derivative, x)) {
            Some((value, piece)) if !value_out.is_null() => {
                write_up_to(cursor, 1, [piece]);
                value_out.write_unaligned(value);
                Status::Ok as c_int
            }
            _ => eval_one_guarded(handle, derivative, x, cursor, value_out),
        }
    }
}

#[inline(always)]
pub(super) fn is_available() -> bool {
    is_x86_feature_detected!("avx512f")
}

/// A derivative at `x`, if that lies well inside the piece, with the bits that the guarded call
/// would give. `None` leaves the point to that call.
#[inline]
#[target_feature(enable = "avx512f")]
fn in_piece(spline: &SplineRef, piece: usize, derivative: i32, x: f64) -> Option<f64> {
    let header = spline.header();
    if spline.order() != 4 || piece >= spline.piece_count() {
        return None;
    }
    // SAFETY: the block holds the breaks and the row of each of its pieces.
    let ([start, end], row) = unsafe {
        let words = spline.words().as_ptr();
        let ends = words.add(header.breaks_start as usize + piece).cast::<[f64; 2]>();
        (
            *ends,
            (*words.add(header.rows_start as usize).cast::<[f64; 4]>().add(piece)).map(Quiet::new),
        )
    };
    let offset = Quiet::new(x) - Quiet::new(start);
    let [least_offset, greatest_offset, least_result] = [1e-80, 1e20, 1e-200].map(Quiet::new);
    if !Quiet::all_increase([
        [least_offset, offset],
        [offset, greatest_offset],
        [x, end].map(Quiet::new),
    ]) {
        return None;
    }
    let unlimited = [f64::NEG_INFINITY, f64::INFINITY];
    let (result, limits) = match derivative {
        0 => (polynomial::horner(row[3], &row[..3], offset), header.value_limits),
        1 => (polynomial::horner(row[3], &row[1..3], offset), unlimited),
        2 => (polynomial::horner(row[3], &row[2..3], offset), unlimited),
        _ => return None,
    };
    let (value, [floor, ceiling]) = (f64::from_bits(result.bits()), limits.map(Quiet::new));
    Quiet::all_increase([
        [floor, result],
        [result, ceiling],
        [least_result, Quiet::new(value.abs())],
    ])
    .then_some(value)
}

/// The same for any piece, which the buckets suggest.
#[inline]
#[target_feature(enable = "avx512f")]
pub(super) unsafe fn at(
    handle: *const minspline_spline,
    derivative: i32,
    x: f64,
) -> Option<(f64, usize)> {
    // SAFETY: the caller's promise.
    let spline = unsafe { minspline_spline::borrow("spline", handle) }.ok()?;
    let breaks = spline.padded_breaks();
    let position =
        (Quiet::new(x) - Quiet::new(*breaks.first()?)) * spline.header().buckets_per_unit;
    let bucket = (position + Quiet::new(ROUNDER)).bits() as u32 as usize;
    let before = *spline.buckets().get(bucket)? as usize;
    let ahead: &[f64; LANES] = breaks.get(before + 1..)?.first_chunk()?;
    // SAFETY: that is eight doubles.
    let ahead = unsafe { _mm512_loadu_pd(ahead.as_ptr()) };
    let passed =
        _mm512_cmp_round_pd_mask::<_CMP_LE_OQ, _MM_FROUND_NO_EXC>(ahead, _mm512_set1_pd(x));
    let piece = before + passed.trailing_ones() as usize;
    Some((in_piece(spline, piece, derivative, x)?, piece))
}

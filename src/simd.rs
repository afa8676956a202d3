//! Vector lanes, and the choice of instructions at run time.
//!
//! A kernel is written once over [`Lanes`], and runs on one number or on eight. The eight are
//! one AVX-512 register, two of AVX2, four of SSE2 or NEON, or plain scalars. No path fuses a
//! multiply with an add or depends on the register width, so all give the same bits.

#![allow(unexpected_cfgs, dead_code)]

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use fearless_simd::prelude::*;
use fearless_simd::{Fallback, Level, f64x8, mask64x8};

/// The lanes of a [`Wide`].
pub(crate) const LANES: usize = 8;

/// Eight doubles.
pub(crate) type Wide<S> = f64x8<S>;

/// A [`Wide`] in memory.
pub(crate) type Block = [f64; LANES];

/// The widest instructions that the kernels may use. A machine that lacks them takes the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[repr(C)]
pub enum VectorPath {
    /// The best that the machine has.
    #[default]
    Best = 0,
    /// No explicit vector instructions.
    Scalar = 1,
    /// What every machine of the architecture has: SSE2 or NEON.
    Baseline = 2,
    /// AVX2.
    Avx2 = 3,
    /// AVX-512.
    Avx512 = 4,
}

/// Proof that this machine has the instructions of a path.
#[derive(Clone, Copy)]
pub(crate) enum Token {
    Scalar(Fallback),
    #[cfg(target_arch = "x86_64")]
    Baseline(fearless_simd::Sse2),
    #[cfg(target_arch = "aarch64")]
    Baseline(fearless_simd::Neon),
    #[cfg(target_arch = "x86_64")]
    Avx2(fearless_simd::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(fearless_simd::Avx512),
}

impl VectorPath {
    /// The path that runs on this machine when `self` is asked for.
    ///
    /// ```
    /// use minspline::VectorPath;
    ///
    /// assert_eq!(VectorPath::Scalar.resolve(), VectorPath::Scalar);
    /// assert_ne!(VectorPath::Best.resolve(), VectorPath::Best);
    /// ```
    pub fn resolve(self) -> Self {
        match self.token() {
            Token::Scalar(_) => Self::Scalar,
            #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
            Token::Baseline(_) => Self::Baseline,
            #[cfg(target_arch = "x86_64")]
            Token::Avx2(_) => Self::Avx2,
            #[cfg(target_arch = "x86_64")]
            Token::Avx512(_) => Self::Avx512,
        }
    }

    #[inline]
    pub(crate) fn token(self) -> Token {
        let level = Level::new();
        #[cfg(target_arch = "x86_64")]
        match (self, level.as_avx512(), level.as_avx2(), level.as_sse2()) {
            (Self::Scalar, ..) => {}
            (Self::Best | Self::Avx512, Some(simd), ..) => return Token::Avx512(simd),
            (Self::Best | Self::Avx512 | Self::Avx2, _, Some(simd), _) => return Token::Avx2(simd),
            (.., Some(simd)) => return Token::Baseline(simd),
            _ => {}
        }
        #[cfg(target_arch = "aarch64")]
        if let Some(simd) = level.as_neon().filter(|_| self != Self::Scalar) {
            return Token::Baseline(simd);
        }
        Token::Scalar(Fallback::new())
    }
}

/// Compiles `body` once for each path, and runs the one for `path`. Mark all that it calls with
/// `simd` as `#[inline(always)]`, or it loses the instructions.
#[cfg(not(one_vector_path))]
macro_rules! vectorized {
    ($path:expr, |$simd:ident| $body:expr) => {{
        use $crate::simd::{Token, run_on};
        match $path.token() {
            Token::Scalar($simd) => run_on(
                $simd,
                #[inline(always)]
                || $body,
            ),
            #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
            Token::Baseline($simd) => run_on(
                $simd,
                #[inline(always)]
                || $body,
            ),
            #[cfg(target_arch = "x86_64")]
            Token::Avx2($simd) => run_on(
                $simd,
                #[inline(always)]
                || $body,
            ),
            #[cfg(target_arch = "x86_64")]
            Token::Avx512($simd) => run_on(
                $simd,
                #[inline(always)]
                || $body,
            ),
        }
    }};
}
/// With `--cfg one_vector_path`, only AVX2 is compiled, which is much quicker.
#[cfg(one_vector_path)]
macro_rules! vectorized {
    ($path:expr, |$simd:ident| $body:expr) => {{
        let _ = $path;
        let $simd = fearless_simd::Level::new().as_avx2().expect("AVX2");
        $crate::simd::run_on(
            $simd,
            #[inline(always)]
            || $body,
        )
    }};
}
pub(crate) use vectorized;

/// Gives each path a function of its own, so that their stack frames do not add up.
#[inline(never)]
pub(crate) fn run_on<S: Simd, T>(simd: S, kernel: impl FnOnce() -> T) -> T {
    simd.vectorize(kernel)
}

/// One double, or several that are worked on side by side.
pub(crate) trait Lanes:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
{
    type Truth: Copy
        + BitAnd<Output = Self::Truth>
        + BitOr<Output = Self::Truth>
        + Not<Output = Self::Truth>;

    /// `value` in every lane.
    fn constant(self, value: f64) -> Self;
    fn magnitude(self) -> Self;
    fn below(self, other: Self) -> Self::Truth;
    fn equals(self, other: Self) -> Self::Truth;
    fn choose(condition: Self::Truth, if_true: Self, if_false: Self) -> Self;

    #[inline(always)]
    fn is_negative(self) -> Self::Truth {
        self.below(self.constant(0.0))
    }

    #[inline(always)]
    fn is_positive(self) -> Self::Truth {
        self.constant(0.0).below(self)
    }

    #[inline(always)]
    fn is_zero(self) -> Self::Truth {
        self.equals(self.constant(0.0))
    }

    #[inline(always)]
    fn is_number(self) -> Self::Truth {
        self.equals(self)
    }

    /// `self` where the condition holds, and 0 elsewhere.
    #[inline(always)]
    fn only_if(self, condition: Self::Truth) -> Self {
        Self::choose(condition, self, self.constant(0.0))
    }

    /// The greater of the two, or `self` if either is NaN.
    #[inline(always)]
    fn at_least(self, other: Self) -> Self {
        Self::choose(self.below(other), other, self)
    }

    /// The lesser of the two, or `self` if either is NaN.
    #[inline(always)]
    fn at_most(self, other: Self) -> Self {
        Self::choose(other.below(self), other, self)
    }
}

impl Lanes for f64 {
    type Truth = bool;

    #[inline(always)]
    fn constant(self, value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn magnitude(self) -> Self {
        self.abs()
    }

    #[inline(always)]
    fn below(self, other: Self) -> bool {
        self < other
    }

    #[inline(always)]
    fn equals(self, other: Self) -> bool {
        self == other
    }

    #[inline(always)]
    fn choose(condition: bool, if_true: Self, if_false: Self) -> Self {
        if condition { if_true } else { if_false }
    }
}

impl<S: Simd> Lanes for Wide<S> {
    type Truth = mask64x8<S>;

    #[inline(always)]
    fn constant(self, value: f64) -> Self {
        Self::splat(self.simd, value)
    }

    #[inline(always)]
    fn magnitude(self) -> Self {
        self.abs()
    }

    #[inline(always)]
    fn below(self, other: Self) -> Self::Truth {
        self.simd_lt(other)
    }

    #[inline(always)]
    fn equals(self, other: Self) -> Self::Truth {
        self.simd_eq(other)
    }

    #[inline(always)]
    fn choose(condition: Self::Truth, if_true: Self, if_false: Self) -> Self {
        condition.select(if_true, if_false)
    }
}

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

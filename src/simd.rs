//! Vector lanes, and the choice of instructions at run time.
//!
//! A kernel is written once over [`Lanes`], and runs on one number or on eight. The eight are
//! one AVX-512 register, two of AVX2, four of SSE2 or NEON, or plain scalars. No path fuses a
//! multiply with an add or depends on the register width, so all give the same bits.

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use fearless_simd::prelude::*;
use fearless_simd::{Level, f64x8, mask64x8};

/// The lanes of a [`Wide`].
pub(crate) const LANES: usize = 8;

/// Eight doubles.
pub(crate) type Wide<S> = f64x8<S>;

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

/// Work that is compiled once for each path. Mark `run` and all that it calls `#[inline(always)]`.
pub(crate) trait Kernel {
    type Output;

    fn run<S: Simd>(self, simd: S) -> Self::Output;
}

impl VectorPath {
    /// The path that runs on this machine when `self` is asked for.
    ///
    /// ```
    /// use minspline::VectorPath;
    ///
    /// assert_eq!(VectorPath::Scalar.resolve(), VectorPath::Scalar);
    /// assert_ne!(VectorPath::Best.resolve(), VectorPath::Scalar);
    /// ```
    #[inline]
    pub fn resolve(self) -> Self {
        #[cfg(target_arch = "x86_64")]
        match (self, Level::new()) {
            (Self::Best | Self::Avx512, Level::Avx512(_)) => return Self::Avx512,
            (Self::Scalar | Self::Baseline, _) => {}
            (_, level) if level.as_avx2().is_some() => return Self::Avx2,
            _ => {}
        }
        if self == Self::Scalar { self } else { Self::Baseline }
    }

    #[inline]
    pub(crate) fn run<K: Kernel>(self, kernel: K) -> K::Output {
        let (path, level) = (self.resolve(), Level::new());
        #[cfg(target_arch = "x86_64")]
        match (path, level.as_avx512(), level.as_avx2(), level.as_sse2()) {
            (Self::Avx512, Some(simd), ..) => return run_on(simd, kernel),
            (Self::Avx2, _, Some(simd), _) => return run_on(simd, kernel),
            (Self::Baseline, .., Some(simd)) => return run_on(simd, kernel),
            _ => {}
        }
        #[cfg(target_arch = "aarch64")]
        if let (Self::Baseline, Some(simd)) = (path, level.as_neon()) {
            return run_on(simd, kernel);
        }
        run_on(fearless_simd::Fallback::new(), kernel)
    }
}

/// Runs a kernel in a function of its own, with the instructions of `simd` enabled.
#[inline(never)]
pub(crate) fn run_on<S: Simd, K: Kernel>(simd: S, kernel: K) -> K::Output {
    simd.vectorize(
        #[inline(always)]
        || kernel.run(simd),
    )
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

/// The eight values from `start` on.
#[inline(always)]
pub(crate) fn load<S: Simd>(simd: S, values: &[f64], start: usize) -> Wide<S> {
    Wide::from_slice(simd, &values[start..start + LANES])
}

/// Overwrites the eight values from `start` on.
#[inline(always)]
pub(crate) fn store<S: Simd>(values: &mut [f64], start: usize, lanes: Wide<S>) {
    lanes.store_slice(&mut values[start..start + LANES]);
}

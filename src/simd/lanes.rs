//! The arithmetic that a kernel may use on one number and on eight.

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use fearless_simd::mask64x8;
use fearless_simd::prelude::*;

use super::Wide;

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

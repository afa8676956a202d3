//! The second derivative on one interval (Irvine, chapters 3 and 4).
//!
//! It is the line between the coefficients at the two ends, clipped to zero where it has the wrong
//! sign. Its moments, the integrals against the two hat functions, are the angles that the
//! curve makes with its chord: the slope is chord - moment at the left end, and chord + moment at
//! the right.

use crate::simd::Lanes;

const THIRD: f64 = 1.0 / 3.0;

/// One interval, or eight.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Interval<L> {
    /// 0 if the interval is straight.
    pub width: L,
    /// 1 for convex, -1 for concave, 0 for free.
    pub sign: L,
    /// The coefficients at the left and the right end.
    pub ends: [L; 2],
}

/// The derivatives of the two moments with respect to the two coefficients.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Jacobian<L> {
    pub diagonal: [L; 2],
    pub coupling: L,
}

impl<L: Lanes> Interval<L> {
    /// The coefficients, positive where their sign is the allowed one.
    #[inline(always)]
    pub fn signed_ends(&self) -> [L; 2] {
        [self.sign * self.ends[0], self.sign * self.ends[1]]
    }

    #[inline(always)]
    pub fn is_clipped(&self) -> L::Truth {
        let [left, right] = self.signed_ends();
        left.at_most(right).is_negative()
    }

    /// Whether the line is kept on one part and clipped on the other, so that a knot is added.
    #[inline(always)]
    pub fn is_split(&self) -> L::Truth {
        let [left, right] = self.signed_ends();
        self.is_clipped() & left.at_least(right).is_positive() & self.width.is_positive()
    }

    /// The fraction of the interval on which the line is kept. It lies at the end whose signed
    /// coefficient is the greater.
    #[inline(always)]
    pub fn bent_fraction(&self) -> L {
        let [left, right] = self.signed_ends();
        let kept = left.at_least(right).at_least(left.constant(0.0));
        L::choose(self.is_clipped(), kept / (kept - left.at_most(right)), left.constant(1.0))
    }

    /// The second derivative at the two ends.
    #[inline(always)]
    pub fn second_derivatives(&self) -> [L; 2] {
        let ([left, right], bends) = (self.signed_ends(), self.width.is_positive());
        [
            self.ends[0].only_if(bends & !left.is_negative()),
            self.ends[1].only_if(bends & !right.is_negative()),
        ]
    }

    /// The integrals of the products of the two hats over the bent part.
    #[inline(always)]
    pub fn jacobian(&self) -> Jacobian<L> {
        self.jacobian_with(self.bent_fraction())
    }

    #[inline(always)]
    fn jacobian_with(&self, r: L) -> Jacobian<L> {
        let (bent_width, one) = (self.width * r, r.constant(1.0));
        let third_of_square = r * r * THIRD;
        let (near, far) = (bent_width * (one - r + third_of_square), bent_width * third_of_square);
        let [left, right] = self.signed_ends();
        let bent_on_left = right.below(left);
        Jacobian {
            diagonal: [L::choose(bent_on_left, near, far), L::choose(bent_on_left, far, near)],
            coupling: bent_width * (r * 0.5 - third_of_square),
        }
    }

    /// The moments at the two ends.
    #[inline(always)]
    pub fn moments(&self) -> [L; 2] {
        self.jacobian().times(self.ends)
    }
}

impl<L: Lanes> Jacobian<L> {
    /// That of an interval on which nothing is clipped.
    #[inline(always)]
    pub fn unclipped(width: L) -> Self {
        Self { diagonal: [width * THIRD; 2], coupling: width * (0.5 * THIRD) }
    }

    /// The moments are homogeneous in the coefficients, so this product gives them exactly.
    #[inline(always)]
    pub fn times(&self, [left, right]: [L; 2]) -> [L; 2] {
        [
            self.diagonal[0] * left + self.coupling * right,
            self.coupling * left + self.diagonal[1] * right,
        ]
    }
}

/// What an interval adds to the equation at one of its ends.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Share<L> {
    pub moment: L,
    /// The derivative of the moment with respect to the coefficient at this end.
    pub diagonal: L,
}

impl<L: Lanes> Interval<L> {
    /// The shares of the two ends, and the coupling between them.
    #[inline(always)]
    pub(super) fn shares(&self) -> ([Share<L>; 2], L) {
        self.shares_with(self.bent_fraction())
    }

    #[inline(always)]
    pub(super) fn shares_with(&self, bent_fraction: L) -> ([Share<L>; 2], L) {
        let jacobian = self.jacobian_with(bent_fraction);
        let moments = jacobian.times(self.ends);
        let left = Share { moment: moments[0], diagonal: jacobian.diagonal[0] };
        let right = Share { moment: moments[1], diagonal: jacobian.diagonal[1] };
        ([left, right], jacobian.coupling)
    }
}

/// The equation at a point: the two moments that meet there add up to its slope change.
#[derive(Clone, Copy, Debug)]
pub(super) struct Equation<L> {
    pub residual: L,
    /// Infinite where the coefficient is not to move.
    pub diagonal: L,
    /// The size of the terms in the moments, which sets their rounding. Each point is judged by its
    /// own, as a global one would hide small features.
    pub size: L,
}

impl<L: Lanes> Equation<L> {
    /// A relative residual that is as good as rounding allows, with a margin.
    pub const SOLVED: f64 = 64.0 * f64::EPSILON;

    /// Residuals this small have lost their digits to underflow.
    const UNDERFLOW: f64 = 1e-280;

    /// A slope change of NaN stands for no equation.
    #[inline(always)]
    pub fn new(slope_change: L, coefficient: L, before: Share<L>, after: Share<L>) -> Self {
        let (exists, diagonal) = (slope_change.is_number(), before.diagonal + after.diagonal);
        let own_term = diagonal * coefficient.magnitude() + Self::UNDERFLOW;
        let fixed = diagonal.constant(f64::INFINITY);
        Self {
            residual: (slope_change - (before.moment + after.moment)).only_if(exists),
            diagonal: L::choose(exists & diagonal.is_positive(), diagonal, fixed),
            size: before.moment.magnitude() + after.moment.magnitude() + own_term,
        }
    }

    #[inline(always)]
    pub fn relative_residual(&self) -> L {
        self.residual.magnitude() / self.size
    }
}

//! The bent part of a split interval, on the grid of doubles.

use super::interval::Interval;
use crate::simd::Lanes;

/// It has a meaning only in the lanes whose interval is split.
pub(super) struct Arc<L: Lanes> {
    pub is_on_left: L::Truth,
    /// Where it meets the straight part. Rounded towards the bent end, it may fall on either end.
    pub knot: L,
    pub width: L,
    pub exact_width: L,
    /// The coefficient at the bent end.
    pub peak: L,
    /// Whether the interval is split, and the knot lies strictly inside it.
    pub adds_knot: L::Truth,
}

impl<L: Lanes> Arc<L> {
    #[inline(always)]
    pub fn new(interval: &Interval<L>, [start, end]: [L; 2]) -> Self {
        /// Moving a number by this fraction of itself rounds to its neighbour.
        const NUDGE: f64 = f64::EPSILON / 2.0 * (1.0 + f64::EPSILON);
        let [left, right] = interval.signed_ends();
        let (is_on_left, one) = (right.below(left), start.constant(1.0));
        let (origin, outwards) =
            (L::choose(is_on_left, start, end), L::choose(is_on_left, one, -one));
        let exact_width = interval.bent_fraction() * interval.width;
        let nearest = origin + outwards * exact_width;
        let overshoots = exact_width.below((nearest - origin).magnitude());
        let knot = nearest - (nearest.magnitude() * (outwards * NUDGE)).only_if(overshoots);
        let knot = knot.at_least(start).at_most(end);
        Self {
            is_on_left,
            knot,
            width: (knot - origin).magnitude(),
            exact_width,
            peak: L::choose(is_on_left, interval.ends[0], interval.ends[1]),
            adds_knot: interval.is_split() & start.below(knot) & knot.below(end),
        }
    }

    /// The second derivative at the left and the right end of the arc. The triangle of the exact
    /// arc becomes the trapezoid on the rounded width that has the same moments and the same sign,
    /// so that rounding the knot costs no smoothness even where doubles are sparse.
    #[inline(always)]
    pub fn second_derivatives(&self) -> [L; 2] {
        let (one, two) = (self.width.constant(1.0), self.width.constant(2.0));
        let is_drawn = self.width.is_positive();
        let ratio = (self.exact_width / self.width).only_if(is_drawn).at_least(one).at_most(two);
        let height = (self.peak * ratio).only_if(is_drawn);
        let (near, far) = (height * (two - ratio), height * (ratio - one));
        [L::choose(self.is_on_left, near, far), L::choose(self.is_on_left, far, near)]
    }
}

//! POLY: the cubic pieces whose second derivative is the clipped broken line (Irvine, chapter 4).

use super::common::Common;
use super::real::{Real, largest, require_finite, require_increasing};
use crate::Result;
use crate::fit::shape::Interval;
use crate::spline::polynomial;

/// The value and the three derivatives at a knot.
type Row = [f64; 4];

/// Two points or more, with the coefficient `a` at each.
pub(crate) struct Pieces<'a, R, I> {
    a: &'a [R],
    t: &'a [R],
    f: &'a [R],
    common: Common<'a, R, I>,
}

impl<'a, R: Real, I: Copy + Into<i64>> Pieces<'a, R, I> {
    pub fn new(a: &'a [R], t: &'a [R], f: &'a [R], common: Common<'a, R, I>) -> Result<Self> {
        require_increasing("t", t)?;
        require_finite("f", f)?;
        require_finite("a", a)?;
        Ok(Self { a, t, f, common })
    }

    /// LI: the points, and one more for each split interval, even if it rounds onto a point.
    pub fn knot_count(&self) -> usize {
        self.t.len() + (0..self.t.len() - 1).filter(|&i| self.interval(i).is_split()).count()
    }

    /// Writes each knot and its row. The last row has the value alone.
    pub fn write(&self, tx: &mut [R], pp: &mut [[R; 4]]) -> Result<()> {
        let (last, mut count, mut fits) = (self.t.len() - 1, 0, true);
        let mut push = |knot: f64, row: Row| {
            fits &= row.iter().fold(true, |fits, &entry| fits & R::holds(entry));
            (tx[count], pp[count]) = (R::round_from(knot), row.map(R::round_from));
            count += 1;
        };
        (0..last).for_each(|i| self.integrate(i, &mut push));
        push(self.t[last].widen(), [self.f[last].widen(), 0.0, 0.0, 0.0]);
        if fits && !self.has_underflowed(tx, pp) { Ok(()) } else { Err(R::out_of_range()) }
    }

    #[inline(always)]
    fn interval(&self, i: usize) -> Interval<f64> {
        let [from, to] = pair(self.t, i);
        self.common.interval(i, to - from, pair(self.a, i))
    }

    /// The one or two pieces of interval `i`.
    #[inline(always)]
    fn integrate(&self, i: usize, push: &mut impl FnMut(f64, Row)) {
        let (interval, [from, to], values) = (self.interval(i), pair(self.t, i), pair(self.f, i));
        let chord = (values[1] - values[0]) / (to - from);
        let ([left, right], moments) = (interval.second_derivatives(), interval.moments());
        let slopes = [chord - moments[0], chord + moments[1]];
        if !interval.is_split() {
            return push(from, [values[0], slopes[0], left, (right - left) / (to - from)]);
        }
        let third = (interval.ends[1] - interval.ends[0]) / interval.width;
        let bent_width = interval.bent_fraction() * interval.width;
        let rounded = |knot: f64| R::round_from(knot.max(from).min(to)).widen();
        if right == 0.0 {
            let knot = rounded(from + bent_width);
            push(from, [values[0], slopes[0], left, third]);
            push(knot, [values[1] - slopes[1] * (to - knot), slopes[1], 0.0, 0.0]);
        } else {
            let knot = rounded(to - bent_width);
            push(from, [values[0], slopes[0], 0.0, 0.0]);
            push(knot, [values[0] + slopes[0] * (knot - from), slopes[0], 0.0, third]);
        }
    }

    /// A derivative that underflows matters only on a very wide piece, and shows as a gap at its end.
    fn has_underflowed(&self, tx: &[R], pp: &[[R; 4]]) -> bool {
        let span = tx[tx.len() - 1].widen() - tx[0].widen();
        let at_risk = R::LEAST_NORMAL * span * span * span;
        if span <= 1.0 || self.f.iter().any(|value| value.widen().abs() > at_risk) {
            return false;
        }
        let allowed = R::EPSILON.sqrt() * largest(self.f).max(R::LEAST_NORMAL);
        (0..tx.len() - 1).any(|i| {
            let [from, to] = pair(tx, i);
            let gap = polynomial::value(&pp[i].map(R::widen), to - from) - pp[i + 1][0].widen();
            gap.is_nan() || gap.abs() > allowed
        })
    }
}

#[inline(always)]
fn pair<R: Real>(values: &[R], i: usize) -> [f64; 2] {
    [values[i].widen(), values[i + 1].widen()]
}

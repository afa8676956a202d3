//! What the 1985 routines read from blank COMMON.

use super::real::{Real, every, require_finite};
use crate::Result;
use crate::error::LegacyError;
use crate::fit::shape::Interval;

/// `d` has the slope change at each inner point, and `id` the bend of each interval.
#[derive(Clone, Copy)]
pub(crate) struct Common<'a, R, I> {
    d: &'a [R],
    id: &'a [I],
}

impl<'a, R: Real, I: Copy + Into<i64>> Common<'a, R, I> {
    /// `id` is one longer than `d`. The bend of a straight interval is never looked at.
    pub fn new(d: &'a [R], id: &'a [I]) -> Result<Self> {
        require_finite("d", d)?;
        let (common, is_known) = (Self { d, id }, |bend: &I| (-1..=1).contains(&(*bend).into()));
        if !every(id.iter(), is_known)
            && let Some(index) = (0..id.len()).find(|&i| !is_known(&id[i]) && common.bends(i))
        {
            return Err(LegacyError::UnknownId { index, value: id[index].into() }.into());
        }
        Ok(common)
    }

    pub(super) fn slope_changes(&self) -> &'a [R] {
        self.d
    }

    /// Whether there is an inner point, and no interval has a bend chosen.
    pub fn is_all_free(&self) -> bool {
        !self.d.is_empty() && self.id.iter().all(|&bend| bend.into() == 0)
    }

    /// Interval `i`, given its width and the coefficients at its ends.
    #[inline(always)]
    pub(super) fn interval(&self, i: usize, width: f64, ends: [f64; 2]) -> Interval<f64> {
        let width = if self.bends(i) { width } else { 0.0 };
        Interval { width, sign: self.id[i].into() as f64, ends }
    }

    /// An interval is straight if the slope change at either end is exactly 0.
    #[inline(always)]
    fn bends(&self, i: usize) -> bool {
        let turns = |k: usize| self.d.get(k).is_none_or(|change| change.widen() != 0.0);
        turns(i.wrapping_sub(1)) & turns(i)
    }
}

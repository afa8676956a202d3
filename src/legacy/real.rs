//! The caller's REAL, of four bytes or eight.

use crate::error::LegacyError;
use crate::memory::collect;
use crate::{Error, Result, samples};

pub(crate) trait Real: Copy + Default + PartialOrd {
    const EPSILON: f64;
    /// The least number that has all its digits.
    const LEAST_NORMAL: f64;
    const LARGEST: f64;

    fn widen(self) -> f64;
    fn round_from(value: f64) -> Self;

    /// Whether `value` is finite in this kind.
    #[inline(always)]
    fn holds(value: f64) -> bool {
        value.abs() <= Self::LARGEST
    }

    fn out_of_range() -> Error {
        LegacyError::OutOfRange { bytes: size_of::<Self>() }.into()
    }
}

macro_rules! real {
    ($kind:ty) => {
        impl Real for $kind {
            const EPSILON: f64 = <$kind>::EPSILON as f64;
            const LEAST_NORMAL: f64 = <$kind>::MIN_POSITIVE as f64;
            const LARGEST: f64 = <$kind>::MAX as f64;

            #[inline(always)]
            fn widen(self) -> f64 {
                self.into()
            }

            #[inline(always)]
            fn round_from(value: f64) -> Self {
                value as $kind
            }
        }
    };
}
real!(f32);
real!(f64);

/// Without an early exit, so that it compiles to vector code.
#[inline(always)]
pub(super) fn every<T>(items: impl Iterator<Item = T>, holds: impl Fn(T) -> bool) -> bool {
    items.fold(true, |so_far, item| so_far & holds(item))
}

/// Writes all of `values`, or none if one is out of range.
pub(super) fn hand_over<R: Real>(values: &[f64], target: &mut [R]) -> Result<()> {
    if !every(values.iter(), |&value| R::holds(value)) {
        return Err(R::out_of_range());
    }
    target.iter_mut().zip(values).for_each(|(to, &from)| *to = R::round_from(from));
    Ok(())
}

pub(super) fn require_finite<R: Real>(name: &'static str, values: &[R]) -> Result<()> {
    if every(values.iter(), |value| value.widen().is_finite()) {
        return Ok(());
    }
    samples::require_finite(name, &widened(values)?)
}

pub(super) fn require_increasing<R: Real>(name: &'static str, values: &[R]) -> Result<()> {
    require_finite(name, values)?;
    if every(values.windows(2), |pair| pair[0] < pair[1]) {
        return Ok(());
    }
    samples::require_increasing(name, &widened(values)?)
}

pub(super) fn largest<R: Real>(values: &[R]) -> f64 {
    values.iter().fold(0.0, |largest, value| value.widen().abs().max(largest))
}

#[cold]
fn widened<R: Real>(values: &[R]) -> Result<Vec<f64>> {
    collect(values.iter().map(|value| value.widen()))
}

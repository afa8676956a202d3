//! Failures peculiar to the bounded and monotone fits.

use super::Status;
use crate::fit::Side;
use crate::units::{Units, scale};

/// A failure peculiar to the bounded and monotone fits.
///
/// Where a place `at` is given, `index` is the last data point that does not lie beyond it.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message documents its variant and fields")]
pub enum BoundsError {
    #[error("y[{index}] = {value:?} lies beyond the {side} bound, which is {bound:?} there")]
    Outside { index: usize, value: f64, side: Side, bound: f64 },

    #[error("the lower bound rises above the upper bound at {at:?}, from t[{index}] on")]
    Cross { index: usize, at: f64 },

    #[error(
        "no smooth curve can pass {at:?}, at or after t[{index}]: it must meet a bound there, and no one slope keeps it inside on both sides"
    )]
    NoSmoothPassage { index: usize, at: f64 },

    #[error("y[{index}] lies on a bound, and the end slope {slope:?} leads out of the strip")]
    EndSlopeOutside { index: usize, slope: f64 },

    #[error(
        "the end slope {slope:?} at t[{index}] does not rise, fall or stay flat as the data do"
    )]
    EndSlopeNotMonotone { index: usize, slope: f64 },

    #[error("the {side} bound runs from {first:?} to {last:?}, and does not reach t[{index}]")]
    TooShort { side: Side, first: f64, last: f64, index: usize },

    #[error("the {side} bound is {value} at {at:?}, at or after t[{index}]")]
    NotFinite { side: Side, index: usize, at: f64, value: f64 },

    #[error(
        "the {side} bound is too rough near {at:?}, after t[{index}], to be followed to the tolerance"
    )]
    TooRough { side: Side, index: usize, at: f64 },
}

impl BoundsError {
    pub(super) fn summary(self) -> (Status, Option<usize>) {
        let (status, index) = match self {
            Self::Outside { index, .. } => (Status::OutsideBounds, index),
            Self::Cross { index, .. } => (Status::BoundsCross, index),
            Self::NoSmoothPassage { index, .. }
            | Self::EndSlopeOutside { index, .. }
            | Self::EndSlopeNotMonotone { index, .. } => (Status::NoSolution, index),
            Self::TooShort { index, .. } => (Status::OutsideDomain, index),
            Self::NotFinite { index, .. } => (Status::NotFinite, index),
            Self::TooRough { index, .. } => (Status::NotConverged, index),
        };
        (status, Some(index))
    }

    /// From a fit in working units, in the caller's.
    pub(crate) fn to_caller(mut self, units: Units) -> Self {
        match &mut self {
            Self::Outside { value, bound, .. } => {
                [*value, *bound] = [*value, *bound].map(|y| units.to_caller(0, y));
            }
            Self::Cross { at, .. } | Self::NoSmoothPassage { at, .. } => *at = scale(*at, units.t),
            Self::EndSlopeOutside { slope, .. } => *slope = units.to_caller(1, *slope),
            _ => {} // The rest are found before the units change.
        }
        self
    }
}

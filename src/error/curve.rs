//! Failures peculiar to planar curves.

use super::Status;

/// A failure peculiar to planar curves.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message documents its variant and fields")]
pub enum CurveError {
    #[error(
        "too few distinct points: x[{index}], y[{index}] repeats an earlier point, which leaves {distinct} of the {needed} needed"
    )]
    TooFewDistinct { index: usize, distinct: usize, needed: usize },

    #[error("the option corners[{index}] is not the index of one of the {points} points")]
    NoSuchPoint { index: usize, points: usize },

    #[error("the option {name} = ({x:?}, {y:?}) is no direction: it must be finite and not zero")]
    NoDirection { name: &'static str, x: f64, y: f64 },

    #[error(
        "the tangent given at x[{index}], y[{index}] is {degrees:.1} degrees from the chord there, and at most 100 can be drawn; it must point the way the curve runs"
    )]
    TangentTooSteep { index: usize, degrees: f64 },

    #[error(
        "the tangent given at x[{index}], y[{index}] cannot be met, as the points there are collinear and it is {degrees:.3e} degrees from their line"
    )]
    TangentOffLine { index: usize, degrees: f64 },

    #[error("{name}[{index}] = {value:?} lies outside the curve, which runs from 0 to {end:?}")]
    OffCurve { name: &'static str, index: usize, value: f64, end: f64 },
}

impl CurveError {
    pub(super) fn summary(self) -> (Status, Option<usize>) {
        match self {
            Self::TooFewDistinct { index, .. } => (Status::TooFewPoints, Some(index)),
            Self::NoSuchPoint { index, .. } => (Status::BadOption, Some(index)),
            Self::NoDirection { .. } => (Status::BadOption, None),
            Self::TangentTooSteep { index, .. } | Self::TangentOffLine { index, .. } => {
                (Status::NoSolution, Some(index))
            }
            Self::OffCurve { index, .. } => (Status::OutsideDomain, Some(index)),
        }
    }
}

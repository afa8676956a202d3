//! Failures peculiar to the Lp fits.

use super::Status;

/// A failure peculiar to the Lp fits.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message documents its variant and fields")]
pub enum LpError {
    #[error(
        "too few points for k = {k}: {given} given, at least {k} needed; or take k from 1 to {given}"
    )]
    TooFewForOrder { given: usize, k: usize },

    #[error(
        "the divided difference of order {k} on t[{index}] to t[{}] has the sign that the cone forbids", index + k
    )]
    DifferenceAgainstCone { index: usize, k: usize },

    #[error(
        "no curve through t[{first}] to t[{last}] has a derivative of order {k} that keeps one sign, although their divided differences do"
    )]
    EmptyCone { first: usize, last: usize, k: usize },

    #[error("no function in the cone has these moments; moments[{index}] weighs most in the proof")]
    MomentsOutOfReach { index: usize },

    #[error(
        "no convergence at moments[{index}]: the relative residual is {residual:e} after {iterations} iterations"
    )]
    MomentsNotMet { index: usize, residual: f64, iterations: usize },

    #[error(
        "the function with these moments overflows or underflows double precision; choose other units"
    )]
    MomentsUnrepresentable,

    #[error("the tolerance {tolerance:e} is below the rounding of the curve near {at:?}")]
    ToleranceTooFine { tolerance: f64, at: f64 },
}

impl LpError {
    pub(super) fn summary(self) -> (Status, Option<usize>) {
        match self {
            Self::TooFewForOrder { .. } => (Status::TooFewPoints, None),
            Self::DifferenceAgainstCone { index, .. }
            | Self::EmptyCone { first: index, .. }
            | Self::MomentsOutOfReach { index } => (Status::NoSolution, Some(index)),
            Self::MomentsNotMet { index, .. } => (Status::NotConverged, Some(index)),
            Self::MomentsUnrepresentable => (Status::Unrepresentable, None),
            Self::ToleranceTooFine { .. } => (Status::BadArgument, None),
        }
    }
}

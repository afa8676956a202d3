//! Failures peculiar to the 1985 routines.

use super::Status;

/// A failure peculiar to the 1985 routines.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message documents its variant and fields")]
pub enum LegacyError {
    #[error(
        "the data need COMMON D({needed}),ID({needed}), but this routine was compiled for {size}; declare it that large or larger, and compile minspline's legacy sources with -DMINSPLINE_COMMON_SIZE set to the same number"
    )]
    BeyondCommon { needed: usize, size: usize },

    #[error("id[{index}] = {value} is not 1 (convex), -1 (concave) or 0 (free)")]
    UnknownId { index: usize, value: i64 },

    #[error("{end} = {value:?} must be finite and lie {side} = {neighbour:?}")]
    EndOutOfOrder { end: &'static str, value: f64, side: &'static str, neighbour: f64 },

    #[error(
        "Newton step {step} has no solution, as nothing bends on either side of x[{index}]; start a[{index}] with the sign of d[{index}], and set d[{index}] to 0 if both its neighbours are 0"
    )]
    NothingBends { step: usize, index: usize },

    #[error("no convergence in {steps} Newton steps; the residual is {residual:e}")]
    OutOfSteps { steps: usize, residual: f64 },

    #[error("the results overflow or underflow {bytes}-byte reals; choose other units")]
    OutOfRange { bytes: usize },

    #[error("the pivot at diag[{index}] is 0, and rows are not exchanged")]
    ZeroPivot { index: usize },
}

impl LegacyError {
    pub(super) fn summary(self) -> (Status, Option<usize>) {
        match self {
            Self::BeyondCommon { .. } => (Status::BadLength, None),
            Self::UnknownId { index, .. } => (Status::BadArgument, Some(index)),
            Self::EndOutOfOrder { value, .. } if !value.is_finite() => (Status::NotFinite, None),
            Self::EndOutOfOrder { value, neighbour, .. } => {
                (if value == neighbour { Status::Repeated } else { Status::Unsorted }, None)
            }
            Self::NothingBends { index, .. } | Self::ZeroPivot { index } => {
                (Status::Singular, Some(index))
            }
            Self::OutOfSteps { .. } => (Status::NotConverged, None),
            Self::OutOfRange { .. } => (Status::Unrepresentable, None),
        }
    }
}

//! Failures peculiar to the rational, free-knot and quartic fits.

use super::Status;

/// A failure peculiar to the rational, free-knot and quartic fits.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message documents its variant and fields")]
pub enum CompanionError {
    #[error("y[{index}] = {value:?} is negative, so no curve through it is positive")]
    Negative { index: usize, value: f64 },

    #[error(
        "with the given r, no rational spline through the points from t[{index}] on meets the conditions; let the fit choose r"
    )]
    GivenTensionFails { index: usize },

    #[error(
        "the zero at y[{index}] leaves no positive rational spline for any r; the positive cubic fit takes such data"
    )]
    ZeroForbids { index: usize },

    #[error(
        "for no r does a positive rational spline through the points from t[{index}] on have the shape and end slopes asked for; use a cubic fit"
    )]
    ShapeForbids { index: usize },

    #[error(
        "no whole r serves all intervals from t[{index}] on; raise r only where needed, or use the positive cubic fit"
    )]
    NoCommonTension { index: usize },

    #[error(
        "the search for a common r gave up near t[{index}]; raise r only where needed, or use the positive cubic fit"
    )]
    CommonTensionNotFound { index: usize },

    #[error(
        "{given} points do not fit order {order}: n free knots take 2n + {order} points, such as {below} or {}", below + 2
    )]
    PointCount { given: usize, order: usize, below: usize },

    #[error("t[{index}] is given too often: order {order} takes a point at most {} times", order - 1)]
    TooManyDerivatives { index: usize, order: usize },

    #[error("the multiplicities add up to {given}, but the points call for {expected} knots")]
    MultiplicitySum { given: usize, expected: usize },

    #[error(
        "no spline with interlaced knots exists: from t[{first}] to t[{last}] the divided differences of order {order} have {changes} sign change(s), and the knots there allow {allowed}"
    )]
    TooManySignChanges { first: usize, last: usize, order: usize, changes: usize, allowed: usize },

    #[error(
        "no knots were found, though they may exist: the best spline misses y[{index}] by {miss:.1e} of the largest value"
    )]
    KnotsMiss { index: usize, miss: f64 },

    #[error("no knots were found that fit the data near t[{index}], though they may exist")]
    KnotsNotFound { index: usize },

    #[error("sites[{index}] = {value:?} is not strictly inside its cell, {left:?} to {right:?}")]
    SiteOutsideCell { index: usize, value: f64, left: f64, right: f64 },

    #[error("too few cells for this norm to single out a spline: {given} given, {needed} needed")]
    TooFewCells { given: usize, needed: usize },

    #[error(
        "on these cells the norm does not single out a spline to working precision; choose the integral of a lower derivative"
    )]
    NormTooWeak,

    #[error(
        "the cells near edges[{index}] differ so much in width that the spline swings too far to keep its data in double precision"
    )]
    MeshTooUneven { index: usize },
}

impl CompanionError {
    pub(super) fn summary(self) -> (Status, Option<usize>) {
        match self {
            Self::Negative { index, .. } => (Status::OutsideBounds, Some(index)),
            Self::GivenTensionFails { index }
            | Self::ZeroForbids { index }
            | Self::ShapeForbids { index }
            | Self::NoCommonTension { index }
            | Self::TooManySignChanges { first: index, .. } => (Status::NoSolution, Some(index)),
            Self::CommonTensionNotFound { index }
            | Self::KnotsNotFound { index }
            | Self::KnotsMiss { index, .. } => (Status::NotFound, Some(index)),
            Self::PointCount { given, below, .. } if given < below => (Status::TooFewPoints, None),
            Self::PointCount { .. } => (Status::BadLength, None),
            Self::TooManyDerivatives { index, .. } => (Status::Repeated, Some(index)),
            Self::MultiplicitySum { .. } => (Status::BadArgument, None),
            Self::SiteOutsideCell { index, .. } => (Status::BadArgument, Some(index)),
            Self::TooFewCells { .. } => (Status::TooFewPoints, None),
            Self::MeshTooUneven { index } => (Status::Unrepresentable, Some(index)),
            Self::NormTooWeak => (Status::Singular, None),
        }
    }
}

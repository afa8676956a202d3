//! Failures peculiar to the rational, free-knot and quartic fits.

use super::Status;

/// A failure peculiar to the rational, free-knot and quartic fits.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum CompanionError {}

impl CompanionError {
    pub(super) fn summary(self) -> (Status, Option<usize>) {
        match self {}
    }
}

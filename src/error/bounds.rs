//! Failures peculiar to the bounded and monotone fits.

use super::Status;

/// A failure peculiar to the bounded and monotone fits.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum BoundsError {}

impl BoundsError {
    pub(super) fn summary(self) -> (Status, Option<usize>) {
        match self {}
    }
}

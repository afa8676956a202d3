//! Failures peculiar to the 1985 routines.

use super::Status;

/// A failure peculiar to the 1985 routines.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum LegacyError {}

impl LegacyError {
    pub(super) fn summary(self) -> (Status, Option<usize>) {
        match self {}
    }
}

//! Failures peculiar to the Lp fits.

use super::Status;

/// A failure peculiar to the Lp fits.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum LpError {}

impl LpError {
    pub(super) fn summary(self) -> (Status, Option<usize>) {
        match self {}
    }
}

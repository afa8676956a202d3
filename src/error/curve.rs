//! Failures peculiar to planar curves.

use super::Status;

/// A failure peculiar to planar curves.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum CurveError {}

impl CurveError {
    pub(super) fn summary(self) -> (Status, Option<usize>) {
        match self {}
    }
}

//! Linear solves that take time in proportion to their size.

pub(crate) mod banded;
pub(crate) mod basis;
pub(crate) mod least_squares;
pub(crate) mod reduction;
pub(crate) mod taylor;
pub(crate) mod tridiagonal;

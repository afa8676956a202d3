//! Positive rational quadratic splines.

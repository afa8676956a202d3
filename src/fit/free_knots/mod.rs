//! Interpolation with free knots.

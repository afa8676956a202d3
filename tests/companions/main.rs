//! The rational, free-knot and quartic fits.

#[path = "../support/mod.rs"]
mod support;

mod common;
mod extremes;
mod free_knots;
mod free_knots_refusals;
mod quartic;
mod quartic_oracle;
mod rational;
mod rational_calculus;
mod rational_search;

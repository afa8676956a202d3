//! The strip, positive and monotone fits.

mod certificates;
mod contacts;
mod data;
mod extremes;
mod functions;
mod monotone;
mod random;
mod refusals;
#[path = "../support/mod.rs"]
mod support;

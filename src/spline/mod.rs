//! The result of every fit.

mod approximate;
mod builder;
mod calculus;
mod evaluate;
pub mod export;
mod layout;
mod locate;
mod piece;
pub(crate) mod polynomial;
pub(crate) mod power;
pub(crate) mod rational;
mod vector;

pub(crate) use builder::{Builder, require_order};
pub use calculus::{Extremum, ExtremumKind, Solution};
pub(crate) use evaluate::END_SLACK;
pub use evaluate::{Evaluator, Outside};
pub use layout::{Spline, SplineRef};
pub use locate::Cursor;
#[cfg(target_arch = "x86_64")]
pub(crate) use locate::ROUNDER;
pub(crate) use piece::{Form, Piece};

/// The highest order of a spline.
pub const MAX_ORDER: usize = 32;

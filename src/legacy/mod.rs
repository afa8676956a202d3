//! The arithmetic of ZERO, COMPUT, POLY, TRID and DATAFL (Irvine, appendices A and B).
//!
//! Arguments keep their 1985 names. Arrays stay in the caller's kind of REAL, and are converted
//! here, where no trap is on; all arithmetic is in doubles.

mod common;
mod datafl;
mod equations;
mod poly;
mod real;
mod trid;
mod zero;

pub(crate) use common::Common;
pub(crate) use datafl::Plot;
pub(crate) use equations::{Knots, comput};
pub(crate) use poly::Pieces;
pub(crate) use real::Real;
pub(crate) use trid::trid;
pub(crate) use zero::{Stop, zero};

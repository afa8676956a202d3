//! The smoothest interpolants within bounds on the curve or on its slope.
//!
//! All take the slopes at the data points as the unknowns, and differ in the problem that each
//! interval then poses.

mod canvas;
mod chain;
mod combined;
mod cubic;
mod monotone;
mod strip;
mod working;

pub(crate) use combined::monotone_shape;
pub use monotone::monotone;
pub use strip::{Bound, Contact, ContactKind, Side, positive, strip, strip_with_contacts};

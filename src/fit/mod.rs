//! The methods. Each returns a [`Fit`](crate::Fit).

pub mod bounds;
pub mod free_knots;
pub mod lp;
pub mod quartic;
pub mod rational;
pub(crate) mod shape;

pub use bounds::{
    Bound, Contact, ContactKind, Side, monotone, positive, strip, strip_with_contacts,
};
pub use free_knots::free_knots;
pub use lp::{lp, lp_cone, moments};
pub use quartic::{quartic, quartic_means};
pub use rational::rational;
pub use shape::{Workspace, natural, shape};

//! The 1985 routines: re-entrant twins for C, and what the Fortran entry points call.

mod arguments;

pub mod twins;

pub mod caller;
pub mod f77;

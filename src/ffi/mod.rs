//! The C interface, from which `include/minspline.h` and the Fortran bindings are generated.
//!
//! Every entry point runs inside `guard`, takes its pointers through `pointers`, and receives
//! choices as integers, never as Rust enums.
//!
//! # Safety
//! For all of them: a pointer is null, or points to as many elements as the documentation says; a
//! handle is null, or came from this library and has not been freed.

#![expect(non_camel_case_types, reason = "these are the names that C sees")]

mod guard;
mod pointers;
#[cfg(target_arch = "x86_64")]
mod quiet;
mod silence;

pub mod options;
pub mod report;

pub mod fit;

pub mod bounds;
pub mod free_knots;
pub mod lp;
pub mod quartic;
pub mod rational;

pub mod check;
pub mod evaluate;
pub mod spline;

pub mod batch;
pub mod curve;
pub mod curve_queries;
pub mod export;
pub mod legacy;
pub mod strided;
pub mod workspace;

pub mod block;

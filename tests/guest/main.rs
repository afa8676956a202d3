//! The natural and the shape fit on any data, the check, and the library inside a Rust program.

#[path = "../support/mod.rs"]
mod support;

mod case;
mod certificate;
mod check;
mod every_method;
mod families;
mod hard_numbers;
mod intervals;
mod invariance;
mod mended;
mod panic_hook;
mod properties;

//! The smoothest curve through data, without invented wiggles, overshoot or negative values.
//!
//! Each function of [`fit`] takes points and [`Options`], and returns the same immutable
//! [`Spline`] with a [`Report`].
//!
//! ```
//! use minspline::{Options, fit};
//!
//! let t = [0.0, 1.0, 2.0, 3.0, 4.0];
//! let y = [9.0, 1.0, 0.5, 0.4, 0.4];
//! let natural = fit::natural(&t, &y, &Options::new())?.spline;
//! let shape = fit::shape(&t, &y, &Options::new())?.spline;
//!
//! // The data are convex. Only the shape-preserving spline is, too.
//! assert!(natural.derivative(2, 2.0)? < 0.0);
//! assert!(shape.derivative(2, 2.0)? >= 0.0);
//! # Ok::<(), minspline::Error>(())
//! ```

#![deny(unsafe_code)]

pub mod batch;
pub mod check;
pub mod curve;
pub mod error;
#[doc(hidden)]
#[expect(unsafe_code, reason = "C hands over raw pointers")]
pub mod ffi;
pub mod fit;
mod legacy;
mod linalg;
mod memory;
mod options;
mod report;
mod root;
mod samples;
mod simd;
mod spline;
#[allow(unsafe_code, reason = "threads and pages come from the C library")]
mod system;
mod units;

pub use error::{Error, Result, Status};
pub use ndarray;
pub use options::{Bend, Ends, Iteration, Options};
pub use report::{Fit, Report};
pub use simd::VectorPath;
pub use spline::{
    Cursor, Evaluator, Extremum, ExtremumKind, MAX_ORDER, Outside, Solution, Spline, SplineRef,
    export,
};

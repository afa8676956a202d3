//! What a fit returns.

use crate::Spline;

/// A spline, and how it came about.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fit {
    /// The curve.
    pub spline: Spline,
    /// What the method reached.
    pub report: Report,
}

impl Fit {
    /// Room for a fit to be written into. It holds no spline yet.
    pub(crate) fn unallocated() -> Self {
        Self { spline: Spline::unallocated(), report: Report::default() }
    }
}

/// What a method reached.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Report {
    /// Passes of the iteration; 0 for a direct method.
    pub iterations: usize,
    /// The largest relative residual left in the method's equations.
    pub residual: f64,
    /// The norm that was minimised: for a cubic fit, the square root of ∫f″².
    pub norm: f64,
    /// A lower bound on the norm of every admissible curve, where the method gives one.
    pub dual_bound: Option<f64>,
    /// How many derivatives are continuous: 2, 1 if f″ jumps, 0 if there is a corner.
    pub smoothness: usize,
    /// The data points at which the data force a corner, in increasing order.
    pub corners: Vec<usize>,
    /// The Euclidean norm of the residual after each pass of a chosen
    /// [`Iteration`](crate::Iteration).
    pub history: Vec<f64>,
}

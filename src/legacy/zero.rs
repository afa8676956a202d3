//! ZERO: plain Newton steps from the caller's start (Irvine, chapters 3 and 4).

use super::common::Common;
use super::equations::{Equations, Knots};
use super::real::{Real, every, hand_over};
use crate::error::LegacyError;
use crate::{Error, Result};

/// Where the iteration stopped.
#[derive(Clone, Copy)]
pub(crate) struct Stop {
    pub steps: usize,
    pub has_converged: bool,
    pub residual: f64,
}

impl Stop {
    /// The IFLAG of a call that failed, and changed nothing else.
    pub const REFUSED: i32 = 3;

    pub fn iflag(&self) -> i32 {
        if self.has_converged { 1 } else { 2 }
    }

    /// The counter of a DO loop, which is one past its limit if it ran out.
    pub fn itmax(&self) -> usize {
        self.steps + usize::from(!self.has_converged)
    }
}

/// Overwrites `a` with the last iterate. It has converged once a step after the first changes
/// Σ|a| by no more than the fraction `eps`. `observe` gets the residual at the start, as step 0, and
/// after each step.
pub(crate) fn zero<R: Real, I: Copy + Into<i64>>(
    a: &mut [R],
    knots: Knots<R>,
    common: Common<R, I>,
    (itmax, eps): (usize, f64),
    observe: &mut dyn FnMut(usize, f64) -> Result<()>,
) -> Result<Stop> {
    if eps.is_nan() {
        return Err(Error::BadArgument { name: "eps", value: eps, allowed: "a number" });
    }
    let mut memory = Vec::new();
    let mut equations = Equations::new(a, knots, common, &mut memory)?;
    let (mut steps, mut has_converged, mut last_sum) = (0, false, f64::NAN);
    loop {
        let state = equations.linearise();
        observe(steps, state.residual)?;
        if has_converged || steps == itmax {
            hand_over(equations.coefficients(), a)?;
            return Ok(Stop { steps, has_converged, residual: state.residual });
        }
        steps += 1;
        if let Some(index) = state.empty_row {
            return Err(LegacyError::NothingBends { step: steps, index }.into());
        }
        let sum = equations.step();
        let is_straight = || every(common.slope_changes().iter(), |change| change.widen() == 0.0);
        if !sum.is_finite() || sum < R::LEAST_NORMAL && !is_straight() {
            return Err(R::out_of_range());
        }
        (has_converged, last_sum) = ((sum - last_sum).abs() <= eps * last_sum, sum);
    }
}

//! The choices peculiar to the rational fit.

use crate::samples::{require_finite, require_length};
use crate::{Error, Result};

/// How the parameter r of each interval is chosen. At 0 the piece is a parabola, and as r grows
/// it tends to the chord.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Tension<'a> {
    /// The least whole number that serves all intervals, as in section 7 of the paper.
    #[default]
    LeastCommon,
    /// Zero, except in intervals that need more. There it is the least whole number that will do,
    /// or a fraction where none will.
    WhereNeeded,
    /// This value in every interval.
    Common(f64),
    /// One value for each interval.
    PerInterval(&'a [f64]),
}

/// What the slope at the first point is chosen to make least.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[repr(C)]
pub enum Curvature {
    /// The integral of the weighted square of the second derivative, (6.1).
    #[default]
    Mean = 0,
    /// The largest weighted second derivative, (6.4).
    Largest = 1,
}

/// The choices of [`with_settings`](super::with_settings).
#[derive(Clone, Copy, Debug)]
pub struct Settings<'a> {
    pub(super) tension: Tension<'a>,
    pub(super) curvature: Curvature,
    pub(super) slope_scale: f64,
    pub(super) convex: bool,
    pub(super) symmetric: bool,
}

impl Default for Settings<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a> Settings<'a> {
    /// The paper's choices: the least common r, and the least mean curvature.
    pub fn new() -> Self {
        let (tension, curvature) = Default::default();
        Self { tension, curvature, slope_scale: 1.0, convex: false, symmetric: false }
    }

    /// Chooses r.
    #[must_use]
    pub fn tension(self, tension: Tension<'a>) -> Self {
        Self { tension, ..self }
    }

    /// Chooses what is made least.
    #[must_use]
    pub fn curvature(self, curvature: Curvature) -> Self {
        Self { curvature, ..self }
    }

    /// Sets the slope that counts as 45° in the weights 1 / (1 + slope²)³, which depend on the
    /// units. It starts at 1. Infinity makes all weights 1, and the curve independent of units.
    #[must_use]
    pub fn slope_scale(self, slope_scale: f64) -> Self {
        Self { slope_scale, ..self }
    }

    /// Makes the curve convex too, (3.5).
    #[must_use]
    pub fn convex(self, convex: bool) -> Self {
        Self { convex, ..self }
    }

    /// Takes the points as the right half of data that are symmetric about the first, as in
    /// section 5. The spline covers both halves.
    #[must_use]
    pub fn symmetric(self, symmetric: bool) -> Self {
        Self { symmetric, ..self }
    }

    pub(super) fn validate(&self, intervals: usize) -> Result<()> {
        let (name, allowed) = ("r", "finite and not negative");
        match self.tension {
            Tension::Common(value) if !(0.0..=f64::MAX).contains(&value) => {
                return Err(Error::BadArgument { name, value, allowed });
            }
            Tension::PerInterval(r) => {
                require_length(name, r.len(), intervals)?;
                require_finite(name, r)?;
                if let Some(index) = r.iter().position(|&r| r < 0.0) {
                    return Err(Error::BadElement { name, index, value: r[index], allowed });
                }
            }
            _ => {}
        }
        if self.slope_scale > 0.0 {
            return Ok(());
        }
        Err(Error::BadOption { name: "slope_scale", value: self.slope_scale, allowed: "positive" })
    }
}

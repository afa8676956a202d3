//! The sign allowed to the k-th derivative on each interval.

use super::problem::{Problem, allows};
use crate::error::LpError;
use crate::fit::shape::ChainMemory;
use crate::memory::{Grow, collect};
use crate::options::Tolerance;
use crate::samples::Samples;
use crate::{Bend, Options, Result};

/// A constraint on the derivative whose norm is minimised.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[repr(C)]
pub enum Cone {
    /// None.
    #[default]
    Free = 0,
    /// It is nowhere negative.
    NonNegative = 1,
    /// It is nowhere positive.
    NonPositive = -1,
    /// The second derivative has the signs that the shape fit gives it.
    Shape = 2,
}

impl Problem<'_> {
    /// Sets the bends, and drops the equations under which g must vanish. Returns the corners.
    pub fn restrict(&mut self, cone: Cone, options: &Options) -> Result<Vec<usize>> {
        let corners = match cone {
            Cone::Free => return Ok(Vec::new()),
            Cone::NonNegative => self.keep_sign(Bend::Convex, &options.tolerance)?,
            Cone::NonPositive => self.keep_sign(Bend::Concave, &options.tolerance)?,
            Cone::Shape => self.keep_shape(options)?,
        };
        for i in 0..self.size() {
            if !self.is_open(i) {
                self.moments[i] = 0.0;
            }
        }
        Ok(corners)
    }

    fn keep_shape(&mut self, options: &Options) -> Result<Vec<usize>> {
        let mut memory = ChainMemory::default();
        let mut chain = memory.chain(self.samples.len(), false)?;
        chain.take_differences(self.samples, options, true);
        chain.classify(options)?;
        for (i, bend) in self.bends.iter_mut().enumerate() {
            *bend = match chain.signs[i] {
                _ if chain.widths[i] == 0.0 => Bend::Straight,
                1.0 => Bend::Convex,
                -1.0 => Bend::Concave,
                _ => Bend::Free,
            };
        }
        Ok(std::mem::take(chain.corners))
    }

    /// A moment of zero leaves a g of one sign no choice but to vanish under that B-spline.
    fn keep_sign(&mut self, bend: Bend, tolerance: &Tolerance) -> Result<Vec<usize>> {
        let (k, noise) = (self.k, noise_in_moments(self.samples, self.k, tolerance)?);
        let is_zero = |i: usize| self.moments[i].abs() <= noise[i];
        self.bends.fill(bend);
        for (index, &moment) in self.moments.iter().enumerate() {
            if is_zero(index) {
                self.bends[index..index + k].fill(Bend::Straight);
            } else if !allows(bend, moment) {
                return Err(LpError::DifferenceAgainstCone { index, k }.into());
            }
        }
        let mut corners = Vec::new();
        for i in (0..self.size()).filter(|&i| !is_zero(i) && !self.is_open(i)) {
            if k > 2 {
                let (first, last) =
                    (i.saturating_sub(k - 1), (i + 2 * k - 1).min(self.bends.len()));
                return Err(LpError::EmptyCone { first, last, k }.into());
            }
            corners.try_push(i + 1)?;
        }
        Ok(corners)
    }
}

/// How far the rounding and the tolerance of the points could move each moment.
pub(super) fn noise_in_moments(
    samples: Samples,
    k: usize,
    tolerance: &Tolerance,
) -> Result<Vec<f64>> {
    let Samples { t, y } = samples;
    let of_rise =
        |i: usize| tolerance.noise_in_rise([t[i], t[i + 1]], [y[i], y[i + 1]], samples.slope(i));
    let mut noise = collect((0..t.len() - 1).map(of_rise))?;
    for j in 1..k {
        let of_mean = |noise: &[f64], i: usize| j as f64 * noise[i] / (t[i + j] - t[i]);
        for i in 0..noise.len() - 1 {
            noise[i] = of_mean(&noise, i) + of_mean(&noise, i + 1);
        }
        noise.pop();
    }
    Ok(noise)
}

//! The sign allowed to the k-th derivative on each interval.

use super::problem::{Problem, allows};
use super::wide::Wide;
use crate::error::LpError;
use crate::fit::shape::ChainMemory;
use crate::memory::{Grow, collect};
use crate::options::Tolerance;
use crate::samples::Samples;
use crate::units::largest;
use crate::{Bend, Error, Options, Result};

/// A moment this much smaller than its neighbour would need a spike of g too narrow to compute.
const NEGLIGIBLE: f64 = 1e-60;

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

    /// The multipliers for k = 2 and p = 2. They are left alone if the cubic solver finds none.
    pub fn solve_as_cubic(&self, multipliers: &mut [Wide]) -> Result<()> {
        let mut memory = ChainMemory::default();
        let mut chain = memory.chain(self.samples.len(), false)?;
        for (i, &bend) in self.bends.iter().enumerate().filter(|(_, bend)| **bend != Bend::Straight)
        {
            chain.widths[i] = self.samples.width(i);
            chain.signs[i] = if bend == Bend::Free { 0.0 } else { f64::from(bend as i32) };
        }
        for i in (0..self.size()).filter(|&i| self.is_open(i)) {
            chain.slope_changes[i + 1] = self.moments[i];
        }
        match chain.solve(&Options::new()) {
            Ok(_) if chain.coefficients[..self.samples.len()].iter().all(|x| x.is_finite()) => {
                for (alpha, &solved) in multipliers.iter_mut().zip(&chain.coefficients[1..]) {
                    *alpha = Wide::new(solved, 0.0);
                }
            }
            Err(error @ Error::OutOfMemory { .. }) => return Err(error),
            _ => {}
        }
        Ok(())
    }

    /// A moment of zero leaves a g of one sign no choice but to vanish under that B-spline.
    fn keep_sign(&mut self, bend: Bend, tolerance: &Tolerance) -> Result<Vec<usize>> {
        let (k, noise) = (self.k, noise_in_moments(self.samples, self.k, tolerance)?);
        let is_zero = |i: usize| {
            let near = &self.moments[i.saturating_sub(1)..(i + 2).min(self.moments.len())];
            self.moments[i].abs() <= noise[i]
                || k > 1 && self.moments[i].abs() < NEGLIGIBLE * largest(near)
        };
        let is_against = |i: usize| !is_zero(i) && !allows(bend, self.moments[i]);
        if let Some(index) = (0..self.size()).find(|&i| is_against(i)) {
            return Err(LpError::DifferenceAgainstCone { index, k }.into());
        }
        if k == 1 {
            // The broken line is the answer, and flattening a chord would tear it.
            return Ok(Vec::new());
        }
        self.bends.fill(bend);
        for i in (0..self.moments.len()).filter(|&i| is_zero(i)) {
            self.bends[i..i + k].fill(Bend::Straight);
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
fn noise_in_moments(samples: Samples, k: usize, tolerance: &Tolerance) -> Result<Vec<f64>> {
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

//! The moment problem on a grid, by Newton's method on its dual with a logarithmic barrier.
//!
//! On a grid, g = sign(s)·|s|ʳ is too steep or too flat at s = 0 for Newton's method. With the
//! barrier μ·log g it is a smooth function of s, and μ is lowered until it no longer shows. A g of
//! either sign is the difference of two positive ones. A g of one sign may dip to −μ/p, so that moments
//! which force it to vanish somewhere still leave the barrier room.

use super::orthogonal::Factors;
use crate::fit::lp::bernstein::dot;
use crate::fit::lp::certificate::{conjugate, weighted_norm};
use crate::memory::filled;
use crate::units::largest;
use crate::{Result, root};

/// The barrier falls by this factor in each stage, from 1 to this fraction of ∫|g|ᵖ.
const STAGE_RATIO: f64 = 0.01;
const LAST_BARRIER: f64 = 1e-19;

const MAX_STEPS: usize = 150;

/// How a search ended.
#[derive(PartialEq)]
pub(super) enum Outcome {
    Met,
    Stalled,
    /// The multipliers prove that no g ≥ 0 has the moments.
    OutOfReach,
}

/// The problem with weights that sum to 1 and orthonormal functions.
pub(super) struct Barrier<'a> {
    /// Its rows are the functions times the roots of the weights.
    basis: &'a Factors,
    roots: &'a [f64],
    p: f64,
    is_signed: bool,
    barrier: f64,
    moments: Vec<f64>,
    /// The true g is this many times `values`, whose p-th power must not overflow.
    pub gain: f64,
    pub multipliers: Vec<f64>,
    /// s at each point. Updating it, in place of summing it anew, keeps the digits of small values.
    dual: Vec<f64>,
    /// The largest that the multipliers have been since s was last summed anew.
    highest: f64,
    pub values: Vec<f64>,
    /// dg/ds at each point.
    slopes: Vec<f64>,
    step: Vec<f64>,
    dual_step: Vec<f64>,
    jacobian: Factors,
    pub iterations: usize,
}

impl<'a> Barrier<'a> {
    pub fn new(
        basis: &'a Factors,
        roots: &'a [f64],
        moments: Vec<f64>,
        p: f64,
        is_signed: bool,
    ) -> Result<Self> {
        let (count, points) = (moments.len(), roots.len());
        let mut search = Self {
            basis,
            roots,
            p,
            is_signed,
            barrier: 1.0,
            gain: 1.0,
            highest: 0.0,
            multipliers: filled(count, 0.0)?,
            dual: filled(points, 0.0)?,
            values: filled(points, 0.0)?,
            slopes: filled(points, 0.0)?,
            step: filled(count, 0.0)?,
            dual_step: filled(points, 0.0)?,
            jacobian: Factors::new(count, points)?,
            iterations: 0,
            moments,
        };
        search.rescale(weighted_norm(search.moments.iter().map(|&moment| (1.0, moment)), 2.0));
        Ok(search)
    }

    pub fn search(&mut self) -> Outcome {
        loop {
            let outcome = self.converge(1e-4);
            if outcome != Outcome::Met {
                return outcome;
            }
            let energy = self.norm(&self.values, self.p).powf(self.p);
            if self.barrier <= (LAST_BARRIER * energy).max(1e-280) {
                return self.converge(1e-15);
            }
            self.barrier *= STAGE_RATIO;
        }
    }

    fn converge(&mut self, tolerance: f64) -> Outcome {
        let mut previous = f64::INFINITY;
        for _ in 0..MAX_STEPS {
            self.evaluate(0.0);
            let norm = self.norm(&self.values, self.p);
            if norm.powf(self.p) > 1e6 {
                self.rescale(norm);
                self.evaluate(0.0);
            }
            let residual = self.take_residuals() / self.norm(&self.values, 2.0);
            if residual <= tolerance || residual < 1e-11 && residual > 0.7 * previous {
                return Outcome::Met;
            }
            previous = residual;
            self.advance();
            if self.is_out_of_reach() {
                return Outcome::OutOfReach;
            }
        }
        self.evaluate(0.0);
        Outcome::Stalled
    }

    fn norm(&self, values: &[f64], p: f64) -> f64 {
        weighted_norm(self.roots.iter().zip(values).map(|(root, &value)| (root * root, value)), p)
    }

    /// Divides g by `factor`.
    fn rescale(&mut self, factor: f64) {
        let of_dual = factor.powf(self.p - 1.0).max(f64::MIN_POSITIVE);
        (self.gain, self.highest) = (self.gain * factor, self.highest / of_dual);
        self.moments.iter_mut().for_each(|moment| *moment /= factor);
        self.dual.iter_mut().chain(&mut self.multipliers).for_each(|value| *value /= of_dual);
    }

    /// g and its slope, at a distance along the step.
    fn evaluate(&mut self, length: f64) {
        for j in 0..self.dual.len() {
            let s = self.dual[j] + length * self.dual_step[j];
            let above = positive_part(s, self.p, self.barrier);
            let below = if self.is_signed {
                positive_part(-s, self.p, self.barrier)
            } else {
                [self.barrier / self.p, 0.0]
            };
            (self.values[j], self.slopes[j]) = (above[0] - below[0], above[1] + below[1]);
        }
    }

    /// Leaves the residuals in `step`, and returns their length.
    fn take_residuals(&mut self) -> f64 {
        for (i, residual) in self.step.iter_mut().enumerate() {
            let terms = self.basis.row(i).iter().zip(self.roots).zip(&self.values);
            *residual = self.moments[i] - terms.map(|((f, root), g)| f * root * g).sum::<f64>();
        }
        dot(&self.step, &self.step).sqrt()
    }

    /// A Newton step, as far as the dual objective rises.
    fn advance(&mut self) {
        self.iterations += 1;
        let points = self.roots.len();
        // Without this floor, the rounding in a residual could send s far where g is all but 0.
        let floor = 1e-13 * self.norm(&self.values, 2.0) / largest(&self.multipliers).max(1e-100);
        let floor = if self.iterations > 1 { floor } else { 0.0 };
        let entries = self.jacobian.rows.iter_mut().zip(&self.basis.rows);
        for ((entry, f), slope) in entries.zip(self.slopes.iter().cycle()) {
            *entry = f * (slope + floor).sqrt();
        }
        self.jacobian.factor(1e-20);
        self.jacobian.solve(&mut self.step);
        let rise = dot(&self.step, &self.step);
        self.jacobian.solve_transposed(&mut self.step);
        self.basis.combine(&self.step, self.roots, &mut self.dual_step);
        // The factors are spent, and their memory keeps g as it was.
        self.jacobian.rows[..points].copy_from_slice(&self.values);
        let fall = |length: f64| {
            self.evaluate(length);
            let (mut value, mut slope) = (-rise, 0.0);
            for j in 0..points {
                let change = self.roots[j] * self.roots[j] * self.dual_step[j];
                value += change * (self.values[j] - self.jacobian.rows[j]);
                slope += change * self.dual_step[j] * self.slopes[j];
            }
            let value = if value.is_nan() { f64::INFINITY } else { value };
            (if value.abs() <= 0.25 * rise { 0.0 } else { value }, slope)
        };
        let length = root::of_increasing(fall, [1e-40, 1e3], 1.0);
        self.dual.iter_mut().zip(&self.dual_step).for_each(|(s, change)| *s += length * change);
        self.multipliers.iter_mut().zip(&self.step).for_each(|(a, change)| *a += length * change);
        let size = largest(&self.multipliers);
        if size < self.highest / 16.0 {
            // The rounding of the larger values that s had would show.
            self.basis.combine(&self.multipliers, self.roots, &mut self.dual);
            self.highest = size;
        }
        self.highest = self.highest.max(size);
    }

    /// Whether s ≤ 0 to rounding although α·d > 0.
    fn is_out_of_reach(&self) -> bool {
        let (alpha, q) = (&self.multipliers, conjugate(self.p));
        let above = self.roots.iter().zip(&self.dual).map(|(root, s)| (root * root, s.max(0.0)));
        let size = (dot(alpha, alpha) * dot(&self.moments, &self.moments)).sqrt();
        !self.is_signed
            && dot(alpha, &self.moments) > 1e-10 * size
            && weighted_norm(above, q) <= 1e-14 * self.norm(&self.dual, q)
    }
}

/// The g > 0 for which g^(p − 1) − `barrier`/g = s, and dg/ds.
fn positive_part(s: f64, p: f64, barrier: f64) -> [f64; 2] {
    let (at_zero, margin) = (barrier.powf(p.recip()), 2.0_f64);
    let (start, bracket) = if s >= 0.0 {
        let low = s.powf((p - 1.0).recip()).max(at_zero).min(1e150);
        (low, [low, low * margin.powf((p - 1.0).recip()).min(1e150)])
    } else {
        let high = at_zero.min(barrier / -s);
        (high, [high / margin, high])
    };
    let mut last_slope = 0.0;
    let excess = |g: f64| {
        let (power, push) = (g.powf(p - 1.0), barrier / g);
        let value = power - push - s;
        last_slope = ((p - 1.0) * power + push) / g;
        (if value.abs() <= 2.0 * f64::EPSILON * (power + push) { 0.0 } else { value }, last_slope)
    };
    let g = root::of_increasing(excess, bracket, start);
    [g, last_slope.recip()]
}

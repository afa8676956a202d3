//! The best first slope: section 6 of the paper.

use super::Curvature;
use super::conditions::{Conditions, Range};
use crate::memory::{Grow, with_capacity};
use crate::units::largest;
use crate::{Result, root};

/// Where the first slope has less influence than this, it has none.
const NEGLIGIBLE: f64 = 1e-100;

/// The objective, as a norm of one term for each interval.
pub(super) struct Objective<'a> {
    pub conditions: &'a Conditions<'a>,
    pub tension: &'a [f64],
    pub curvature: Curvature,
    pub slope_scale: f64,
}

/// A term as a function of the first slope m: `offset + gain * m`, with a gain of 0 or more.
#[derive(Clone, Copy)]
struct Term {
    offset: f64,
    gain: f64,
}

impl Objective<'_> {
    /// The slope in `range` at which the objective is least.
    pub fn best_start(&self, range: Range) -> Result<f64> {
        if range.low == range.high {
            return Ok(range.low);
        }
        let terms = self.terms()?;
        let top = terms.iter().map(|term| term.gain).fold(0.0, f64::max);
        let sum = |part: fn(&Term) -> f64| -> f64 {
            let moving = terms.iter().filter(|term| term.gain > 0.0);
            moving.map(|term| term.gain / top * part(term)).sum()
        };
        // Equation (6.3).
        let least_squares = range.nearest(-sum(|term| term.offset) / sum(|term| term.gain));
        Ok(match self.curvature {
            Curvature::Mean => least_squares,
            Curvature::Largest => least_largest(&terms, range, least_squares),
        })
    }

    /// The square root of (6.1), or (6.4), for the spline with these slopes.
    pub fn norm(&self, slopes: &[f64]) -> f64 {
        let chords = self.conditions.chords.iter().zip(slopes).enumerate();
        let terms =
            chords.map(|(i, (chord, slope))| self.factor(i, self.slope_scale) * (slope - chord));
        let top = terms.clone().map(f64::abs).fold(0.0, f64::max);
        if self.curvature == Curvature::Largest || !top.is_normal() {
            return top;
        }
        top * terms.map(|term| (term / top).powi(2)).sum::<f64>().sqrt()
    }

    fn terms(&self) -> Result<Vec<Term>> {
        let Self { conditions, tension, .. } = *self;
        let mut terms = with_capacity(tension.len())?;
        let (mut slope, mut influence, mut flattest) = (0.0, 1.0_f64, f64::INFINITY);
        for (i, (&chord, &r)) in conditions.chords.iter().zip(tension).enumerate() {
            if influence.abs() > NEGLIGIBLE {
                flattest = flattest.min(chord.abs());
            } else {
                influence = 0.0;
            }
            terms.try_push(Term {
                offset: (slope - chord) * influence.signum(),
                gain: influence.abs(),
            })?;
            (slope, influence) = (conditions.step_forward(i, slope, r), -influence / (1.0 + r));
        }
        // Only the ratios of the weights matter, and those of steep data would all underflow.
        let reference = largest(&[self.slope_scale, flattest]);
        for (i, term) in terms.iter_mut().enumerate() {
            let factor = self.factor(i, reference);
            *term = Term { offset: factor * term.offset, gain: factor * term.gain };
        }
        Ok(terms)
    }

    /// What multiplies m - τ in term `i`: √R of (6.2), or the factor in (6.5). The weight is
    /// taken times (`reference` / `slope_scale`)⁶.
    fn factor(&self, i: usize, reference: f64) -> f64 {
        let (stretch, width) = (1.0 + self.tension[i], self.conditions.samples.width(i));
        let [run, rise] = [self.slope_scale, self.conditions.chords[i]].map(|x| x / reference);
        let root_weight = (run * run + rise * rise).sqrt().recip().powi(3);
        let unweighted = match self.curvature {
            // R with r cancelled, as the printed form is 0/0 at r = 0.
            Curvature::Mean => {
                let q = stretch.recip();
                (0.8 * (stretch + 1.0 + q * (1.0 + q * (1.0 + q)))).sqrt() / width.sqrt()
            }
            Curvature::Largest => 2.0 * stretch / width,
        };
        // Kept finite, as either can meet a zero.
        (root_weight.min(f64::MAX) * unweighted.min(f64::MAX)).min(f64::MAX)
    }
}

/// Program (6.5). The largest term is least where the highest rising line meets the highest
/// falling one. Of slopes that tie to rounding, the nearest to `preferred` is taken.
fn least_largest(terms: &[Term], range: Range, preferred: f64) -> f64 {
    let moving = || terms.iter().filter(|term| term.gain > 0.0);
    let imbalance = |slope: f64| {
        let (mut top, mut bottom) = ((Range::ALL.low, 0.0), (Range::ALL.high, 0.0));
        for term in moving() {
            let here = (term.offset + term.gain * slope, term.gain);
            top = if here.0 > top.0 { here } else { top };
            bottom = if here.0 < bottom.0 { here } else { bottom };
        }
        (top.0 + bottom.0, top.1 + bottom.1)
    };
    let best = range.nearest(root::of_increasing(imbalance, [f64::MIN, f64::MAX], preferred));
    let sizes = terms.iter().map(|term| (term.offset + term.gain * best).abs());
    let level = sizes.fold(0.0, f64::max) * (1.0 + 4.0 * f64::EPSILON);
    let ties = moving().try_fold(range, |ties, &Term { offset, gain }| {
        ties.meet(Range { low: (-level - offset) / gain, high: (level - offset) / gain })
    });
    ties.map_or(best, |ties| ties.nearest(preferred))
}

//! What is made least.

use crate::error::CompanionError;
use crate::samples::{require_finite, require_length};
use crate::units::{Units, exponent, scale};
use crate::{Error, Result};

/// The five-point Gauss rule on 0..1, as nodes and weights. It is exact for a quartic's square.
const GAUSS: [(f64, f64); 5] = [
    (0.046910077030668004, 0.11846344252809454),
    (0.23076534494715845, 0.23931433524968324),
    (0.5, 0.28444444444444444),
    (0.7692346550528415, 0.23931433524968324),
    (0.953089922969332, 0.11846344252809454),
];

/// The derivatives that a norm can take: the value, up to the third.
const DERIVATIVES: usize = 4;

/// A squared norm of a quartic spline: Kobza's functionals (5) and (4), and that of section 4.1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[repr(C)]
pub enum Norm {
    /// The integral of the squared value.
    ValueIntegral = 0,
    /// The integral of the squared first derivative.
    SlopeIntegral = 1,
    /// The integral of the squared second derivative.
    SecondIntegral = 2,
    /// The integral of the squared third derivative.
    ThirdIntegral = 3,
    /// The sum over the knots of the squared value.
    ValueAtKnots = 4,
    /// The sum over the knots of the squared first derivative.
    SlopeAtKnots = 5,
    /// The sum over the knots of the squared second derivative.
    SecondAtKnots = 6,
    /// The sum over the knots of the squared third derivative.
    ThirdAtKnots = 7,
    /// The sum over the knots of the squared first and second derivatives.
    SlopeAndSecondAtKnots = 8,
}

impl Norm {
    /// Every norm, in the order of their numbers.
    pub(crate) const ALL: [Self; 9] = [
        Self::ValueIntegral,
        Self::SlopeIntegral,
        Self::SecondIntegral,
        Self::ThirdIntegral,
        Self::ValueAtKnots,
        Self::SlopeAtKnots,
        Self::SecondAtKnots,
        Self::ThirdAtKnots,
        Self::SlopeAndSecondAtKnots,
    ];
}

impl TryFrom<i32> for Norm {
    type Error = Error;

    fn try_from(number: i32) -> Result<Self> {
        let unknown =
            Error::BadArgument { name: "norm", value: number.into(), allowed: "from 0 to 8" };
        Self::ALL.into_iter().find(|&norm| norm as i32 == number).ok_or(unknown)
    }
}

/// A weighted sum of squared norms. A single [`Norm`] converts into one.
///
/// ```
/// use minspline::fit::quartic::{Norm, Objective, quartic_means};
///
/// let tension = Objective::from(Norm::SecondIntegral).plus(10.0, Norm::SlopeIntegral);
/// let fit = quartic_means(&[0.0, 1.0], &[3.0], tension, &Default::default())?;
/// assert!((fit.spline.value(0.0)? - 3.0).abs() < 1e-14);
/// # Ok::<(), minspline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Objective<'a> {
    /// The factors of the first eight norms, by number.
    factors: [f64; 2 * DERIVATIVES],
    /// The first factor that was out of range.
    refused: Option<f64>,
    knot_weights: Option<&'a [f64]>,
}

impl From<Norm> for Objective<'_> {
    fn from(norm: Norm) -> Self {
        Self::new().plus(1.0, norm)
    }
}

impl<'a> Objective<'a> {
    /// The empty sum.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds `factor`, which is not negative, times a squared norm.
    #[must_use]
    pub fn plus(mut self, factor: f64, norm: Norm) -> Self {
        if norm == Norm::SlopeAndSecondAtKnots {
            return self.plus(factor, Norm::SlopeAtKnots).plus(factor, Norm::SecondAtKnots);
        }
        self.factors[norm as usize] += factor;
        if factor < 0.0 || !self.factors[norm as usize].is_finite() {
            self.refused.get_or_insert(factor);
        }
        self
    }

    /// Gives each knot a positive weight in the sums over the knots, as in (12).
    #[must_use]
    pub fn knot_weights(self, weights: &'a [f64]) -> Self {
        Self { knot_weights: Some(weights), ..self }
    }

    /// Checks the objective, and brings it to working units.
    pub(super) fn measure(&self, cells: usize, units: Units) -> Result<Measure<'a>> {
        self.validate(cells)?;
        // The root of each factor, and the power of two that the change of units puts on it.
        let term = |number: usize| {
            let halves =
                units.t * (i32::from(number < DERIVATIVES) - 2 * (number % DERIVATIVES) as i32);
            let root = self.factors[number].sqrt() * f64::from(1 + halves.rem_euclid(2)).sqrt();
            (root, halves.div_euclid(2))
        };
        let terms: [_; 2 * DERIVATIVES] = std::array::from_fn(term);
        let present = terms.iter().filter(|(root, _)| *root > 0.0);
        let top = present.map(|&(root, power)| exponent(root) + power).max().unwrap_or(0);
        let roots = terms.map(|(root, power)| scale(root, power - top));
        Ok(Measure { roots, knot_weights: self.knot_weights, cells, power: top + units.y })
    }

    fn validate(&self, cells: usize) -> Result<()> {
        let bad_factor =
            |value, allowed| Err(Error::BadArgument { name: "factor", value, allowed });
        if let Some(value) = self.refused {
            return bad_factor(value, "finite and not negative");
        }
        let Some(needed) = self.cells_needed() else {
            return bad_factor(0.0, "positive for at least one norm");
        };
        if cells < needed {
            return Err(CompanionError::TooFewCells { given: cells, needed }.into());
        }
        let Some(weights) = self.knot_weights else { return Ok(()) };
        if self.factors[DERIVATIVES..] == [0.0; DERIVATIVES] {
            return Err(Error::UnsupportedOption {
                method: "an integral norm",
                option: "knot_weights",
            });
        }
        let name = "knot_weights";
        require_length(name, weights.len(), cells + 1)?;
        require_finite(name, weights)?;
        weights.iter().position(|&weight| weight <= 0.0).map_or(Ok(()), |index| {
            Err(Error::BadElement { name, index, value: weights[index], allowed: "positive" })
        })
    }

    /// With fewer cells, a spline whose data and norm are all zero need not vanish.
    fn cells_needed(&self) -> Option<usize> {
        let has = |norm: Norm| self.factors[norm as usize] > 0.0;
        if has(Norm::SlopeAtKnots) && has(Norm::SecondAtKnots) {
            return Some(1);
        }
        self.factors.iter().position(|&factor| factor > 0.0).map(|number| number.clamp(1, 3))
    }
}

/// An objective in working units, as a sum of squares.
pub(super) struct Measure<'a> {
    roots: [f64; 2 * DERIVATIVES],
    knot_weights: Option<&'a [f64]>,
    cells: usize,
    /// The norm is 2^`power` times as large in the caller's units.
    power: i32,
}

impl Measure<'_> {
    /// Calls `square(factor, derivative, offset)` for each square that cell `i` adds to the sum.
    #[inline]
    pub fn visit(&self, i: usize, width: f64, mut square: impl FnMut(f64, usize, f64)) {
        let knot_root = |knot: usize| self.knot_weights.map_or(1.0, |weights| weights[knot].sqrt());
        for (number, &root) in self.roots.iter().enumerate().filter(|&(_, &root)| root > 0.0) {
            let derivative = number % DERIVATIVES;
            if number < DERIVATIVES {
                for (node, weight) in GAUSS {
                    square(root * width.sqrt() * weight.sqrt(), derivative, node * width);
                }
            } else {
                square(root * knot_root(i), derivative, 0.0);
                if i + 1 == self.cells {
                    square(root * knot_root(i + 1), derivative, width);
                }
            }
        }
    }

    pub fn norm_to_caller(&self, sum_of_squares: f64) -> f64 {
        scale(sum_of_squares.sqrt(), self.power)
    }
}

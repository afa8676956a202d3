//! The data, checked and in working units.

use crate::error::CompanionError;
use crate::memory::{Grow, collect, with_capacity};
use crate::samples::{require_finite, require_increasing, require_length};
use crate::units::{Units, exponent};
use crate::{Error, Options, Result, Spline};

/// The spline meets the data to this fraction of the largest.
const ACCURACY: f64 = 1e-12;

/// The tolerance is this many times the rounding in the data, as the final solve spreads that.
pub(super) const MARGIN: f64 = 16.0;

pub(super) struct Data {
    pub order: usize,
    pub units: Units,
    /// The points z of (1.1), with their repeats.
    pub sites: Vec<f64>,
    pub items: Vec<Datum>,
    /// By how much a value may be missed.
    pub tolerance: f64,
    height: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Datum {
    pub derivative: usize,
    pub value: f64,
    /// The power of the local spacing that makes a derivative comparable with a value.
    pub weight: f64,
}

impl Data {
    pub fn new(
        t: &[f64],
        y: &[f64],
        order: usize,
        hermite: bool,
        options: &Options,
    ) -> Result<Self> {
        validate(t, y, order, hermite)?;
        let derivatives = || t.chunk_by(|a, b| a == b).flat_map(|equal| 0..equal.len());
        let mut units = Units::of(t, &[]);
        let sizes = derivatives().zip(y).filter(|&(_, &y)| y != 0.0);
        units.y = sizes.map(|(k, &y)| exponent(y) + k as i32 * units.t).max().unwrap_or(0);
        let sites = units.abscissae(t)?;
        let mut items = with_capacity(t.len())?;
        let mut first = 0_usize;
        for equal in t.chunk_by(|a, b| a == b) {
            let next = first + equal.len();
            let spacing = 0.5 * (sites[next.min(t.len() - 1)] - sites[first.saturating_sub(1)]);
            for (derivative, &y) in y[first..next].iter().enumerate() {
                let (value, weight) =
                    (units.to_working(derivative, y), spacing.powi(derivative as i32));
                items.try_push(Datum { derivative, value, weight })?;
            }
            first = next;
        }
        let sizes = items.iter().map(|datum| datum.value.abs() * datum.weight);
        let height = sizes.fold(1.0, f64::max);
        let stated = units.options(options).tolerance;
        let subnormal_grain = units.to_working(0, f64::from_bits(1));
        let rounding = stated.y_absolute + stated.y_relative * height + subnormal_grain;
        let tolerance = (MARGIN * rounding).clamp(ACCURACY * height, height);
        Ok(Self { order, units, sites, items, tolerance, height })
    }

    /// The count n of knots, with their multiplicities.
    pub fn knot_count(&self) -> usize {
        (self.sites.len() - self.order) / 2
    }

    /// The value of each datum, or its weight, as a vector.
    pub fn column(&self, part: impl Fn(&Datum) -> f64) -> Result<Vec<f64>> {
        collect(self.items.iter().map(part))
    }

    /// The largest miss as a fraction of the largest datum, if it is within the tolerance. The
    /// spline and `t` are in the caller's units, as the way back can lose digits too.
    pub fn require_met_by(&self, spline: &Spline, t: &[f64]) -> Result<f64> {
        let (mut index, mut worst) = (0, 0.0);
        for (i, (&site, datum)) in t.iter().zip(&self.items).enumerate() {
            let reached = spline.derivative(datum.derivative, site).unwrap_or(f64::INFINITY);
            let miss = (self.units.to_working(datum.derivative, reached) - datum.value).abs()
                * datum.weight;
            if miss > worst {
                (index, worst) = (i, miss);
            }
        }
        let miss = worst / self.height;
        if worst <= self.tolerance {
            Ok(miss)
        } else {
            Err(CompanionError::KnotsMiss { index, miss }.into())
        }
    }
}

fn validate(t: &[f64], y: &[f64], order: usize, hermite: bool) -> Result<()> {
    let given = t.len();
    require_length("y", y.len(), given)?;
    if given < order + 2 || (given - order) % 2 == 1 {
        let below = given.max(order + 3) - 1;
        return Err(CompanionError::PointCount { given, order, below }.into());
    }
    if hermite { require_ordered(t, order) } else { require_increasing("t", t) }?;
    require_finite("y", y)
}

/// Finite, never decreasing, and with no point given `order` times.
fn require_ordered(t: &[f64], order: usize) -> Result<()> {
    require_finite("t", t)?;
    for (index, (&previous, &value)) in (1..).zip(t.iter().zip(&t[1..])) {
        if value < previous {
            return Err(Error::Unsorted { name: "t", index, previous, value });
        }
        if index + 1 >= order && t[index + 1 - order] == value {
            return Err(CompanionError::TooManyDerivatives { index, order }.into());
        }
    }
    Ok(())
}

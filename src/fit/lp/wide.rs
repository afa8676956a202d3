//! Numbers with an exponent of any size.
//!
//! The multipliers vary as the (p − 1)-th power of the derivative. At p = 50, seven decades in the
//! data are enough to leave the range of a double.

use crate::units::{exponent, scale};

/// `mantissa` · 2^`exponent`, where the exponent is whole and the mantissa is 0 or near ±1.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Wide {
    pub mantissa: f64,
    pub exponent: f64,
}

impl Wide {
    /// `value` · 2^`power`, for a whole power.
    pub fn new(value: f64, power: f64) -> Self {
        let own = exponent(value);
        Self { mantissa: scale(value, -own), exponent: power + f64::from(own) }
    }

    /// sign(`value`) · |`value`|^(1/`degree`).
    pub fn root_of(value: f64, degree: f64) -> Self {
        if value == 0.0 {
            return Self::default();
        }
        Self::new(value.signum(), 0.0).times_two_to(value.abs().log2() / degree)
    }

    /// For any real power.
    pub fn times_two_to(self, power: f64) -> Self {
        if power == 0.0 {
            return self;
        }
        let whole = power.round();
        Self::new(self.mantissa * (power - whole).exp2(), self.exponent + whole)
    }

    /// The number divided by 2^`unit`.
    pub fn in_unit(self, unit: f64) -> f64 {
        shifted(self.mantissa, self.exponent - unit)
    }

    /// The exponent of the largest, if any is not zero.
    pub fn top_exponent(numbers: impl Iterator<Item = Self>) -> Option<f64> {
        numbers.filter(|x| x.mantissa != 0.0).map(|x| x.exponent).reduce(f64::max)
    }

    pub fn sum(terms: impl Iterator<Item = Self> + Clone) -> Self {
        let unit = Self::top_exponent(terms.clone()).unwrap_or(0.0);
        Self::new(terms.map(|term| term.in_unit(unit)).sum(), unit)
    }

    /// A power of the magnitude, which must be within the range of a double.
    pub fn powf(self, power: f64) -> f64 {
        if self.exponent.abs() < 1000.0 {
            return self.in_unit(0.0).abs().powf(power);
        }
        // The rounding of the product of the two exponents would show.
        let nearest = (self.exponent * power).round();
        let rest = self.exponent.mul_add(power, -nearest).exp2();
        shifted(self.mantissa.abs().powf(power) * rest, nearest)
    }
}

/// `value` · 2^`power`, for a whole power.
#[inline]
pub(super) fn shifted(value: f64, power: f64) -> f64 {
    scale(value, (power as i32).clamp(-2200, 2200))
}

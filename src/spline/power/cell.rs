//! A power of a polynomial, on a stretch where one series gives it to rounding.

/// The highest derivative whose norm can be minimised.
pub(crate) const MAX_K: usize = 8;

/// More terms than a series within its cell needs.
pub(crate) const MAX_TERMS: usize = 160;

/// The polynomial z^`multiplicity` · (1 + c₁z + c₂z² + …).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    pub multiplicity: usize,
    pub degree: usize,
    pub coefficients: [f64; MAX_K],
}

impl Shape {
    pub fn new(multiplicity: usize, given: &[f64]) -> Self {
        let mut coefficients = [0.0; MAX_K];
        coefficients[..given.len()].copy_from_slice(given);
        let degree = given.iter().rposition(|&c| c != 0.0).unwrap_or(0);
        Self { multiplicity, degree, coefficients }
    }

    /// Gives `visit` the Maclaurin terms at `z` of (1 + c₁z + …)^`exponent`, each without its
    /// first `skipped` factors of z, until those that it returns are negligible. False if
    /// [`MAX_TERMS`] were too few.
    ///
    /// This is J. C. P. Miller's recurrence, from P·u′ = exponent·P′·u for u = P^exponent.
    #[inline]
    pub fn expand(
        &self,
        exponent: f64,
        (z, skipped): (f64, usize),
        mut visit: impl FnMut(usize, f64) -> f64,
    ) -> bool {
        let mut recent = [0.0; MAX_K];
        let (mut coefficient, mut power, mut largest, mut quiet) = (1.0, 1.0, 0.0, 0);
        for n in 0..MAX_TERMS {
            recent[n % MAX_K] = coefficient;
            if n >= skipped {
                let size = visit(n, coefficient * power).abs();
                if size > largest {
                    largest = size;
                }
                quiet = if size > 0.25 * f64::EPSILON * largest { 0 } else { quiet + 1 };
                if quiet >= self.degree {
                    return true;
                }
                power *= z;
            }
            let share = 1.0 / (n + 1) as f64;
            coefficient = 0.0;
            for j in (1..=self.degree).rev() {
                let earlier = recent[(n + 1 + MAX_K - j) % MAX_K];
                let factor = (exponent * j as f64 + (j as f64 - (n + 1) as f64)) * share;
                coefficient += factor * self.coefficients[j] * earlier;
            }
        }
        false
    }
}

/// The function `amplitude` · `shape`(z)^`exponent` of x = `anchor` + `unit` · z, for z in `range`.
///
/// The range lies within −1..1, and is not negative if the shape vanishes at 0. The shape has no
/// other zero, real or complex, near it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cell {
    pub anchor: f64,
    pub unit: f64,
    pub range: [f64; 2],
    pub amplitude: f64,
    pub exponent: f64,
    pub shape: Shape,
}

impl Cell {
    /// The z of a point.
    pub fn position(&self, x: f64) -> f64 {
        (x - self.anchor) / self.unit
    }

    /// The z of the left and of the right end.
    pub fn ends(&self) -> [f64; 2] {
        let [low, high] = self.range;
        if self.unit > 0.0 { [low, high] } else { [high, low] }
    }

    /// The integral from the anchor to `z`, taken `times` times with respect to x. A negative
    /// count gives a derivative.
    pub fn integral(&self, times: i32, z: f64) -> f64 {
        if self.amplitude == 0.0 {
            return 0.0;
        }
        let leading = self.exponent * self.shape.multiplicity as f64;
        let lowest = leading + f64::from(times);
        // Whole powers below the order of a derivative drop out.
        let skipped = if lowest < 0.0 && leading.fract() == 0.0 { -lowest as usize } else { 0 };
        let mut sum = 0.0;
        let converged = self.shape.expand(self.exponent, (z, skipped), |n, term| {
            let power = leading + n as f64;
            let factors = (times.min(0) + 1..=times.max(0)).map(|j| power + f64::from(j));
            let product: f64 = factors.product();
            let term = if times > 0 { term / product } else { term * product };
            sum += term;
            term
        });
        if !converged {
            return f64::NAN;
        }
        let lowest = lowest + skipped as f64;
        sum *= if leading == 0.0 { z.powi(lowest as i32) } else { z.powf(lowest) };
        // One factor at a time, as a power of the unit alone may overflow.
        let step = if times > 0 { self.unit } else { self.unit.recip() };
        (0..times.abs()).fold(self.amplitude, |scaled, _| scaled * step) * sum
    }
}

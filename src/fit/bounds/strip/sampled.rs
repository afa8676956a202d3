//! A bound that is known only by its values (Dontchev and Kolmanovsky, section 4).
//!
//! The paper replaces it by ever finer polygons. Cubic pieces need far fewer breaks. They are
//! moved outwards by more than their error, so that no datum on the bound is left outside, and no
//! strip is closed.

use super::Side;
use crate::error::BoundsError;
use crate::fit::bounds::cubic::Cubic;
use crate::memory::Grow;
use crate::samples::Samples;
use crate::spline::polynomial;
use crate::units::{Units, largest};
use crate::{Error, Result};

/// The shares of the tolerance: for the error of a piece at the points tested, for moving it
/// outwards, and for the curve crossing it. The rest is for the error between those points.
const ERROR: f64 = 0.125;
const WIDENING: f64 = 0.375;
pub(super) const SLACK: f64 = 0.25;

/// No piece is wider than this part of the domain, lest a narrow feature go unseen.
const WIDEST: f64 = 1.0 / 64.0;
const MAX_HALVINGS: u32 = 50;
const MAX_PIECES_IN_AN_INTERVAL: usize = 1 << 20;

/// Where a piece is tested. The golden section keeps a periodic bound from hiding between samples.
const TESTS: [f64; 3] = [0.127_322, 0.5, 0.872_678];

pub(super) struct Pieces {
    pub breaks: Vec<f64>,
    /// The values of each piece at its ends and its thirds.
    pub values: Vec<[f64; 4]>,
}

struct Sampler<'a> {
    function: &'a dyn Fn(f64) -> f64,
    tolerance: f64,
    side: Side,
    widest: f64,
}

impl Pieces {
    pub fn of(
        function: &dyn Fn(f64) -> f64,
        tolerance: f64,
        side: Side,
        samples: Samples,
    ) -> Result<Self> {
        if !(tolerance > 0.0 && tolerance.is_finite()) {
            let allowed = "positive and finite";
            return Err(Error::BadArgument { name: "tolerance", value: tolerance, allowed });
        }
        let Samples { t, y } = samples;
        let widest = WIDEST * t[t.len() - 1] - WIDEST * t[0];
        let sampler = Sampler { function, tolerance, side, widest };
        let mut pieces = Self { breaks: Vec::new(), values: Vec::new() };
        for (index, (&at, &value)) in t.iter().zip(y).enumerate() {
            let bound = sampler.value(index, at)?;
            if side.inward() * (bound - value) > ERROR * tolerance {
                return Err(BoundsError::Outside { index, value, side, bound }.into());
            }
            match t.get(index + 1) {
                Some(&next) => sampler.follow(index, [at, next], &mut pieces)?,
                None => pieces.breaks.try_push(at)?,
            }
        }
        Ok(pieces)
    }
}

impl Sampler<'_> {
    /// Covers an interval by halving. The piece in hand is number `position` of 2^`depth`.
    fn follow(&self, index: usize, [left, right]: [f64; 2], pieces: &mut Pieces) -> Result<()> {
        let (mut position, mut depth, mut start) = (0_u64, 0, left);
        let most = pieces.values.len() + MAX_PIECES_IN_AN_INTERVAL;
        while start < right {
            let fraction = (position + 1) as f64 / (1_u64 << depth) as f64;
            let end = if fraction < 1.0 { left + fraction * (right - left) } else { right };
            let Some(values) = self.piece(index, [start, end], depth == MAX_HALVINGS)? else {
                (position, depth) = (2 * position, depth + 1);
                continue;
            };
            if pieces.values.len() == most {
                return Err(BoundsError::TooRough { side: self.side, index, at: start }.into());
            }
            if end > start {
                let widening = self.side.inward() * WIDENING * self.tolerance;
                pieces.breaks.try_push(start)?;
                pieces.values.try_push(values.map(|value| value - widening))?;
            }
            let finished = position.trailing_ones().min(depth);
            (position, depth, start) = ((position + 1) >> finished, depth - finished, end);
        }
        Ok(())
    }

    /// The values that define a piece, if it follows the bound closely enough.
    fn piece(
        &self,
        index: usize,
        [start, end]: [f64; 2],
        is_last: bool,
    ) -> Result<Option<[f64; 4]>> {
        let width = end - start;
        let ends = [self.value(index, start)?, self.value(index, end)?];
        if is_last || start.next_up().next_up().next_up() >= end {
            // The bound jumps here. Its neighbours hold the curve to either limit.
            let looser = if self.side.inward() * (ends[0] - ends[1]) < 0.0 { 0 } else { 1 };
            return Ok(Some([ends[looser]; 4]));
        }
        if width > self.widest {
            return Ok(None);
        }
        let sample = |fraction: f64| {
            let at = start + fraction * width;
            self.value(index, at).map(|value| ((at - start) / width, value))
        };
        let nodes = [(0.0, ends[0]), sample(1.0 / 3.0)?, sample(2.0 / 3.0)?, (1.0, ends[1])];
        let units = Units::of(&[0.0, 1.0], &nodes.map(|(_, value)| value));
        let cubic = interpolate(nodes.map(|(x, value)| (x, units.to_working(0, value))));
        let model = |x| units.to_caller(0, polynomial::value(&cubic, x));
        let values = [ends[0], model(1.0 / 3.0), model(2.0 / 3.0), ends[1]];
        let allowed = (ERROR * self.tolerance).max(8.0 * f64::EPSILON * largest(&values));
        for fraction in TESTS {
            let (x, value) = sample(fraction)?;
            if (model(x) - value).abs() > allowed {
                return Ok(None);
            }
        }
        Ok(Some(values))
    }

    fn value(&self, index: usize, at: f64) -> Result<f64> {
        let (value, side) = ((self.function)(at), self.side);
        if value.is_finite() {
            Ok(value)
        } else {
            Err(BoundsError::NotFinite { side, index, at, value }.into())
        }
    }
}

/// The cubic with these values at the ends and the thirds of `0..width`.
pub(super) fn through(values: [f64; 4], width: f64) -> Cubic {
    interpolate(std::array::from_fn(|k| (k as f64 * width / 3.0, values[k])))
}

/// The cubic through four points, of which the first lies at 0, from its Newton form.
fn interpolate(points: [(f64, f64); 4]) -> Cubic {
    let (x, mut d) = (points.map(|(x, _)| x), points.map(|(_, value)| value));
    for order in 1..4 {
        for k in (order..4).rev() {
            d[k] = (d[k] - d[k - 1]) / (x[k] - x[k - order]);
        }
    }
    let half_second = d[2] - d[3] * (x[1] + x[2]);
    [d[0], d[1] - x[1] * (d[2] - d[3] * x[2]), 2.0 * half_second, 6.0 * d[3]]
}

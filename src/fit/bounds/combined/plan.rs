//! What the two demands together make of each interval and each point.

use crate::fit::bounds::chain::within;
use crate::fit::bounds::monotone::direction;
use crate::fit::shape::Chain;
use crate::options::Tolerance;
use crate::samples::Samples;

/// How the curve passes a point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Joint {
    /// The curve bends on both sides, and its slope is to be found.
    Inner,
    /// The slope is known, so the two sides do not feel each other.
    Slope(f64),
    /// No slope suits both sides.
    Corner,
    /// A natural end, or a point between collinear straight intervals.
    Loose,
}

pub(super) struct Plan<'a> {
    pub samples: Samples<'a>,
    /// The shape fit of the same data.
    pub shape: Chain<'a>,
    pub end_slopes: [Option<f64>; 2],
    pub tolerance: Tolerance,
}

impl Plan<'_> {
    pub fn is_straight(&self, i: usize) -> bool {
        self.shape.widths[i] == 0.0 || self.samples.slope(i) == 0.0
    }

    /// 1 if the curve gets steeper along the interval, -1 if flatter, 0 if it may do either.
    pub fn steepening(&self, i: usize) -> f64 {
        self.shape.signs[i] * self.samples.slope(i).signum()
    }

    pub fn joint(&self, k: usize) -> Joint {
        if k == 0 || k + 1 == self.samples.len() {
            return self.end_slopes[usize::from(k > 0)].map_or(Joint::Loose, Joint::Slope);
        }
        let [before, after] = [k - 1, k].map(|i| self.samples.slope(i));
        let slope = match [k - 1, k].map(|i| self.is_straight(i)) {
            [true, true] => {
                let turns = self.shape.slope_changes[k].abs() > 0.0
                    || self.shape.corners.binary_search(&k).is_ok();
                return if turns { Joint::Corner } else { Joint::Loose };
            }
            [true, false] => self.slope_beside(k - 1, k, 0),
            [false, true] => self.slope_beside(k, k - 1, 1),
            [false, false] if (before > 0.0) == (after > 0.0) => return Joint::Inner,
            [false, false] => (self.admits(k - 1, 1, 0.0) && self.admits(k, 0, 0.0)).then_some(0.0),
        };
        slope.map_or(Joint::Corner, Joint::Slope)
    }

    /// The slope that a straight interval gives to this end of a curved one. A tilt that is only
    /// noise makes no corner.
    fn slope_beside(&self, straight: usize, curved: usize, end: usize) -> Option<f64> {
        let [left, right] = [self.samples.y[straight], self.samples.y[straight + 1]];
        let noise = self.tolerance.noise_in_rise([0.0; 2], [left, right], 0.0);
        let level = ((right - left).abs() <= noise).then_some(0.0);
        [Some(self.samples.slope(straight)), level]
            .into_iter()
            .flatten()
            .find(|&slope| self.admits(curved, end, slope))
    }

    /// Whether a curved interval can have this slope at this end.
    fn admits(&self, i: usize, end: usize, slope: f64) -> bool {
        let (sign, chord) = (self.shape.signs[i], self.samples.slope(i));
        let angle = if end == 0 { chord - slope } else { slope - chord };
        within(direction(self.samples, i), slope) == slope && (sign == 0.0 || sign * angle > 0.0)
    }
}

//! One cubic piece of a curve.

use bytemuck::{Pod, Zeroable};

use super::vector::Vector;
use crate::spline::Piece;

/// The five-point Gauss-Legendre rule on the unit interval: offsets from the middle, and weights.
const GAUSS: [(f64, f64); 5] = [
    (-0.453_089_922_969_332, 0.118_463_442_528_094_54),
    (-0.269_234_655_052_841_55, 0.239_314_335_249_683_24),
    (0.0, 64.0 / 225.0),
    (0.269_234_655_052_841_55, 0.239_314_335_249_683_24),
    (0.453_089_922_969_332, 0.118_463_442_528_094_54),
];

/// With this many panels for each unit of bending, that rule is exact to rounding.
const PANELS_PER_BENDING: f64 = 16.0;

/// A cubic in the fraction of its width. Only `start` has a unit, so nothing overflows on a curve
/// of any size.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Segment {
    pub start: Vector,
    /// The first derivative at the start. Its length is near 1.
    pub velocity: Vector,
    /// The second derivative times the width, at the start and at the end.
    pub bending: [Vector; 2],
}

impl Segment {
    pub fn line(start: Vector, velocity: Vector) -> Self {
        Self { start, velocity, bending: [Vector::ZERO; 2] }
    }

    /// The displacement from the start over the width, in powers 1 to 3 of the fraction.
    pub fn powers(&self) -> [Vector; 3] {
        [self.velocity, self.bending[0] * 0.5, self.jerk() * (1.0 / 6.0)]
    }

    pub fn position(&self, fraction: f64, width: f64) -> Vector {
        let [linear, square, cube] = self.powers();
        self.start + (linear + (square + cube * fraction) * fraction) * (fraction * width)
    }

    pub fn velocity(&self, fraction: f64) -> Vector {
        self.velocity + (self.bending[0] + self.jerk() * (0.5 * fraction)) * fraction
    }

    /// The derivative of the velocity by the fraction.
    pub fn acceleration(&self, fraction: f64) -> Vector {
        self.bending[0] * (1.0 - fraction) + self.bending[1] * fraction
    }

    /// The derivative of the tangent's angle by the fraction.
    pub fn turning_rate(&self, fraction: f64) -> f64 {
        let velocity = self.velocity(fraction);
        velocity.cross(self.acceleration(fraction)) / velocity.dot(velocity)
    }

    /// The integral of the squared acceleration over the whole piece.
    pub fn energy(&self) -> f64 {
        let [first, last] = self.bending;
        (first.dot(first + last) + last.dot(last)) * (1.0 / 3.0)
    }

    /// The arc length up to a fraction, over the width.
    #[inline]
    pub fn length(&self, fraction: f64) -> f64 {
        let bending = self.bending[0].largest().max(self.bending[1].largest());
        let panel = |middle: f64, size: f64| -> f64 {
            let speeds = GAUSS.map(|(offset, _)| self.velocity((middle + offset) * size).length());
            speeds.iter().zip(GAUSS).map(|(speed, (_, weight))| speed * weight).sum::<f64>() * size
        };
        if bending * PANELS_PER_BENDING < 1.0 {
            return panel(0.5, fraction);
        }
        let panels = 1 + u32::from((bending * PANELS_PER_BENDING) as u8);
        (0..panels).map(|k| panel(f64::from(k) + 0.5, fraction / f64::from(panels))).sum()
    }

    /// The angle through which the tangent turns up to a fraction, left and right alike.
    pub fn turning(&self, fraction: f64) -> f64 {
        let (velocity, bending, jerk) = (self.velocity, self.bending[0], self.jerk());
        let cross = [velocity.cross(bending), velocity.cross(jerk), bending.cross(jerk)];
        let inflections = Piece::polynomial(&cross, fraction).sign_changes(0);
        let (mut total, mut before) = (0.0, velocity);
        for &at in inflections.iter().chain([&fraction]) {
            total += before.angle_to(self.velocity(at)).abs();
            before = self.velocity(at);
        }
        total
    }

    fn jerk(&self) -> Vector {
        self.bending[1] - self.bending[0]
    }
}

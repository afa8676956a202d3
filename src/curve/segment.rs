//! One cubic piece of a curve.

use bytemuck::{Pod, Zeroable};
use fearless_simd::prelude::*;

use super::vector::Vector;
use crate::simd::{Block, Lanes, wide};
use crate::spline::Piece;

/// The eight-point Gauss-Legendre rule on the unit interval.
const NODES: Block = [
    0.019855071751231912,
    0.10166676129318664,
    0.2372337950418355,
    0.4082826787521751,
    0.5917173212478248,
    0.7627662049581645,
    0.8983332387068134,
    0.9801449282487681,
];
const WEIGHTS: Block = [
    0.05061426814518853,
    0.11119051722668721,
    0.15685332293894344,
    0.18134189168918083,
    0.18134189168918083,
    0.15685332293894344,
    0.11119051722668721,
    0.05061426814518853,
];

/// With this many panels for each unit of bending, that rule gives the arc length to rounding.
const PANELS_PER_BENDING: f64 = 6.0;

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

    #[inline(always)]
    pub fn velocity(&self, fraction: f64) -> Vector {
        self.velocities(fraction).into()
    }

    #[inline(always)]
    fn velocities<L: Lanes>(&self, at: L) -> [L; 2] {
        let (start, slope, square) = (self.velocity, self.bending[0], self.jerk() * 0.5);
        [(at * square.x + slope.x) * at + start.x, (at * square.y + slope.y) * at + start.y]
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
    #[inline(always)]
    pub fn length<S: Simd>(&self, simd: S, fraction: f64) -> f64 {
        let bending = self.bending[0].largest().at_least(self.bending[1].largest());
        if bending * PANELS_PER_BENDING < 1.0 {
            return self.panel_length(simd, 0.0, fraction);
        }
        let panels = 1 + u32::from((bending * PANELS_PER_BENDING) as u8);
        let (size, mut sum) = (fraction / f64::from(panels), 0.0);
        for panel in 0..panels {
            sum += self.panel_length(simd, f64::from(panel) * size, size);
        }
        sum
    }

    #[inline(always)]
    fn panel_length<S: Simd>(&self, simd: S, from: f64, size: f64) -> f64 {
        let [x, y] = self.velocities(wide(simd, &NODES) * size + from);
        let [a, b, c, d, e, f, g, h] = *((x * x + y * y).sqrt() * wide(simd, &WEIGHTS));
        (((a + e) + (c + g)) + ((b + f) + (d + h))) * size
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

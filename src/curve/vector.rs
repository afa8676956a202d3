//! Points and directions in the plane.

use std::ops::{Add, Mul, Sub};

use bytemuck::{Pod, Zeroable};

use crate::simd::Lanes;

/// Below this many radians, a few terms of a series are exact to rounding, and much faster than the
/// general functions. Most angles of a well resolved curve are.
const SMALL_ANGLE: f64 = 1.0 / 16.0;

/// In powers of the square of the argument: cos x, sin x / x and arctan x / x.
const COSINE: [f64; 5] = [1.0, -1.0 / 2.0, 1.0 / 24.0, -1.0 / 720.0, 1.0 / 40320.0];
const SINE: [f64; 5] = [1.0, -1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362_880.0];
const ARCTANGENT: [f64; 7] =
    [1.0, -1.0 / 3.0, 1.0 / 5.0, -1.0 / 7.0, 1.0 / 9.0, -1.0 / 11.0, 1.0 / 13.0];

#[inline(always)]
fn even_series(terms: &[f64], x: f64) -> f64 {
    terms.iter().copied().rev().reduce(|sum, term| term + sum * (x * x)).unwrap_or(0.0)
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Vector {
    pub x: f64,
    pub y: f64,
}

impl Vector {
    pub const ZERO: Self = Self { x: 0.0, y: 0.0 };

    /// The unit vector at this angle to the x axis.
    #[inline(always)]
    pub fn at_angle(angle: f64) -> Self {
        if angle.abs() < SMALL_ANGLE {
            return Self { x: even_series(&COSINE, angle), y: angle * even_series(&SINE, angle) };
        }
        let (y, x) = angle.sin_cos();
        Self { x, y }
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// The length of a vector of moderate size.
    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The distance between points of any size.
    pub fn distance(self, other: Self) -> f64 {
        (self.x - other.x).hypot(self.y - other.y)
    }

    /// The size of the larger coordinate.
    pub fn largest(self) -> f64 {
        self.x.abs().at_least(self.y.abs())
    }

    pub fn over(self, divisor: f64) -> Self {
        Self { x: self.x / divisor, y: self.y / divisor }
    }

    /// The angle from `self` to `other`, positive to the left.
    pub fn angle_to(self, other: Self) -> f64 {
        let (across, along) = (self.cross(other), self.dot(other));
        if across.abs() < SMALL_ANGLE * along {
            return across / along * even_series(&ARCTANGENT, across / along);
        }
        across.atan2(along)
    }

    /// A quarter turn to the left.
    pub fn left(self) -> Self {
        Self { x: -self.y, y: self.x }
    }

    /// Out of the frame whose x axis is `direction`.
    pub fn rotated(self, direction: Self) -> Self {
        direction * self.x + direction.left() * self.y
    }
}

impl Add for Vector {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Sub for Vector {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

impl From<[f64; 2]> for Vector {
    fn from([x, y]: [f64; 2]) -> Self {
        Self { x, y }
    }
}

impl From<Vector> for [f64; 2] {
    fn from(vector: Vector) -> Self {
        [vector.x, vector.y]
    }
}

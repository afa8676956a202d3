//! Cubics, each given by its value and three derivatives at 0.

use crate::spline::polynomial;

pub(super) type Cubic = [f64; 4];

/// The cubic that starts at `value` and has these end slopes and this chord slope.
#[inline]
pub(super) fn hermite(value: f64, chord: f64, slopes: [f64; 2], width: f64) -> Cubic {
    let [left, right] = hermite_moments(chord, slopes, width);
    [value, slopes[0], left, (right - left) / width]
}

/// The second derivative at the ends of that cubic.
#[inline]
pub(super) fn hermite_moments(chord: f64, slopes: [f64; 2], width: f64) -> [f64; 2] {
    let (under, over, unit) = (chord - slopes[0], slopes[1] - chord, 2.0 / width);
    [(2.0 * under - over) * unit, (2.0 * over - under) * unit]
}

/// The same cubic, given at `x`.
#[inline]
pub(super) fn shifted(mut cubic: Cubic, x: f64) -> Cubic {
    polynomial::shift(&mut cubic, x);
    cubic
}

/// `a + factor * b`.
#[inline]
pub(super) fn plus(a: Cubic, factor: f64, b: Cubic) -> Cubic {
    std::array::from_fn(|k| a[k] + factor * b[k])
}

/// The slope of the chord over `0..width`, free of cancellation.
#[inline]
pub(super) fn chord(cubic: Cubic, width: f64) -> f64 {
    cubic[1] + width * (cubic[2] / 2.0 + width * cubic[3] / 6.0)
}

/// The sum of the magnitudes of the terms at `x`, to which rounding errors are proportional.
#[inline]
pub(super) fn magnitude(cubic: Cubic, x: f64) -> f64 {
    polynomial::value(&cubic.map(f64::abs), x)
}

/// The place and the value of the minimum on `0..=width`, if that lies below `level`.
#[inline]
pub(super) fn dip(cubic: Cubic, width: f64, level: f64) -> Option<(f64, f64)> {
    let [first, slope, second, third] = cubic;
    let (a, b, c) = (third * width * width / 2.0, second * width, slope);
    let last = polynomial::value(&cubic, width);
    let inner = [first + c * width / 3.0, last - (a + b + c) * width / 3.0];
    if first.min(last).min(inner[0]).min(inner[1]) >= level {
        return None; // A cubic stays above its least Bernstein coefficient.
    }
    let mut lowest = if first <= last { (0.0, first) } else { (width, last) };
    let scale = a.abs().max(b.abs()).max(c.abs());
    let [a, b, c] = [a, b, c].map(|coefficient| coefficient / scale);
    let root = (b * b - 4.0 * a * c).sqrt();
    let at = width * if b > 0.0 { -2.0 * c / (b + root) } else { (root - b) / (2.0 * a) };
    if 0.0 < at && at < width {
        let value = polynomial::value(&cubic, at);
        if value < lowest.1 {
            lowest = (at, value);
        }
    }
    (lowest.1 < level).then_some(lowest)
}

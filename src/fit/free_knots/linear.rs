//! The closed form for broken lines.

use super::equations::Equations;
use super::knots::Knot;

/// Theorem 5: each knot divides its interval in the ratio of the slope changes at its two ends.
/// Where both vanish, any knot will do, and it stays in the middle.
pub(super) fn place_knots(equations: &Equations, knots: &mut [Knot]) {
    for (knot, &[before, after]) in knots.iter_mut().zip(equations.differences.as_chunks().0) {
        if before + after != 0.0 {
            knot.place(equations.data, (after / (before + after)).clamp(0.0, 1.0));
        }
    }
}

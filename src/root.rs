//! The zero of a scalar function within a bracket.

/// The zero of a function that is not positive at `low` and not negative at `high`.
///
/// `function` gives the value and the slope. Newton steps are taken from `start` while they stay
/// in the bracket and shrink fast. Otherwise the bracket is halved in the count of doubles that it
/// holds, so that 64 halvings close any bracket, however many decades it spans.
pub(crate) fn of_increasing(
    mut function: impl FnMut(f64) -> (f64, f64),
    [mut low, mut high]: [f64; 2],
    start: f64,
) -> f64 {
    let mut x = start.max(low).min(high);
    let mut step_limit = f64::INFINITY;
    loop {
        let (value, slope) = function(x);
        if value < 0.0 {
            low = x;
        } else if value > 0.0 {
            high = x;
        } else {
            return x;
        }
        let step = value / slope;
        let next = x - step;
        if slope.is_finite() && step.abs() <= f64::EPSILON * x.abs() {
            return next.max(low).min(high);
        }
        if low < next && next < high && step.abs() <= step_limit {
            (x, step_limit) = (next, 0.5 * step.abs());
        } else {
            let middle = halfway(low, high);
            if middle <= low || middle >= high {
                return x;
            }
            (x, step_limit) = (middle, high - low);
        }
    }
}

/// The double with as many doubles between it and `low` as between it and `high`.
fn halfway(low: f64, high: f64) -> f64 {
    let rank = |x: f64| x.abs().to_bits().cast_signed() * if x < 0.0 { -1 } else { 1 };
    let middle = rank(low).midpoint(rank(high));
    f64::from_bits(middle.unsigned_abs()).copysign(middle as f64)
}

#[cfg(test)]
mod tests {
    use super::of_increasing;

    #[test]
    fn finds_a_root_hundreds_of_decades_from_the_start() {
        let cube = |x: f64| (x * x * x - 8e-270, 3.0 * x * x);
        let root = of_increasing(cube, [-1e100, 1e100], 1e99);
        assert!((root / 2e-90 - 1.0).abs() < 1e-15);
    }

    #[test]
    fn needs_no_slope() {
        let root = of_increasing(|x| (x * x - 2.0, f64::NAN), [0.0, 2.0], 0.0);
        assert!((root - std::f64::consts::SQRT_2).abs() <= f64::EPSILON);
    }
}

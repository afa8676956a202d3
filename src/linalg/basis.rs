//! The B-spline basis.

/// Fills `values` with a derivative at `x` of the B-splines of order `values.len()` that do not
/// vanish on `knots[left]..knots[left + 1]`, which must not be empty. The first of them starts at
/// `knots[left + 1 - order]`, and they sum to 1.
///
/// This is the recurrence of Cox and de Boor, differentiated in its last `derivative` steps. It
/// reads `order - 1` knots on each side of `x`.
pub(crate) fn evaluate(knots: &[f64], left: usize, x: f64, derivative: usize, values: &mut [f64]) {
    let order = values.len();
    values[0] = if derivative < order { 1.0 } else { 0.0 };
    for degree in 1..order {
        let mut carried = 0.0;
        for (i, value) in values[..degree].iter_mut().enumerate() {
            let (low, high) = (knots[left + 1 + i - degree], knots[left + 1 + i]);
            let (falling, rising) = if degree + derivative < order {
                (high - x, x - low)
            } else {
                (-(degree as f64), degree as f64)
            };
            let share = *value / (high - low);
            *value = carried + falling * share;
            carried = rising * share;
        }
        values[degree] = carried;
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn uniform_cubics_have_their_known_values_at_a_knot() {
        let knots = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0];
        let known = [[1.0, 4.0, 1.0, 0.0], [-3.0, 0.0, 3.0, 0.0], [6.0, -12.0, 6.0, 0.0]];
        for (derivative, sixths) in known.into_iter().enumerate() {
            let mut values = [0.0; 4];
            super::evaluate(&knots, 3, 3.0, derivative, &mut values);
            assert!(values.iter().zip(sixths).all(|(got, want)| (6.0 * got - want).abs() < 1e-14));
        }
    }
}

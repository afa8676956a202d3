//! Cases whose solution is known exactly.

use minspline::fit::lp::Cone;
use minspline::{Options, fit};

use crate::support::{Random, assert_near, family};
use crate::{at, fitted, probes, size_of};

const POWERS: [f64; 9] = [1.01, 1.1, 1.5, 2.0, 3.0, 7.3, 50.0, 1000.0, f64::INFINITY];

/// On t = 0, 1, 2 with a slope change of 1, f″ = (q + 1)/2 · N^(q − 1).
#[test]
fn one_slope_change_gives_a_power_of_the_hat() {
    for p in POWERS {
        let r = 1.0 / (p - 1.0);
        let fit = fitted(&[0.0, 1.0, 2.0], &[0.0, 0.0, 1.0], 2, p, Cone::Free);
        let (spline, tolerance) = (&fit.spline, 4e-15 * (1.0 + r));
        for x in [1e-9, 0.1, 0.5, 0.77, 0.999_f64] {
            assert_near(at(spline, 0, x), (x.powf(r + 2.0) - x) / (2.0 * (r + 1.0)), tolerance);
            let slope = ((r + 2.0) * x.powf(r + 1.0) - 1.0) / (2.0 * (r + 1.0));
            assert_near(at(spline, 1, x), slope, tolerance);
            let mut exact = (r + 2.0) / 2.0 * x.powf(r);
            assert_near(at(spline, 2, 2.0 - x), exact, 1e-7_f64.max(tolerance) * (1.0 + exact));
            for j in 2..5 {
                assert_near(at(spline, j, x), exact, tolerance * (exact.abs() + 1e-100));
                exact *= (r - (j - 2) as f64) / x;
            }
        }
        let area = (1.0 / (r + 3.0) - 0.5) / (r + 1.0) + 0.5;
        assert_near(spline.integral(0.0, 2.0).unwrap(), area, tolerance);
        let norm = (r / 2.0 + 1.0).powf(1.0 / (r + 1.0));
        assert_near(fit.report.norm, norm, tolerance);
        assert_near(fit.report.dual_bound.unwrap(), norm, tolerance);
    }
}

/// On t = 0, 1, 2, 3 with slope changes (1, 0), a convex curve is straight after t = 1.
#[test]
fn a_zero_slope_change_straightens_two_intervals() {
    for p in POWERS {
        let r = 1.0 / (p - 1.0);
        let fit = fitted(&[0.0, 1.0, 2.0, 3.0], &[0.0, 0.0, 1.0, 2.0], 2, p, Cone::NonNegative);
        assert_near(at(&fit.spline, 2, 0.9), (r + 2.0) * 0.9_f64.powf(r), 1e-13);
        assert_eq!([1.0, 1.5, 3.0].map(|x| at(&fit.spline, 2, x)), [0.0; 3]);
        assert_eq!(fit.report.smoothness, 1);
    }
}

#[test]
fn the_absolute_value_keeps_its_corner() {
    let t = [-2.0, -1.0, 0.0, 1.0, 2.0];
    for (p, cone) in POWERS.into_iter().flat_map(|p| [(p, Cone::NonNegative), (p, Cone::Shape)]) {
        let fit = fitted(&t, &t.map(f64::abs), 2, p, cone);
        assert_eq!((fit.report.corners, fit.report.smoothness), (vec![2], 0));
        assert_eq!((at(&fit.spline, 0, -0.25), fit.report.norm), (0.25, 0.0));
    }
}

#[test]
fn the_first_derivative_gives_the_broken_line() {
    for p in POWERS {
        let fit = fitted(&[0.0, 2.0, 3.0], &[0.0, 2.0, 0.0], 1, p, Cone::Free);
        assert_eq!(fit.spline.coefficients().unwrap(), [0.0, 1.0, 2.0, -2.0]);
        let norm = 2.0 * (2.0 * 0.5_f64.powf(p) + 1.0).powf(1.0 / p);
        assert_near(fit.report.norm, norm, 1e-14);
        assert_near(fit.report.dual_bound.unwrap(), norm, 1e-14);
    }
}

#[test]
fn a_polynomial_of_order_k_is_reproduced() {
    for (k, extra, p) in (2..=8).flat_map(|k| [(k, 0, 2.0), (k, 0, 3.0), (k, 5, 1.5), (k, 5, 2.0)])
    {
        let exact = |x: f64| (x - 3.0).powi(k as i32 - 1) + 1.0;
        let t: Vec<f64> = (0..k + extra).map(|i| i as f64).collect();
        let y: Vec<f64> = t.iter().map(|&x| exact(x)).collect();
        let fit = fitted(&t, &y, k, p, Cone::Free);
        assert_eq!(fit.report.norm, 0.0);
        for x in probes(&fit.spline, 2) {
            assert_near(at(&fit.spline, 0, x), exact(x), 1e-14 * size_of(&fit.spline, 0));
        }
    }
}

#[test]
fn the_cubic_cases_equal_the_natural_and_the_shape_fit() {
    let random = &mut Random(1);
    for name in crate::support::FAMILIES {
        let (t, y) = family(name, 60, random);
        let cubics = [fit::natural, fit::shape].map(|fit| fit(&t, &y, &Options::new()).unwrap());
        for (cone, cubic) in [Cone::Free, Cone::Shape].into_iter().zip(cubics) {
            let (fit, size) = (fitted(&t, &y, 2, 2.0, cone), size_of(&cubic.spline, 0));
            for x in probes(&cubic.spline, 2) {
                assert_near(at(&fit.spline, 0, x), at(&cubic.spline, 0, x), 1e-12 * size);
            }
            // The cubic fits round the chords' slopes, which shows on the graded mesh.
            assert_near(fit.report.norm, cubic.report.norm, 1e-8 * cubic.report.norm);
            assert_eq!(fit.report.corners, cubic.report.corners);
        }
    }
}

/// With slope changes (1, −1), f″ must be ±L with one jump, in the middle: L/2 + L/4 = 1.
#[test]
fn the_least_peak_of_a_step_has_one_jump() {
    let fit = fitted(&[0.0, 1.0, 2.0, 3.0], &[0.0, 0.0, 1.0, 1.0], 2, f64::INFINITY, Cone::Free);
    assert_near(fit.report.norm, 4.0 / 3.0, 1e-15);
    for (x, sign) in [(0.01, 1.0), (1.49, 1.0), (1.51, -1.0), (2.99, -1.0)] {
        assert_near(at(&fit.spline, 2, x), sign * 4.0 / 3.0, 1e-14);
    }
}

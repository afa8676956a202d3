//! Derivatives of one sign, and data that allow none.

use minspline::fit::lp::Cone;
use minspline::{Bend, Options, Status, fit};

use crate::optimality::{assert_admissible, assert_minimal};
use crate::support::{Random, assert_near, family, running_sum};
use crate::{at, fitted, probes};

/// Points on a sum of truncated powers, whose k-th derivative is a rising staircase.
fn staircase(k: usize, n: usize, random: &mut Random) -> (Vec<f64>, Vec<f64>) {
    let t = running_sum(&random.vector(n, |r| r.uniform(0.2, 1.0)));
    let mut stairs = vec![(0.0, 0.001)];
    stairs.extend((0..n / 3).map(|_| (random.uniform(0.0, t[n - 1]), random.spread(2.0))));
    let value = |x: f64| stairs.iter().map(|(a, w)| w * (x - a).max(0.0).powi(k as i32)).sum();
    let y = t.iter().map(|&x| value(x)).collect();
    (t, y)
}

/// Points at 0, 1, 2, … whose k-th differences are these.
fn with_differences(k: usize, differences: &[f64]) -> (Vec<f64>, Vec<f64>) {
    let y = (0..k).fold(differences.to_vec(), |y, _| running_sum(&[&[0.0], &y[..]].concat()));
    ((0..y.len()).map(|i| i as f64).collect(), y)
}

#[test]
fn every_order_keeps_its_sign() {
    let random = &mut Random(3);
    for (k, p) in (1..=6).flat_map(|k| [1.1, 2.0, 5.0].map(|p| (k, p))) {
        let (t, y) = staircase(k, 18, random);
        let fit = fitted(&t, &y, k, p, Cone::NonNegative);
        assert_admissible(&fit, &t, &y, k);
        assert_minimal(&fit, k, p);
        assert!(probes(&fit.spline, 5).all(|x| at(&fit.spline, k, x) >= 0.0));
        let negated: Vec<f64> = y.iter().map(|y| -y).collect();
        let mirror = fitted(&t, &negated, k, p, Cone::NonPositive).spline;
        for x in probes(&mirror, 1) {
            assert_near(at(&mirror, 0, x), -at(&fit.spline, 0, x), 1e-12 * y[17]);
        }
    }
}

#[test]
fn the_shape_cone_bends_as_the_data_do() {
    let random = &mut Random(4);
    for p in [1.1, 3.0, 50.0, f64::INFINITY] {
        let (t, y) = family("mixed over 8 decades", 40, random);
        let spline = fitted(&t, &y, 2, p, Cone::Shape).spline;
        let chord = |i: usize| (y[i + 1] - y[i]) / (t[i + 1] - t[i]);
        for x in probes(&spline, 3).filter(|&x| t[1] < x && x < t[38]) {
            let i = t.partition_point(|&t| t <= x) - 1;
            let [left, right] = [i, i + 1].map(|i| (chord(i) - chord(i - 1)).signum());
            assert!(left != right || left * at(&spline, 2, x) >= 0.0, "p = {p}, x = {x}");
        }
    }
}

#[test]
fn hard_shapes_converge() {
    let random = &mut Random(11);
    for (name, p) in
        [("shock", 50.0), ("convex over 8 decades", 1.01), ("noise", 1.01), ("graded mesh", 50.0)]
    {
        let (t, y) = family(name, 60, random);
        assert_admissible(&fitted(&t, &y, 2, p, Cone::Shape), &t, &y, 2);
    }
    // The second bend is squeezed into 1e-20 of its interval.
    let (t, y) = ([0.0, 1.0, 2.0, 3.0], [1.0, 0.0, 0.0, 1e-20]);
    for p in [1.5, 2.0, 4.0, f64::INFINITY] {
        let report = fitted(&t, &y, 2, p, Cone::NonNegative).report;
        assert_near(report.dual_bound.unwrap(), report.norm, 1e-13);
    }
}

/// At a large p the small differences are met by spikes as high as the largest.
#[test]
fn exponential_data_keep_their_sign_at_a_large_power() {
    let t = running_sum(&Random(12).vector(24, |r| r.uniform(0.2, 1.0)));
    let y: Vec<f64> = t.iter().map(|x| (11.0 * x / t[23]).exp()).collect();
    let fit = fitted(&t, &y, 4, 50.0, Cone::NonNegative);
    assert_admissible(&fit, &t, &y, 4);
    assert_minimal(&fit, 4, 50.0);
}

#[test]
fn a_rise_within_the_tolerance_is_still_drawn() {
    let options = Options::new().y_tolerance(0.1);
    let fit =
        fit::lp_cone(&[0.0, 1.0, 2.0], &[0.0, 0.125, 1.0], 1, 2.0, Cone::NonNegative, &options);
    assert_eq!(at(&fit.unwrap().spline, 0, 0.5), 0.0625);
}

#[test]
fn chosen_bends_replace_those_of_the_data() {
    let (t, y) = family("convex over 8 decades", 12, &mut Random(5));
    let options = Options::new().bends(&[Bend::Free; 11]);
    let freed = fit::lp_cone(&t, &y, 2, 3.0, Cone::Shape, &options).unwrap().report.norm;
    assert_near(freed, fitted(&t, &y, 2, 3.0, Cone::Free).report.norm, 1e-13 * freed);
    assert!(freed < fitted(&t, &y, 2, 3.0, Cone::Shape).report.norm);
}

/// The middle of three quadratic B-splines is at most 3 times the sum of the outer two: ¾ against
/// ⅛ and ⅛, at its centre. So differences (1, c, 1) need c ≤ 6.
#[test]
fn differences_of_one_sign_may_still_have_no_solution() {
    for p in [1.5, 2.0, 4.0] {
        let (t, y) = with_differences(3, &[1.0, 5.99, 1.0]);
        assert_minimal(&fitted(&t, &y, 3, p, Cone::NonNegative), 3, p);
        for peak in [6.01, 7.0, 1e6] {
            let (t, y) = with_differences(3, &[1.0, peak, 1.0]);
            let error = fit::lp_cone(&t, &y, 3, p, Cone::NonNegative, &Options::new()).unwrap_err();
            assert_eq!(error.status(), Status::NoSolution, "{error}");
        }
    }
}

#[test]
fn the_place_that_has_no_solution_is_named() {
    for (k, around) in [(3, 1.0), (4, 1.0), (6, 1.0), (3, 0.0)] {
        let mut differences = vec![around; 200];
        differences[120] = 30.0;
        let (t, y) = with_differences(k, &differences);
        let error = fit::lp_cone(&t, &y, k, 2.0, Cone::NonNegative, &Options::new()).unwrap_err();
        assert_eq!(error.status(), Status::NoSolution, "{error}");
        assert!((100..=120).contains(&error.index().unwrap()), "{error}");
    }
}

#[test]
fn a_difference_of_the_wrong_sign_is_named_unless_it_is_noise() {
    let (t, y) = with_differences(3, &[1.0, 1.0, 0.0, 0.0, -1e-6, 0.0]);
    let fit = |options| fit::lp_cone(&t, &y, 3, 2.0, Cone::NonNegative, &options);
    let error = fit(Options::new()).unwrap_err();
    assert_eq!((error.status(), error.index()), (Status::NoSolution, Some(4)));
    assert_eq!(at(&fit(Options::new().y_tolerance(1e-6)).unwrap().spline, 3, 5.5), 0.0);
}

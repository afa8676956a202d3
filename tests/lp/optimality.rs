//! Each fit is admissible, and its norm, measured here, meets its dual bound.

use minspline::Fit;
use minspline::fit::lp::Cone;

use crate::support::{FAMILIES, Random, assert_near, family, running_sum};
use crate::{at, fitted, integrate, probes, size_of};

/// It interpolates, and its derivatives below the k-th are continuous.
#[track_caller]
pub fn assert_admissible(fit: &Fit, t: &[f64], y: &[f64], k: usize) {
    let spline = &fit.spline;
    assert!(t.iter().zip(y).all(|(&t, &y)| at(spline, 0, t) == y));
    for j in 0..k.min(fit.report.smoothness + 1) {
        let (size, steepest) = (size_of(spline, j), size_of(spline, j + 1));
        for &x in &spline.breaks()[1..] {
            let grain = 4.0 * (x - x.next_down()) * steepest;
            assert_near(at(spline, j, x.next_down()), at(spline, j, x), 1e-10 * size + grain);
        }
    }
}

/// The norm of the spline as it evaluates is the one reported, and so is the bound.
#[track_caller]
pub fn assert_minimal(fit: &Fit, k: usize, p: f64) {
    let (spline, norm) = (&fit.spline, fit.report.norm);
    assert_near(fit.report.dual_bound.unwrap(), norm, 1e-11 * norm);
    if p.is_infinite() || norm == 0.0 {
        return assert_near(size_of(spline, k), norm, 1e-13 * norm);
    }
    // Breaks are doubles, so a narrow piece may be a rounding wider or narrower than it should be.
    let density = |x: f64| (at(spline, k, x).abs() / norm).powf(p);
    let grain: f64 = spline.breaks().iter().map(|&x| 4.0 * (x - x.next_down()) * density(x)).sum();
    assert_near(integrate(spline.breaks(), density).powf(1.0 / p), 1.0, 1e-9 + grain);
}

fn check_families(k: usize, powers: &[f64], cone: Cone, n: usize) {
    let random = &mut Random(k as u64);
    for (name, &p) in FAMILIES.into_iter().flat_map(|name| powers.iter().map(move |p| (name, p))) {
        println!("{name}, k = {k}, p = {p}");
        let (t, y) = family(name, n, random);
        let fit = fitted(&t, &y, k, p, cone);
        assert_admissible(&fit, &t, &y, k);
        assert_minimal(&fit, k, p);
    }
}

#[test]
fn second_derivatives() {
    check_families(2, &[1.1, 1.5, 2.0, 4.0, 50.0, f64::INFINITY], Cone::Free, 40);
}

#[test]
fn second_derivatives_that_keep_the_shape() {
    check_families(2, &[1.1, 2.0, 4.0, 50.0, f64::INFINITY], Cone::Shape, 40);
}

#[test]
fn higher_derivatives() {
    (3..=6).for_each(|k| check_families(k, &[1.1, 3.0, 50.0], Cone::Free, 14));
}

/// The minimiser in L2 is the one interpolant of order 2k with 2k − 2 continuous derivatives whose
/// k-th to (2k − 2)-th vanish at the ends.
#[test]
fn natural_splines_have_their_smoothness_and_their_ends() {
    let random = &mut Random(2);
    for k in 1..=8 {
        let t = running_sum(&random.vector(25, |r| r.spread(1.0)));
        let y = random.vector(25, |r| r.uniform(-1.0, 1.0));
        let fit = fitted(&t, &y, k, 2.0, Cone::Free);
        assert_eq!((fit.spline.order(), fit.report.smoothness), (2 * k, 2 * k - 2));
        assert_eq!(fit.spline.breaks(), t);
        assert_admissible(&fit, &t, &y, 2 * k - 1);
        assert_minimal(&fit, k, 2.0);
        for (j, end) in (k..2 * k - 1).flat_map(|j| [(j, t[0]), (j, t[24])]) {
            assert_near(at(&fit.spline, j, end), 0.0, 1e-12 * size_of(&fit.spline, j));
        }
    }
}

/// Where the norm cannot see it, the curve is still the minimiser: for k = 2, sign(f″)·|f″|^(p − 1)
/// is straight on every interval. Far from the step, that quantity is below the least double.
#[test]
fn the_tail_of_a_step_satisfies_the_condition_of_optimality() {
    let t: Vec<f64> = (0..1500).map(f64::from).collect();
    let y: Vec<f64> = t.iter().map(|&x| f64::from(x > 2.5)).collect();
    let spline = fitted(&t, &y, 2, 50.0, Cone::Free).spline;
    let is_seen = |start: &&f64| at(&spline, 2, **start + 0.5).abs() > 1e-10;
    assert!(t.iter().take_while(is_seen).count() > 100);
    for &start in t.iter().take_while(is_seen) {
        let values = [0.1, 0.5, 0.9].map(|x| at(&spline, 2, start + x));
        let top = values.iter().fold(0.0, |top: f64, value| top.max(value.abs()));
        let [a, b, c] = values.map(|value| (value / top).powi(49));
        assert_near(a + c, 2.0 * b, 1e-10);
    }
}

#[test]
fn the_least_peak_leaves_the_natural_spline_alone_elsewhere() {
    let t: Vec<f64> = (0..80).map(f64::from).collect();
    let y: Vec<f64> = t.iter().map(|&x| (0.3 * x).sin() + f64::from(x > 4.5) * 5.0).collect();
    let [peak, natural] = [f64::INFINITY, 2.0].map(|p| fitted(&t, &y, 2, p, Cone::Free));
    assert!(peak.report.norm < 0.9 * size_of(&natural.spline, 2));
    for x in probes(&natural.spline, 2).filter(|&x| x > 35.0) {
        assert_near(at(&peak.spline, 0, x), at(&natural.spline, 0, x), 1e-12);
    }
}

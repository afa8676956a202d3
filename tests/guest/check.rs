//! The check, on curves whose faults are known in closed form.

use minspline::check::{self, Findings, Stretch};
use minspline::fit::rational::{self, Settings, Tension};
use minspline::{Bend, Ends, Options, Spline, Status, fit};

use crate::support::assert_near;

fn findings(spline: &Spline, t: &[f64], y: &[f64]) -> Findings {
    check::against(spline, t, y, &Options::new()).unwrap()
}

#[track_caller]
fn assert_stretches(found: &[Stretch], expected: &[(usize, f64, f64)]) {
    assert_eq!(found.len(), expected.len(), "{found:?}");
    for (stretch, &(interval, from, to)) in found.iter().zip(expected) {
        assert_eq!(stretch.interval, interval);
        assert_near(stretch.from, from, 1e-12);
        assert_near(stretch.to, to, 1e-12);
    }
}

/// x³ - 3x, which has its peak of 2 at -1, its inflection at 0, and its valley at 1.
fn cubic() -> Spline {
    Spline::from_pp(4, &[-3.0, 4.0], &[-18.0, 24.0, -18.0, 6.0]).unwrap()
}

#[test]
fn finds_the_faults_of_a_cubic() {
    let found = findings(&cubic(), &[-1.5, 2.0, 3.0], &[1.125, 2.0, 17.5]);
    assert_eq!((found.interpolation_error, found.worst_point), (0.5, 2));
    assert_stretches(&found.wrong_bends, &[(0, -1.5, 0.0)]);
    assert_stretches(&found.not_monotone, &[(0, -1.0, 1.0)]);
    assert_near(found.overshoot, 1.125 + 2.0, 1e-14);
    assert_near(found.bending_energy, 12.0 * (27.0 + 3.375), 1e-12);
    assert_eq!(found.smoothness, Some(2));
}

#[test]
fn finds_a_fault_too_narrow_for_sampling() {
    // x³/3 - 1e-12 x falls only between -1e-6 and 1e-6, by 1.3e-18.
    let spline =
        Spline::from_pp(4, &[-1e-3, 1e-3], &[-1e-9 / 3.0 + 1e-15, 1e-6 - 1e-12, -2e-3, 2.0]);
    let found = findings(&spline.unwrap(), &[-1e-3, 1e-3], &[-1e-9 / 3.0, 1e-9 / 3.0]);
    assert_stretches(&found.not_monotone, &[(0, -1e-6, 1e-6)]);
}

#[test]
fn the_options_say_what_the_shape_is() {
    let (t, y) = ([-2.0, 2.0], [-2.0, 2.0]);
    let wrong = |options| check::against(&cubic(), &t, &y, &options).unwrap().wrong_bends;
    assert_stretches(&wrong(Options::new()), &[]);
    assert_stretches(&wrong(Options::new().bends(&[Bend::Concave])), &[(0, 0.0, 2.0)]);
    assert_stretches(&wrong(Options::new().bends(&[Bend::Straight])), &[(0, -2.0, 2.0)]);
    assert_stretches(&wrong(Options::new().ends(Ends::Slopes(None, Some(9.0)))), &[(0, -2.0, 0.0)]);
}

#[test]
fn corners_and_jumps_count() {
    let (t, y) = ([0.0, 2.0, 3.0], [0.0, 3.0, 9.0]);
    let kinked =
        Spline::from_pp(2, &[0.0, 1.0, 2.0, 3.0], &[0.0, 2.0, 2.0, 1.0, 3.0, 6.0]).unwrap();
    let found = findings(&kinked, &t, &y);
    assert_stretches(&found.wrong_bends, &[(0, 1.0, 1.0)]);
    assert_eq!(
        (found.smoothness, found.bending_energy, found.not_monotone.len()),
        (Some(0), 0.0, 0)
    );
    let steps = Spline::from_pp(1, &[0.0, 1.0, 2.0, 3.0], &[0.0, -1.0, 3.0]).unwrap();
    let found = findings(&steps, &t, &y);
    assert_stretches(&found.not_monotone, &[(0, 1.0, 1.0)]);
    assert_eq!((found.smoothness, found.overshoot, found.interpolation_error), (None, 1.0, 6.0));
}

#[test]
fn rounding_and_the_tolerance_excuse_a_fault() {
    let t: Vec<f64> = (0..50).map(|i| 0.1 * f64::from(i)).collect();
    let line: Vec<f64> = t.iter().map(|t| 0.3 * t + 0.7).collect();
    let natural = |y| fit::natural(&t, y, &Options::new()).unwrap().spline;
    assert_eq!(findings(&natural(&line), &t, &line).wrong_bends, []);
    let mut level = vec![1.0; 50];
    level[20] += 1e-6;
    assert_ne!(findings(&natural(&level), &t, &level).not_monotone, []);
    let found = check::against(&natural(&level), &t, &level, &Options::new().y_tolerance(1e-6));
    assert_eq!(found.unwrap().not_monotone, []);
}

#[test]
fn the_energy_of_any_order_is_exact() {
    // (x - 1)ⁿ on 0..2, whose derivatives at 0 alternate in sign and cancel.
    for degree in 2..=12 {
        let falling = |k: i32| (0..k).map(|j| f64::from(degree - j)).product::<f64>();
        let row: Vec<f64> = (0..=degree).map(|k| falling(k) * (-1_f64).powi(degree - k)).collect();
        let spline = Spline::from_pp(row.len(), &[0.0, 2.0], &row).unwrap();
        let exact = 2.0 * falling(2).powi(2) / f64::from(2 * degree - 3);
        assert_near(findings(&spline, &[0.0, 2.0], &[0.0; 2]).bending_energy, exact, 1e-11 * exact);
    }
}

/// By Simpson's rule on each piece.
fn sampled_energy(spline: &Spline) -> f64 {
    let piece = |ends: &[f64]| {
        let step = (ends[1] - ends[0]) / 20_000.0;
        let square = |i: f64| {
            spline.derivative(2, (ends[0] + i * step).min(ends[1].next_down())).unwrap().powi(2)
        };
        let panel = |i: f64| step * (square(i) + 4.0 * square(i + 0.5) + square(i + 1.0)) / 6.0;
        (0..20_000).map(f64::from).map(panel).sum::<f64>()
    };
    spline.breaks().windows(2).map(piece).sum()
}

#[test]
fn takes_pieces_that_are_not_polynomials() {
    let (t, y, options) = ([0.0, 1.0, 2.0, 3.0, 4.0], [9.0, 1.0, 0.5, 0.4, 0.39], Options::new());
    let tense = Settings::new().tension(Tension::Common(2.0));
    let fits = [
        rational::with_settings(&t, &y, &tense, &options).map(|solution| solution.fit),
        fit::lp(&t, &y, 2, 1.5, &options),
        fit::lp(&t, &y, 3, 2.5, &options),
    ];
    for spline in fits.map(|fit| fit.unwrap().spline) {
        let (found, sampled) = (findings(&spline, &t, &y), sampled_energy(&spline));
        assert_eq!(spline.order(), 0);
        assert_near(found.bending_energy, sampled, 1e-8 * sampled);
        assert!(found.interpolation_error < 1e-12 && found.smoothness >= Some(1));
        for x in (0..400).map(|i| (f64::from(i) + 0.5) / 100.0) {
            let lists = |all: &[Stretch]| all.iter().any(|wrong| wrong.from < x && x < wrong.to);
            assert_eq!(lists(&found.wrong_bends), spline.derivative(2, x).unwrap() < 0.0, "{x}");
            assert_eq!(lists(&found.not_monotone), spline.derivative(1, x).unwrap() > 0.0, "{x}");
        }
    }
}

#[test]
fn refuses_points_outside_the_domain() {
    let error = check::against(&cubic(), &[0.0, 5.0], &[0.0, 0.0], &Options::new()).unwrap_err();
    assert_eq!((error.status(), error.index()), (Status::OutsideDomain, Some(1)));
}

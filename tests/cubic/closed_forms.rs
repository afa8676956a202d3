//! Curves whose answer is known exactly.

use std::f64::consts::TAU;

use minspline::{Bend, Ends, Options, Status, fit};

use crate::assert_same_curve;
use crate::support::{Random, assert_near, family};

#[test]
fn a_straight_stretch_stops_the_bend() {
    // Slope changes 1 and 0: the second derivative is 3t on the first interval, then 0.
    let fit = fit::shape(&[0.0, 1.0, 2.0, 3.0], &[0.0, 0.0, 1.0, 2.0], &Options::new()).unwrap();
    for (x, want) in [(0.0, 0.0), (0.5, 1.5), (0.999, 2.997), (1.0, 0.0), (3.0, 0.0)] {
        assert_near(fit.spline.derivative(2, x).unwrap(), want, 1e-14);
    }
    assert_near(fit.report.norm, 3_f64.sqrt(), 1e-15);
    assert_eq!((fit.report.smoothness, fit.report.corners.len()), (1, 0));
}

#[test]
fn given_slopes_reproduce_a_convex_cubic() {
    let t = [1.0, 1.5, 2.75, 3.0, 5.0];
    let options = Options::new().ends(Ends::Slopes(Some(3.0), Some(75.0)));
    for method in [fit::natural, fit::shape] {
        let fit = method(&t, &t.map(|t| t * t * t), &options).unwrap();
        assert_near(fit.spline.value(4.0).unwrap(), 64.0, 1e-13);
        assert_near(fit.report.norm.powi(2), 12.0 * 124.0, 1e-11);
        assert_eq!(fit.report.smoothness, 2);
    }
}

#[test]
fn a_periodic_wave_has_the_circulant_second_derivative() {
    let (n, step) = (14, TAU / 14.0);
    let t: Vec<f64> = (0..=n).map(|i| f64::from(i) * step).collect();
    let y: Vec<f64> = t.iter().map(|t| t.cos()).collect();
    let gain = 6.0 * (step.cos() - 1.0) / (step * step * (2.0 + step.cos()));
    for method in [fit::natural, fit::shape] {
        let spline = method(&t, &y, &Options::new().ends(Ends::Periodic)).unwrap().spline;
        for (&t, y) in t.iter().zip(&y) {
            assert_near(spline.derivative(2, t).unwrap(), gain * y, 1e-13);
        }
    }
}

#[test]
fn free_bends_give_the_natural_spline() {
    let (t, y) = family("integers", 40, &mut Random(1));
    let free = fit::shape(&t, &y, &Options::new().bends(&[Bend::Free; 39])).unwrap();
    assert_same_curve(&free.spline, &fit::natural(&t, &y, &Options::new()).unwrap().spline, &t);
}

#[test]
fn bends_against_the_data_name_the_point() {
    let (t, y) = ([0.0, 1.0, 2.0, 3.0], [0.0, 0.0, 1.0, 0.0]);
    let error = fit::shape(&t, &y, &Options::new().bends(&[Bend::Convex; 3])).unwrap_err();
    assert_eq!((error.status(), error.index()), (Status::NoSolution, Some(2)));
}

#[test]
fn a_tolerance_keeps_a_rounded_line_straight() {
    let t: Vec<f64> = (0..30).map(|i| f64::from(i) / 7.0).collect();
    let y: Vec<f64> = t.iter().map(|t| (t / 3.0 * 1e5).round() / 1e5).collect();
    let norm = |options| fit::shape(&t, &y, &options).unwrap().report.norm;
    assert!(norm(Options::new()) > 0.0);
    assert_eq!(norm(Options::new().y_tolerance(0.5e-5)), 0.0);
}

//! The monotone fit, alone and as an option of the shape fit.

use minspline::{Bend, Ends, Fit, Options, fit};

use crate::certificates::Curve;
use crate::data::{bends_of, mesh, ordinates};
use crate::support::{Random, assert_near};

fn both(t: &[f64], y: &[f64]) -> Fit {
    fit::shape(t, y, &Options::new().monotone(true)).unwrap()
}

fn least_slope(fit: &Fit) -> f64 {
    let [first, last] = fit.spline.domain();
    let places = (0..1000).map(|k| first + (last - first) * f64::from(k) / 1000.0);
    places.map(|x| fit.spline.derivative(1, x).unwrap()).fold(f64::MAX, f64::min)
}

/// f′ = 4(1 - 8x/3)² up to x = 3/8, and ∫f″² = (32/3)².
#[test]
fn steep_ends_make_the_curve_stall() {
    let options = Options::new().ends(Ends::Slopes(Some(4.0), Some(4.0)));
    let fit = fit::monotone(&[0.0, 1.0], &[0.0, 1.0], &options).unwrap();
    assert_eq!(fit.spline.breaks(), [0.0, 0.375, 0.625, 1.0]);
    assert_near(fit.spline.value(0.1875).unwrap(), 0.4375, 1e-15);
    assert_near(fit.report.norm, 32.0 / 3.0, 1e-14);
}

#[test]
fn it_is_level_at_peaks_and_on_plateaus() {
    let (t, y) = ([0.0, 1.0, 3.0, 4.0, 5.0], [0.0, 2.0, 1.0, 1.0, 4.0]);
    let fit = fit::monotone(&t, &y, &Options::new()).unwrap();
    assert_eq!([1.0, 3.0, 3.5, 4.0].map(|x| fit.spline.derivative(1, x).unwrap()), [0.0; 4]);
    assert_near(fit.spline.value(0.5).unwrap(), 1.375, 1e-15);
    assert_eq!(fit.report.smoothness, 1);
}

#[test]
fn the_option_mends_the_overshoot_of_the_shape_fit() {
    let (t, y) = ([0.0, 1.0, 2.0, 3.0, 4.0, 5.0], [0.0, 9.0, 12.0, 12.1, 15.0, 25.0]);
    let (shape, monotone) = (
        fit::shape(&t, &y, &Options::new()).unwrap(),
        fit::monotone(&t, &y, &Options::new()).unwrap(),
    );
    let fit = both(&t, &y);
    assert!(least_slope(&shape) < -0.1 && least_slope(&fit) >= 0.0);
    assert!(fit.report.norm >= shape.report.norm.max(monotone.report.norm) * (1.0 - 1e-14));
    Curve::new(&t, &y, &fit, Ends::Natural).is_best_monotone(&bends_of(&t, &y).unwrap()).unwrap();
    assert!(
        Curve::new(&t, &y, &shape, Ends::Natural)
            .is_best_monotone(&bends_of(&t, &y).unwrap())
            .is_err()
    );
}

#[test]
fn the_option_leaves_a_monotone_shape_fit_alone() {
    let (t, y) = ([0.0, 1.0, 2.0, 3.0, 4.0], [0.0, 1.0, 2.1, 3.3, 9.0]);
    let (shape, fit) = (fit::shape(&t, &y, &Options::new()).unwrap(), both(&t, &y));
    for x in [0.5, 1.5, 2.5, 3.5] {
        assert_near(fit.spline.value(x).unwrap(), shape.spline.value(x).unwrap(), 1e-14);
    }
    assert_eq!(fit.report.smoothness, shape.report.smoothness);
}

#[test]
fn a_line_that_ends_in_a_peak_or_a_plateau_makes_a_corner() {
    let t = [0.0, 1.0, 2.0, 3.0, 4.0];
    for y in [[0.0, 1.0, 2.0, 1.0, -3.0], [0.0, 1.0, 2.0, 2.0, 5.0]] {
        let fit = both(&t, &y);
        assert!(fit::shape(&t, &y, &Options::new()).unwrap().report.corners.is_empty());
        assert_eq!((&fit.report.corners[..], fit.report.smoothness), (&[2][..], 0));
        Curve::new(&t, &y, &fit, Ends::Natural)
            .is_best_monotone(&bends_of(&t, &y).unwrap())
            .unwrap();
    }
}

#[test]
fn a_tilt_within_the_tolerance_makes_no_corner() {
    let (t, y) = ([0.0, 1.0, 2.0, 3.0, 4.0], [2e-6, 1e-6, 0.0, 1.0, 5.0]);
    assert_eq!(both(&t, &y).report.corners, [2]);
    let options = Options::new().monotone(true).y_tolerance(1e-6);
    assert!(fit::shape(&t, &y, &options).unwrap().report.corners.is_empty());
}

/// One solves for slopes and the other for multipliers.
#[test]
fn with_every_bend_free_the_two_fits_agree() {
    for seed in 0..100 {
        let mut random = Random(seed);
        let (t, y) = (mesh(20, &mut random), ordinates(20, &mut random));
        let primal = fit::monotone(&t, &y, &Options::new()).unwrap();
        let dual =
            fit::shape(&t, &y, &Options::new().monotone(true).bends(&[Bend::Free; 19])).unwrap();
        assert_near(dual.report.norm, primal.report.norm, 1e-11 * primal.report.norm);
    }
}

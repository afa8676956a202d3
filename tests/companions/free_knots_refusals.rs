//! Data that have no spline with free knots, and bad input.

use minspline::fit::free_knots::{Settings, with_settings};
use minspline::{Fit, Options, Result, Status};

use crate::common::{Random, assert_near, assert_refused, integers, running_sum};
use crate::free_knots::Powers;

fn on_integers(y: &[f64], order: usize, settings: Settings) -> Result<Fit> {
    with_settings(&integers(y.len()), y, order, &settings, &Options::new())
}

/// Fits the data on 0, 1, 2, … that have these differences.
fn with_differences(differences: &[f64], order: usize) -> Result<Fit> {
    let y = (0..order).fold([&vec![0.0; order], differences].concat(), |y, _| running_sum(&y));
    on_integers(&y, order, Settings::new())
}

#[test]
fn broken_lines_exist_exactly_as_theorem_5_says() {
    let mut random = Random(30);
    for _ in 0..500 {
        let differences: Vec<f64> = random.many(6, -2.0, 3.0).iter().map(|d| d.floor()).collect();
        let outcome =
            with_differences(&differences, 2).map_err(|error| (error.status(), error.index()));
        let clash = differences.chunks(2).position(|pair| pair[0] * pair[1] < 0.0);
        assert_eq!(outcome.err(), clash.map(|knot| (Status::NoSolution, Some(2 * knot))));
    }
}

#[test]
fn too_many_sign_changes_rule_a_solution_out() {
    // Theorem 2, then Corollary 4 (i) and (iii).
    assert_refused(
        with_differences(&[1.0, 1.0, -1.0, 1.0], 4),
        Status::NoSolution,
        "2 sign change",
    );
    assert_refused(
        with_differences(&[1.0, -1.0, 1.0, 1.0, 1.0, 1.0], 3),
        Status::NoSolution,
        "t[0] to t[5]",
    );
    let inner = [1.0, 1.0, 1.0, 1.0, -1.0, 1.0, -1.0, -1.0, -1.0, -1.0];
    assert_refused(with_differences(&inner, 3), Status::NoSolution, "t[3] to t[9]");
}

/// One double knot leaves four equations in three unknowns, which the sign test cannot see.
#[test]
fn a_failed_search_has_a_status_of_its_own() {
    let y: Vec<f64> = integers(8).iter().map(|t| (0.3 * t).exp()).collect();
    let double = Settings::new().multiplicities(&[2]);
    assert_refused(on_integers(&y, 4, double), Status::NotFound, "may exist");
}

#[test]
fn a_tolerance_lets_rounded_data_have_a_double_knot() {
    let exact = Powers(vec![(0.0, 3, 0.123456789), (3.4321, 3, -1.0), (3.4321, 2, 2.0)])
        .sample(&integers(8));
    let y: Vec<f64> = exact.iter().map(|y| (y * 1e5).round() / 1e5).collect();
    let double = Settings::new().multiplicities(&[2]);
    assert_refused(on_integers(&y, 4, double), Status::NotFound, "may exist");
    let rounded = Options::new().y_tolerance(0.5e-5);
    let spline = with_settings(&integers(8), &y, 4, &double, &rounded).unwrap().spline;
    assert_near(spline.breaks()[1], 3.4321, 1e-4);
}

#[test]
fn refuses_bad_input_by_name() {
    let plain = Settings::new();
    assert_refused(on_integers(&[0.0; 9], 4, plain), Status::BadLength, "8 or 10");
    assert_refused(on_integers(&[0.0; 4], 4, plain), Status::TooFewPoints, "6 or 8");
    assert_refused(on_integers(&[], 3, plain), Status::TooFewPoints, "5 or 7");
    assert_refused(on_integers(&[0.0; 9], 1, plain), Status::BadArgument, "order");
    assert_refused(on_integers(&[0.0, 0.0, f64::NAN, 0.0], 2, plain), Status::NotFinite, "y[2]");
    assert_refused(
        on_integers(&[0.0; 8], 4, plain.multiplicities(&[1])),
        Status::BadArgument,
        "2 knots",
    );
    assert_refused(
        on_integers(&[0.0; 8], 4, plain.multiplicities(&[2, 0])),
        Status::BadArgument,
        "multiplicities[1]",
    );
    let at = |t: [f64; 7], settings| with_settings(&t, &[0.0; 7], 3, &settings, &Options::new());
    let (twice, hermite) = ([0.0, 1.0, 1.0, 2.0, 3.0, 4.0, 5.0], plain.hermite(true));
    assert_refused(at(twice, plain), Status::Repeated, "t[2]");
    assert_refused(
        at(twice, hermite.multiplicities(&[2])),
        Status::BadArgument,
        "multiplicities[0]",
    );
    assert_refused(at([0.0, 1.0, 1.0, 1.0, 3.0, 4.0, 5.0], hermite), Status::Repeated, "t[3]");
    assert_refused(at([0.0, 1.0, 1.0, 0.5, 3.0, 4.0, 5.0], hermite), Status::Unsorted, "t[3]");
}

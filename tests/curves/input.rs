//! Bad input is refused with its place.

use minspline::curve::{self, CurveOptions, Spacing};
use minspline::{Error, Status};

use crate::promises::*;

const BEND: [Point; 3] = [[0.0, 0.0], [1.0, 0.0], [2.0, 1.0]];

#[track_caller]
fn assert_refused<T>(result: Result<T, Error>, status: Status, words: &str) {
    let error = result.err().expect("it must be refused");
    assert_eq!(error.status(), status, "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

#[test]
fn bad_points_are_named() {
    let refused = |points: &[Point], options: CurveOptions, status, words| {
        assert_refused(try_fit(points, &options), status, words);
    };
    refused(&[[0.0, 0.0], [f64::NAN, 1.0]], open(), Status::NotFinite, "x[1]");
    refused(&[[0.0, f64::INFINITY], [1.0, 1.0]], open(), Status::NotFinite, "y[0]");
    refused(&[], open(), Status::TooFewPoints, "0 given");
    refused(&BEND[..2], closed(), Status::TooFewPoints, "3 needed");
    refused(&[[0.0; 2]; 4], open(), Status::TooFewPoints, "x[1], y[1] repeats");
    refused(&[BEND[0], BEND[1], BEND[0]], closed(), Status::TooFewPoints, "x[2], y[2] repeats");
    refused(&[[-1e308, 0.0], [1e308, 0.0]], open(), Status::Unrepresentable, "units");
    refused(&[[0.0, 0.0], [1e-320, 0.0]], open(), Status::Unrepresentable, "units");
    assert_refused(curve::fit(&[0.0, 1.0], &[0.0], &open()), Status::BadLength, "y has length 1");
}

#[test]
fn bad_options_are_named() {
    for (options, words) in [
        (open().tolerance(-1.0), "tolerance"),
        (open().tolerance(f64::NAN), "tolerance"),
        (open().corner_angle(45.0), "radians"),
        (open().corners(&[1, 3]), "corners[1]"),
        (open().end_tangents(Some([0.0; 2]), None), "start_tangent"),
        (open().end_tangents(None, Some([f64::NAN, 1.0])), "end_tangent"),
        (closed().end_tangents(None, Some([1.0, 1.0])), "closed"),
    ] {
        assert_refused(try_fit(&BEND, &options), Status::BadOption, words);
    }
}

#[test]
fn a_tangent_that_cannot_be_met_is_refused() {
    let backwards = open().end_tangents(None, Some([-1.0, -1.0]));
    assert_refused(try_fit(&BEND, &backwards), Status::NoSolution, "x[2], y[2] is 180.0 degrees");
    let (line, askew) =
        ([BEND[0], BEND[1], [2.0, 0.0]], open().end_tangents(Some([1.0, 1e-3]), None));
    assert_refused(try_fit(&line, &askew), Status::NoSolution, "collinear");
    assert_eq!(fit(&line, &askew.tolerance(1e-3)).length(), 2.0);
}

#[test]
fn bad_queries_are_refused() {
    let curve = fit(&BEND, &open());
    assert_refused(curve.at(-0.1), Status::OutsideDomain, "-0.1");
    assert_refused(curve.length_at(f64::NAN), Status::NotFinite, "parameters");
    assert_refused(curve.parameter_at(9.0), Status::OutsideDomain, "lengths");
    assert_refused(curve.nearest([0.0, f64::NAN]), Status::NotFinite, "y[0]");
    assert_refused(curve.nearest([f64::MAX; 2]), Status::Unrepresentable, "overflows");
    let even = curve.resampler(Spacing::Even);
    assert_refused(even.fill(&mut [0.0]), Status::TooFewPoints, "2 needed");
    assert_refused(even.between(f64::NAN, 1.0).fill(&mut [0.0; 2]), Status::BadArgument, "from =");
    assert_refused(even.between(1.0, 1.0).fill(&mut [0.0; 2]), Status::BadArgument, "to =");
}

#[test]
fn map_coordinates_keep_their_shape() {
    let points: Vec<Point> =
        crate::shapes::circle(50).iter().map(|p| [p[0] + 1.7e9, p[1] - 5e6]).collect();
    let curve = fit(&points, &closed());
    assert!(steps(0.0, 6.0, 500).all(|at| (curve.at(at).unwrap().curvature - 1.0).abs() < 1e-3));
}

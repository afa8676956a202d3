//! Arc length, the nearest point and resampling, against closed forms.

use std::f64::consts::{PI, TAU};

use minspline::curve::{Curve, Resampler, Spacing};

use crate::airfoils::{NACA_0012, naca};
use crate::promises::*;
use crate::shapes::circle;

fn filled(resampler: Resampler, count: usize) -> Vec<f64> {
    let mut parameters = vec![f64::NAN; count];
    resampler.fill(&mut parameters).unwrap();
    parameters
}

fn assert_lengths(curve: &Curve, parameters: &[f64], expected: impl IntoIterator<Item = f64>) {
    let expected: Vec<f64> = expected.into_iter().collect();
    assert_eq!(parameters.len(), expected.len());
    for (&at, length) in parameters.iter().zip(expected) {
        assert!((curve.length_at(at).unwrap() - length).abs() < 1e-13, "{at} is not at {length}");
    }
}

#[test]
fn on_a_circle_arc_length_is_the_angle_on_every_lap() {
    let curve = fit(&circle(2000), &closed());
    for angle in steps(-7.0, 20.0, 100) {
        let point = curve.at(curve.parameter_at(angle).unwrap()).unwrap();
        let (sin, cos) = angle.sin_cos();
        assert!(distance(point.position, [cos, sin]) < 1e-11);
        assert!(distance(point.tangent, [-sin, cos]) < 1e-9);
        assert!(distance(point.normal, [-cos, -sin]) < 1e-9);
    }
}

#[test]
fn the_nearest_point_of_a_circle_lies_on_the_ray_in_any_units() {
    for unit in [1.0, 1e-300, 1e300] {
        let points: Vec<Point> = circle(2000).iter().map(|point| point.map(|v| v * unit)).collect();
        let curve = fit(&points, &closed());
        for angle in steps(0.0, TAU, 57) {
            let along = |radius: f64| [angle.cos(), angle.sin()].map(|v| v * radius * unit);
            for radius in [0.3, 1.0, 1.001, 40.0] {
                let nearest = curve.nearest(along(radius)).unwrap();
                assert!(distance(nearest.position, along(1.0)) < 1e-9 * unit);
                assert!((nearest.distance / unit - (radius - 1.0).abs()).abs() < 1e-12);
            }
        }
        assert!((curve.nearest([0.0; 2]).unwrap().distance / unit - 1.0).abs() < 1e-12);
    }
}

#[test]
fn a_foot_just_beside_a_point_is_not_taken_for_that_point() {
    let curve = fit(&[[0.0, 0.0], [1.0, 0.0], [2.0, 0.0]], &open());
    for x in [1.0 - 1e-9, 1.0, 1.0 + 1e-9, -1.0, 3.0] {
        assert!((curve.nearest([x, 5.0]).unwrap().parameter - x.clamp(0.0, 2.0)).abs() < 1e-14);
    }
}

#[test]
fn even_and_cosine_spacing_follow_their_formulas() {
    let curve = fit(&naca(NACA_0012, 60), &open());
    let even = filled(curve.resampler(Spacing::Even), 41);
    assert_lengths(&curve, &even, steps(0.0, curve.length(), 40));
    assert_eq!([even[0], even[40]], curve.domain());

    let lower = curve.resampler(Spacing::Cosine).between(curve.parameters()[30], curve.domain()[1]);
    let cosine = steps(0.0, PI, 20).map(|angle| curve.length() * (3.0 - angle.cos()) / 4.0);
    assert_lengths(&curve, &filled(lower, 21), cosine);
}

#[test]
fn spacing_by_curvature_gives_each_step_the_same_length_plus_turning() {
    let wave: Vec<Point> = steps(0.0, 9.0, 14).map(|x| [x, x.sin()]).collect();
    for curve in [fit(&naca(NACA_0012, 60), &open()), fit(&wave, &open())] {
        let turning = |from, to| -> f64 {
            let tangents: Vec<Point> =
                steps(from, to, 999).map(|at| curve.at(at).unwrap().tangent).collect();
            tangents.windows(2).map(|pair| angle(pair[0], pair[1]).abs()).sum()
        };
        let parameters = filled(curve.resampler(Spacing::Curvature), 41);
        let total: f64 = parameters.windows(2).map(|pair| turning(pair[0], pair[1])).sum();
        for pair in parameters.windows(2) {
            let length = curve.length_at(pair[1]).unwrap() - curve.length_at(pair[0]).unwrap();
            let share = length / curve.length() + turning(pair[0], pair[1]) / total;
            assert!((share - 2.0 / 40.0).abs() < 1e-7, "{share}");
        }
    }
}

#[test]
fn corners_can_be_kept_however_close_they_are() {
    let points = [[0.0, 0.0], [3.0, 0.0], [3.0, 0.01], [3.01, 0.01], [3.01, 1.01]];
    let curve = fit(&points, &open().corner_angle(1.0));
    for spacing in [Spacing::Even, Spacing::Curvature] {
        let resampler = curve.resampler(spacing).keep_corners(true);
        assert_lengths(&curve, &filled(resampler, 7), [0.0, 1.0, 2.0, 3.0, 3.01, 3.02, 4.02]);
        assert_eq!(filled(resampler, 5), curve.parameters());
        assert!(resampler.fill(&mut [0.0; 4]).is_err());
    }
}

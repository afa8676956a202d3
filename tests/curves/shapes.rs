//! Circles, and profiles of lines and arcs.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use minspline::curve::Curve;

use crate::promises::*;
use crate::readers::multiplicities;

pub fn arc(centre: Point, radius: f64, [from, to]: [f64; 2], sides: usize) -> Vec<Point> {
    let on_circle =
        |angle: f64| [centre[0] + radius * angle.cos(), centre[1] + radius * angle.sin()];
    (0..=sides).map(|k| on_circle(from + (to - from) * k as f64 / sides as f64)).collect()
}

pub fn circle(sides: usize) -> Vec<Point> {
    arc([0.0; 2], 1.0, [0.0, TAU], sides)
}

/// Two lines of length 2 joined by semicircles of radius 1, from the middle of the lower line.
fn slot() -> Vec<Point> {
    let right = arc([1.0, 0.0], 1.0, [-FRAC_PI_2, FRAC_PI_2], 16);
    let left = arc([-1.0, 0.0], 1.0, [FRAC_PI_2, 3.0 * FRAC_PI_2], 16);
    let top = vec![[0.5, 1.0], [0.1, 1.0], [-0.6, 1.0]];
    [vec![[0.0, -1.0], [0.4, -1.0]], right, top, left, vec![[-0.3, -1.0]]].concat()
}

fn samples(curve: &Curve) -> impl Iterator<Item = minspline::curve::CurvePoint> {
    steps(0.0, curve.domain()[1], 4001).map(|at| curve.at(at).unwrap())
}

/// The worst errors in the radius and the curvature of a unit circle.
fn circle_errors(curve: &Curve) -> [f64; 2] {
    samples(curve).fold([0.0; 2], |[radius, curvature], point| {
        let error = (distance(point.position, [0.0; 2]) - 1.0).abs();
        [radius.max(error), curvature.max((point.curvature - 1.0).abs())]
    })
}

#[test]
fn a_circle_closes_smoothly_with_or_without_its_first_point_again() {
    for sides in [3, 4, 7, 100] {
        let points = circle(sides);
        let (repeated, curve) =
            (try_fit(&points, &closed()).unwrap(), fit(&points[..sides], &closed()));
        assert_promises(&repeated.curve, &points);
        assert_eq!((repeated.report.smoothness, repeated.report.corners), (2, vec![]));
        assert_eq!(curve.breaks(), repeated.curve.breaks());
        assert_eq!(repeated.curve.parameters()[sides], curve.domain()[1]);
        let [start, end] = curve.domain().map(|at| curve.at(at).unwrap());
        assert_eq!(start.position, end.position);
        assert!((start.curvature - end.curvature).abs() < 1e-13);
        let control = curve.to_bspline().unwrap().control_points().to_vec();
        assert_eq!(control[..2], control[control.len() - 2..]);
    }
}

#[test]
fn circles_converge_with_order_four_and_their_curvature_with_order_two() {
    let uneven = |sides: usize| -> Vec<Point> {
        let angle = |k: usize| TAU * (k as f64 + 0.3 * (k % 2) as f64) / sides as f64;
        (0..sides).map(|k| [angle(k).cos(), angle(k).sin()]).collect()
    };
    let even = |sides| fit(&circle(sides), &closed());
    let half = |sides| {
        let options = open().end_tangents(Some([0.0, 1.0]), Some([0.0, -1e300]));
        fit(&arc([0.0; 2], 1.0, [0.0, PI], sides), &options)
    };
    let families: [&dyn Fn(usize) -> Curve; 3] = [&even, &|n| fit(&uneven(n), &closed()), &half];
    for family in families {
        let [coarse, fine] = [32, 64].map(|sides| circle_errors(&family(sides)));
        assert!((coarse[0] / fine[0]).log2() > 3.9, "{coarse:?} {fine:?}");
        assert!((coarse[1] / fine[1]).log2() > 1.9, "{coarse:?} {fine:?}");
    }
}

#[test]
fn the_norm_of_a_circle_is_the_root_of_its_bending_energy() {
    let report = try_fit(&arc([5.0; 2], 1e6, [0.0, TAU], 200), &closed()).unwrap().report;
    assert!((report.norm / (TAU / 1e6).sqrt() - 1.0).abs() < 1e-4);
}

#[test]
fn two_points_and_their_tangents_give_a_semicircle_or_an_s() {
    let ends = [[1.0, 0.0], [-1.0, 0.0]];
    let semicircle = fit(&ends, &open().end_tangents(Some([0.0, 1.0]), Some([0.0, -1.0])));
    // The usual single cubic for a semicircle is out by 1.8%.
    assert!(circle_errors(&semicircle)[0] < 0.018);
    for tangents in [[[-1.0, 1.0], [-1.0, 1.0]], [[-1.0, 0.0], [-1.0, 3.0]]] {
        let curve = fit(&ends, &open().end_tangents(Some(tangents[0]), Some(tangents[1])));
        for (at, tangent) in curve.domain().into_iter().zip(tangents) {
            assert!(angle(curve.at(at).unwrap().tangent, tangent).abs() < 1e-14);
        }
    }
}

#[test]
fn a_slot_has_straight_sides_and_round_ends() {
    let fitted = try_fit(&slot(), &closed()).unwrap();
    assert_promises(&fitted.curve, &slot());
    assert_eq!((fitted.report.smoothness, fitted.report.corners), (1, vec![]));
    assert!((fitted.curve.length() - (4.0 + TAU)).abs() < 1e-4);
    for point in samples(&fitted.curve) {
        let [x, y] = point.position.map(f64::abs);
        if x < 1.0 {
            assert!(point.curvature == 0.0 && (y - 1.0).abs() < 1e-15);
        } else {
            assert!(
                (point.curvature - 1.0).abs() < 0.01 && ((x - 1.0).hypot(y) - 1.0).abs() < 1e-5
            );
        }
    }
    let repeats = multiplicities(&fitted.curve.to_bspline().unwrap());
    assert_eq!(repeats.into_iter().filter(|&m| m > 1).collect::<Vec<_>>(), [4, 2, 2, 2, 2, 4]);
}

#[test]
fn a_tolerance_finds_the_lines_in_rounded_coordinates() {
    let (sin, cos) = 0.4f64.sin_cos();
    let round = |value: f64| (value * 1e4).round() / 1e4;
    let tilt = |&[x, y]: &Point| [cos * x - sin * y, sin * x + cos * y].map(round);
    let points: Vec<Point> = slot().iter().map(tilt).collect();
    let least = |curve: &Curve| samples(curve).map(|point| point.curvature).fold(1.0, f64::min);
    assert!(least(&fit(&points, &closed())) < 0.0, "the rounding must matter");

    let curve = fit(&points, &closed().tolerance(0.5e-4));
    assert_promises(&curve, curve.points());
    assert_eq!((least(&curve), curve.corners().len()), (0.0, 0));
    assert!(points.iter().zip(curve.points()).all(|(&a, &b)| distance(a, b) < 1.5e-4));
    let straight = samples(&curve).filter(|point| point.curvature == 0.0).count();
    assert!((straight as f64 / 4001.0 - 4.0 / (4.0 + TAU)).abs() < 2e-3);
}

#[test]
fn a_tolerance_does_not_flatten_a_finely_sampled_arc() {
    let points = arc([0.0; 2], 1.0, [0.0, 1.0], 500);
    assert_eq!(fit(&points, &open().tolerance(1e-5)).breaks(), fit(&points, &open()).breaks());
}

#[test]
fn a_corner_is_the_same_by_index_by_angle_or_by_a_repeated_point() {
    let lens = [
        arc([0.0, -1.0], 2.0, [PI / 6.0, 5.0 * PI / 6.0], 8),
        arc([0.0, 1.0], 2.0, [7.0 * PI / 6.0, 11.0 * PI / 6.0], 8),
    ];
    let once = [&lens[0][..8], &lens[1]].concat();
    assert_eq!(fit(&once, &open()).corners().len(), 0);
    let by_index = fit(&once, &open().corners(&[16, 8, 0]));
    assert_promises(&by_index, &once);
    let repeated = fit(&lens.concat(), &open());
    for curve in [&by_index, &fit(&once, &open().corner_angle(0.5)), &repeated] {
        assert!(curve.corners().eq([8]));
        assert!((curve.length() - by_index.length()).abs() < 1e-13);
        assert_eq!(
            multiplicities(&curve.to_bspline().unwrap()).iter().filter(|&&m| m == 3).count(),
            1
        );
    }
    assert_eq!(repeated.parameters()[8], repeated.parameters()[9]);
    assert_eq!(fit(&lens.concat(), &open().merge_repeats(true)).corners().len(), 0);
    assert!(fit(&once, &closed().corners(&[16])).corners().eq([0]));
}

#[test]
fn lines_that_meet_and_hairpins_are_reported_corners() {
    let roof =
        try_fit(&[[0.0, 0.0], [1.0, 0.1], [2.0, 0.2], [3.0, 0.1], [4.0, 0.0]], &open()).unwrap();
    assert_eq!((roof.report.smoothness, roof.report.corners), (0, vec![2]));
    assert!(samples(&roof.curve).all(|point| point.curvature == 0.0));
    for (degrees, corners) in [(149.0, 0), (150.0, 1), (180.0, 1)] {
        let (sin, cos) = f64::to_radians(degrees).sin_cos();
        let points = [[-1.0, 0.0], [0.0, 0.0], [0.01 * cos, 0.01 * sin]];
        let curve = fit(&points, &open());
        assert_promises(&curve, &points);
        assert_eq!(curve.corners().len(), corners);
    }
}

#[test]
fn a_long_curve_keeps_its_precision() {
    let curve = fit(&circle(200_000), &closed());
    assert!((curve.length() - TAU).abs() < 1e-12);
    let [radius, curvature] = circle_errors(&curve);
    assert!(radius < 1e-14 && curvature < 1e-4, "{radius:e} {curvature:e}");
}

#[test]
fn a_bend_too_short_to_draw_leaves_no_kink() {
    let points = [
        [-0.0066641690538681, -0.013071880332359022],
        [-0.004514648981425049, -0.008855560348298878],
        [-0.004514755677054851, -0.008855137362101152],
        [-0.025499356251964686, 0.07433661495657312],
        [-0.2700820791310765, 1.0439650446496385],
        [-0.2700820792631952, 1.0439650451719051],
        [-0.5153282835449011, 2.0134258743369706],
    ];
    assert_promises(&fit(&points, &closed()), &points);
}

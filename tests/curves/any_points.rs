//! Random and nasty polygons, and what must not change when they are moved.

use std::f64::consts::PI;

use minspline::curve::Curve;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::promises::*;

/// A walk whose steps span some decades, and whose turns are of one family or of all.
fn walk(decades: f64, turn: impl Strategy<Value = f64>) -> impl Strategy<Value = Vec<Point>> {
    (prop::collection::vec((-decades..=0.0, turn), 3..24), -PI..PI).prop_map(|(steps, heading)| {
        let advance = |(at, heading): &mut (Point, f64), (size, turn): (f64, f64)| {
            *heading += turn;
            *at = [
                at[0] + 10f64.powf(size) * heading.cos(),
                at[1] + 10f64.powf(size) * heading.sin(),
            ];
            Some(*at)
        };
        steps.into_iter().scan(([0.0; 2], heading), advance).collect()
    })
}

fn tiny_turn() -> impl Strategy<Value = f64> {
    (-17.0..0.0, any::<bool>())
        .prop_map(|(power, left)| 10f64.powf(power) * if left { 1.0 } else { -1.0 })
}

fn lattice() -> impl Strategy<Value = Vec<Point>> {
    let point = (0..4, 0..4).prop_map(|(x, y): (i32, i32)| [x.into(), y.into()]);
    prop::collection::vec(point, 12..24).prop_map(|mut points: Vec<Point>| {
        points.dedup();
        points
    })
}

fn well_conditioned() -> impl Strategy<Value = Vec<Point>> {
    let sometimes_straight = prop_oneof![Just(0.0), -2.0..2.0];
    prop_oneof![walk(1.0, -PI..PI), walk(2.0, 0.01..1.0), walk(1.0, sometimes_straight), lattice()]
}

fn nasty() -> impl Strategy<Value = Vec<Point>> {
    let any_turn = || prop_oneof![Just(0.0), Just(PI), tiny_turn(), -PI..PI];
    prop_oneof![
        well_conditioned(),
        walk(8.0, -PI..PI),
        walk(8.0, -1.0..1.0),
        walk(6.0, 0.0..2.7),
        walk(0.0, tiny_turn()),
        walk(4.0, tiny_turn().prop_map(f64::abs)),
        walk(1.0, any_turn()),
        walk(10.0, any_turn()),
    ]
}

/// The two curves agree when `map` takes the first to the second, which runs the other way if
/// `reversed`.
fn assert_same(first: &Curve, second: &Curve, map: impl Fn(Point) -> Point, reversed: bool) {
    assert_eq!(first.corners().len(), second.corners().len());
    for fraction in steps(0.0, 1.0, 97) {
        let other = if reversed { 1.0 - fraction } else { fraction };
        let expected = map(first.at(fraction * first.domain()[1]).unwrap().position);
        let error = distance(expected, second.at(other * second.domain()[1]).unwrap().position);
        assert!(error < 1e-10 * second.length(), "{error:e} apart at {fraction}");
    }
}

/// Whether the arcs over two chords cross, away from their ends.
fn arcs_cross(curve: &Curve, chords: [usize; 2]) -> bool {
    let [first, second] = chords.map(|chord| -> Vec<Point> {
        let (from, to) = (curve.parameters()[chord], curve.parameters()[chord + 1]);
        let at = |angle: f64| curve.at(from + (to - from) * angle.sin().powi(2)).unwrap().position;
        steps(0.01, 1.56, 24).map(at).collect()
    });
    let parts = |line: &[Point], ends: &[Point]| {
        let side = |end| angle(minus(line[1], line[0]), minus(end, line[0])).sin();
        // Parts of one straight line are on no side of each other, whatever rounding says.
        side(ends[0]) * side(ends[1]) < -1e-18
    };
    first.windows(2).any(|a| second.windows(2).any(|b| parts(a, b) && parts(b, a)))
}

#[test]
fn two_arcs_that_bend_the_same_way_from_a_hairpin_do_not_cross() {
    let points = [
        [1.0, 0.0],
        [2.0, 0.0],
        [1.435, -0.825],
        [2.371, -0.805],
        [1.515, -0.958],
        [1.658, -0.453],
    ];
    assert!(!arcs_cross(&fit(&points, &open()), [2, 3]));
}

fn config() -> Config {
    Config { rng_seed: RngSeed::Fixed(1985), failure_persistence: None, ..Config::default() }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn any_points_give_a_right_curve(points in nasty(), is_closed: bool) {
        let curve = fit(&points, &open().closed(is_closed).merge_repeats(true));
        assert_promises(&curve, &points);
        assert_corners_are_forced(&curve);
    }

    #[test]
    fn no_turn_makes_a_loop(points in prop_oneof![walk(0.3, -3.13..3.13), walk(2.0, -3.13..3.13)]) {
        let curve = fit(&points, &open());
        for point in 1..points.len() - 1 {
            prop_assert!(!arcs_cross(&curve, [point - 1, point]), "a loop at point {point}");
        }
    }

    #[test]
    fn given_tangents_are_met(points in walk(2.0, -PI..PI), leans in [-1.5..1.5f64, -1.5..1.5f64]) {
        let last = points.len() - 1;
        let chords = [minus(points[1], points[0]), minus(points[last], points[last - 1])];
        let headings = [0, 1].map(|end| angle([1.0, 0.0], chords[end]) + leans[end]);
        let tangents = headings.map(|heading| [heading.cos(), heading.sin()]);
        let curve = fit(&points, &open().end_tangents(Some(tangents[0]), Some(tangents[1])));
        assert_promises(&curve, &points);
        for (at, tangent) in curve.domain().into_iter().zip(tangents) {
            prop_assert!(distance(curve.at(at).unwrap().tangent, tangent) < 1e-14);
        }
    }

    #[test]
    fn a_tolerance_moves_no_point_far(points in nasty(), is_closed: bool, power in -12.0..-3.0) {
        let tolerance = 10f64.powf(power) * distance(points[0], points[1]);
        let curve = fit(&points, &open().closed(is_closed).tolerance(tolerance).merge_repeats(true));
        assert_promises(&curve, curve.points());
        for (&given, &fitted) in points.iter().zip(curve.points()) {
            prop_assert!(distance(given, fitted) <= 3.0 * tolerance + 1e-12 * (1.0 + curve.length()));
        }
    }

    #[test]
    fn the_nearest_point_beats_every_sample(points in nasty(), target in [-3.0..3.0, -3.0..3.0]) {
        let curve = fit(&points, &open());
        let nearest = curve.nearest(target).unwrap();
        let reach = |at| distance(curve.at(at).unwrap().position, target);
        prop_assert!((reach(nearest.parameter) - nearest.distance).abs() < 1e-13);
        for at in curve.breaks().windows(2).flat_map(|pair| steps(pair[0], pair[1], 16)) {
            prop_assert!(nearest.distance <= reach(at) + 1e-13);
        }
    }

    #[test]
    fn arc_length_agrees_with_inscribed_polygons(points in well_conditioned()) {
        let curve = fit(&points, &open());
        let inscribed = |sides| -> f64 {
            let ends = curve.breaks().windows(2).flat_map(|pair| steps(pair[0], pair[1], sides));
            let ends: Vec<Point> = ends.map(|at| curve.at(at).unwrap().position).collect();
            ends.windows(2).map(|pair| distance(pair[0], pair[1])).sum()
        };
        // Two steps of Richardson extrapolation.
        let limit = (64.0 * inscribed(128) - 20.0 * inscribed(64) + inscribed(32)) / 45.0;
        prop_assert!((curve.length() / limit - 1.0).abs() < 1e-12, "{} {limit}", curve.length());
        for length in steps(0.0, curve.length(), 50) {
            let again = curve.length_at(curve.parameter_at(length).unwrap()).unwrap();
            prop_assert!((again - length).abs() < 1e-14 * curve.length());
        }
    }

    #[test]
    fn moving_turning_scaling_and_mirroring_change_nothing_else(
        points in well_conditioned(),
        is_closed: bool,
        (turn, power, shift) in (-PI..PI, -290.0..290.0, -50.0..50.0),
        mirror in prop_oneof![Just(1.0), Just(-1.0)],
    ) {
        let ((sin, cos), unit) = (f64::sin_cos(turn), 10f64.powf(power));
        let map = |[x, y]: Point| [cos * x - sin * y + shift, mirror * (sin * x + cos * y)].map(|v| v * unit);
        let moved: Vec<Point> = points.iter().copied().map(map).collect();
        let options = open().closed(is_closed);
        assert_same(&fit(&points, &options), &fit(&moved, &options), map, false);
    }

    #[test]
    fn reversing_changes_nothing_else(mut points in well_conditioned(), is_closed: bool) {
        points.extend(is_closed.then_some(points[0]));
        let reversed: Vec<Point> = points.iter().rev().copied().collect();
        let options = open().closed(is_closed);
        assert_same(&fit(&points, &options), &fit(&reversed, &options), |point| point, true);
    }

    #[test]
    fn a_closed_curve_does_not_depend_on_where_it_starts(points in well_conditioned(), start in 1..3usize) {
        let (options, count) = (closed().merge_repeats(true), points.len());
        let rotated = [&points[start..], &points[..start]].concat();
        let (first, second) = (fit(&points, &options), fit(&rotated, &options));
        for at in steps(0.0, first.domain()[1], 4 * count) {
            let [a, b] = [second.at(at), first.at(at + first.parameters()[start])];
            prop_assert!(distance(a.unwrap().position, b.unwrap().position) < 1e-10 * first.length());
        }
    }
}

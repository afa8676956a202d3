//! What `curve` writes.

use std::f64::consts::{PI, TAU};

use serde_json::json;

use crate::run::{Folder, NACA_2412, assert_close, numbers, run};

const SQUARE: &str = "0 0\n1 0\n1 1\n0 1\n";

fn circle() -> String {
    let angles = (0..48).map(|k| f64::from(k) * TAU / 48.0);
    angles.map(|a| format!("{} {}\n", 2.0 * a.cos(), 2.0 * a.sin())).collect()
}

#[test]
fn a_circle_has_its_lengths_tangents_and_curvature() {
    let rows = run(circle(), "curve in --closed -n 8 --derivatives").rows();
    assert_eq!(rows.len(), 8);
    for (k, row) in (0..).zip(rows) {
        let angle = f64::from(k) * TAU / 7.0;
        let (sin, cos) = angle.sin_cos();
        assert_close(&row, &[2.0 * cos, 2.0 * sin, 2.0 * angle, -sin, cos, 0.5], 1e-3);
    }
}

#[test]
fn points_at_given_arc_lengths() {
    let folder = Folder::with(circle()).and("at", format!("{PI}\n0\n")).and("far", "1\n99\n");
    assert_close(
        &folder.run("curve in --closed --at at").rows().concat(),
        &[0.0, 2.0, 2.0, 0.0],
        1e-5,
    );
    folder.run("curve in --at far").refuses_data("far: line 2: 99.0 is not from 0 to the length");
}

#[test]
fn corners_are_chosen_by_angle_line_or_repeat() {
    let corners =
        |text, flags| run(text, &format!("curve in -f json {flags}")).json()["corners"].clone();
    assert_eq!(corners(SQUARE, "--closed"), json!([]));
    assert_eq!(corners(SQUARE, "--closed --corner-angle 80"), json!([0, 1, 2, 3]));
    assert_eq!(corners("x y\n0 0\n1 0\n1 1\n0 1\n", "--corners 3"), json!([1]));
    let doubled = "0 0\n1 0\n1 0\n2 1\n";
    assert_eq!(corners(doubled, ""), json!([]));
    assert_eq!(corners(doubled, "--repeat-corners"), json!([1]));
    run(SQUARE, "curve in --corners 9").refuses_data("line 9: no point is there");
    run(SQUARE, "curve in --corner-angle 80 -n 3")
        .refuses_data("too few to put one on every corner");
}

#[test]
fn end_tangents_and_the_tolerance_are_passed_on() {
    let rows =
        run(SQUARE, "curve in --start-tangent 1,-1 --end-tangent -3,-4 -n 2 --derivatives").rows();
    assert_close(&rows[0][3..5], &[0.5_f64.sqrt(), -0.5_f64.sqrt()], 1e-12);
    assert_close(&rows[1][3..5], &[-0.6, -0.8], 1e-12);
    let straightened = run("0 0\n1 0.001\n2 -0.001\n3 0\n", "curve in --tolerance 0.01");
    assert_close(&straightened.column(1), &[0.0; 201], 0.0);
}

#[test]
fn the_coefficients_of_a_line_are_its_thirds() {
    let rows = run("0 0\n3 6\n", "curve in --coefficients").rows();
    assert_close(&rows.concat(), &[0.0, 0.0, 1.0, 2.0, 2.0, 4.0, 3.0, 6.0], 1e-15);
}

#[test]
fn a_selig_file_runs_over_the_top_and_crowds_at_nose_and_tail() {
    let backwards: Vec<&str> =
        NACA_2412.lines().skip(1).collect::<Vec<_>>().into_iter().rev().collect();
    for text in [NACA_2412.to_owned(), format!("NACA 2412\n{}", backwards.join("\n"))] {
        let folder = Folder::with(text);
        folder.run("curve in -n 81 -o out.dat").text();
        let written = folder.read("out.dat");
        let (name, points) =
            written.split_once('\n').map(|(name, rest)| (name, numbers(rest))).unwrap();
        assert_eq!((name, points.len()), ("NACA 2412", 81));
        assert_eq!([&points[0], &points[80]], [&[1.00008, 0.00126], &[0.99992, -0.00126]]);
        let reach = |i: usize| (points[i][0] - 1.0).hypot(points[i][1]);
        assert!((0..81).all(|i| reach(i) <= reach(40)));
        let step =
            |i: usize| (points[i + 1][0] - points[i][0]).hypot(points[i + 1][1] - points[i][1]);
        assert!([0, 39, 40, 79].iter().all(|&i| 20.0 * step(i) < step(20)));
    }
}

#[test]
fn a_format_that_cannot_hold_the_request_is_bad_usage() {
    run(SQUARE, "curve in -f dxf -n 9").refuses_usage("holds the spline");
    run(SQUARE, "curve in -f selig --derivatives").refuses_usage("only x and y");
    assert_eq!(
        run(SQUARE, "curve in -f json -n 2").json()["samples"],
        json!([[0.0, 0.0], [0.0, 1.0]])
    );
}

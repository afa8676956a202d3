//! What `fit` writes. The natural spline through `HAT` is 3t/2 - t³/2 on [0, 1], then its mirror.

use serde_json::json;

use crate::run::{Folder, assert_close, run};

const HAT: &str = "0 0\n1 1\n2 0\n";

#[test]
fn samples_of_the_value_and_its_derivatives() {
    let samples = |derivative| run(HAT, &format!("fit in -m natural -n 5 -d {derivative}"));
    assert_eq!(samples(0).column(0), [0.0, 0.5, 1.0, 1.5, 2.0]);
    assert_close(&samples(0).column(1), &[0.0, 0.6875, 1.0, 0.6875, 0.0], 1e-15);
    assert_close(&samples(1).column(1), &[1.5, 1.125, 0.0, -1.125, -1.5], 1e-15);
    assert_close(&samples(2).column(1), &[0.0, -1.5, -3.0, -1.5, 0.0], 1e-15);
    assert_eq!(run(HAT, "fit in").rows().len(), 201);
    run(HAT, "fit in -n 1").refuses_usage("from 2 to");
}

#[test]
fn samples_fall_on_round_numbers_and_span_any_range() {
    assert_eq!(run("0 0\n1 1\n", "fit in -n 11").column(0)[3], 0.3);
    let t = run("-8e307 0\n8e307 8e307\n", "fit in -n 5").column(0);
    assert_close(&t, &[-8e307, -4e307, 0.0, 4e307, 8e307], 8e307 * f64::EPSILON);
}

#[test]
fn numbers_read_back_exactly() {
    let y = [0.1 + 0.2, 1.0 / 3.0, 2.2250738585072014e-30, -1.7976931348623157e30];
    let text: String = y.iter().enumerate().map(|(t, y)| format!("{t} {y:e}\n")).collect();
    assert_eq!(run(&text, "fit in -n 4").column(1), y);
    assert_eq!(run(&text, "fit in -n 4 -f json").json()["values"], json!(y));
}

#[test]
fn values_at_the_points_of_another_file_keep_their_order() {
    for (at, flags) in [
        ("2\n0.5\n1\n", ""),
        ("t\n2\n0,5\n1\n", ""),
        ("t,z\n2,7\n0.5,7\n1,7\n", ""),
        ("z t\n7 2\n7 0.5\n7 1\n", "--at-column t"),
        ("3\n2 7\n0.5 7 1 7\n", ""),
    ] {
        let outcome =
            Folder::with(HAT).and("at", at).run(&format!("fit in -m natural --at at {flags}"));
        assert_close(&outcome.rows().concat(), &[2.0, 0.0, 0.5, 0.6875, 1.0, 1.0], 1e-15);
    }
    let folder = Folder::with(HAT).and("at", "0,5\n1,5\n");
    folder.run("fit in --at at").refuses_data("at: line 1: \"0,5\" may be one number or two");
    assert_eq!(folder.run("fit in --at at --decimal comma").column(0), [0.5, 1.5]);
    assert_eq!(folder.run("fit in --at at --decimal point").column(0), [0.0, 1.0]);
}

#[test]
fn a_point_outside_needs_a_rule() {
    let folder = Folder::with(HAT).and("at", "1\n\n3\n");
    folder.run("fit in --at at").refuses_data("at: line 3: t = 3.0 is outside the curve");
    for (rule, value) in [("clamp", 0.0), ("linear", -1.5), ("end-piece", -1.0), ("periodic", 1.0)]
    {
        let outcome = folder.run(&format!("fit in -m natural --at at --outside {rule}"));
        assert_close(&outcome.column(1), &[1.0, value], 1e-14);
    }
    assert_eq!(
        folder.run("fit in --at at --outside nan -f json").json()["values"],
        json!([1.0, null])
    );
}

#[test]
fn coefficients_are_derivatives_at_the_start_of_each_piece() {
    let rows = run(HAT, "fit in -m natural --coefficients").rows().concat();
    assert_close(&rows, &[0.0, 1.0, 0.0, 1.5, 0.0, -3.0, 1.0, 2.0, 1.0, 0.0, -3.0, 3.0], 1e-15);
    let pieces = run(HAT, "fit in -m natural --coefficients -f json").json();
    assert_eq!(pieces["breaks"], json!([0.0, 1.0, 2.0]));
    assert_eq!(pieces["coefficients"], json!([rows[2..6], rows[8..]]));
    run(HAT, "fit in -m lp -p 3 --coefficients").refuses_data("not polynomials; write samples");
}

#[test]
fn every_json_document_names_its_format_and_version() {
    for (arguments, format) in [
        ("fit in -f json", "minspline-samples"),
        ("fit in -f json --coefficients", "minspline-pieces"),
        ("fit in -f bspline", "minspline-bspline"),
        ("curve in -f json", "minspline-curve"),
        ("compare in -f json", "minspline-comparison"),
    ] {
        let document = run(HAT, arguments).json();
        assert_eq!((&document["format"], &document["version"]), (&json!(format), &json!(1)));
    }
}

#[test]
fn titles_and_names_stay_plain_text() {
    let text = "A \"wing\" \\ \x07</title>\n=cmd()\t\"a, \"\"b\"\"\"\n0\t0\n1\t1\n";
    let csv = run(text, "fit in -n 2 -f csv");
    assert_eq!(csv.text(), "'=cmd(),\"a, \"\"b\"\"\"\n0.0,0.0\n1.0,1.0\n");
    let document = run(text, "fit in -f json").json();
    assert_eq!(document["title"], "A \"wing\" \\ </title>");
    assert_eq!(document["names"], json!(["=cmd()", "a, \"b\""]));
}

#[test]
fn the_summary_goes_to_standard_error() {
    run(HAT, "fit in").says("in: 3 points, shape fit of 2 pieces, C2").says("bending energy 6,");
    assert_eq!(run(HAT, "fit in -q").err, "");
    run("-2 2\n-1 1\n0 0\n1 1\n2 2\n", "fit in").says("C0").says("1 corner, on line 3");
    run("0 0\n0.001 1\n", "fit in -f 1985").says("four decimals");
}

#[test]
fn flags_that_contradict_each_other_are_bad_usage() {
    for flags in
        ["-n 3 --at in", "--coefficients -d 1", "-f bspline -n 3", "-f 1985 --coefficients"]
    {
        run(HAT, &format!("fit in {flags}")).refuses_usage("--");
    }
    run(HAT, "fit").refuses_usage("FILE");
}

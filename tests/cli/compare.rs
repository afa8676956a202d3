//! `minspline compare`.

use serde_json::Value;

use crate::run::{RADIOCHEMICAL, assert_close, run};

fn entry(document: &Value, method: &str) -> Value {
    let all = document["methods"].as_array().unwrap();
    all.iter().find(|entry| entry["method"] == method).cloned().unwrap_or_default()
}

/// The natural spline has f″ = 0, 1.6, -0.4, 0 at the points. The shape fit has f″ = 3t in the
/// first interval, and is straight after it.
#[test]
fn the_measures_are_those_of_the_closed_forms() {
    let document = run("0 0\n1 0\n2 1\n3 2\n", "compare in -f json").json();
    let fields = ["bending_energy", "wrong_bends", "wrong_slopes", "overshoot", "smoothness"];
    let measures = |method| fields.map(|field| entry(&document, method)[field].as_f64().unwrap());
    // With f″ = mt, f = m(t³ - t)/6 is least at 1/√3.
    let dip = |m: f64| m / (9.0 * 3.0_f64.sqrt());
    assert_close(&measures("natural"), &[1.6, 2.0, 1.0, dip(1.6), 2.0], 1e-12);
    assert_close(&measures("shape"), &[3.0, 0.0, 1.0, dip(3.0), 1.0], 1e-12);
    assert_eq!(measures("monotone")[2..4], [0.0, 0.0]);
}

#[test]
fn each_row_names_the_flags_that_give_its_fit() {
    let document = run(RADIOCHEMICAL, "compare in -f json --upper 1").json();
    let all = document["methods"].as_array().unwrap();
    assert_eq!(all.len(), 10);
    for entry in all {
        let method = entry["method"].as_str().unwrap();
        let bound = if method == "strip" { "--upper 1" } else { "" };
        let outcome = run(RADIOCHEMICAL, &format!("fit in -m {method} {bound}"));
        match entry["failure"].as_str() {
            Some(reason) => outcome.refuses_data(reason),
            None => outcome.says(&format!(" fit of {} piece", entry["pieces"])),
        };
    }
}

#[test]
fn a_method_that_does_not_apply_says_why() {
    let text = "0 1\n1 -1\n2 1\n";
    assert!(run(text, "compare in").text().contains("\npositive: y (line 2) = -1.0"));
    let csv = run(text, "compare in -m natural,positive -f csv");
    let lines: Vec<&str> = csv.text().lines().collect();
    assert_eq!(lines[1], "natural,24.0,0,0,0.0,2,2,");
    assert!(lines.len() == 3 && lines[2].starts_with("positive,,,,,,,\"y (line 2)"));
    run("0 1\n", "compare in").refuses_data("too few points");
    run(text, "compare in -m strip").refuses_usage("needs --lower or --upper");
}

//! Airfoil files in their several forms.

use std::path::Path;

use serde_json::Value;

use crate::run::{Folder, NACA_2412, run};

fn fitted(contents: impl AsRef<[u8]>, flags: &str) -> Value {
    let mut curve = run(contents, &format!("curve in -f json {flags}")).json();
    curve["title"].take();
    curve
}

fn rows() -> Vec<&'static str> {
    NACA_2412.lines().skip(1).collect()
}

fn lednicer(counts: &str, gap: &str) -> String {
    let (rows, nose) = (rows(), 17);
    let upper: Vec<&str> = rows[..=nose].iter().rev().copied().collect();
    format!("NACA 2412\n{counts}\n{gap}{}\n{gap}{}\n", upper.join("\n"), rows[nose..].join("\n"))
}

#[test]
fn every_form_of_a_section_gives_one_curve() {
    let (expected, body) = (fitted(NACA_2412, ""), rows().join("\n"));
    assert_eq!(expected["points"].as_array().unwrap().len(), 35);
    let doubled = NACA_2412.replace(rows()[5], &[rows()[5]; 2].join("\n"));
    for text in [
        lednicer("  18.  18.", "\n"),
        lednicer("18 18", ""),
        lednicer("17 19", "\n"),
        lednicer("", "\n"),
        lednicer("18.0 18.0", "\n").replace('\n', "\r\n") + "\x1a",
        doubled,
        body.clone(),
        format!("2412\n{body}"),
        format!("AH79 100\n{body}"),
        format!("NACA 24 12\n-2.0 3.0 -2.5 3.5\n{body}"),
        format!("{NACA_2412}\nThis section is for\n2 metre gliders only.\n"),
        NACA_2412.replace(' ', "\t"),
        NACA_2412.replace('.', ","),
    ] {
        assert_eq!(fitted(&text, ""), expected, "{text}");
    }
    assert_eq!(fitted([b"SCH\x81TTE\n", body.as_bytes()].concat(), ""), expected);
}

#[test]
fn wrong_counts_are_noted_or_refused() {
    run(lednicer("17 19", "\n"), "curve in").says("line 2: the counts are 17 and 19, but");
    let short = lednicer("18 20", "\n");
    run(&short, "curve in").refuses_data("the surfaces have 18 and 18 points; --layout lednicer");
    assert_eq!(fitted(&short, "--layout lednicer"), fitted(NACA_2412, ""));
    run(NACA_2412, "curve in --layout lednicer").refuses_data("not two surfaces");
}

#[test]
fn a_first_point_of_whole_numbers_is_no_count() {
    let profile = fitted("2 3\n4 4\n6 3\n7 1\n5 0\n3 0\n", "");
    assert_eq!(profile["points"][0], serde_json::json!([2.0, 3.0]));
}

#[test]
fn the_dots_and_brackets_of_the_naca_reports_are_understood() {
    let printed = NACA_2412.replacen('\n', "\n1.0 ......\n", 1).replace("-0.00126", "(-0.00126)");
    assert_eq!(fitted(&printed, ""), fitted(NACA_2412, ""));
    run(&printed, "curve in").says("line 2: dots").says("line 37: a coordinate in brackets");
    // With no minus sign anywhere, brackets may be an accountant's.
    run("1 0\n0 0.1\n1 (0.2)\n", "curve in").refuses_data("line 3: \"(0.2)\"");
}

#[test]
fn a_slipped_decimal_point_is_refused() {
    let slipped = format!("{NACA_2412}100.00 0.0\n");
    run(&slipped, "curve in").refuses_data("line 37: (100.0, 0.0) lies far from");
    assert_eq!(fitted(&slipped, "--layout table")["points"][35][0], 100.0);
}

#[test]
fn percent_of_chord_is_kept_unless_scaled() {
    let percent = "Lens\n100 0\n50 6.25\n0 0\n50 -6.25\n100 0\n";
    run(percent, "curve in").says("--scale 0.01");
    assert_eq!(fitted(percent, "")["points"][1][1], 6.25);
    assert_eq!(fitted(percent, "--scale 0.01")["points"][1][1], 0.0625);
}

#[test]
fn one_of_two_sections_is_chosen() {
    let both = format!("Flap\n1 0\n0 0.1\n1 -0.1\n\n{NACA_2412}");
    run(&both, "curve in").refuses_data("2 sections, starting on lines 2 and 7");
    assert_eq!(fitted(&both, "--section 2"), fitted(NACA_2412, ""));
    assert_eq!(run(&both, "curve in --section 2 -f json").json()["title"], "NACA 2412");
}

#[test]
fn files_of_the_uiuc_database_are_read_rightly() {
    let odd = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data/airfoils/odd");
    if !odd.is_dir() {
        return eprintln!("skipped: {} is absent", odd.display());
    }
    let file = |name: &str| std::fs::read(odd.join(format!("{name}.dat"))).unwrap();
    for name in ["rae2822", "clarky"] {
        assert_eq!(
            fitted(file(&format!("lf_{name}")), ""),
            fitted(file(&format!("crlf_{name}")), "")
        );
    }
    // The rows of each file, less a nose or another point that is given twice.
    for (name, count) in [
        ("crlf_ag10", 180),
        ("crlf_ag24", 160),
        ("crlf_e231", 65),
        ("crlf_e387", 61),
        ("crlf_e850", 35 + 33 - 1),
        ("crlf_goe187", 33),
        ("crlf_n642415", 51),
        ("lf_e337", 34 + 40 - 2),
        ("lf_hs1404", 62 + 62),
        ("lf_n0012", 66 + 66 - 1),
        ("lf_naca64a010", 111),
        ("lf_sc20714", 103 + 103 - 1),
    ] {
        assert_eq!(fitted(file(name), "")["points"].as_array().unwrap().len(), count, "{name}");
    }
    Folder::with(file("crlf_naca2412")).run("curve in").refuses_data("line 39: (100.0, 0.0)");
    Folder::with(file("crlf_s1221")).run("curve in").refuses_data("2 sections");
}

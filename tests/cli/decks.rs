//! The 1985 input. other_programs.py compares good decks with what Fortran makes of them.

use crate::run::{points, run};

#[test]
fn a_deck_is_read_as_a_fortran_list() {
    let expected = [[-1.0, 1e-3], [0.5, 0.5], [2.0, 1e-100], [3.0, 250.0]];
    for deck in [
        "4\n-1 1.0D-3\n0.5 0.5\n2 1.0-100\n3 250\n",
        "4\n-1,1.0d-3, 2*0.5,\n2. , 1.0-100 3\n,2.5+2",
        "  4   points\r\n-1\r\n.001\r\n\r\n2*.5 2 1E-100 1*3 2.5Q2 / the end\r\n",
        "Blade\n4,\n-1 1e-3 .5 .5 2 1e-100 3 250\nchecked\n",
    ] {
        assert_eq!(points(deck, ""), expected, "{deck:?}");
    }
}

#[test]
fn what_fortran_would_ignore_or_leave_undefined_is_refused() {
    for (deck, words) in [
        ("3\n0 0\n1 1\n", "line 1: the count is 3, but the list ends after 2 pairs"),
        ("3\n0 0\n1 1\n2\n", "2 and a half pairs"),
        ("3\n0 0 1 1 /\n2 4\n", "the list ends after 2 pairs"),
        ("2\n0 0\n1 1\n2 4\n", "line 4: numbers beyond the 2 points that line 1 counts"),
        ("2\n0 0\n3*1\n", "line 3: numbers beyond"),
        ("2\n0 0\n1,,1\n", "line 3: a comma with no value"),
        ("2\n0 0\n2*\n", "line 3: \"2*\" repeats no value"),
        ("2\n0 0\n0*1 1 1\n", "no valid repeat count"),
        ("2\n0 0\n1 1O\n", "line 3: \"1O\" is not a number"),
        ("2\n0 0\n1 1+999\n", "too large"),
        ("2\n0 0\n99999999999999999999*1\n", "numbers beyond"),
        ("20000001\n40000002*1\n", "line 1: the count is more than the limit of 20 million"),
    ] {
        run(deck, "fit in").refuses_data(words);
    }
    run("2 0 0\n1 1\n", "fit in --layout deck").refuses_data("Fortran would ignore");
}

#[test]
fn a_number_that_is_no_count_can_be_skipped() {
    run("2024\n0 0\n1 1\n", "fit in").refuses_data("--skip 1");
    assert_eq!(points("2024\n0 0\n1 1\n", "--skip 1"), [[0.0, 0.0], [1.0, 1.0]]);
}

#[test]
fn the_plot_file_is_a_deck() {
    let written = run("0 1e-120\n1 -2.5\n", "fit in -n 2 -f 1985");
    assert_eq!(points(written.text(), ""), [[0.0, 1e-120], [1.0, -2.5]]);
}

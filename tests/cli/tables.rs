//! Tables as people save them.

use crate::run::{Folder, points, run};

const POINTS: [[f64; 2]; 4] = [[0.0, 1.5], [0.5, -2.25], [2.0, 1200.0], [3.5, 0.001]];
const CLEAN: &str = "0 1.5\n0.5 -2.25\n2 1200\n3.5 0.001\n";

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn every_separator_line_end_and_decimal_mark_gives_the_clean_points() {
    for separator in [" ", "   ", "\t", "\t\t", " \t", ",", ", ", " , ", ";", "; "] {
        for (end, mark) in [("\n", "."), ("\r\n", ","), ("\r", "."), ("\r\r\n", "."), ("\n", ",")] {
            if !separator.contains(mark) {
                let text = CLEAN.replace('.', mark).replace(' ', separator).replace('\n', end);
                assert_eq!(points(&text, ""), POINTS, "{text:?}");
            }
        }
    }
}

#[test]
fn what_surrounds_the_rows_changes_nothing() {
    for (before, after) in [
        ("Wind tunnel run\n\nt y\n", ""),
        ("Run 12\nMach 0.8 at 3 degrees\ntime (s)  lift (N)\n------ ------\n", "\n\nEnd of run\n"),
        ("# comment\n% another\n! a third\n// and one more\n", "# end"),
        ("```text\n", "```\n"),
        ("\u{feff}", "\x1a"),
        ("2024 results\n", "\n  \n"),
    ] {
        assert_eq!(points(format!("{before}{CLEAN}{after}"), ""), POINTS, "{before:?}");
    }
}

#[test]
fn spreadsheets_and_programs_give_the_clean_points() {
    for text in [
        "sep=;\nt;y\ns;N\n0;1,5\n0,5;-2,25\n;\n2;1200\n3,5;1,00E-03\n;\n",
        "\"t\",\"y\"\n\"0\",\"1,5\"\n\"0,5\",\"-2,25\"\n\"2\",\"1200\"\n\"3,5\",\"0,001\"",
        "t,y\n0,1.5,\n0.5,-2.25,\n2,\"1,200.0\",\n3.5,0.001,\n",
        ",t,y\n0,0,1.5\n1,0.5,-2.25\n2,2,1200\n3,3.5,0.001\n",
        ",,\n,0,1.5\n,0.5,-2.25\n,2,1200\n,3.5,0.001\n",
        "t,y,remark\n0,1.5,\"cold, wet\"\n0.5,-2.25\n2,1200,12\" pipe\n3.5,0.001,\n",
        "0 1.5 # first\n0.5 -2.25 doubtful\n2 1200 ! 3 tries\n3.5 0.001\n",
        "0.D0 +1.5\n.5 −2.25\n２ 0.12+004\n3.5 1d-3\n",
        "0;1,5\n0,5;-2,25\n2;1\u{a0}200\n3,5;0,001\n",
        "t y\n0 1.5\n0.5 -2.25\n\x0ct y\n2 1200\n3.5 0.001\n",
        "0\t\t1.5\n0.5\t-2.25\n2 1200\n  3.5\t0.001\t\n",
        "y,t\n1.5,0\n-2.25,0.5\n1200,2\n0.001,3.5\n",
        "id X Y\n1 0 1.5\n2 0.5 -2.25\n3 2 1200\n4 3.5 0.001\n",
        "3.5 0.001\n2 1200\n0.5 -2.25\n0 1.5\n",
    ] {
        assert_eq!(points(text, ""), POINTS, "{text:?}");
    }
}

#[test]
fn every_encoding_gives_the_same_names_and_numbers() {
    let text = format!("Zeit\tGröße (°C)\r\n{}", CLEAN.replace(' ', "\t"));
    let marked = format!("\u{feff}{text}");
    let expected = run(&text, "fit in -f csv").out;
    assert!(expected.starts_with("Zeit,Größe (°C)\n0.0,1.5\n"));
    for bytes in [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
        utf16(&text, u16::to_be_bytes),
        text.chars().map(|c| c as u8).collect(),
    ] {
        assert_eq!(run(bytes, "fit in -f csv -y größe").text(), expected);
    }
}

#[test]
fn a_guessed_code_page_is_named_and_can_be_chosen() {
    let cyrillic = [b"t \xf1\xe8\xeb\xe0\n", CLEAN.as_bytes()].concat();
    run(&cyrillic, "fit in").says("read as windows-1252; --encoding");
    assert!(run(&cyrillic, "fit in -f csv --encoding cp1251").text().starts_with("t,сила\n"));
    run(CLEAN, "fit in --encoding klingon").refuses_usage("no such encoding");
}

#[test]
fn columns_are_chosen_by_name_or_number() {
    let text =
        "label,Lift,drag,Time\n,(N),(N),(s)\na,1.5,9,0\nb,-2.25,9,0.5\nc,1200,,2\nd,1e-3,9,3.5\n";
    for flags in ["-t time -y LIFT", "-t 4 -y 2", "--t-column Time --y-column 2"] {
        assert_eq!(points(text, flags), POINTS);
    }
    assert!(run(text, "fit in -t 4 -y 2 -f csv").text().starts_with("Time (s),Lift (N)\n"));
    run(text, "fit in").refuses_data("line 3: \"a\" in column 1");
    run(text, "fit in -t time -y drag").refuses_data("line 5: column 3 (\"drag (N)\") is empty");
    run(text, "fit in -t time -y thrust").refuses_data("no column is named \"thrust\"; there are");
    run(text, "fit in -t time -y 5").refuses_data("there is no column 5");
    run(text, "fit in -t 0").refuses_usage("counted from 1");
    run("t,y,y\n0,1,2\n1,2,3\n", "fit in -y y").refuses_data("columns 2 and 3 are named");
    run("0 1 2\n1 2 3\n", "fit in").says("of 3 columns, reading 1 and 2");
    assert_eq!(points(format!("# t y\n{CLEAN}"), "-t t -y y"), POINTS);
}

#[test]
fn an_ambiguous_comma_is_refused_until_the_mark_is_named() {
    let text = "1;1,200\n2;1,350\n";
    run(text, "fit in").refuses_data("line 1: \"1,200\" may have a decimal comma or");
    assert_eq!(points(text, "--decimal comma"), [[1.0, 1.2], [2.0, 1.35]]);
    assert_eq!(points(text, "--decimal point"), [[1.0, 1200.0], [2.0, 1350.0]]);
    assert_eq!(points("0,5;1,200\n2;1,350\n", ""), [[0.5, 1.2], [2.0, 1.35]]);

    let text = "0,5;1\n2;1.350\n";
    run(text, "fit in").refuses_data("\"1.350\" on line 2");
    assert_eq!(points(text, "--decimal comma"), [[0.5, 1.0], [2.0, 1350.0]]);
}

#[test]
fn a_damaged_row_is_refused_wherever_it_stands() {
    for row in [
        "NaN,7",
        "7,inf",
        "n/a,7",
        "#N/A,7",
        "7,#DIV/0!",
        ",7",
        "7,",
        "7",
        "7,1e999",
        "7,(3)",
        "7,3-",
        "about 7,7",
        "7,seven",
        "7,2024-01",
        "7,1,200",
        "NaN,NaN",
        "7 s,7 V",
    ] {
        for line in [2, 4, 6] {
            let mut lines = vec!["t,y", "1,1", "2,4", "3,9", "4,16"];
            lines.insert(line - 1, row);
            run(lines.join("\n"), "fit in --sort").refuses_data(&format!("in: line {line}: "));
        }
    }
}

#[test]
fn a_row_that_has_lost_a_cell_does_not_shift() {
    run("0 1 5\n1 6\n2 3 7\n", "fit in").refuses_data("line 2: \"1 6\" has 2 columns");
    run("0\t1\t5\n1\t\t6\n2\t3\t7\n", "fit in").refuses_data("line 2: column 2 is empty");
}

#[test]
fn numbers_that_are_left_out_are_named() {
    let text = format!("Run 12 of 40\n{CLEAN}# 4 5\n\nMeasured on 3 May\n");
    let outcome = run(text, "fit in --quiet");
    outcome.says("lines 1 and 8: taken as text").says("line 6: numbers in a comment");
    assert_eq!(outcome.text(), run(CLEAN, "fit in").text());
}

#[test]
fn a_second_table_must_be_chosen_or_declined() {
    let text = format!("First\nt y\n{CLEAN}\nSecond\ny t\n5 0\n6 1\n");
    run(&text, "fit in").refuses_data("2 sections, starting on lines 3 and 10");
    assert_eq!(points(&text, "--section 1"), POINTS);
    assert_eq!(points(&text, "--section 2 -t t"), [[0.0, 5.0], [1.0, 6.0]]);
    run(&text, "fit in --section 3").refuses_data("there is no section 3");
    assert_eq!(points(format!("9 9 9\n{CLEAN}"), "--skip 1"), POINTS);
}

#[test]
fn disorder_names_both_lines_and_the_flag() {
    let text = "0 0\n2 4\n\n1 1\n3 9\n";
    run(text, "fit in")
        .refuses_data("line 4: t = 1.0 is out of order after t = 2.0 on line 2; --sort");
    assert_eq!(points(text, "--sort"), [[0.0, 0.0], [1.0, 1.0], [2.0, 4.0], [3.0, 9.0]]);

    let text = "0 0\n1 1\n1 2\n1 6\n2 4\n";
    run(text, "fit in").refuses_data("line 3: t = 1.0 repeats line 2; --merge");
    assert_eq!(points(text, "--merge"), [[0.0, 0.0], [1.0, 3.0], [2.0, 4.0]]);
    assert_eq!(points("0 1\n1 0\n-0 3\n", "--sort --merge"), [[0.0, 2.0], [1.0, 0.0]]);
}

#[test]
fn what_is_no_table_is_called_what_it_is() {
    run("", "fit in").refuses_data("in: the file is empty");
    run("t,y\n", "fit in").refuses_data("no rows of numbers");
    run("1|2\n3|4\n", "fit in").refuses_data("line 1: \"1|2\" is not a row of 2 numbers");
    run("t\n0\n0.5\n1\n", "fit in").refuses_data("line 2: \"0\" is not a row of 2 numbers");
    run("1 2\n", "fit in").refuses_data("too few points");
    run(b"PK\x03\x04\x14\0", "fit in").refuses_data("save the sheet as CSV");
    run(b"\x7fELF\x02\x01\0\0\0\0\x03", "fit in").refuses_data("binary data");
    Folder::with("").run("fit absent").refuses_data("absent: No such file");
}

#[test]
fn a_message_passes_no_control_characters_to_the_terminal() {
    let outcome = run("0 1\n1 2\x1b[2J\n", "fit in");
    assert!(!outcome.refuses_data("line 2").err.contains('\x1b'));
}

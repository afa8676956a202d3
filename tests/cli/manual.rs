//! Runs the examples of the manual.

use crate::run::{Folder, NACA_2412, RADIOCHEMICAL};

const MANUAL: &str = include_str!("../../docs/command-line.md");

#[test]
fn each_example_prints_what_the_manual_shows() {
    let folder =
        Folder::with("").and("naca2412.dat", NACA_2412).and("radiochemical.csv", RADIOCHEMICAL);
    let blocks = MANUAL.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap());
    let examples: Vec<&str> = blocks.flat_map(|block| block.split("\n$ ").skip(1)).collect();
    assert!(examples.len() > 5);
    for example in examples {
        let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
        let outcome = folder.shell(&format!("exec 2>&1; {command}"));
        assert_eq!(outcome.out.trim_end(), shown.trim_end(), "{command}");
        assert_eq!(outcome.status, Some(shown.starts_with("error").into()), "{command}");
    }
}

#[test]
fn the_manual_names_every_flag() {
    for command in ["fit", "curve", "compare"] {
        let help = Folder::with("").run(&format!("{command} -h"));
        let words = help.text().split(|c: char| !c.is_ascii_alphabetic() && c != '-');
        for flag in words.filter(|word| word.starts_with("--")) {
            assert!(MANUAL.contains(flag), "{command} {flag}");
        }
    }
}

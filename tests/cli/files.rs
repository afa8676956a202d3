//! Streams, output files and limits.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};

use crate::run::Folder;

const LINE: &str = "0 0\n1 2\n";
const ENDS: &str = "0.0 0.0\n1.0 2.0\n";

#[test]
fn a_dash_is_standard_input() {
    let folder = Folder::with(LINE);
    assert_eq!(
        folder.shell("cat in | minspline fit - -n 2").says("standard input: 2").text(),
        ENDS
    );
    folder.run("fit - --at -").refuses_usage("only one file can be standard input");
    folder.run("fit in --plot -").refuses_usage("only one file can be standard output");
}

#[test]
fn the_extension_chooses_the_format() {
    let folder = Folder::with(LINE);
    for (name, start) in [("a.txt", "0.0 0.0"), ("a.CSV", "t,y\n"), ("a.json", "{")] {
        assert_eq!(folder.run(&format!("fit in -o {name}")).text(), "");
        assert!(folder.read(name).starts_with(start));
    }
}

#[test]
fn a_failed_run_leaves_every_file_as_it_was() {
    let folder = Folder::with(LINE).and("bad", "0 0\n0 1\n").and("out", "old").and("p.svg", "old");
    folder.run("fit bad -o out --plot p.svg").refuses_data("repeats");
    folder.run("fit in -o out --plot absent/p.svg").refuses_data("cannot write absent/p.svg");
    folder.run("fit in -o absent/out --plot p.svg").refuses_data("cannot write absent/out");
    folder.run("fit in -o /dev/full --plot p.svg").refuses_data("No space left");
    let too_long = "trap '' XFSZ; ulimit -f 1; minspline fit in -n 9999 -o out";
    folder.shell(too_long).refuses_data("cannot write out");
    assert_eq!([folder.read("out"), folder.read("p.svg")], ["old", "old"]);
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 4);
}

#[test]
fn the_input_is_never_overwritten() {
    let folder = Folder::with(LINE);
    folder.run("fit in -o ./in").refuses_usage("would be overwritten");
    folder.run("curve in -o a --plot a").refuses_usage("named twice");
    assert_eq!(folder.read("in"), LINE);
}

#[test]
fn an_output_keeps_its_links_and_permissions() {
    let folder = Folder::with(LINE).and("real", "old");
    fs::set_permissions(folder.path("real"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("real", folder.path("link")).unwrap();
    folder.run("fit in -n 2 -o link").text();
    assert_eq!(folder.read("real"), ENDS);
    assert_eq!(fs::metadata(folder.path("real")).unwrap().permissions().mode() & 0o777, 0o640);

    fs::set_permissions(folder.path("real"), fs::Permissions::from_mode(0o440)).unwrap();
    folder.run("fit in -o real").refuses_data("permission denied");
    assert_eq!(folder.run("fit in -n 2 -o /dev/stdout").text(), ENDS);
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let folder = Folder::with(LINE);
    let line = "{ minspline fit in -n 200000 --plot p.svg 2>&1; echo $? > status; } | head -n 1";
    assert_eq!(folder.shell(line).text(), "0.0 0.0\n");
    assert_eq!(folder.read("status"), "0\n");
    assert!(folder.read("p.svg").ends_with("</svg>\n"));
}

#[test]
fn input_beyond_the_limits_is_refused_without_reading_it_all() {
    let folder = Folder::with("");
    folder.shell("yes '1 2' | minspline fit -").refuses_data("limit of 20 million lines");
    folder.run("fit /dev/zero").refuses_data("binary data");
    fs::File::create(folder.path("in")).unwrap().set_len(3 << 30).unwrap();
    folder.run("fit in").refuses_data("limit of 2 GiB");
}

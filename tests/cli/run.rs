//! Running the command in a folder of its own.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output, Stdio};

use serde_json::Value;
use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_minspline");
pub const NACA_2412: &str = include_str!("../../docs/data/naca2412.dat");
pub const RADIOCHEMICAL: &str = include_str!("../../docs/data/radiochemical.csv");

pub struct Folder(TempDir);

impl Folder {
    /// A folder in which the file `in` has these contents.
    pub fn with(contents: impl AsRef<[u8]>) -> Self {
        Self(TempDir::new().unwrap()).and("in", contents)
    }

    pub fn and(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        fs::write(self.path(name), contents).unwrap();
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn run(&self, arguments: &str) -> Run {
        self.finish(Command::new(PROGRAM).args(arguments.split_whitespace()))
    }

    /// A line for the shell, which finds `minspline` on its path.
    pub fn shell(&self, line: &str) -> Run {
        let folder = PathBuf::from(PROGRAM).parent().unwrap().display().to_string();
        let path = format!("{folder}:{}", std::env::var("PATH").unwrap());
        self.finish(Command::new("sh").args(["-c", line]).env("PATH", path))
    }

    fn finish(&self, command: &mut Command) -> Run {
        let Output { status, stdout, stderr } =
            command.current_dir(self.0.path()).stdin(Stdio::null()).output().unwrap();
        let [out, err] = [stdout, stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { status: status.code(), out, err }
    }
}

pub fn run(contents: impl AsRef<[u8]>, arguments: &str) -> Run {
    Folder::with(contents).run(arguments)
}

#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Run {
    #[track_caller]
    pub fn text(&self) -> &str {
        assert_eq!(self.status, Some(0), "{}", self.err);
        &self.out
    }

    #[track_caller]
    pub fn rows(&self) -> Vec<Vec<f64>> {
        numbers(self.text())
    }

    #[track_caller]
    pub fn column(&self, index: usize) -> Vec<f64> {
        self.rows().iter().map(|row| row[index]).collect()
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(self.text()).unwrap()
    }

    #[track_caller]
    pub fn says(&self, words: &str) -> &Self {
        assert!(self.err.contains(words), "{words:?} is not in {self:?}");
        self
    }

    #[track_caller]
    pub fn refuses_data(&self, words: &str) -> &Self {
        self.fails(1).says(words)
    }

    #[track_caller]
    pub fn refuses_usage(&self, words: &str) -> &Self {
        self.fails(2).says(words)
    }

    #[track_caller]
    fn fails(&self, status: i32) -> &Self {
        assert_eq!((self.status, self.out.as_str()), (Some(status), ""), "{}", self.err);
        self
    }
}

pub fn numbers(text: &str) -> Vec<Vec<f64>> {
    let row = |line: &str| line.split_whitespace().map(|word| word.parse().unwrap()).collect();
    text.lines().map(row).collect()
}

/// The points that a file gives, seen through the broken line that joins them.
#[track_caller]
pub fn points(contents: impl AsRef<[u8]>, flags: &str) -> Vec<[f64; 2]> {
    let folder = Folder::with(contents);
    let pieces = folder.run(&format!("fit in -m lp -k 1 --coefficients {flags}")).rows();
    let last = folder.run(&format!("fit in -m lp -k 1 -n 2 {flags}")).rows();
    pieces.iter().map(|row| [row[0], row[2]]).chain([[last[1][0], last[1][1]]]).collect()
}

#[track_caller]
pub fn assert_close(found: &[f64], expected: &[f64], tolerance: f64) {
    let is_close = found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance);
    assert!(is_close && found.len() == expected.len(), "{found:?} is not {expected:?}");
}

//! Files as people have them.
//!
//! A file is decoded once ([`source`]) and read as a 1985 [`deck`] or a [`table`]. Its rows then
//! become the [`points`] of a function or an [`outline`]. Whatever is doubtful is refused with its
//! line, and whatever is left out or rearranged gets a note.

mod cells;
mod deck;
#[cfg(test)]
mod fuzz;
mod heading;
mod lines;
mod notes;
mod number;
pub mod outline;
pub mod points;
mod progress;
mod section;
mod separator;
mod source;
mod table;

use std::num::NonZeroUsize;
use std::path::Path;

use clap::{Args, ValueEnum};
use encoding_rs::Encoding;

pub use heading::Column;
pub use notes::Notes;

use crate::failure::{Failure, Result};
use cells::Separator;
use lines::Lines;
use number::Mark;
use progress::Progress;

/// The most points, and the most lines, in a file.
pub const MAX_POINTS: usize = 20_000_000;

/// What a file does not say about itself.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Reading")]
pub struct Reading {
    /// How the file is laid out [default: detected]
    #[arg(long)]
    pub layout: Option<Layout>,

    /// What separates the columns [default: detected]
    #[arg(long)]
    separator: Option<Separator>,

    /// The decimal mark; the other one may then group thousands [default: detected]
    #[arg(long, value_name = "MARK")]
    decimal: Option<Mark>,

    /// The code page, such as windows-1251 or shift_jis [default: detected]
    #[arg(long, value_name = "NAME", value_parser = encoding_named)]
    encoding: Option<&'static Encoding>,

    /// Ignore the first N lines
    #[arg(long, value_name = "N", default_value_t = 0, hide_default_value = true)]
    skip: usize,

    /// Which table to read, from 1, in a file that holds several
    #[arg(long, value_name = "N")]
    section: Option<NonZeroUsize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Layout {
    /// One point a row, taken as it stands
    Table,
    /// The 1985 input: a count, then a Fortran list of pairs
    Deck,
    /// An airfoil from the tail round the nose to the tail
    Selig,
    /// An airfoil as two surfaces, each from the nose
    Lednicer,
}

impl Reading {
    /// The settings that also hold for the other files of a run.
    fn for_other_files(&self) -> Self {
        Self { decimal: self.decimal, encoding: self.encoding, ..Self::default() }
    }
}

fn encoding_named(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or("no such encoding is known")
}

/// What to take from a file.
#[derive(Clone, Copy)]
pub struct Request<'a, const N: usize> {
    pub reading: &'a Reading,
    /// `None` takes the first column that is not otherwise taken.
    pub columns: [Option<&'a Column>; N],
    /// Whether to follow the customs of airfoil files.
    pub airfoil: bool,
}

/// Rows of `N` finite numbers.
#[derive(Debug)]
pub struct Table<const N: usize> {
    /// How messages refer to the file.
    pub file: String,
    pub title: Option<String>,
    pub labels: [Option<String>; N],
    pub rows: Vec<[f64; N]>,
    /// The line of each row, from 1.
    pub lines: Vec<usize>,
}

impl<const N: usize> Table<N> {
    fn new(title: Option<String>, labels: [Option<String>; N]) -> Self {
        Self { file: String::new(), title, labels, rows: Vec::new(), lines: Vec::new() }
    }

    fn push(&mut self, line: usize, row: [f64; N]) -> Result<()> {
        if self.rows.len() == MAX_POINTS {
            return Err(Failure::on_line(line, too_many("points")));
        }
        self.rows.push(row);
        self.lines.push(line);
        Ok(())
    }

    /// Keeps the rows at these indices, in this order.
    fn rearrange(&mut self, order: impl Iterator<Item = usize>) {
        (self.rows, self.lines) = order.map(|i| (self.rows[i], self.lines[i])).unzip();
    }

    pub fn column(&self, index: usize) -> Vec<f64> {
        self.rows.iter().map(|row| row[index]).collect()
    }

    /// The name of a column, or `usual` if it has none.
    pub fn label<'a>(&'a self, index: usize, usual: &'a str) -> &'a str {
        self.labels[index].as_deref().unwrap_or(usual)
    }

    /// The title, or else the name of the file.
    pub fn name(&self) -> &str {
        self.title.as_deref().or(self.file.rsplit(std::path::is_separator).next()).unwrap_or("")
    }

    /// An error of the library about these rows, with lines in place of its indices.
    pub fn blame(&self, error: minspline::Error) -> Failure {
        Failure::of_library(error, &self.lines).in_file(&self.file)
    }
}

fn too_many(things: &str) -> String {
    format!("more than the limit of {} million {things}", MAX_POINTS / 1_000_000)
}

/// How messages refer to a file.
fn name_of(path: &Path) -> String {
    if path == "-" { "standard input".into() } else { crate::words::plain(&path.to_string_lossy()) }
}

/// Reads the rows of a file, and has `arrange` check and order them.
pub fn file<const N: usize>(
    path: &Path,
    request: Request<N>,
    arrange: impl FnOnce(&mut Table<N>, &mut Notes) -> Result<()>,
) -> Result<Table<N>> {
    let (name, mut notes) = (name_of(path), Notes::default());
    let read = || {
        let text = source::load(path, request.reading.encoding, &mut notes)?;
        let mut table = parse(&text, request, &mut notes)?;
        arrange(&mut table, &mut notes)?;
        Ok(table)
    };
    let table = read().map_err(|failure: Failure| failure.in_file(&name))?;
    notes.tell(&name);
    Ok(Table { file: name, ..table })
}

/// The numbers in one column of a file, in the order given.
pub fn list(path: &Path, reading: &Reading, column: Option<&Column>) -> Result<Table<1>> {
    let reading = &reading.for_other_files();
    file(path, Request { reading, columns: [column], airfoil: false }, |_, _| Ok(()))
}

fn parse<const N: usize>(text: &str, request: Request<N>, notes: &mut Notes) -> Result<Table<N>> {
    let progress = Progress::new("parsing", Some(text.len() as u64));
    let mut lines = Lines::new(text, &progress);
    lines.by_ref().take(request.reading.skip).for_each(drop);
    let is_deck = match request.reading.layout {
        Some(layout) => layout == Layout::Deck,
        None => deck::is_likely(lines.clone(), request),
    };
    if is_deck { deck::read(lines, request, notes) } else { table::read(lines, request, notes) }
}

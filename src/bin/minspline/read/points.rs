//! The points of a function, in increasing order of t.

use std::path::{Path, PathBuf};

use clap::Args;

use super::{Column, Layout, Notes, Reading, Request, Table};
use crate::failure::{Failure, Result};
use crate::words::counted;

#[derive(Args)]
pub struct Source {
    /// A table or a 1985 deck; - is standard input
    pub file: PathBuf,

    /// The column of t, by name or by number from 1 [default: the first]
    #[arg(short, long, value_name = "COLUMN", help_heading = "Reading")]
    t_column: Option<Column>,

    /// The column of y [default: the next]
    #[arg(short, long, value_name = "COLUMN", help_heading = "Reading")]
    y_column: Option<Column>,

    #[command(flatten)]
    ordering: Ordering,

    #[command(flatten)]
    pub reading: Reading,
}

pub struct Points {
    pub t: Vec<f64>,
    pub y: Vec<f64>,
    pub table: Table<2>,
}

impl Source {
    pub fn read(&self) -> Result<Points> {
        if matches!(self.reading.layout, Some(Layout::Selig | Layout::Lednicer)) {
            return Err(Failure::usage("an airfoil is no function y(t); use minspline curve"));
        }
        let columns = [self.t_column.as_ref(), self.y_column.as_ref()];
        self.read_file(&self.file, &self.reading, columns)
    }

    /// The first two columns of another file of the run.
    pub fn read_other(&self, path: &Path) -> Result<Points> {
        self.read_file(path, &self.reading.for_other_files(), [None; 2])
    }

    fn read_file(
        &self,
        path: &Path,
        reading: &Reading,
        columns: [Option<&Column>; 2],
    ) -> Result<Points> {
        let request = Request { reading, columns, airfoil: false };
        let table = super::file(path, request, |table, notes| self.ordering.apply(table, notes))?;
        Ok(Points { t: table.column(0), y: table.column(1), table })
    }
}

#[derive(Args, Clone, Copy, Debug, Default)]
#[command(next_help_heading = "Reading")]
pub struct Ordering {
    /// Sort the rows by t
    #[arg(long)]
    sort: bool,

    /// Merge rows with the same t into one, at the mean of their y
    #[arg(long)]
    merge: bool,
}

impl Ordering {
    pub fn apply(self, table: &mut Table<2>, notes: &mut Notes) -> Result<()> {
        if self.sort {
            let mut order: Vec<usize> = (0..table.rows.len()).collect();
            // Adding zero makes -0 and 0 the same.
            order.sort_by(|&a, &b| (table.rows[a][0] + 0.0).total_cmp(&(table.rows[b][0] + 0.0)));
            table.rearrange(order.into_iter());
        } else {
            require_sorted(table, notes)?;
        }
        if self.merge {
            merge(table, notes);
        }
        require_distinct(table)
    }
}

/// Reverses a table whose first column falls, and refuses one that goes both ways.
fn require_sorted(table: &mut Table<2>, notes: &mut Notes) -> Result<()> {
    let steps = || table.rows.windows(2).map(|pair| (pair[0][0], pair[1][0]));
    let descends = steps().filter(|(a, b)| b < a).count() > steps().filter(|(a, b)| b > a).count();
    if let Some(i) = steps().position(|(a, b)| if descends { b > a } else { b < a }) {
        let ([before, after], line) = ([i, i + 1].map(|i| table.rows[i][0]), table.lines[i]);
        let cause = format!("t = {after:?} is out of order after t = {before:?} on line {line}");
        return Err(Failure::on_line(table.lines[i + 1], cause + "; --sort sorts the rows"));
    }
    if descends {
        table.rows.reverse();
        table.lines.reverse();
        notes.add("t descends, so the rows are taken from the last to the first");
    }
    Ok(())
}

fn require_distinct(table: &Table<2>) -> Result<()> {
    let Some(i) = table.rows.windows(2).position(|pair| pair[0][0] == pair[1][0]) else {
        return Ok(());
    };
    let (t, [a, b]) = (table.rows[i][0], [table.lines[i], table.lines[i + 1]]);
    let cause = format!("t = {t:?} repeats line {}; --merge takes the mean of their y", a.min(b));
    Err(Failure::on_line(a.max(b), cause))
}

fn merge(table: &mut Table<2>, notes: &mut Notes) {
    let (mut firsts, mut first) = (Vec::new(), 0);
    for run in table.rows.chunk_by_mut(|a, b| a[0] == b[0]) {
        // A running mean leaves equal values exact, and cannot overflow.
        for seen in 1..run.len() {
            let share = 1.0 / (seen + 1) as f64;
            run[0][1] += run[seen][1] * share - run[0][1] * share;
        }
        firsts.push(first);
        first += run.len();
    }
    if firsts.len() < first {
        notes.add(format!("{} merged into others", counted(first - firsts.len(), "row")));
        table.rearrange(firsts.into_iter());
    }
}

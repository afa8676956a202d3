//! Columns of numbers.

use super::cells::Cells;
use super::heading::{Column, Heading};
use super::lines::Lines;
use super::number::{Numbers, complaint, looks_numeric};
use super::section::{Sections, Start};
use super::separator::{self, SAMPLE};
use super::{Notes, Request, Table};
use crate::failure::{Failure, Result};
use crate::words::{counted, line_list, listed, quoted};

pub fn read<const N: usize>(
    lines: Lines,
    request: Request<N>,
    notes: &mut Notes,
) -> Result<Table<N>> {
    let Request { reading, airfoil, .. } = request;
    let separator = separator::detect(lines.clone(), N, reading)?;
    let mut sections = Sections { lines, separator, mark: reading.decimal, needed: N, airfoil };
    let whole_file = sections.clone();
    let wanted = reading.section.map_or(1, usize::from);
    let (mut table, mut first_rows) = (None, Vec::new());
    while let Some(start) = sections.next_start(notes) {
        first_rows.push(start.first_row.number);
        if first_rows.len() == wanted {
            table = Some(read_section(&mut sections, &start, request, notes)?);
        } else {
            sections.visit_rows(&start, notes, |_, _, _| Ok(()))?;
        }
    }
    let starts = format!("starting on {}", line_list(&first_rows));
    let held = format!("the file holds {}, {starts}", counted(first_rows.len(), "section"));
    match table {
        None if first_rows.is_empty() => Err(no_rows(&whole_file)),
        None => Err(Failure::data(format!("there is no section {wanted}; {held}"))),
        Some(_) if first_rows.len() > 1 && reading.section.is_none() => {
            Err(Failure::data(format!(
                "{held}, with text between; choose one with --section, or put # before the text"
            )))
        }
        Some(table) => Ok(table),
    }
}

fn no_rows(file: &Sections) -> Failure {
    let wanted = counted(file.needed, "number");
    match file.lines.clone().find(|line| line.content().contains(char::is_numeric)) {
        Some(line) => Failure::on_line(
            line.number,
            format!("{} is not a row of {wanted}, nor is any other line", quoted(line.text)),
        ),
        None if file.lines.clone().all(|line| line.text.trim().is_empty()) => {
            Failure::data("the file is empty")
        }
        None => Failure::data("the file holds no rows of numbers"),
    }
}

fn read_section<'a, const N: usize>(
    sections: &mut Sections<'a>,
    start: &Start<'a>,
    request: Request<N>,
    notes: &mut Notes,
) -> Result<Table<N>> {
    let sample: Vec<Cells> =
        sections.sample(SAMPLE).into_iter().map(|line| sections.cells(line)).collect();
    let model = sample.iter().find(|row| row.len() == start.width).cloned().unwrap_or_default();
    let (heading, columns) = find_columns(sections, start, &sample, request, notes)?;
    let mut table = Table::new(heading.title.clone(), columns.map(|index| heading.label(index)));
    let mut reader = RowReader {
        numbers: Numbers::new(sections.mark),
        heading: &heading,
        airfoil: request.airfoil,
        has_minus_signs: sample.iter().any(|row| row.count(|cell| cell.starts_with('-')) > 0),
    };
    let refusal = |line, cause: String| {
        let may_be_heading = line == start.first_row.number && !heading.has_names();
        let hint =
            may_be_heading.then(|| format!(" (if the line is a heading, give --skip {line})"));
        Failure::on_line(line, cause + &hint.unwrap_or_default())
    };
    sections.visit_rows(start, notes, |line, cells, notes| {
        if cells.len() != model.len() && cells.extent() != model.extent() {
            let found = counted(cells.len(), "column");
            let cause = format!(
                "{} has {found}, but most rows have {}",
                quoted(&cells.join(" ")),
                model.len()
            );
            return Err(refusal(line, cause));
        }
        match reader.row(line, cells, columns, notes) {
            Ok(Some(row)) => table.push(line, row),
            Ok(None) => Ok(()),
            Err(cause) => Err(refusal(line, cause)),
        }
    })?;
    reader.numbers.require_one_mark()?;
    Ok(table)
}

fn find_columns<const N: usize>(
    sections: &Sections,
    start: &Start,
    sample: &[Cells],
    request: Request<N>,
    notes: &mut Notes,
) -> Result<(Heading, [usize; N])> {
    let is_used =
        |index: usize| sample.iter().any(|row| row.get(index).is_some_and(|c| !c.is_empty()));
    let used: Vec<usize> = (0..start.width).filter(|&index| is_used(index)).collect();
    let named = |width| Heading::new(&start.heading, sections.separator, width, request.airfoil);
    let mut heading = named(start.width);
    if !heading.has_names() {
        // The rows may end in a separator that the header lacks.
        heading = named(used.last().map_or(start.width, |last| last + 1));
    }
    let columns = choose_columns(request, &heading, &used, start)?;
    if used.len() > N && request.columns.iter().any(Option::is_none) {
        let chosen = listed(columns.iter().map(|&index| heading.describe(index)));
        notes.add(format!("of {} columns, reading {chosen}", used.len()));
    }
    Ok((heading, columns))
}

/// Columns that are not asked for by name or number are the first ones in use. One without a name
/// among named ones numbers the rows, as pandas writes it.
fn choose_columns<const N: usize>(
    request: Request<N>,
    heading: &Heading,
    used: &[usize],
    start: &Start,
) -> Result<[usize; N]> {
    if let Some(columns) = named_as_axes(request, heading) {
        return Ok(columns);
    }
    let mut taken = [None; N];
    for (index, column) in taken.iter_mut().zip(request.columns) {
        *index = match column {
            Some(Column::Number(number)) => Some(number - 1),
            Some(Column::Name(name)) => Some(heading.find(name)?),
            None => None,
        };
    }
    let named: Vec<usize> = (0..start.width).filter(|&i| heading.label(i).is_some()).collect();
    let usual = if named.len() >= N { &named } else { used };
    let mut free = usual.iter().copied().filter(|&index| !taken.contains(&Some(index)));
    let chosen = taken.map(|index| index.or_else(|| free.next()).unwrap_or(start.width));
    match chosen.iter().find(|&&index| index >= start.width) {
        Some(index) => Err(Failure::on_line(
            start.first_row.number,
            format!("there is no column {}; the rows have {}", index + 1, start.width),
        )),
        None => Ok(chosen),
    }
}

/// If no column is asked for, those that are called t (or x) and y, wherever they stand.
fn named_as_axes<const N: usize>(request: Request<N>, heading: &Heading) -> Option<[usize; N]> {
    if request.columns.iter().any(Option::is_some) {
        return None;
    }
    let names: &[&str] = if request.airfoil { &["x"] } else { &["t", "x"] };
    let abscissa = names.iter().find_map(|name| heading.find(name).ok())?;
    [abscissa, heading.find("y").ok()?][..].try_into().ok()
}

struct RowReader<'a, 'h> {
    numbers: Numbers<'a>,
    heading: &'h Heading,
    airfoil: bool,
    has_minus_signs: bool,
}

impl<'a> RowReader<'a, '_> {
    /// The NACA reports print dots where a station has no ordinate, and bracket a computed one.
    fn row<const N: usize>(
        &mut self,
        line: usize,
        cells: &Cells<'a>,
        columns: [usize; N],
        notes: &mut Notes,
    ) -> Result<Option<[f64; N]>, String> {
        let mut row = [0.0; N];
        for (value, index) in row.iter_mut().zip(columns) {
            let mut cell = cells.get(index).copied().unwrap_or_default();
            if self.airfoil && !looks_numeric(cell) && cell.starts_with("..") {
                notes.on_line(line, "dots in place of a coordinate, so left out");
                return Ok(None);
            }
            if self.airfoil
                && self.has_minus_signs
                && let Some(inside) = cell.strip_prefix('(').and_then(|c| c.strip_suffix(')'))
            {
                notes.on_line(line, "a coordinate in brackets is read with the sign that it has");
                cell = inside;
            }
            *value = self.cell(line, cell, index)?;
        }
        Ok(Some(row))
    }

    fn cell(&mut self, line: usize, cell: &'a str, index: usize) -> Result<f64, String> {
        let value = self.numbers.read(line, cell);
        value.filter(|value| value.is_finite()).ok_or_else(|| {
            let column = self.heading.describe(index);
            match cell {
                "" => format!("column {column} is empty"),
                _ => format!("{} in column {column} {}", quoted(cell), complaint(cell, value)),
            }
        })
    }
}

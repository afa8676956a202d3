//! What stands above a table: its title, and the names and units of its columns.

use std::str::FromStr;

use super::cells::{Cells, Separator};
use super::lines::Line;
use super::number::looks_numeric;
use crate::failure::{Failure, Result};
use crate::words::{listed, plain, quoted};

/// A column, by its number from 1 or by its name.
#[derive(Clone, Debug)]
pub enum Column {
    Number(usize),
    Name(String),
}

impl FromStr for Column {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.parse() {
            Ok(0) => Err("columns are counted from 1"),
            Ok(number) => Ok(Self::Number(number)),
            Err(_) if text.trim().is_empty() => Err("a column needs a name or a number"),
            Err(_) => Ok(Self::Name(text.into())),
        }
    }
}

pub struct Heading {
    pub title: Option<String>,
    /// The name and unit of each column, or nothing if the table has no header.
    labels: Vec<String>,
    /// Every line that has a cell for each column. A name may be in any of them.
    headers: Vec<Vec<String>>,
}

impl Heading {
    /// Of an airfoil's lines the first is its name, even if it has one word for each column.
    pub fn new(lines: &[Line], separator: Separator, width: usize, airfoil: bool) -> Self {
        let texts: Vec<&str> = lines
            .iter()
            .map(|line| line.comment().unwrap_or(line.text))
            .filter(|text| text.contains(char::is_alphanumeric))
            .collect();
        let mut rows: Vec<_> = texts.iter().map(|text| names(text, separator, width)).collect();
        if let Some(first) = rows.first_mut().filter(|_| airfoil && separator == Separator::Space) {
            first.take_if(|names| !names[0].to_lowercase().starts_with('x'));
        }
        let (labels, used) = match rows.as_slice() {
            [.., Some(names), Some(units)] if are_units(units, names, separator) => {
                (names.iter().zip(units).map(|(name, unit)| with_unit(name, unit)).collect(), 2)
            }
            [.., Some(names)] => (names.clone(), 1),
            _ => (Vec::new(), 0),
        };
        let title = texts[..texts.len() - used].first();
        Self {
            title: title.map(|text| title_of(text, separator)),
            labels,
            headers: rows.into_iter().flatten().collect(),
        }
    }

    pub fn has_names(&self) -> bool {
        !self.labels.is_empty()
    }

    pub fn label(&self, index: usize) -> Option<String> {
        self.labels.get(index).filter(|label| !label.is_empty()).cloned()
    }

    /// "2", or "2 (pressure)".
    pub fn describe(&self, index: usize) -> String {
        match self.label(index) {
            Some(label) => format!("{} ({})", index + 1, quoted(&label)),
            None => (index + 1).to_string(),
        }
    }

    /// A name matches in any letter case, and with or without its unit.
    pub fn find(&self, name: &str) -> Result<usize> {
        let wanted = plain(name).to_lowercase();
        let tests: [&dyn Fn(&str) -> bool; 3] =
            [&|cell| cell == name, &|cell| cell.to_lowercase() == wanted, &|cell| {
                without_unit(cell).to_lowercase() == wanted
            }];
        for test in tests {
            for header in self.headers.iter().rev().chain([&self.labels]) {
                let found: Vec<usize> = (0..header.len()).filter(|&i| test(&header[i])).collect();
                match found[..] {
                    [] => {}
                    [index] => return Ok(index),
                    _ => {
                        let (all, name) = (listed(found.iter().map(|i| i + 1)), quoted(name));
                        let cause = format!("columns {all} are named {name}; choose by number");
                        return Err(Failure::data(cause));
                    }
                }
            }
        }
        let known = match self.labels.as_slice() {
            [] => "the table has no header".into(),
            labels => format!("there are {}", listed(labels.iter().map(|label| quoted(label)))),
        };
        Err(Failure::data(format!("no column is named {}; {known}", quoted(name))))
    }
}

/// The cells of a line, if it has one for each column.
fn names(text: &str, separator: Separator, width: usize) -> Option<Vec<String>> {
    let cells = Cells::of(text, separator);
    let mut names: Vec<String> =
        cells.iter().map(|cell| plain(&cell.replace("\"\"", "\""))).collect();
    if separator == Separator::Space && names.len() > width {
        names = spaced_names(text, names, width);
    }
    let filled = names.iter().rposition(|name| !name.is_empty())? + 1;
    let is_title = filled == 1 && width > 1;
    let is_text = !names.iter().all(|name| looks_numeric(name));
    ((filled..=names.len()).contains(&width) && !is_title && is_text).then_some(names)
}

/// Names that hold spaces are set further apart, or have their units in brackets.
fn spaced_names(text: &str, words: Vec<String>, width: usize) -> Vec<String> {
    let apart = text.split('\t').flat_map(|part| part.split("  ")).map(plain);
    let apart: Vec<String> = apart.filter(|name| !name.is_empty()).collect();
    if apart.len() == width {
        return apart;
    }
    words.into_iter().fold(Vec::new(), |mut names: Vec<String>, word| {
        match names.last_mut() {
            Some(name) if is_bracketed(&word) => name.extend([" ", &word]),
            _ => names.push(word),
        }
        names
    })
}

fn title_of(text: &str, separator: Separator) -> String {
    let cells = Cells::of(text, separator);
    match cells.iter().find(|cell| !cell.is_empty()) {
        Some(cell) if cells.filled() == 1 => plain(&cell.replace("\"\"", "\"")),
        _ => plain(text),
    }
}

fn is_bracketed(cell: &str) -> bool {
    cell.starts_with(['(', '['])
}

fn are_units(units: &[String], names: &[String], separator: Separator) -> bool {
    let length = |cells: &[String]| cells.iter().map(|cell| cell.chars().count()).sum::<usize>();
    let all_named = names.iter().zip(units).all(|(name, unit)| !name.is_empty() || unit.is_empty());
    units.iter().all(|unit| unit.is_empty() || is_bracketed(unit))
        || separator != Separator::Space && all_named && length(units) < length(names)
}

fn with_unit(name: &str, unit: &str) -> String {
    match unit {
        "" => name.into(),
        _ if is_bracketed(unit) => format!("{name} {unit}"),
        _ => format!("{name} ({unit})"),
    }
}

fn without_unit(label: &str) -> &str {
    label.split(['(', '[']).next().unwrap_or(label).trim_end()
}

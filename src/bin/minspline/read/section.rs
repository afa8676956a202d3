//! Telling the rows of a table from the text around them.

use super::cells::{Cells, Separator, is_word};
use super::lines::{Line, Lines};
use super::number::{is_missing, looks_numeric};
use super::separator::{SAMPLE, agreement};
use super::{Mark, Notes};
use crate::failure::Result;

/// Walks a file one section at a time: some lines of text, then a run of rows.
#[derive(Clone)]
pub struct Sections<'a> {
    pub lines: Lines<'a>,
    pub separator: Separator,
    pub mark: Option<Mark>,
    /// The numbers in a row.
    pub needed: usize,
    pub airfoil: bool,
}

/// The start of a section.
pub struct Start<'a> {
    /// The lines above the first row that are not empty.
    pub heading: Vec<Line<'a>>,
    pub first_row: Line<'a>,
    /// The usual number of cells in a row.
    pub width: usize,
}

impl<'a> Sections<'a> {
    pub fn cells(&self, line: Line<'a>) -> Cells<'a> {
        Cells::of(line.content(), self.separator)
    }

    /// The next lines that start with or hold a number.
    pub fn sample(&self, count: usize) -> Vec<Line<'a>> {
        let is_numeric = |&line: &Line<'a>| self.cells(line).extent() > 0;
        self.lines.clone().take(SAMPLE).filter(is_numeric).take(count).collect()
    }

    /// Moves to the first row of the next section, if there is one.
    pub fn next_start(&mut self, notes: &mut Notes) -> Option<Start<'a>> {
        let mut heading: Vec<(Lines, Line)> = Vec::new();
        let mut start = loop {
            let here = self.lines.clone();
            let Some(line) = self.lines.next() else { break None };
            if let Some(width) = self.width_if_row(line) {
                self.lines = here;
                break Some(Start { heading: Vec::new(), first_row: line, width });
            } else if line.comment().is_some() || self.cells(line).filled() > 0 {
                heading.push((here, line));
            }
        };
        // A damaged first row must be refused like any other, not taken for a header.
        while let Some(start) = &mut start
            && let [above @ .., (here, line)] = heading.as_slice()
            && self.is_damaged_row(*line, above.last().map(|above| above.1), start.width)
        {
            (self.lines, start.first_row) = (here.clone(), *line);
            heading.pop();
        }
        for (i, &(_, line)) in heading.iter().enumerate() {
            line.note_if_commented_out(notes);
            let is_name =
                self.airfoil && i == 0 && start.is_some() && self.cells(line).count(is_word) > 0;
            if !is_name && self.cells(line).extent() > 0 {
                notes.on_line(line.number, Notes::TEXT_WITH_NUMBERS);
            }
        }
        let heading = heading.into_iter().map(|(_, line)| line).collect();
        start.map(|start| Start { heading, ..start })
    }

    /// A row is all numbers, or has enough of them and the width of the rows that follow.
    fn width_if_row(&self, line: Line<'a>) -> Option<usize> {
        const LOOK_AHEAD: usize = 20;
        let cells = self.cells(line);
        let numbers = cells.numbers(self.mark);
        if numbers < self.needed {
            return None;
        }
        let below = self.lines.clone().take(LOOK_AHEAD);
        let sample: Vec<Line> = std::iter::once(line).chain(below).collect();
        let (_, width) = agreement(&sample, self.separator, self.needed, self.mark);
        let is_all_numbers = numbers == cells.filled();
        if self.are_grid_limits(&cells, width) {
            return None;
        }
        let leads = cells[..self.needed].iter().all(|cell| looks_numeric(cell));
        (is_all_numbers || cells.len() == width || leads && cells.extent() == width)
            .then_some(width)
    }

    /// An ISES file has the four limits of its grid above the points.
    fn are_grid_limits(&self, cells: &Cells, width: usize) -> bool {
        self.airfoil && width == 2 && cells.len() == 4 && cells.numbers(self.mark) == 4
    }

    fn is_damaged_row(&self, line: Line<'a>, above: Option<Line<'a>>, width: usize) -> bool {
        let cells = self.cells(line);
        let is_name =
            self.airfoil && above.is_none() && (cells.len() == 1 || cells.count(is_word) > 0);
        if cells.filled() == 0 || is_name || self.are_grid_limits(&cells, width) {
            return false;
        }
        let is_under_header = above.is_some_and(|above| {
            let names = self.cells(above);
            names.len() == width && names.count(is_word) == width
        });
        let is_garbled = |cell: &str| is_word(cell) && cell.contains(char::is_numeric);
        let has_number = cells.numbers(self.mark) > 0;
        match cells.count(is_word) {
            0 if cells.len() == 1 && width > 1 => is_under_header && has_number,
            0 => cells.extent() > 0 || cells.count(is_missing) > 0,
            _ => {
                cells.len() == width
                    && has_number
                    && (is_under_header || cells.count(is_garbled) > 0)
            }
        }
    }

    /// Visits the rows up to the text that ends the section.
    pub fn visit_rows(
        &mut self,
        start: &Start<'a>,
        notes: &mut Notes,
        mut visit: impl FnMut(usize, &Cells<'a>, &mut Notes) -> Result<()>,
    ) -> Result<()> {
        let (mut cells, mut is_after_gap) = (Cells::default(), false);
        loop {
            let here = self.lines.clone();
            let Some(line) = self.lines.next() else { return Ok(()) };
            cells.split(line.content(), self.separator);
            if cells.filled() == 0 {
                line.note_if_commented_out(notes);
                is_after_gap = true;
            } else if line.number == start.first_row.number
                || !self.is_text(&cells, start.width, is_after_gap)
            {
                visit(line.number, &cells, notes)?;
                is_after_gap = false;
            } else if !self.repeats_header(line, start) {
                self.lines = here;
                return Ok(());
            }
        }
    }

    fn is_text(&self, cells: &Cells, width: usize, is_after_gap: bool) -> bool {
        if cells.iter().take(self.needed).filter(|cell| looks_numeric(cell)).count() == self.needed
        {
            return false;
        }
        let numeric = cells.count(looks_numeric);
        numeric == 0 && (cells.count(is_word) > 0 || cells.count(is_missing) == 0)
            || numeric < self.needed && is_after_gap && is_word(cells[0])
            || cells.len() != width && is_after_gap && cells.count(is_word) >= 2
            || cells.len() > width && is_word(cells[0]) && is_word(cells[1])
    }

    /// A listing repeats its header on every page.
    fn repeats_header(&self, line: Line<'a>, start: &Start) -> bool {
        let mut header = start.heading.iter().rev().take(3);
        !self.airfoil
            && self.cells(line).extent() == 0
            && header.any(|above| above.text.trim() == line.text.trim())
    }
}

//! The input of the 1985 programs: `READ(3,*) M`, then `READ(3,*) (T(I),F(I), I=1,M)`.
//!
//! The list is read as Fortran reads it, but for this: where Fortran would leave a value undefined
//! or ignore numbers, the deck is refused.

use super::cells::is_word;
use super::lines::{Line, Lines};
use super::number::{complaint, looks_numeric, parse_fortran};
use super::{MAX_POINTS, Notes, Request, Table, too_many};
use crate::failure::{Failure, Result};
use crate::words::{counted, plain, quoted};

/// The items of a line up to a slash, which ends a list.
fn items(line: Line<'_>) -> impl Iterator<Item = &str> {
    fields(line).flat_map(str::split_whitespace)
}

/// The stretches between commas.
fn fields(line: Line<'_>) -> impl Iterator<Item = &str> {
    line.content().split('/').next().unwrap_or_default().split([',', ';'])
}

fn whole_number(item: &str) -> Option<usize> {
    let digits = item.strip_prefix('+').unwrap_or(item);
    let is_whole = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_whole.then(|| digits.parse().unwrap_or(usize::MAX))
}

fn starts_with_number(line: &Line) -> bool {
    items(*line).next().is_some_and(looks_numeric)
}

/// Whether the numbers of a file start with a count. One with words after it may be a title, and
/// is a count only if it is right.
pub fn is_likely<const N: usize>(lines: Lines, request: Request<N>) -> bool {
    let mut numeric = lines.clone().filter(starts_with_number);
    let (Some(first), Some(second)) = (numeric.next(), numeric.next()) else { return false };
    let mut on_first = items(first);
    if request.columns.iter().any(Option::is_some)
        || on_first.next().and_then(whole_number).is_none_or(|count| count < 2)
        || N == 1 && items(second).count() < 2
    {
        return false;
    }
    // A row that has lost a cell, under a header, is no count.
    let has_header = lines
        .clone()
        .take_while(|line| line.number < first.number)
        .any(|line| items(line).count() > 1);
    let is_right = || read(lines, request, &mut Notes::default()).is_ok();
    match on_first.next() {
        None if fields(first).count() == 1 && !first.text.contains('\t') && !has_header => {
            N == 2 && !request.airfoil || is_right()
        }
        None => is_right(),
        Some(remark) => is_word(remark) && is_right(),
    }
}

pub fn read<const N: usize>(
    mut lines: Lines,
    request: Request<N>,
    notes: &mut Notes,
) -> Result<Table<N>> {
    const { assert!(N <= 2) };
    if request.columns.iter().any(Option::is_some) {
        return Err(Failure::usage("a deck holds pairs, and has no columns to choose from"));
    }
    let mut title = None;
    let first = lines.by_ref().find(|line| {
        let is_count = starts_with_number(line);
        if !is_count {
            note_text(*line, notes);
            let words = plain(line.comment().unwrap_or(line.text));
            title = title.take().or((!words.is_empty()).then_some(words));
        }
        is_count
    });
    let first = first.ok_or_else(|| Failure::data("the deck has no count of points"))?;
    let mut list = List {
        table: Table::new(title, [const { None }; N]),
        count: count_on(first)?,
        count_line: first.number,
        abscissa: None,
        expects_value: true,
    };
    let mut is_ended = false;
    for line in lines {
        if list.is_full() && !starts_with_number(&line) || line.comment().is_some() {
            note_text(line, notes);
        } else if is_ended {
            list.require_full()?;
            return Err(list.surplus(line.number));
        } else {
            list.read_line(line)?;
            is_ended = line.content().contains('/');
        }
    }
    list.require_full()?;
    Ok(list.table)
}

fn note_text(line: Line, notes: &mut Notes) {
    line.note_if_commented_out(notes);
    if line.content().split([' ', '\t', ',', ';', '/']).any(looks_numeric) {
        notes.on_line(line.number, Notes::TEXT_WITH_NUMBERS);
    }
}

fn count_on(line: Line) -> Result<usize> {
    let mut on_line = items(line);
    let item = on_line.next().unwrap_or_default();
    let cause = match whole_number(item) {
        None => format!("{} is not a count of points", quoted(item)),
        Some(count) if count > MAX_POINTS => format!("the count is {}", too_many("points")),
        Some(_) if on_line.next().is_some_and(looks_numeric) => {
            "Fortran would ignore the numbers after the count; move them to the next line".into()
        }
        Some(count) => return Ok(count),
    };
    Err(Failure::on_line(line.number, cause))
}

struct List<const N: usize> {
    table: Table<N>,
    count: usize,
    count_line: usize,
    /// The first half of a pair, and its line.
    abscissa: Option<(usize, f64)>,
    /// Whether a comma now would stand for a null value.
    expects_value: bool,
}

impl<const N: usize> List<N> {
    fn is_full(&self) -> bool {
        self.table.rows.len() == self.count
    }

    fn read_line(&mut self, line: Line) -> Result<()> {
        for (commas, field) in fields(line).enumerate() {
            if commas > 0 && std::mem::replace(&mut self.expects_value, true) && !self.is_full() {
                let cause = "a comma with no value before it, which Fortran would leave undefined";
                return Err(Failure::on_line(line.number, cause));
            }
            for item in field.split_whitespace() {
                if self.is_full() && is_word(item) {
                    return Ok(());
                }
                self.read_item(line.number, item)?;
            }
        }
        Ok(())
    }

    fn read_item(&mut self, line: usize, item: &str) -> Result<()> {
        let refusal = |cause| Failure::on_line(line, format!("{} {cause}", quoted(item)));
        let (repeats, constant) = match item.split_once('*') {
            Some((_, "")) => return Err(refusal("repeats no value")),
            Some((repeats, constant)) => (whole_number(repeats).filter(|&r| r > 0), constant),
            None => (Some(1), item),
        };
        let repeats = repeats.ok_or_else(|| refusal("has no valid repeat count"))?;
        let value = parse_fortran(constant);
        let value =
            value.filter(|v| v.is_finite()).ok_or_else(|| refusal(complaint(item, value)))?;
        self.expects_value = false;
        (0..repeats).try_for_each(|_| self.push(line, value))
    }

    fn push(&mut self, line: usize, value: f64) -> Result<()> {
        if self.is_full() {
            return Err(self.surplus(line));
        }
        match self.abscissa.take() {
            Some((line, t)) => self.table.push(line, std::array::from_fn(|i| [t, value][i]))?,
            None => self.abscissa = Some((line, value)),
        }
        Ok(())
    }

    fn surplus(&self, line: usize) -> Failure {
        let (points, count_line) = (counted(self.count, "point"), self.count_line);
        let cause = format!("numbers beyond the {points} that line {count_line} counts");
        Failure::on_line(line, cause + &self.remedy())
    }

    fn require_full(&self) -> Result<()> {
        if self.is_full() {
            return Ok(());
        }
        let half = if self.abscissa.is_some() { " and a half" } else { "" };
        let (count, found) = (self.count, self.table.rows.len());
        let cause = format!("the count is {count}, but the list ends after {found}{half} pairs");
        Err(Failure::on_line(self.count_line, cause + &self.remedy()))
    }

    fn remedy(&self) -> String {
        format!("; correct the count, or read the rest as a table with --skip {}", self.count_line)
    }
}

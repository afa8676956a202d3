//! The ways to spell a number.

use clap::ValueEnum;

use crate::failure::{Failure, Result};
use crate::words::quoted;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Mark {
    Point,
    Comma,
}

impl Mark {
    /// The decimal mark, and the one that may group thousands beside it.
    fn characters(self) -> (char, char) {
        match self {
            Self::Point => ('.', ','),
            Self::Comma => (',', '.'),
        }
    }
}

/// The value of a cell with this decimal mark. It is infinite if it overflows.
fn parse(cell: &str, mark: Mark) -> Option<f64> {
    if !looks_numeric(cell) {
        return None;
    }
    if let (Mark::Point, Ok(value)) = (mark, cell.parse()) {
        return Some(value);
    }
    let ascii: String = cell.chars().map(ascii_form).collect();
    let (decimal, grouping) = mark.characters();
    let (mantissa, exponent) = split_exponent(&ascii);
    // Fortran drops the letter only to make room for a third digit; 2024-01 is a date.
    let has_letter = ascii.len() > mantissa.len() + exponent.map_or(0, str::len);
    if exponent.is_some_and(|power| !has_letter && (power.len() != 4 || !ascii.contains(decimal))) {
        return None;
    }
    let (whole, fraction) = mantissa.split_once(decimal).unwrap_or((mantissa, ""));
    if mark == Mark::Comma && mantissa.ends_with(',') {
        return None;
    }
    compose(&format!("{}.{fraction}", ungrouped(whole, grouping)?), exponent)
}

/// A real constant as Fortran reads it: 1.5, 1.5D-3, 1.5Q0 or 1.5-3.
pub fn parse_fortran(item: &str) -> Option<f64> {
    if !looks_numeric(item) {
        return None;
    }
    item.parse().ok().or_else(|| {
        let ascii: String = item.chars().map(ascii_form).collect();
        let (mantissa, exponent) = split_exponent(&ascii);
        compose(mantissa, exponent)
    })
}

fn compose(mantissa: &str, exponent: Option<&str>) -> Option<f64> {
    format!("{mantissa}e{}", exponent.unwrap_or("0")).parse().ok()
}

/// The exponent follows a letter, or begins at a sign that is not the first character.
fn split_exponent(number: &str) -> (&str, Option<&str>) {
    if let Some((mantissa, exponent)) = number.split_once(['e', 'E', 'd', 'D', 'q', 'Q']) {
        return (mantissa, Some(exponent));
    }
    match number.rfind(['+', '-']) {
        Some(sign) if sign > 0 => (&number[..sign], Some(&number[sign..])),
        _ => (number, None),
    }
}

/// The whole part without its marks, if they stand between groups of three.
fn ungrouped(whole: &str, grouping: char) -> Option<String> {
    let marks = [grouping, '\'', '’', '\u{a0}', '\u{2009}', '\u{202f}'];
    let mut groups = whole.split(marks);
    let first = groups.next()?.trim_start_matches(['+', '-']);
    let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
    groups.all(|group| leads && group.len() == 3).then(|| whole.replace(marks, ""))
}

/// Word processors change the minus sign, and East Asian keyboards type full-width forms.
fn ascii_form(c: char) -> char {
    match c {
        '−' | '–' | '‐' | '‑' => '-',
        '！'..='～' => char::from_u32(c as u32 - '！' as u32 + '!' as u32).unwrap_or(c),
        _ => c,
    }
}

pub fn is_number(cell: &str, mark: Option<Mark>) -> bool {
    let marks = [Mark::Point, Mark::Comma].into_iter();
    marks.filter(|&one| mark.is_none_or(|mark| mark == one)).any(|one| parse(cell, one).is_some())
}

/// Whether a cell starts as a number does.
pub fn looks_numeric(cell: &str) -> bool {
    let mut characters = cell.chars().map(ascii_form);
    characters.find(|c| !matches!(c, '+' | '-' | '.' | ',' | '(')).is_some_and(char::is_numeric)
}

/// Whether a cell is what a program writes in place of a number.
pub fn is_missing(cell: &str) -> bool {
    const WORDS: [&str; 18] = [
        "nan", "inf", "infinity", "∞", "na", "n/a", "null", "none", "#n/a", "#nv", "#div/0!",
        "#value!", "#wert!", "#ref!", "#name?", "#num!", "#null!", "#error!",
    ];
    let word = cell.trim_start_matches(['+', '-']);
    WORDS.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// Why a cell gave no finite number, to follow its quotation.
pub fn complaint(cell: &str, value: Option<f64>) -> &'static str {
    if value.is_some() {
        "is too large for double precision"
    } else if cell.starts_with('(') && looks_numeric(cell) {
        "is in brackets, which may or may not mean a negative number; write it with its sign"
    } else if is_missing(cell) {
        "stands for a missing or infinite value; give a number or remove the row"
    } else {
        "is not a number"
    }
}

/// A cell that shows which decimal mark a file uses.
type Witness<'a> = Option<(usize, &'a str)>;

/// Reads the numbers of one table, and sees to it that they agree on the decimal mark.
#[derive(Default)]
pub struct Numbers<'a> {
    chosen: Option<Mark>,
    point: Witness<'a>,
    comma: Witness<'a>,
    /// Whether some comma cannot be one that groups thousands.
    comma_is_sure: bool,
}

impl<'a> Numbers<'a> {
    pub fn new(chosen: Option<Mark>) -> Self {
        Self { chosen, ..Self::default() }
    }

    pub fn read(&mut self, line: usize, cell: &'a str) -> Option<f64> {
        if let Some(mark) = self.chosen {
            return parse(cell, mark);
        }
        let has_comma = cell.contains([',', '，']);
        if has_comma && let Some(value) = parse(cell, Mark::Comma) {
            self.comma.get_or_insert((line, cell));
            self.comma_is_sure = self.comma_is_sure || parse(cell, Mark::Point).is_none();
            return Some(value);
        }
        let value = parse(cell, Mark::Point)?;
        if self.point.is_none() && (has_comma || cell.trim_end_matches('.').contains(['.', '．']))
        {
            self.point = Some((line, cell));
        }
        Some(value)
    }

    pub fn require_one_mark(&self) -> Result<()> {
        const REMEDY: &str = "name the decimal mark with --decimal comma or --decimal point";
        let Some((line, cell)) = self.comma else { return Ok(()) };
        let doubt = match self.point {
            Some((other_line, other)) => format!(
                "seems to have a decimal comma, but {} on line {other_line} a decimal point",
                quoted(other)
            ),
            None if self.comma_is_sure => return Ok(()),
            None => "may have a decimal comma or a comma between thousands".into(),
        };
        Err(Failure::on_line(line, format!("{} {doubt}; {REMEDY}", quoted(cell))))
    }
}

//! The cells of a line.

use clap::ValueEnum;

use super::number::{Mark, is_missing, is_number, looks_numeric};

/// In the order of preference when several fit a file equally well.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Separator {
    Semicolon,
    Tab,
    Comma,
    /// Any run of spaces and tabs
    Space,
}

impl Separator {
    fn matches(self, byte: u8) -> bool {
        match self {
            Self::Semicolon => byte == b';',
            Self::Tab => byte == b'\t',
            Self::Comma => byte == b',',
            Self::Space => byte.is_ascii_whitespace(),
        }
    }
}

/// Trimmed cells without their quotes. The buffer is kept from line to line.
#[derive(Clone, Debug, Default)]
pub struct Cells<'a>(Vec<&'a str>);

impl<'a> Cells<'a> {
    pub fn of(text: &'a str, separator: Separator) -> Self {
        let mut cells = Self::default();
        cells.split(text, separator);
        cells
    }

    pub fn split(&mut self, text: &'a str, separator: Separator) {
        self.0.clear();
        let (mut start, mut is_quoted) = (0, false);
        // A quote that is never closed is a character like any other, as in 12" pipe.
        let heeds_quotes = text.bytes().filter(|&byte| byte == b'"').count().is_multiple_of(2);
        for (at, byte) in text.bytes().enumerate() {
            if byte == b'"' && heeds_quotes {
                is_quoted = !is_quoted;
            } else if !is_quoted && separator.matches(byte) {
                self.push(&text[start..at], separator);
                start = at + 1;
            }
        }
        self.push(&text[start..], separator);
    }

    fn push(&mut self, cell: &'a str, separator: Separator) {
        let cell = cell.trim();
        if separator != Separator::Space || !cell.is_empty() {
            let inside = cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
            self.0.push(inside.map_or(cell, str::trim));
        }
    }

    pub fn count(&self, test: impl Fn(&str) -> bool) -> usize {
        self.iter().filter(|cell| test(cell)).count()
    }

    pub fn filled(&self) -> usize {
        self.count(|cell| !cell.is_empty())
    }

    pub fn numbers(&self, mark: Option<Mark>) -> usize {
        self.count(|cell| is_number(cell, mark))
    }

    /// The cells up to the last number, which leaves out a remark at the end of a row.
    pub fn extent(&self) -> usize {
        self.iter().rposition(|cell| looks_numeric(cell)).map_or(0, |last| last + 1)
    }
}

impl<'a> std::ops::Deref for Cells<'a> {
    type Target = [&'a str];

    fn deref(&self) -> &[&'a str] {
        &self.0
    }
}

/// Whether a cell is a word, rather than a number or the lack of one.
pub fn is_word(cell: &str) -> bool {
    cell.contains(char::is_alphabetic) && !looks_numeric(cell) && !is_missing(cell)
}

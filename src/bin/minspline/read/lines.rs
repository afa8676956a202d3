//! Numbered lines, with any line ends, and their comments.

use super::number::is_missing;
use super::{Notes, Progress};

#[derive(Clone, Copy, Debug)]
pub struct Line<'a> {
    /// From 1.
    pub number: usize,
    pub text: &'a str,
}

#[derive(Clone)]
pub struct Lines<'a> {
    text: &'a str,
    offset: usize,
    count: usize,
    progress: &'a Progress,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str, progress: &'a Progress) -> Self {
        Self { text, offset: 0, count: 0, progress }
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        let rest = self.text.get(self.offset..).filter(|rest| !rest.is_empty())?;
        let length = rest.bytes().position(|b| b == b'\n' || b == b'\r').unwrap_or(rest.len());
        self.offset += length + if rest[length..].starts_with("\r\n") { 2 } else { 1 };
        self.count += 1;
        if self.count.is_multiple_of(1 << 14) {
            self.progress.reach(self.offset);
        }
        Some(Line { number: self.count, text: &rest[..length] })
    }
}

impl<'a> Line<'a> {
    /// The words of a line that is a comment as a whole. `#N/A` is a value, not a comment.
    pub fn comment(&self) -> Option<&'a str> {
        let text = self.text.trim_start();
        let is_marked = text.starts_with(['#', '%', '!']) || text.starts_with("//");
        if text.starts_with("```") || text.starts_with("sep=") {
            Some("")
        } else if is_marked && !starts_with_spreadsheet_error(text) {
            Some(text.trim_start_matches(['#', '%', '!', '/']))
        } else {
            None
        }
    }

    /// The line without its comment. Only numbers can have one after them, as a name may hold `#`.
    pub fn content(&self) -> &'a str {
        if self.comment().is_some() {
            return "";
        }
        let (numbers, rest) = split_after_numbers(self.text);
        let is_comment = rest.starts_with(['#', '!']) || rest.starts_with("//");
        if is_comment && !starts_with_spreadsheet_error(rest) { numbers } else { self.text }
    }

    /// Notes a row of numbers that has been turned into a comment.
    pub fn note_if_commented_out(&self, notes: &mut Notes) {
        let (numbers, rest) = split_after_numbers(self.comment().unwrap_or_default());
        if rest.is_empty() && numbers.contains(|c: char| c.is_ascii_digit()) {
            notes.on_line(self.number, "numbers in a comment are left out");
        }
    }
}

fn split_after_numbers(text: &str) -> (&str, &str) {
    let is_numeric = |byte| matches!(byte, b'0'..=b'9' | b'*'..=b'.' | b' ' | b'\t' | b';' | b'e' | b'E' | b'd' | b'D');
    text.split_at(text.bytes().position(|byte| !is_numeric(byte)).unwrap_or(text.len()))
}

fn starts_with_spreadsheet_error(text: &str) -> bool {
    text.starts_with('#') && text.split([' ', '\t', ',', ';']).next().is_some_and(is_missing)
}

//! What the reader left out or rearranged.

use crate::words::{line_list, tell};

/// Remarks, each with the lines that it is about.
#[derive(Debug, Default)]
pub struct Notes(Vec<(String, Vec<usize>)>);

impl Notes {
    pub const TEXT_WITH_NUMBERS: &str = "taken as text, so the numbers there are left out";

    pub fn add(&mut self, remark: impl Into<String>) {
        self.0.push((remark.into(), Vec::new()));
    }

    pub fn on_line(&mut self, line: usize, remark: &str) {
        match self.0.iter_mut().find(|(known, _)| known == remark) {
            Some((_, lines)) => lines.push(line),
            None => self.0.push((remark.into(), vec![line])),
        }
    }

    pub fn tell(&self, file: &str) {
        for (remark, lines) in &self.0 {
            let place = if lines.is_empty() { String::new() } else { line_list(lines) + ": " };
            tell(format_args!("note: {file}: {place}{remark}"));
        }
    }

    #[cfg(test)]
    pub fn mention(&self, line: usize) -> bool {
        self.0.iter().any(|(_, lines)| lines.contains(&line))
    }
}

//! Text for people: messages, and words taken from a file.

use std::fmt::Display;
use std::io::Write;

/// Writes a line to standard error. If that is closed, nobody is there to tell.
pub fn tell(message: impl Display) {
    let _ = writeln!(std::io::stderr(), "{message}");
}

/// Words from a file on one line, without anything that would steer a terminal or break XML.
pub fn plain(text: &str) -> String {
    let is_gap = |c: char| {
        c.is_whitespace()
            || c.is_control()
            || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
            || matches!(c, '\u{fffe}' | '\u{ffff}')
    };
    text.split(is_gap).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// [`plain`] text, cut to at most `limit` characters.
pub fn shortened(text: &str, limit: usize) -> String {
    let mut characters = text.chars();
    let start: String = characters.by_ref().take(limit - 1).collect();
    match (characters.next(), characters.next()) {
        (Some(_), Some(_)) => plain(&start) + "…",
        _ => plain(text),
    }
}

pub fn quoted(text: &str) -> String {
    format!("\"{}\"", shortened(text, 40))
}

/// "1 point", "2 points".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "3", "3 and 5", or the first few and how many more.
pub fn listed(items: impl ExactSizeIterator<Item = impl Display>) -> String {
    const SHOWN: usize = 8;
    let more = items.len().saturating_sub(SHOWN);
    let mut words: Vec<String> = items.take(SHOWN).map(|item| item.to_string()).collect();
    if more > 0 {
        words.push(format!("{more} more"));
    }
    match words.split_last() {
        Some((last, [])) => last.clone(),
        Some((last, others)) => format!("{} and {last}", others.join(", ")),
        None => String::new(),
    }
}

/// "line 3", "lines 3 and 5".
pub fn line_list(lines: &[usize]) -> String {
    format!("line{} {}", if lines.len() == 1 { "" } else { "s" }, listed(lines.iter()))
}

/// A figure to five digits, for reading rather than reading back.
pub fn rounded(value: f64) -> String {
    let exponential = format!("{value:.4e}");
    match exponential.parse::<f64>() {
        Ok(near) if near == 0.0 || (1e-3..1e6).contains(&near.abs()) => (near + 0.0).to_string(),
        Ok(near) => format!("{near:e}"),
        Err(_) => exponential,
    }
}

pub fn tell_corners(corners: &[usize], lines: &[usize]) {
    let lines: Vec<usize> = corners.iter().map(|&point| lines[point]).collect();
    if !lines.is_empty() {
        tell(format_args!("{}, on {}", counted(lines.len(), "corner"), line_list(&lines)));
    }
}

pub fn derivative_name(name: &str, derivative: usize) -> String {
    match derivative {
        0 => name.into(),
        _ => format!("derivative {derivative} of {name}"),
    }
}

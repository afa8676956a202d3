//! Finding what separates the columns.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use clap::ValueEnum;

use super::cells::{Cells, Separator, is_word};
use super::lines::{Line, Lines};
use super::{Mark, Reading};
use crate::failure::{Failure, Result};
use crate::words::quoted;

/// How many lines are looked at to learn the form of a table.
pub const SAMPLE: usize = 1000;

/// The separator under which most lines are rows of one width with at least `needed` numbers.
pub fn detect(lines: Lines, needed: usize, reading: &Reading) -> Result<Separator> {
    if let Some(separator) = reading.separator {
        return Ok(separator);
    }
    let has_digit = |line: &Line| line.content().contains(char::is_numeric);
    let sample: Vec<Line> = lines.clone().filter(has_digit).take(SAMPLE).collect();
    let agreement = |separator| agreement(&sample, separator, needed, reading.decimal);
    let candidates = Separator::value_variants().iter().copied();
    let best = candidates.min_by_key(|&separator| Reverse(agreement(separator).0));
    let best = best.unwrap_or(Separator::Space);

    // Where one column is enough, 1,5 may be one number or two.
    let ((score, width), (comma_score, comma_width)) =
        (agreement(best), agreement(Separator::Comma));
    if reading.decimal.is_none() && width == 1 && comma_width == 2 && comma_score == score {
        let is_header = |line: Line| Cells::of(line.text, Separator::Comma).count(is_word) == 2;
        if lines.take(SAMPLE).any(is_header) {
            return Ok(Separator::Comma);
        }
        let cause = "may be one number or two; give --decimal comma or --decimal point";
        let line = sample.iter().find(|line| line.text.contains(',')).unwrap_or(&sample[0]);
        return Err(Failure::on_line(line.number, format!("{} {cause}", quoted(line.text))));
    }
    Ok(best)
}

/// The score of the commonest width, and that width. A row of nothing but numbers counts double.
pub fn agreement(
    sample: &[Line],
    separator: Separator,
    needed: usize,
    mark: Option<Mark>,
) -> (usize, usize) {
    let mut scores = BTreeMap::new();
    for line in sample {
        let cells = Cells::of(line.content(), separator);
        let numbers = cells.numbers(mark);
        if numbers >= needed {
            *scores.entry(cells.len()).or_insert(0) += 1 + usize::from(numbers == cells.filled());
        }
    }
    scores.into_iter().map(|(width, score)| (score, width)).max().unwrap_or((0, 0))
}

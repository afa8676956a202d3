//! The values that flags take, and evenly spaced ones.

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::read::MAX_POINTS;

pub fn finite(text: &str) -> Result<f64, &'static str> {
    text.trim().parse().ok().filter(|value: &f64| value.is_finite()).ok_or("not a finite number")
}

pub fn not_negative(text: &str) -> Result<f64, &'static str> {
    Some(finite(text)?).filter(|&value| value >= 0.0).ok_or("it must not be negative")
}

pub fn positive(text: &str) -> Result<f64, &'static str> {
    Some(finite(text)?).filter(|&value| value > 0.0).ok_or("it must be positive")
}

pub fn angle(text: &str) -> Result<f64, &'static str> {
    Some(finite(text)?).filter(|degrees| (0.0..=180.0).contains(degrees)).ok_or("not from 0 to 180")
}

pub fn direction(text: &str) -> Result<[f64; 2], &'static str> {
    let (x, y) = text.split_once(',').ok_or("not two numbers with a comma between them")?;
    Some([finite(x)?, finite(y)?]).filter(|&pair| pair != [0.0; 2]).ok_or("0,0 is no direction")
}

pub fn sample_count(text: &str) -> Result<usize, String> {
    let count = text.parse().ok().filter(|count| (2..=MAX_POINTS).contains(count));
    count.ok_or_else(|| format!("not a whole number from 2 to {MAX_POINTS}"))
}

/// One of the library's values, by its name.
pub fn choice<T: Copy + Send + Sync>(
    choices: &'static [(&str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|(name, _)| name)).try_map(|given| {
        choices.iter().find(|(name, _)| *name == given).map(|&(_, value)| value).ok_or("unknown")
    })
}

/// The place `step` of `steps` equal ones from `first` to `last`. Round ends give round places:
/// three tenths is 0.3.
pub fn between(first: f64, last: f64, step: usize, steps: usize) -> f64 {
    let (ahead, behind) = ((steps - step) as f64, step as f64);
    let place = match (first * ahead + last * behind) / steps as f64 {
        _ if step == 0 => first,
        _ if step == steps => last,
        place if place.is_finite() => place,
        _ => first * (ahead / steps as f64) + last * (behind / steps as f64),
    };
    place.clamp(first, last)
}

//! Validated input.

use crate::{Error, Result};

/// At least two finite points whose abscissae increase strictly.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Samples<'a> {
    pub t: &'a [f64],
    pub y: &'a [f64],
}

impl<'a> Samples<'a> {
    pub fn new(t: &'a [f64], y: &'a [f64]) -> Result<Self> {
        require_length("y", y.len(), t.len())?;
        require_points(t.len(), 2)?;
        require_increasing("t", t)?;
        require_finite("y", y)?;
        Ok(Self { t, y })
    }

    pub fn len(&self) -> usize {
        self.t.len()
    }

    /// The width of the interval from point `i` to the next.
    pub fn width(&self, i: usize) -> f64 {
        self.t[i + 1] - self.t[i]
    }

    /// The slope of the chord from point `i` to the next.
    pub fn slope(&self, i: usize) -> f64 {
        (self.y[i + 1] - self.y[i]) / self.width(i)
    }
}

pub(crate) fn require_points(given: usize, needed: usize) -> Result<()> {
    if given < needed { Err(Error::TooFewPoints { given, needed }) } else { Ok(()) }
}

pub(crate) fn require_length(name: &'static str, given: usize, expected: usize) -> Result<()> {
    if given == expected { Ok(()) } else { Err(Error::BadLength { name, given, expected }) }
}

pub(crate) fn require_finite(name: &'static str, values: &[f64]) -> Result<()> {
    match values.iter().position(|value| !value.is_finite()) {
        Some(index) => Err(Error::NotFinite { name, index, value: values[index] }),
        None => Ok(()),
    }
}

/// Finite and strictly increasing.
pub(crate) fn require_increasing(name: &'static str, values: &[f64]) -> Result<()> {
    require_finite(name, values)?;
    let Some(before) = values.windows(2).position(|pair| pair[1] <= pair[0]) else {
        return Ok(());
    };
    let (index, previous, value) = (before + 1, values[before], values[before + 1]);
    Err(if value == previous {
        Error::Repeated { name, index, value }
    } else {
        Error::Unsorted { name, index, previous, value }
    })
}

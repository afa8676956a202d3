//! JSON, written as it is made, so that a long array needs no second copy.

use std::io::{Result, Write};

use serde_json::Value;

/// Raised only if a field changes its meaning or goes. Fields may be added under one version.
const VERSION: u32 = 1;

/// An object with one field on each line.
pub struct Document<'a>(&'a mut dyn Write);

impl<'a> Document<'a> {
    pub fn start(out: &'a mut dyn Write, format: &str) -> Result<Self> {
        write!(out, "{{\n  \"format\": \"minspline-{format}\"")?;
        Self(out).field("version", VERSION)
    }

    pub fn field(self, name: &str, value: impl Into<Value>) -> Result<Self> {
        write!(self.0, ",\n  \"{name}\": {}", value.into())?;
        Ok(self)
    }

    pub fn array(
        self,
        name: &str,
        items: impl IntoIterator<Item = impl Into<Value>>,
    ) -> Result<Self> {
        write!(self.0, ",\n  \"{name}\": [")?;
        for (i, item) in items.into_iter().enumerate() {
            write!(self.0, "{}{}", if i == 0 { "" } else { ", " }, item.into())?;
        }
        write!(self.0, "]")?;
        Ok(self)
    }

    pub fn numbers(self, name: &str, numbers: &[f64]) -> Result<Self> {
        self.array(name, numbers.iter().copied())
    }

    pub fn finish(self) -> Result<()> {
        writeln!(self.0, "\n}}")
    }
}

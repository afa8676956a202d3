//! Writing results.

pub mod dxf;
pub mod json;
mod outputs;
pub mod text;

use std::fmt;
use std::path::{Path, PathBuf};

use clap::Args;

pub use outputs::{Outputs, require_distinct_files};

pub const DEFAULT_SAMPLES: usize = 201;

/// Where the results of a fit go.
#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct Destinations {
    /// Write here; the extension chooses the format unless --format does
    #[arg(short, long, value_name = "FILE", default_value = "-", hide_default_value = true)]
    pub output: PathBuf,

    /// Draw the curve and how it bends, beside the natural spline
    #[arg(long, value_name = "SVG", value_parser = svg_path)]
    pub plot: Option<PathBuf>,

    /// Leave out the summary on standard error
    #[arg(short, long)]
    pub quiet: bool,
}

impl Destinations {
    pub fn paths(&self) -> Vec<&Path> {
        self.plot.iter().chain([&self.output]).map(PathBuf::as_path).collect()
    }
}

/// In lower case.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn svg_path(text: &str) -> Result<PathBuf, &'static str> {
    match extension(text.as_ref()).as_str() {
        "png" | "pdf" | "jpg" | "jpeg" | "eps" => Err("plots are SVG; rsvg-convert converts them"),
        _ => Ok(text.into()),
    }
}

/// The fewest digits that read back as the same number.
#[derive(Clone, Copy)]
pub struct Exact(pub f64);

impl fmt::Display for Exact {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        fmt::Debug::fmt(&self.0, out)
    }
}

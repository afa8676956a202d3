//! What `minspline fit` writes.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use minspline::export::BSpline;
use minspline::{Cursor, Error, Outside, Spline};

use crate::failure::{Failure, Result};
use crate::method::Method;
use crate::read::{self, Column, Reading, Table};
use crate::values::{self, between};
use crate::words::{derivative_name, tell};
use crate::write::json::Document;
use crate::write::{DEFAULT_SAMPLES, extension, text};

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// Write this many evenly spaced samples [default: 201]
    #[arg(short = 'n', long, value_name = "N", value_parser = values::sample_count)]
    samples: Option<usize>,

    /// Write the values at the points of this file, in its order
    #[arg(long, value_name = "FILE", conflicts_with = "samples")]
    pub at: Option<PathBuf>,

    /// The column of that file [default: the first]
    #[arg(long, value_name = "COLUMN", requires = "at")]
    at_column: Option<Column>,

    /// What a point of that file gives outside the data [default: error]
    #[arg(long, value_name = "RULE", value_parser = values::choice(OUTSIDE), requires = "at")]
    outside: Option<Outside>,

    /// Write this derivative in place of the value
    #[arg(short, long, value_name = "K")]
    derivative: Option<u8>,

    /// Write each piece: its two ends, then its value and derivatives at the first
    #[arg(long, conflicts_with_all = ["samples", "at", "derivative"])]
    coefficients: bool,

    /// First replace the fit by a cubic that stays this close to it
    #[arg(long, value_name = "DY", value_parser = values::positive)]
    as_cubic: Option<f64>,

    /// [default: by the extension of the output (.csv, .json), else table]
    #[arg(short, long)]
    format: Option<Format>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// Numbers with spaces between them
    Table,
    /// The same with commas and a header
    Csv,
    /// The samples or the coefficients
    Json,
    /// JSON with the degree, knots and coefficients of the B-spline
    Bspline,
    /// The plot file of the 1985 programs
    #[value(name = "1985")]
    PlotFile,
}

const OUTSIDE: &[(&str, Outside)] = &[
    ("error", Outside::Error),
    ("clamp", Outside::Clamp),
    ("linear", Outside::Linear),
    ("end-piece", Outside::EndPiece),
    ("periodic", Outside::Periodic),
    ("nan", Outside::Nan),
];

/// Everything that can fail is worked out before a byte is written.
pub struct Product<'a> {
    format: Format,
    method: Method,
    table: &'a Table<2>,
    content: Content,
}

enum Content {
    Samples { derivative: usize, points: Vec<[f64; 2]> },
    Coefficients { breaks: Vec<f64>, coefficients: Vec<f64> },
    BSpline(BSpline),
}

impl Output {
    pub fn format(&self, path: &Path) -> Result<Format> {
        let format = self.format.unwrap_or(match extension(path).as_str() {
            "csv" => Format::Csv,
            "json" => Format::Json,
            _ => Format::Table,
        });
        let asks_for_samples =
            self.samples.is_some() || self.at.is_some() || self.derivative.is_some();
        let conflict = match format {
            Format::Bspline if asks_for_samples => {
                "--format bspline writes the spline, not samples"
            }
            Format::PlotFile if self.coefficients => {
                "--format 1985 writes samples, not coefficients"
            }
            _ => return Ok(format),
        };
        Err(Failure::usage(conflict))
    }

    pub fn make<'a>(
        &self,
        format: Format,
        method: Method,
        table: &'a Table<2>,
        spline: &Spline,
        reading: &Reading,
    ) -> Result<Product<'a>> {
        let blame = |error| match error {
            Error::WrongForm { needed } => {
                let cause = format!("the pieces of this {method} fit are not {needed}");
                Failure::data(cause + "; write samples, or give --as-cubic").in_file(&table.file)
            }
            error => table.blame(error),
        };
        let cubic =
            self.as_cubic.map(|tolerance| spline.to_cubic(tolerance)).transpose().map_err(blame)?;
        let spline = cubic.as_ref().unwrap_or(spline);
        let content = if format == Format::Bspline {
            Content::BSpline(spline.to_bspline().map_err(blame)?)
        } else if self.coefficients {
            let coefficients = spline.coefficients().map_err(blame)?.to_vec();
            Content::Coefficients { breaks: spline.breaks().to_vec(), coefficients }
        } else {
            let derivative = self.derivative.map_or(0, usize::from);
            let points = self.sample(spline, derivative, reading)?;
            if format == Format::PlotFile && text::plot_file_blurs(&points) {
                tell("note: the 1985 format keeps four decimals of t, too few to tell these apart");
            }
            Content::Samples { derivative, points }
        };
        Ok(Product { format, method, table, content })
    }

    fn sample(
        &self,
        spline: &Spline,
        derivative: usize,
        reading: &Reading,
    ) -> Result<Vec<[f64; 2]>> {
        let outside = self.outside.unwrap_or_default();
        let (evaluator, mut cursor) =
            (spline.evaluator(derivative).outside(outside), Cursor::default());
        let [first, last] = spline.domain();
        let mut point = |t: f64| {
            evaluator.near(t, &mut cursor).map(|value| [t, value]).map_err(|error| match error {
                Error::OutsideDomain { .. } => format!(
                    "t = {t:?} is outside the curve, {first:?} to {last:?}; --outside extends it"
                ),
                _ => format!("the result at t = {t:?} is infinite or overflows"),
            })
        };
        let Some(path) = &self.at else {
            let steps = self.samples.unwrap_or(DEFAULT_SAMPLES) - 1;
            let places = (0..=steps).map(|step| between(first, last, step, steps));
            return places.map(|t| point(t).map_err(Failure::Data)).collect();
        };
        let Table { file, rows, lines, .. } = read::list(path, reading, self.at_column.as_ref())?;
        let blame = |line, cause| Failure::on_line(line, cause).in_file(&file);
        rows.iter().zip(lines).map(|(&[t], line)| point(t).map_err(|e| blame(line, e))).collect()
    }
}

impl Product<'_> {
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        match &self.content {
            Content::Samples { derivative, points } => self.write_samples(out, *derivative, points),
            Content::Coefficients { breaks, coefficients } => {
                self.write_coefficients(out, breaks, coefficients)
            }
            Content::BSpline(bspline) => self
                .document(out, "bspline")?
                .field("degree", bspline.degree())?
                .numbers("knots", bspline.knots())?
                .numbers("coefficients", bspline.control_points())?
                .field("weights", bspline.weights())?
                .finish(),
        }
    }

    fn write_samples(
        &self,
        out: &mut dyn Write,
        derivative: usize,
        points: &[[f64; 2]],
    ) -> io::Result<()> {
        let names =
            [self.table.label(0, "t"), &derivative_name(self.table.label(1, "y"), derivative)];
        match self.format {
            Format::Csv => text::csv(out, &names, points),
            Format::PlotFile => text::plot_file(out, points),
            Format::Json => self
                .document(out, "samples")?
                .field("derivative", derivative)?
                .array("t", points.iter().map(|point| point[0]))?
                .array("values", points.iter().map(|point| point[1]))?
                .finish(),
            _ => text::table(out, points),
        }
    }

    fn write_coefficients(
        &self,
        out: &mut dyn Write,
        breaks: &[f64],
        coefficients: &[f64],
    ) -> io::Result<()> {
        let order = coefficients.len() / (breaks.len() - 1);
        let pieces = coefficients.chunks(order);
        let rows = breaks.windows(2).zip(pieces.clone()).map(|(ends, row)| [ends, row].concat());
        let derivatives = (0..order).map(|k| derivative_name(self.table.label(1, "y"), k));
        let names: Vec<String> =
            ["from".into(), "to".into()].into_iter().chain(derivatives).collect();
        match self.format {
            Format::Csv => text::csv(out, &names, rows),
            Format::Json => self
                .document(out, "pieces")?
                .field("order", order)?
                .numbers("breaks", breaks)?
                .array("coefficients", pieces)?
                .finish(),
            _ => text::table(out, rows),
        }
    }

    fn document<'o>(&self, out: &'o mut dyn Write, format: &str) -> io::Result<Document<'o>> {
        Document::start(out, format)?
            .field("title", self.table.title.clone())?
            .field("names", [self.table.label(0, "t"), self.table.label(1, "y")])?
            .field("method", self.method.to_string())
    }
}

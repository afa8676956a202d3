//! What `minspline curve` writes.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use minspline::curve::{Curve, CurveFit};
use minspline::export::BSpline;

use super::stations::{self, Spacing};
use crate::failure::{Failure, Result};
use crate::read::{self, Column, Reading, Table};
use crate::values;
use crate::write::json::Document;
use crate::write::{DEFAULT_SAMPLES, dxf, extension, text};

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// Write this many points along the curve [default: 201]
    #[arg(short = 'n', long, value_name = "N", value_parser = values::sample_count)]
    samples: Option<usize>,

    /// How to space them [default: cosine for a Selig file, else even]
    #[arg(long)]
    spacing: Option<Spacing>,

    /// Write the points at the arc lengths in this file
    #[arg(long, value_name = "FILE", conflicts_with_all = ["samples", "spacing"])]
    pub at: Option<PathBuf>,

    /// The column of that file [default: the first]
    #[arg(long, value_name = "COLUMN", requires = "at")]
    at_column: Option<Column>,

    /// Add the arc length, the unit tangent and the curvature to each point
    #[arg(long)]
    derivatives: bool,

    /// Write the four Bézier control points of each piece
    #[arg(long, conflicts_with_all = ["samples", "spacing", "at", "derivatives"])]
    coefficients: bool,

    /// [default: by the extension of the output (.csv, .json, .dat, .dxf), else table]
    #[arg(short, long)]
    format: Option<Format>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// Numbers with spaces between them
    Table,
    /// The same with commas and a header
    Csv,
    /// The B-spline, its points and its corners, and any samples asked for
    #[value(alias = "bspline")]
    Json,
    /// An airfoil file for XFOIL
    Selig,
    /// A spline for CAD
    Dxf,
    /// The plot file of the 1985 programs
    #[value(name = "1985")]
    PlotFile,
}

const SAMPLE_NAMES: [&str; 6] = ["x", "y", "length", "tangent_x", "tangent_y", "curvature"];
const BEZIER_NAMES: [&str; 8] = ["x0", "y0", "x1", "y1", "x2", "y2", "x3", "y3"];

/// Everything that can fail is worked out before a byte is written.
pub struct Product<'a> {
    format: Format,
    table: &'a Table<2>,
    fit: &'a CurveFit,
    /// The rows one after another, with a number for each name.
    numbers: Vec<f64>,
    names: &'static [&'static str],
    bspline: Option<BSpline>,
}

impl Output {
    pub fn format(&self, path: &Path) -> Result<Format> {
        let format = self.format.unwrap_or(match extension(path).as_str() {
            "csv" => Format::Csv,
            "json" => Format::Json,
            "dat" if !self.derivatives && !self.coefficients => Format::Selig,
            "dxf" => Format::Dxf,
            _ => Format::Table,
        });
        let conflict = match format {
            Format::Dxf if self.asks_for_samples() => "a DXF file holds the spline, not samples",
            Format::Selig | Format::PlotFile if self.derivatives || self.coefficients => {
                "this format holds only x and y"
            }
            _ => return Ok(format),
        };
        Err(Failure::usage(conflict))
    }

    fn asks_for_samples(&self) -> bool {
        self.samples.is_some() || self.spacing.is_some() || self.at.is_some() || self.derivatives
    }

    pub fn make<'a>(
        &self,
        format: Format,
        table: &'a Table<2>,
        fit: &'a CurveFit,
        reading: &Reading,
    ) -> Result<Product<'a>> {
        let blame = |error: minspline::Error| table.blame(error);
        let is_spline = matches!(format, Format::Json | Format::Dxf);
        let bspline = is_spline.then(|| fit.curve.to_bspline()).transpose().map_err(blame)?;
        let (numbers, names) = if is_spline && !self.asks_for_samples() {
            (Vec::new(), &[][..])
        } else if self.coefficients {
            (fit.curve.to_bezier().map_err(blame)?.control_points().to_vec(), &BEZIER_NAMES[..])
        } else {
            let parameters = self.parameters(format, table, &fit.curve, reading)?;
            let names = &SAMPLE_NAMES[..if self.derivatives { 6 } else { 2 }];
            (self.samples_at(&fit.curve, &parameters).map_err(blame)?, names)
        };
        Ok(Product { format, table, fit, numbers, names, bspline })
    }

    fn parameters(
        &self,
        format: Format,
        table: &Table<2>,
        curve: &Curve,
        reading: &Reading,
    ) -> Result<Vec<f64>> {
        if let Some(path) = &self.at {
            let lengths = read::list(path, reading, self.at_column.as_ref())?;
            let parameter = |(&[length], &line): (&[f64; 1], &usize)| {
                curve.parameter_at(length).map_err(|_| {
                    let cause =
                        format!("{length:?} is not from 0 to the length, {:?}", curve.length());
                    Failure::on_line(line, cause).in_file(&lengths.file)
                })
            };
            return lengths.rows.iter().zip(&lengths.lines).map(parameter).collect();
        }
        let usual = if format == Format::Selig { Spacing::Cosine } else { Spacing::Even };
        let count = self.samples.unwrap_or(DEFAULT_SAMPLES.max(4 * curve.corners().count()));
        stations::spaced(curve, self.spacing.unwrap_or(usual), count).map_err(|error| match error {
            minspline::Error::TooFewPoints { .. } => {
                Failure::data(format!("{count} samples are too few to put one on every corner"))
            }
            error => table.blame(error),
        })
    }

    fn samples_at(&self, curve: &Curve, parameters: &[f64]) -> minspline::Result<Vec<f64>> {
        let mut numbers = Vec::new();
        for &parameter in parameters {
            let point = curve.at(parameter)?;
            numbers.extend(point.position);
            if self.derivatives {
                let [x, y] = point.tangent;
                numbers.extend([curve.length_at(parameter)?, x, y, point.curvature]);
            }
        }
        Ok(numbers)
    }
}

impl Product<'_> {
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let (name, points) = (self.table.name(), self.numbers.as_chunks().0);
        let rows = || self.numbers.chunks(self.names.len());
        match (self.format, &self.bspline) {
            (Format::Dxf, Some(bspline)) => dxf::write(out, name, bspline),
            (_, Some(bspline)) => self.write_json(out, bspline),
            (Format::Csv, _) => text::csv(out, self.names, rows()),
            (Format::Selig, _) => text::selig(out, name, points),
            (Format::PlotFile, _) => text::plot_file(out, points),
            _ => text::table(out, rows()),
        }
    }

    fn write_json(&self, out: &mut dyn Write, bspline: &BSpline) -> io::Result<()> {
        let curve = &self.fit.curve;
        let mut document = Document::start(out, "curve")?
            .field("title", self.table.title.clone())?
            .field("closed", curve.is_closed())?
            .field("length", curve.length())?
            .field("smoothness", self.fit.report.smoothness)?
            .field("degree", bspline.degree())?
            .numbers("knots", bspline.knots())?
            .array("control_points", bspline.control_points().chunks(2))?
            .array("points", curve.points().iter().copied())?
            .numbers("parameters", curve.parameters())?
            .array("corners", curve.corners())?;
        if !self.names.is_empty() {
            document = document
                .field("sample_columns", self.names)?
                .array("samples", self.numbers.chunks(self.names.len()))?;
        }
        document.finish()
    }
}

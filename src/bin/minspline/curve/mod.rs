//! `minspline curve`.

mod output;
mod stations;

use std::path::PathBuf;

use clap::Args;
use minspline::curve::{self, CurveFit, CurveOptions};

use crate::failure::{Failure, Result};
use crate::read::{self, Column, Reading, Request, Table, outline};
use crate::words::{counted, rounded, tell, tell_corners};
use crate::write::{Destinations, Outputs, require_distinct_files};
use crate::{plot, values};
use output::Output;

#[derive(Args)]
pub struct Arguments {
    /// A Selig or Lednicer airfoil, or a table of points in order; - is standard input
    file: PathBuf,

    #[command(flatten)]
    shape: Shape,

    #[command(flatten)]
    output: Output,

    #[command(flatten)]
    destinations: Destinations,

    /// The column of x, by name or by number from 1 [default: the first]
    #[arg(short, long, value_name = "COLUMN", help_heading = "Reading")]
    x_column: Option<Column>,

    /// The column of y [default: the next]
    #[arg(short, long, value_name = "COLUMN", help_heading = "Reading")]
    y_column: Option<Column>,

    /// Multiply the coordinates by this, as to turn percent into fractions of the chord
    #[arg(long, value_name = "FACTOR", value_parser = values::positive, help_heading = "Reading")]
    scale: Option<f64>,

    #[command(flatten)]
    reading: Reading,
}

#[derive(Args)]
#[command(next_help_heading = "Curve")]
struct Shape {
    /// Join the last point smoothly to the first
    #[arg(long, conflicts_with_all = ["start_tangent", "end_tangent"])]
    closed: bool,

    /// Make a corner wherever the points turn by this much or more
    #[arg(long, value_name = "DEGREES", value_parser = values::angle)]
    corner_angle: Option<f64>,

    /// Make corners of the points on these lines of the file
    #[arg(long, value_name = "LINES", value_delimiter = ',')]
    corners: Vec<usize>,

    /// Make a corner of a point that is given twice in a row, as XFOIL does
    #[arg(long)]
    repeat_corners: bool,

    /// The direction of travel at the first point
    #[arg(long, value_name = "X,Y", value_parser = values::direction, allow_hyphen_values = true)]
    start_tangent: Option<[f64; 2]>,

    /// The direction of travel at the last point
    #[arg(long, value_name = "X,Y", value_parser = values::direction, allow_hyphen_values = true)]
    end_tangent: Option<[f64; 2]>,

    /// Draw a line through points that are this close to one, in the units of the file
    #[arg(long, value_name = "DISTANCE", value_parser = values::not_negative)]
    tolerance: Option<f64>,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let Arguments { file, output, destinations, reading, .. } = arguments;
    let format = output.format(&destinations.output)?;
    let inputs: Vec<_> = output.at.iter().chain([file]).map(PathBuf::as_path).collect();
    require_distinct_files(&inputs, &destinations.paths())?;

    let table = arguments.read()?;
    let fit = arguments.shape.fit(&table, arguments.scale.unwrap_or(1.0))?;
    let product = output.make(format, &table, &fit, reading)?;

    let mut outputs = Outputs::default();
    if let Some(path) = &destinations.plot {
        let figure = plot::outline::figure(&table, &fit.curve).map_err(|e| table.blame(e))?;
        outputs.write(path, |out| plot::svg::write(out, &figure))?;
    }
    outputs.write(&destinations.output, |out| product.write(out))?;
    outputs.commit()?;
    if !destinations.quiet {
        summarise(&table, &fit);
    }
    Ok(())
}

impl Arguments {
    fn read(&self) -> Result<Table<2>> {
        let columns = [self.x_column.as_ref(), self.y_column.as_ref()];
        let request = Request { reading: &self.reading, columns, airfoil: true };
        read::file(&self.file, request, |table, notes| {
            outline::arrange(table, self.reading.layout, self.shape.repeat_corners, notes)?;
            match self.scale {
                Some(scale) => table.rows.as_flattened_mut().iter_mut().for_each(|x| *x *= scale),
                None if outline::is_in_percent(table) => {
                    notes.add("the chord is 100 and stays so; --scale 0.01 makes it 1");
                }
                None => {}
            }
            Ok(())
        })
    }
}

impl Shape {
    fn fit(&self, table: &Table<2>, scale: f64) -> Result<CurveFit> {
        let point_on = |line: &usize| {
            let cause = || Failure::on_line(*line, "no point is there to make a corner of");
            table
                .lines
                .iter()
                .position(|own| own == line)
                .ok_or_else(|| cause().in_file(&table.file))
        };
        let corners = self.corners.iter().map(point_on).collect::<Result<Vec<_>>>()?;
        let mut options = CurveOptions::new()
            .closed(self.closed)
            .corners(&corners)
            .end_tangents(self.start_tangent, self.end_tangent)
            .merge_repeats(!self.repeat_corners)
            .tolerance(self.tolerance.unwrap_or(0.0) * scale);
        if let Some(degrees) = self.corner_angle {
            options = options.corner_angle(degrees.to_radians());
        }
        curve::fit(&table.column(0), &table.column(1), &options).map_err(|error| table.blame(error))
    }
}

fn summarise(table: &Table<2>, CurveFit { curve, report, .. }: &CurveFit) {
    tell(format_args!(
        "{}: {}, {} curve of {}, length {}, G{}",
        table.file,
        counted(table.rows.len(), "point"),
        if curve.is_closed() { "closed" } else { "open" },
        counted(curve.piece_count(), "piece"),
        rounded(curve.length()),
        report.smoothness,
    ));
    tell_corners(&report.corners, &table.lines);
}

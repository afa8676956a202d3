//! `minspline fit`.

mod output;

use std::path::PathBuf;

use clap::Args;
use minspline::Fit;
use minspline::check::intervals;

use crate::failure::Result;
use crate::method::{Method, Problem, Settings};
use crate::plot;
use crate::read::points::Source;
use crate::words::{counted, rounded, shortened, tell, tell_corners};
use crate::write::{Destinations, Outputs, require_distinct_files};
use output::Output;

#[derive(Args)]
pub struct Arguments {
    /// The kind of curve
    #[arg(short, long, default_value = "shape", help_heading = "Method")]
    method: Method,

    #[command(flatten)]
    settings: Settings,

    #[command(flatten)]
    output: Output,

    #[command(flatten)]
    destinations: Destinations,

    #[command(flatten)]
    source: Source,
}

pub fn run(
    &Arguments { method, ref settings, ref output, ref destinations, ref source }: &Arguments,
) -> Result<()> {
    settings.require_taken_by(method)?;
    let format = output.format(&destinations.output)?;
    let own_files = output.at.iter().chain([&source.file]).map(PathBuf::as_path);
    let inputs: Vec<_> = own_files.chain(settings.files()).collect();
    require_distinct_files(&inputs, &destinations.paths())?;

    let problem = Problem::read(source, settings)?;
    let fit = problem.solve(method, settings).map_err(|error| problem.points.table.blame(error))?;
    let product =
        output.make(format, method, &problem.points.table, &fit.spline, &source.reading)?;

    let mut outputs = Outputs::default();
    if let Some(path) = &destinations.plot {
        let figure = plot::function::figure(&problem, method, settings, &fit.spline);
        outputs.write(path, |out| plot::svg::write(out, &figure))?;
    }
    outputs.write(&destinations.output, |out| product.write(out))?;
    outputs.commit()?;
    if !destinations.quiet {
        summarise(&problem, method, settings, &fit);
    }
    Ok(())
}

fn summarise(problem: &Problem, method: Method, settings: &Settings, fit: &Fit) {
    let (table, report) = (&problem.points.table, &fit.report);
    let iterations = match settings.iteration {
        Some(_) => format!(", {}", counted(report.iterations, "iteration")),
        None => String::new(),
    };
    let names = match &table.labels {
        [Some(t), Some(y)] => format!(" of {} against {}", shortened(y, 40), shortened(t, 40)),
        _ => String::new(),
    };
    tell(format_args!(
        "{}: {}{names}, {method} fit of {}, C{}{iterations}",
        table.file,
        counted(table.rows.len(), "point"),
        counted(fit.spline.piece_count(), "piece"),
        report.smoothness,
    ));
    tell_corners(&report.corners, &table.lines);
    if let Some(bound) = report.dual_bound {
        tell(format_args!(
            "norm {}, and no curve has less than {}",
            rounded(report.norm),
            rounded(bound)
        ));
    }
    match problem.check(&fit.spline, settings) {
        // Means are no points to judge a curve by.
        _ if method == Method::QuarticMeans => {}
        Ok(findings) => tell(format_args!(
            "bending energy {}, overshoot {}, bends the wrong way in {}",
            rounded(findings.bending_energy),
            rounded(findings.overshoot),
            counted(intervals(&findings.wrong_bends).count(), "interval"),
        )),
        Err(error) => tell(format_args!("its bending could not be measured: {error}")),
    }
}

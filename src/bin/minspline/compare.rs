//! `minspline compare`.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use minspline::Error;
use minspline::check::intervals;
use serde_json::{Map, Value, json};

use crate::failure::{Failure, Result};
use crate::method::{Bounds, Method, Problem, Settings, Tolerances};
use crate::read::Table;
use crate::read::points::Source;
use crate::words::rounded;
use crate::write::json::Document;
use crate::write::text::csv_cell;
use crate::write::{Exact, Outputs, extension, require_distinct_files};

#[derive(Args)]
pub struct Arguments {
    /// Try only these methods [default: all that pass through the points]
    #[arg(
        short,
        long,
        value_delimiter = ',',
        hide_possible_values = true,
        help_heading = "Method"
    )]
    method: Vec<Method>,

    #[command(flatten)]
    bounds: Bounds,

    #[command(flatten)]
    tolerances: Tolerances,

    /// [default: by the extension of the output (.csv, .json), else table]
    #[arg(short, long, help_heading = "Output")]
    format: Option<Format>,

    /// Write here
    #[arg(
        short,
        long,
        value_name = "FILE",
        default_value = "-",
        hide_default_value = true,
        help_heading = "Output"
    )]
    output: PathBuf,

    #[command(flatten)]
    source: Source,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Table,
    Csv,
    Json,
}

/// The name of each measure in CSV and JSON, and its heading in the table.
const MEASURES: [(&str, &str); 6] = [
    ("bending_energy", "energy"),
    ("wrong_bends", "wrong bend"),
    ("wrong_slopes", "wrong slope"),
    ("overshoot", "overshoot"),
    ("smoothness", "smoothness"),
    ("pieces", "pieces"),
];

/// A method with its flags, as `minspline fit --method` takes them, and how it did.
struct Trial {
    name: String,
    outcome: Result<Measures>,
}

struct Measures {
    energy: f64,
    wrong_bends: usize,
    wrong_slopes: usize,
    overshoot: f64,
    smoothness: usize,
    pieces: usize,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let Arguments { bounds, tolerances, output, source, .. } = arguments;
    let settings = Settings::with(bounds.clone(), *tolerances);
    let methods = arguments.methods(&settings)?;
    let inputs: Vec<_> = settings.files().chain([source.file.as_path()]).collect();
    require_distinct_files(&inputs, &[output])?;

    let problem = Problem::read(source, &settings)?;
    let table = &problem.points.table;
    if let given @ 0..2 = table.rows.len() {
        return Err(table.blame(Error::TooFewPoints { given, needed: 2 }));
    }
    let mut trials = Vec::new();
    for (method, flags, settings) in methods.into_iter().flat_map(|m| variants(m, &settings)) {
        let outcome = measure(&problem, method, &settings)
            .map_err(|error| Failure::of_library(error, &table.lines));
        trials.push(Trial { name: format!("{method}{flags}"), outcome });
    }

    let mut outputs = Outputs::default();
    outputs.write(output, |out| match (arguments.format, extension(output).as_str()) {
        (Some(Format::Csv), _) | (None, "csv") => write_csv(out, &trials),
        (Some(Format::Json), _) | (None, "json") => write_json(out, table, &trials),
        _ => write_table(out, &trials),
    })?;
    outputs.commit()
}

impl Arguments {
    fn methods(&self, settings: &Settings) -> Result<Vec<Method>> {
        if self.method.contains(&Method::QuarticMeans) {
            return Err(Failure::usage("quartic-means does not pass through the points"));
        }
        if self.method.contains(&Method::Strip) {
            settings.require_taken_by(Method::Strip)?;
        }
        let is_wanted = |method: &Method| match method {
            Method::QuarticMeans => false,
            Method::Strip => self.bounds.are_given(),
            _ => self.method.is_empty() || self.method.contains(method),
        };
        Ok(Method::value_variants().iter().copied().filter(is_wanted).collect())
    }
}

/// The settings of a method that are worth a row each. With its defaults, lp is the natural spline.
fn variants(method: Method, usual: &Settings) -> Vec<(Method, &'static str, Settings)> {
    let (mut other, usual) = (usual.clone(), (method, "", usual.clone()));
    match method {
        Method::Shape => {
            other.monotone = true;
            vec![usual, (method, " --monotone", other)]
        }
        Method::Lp => {
            other.p = Some(f64::INFINITY);
            vec![(method, " -p inf", other)]
        }
        _ => vec![usual],
    }
}

fn measure(problem: &Problem, method: Method, settings: &Settings) -> minspline::Result<Measures> {
    let fit = problem.solve(method, settings)?;
    let findings = problem.check(&fit.spline, settings)?;
    Ok(Measures {
        energy: findings.bending_energy,
        wrong_bends: intervals(&findings.wrong_bends).count(),
        wrong_slopes: intervals(&findings.not_monotone).count(),
        overshoot: findings.overshoot,
        smoothness: findings.smoothness.unwrap_or(0),
        pieces: fit.spline.piece_count(),
    })
}

impl Measures {
    fn cells(&self, real: fn(f64) -> String, class: &str) -> [String; 6] {
        [
            real(self.energy),
            self.wrong_bends.to_string(),
            self.wrong_slopes.to_string(),
            real(self.overshoot),
            format!("{class}{}", self.smoothness),
            self.pieces.to_string(),
        ]
    }
}

fn write_table(out: &mut dyn Write, trials: &[Trial]) -> io::Result<()> {
    let mut row = |name: &str, cells: [String; 6]| {
        let columns = cells.iter().zip([12, 12, 13, 13, 12, 9]);
        let cells: String = columns.map(|(cell, width)| format!("{cell:>width$}")).collect();
        writeln!(out, "{name:16}{cells}")
    };
    row("method", MEASURES.map(|(_, heading)| heading.into()))?;
    for Trial { name, outcome } in trials {
        outcome.iter().try_for_each(|measures| row(name, measures.cells(rounded, "C")))?;
    }
    let mut gap = "\n";
    for Trial { name, outcome } in trials {
        if let Err(reason) = outcome {
            writeln!(out, "{}{name}: {reason}", std::mem::take(&mut gap))?;
        }
    }
    Ok(())
}

fn write_csv(out: &mut dyn Write, trials: &[Trial]) -> io::Result<()> {
    writeln!(out, "method,{},failure", MEASURES.map(|(name, _)| name).join(","))?;
    trials.iter().try_for_each(|Trial { name, outcome }| {
        let (cells, reason) = match outcome {
            Ok(measures) => (measures.cells(|x| Exact(x).to_string(), ""), String::new()),
            Err(reason) => (Default::default(), csv_cell(&reason.to_string())),
        };
        writeln!(out, "{name},{},{reason}", cells.join(","))
    })
}

fn write_json(out: &mut dyn Write, table: &Table<2>, trials: &[Trial]) -> io::Result<()> {
    let entry = |Trial { name, outcome }: &Trial| match outcome {
        Ok(measures) => {
            // JSON has no infinity, so a size that overflows is null.
            let cells = measures.cells(|x| Exact(x).to_string(), "");
            let values = cells.map(|cell| cell.parse().unwrap_or(Value::Null));
            let fields = MEASURES.map(|(field, _)| field.to_owned()).into_iter().zip(values);
            Value::Object(fields.chain([("method".into(), json!(name))]).collect::<Map<_, _>>())
        }
        Err(reason) => json!({ "method": name, "failure": reason.to_string() }),
    };
    Document::start(out, "comparison")?
        .field("title", table.title.clone())?
        .array("methods", trials.iter().map(entry))?
        .finish()
}

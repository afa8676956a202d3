//! The `minspline` command: fit a file, see the curve, and compare methods.

mod compare;
mod curve;
mod failure;
mod fit;
mod method;
mod plot;
mod read;
mod values;
mod words;
mod write;

use std::process::ExitCode;

use clap::Parser;

/// The smoothest curve through data, without wiggles, overshoot or negative values
#[derive(Parser)]
#[command(
    name = "minspline",
    version,
    after_help = "\
Exit status: 0 on success, 1 for bad data, 2 for bad usage.
A file may hold up to 20 million lines or points, and 2 GiB."
)]
enum Command {
    /// Fit y(t) to a table or a 1985 deck
    Fit(Box<fit::Arguments>),
    /// Fit a planar curve to an airfoil or a profile
    Curve(Box<curve::Arguments>),
    /// Tabulate how each method does on a file
    Compare(Box<compare::Arguments>),
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Fit(arguments) => fit::run(&arguments),
        Command::Curve(arguments) => curve::run(&arguments),
        Command::Compare(arguments) => compare::run(&arguments),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            words::tell(format_args!("error: {failure}"));
            failure.exit_code()
        }
    }
}

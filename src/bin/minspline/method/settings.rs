//! The flags that set up a method.

use std::path::{Path, PathBuf};

use clap::Args;
use minspline::fit::lp::Cone;
use minspline::fit::quartic::Norm;
use minspline::fit::rational::Tension;
use minspline::{Bend, Ends, Iteration, Options};

use super::Method;
use crate::failure::{Failure, Result};
use crate::values::{self, choice};
use crate::words::listed;

#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Method")]
pub struct Settings {
    /// The slope at the first point
    #[arg(long, value_name = "SLOPE", value_parser = values::finite, allow_hyphen_values = true)]
    left_slope: Option<f64>,

    /// The slope at the last point
    #[arg(long, value_name = "SLOPE", value_parser = values::finite, allow_hyphen_values = true)]
    right_slope: Option<f64>,

    /// Make the curve repeat; the last y must equal the first
    #[arg(long, conflicts_with_all = ["left_slope", "right_slope"])]
    periodic: bool,

    /// shape, rational: also rise and fall only as the data do
    #[arg(long)]
    pub monotone: bool,

    #[command(flatten)]
    tolerances: Tolerances,

    /// shape: a sign for each interval: + convex, - concave, 0 straight, ? either, = as the data
    #[arg(long, value_name = "SIGNS", value_parser = bends, allow_hyphen_values = true)]
    bends: Option<Box<[Bend]>>,

    /// shape: how to solve its equations; all give the same curve
    #[arg(long, value_parser = choice(ITERATIONS))]
    pub iteration: Option<Iteration>,

    #[command(flatten)]
    pub bounds: Bounds,

    /// lp: the derivative whose norm is made least [default: 2]
    #[arg(short, long = "lp-derivative", value_name = "K")]
    pub k: Option<usize>,

    /// lp: the exponent of that norm, above 1, or inf [default: 2]
    #[arg(short, long = "lp-exponent", value_name = "P")]
    pub p: Option<f64>,

    /// lp: the sign that the derivative keeps [default: free]
    #[arg(long, value_parser = choice(CONES))]
    pub cone: Option<Cone>,

    /// rational: a number, common (the least for all intervals) or local [default: common]
    #[arg(long, value_name = "R", value_parser = tension)]
    pub tension: Option<Tension<'static>>,

    /// rational: make the curve convex too
    #[arg(long)]
    pub convex: bool,

    /// rational: make the largest curvature least, not the mean
    #[arg(long)]
    pub least_peak: bool,

    /// rational: take the data as the right half of a symmetric curve
    #[arg(long, conflicts_with = "left_slope")]
    pub symmetric: bool,

    /// free-knots: the degree plus 1 [default: 4 for an even count of points, else 3]
    #[arg(long)]
    pub order: Option<usize>,

    /// quartic, quartic-means: the edges of the cells [default: midway between the t]
    #[arg(long, value_name = "FILE")]
    pub edges: Option<PathBuf>,

    /// quartic, quartic-means: the derivative to make least, and where [default: second]
    #[arg(long, value_parser = choice(NORMS))]
    pub norm: Option<Norm>,
}

#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Method")]
pub struct Bounds {
    /// strip: stay above this number, or the polygon through the points of this file
    #[arg(long, value_name = "BOUND", value_parser = limit, allow_hyphen_values = true)]
    pub lower: Option<Limit>,

    /// strip: stay below this number or polygon
    #[arg(long, value_name = "BOUND", value_parser = limit, allow_hyphen_values = true)]
    pub upper: Option<Limit>,
}

#[derive(Args, Clone, Copy, Default)]
#[command(next_help_heading = "Method")]
pub struct Tolerances {
    /// Count points as collinear if moving each y this far could make them so
    #[arg(long, value_name = "DY", value_parser = values::not_negative)]
    y_tolerance: Option<f64>,

    /// The same as a fraction of each y: 5e-5 for five digits
    #[arg(long, value_name = "FRACTION", value_parser = values::not_negative)]
    relative_tolerance: Option<f64>,
}

#[derive(Clone)]
pub enum Limit {
    Constant(f64),
    File(PathBuf),
}

const ITERATIONS: &[(&str, Iteration)] = &[
    ("automatic", Iteration::Automatic),
    ("newton", Iteration::Newton),
    ("jacobi", Iteration::Jacobi),
    ("gauss-seidel", Iteration::GaussSeidel),
];

const CONES: &[(&str, Cone)] = &[
    ("free", Cone::Free),
    ("non-negative", Cone::NonNegative),
    ("non-positive", Cone::NonPositive),
    ("shape", Cone::Shape),
];

const NORMS: &[(&str, Norm)] = &[
    ("value", Norm::ValueIntegral),
    ("slope", Norm::SlopeIntegral),
    ("second", Norm::SecondIntegral),
    ("third", Norm::ThirdIntegral),
    ("value-at-knots", Norm::ValueAtKnots),
    ("slope-at-knots", Norm::SlopeAtKnots),
    ("second-at-knots", Norm::SecondAtKnots),
    ("third-at-knots", Norm::ThirdAtKnots),
    ("slope-and-second-at-knots", Norm::SlopeAndSecondAtKnots),
];

fn limit(text: &str) -> Result<Limit, &'static str> {
    match text.parse::<f64>() {
        Ok(_) => values::finite(text).map(Limit::Constant),
        Err(_) => Ok(Limit::File(text.into())),
    }
}

fn bends(signs: &str) -> Result<Box<[Bend]>, &'static str> {
    let bend = |sign| match sign {
        '+' => Ok(Bend::Convex),
        '-' => Ok(Bend::Concave),
        '0' => Ok(Bend::Straight),
        '?' => Ok(Bend::Free),
        '=' => Ok(Bend::AsData),
        _ => Err("each sign must be one of + - 0 ? ="),
    };
    signs.chars().map(bend).collect()
}

fn tension(text: &str) -> Result<Tension<'static>, &'static str> {
    match text {
        "common" => Ok(Tension::LeastCommon),
        "local" => Ok(Tension::WhereNeeded),
        _ => values::not_negative(text).map(Tension::Common),
    }
}

impl Settings {
    pub fn with(bounds: Bounds, tolerances: Tolerances) -> Self {
        Self { bounds, tolerances, ..Self::default() }
    }

    pub fn ends(&self) -> Ends {
        match (self.left_slope, self.right_slope) {
            _ if self.periodic => Ends::Periodic,
            (None, None) => Ends::Natural,
            (left, right) => Ends::Slopes(left, right),
        }
    }

    /// The library itself refuses those of its options that a method cannot honour.
    pub fn options(&self) -> Options<'_> {
        let options = Options::new()
            .ends(self.ends())
            .monotone(self.monotone)
            .iteration(self.iteration.unwrap_or_default())
            .y_tolerance(self.tolerances.y_tolerance.unwrap_or(0.0))
            .y_relative_tolerance(self.tolerances.relative_tolerance.unwrap_or(0.0));
        self.bends.as_deref().map_or(options, |bends| options.bends(bends))
    }

    /// A flag of another method is a mistake, not something to ignore.
    pub fn require_taken_by(&self, method: Method) -> Result<()> {
        use Method::{FreeKnots, Lp, Quartic, QuarticMeans, Rational, Strip};
        let flags: [(&str, bool, &[Method]); 12] = [
            ("--lower", self.bounds.lower.is_some(), &[Strip]),
            ("--upper", self.bounds.upper.is_some(), &[Strip]),
            ("-k", self.k.is_some(), &[Lp]),
            ("-p", self.p.is_some(), &[Lp]),
            ("--cone", self.cone.is_some(), &[Lp]),
            ("--tension", self.tension.is_some(), &[Rational]),
            ("--convex", self.convex, &[Rational]),
            ("--least-peak", self.least_peak, &[Rational]),
            ("--symmetric", self.symmetric, &[Rational]),
            ("--order", self.order.is_some(), &[FreeKnots]),
            ("--edges", self.edges.is_some(), &[Quartic, QuarticMeans]),
            ("--norm", self.norm.is_some(), &[Quartic, QuarticMeans]),
        ];
        match flags.iter().find(|(_, is_given, takers)| *is_given && !takers.contains(&method)) {
            Some((flag, _, takers)) => {
                let takers = listed(takers.iter());
                Err(Failure::usage(format!("{flag} is for --method {takers}, not {method}")))
            }
            None if method == Strip && !self.bounds.are_given() => {
                Err(Failure::usage("--method strip needs --lower or --upper"))
            }
            None => Ok(()),
        }
    }

    pub fn files(&self) -> impl Iterator<Item = &Path> {
        let bounds = [&self.bounds.lower, &self.bounds.upper].into_iter();
        let bounds = bounds.filter_map(|limit| match limit {
            Some(Limit::File(path)) => Some(path.as_path()),
            _ => None,
        });
        bounds.chain(self.edges.as_deref())
    }
}

impl Bounds {
    pub fn are_given(&self) -> bool {
        self.lower.is_some() || self.upper.is_some()
    }
}

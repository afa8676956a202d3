//! From a method's name and flags to a call of the library.

mod cells;
mod settings;

use std::fmt;

use clap::ValueEnum;
use minspline::check::{self, Findings};
use minspline::fit::quartic::Norm;
use minspline::fit::rational::{self, Curvature};
use minspline::fit::{self, Bound};
use minspline::{Fit, Options, Spline};

pub use settings::{Bounds, Settings, Tolerances};

use crate::failure::Result;
use crate::read::points::{Points, Source};
use settings::Limit;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Method {
    /// The cubic of least bending, whatever its shape
    Natural,
    /// The least bending that is convex and concave where the data are
    Shape,
    /// The least bending that rises and falls where the data do
    Monotone,
    /// The least bending that is never negative
    Positive,
    /// The least bending between --lower and --upper
    Strip,
    /// The least Lp norm of a derivative
    Lp,
    /// A positive rational quadratic
    Rational,
    /// A spline with half as many knots as points, placed to fit them
    FreeKnots,
    /// A quartic through one point in each cell
    Quartic,
    /// A quartic with y as its mean over each cell
    QuarticMeans,
}

impl fmt::Display for Method {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.to_possible_value().map_or(Ok(()), |value| out.pad(value.get_name()))
    }
}

/// What the files of a run hold.
pub struct Problem {
    pub points: Points,
    pub lower: Option<Border>,
    pub upper: Option<Border>,
    edges: Option<Vec<f64>>,
}

/// One side of a strip.
pub enum Border {
    Constant(f64),
    Polygon(Box<Points>),
}

impl Problem {
    pub fn read(source: &Source, settings: &Settings) -> Result<Self> {
        let points = source.read()?;
        let border = |limit: &Limit| match limit {
            Limit::Constant(level) => Ok(Border::Constant(*level)),
            Limit::File(path) => source.read_other(path).map(Box::new).map(Border::Polygon),
        };
        let edges = settings.edges.as_ref().map(|path| cells::read(path, &source.reading, &points));
        Ok(Self {
            lower: settings.bounds.lower.as_ref().map(border).transpose()?,
            upper: settings.bounds.upper.as_ref().map(border).transpose()?,
            edges: edges.transpose()?,
            points,
        })
    }

    pub fn solve(&self, method: Method, settings: &Settings) -> minspline::Result<Fit> {
        let (Points { t, y, .. }, options) = (&self.points, &settings.options());
        let norm = settings.norm.unwrap_or(Norm::SecondIntegral);
        match method {
            Method::Natural => fit::natural(t, y, options),
            Method::Shape => fit::shape(t, y, options),
            Method::Monotone => fit::monotone(t, y, options),
            Method::Positive => fit::positive(t, y, options),
            Method::Strip => fit::strip(t, y, bound(&self.lower), bound(&self.upper), options),
            Method::Lp => {
                let (k, p) = (settings.k.unwrap_or(2), settings.p.unwrap_or(2.0));
                fit::lp_cone(t, y, k, p, settings.cone.unwrap_or_default(), options)
            }
            Method::Rational => self.rational(settings, options),
            Method::FreeKnots => {
                fit::free_knots(t, y, settings.order.unwrap_or(4 - t.len() % 2), options)
            }
            Method::Quartic => fit::quartic(&self.edges()?, Some(t), y, norm, options),
            Method::QuarticMeans => fit::quartic_means(&self.edges()?, y, norm, options),
        }
    }

    pub fn check(&self, spline: &Spline, settings: &Settings) -> minspline::Result<Findings> {
        check::against(spline, &self.points.t, &self.points.y, &settings.options())
    }

    fn rational(&self, settings: &Settings, options: &Options) -> minspline::Result<Fit> {
        let settings = rational::Settings::new()
            .tension(settings.tension.unwrap_or_default())
            .curvature(if settings.least_peak { Curvature::Largest } else { Curvature::Mean })
            .convex(settings.convex)
            .symmetric(settings.symmetric);
        Ok(rational::with_settings(&self.points.t, &self.points.y, &settings, options)?.fit)
    }

    fn edges(&self) -> minspline::Result<Vec<f64>> {
        self.edges.clone().map_or_else(|| cells::around(&self.points.t), Ok)
    }
}

fn bound(border: &Option<Border>) -> Bound<'_> {
    match border {
        None => Bound::None,
        Some(Border::Constant(level)) => Bound::Constant(*level),
        Some(Border::Polygon(points)) => Bound::Polygon { t: &points.t, y: &points.y },
    }
}

//! The bounds as the caller gives them.

use std::fmt;

use super::sampled;
use crate::error::BoundsError;
use crate::fit::bounds::cubic::{Cubic, shifted};
use crate::samples::{Samples, require_finite, require_increasing, require_length, require_points};
use crate::units::{Units, scale};
use crate::{Error, Result, Spline, SplineRef};

/// One of the two bounds of a strip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub enum Side {
    /// The curve stays above it.
    Lower = 0,
    /// The curve stays below it.
    Upper = 1,
}

impl Side {
    pub(super) const BOTH: [Self; 2] = [Self::Lower, Self::Upper];

    /// The sign of the way from the bound into the strip.
    #[inline]
    pub(super) fn inward(self) -> f64 {
        if self == Self::Lower { 1.0 } else { -1.0 }
    }

    pub(super) fn opposite(self) -> Self {
        if self == Self::Lower { Self::Upper } else { Self::Lower }
    }

    /// The names of the abscissae and the ordinates of a polygon on this side.
    pub(crate) fn polygon_names(self) -> [&'static str; 2] {
        [["lower_t", "lower_y"], ["upper_t", "upper_y"]][self as usize]
    }

    pub(crate) fn name(self) -> &'static str {
        ["lower", "upper"][self as usize]
    }
}

impl fmt::Display for Side {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

/// A bound of a strip. It must reach from the first data point to the last.
#[derive(Clone, Copy, Default)]
#[non_exhaustive]
pub enum Bound<'a> {
    /// No bound.
    #[default]
    None,
    /// A level. An infinity on the outer side is no bound.
    Constant(f64),
    /// The polygon through these vertices, which need not lie at data points.
    Polygon {
        /// The abscissae, increasing strictly.
        t: &'a [f64],
        /// The ordinates.
        y: &'a [f64],
    },
    /// A piecewise polynomial of degree at most 3. It may jump; then both limits bind.
    Spline(&'a SplineRef),
    /// A continuous function, known only by its values.
    Function {
        /// The bound. It is called only between the first and the last data point.
        function: &'a dyn Fn(f64) -> f64,
        /// How far the curve may cross it, in the units of `y`. It must be positive.
        tolerance: f64,
    },
}

impl Bound<'_> {
    /// A value that the curve certainly does not pass.
    pub(super) fn limit(self, side: Side) -> f64 {
        if let Self::Constant(level) = self { level } else { -side.inward() * f64::INFINITY }
    }
}

impl fmt::Debug for Bound<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::None => formatter.write_str("None"),
            Self::Constant(level) => write!(formatter, "Constant({level:?})"),
            Self::Polygon { t, y } => write!(formatter, "Polygon {{ t: {t:?}, y: {y:?} }}"),
            Self::Spline(spline) => spline.fmt(formatter),
            Self::Function { tolerance, .. } => {
                write!(formatter, "Function {{ tolerance: {tolerance:?}, .. }}")
            }
        }
    }
}

impl From<f64> for Bound<'_> {
    fn from(level: f64) -> Self {
        Self::Constant(level)
    }
}

impl<'a> From<&'a Spline> for Bound<'a> {
    fn from(spline: &'a Spline) -> Self {
        Self::Spline(spline)
    }
}

impl<'a> From<Option<&'a SplineRef>> for Bound<'a> {
    fn from(spline: Option<&'a SplineRef>) -> Self {
        spline.map_or(Self::None, Self::Spline)
    }
}

/// A valid bound, as cubic pieces that cover the data.
pub(super) struct Outline<'a> {
    pub side: Side,
    /// How far the curve may cross the pieces, in the caller's units.
    pub slack: f64,
    domain: [f64; 2],
    pieces: Pieces<'a>,
}

enum Pieces<'a> {
    Level(f64),
    Polygon(Samples<'a>),
    Spline(&'a SplineRef),
    Sampled(sampled::Pieces),
}

impl<'a> Outline<'a> {
    pub fn of(bound: Bound<'a>, side: Side, samples: Samples) -> Result<Option<Self>> {
        let mut slack = 0.0;
        let pieces = match bound {
            Bound::Constant(bound) if bound.is_finite() => {
                // Tested here, as working units could round a tiny excess away.
                if let Some(index) =
                    samples.y.iter().position(|y| side.inward() * (y - bound) < 0.0)
                {
                    return Err(BoundsError::Outside {
                        index,
                        value: samples.y[index],
                        side,
                        bound,
                    }
                    .into());
                }
                Pieces::Level(bound)
            }
            Bound::Constant(value) if value != Bound::None.limit(side) => {
                let allowed = "finite, or infinite on the outer side";
                return Err(Error::BadArgument { name: side.name(), value, allowed });
            }
            Bound::None | Bound::Constant(_) => return Ok(None),
            Bound::Polygon { t, y } => Pieces::Polygon(polygon(t, y, side)?),
            Bound::Spline(spline) if (1..=4).contains(&spline.order()) => Pieces::Spline(spline),
            Bound::Spline(_) => {
                return Err(Error::WrongForm { needed: "polynomials of degree at most 3" });
            }
            Bound::Function { function, tolerance } => {
                slack = sampled::SLACK * tolerance;
                Pieces::Sampled(sampled::Pieces::of(function, tolerance, side, samples)?)
            }
        };
        let domain = [samples.t[0], samples.t[samples.len() - 1]];
        let outline = Self { side, slack, domain, pieces };
        let [first, last] = [outline.breaks()[0], outline.breaks()[outline.breaks().len() - 1]];
        if first > domain[0] || last < domain[1] {
            let index =
                if first > domain[0] { 0 } else { samples.t.partition_point(|&t| t <= last) };
            return Err(BoundsError::TooShort { side, first, last, index }.into());
        }
        Ok(Some(outline))
    }

    pub fn is_level(&self) -> bool {
        matches!(self.pieces, Pieces::Level(_))
    }

    /// In the caller's units.
    pub fn breaks(&self) -> &[f64] {
        match &self.pieces {
            Pieces::Level(_) => &self.domain,
            Pieces::Polygon(vertices) => vertices.t,
            Pieces::Spline(spline) => spline.breaks(),
            Pieces::Sampled(pieces) => &pieces.breaks,
        }
    }

    /// Piece `j` from its start, in working units.
    pub fn cubic(&self, j: usize, units: Units) -> Cubic {
        let width = || scale(self.breaks()[j + 1], -units.t) - scale(self.breaks()[j], -units.t);
        let value = |y| units.to_working(0, y);
        match &self.pieces {
            Pieces::Level(level) => [value(*level).clamp(-1e300, 1e300), 0.0, 0.0, 0.0],
            Pieces::Polygon(Samples { y, .. }) => {
                [value(y[j]), (value(y[j + 1]) - value(y[j])) / width(), 0.0, 0.0]
            }
            Pieces::Spline(spline) => {
                let row = spline.piece(j).row;
                std::array::from_fn(|k| row.get(k).map_or(0.0, |&entry| units.to_working(k, entry)))
            }
            Pieces::Sampled(pieces) => sampled::through(pieces.values[j].map(value), width()),
        }
    }

    /// Roughly how far from zero the bound pushes the curve.
    pub fn intrusion(&self) -> f64 {
        let (breaks, [first, last]) = (self.breaks(), self.domain);
        let inside = (0..breaks.len() - 1).filter(|&j| first <= breaks[j] && breaks[j + 1] <= last);
        let values = inside.map(|j| {
            let cubic = self.cubic(j, Units::default());
            [cubic[0], shifted(cubic, (breaks[j + 1] - breaks[j]) / 2.0)[0]]
        });
        let depths = values.flatten().map(|value| self.side.inward() * value);
        depths.filter(|depth| depth.is_finite()).fold(0.0, f64::max)
    }
}

fn polygon<'a>(t: &'a [f64], y: &'a [f64], side: Side) -> Result<Samples<'a>> {
    let [t_name, y_name] = side.polygon_names();
    require_length(y_name, y.len(), t.len())?;
    require_points(t.len(), 2)?;
    require_increasing(t_name, t)?;
    require_finite(y_name, y)?;
    Ok(Samples { t, y })
}

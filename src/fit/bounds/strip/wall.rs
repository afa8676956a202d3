//! A bound in working units, cut at the data points.

use super::Side;
use super::bound::Outline;
use crate::fit::bounds::canvas::Part;
use crate::fit::bounds::cubic::{self, Cubic, magnitude, shifted};
use crate::memory::{Grow, with_capacity};
use crate::spline::polynomial;
use crate::units::{Units, scale};
use crate::{Error, Result};

/// The rounding error of a cubic, relative to the magnitude of its terms.
pub(super) const ROUNDING: f64 = 4.0 * f64::EPSILON;

/// A stretch on which a bound is one cubic. Places are offsets into the interval.
#[derive(Clone, Copy, Debug)]
pub(super) struct Panel {
    pub start: f64,
    pub end: f64,
    cubic: Cubic,
    /// How far its values may be from what the caller meant.
    pub rounding: f64,
    /// The same for its slopes.
    pub slope_rounding: f64,
}

impl Panel {
    /// The bound as seen from `offset`.
    #[inline]
    pub fn at(&self, offset: f64) -> Cubic {
        if offset == self.start { self.cubic } else { shifted(self.cubic, offset - self.start) }
    }

    /// How far `value` lies above the bound. A height within rounding is zero.
    #[inline]
    pub fn height(&self, offset: f64, value: f64) -> f64 {
        let height = value - polynomial::value(&self.cubic, offset - self.start);
        if height.abs() <= self.rounding { 0.0 } else { height }
    }
}

pub(super) struct Wall {
    side: Side,
    slack: f64,
    panels: Vec<Panel>,
    /// The first panel of each interval, and then their number.
    firsts: Vec<usize>,
}

/// The panels of a wall on one interval.
#[derive(Clone, Copy)]
pub(super) struct Panels<'a> {
    pub side: Side,
    /// How far a curve may cross them.
    pub slack: f64,
    /// Empty if there is no bound.
    pub list: &'a [Panel],
}

/// The place where a curve is farthest beyond a bound.
#[derive(Clone, Copy, Debug)]
pub(super) struct Breach {
    pub offset: f64,
    pub panel: usize,
    pub depth: f64,
    /// Whether it lies between the ends of the panel.
    pub is_inner: bool,
}

impl Wall {
    pub fn new(outline: &Outline, t: &[f64], units: Units) -> Result<Self> {
        let break_at = |j: usize| scale(outline.breaks()[j], -units.t);
        let (mut panels, mut firsts) = (with_capacity(t.len())?, with_capacity(t.len())?);
        let (mut j, mut piece) = (0, outline.cubic(0, units));
        for ends in t.windows(2) {
            firsts.try_push(panels.len())?;
            let mut from = ends[0];
            while from < ends[1] {
                while break_at(j + 1) <= from {
                    j += 1;
                    piece = outline.cubic(j, units);
                }
                let (origin, to) = (break_at(j), break_at(j + 1).min(ends[1]));
                let size = magnitude(piece, to - origin);
                if !size.is_finite() {
                    return Err(Error::Unrepresentable { at: from });
                }
                let rounding = if outline.is_level() { 0.0 } else { ROUNDING * size };
                let slope_rounding = 64.0 * rounding / (break_at(j + 1) - origin);
                let (start, end) = (from - ends[0], to - ends[0]);
                panels.try_push(Panel {
                    start,
                    end,
                    cubic: shifted(piece, from - origin),
                    rounding,
                    slope_rounding,
                })?;
                from = to;
            }
        }
        firsts.try_push(panels.len())?;
        Ok(Self { side: outline.side, slack: units.to_working(0, outline.slack), panels, firsts })
    }

    #[inline]
    pub fn on(&self, i: usize) -> Panels<'_> {
        let list = &self.panels[self.firsts[i]..self.firsts[i + 1]];
        Panels { side: self.side, slack: self.slack, list }
    }
}

impl Panels<'_> {
    /// The first panel that reaches `offset`, or the last of all.
    #[inline]
    pub fn index_at(&self, offset: f64) -> usize {
        self.list.partition_point(|panel| panel.end < offset).min(self.list.len().saturating_sub(1))
    }

    /// Where the part is farthest beyond the bound, if it is beyond by more than rounding.
    #[inline]
    pub fn breach(&self, part: &Part, end: f64) -> Option<Breach> {
        let allowed = self.slack + 4.0 * ROUNDING * magnitude(part.cubic, part.length);
        let mut worst: Option<Breach> = None;
        for (index, panel) in self.list.iter().enumerate().skip(self.index_at(part.offset)) {
            let (from, to) = (panel.start.max(part.offset), panel.end.min(end));
            if from > to {
                break;
            }
            let above = cubic::plus(shifted(part.cubic, from - part.offset), -1.0, panel.at(from));
            let gap = above.map(|entry| self.side.inward() * entry);
            let deep = worst.map_or(0.0, |worst| worst.depth).max(allowed + 2.0 * panel.rounding);
            if let Some((x, value)) = cubic::dip(gap, to - from, -deep) {
                let offset = if x < to - from { from + x } else { to };
                let is_inner = panel.start < offset && offset < panel.end;
                worst = Some(Breach { offset, panel: index, depth: -value, is_inner });
            }
        }
        worst
    }

    /// Whether the part runs along the bound.
    pub fn carry(&self, part: &Part) -> bool {
        let size = magnitude(part.cubic, part.length);
        !self.list.is_empty()
            && [0.0, 0.3, 0.7, 1.0].iter().all(|fraction| {
                let x = fraction * part.length;
                let index =
                    self.index_at(part.offset + x.clamp(0.01 * part.length, 0.99 * part.length));
                let height =
                    self.list[index].height(part.offset + x, polynomial::value(&part.cubic, x));
                height.abs() <= 4.0 * (self.slack + 4.0 * ROUNDING * size)
            })
    }
}

//! The data between their two walls, and whether a smooth curve can pass.

use super::Side;
use super::bound::Outline;
use super::wall::{Panel, Panels, ROUNDING, Wall};
use crate::error::BoundsError;
use crate::fit::bounds::canvas::Part;
use crate::fit::bounds::chain::{Limits, UNLIMITED, within};
use crate::memory::{Grow, with_capacity};
use crate::samples::Samples;
use crate::units::Units;
use crate::{Error, Options, Result};

pub(super) struct Corridor<'a> {
    data: Samples<'a>,
    /// The data and, like them, the breaks at which the bounds meet. Empty if there are none.
    points: [Vec<f64>; 2],
    walls: [Option<Wall>; 2],
}

/// The last point that does not lie beyond `at`.
fn interval_of(t: &[f64], at: f64) -> usize {
    t.partition_point(|&t| t <= at).saturating_sub(1)
}

impl<'a> Corridor<'a> {
    pub fn new(data: Samples<'a>, outlines: &[Option<Outline>; 2], units: Units) -> Result<Self> {
        let walls = |t: &[f64]| -> Result<_> {
            let wall = |side: usize| outlines[side].as_ref().map(|it| Wall::new(it, t, units));
            Ok([wall(0).transpose()?, wall(1).transpose()?])
        };
        let mut corridor = Self { data, points: [Vec::new(), Vec::new()], walls: walls(data.t)? };
        let pinches = corridor.pinches()?;
        corridor.require_data_inside()?;
        if !pinches.is_empty() {
            corridor.points = merged(data, &pinches)?;
            corridor.walls = walls(&corridor.points[0])?;
        }
        Ok(corridor)
    }

    /// The points that the curve must pass through.
    #[inline]
    pub fn samples(&self) -> Samples<'_> {
        let [t, y] = &self.points;
        if t.is_empty() { self.data } else { Samples { t, y } }
    }

    #[inline]
    pub fn panels(&self, i: usize) -> [Panels<'_>; 2] {
        Side::BOTH.map(|side| match &self.walls[side as usize] {
            Some(wall) => wall.on(i),
            None => Panels { side, slack: 0.0, list: &[] },
        })
    }

    /// An error about one of the samples, with the position in the data.
    pub fn locate(&self, mut error: Error) -> Error {
        if let Error::NotConverged { index, .. }
        | Error::Bounds(
            BoundsError::NoSmoothPassage { index, .. } | BoundsError::EndSlopeOutside { index, .. },
        ) = &mut error
        {
            *index = interval_of(self.data.t, self.samples().t[*index]);
        }
        error
    }

    /// The slopes that the end conditions allow, and the bounds where a point lies on one
    /// (Remark 4.2 of the paper, without its limit process).
    pub fn slope_limits(&self, options: &Options) -> Result<Vec<Limits>> {
        let Samples { t, y } = self.samples();
        let [first_slope, last_slope] = options.end_slopes();
        let mut all = with_capacity(t.len())?;
        for index in 0..t.len() {
            let (mut limits, mut rounding) = (UNLIMITED, 0.0);
            self.for_panels_at(index, |side, panel, offset| {
                if panel.height(offset, y[index]) == 0.0 {
                    let (slope, leads_on) = (panel.at(offset)[1], offset == 0.0);
                    match leads_on == (side == Side::Lower) {
                        true => limits[0] = limits[0].max(slope),
                        false => limits[1] = limits[1].min(slope),
                    }
                    rounding += panel.slope_rounding;
                }
            });
            if limits[0] - limits[1] > rounding {
                return Err(BoundsError::NoSmoothPassage { index, at: t[index] }.into());
            } else if limits[0] > limits[1] {
                limits = [limits[0].midpoint(limits[1]); 2];
            }
            let given =
                first_slope.filter(|_| index == 0).or(last_slope.filter(|_| index + 1 == t.len()));
            if let Some(slope) = given {
                if (within(limits, slope) - slope).abs() > rounding {
                    return Err(BoundsError::EndSlopeOutside { index, slope }.into());
                }
                limits = [within(limits, slope); 2];
            }
            all.try_push(limits)?;
        }
        Ok(all)
    }

    fn require_data_inside(&self) -> Result<()> {
        for (index, &value) in self.data.y.iter().enumerate() {
            let mut outcome = Ok(());
            self.for_panels_at(index, |side, panel, offset| {
                if side.inward() * panel.height(offset, value) < 0.0 {
                    outcome = Err(BoundsError::Outside {
                        index,
                        value,
                        side,
                        bound: panel.at(offset)[0],
                    });
                }
            });
            outcome?;
        }
        Ok(())
    }

    /// Visits the panels that end or start at a point, each with the point's offset.
    #[inline]
    fn for_panels_at(&self, point: usize, mut visit: impl FnMut(Side, &Panel, f64)) {
        for wall in self.walls.iter().flatten() {
            if point > 0
                && let Panels { side, list: [.., last], .. } = wall.on(point - 1)
            {
                visit(side, last, last.end);
            }
            if point + 1 < self.samples().len()
                && let Panels { side, list: [first, ..], .. } = wall.on(point)
            {
                visit(side, first, 0.0);
            }
        }
    }

    /// The breaks between the data at which the bounds meet, with the value there. It is an error
    /// if they cross anywhere.
    fn pinches(&self) -> Result<Vec<[f64; 2]>> {
        let mut pinches: Vec<[f64; 2]> = Vec::new();
        let [Some(_), Some(_)] = self.walls else { return Ok(pinches) };
        for (index, ends) in self.data.t.windows(2).enumerate() {
            let [lower, upper] = self.panels(index);
            for panel in lower.list {
                let floor = Part {
                    offset: panel.start,
                    length: panel.end - panel.start,
                    cubic: panel.at(panel.start),
                };
                let roof = Panels { slack: panel.rounding, ..upper };
                if let Some(breach) = roof.breach(&floor, panel.end) {
                    return Err(BoundsError::Cross { index, at: ends[0] + breach.offset }.into());
                }
            }
            let known = pinches.len();
            for panel in lower.list[1..].iter().chain(&upper.list[1..]) {
                let ([floor, roof], at) =
                    ([lower, upper].map(|wall| tightest(wall, panel.start)), ends[0] + panel.start);
                let rounding = floor.1 + roof.1 + ROUNDING * floor.0.abs();
                if roof.0 - floor.0 <= rounding && ends[0] < at && at < ends[1] {
                    pinches.try_push([at, if floor.1 < roof.1 { floor.0 } else { roof.0 }])?;
                }
            }
            pinches[known..].sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
        }
        pinches.dedup_by_key(|pinch| pinch[0]);
        Ok(pinches)
    }
}

/// The innermost value of a wall at `offset`, and its rounding.
fn tightest(wall: Panels, offset: f64) -> (f64, f64) {
    let meeting =
        wall.list[wall.index_at(offset)..].iter().take_while(|panel| panel.start <= offset);
    let values = meeting.map(|panel| (panel.at(offset)[0], panel.rounding));
    let inward = wall.side.inward();
    values.max_by(|a, b| (inward * a.0).total_cmp(&(inward * b.0))).unwrap_or_default()
}

fn merged(data: Samples, pinches: &[[f64; 2]]) -> Result<[Vec<f64>; 2]> {
    let count = data.len() + pinches.len();
    let (mut t, mut y) = (with_capacity(count)?, with_capacity(count)?);
    let mut pinches = pinches.iter().peekable();
    for (&at, &value) in data.t.iter().zip(data.y) {
        while let Some(pinch) = pinches.next_if(|pinch| pinch[0] < at) {
            t.try_push(pinch[0])?;
            y.try_push(pinch[1])?;
        }
        t.try_push(at)?;
        y.try_push(value)?;
    }
    Ok([t, y])
}

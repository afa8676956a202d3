//! The cubic spline across one interval, clamped at both ends and pinned to the bounds between.

use super::Side;
use super::wall::{Panel, Panels};
use crate::Result;
use crate::fit::bounds::canvas::Part;
use crate::fit::bounds::chain::Response;
use crate::fit::bounds::cubic;
use crate::linalg::tridiagonal;
use crate::memory::Grow;

/// A place on a bound.
#[derive(Clone, Copy, Debug)]
pub(super) struct Site {
    pub offset: f64,
    pub panel: usize,
    pub side: Side,
    /// Whether it lies within its panel, where the curve must be tangent, and not on a break.
    pub slides: bool,
}

/// A knot of the beam: one of its two ends, or a pin.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Knot {
    pub offset: f64,
    pub value: f64,
    pub site: Option<Site>,
    /// A force that is not negative, from which [`exchange`](super::exchange) moves on.
    pub last_force: f64,
    pub moment: f64,
    /// The slope of the chord to the next knot.
    chord: f64,
}

impl Knot {
    pub fn end(offset: f64, value: f64) -> Self {
        Self { offset, value, ..Self::default() }
    }

    pub fn pin(site: Site, walls: &Walls) -> Self {
        let value = walls.panel(site).at(site.offset)[0];
        Self { site: Some(site), ..Self::end(site.offset, value) }
    }

    /// Its site, if that slides.
    pub fn sliding(&self) -> Option<Site> {
        self.site.filter(|site| site.slides)
    }
}

/// The lower and the upper bound on one interval.
#[derive(Clone, Copy)]
pub(super) struct Walls<'a>(pub [Panels<'a>; 2]);

impl Walls<'_> {
    pub fn panel(&self, site: Site) -> &Panel {
        &self.0[site.side as usize].list[site.panel]
    }

    /// The slope of the chord between two knots, and the magnitude to which the rounding errors
    /// that change as they slide are proportional. Close knots on one panel lose no digits.
    fn chord(&self, left: &Knot, right: &Knot) -> (f64, f64) {
        let width = right.offset - left.offset;
        let covers = |site: &Site| {
            self.panel(*site).start <= left.offset && right.offset <= self.panel(*site).end
        };
        let base = [left.sliding(), right.sliding(), left.site, right.site]
            .into_iter()
            .flatten()
            .find(covers);
        let chord = match base.map(|site| self.panel(site)) {
            Some(panel) => {
                let [from, to] = [left, right].map(|knot| panel.height(knot.offset, knot.value));
                cubic::chord(panel.at(left.offset), width) + (to - from) / width
            }
            None => (right.value - left.value) / width,
        };
        let is_exact = |site: Site| {
            base.is_some_and(|base| (base.side, base.panel) == (site.side, site.panel))
        };
        let is_steady = [left, right].iter().all(|knot| knot.sliding().is_none_or(is_exact));
        let values = if is_steady { 0.0 } else { (left.value.abs() + right.value.abs()) / width };
        (chord, chord.abs() + values)
    }
}

#[derive(Default)]
pub(super) struct Beam {
    pub knots: Vec<Knot>,
    pub slopes: [f64; 2],
    /// The magnitude to which the rounding errors of its slopes are proportional.
    pub slope_size: f64,
    /// Whether the sliding pins are tangent to the bounds, and follow when the ends turn.
    pub is_tangent: bool,
    system: System,
}

/// Room for a tridiagonal system.
#[derive(Default)]
struct System(Vec<f64>);

impl System {
    /// Solves the system whose rows are each a diagonal entry, a coupling and a right-hand side.
    fn solve(&mut self, size: usize, mut row: impl FnMut(usize) -> [f64; 3]) -> Result<&[f64]> {
        self.0.try_resize(3 * size, 0.0)?;
        let (diagonal, rest) = self.0.split_at_mut(size);
        let (coupling, values) = rest.split_at_mut(size);
        for j in 0..size {
            [diagonal[j], coupling[j], values[j]] = row(j);
        }
        tridiagonal::solve(diagonal, coupling, values);
        Ok(values)
    }
}

impl Beam {
    /// Finds the spline through the knots. The unknowns are second derivatives, which stay
    /// accurate when pins nearly coincide.
    pub fn bend(&mut self, walls: &Walls) -> Result<()> {
        let (last, knots) = (self.knots.len() - 1, &mut self.knots);
        self.slope_size = self.slopes[0].abs().max(self.slopes[1].abs());
        for j in 0..last {
            let (chord, size) = walls.chord(&knots[j], &knots[j + 1]);
            (knots[j].chord, self.slope_size) = (chord, self.slope_size.max(size));
        }
        knots[last].chord = self.slopes[1];
        let mut before = (0.0, self.slopes[0]);
        let moments = self.system.solve(last + 1, |j| {
            let after = (
                knots.get(j + 1).map_or(0.0, |next| next.offset - knots[j].offset),
                knots[j].chord,
            );
            let (width, chord) = std::mem::replace(&mut before, after);
            [2.0 * (width + after.0), after.0, 6.0 * (after.1 - chord)]
        })?;
        knots.iter_mut().zip(moments).for_each(|(knot, &moment)| knot.moment = moment);
        for three in knots.windows(3).filter(|three| three[1].sliding().is_some()) {
            // A pin can be placed only to the rounding of its offset.
            let moment = three.iter().fold(0.0, |most, knot| knot.moment.abs().max(most));
            self.slope_size = self.slope_size.max(moment * three[1].offset);
        }
        Ok(())
    }

    /// The piece from knot `j` to the next.
    pub fn part(&self, j: usize) -> Part {
        let (Knot { offset, value, moment, chord, .. }, next) = (self.knots[j], &self.knots[j + 1]);
        let length = next.offset - offset;
        let slope = if j == 0 {
            self.slopes[0]
        } else {
            chord - length * (2.0 * moment + next.moment) / 6.0
        };
        Part { offset, length, cubic: [value, slope, moment, self.third(j)] }
    }

    pub fn parts(&self) -> impl Iterator<Item = Part> {
        (0..self.knots.len() - 1).map(|j| self.part(j))
    }

    /// How hard the bound pushes at pin `j`: the jump in f‴, counted into the strip.
    pub fn force(&self, j: usize) -> f64 {
        self.knots[j]
            .site
            .map_or(0.0, |site| site.side.inward() * (self.third(j) - self.third(j - 1)))
    }

    /// The second derivative of the gap at a sliding pin, which cannot be negative at a solution.
    pub fn gap_bend(&self, j: usize, site: Site, walls: &Walls) -> f64 {
        (site.side.inward() * (self.knots[j].moment - walls.panel(site).at(site.offset)[2]))
            .max(0.0)
    }

    /// The coupling between the slopes at knot `j` and the next.
    pub fn coupling(&self, j: usize) -> f64 {
        2.0 / self.width(j)
    }

    /// The stiffness of knot `j` against turning. A pin that slides to stay tangent adds a spring.
    pub fn hinge(&self, j: usize, walls: &Walls) -> f64 {
        let site = self.knots[j].sliding().filter(|_| self.is_tangent);
        let spring = site.map_or(0.0, |site| self.force(j) / self.gap_bend(j, site, walls));
        2.0 * (self.coupling(j - 1) + self.coupling(j)) + spring.max(0.0)
    }

    /// How far each pin turns under the torque that `load` gives for it. Entry `j - 1` is for knot `j`.
    pub fn turn(
        &mut self,
        walls: &Walls,
        load: impl Fn(&Self, usize) -> f64,
        turns: &mut Vec<f64>,
    ) -> Result<()> {
        let mut system = std::mem::take(&mut self.system);
        let row = |j: usize| [self.hinge(j + 1, walls), self.coupling(j + 1), load(self, j + 1)];
        turns.clear();
        turns.try_extend(system.solve(self.knots.len() - 2, row)?)?;
        self.system = system;
        Ok(())
    }

    /// The Hessian is what remains when the turns of the pins are eliminated, from either end.
    pub fn response(&self, walls: &Walls) -> Response {
        let last = self.knots.len() - 1;
        let (mut reliefs, mut coupling) = ([0.0; 2], self.coupling(0));
        for j in 1..last {
            let (ahead, behind) = (self.coupling(j), self.coupling(last - j - 1));
            let pivots =
                [self.hinge(last - j, walls) - reliefs[0], self.hinge(j, walls) - reliefs[1]];
            reliefs = [behind / pivots[0] * behind, ahead / pivots[1] * ahead];
            coupling *= -ahead / pivots[1];
        }
        let units = [self.coupling(0), self.coupling(last - 1)];
        let size = [(0, 0), (1, last - 1)].map(|(end, j)| {
            let slopes = 2.0 * units[end] * (self.slopes[end].abs() + self.knots[j].chord.abs());
            let moments = self.knots[j].moment.abs() + self.knots[j + 1].moment.abs();
            slopes + moments + (coupling * self.slopes[1 - end]).abs()
        });
        Response {
            pull: [-self.knots[0].moment, self.knots[last].moment],
            stiffness: [0, 1].map(|end| 2.0 * units[end] - reliefs[end]),
            coupling,
            size,
        }
    }

    fn width(&self, j: usize) -> f64 {
        self.knots[j + 1].offset - self.knots[j].offset
    }

    fn third(&self, j: usize) -> f64 {
        (self.knots[j + 1].moment - self.knots[j].moment) / self.width(j)
    }
}

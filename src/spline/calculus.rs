//! Integrals, solutions of f(x) = c, and extrema.

use super::{Piece, SplineRef, polynomial};
use crate::memory::Grow;
use crate::spline::{Form, MAX_ORDER};
use crate::{Error, Result};

/// A point, or a whole stretch, at which the spline takes a given value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Solution {
    /// Where it starts.
    pub from: f64,
    /// Where it ends: the same as `from`, unless the spline is flat there.
    pub to: f64,
}

/// Whether an extremum is a valley or a peak.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub enum ExtremumKind {
    /// A local minimum.
    Minimum = -1,
    /// A local maximum.
    Maximum = 1,
}

/// A local minimum or maximum.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extremum {
    /// Where it is; for a flat stretch, where that starts.
    pub x: f64,
    /// The value there.
    pub value: f64,
    /// Which of the two it is.
    pub kind: ExtremumKind,
}

/// A place between which and the next the spline is monotone.
#[derive(Clone, Copy)]
struct Station<'a> {
    piece: Piece<'a>,
    offset: f64,
    x: f64,
    value: f64,
    /// How far rounding may have moved the value.
    noise: f64,
}

impl SplineRef {
    /// The integral from `from` to `to`, negative if they are in descending order.
    ///
    /// ```
    /// let parabola = minspline::Spline::from_pp(3, &[0.0, 3.0], &[0.0, 0.0, 2.0])?;
    /// assert_eq!(parabola.integral(0.0, 3.0)?, 9.0);
    /// # Ok::<(), minspline::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a limit is outside the domain, or the result overflows.
    pub fn integral(&self, from: f64, to: f64) -> Result<f64> {
        let from = self.snap(from).ok_or_else(|| self.refusal(0, from))?;
        let to = self.snap(to).ok_or_else(|| self.refusal(1, to))?;
        let (low, high) = (from.min(to), from.max(to));
        // Neumaier's compensated sum, so that a million pieces lose no digits.
        let (mut sum, mut lost) = (0.0_f64, 0.0);
        for piece in (self.locate(low)..=self.locate(high)).map(|index| self.piece(index)) {
            let [a, b] = [low.max(piece.start), high.min(piece.end)].map(|x| x - piece.start);
            let term = piece.integral(a, b);
            let next = sum + term;
            lost += if sum.abs() >= term.abs() { sum - next + term } else { term - next + sum };
            sum = next;
        }
        let total = if from <= to { sum + lost } else { -(sum + lost) };
        if total.is_finite() { Ok(total) } else { Err(Error::Overflow { index: 1, x: to }) }
    }

    /// Every solution of f(x) = `level`, in increasing order. A peak or valley that reaches the
    /// level to within rounding counts once. A jump across the level is no solution.
    ///
    /// ```
    /// let parabola = minspline::Spline::from_pp(3, &[-3.0, 3.0], &[9.0, -6.0, 2.0])?;
    /// let roots: Vec<f64> = parabola.solve(4.0)?.iter().map(|root| root.from).collect();
    /// assert_eq!(roots, [-2.0, 2.0]);
    /// # Ok::<(), minspline::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the level is not finite, or memory runs out.
    pub fn solve(&self, level: f64) -> Result<Vec<Solution>> {
        if !level.is_finite() {
            return Err(Error::BadArgument { name: "level", value: level, allowed: "finite" });
        }
        let mut solutions: Vec<Solution> = Vec::new();
        let mut previous: Option<Station> = None;
        let meets = |station: &Station| (station.value - level).abs() <= station.noise;
        self.visit_stations(|here| {
            let at = |x| Solution { from: x, to: x };
            match (previous.replace(here), solutions.last_mut()) {
                (Some(before), Some(last)) if meets(&before) && meets(&here) => {
                    // Only a flat piece makes a stretch; anything else is the same point again.
                    if here.offset > 0.0 && here.piece.range(1) == [0.0, 0.0] {
                        last.to = here.x;
                    } else if here.value == level && last.from == last.to {
                        *last = at(here.x);
                    }
                    Ok(())
                }
                _ if meets(&here) => solutions.try_push(at(here.x)),
                (Some(before), _)
                    if here.offset > 0.0
                        && !meets(&before)
                        && (before.value < level) != (here.value < level) =>
                {
                    let offset = here.piece.crossing(0, level, [before.offset, here.offset]);
                    solutions.try_push(at((here.piece.start + offset).min(here.x)))
                }
                _ => Ok(()),
            }
        })?;
        Ok(solutions)
    }

    /// The local minima and maxima from left to right, the two ends and corners included. They
    /// alternate; a constant has none. A turn no larger than rounding is not counted.
    ///
    /// # Errors
    /// If memory runs out.
    pub fn extrema(&self) -> Result<Vec<Extremum>> {
        let mut extrema = Vec::new();
        // The furthest point of the present rise or fall, and which of the two it is.
        let mut furthest: Option<Station> = None;
        let mut direction = 0.0;
        let mut record = |station: Station, direction: f64| {
            let kind = if direction > 0.0 { ExtremumKind::Maximum } else { ExtremumKind::Minimum };
            extrema.try_push(Extremum { x: station.x, value: station.value, kind })
        };
        self.visit_stations(|here| {
            let best = *furthest.get_or_insert(here);
            let change = here.value - best.value;
            if change.abs() > here.noise + best.noise {
                if change.signum() != direction {
                    direction = change.signum();
                    record(best, -direction)?;
                }
                furthest = Some(here);
            } else if direction != 0.0 && here.offset == 0.0 && here.noise < best.noise {
                // A break holds its value exactly, so it is the better witness.
                furthest = Some(here);
            }
            Ok(())
        })?;
        if let Some(last) = furthest.filter(|_| direction != 0.0) {
            record(last, direction)?;
        }
        Ok(extrema)
    }

    /// Visits the start, the turning points and the end of each piece.
    fn visit_stations<'a>(
        &'a self,
        mut visit: impl FnMut(Station<'a>) -> Result<()>,
    ) -> Result<()> {
        let [floor, ceiling] = self.value_limits();
        for piece in self.pieces() {
            let turns = piece.sign_changes(1);
            for &offset in [0.0].iter().chain(&*turns).chain([&piece.width()]) {
                let x = if offset == piece.width() { piece.end } else { piece.start + offset };
                let is_last = x == self.domain()[1] && offset == piece.width();
                // Only polynomials can jump. Other pieces end where the next starts, up to rounding.
                let value = if is_last {
                    self.last_value()
                } else if x == piece.end && piece.form != Form::Polynomial {
                    self.piece(self.locate(x)).derivative(0, 0.0)
                } else {
                    piece.derivative(0, offset)
                };
                if !value.is_finite() {
                    return Err(Error::Unrepresentable { at: x });
                }
                let noise = if is_last { 0.0 } else { rounding_in(&piece, offset) };
                visit(Station { piece, offset, x, value: value.max(floor).min(ceiling), noise })?;
            }
        }
        Ok(())
    }
}

/// A bound on the rounding in the value at `offset`, from the size of the terms that make it.
fn rounding_in(piece: &Piece, offset: f64) -> f64 {
    if offset == 0.0 {
        return 0.0;
    }
    let size = if piece.form == Form::Polynomial {
        let mut sizes = [0.0; MAX_ORDER];
        sizes.iter_mut().zip(piece.row).for_each(|(size, value)| *size = value.abs());
        let order = piece.row.len();
        polynomial::value(&sizes[..order], offset) * (order * order / 16).max(1) as f64
    } else {
        let terms = |at| piece.derivative(0, at).abs() + piece.derivative(1, at).abs() * offset;
        terms(0.0) + terms(offset)
    };
    4.0 * f64::EPSILON * size
}

//! The equations F(a) = d of ZERO and COMPUT (Irvine, chapter 4).

use fearless_simd::prelude::*;

use super::common::Common;
use super::real::{Real, hand_over, require_finite, require_increasing};
use crate::error::LegacyError;
use crate::fit::shape::Interval;
use crate::linalg::reduction::{self, Rows, scratch_length};
use crate::memory::filled;
use crate::simd::{Block, LANES, Lanes, Wide, following, previous, splat, vectorized, wide};
use crate::{Result, VectorPath};

/// The inner abscissae, and the two ends.
#[derive(Clone, Copy)]
pub(crate) struct Knots<'a, R> {
    pub x: &'a [R],
    pub tl: f64,
    pub tr: f64,
}

impl<R: Real> Knots<'_, R> {
    fn validate(&self) -> Result<()> {
        require_increasing("x", self.x)?;
        let (Some(first), Some(last)) = (self.x.first(), self.x.last()) else { return Ok(()) };
        let (first, last) = (first.widen(), last.widen());
        for (end, value, side, neighbour, is_in_order) in [
            ("tl", self.tl, "below the first x", first, self.tl < first),
            ("tr", self.tr, "above the last x", last, last < self.tr),
        ] {
            if !(is_in_order && value.is_finite()) {
                return Err(LegacyError::EndOutOfOrder { end, value, side, neighbour }.into());
            }
        }
        if (self.tr - self.tl).is_finite() { Ok(()) } else { Err(R::out_of_range()) }
    }
}

/// Element `k` of a column belongs to point `k`, ends included, or to the interval that starts
/// there. Columns run on past the last point, with zeros.
pub(super) struct Equations<'a> {
    unknowns: usize,
    widths: &'a mut [Block],
    signs: &'a mut [Block],
    /// 0 where there is no equation.
    slope_changes: &'a mut [Block],
    coefficients: &'a mut [Block],
    residuals: &'a mut [Block],
    jacobian: &'a mut [Rows],
    scratch: &'a mut [Rows],
}

impl<'a> Equations<'a> {
    /// The equations at the coefficients `a`, kept in `memory`.
    pub fn new<R: Real, I: Copy + Into<i64>>(
        a: &[R],
        knots: Knots<R>,
        common: Common<R, I>,
        memory: &'a mut Vec<Block>,
    ) -> Result<Self> {
        knots.validate()?;
        require_finite("a", a)?;
        let equations = Self::empty(a.len(), memory)?;
        let (widths, signs) =
            (equations.widths.as_flattened_mut(), equations.signs.as_flattened_mut());
        let mut left = knots.tl;
        for i in 0..=a.len() {
            let right = knots.x.get(i).map_or(knots.tr, |x| x.widen());
            let interval = common.interval(i, right - left, [0.0; 2]);
            (widths[i], signs[i], left) = (interval.width, interval.sign, right);
        }
        set_inner(equations.slope_changes, common.slope_changes());
        set_inner(equations.coefficients, a);
        Ok(equations)
    }

    fn empty(unknowns: usize, memory: &'a mut Vec<Block>) -> Result<Self> {
        let blocks = (unknowns + 2).div_ceil(LANES);
        let rows = (blocks + scratch_length(blocks)) * (size_of::<Rows>() / size_of::<Block>());
        *memory = filled(5 * blocks + 1 + rows, [0.0; LANES])?;
        let (widths, rest) = memory.split_at_mut(blocks);
        let (signs, rest) = rest.split_at_mut(blocks);
        let (slope_changes, rest) = rest.split_at_mut(blocks);
        let (residuals, rest) = rest.split_at_mut(blocks);
        let (coefficients, rest) = rest.split_at_mut(blocks + 1);
        let (jacobian, scratch) = bytemuck::cast_slice_mut(rest).split_at_mut(blocks);
        Ok(Self {
            unknowns,
            widths,
            signs,
            slope_changes,
            coefficients,
            residuals,
            jacobian,
            scratch,
        })
    }

    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients.as_flattened()[1..=self.unknowns]
    }

    /// F(a) - d, as of the last [`linearise`](Self::linearise).
    fn residuals(&self) -> &[f64] {
        &self.residuals.as_flattened()[1..=self.unknowns]
    }

    /// Finds the residuals and the Jacobian.
    pub fn linearise(&mut self) -> Linearised {
        let (squares, is_singular) =
            vectorized!(VectorPath::Best, |simd| self.linearise_blocks(simd));
        let residual = if (1e-280..1e280).contains(&squares) {
            squares.sqrt()
        } else {
            self.residuals().iter().fold(0.0, |norm: f64, &residual| norm.hypot(residual))
        };
        let diagonal = self.jacobian.iter().flat_map(|rows| rows.diagonal).skip(1);
        let empty_row = is_singular.then(|| diagonal.take_while(|&entry| entry != 0.0).count());
        Linearised { residual, empty_row }
    }

    #[inline(always)]
    fn linearise_blocks<S: Simd>(&mut self, simd: S) -> (f64, bool) {
        let (zero, fixed) = (splat(simd, 0.0), splat(simd, f64::INFINITY));
        let (mut last_moment, mut last_diagonal, mut squares, mut least) =
            (zero, zero, zero, fixed);
        for block in 0..self.jacobian.len() {
            let intervals = self.intervals(simd, block);
            let jacobian = intervals.jacobian();
            let moments = jacobian.times(intervals.ends);
            let change = wide(simd, &self.slope_changes[block]);
            let residual = previous(last_moment, moments[1]) + moments[0] - change;
            let diagonal = previous(last_diagonal, jacobian.diagonal[1]) + jacobian.diagonal[0];
            let (residual, diagonal) = (
                residual.only_if(!change.is_zero()),
                Wide::choose(change.is_zero(), fixed, diagonal),
            );
            self.residuals[block] = *residual;
            self.jacobian[block] =
                Rows { diagonal: *diagonal, coupling: *jacobian.coupling, values: *change };
            (squares, least) = (squares + residual * residual, least.at_most(diagonal));
            (last_moment, last_diagonal) = (moments[1], jacobian.diagonal[1]);
        }
        (squares.iter().sum(), least.is_zero().any_true())
    }

    /// F has no derivative where both coefficients are 0. The 1985 choice, on which the history
    /// depends, counts such an interval as clipped if it is convex and as bent if it is concave.
    #[inline(always)]
    fn intervals<S: Simd>(&self, simd: S, block: usize) -> Interval<Wide<S>> {
        let left = wide(simd, &self.coefficients[block]);
        let right = following(left, wide(simd, &self.coefficients[block + 1]));
        let sign = wide(simd, &self.signs[block]);
        let is_idle = sign.is_positive() & left.is_zero() & right.is_zero();
        let width = wide(simd, &self.widths[block]).only_if(!is_idle);
        Interval { width, sign, ends: [left, right] }
    }

    /// A plain Newton step (3.23): as F(a) = J(a) a, the new coefficients solve J a = d. Returns the
    /// sum of their magnitudes.
    pub fn step(&mut self) -> f64 {
        vectorized!(VectorPath::Best, |simd| self.step_blocks(simd))
    }

    #[inline(always)]
    fn step_blocks<S: Simd>(&mut self, simd: S) -> f64 {
        reduction::solve(simd, self.jacobian, self.scratch);
        let mut sum = splat(simd, 0.0);
        for (block, rows) in self.coefficients.iter_mut().zip(&*self.jacobian) {
            *block = rows.values;
            sum += wide(simd, block).magnitude();
        }
        sum.iter().sum()
    }
}

pub(super) struct Linearised {
    /// The Euclidean norm of the residuals.
    pub residual: f64,
    /// The first unknown on which F does not depend at all.
    pub empty_row: Option<usize>,
}

fn set_inner<R: Real>(column: &mut [Block], values: &[R]) {
    for (to, from) in column.as_flattened_mut()[1..].iter_mut().zip(values) {
        *to = from.widen();
    }
}

/// COMPUT: sets `fx` to F(a) - d.
pub(crate) fn comput<R: Real, I: Copy + Into<i64>>(
    a: &[R],
    fx: &mut [R],
    knots: Knots<R>,
    common: Common<R, I>,
) -> Result<()> {
    let mut memory = Vec::new();
    let mut equations = Equations::new(a, knots, common, &mut memory)?;
    equations.linearise();
    hand_over(equations.residuals(), fx)
}

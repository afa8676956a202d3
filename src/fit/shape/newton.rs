//! The fast solver: the natural spline, then Newton steps only where they are needed.
//!
//! Scaled by its diagonal, the Jacobian is well conditioned for any data, so a disturbance dies out
//! within a few blocks of eight points. The work is therefore done in windows that stay in cache,
//! and within a window only on the blocks around unsolved equations, which one word of bits lists.
//! Whatever a step disturbs is examined again, so no approximation is left behind.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::chain::{Chain, WINDOW, blocks, blocks_mut};
use super::interval::{Equation, Jacobian, Share};
use crate::linalg::reduction::{self, Rows};
use crate::simd::{Block, LANES, Lanes, Wide, previous, set_bits, splat, vectorized, wide};
use crate::{Iteration, Options, Result, VectorPath};

/// Blocks over which a disturbance of the natural spline usually dies out to rounding.
const OVERLAP: usize = 4;

/// Newton steps in a window before the guarded method takes over what is left.
const PATIENCE: usize = 12;

/// How the solve went.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Progress {
    /// The most passes that any stretch needed, after the natural spline.
    pub passes: usize,
    /// The largest relative residual that was accepted.
    pub residual: f64,
}

impl Progress {
    pub(super) fn merge(&mut self, other: Self) {
        self.passes = self.passes.max(other.passes);
        self.residual = self.residual.max(other.residual);
    }
}

/// What Newton's method left in a window, as a bit for each block.
struct Outcome {
    unsolved: u64,
    moved: u64,
    progress: Progress,
}

impl Chain<'_> {
    /// Finds the coefficients. With the option `warm_start` it starts from the last solution in
    /// this memory, if that had as many points.
    pub fn solve(&mut self, options: &Options) -> Result<Progress> {
        debug_assert_eq!(options.iteration, Iteration::Automatic);
        let is_warm = options.warm_start && std::mem::take(self.solved_points) == self.points;
        *self.solved_points = 0;
        let progress = if self.is_ring {
            // Cut open, the ring is solved quickly everywhere but near the cut.
            let seam = std::mem::replace(&mut self.slope_changes[0], f64::NAN);
            (self.is_ring, self.slope_changes[self.points - 1]) = (false, f64::NAN);
            let open = self.solve_open(options.vector_path, is_warm);
            (self.is_ring, self.slope_changes[0]) = (true, seam);
            let mut closed = self.solve_guarded(0..self.unknowns())?;
            closed.passes += open?.passes;
            closed
        } else {
            self.solve_open(options.vector_path, is_warm)?
        };
        *self.solved_points = self.points;
        Ok(progress)
    }

    fn solve_open(&mut self, path: VectorPath, is_warm: bool) -> Result<Progress> {
        if is_warm {
            self.start_from_last_solution();
        } else {
            vectorized!(path, |simd| self.start_from_natural_spline(simd));
        }
        let (count, mut progress, mut cursor) = (self.block_count(), Progress::default(), 0);
        for _ in 0..count + WINDOW {
            let Some(ahead) = first_flag(&self.scratch.pending[cursor..]) else {
                return Ok(progress);
            };
            let start = (cursor + ahead).saturating_sub(2 * OVERLAP);
            progress.merge(self.solve_window(path, start..count.min(start + WINDOW))?);
            cursor = start.saturating_sub(1);
        }
        self.solve_guarded(0..self.points)
    }

    fn start_from_last_solution(&mut self) {
        for (coefficient, change) in self.coefficients.iter_mut().zip(&*self.slope_changes) {
            *coefficient = coefficient.only_if(change.is_number());
        }
        self.scratch.pending.fill(1);
    }

    /// Solves as if nothing were clipped, and marks the blocks where something is.
    #[inline(always)]
    fn start_from_natural_spline<S: Simd>(&mut self, simd: S) {
        let count = self.block_count();
        blocks_mut(self.coefficients)[count] = [0.0; LANES];
        let mut start = 0;
        while start < count {
            let end = count.min(start + WINDOW);
            self.solve_unclipped(simd, start..end);
            let kept = if end == count { count } else { end - OVERLAP };
            let pending = std::mem::take(&mut self.scratch.pending);
            let columns = self.columns();
            for (block, flag) in (start..kept).zip(&mut pending[start..kept]) {
                *flag = u8::from(
                    self.has_signs && columns.intervals(simd, block).is_clipped().any_true(),
                );
            }
            pending[start] |= u8::from(start > 0);
            self.scratch.pending = pending;
            start = kept;
        }
    }

    /// The coefficient before the window stays as it is, and the one after it counts as 0.
    #[inline(always)]
    fn solve_unclipped<S: Simd>(&mut self, simd: S, window: Range<usize>) {
        let system = &mut self.scratch.system[..window.len()];
        let before = (window.start * LANES).checked_sub(1);
        let [width, coefficient] =
            before.map_or([0.0; 2], |k| [self.widths[k], self.coefficients[k]]);
        let mut last = Jacobian::unclipped(splat(simd, width));
        let mut pull = previous(last.coupling * coefficient, splat(simd, 0.0));
        let columns = blocks(self.widths)[window.clone()]
            .iter()
            .zip(&blocks(self.slope_changes)[window.clone()]);
        for (rows, (width, change)) in system.iter_mut().zip(columns) {
            let (jacobian, change) = (Jacobian::unclipped(wide(simd, width)), wide(simd, change));
            let diagonal = previous(last.diagonal[1], jacobian.diagonal[1]) + jacobian.diagonal[0];
            *rows = Rows {
                diagonal: *Wide::choose(change.is_number(), diagonal, splat(simd, f64::INFINITY)),
                coupling: *jacobian.coupling,
                values: *(change - pull).only_if(change.is_number()),
            };
            (last, pull) = (jacobian, splat(simd, 0.0));
        }
        cut_off(simd, &mut system[window.len() - 1]);
        reduction::solve(simd, system, self.scratch.reduction);
        for (block, rows) in blocks_mut(self.coefficients)[window].iter_mut().zip(system) {
            *block = rows.values;
        }
    }

    /// Solves the equations of a window, and marks the blocks beside it if it disturbs them.
    fn solve_window(&mut self, path: VectorPath, window: Range<usize>) -> Result<Progress> {
        let pending = &mut self.scratch.pending[window.clone()];
        let mut suspects = pending.iter().rev().fold(0, |bits, &flag| bits << 1 | u64::from(flag));
        pending.fill(0);
        let (all, mut progress) = (u64::MAX >> (WINDOW - window.len()), Progress::default());
        for attempt in 0.. {
            let outcome = vectorized!(path, |simd| self.iterate(simd, window.start, all, suspects));
            progress.passes += outcome.progress.passes;
            progress.residual = progress.residual.max(outcome.progress.residual);
            // The second attempt is on the whole window, so that it leaves nothing to examine.
            suspects = if attempt == 0 || outcome.unsolved == 0 {
                widen(outcome.unsolved) & all
            } else {
                all
            };
            self.mark_neighbours(&window, outcome.moved | suspects);
            let mut guarded = Progress::default();
            for run in runs(suspects) {
                let end = self.points.min((window.start + run.end) * LANES);
                guarded.merge(self.solve_guarded((window.start + run.start) * LANES..end)?);
            }
            progress.passes += guarded.passes;
            if suspects == 0 || attempt > 0 {
                progress.residual = progress.residual.max(guarded.residual);
                break;
            }
        }
        Ok(progress)
    }

    fn mark_neighbours(&mut self, window: &Range<usize>, moved: u64) {
        if moved & 1 != 0 && window.start > 0 {
            self.scratch.pending[window.start - 1] = 1;
        }
        if moved >> (window.len() - 1) != 0 && window.end < self.block_count() {
            self.scratch.pending[window.end] = 1;
        }
    }

    /// Newton's method around the suspects, in the window of `all` the blocks from `start` on.
    #[inline(always)]
    fn iterate<S: Simd>(&mut self, simd: S, start: usize, all: u64, suspects: u64) -> Outcome {
        let (mut examined, mut moved, mut passes) = (widen(suspects) & all, 0, 0);
        let mut accepted = splat(simd, 0.0);
        loop {
            let unsolved = self.linearise(simd, start, examined, &mut accepted);
            if unsolved == 0 || passes == PATIENCE {
                let progress = Progress { passes, residual: accepted.reduce_max() };
                return Outcome { unsolved, moved, progress };
            }
            // The first step is too rough to be worth spreading.
            let moving = if passes == 0 { unsolved } else { widen(unsolved) & examined };
            self.step(simd, start, examined, moving);
            (examined, moved, passes) = (widen(moving) & all, moved | moving, passes + 1);
        }
    }

    /// Writes the equations of the examined blocks one after another, and returns the unsolved.
    ///
    /// In one loop each block would wait for its two divisions, so they have loops of their own.
    #[inline(always)]
    fn linearise<S: Simd>(
        &mut self,
        simd: S,
        start: usize,
        examined: u64,
        accepted: &mut Wide<S>,
    ) -> u64 {
        let system = std::mem::take(&mut self.scratch.system);
        let spare = std::mem::take(&mut self.scratch.reduction);
        let (columns, asides) = (self.columns(), bytemuck::cast_slice_mut::<_, Block>(spare));
        for (bit, fraction) in set_bits(examined).zip(&mut *asides) {
            *fraction = *columns.intervals(simd, start + bit).bent_fraction();
        }
        let mut outputs = system.iter_mut().zip(&mut *asides);
        for run in runs(examined) {
            let [_, share] = self.interval(self.before((start + run.start) * LANES)).shares().0;
            let mut last =
                Share { moment: splat(simd, share.moment), diagonal: splat(simd, share.diagonal) };
            for (block, (rows, aside)) in (start + run.start..start + run.end).zip(&mut outputs) {
                let ([left, right], coupling) =
                    columns.intervals(simd, block).shares_with(wide(simd, aside));
                let before = Share {
                    moment: previous(last.moment, right.moment),
                    diagonal: previous(last.diagonal, right.diagonal),
                };
                let change = wide(simd, &columns.slope_changes[block]);
                let equation =
                    Equation::new(change, wide(simd, &columns.coefficients[block]), before, left);
                *rows = Rows {
                    diagonal: *equation.diagonal,
                    coupling: *coupling,
                    values: *equation.residual,
                };
                (*aside, last) = (*equation.size, right);
            }
        }
        let mut unsolved = 0;
        for (bit, (rows, size)) in set_bits(examined).zip(system.iter().zip(&*asides)) {
            let residual = wide(simd, &rows.values).abs() / wide(simd, size);
            let is_solved = residual.simd_le(Equation::<f64>::SOLVED);
            *accepted = accepted.at_least(residual.only_if(is_solved));
            unsolved |= u64::from(is_solved.any_false()) << bit;
        }
        (self.scratch.system, self.scratch.reduction) = (system, spare);
        unsolved
    }

    /// One Newton step on the moving blocks, with all others held fixed.
    #[inline(always)]
    fn step<S: Simd>(&mut self, simd: S, start: usize, examined: u64, moving: u64) {
        let (system, mut length) = (&mut *self.scratch.system, 0);
        for run in runs(moving) {
            let row = (examined & ((1 << run.start) - 1)).count_ones() as usize;
            if row != length {
                system.copy_within(row..row + run.len(), length);
            }
            length += run.len();
            cut_off(simd, &mut system[length - 1]);
        }
        reduction::solve(simd, &mut system[..length], self.scratch.reduction);
        let coefficients = &mut blocks_mut(self.coefficients)[start..];
        for (bit, rows) in set_bits(moving).zip(system) {
            let block = &mut coefficients[bit];
            // A step that overflows would leave NaN where no later pass looks.
            let next = wide(simd, block) + wide(simd, &rows.values);
            *block = *next.only_if(next.abs().simd_lt(1e300));
        }
    }
}

/// Uncouples the last unknown of these rows from the next.
#[inline(always)]
fn cut_off<S: Simd>(simd: S, rows: &mut Rows) {
    const KEPT: [f64; LANES] = [1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.0];
    rows.coupling = *(wide(simd, &rows.coupling) * wide(simd, &KEPT));
}

/// Most flags are 0, so they are skipped a word at a time.
#[inline]
fn first_flag(flags: &[u8]) -> Option<usize> {
    let skipped = 8 * flags.as_chunks().0.iter().take_while(|&&word| word == [0; 8]).count();
    flags[skipped..].iter().position(|&flag| flag != 0).map(|ahead| skipped + ahead)
}

/// The blocks and their neighbours.
#[inline(always)]
fn widen(blocks: u64) -> u64 {
    blocks << 1 | blocks | blocks >> 1
}

/// The runs of consecutive set bits.
#[inline(always)]
fn runs(bits: u64) -> impl Iterator<Item = Range<usize>> {
    let (firsts, lasts) = (bits & !(bits << 1), bits & !(bits >> 1));
    set_bits(firsts).zip(set_bits(lasts)).map(|(first, last)| first..last + 1)
}

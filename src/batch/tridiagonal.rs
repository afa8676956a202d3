//! Many tridiagonal systems, one in each vector lane.
//!
//! The lanes eliminate in order, with no row exchanges. That is stable while the fill stays small
//! against its row, as it does for every diagonally dominant or definite matrix. A system in which
//! it does not is solved again with exchanges.

use fearless_simd::prelude::*;
use ndarray::{ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2, Axis, Slice};

use super::tiles::{Tile, read_tile, write_tile};
use super::{FailureLog, Failures, deal_out, split_rows};
use crate::linalg::banded::Banded;
use crate::memory::{collect, renew};
use crate::samples::require_length;
use crate::simd::{Block, LANES, Lanes, set_bits, splat, to_cache_line, vectorized, wide};
use crate::system::in_parallel;
use crate::{Error, Result, VectorPath};

/// How far the fill may exceed the size of its row.
const GROWTH_LIMIT: f64 = 4.0;

/// Solves one system in each row, as in the line sweeps of an ADI method. Equation `i` is
/// `lower[i] x[i-1] + diagonal[i] x[i] + upper[i] x[i+1] = values[i]`; the first of `lower` and the
/// last of `upper` are ignored. The solution replaces `values`. A system that fails keeps its values.
///
/// ```
/// use minspline::ndarray::array;
///
/// let (off, diagonal) = (array![[1.0, 1.0]], array![[3.0, 3.0]]);
/// let mut values = array![[5.0, 7.0]];
/// let matrix = [off.view(), diagonal.view(), off.view()];
/// assert!(minspline::batch::solve_tridiagonal(matrix, values.view_mut(), 1)?.is_empty());
/// assert!((values[[0, 0]] - 1.0).abs() + (values[[0, 1]] - 2.0).abs() < 1e-15);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// If the shapes do not agree, or memory runs out.
pub fn solve_tridiagonal(
    matrix: [ArrayView2<f64>; 3],
    values: ArrayViewMut2<f64>,
    threads: usize,
) -> Result<Failures> {
    solve_on(VectorPath::Best, matrix, values, threads)
}

fn solve_on(
    path: VectorPath,
    matrix: [ArrayView2<f64>; 3],
    values: ArrayViewMut2<f64>,
    threads: usize,
) -> Result<Failures> {
    let (systems, size) = values.dim();
    for band in &matrix {
        require_length("each row of the matrix", band.ncols(), size)?;
        require_length("each column of the matrix", band.nrows(), systems)?;
    }
    let log = FailureLog::default();
    let runs = deal_out(if size == 0 { 0 } else { systems }, size, LANES, threads);
    in_parallel(split_rows(values, runs), |(run, mut values)| {
        let mut memory = Vec::new();
        renew(&mut memory, size.saturating_add(2 * LANES).saturating_mul(2 * LANES))?;
        let start = to_cache_line(&memory);
        let (ratios, solutions) =
            memory[start..].as_chunks_mut().0.split_at_mut(size.next_multiple_of(LANES));
        for (first, mut values) in
            run.step_by(LANES).zip(values.axis_chunks_iter_mut(Axis(0), LANES))
        {
            let rows = Slice::from(first..first + values.nrows());
            let matrix = matrix.each_ref().map(|band| band.slice_axis(Axis(0), rows));
            let doubtful = vectorized!(path, |simd| solve_lanes(
                simd,
                &matrix,
                &mut values,
                ratios,
                solutions
            ));
            for lane in set_bits(doubtful) {
                let system = matrix.each_ref().map(|band| band.row(lane));
                log.note(first + lane, solve_with_exchanges(system, values.row_mut(lane)))?;
            }
        }
        Ok(())
    })?;
    Ok(log.finish())
}

/// Solves up to eight systems. Returns a bit for each whose values it has left as they were.
#[inline(always)]
fn solve_lanes<S: Simd>(
    simd: S,
    matrix: &[ArrayView2<f64>; 3],
    values: &mut ArrayViewMut2<f64>,
    ratios: &mut [Block],
    solutions: &mut [Block],
) -> u64 {
    let (size, zero) = (values.ncols(), splat(simd, 0.0));
    let (mut ratio, mut solution, mut is_sound) = (zero, zero, zero.is_zero());
    let mut tiles: [Tile<S>; 4] = [[zero; LANES]; 4];
    for first in (0..size).step_by(LANES) {
        let count = LANES.min(size - first);
        for (tile, array) in tiles.iter_mut().zip([
            matrix[0].view(),
            matrix[1].view(),
            matrix[2].view(),
            values.view(),
        ]) {
            read_tile(simd, array, first, tile);
        }
        let [lower, diagonal, upper, right] = &mut tiles;
        if first == 0 {
            lower[0] = zero;
        }
        if first + count == size {
            upper[count - 1] = zero;
        }
        for i in 0..count {
            let (fill, row) =
                (lower[i] * ratio, lower[i].abs() + diagonal[i].abs() + upper[i].abs());
            let pivot = diagonal[i] - fill;
            ratio = upper[i] / pivot;
            solution = (right[i] - lower[i] * solution) / pivot;
            is_sound &= (fill.abs() * (1.0 / GROWTH_LIMIT)).simd_le(row) & row.simd_le(f64::MAX);
            (ratios[first + i], solutions[first + i]) = (*ratio, *solution);
        }
    }
    solution = zero;
    for (ratio, unknown) in ratios[..size].iter().zip(&mut solutions[..size]).rev() {
        solution = wide(simd, unknown) - wide(simd, ratio) * solution;
        *unknown = *solution;
    }
    // Whatever is not finite anywhere has reached the first unknown.
    let sound = (is_sound & solution.abs().simd_le(f64::MAX)).to_bitmask();
    for first in (0..size).step_by(LANES) {
        write_tile(simd, values, first, &solutions[first..first + LANES], sound);
    }
    !sound & crate::simd::first_lanes(values.nrows())
}

#[cold]
fn solve_with_exchanges(bands: [ArrayView1<f64>; 3], mut values: ArrayViewMut1<f64>) -> Result<()> {
    let size = values.len();
    let (mut matrix, mut solution) = (Banded::zeros(size, 1, 1)?, collect(values.iter().copied())?);
    crate::samples::require_finite("values", &solution)?;
    for index in 0..size {
        let columns =
            [index.checked_sub(1), Some(index), Some(index + 1).filter(|&next| next < size)];
        for ((name, band), column) in
            ["lower", "diagonal", "upper"].into_iter().zip(&bands).zip(columns)
        {
            match (column, band[index]) {
                (Some(column), value) if value.is_finite() => matrix[(index, column)] = value,
                (Some(_), value) => return Err(Error::NotFinite { name, index, value }),
                (None, _) => {}
            }
        }
    }
    matrix.factor()?;
    matrix.solve(&mut solution);
    if let Some(index) = solution.iter().rposition(|value| !value.is_finite()) {
        return Err(Error::Singular { index });
    }
    values.assign(&ArrayView1::from(&solution));
    Ok(())
}

#[cfg(test)]
mod tests {
    use ndarray::Array2;

    use crate::VectorPath::{Avx2, Avx512, Baseline, Scalar};

    #[test]
    fn every_vector_path_gives_the_scalar_bits() {
        let band = |shift: f64| {
            Array2::from_shape_fn((19, 21), |(i, j)| shift + ((i * j) as f64 + shift).sin())
        };
        let (lower, diagonal, upper) = (band(0.1), band(4.0), band(-0.2));
        let [scalar, others @ ..] = [Scalar, Baseline, Avx2, Avx512].map(|path| {
            let (matrix, mut values) = ([lower.view(), diagonal.view(), upper.view()], band(1.0));
            assert!(super::solve_on(path, matrix, values.view_mut(), 1).unwrap().is_empty());
            values
        });
        assert!(others.iter().all(|values| *values == scalar));
    }
}

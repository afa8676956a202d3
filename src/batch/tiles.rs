//! Between up to eight rows of an array and vectors that hold one column each.

use fearless_simd::prelude::*;
use ndarray::{ArrayView2, ArrayViewMut2};

use crate::simd::{Block, LANES, Wide, wide};
use crate::system::prefetch;

/// Eight columns.
pub(super) type Tile<S> = [Wide<S>; LANES];

/// Reads the columns from `first` on. Missing rows repeat the last, and missing columns are unset.
#[inline(always)]
pub(super) fn read_tile<S: Simd>(
    simd: S,
    array: ArrayView2<f64>,
    first: usize,
    tile: &mut Tile<S>,
) {
    let (rows, count) = (array.nrows(), LANES.min(array.ncols() - first));
    prefetch_ahead(array, first);
    if rows == LANES && array.strides()[0] == 1 {
        for (i, column) in tile[..count].iter_mut().enumerate() {
            *column =
                Wide::from_slice(simd, array.column(first + i).to_slice().unwrap_or(&[0.0; LANES]));
        }
    } else if rows == LANES && count == LANES && array.strides()[1] == 1 {
        for (lane, row) in tile.iter_mut().enumerate() {
            *row = Wide::from_slice(
                simd,
                &array.row(lane).to_slice().unwrap_or_default()[first..first + LANES],
            );
        }
        transpose(tile);
    } else {
        for (i, column) in tile[..count].iter_mut().enumerate() {
            *column = Wide::from_fn(
                simd,
                #[inline(always)]
                |lane| array[[lane.min(rows - 1), first + i]],
            );
        }
    }
}

/// Asks for the tile after next, or near the end for one of the next eight rows. The hardware does
/// not foresee so many streams, unless they are long and contiguous.
#[inline(always)]
fn prefetch_ahead(array: ArrayView2<f64>, first: usize) {
    let [down, along] = [array.strides()[0], array.strides()[1]];
    if along == 1 && array.ncols() > 16 * LANES {
        return;
    }
    let ahead = first + 2 * LANES;
    let (row, column) = match ahead.checked_sub(array.ncols().next_multiple_of(LANES)) {
        Some(beyond) => (LANES, beyond),
        None => (0, ahead),
    };
    let corner =
        (row as isize).wrapping_mul(down).wrapping_add((column as isize).wrapping_mul(along));
    let step = if down == 1 { along } else { down };
    for line in 0..LANES as isize {
        prefetch(array.as_ptr().wrapping_offset(corner.wrapping_add(line.wrapping_mul(step))));
    }
}

/// Writes the columns from `first` on, in the rows that have a bit in `chosen`.
#[inline(always)]
pub(super) fn write_tile<S: Simd>(
    simd: S,
    array: &mut ArrayViewMut2<f64>,
    first: usize,
    columns: &[Block],
    chosen: u64,
) {
    let (rows, count) = (array.nrows(), LANES.min(array.ncols() - first));
    let is_whole = rows == LANES && chosen.count_ones() as usize == LANES;
    if is_whole && array.strides()[0] == 1 {
        for (i, column) in columns[..count].iter().enumerate() {
            array.column_mut(first + i).into_slice().unwrap_or_default().copy_from_slice(column);
        }
    } else if is_whole && count == LANES && array.strides()[1] == 1 {
        let mut tile = [wide(simd, &columns[0]); LANES];
        for i in 1..LANES {
            tile[i] = wide(simd, &columns[i]);
        }
        transpose(&mut tile);
        for (lane, row) in tile.iter().enumerate() {
            row.store_slice(
                &mut array.row_mut(lane).into_slice().unwrap_or_default()[first..first + LANES],
            );
        }
    } else {
        for lane in (0..rows).filter(|lane| chosen >> lane & 1 != 0) {
            (0..count).for_each(|i| array[[lane, first + i]] = columns[i][lane]);
        }
    }
}

/// Three perfect shuffles.
#[inline(always)]
fn transpose<S: Simd>(tile: &mut Tile<S>) {
    for _ in 0..LANES.ilog2() {
        let before = *tile;
        for i in 0..LANES / 2 {
            (tile[2 * i], tile[2 * i + 1]) = before[i].interleave(before[i + LANES / 2]);
        }
    }
}

//! Symmetric positive definite tridiagonal systems, by cyclic reduction across vector lanes.
//!
//! Elimination in order waits for one division after another. Eliminating every other unknown
//! takes as many divisions, but none depends on another, and leaves a system of half the size.

use bytemuck::{Pod, Zeroable};
use fearless_simd::prelude::*;

use crate::simd::{Block, LANES, Wide, following, previous, splat, wide};

/// Eight equations. An infinite diagonal entry holds its unknown at 0.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Rows {
    pub diagonal: Block,
    /// Joins each unknown to the next. The last of a system is 0.
    pub coupling: Block,
    /// The right-hand side, and then the solution.
    pub values: Block,
}

const NO_EQUATIONS: Rows =
    Rows { diagonal: [1.0; LANES], coupling: [0.0; LANES], values: [0.0; LANES] };

/// The scratch rows that a system of `length` rows needs.
pub(crate) const fn scratch_length(length: usize) -> usize {
    length.next_power_of_two() - 1
}

/// Overwrites the values with the solution, and the rest with rubbish.
#[inline(always)]
pub(crate) fn solve<S: Simd>(simd: S, system: &mut [Rows], scratch: &mut [Rows]) {
    let full_length = system.len();
    let length_at = |level: u32| ((full_length - 1) >> level) + 1;
    let (mut level, mut used) = (0, 0);
    while length_at(level) > 1 {
        let eliminated = &mut scratch[used..][..length_at(level + 1)];
        reduce(simd, &mut system[..length_at(level)], eliminated);
        (level, used) = (level + 1, used + eliminated.len());
    }
    system[0].values = *solve_eight(simd, &system[0]);
    for level in (0..level).rev() {
        used -= length_at(level + 1);
        expand(simd, &mut system[..length_at(level)], &scratch[used..][..length_at(level + 1)]);
    }
}

/// Leaves the system of the even unknowns in the first half. Each odd one equals the value in
/// `eliminated`, less the diagonal entry times its left neighbour and the coupling times its right.
#[inline(always)]
fn reduce<S: Simd>(simd: S, system: &mut [Rows], eliminated: &mut [Rows]) {
    let [mut diagonal_fill, mut value_fill] = [splat(simd, 0.0); 2];
    for (i, odd) in eliminated.iter_mut().enumerate() {
        let (a, b) = (&system[2 * i], system.get(2 * i + 1).unwrap_or(&NO_EQUATIONS));
        let (diagonal, pivot) = wide(simd, &a.diagonal).deinterleave(wide(simd, &b.diagonal));
        let (left, right) = wide(simd, &a.coupling).deinterleave(wide(simd, &b.coupling));
        let (value, odd_value) = wide(simd, &a.values).deinterleave(wide(simd, &b.values));
        let reciprocal = splat(simd, 1.0) / pivot;
        let (to_left, to_right) = (left * reciprocal, right * reciprocal);
        *odd = Rows { diagonal: *to_left, coupling: *to_right, values: *(odd_value * reciprocal) };
        let fill = [to_right * right, to_right * odd_value];
        system[i] = Rows {
            diagonal: *(diagonal - to_left * left - previous(diagonal_fill, fill[0])),
            coupling: *-(to_left * right),
            values: *(value - to_left * odd_value - previous(value_fill, fill[1])),
        };
        [diagonal_fill, value_fill] = fill;
    }
}

/// Undoes [`reduce`], once the even unknowns are known.
#[inline(always)]
fn expand<S: Simd>(simd: S, system: &mut [Rows], eliminated: &[Rows]) {
    let mut after = splat(simd, 0.0);
    for (i, odd) in eliminated.iter().enumerate().rev() {
        let even = wide(simd, &system[i].values);
        let odd = wide(simd, &odd.values)
            - wide(simd, &odd.diagonal) * even
            - wide(simd, &odd.coupling) * following(even, after);
        let (first, second) = even.interleave(odd);
        system[2 * i].values = *first;
        if let Some(rows) = system.get_mut(2 * i + 1) {
            rows.values = *second;
        }
        after = even;
    }
}

/// Within one vector every unknown is reduced at once, so nothing is left to expand.
#[inline(always)]
fn solve_eight<S: Simd>(simd: S, rows: &Rows) -> Wide<S> {
    let rows = [wide(simd, &rows.diagonal), wide(simd, &rows.coupling), wide(simd, &rows.values)];
    let [diagonal, _, values] = leap::<S, 4, 4>(leap::<S, 2, 6>(leap::<S, 1, 7>(rows)));
    values / diagonal
}

/// Eliminates from each equation the unknowns `STEP` lanes to either side. `BACK` is 8 - `STEP`.
#[inline(always)]
fn leap<S: Simd, const STEP: usize, const BACK: usize>(
    [diagonal, coupling, values]: [Wide<S>; 3],
) -> [Wide<S>; 3] {
    let zero = splat(diagonal.simd, 0.0);
    let reciprocal = splat(diagonal.simd, 1.0) / diagonal;
    let (up, down) = (coupling * reciprocal.slide::<STEP>(zero), coupling * reciprocal);
    [
        diagonal - up * coupling - zero.slide::<BACK>(down * coupling),
        -(up * coupling.slide::<STEP>(zero)),
        values - up * values.slide::<STEP>(zero) - zero.slide::<BACK>(down * values),
    ]
}

//! The quartic fits against the dense Kuhn-Tucker system in powers of x, which shares nothing
//! with them.

use minspline::fit::quartic::Objective;
use minspline::{Options, fit};

use crate::common::{Random, assert_near};
use crate::quartic::norm;

const CELLS: usize = 7;
const UNKNOWNS: usize = 5 * CELLS;

/// Derivative `k` of each power at `x`, in the columns of one cell.
fn powers(cell: usize, k: usize, x: f64) -> Vec<f64> {
    let mut row = vec![0.0; UNKNOWNS];
    for p in k..5 {
        row[5 * cell + p] = (p + 1 - k..=p).product::<usize>() as f64 * x.powi((p - k) as i32);
    }
    row
}

fn hessian(widths: &[f64], factors: &[f64], weights: &[f64]) -> Vec<Vec<f64>> {
    let mut matrix = vec![vec![0.0; UNKNOWNS]; UNKNOWNS];
    for (cell, &h) in widths.iter().enumerate() {
        for k in 0..4 {
            let [start, end] = [0.0, h].map(|x| powers(cell, k, x));
            let last = if cell + 1 == CELLS { weights[CELLS] } else { 0.0 };
            for (p, q) in (k..5).flat_map(|p| (k..5).map(move |q| (p, q))) {
                let [i, j] = [5 * cell + p, 5 * cell + q];
                matrix[i][j] += factors[k] * end[i] * end[j] * h / (p + q + 1 - 2 * k) as f64
                    + factors[4 + k]
                        * (weights[cell] * start[i] * start[j] + last * end[i] * end[j]);
            }
        }
    }
    matrix
}

/// The data and continuity conditions, each with its right-hand side.
fn constraints(widths: &[f64], offsets: Option<&[f64]>, data: &[f64]) -> Vec<(Vec<f64>, f64)> {
    let mut rows = Vec::new();
    for (cell, &h) in widths.iter().enumerate() {
        let mut row = powers(cell, 0, offsets.map_or(h, |offsets| offsets[cell]));
        if offsets.is_none() {
            (0..5).for_each(|p| row[5 * cell + p] /= (p + 1) as f64);
        }
        rows.push((row, data[cell]));
        for k in (0..4).filter(|_| cell + 1 < CELLS) {
            let sides = powers(cell, k, h).into_iter().zip(powers(cell + 1, k, 0.0));
            rows.push((sides.map(|(left, right)| left - right).collect(), 0.0));
        }
    }
    rows
}

/// Solves the bordered system, with one step of refinement.
fn minimise(mut matrix: Vec<Vec<f64>>, constraints: &[(Vec<f64>, f64)]) -> Vec<f64> {
    for (i, row) in matrix.iter_mut().enumerate() {
        row.extend(constraints.iter().map(|(constraint, _)| constraint[i]).chain([0.0]));
    }
    let zeros = vec![0.0; constraints.len()];
    matrix.extend(constraints.iter().map(|(row, target)| [&row[..], &zeros, &[*target]].concat()));
    let first = eliminate(matrix.clone());
    for row in &mut matrix {
        row[first.len()] -= row.iter().zip(&first).map(|(entry, x)| entry * x).sum::<f64>();
    }
    first.iter().zip(eliminate(matrix)).map(|(x, correction)| x + correction).collect()
}

/// Gauss-Jordan elimination. The last column is the right-hand side.
fn eliminate(mut matrix: Vec<Vec<f64>>) -> Vec<f64> {
    for i in 0..matrix.len() {
        matrix[i..].sort_by(|a, b| b[i].abs().total_cmp(&a[i].abs()));
        let pivot: Vec<f64> = matrix[i].iter().map(|entry| entry / matrix[i][i]).collect();
        for row in &mut matrix {
            let factor = row[i];
            row.iter_mut().zip(&pivot).for_each(|(entry, pivot)| *entry -= factor * pivot);
        }
        matrix[i] = pivot;
    }
    matrix.iter().map(|row| row[row.len() - 1]).collect()
}

#[test]
fn every_norm_and_weighted_sum_is_least() {
    let mut random = Random(2);
    for trial in 0..96 {
        let edges: Vec<f64> =
            random.mesh(CELLS + 1).iter().map(|x| x * [0.4, 1.0, 3.0][trial % 3]).collect();
        let widths: Vec<f64> = edges.array_windows().map(|[a, b]| b - a).collect();
        let offsets: Vec<f64> = widths.iter().map(|h| h * random.uniform(0.05, 0.95)).collect();
        let sites: Vec<f64> = edges.iter().zip(&offsets).map(|(a, offset)| a + offset).collect();
        let (data, weights) = (random.many(CELLS, -1.0, 1.0), random.many(CELLS + 1, 0.1, 10.0));
        let mut factors = if trial < 48 { vec![0.0; 8] } else { random.many(8, 0.0, 1.0) };
        factors[trial % 8] = 3.0;
        let mut objective = (0..8).fold(Objective::new(), |sum, k| sum.plus(factors[k], norm(k)));
        if factors[4..] != [0.0; 4] {
            objective = objective.knot_weights(&weights);
        }
        for (offsets, fit) in [
            (None, fit::quartic_means(&edges, &data, objective, &Options::new())),
            (
                Some(&offsets[..]),
                fit::quartic(&edges, Some(&sites), &data, objective, &Options::new()),
            ),
        ] {
            let best = minimise(
                hessian(&widths, &factors, &weights),
                &constraints(&widths, offsets, &data),
            );
            let spline = fit.unwrap().spline;
            let size = best[..UNKNOWNS].iter().fold(0.0, |size, c| c.abs().max(size));
            for (i, (got, want)) in spline.coefficients().unwrap().iter().zip(best).enumerate() {
                assert_near(got / [1.0, 1.0, 2.0, 6.0, 24.0][i % 5], want, 1e-9 * size);
            }
        }
    }
}

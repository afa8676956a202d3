//! The batched tridiagonal solve, on systems built from a known solution.

use minspline::Status;
use minspline::batch::solve_tridiagonal;
use minspline::ndarray::{Array2, ShapeBuilder};

use crate::support::{Random, assert_near};

/// Three bands and the values, and the solution. `diagonal` is added to the middle band.
fn systems(
    count: usize,
    n: usize,
    by_columns: bool,
    diagonal: f64,
) -> ([Array2<f64>; 4], Array2<f64>) {
    let mut random = Random((count * n) as u64);
    let shape = (count, n).set_f(by_columns);
    let [a, b, c, x] = [0.0, diagonal, 0.0, 0.0]
        .map(|shift| Array2::from_shape_simple_fn(shape, || shift + random.uniform(-1.0, 1.0)));
    let values = Array2::from_shape_fn(shape, |(i, k)| {
        let neighbour = |k: usize| x.get((i, k)).copied().unwrap_or(0.0);
        a[[i, k]] * neighbour(k.wrapping_sub(1))
            + b[[i, k]] * x[[i, k]]
            + c[[i, k]] * neighbour(k + 1)
    });
    ([a, b, c, values], x)
}

fn solve(
    [a, b, c, values]: &mut [Array2<f64>; 4],
    threads: usize,
) -> Vec<(usize, Status, Option<usize>)> {
    let failures =
        solve_tridiagonal([a.view(), b.view(), c.view()], values.view_mut(), threads).unwrap();
    failures.iter().map(|(row, error)| (*row, error.status(), error.index())).collect()
}

#[test]
fn recovers_the_solution_in_either_layout_and_ignores_the_corners() {
    for (count, n) in [(0, 4), (1, 1), (3, 2), (8, 8), (19, 50), (16, 203)] {
        for by_columns in [false, true] {
            let (mut arrays, solution) = systems(count, n, by_columns, 4.0);
            arrays[0].column_mut(0).fill(f64::NAN);
            arrays[2].column_mut(n - 1).fill(f64::NAN);
            assert_eq!(solve(&mut arrays, 1), []);
            arrays[3].iter().zip(&solution).for_each(|(&got, &want)| assert_near(got, want, 2e-15));
        }
    }
}

#[test]
fn exchanges_rows_where_the_diagonal_is_weak() {
    let ([a, mut b, c, given], _) = systems(200, 12, false, 0.0);
    b.column_mut(0).mapv_inplace(|pivot| pivot * 1e-14);
    let mut arrays = [a, b, c, given.clone()];
    assert_eq!(solve(&mut arrays, 1), []);
    let [a, b, c, x] = &arrays;
    for ((i, k), &value) in given.indexed_iter() {
        let at = |k: usize| x.get((i, k)).copied().unwrap_or(0.0);
        let left = a[[i, k]] * at(k.wrapping_sub(1)) + b[[i, k]] * at(k) + c[[i, k]] * at(k + 1);
        assert_near(left, value, 1e-14 * x.row(i).fold(0.0, |most: f64, x| most.max(x.abs())));
    }
}

#[test]
fn a_system_that_fails_keeps_its_values_and_spoils_no_other() {
    let (mut arrays, solution) = systems(16, 10, true, 4.0);
    arrays[..3].iter_mut().for_each(|band| band[[2, 9]] = 0.0);
    arrays[1][[11, 4]] = f64::INFINITY;
    let given = arrays[3].clone();
    assert_eq!(
        solve(&mut arrays, 1),
        [(2, Status::Singular, Some(9)), (11, Status::NotFinite, Some(4))]
    );
    for (place @ (row, _), &got) in arrays[3].indexed_iter() {
        let want = if row == 2 || row == 11 { given[place] } else { solution[place] };
        assert_near(got, want, 2e-15);
    }
}

#[test]
fn any_number_of_threads_gives_the_same_bits() {
    let [one, three] = [1, 3].map(|threads| {
        let (mut arrays, _) = systems(501, 64, false, 2.0);
        assert_eq!(solve(&mut arrays, threads), []);
        arrays
    });
    assert_eq!(one, three);
}

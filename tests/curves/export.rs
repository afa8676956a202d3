//! Splines as B-splines and Bézier pieces.

use minspline::{Options, Spline, Status, fit};

use crate::readers::{de_boor, de_casteljau, multiplicities};
use crate::support::{FAMILIES, Random, family};

/// A sum of truncated powers, whose knot at inner break `i` has multiplicity `repeats[i - 1]`.
fn truncated_powers(order: usize, breaks: &[f64], repeats: &[usize], unit: f64) -> Spline {
    let mut row: Vec<f64> = (0..order).map(|j| unit * (1.0 + j as f64).sin()).collect();
    let mut rows = row.clone();
    for (i, (pair, repeat)) in breaks.windows(2).zip(repeats).enumerate() {
        let width = pair[1] - pair[0];
        for j in 0..order {
            let horner = |sum, k: usize| row[k] + sum * width / (k - j + 1) as f64;
            row[j] = (j..order).rev().fold(0.0, horner);
        }
        row[order - repeat] += if i % 2 == 0 { unit } else { -unit };
        rows.extend(&row);
    }
    Spline::from_pp(order, breaks, &rows).unwrap()
}

fn assert_same_function(spline: &Spline) {
    let (bspline, bezier) = (spline.to_bspline().unwrap(), spline.to_bezier().unwrap());
    let inside = |pair: &[f64]| [0.0, 0.1, 0.5, 0.8].map(|f| pair[0] + f * (pair[1] - pair[0]));
    let sites: Vec<f64> = spline.breaks().windows(2).flat_map(inside).collect();
    let height = sites.iter().map(|&x| spline.value(x).unwrap().abs()).fold(0.0, f64::max);
    for x in sites {
        for read in [de_boor(&bspline, 0, x), de_casteljau(&bezier, 0, x)] {
            let error = (read - spline.value(x).unwrap()).abs() / height;
            assert!(error < 1e-11, "order {}: {error:e} at {x}", spline.order());
        }
    }
}

#[test]
fn knots_repeat_as_often_as_the_jumps_need_in_any_units() {
    let breaks = [-1.0, 0.0, 0.5, 2.0, 2.25, 3.0, 4.5, 5.0];
    for order in 1..=8 {
        let repeats: Vec<usize> = (0..6).map(|i| 1 + (i * 5) % order).collect();
        for unit in [1.0, 1e-300, 1e300] {
            let spline = truncated_powers(order, &breaks, &repeats, unit);
            let expected = [&[order], &repeats[..], &[order]].concat();
            assert_eq!(multiplicities(&spline.to_bspline().unwrap()), expected);
            assert_same_function(&spline);
        }
    }
}

#[test]
fn fitted_splines_are_exact_and_as_smooth_as_their_reports_say() {
    let (mut random, options) = (Random(6), Options::new());
    for name in FAMILIES {
        let (t, y) = family(name, 40, &mut random);
        let edges: Vec<f64> = (0..=y.len()).map(|i| i as f64).collect();
        let fits = [
            fit::natural(&t, &y, &options),
            fit::shape(&t, &y, &options),
            fit::monotone(&t, &y, &options),
            fit::lp(&t, &y, 3, 2.0, &options),
            fit::quartic_means(&edges, &y, fit::quartic::Norm::SecondIntegral, &options),
        ];
        for (method, fitted) in fits.into_iter().map(Result::unwrap).enumerate() {
            assert_same_function(&fitted.spline);
            let repeats = multiplicities(&fitted.spline.to_bspline().unwrap());
            let most = (fitted.spline.order() - 1 - fitted.report.smoothness).max(1);
            let inner = &repeats[1..repeats.len() - 1];
            assert!(inner.iter().all(|&repeat| repeat <= most), "{name}, fit {method}: {inner:?}");
        }
    }
}

#[test]
fn a_graded_mesh_keeps_simple_knots() {
    let breaks = [0.0, 1e-12, 1e-6, 1.0, 1.0 + 1e-15, 1.0 + 1e-9, 2.0, 1e3];
    let spline = truncated_powers(4, &breaks, &[1; 6], 1.0);
    assert_eq!(multiplicities(&spline.to_bspline().unwrap()), [4, 1, 1, 1, 1, 1, 1, 4]);
    assert_same_function(&spline);
}

#[test]
fn the_highest_orders_stay_exact() {
    let breaks: Vec<f64> = (0..40).map(|i| f64::from(i).powf(1.3)).collect();
    for order in [12, 20, 32] {
        assert_same_function(&truncated_powers(order, &breaks, &[1; 38], 1.0));
    }
}

#[test]
fn an_offset_does_not_hide_a_corner() {
    let roof = Spline::from_pp(3, &[0.0, 1.0, 2.0], &[1e12, 1.0, 0.0, 1e12 + 1.0, -1.0, 0.0]);
    assert_eq!(multiplicities(&roof.unwrap().to_bspline().unwrap()), [3, 2, 3]);
}

#[test]
fn a_control_point_that_overflows_is_refused() {
    let spline = Spline::from_pp(3, &[0.0, 4.0], &[0.0, 1e308, -5e307]).unwrap();
    assert_eq!(spline.to_bspline().unwrap_err().status(), Status::Unrepresentable);
    assert_eq!(spline.to_bezier().unwrap_err().status(), Status::Unrepresentable);
}

//! Batches against single fits.

use minspline::ndarray::{Array2, ArrayView2, s};
use minspline::{Ends, Fit, Options, Outside, Result, Status, batch, fit};

use crate::assert_same_curve;
use crate::support::{FAMILIES, Random, assert_near, family};

/// A row for each curve, of all the families in turn.
fn curves(count: usize, n: usize) -> [Array2<f64>; 2] {
    let mut random = Random(n as u64);
    let (t, y): (Vec<_>, Vec<_>) =
        FAMILIES.iter().cycle().take(count).map(|name| family(name, n, &mut random)).unzip();
    [t, y].map(|rows| Array2::from_shape_vec((count, n), rows.concat()).unwrap())
}

#[track_caller]
fn assert_single_fits(
    fits: &[Result<Fit>],
    method: fn(&[f64], &[f64], &Options) -> Result<Fit>,
    [t, y]: [ArrayView2<f64>; 2],
    options: &Options,
) {
    assert_eq!(fits.len(), y.nrows());
    for (row, got) in fits.iter().enumerate() {
        let t = t.row(row % t.nrows()).to_vec();
        match (got, method(&t, &y.row(row).to_vec(), options)) {
            (Ok(got), Ok(want)) => {
                assert_same_curve(&got.spline, &want.spline, &t);
                assert_eq!(got.report.corners, want.report.corners);
                assert_near(got.report.norm, want.report.norm, 1e-11 * want.report.norm);
            }
            (got, want) => assert_eq!(format!("{got:?}"), format!("{want:?}")),
        }
    }
}

#[test]
fn each_curve_is_its_single_fit() {
    for n in [2, 3, 7, 8, 9, 16, 50, 256, 257] {
        let [t, y] = curves(70, n);
        for ends in [Ends::Natural, Ends::Slopes(Some(0.5), Some(-2.0)), Ends::Periodic] {
            let (options, points) = (Options::new().ends(ends), [t.view(), y.view()]);
            assert_single_fits(
                &batch::natural(t.view(), y.view(), &options).unwrap(),
                fit::natural,
                points,
                &options,
            );
            assert_single_fits(
                &batch::shape(t.view(), y.view(), &options).unwrap(),
                fit::shape,
                points,
                &options,
            );
        }
    }
}

#[test]
fn columns_and_shared_abscissae_go_in_as_they_lie() {
    let ([t, y], options) = (curves(40, 30), Options::new());
    let (t, y) = (t.slice(s![..1, ..20]), y.t().slice_move(s![..;-1, ..;2]));
    assert_single_fits(&batch::shape(t, y, &options).unwrap(), fit::shape, [t, y], &options);
}

#[test]
fn a_bad_or_huge_curve_spoils_no_other() {
    let ([mut t, mut y], options) = (curves(30, 20), Options::new());
    (y[[3, 5]], t[[4, 9]], y[[29, 19]]) = (f64::NAN, -1.0, f64::INFINITY);
    y.row_mut(13).mapv_inplace(|y| y * 1e290);
    let fits = batch::shape(t.view(), y.view(), &options).unwrap();
    assert_eq!(fits.iter().filter(|fit| fit.is_err()).count(), 3);
    assert_single_fits(&fits, fit::shape, [t.view(), y.view()], &options);
}

#[test]
fn any_number_of_threads_gives_the_same_bits() {
    let [t, y] = curves(1000, 40);
    let [one, others @ ..] = [1, 2, 3, 64].map(|threads| {
        let fits = batch::shape(t.view(), y.view(), &Options::new().threads(threads)).unwrap();
        let mut slopes = Array2::zeros(t.dim());
        assert!(
            batch::evaluate(&fits, 1, Outside::Error, t.view(), slopes.view_mut(), threads)
                .unwrap()
                .is_empty()
        );
        (fits.into_iter().map(|fit| fit.unwrap().spline).collect::<Vec<_>>(), slopes)
    });
    assert!(others.iter().all(|other| *other == one));
}

#[test]
fn evaluation_into_columns_meets_the_data_and_lists_failures() {
    let [mut t, mut y] = curves(12, 100);
    y[[2, 0]] = f64::NAN;
    let fits = batch::natural(t.view(), y.view(), &Options::new()).unwrap();
    t[[7, 90]] = -5.0;
    let mut columns = Array2::zeros((100, 12));
    let values = columns.view_mut().reversed_axes();
    let failures = batch::evaluate(&fits, 0, Outside::Error, t.view(), values, 1).unwrap();
    let failures: Vec<_> =
        failures.iter().map(|(row, error)| (*row, error.status(), error.index())).collect();
    assert_eq!(failures, [(2, Status::NotFinite, Some(0)), (7, Status::OutsideDomain, Some(90))]);
    for ((row, k), &want) in y.indexed_iter() {
        let got = columns[[k, row]];
        assert!(if row == 2 || (row, k) == (7, 90) { got.is_nan() } else { got == want });
    }
}

#[test]
fn shapes_must_agree() {
    let [t, y] = curves(5, 6);
    for t in [t.slice(s![..2, ..]), t.slice(s![.., ..5])] {
        assert_eq!(
            batch::shape(t, y.view(), &Options::new()).unwrap_err().status(),
            Status::BadLength
        );
    }
    let none = s![.., ..0];
    let fits = batch::shape(t.slice(none), y.slice(none), &Options::new()).unwrap();
    assert_eq!(fits[4].as_ref().unwrap_err().status(), Status::TooFewPoints);
}

#[test]
fn a_failed_refit_leaves_the_old_curve() {
    let ((t, y), options) = (family("walk", 9, &mut Random(1)), Options::new());
    let mut fit = fit::shape(&t, &y, &options).unwrap();
    let before = fit.spline.clone();
    assert!(fit::Workspace::new().refit_shape(&mut fit, &y, &t, &options).is_err());
    assert_eq!(fit.spline, before);
}

#[test]
fn a_warm_start_saves_passes_and_ends_at_the_same_curve() {
    let ((t, mut y), warm) = (family("walk", 300, &mut Random(2)), Options::new().warm_start(true));
    let (mut workspace, mut fit) = (fit::Workspace::new(), fit::shape(&t, &y, &warm).unwrap());
    workspace.refit_shape(&mut fit, &t, &y, &warm).unwrap();
    y.iter_mut().zip(&t).for_each(|(y, t)| *y += 1e-5 * t.sin());
    workspace.refit_shape(&mut fit, &t, &y, &warm).unwrap();
    let cold = fit::shape(&t, &y, &Options::new()).unwrap();
    assert!(fit.report.iterations < cold.report.iterations);
    assert_same_curve(&fit.spline, &cold.spline, &t);
}

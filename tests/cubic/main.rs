//! The natural and the shape fit: published figures, closed forms, long curves and batches.

#[path = "../support/mod.rs"]
mod support;

mod batch;
mod closed_forms;
mod evaluation;
mod long_curves;
mod report_tables;
mod tridiagonal;

use minspline::SplineRef;

/// The two splines have the same slope in the middle of each interval, to rounding.
#[track_caller]
fn assert_same_curve(got: &SplineRef, want: &SplineRef, t: &[f64]) {
    for ends in t.windows(2) {
        let x = ends[0].midpoint(ends[1]);
        let slope = |spline: &SplineRef, x| spline.derivative(1, x).unwrap();
        let size = [ends[0], x, ends[1]].map(|x| slope(want, x).abs()).iter().sum::<f64>();
        support::assert_near(slope(got, x), slope(want, x), 1e-9 * size + 1e-200);
    }
}

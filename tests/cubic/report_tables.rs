//! The figures of L. D. Irvine, "Minimal Norm Constrained Interpolation", NASA CR-178001 (1985).

use minspline::{Fit, Iteration, Options, fit};

use crate::support::assert_near;

/// The data of Figure 3.1: 1 / ((0.05 + t)(1.05 - t)).
fn figure_3_1(iteration: Iteration) -> Fit {
    let t = [0.0, 0.1, 0.4, 0.7, 0.8, 1.0];
    let y = t.map(|t| 1.0 / ((0.05 + t) * (1.05 - t)));
    fit::shape(&t, &y, &Options::new().iteration(iteration)).unwrap()
}

/// Each residual rounds to the printed one.
#[track_caller]
fn assert_history(fit: &Fit, digits: usize, printed: &[f64]) {
    let rounded = |value: &f64| format!("{value:.*e}", digits - 1);
    let got: Vec<_> = fit.report.history[..printed.len()].iter().map(rounded).collect();
    assert_eq!(got, printed.iter().map(rounded).collect::<Vec<_>>());
}

#[test]
fn table_3_1_newton() {
    let fit = figure_3_1(Iteration::Newton);
    assert_history(&fit, 6, &[18.5805, 8.45373, 2.92670, 0.491404, 1.42848e-2, 1.10297e-5]);
    assert!(fit.report.history[6] < 1e-10);
    assert_eq!(fit.report.iterations, fit.report.history.len());
}

#[test]
fn table_3_1_jacobi() {
    let printed = [46.0, 28.0, 7.5, 12.0, 2.6, 4.9, 1.0, 2.1, 0.43, 0.86];
    assert_history(&figure_3_1(Iteration::Jacobi), 2, &printed);
}

#[test]
fn table_3_1_gauss_seidel() {
    let printed = [27.0, 11.0, 4.2, 1.8, 0.75, 0.31, 0.13, 0.055, 0.023, 0.0096];
    assert_history(&figure_3_1(Iteration::GaussSeidel), 2, &printed);
}

#[test]
fn every_iteration_reaches_the_coefficients_and_knots_of_figure_3_1() {
    use Iteration::{Automatic, GaussSeidel, Jacobi, Newton};
    for iteration in [Automatic, Newton, Jacobi, GaussSeidel] {
        let spline = figure_3_1(iteration).spline;
        assert_near(spline.derivative(2, 0.1).unwrap(), 1154.513505, 1e-6);
        assert_near(spline.derivative(2, 0.8).unwrap(), 647.061818, 1e-6);
        let breaks = [0.0, 0.1, 0.243990, 0.4, 0.7, 0.715715, 0.8, 1.0];
        assert_eq!(spline.breaks().len(), breaks.len());
        spline.breaks().iter().zip(breaks).for_each(|(&got, want)| assert_near(got, want, 1e-6));
    }
}

#[test]
fn table_4_1() {
    let t = [0.0, 0.05, 0.1, 0.2, 0.8, 0.85, 0.9, 1.0];
    let y = [0.0, 0.7, 1.0, 1.0, 0.3, 0.05, 0.1, 1.0];
    let fit = fit::shape(&t, &y, &Options::new().iteration(Iteration::Newton)).unwrap();
    assert_history(&fit, 2, &[1.3, 0.67, 0.25, 0.042, 1.2e-3, 8.8e-7]);
    assert!(fit.report.history[6] < 1e-10);
}

/// Pruess's data as Delbourgo and Gregory use them. Some points are collinear only up to rounding,
/// which makes the 1985 program give up.
#[test]
fn fits_the_data_that_the_1985_program_gives_up_on() {
    let t = [22.0, 22.5, 22.6, 22.7, 22.8, 22.9, 23.0, 23.1, 23.2, 23.3, 23.4, 23.5, 24.0];
    let y = [523., 543., 550., 557., 565., 575., 590., 620., 860., 915., 944., 958., 986.];
    let spline = fit::shape(&t, &y, &Options::new()).unwrap().spline;
    for step in 0..2000 {
        let x = 22.0005 + f64::from(step) / 1000.0;
        let bend = spline.derivative(2, x).unwrap();
        match x {
            22.5..22.7 => assert_eq!(bend, 0.0),
            ..23.1 => assert!(bend >= 0.0),
            23.2.. => assert!(bend <= 0.0),
            _ => {}
        }
    }
    for &knot in &spline.breaks()[1..] {
        let slopes = [knot.next_down(), knot].map(|x| spline.derivative(1, x).unwrap());
        assert_near(slopes[0], slopes[1], 1e-8);
    }
}

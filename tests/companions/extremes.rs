//! On data of any size, a fit passes through the data or says why not.

use minspline::fit::rational::{Curvature, Settings, Tension};
use minspline::fit::{self, free_knots};
use minspline::{Fit, Options, Result, Status};

use crate::common::{Random, assert_near};
use crate::quartic::norm;

/// Increasing abscissae and positive values, each from one of several kinds of extreme.
fn extreme(random: &mut Random, count: usize) -> (Vec<f64>, Vec<f64>) {
    let sizes = [5e-324, 1e-300, 1e-20, 1.0, 1.0, 1.0, 1e20, 1e300];
    let [across, up] = [(); 2].map(|()| random.pick(&sizes));
    let [t_decades, y_decades] = [(); 2].map(|()| random.pick(&[0.3, 0.3, 3.0, 12.0, 300.0]));
    let mut at: f64 = random.pick(&[0.0, 0.0, -1.0, 1.7e9, -1e308]);
    let t = random.vector(count, |random| {
        at = (at + across * random.spread(t_decades)).max(at.next_up());
        at
    });
    (t, random.vector(count, |random| up * random.spread(y_decades)))
}

/// The fit, if there is one, with its values and report checked for NaN.
fn sound(outcome: Result<Fit>, refusals: &[Status]) -> Option<Fit> {
    let refused = |error: &minspline::Error| {
        assert!(
            error.status() == Status::Unrepresentable || refusals.contains(&error.status()),
            "{error}"
        );
    };
    let fit = outcome.inspect_err(refused).ok()?;
    assert!(fit.report.norm >= 0.0 && fit.report.residual >= 0.0, "{:?}", fit.report);
    for [a, b] in fit.spline.breaks().array_windows() {
        assert!(fit.spline.value(a.midpoint(*b)).is_ok(), "{fit:?}");
    }
    Some(fit)
}

fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |largest, value| value.abs().max(largest))
}

#[test]
fn rational_fits_of_positive_data() {
    let (mut random, mut fitted) = (Random(40), 0);
    for trial in 0..3000 {
        let (t, y) = extreme(&mut random, 2 + trial % 7);
        let settings = Settings::new()
            .tension(random.pick(&[Tension::LeastCommon, Tension::WhereNeeded]))
            .curvature(random.pick(&[Curvature::Mean, Curvature::Largest]));
        let outcome = fit::rational::with_settings(&t, &y, &settings, &Options::new());
        let refusals: &[Status] = if y.contains(&0.0) { &[Status::NoSolution] } else { &[] };
        let Some(fit) = sound(outcome.map(|solution| solution.fit), refusals) else { continue };
        t.iter().zip(&y).for_each(|(&t, &y)| assert_eq!(fit.spline.value(t), Ok(y)));
        assert!(fit.report.residual < 1e-13, "{t:?} {y:?} {settings:?} {:?}", fit.report);
        fitted += 1;
    }
    assert!(fitted > 2000, "{fitted}");
}

#[test]
fn a_rational_norm_is_a_number_on_subnormal_intervals() {
    let narrow = ([-1.0, -5e-213, -5e-324, 5e-324, 6.5e-10], [2.3e-16, 1.0, 1.0, 1.0, 4.9e-215]);
    let huge = ([-1.0, 5e-324, 1.0, f64::MAX], [11.25, f64::MAX, 2.9e20, 1.0]);
    assert!(sound(fit::rational(&narrow.0, &narrow.1, &Options::new()), &[]).is_some());
    sound(fit::rational(&huge.0, &huge.1, &Options::new()), &[]);
}

#[test]
fn quartic_fits() {
    let (mut random, mut fitted) = (Random(41), 0);
    for trial in 0..3000 {
        let (edges, means) = extreme(&mut random, 4 + trial % 7);
        let outcome = fit::quartic_means(&edges, &means[1..], norm(trial % 9), &Options::new());
        let Some(fit) = sound(outcome, &[Status::Singular]) else { continue };
        let values: Vec<f64> = edges.iter().map(|&x| fit.spline.value(x).unwrap()).collect();
        assert!(fit.report.residual <= 1e-6);
        let tolerance = 16.0 * fit.report.residual * largest(&means) + 1e-320;
        let rows = fit.spline.coefficients().unwrap().chunks(5);
        for (i, row) in rows.enumerate() {
            let width = edges[i + 1] - edges[i];
            let series = |first: usize| {
                (0..5).rfold(0.0, |sum, k| row[k] + sum * (width / (k + first) as f64))
            };
            assert_near(series(2), means[i + 1], tolerance);
            assert_near(series(1), values[i + 1], tolerance);
        }
        fitted += 1;
    }
    assert!(fitted > 1000, "{fitted}");
}

#[test]
fn free_knot_fits() {
    let (mut random, mut fitted) = (Random(42), 0);
    for trial in 0..600 {
        let order = 2 + trial % 4;
        let (mut t, y) = extreme(&mut random, order + 2 + 2 * (trial % 3));
        if order > 2 && trial % 5 == 0 {
            t[2] = t[1];
        }
        let outcome = free_knots::with_settings(
            &t,
            &y,
            order,
            &free_knots::Settings::new().hermite(true),
            &Options::new(),
        );
        let Some(fit) = sound(outcome, &[Status::NoSolution, Status::NotFound]) else { continue };
        if t[2] > t[1] {
            t.iter().zip(&y).for_each(|(&t, &want)| {
                assert_near(fit.spline.value(t).unwrap(), want, 2e-12 * largest(&y) + 1e-320)
            });
        }
        fitted += 1;
    }
    assert!(fitted > 50, "{fitted}");
}

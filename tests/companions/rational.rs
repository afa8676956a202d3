//! Schmidt and Heß's table, the added conditions, and refusals.

use minspline::fit::rational::{Curvature, Settings, Solution, Tension, with_settings};
use minspline::{Ends, Options, Result, Spline, Status, fit};

use crate::common::{Random, assert_near, assert_refused, integers, largest_jump};

pub fn solve(t: &[f64], y: &[f64], tension: Tension) -> Result<Solution> {
    with_settings(t, y, &Settings::new().tension(tension), &Options::new())
}

fn peak(height: f64, tension: Tension) -> Result<Solution> {
    solve(&integers(5), &[0.0, 1.0, height, 1.0, 0.0], tension)
}

/// Checks the interpolation, C¹ and (3.3). Values cannot show the last, as they are limited to 0.
#[track_caller]
pub fn assert_admissible(t: &[f64], y: &[f64], solution: &Solution) {
    let spline = &solution.fit.spline;
    let mut arriving = solution.start_slope;
    let mut noise = 0.0;
    for (i, &r) in solution.r.iter().enumerate() {
        let (h, slope) = (t[i + 1] - t[i], spline.derivative(1, t[i]).unwrap());
        let chord = (y[i + 1] - y[i]) / h;
        let own_noise = 1e-14 * (slope.abs() + (y[i] + y[i + 1]) / h);
        assert_eq!(spline.value(t[i + 1]), Ok(y[i + 1]));
        assert_near(slope, arriving, noise + own_noise);
        let least = -((2.0 + r) * y[i] + 2.0 * ((1.0 + r) * y[i] * y[i + 1]).sqrt()) / h;
        assert!(slope >= least - own_noise, "interval {i} goes negative");
        (arriving, noise) = (chord + (chord - slope) / (1.0 + r), own_noise);
    }
}

fn derivatives(spline: &Spline, derivative: usize) -> impl Iterator<Item = f64> {
    let [a, b] = spline.domain();
    (0..=997)
        .map(move |i| spline.derivative(derivative, a + (b - a) * f64::from(i) / 997.0).unwrap())
}

/// The paper prints 32.7521 for M = 2.6, and misses that r = 1 just works for M = 2.5.
#[test]
fn reproduces_the_table_of_section_7() {
    for (height, r, low, high, best) in [
        (0.5, 0.0, 0.585786, 5.414214, 3.0),
        (1.0, 0.0, 0.0, 4.0, 2.0),
        (2.0, 0.0, 0.0, 0.0, 0.0),
        (2.1, 1.0, 0.0, 7.2, 0.513255),
        (2.3, 1.0, 0.0, 3.6, 0.516126),
        (2.5, 1.0, 0.0, 0.0, 0.0),
        (2.6, 2.0, 0.0, 32.757088, 0.837143),
        (3.0, 2.0, 0.0, 16.0, 0.858628),
        (4.0, 3.0, 0.0, 25.0, 0.936159),
        (10.0, 9.0, 0.0, 121.0, 0.990106),
    ] {
        let solution = peak(height, Tension::LeastCommon).unwrap();
        assert_eq!(solution.r, [r; 4]);
        assert_near(solution.start_slopes[0], low, 1e-6);
        assert_near(solution.start_slopes[1], high, 1e-6);
        assert_near(solution.start_slope, best, 1e-6);
        assert_eq!(solution.fit.spline.order(), if r == 0.0 { 3 } else { 0 });
        assert_admissible(&integers(5), &[0.0, 1.0, height, 1.0, 0.0], &solution);
    }
    let printed = peak(2.5, Tension::Common(2.0)).unwrap();
    assert_near(printed.start_slopes[1], 32.431677, 1e-6);
    assert_near(printed.start_slope, 0.826770, 1e-6);
    for height in [5.0, 77.0, 1e3, 1e6] {
        assert_eq!(peak(height, Tension::LeastCommon).unwrap().r[0], height - 1.0);
    }
}

/// (6.1) by the midpoint rule, or (6.4) at the start of each piece, where it is largest.
fn objective(spline: &Spline, y: &[f64], curvature: Curvature) -> f64 {
    let terms = spline.breaks().array_windows().zip(y.array_windows()).map(|(&[a, b], [p, q])| {
        let weight = (1.0 + ((q - p) / (b - a)).powi(2)).powi(-3);
        let square = |u: f64| weight * spline.derivative(2, a + u * (b - a)).unwrap().powi(2);
        match curvature {
            Curvature::Mean => {
                (0..2000).map(|k| square((f64::from(k) + 0.5) / 2e3) * (b - a) / 2e3).sum()
            }
            _ => square(0.0),
        }
    });
    if curvature == Curvature::Mean { terms.sum() } else { terms.fold(0.0, f64::max) }.sqrt()
}

#[test]
fn no_other_first_slope_has_less_curvature() {
    let mut random = Random(3);
    for trial in 0..40 {
        let (t, y, r) = (random.mesh(5), random.many(5, 2.0, 4.0), random.many(4, 0.0, 1.0));
        let curvature = [Curvature::Mean, Curvature::Largest][trial % 2];
        let settings = Settings::new().tension(Tension::PerInterval(&r)).curvature(curvature);
        let best = with_settings(&t, &y, &settings, &Options::new()).unwrap();
        let least = objective(&best.fit.spline, &y, curvature);
        assert_near(best.fit.report.norm, least, 1e-6 * least);
        for change in [-1e-3, 1e-3] {
            let slope =
                (best.start_slope + change).clamp(best.start_slopes[0], best.start_slopes[1]);
            let options = Options::new().ends(Ends::Slopes(Some(slope), None));
            let other = with_settings(&t, &y, &settings, &options).unwrap().fit.spline;
            assert!(objective(&other, &y, curvature) >= least * (1.0 - 1e-14));
        }
    }
}

#[test]
fn a_symmetric_fit_is_even_and_smooth() {
    for y in [[4.0, 1.0, 0.01, 0.02], [4.0, 3.0, 2.0, 2.0]] {
        let settings = Settings::new().symmetric(true);
        let spline =
            with_settings(&integers(4), &y, &settings, &Options::new()).unwrap().fit.spline;
        assert_eq!(spline.domain(), [-3.0, 3.0]);
        assert_near(largest_jump(&spline, 1), 0.0, 1e-12);
        for (x, k) in [0.3, 1.2, 2.9].into_iter().flat_map(|x| (0..5).map(move |k| (x, k))) {
            let [left, right] = [-x, x].map(|x| spline.derivative(k, x).unwrap());
            assert_near(left, right * (-1.0_f64).powi(k as i32), 1e-12 * (1.0 + right.abs()));
        }
    }
}

#[test]
fn convex_and_monotone_data_keep_their_shape() {
    let t = integers(7);
    let (convex, steps) =
        ([20.0, 14.0, 9.0, 14.0, 20.0, 27.0, 35.0], [0.0, 0.1, 5.0, 5.1, 5.2, 1.0, 0.9]);
    for tension in [Tension::LeastCommon, Tension::WhereNeeded] {
        let settings = Settings::new().tension(tension);
        let plain = with_settings(&t, &convex, &settings, &Options::new()).unwrap();
        assert!(derivatives(&plain.fit.spline, 2).any(|second| second < 0.0));
        let bent = with_settings(&t, &convex, &settings.convex(true), &Options::new()).unwrap();
        assert!(derivatives(&bent.fit.spline, 2).all(|second| second >= 0.0));
        assert_admissible(&t, &convex, &bent);
        let rising =
            with_settings(&t[..5], &steps[..5], &settings, &Options::new().monotone(true)).unwrap();
        assert!(derivatives(&rising.fit.spline, 1).all(|slope| slope >= -1e-14));
        assert_admissible(&t, &steps, &rising);
    }
}

#[test]
fn a_rounded_line_counts_as_convex_and_a_corner_does_not() {
    let (t, settings) = (integers(40), Settings::new().convex(true));
    let line: Vec<f64> = t.iter().map(|t| 100.0 + 0.1 * t).collect();
    assert_eq!(with_settings(&t, &line, &settings, &Options::new()).unwrap().r[0], 0.0);
    let corner: Vec<f64> = t.iter().map(|t| 1.0 + 0.1 * (t - 20.0).abs()).collect();
    assert_refused(
        with_settings(&t, &corner, &settings, &Options::new()),
        Status::NoSolution,
        "for no r",
    );
}

#[test]
fn meets_both_end_slopes() {
    let (t, y) = (integers(5), [1.0, 2.0, 4.0, 3.0, 1.0]);
    let options = Options::new().ends(Ends::Slopes(Some(0.5), Some(-2.1)));
    let solution =
        with_settings(&t, &y, &Settings::new().tension(Tension::WhereNeeded), &options).unwrap();
    assert_admissible(&t, &y, &solution);
    assert_near(solution.fit.spline.derivative(1, 0.0).unwrap(), 0.5, 1e-14);
    assert_near(solution.fit.spline.derivative(1, 4.0).unwrap(), -2.1, 1e-13);
}

#[test]
fn names_the_zero_that_no_r_can_pass() {
    let y = [2.0, 1.0, 0.0, 1.0, 0.0, 3.0];
    for tension in [Tension::LeastCommon, Tension::WhereNeeded, Tension::Common(3.0)] {
        assert_refused(solve(&integers(6), &y, tension), Status::NoSolution, "y[2]");
        assert_refused(solve(&integers(6), &y, tension), Status::NoSolution, "positive cubic");
    }
}

#[test]
fn equal_weights_make_the_curve_independent_of_units() {
    let (t, y) = ([0.0, 1.0, 1.5, 3.0, 3.25], [1.0, 3.0, 0.01, 0.5, 2.0]);
    let settings = Settings::new().slope_scale(f64::INFINITY);
    let plain = with_settings(&t, &y, &settings, &Options::new()).unwrap().fit.spline;
    for (origin, across, up) in [(1.7e9, 1.0, 1.0), (0.0, 1e200, 1e-300), (0.0, 1e-200, 1e300)] {
        let (t, y) = (t.map(|t| origin + across * t), y.map(|y| y * up));
        let spline = with_settings(&t, &y, &settings, &Options::new()).unwrap().fit.spline;
        assert_near(
            spline.value(origin + across * 0.5).unwrap() / up,
            plain.value(0.5).unwrap(),
            1e-12,
        );
        let weighted = fit::rational(&t, &y, &Options::new()).unwrap();
        assert!(
            weighted.spline.value(origin + across * 0.5).unwrap() > 0.0
                && !weighted.report.norm.is_nan()
        );
    }
}

#[test]
fn refuses_bad_input_by_name() {
    assert_refused(peak(-1.0, Tension::LeastCommon), Status::OutsideBounds, "y[2]");
    assert_refused(peak(3.0, Tension::Common(1.0)), Status::NoSolution, "given r");
    assert_refused(peak(3.0, Tension::Common(f64::NAN)), Status::BadArgument, "r = NaN");
    assert_refused(peak(3.0, Tension::PerInterval(&[1.0; 5])), Status::BadLength, "not 4");
    assert_refused(
        peak(3.0, Tension::PerInterval(&[1.0, -1.0, 1.0, 1.0])),
        Status::BadArgument,
        "r[1]",
    );
    let with = |settings, ends| {
        with_settings(&[0.0, 1.0], &[1.0, 1.0], &settings, &Options::new().ends(ends))
    };
    assert_refused(
        with(Settings::new().slope_scale(0.0), Ends::Natural),
        Status::BadOption,
        "slope_scale",
    );
    assert_refused(with(Settings::new(), Ends::Periodic), Status::BadOption, "periodic");
    assert_refused(
        with(Settings::new().symmetric(true), Ends::Slopes(Some(1.0), None)),
        Status::BadOption,
        "left",
    );
}

//! Other units, long curves and the edges of double precision.

use minspline::fit::{self, Bound};
use minspline::{Bend, Ends, Fit, Options, Result, Status};

use crate::certificates::Curve;
use crate::data::{amounts, bound, level, mesh, polygon};
use crate::support::{Random, assert_near, running_sum};

type Method = fn(&[f64], &[f64]) -> Result<Fit>;

/// Each keeps data that are not negative from going below zero.
const METHODS: [Method; 4] = [
    |t, y| fit::monotone(t, y, &Options::new()),
    |t, y| fit::shape(t, y, &Options::new().monotone(true)),
    |t, y| fit::positive(t, y, &Options::new()),
    |t, y| {
        let roof: Vec<_> =
            y.iter().map(|value| (1.01 * value + 0.01 * y[0]).min(f64::MAX)).collect();
        fit::strip(t, y, 0.0, Bound::Polygon { t, y: &roof }, &Options::new())
    },
];

fn scaled(values: &[f64], factor: f64) -> Vec<f64> {
    values.iter().map(|value| value * factor).collect()
}

#[test]
fn units_and_direction_do_not_matter() {
    let mut random = Random(1);
    let (t, y) = (
        running_sum(&random.vector(30, |r| r.uniform(0.2, 1.0))),
        random.vector(30, |r| r.spread(3.0)),
    );
    for method in METHODS {
        let plain = method(&t, &y).unwrap();
        for (a, b) in [(1.0, 1e290), (1.0, 1e-300), (1e-80, 1.0), (1e120, 1e200), (3.7, 0.01)] {
            let fit = method(&scaled(&t, a), &scaled(&y, b)).unwrap();
            assert_near(fit.report.norm / b * a.powf(1.5) / plain.report.norm, 1.0, 1e-11);
            for x in t[1..].iter().map(|t| t - 0.1) {
                assert_near(
                    fit.spline.value(a * x).unwrap() / b,
                    plain.spline.value(x).unwrap(),
                    1e-12,
                );
            }
        }
    }
    let reversed = |values: &[f64]| values.iter().rev().copied().collect::<Vec<_>>();
    for method in &METHODS[..3] {
        let mirrored = method(&reversed(&scaled(&t, -1.0)), &reversed(&y)).unwrap();
        assert_near(mirrored.report.norm / method(&t, &y).unwrap().report.norm, 1.0, 1e-12);
    }
}

#[test]
fn contacts_come_in_the_units_of_the_caller() {
    let (_, contacts) = fit::strip_with_contacts(
        &[0.0, 2e-50],
        &[1e50; 2],
        0.0,
        None,
        &Options::new().ends(Ends::Slopes(Some(-6e100), Some(6e100))),
    )
    .unwrap();
    assert_near(contacts[0].from, 0.5e-50, 1e-64);
}

#[test]
fn any_doubles_give_a_sound_curve_or_are_unrepresentable() {
    for seed in 0..crate::random::trials() {
        let mut random = Random(seed);
        let (n, origin, decades) = (
            2 + random.below(8),
            random.pick(&[0.0, 1.0, 1.7e9]),
            random.pick(&[0.0, 10.0, 30.0, 300.0]),
        );
        let mut t = vec![origin];
        (1..n).for_each(|i| t.push((t[i - 1] + random.spread(decades)).max(t[i - 1].next_up())));
        let (top, decades) =
            (random.pick(&[1e-310, 1e-150, 1.0, 1e300]), random.pick(&[1.0, 30.0, 320.0]));
        let y = random.vector(n, |r| top * r.spread(decades) * r.pick(&[0.0, 1.0, 1.0, 1.0]));
        for (index, method) in METHODS.iter().enumerate() {
            let fit = match method(&t, &y) {
                Ok(fit) => fit,
                Err(error) if error.status() == Status::Unrepresentable => continue,
                Err(error)
                    if index == 3 && y[0] * 0.01 == 0.0 && error.status() == Status::NoSolution =>
                {
                    continue;
                }
                Err(error) => panic!("seed {seed}, method {index}: {error}"),
            };
            assert!(!fit.report.norm.is_nan(), "seed {seed}, method {index}");
            for i in 0..n - 1 {
                let middle = fit.spline.value(t[i].midpoint(t[i + 1])).unwrap();
                let (low, high) = (y[i].min(y[i + 1]), y[i].max(y[i + 1]));
                let slack = 1e-12 * high + 1e-270 * top + 1e-320;
                assert!(fit.spline.value(t[i]) == Ok(y[i]) && middle >= 0.0);
                assert!(
                    index > 1 || low - slack <= middle && middle <= high + slack,
                    "seed {seed}, method {index}"
                );
            }
        }
    }
}

#[test]
fn long_curves_are_optimal() {
    const N: usize = 20_000;
    for seed in 0..crate::random::trials().div_ceil(300) {
        let mut random = Random(seed);
        let (t, y) = (mesh(N, &mut random), amounts(N, &mut random));
        let (rising, options) = (running_sum(&y), Options::new());
        let fit = fit::monotone(&t, &rising, &options).unwrap();
        Curve::new(&t, &rising, &fit, Ends::Natural)
            .is_best_monotone(&vec![Bend::Free; N - 1])
            .unwrap();
        assert!(
            fit::shape(&t, &rising, &options.monotone(true)).unwrap().report.norm
                >= 0.999 * fit.report.norm
        );
        let fit = fit::positive(&t, &y, &options).unwrap();
        Curve::new(&t, &y, &fit, Ends::Natural)
            .is_best_between([Some(&level(&t, 0.0)), None])
            .unwrap();
        let [lower, upper] =
            [-1.0, 1.0].map(|outward| bound("own breaks", &t, &y, outward, &mut random));
        let fit = fit::strip(&t, &y, &lower, &upper, &options).unwrap();
        Curve::new(&t, &y, &fit, Ends::Natural)
            .is_best_between([Some(&lower), Some(&upper)])
            .unwrap();
    }
}

#[test]
fn bounds_with_thousands_of_breaks_in_an_interval() {
    let mut random = Random(2);
    let x: Vec<_> = (0..=5000).map(f64::from).collect();
    let waves: Vec<_> = x.iter().map(|x| (x / 175.0).sin()).collect();
    for floor in [waves, running_sum(&random.vector(x.len(), |r| r.uniform(-0.1, 0.1)))] {
        let roof: Vec<_> = floor.iter().map(|y| y + 0.05).collect();
        let (t, y) = ([0.0, 2250.0, 5000.0], [0, 2250, 5000].map(|k| floor[k] + 0.02));
        let [lower, upper] = [polygon(&x, &floor), polygon(&x, &roof)];
        let fit = fit::strip(&t, &y, &lower, &upper, &Options::new()).unwrap();
        Curve::new(&t, &y, &fit, Ends::Natural)
            .is_best_between([Some(&lower), Some(&upper)])
            .unwrap();
    }
}

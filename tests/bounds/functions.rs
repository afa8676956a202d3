//! Bounds that are known only by their values.

use minspline::fit::{self, Bound};
use minspline::{Ends, Options, Spline};

use crate::data::mesh;
use crate::support::{Random, assert_near};

fn grid(spline: &Spline) -> impl Iterator<Item = (f64, f64)> {
    let [first, last] = spline.domain();
    let places =
        (0..=5000).map(move |k| (first + (last - first) * f64::from(k) / 5000.0).min(last));
    places.map(|x| (x, spline.value(x).unwrap()))
}

/// The fourth derivative of this bound is positive, so it can carry an arc.
#[test]
fn the_curve_converges_to_the_exact_one() {
    let floor = |x: f64| x.powi(4) - 2.0 * x * x;
    // Beyond ±1 it leaves the bound along a cubic that is C² with it and has a greater f‴.
    let exact = |x: f64| match x.abs() - 1.0 {
        u if u > 0.0 => -1.0 + 4.0 * u * u + 10.0 * u.powi(3),
        _ => floor(x),
    };
    let options = Options::new().ends(Ends::Slopes(Some(-38.0), Some(38.0)));
    for tolerance in [1e-3, 1e-6, 1e-9, 1e-12] {
        let bound = Bound::Function { function: &floor, tolerance };
        let (fit, contacts) =
            fit::strip_with_contacts(&[-2.0, 2.0], &[13.0; 2], bound, None, &options).unwrap();
        for (x, value) in grid(&fit.spline) {
            assert!(value >= floor(x) - tolerance);
            assert_near(value, exact(x), 3.0 * tolerance.powf(0.6));
        }
        assert_near(contacts[0].from, -1.0, tolerance.powf(0.2));
        assert_near(contacts[contacts.len() - 1].to, 1.0, tolerance.powf(0.2));
    }
}

#[test]
fn a_function_gives_the_curve_of_the_spline_that_it_evaluates() {
    let (t, y) = ([0.0, 1.0, 2.5, 3.0], [1.0, 0.2, 0.0, 3.0]);
    let kinked = Spline::from_pp(2, &[0.0, 1.7, 3.0], &[-0.9, 0.7, 0.29, -0.6]).unwrap();
    let stepped = Spline::from_pp(1, &[0.0, 1.0, 2.0, 3.0], &[0.1, -0.1, -0.3]).unwrap();
    for floor in [kinked, stepped] {
        let exact = fit::strip(&t, &y, &floor, None, &Options::new()).unwrap();
        let bound = Bound::Function { function: &|x| floor.value(x).unwrap(), tolerance: 1e-10 };
        let fit = fit::strip(&t, &y, bound, None, &Options::new()).unwrap();
        assert!(exact.report.iterations > 0);
        grid(&fit.spline)
            .for_each(|(x, value)| assert_near(value, exact.spline.value(x).unwrap(), 1e-7));
    }
}

#[test]
fn random_waves_are_kept_to_the_tolerance() {
    for seed in 0..crate::random::trials() / 10 {
        let mut random = Random(seed);
        let t = mesh(random.pick(&[2, 3, 8]), &mut random);
        let [pace, phase] = [9.0, 6.0].map(|most| random.uniform(0.0, most));
        let (width, tolerance, cusps) =
            (random.spread(3.0), 1e-4 * random.spread(6.0), random.pick(&[0.0, 0.0, 0.5]));
        let wave = |x: f64| (pace * (x - t[0]) + phase).sin();
        let floor = |x: f64| wave(x) - cusps * (3.0 * (x - t[0]) + 1.0).cos().abs().sqrt();
        let roof = |x: f64| wave(x) + width;
        let y: Vec<_> =
            t.iter().map(|&t| wave(t) + width * random.pick(&[0.0, 0.3, 1.0])).collect();
        let [lower, upper] = [&floor as &dyn Fn(f64) -> f64, &roof]
            .map(|function| Bound::Function { function, tolerance });
        let fit = fit::strip(&t, &y, lower, upper, &Options::new())
            .unwrap_or_else(|e| panic!("seed {seed}: {e}"));
        for (x, value) in grid(&fit.spline) {
            assert!(
                floor(x) - tolerance <= value && value <= roof(x) + tolerance,
                "seed {seed} at {x}"
            );
        }
    }
}

//! On hard data, every method passes through the points in one piece, or refuses. None panics.

use std::panic;

use minspline::{Fit, Options, Result, Status, fit};

use crate::case::Case;
use crate::certificate::{Verdict, require};
use crate::families::of_every_size;
use crate::support::Random;

type Method = fn(&[f64], &[f64], &Options) -> Result<Fit>;

const METHODS: [(&str, Method); 9] = [
    ("monotone", fit::monotone),
    ("monotone shape", |t, y, options| fit::shape(t, y, &options.monotone(true))),
    ("positive", fit::positive),
    ("strip", |t, y, options| {
        fit::strip(t, y, 0.0, y.iter().copied().fold(0.0, f64::max), options)
    }),
    ("L3", |t, y, options| fit::lp(t, y, 2, 3.0, options)),
    ("L-infinity", |t, y, options| fit::lp(t, y, 2, f64::INFINITY, options)),
    ("quintic", |t, y, options| fit::lp(t, y, 3, 2.0, options)),
    ("rational", fit::rational),
    ("free knots", |t, y, options| fit::free_knots(t, y, 2, options)),
];

/// Returns whether there was a curve.
fn joins_the_points(method: Method, t: &[f64], y: &[f64]) -> Result<bool, String> {
    let Fit { spline, report, .. } = match panic::catch_unwind(|| method(t, y, &Options::new())) {
        Ok(Ok(fit)) => fit,
        Ok(Err(error)) if error.status() != Status::Internal => return Ok(false),
        _ => return Err("a panic".into()),
    };
    require!(!report.norm.is_nan() && !report.residual.is_nan(), "NaN in the report");
    let at = |derivative, x| spline.derivative(derivative, x).map_or(f64::INFINITY, f64::abs);
    let middles = spline.breaks().windows(2).map(|ends| at(0, ends[0].midpoint(ends[1])));
    let height = middles.chain(y.iter().copied()).fold(0.0, f64::max);
    let arrives = |(&t, &y): (&f64, &f64)| -> Verdict {
        let is_inside_piece = t > spline.domain()[0] && !spline.breaks().contains(&t.next_down());
        let before = if is_inside_piece { t.next_down() } else { t };
        let tolerance = 1e-9 * height + 1e-321 + 4.0 * (t - before) * at(1, before).max(at(1, t));
        for x in [before, t].into_iter().filter(|_| tolerance.is_finite()) {
            let value = spline.value(x).map_err(|error| error.to_string())?;
            require!((value - y).abs() <= tolerance, "{value:e} for {y:e} at {x:e}");
        }
        Ok(())
    };
    t.iter().zip(y).try_for_each(arrives).map(|()| true)
}

#[test]
fn hard_data_give_a_curve_through_the_points_or_a_refusal() {
    let mut faults = Vec::new();
    for (name, method) in METHODS {
        let mut fitted = 0;
        for seed in 0..600 {
            let (n, random) = (2 + seed as usize / 2 % 7, &mut Random(seed));
            let Case { t, y, .. } = Case::of_length(n, random);
            let (t, y) = if seed % 2 == 0 { (t, y) } else { of_every_size(n, random) };
            let y: Vec<f64> = y.iter().map(|y| y.abs()).collect();
            match joins_the_points(method, &t, &y) {
                Ok(is_fitted) => fitted += usize::from(is_fitted),
                Err(fault) => faults.push(format!("{name}: {fault} on {t:?}, {y:?}")),
            }
        }
        assert!(fitted > 100, "{name} fitted only {fitted}");
    }
    faults.sort_by_key(String::len);
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

//! The fits of least Lp norm.

#[path = "../support/mod.rs"]
mod support;

mod closed_forms;
mod cones;
mod limits;
mod moments;
mod optimality;
mod pieces;

use minspline::fit::lp::Cone;
use minspline::{Fit, Options, SplineRef, fit};

#[track_caller]
fn fitted(t: &[f64], y: &[f64], k: usize, p: f64, cone: Cone) -> Fit {
    fit::lp_cone(t, y, k, p, cone, &Options::new())
        .unwrap_or_else(|error| panic!("k = {k}, p = {p}, {cone:?}: {error}\n{t:?}\n{y:?}"))
}

fn at(spline: &SplineRef, derivative: usize, x: f64) -> f64 {
    spline.derivative(derivative, x).unwrap()
}

/// `count` points inside each piece.
fn probes(spline: &SplineRef, count: usize) -> impl Iterator<Item = f64> {
    spline.breaks().windows(2).flat_map(move |ends| {
        let inside = move |i| ends[0] + (ends[1] - ends[0]) * (i as f64 + 0.5) / count as f64;
        (0..count).map(inside).filter(|&x| x < ends[1])
    })
}

/// The largest magnitude of a derivative, roughly.
fn size_of(spline: &SplineRef, derivative: usize) -> f64 {
    let points = probes(spline, 3).chain(spline.breaks().iter().copied());
    points.map(|x| at(spline, derivative, x).abs()).fold(0.0, f64::max)
}

/// The tanh-sinh rule on each piece, which singular ends do not trouble.
fn integrate(breaks: &[f64], function: impl Fn(f64) -> f64) -> f64 {
    const STEP: f64 = 0.125;
    let on_piece = |ends: &[f64]| {
        let width = ends[1] - ends[0];
        let term = |i: i32| {
            let u = f64::from(i) * STEP;
            let angle = std::f64::consts::FRAC_PI_2 * u.sinh();
            let x = ends[0] + width / (1.0 + (-2.0 * angle).exp());
            function(x.min(ends[1].next_down())) * u.cosh() / angle.cosh().powi(2)
        };
        (-26..=26).map(term).sum::<f64>() * STEP * std::f64::consts::FRAC_PI_4 * width
    };
    breaks.windows(2).map(on_piece).sum()
}

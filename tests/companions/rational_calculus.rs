//! Derivatives, integrals, extrema and the export of rational pieces.

use minspline::fit::rational::{Settings, Tension, with_settings};
use minspline::{Ends, Options, Spline};

use crate::common::{assert_near, basis, integers};

/// 1/(1 + r x) on 0..1, which is a single piece.
fn hyperbola(r: f64) -> Spline {
    let options = Options::new().ends(Ends::Slopes(Some(-r), None));
    let settings = Settings::new().tension(Tension::Common(r));
    with_settings(&[0.0, 1.0], &[1.0, 1.0 / (1.0 + r)], &settings, &options).unwrap().fit.spline
}

fn symmetric_bumps() -> Spline {
    let settings =
        Settings::new().symmetric(true).tension(Tension::PerInterval(&[0.0, 0.2, 30.0, 7.0]));
    with_settings(&integers(5), &[4.0, 3.0, 0.3, 2.0, 1.0], &settings, &Options::new())
        .unwrap()
        .fit
        .spline
}

#[test]
fn a_hyperbola_has_its_known_derivatives_and_integrals() {
    for r in [1e-9, 1e-3, 0.49, 0.51, 3.0, 1e4, 1e12] {
        let spline = hyperbola(r);
        for x in [0.0, 0.3, 0.8] {
            let mut want = 1.0 / (1.0 + r * x);
            for k in 0..6 {
                // Rounding the data moves the derivatives of a nearly flat piece by this much.
                assert_near(spline.derivative(k, x).unwrap(), want, 1e-14 * (want.abs() + 100.0));
                want *= -((k + 1) as f64) * r / (1.0 + r * x);
            }
            for end in [x + 1e-9, 1.0] {
                let want = (r * (end - x) / (1.0 + r * x)).ln_1p() / r;
                assert_near(spline.integral(x, end).unwrap(), want, 1e-15 * (end - x));
            }
        }
    }
}

#[test]
fn mirrored_pieces_have_the_same_integrals_and_extrema() {
    let spline = symmetric_bumps();
    for [a, b] in [[0.0, 4.0], [1.3, 1.7], [2.01, 3.5]] {
        assert_near(spline.integral(-b, -a).unwrap(), spline.integral(a, b).unwrap(), 1e-14);
    }
    let extrema = spline.extrema().unwrap();
    assert_eq!(extrema.len(), 7);
    for (left, right) in extrema.iter().zip(extrema.iter().rev()).skip(1).take(3) {
        assert_near(left.x, -right.x, 1e-14);
        assert_near(spline.derivative(1, right.x).unwrap(), 0.0, 1e-12);
    }
    assert_near(hyperbola(3.0).solve(0.5).unwrap()[0].from, 1.0 / 3.0, 1e-15);
}

#[test]
fn the_rational_b_spline_is_the_same_function() {
    for spline in [symmetric_bumps(), hyperbola(1e8)] {
        let nurbs = spline.to_bspline().unwrap();
        let [a, b] = spline.domain();
        for x in (0..200).map(|i| a + (b - a) * f64::from(i) / 200.0) {
            let supports = nurbs.knots().windows(nurbs.degree() + 2);
            let shares: Vec<f64> = supports
                .zip(nurbs.weights().unwrap())
                .map(|(knots, w)| w * basis(knots, x))
                .collect();
            let sum: f64 =
                shares.iter().zip(nurbs.control_points()).map(|(share, point)| share * point).sum();
            assert_near(sum / shares.iter().sum::<f64>(), spline.value(x).unwrap(), 1e-14);
        }
    }
}

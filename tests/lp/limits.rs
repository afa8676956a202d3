//! Arguments out of range, and data in extreme units.

use minspline::fit::lp::Cone;
use minspline::{Ends, Options, Status, fit};

use crate::optimality::assert_admissible;
use crate::support::{Random, assert_near, family};
use crate::{at, fitted};

const CASES: [(usize, f64, Cone); 7] = [
    (2, 1.3, Cone::Free),
    (2, 2.0, Cone::Shape),
    (2, 50.0, Cone::Shape),
    (2, f64::INFINITY, Cone::Shape),
    (2, f64::INFINITY, Cone::Free),
    (3, 2.0, Cone::Free),
    (4, 5.0, Cone::Free),
];

#[test]
fn a_refusal_gives_the_allowed_range() {
    let (t, y) = ([0.0, 1.0, 2.0, 3.0], [0.0, 1.0, 0.0, 2.0]);
    for (k, p, cone, status, words) in [
        (0, 2.0, Cone::Free, Status::BadArgument, "from 1 to 8"),
        (9, 2.0, Cone::Free, Status::BadArgument, "from 1 to 8"),
        (5, 2.0, Cone::Free, Status::TooFewPoints, "at least 5"),
        (2, 1.0, Cone::Free, Status::BadArgument, "1.001"),
        (2, f64::NAN, Cone::Free, Status::BadArgument, "1.001"),
        (3, f64::INFINITY, Cone::Free, Status::BadArgument, "k is 1 or 2"),
        (3, 2.0, Cone::Shape, Status::BadArgument, "must be 2"),
    ] {
        let error = fit::lp_cone(&t, &y, k, p, cone, &Options::new()).unwrap_err();
        assert_eq!(error.status(), status);
        assert!(error.to_string().contains(words), "{error}");
    }
    let periodic = Options::new().ends(Ends::Periodic);
    assert_eq!(fit::lp(&t, &y, 2, 3.0, &periodic).unwrap_err().status(), Status::BadOption);
}

#[test]
fn units_change_nothing_else() {
    let (t, y) = family("walk", 15, &mut Random(6));
    for (k, p, cone) in CASES {
        let plain = fitted(&t, &y, k, p, cone);
        for (a, b) in [(0, 990), (0, -990), (-100, 0), (100, -60)] {
            let [a, b] = [a, b].map(|power| 2_f64.powi(power));
            let times =
                |values: &[f64], unit: f64| values.iter().map(|x| x * unit).collect::<Vec<_>>();
            let scaled = fitted(&times(&t, a), &times(&y, b), k, p, cone);
            for x in t.windows(2).map(|ends| 0.3 * ends[0] + 0.7 * ends[1]) {
                assert_near(at(&scaled.spline, 0, a * x) / b, at(&plain.spline, 0, x), 1e-13);
            }
            let norm = scaled.report.norm / b * a.powf(k as f64 - 1.0 / p);
            assert_near(norm, plain.report.norm, 1e-13 * norm);
        }
    }
}

#[test]
fn abscissae_far_from_zero_give_the_same_curve() {
    let y = family("walk", 15, &mut Random(7)).1;
    let near: Vec<f64> = (0..15).map(|i| f64::from(4 * i)).collect();
    for ((k, p, cone), origin) in
        CASES.into_iter().flat_map(|case| [(case, 1.7e9), (case, 2_f64.powi(52))])
    {
        // So far out, rounding in t could explain any bend.
        let cone = if origin > 1e15 { Cone::Free } else { cone };
        let far: Vec<f64> = near.iter().map(|x| x + origin).collect();
        let [plain, moved] = [&near, &far].map(|t| fitted(t, &y, k, p, cone));
        assert_admissible(&moved, &far, &y, k);
        let tolerance = if origin > 1e15 && p.is_infinite() { 0.2 } else { 1e-12 };
        for x in (0..56).map(f64::from) {
            assert_near(at(&moved.spline, 0, origin + x), at(&plain.spline, 0, x), tolerance);
        }
    }
}

#[test]
fn spacings_hundreds_of_decades_apart_are_refused_or_fitted() {
    let cases: [(&[f64], &[f64]); 4] = [
        (&[f64::MIN, -1.0, -5e-324], &[1.4e30, 1.3e-306, f64::MAX]),
        (&[-1e8, 5e-301, 1e-300], &[1.0, 0.0, 0.5]),
        (&[1e-8, 2e-8, 1e300], &[1e292, 7.0, 2.0]),
        (&[-1e-8, 5e-9, 17.0, 1e292, 1e300], &[1e-8, 1e-8, 17.00000001, 5e-9, 1700000001.0]),
    ];
    for ((t, y), p) in cases.into_iter().flat_map(|case| [(case, 3.0), (case, f64::INFINITY)]) {
        match fit::lp(t, y, 2, p, &Options::new()) {
            Ok(fit) => assert_admissible(&fit, t, y, 2),
            Err(error) => {
                assert_eq!(error.status(), Status::Unrepresentable, "{t:?}, {p}: {error}")
            }
        }
    }
}

#[test]
fn a_curve_beyond_double_precision_is_refused() {
    let y = [0.0, 1.0, 0.0, 2.0, 1.0, 3.0];
    for ((k, p, cone), unit) in CASES.into_iter().flat_map(|case| [(case, 1e-200), (case, 1e200)]) {
        let t = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0].map(|x| x * unit);
        let error = fit::lp_cone(&t, &y, k, p, cone, &Options::new()).unwrap_err();
        assert_eq!(error.status(), Status::Unrepresentable, "{error}");
    }
}

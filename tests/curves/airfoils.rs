//! NACA four-digit sections from their formula, and the UIUC sections if they are at hand.

use std::f64::consts::PI;
use std::path::Path;

use crate::promises::*;

/// A point of a NACA section (Abbott and von Doenhoff), for an angle from -π at the upper trailing
/// edge to π at the lower. The last coefficient is the one that closes the tail.
fn naca_point([camber, crest, thickness]: [f64; 3], angle: f64) -> Point {
    let root = (angle / 2.0).sin().abs();
    let x = root * root;
    let half =
        5.0 * thickness * (0.2969 * root - x * (0.1260 + x * (0.3516 - x * (0.2843 - 0.1036 * x))));
    let reach = if x < crest { crest } else { 1.0 - crest };
    let mean = camber * (1.0 - ((x - crest) / reach).powi(2));
    let (sin, cos) = (-2.0 * camber * (x - crest) / (reach * reach)).atan().sin_cos();
    let side = -half.copysign(angle);
    [x - side * sin, mean + side * cos]
}

pub fn naca(section: [f64; 3], sides: usize) -> Vec<Point> {
    steps(-PI, PI, sides).map(|angle| naca_point(section, angle)).collect()
}

pub const NACA_0012: [f64; 3] = [0.0, 0.4, 0.12];

#[test]
fn sections_keep_every_promise_however_coarse() {
    for section in [NACA_0012, [0.02, 0.4, 0.12], [0.06, 0.4, 0.09], [0.0, 0.4, 0.06]] {
        for sides in [12, 21, 50, 200] {
            let points = naca(section, sides);
            for (options, corners) in [(open(), vec![]), (closed(), vec![0])] {
                let fitted = try_fit(&points, &options).unwrap();
                assert_promises(&fitted.curve, &points);
                assert_eq!(fitted.report.corners, corners, "{section:?} {sides}");
            }
        }
    }
}

#[test]
fn a_symmetric_section_is_convex_and_has_the_nose_radius_of_its_formula() {
    let curve = fit(&naca(NACA_0012, 200), &open());
    assert!(steps(0.0, curve.domain()[1], 9999).all(|at| curve.at(at).unwrap().curvature >= 0.0));
    let nose = curve.at(curve.parameters()[100]).unwrap();
    let radius = 0.5 * (5.0 * 0.12 * 0.2969f64).powi(2);
    assert!((nose.curvature * radius - 1.0).abs() < 0.01, "{}", nose.curvature * radius);
    assert!(distance(nose.normal, [1.0, 0.0]) < 1e-12);
}

/// The formula of a cambered section has a kink at its crest, so only a symmetric one has an order.
#[test]
fn a_section_approaches_its_formula_with_order_four() {
    let [coarse, fine] = [100, 200].map(|sides| {
        let curve = fit(&naca(NACA_0012, sides), &open());
        let gap = |point| curve.nearest(point).unwrap().distance;
        naca(NACA_0012, 1999).into_iter().map(gap).fold(0.0, f64::max)
    });
    assert!(coarse < 1e-5 && (coarse / fine).log2() > 3.8, "{coarse:e} {fine:e}");
}

#[test]
fn the_uiuc_sample_keeps_every_promise() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data/airfoils/sample");
    let Ok(files) = folder.read_dir() else {
        return eprintln!("skipped: {} is absent", folder.display());
    };
    let pair = |line: &str| -> Option<Point> {
        let numbers: Option<Vec<f64>> =
            line.split_whitespace().map(|word| word.parse().ok()).collect();
        numbers?.try_into().ok()
    };
    for file in files {
        let path = file.unwrap().path();
        println!("{}", path.display());
        let text = std::fs::read(&path).unwrap();
        let points: Vec<Point> = String::from_utf8_lossy(&text).lines().filter_map(pair).collect();
        for options in [open(), closed()] {
            let curve = fit(&points, &options.merge_repeats(true));
            assert_promises(&curve, &points);
            assert_corners_are_forced(&curve);
        }
    }
}

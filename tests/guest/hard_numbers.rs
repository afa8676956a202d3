//! Numbers at the edges of double precision give the right curve, or a status that says why not.

use minspline::{Ends, Options, Status, check, fit};

use crate::case::Case;
use crate::families::of_every_size;
use crate::invariance::in_units;
use crate::properties::try_case;
use crate::support::{Random, assert_near};

const T: [f64; 6] = [0.0, 1.0, 2.0, 3.0, 5.0, 6.0];
const Y: [f64; 6] = [-9.0, 7.0, 8.0, 8.5, 3.0, 9.0];

fn both_fits(case: Case) -> [Case; 2] {
    [Case { keeps_shape: false, ..case.clone() }, case]
}

#[test]
fn any_units_give_the_same_curve_or_a_just_refusal() {
    for case in both_fits(Case::new(&T, &Y)) {
        let fit = case.fit().unwrap();
        for in_t in (-1074..=1021).step_by(19).chain([0, 1021]) {
            for in_y in (-1073..=1020).step_by(23).chain([0, 1020]) {
                assert_eq!(in_units(&case, &fit, [in_t, in_y]), Ok(()), "{in_t}, {in_y}");
            }
        }
    }
}

#[test]
fn values_near_the_ends_of_the_range_keep_their_digits() {
    // The natural spline through (0, 0), (1, 1), (2, 0) is 3x/2 - x³/2 on the first interval.
    for height in [1e300, -1e307, 1e-300, 1e-310] {
        for case in both_fits(Case::new(&T[..3], &[0.0, height, 0.0])) {
            let value = case.fit().unwrap().spline.value(0.5).unwrap();
            assert_near(value, 0.6875 * height, 1e-15 * height.abs() + 2e-323);
        }
    }
}

#[test]
fn a_curve_that_cannot_be_represented_is_refused() {
    for (width, height) in [(1e-10, 1e300), (1e200, 1e-100), (5e-324, 1.0), (1.0, f64::MAX)] {
        for case in both_fits(Case::new(&[0.0, width, 2.0 * width], &[-height, height, 0.0])) {
            assert_eq!(case.fit().unwrap_err().status(), Status::Unrepresentable);
        }
    }
}

#[test]
fn timestamps_give_the_curve_of_their_offsets() {
    let start = 1_700_000_000.0;
    for (case, shifted) in
        both_fits(Case::new(&T, &Y)).iter().zip(both_fits(Case::new(&T.map(|t| start + t), &Y)))
    {
        let [plain, shifted] = [case, &shifted].map(|case| case.fit().unwrap().spline);
        for x in (0..=96).map(|step| f64::from(step) / 16.0) {
            assert_near(shifted.value(start + x).unwrap(), plain.value(x).unwrap(), 1e-10);
        }
    }
}

#[test]
fn spacings_of_one_rounding_are_fitted() {
    for case in both_fits(Case::new(&T.map(|t| 1.0 + t * f64::EPSILON), &Y)) {
        assert!(try_case(&case, 0).unwrap().is_some());
    }
}

#[test]
fn equal_values_give_the_constant() {
    for value in [0.0, 5e-324, 0.1, -1e300, f64::MAX] {
        for ends in [Ends::Natural, Ends::Periodic, Ends::Slopes(Some(0.0), Some(0.0))] {
            for case in both_fits(Case { ends, ..Case::new(&T, &[value; 6]) }) {
                let fit = case.fit().unwrap();
                assert_eq!(fit.spline.coefficients().unwrap(), [value, 0.0, 0.0, 0.0].repeat(5));
                assert_eq!((fit.report.norm, fit.report.smoothness), (0.0, 2));
            }
        }
    }
}

#[test]
fn a_small_corner_far_from_a_huge_feature_stays_sharp() {
    for size in [1e8, 1e100, 1e200] {
        let t: Vec<f64> = (0..12).map(f64::from).collect();
        let mut y: Vec<f64> = t.iter().map(|t| (t - 3.0).abs() / size).collect();
        (y[9], y[10]) = (size, -size);
        let fit = fit::shape(&t, &y, &Options::new()).unwrap();
        assert_eq!(fit.report.corners.first(), Some(&3), "{size:e}");
        assert_near(fit.spline.value(3.25).unwrap() * size, 0.25, 1e-15);
    }
}

/// Every exponent at once: success means finite pieces through the points, of the right shape.
#[test]
fn numbers_of_every_size_together_never_give_a_wrong_success() {
    let mut fitted = 0;
    for seed in 0..20_000 {
        let (t, y) = of_every_size(2 + seed as usize % 6, &mut Random(seed));
        for case in both_fits(Case::new(&t, &y)) {
            match case.fit() {
                Ok(fit) => {
                    let is_finite =
                        fit.spline.coefficients().unwrap().iter().all(|c| c.is_finite());
                    assert!(is_finite && !fit.report.norm.is_nan(), "{case:?}");
                    match check::against(&fit.spline, &t, &case.y, &case.options()) {
                        Ok(found) => {
                            assert_eq!(found.interpolation_error, 0.0, "{case:?}");
                            assert!(!case.keeps_shape || found.wrong_bends.is_empty(), "{case:?}");
                            assert!(!found.bending_energy.is_nan(), "{case:?}");
                        }
                        Err(error) => {
                            assert_eq!(error.status(), Status::Unrepresentable, "{case:?}")
                        }
                    }
                    fitted += 1;
                }
                Err(_) if t.len() < 2 => {}
                Err(error) => assert_eq!(error.status(), Status::Unrepresentable, "{case:?}"),
            }
        }
    }
    assert!(fitted > 4000, "only {fitted} were fitted");
}

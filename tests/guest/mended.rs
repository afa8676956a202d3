//! The smallest case of each fault that the seeded trials have found.

use minspline::{Bend, Ends, Status};

use crate::case::Case;
use crate::properties::try_case;

fn passes_every_trial(case: &Case) -> minspline::Report {
    assert!(try_case(case, 0).unwrap().is_some());
    case.fit().unwrap().report
}

#[test]
fn a_bend_too_narrow_to_draw_can_leave_a_corner_at_its_far_end() {
    let y = [-9.8e-13, -2.7e-52, -1.1e-55, -7.5e-51, -9.8e-13];
    let case = Case { ends: Ends::Periodic, ..Case::new(&[0.9, 1.7, 2.2, 3.0, 4.0], &y) };
    assert_eq!(passes_every_trial(&case).corners, [2]);
}

#[test]
fn it_makes_the_second_derivative_jump() {
    let case = Case::new(&[-2.7, -2.1, -1.4, -0.5], &[1.2e-12, 6.3e-14, 0.0, 0.0]);
    let case = Case { ends: Ends::Slopes(Some(-7.5), None), ..case };
    assert_eq!(passes_every_trial(&case).smoothness, 1);
}

#[test]
fn it_makes_no_corner_below_the_rounding_of_the_slope() {
    let t = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0];
    let y = crate::support::with_slope_changes(&t, &[0.2, 2.5e-6, 3.4e-8, 2.3e-7, 0.8]);
    assert_eq!(passes_every_trial(&Case::new(&t, &y)).corners, []);
}

#[test]
fn a_free_interval_may_carry_a_huge_bend_to_a_tiny_slope_change() {
    use Bend::{Concave, Free};
    let case = Case::new(&[0.0, 1.0, 2.0, 3.0, 4.0], &[0.0, -1e-100, -3e-100, -4e-100, 1e100]);
    passes_every_trial(&Case { bends: Some(vec![Concave, Concave, Free, Free]), ..case });
}

/// In turn: a Newton step that overflowed; a warm start from a far larger curve; and a bend whose
/// width underflowed, which wrote NaN.
#[test]
fn refits_survive_extreme_starts() {
    for seed in [1278, 1216, 655] {
        assert!(try_case(&Case::from_seed(seed), seed).unwrap().is_some());
    }
}

#[test]
fn a_change_of_units_loses_no_point_and_no_slope() {
    let cases = [
        Case::new(&[-f64::MAX, -5e-13, -9e-166, 9e19], &[0.0, 1.0, 2e19, -1.0]),
        Case::new(&[0.0, 8e-250, 1.0], &[1.0, 0.0, -2e241]),
        Case::new(&[-1.0, 0.0, 1e-36, 1e236, 2e237], &[-4e146, -1.0, 0.0, -7e-97, 7e222]),
    ];
    for case in cases {
        assert_eq!(case.fit().unwrap_err().status(), Status::Unrepresentable);
    }
    let line = Case::new(&[1e-300, 1e40, 2e40], &[0.0, 1.0, 2.0]);
    assert_eq!(line.fit().unwrap().spline.breaks(), line.t);
}

#[test]
fn chosen_bends_forbid_a_corner_that_turns_against_them() {
    let case = Case::new(&[-2.0, -1.0, 0.0, 1.0, 2.0], &[2.0, 1.0, 0.0, 1.0, 2.0]);
    let error = Case { bends: Some(vec![Bend::Concave; 4]), ..case }.fit().unwrap_err();
    assert_eq!((error.status(), error.index()), (Status::NoSolution, Some(2)));
}

/// Its mirror image once differed by 0.4%.
#[test]
fn bends_that_reverse_far_below_the_largest_turn_are_refused() {
    use minspline::Bend::{AsData, Concave, Convex};
    let (t, y) = ([0.0, 1.0, 2.0, 3.0, 4.0], [-2.1e-100, -1e-100, 0.0, -1e-100, -1e100]);
    let options = minspline::Options::new().bends(&[Concave, Convex, AsData, AsData]);
    let error = minspline::fit::shape(&t, &y, &options).unwrap_err();
    assert_eq!((error.status(), error.index()), (minspline::Status::Unrepresentable, Some(1)));
}

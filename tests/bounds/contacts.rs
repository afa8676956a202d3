//! Each way to meet a bound, on curves that were written down first and are optimal by Lemma 1.1.

use minspline::fit::ContactKind::{Arc, Pair, Touch};
use minspline::fit::Side::{Lower, Upper};
use minspline::fit::{self, Bound, Contact, ContactKind, Side};
use minspline::{Ends, Fit, Options, Spline};

use crate::certificates::Curve;
use crate::data::{level, polygon};
use crate::support::assert_near;

fn clamped(left: f64, right: f64) -> Options<'static> {
    Options::new().ends(Ends::Slopes(Some(left), Some(right)))
}

#[track_caller]
fn assert_contacts(got: &[Contact], want: &[(usize, Side, ContactKind, f64, f64)]) {
    assert_eq!(got.len(), want.len(), "{got:?}");
    for (got, &(interval, side, kind, from, to)) in got.iter().zip(want) {
        assert_eq!((got.interval, got.side, got.kind), (interval, side, kind));
        assert_near(got.from, from, 1e-12);
        assert_near(got.to, to, 1e-12);
    }
}

#[track_caller]
fn assert_curve(fit: &Fit, want: impl Fn(f64) -> f64) {
    let [first, last] = fit.spline.domain();
    for x in (0..=64).map(|k| first + (last - first) * f64::from(k) / 64.0) {
        assert_near(fit.spline.value(x).unwrap(), want(x), 1e-13);
    }
}

#[test]
fn idle_bounds_leave_the_natural_spline() {
    let (t, y) = ([0.0, 1.0, 2.0], [0.0, 1.0, 0.0]);
    let (fit, contacts) = fit::strip_with_contacts(&t, &y, -1.0, 2.0, &Options::new()).unwrap();
    assert_curve(&fit, |x| 1.5 * x.min(2.0 - x) - 0.5 * x.min(2.0 - x).powi(3));
    assert_eq!((contacts.len(), fit.report.iterations, fit.report.smoothness), (0, 0, 2));
    assert_eq!(
        fit::strip(&t, &y, None, f64::INFINITY, &Options::new()).unwrap().spline,
        fit.spline
    );
}

#[test]
fn a_touching_point() {
    let want = |x: f64| x * x + if x < 0.0 { -x.powi(3) } else { x.powi(3) / 2.0 };
    let (fit, contacts) =
        fit::strip_with_contacts(&[-1.0, 2.0], &[2.0, 8.0], 0.0, None, &clamped(-5.0, 10.0))
            .unwrap();
    assert_curve(&fit, want);
    assert_contacts(&contacts, &[(0, Lower, Touch, 0.0, 0.0)]);
}

#[test]
fn an_arc() {
    let (fit, contacts) =
        fit::strip_with_contacts(&[0.0, 2.0], &[-1.0, -1.0], None, 0.0, &clamped(6.0, -6.0))
            .unwrap();
    assert_curve(&fit, |x| -8.0 * ((x - 1.0).abs() - 0.5).max(0.0).powi(3));
    assert_contacts(&contacts, &[(0, Upper, Arc, 0.5, 1.5)]);
    assert_near(fit.report.norm, 192_f64.sqrt(), 1e-13);
}

#[test]
fn a_touching_pair() {
    let (fit, contacts) =
        fit::strip_with_contacts(&[-1.5, 1.5], &[1.0, -1.0], -2.0, 2.0, &clamped(4.5, 4.5))
            .unwrap();
    assert_curve(&fit, |x| x.powi(3) - 3.0 * x + (x.abs() - 1.0).max(0.0).powi(3).copysign(x));
    assert_contacts(&contacts, &[(0, Upper, Pair, -1.0, -1.0), (0, Lower, Pair, 1.0, 1.0)]);
}

#[test]
fn an_arc_on_a_cubic() {
    let floor = Spline::from_pp(4, &[0.0, 2.0], &[0.0, 0.0, 0.0, -6.0]).unwrap();
    let (fit, contacts) =
        fit::strip_with_contacts(&[0.0, 2.0], &[1.0, -7.0], &floor, None, &clamped(-6.0, -6.0))
            .unwrap();
    assert_curve(&fit, |x| 8.0 * ((x - 1.0).abs() - 0.5).max(0.0).powi(3) - x.powi(3));
    assert_contacts(&contacts, &[(0, Lower, Arc, 0.5, 1.5)]);
}

/// The case that Remark 3.2 leaves open.
#[test]
fn arcs_on_both_bounds_in_one_interval() {
    let roof = Spline::from_pp(3, &[-1.0, 2.0], &[7.0, -9.0, 6.0]).unwrap();
    let (fit, contacts) =
        fit::strip_with_contacts(&[-1.0, 2.0], &[0.0, 7.0], 0.0, &roof, &clamped(0.0, 9.0))
            .unwrap();
    assert_curve(&fit, |x| x.max(0.0).powi(3) - (x - 1.0).max(0.0).powi(3));
    assert_contacts(&contacts, &[(0, Lower, Arc, -1.0, 0.0), (0, Upper, Arc, 1.0, 2.0)]);
}

#[test]
fn a_vertex_or_a_step_lifts_the_curve_like_a_datum() {
    let peak = polygon(&[0.0, 0.9, 1.0, 1.1, 2.0], &[-1.0, -1.0, 1.0, -1.0, -1.0]);
    let step = Spline::from_pp(2, &[0.0, 1.0, 2.0], &[-1.0, 0.0, 1.0, -9.0]).unwrap();
    for floor in [peak, step] {
        let (fit, contacts) =
            fit::strip_with_contacts(&[0.0, 2.0], &[0.0, 0.0], &floor, None, &Options::new())
                .unwrap();
        assert_curve(&fit, |x| 1.5 * x.min(2.0 - x) - 0.5 * x.min(2.0 - x).powi(3));
        assert_contacts(&contacts, &[(0, Lower, Touch, 1.0, 1.0)]);
    }
}

#[test]
fn a_run_of_zeros_is_an_arc() {
    let (t, y) = ([0.0, 1.0, 2.0, 3.0, 4.0], [2.0, 0.0, 0.0, 0.0, 2.0]);
    let (fit, contacts) = fit::strip_with_contacts(&t, &y, 0.0, None, &Options::new()).unwrap();
    assert_curve(&fit, |x| ((x - 2.0).abs() - 1.0).max(0.0).powi(2) * (4.0 - (x - 2.0).abs()));
    assert_contacts(&contacts, &[(1, Lower, Arc, 1.0, 2.0), (2, Lower, Arc, 2.0, 3.0)]);
    assert_eq!(fit.report.smoothness, 1);
    assert_eq!(fit::positive(&t, &y, &Options::new()).unwrap().spline, fit.spline);
}

#[test]
fn bounds_that_meet_hold_the_curve() {
    let (t, y, x) = ([0.0, 3.0, 4.0], [0.5, -0.5, 0.0], [0.0, 1.0, 2.0, 4.0]);
    let (floor, roof) = (level(&t, -1.0), polygon(&x, &[2.0, -1.0, -1.0, 5.0]));
    let fit = fit::strip(&t, &y, &floor, &roof, &Options::new()).unwrap();
    assert_eq!([1.0, 1.5, 2.0].map(|x| fit.spline.value(x).unwrap()), [-1.0; 3]);
    Curve::new(&t, &y, &fit, Ends::Natural).is_best_between([Some(&floor), Some(&roof)]).unwrap();
}

/// Example 5.3 has this form: two points, on the bounds, and a winding polygonal channel.
#[test]
fn a_channel_between_two_points() {
    let x: Vec<_> = (0..15).map(f64::from).collect();
    let floor =
        [0.0, -3.0, -3.0, 1.0, 1.0, -2.0, -2.0, -2.0, 2.0, 0.0, 0.0, -4.0, -4.0, -3.0, -2.0];
    let roof = floor.map(|y| y + 1.0);
    let (t, y, ends) = ([0.0, 14.0], [0.0, -1.0], Ends::Slopes(Some(-2.0), Some(2.0)));
    let [lower, upper] = [&floor, &roof].map(|y| Bound::Polygon { t: &x, y });
    let (fit, contacts) =
        fit::strip_with_contacts(&t, &y, lower, upper, &Options::new().ends(ends)).unwrap();
    let bounds = [polygon(&x, &floor), polygon(&x, &roof)];
    Curve::new(&t, &y, &fit, ends).is_best_between(bounds.each_ref().map(Some)).unwrap();
    let knots = &fit.spline.breaks()[1..fit.spline.piece_count()];
    assert!(
        knots.len() > 5 && knots.iter().all(|&x| contacts.iter().any(|c| c.from <= x && x <= c.to))
    );
}

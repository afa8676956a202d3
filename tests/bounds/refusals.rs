//! Problems with no solution, and bounds that are not valid.

use minspline::fit::{self, Bound};
use minspline::{Ends, Fit, Options, Result, Spline, Status};

const T: [f64; 3] = [0.0, 1.0, 2.0];
const Y: [f64; 3] = [1.0, 0.0, 1.0];

fn strip<'a>(lower: impl Into<Bound<'a>>, upper: impl Into<Bound<'a>>) -> Result<Fit> {
    fit::strip(&T, &Y, lower, upper, &Options::new())
}

#[track_caller]
fn assert_refused(outcome: Result<Fit>, status: Status, index: Option<usize>, words: &str) {
    let error = outcome.unwrap_err();
    assert_eq!((error.status(), error.index()), (status, index), "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

#[test]
fn a_datum_outside() {
    assert_refused(
        strip(0.5, None),
        Status::OutsideBounds,
        Some(1),
        "y[1] = 0.0 lies beyond the lower bound, which is 0.5",
    );
    let negative = fit::positive(&T, &[1e300, 1e300, -1e-300], &Options::new());
    assert_refused(negative, Status::OutsideBounds, Some(2), "y[2] = -1e-300");
    let step = Spline::from_pp(1, &T, &[-1.0, 2.0]).unwrap();
    assert_refused(strip(&step, None), Status::OutsideBounds, Some(1), "which is 2.0");
    let function = Bound::Function { function: &|x| 2.0 - x, tolerance: 1e-6 };
    assert_refused(strip(None, function), Status::OutsideBounds, Some(2), "upper bound");
}

#[test]
fn bounds_that_cross_between_the_data() {
    let peak = Bound::Polygon { t: &[0.0, 1.0, 1.5, 2.0], y: &[0.0, -1.0, 3.0, 0.0] };
    assert_refused(strip(peak, 2.0), Status::BoundsCross, Some(1), "at 1.5");
    let arch = Spline::from_pp(3, &T, &[-1.0, 16.0, -32.0, -1.0, 0.0, 0.0]).unwrap();
    assert_refused(strip(&arch, 2.0), Status::BoundsCross, Some(0), "at 0.5");
    let [floor, roof] = [[-1.0, 0.9], [0.5, 2.0]].map(|[left, right]| {
        Spline::from_pp(1, &[0.0, 0.5, 1.5, 2.0], &[right, left, right]).unwrap()
    });
    assert_refused(strip(&floor, &roof), Status::BoundsCross, Some(0), "at 0.5");
}

#[test]
fn a_strip_that_only_a_corner_could_pass() {
    let valley = Bound::Polygon { t: &T, y: &[0.5, 0.0, 0.5] };
    assert_refused(
        strip(valley, None),
        Status::NoSolution,
        Some(1),
        "no smooth curve can pass 1.0",
    );
    let x = [0.0, 1.0, 1.5, 1.75, 2.0];
    let floor = Bound::Polygon { t: &x, y: &[-1.0, 0.0, 0.5, 1.0, 0.0] };
    let roof = Bound::Polygon { t: &x, y: &[2.0, 0.5, 0.5, 2.0, 2.0] };
    assert_refused(strip(floor, roof), Status::NoSolution, Some(1), "can pass 1.5");
}

#[test]
fn end_slopes_that_lead_astray() {
    let options = Options::new().ends(Ends::Slopes(None, Some(-1.0)));
    assert_refused(
        fit::strip(&T, &Y, None, 1.0, &options),
        Status::NoSolution,
        Some(2),
        "end slope -1.0",
    );
    assert_refused(fit::monotone(&T, &Y, &options), Status::NoSolution, Some(2), "end slope -1.0");
    assert_refused(
        fit::shape(&T, &Y, &options.monotone(true)),
        Status::NoSolution,
        Some(2),
        "t[2]",
    );
}

#[test]
fn bounds_that_are_not_valid() {
    let polygon = |t, y| strip(None, Bound::Polygon { t, y });
    assert_refused(
        polygon(&[0.0, 1.5], &[2.0, 2.0]),
        Status::OutsideDomain,
        Some(2),
        "does not reach t[2]",
    );
    assert_refused(polygon(&[0.0, 3.0, 2.0], &[2.0; 3]), Status::Unsorted, Some(2), "upper_t[2]");
    assert_refused(polygon(&T, &[2.0, f64::NAN, 2.0]), Status::NotFinite, Some(1), "upper_y[1]");
    assert_refused(polygon(&T, &[2.0]), Status::BadLength, None, "upper_y");
    assert_refused(strip(f64::NAN, None), Status::BadArgument, None, "lower");
    assert_refused(strip(f64::INFINITY, None), Status::BadArgument, None, "lower");
    let quartic = Spline::from_pp(5, &[0.0, 2.0], &[-1.0; 5]).unwrap();
    assert_refused(strip(&quartic, None), Status::WrongForm, None, "degree at most 3");
}

#[test]
fn functions_that_cannot_be_followed() {
    let below = |function, tolerance| strip(Bound::Function { function, tolerance }, None);
    assert_refused(below(&|_| -1.0, 0.0), Status::BadArgument, None, "tolerance");
    assert_refused(below(&|x| -(1.5 - x).sqrt(), 1e-6), Status::NotFinite, Some(1), "NaN");
    assert_refused(
        below(&|x| (1e12 * x).sin() - 2.0, 1e-6),
        Status::NotConverged,
        Some(0),
        "too rough",
    );
}

#[test]
fn options_that_do_not_apply() {
    let periodic = Options::new().ends(Ends::Periodic);
    for method in [fit::positive, fit::monotone] {
        assert_refused(method(&T, &Y, &periodic), Status::BadOption, None, "periodic");
    }
    assert_refused(
        fit::positive(&T, &Y, &Options::new().monotone(true)),
        Status::BadOption,
        None,
        "monotone",
    );
}

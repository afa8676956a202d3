//! Kobza's examples, conservation, and refusals.

use minspline::fit::quartic::{Norm, Objective};
use minspline::{Ends, Fit, Options, Result, Spline, Status, fit};

use crate::common::{Random, assert_near, assert_refused, integers, largest_jump};

pub fn norm(number: usize) -> Norm {
    Norm::try_from(number as i32).unwrap()
}

fn means<'a>(edges: &[f64], means: &[f64], norm: impl Into<Objective<'a>>) -> Result<Fit> {
    fit::quartic_means(edges, means, norm, &Options::new())
}

/// Examples 1 to 4 of the paper.
fn example(number: usize, norm: Norm) -> Fit {
    let data: &[i8] = match number {
        1 => &[1, 10, 10, 10, 11, 13, 14, 15, 15, 15, 16, 17, 18, 20, 20],
        2 => &[5, 1, 3, 4, 7, 13, 8, 11, 15, 9],
        3 => &[15, 11, 4, 5, 0, -2, -7, -1, 6, 10, 12, 16, 19, 17, 13, 12, 8, 6, 3, 1, 0],
        _ => &[4, 2, 1, -2, -3, -1, 3, 6, 7, 5],
    };
    let data: Vec<f64> = data.iter().map(|&g| g.into()).collect();
    let steps = integers(data.len() + 1);
    let edges: Vec<f64> = match number {
        1 | 2 => steps.iter().map(|i| 2.0 * i).collect(),
        3 => steps.iter().map(|i| i - 0.5).collect(),
        _ => vec![0.0, 2.0, 3.0, 5.0, 7.0, 9.0, 10.0, 13.0, 17.0, 20.0, 22.0],
    };
    match number {
        1 | 3 => fit::quartic(&edges, None, &data, norm, &Options::new()).unwrap(),
        _ => means(&edges, &data, norm).unwrap(),
    }
}

fn norm_at_knots(spline: &Spline, derivative: usize) -> f64 {
    spline.breaks().iter().map(|&x| spline.derivative(derivative, x).unwrap()).fold(0.0, f64::hypot)
}

/// The paper prints 6.3270 in place of 6.275967.
#[test]
fn reproduces_table_1() {
    for (number, norm, slopes, seconds, least) in [
        (1, Norm::SlopeAtKnots, 2.425516, 84.308619, 2.425516),
        (1, Norm::SecondAtKnots, 6.275967, 2.287252, 2.287252),
        (1, Norm::SlopeAndSecondAtKnots, 5.793634, 2.459128, 6.293926),
        (2, Norm::SlopeAtKnots, 7.753798, 53.137797, 7.753798),
        (2, Norm::SecondAtKnots, 10.172178, 6.471037, 6.471037),
        (2, Norm::SlopeAndSecondAtKnots, 9.400446, 6.633790, 11.505458),
    ] {
        let fit = example(number, norm);
        assert_near(norm_at_knots(&fit.spline, 1), slopes, 1e-6);
        assert_near(norm_at_knots(&fit.spline, 2), seconds, 1e-6);
        assert_near(fit.report.norm, least, 1e-6);
    }
}

#[test]
fn reaches_the_least_integrals_of_all_four_examples() {
    let least = [
        [5919.09791, 54.7978865, 18.5733817, 7.39683625],
        [1556.31093, 146.004185, 128.851315, 158.187064],
        [1942.96908, 335.942412, 708.564799, 4557.16967],
        [445.014536, 30.1198678, 8.66272736, 5.9464435],
    ];
    for (number, row) in (1..).zip(least) {
        for (k, want) in row.into_iter().enumerate() {
            assert_near(example(number, norm(k)).report.norm.powi(2), want, 1e-8 * want);
        }
    }
}

#[test]
fn keeps_every_cell_integral_and_is_c3() {
    let mut random = Random(1);
    let (edges, data) = (random.mesh(3001), random.many(3000, -1.0, 1.0));
    for number in 0..9 {
        let spline = means(&edges, &data, norm(number)).unwrap().spline;
        for (&[a, b], mean) in edges.array_windows().zip(&data) {
            assert_near(spline.integral(a, b).unwrap() / (b - a), *mean, 1e-13);
        }
        (0..4).for_each(|k| assert_near(largest_jump(&spline, k), 0.0, 1e-11));
    }
}

/// A polynomial of degree below k has norm 0, so it is the answer.
#[test]
fn returns_a_parabola_on_boundary_layer_meshes() {
    for (ratio, cells) in [(1.0_f64, 3), (1.05, 200), (1.2, 80), (2.0, 30), (10.0, 8)] {
        let mut edges: Vec<f64> = (0..cells).map(|i| ratio.powi(i - cells)).collect();
        edges.insert(0, 0.0);
        let edges = crate::common::running_sum(&edges);
        let data: Vec<f64> =
            edges.array_windows().map(|[a, b]| (a * a + a * b + b * b) / 3.0).collect();
        // At ratio 2, rounding the means alone moves the exact answer for the second norm by 7e-11.
        for (norm, tolerance) in [(Norm::ThirdIntegral, 1e-12), (Norm::ThirdAtKnots, 1e-9)] {
            let spline = means(&edges, &data, norm).unwrap().spline;
            edges.iter().for_each(|&x| {
                assert_near(spline.value(x).unwrap(), x * x, tolerance * (x + edges[1]).powi(2))
            });
        }
    }
}

#[test]
fn does_not_depend_on_units_or_origin() {
    let (edges, data) = ([0.0, 1.0, 1.5, 3.0, 3.25, 5.0], [1.0, 3.0, -2.0, 0.5, 0.0]);
    for number in 0..8 {
        let plain = means(&edges, &data, norm(number)).unwrap().spline;
        for (origin, across, up) in [(1.7e9, 1.0, 1.0), (0.0, 1e-30, 1e-300), (0.0, 1e40, 1e300)] {
            let moved = |x: f64| origin + across * x;
            let spline =
                means(&edges.map(moved), &data.map(|g| g * up), norm(number)).unwrap().spline;
            for x in edges {
                assert_near(spline.value(moved(x)).unwrap() / up, plain.value(x).unwrap(), 1e-10);
            }
        }
    }
    let steep = means(&edges.map(|x| x * 1e-100), &data, Norm::SecondIntegral);
    assert_refused(steep, Status::Unrepresentable, "units");
}

#[test]
fn says_how_many_cells_each_norm_needs() {
    for (number, needed) in [1, 1, 2, 3, 3, 3, 3, 3, 1].into_iter().enumerate() {
        let with = |cells| means(&integers(cells + 1), &[1.0, 4.0, 2.0][..cells], norm(number));
        with(needed).unwrap();
        if needed > 1 {
            assert_refused(with(needed - 1), Status::TooFewPoints, &format!("{needed} needed"));
        }
    }
}

#[test]
fn refuses_bad_input_by_name() {
    let (edges, data, plain) = (integers(4), [1.0, 2.0, 0.0], Norm::SecondIntegral);
    let at = |sites: &[f64]| fit::quartic(&edges, Some(sites), &data, plain, &Options::new());
    assert_refused(at(&[0.5, 2.0, 2.5]), Status::BadArgument, "sites[1]");
    assert_refused(at(&[0.5, 1.5, f64::NAN]), Status::NotFinite, "sites[2]");
    assert_refused(at(&[0.5]), Status::BadLength, "sites");
    assert_refused(means(&[0.0], &[], plain), Status::TooFewPoints, "1 given");
    assert_refused(means(&edges, &data[..2], plain), Status::BadLength, "means");
    assert_refused(means(&[0.0, 1.0, 1.0, 2.0], &data, plain), Status::Repeated, "edges[2]");
    assert_refused(means(&edges, &[0.0, f64::INFINITY, 0.0], plain), Status::NotFinite, "means[1]");
    assert_refused(Norm::try_from(9), Status::BadArgument, "0 to 8");
    let with = |objective: Objective| means(&edges, &data, objective);
    assert_refused(with(Objective::new()), Status::BadArgument, "at least one");
    assert_refused(with(Objective::from(plain).plus(-0.5, plain)), Status::BadArgument, "-0.5");
    assert_refused(
        with(Objective::from(plain).knot_weights(&[1.0; 4])),
        Status::BadOption,
        "knot_weights",
    );
    let at_knots = Objective::from(Norm::SlopeAtKnots);
    assert_refused(with(at_knots.knot_weights(&[1.0; 3])), Status::BadLength, "knot_weights");
    assert_refused(
        with(at_knots.knot_weights(&[1.0, 0.0, 1.0, 1.0])),
        Status::BadArgument,
        "knot_weights[1]",
    );
    let periodic = Options::new().ends(Ends::Periodic);
    assert_refused(
        fit::quartic_means(&edges, &data, plain, &periodic),
        Status::BadOption,
        "periodic",
    );
    let lopsided = Objective::from(Norm::ThirdIntegral).plus(1e-60, Norm::ValueIntegral);
    assert_refused(means(&[0.0, 1.0], &[1.0], lopsided), Status::Singular, "single out");
}

//! Long curves, which are fitted in sections.

use minspline::{Bend, Ends, Options, fit};

use crate::assert_same_curve;
use crate::support::{FAMILIES, Random, assert_near, family};

#[test]
fn sections_give_the_curve_of_one_chain() {
    for (seed, name) in FAMILIES.into_iter().enumerate() {
        let n = 4097 + 531 * seed;
        let (t, y) = family(name, n, &mut Random(seed as u64));
        // Chosen bends tie the curve together, so it is solved as one chain.
        let whole = fit::shape(&t, &y, &Options::new().bends(&vec![Bend::AsData; n - 1])).unwrap();
        let sections = fit::shape(&t, &y, &Options::new()).unwrap();
        assert_same_curve(&sections.spline, &whole.spline, &t);
        assert_eq!(sections.report.corners, whole.report.corners, "{name}");
        assert_eq!(sections.report.smoothness, whole.report.smoothness, "{name}");
        assert_near(sections.report.norm, whole.report.norm, 1e-11 * whole.report.norm);
    }
}

#[test]
fn any_number_of_threads_gives_the_same_bits() {
    for name in ["smooth", "walk", "integers", "mixed over 8 decades"] {
        let (t, y) = family(name, 52_001, &mut Random(7));
        for method in [fit::natural, fit::shape] {
            let [one, others @ ..] = [1, 2, 3, 1000]
                .map(|threads| method(&t, &y, &Options::new().threads(threads)).unwrap());
            assert!(
                others.iter().all(|fit| fit.spline == one.spline && fit.report == one.report),
                "{name}"
            );
        }
    }
}

#[test]
fn end_slopes_reach_the_first_and_the_last_section() {
    let t: Vec<f64> = (0..9000).map(f64::from).collect();
    let y: Vec<f64> = t.iter().map(|t| t * t).collect();
    let options = Options::new().ends(Ends::Slopes(Some(0.0), Some(2.0 * 8999.0)));
    let spline = fit::shape(&t, &y, &options).unwrap().spline;
    t.iter().for_each(|&t| assert_near(spline.derivative(2, t).unwrap(), 2.0, 1e-13));
}

#[test]
fn knots_that_come_late_still_find_room() {
    let (t, mut y) = family("walk", 20_000, &mut Random(3));
    y[..10_000].fill(0.0);
    let [grown, counted] = [1, 2].map(|threads| {
        let (t, y) =
            ([&t[..], &t.iter().map(|x| x + 2e4).collect::<Vec<_>>()].concat(), y.repeat(2));
        fit::shape(&t, &y, &Options::new().threads(threads)).unwrap().spline
    });
    assert!(grown.piece_count() > 42_000 && grown == counted);
}

#[test]
fn a_spike_rings_across_a_seam() {
    // Away from a spike, the natural spline's second derivative shrinks by 2 - √3 at each point.
    let t: Vec<f64> = (0..=6144).map(f64::from).collect();
    let mut y = vec![0.0; t.len()];
    y[1950] = 1.0;
    let spline = fit::natural(&t, &y, &Options::new()).unwrap().spline;
    for x in t[1960..2200].iter() {
        let ratio = spline.derivative(2, x + 1.0).unwrap() / spline.derivative(2, *x).unwrap();
        assert_near(ratio, 3_f64.sqrt() - 2.0, 1e-10);
    }
}

#[test]
fn a_fault_deep_in_a_long_curve_is_named() {
    let (mut t, y) = family("smooth", 50_000, &mut Random(1));
    t[41_000] = t[40_999];
    for threads in [1, 3] {
        let error = fit::shape(&t, &y, &Options::new().threads(threads)).unwrap_err();
        assert_eq!((error.status(), error.index()), (minspline::Status::Repeated, Some(41_000)));
    }
}

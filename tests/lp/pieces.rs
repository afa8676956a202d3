//! What a spline offers, on pieces that are not polynomials.

use minspline::fit::lp::Cone;
use minspline::{Outside, Spline, Status};

use crate::support::{Random, assert_near, family};
use crate::{at, fitted, integrate, probes, size_of};

fn splines() -> impl Iterator<Item = (usize, Spline)> {
    let cases = [(2, 1.2), (2, 20.0), (3, 1.3), (3, 6.0), (5, 3.0)];
    cases.into_iter().map(|(k, p)| {
        let (t, y) = family("noise", 12, &mut Random(k as u64));
        (k, fitted(&t, &y, k, p, Cone::Free).spline)
    })
}

#[test]
fn each_derivative_is_the_integral_of_the_next() {
    for (k, spline) in splines() {
        for j in 0..k + 2 {
            // Above the k-th, a derivative may be infinite at a break.
            let inset = if j < k { 0.0 } else { 0.2 };
            let size = if j <= k { size_of(&spline, j) } else { 0.0 };
            for ends in spline.breaks().windows(2) {
                let width = ends[1] - ends[0];
                let [from, to] = [ends[0] + inset * width, ends[0] + 0.7 * width];
                let [before, after] = [from, to].map(|x| at(&spline, j, x));
                let rise = integrate(&[from, to], |x| at(&spline, j + 1, x));
                let slack = if j < k { 1e-13 } else { 1e-13 * ends[1] / width };
                assert_near(after - before, rise, slack * (size + before.abs() + after.abs()));
            }
        }
    }
}

#[test]
fn integrals_agree_with_quadrature() {
    for (_, spline) in splines() {
        let ([first, last], size) = (spline.domain(), size_of(&spline, 0));
        let whole = integrate(spline.breaks(), |x| at(&spline, 0, x));
        assert_near(spline.integral(first, last).unwrap(), whole, 1e-13 * size);
        for (from, length) in probes(&spline, 1).flat_map(|x| [(x, 1e-6), (x, 1e-12)]) {
            let to = (from + length).min(last);
            let short = integrate(&[from, to], |x| at(&spline, 0, x));
            assert_near(spline.integral(from, to).unwrap(), short, 1e-12 * size * length);
        }
    }
}

#[test]
fn roots_and_extrema_are_all_found() {
    let random = &mut Random(10);
    for (k, p) in (2..=8).flat_map(|k| [1.5, 2.0, 2.0, 2.0, 6.0].map(|p| (k, p))) {
        let (t, y) = family("noise", 20, random);
        let spline = fitted(&t, &y, k, p, Cone::Free).spline;
        let changes = |j: usize| {
            let [first, last] = spline.domain();
            let points = [first].into_iter().chain(probes(&spline, 200)).chain([last]);
            let signs: Vec<bool> = points.map(|x| at(&spline, j, x) > 0.0).collect();
            signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
        };
        let (roots, extrema) = (spline.solve(0.0).unwrap(), spline.extrema().unwrap());
        assert_eq!((roots.len(), extrema.len()), (changes(0), changes(1) + 2));
        let size = size_of(&spline, 1);
        roots.iter().for_each(|root| assert_near(at(&spline, 0, root.from), 0.0, 1e-13 * size));
        let inner = &extrema[1..extrema.len() - 1];
        inner.iter().for_each(|turn| assert_near(at(&spline, 1, turn.x), 0.0, 1e-12 * size));
    }
}

#[test]
fn the_end_pieces_go_on_as_polynomials_of_order_k() {
    for (k, spline) in splines() {
        for (end, step) in spline.domain().into_iter().zip([-2.0_f64, 2.0]) {
            let taylor =
                (0..k).rev().fold(0.0, |sum, j| at(&spline, j, end) + sum * step / (j + 1) as f64);
            let beyond = spline.evaluator(0).outside(Outside::EndPiece).at(end + step).unwrap();
            assert_near(beyond, taylor, 1e-12 * taylor.abs());
        }
    }
}

#[test]
fn export_refuses_or_keeps_to_its_tolerance() {
    let (t, y) = family("noise", 12, &mut Random(9));
    let octic = fitted(&t, &y, 4, 2.0, Cone::Free).spline;
    for spline in splines().map(|case| case.1).chain([octic]) {
        for tolerance in [1e-1, 1e-4, 1e-9] {
            let cubic = spline.to_cubic(tolerance).unwrap();
            let error = |x| (at(&cubic, 0, x) - at(&spline, 0, x)).abs();
            let worst = probes(&cubic, 23).map(error).fold(0.0, f64::max);
            assert!(
                worst <= tolerance && (tolerance > 1e-9 || worst > 0.3 * tolerance),
                "{worst:e}"
            );
        }
        assert_eq!(spline.coefficients().is_err(), spline.order() == 0);
        for tolerance in [1e-17, 0.0, -1.0, f64::NAN] {
            assert_eq!(spline.to_cubic(tolerance).unwrap_err().status(), Status::BadArgument);
        }
    }
}

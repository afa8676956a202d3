//! The vector evaluation against one point at a time.

use minspline::VectorPath::{Avx2, Avx512, Baseline, Scalar};
use minspline::{Options, Outside, Spline, Status, fit};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{FAMILIES, Random, family};

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn every_path_gives_the_bits_of_single_points(name in prop::sample::select(&FAMILIES[..]), n in 2..200_usize, m in 0..600_usize, seed: u64, is_sorted: bool, derivative in 0..5_usize) {
        let mut random = Random(seed);
        let (t, y) = family(name, n, &mut random);
        let spline = fit::shape(&t, &y, &Options::new()).unwrap().spline;
        let mut x = random.vector(m, |random| match random.below(50) {
            0 => t[n - 1] + 1.0,
            1..5 => random.pick(spline.breaks()),
            _ => random.uniform(t[0], t[n - 1]),
        });
        if is_sorted {
            x.sort_by(f64::total_cmp);
        }
        let evaluator = spline.evaluator(derivative).outside(Outside::Linear);
        let want: Vec<f64> = x.iter().map(|&x| evaluator.at(x).unwrap()).collect();
        for path in [Scalar, Baseline, Avx2, Avx512] {
            let mut got = x.clone();
            evaluator.vector_path(path).fill_in_place(&mut got).unwrap();
            prop_assert_eq!(&got, &want);
        }
    }
}

#[test]
fn each_point_finds_its_piece_on_any_mesh() {
    let mut random = Random(5);
    for decades in [0.0, 1.0, 12.0] {
        let breaks =
            crate::support::running_sum(&random.vector(500, |random| random.spread(decades)));
        let numbered: Vec<f64> =
            (0..499).flat_map(|piece| [f64::from(piece), 0.0, 0.0, 0.0]).collect();
        let spline = Spline::from_pp(4, &breaks, &numbered).unwrap();
        let pieces = random.vector(2000, |random| random.below(499) as f64);
        let edge = |(i, &piece): (usize, &f64)| {
            if i % 2 == 0 { breaks[piece as usize] } else { breaks[piece as usize + 1].next_down() }
        };
        let mut found: Vec<f64> = pieces.iter().enumerate().map(edge).collect();
        spline.evaluator(0).fill_in_place(&mut found).unwrap();
        assert_eq!(found, pieces);
    }
}

#[test]
fn the_first_refused_point_is_named_and_the_rest_are_filled() {
    let spline = fit::natural(&[0.0, 1.0], &[0.0, 2.0], &Options::new()).unwrap().spline;
    let mut points = vec![0.25; 300];
    (points[171], points[290]) = (1.5, f64::NAN);
    let error = spline.evaluator(0).fill_in_place(&mut points).unwrap_err();
    assert_eq!((error.status(), error.index()), (Status::OutsideDomain, Some(171)));
    assert!(points[171].is_nan() && points[290].is_nan());
    assert_eq!(points.iter().filter(|&&value| value == 0.5).count(), 298);
}

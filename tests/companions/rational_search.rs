//! The existence test and the search for r, against the paper's algorithm and brute force.

use minspline::fit::rational::{Settings, Tension, with_settings};
use minspline::{Options, Status};

use crate::common::{Random, assert_near, assert_refused, integers};
use crate::rational::{assert_admissible, solve};

/// [d_*, d^*] by (4.1) and (4.3) as printed.
fn papers_interval(t: &[f64], y: &[f64], r: &[f64]) -> [f64; 2] {
    let h = |i: usize| t[i + 1] - t[i];
    let v =
        |i: usize| -((2.0 + r[i]) * y[i] + 2.0 * ((1.0 + r[i]) * y[i] * y[i + 1]).sqrt()) / h(i);
    let (mut d, mut c, mut interval) = (v(0), -1.0, [v(0), f64::INFINITY]);
    for i in 0..r.len() - 1 {
        d += c * ((1.0 + r[i]) * v(i + 1) + v(i) - (2.0 + r[i]) * (y[i + 1] - y[i]) / h(i));
        c *= -(1.0 + r[i]);
        interval[1 - i % 2] = if i % 2 == 0 { interval[1].min(d) } else { interval[0].max(d) };
    }
    interval
}

fn exists(t: &[f64], y: &[f64], r: &[f64]) -> bool {
    let [low, high] = papers_interval(t, y, r);
    low <= high
}

fn over_decades(random: &mut Random, count: usize, decades: f64) -> Vec<f64> {
    random.vector(count, |random| random.spread(decades))
}

#[test]
fn the_existence_test_agrees_with_the_papers_algorithm() {
    let (mut random, mut solvable) = (Random(4), 0);
    for _ in 0..1000 {
        let (t, y, r) =
            (random.mesh(7), over_decades(&mut random, 7, 1.5), random.many(6, 0.0, 3.0));
        let outcome = solve(&t, &y, Tension::PerInterval(&r));
        assert_eq!(outcome.is_ok(), exists(&t, &y, &r));
        let Ok(solution) = outcome else { continue };
        for (got, want) in solution.start_slopes.into_iter().zip(papers_interval(&t, &y, &r)) {
            assert_near(got, want, 1e-10);
        }
        solvable += 1;
    }
    assert!((100..900).contains(&solvable));
}

#[test]
fn the_common_r_is_least_even_where_a_larger_one_fails() {
    let (mut random, mut gaps) = (Random(5), 0);
    for _ in 0..1000 {
        let t = crate::common::running_sum(&over_decades(&mut random, 6, 1.5));
        let y = over_decades(&mut random, 6, 2.5);
        let works = |r: &u32| exists(&t, &y, &[f64::from(*r); 5]);
        let least = (0..).find(works).unwrap();
        let solution = solve(&t, &y, Tension::LeastCommon).unwrap();
        assert_eq!(solution.r[0], f64::from(least));
        assert_admissible(&t, &y, &solution);
        gaps += usize::from(!(least..least + 20).all(|r| works(&r)));
    }
    assert!(gaps > 0);
}

#[test]
fn no_r_that_was_raised_can_be_lowered() {
    let mut random = Random(6);
    for _ in 0..500 {
        let (t, y) = (random.mesh(9), over_decades(&mut random, 9, 2.0));
        let solution = solve(&t, &y, Tension::WhereNeeded).unwrap();
        assert_admissible(&t, &y, &solution);
        let common = solve(&t, &y, Tension::LeastCommon).unwrap().r[0];
        for i in (0..8).filter(|&i| solution.r[i] > 0.0) {
            let mut lower = solution.r.clone();
            lower[i] = lower[i].ceil() - 1.0;
            assert!(solution.r[i] <= common && !exists(&t, &y, &lower));
        }
    }
}

/// Both zeros need slope 0, and only particular r lead from one to the other.
#[test]
fn two_inner_zeros_need_a_fractional_r() {
    let (t, y) = (integers(7), [1.0, 0.0, 1.0, 3.0, 0.7, 0.0, 1.0]);
    assert_refused(solve(&t, &y, Tension::LeastCommon), Status::NoSolution, "only where needed");
    let solution = solve(&t, &y, Tension::WhereNeeded).unwrap();
    assert_admissible(&t, &y, &solution);
    assert!(solution.r.iter().any(|r| r.fract() > 0.0));
}

/// If r chosen at random works, the search must not deny that any does; and what it finds must hold.
#[test]
fn the_search_is_sound_with_zeros_and_shapes() {
    let (mut random, mut solved) = (Random(7), 0);
    for trial in 0..6000 {
        let count = 2 + trial % 7;
        let t = if trial % 5 < 2 { integers(count) } else { random.mesh(count) };
        let y: Vec<f64> = random.many(count, 0.0, 5.0).iter().map(|y| y.floor()).collect();
        let options = Options::new().monotone(trial % 3 == 1);
        let with = |tension| {
            with_settings(
                &t,
                &y,
                &Settings::new().tension(tension).convex(trial % 3 == 2),
                &options,
            )
        };
        let r = random.many(count - 1, 0.0, 4.0);
        let (given, common) = (with(Tension::PerInterval(&r)), with(Tension::LeastCommon));
        let least = (0..12).map(f64::from).find(|&r| with(Tension::Common(r)).is_ok());
        assert_eq!(
            common.as_ref().ok().map(|solution| solution.r[0]).filter(|&r| r < 12.0),
            least,
            "{t:?} {y:?}"
        );
        match with(Tension::WhereNeeded) {
            Ok(solution) => {
                assert_admissible(&t, &y, &solution);
                assert!(
                    solution.r.iter().all(|&r| r < 1e9),
                    "{t:?} {y:?} {trial} {:?}",
                    solution.r
                );
                solved += 1;
            }
            Err(error) => {
                assert!(given.is_err() && common.is_err(), "{t:?} {y:?}");
                assert!(
                    error.status() == Status::NoSolution && !error.to_string().contains("given"),
                    "{t:?} {y:?} {trial}"
                );
            }
        }
        if let Ok(common) = common {
            assert!(common.r[0] < 1e9, "{t:?} {y:?} {trial} {:?}", common.r);
        }
    }
    assert!(solved > 2000);
}

#[test]
fn positive_data_over_many_decades_are_always_solved() {
    let mut random = Random(8);
    for decades in [5.0, 15.0, 40.0, 120.0] {
        for tension in [Tension::LeastCommon, Tension::WhereNeeded].repeat(30) {
            let (t, y) = (random.mesh(30), over_decades(&mut random, 30, decades));
            assert_admissible(&t, &y, &solve(&t, &y, tension).unwrap());
        }
    }
}

#[test]
fn a_million_points_do_not_overflow() {
    let mut random = Random(9);
    let (t, y) = (random.mesh(1_000_000), over_decades(&mut random, 1_000_000, 1.0));
    for tension in [Tension::LeastCommon, Tension::WhereNeeded] {
        let solution = solve(&t, &y, tension).unwrap();
        assert!(solution.start_slopes.iter().all(|slope| slope.is_finite()));
        assert_admissible(&t, &y, &solution);
    }
}

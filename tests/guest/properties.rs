//! Seeded trials: a few thousand here, and a million in `make stress`.

use std::collections::BTreeMap;
use std::ops::Range;
use std::{env, panic, thread};

use minspline::{Fit, Iteration};

use crate::case::Case;
use crate::certificate::{UNDERFLOW, Verdict, certify};
use crate::invariance::{self, agrees, is_identical};
use crate::support::{Random, family};

type Property = fn(&Case, &Fit, &mut Random) -> Verdict;

const PROPERTIES: [(&str, Property); 5] = [
    ("mirroring", invariance::under_mirroring),
    ("units", invariance::under_units),
    ("vector paths", invariance::on_every_path),
    ("refits", invariance::after_other_fits),
    ("check", invariance::under_the_check),
];

/// Certifies a fit and tries every property on it. Returns its passes, or `None` if it was rightly
/// refused.
pub fn try_case(case: &Case, seed: u64) -> Result<Option<usize>, String> {
    let outcome = case.fit();
    certify(case, &outcome)?;
    let Ok(fit) = outcome else { return Ok(None) };
    for (name, property) in PROPERTIES {
        property(case, &fit, &mut Random(!seed)).map_err(|fault| format!("{name}: {fault}"))?;
    }
    Ok(Some(fit.report.iterations))
}

#[derive(Default)]
struct Tally {
    /// For each family, the most passes and the seed that needed them.
    most_passes: BTreeMap<&'static str, (usize, u64)>,
    refused: usize,
    /// The number of points, the seed, and what went wrong.
    failures: Vec<(usize, u64, String)>,
}

impl Tally {
    fn add(&mut self, seed: u64, case: &Case, outcome: Result<Option<usize>, String>) {
        match outcome {
            Ok(Some(passes)) => {
                let most = self.most_passes.entry(case.family).or_default();
                *most = (passes, seed).max(*most);
            }
            Ok(None) => self.refused += 1,
            Err(fault) => {
                self.failures.push((case.t.len(), seed, format!("{}: {fault}", case.family)))
            }
        }
    }
}

fn run(seeds: Range<u64>) {
    let tally = std::sync::Mutex::new(Tally::default());
    let threads = thread::available_parallelism().map_or(1, usize::from);
    thread::scope(|scope| {
        for first in 0..threads {
            let (seeds, tally) = (seeds.clone().skip(first).step_by(threads), &tally);
            scope.spawn(move || {
                for seed in seeds {
                    let case = Case::from_seed(seed);
                    let outcome = panic::catch_unwind(|| try_case(&case, seed));
                    tally.lock().unwrap().add(seed, &case, outcome.unwrap_or(Err("panic".into())));
                }
            });
        }
    });
    let Tally { most_passes, refused, mut failures } = tally.into_inner().unwrap();
    for (family, (passes, seed)) in most_passes {
        println!("{family:>36}: at most {passes} passes (seed {seed})");
    }
    let (count, failed) = (seeds.end - seeds.start, failures.len());
    println!(
        "{count} data sets: {failed} failed, {refused} rightly refused for their bends or slopes"
    );
    failures.sort();
    for (points, seed, fault) in failures.iter().take(40) {
        println!("seed {seed}, {points} points, {fault}");
    }
    if let Some((_, seed, _)) = failures.first() {
        panic!("the smallest failure is {:?}", Case::from_seed(*seed));
    }
}

#[test]
fn seeded_fits_are_the_minimisers_whatever_should_not_matter() {
    run(0..4000);
}

#[test]
#[ignore = "takes minutes: make stress"]
fn stress() {
    let setting = |name, default| env::var(name).map_or(default, |text| text.parse().unwrap());
    let first = setting("STRESS_FIRST", 0);
    run(first..first + setting("STRESS_COUNT", 1_000_000));
}

#[test]
fn long_curves_are_the_minimisers_on_any_number_of_threads() {
    for seed in 0..12 {
        let random = &mut Random(seed);
        let mut case = Case::of_length(70_000 + random.below(70_000), random);
        case.keeps_shape = seed % 4 != 0;
        let outcome = case.fit();
        assert_eq!(certify(&case, &outcome), Ok(()), "seed {seed}, {}", case.family);
        let threaded = case.fit_with(&case.options().threads(3)).unwrap();
        assert!(is_identical(&outcome.unwrap(), &threaded), "seed {seed}, {}", case.family);
    }
}

#[test]
fn the_iterations_of_the_report_reach_the_same_curve() {
    for seed in 0..60 {
        let random = &mut Random(seed);
        let (t, y) =
            family(random.pick(&["smooth", "walk", "convex"]), 3 + random.below(20), random);
        let case = Case::new(&t, &y);
        let fit = case.fit().unwrap();
        for iteration in [Iteration::Newton, Iteration::Jacobi, Iteration::GaussSeidel] {
            let other = case.fit_with(&case.options().iteration(iteration)).unwrap().spline;
            let verdict = agrees(&case, &fit.spline, UNDERFLOW, |x| other.value(x).unwrap());
            assert_eq!(verdict, Ok(()), "seed {seed}, {iteration:?}");
        }
    }
}

#[test]
fn the_certificate_refuses_other_curves() {
    let case = Case::new(&[0.0, 1.0, 2.0, 3.0, 4.0], &[9.0, 1.0, 0.5, 0.4, 0.35]);
    let natural = Case { keeps_shape: false, ..case.clone() };
    let clamped = Case { ends: minspline::Ends::Slopes(Some(-30.0), None), ..case.clone() };
    for (problem, answer, fault) in [
        (&case, &natural, "bends against the data"),
        (&case, &clamped, "not optimal at point 0"),
        (&clamped, &case, "the slope jumps"),
    ] {
        assert!(certify(problem, &answer.fit()).unwrap_err().contains(fault), "{fault}");
    }
    assert!(certify(&natural, &case.fit()).is_err());
}

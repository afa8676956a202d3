//! Optimality on random problems. `MINSPLINE_TRIALS` sets how many of each kind.

use minspline::fit::{self, Bound};
use minspline::{Bend, Ends, Options, Status};

use crate::certificates::{Curve, Verdict};
use crate::data::{amounts, bends_of, bound, level, mesh, ordinates};
use crate::support::{FAMILIES, Random, family};

pub fn trials() -> u64 {
    std::env::var("MINSPLINE_TRIALS").map_or(300, |count| count.parse().unwrap())
}

fn for_each_seed(name: &str, trial: impl Fn(usize, &mut Random) -> Verdict) {
    let run = |seed| {
        let mut random = Random(seed);
        let n = random.pick(&[2, 3, 4, 5, 7, 10, 16, 40]);
        trial(n, &mut random).err().map(|fault| format!("{name}, seed {seed}, n = {n}: {fault}"))
    };
    let faults: Vec<_> = (0..trials()).filter_map(run).collect();
    assert!(
        faults.is_empty(),
        "{} faults:\n{}",
        faults.len(),
        faults[..faults.len().min(5)].join("\n")
    );
}

fn points(n: usize, random: &mut Random) -> (Vec<f64>, Vec<f64>) {
    match random.below(4) {
        0 => family(random.pick(&FAMILIES), n, random),
        _ => (mesh(n, random), ordinates(n, random)),
    }
}

/// Natural ends, or multiples of the outer chords' slopes.
fn ends(t: &[f64], y: &[f64], random: &mut Random) -> Ends {
    let [left, right] = [0, t.len() - 2].map(|i| {
        let factor = random.pick(&[None, None, None, None, Some(0.0), Some(0.5), Some(20.0)]);
        factor.map(|factor| factor * (y[i + 1] - y[i]) / (t[i + 1] - t[i]))
    });
    Ends::Slopes(left, right)
}

#[test]
fn monotone_fits_are_optimal() {
    for_each_seed("monotone", |n, random| {
        let (t, y) = points(n, random);
        let ends = ends(&t, &y, random);
        let fit = fit::monotone(&t, &y, &Options::new().ends(ends)).map_err(|e| e.to_string())?;
        Curve::new(&t, &y, &fit, ends).is_best_monotone(&vec![Bend::Free; n - 1])
    });
}

#[test]
fn monotone_shape_fits_are_optimal() {
    for_each_seed("monotone shape", |n, random| {
        let (t, y) = points(n, random);
        let fit = fit::shape(&t, &y, &Options::new().monotone(true)).map_err(|e| e.to_string())?;
        bends_of(&t, &y).map_or(Ok(()), |bends| {
            Curve::new(&t, &y, &fit, Ends::Natural).is_best_monotone(&bends)
        })
    });
}

#[test]
fn monotone_shape_fits_with_chosen_bends_are_optimal() {
    for_each_seed("chosen bends", |n, random| {
        let (t, y) = points(n, random);
        let (ends, Some(mut bends)) = (ends(&t, &y, random), bends_of(&t, &y)) else {
            return Ok(());
        };
        if bends.contains(&Bend::Straight) || random.below(4) == 0 {
            bends.fill(Bend::Free);
        } else {
            for bend in bends.iter_mut().filter(|bend| **bend == Bend::Free) {
                *bend = random.pick(&[Bend::Free, Bend::Convex, Bend::Concave]);
            }
        }
        let options = Options::new().ends(ends).bends(&bends);
        match fit::shape(&t, &y, &options.monotone(true)) {
            Ok(fit) => Curve::new(&t, &y, &fit, ends).is_best_monotone(&bends),
            Err(error)
                if error.status() == Status::NoSolution
                    && fit::shape(&t, &y, &options).is_err() =>
            {
                Ok(())
            }
            Err(error) => Err(error.to_string()),
        }
    });
}

#[test]
fn positive_fits_are_optimal() {
    for_each_seed("positive", |n, random| {
        let (t, y) = (mesh(n, random), amounts(n, random));
        let ends = ends(&t, &y, random);
        let fit = fit::positive(&t, &y, &Options::new().ends(ends)).map_err(|e| e.to_string())?;
        Curve::new(&t, &y, &fit, ends).is_best_between([Some(&level(&t, 0.0)), None])
    });
}

fn strip_fits_are_optimal(kind: &str) {
    for_each_seed(kind, |n, random| {
        let (t, y) = points(n, random);
        let sides = random.pick(&[[true, true], [true, true], [true, false], [false, true]]);
        let bounds = [0, 1].map(|k| sides[k].then(|| bound(kind, &t, &y, [-1.0, 1.0][k], random)));
        let [lower, upper] = bounds.each_ref().map(|bound| Bound::from(bound.as_deref()));
        let ends = if kind == "spline" { Ends::Natural } else { ends(&t, &y, random) };
        let fit = fit::strip(&t, &y, lower, upper, &Options::new().ends(ends))
            .map_err(|e| e.to_string())?;
        Curve::new(&t, &y, &fit, ends).is_best_between(bounds.each_ref().map(Option::as_ref))
    });
}

#[test]
fn strips_of_levels() {
    strip_fits_are_optimal("levels");
}

#[test]
fn strips_of_polygon() {
    strip_fits_are_optimal("polygon");
}

#[test]
fn strips_of_steps() {
    strip_fits_are_optimal("steps");
}

#[test]
fn strips_of_jumps() {
    strip_fits_are_optimal("jumps");
}

#[test]
fn strips_of_own_breaks() {
    strip_fits_are_optimal("own breaks");
}

#[test]
fn strips_of_own_steps() {
    strip_fits_are_optimal("own steps");
}

#[test]
fn strips_of_cubics() {
    strip_fits_are_optimal("cubics");
}

#[test]
fn strips_of_own_cubics() {
    strip_fits_are_optimal("own cubics");
}

#[test]
fn strips_of_spline() {
    strip_fits_are_optimal("spline");
}

#[test]
fn the_conditions_reject_a_curve_that_is_feasible_but_not_the_best() {
    let (t, y, options) = ([0.0, 1.0, 2.0, 3.0], [8.0, 0.5, 0.4, 8.0], Options::new());
    let floor = level(&t, 0.0);
    for fit in [fit::strip(&t, &y, 0.1, None, &options), fit::monotone(&t, &y, &options)] {
        let fit = fit.unwrap();
        let verdict = Curve::new(&t, &y, &fit, Ends::Natural).is_best_between([Some(&floor), None]);
        assert!(verdict.unwrap_err().contains("jumps"));
    }
    let y = [0.0, 1.0, 2.1, 9.0];
    let fit = fit::shape(&t, &y, &options).unwrap();
    let verdict = Curve::new(&t, &y, &fit, Ends::Natural).is_best_monotone(&[Bend::Free; 3]);
    assert!(verdict.is_err());
}

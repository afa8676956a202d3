//! What must not change a fit: units, mirroring, the vector path, threads, and earlier fits.

use minspline::{Fit, Spline, Status, VectorPath, check, fit};

use crate::case::{Case, times_two_to};
use crate::certificate::{UNDERFLOW, Verdict, certify, require};
use crate::intervals::{NEGLIGIBLE, by_interval, cubics, size};
use crate::support::Random;

/// Compares the middle of each interval with another curve, against the sizes nearby.
pub fn agrees(case: &Case, spline: &Spline, floor: f64, other: impl Fn(f64) -> f64) -> Verdict {
    let cubics = cubics(spline);
    let (pieces, turns) = (by_interval(&cubics, &case.t), case.turns());
    for (i, ends) in case.t.windows(2).enumerate() {
        let x = ends[0].midpoint(ends[1]);
        let nearby = [i, i + 1].into_iter().flat_map(|k| case.beside(k)).flatten();
        let slope = nearby.map(|i| size(pieces[i], 1)).fold(0.0, f64::max);
        let turn = turns[i.saturating_sub(1)..]
            .iter()
            .take(4)
            .fold(0.0, |most, turn| turn.change.abs().max(most));
        let in_slope = 1e-10 * slope + NEGLIGIBLE * turn;
        let tolerance = 1e-13 * size(pieces[i], 0) + in_slope * (ends[1] - ends[0]) + floor;
        let (value, other) = (spline.value(x).unwrap(), other(x));
        require!((value - other).abs() <= tolerance, "{other:e} for {value:e} on interval {i}");
    }
    Ok(())
}

pub fn under_mirroring(case: &Case, fit: &Fit, _: &mut Random) -> Verdict {
    let mirrored = case.mirrored().fit().map_err(|error| error.to_string())?;
    agrees(case, &fit.spline, UNDERFLOW, |x| mirrored.spline.value(-x).unwrap())
}

pub fn under_units(case: &Case, fit: &Fit, random: &mut Random) -> Verdict {
    if case.turns_underflow() {
        return Ok(());
    }
    let reach = random.pick(&[100, 400, 1050]);
    let powers = [reach / 2, reach].map(|most| random.below(2 * most) as i32 - most as i32);
    in_units(case, fit, powers).map_err(|fault| format!("with the powers {powers:?}, {fault}"))
}

/// The same curve, or a refusal because a coefficient really is out of range.
pub fn in_units(case: &Case, fit: &Fit, [in_t, in_y]: [i32; 2]) -> Verdict {
    let scaled = case.scaled([in_t, in_y]);
    let back = scaled.scaled([-in_t, -in_y]);
    if (&back.t, &back.y, back.ends, back.y_tolerance)
        != (&case.t, &case.y, case.ends, case.y_tolerance)
    {
        return Ok(());
    }
    let rows = fit.spline.coefficients().unwrap().iter().zip((0..4).cycle());
    let mut kept = rows.filter(|(value, _)| **value != 0.0);
    let is_in_range = kept.all(|(&value, j)| times_two_to(value, in_y - j * in_t).is_normal());
    let other = match scaled.fit() {
        Err(error) if error.status() == Status::Unrepresentable && !is_in_range => return Ok(()),
        outcome => outcome.map_err(|error| error.to_string())?,
    };
    // A coefficient may underflow as long as that costs the whole curve only a rounding.
    let height = size(&cubics(&fit.spline), 0);
    if times_two_to(height, in_y).is_infinite() {
        return Ok(());
    }
    let floor =
        times_two_to(64.0, -1074 - in_y) + height * if is_in_range { 1e-150 } else { 1e-14 };
    agrees(case, &fit.spline, floor, |x| {
        let value = other.spline.value(times_two_to(x, in_t));
        value.map_or(f64::NAN, |value| times_two_to(value, -in_y))
    })
}

pub fn on_every_path(case: &Case, fit: &Fit, random: &mut Random) -> Verdict {
    use VectorPath::{Avx2, Avx512, Baseline, Scalar};
    let [first, last] = fit.spline.domain();
    let mut x = random.vector(19, |random| random.uniform(first, last).min(last));
    x.extend(case.t.iter().take(21));
    let derivative = random.below(5);
    let one_by_one = bits(x.iter().map(|&x| fit.spline.derivative(derivative, x).unwrap()));
    for path in [Scalar, Baseline, Avx2, Avx512] {
        let other = case.fit_with(&case.options().vector_path(path));
        require!(other.is_ok_and(|other| is_identical(fit, &other)), "the fit differs on {path:?}");
        let mut values = x.clone();
        fit.spline.evaluator(derivative).vector_path(path).fill_in_place(&mut values).unwrap();
        require!(bits(values) == one_by_one, "derivative {derivative} differs on {path:?}");
    }
    Ok(())
}

pub fn is_identical(one: &Fit, other: &Fit) -> bool {
    let words = |Fit { spline, .. }: &Fit| {
        bits(spline.breaks().iter().chain(spline.coefficients().unwrap()).copied())
    };
    words(one) == words(other) && one.report == other.report
}

fn bits(values: impl IntoIterator<Item = f64>) -> Vec<u64> {
    values.into_iter().map(f64::to_bits).collect()
}

/// A used workspace changes no bit, and a warm start from any curve ends at the minimiser.
pub fn after_other_fits(case: &Case, fit: &Fit, random: &mut Random) -> Verdict {
    let (mut workspace, mut refit) = (fit::Workspace::new(), fit.clone());
    let refit_as =
        if case.keeps_shape { fit::Workspace::refit_shape } else { fit::Workspace::refit_natural };
    let points = case.t.len();
    let nudged = case.y.iter().map(|y| y * (1.0 + random.uniform(0.0, 1e-3))).collect::<Vec<_>>();
    let any_length = 2 + random.below(2 * points);
    for (earlier, is_warm) in [
        (Case::of_length(any_length, random), false),
        (Case::of_length(points, random), true),
        (Case::new(&case.t, &nudged), true),
    ] {
        let options = earlier.options().warm_start(is_warm);
        let before = workspace.refit_shape(&mut refit, &earlier.t, &earlier.y, &options);
        before.map_err(|error| format!("on {}: {error}", earlier.family))?;
        let options = case.options().warm_start(is_warm);
        let outcome = refit_as(&mut workspace, &mut refit, &case.t, &case.y, &options);
        let verdict = certify(case, &outcome.map(|()| refit.clone()));
        verdict.map_err(|fault| format!("after {}, {fault}", earlier.family))?;
        require!(is_warm || is_identical(fit, &refit), "it differs after {}", earlier.family);
    }
    Ok(())
}

/// The check, which shares no method with the fit, finds nothing wrong with it.
pub fn under_the_check(case: &Case, fit: &Fit, _: &mut Random) -> Verdict {
    let found = check::against(&fit.spline, &case.t, &case.y, &case.options());
    let found = found.map_err(|error| error.to_string())?;
    require!(found.interpolation_error == 0.0, "{found:?}");
    // A slope change that underflows counts as none, so chosen bends may leave it as a corner.
    let counts = |wrong: &&check::Stretch| {
        let k = wrong.interval + 1;
        wrong.from != case.t[k] || case.turns()[k].change.abs() > UNDERFLOW
    };
    let wrong_bend = found.wrong_bends.iter().find(counts);
    require!(!case.keeps_shape || wrong_bend.is_none(), "{wrong_bend:?}");
    let is_residue = |value: &f64| *value != 0.0 && value.abs() < UNDERFLOW;
    let underflows =
        case.turns_underflow() || fit.spline.coefficients().unwrap().iter().any(is_residue);
    let is_as_smooth = found.smoothness >= Some(fit.report.smoothness) || underflows;
    require!(is_as_smooth, "smoothness {:?}, not {}", found.smoothness, fit.report.smoothness);
    Ok(())
}

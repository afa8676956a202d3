//! Among the curves of least peak, the one of least ∫f″².
//!
//! That is the fit for p = 2 except near the places where it exceeds the peak. Its slopes are moved
//! into the ranges that the peak allows, and Gauss-Seidel sweeps then lower ∫f″² from inside them.

use super::Sweep;
use crate::fit::lp::equations::Equations;
use crate::memory::{collect, filled};
use crate::{Result, root};

/// Every sweep leaves a curve of least peak, so stopping early costs only a little ∫f″².
const MAX_SWEEPS: usize = 200;

/// The two end moments of each interval.
pub(super) fn choose(sweep: &Sweep, smooth: &Equations) -> Result<Vec<[f64; 2]>> {
    let intervals = sweep.ranges.len();
    let locals = (0..intervals).map(|interval| smooth.integrals.of(interval).moments);
    let mut moments = collect(locals.map(|moments| [moments[0], moments[1]]))?;
    let last = &mut moments[intervals - 1][1];
    *last = inside(*last, sweep.right_range(intervals - 1));
    for interval in (0..intervals).rev() {
        let ([a, b], allowed) = (moments[interval], sweep.ranges[interval]);
        let range = sweep.lens(interval).reach(b).map(|end| end.max(allowed[0]).min(allowed[1]));
        if inside(a, range) != a {
            set(sweep, &mut moments, interval, inside(a, range));
        }
    }
    let mut is_stale = filled(intervals + 1, true)?;
    for _ in 0..MAX_SWEEPS {
        let mut any = false;
        for point in 0..=intervals {
            let floor = smooth
                .rows
                .get(point.clamp(1, intervals.max(2) - 1) - 1)
                .map_or(0.0, |row| row.floor);
            if std::mem::take(&mut is_stale[point]) && relax(sweep, &mut moments, point, floor) {
                is_stale[point.saturating_sub(1)..(point + 2).min(intervals + 1)].fill(true);
                any = true;
            }
        }
        if !any {
            break;
        }
    }
    Ok(moments)
}

/// `value` if it is in the range, or else a point a little inside the nearer end.
fn inside(value: f64, [low, high]: [f64; 2]) -> f64 {
    let margin = |end: f64| (0.1 * (high - low)).min((end - value).abs());
    match value {
        _ if value < low => low + margin(low),
        _ if value > high => high - margin(high),
        _ => value,
    }
}

/// Sets the slope at a point, through the moment on its right. At the last point that is the
/// negative of the moment on its left.
fn set(sweep: &Sweep, moments: &mut [[f64; 2]], point: usize, moment: f64) {
    if let Some(after) = moments.get_mut(point) {
        after[0] = moment;
    }
    if let Some(before) = point.checked_sub(1) {
        moments[before][1] = turn_after(sweep, before) - moment;
    }
}

fn turn_after(sweep: &Sweep, interval: usize) -> f64 {
    sweep.problem.moments.get(interval).copied().unwrap_or(0.0)
}

/// Gives one point the slope of least ∫f″². True if that is a change worth passing on.
fn relax(sweep: &Sweep, moments: &mut [[f64; 2]], point: usize, floor: f64) -> bool {
    let before = point.checked_sub(1).map(|i| (sweep.lens(i), moments[i][0], turn_after(sweep, i)));
    let after = moments.get(point).map(|ends| (sweep.lens(point), ends[1]));
    let start = if after.is_some() { moments[point][0] } else { -moments[point - 1][1] };
    let [mut low, mut high] = after.map_or([f64::MIN, f64::MAX], |(lens, far)| lens.reach(far));
    if let Some((lens, far, turn)) = before {
        let [least, most] = lens.reach(far);
        (low, high) = (low.max(turn - most), high.min(turn - least));
    }
    let near = &moments[point.saturating_sub(1)..(point + 1).min(moments.len())];
    let negligible =
        floor + 1e-13 * near.as_flattened().iter().map(|moment| moment.abs()).sum::<f64>();
    if high - low <= negligible {
        return false;
    }
    let mut last = [f64::NAN; 2];
    let gradient = |moment: f64| {
        let left = before
            .map_or([0.0; 2], |(lens, far, turn)| lens.ramp([far, turn - moment]).unclipped_ends());
        let right = after.map_or([0.0; 2], |(lens, far)| lens.ramp([moment, far]).unclipped_ends());
        let jump = right[0] - left[1];
        let secant = (jump - last[1]) / (moment - last[0]);
        last = [moment, jump];
        let size = left[0].abs().min(sweep.peak) + right[1].abs().min(sweep.peak);
        (if jump.abs() <= 1e-13 * size { 0.0 } else { jump }, secant)
    };
    let best = root::of_increasing(gradient, [low, high], start);
    if (best - start).abs() <= negligible {
        return false;
    }
    set(sweep, moments, point, best);
    true
}

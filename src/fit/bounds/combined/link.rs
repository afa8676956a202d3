//! One curved interval of the combined fit, given the multipliers at its ends.

use crate::fit::bounds::canvas::Part;
use crate::fit::bounds::chain::Response;
use crate::fit::bounds::monotone::Monotone;
use crate::fit::shape::Interval;
use crate::root;
use crate::samples::Samples;

/// A multiplier beyond any that a solution has.
pub(super) const HUGE: f64 = 1e200;

pub(super) enum Link {
    /// An interval of the shape fit. Where an end is held level, its multiplier has given way.
    Shaped {
        interval: Interval<f64>,
        is_held: [bool; 2],
    },
    Stalled(Monotone),
}

impl Link {
    /// An interval that may bend either way, and so must see to its own monotony.
    pub fn free(samples: Samples, i: usize, multipliers: [f64; 2]) -> Self {
        if let Some(stalled) =
            Monotone::stalled_under(samples, i, [-multipliers[0], multipliers[1]])
        {
            return Self::Stalled(stalled);
        }
        let (width, direction) = (samples.width(i), samples.slope(i).signum());
        let [left, right] = multipliers.map(|multiplier| direction * multiplier);
        // This is f″ at the left end of the cubic that is level at both.
        let level = 6.0 * samples.slope(i).abs() / width;
        let first = left.min((level - right) / 2.0).min(level);
        let last = right.max(-(level + first) / 2.0);
        let interval = Interval { width, sign: 0.0, ends: [direction * first, direction * last] };
        Self::Shaped { interval, is_held: [first != left, last != right] }
    }

    /// A convex or concave interval. Its slope is monotone, so only its flatter end can go wrong,
    /// and mostly the neighbour there prevents that. If not, `guarded_chord` is its chord's slope.
    pub fn bent(mut interval: Interval<f64>, guarded_chord: Option<f64>) -> Self {
        let excess = |interval: &Interval<f64>, chord: f64| interval.moments()[0] - chord;
        let chord = guarded_chord.filter(|&chord| excess(&interval, chord) * chord.signum() > 0.0);
        if let Some(chord) = chord {
            let [start, right] = interval.ends;
            let residual = |left| {
                let trial = Interval { ends: [left, right], ..interval };
                (excess(&trial, chord), trial.jacobian().diagonal[0])
            };
            let bracket = if chord > 0.0 { [-HUGE, start] } else { [start, HUGE] };
            interval.ends[0] = root::of_increasing(residual, bracket, start);
        }
        Self::Shaped { interval, is_held: [chord.is_some(), false] }
    }

    /// The pulls are the angles that the curve makes with its chord, at either end.
    pub fn response(&self, chord: f64) -> Response {
        match self {
            Self::Shaped { interval, is_held } => {
                let jacobian = interval.jacobian();
                let stiffness = [0, 1].map(|end| match (is_held[end], is_held[1 - end]) {
                    (true, _) => 0.0,
                    (false, true) if jacobian.coupling > 0.0 => {
                        jacobian.diagonal[end]
                            - jacobian.coupling / jacobian.diagonal[1 - end] * jacobian.coupling
                    }
                    _ => jacobian.diagonal[end],
                });
                let coupling = if is_held.contains(&true) { 0.0 } else { jacobian.coupling };
                let size = jacobian.times(interval.ends.map(f64::abs));
                Response { pull: jacobian.times(interval.ends), stiffness, coupling, size }
            }
            Self::Stalled(stalled) => {
                let (Response { stiffness: [a, b], coupling: c, .. }, [left, right]) =
                    (stalled.response(), stalled.slopes);
                let stiffness = [1.0 / (a - c / b * c), 1.0 / (b - c / a * c)];
                let size = [left, right].map(|slope| slope.abs() + chord.abs());
                Response {
                    pull: [chord - left, right - chord],
                    stiffness,
                    coupling: c / b * stiffness[0],
                    size,
                }
            }
        }
    }

    pub fn parts(&self, samples: Samples, i: usize) -> [Part; 3] {
        let (value, chord) = (samples.y[i], samples.slope(i));
        let interval = match self {
            Self::Shaped { interval, .. } => levelled(*interval, chord),
            Self::Stalled(stalled) => return stalled.parts(value),
        };
        let ([left, right], angles) = (interval.second_derivatives(), interval.moments());
        let [first, last] = [chord - angles[0], chord + angles[1]]
            .map(|slope| if slope * chord.signum() > 0.0 { slope } else { 0.0 });
        let length = interval.bent_fraction() * interval.width;
        let (rest, third) = (interval.width - length, (right - left) / length);
        let [signed_left, signed_right] = interval.signed_ends();
        if signed_left >= signed_right {
            let straight = [samples.y[i + 1] - last * rest, last, 0.0, 0.0];
            Part::three(
                interval.width,
                [length, 0.0],
                [[value, first, left, third], straight, straight],
            )
        } else {
            let (straight, bent) =
                ([value, first, 0.0, 0.0], [value + first * rest, first, left, third]);
            Part::three(interval.width, [0.0, length], [straight, straight, bent])
        }
    }
}

/// The interval, with an end slope that the residual has left past zero brought back. The other
/// end keeps its slope.
fn levelled(interval: Interval<f64>, chord: f64) -> Interval<f64> {
    let (Interval { width, sign, .. }, angles) = (interval, interval.moments());
    let direction = chord.signum();
    let p = direction * (direction * angles[0]).min(chord.abs());
    let q = direction * (direction * angles[1]).max(-chord.abs());
    if [p, q] == angles {
        return interval;
    }
    let fraction = 3.0 * p.abs().min(q.abs()) / (p + q).abs();
    let ends = if sign == 0.0 || fraction >= 1.0 {
        [2.0 * p - q, 2.0 * q - p].map(|angle| 2.0 * angle / width)
    } else {
        let peak = 2.0 * (p + q) / (fraction * width);
        let far = peak * (1.0 - 1.0 / fraction);
        if p.abs() > q.abs() { [peak, far] } else { [far, peak] }
    };
    Interval { ends, ..interval }
}

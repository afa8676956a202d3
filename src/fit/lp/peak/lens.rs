//! One interval on which f″ is bounded.
//!
//! With x running from 0 to 1 and h the width, the end moments a = h∫f″(1 − x) and b = h∫f″x are
//! how far the end slopes turn from the chord. The pairs that the bounds allow fill a lens, on
//! whose two arcs f″ jumps once from one bound to the other.

use crate::Bend;

/// On an arc, rounding leaves a line about √ε wide in place of the jump. One narrower than this
/// fraction of the interval becomes a jump again, unless it is all the area that f″ has.
const LEAST_LINE: f64 = 3e-7;

/// f″ is `base` + `span`·G for some G within 0..1. A one-sided bend has its base at 0, so that
/// moments far below the bound keep their digits.
#[derive(Clone, Copy)]
pub(super) struct Lens {
    width: f64,
    base: f64,
    span: f64,
}

/// A point on an arc of the lens.
#[derive(Clone, Copy)]
pub(super) struct Extreme {
    /// The moment at the far end.
    pub moment: f64,
    /// The fractions of the interval before and after the jump of f″.
    pub parts: [f64; 2],
}

/// A line that is clipped before and after it: f″ on one interval.
#[derive(Clone, Copy)]
pub(super) struct Ramp {
    /// The fractions of the interval before, on and after the line.
    pub parts: [f64; 3],
    /// f″ where the line starts and ends.
    pub levels: [f64; 2],
}

impl Lens {
    pub fn new(width: f64, bend: Bend, peak: f64) -> Self {
        let (base, span) = match bend {
            Bend::Convex => (0.0, peak),
            Bend::Concave => (0.0, -peak),
            Bend::Straight => (0.0, 0.0),
            Bend::Free | Bend::AsData => (-peak, 2.0 * peak),
        };
        Self { width, base, span }
    }

    /// The least and the greatest moment at either end.
    pub fn extent(&self) -> [f64; 2] {
        let [a, b] = [0.0, 0.5].map(|share| self.moment(share));
        [a.min(b), a.max(b)]
    }

    /// The least and the greatest moment at the far end, given that at the near one. Both rise with it.
    pub fn extremes(&self, near: f64) -> [Extreme; 2] {
        let share = self.share(near);
        let rest = (1.0 - 2.0 * share).sqrt();
        let (early, late) = (2.0 * share / (1.0 + rest), (2.0 * share).sqrt());
        let early = Extreme { moment: self.moment(0.5 * early * early), parts: [early, rest] };
        let late = Extreme { moment: self.moment(late - share), parts: [1.0 - late, late] };
        if self.span >= 0.0 { [early, late] } else { [late, early] }
    }

    /// The moments of [`extremes`](Self::extremes).
    pub fn reach(&self, near: f64) -> [f64; 2] {
        self.extremes(near).map(|extreme| extreme.moment)
    }

    /// The f″ of least ∫f″² with these moments.
    pub fn ramp(&self, moments: [f64; 2]) -> Ramp {
        let [a, b] = moments;
        let levels = [4.0 * a - 2.0 * b, 4.0 * b - 2.0 * a].map(|level| level / self.width);
        let [least, most] = self.extent().map(|moment| 2.0 * moment / self.width);
        if self.span == 0.0 || levels.iter().all(|level| (least..=most).contains(level)) {
            return Ramp { parts: [0.0, 1.0, 0.0], levels: levels.map(|x| x.max(least).min(most)) };
        }
        let [a, b] = moments.map(|moment| self.share(moment));
        let Ramp { mut parts, mut levels } = rising_ramp(a.min(b), a.max(b));
        if parts[1] < LEAST_LINE && (self.base != 0.0 || a + b > 0.01) {
            (parts, levels) = ([1.0 - (a + b), 0.0, a + b], [0.0, 1.0]);
        }
        if a > b {
            parts.reverse();
            levels.reverse();
        }
        Ramp { parts, levels: levels.map(|level| self.base + self.span * level) }
    }

    /// The moment of G, from that of f″.
    fn share(&self, moment: f64) -> f64 {
        let share = (moment - 0.5 * self.base * self.width) / (self.span * self.width);
        if self.span == 0.0 { 0.0 } else { share.clamp(0.0, 0.5) }
    }

    fn moment(&self, share: f64) -> f64 {
        (0.5 * self.base + self.span * share) * self.width
    }
}

/// The G with moments a ≤ b: a triangle above 0, one below 1, or a line from 0 to 1.
fn rising_ramp(a: f64, b: f64) -> Ramp {
    let triangle = |far: f64, near: f64| {
        let width = (3.0 * far / (far + near)).min(1.0);
        let height = 2.0 * (far + near) / width;
        (height <= 1.0 && 2.0 * far <= near).then_some((width, height))
    };
    if let Some((width, height)) = triangle(a, b) {
        return Ramp { parts: [1.0 - width, width, 0.0], levels: [0.0, height] };
    }
    if let Some((width, depth)) = triangle(0.5 - b, 0.5 - a) {
        return Ramp { parts: [0.0, width, 1.0 - width], levels: [1.0 - depth, 1.0] };
    }
    let (mass, spread) = (a + b, a - 0.5 * (a + b) * (a + b));
    let half = (6.0 * spread.max(0.0)).sqrt().min(mass).min(1.0 - mass);
    Ramp { parts: [1.0 - mass - half, 2.0 * half, mass - half], levels: [0.0, 1.0] }
}

impl Ramp {
    /// ∫f″(1 − x).
    pub fn left_moment(&self) -> f64 {
        let ([before, on, after], [first, last]) = (self.parts, self.levels);
        let of_first = before * (0.5 * before + on + after) + on * (on / 3.0 + 0.5 * after);
        let of_last = on * (on / 6.0 + 0.5 * after) + 0.5 * after * after;
        first * of_first + last * of_last
    }

    /// The line at the two ends of the interval, unclipped. These are the derivatives of ½∫f″² by
    /// the two moments.
    pub fn unclipped_ends(&self) -> [f64; 2] {
        let ([before, on, after], [first, last]) = (self.parts, self.levels);
        let slope = (last - first) / on.max(1e-100);
        [first - slope * before, last + slope * after]
    }
}

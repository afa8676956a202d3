//! The smoothest curve on one side of one cubic, given its end values and slopes (cases 2 and 3 of
//! Dontchev and Kolmanovsky, section 3).
//!
//! Subtracting a cubic changes ∫f″² only by end terms, so the gap w between curve and bound is the
//! smoothest function that is not negative. Seen from its contact, it is c x² + k x³ to either
//! side. An end with gap v, falling at the rate p, lies at the distance a for which
//! c a² + p a = 3v. If the two distances leave room at c = 0, the curve follows the bound between
//! them. Otherwise it touches once, where they meet with the same c. That is the paper's cubic
//! equation, solved for the shorter distance so that it keeps its relative accuracy.

use super::Side;
use super::wall::{Panel, ROUNDING};
use crate::fit::bounds::canvas::Part;
use crate::fit::bounds::chain::Response;
use crate::fit::bounds::cubic::{Cubic, dip, hermite, plus};
use crate::root;

/// The state of a curve at one end of a stretch.
#[derive(Clone, Copy, Debug)]
pub(super) struct End {
    pub offset: f64,
    pub value: f64,
    pub slope: f64,
}

/// A curve that rests on a bound. Its offsets count from its left end.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rest {
    pub side: Side,
    /// The distance from each end to the contact.
    pub lengths: [f64; 2],
    width: f64,
    /// c, which is zero on an arc.
    bend: f64,
    /// w″ at either end.
    moments: [f64; 2],
}

impl Rest {
    /// The curve, unless the plain cubic between the ends clears the bound.
    #[inline]
    pub fn on(panel: &Panel, side: Side, ends: [End; 2]) -> Option<Self> {
        let (inward, width) = (side.inward(), ends[1].offset - ends[0].offset);
        let gaps = ends.map(|end| (inward * panel.height(end.offset, end.value)).max(0.0));
        let falls = [(0, -inward), (1, inward)].map(|(k, sign)| {
            let fall = sign * (ends[k].slope - panel.at(ends[k].offset)[1]);
            if gaps[k] == 0.0 && fall >= -ROUNDING * ends[k].slope.abs() { 0.0 } else { fall }
        });
        let is_clear = (0..2).all(|k| falls[k] * width <= 3.0 * gaps[k]);
        if is_clear && (gaps != [0.0; 2] || falls != [0.0; 2]) {
            return None;
        }
        let reach = [0, 1].map(|k| match falls[k] > 0.0 {
            true => (3.0 * gaps[k] / falls[k]).max(f64::MIN_POSITIVE),
            false if gaps[k] == 0.0 && falls[k] == 0.0 => 0.0,
            false => f64::INFINITY,
        });
        let is_arc = reach[0] + reach[1] <= width;
        let (bend, lengths) = if is_arc { (0.0, reach) } else { touch(gaps, falls, width)? };
        let moments = [0, 1].map(|k| match lengths[k] {
            0.0 => 2.0 * bend,
            length => 2.0 * (falls[k] / length - bend),
        });
        let rest = Self { side, lengths, width, bend, moments };
        // A touch counts only if the bound pushes the curve, and does not hold it back.
        (is_arc || rest.force() > 0.0).then_some(rest)
    }

    /// Where the contact starts and ends.
    pub fn contact(&self) -> [f64; 2] {
        let [from, to] = [self.lengths[0], self.width - self.lengths[1]];
        if self.bend == 0.0 && from < to {
            [from, to]
        } else if from < self.lengths[1] {
            [from; 2]
        } else {
            [to; 2]
        }
    }

    /// The curve over a whole interval, from its left end.
    pub fn parts(&self, panel: &Panel, left: End) -> [Part; 3] {
        let (inward, [from, to]) = (self.side.inward(), self.contact());
        let [_, _, second, third] = panel.at(0.0);
        let first: Cubic = [
            left.value,
            left.slope,
            second + inward * self.moments[0],
            third - inward * self.third(0),
        ];
        let last = plus(panel.at(to), inward, [0.0, 0.0, 2.0 * self.bend, self.third(1)]);
        let mut parts =
            Part::three(self.width, self.lengths, [first, panel.at(self.lengths[0]), last]);
        if from == to {
            (parts[1].length, parts[2].offset) = (0.0, to);
        }
        parts
    }

    /// The response of a whole interval. A touch acts as a hinge with a spring, the stiffer the
    /// harder the bound pushes, and an arc as a clamp.
    pub fn response(&self, panel: &Panel, slopes: [f64; 2]) -> Response {
        let units = self.lengths.map(|length| 2.0 / if length > 0.0 { length } else { self.width });
        let spring = self.force() / (2.0 * self.bend);
        let hinge =
            if self.bend > 0.0 { 2.0 * (units[0] + units[1]) + spring } else { f64::INFINITY };
        let stiffness = units.map(|unit| unit * (2.0 - unit / hinge));
        let coupling = -units[0] / hinge * units[1];
        let bounds = [panel.at(0.0), panel.at(self.width)];
        let moments = [0, 1].map(|k| bounds[k][2] + self.side.inward() * self.moments[k]);
        let tilts = [0, 1].map(|k| slopes[k].abs() + bounds[k][1].abs());
        let size = [0, 1].map(|k| {
            let terms = bounds[k][2].abs() + self.moments[k].abs() + 4.0 * self.bend;
            stiffness[k] * tilts[k] - coupling * tilts[1 - k] + terms
        });
        Response { pull: [-moments[0], moments[1]], stiffness, coupling, size }
    }

    /// 6k, on the side of this end.
    fn third(&self, end: usize) -> f64 {
        match self.lengths[end] {
            0.0 => 0.0,
            length => (self.moments[end] - 2.0 * self.bend) / length,
        }
    }

    /// The jump in w‴ at a touch.
    fn force(&self) -> f64 {
        self.third(0) + self.third(1)
    }
}

/// c and the two distances, for a single touching point. Nothing if the cubic is plainly clear.
fn touch(gaps: [f64; 2], falls: [f64; 2], width: f64) -> Option<(f64, [f64; 2])> {
    let scale = gaps[0].max(gaps[1]).max(falls[0].abs().max(falls[1].abs()) * width);
    // In these units a ranges over 0..1, and v and w are three times the gaps.
    let ends = [0, 1].map(|k| (3.0 * gaps[k] / scale, falls[k] * width / scale));
    let [(v, p), (w, q)] = ends;
    dip(hermite(v, w - v, [-3.0 * p, 3.0 * q], 1.0), 1.0, 1e-9)?;
    let is_left = v - p / 2.0 < w - q / 2.0;
    let [(v, p), (w, q)] = if is_left { ends } else { [ends[1], ends[0]] };
    let bend = |a: f64| ((w - q * (1.0 - a)) / ((1.0 - a) * (1.0 - a))).max(0.0);
    let mismatch = |a: f64| {
        let (b, ratio) = (1.0 - a, v / a);
        let (far, near) = (w - q * b, p - ratio);
        let value = far * a + near * b * b;
        let size = (w + q.abs()) * a + p.abs() + ratio;
        let slope = far + q * a + (ratio / a * b - 2.0 * near) * b;
        (if value.abs() <= f64::EPSILON * size { 0.0 } else { value }, slope)
    };
    let low = if q > w { 1.0 - w / q } else { f64::MIN_POSITIVE };
    let high = if p > 2.0 * v { (v / p).max(low) } else { 0.5 };
    let c = bend(low.midpoint(high));
    let radical = (p * p + 4.0 * c * v).sqrt();
    let start = if p > 0.0 { 2.0 * v / (p + radical) } else { (radical - p) / (2.0 * c) };
    let a = root::of_increasing(mismatch, [low, high], start);
    let lengths = [a * width, width - a * width];
    Some((
        bend(a) * scale / width / width,
        if is_left { lengths } else { [lengths[1], lengths[0]] },
    ))
}

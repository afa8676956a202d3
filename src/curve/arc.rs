//! The curve over one chord.
//!
//! The scalar problem says how the curvature should run over the chord: linearly, or, where that
//! would take a convex arc the wrong way, at zero for a while and then linearly (Irvine 1985,
//! chapter 4). That is exact only for small angles. To meet both points, tangents and curvatures
//! exactly at any angle, the bent part is drawn as a cubic spline of three pieces, at unit speed at
//! its ends. Its velocity is a quadratic spline with five control vectors. The tangents and
//! curvatures give the outer four, and the chord gives the middle one. Where these turn one way, so
//! does the arc.
//!
//! All is worked out with the chord as the x axis, so that small angles keep their precision.

use super::segment::Segment;
use super::vector::Vector;

/// A straight part shorter than this fraction of the chord is not worth a piece.
const LEAST_STRAIGHT: f64 = 1e-3;

/// Each pair holds the value at the start, then that at the end.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Arc {
    chord: f64,
    /// The turn from the first tangent to the chord, and from the chord to the last tangent.
    angles: [f64; 2],
    /// The lengths of the straight parts.
    straight: [f64; 2],
    /// The length of the bent part between them, to a good approximation.
    bent: f64,
    /// How far to the left of its point the arc ends. It is no more than a rounding of the
    /// parameter, and zero unless the bend would otherwise be too short to draw.
    miss: f64,
    /// Each may be changed to any value nearer zero. A convex arc stays convex.
    pub curvatures: [f64; 2],
}

impl Arc {
    /// The arc with these angles, convex if it is asked to be and they agree in sign. No part of it
    /// is shorter than `least_width`.
    #[inline]
    pub fn new(chord: f64, angles: [f64; 2], convex: bool, least_width: f64) -> Self {
        let [first, last] = angles;
        if angles == [0.0; 2] {
            return Self { chord, straight: [chord, 0.0], ..Self::default() };
        }
        if convex && let Some(arc) = Self::partly_straight(chord, angles, least_width) {
            return arc;
        }
        // The chord is the length times the mean cosine of the angle, whose series is cut short.
        let mean_square = (2.0 * first * first + first * last + 2.0 * last * last) * (1.0 / 15.0);
        let shrink = 1.0 - mean_square * (0.5 - 0.075 * mean_square);
        let curvature = |near: f64, far: f64| {
            let curvature = (4.0 * near - 2.0 * far) * (shrink / chord);
            if convex && (curvature < 0.0) != (near < 0.0) { 0.0 } else { curvature }
        };
        let curvatures = [curvature(first, last), curvature(last, first)];
        Self { chord, angles, bent: chord / shrink, curvatures, ..Self::default() }
    }

    /// A line and then a clothoid, if one angle is well under half the other.
    fn partly_straight(chord: f64, angles: [f64; 2], least_width: f64) -> Option<Self> {
        let flat = usize::from(angles[1].abs() < angles[0].abs());
        if 2.0 * angles[flat].abs() >= angles[1 - flat].abs() {
            return None;
        }
        // How far a clothoid of unit length runs along its first tangent, and rises from it.
        let turn = angles[0] + angles[1];
        let square = turn * turn;
        let run = 1.0 - square * (1.0 / 10.0 - square / 216.0);
        let rise = turn * (1.0 / 3.0 - square / 42.0);
        let far_end = Vector::at_angle(angles[flat]) * chord;
        let mut arc = Self { chord, angles, bent: far_end.y / rise, ..Self::default() };
        if arc.bent < least_width {
            arc.miss = (least_width - arc.bent) * [rise, -rise][flat];
            arc.bent = least_width;
        }
        arc.straight[flat] = far_end.x - arc.bent * run;
        arc.curvatures[1 - flat] = 2.0 * turn / arc.bent;
        (arc.straight[flat] > least_width.max(LEAST_STRAIGHT * chord)).then_some(arc)
    }

    pub fn is_straight(&self) -> bool {
        self.bent == 0.0
    }

    pub fn piece_count(&self) -> usize {
        let lines = self.straight.iter().filter(|&&length| length > 0.0).count();
        if self.is_straight() { lines } else { lines + 3 }
    }

    /// Hands over each piece with the parameter at its end. The arc begins at the origin and at
    /// the parameter `start`, and its chord has this direction.
    #[inline(always)]
    pub fn draw(&self, start: f64, direction: Vector, mut piece: impl FnMut(Segment, f64)) {
        if self.is_straight() {
            return piece(Segment::line(Vector::ZERO, direction), start + self.chord);
        }
        let knots = self.knots(start);
        let end = knots[3] + self.straight[1];
        // The widths are those that the rounded knots really have.
        let widths = [knots[1] - knots[0], knots[2] - knots[1], knots[3] - knots[2]];
        let (first, last) = (Vector::at_angle(-self.angles[0]), Vector::at_angle(self.angles[1]));
        let bent_end = Vector { x: self.chord, y: self.miss } - last * (end - knots[3]);
        let span = bent_end - first * (knots[0] - start);
        let accelerations = self.accelerations([first, last], widths, span);
        let accelerations = accelerations.map(|acceleration| acceleration.rotated(direction));

        let mut velocity = first.rotated(direction);
        let mut position = velocity * (knots[0] - start);
        if self.straight[0] > 0.0 {
            piece(Segment::line(Vector::ZERO, velocity), knots[0]);
        }
        for k in 0..3 {
            let bending = [accelerations[k] * widths[k], accelerations[k + 1] * widths[k]];
            let segment = Segment { start: position, velocity, bending };
            (position, velocity) = (segment.position(1.0, widths[k]), segment.velocity(1.0));
            piece(segment, knots[k + 1]);
        }
        if self.straight[1] > 0.0 {
            piece(Segment::line(bent_end.rotated(direction), last.rotated(direction)), end);
        }
    }

    /// The ends of the three bent pieces. The inner two lean towards the sharper end: at the
    /// thirds, an arc whose curvature there was lowered to zero would be only just convex.
    #[inline(always)]
    fn knots(&self, start: f64) -> [f64; 4] {
        let [first, last] = self.angles.map(f64::abs);
        let lean = (0.25 * (last - first) / (last + first)).clamp(-1.0 / 12.0, 1.0 / 12.0);
        let fractions = [0.0, 1.0 / 3.0 + lean, 2.0 / 3.0 + lean, 1.0];
        fractions.map(|fraction| start + (self.straight[0] + fraction * self.bent))
    }

    /// The second derivative at the four knots, such that the bent part ends at `span`.
    #[inline(always)]
    fn accelerations(&self, tangents: [Vector; 2], widths: [f64; 3], span: Vector) -> [Vector; 4] {
        let ([first, last], [h0, h1, h2]) = (tangents, widths);
        let outer = [first.left() * self.curvatures[0], last.left() * self.curvatures[1]];
        let second = first + outer[0] * (0.5 * h0);
        let fourth = last - outer[1] * (0.5 * h2);
        // The integral of a quadratic B-spline is a third of its support.
        let known = first * h0 + second * (h0 + h1) + fourth * (h1 + h2) + last * h2;
        let middle = (span * 3.0 - known) * (h0 + h1 + h2).recip();
        let inner = [(middle - second) * (2.0 / (h0 + h1)), (fourth - middle) * (2.0 / (h1 + h2))];
        [outer[0], inner[0], inner[1], outer[1]]
    }
}

#[cfg(test)]
mod tests {
    use super::super::turns::{STEEPEST, STEEPEST_GIVEN};
    use super::{Arc, Vector};

    /// The bending along an arc, for each way that its end curvatures can be lowered. An
    /// angle beyond [`STEEPEST`] is at an end of the curve, where nothing lowers the curvature.
    fn for_each_drawing(angles: [f64; 2], convex: bool, check: impl Fn(&[f64])) {
        for kept in [[1.0, 1.0], [0.0, 1.0], [1.0, 0.0], [0.0, 0.0], [0.5, 0.5]] {
            let mut arc = Arc::new(1.0, angles, convex, 1e-14);
            for end in [0, 1].into_iter().filter(|&end| angles[end].abs() <= STEEPEST) {
                arc.curvatures[end] *= kept[end];
            }
            let (mut bending, mut reached, mut end) = (Vec::new(), 0.0, Vector::ZERO);
            arc.draw(0.0, Vector::at_angle(0.0), |segment, knot| {
                for fraction in (0..=8).map(|step| f64::from(step) / 8.0) {
                    assert!(segment.velocity(fraction).length() > 0.4, "{angles:?} stalls");
                    bending.push(segment.velocity(fraction).cross(segment.acceleration(fraction)));
                }
                (end, reached) = (segment.position(1.0, knot - reached), knot);
            });
            assert!(end.distance(Vector { x: 1.0, y: 0.0 }) < 1e-14, "{angles:?} ends at {end:?}");
            check(&bending);
        }
    }

    fn angles() -> impl Iterator<Item = f64> + Clone {
        (1..=80).map(|step| STEEPEST_GIVEN * f64::from(step) / 80.0).chain([1e-12, 1e-6, 1e-3])
    }

    #[test]
    fn every_convex_arc_turns_one_way() {
        for pair in angles().flat_map(|first| angles().map(move |last| [first, last])) {
            for_each_drawing(pair, true, |bending| {
                assert!(bending.iter().all(|&turn| turn >= 0.0), "{pair:?}: {bending:?}");
            });
        }
    }

    #[test]
    fn no_free_arc_has_a_second_inflection() {
        let signed = angles().flat_map(|angle| [angle, -angle]);
        for pair in signed.flat_map(|first| angles().map(move |last| [first, last])) {
            for_each_drawing(pair, false, |bending| {
                let signs: Vec<bool> =
                    bending.iter().filter(|&&turn| turn != 0.0).map(|&turn| turn > 0.0).collect();
                assert!(signs.chunk_by(|a, b| a == b).count() <= 2, "{pair:?}: {bending:?}");
            });
        }
    }
}

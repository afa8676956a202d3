//! The point of a curve that is nearest to a given one.
//!
//! Ranges of pieces are halved, nearer half first, and dropped once they cannot win. The table of
//! arc lengths bounds each range, so no tree is stored.

use super::CurveRef;
use super::evaluate::Place;
use super::vector::Vector;
use crate::spline::Piece;
use crate::spline::export::Polynomials;
use crate::{Error, Result};

/// The point of a curve that is nearest to another.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Nearest {
    /// Its parameter.
    pub parameter: f64,
    /// Its coordinates.
    pub position: [f64; 2],
    /// How far it is from the other point.
    pub distance: f64,
}

/// The pieces `from..to`, none of which is nearer than `bound`.
#[derive(Clone, Copy, Default)]
struct Stretch {
    from: usize,
    to: usize,
    bound: f64,
}

impl CurveRef {
    /// The nearest point on the whole curve; one of them, if several are as near.
    ///
    /// ```
    /// use minspline::curve::{self, CurveOptions};
    ///
    /// let line = curve::fit(&[0.0, 4.0], &[0.0, 0.0], &CurveOptions::new())?.curve;
    /// let nearest = line.nearest([1.0, 2.0])?;
    /// assert_eq!((nearest.position, nearest.distance), ([1.0, 0.0], 2.0));
    /// # Ok::<(), minspline::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the point is not finite, or the distance overflows.
    pub fn nearest(&self, point: [f64; 2]) -> Result<Nearest> {
        self.element_nearest(0, point)
    }

    /// [`nearest`](Self::nearest), for element `index` of the caller's arrays.
    pub(crate) fn element_nearest(&self, index: usize, point: [f64; 2]) -> Result<Nearest> {
        for (name, value) in ["x", "y"].into_iter().zip(point) {
            if !value.is_finite() {
                return Err(Error::NotFinite { name, index, value });
            }
        }
        let place = self.search(point.into()).ok_or(Error::Overflow { index, x: point[0] })?;
        let (parameter, position) = (self.parameter_of(place), self.position(place));
        Ok(Nearest {
            parameter,
            position: position.into(),
            distance: position.distance(point.into()),
        })
    }

    fn search(&self, point: Vector) -> Option<Place> {
        let mut pending = [Stretch::default(); usize::BITS as usize];
        pending[0].to = self.piece_count();
        let (mut count, mut best, mut least) = (1, None, f64::INFINITY);
        while count > 0 {
            count -= 1;
            let Stretch { from, to, bound } = pending[count];
            if bound >= least {
                continue;
            }
            if to > from + 1 {
                let middle = from.midpoint(to);
                let [a, b] = [self.stretch(from, middle, point), self.stretch(middle, to, point)];
                pending[count..][..2].copy_from_slice(&if a.bound < b.bound {
                    [b, a]
                } else {
                    [a, b]
                });
                count += 2;
                continue;
            }
            self.candidates(from, point, |place, distance| {
                if distance < least {
                    (best, least) = (Some(place), distance);
                }
            });
        }
        best
    }

    /// An arc lies within the ellipse whose foci are its ends and whose axis is its length, and so
    /// within half the minor axis of its chord.
    fn stretch(&self, from: usize, to: usize, point: Vector) -> Stretch {
        let (start, end) = (self.break_position(from), self.break_position(to));
        let rounding = 16.0 * f64::EPSILON * self.lengths()[to].max(start.largest());
        let length = self.lengths()[to] - self.lengths()[from] + rounding;
        let chord = (end - start).over(length);
        let bulge = 0.5 * length * (1.0 - chord.dot(chord)).max(0.0).sqrt();
        let along = (point - start).dot(chord) / length / chord.dot(chord);
        let foot = start + (end - start) * if along > 0.0 { along.min(1.0) } else { 0.0 };
        Stretch { from, to, bound: foot.distance(point) - bulge }
    }

    /// Offers the ends of a piece, and each place in it whose tangent is square to the point.
    fn candidates(&self, piece: usize, point: Vector, mut offer: impl FnMut(Place, f64)) {
        let (segment, width) = (&self.segments()[piece], self.width(piece));
        let size = width.max((segment.start - point).largest());
        let [linear, square, cube] = segment.powers().map(|power| power * (width / size));
        let offset = [(segment.start - point).over(size), linear, square, cube];
        let mut approach = [0.0; 6];
        for (j, power) in segment.powers().into_iter().enumerate() {
            for (k, term) in offset.into_iter().enumerate() {
                approach[j + k] += (j + 1) as f64 * term.dot(power);
            }
        }
        for (coefficient, factorial) in approach.iter_mut().zip([1.0, 1.0, 2.0, 6.0, 24.0, 120.0]) {
            *coefficient *= factorial;
        }
        let mut try_at = |fraction, handicap| {
            let place = Place { piece, fraction };
            offer(place, self.position(place).distance(point) + handicap);
        };
        for &fraction in Piece::polynomial(&approach, 1.0).sign_changes(0).iter() {
            try_at(fraction, 0.0);
        }
        // The distance is flat near its minimum, so rounding alone could let a nearby end win.
        let handicap = 4.0 * f64::EPSILON * size.max(point.largest());
        try_at(0.0, handicap);
        try_at(1.0, handicap);
    }
}

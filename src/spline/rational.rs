//! Rational quadratic pieces: (3.1) of Schmidt and Heß.
//!
//! With u running from 0 to 1 across the piece, the value is
//! `left (1 - u) + right u + bulge u (1 - u) / (1 + r u)`.

use super::Piece;

/// The numbers in a row.
pub(crate) const ROW_LENGTH: usize = 4;

/// Below this argument, [`moments`] sums a series, as the closed forms cancel.
const SERIES_LIMIT: f64 = 0.5;

/// A piece, in the units of its values alone.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rational {
    pub left: f64,
    pub right: f64,
    pub bulge: f64,
    pub r: f64,
    /// Whether u runs from right to left in the last term.
    pub mirrored: bool,
}

impl Rational {
    /// The sign of the stored r tells whether the piece is mirrored.
    pub fn from_row(row: &[f64]) -> Self {
        Self { left: row[0], right: row[1], bulge: row[2], r: row[3].abs(), mirrored: row[3] < 0.0 }
    }

    pub fn row(&self) -> [f64; ROW_LENGTH] {
        [self.left, self.right, self.bulge, if self.mirrored { -self.r } else { self.r }]
    }

    /// The mirror image.
    pub fn reflected(self) -> Self {
        Self { left: self.right, right: self.left, mirrored: !self.mirrored, ..self }
    }

    /// The offset as u and 1 - u, each accurate near its own zero, for the last term.
    fn fractions(&self, offset: f64, width: f64) -> [f64; 2] {
        let [near, far] = [offset / width, (width - offset) / width];
        if self.mirrored { [far, near] } else { [near, far] }
    }
}

pub(super) fn derivative(piece: &Piece, derivative: usize, offset: f64) -> f64 {
    let (form, width) = (Rational::from_row(piece.row), piece.width());
    let Rational { left, right, bulge, r, mirrored } = form;
    let [u, rest] = form.fractions(offset, width);
    let denominator = 1.0 + r * u;
    let amplitude = bulge / denominator;
    let run = if mirrored { -width } else { width };
    match derivative {
        0 if mirrored => left * u + right * rest + amplitude * u * rest,
        0 => left * rest + right * u + amplitude * u * rest,
        1 => (right - left) / width + amplitude * (rest / denominator - u) / run,
        _ => {
            let mut value = -2.0 * amplitude * ((1.0 + r) / denominator) / denominator / run / run;
            for k in 3..=derivative {
                if value == 0.0 || !value.is_finite() {
                    break;
                }
                value *= -(k as f64) * (r / denominator) / run;
            }
            value
        }
    }
}

/// Expanding about the end that is nearer the pole keeps a short stretch accurate.
pub(super) fn integral(piece: &Piece, from: f64, to: f64) -> f64 {
    let (form, width) = (Rational::from_row(piece.row), piece.width());
    let middle = from.midpoint(to) / width;
    let chord = form.left * (1.0 - middle) + form.right * middle;
    let [u, rest] = form.fractions(if form.mirrored { from.max(to) } else { from.min(to) }, width);
    let (length, denominator) = ((to - from).abs() / width, 1.0 + form.r * u);
    let [zeroth, first, second] = moments(form.r * length / denominator);
    let mean = u * rest * zeroth + length * ((rest - u) * first - length * second);
    (chord + form.bulge / denominator * mean) * (to - from)
}

/// The integrals over 0..1 of vᵏ / (1 + z v), for k = 0, 1, 2.
fn moments(z: f64) -> [f64; 3] {
    if z < SERIES_LIMIT {
        let second = (3..56).rev().fold(0.0, |tail, k| 1.0 / f64::from(k) - z * tail);
        let first = 0.5 - z * second;
        [1.0 - z * first, first, second]
    } else {
        let zeroth = z.ln_1p() / z;
        let first = (1.0 - zeroth) / z;
        [zeroth, first, (0.5 - first) / z]
    }
}

/// Each piece is convex or concave.
pub(super) fn steady_derivative(_: &Piece) -> usize {
    2
}

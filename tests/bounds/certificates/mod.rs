//! Conditions that only the minimiser meets, checked from the coefficients of a curve alone.

use minspline::{Ends, Fit, Spline};

/// The first condition that fails.
pub type Verdict = Result<(), String>;

macro_rules! require {
    ($condition:expr, $($message:tt)*) => {
        let holds: bool = $condition;
        if !holds {
            return Err(format!($($message)*));
        }
    };
}

mod monotone;
mod strip;

/// The rounding allowed in a value, and in a derivative, relative to what surrounds it.
const VALUES: f64 = 1e-13;
const DERIVATIVES: f64 = 1e-10;

#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub start: f64,
    pub end: f64,
    row: [f64; 4],
}

impl Piece {
    pub fn at(&self, x: f64) -> [f64; 4] {
        let (x, [a, b, c, d]) = (x - self.start, self.row);
        [a + x * (b + x * (c / 2.0 + x * d / 6.0)), b + x * (c + x * d / 2.0), c + x * d, d]
    }

    fn width(&self) -> f64 {
        self.end - self.start
    }

    /// The spacing of the doubles that its ends had to be rounded to.
    fn grain(&self) -> f64 {
        4.0 * f64::EPSILON * self.start.abs().max(self.end.abs())
    }

    fn steepness(&self) -> f64 {
        self.row[1].abs() + self.width() * (self.row[2].abs() + self.width() * self.row[3].abs())
    }

    fn height(&self) -> f64 {
        self.row[0].abs() + self.steepness() * self.width()
    }
}

pub fn pieces(spline: &Spline) -> Vec<Piece> {
    let rows = spline.coefficients().unwrap().chunks(spline.order());
    let piece = |(ends, row): (&[f64], &[f64])| {
        let row = std::array::from_fn(|k| row.get(k).copied().unwrap_or(0.0));
        Piece { start: ends[0], end: ends[1], row }
    };
    spline.breaks().windows(2).zip(rows).map(piece).collect()
}

/// Gives each chord that is one ulp wide, and stands for a shorter turn, to the piece after it.
fn without_bridges(mut pieces: Vec<Piece>, t: &[f64]) -> Vec<Piece> {
    for j in 1..pieces.len() {
        let Piece { start, end, row } = pieces[j - 1];
        if end == start.next_up()
            && row[2..] == [0.0; 2]
            && t.binary_search_by(|t| t.total_cmp(&end)).is_err()
        {
            pieces[j] = Piece { start, row: pieces[j].at(start), ..pieces[j] };
            pieces[j - 1].end = start;
        }
    }
    pieces.retain(|piece| piece.width() > 0.0);
    pieces
}

/// The pieces that reach into `from..=to`.
fn meeting(pieces: &[Piece], from: f64, to: f64) -> &[Piece] {
    &pieces[pieces.partition_point(|p| p.end < from)..pieces.partition_point(|p| p.start <= to)]
}

/// Where a cubic may be extreme: its ends and the zeros of its slope.
fn critical_points([_, b, c, d]: [f64; 4], width: f64) -> impl Iterator<Item = f64> {
    let size = b.abs().max((c * width).abs()).max((d * width * width).abs());
    let [b, c, d] = [b, c * width, d * width * width].map(|term| term / size);
    let q = -(c + (c * c - 2.0 * b * d).sqrt().copysign(c));
    [0.0, 1.0, q / d, 2.0 * b / q]
        .into_iter()
        .filter(|x| (0.0..=1.0).contains(x))
        .map(move |x| x * width)
}

/// A fitted curve with its data.
pub struct Curve<'a> {
    t: &'a [f64],
    y: &'a [f64],
    fit: &'a Fit,
    end_slopes: [Option<f64>; 2],
    pieces: Vec<Piece>,
    bounds: [Vec<Piece>; 2],
}

impl<'a> Curve<'a> {
    pub fn new(t: &'a [f64], y: &'a [f64], fit: &'a Fit, ends: Ends) -> Self {
        let end_slopes =
            if let Ends::Slopes(left, right) = ends { [left, right] } else { [None; 2] };
        Self {
            t,
            y,
            fit,
            end_slopes,
            pieces: without_bridges(pieces(&fit.spline), t),
            bounds: Default::default(),
        }
    }

    fn on(&self, i: usize) -> &[Piece] {
        let index = |x: f64| self.pieces.partition_point(|piece| piece.start < x);
        &self.pieces[index(self.t[i])..index(self.t[i + 1])]
    }

    /// The largest value and slope on the intervals that meet at or hold `x`.
    fn sizes(&self, x: f64) -> [f64; 2] {
        let first = self.t.partition_point(|&t| t < x).saturating_sub(1);
        let last = self.t.partition_point(|&t| t <= x).min(self.t.len() - 1);
        let near = (first..last).flat_map(|i| self.on(i).iter().step_by(1 + self.on(i).len() / 16));
        let near = near.chain(meeting(&self.pieces, x, x));
        let walls = self.bounds.iter().flat_map(|bound| meeting(bound, x, x)).map(Piece::height);
        let chords = (first..last)
            .map(|i| ((self.y[i + 1] - self.y[i]) / (self.t[i + 1] - self.t[i])).abs());
        near.fold(
            [walls.fold(1e-270, f64::max), chords.fold(1e-270, f64::max)],
            |[height, slope], piece| [height.max(piece.height()), slope.max(piece.steepness())],
        )
    }

    /// It interpolates, has the given end slopes and the reported norm, and is C¹ but for corners.
    fn is_admissible(&self) -> Verdict {
        for (&t, &y) in self.t.iter().zip(self.y) {
            require!(self.fit.spline.value(t) == Ok(y), "misses the datum at {t}");
        }
        for (j, piece) in self.pieces.iter().enumerate() {
            let (x, [height, slope]) = (piece.end, self.sizes(piece.end));
            let (before, next) = (piece.at(x), self.pieces.get(j + 1));
            let value = next.map_or(self.y[self.y.len() - 1], |next| next.row[0]);
            require!(
                (before[0] - value).abs() <= VALUES * height + piece.grain() * slope,
                "f jumps at {x}"
            );
            let is_corner = self
                .t
                .binary_search_by(|t| t.total_cmp(&x))
                .is_ok_and(|k| self.fit.report.corners.binary_search(&k).is_ok());
            if let Some(next) = next.filter(|_| !is_corner) {
                let bends =
                    [piece.row[2], before[2], next.row[2], next.at(next.end)[2]].map(f64::abs);
                let noise = VALUES * height / piece.width().min(next.width())
                    * f64::from(bends == [0.0; 4]);
                let allowed =
                    DERIVATIVES * slope + piece.grain() * bends.iter().sum::<f64>() + noise;
                require!(
                    (before[1] - next.row[1]).abs() <= allowed,
                    "f' jumps at {x}: {before:?}, {next:?}"
                );
            }
        }
        for (k, slope) in [0, self.t.len() - 1].into_iter().zip(self.end_slopes) {
            let (x, slope) = (self.t[k], slope.filter(|_| !self.fit.report.corners.contains(&k)));
            let piece = meeting(&self.pieces, x, x)[0];
            let unseen = if piece.row[2..] == [0.0; 2] {
                1e-9 * self.y.iter().fold(0.0, |most, y| y.abs().max(most)) / piece.width()
            } else {
                0.0
            };
            let allowed =
                DERIVATIVES * self.sizes(x)[1] + piece.grain() * piece.at(x)[2].abs() + unseen;
            require!(
                slope.is_none_or(|slope| (piece.at(x)[1] - slope).abs() <= allowed),
                "wrong slope at {x}"
            );
        }
        Ok(())
    }

    /// The limits from either side at a break, with zeros beyond the ends, and how far f″ may
    /// differ between them.
    fn across(&self, x: f64, slope: f64) -> ([[f64; 4]; 2], f64) {
        let near = meeting(&self.pieces, x, x);
        let limits = [near.first().filter(|p| p.end == x), near.last().filter(|p| p.start == x)];
        let allowed = near.iter().map(|p| {
            (DERIVATIVES * slope + 0.1 * VALUES * p.row[0].abs() / p.width()) / p.width()
                + p.grain() * p.row[3].abs()
        });
        (limits.map(|piece| piece.map_or([0.0; 4], |piece| piece.at(x))), allowed.sum())
    }
}

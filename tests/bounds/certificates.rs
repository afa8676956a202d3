//! Conditions that only the minimiser meets, checked from the coefficients of a curve alone.

use minspline::{Bend, Ends, Fit, Spline};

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
            let unseen = if piece.row[1..] == [0.0; 3] {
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
        let allowed =
            near.iter().map(|p| DERIVATIVES * slope / p.width() + p.grain() * p.row[3].abs());
        (limits.map(|piece| piece.map_or([0.0; 4], |piece| piece.at(x))), allowed.sum())
    }

    /// Lemma 1.1 of Dontchev and Kolmanovsky: f‴ jumps up only on the lower bound and down only on
    /// the upper, apart from the data. And f″ is continuous, unless a point is on a bound and could
    /// not turn without crossing it.
    pub fn is_best_between(mut self, bounds: [Option<&Spline>; 2]) -> Verdict {
        self.bounds = bounds.map(|bound| bound.map(pieces).unwrap_or_default());
        self.is_admissible()?;
        let bounds = &self.bounds;
        self.is_inside(&bounds[0], 1.0)?;
        self.is_inside(&bounds[1], -1.0)?;
        for &x in self.fit.spline.breaks() {
            let ([height, slope], here) =
                (self.sizes(x), *meeting(&self.pieces, x, x).last().unwrap());
            let ([before, after], allowed) = self.across(x, slope);
            let (state, grain) = (here.at(x), here.grain());
            let bend = before[2].abs().max(after[2].abs());
            let met = |side: usize| {
                let is_met = move |p: &&Piece| {
                    (p.at(x)[0] - state[0]).abs()
                        <= 10.0 * VALUES * (height + p.height()) + grain * slope
                };
                meeting(&bounds[side], x - grain, x + grain).iter().filter(is_met)
            };
            let datum = self.t.binary_search_by(|t| t.total_cmp(&x)).ok();
            let is_pinched = met(0).count() > 0 && met(1).count() > 0;
            let is_clamped = datum == Some(0) && self.end_slopes[0].is_some()
                || datum == Some(self.t.len() - 1) && self.end_slopes[1].is_some();
            if (after[2] - before[2]).abs() > allowed && !is_clamped {
                let ahead = usize::from(after[2] > before[2]);
                let is_tangent = |p: &Piece| {
                    (p.at(x)[1] - state[1]).abs() <= 1e-7 * (slope + p.steepness()) + grain * bend
                };
                let is_blocked = met(ahead).any(|p| p.end > x && is_tangent(p))
                    || met(1 - ahead).any(|p| p.start < x && is_tangent(p));
                require!(
                    is_blocked && (datum.is_some() || is_pinched),
                    "f'' jumps at {x}: {before:?}, {after:?}"
                );
            }
            let narrowest =
                meeting(&self.pieces, x, x).iter().map(Piece::width).fold(f64::MAX, f64::min);
            if datum.is_none() && (after[3] - before[3]).abs() * narrowest > 1e-3 * allowed {
                let side = usize::from(after[3] < before[3]);
                require!(
                    met(side).count() > 0,
                    "f''' jumps off its bound at {x}: {before:?}, {after:?}"
                );
            }
        }
        Ok(())
    }

    fn is_inside(&self, bound: &[Piece], inward: f64) -> Verdict {
        for piece in &self.pieces {
            let [height, slope] = self.sizes(piece.start);
            for wall in meeting(bound, piece.start, piece.end) {
                let (from, to) = (piece.start.max(wall.start), piece.end.min(wall.end));
                let row = std::array::from_fn(|k| inward * (piece.at(from)[k] - wall.at(from)[k]));
                let gap = Piece { start: 0.0, end: to - from, row };
                let allowed =
                    VALUES * (height + piece.height() + wall.height()) + piece.grain() * slope;
                for x in critical_points(row, to - from) {
                    require!(
                        gap.at(x)[0] >= -allowed,
                        "is {:e} outside at {}",
                        gap.at(x)[0],
                        from + x
                    );
                }
            }
        }
        Ok(())
    }

    /// The curve is monotone and bends as `bends` say, and there is a multiplier at each point
    /// such that f″ is the broken line through them, except where a constraint is active.
    pub fn is_best_monotone(&self, bends: &[Bend]) -> Verdict {
        self.is_admissible()?;
        let mut before = if self.end_slopes[0].is_some() { ANY } else { [0.0; 2] };
        let ranges = bends
            .iter()
            .enumerate()
            .map(|(i, &bend)| self.multipliers(i, bend))
            .collect::<Result<Vec<_>, _>>()?;
        for (i, &bend) in bends.iter().enumerate() {
            self.keeps_shape(i, bend)?;
            let [mut left, mut right] = ranges[i];
            if let [piece] = self.on(i)
                && piece.row[2..] == [0.0; 2]
                && bend != Bend::Free
            {
                // A large multiplier at one end squeezes the bend at the other into less than an ulp.
                let squeezed = |far: Option<[f64; 2]>| {
                    far.map_or(0.0, |[low, high]| {
                        low.abs().max(high.abs()) * piece.grain() / piece.width()
                    })
                };
                let widened = |[low, high]: [f64; 2], by: f64| [low - by, high + by];
                left = widened(left, squeezed(ranges.get(i + 1).map(|next| next[0])));
                right = widened(right, squeezed(i.checked_sub(1).map(|i| ranges[i][1])));
            }
            if self.fit.report.corners.binary_search(&i).is_err() {
                require!(
                    before[0].max(left[0]) <= before[1].min(left[1]),
                    "no multiplier at point {i}: {before:?}, {left:?}"
                );
            }
            before = right;
        }
        require!(
            self.end_slopes[1].is_some() || before[0] <= 0.0 && 0.0 <= before[1],
            "the last end is not natural"
        );
        Ok(())
    }

    fn direction(&self, i: usize) -> f64 {
        f64::from(self.y[i + 1] > self.y[i]) - f64::from(self.y[i + 1] < self.y[i])
    }

    fn keeps_shape(&self, i: usize, bend: Bend) -> Verdict {
        let (direction, steepest) =
            (self.direction(i), self.sizes(self.t[i])[1].max(self.sizes(self.t[i + 1])[1]));
        for piece in self.on(i) {
            let [_, b, c, d] = piece.row;
            let slope = Piece { start: 0.0, end: piece.width(), row: [b, c, d, 0.0] };
            for x in critical_points(slope.row, slope.end) {
                let ([slope, second, ..], slack) =
                    (slope.at(x), DERIVATIVES * c.abs() + piece.grain() * d.abs());
                require!(
                    direction * slope >= -VALUES * steepest && (direction != 0.0 || slope == 0.0),
                    "interval {i} is not monotone"
                );
                let is_right = match bend {
                    Bend::Convex => second >= -slack,
                    Bend::Concave => second <= slack,
                    Bend::Straight => second == 0.0,
                    _ => true,
                };
                require!(is_right, "interval {i} is not {bend:?}");
            }
        }
        Ok(())
    }

    /// The range of multipliers at each end under which interval `i` would be optimal.
    fn multipliers(&self, i: usize, bend: Bend) -> Result<[[f64; 2]; 2], String> {
        let (ends, direction, all) = ([self.t[i], self.t[i + 1]], self.direction(i), self.on(i));
        let curved: Vec<_> = all.iter().filter(|piece| piece.row[2..] != [0.0; 2]).collect();
        // Parabolas shorter than an ulp of t leave no trace.
        let is_hidden = curved.is_empty() && all[0].row[1] == 0.0;
        if bend == Bend::Straight || direction == 0.0 || is_hidden {
            return Ok([ANY; 2]);
        }
        if let [first, last] = curved[..] {
            require!(
                (first.row[3] / last.row[3] - 1.0).abs() < 1e-9,
                "the two parabolas of interval {i} differ"
            );
        }
        if bend == Bend::Free && all.len() > 1 {
            require!(
                all.iter().all(|p| p.row[3] * direction > 0.0 || p.row[1..] == [0.0; 3]),
                "interval {i} stalls wrongly"
            );
        }
        Ok([0, 1].map(|end| {
            let (x, outer) = (ends[end], if end == 0 { all[0] } else { all[all.len() - 1] });
            let piece = if bend == Bend::Free {
                outer
            } else {
                curved.first().map_or(outer, |piece| **piece)
            };
            let ([_, slope], second) = (self.sizes(x), piece.at(x)[2]);
            let slack = DERIVATIVES * (slope / piece.width() + second.abs())
                + piece.grain() * curved.first().map_or(0.0, |piece| piece.row[3].abs());
            let mut range = [second - slack, second + slack];
            if bend != Bend::Free && curved.is_empty() {
                range[usize::from(bend == Bend::Concave)] = ANY[usize::from(bend == Bend::Concave)];
            }
            if outer.at(x)[1].abs()
                <= VALUES * slope
                    + outer.grain()
                        * self.across(x, 0.0).0.iter().map(|it| it[2].abs()).sum::<f64>()
            {
                let open = usize::from((direction > 0.0) == (end == 0));
                range[open] = ANY[open];
            }
            range
        }))
    }
}

const ANY: [f64; 2] = [f64::NEG_INFINITY, f64::INFINITY];

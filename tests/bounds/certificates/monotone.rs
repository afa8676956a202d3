//! The conditions for a monotone fit, with or without bends.

use minspline::Bend;

use super::{Curve, DERIVATIVES, Piece, VALUES, Verdict, critical_points};

const ANY: [f64; 2] = [f64::NEG_INFINITY, f64::INFINITY];

impl Curve<'_> {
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

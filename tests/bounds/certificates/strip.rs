//! The conditions for a strip.

use minspline::Spline;

use super::{Curve, Piece, VALUES, Verdict, critical_points, meeting, pieces};

impl Curve<'_> {
    /// Lemma 1.1 of Dontchev and Kolmanovsky: f‴ jumps up only on the lower bound and down only on
    /// the upper, apart from the data. And f″ is continuous, unless a point is on a bound and could
    /// not turn without crossing it.
    pub fn is_best_between(&mut self, bounds: [Option<&Spline>; 2]) -> Verdict {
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
}

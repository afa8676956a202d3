//! Proof from its pieces that a fit is the minimiser.
//!
//! The problem is convex, so these conditions are enough (Irvine, chapter 4): the curve passes
//! through the points with a continuous slope, and its second derivative is a continuous broken
//! line, 0 at a natural end, clipped where it would have the wrong sign. Each is judged against
//! the sizes nearby, so that a huge feature hides no small one.

use minspline::{Ends, Error, Fit, Result, Status};

use crate::case::Case;
use crate::intervals::{Cubic, Rule, Turn, by_interval, cubics, size};
use crate::support::FAMILIES;

/// The largest scaled residual that passes.
const THRESHOLD: f64 = 4e-12;

/// Differences this small have lost their digits to underflow.
pub const UNDERFLOW: f64 = 1e-230;

pub type Verdict = std::result::Result<(), String>;

macro_rules! require {
    ($condition:expr, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err(format!($($message)+));
        }
    };
}
pub(crate) use require;

/// Accepts the minimiser, or a refusal at a point that can be shown to allow no curve, or none
/// within the documented reach of double precision.
pub fn certify(case: &Case, outcome: &Result<Fit>) -> Verdict {
    let turns = case.turns();
    let rules: Vec<_> = (0..case.t.len() - 1).map(|i| Rule::new(case, i, &turns)).collect();
    let fit = match outcome {
        Ok(fit) => fit,
        Err(error) => return justify(error, case, &turns, &rules),
    };
    let cubics = cubics(&fit.spline);
    let proof = Proof { case, fit, turns, rules, pieces: by_interval(&cubics, &case.t) };
    (0..case.t.len() - 1).try_for_each(|i| proof.interpolates(i).and(proof.keeps_shape(i)))?;
    (0..case.t.len()).try_for_each(|k| proof.is_smooth(k).and(proof.is_optimal(k)))?;
    reports_norm(fit, &cubics)
}

fn justify(error: &Error, case: &Case, turns: &[Turn], rules: &[Rule]) -> Verdict {
    if let Error::ReversalTooFine { index: k } = *error {
        let largest = turns.iter().fold(0.0, |most, turn| turn.change.abs().max(most));
        let sides = || case.beside(k).into_iter().flatten();
        let is_fine =
            sides().flat_map(|i| [i, i + 1]).any(|k| turns[k].change.abs() < 1.1e-36 * largest);
        let reverses = sides().map(|i| rules[i].sign).product::<f64>() < 0.0;
        require!(case.bends.is_some() && reverses && is_fine, "needless: {error}");
        return Ok(());
    }
    let (Status::NoSolution, Some(k)) = (error.status(), error.index()) else {
        return Err(error.to_string());
    };
    let can_turn = |i: usize| !rules[i].may_be_straight && rules[i].sign * turns[k].change >= 0.0;
    let is_stuck = !case.beside(k).into_iter().flatten().any(can_turn);
    require!(is_stuck && turns[k].change.abs() > 0.99 * turns[k].noise, "needless: {error}");
    Ok(())
}

fn reports_norm(fit: &Fit, cubics: &[Cubic]) -> Verdict {
    let norm = cubics.iter().fold(0.0, |norm: f64, cubic| {
        let [left, right] = cubic.at_ends(2);
        let mean_square_root = (0.5 * (left + right)).hypot((left - right) / 12_f64.sqrt());
        norm.hypot(cubic.width().sqrt() * mean_square_root)
    });
    // The report has the norm of the exact curve, in which no knot is rounded and no bend lost.
    let blur = cubics.iter().map(knot_blur).fold(1e-10, f64::max);
    let (excess, slack) = (fit.report.norm - norm, blur * norm + UNDERFLOW);
    let agrees = excess >= -slack && (excess <= slack || !fit.report.corners.is_empty());
    require!(agrees, "the norm is {norm:e}, not {:e}", fit.report.norm);
    Ok(())
}

/// The fraction of a piece by which rounding its ends can move them.
fn knot_blur(piece: &Cubic) -> f64 {
    8.0 * f64::EPSILON * piece.ends[0].abs().max(piece.ends[1].abs()) / piece.width()
}

struct Proof<'a> {
    case: &'a Case,
    fit: &'a Fit,
    turns: Vec<Turn>,
    rules: Vec<Rule>,
    pieces: Vec<&'a [Cubic]>,
}

impl Proof<'_> {
    fn interpolates(&self, i: usize) -> Verdict {
        let (pieces, Case { t, y, .. }) = (self.pieces[i], self.case);
        require!((1..=2).contains(&pieces.len()), "{} pieces on interval {i}", pieces.len());
        require!((pieces[0].ends[0], pieces[0].row[0]) == (t[i], y[i]), "misses point {i}");
        let miss = pieces[pieces.len() - 1].at_ends(0)[1] - y[i + 1];
        require!(is_small(miss, size(pieces, 0) / 64.0), "misses point {} by {miss:e}", i + 1);
        if let [left, right] = pieces {
            let blur = knot_blur(left).max(knot_blur(right)) * size(pieces, 2);
            let at_knot = left.at_ends(2)[1].abs() + right.row[2].abs();
            let is_clipped =
                self.rules[i].sign != 0.0 && is_small((at_knot - blur).max(0.0), size(pieces, 2));
            require!(is_clipped, "needless knot in interval {i}");
            for derivative in 0..2 {
                let jump = right.row[derivative] - left.at_ends(derivative)[1];
                let is_continuous = is_small(jump, size(pieces, derivative) / 64.0);
                require!(
                    is_continuous,
                    "derivative {derivative} jumps by {jump:e} in interval {i}"
                );
            }
        }
        Ok(())
    }

    fn keeps_shape(&self, i: usize) -> Verdict {
        let rule = self.rules[i];
        for piece in self.pieces[i] {
            let [left, right] = piece.at_ends(2).map(|bend| rule.sign * bend);
            let is_allowed = left >= 0.0 && right >= -4.0 * f64::EPSILON * left - UNDERFLOW;
            require!(is_allowed, "bends against the data on interval {i}");
            require!(
                !rule.must_be_straight || piece.is_straight(),
                "bends on straight interval {i}"
            );
        }
        Ok(())
    }

    /// The slope jumps only at a listed corner, or by noise between straight intervals.
    fn is_smooth(&self, k: usize) -> Verdict {
        let beside = self.case.beside(k);
        let before = beside[0].map(|i| self.pieces[i][self.pieces[i].len() - 1].at_ends(1)[1]);
        let after = beside[1].map(|i| self.pieces[i][0].row[1]);
        let [before, after] =
            [0, 1].map(|side| [before, after][side].unwrap_or(self.case.end_slope(side)));
        let intervals = || beside.into_iter().flatten();
        let size: f64 = intervals().map(|i| size(self.pieces[i], 1)).sum();
        let is_forced = intervals().all(|i| self.rules[i].may_be_straight);
        if self.is_corner(k) {
            // A bend narrower than the spacing of doubles makes a visible corner only on extreme data,
            // which given slopes, periodic ends or chosen bends can make of any.
            let is_slight = (after - before).abs() <= 1e-6 * size;
            let is_plain = self.case.ends == Ends::Natural && self.case.bends.is_none();
            let is_narrow = is_slight || !is_plain || !FAMILIES.contains(&self.case.family);
            let is_narrow = is_narrow && intervals().any(|i| self.is_straight(i));
            require!(is_forced || is_narrow, "needless corner at point {k}");
        } else if !self.turns[k].change.is_nan() {
            let is_smooth =
                is_small(after - before, size) || is_forced && self.turns[k].may_be_flat;
            require!(is_smooth, "the slope jumps from {before:e} to {after:e} at point {k}");
        }
        Ok(())
    }

    /// The two sides of a point agree on a value of the broken line there.
    fn is_optimal(&self, k: usize) -> Verdict {
        let end = if self.turns[k].change.is_nan() { [0.0, 0.0] } else { ANY };
        let [before, after] = [0, 1].map(|side| match self.case.beside(k)[side] {
            Some(i) => {
                self.line_at(i, 1 - side).unwrap_or_else(|| self.clipped_line_at(i, 1 - side))
            }
            None => end,
        });
        let agree = before[0].max(after[0]) <= before[1].min(after[1]);
        require!(agree, "not optimal at point {k}: {before:?} meets {after:?}");
        Ok(())
    }

    /// The range of the line at one end of an interval, if it shows anywhere on the interval.
    fn line_at(&self, i: usize, side: usize) -> Option<[f64; 2]> {
        let (rule, pieces) = (self.rules[i], self.pieces[i]);
        let is_free = rule.sign == 0.0 && !rule.may_be_straight;
        let arc =
            pieces.iter().find(|piece| !piece.is_straight()).or(is_free.then(|| &pieces[0]))?;
        let [value, other] = [side, 1 - side]
            .map(|end| arc.row[2] + arc.row[3] * (self.case.t[i + end] - arc.ends[0]));
        let blur = if rule.sign == 0.0 { 0.0 } else { knot_blur(arc) };
        if blur > 1.0 {
            return Some(ANY);
        }
        let size = if arc.ends[side] == self.case.t[i + side] {
            arc.size(2)
        } else {
            value.abs() + other.abs()
        };
        let error = (THRESHOLD + blur) * size + UNDERFLOW;
        Some([value - error, value + error])
    }

    /// Where the line does not show, it has the wrong sign, but for a part too narrow to hold.
    fn clipped_line_at(&self, i: usize, side: usize) -> [f64; 2] {
        let (rule, far) = (self.rules[i], i + 1 - side);
        let beyond = self.case.beside(far)[1 - side].and_then(|next| self.line_at(next, side));
        let [least, most] =
            beyond.unwrap_or(if self.turns[far].change.is_nan() { [0.0; 2] } else { ANY });
        let slack = knot_blur(&self.pieces[i][0]) * least.abs().max(most.abs()) + UNDERFLOW;
        match rule.sign {
            _ if rule.may_be_straight || knot_blur(&self.pieces[i][0]) > 1.0 => ANY,
            1.0 => [f64::NEG_INFINITY, slack],
            _ => [-slack, f64::INFINITY],
        }
    }

    fn is_straight(&self, i: usize) -> bool {
        self.pieces[i].iter().all(Cubic::is_straight)
    }

    fn is_corner(&self, k: usize) -> bool {
        let point = self.case.beside(k)[1].unwrap_or(k);
        self.fit.report.corners.binary_search(&point).is_ok()
    }
}

const ANY: [f64; 2] = [f64::NEG_INFINITY, f64::INFINITY];

fn is_small(residual: f64, size: f64) -> bool {
    residual.abs() <= THRESHOLD * size + UNDERFLOW
}

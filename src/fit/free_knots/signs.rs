//! The sign changes that rule a solution out.

use super::equations::Equations;
use super::knots::Knot;
use crate::Result;
use crate::error::CompanionError;

/// Theorem 3: a run of divided differences changes sign less often than there are knots under its
/// B-splines. This tries every run in one pass, and counts a knot if its window reaches the run.
///
/// The whole run gives Theorem 2. Short ones give Corollary 4 (i) and (iii) for order 3, and the
/// condition of Theorem 5 for order 2.
pub(super) fn require_few_changes(equations: &Equations, knots: &[Knot]) -> Result<()> {
    let order = equations.data.order;
    let mut entered = Tally { knots, count: 0 };
    let mut passed = entered;
    // The start that is hardest on any run from here: its index, and the changes and knots before.
    let mut hardest: Option<(usize, usize, usize)> = None;
    let (mut changes, mut previous) = (0, 0.0);
    for (i, (&difference, &noise)) in equations.differences.iter().zip(&equations.noise).enumerate()
    {
        if difference.abs() <= noise {
            continue;
        }
        changes += usize::from(previous == -difference.signum());
        previous = difference.signum();
        let behind = passed.advance(|knot| knot.equations(order).end <= i);
        let (first, changes_before, knots_before) = hardest
            .filter(|&(_, old_changes, old_behind)| changes + old_behind > old_changes + behind)
            .unwrap_or((i, changes, behind));
        hardest = Some((first, changes_before, knots_before));
        let within = entered.advance(|knot| knot.equations(order).start <= i) - knots_before;
        if changes - changes_before >= within {
            let (changes, allowed) = (changes - changes_before, within.saturating_sub(1));
            let last = i + order;
            return Err(CompanionError::TooManySignChanges {
                first,
                last,
                order,
                changes,
                allowed,
            }
            .into());
        }
    }
    Ok(())
}

/// Counts knots from the left, with their multiplicities.
#[derive(Clone, Copy)]
struct Tally<'a> {
    knots: &'a [Knot],
    count: usize,
}

impl Tally<'_> {
    fn advance(&mut self, counts: impl Fn(&Knot) -> bool) -> usize {
        while let Some((knot, rest)) = self.knots.split_first().filter(|(knot, _)| counts(knot)) {
            (self.knots, self.count) = (rest, self.count + knot.multiplicity);
        }
        self.count
    }
}

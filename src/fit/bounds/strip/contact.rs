//! Where the curve meets its bounds.

use super::Side;
use crate::units::{Units, scale};

/// The cases of Theorem 2.1 in Dontchev and Kolmanovsky.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[repr(C)]
pub enum ContactKind {
    /// The curve meets the bound at one point.
    Touch = 0,
    /// The curve follows the bound.
    Arc = 1,
    /// One of two touches, one on each bound, that are the only contacts of their interval.
    Pair = 2,
}

/// A place where the curve meets a bound.
///
/// An interval with no contact has no active constraint. An arc that runs through a data point is
/// listed once for each interval. A datum that merely lies on a bound is not listed.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Contact {
    /// It lies between this data point and the next.
    pub interval: usize,
    /// The bound that is met.
    pub side: Side,
    /// How it is met.
    pub kind: ContactKind,
    /// Where it starts.
    pub from: f64,
    /// Where it ends: `from`, unless it is an arc.
    pub to: f64,
}

impl Contact {
    pub(super) fn new(interval: usize, side: Side, [from, to]: [f64; 2]) -> Self {
        let kind = if from < to { ContactKind::Arc } else { ContactKind::Touch };
        Self { interval, side, kind, from, to }
    }
}

/// Brings the contacts to the caller's units and intervals, and marks the pairs.
pub(super) fn complete(contacts: &mut [Contact], t: &[f64], units: Units) {
    let mut interval = 0;
    for contact in &mut *contacts {
        [contact.from, contact.to] = [contact.from, contact.to].map(|at| scale(at, units.t));
        interval += t[interval + 1..t.len() - 1].iter().take_while(|&&t| t <= contact.from).count();
        contact.interval = interval;
    }
    for group in contacts.chunk_by_mut(|left, right| left.interval == right.interval) {
        if let [first, second] = group
            && [first.kind, second.kind] == [ContactKind::Touch; 2]
            && first.side != second.side
        {
            [first.kind, second.kind] = [ContactKind::Pair; 2];
        }
    }
}

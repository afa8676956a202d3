//! Pictures of a fit: the curve above, and how it bends below.

mod axis;
pub mod function;
pub mod outline;
pub mod svg;

use crate::values::between;
use axis::Range;

/// Parts a line.
const GAP: [f64; 2] = [f64::NAN; 2];

pub struct Figure {
    title: String,
    upper: Panel,
    lower: Panel,
}

#[derive(Default)]
struct Panel {
    x_name: Option<String>,
    y_name: String,
    /// From the back to the front.
    traces: Vec<Trace>,
    has_true_aspect: bool,
    /// Makes the scale of y logarithmic beyond this distance from zero.
    linear_within: Option<f64>,
}

struct Trace {
    ink: Ink,
    name: String,
    points: Vec<[f64; 2]>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Ink {
    WrongWay,
    Bound,
    Natural,
    Fit,
    /// The mean over a cell.
    Level,
    Knot,
    Data,
    Corner,
}

impl Panel {
    fn add(&mut self, ink: Ink, name: impl Into<String>, points: Vec<[f64; 2]>) {
        self.traces.push(Trace { ink, name: name.into(), points });
    }

    /// The fit shows whole. The rest may take as much room again on each side, and is then cut off.
    fn range(&self, coordinate: usize) -> Range {
        let range_of = |is_wanted: fn(Ink) -> bool| {
            let traces = self.traces.iter().filter(|trace| is_wanted(trace.ink));
            Range::of(traces.flat_map(|trace| &trace.points).map(|point| point[coordinate]))
        };
        let (own, all) = (range_of(|ink| ink == Ink::Fit), range_of(|_| true));
        let room = match coordinate {
            0 if !self.has_true_aspect => own,
            _ if own.radius() > 0.0 => own.widened(2.0 * own.radius()),
            _ => all,
        };
        Range { low: all.low.max(room.low), high: all.high.min(room.high) }
    }
}

impl Trace {
    fn marker_radius(&self) -> f64 {
        match self.points.len() {
            0..=40 => 3.5,
            41..=200 => 2.0,
            _ => 1.0,
        }
    }
}

/// Places at which to draw a curve with these breaks.
fn along(breaks: &[f64]) -> impl Iterator<Item = f64> {
    const STEPS: f64 = 600.0;
    let whole = Range::of(breaks.iter().copied()).radius();
    let least = (20_000 / breaks.len()).clamp(2, 16);
    let pieces = breaks.array_windows().flat_map(move |&[low, high]| {
        let steps = ((Range { low, high }.radius() / whole * STEPS) as usize).max(least);
        across(low, high, steps)
    });
    pieces.chain(breaks.last().copied())
}

/// Stops just before the end, so that a jump there shows as one.
fn across(from: f64, to: f64, steps: usize) -> impl Iterator<Item = f64> {
    (0..=steps).map(move |step| between(from, to, step, steps).min(to.next_down()).max(from))
}

/// The breaks that are not among the given points.
fn added(breaks: &[f64], given: &[f64]) -> impl Iterator<Item = f64> {
    let is_given = |at: f64| given.get(given.partition_point(|&point| point < at)) == Some(&at);
    breaks.iter().copied().filter(move |&at| !is_given(at))
}

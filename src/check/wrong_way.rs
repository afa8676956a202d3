//! The stretches on which a derivative has a sign that the data forbid.
//!
//! A stretch is weighed by how far the next lower derivative travels on it. So a corner or a jump
//! counts like any other stretch, and the weight can be set against the rounding of the data.

use super::Stretch;
use super::data::Sign;
use super::span::{ROUNDING, Span};
use crate::memory::Grow;
use crate::{Error, Result};

pub(super) struct WrongWay {
    derivative: usize,
    found: Vec<Stretch>,
    growing: Option<Run>,
}

/// A stretch that may yet grow.
struct Run {
    stretch: Stretch,
    travel: f64,
    /// The travel that rounding could explain.
    noise: f64,
}

impl WrongWay {
    /// For the first or the second derivative.
    pub fn of_derivative(derivative: usize) -> Self {
        Self { derivative, found: Vec::new(), growing: None }
    }

    /// Passes the place where two spans meet. At a data point, a corner is wrong only if the data
    /// bend the other way on both sides, and a jump belongs to the interval that it ends.
    pub fn cross(&mut self, before: &Span, after: &Span) -> Result<()> {
        let [allowed, next] = [before, after].map(|span| span.interval.allowed(self.derivative));
        let at_point = before.interval.index != after.interval.index;
        if self.derivative == 2 && at_point && (allowed != next || allowed == Sign::Zero) {
            return Ok(());
        }
        let jump = after.jump_from(before, self.derivative - 1);
        self.add(before, [before.to; 2], jump, 0.0)
    }

    /// Passes along a span.
    pub fn follow(&mut self, span: &Span) -> Result<()> {
        let mut last: Option<(f64, f64)> = None;
        for (to, after) in span.stations(self.derivative - 1) {
            if !after.is_finite() {
                return Err(Error::Unrepresentable { at: to });
            }
            if let Some((from, before)) = last.replace((to, after)) {
                self.add(span, [from, to], after - before, before.abs().max(after.abs()))?;
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Vec<Stretch>> {
        self.close()?;
        Ok(self.found)
    }

    /// Notes that the lower derivative, of about this size, changes over a stretch.
    fn add(&mut self, span: &Span, [from, to]: [f64; 2], change: f64, size: f64) -> Result<()> {
        if !span.interval.allowed(self.derivative).forbids(change) {
            return Ok(());
        }
        let interval = span.interval.index;
        let joins = |run: &Run| run.stretch.interval == interval && run.stretch.to == from;
        if !self.growing.as_ref().is_some_and(joins) {
            self.close()?;
        }
        let run = self.growing.get_or_insert_with(|| Run {
            stretch: Stretch { interval, from, to },
            travel: 0.0,
            noise: span.interval.blur(self.derivative - 1),
        });
        run.stretch.to = to;
        run.travel += change.abs();
        run.noise += ROUNDING * size;
        Ok(())
    }

    fn close(&mut self) -> Result<()> {
        match self.growing.take() {
            Some(run) if run.travel > run.noise => self.found.try_push(run.stretch),
            _ => Ok(()),
        }
    }
}

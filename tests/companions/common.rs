//! What the three methods' tests share.

use std::fmt::Debug;

use minspline::{Result, Spline, Status};

pub use crate::support::{Random, assert_near, running_sum};

impl Random {
    pub fn many(&mut self, count: usize, low: f64, high: f64) -> Vec<f64> {
        self.vector(count, |random| random.uniform(low, high))
    }

    /// Increasing points whose spacings lie between 0.5 and 1.5.
    pub fn mesh(&mut self, count: usize) -> Vec<f64> {
        running_sum(&self.many(count, 0.5, 1.5))
    }
}

pub fn integers(count: usize) -> Vec<f64> {
    (0..count).map(|i| i as f64).collect()
}

#[track_caller]
pub fn assert_refused<T: Debug>(outcome: Result<T>, status: Status, words: &str) {
    let error = outcome.unwrap_err();
    assert_eq!(error.status(), status, "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

/// The largest jump of a derivative at a break.
pub fn largest_jump(spline: &Spline, derivative: usize) -> f64 {
    let at = |k, x| spline.derivative(k, x).unwrap();
    let jump = |&x: &f64| {
        let before = x.next_down();
        (at(derivative, x) - at(derivative, before) - at(derivative + 1, before) * (x - before))
            .abs()
    };
    spline.breaks()[1..spline.piece_count()].iter().map(jump).fold(0.0, f64::max)
}

/// The recurrence of Cox and de Boor, as in any textbook.
pub fn basis(knots: &[f64], x: f64) -> f64 {
    let last = knots.len() - 1;
    if !(knots[0]..knots[last]).contains(&x) {
        return 0.0;
    } else if last == 1 {
        return 1.0;
    }
    let side = |distance: f64, part: &[f64]| match basis(part, x) {
        0.0 => 0.0,
        value => value * distance / (part[last - 1] - part[0]),
    };
    side(x - knots[0], &knots[..last]) + side(knots[last] - x, &knots[1..])
}

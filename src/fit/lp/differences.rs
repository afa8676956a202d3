//! Divided differences, in twice the working precision.
//!
//! Where points crowd together, each order cancels more digits of the one before. With the extra
//! digits the results are those of the data as given, however graded the mesh.

use crate::memory::collect;
use crate::samples::Samples;
use crate::spline::power::MAX_K;
use crate::{Error, Result};

/// `means[j][i]` for j < k, which is j! times the divided difference on the points `i..=i + j`, and
/// the changes between neighbours in the last of these.
pub(super) fn of(samples: Samples, k: usize) -> Result<([Vec<f64>; MAX_K], Vec<f64>)> {
    let t = samples.t;
    let mut means: [Vec<f64>; MAX_K] = Default::default();
    let mut table = collect(samples.y.iter().map(|&y| Pair(y, 0.0)))?;
    for (j, rounded) in means[..k].iter_mut().enumerate() {
        if j > 0 {
            for (i, change) in table.iter_mut().enumerate() {
                let span = Pair::sum(t[i + j], -t[i]);
                *change = change.over(span.over(Pair(j as f64, 0.0)));
            }
        }
        *rounded = collect(table.iter().map(|mean| mean.0))?;
        (1..table.len()).for_each(|i| table[i - 1] = table[i].minus(table[i - 1]));
        table.pop();
    }
    match table.iter().position(|change| !change.0.is_finite()) {
        Some(i) => Err(Error::Unrepresentable { at: t[i] }),
        None => Ok((means, collect(table.iter().map(|change| change.0))?)),
    }
}

/// A double, and what it lacks.
#[derive(Clone, Copy)]
struct Pair(f64, f64);

impl Pair {
    /// Knuth's exact sum.
    fn sum(a: f64, b: f64) -> Self {
        let sum = a + b;
        let part = sum - a;
        Self(sum, (a - (sum - part)) + (b - part))
    }

    fn minus(self, other: Self) -> Self {
        let Self(high, low) = Self::sum(self.0, -other.0);
        Self::sum(high, low + (self.1 - other.1))
    }

    fn over(self, other: Self) -> Self {
        let quotient = self.0 / other.0;
        let remainder = (-quotient).mul_add(other.0, self.0) + self.1 - quotient * other.1;
        Self::sum(quotient, remainder / other.0)
    }
}

//! From points to widths, chords and slope changes.

use fearless_simd::prelude::*;

use super::chain::{Chain, blocks_mut};
use crate::options::Tolerance;
use crate::samples::Samples;
use crate::simd::{LANES, Lanes, first_lanes, following, load, previous, splat, vectorized};
use crate::{Ends, Options};

/// With widths and heights within these sizes and their reciprocals, nothing in a fit overflows.
const MODERATE_WIDTH: f64 = 1e31;
const MODERATE_HEIGHT: f64 = 1e75;

/// A slope change below this counts as none, so that the solver's products cannot underflow.
const LEAST_CHANGE: f64 = 1e-240;

pub(super) fn is_moderate(height: f64) -> bool {
    height == 0.0 || (1.0 / MODERATE_HEIGHT..MODERATE_HEIGHT).contains(&height)
}

/// A chord, and how far the rounding and the tolerance of its points could move its rise.
#[derive(Clone, Copy)]
pub(crate) struct Chord<L> {
    width: L,
    pub slope: L,
    noise: L,
}

impl Tolerance {
    /// How far rounding and this tolerance could move the rise of a chord.
    #[inline(always)]
    pub fn noise_in_rise<L: Lanes>(&self, [t0, t1]: [L; 2], [y0, y1]: [L; 2], slope: L) -> L {
        const ROUNDING: f64 = 2.0 * f64::EPSILON;
        let in_y = (y0.magnitude() + y1.magnitude()) * (ROUNDING + self.y_relative);
        let in_t = (t0.magnitude() + t1.magnitude()) * (ROUNDING + self.t_relative);
        in_y + slope.magnitude() * in_t + 2.0 * self.y_absolute
    }
}

impl<L: Lanes> Chord<L> {
    #[inline(always)]
    pub fn new([t0, t1]: [L; 2], [y0, y1]: [L; 2], tolerance: &Tolerance) -> Self {
        let slope = (y1 - y0) / (t1 - t0);
        Self { width: t1 - t0, slope, noise: tolerance.noise_in_rise([t0, t1], [y0, y1], slope) }
    }

    /// A given end slope, which stands for the missing chord.
    pub fn exact(slope: L) -> Self {
        Self { width: slope.constant(1.0), slope, noise: slope.constant(0.0) }
    }

    #[inline(always)]
    pub fn noise_in_slope(self) -> L {
        self.noise / self.width
    }

    /// Whether the change of slope to the next chord might be noise. It spares most blocks the
    /// divisions of the exact test.
    #[inline(always)]
    fn is_nearly_in_line(self, next: Self) -> L::Truth {
        let change = (next.slope - self.slope).magnitude() - 2.0 * LEAST_CHANGE;
        (change * self.width.at_most(next.width)).below((self.noise + next.noise) * 2.0)
    }

    /// The change of slope to the next chord, or 0 if noise could explain it.
    #[inline(always)]
    pub fn significant_change(self, next: Self) -> L {
        let (change, noise) =
            (next.slope - self.slope, self.noise_in_slope() + next.noise_in_slope());
        change.only_if(!change.magnitude().below(noise + LEAST_CHANGE))
    }
}

impl Chain<'_> {
    /// Fills the columns from the points, and leaves every interval free.
    /// With `drop_noise`, points that are collinear within the tolerance get no slope change.
    pub fn take_differences(&mut self, samples: Samples, options: &Options, drop_noise: bool) {
        self.fill_columns(samples, options, drop_noise);
    }

    /// The same for points that have not been validated. Returns the largest |y|, or infinity if
    /// a point is invalid or a width immoderate.
    pub(super) fn fill_columns(
        &mut self,
        samples: Samples,
        options: &Options,
        drop_noise: bool,
    ) -> f64 {
        let tolerance = options.tolerance;
        let mut height = vectorized!(options.vector_path, |simd| if drop_noise {
            self.inner_differences::<_, true>(simd, samples, tolerance)
        } else {
            self.inner_differences::<_, false>(simd, samples, tolerance)
        });
        if options.ends != Ends::Natural {
            self.end_differences(samples, options, drop_noise);
            for (slope, i) in options.end_slopes().into_iter().zip([0, self.points - 2]) {
                height = height.at_least(slope.unwrap_or(0.0).abs() * samples.width(i));
            }
        }
        height
    }

    #[inline(always)]
    fn inner_differences<S: Simd, const DROP_NOISE: bool>(
        &mut self,
        simd: S,
        Samples { t, y }: Samples,
        tolerance: Tolerance,
    ) -> f64 {
        let (count, y) = (self.block_count(), &y[..t.len()]);
        let (widths, signs) =
            (&mut blocks_mut(self.widths)[..count], &mut blocks_mut(self.signs)[..count]);
        let (changes, chords) = (
            &mut blocks_mut(self.slope_changes)[..count + 1],
            &mut blocks_mut(self.chords)[..count],
        );
        let mut ahead = [load(simd, t, 0), load(simd, y, 0)];
        let (mut height, mut faults) = (splat(simd, 0.0), 0);
        // The chords beyond either end are NaN, which leaves the ends with no equation.
        let mut last = Chord { width: height, slope: splat(simd, f64::NAN), noise: height };
        for block in 0..count {
            let k = block * LANES;
            let here =
                std::mem::replace(&mut ahead, [load(simd, t, k + LANES), load(simd, y, k + LANES)]);
            let (ends, values) =
                ([here[0], following(here[0], ahead[0])], [here[1], following(here[1], ahead[1])]);
            let (width, chord) = (ends[1] - ends[0], Chord::new(ends, values, &tolerance));
            let before = Chord {
                width: previous(last.width, chord.width),
                slope: previous(last.slope, chord.slope),
                noise: previous(last.noise, chord.noise),
            };
            changes[block] = *(chord.slope - before.slope);
            if DROP_NOISE && before.is_nearly_in_line(chord).any_true() {
                changes[block] = *before.significant_change(chord);
            }
            (widths[block], chords[block], signs[block]) = (*width, *chord.slope, [0.0; LANES]);
            let moderate = width.simd_gt(1.0 / MODERATE_WIDTH)
                & width.simd_lt(MODERATE_WIDTH)
                & chord.slope.is_number();
            faults |= !moderate.to_bitmask() & first_lanes(t.len() - 1 - k);
            (height, last) = (height.at_least(values[0].abs()), chord);
        }
        changes[count] = [f64::NAN; LANES];
        if faults == 0 { height.reduce_max() } else { f64::INFINITY }
    }

    fn end_differences(&mut self, Samples { t, y }: Samples, options: &Options, drop_noise: bool) {
        let last = self.points - 1;
        let [first_chord, last_chord] = [0, last - 1]
            .map(|i| Chord::new([t[i], t[i + 1]], [y[i], y[i + 1]], &options.tolerance));
        let [before, after] = if self.is_ring {
            [last_chord, first_chord]
        } else {
            options.end_slopes().map(|slope| Chord::exact(slope.unwrap_or(f64::NAN)))
        };
        for (k, from, to) in [(0, before, first_chord), (last, last_chord, after)] {
            self.slope_changes[k] =
                if drop_noise { from.significant_change(to) } else { to.slope - from.slope };
        }
    }

    /// The slope change at a point as the data have it, noise and all.
    pub(super) fn exact_slope_change(&self, k: usize, options: &Options) -> f64 {
        match options.end_slopes() {
            [Some(slope), _] if k == 0 => self.chords[0] - slope,
            [_, Some(slope)] if k == self.points - 1 => slope - self.chords[k - 1],
            _ => self.chords[k] - self.chords[self.before(k)],
        }
    }
}

//! The smoothest curve that rises, falls or stays flat on each interval as the data do.

use super::canvas::{Canvas, Part};
use super::chain::{self, Limits, Response, UNLIMITED, Unknowns, both};
use super::cubic::hermite;
use super::working::{fit_in, units_for};
use crate::error::BoundsError;
use crate::memory::filled;
use crate::options::Takes;
use crate::samples::Samples;
use crate::{Fit, Options, Result};

/// The interpolant of least ∫f″² that rises, falls or stays flat on each interval as the data do.
///
/// The data need only be piecewise monotone. It takes end slopes.
///
/// ```
/// use minspline::{Options, fit};
///
/// let curve = fit::monotone(&[0.0, 1.0, 2.0, 3.0], &[0.0, 0.1, 5.0, 5.1], &Options::new())?.spline;
/// assert!((0..=300).all(|k| curve.derivative(1, f64::from(k) / 100.0).unwrap() > -1e-15));
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// If the points or the options are not valid, or an end slope runs against the data.
pub fn monotone(t: &[f64], y: &[f64], options: &Options) -> Result<Fit> {
    let samples = Samples::new(t, y)?;
    options.validate("the monotone fit", &[Takes::EndSlopes, Takes::Monotone])?;
    fit_monotone(samples, options, solve)
}

/// Runs a method whose curve is monotone on each interval.
pub(super) fn fit_monotone(
    samples: Samples,
    options: &Options,
    method: impl FnOnce(Samples, &Options) -> Result<Fit>,
) -> Result<Fit> {
    let last = samples.len() - 1;
    for ((index, i), slope) in [(0, 0), (last, last - 1)].into_iter().zip(options.end_slopes()) {
        if let Some(slope) =
            slope.filter(|&slope| chain::within(direction(samples, i), slope) != slope)
        {
            return Err(BoundsError::EndSlopeNotMonotone { index, slope }.into());
        }
    }
    let mut fit = fit_in(units_for(samples, options, 0.0), samples, options, method)?;
    let range = |[least, most]: [f64; 2], &y: &f64| [least.min(y), most.max(y)];
    let [least, most] = samples.y.iter().fold([f64::INFINITY, f64::NEG_INFINITY], range);
    fit.spline.limit_values(least, most);
    Ok(fit)
}

fn solve(samples: Samples, options: &Options) -> Result<Fit> {
    let last = samples.len() - 1;
    let mut limits = filled(samples.len(), UNLIMITED)?;
    for i in 0..last {
        limits[i + 1] = direction(samples, i);
        limits[i] = both(limits[i], limits[i + 1]);
    }
    for (k, slope) in [0, last].into_iter().zip(options.end_slopes()) {
        limits[k] = slope.map_or(limits[k], |slope| [slope; 2]);
    }
    let mut slopes = chain::starting_slopes(samples, &limits)?;
    let respond = |i, slopes| Ok(Monotone::new(samples, i, slopes).response());
    let report = chain::minimise(samples.t, Unknowns::Slopes, &limits, &mut slopes, respond)?;
    let mut canvas = Canvas::new(samples)?;
    for (i, ends) in slopes.windows(2).enumerate() {
        let interval = Monotone::new(samples, i, [ends[0], ends[1]]);
        if interval.stall.is_some() {
            canvas.draw(i, interval.parts(samples.y[i]))?;
        }
    }
    canvas.finish(&slopes, report)
}

/// The slopes that interval `i` allows.
#[inline]
pub(super) fn direction(samples: Samples, i: usize) -> Limits {
    let (left, right) = (samples.y[i], samples.y[i + 1]);
    [if right < left { UNLIMITED[0] } else { 0.0 }, if right > left { UNLIMITED[1] } else { 0.0 }]
}

/// The smoothest monotone curve on one interval, given end slopes of the right sign.
///
/// It is the cubic if that is monotone. If not it stalls: f′ falls to zero along a parabola, rests
/// there, and leaves along the same parabola. With end slopes a and b in units of the chord's, and
/// s = a√a + b√b, the parabolas take the fractions 3√a/s and 3√b/s of the interval.
#[derive(Clone, Copy)]
pub(super) struct Monotone {
    width: f64,
    chord: f64,
    pub slopes: [f64; 2],
    /// The lengths of the two parabolas, if the curve stalls.
    stall: Option<[f64; 2]>,
}

impl Monotone {
    #[inline(always)]
    pub fn new(samples: Samples, i: usize, slopes: [f64; 2]) -> Self {
        let (width, chord) = (samples.width(i), samples.slope(i));
        let steepest = slopes[0].abs().max(slopes[1].abs());
        let stall = (steepest > 3.0 * chord.abs()).then(|| {
            let [a, b] = slopes.map(|slope| (slope / steepest).abs().sqrt());
            let unit = 3.0 * chord.abs() / steepest / (a * a * a + b * b * b) * width;
            [a * unit, b * unit]
        });
        Self { width, chord, slopes, stall: stall.filter(|[left, right]| left + right < width) }
    }

    /// The stalled curve that answers these pulls, if there is one. A pull that would take a slope
    /// past zero leaves it there.
    pub fn stalled_under(samples: Samples, i: usize, pulls: [f64; 2]) -> Option<Self> {
        let (width, chord) = (samples.width(i), samples.slope(i));
        let pulls = pulls.map(|pull| (chord.signum() * pull).max(0.0));
        let hardest = pulls[0].max(pulls[1]);
        let [a, b] = pulls.map(|pull| pull / hardest);
        let unit = (6.0 * chord.abs() / hardest * width / (a * a * a + b * b * b)).sqrt();
        let slopes = [a, b].map(|share| (share * share * unit * hardest / 2.0).copysign(chord));
        ((a + b) * unit < width).then_some(Self {
            width,
            chord,
            slopes,
            stall: Some([a * unit, b * unit]),
        })
    }

    #[inline(always)]
    pub fn response(&self) -> Response {
        let Some(lengths) = self.stall else {
            return Response::of_cubic(self.chord, self.slopes, self.width);
        };
        let pull = self.pulls(lengths);
        let [a, b] = self.slopes.map(|slope| slope.abs());
        let rise = self.chord.abs() * self.width;
        let stiffness = [a / rise + 1.0 / lengths[0], b / rise + 1.0 / lengths[1]];
        let coupling = (a / rise).sqrt() * (b / rise).sqrt();
        Response { pull, stiffness, coupling, size: pull.map(|pull| 2.0 * pull.abs()) }
    }

    fn pulls(&self, lengths: [f64; 2]) -> [f64; 2] {
        [0, 1]
            .map(|end| if lengths[end] > 0.0 { 2.0 * self.slopes[end] / lengths[end] } else { 0.0 })
    }

    /// The curve from `value` on.
    pub fn parts(&self, value: f64) -> [Part; 3] {
        let Some(lengths) = self.stall else {
            let cubic = hermite(value, self.chord, self.slopes, self.width);
            return [Part::whole(self.width, cubic), Part::default(), Part::default()];
        };
        let [left, right] = self.pulls(lengths);
        let level = value + self.slopes[0] * lengths[0] / 3.0;
        let cubics = [
            [value, self.slopes[0], -left, left / lengths[0]],
            [level, 0.0, 0.0, 0.0],
            [level, 0.0, 0.0, right / lengths[1]],
        ];
        Part::three(self.width, lengths, cubics)
    }
}

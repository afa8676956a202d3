//! An axis: where a value falls on it, and its ticks.

/// The least and the greatest of some values.
#[derive(Clone, Copy, Debug)]
pub struct Range {
    pub low: f64,
    pub high: f64,
}

impl Range {
    /// Of the finite values; from 0 to 0 if there are none.
    pub fn of(values: impl Iterator<Item = f64>) -> Self {
        let ends = values.filter(|value| value.is_finite()).map(|value| [value; 2]);
        let [low, high] = ends.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or_default();
        Self { low, high }
    }

    /// Half, because the whole may overflow.
    pub fn radius(self) -> f64 {
        0.5 * self.high - 0.5 * self.low
    }

    /// Wider by `margin` at each end.
    pub fn widened(self, margin: f64) -> Self {
        Self { low: (self.low - margin).max(f64::MIN), high: (self.high + margin).min(f64::MAX) }
    }

    /// With a little room at the ends, and never so narrow that only rounding would show.
    fn padded(self, fraction: f64) -> Self {
        let size = self.low.abs().max(self.high.abs());
        if self.radius() > (2.0 * f64::EPSILON * size).max(1e-320) {
            self.widened(2.0 * fraction * self.radius())
        } else {
            self.widened(if size > 1e-300 { 0.1 * size } else { 1.0 })
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Axis {
    pub range: Range,
    /// If given, the scale is linear within this distance of zero and logarithmic beyond.
    pub linear_within: Option<f64>,
}

pub struct Ticks {
    /// Values and their labels.
    pub marks: Vec<(f64, String)>,
    /// What the labels count from, where they would otherwise differ only in their last digits.
    pub origin: Option<String>,
}

impl Axis {
    /// The same with a little room at the ends.
    pub fn padded(self, fraction: f64) -> Self {
        let Some(unit) = self.linear_within else {
            return Self { range: self.range.padded(fraction), ..self };
        };
        let scaled = [self.range.low, self.range.high, 0.0].map(|end| (end / unit).asinh());
        let Range { low, high } = Range::of(scaled.into_iter().chain([1.0])).padded(fraction);
        Self { range: Range { low: low.sinh() * unit, high: high.sinh() * unit }, ..self }
    }

    /// From 0 at the low end to 1 at the high end.
    pub fn fraction(&self, value: f64) -> f64 {
        let scaled =
            |value: f64| 0.5 * self.linear_within.map_or(value, |unit| (value / unit).asinh());
        let low = scaled(self.range.low);
        (scaled(value) - low) / (scaled(self.range.high) - low)
    }

    /// About `count` round values.
    pub fn ticks(&self, count: f64) -> Ticks {
        let mut ticks = match self.linear_within {
            Some(unit) => self.decades(unit, count),
            None => self.multiples(count),
        };
        ticks.marks.retain(|(value, _)| (self.range.low..=self.range.high).contains(value));
        ticks
    }

    /// Labels are made from whole numbers and a power of ten, so that none ends in 0000004.
    fn multiples(&self, count: f64) -> Ticks {
        let rough = (self.range.radius() / count * 2.0).max(f64::from_bits(16));
        let power = rough.log10().floor() as i32;
        let step = [1, 2, 5].into_iter().find(|&step| decimal(step, power) * 1.4 >= rough);
        let step = step.unwrap_or(10);
        let [first, last] =
            [self.range.low, self.range.high].map(|end| (end / decimal(step, power)) as i64);
        let is_crowded = first.abs().min(last.abs()) > 100_000;
        let origin = if is_crowded { first * step / 1000 * 1000 } else { 0 };
        let size = decimal((first * step - origin).abs().max((last * step - origin).abs()), power);
        let mark =
            |k: i64| (decimal(k * step, power), label(decimal(k * step - origin, power), size));
        Ticks {
            marks: (first..=last).map(mark).collect(),
            origin: is_crowded.then(|| label(decimal(origin, power), 1.0)),
        }
    }

    fn decades(&self, unit: f64, count: f64) -> Ticks {
        let size = self.range.high.max(-self.range.low);
        let [least, most] = [unit.log10().ceil(), size.log10().floor()].map(|power| power as i32);
        let stride = (f64::from(2 * (most - least)) / count).ceil().max(1.0) as usize;
        let sizes = (least..=most).step_by(stride).map(|power| decimal(1, power));
        let values = sizes.flat_map(|size| [size, -size]).chain([0.0]);
        Ticks { marks: values.map(|v| (v, label(v, v.abs()))).collect(), origin: None }
    }
}

fn decimal(digits: i64, power: i32) -> f64 {
    format!("{digits}e{power}").parse().unwrap_or(f64::NAN)
}

/// The labels of an axis share one notation, which suits the `size` of the largest.
fn label(value: f64, size: f64) -> String {
    let is_plain = value == 0.0 || (1e-3..1e6).contains(&size) && value.abs() < 1e16;
    (if is_plain { value.to_string() } else { format!("{value:e}") }).replace('-', "−")
}

//! Seeded data for the Rust tests. A target takes it in with `#[path = "../support/mod.rs"]`.

#![allow(dead_code, reason = "each test target uses its own part")]

use std::f64::consts::PI;

/// Vigna's SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    }

    pub fn uniform(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * (self.bits() >> 11) as f64 / (1_u64 << 53) as f64
    }

    /// From 10^-`decades` to 1, evenly in the logarithm.
    pub fn spread(&mut self, decades: f64) -> f64 {
        10_f64.powf(self.uniform(-decades, 0.0))
    }

    pub fn below(&mut self, count: usize) -> usize {
        (self.bits() % count as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn vector(&mut self, length: usize, mut draw: impl FnMut(&mut Self) -> f64) -> Vec<f64> {
        (0..length).map(|_| draw(self)).collect()
    }
}

pub fn running_sum(steps: &[f64]) -> Vec<f64> {
    let add = |sum: &mut f64, step: &f64| {
        *sum += step;
        Some(*sum)
    };
    steps.iter().scan(0.0, add).collect()
}

/// Ordinates that start level and have these slope changes at the inner points.
pub fn with_slope_changes(t: &[f64], changes: &[f64]) -> Vec<f64> {
    let slopes = running_sum(&[&[0.0], changes].concat());
    let rises = slopes.iter().zip(t.windows(2)).map(|(slope, ends)| slope * (ends[1] - ends[0]));
    running_sum(&[0.0].into_iter().chain(rises).collect::<Vec<_>>())
}

/// The kinds of data that [`family`] makes.
pub const FAMILIES: [&str; 12] = [
    "smooth",
    "noise",
    "walk",
    "integers",
    "convex",
    "convex over 8 decades",
    "mixed over 8 decades",
    "graded mesh",
    "shock",
    "near corner",
    "five-digit airfoil",
    "single-precision ramp",
];

/// `n` >= 2 points (t, y) of one of the [`FAMILIES`].
pub fn family(name: &str, n: usize, random: &mut Random) -> (Vec<f64>, Vec<f64>) {
    let even = |i: usize| i as f64 / (n - 1) as f64;
    let t: Vec<f64> = match name {
        "integers" => (0..n).map(|i| i as f64).collect(),
        "graded mesh" => running_sum(&random.vector(n, |r| r.spread(5.0))),
        "shock" | "near corner" => (0..n).map(even).collect(),
        "five-digit airfoil" => (0..n).map(|i| (1.0 - (PI * even(i)).cos()) / 2.0).collect(),
        _ => running_sum(&random.vector(n, |r| r.uniform(0.2, 1.0))),
    };
    let (middle, front) = (t[n / 2], random.uniform(0.3, 0.7));
    let graph = |f: &dyn Fn(f64) -> f64| t.iter().map(|&t| f(t)).collect();
    let mut bent =
        |draw: fn(&mut Random) -> f64| with_slope_changes(&t, &random.vector(n - 2, draw));
    let y = match name {
        "smooth" => graph(&|t| (0.2 * t).sin() + 0.3 * (0.07 * t).sin()),
        "integers" => bent(|r| r.pick(&[0.0, 0.0, 1.0, 3.0, -2.0])),
        "convex" | "graded mesh" => bent(|r| r.uniform(0.0, 1.0)),
        "convex over 8 decades" => bent(|r| r.spread(8.0)),
        "mixed over 8 decades" => bent(|r| r.spread(8.0) * r.pick(&[1.0, 1.0, 1.0, -1.0])),
        "noise" => random.vector(n, |r| r.uniform(-1.0, 1.0)),
        "walk" => running_sum(&random.vector(n, |r| r.uniform(-1.0, 1.0))),
        "shock" => graph(&|t| ((t - front) * 2.0 * n as f64).tanh()),
        "near corner" => graph(&|t| (t - middle).hypot(1e-5)),
        "five-digit airfoil" => graph(&|x| (naca_0012(x) * 1e5).round() / 1e5),
        "single-precision ramp" => graph(&|t| f64::from((0.3 * (t - middle).abs()) as f32)),
        _ => panic!("no family is called {name}"),
    };
    (t, y)
}

/// The half thickness of the NACA 0012 section.
pub fn naca_0012(x: f64) -> f64 {
    0.6 * (0.2969 * x.sqrt() + x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1015 * x))))
}

#[track_caller]
pub fn assert_near(got: f64, want: f64, tolerance: f64) {
    assert!((got - want).abs() <= tolerance, "{got:e} is not within {tolerance:e} of {want:e}");
}

//! Data that are worse than any table.

use crate::support::{Random, running_sum, with_slope_changes};

pub const WORSE: [&str; 14] = [
    "convex over 16 decades",
    "alternating over 12 decades",
    "mesh over 12 decades",
    "geometric mesh",
    "timestamps",
    "one-rounding spacings",
    "plateaus",
    "spikes",
    "values over 60 decades",
    "underflowing tail",
    "small corner beside a huge feature",
    "large offset",
    "rounded line",
    "pole",
];

/// `n` >= 2 points of one of the [`WORSE`] families.
pub fn worse(name: &str, n: usize, random: &mut Random) -> (Vec<f64>, Vec<f64>) {
    let t = mesh(name, n, random);
    let (middle, last) = (t[n / 2], t[n - 1]);
    let graph = |f: &dyn Fn(f64) -> f64| t.iter().map(|&t| f(t)).collect();
    let y = match name {
        "convex over 16 decades" => {
            with_slope_changes(&t, &random.vector(n - 2, |r| r.spread(16.0)))
        }
        "alternating over 12 decades" => {
            let period = 2 + random.below(3);
            let change = |k| if k % period == 0 { 1.0 } else { random.spread(12.0) };
            with_slope_changes(&t, &(2..n).map(change).collect::<Vec<_>>())
        }
        "geometric mesh" => graph(&f64::sqrt),
        "plateaus" => running_sum(&random.vector(n, |r| r.pick(&[0.0, 0.0, 0.0, 1.0, -0.1]))),
        "spikes" => random.vector(n, |r| if r.below(8) == 0 { r.spread(20.0) } else { 0.0 }),
        "values over 60 decades" => random.vector(n, |r| r.spread(60.0) * r.pick(&[1.0, -1.0])),
        "underflowing tail" => {
            let decay = random.pick(&[300.0, 750.0]);
            graph(&|t| (-decay * t / last).exp())
        }
        "small corner beside a huge feature" => {
            graph(&|t| if t == last { 1e100 } else { 1e-100 * (t - middle).abs() })
        }
        "large offset" => graph(&|t| 1e13 + t * t),
        "rounded line" => graph(&|t| 0.1 * t - 0.7 + 1e-15 * (5.0 * t).sin()),
        "pole" => graph(&|t| 1.0 / (last + 1e-9 - t)),
        _ if random.below(2) == 0 => random.vector(n, |r| r.uniform(-1.0, 1.0)),
        _ => with_slope_changes(&t, &random.vector(n - 2, |r| r.spread(6.0))),
    };
    (t, y)
}

/// Up to `n` points whose coordinates have any sign and any exponent.
pub fn of_every_size(n: usize, random: &mut Random) -> (Vec<f64>, Vec<f64>) {
    let draw = |random: &mut Random| {
        let any = 10_f64.powf(random.uniform(-323.0, 308.0));
        let moderate = 10_f64.powf(random.uniform(-40.0, 40.0));
        let size = random.pick(&[0.0, 1.0, 5e-324, f64::MAX, any, any, moderate, moderate]);
        size * random.pick(&[1.0, -1.0])
    };
    let mut t = random.vector(n, draw);
    t.sort_by(f64::total_cmp);
    t.dedup();
    let y = random.vector(t.len(), draw);
    (t, y)
}

fn mesh(name: &str, n: usize, random: &mut Random) -> Vec<f64> {
    let from = |start: f64, steps: Vec<f64>| {
        let step = |t: &mut f64, step: &f64| {
            *t = (*t + step).max(t.next_up());
            Some(*t)
        };
        steps.iter().scan(start, step).collect()
    };
    match name {
        "mesh over 12 decades" => from(0.0, random.vector(n, |r| r.spread(12.0))),
        "geometric mesh" => (0..n).map(|i| 1e-25_f64.powf(1.0 - i as f64 / n as f64)).collect(),
        "timestamps" => from(1.7e9, random.vector(n, |r| 60.0 * r.spread(4.0))),
        "one-rounding spacings" => {
            from(1.0, random.vector(n, |r| r.pick(&[0.0, 1e-15, 1e-14, 0.5])))
        }
        _ => from(0.0, random.vector(n, |r| r.uniform(0.2, 1.0))),
    }
}

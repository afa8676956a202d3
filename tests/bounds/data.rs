//! Seeded meshes, ordinates and bounds, most of them hard.

use minspline::{Bend, Ends, Options, Spline, fit};

use crate::support::{Random, running_sum};

pub fn mesh(n: usize, random: &mut Random) -> Vec<f64> {
    let steps = match random.below(6) {
        0 => vec![1.0; n],
        1 => random.vector(n, |r| r.spread(2.0)),
        2 => random.vector(n, |r| r.spread(5.0)),
        _ => random.vector(n, |r| r.uniform(0.2, 1.0)),
    };
    let origin = random.pick(&[0.0, 0.0, -3.0, 1e4]);
    running_sum(&steps).iter().map(|t| origin + t).collect()
}

/// Numbers that are not negative.
pub fn amounts(n: usize, random: &mut Random) -> Vec<f64> {
    let decades = random.pick(&[1.0, 3.0, 3.0, 8.0, 15.0]);
    match random.below(5) {
        0 => random.vector(n, |r| r.spread(decades) * r.pick(&[0.0, 1.0])),
        1 => random.vector(n, |r| r.pick(&[0.0, 0.0, 1.0, 2.0, 9.0])),
        2 => (0..n).map(|i| (-((i % 40) as f64 - 9.3).powi(2) * decades / 25.0).exp()).collect(),
        _ => random.vector(n, |r| r.spread(decades)),
    }
}

pub fn ordinates(n: usize, random: &mut Random) -> Vec<f64> {
    let amounts = amounts(n, random);
    match random.below(5) {
        0 => amounts,
        1 => running_sum(
            &amounts.iter().map(|a| a * random.pick(&[1.0, 1.0, 1.0, -1.0])).collect::<Vec<_>>(),
        ),
        2 => running_sum(&amounts).iter().map(|y| 100.0 - y).collect(),
        _ => running_sum(&amounts),
    }
}

/// The bends of Irvine's chapter 4, or nothing if rounding leaves one in doubt.
pub fn bends_of(t: &[f64], y: &[f64]) -> Option<Vec<Bend>> {
    let chord = |i: usize| (y[i + 1] - y[i]) / (t[i + 1] - t[i]);
    let noise = |i: usize| {
        1e-14 * (y[i].abs() + y[i + 1].abs() + (chord(i) * t[i + 1]).abs()) / (t[i + 1] - t[i])
    };
    let change = |k: usize| chord(k) - chord(k - 1);
    let last = t.len() - 2;
    if last == 0
        || (1..=last).any(|k| change(k) != 0.0 && change(k).abs() < noise(k - 1) + noise(k))
    {
        return None;
    }
    let bend = |i: usize| match [change(i.max(1)), change((i + 1).min(last))] {
        [0.0, _] | [_, 0.0] => Bend::Straight,
        [left, right] if (left > 0.0) != (right > 0.0) => Bend::Free,
        [left, _] if left > 0.0 => Bend::Convex,
        _ => Bend::Concave,
    };
    Some((0..=last).map(bend).collect())
}

pub fn level(t: &[f64], value: f64) -> Spline {
    Spline::from_pp(1, &[t[0], t[t.len() - 1]], &[value]).unwrap()
}

pub fn polygon(t: &[f64], y: &[f64]) -> Spline {
    let row = |i: usize| [y[i], (y[i + 1] - y[i]) / (t[i + 1] - t[i])];
    Spline::from_pp(2, t, &(0..t.len() - 1).flat_map(row).collect::<Vec<_>>()).unwrap()
}

/// A cubic, from the values of the data's polygon at its ends and from its width.
type Row<'a> = &'a dyn Fn([f64; 2], f64, &mut Random) -> [f64; 4];

/// A bound of the named kind, on the side that `outward` points to. Some smooth curve
/// through the data clears it.
pub fn bound(kind: &str, t: &[f64], y: &[f64], outward: f64, random: &mut Random) -> Spline {
    let extreme = |y: &[f64]| outward * y.iter().fold(f64::MIN, |most, y| most.max(outward * y));
    let height = y.iter().fold(1e-3, |most, value| (value - y[0]).abs().max(most));
    let decades = random.pick(&[1.0, 2.0, 4.0, 7.0]);
    let margin = |random: &mut Random| outward * 0.2 * height * random.spread(decades);
    let x = if kind.starts_with("own") { refined(t, random) } else { t.to_vec() };
    let chords = polygon(t, y);
    let middle: Vec<_> = x.iter().map(|&x| chords.value(x).unwrap()).collect();
    let mut piecewise = |row: Row| {
        let rows =
            (0..x.len() - 1).flat_map(|i| row([middle[i], middle[i + 1]], x[i + 1] - x[i], random));
        Spline::from_pp(4, &x, &rows.collect::<Vec<_>>()).unwrap()
    };
    match kind {
        "levels" => level(t, extreme(y)),
        "polygon" | "own breaks" => {
            polygon(&x, &middle.iter().map(|y| y + margin(random)).collect::<Vec<_>>())
        }
        "steps" | "own steps" => {
            piecewise(&|ends, _, r| [extreme(&ends) + margin(r), 0.0, 0.0, 0.0])
        }
        "jumps" => piecewise(&|ends, h, r| {
            let [left, right] = ends.map(|y| y + margin(r));
            [left, (right - left) / h, 0.0, 0.0]
        }),
        "cubics" | "own cubics" => piecewise(&|[left, right], h, r| {
            // Bernstein coefficients that are all outside keep the whole cubic outside.
            let [a, b, c, d] =
                [0.0, 1.0, 2.0, 3.0].map(|k| left + k * (right - left) / 3.0 + margin(r));
            [
                a,
                3.0 * (b - a) / h,
                6.0 * (a - 2.0 * b + c) / (h * h),
                6.0 * (d - a + 3.0 * (b - c)) / (h * h * h),
            ]
        }),
        _ => {
            // Both sides follow one smooth curve through the data, at a distance or with none.
            let shift = margin(random) * random.pick(&[0.0, 1.0, 1.0]);
            let guide =
                fit::natural(t, y, &Options::new().ends(Ends::Slopes(Some(height), Some(0.0))))
                    .unwrap()
                    .spline;
            let x = refined(t, random);
            let row = |&x: &f64| {
                [0, 1, 2, 3]
                    .map(|k| guide.derivative(k, x).unwrap() + if k == 0 { shift } else { 0.0 })
            };
            let x = if shift == 0.0 { t } else { &x };
            Spline::from_pp(4, x, &x[..x.len() - 1].iter().flat_map(row).collect::<Vec<_>>())
                .unwrap()
        }
    }
}

fn refined(t: &[f64], random: &mut Random) -> Vec<f64> {
    let (mut x, most) = (t.to_vec(), random.pick(&[2, 2, 4, 12]));
    for ends in t.windows(2) {
        let count = random.below(most);
        x.extend(random.vector(count, |r| r.uniform(ends[0], ends[1])));
    }
    x.sort_by(f64::total_cmp);
    x.dedup();
    x
}

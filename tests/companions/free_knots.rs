//! Splines with known knots are recovered from their samples.

use minspline::fit::free_knots::{Settings, with_settings};
use minspline::{Options, Spline, fit};

use crate::common::{Random, assert_near, basis, integers, largest_jump};

/// A sum of truncated powers, each as knot, degree and coefficient.
pub struct Powers(pub Vec<(f64, usize, f64)>);

impl Powers {
    pub fn derivative(&self, k: usize, x: f64) -> f64 {
        let active = self.0.iter().filter(|&&(knot, degree, _)| x >= knot && degree >= k);
        let term = |&(knot, degree, c): &(f64, usize, f64)| {
            c * (degree + 1 - k..=degree).product::<usize>() as f64
                * (x - knot).powi((degree - k) as i32)
        };
        active.map(term).sum()
    }

    /// The values at the points, and successive derivatives where they repeat.
    pub fn sample(&self, t: &[f64]) -> Vec<f64> {
        t.chunk_by(|a, b| a == b)
            .flat_map(|equal| equal.iter().enumerate())
            .map(|(k, &x)| self.derivative(k, x))
            .collect()
    }

    fn knots(&self) -> Vec<f64> {
        self.0[1..].iter().map(|term| term.0).collect()
    }
}

/// A sum of B-splines, whose values stay small however long it is.
struct Sum {
    knots: Vec<f64>,
    coefficients: Vec<f64>,
}

impl Sum {
    /// Coefficients anywhere in -1..1, and knots anywhere in their interlacing intervals less
    /// `margin` points at each end.
    fn random(random: &mut Random, t: &[f64], order: usize, margin: usize) -> Self {
        let windows = t[1..t.len() - 1].windows(order).step_by(2);
        let mut knots: Vec<f64> = windows
            .map(|points| random.uniform(points[margin], points[order - 1 - margin]))
            .collect();
        let coefficients = random.many(knots.len() + order, -1.0, 1.0);
        knots.extend([t[0], t[t.len() - 1].next_up()].repeat(order));
        knots.sort_by(f64::total_cmp);
        Self { knots, coefficients }
    }

    fn order(&self) -> usize {
        self.knots.len() - self.coefficients.len()
    }

    fn value(&self, x: f64) -> f64 {
        let end = self.knots.partition_point(|&knot| knot <= x);
        let term = |i: usize| self.coefficients[i] * basis(&self.knots[i..=i + self.order()], x);
        (end - self.order()..end).map(term).sum()
    }

    fn fit(&self, t: &[f64]) -> minspline::Result<Spline> {
        let y: Vec<f64> = t.iter().map(|&x| self.value(x)).collect();
        Ok(fit::free_knots(t, &y, self.order(), &Options::new())?.spline)
    }

    /// The largest errors in the curve and in the knots.
    fn errors(&self, spline: &Spline) -> [f64; 2] {
        let knots = &self.knots[self.order()..self.coefficients.len()];
        let middles = spline.breaks().array_windows().map(|[a, b]| a.midpoint(*b));
        let miss = |x| (spline.value(x).unwrap() - self.value(x)).abs();
        [
            middles.chain(knots.iter().copied()).map(miss).fold(0.0, f64::max),
            knot_error(knots, spline),
        ]
    }
}

fn knot_error(knots: &[f64], spline: &Spline) -> f64 {
    assert_eq!(spline.piece_count(), knots.len() + 1);
    knots
        .iter()
        .zip(&spline.breaks()[1..])
        .map(|(want, got)| (want - got).abs())
        .fold(0.0, f64::max)
}

fn cubic(knots: [f64; 6], coefficients: [f64; 6]) -> Powers {
    Powers(knots.into_iter().zip(coefficients).map(|(knot, c)| (knot, 3, c)).collect())
}

#[test]
fn recovers_both_splines_of_section_3() {
    for truth in [
        cubic([0.0, 2.0, 4.0, 5.5, 8.0, 11.0], [1.0, -1.0, 2.0, 0.5, -1.0, -2.0]),
        cubic([0.0, 2.0, 4.0, 7.0, 9.0, 11.0], [1.0, -1.0, 2.0, -3.0, 1.0, -2.0]),
    ] {
        let t = integers(14);
        let fit = fit::free_knots(&t, &truth.sample(&t), 4, &Options::new()).unwrap();
        assert_eq!((fit.spline.piece_count(), fit.report.smoothness), (6, 2));
        assert_near(knot_error(&truth.knots(), &fit.spline), 0.0, 1e-9);
        for (&(knot, ..), row) in truth.0.iter().zip(fit.spline.coefficients().unwrap().chunks(4)) {
            (0..4).for_each(|k| assert_near(row[k], truth.derivative(k, knot), 1e-9));
        }
    }
}

/// The second divided differences (0, 0, 2, 1) and (1, 0, 0, -1) of the remarks in section 2.
#[test]
fn broken_lines_have_the_knots_of_the_remarks() {
    for (y, knots) in [
        ([0.0, 0.0, 0.0, 0.0, 4.0, 10.0], [1.5, 10.0 / 3.0]),
        ([0.0, 0.0, 2.0, 4.0, 6.0, 6.0], [1.0, 4.0]),
    ] {
        let fit = fit::free_knots(&integers(6), &y, 2, &Options::new()).unwrap();
        assert_eq!(fit.report.iterations, 0);
        knots
            .iter()
            .zip(&fit.spline.breaks()[1..])
            .for_each(|(&want, &got)| assert_near(got, want, 1e-15));
    }
}

/// How many of the trials give a spline through the data, the same curve, and the same knots.
fn recovered(order: usize, trials: usize, counts: impl Fn(usize) -> usize) -> [usize; 3] {
    let (mut random, mut tally) = (Random(10 + order as u64), [0; 3]);
    for trial in 0..trials {
        let t = random.mesh(2 * counts(trial) + order);
        let truth = Sum::random(&mut random, &t, order, 0);
        match truth.fit(&t) {
            Ok(spline) => {
                let [curve, knots] = truth.errors(&spline);
                let passed = [true, curve < 1e-6, knots < 1e-6];
                (0..3).for_each(|k| tally[k] += usize::from(passed[k]));
            }
            Err(error) => assert_eq!(error.status(), minspline::Status::NotFound, "{error}"),
        }
    }
    tally
}

/// A few cubics in a hundred share their rounded data with another curve, so no method could
/// return the original of those.
#[test]
fn solves_99_in_100_random_problems() {
    for order in 2..=4 {
        let [solved, curves, _] = recovered(order, 200, |trial| 1 + trial % 50);
        assert!(solved >= 198, "order {order}: {solved} of 200 solved");
        assert!(curves >= if order < 4 { 198 } else { 190 }, "order {order}: {curves} of 200");
    }
}

/// The table in docs/free-knots.md.
#[test]
#[ignore = "a measurement, not a check"]
fn print_recovery_rates() {
    for order in 2..=4 {
        let tally = recovered(order, 1000, |trial| 1 + trial % 50);
        println!("order {order}, n = 1 to 50: {tally:?} of 1000");
        println!("order {order}, n = 50: {:?} of 300", recovered(order, 300, |_| 50));
    }
}

#[test]
fn recovers_a_long_spline() {
    let mut random = Random(20);
    let t = random.mesh(20_004);
    let truth = Sum::random(&mut random, &t, 4, 1);
    assert_near(truth.errors(&truth.fit(&t).unwrap())[1], 0.0, 1e-8);
}

#[test]
fn takes_hermite_data() {
    let truth = cubic([0.0, 0.7, 1.4, 2.9, 3.6, 4.5], [1.0, -3.0, 2.0, 1.5, -4.0, 2.0]);
    let pairs: Vec<f64> = integers(14).iter().map(|i| (i / 2.0).floor()).collect();
    let mixed = [0.0, 0.0, 0.0, 1.0, 1.0, 2.0, 2.5, 3.0, 3.0, 3.0, 4.0, 5.0, 6.0, 6.0];
    for t in [&pairs[..], &mixed] {
        let fit =
            with_settings(t, &truth.sample(t), 4, &Settings::new().hermite(true), &Options::new())
                .unwrap();
        assert_near(knot_error(&truth.knots(), &fit.spline), 0.0, 1e-9);
        assert_near(fit.spline.value(3.3).unwrap(), truth.derivative(0, 3.3), 1e-10);
    }
}

#[test]
fn takes_knots_of_given_multiplicity() {
    let mut random = Random(21);
    for (order, multiplicities) in
        [(3, &[1, 2, 1][..]), (4, &[2, 1, 2]), (4, &[1, 3]), (5, &[2, 2, 1]), (6, &[3])].repeat(20)
    {
        let t = random.mesh(2 * multiplicities.iter().sum::<usize>() + order);
        let (mut truth, mut before) = (Powers(vec![(t[0], order - 1, 1.0)]), 0);
        for &m in multiplicities {
            let knot = t[2 * before + m].midpoint(t[2 * before + m + order - 1])
                + random.uniform(-0.4, 0.4);
            truth.0.extend((1..=m).map(|k| (knot, order - k, random.uniform(-1.0, 1.0))));
            before += m;
        }
        let settings = Settings::new().multiplicities(multiplicities);
        let fit = with_settings(&t, &truth.sample(&t), order, &settings, &Options::new()).unwrap();
        assert_eq!(fit.spline.piece_count(), multiplicities.len() + 1);
        assert_eq!(fit.report.smoothness, order - 1 - multiplicities.iter().max().unwrap());
        assert_near(largest_jump(&fit.spline, fit.report.smoothness), 0.0, 1e-8);
        t.iter()
            .for_each(|&x| assert_near(fit.spline.value(x).unwrap(), truth.derivative(0, x), 1e-9));
    }
}

#[test]
fn takes_data_that_need_fewer_knots() {
    let t = integers(24);
    for terms in [vec![], vec![(0.0, 2, 0.1)], vec![(0.0, 3, 0.1), (9.3, 3, -1.0)]] {
        let y = Powers(terms).sample(&t);
        let spline = fit::free_knots(&t, &y, 4, &Options::new()).unwrap().spline;
        t.iter().zip(y).for_each(|(&x, y)| assert_near(spline.value(x).unwrap(), y, 1e-10));
    }
}

#[test]
fn finds_knots_for_smooth_data_of_one_sign() {
    for order in 2..=7 {
        let t: Vec<f64> = integers(12 + order).iter().map(|i| 0.4 * i).collect();
        let y: Vec<f64> = t.iter().map(|t| t.exp()).collect();
        let spline = fit::free_knots(&t, &y, order, &Options::new()).unwrap().spline;
        assert_eq!(spline.piece_count(), 7);
        t.iter().zip(y).for_each(|(&x, y)| assert_near(spline.value(x).unwrap(), y, 1e-11));
    }
}

#[test]
fn does_not_depend_on_units_or_origin() {
    for order in 2..=4 {
        let t = integers(4 + order);
        let middle = order as f64 / 2.0;
        let y = Powers(vec![(middle + 0.3, order - 1, 1.0), (middle + 2.6, order - 1, -2.0)])
            .sample(&t);
        for (origin, across, up) in
            [(1.7e9, 1.0, 1.0), (1.0, f64::EPSILON, 1.0), (0.0, 1e-30, 1e-300), (0.0, 1e40, 1e300)]
        {
            let t: Vec<f64> = t.iter().map(|t| origin + across * t).collect();
            let y: Vec<f64> = y.iter().map(|y| y * up).collect();
            let spline = fit::free_knots(&t, &y, order, &Options::new()).unwrap().spline;
            let knot = origin + across * (middle + 0.3);
            assert_near(spline.breaks()[1], knot, 1e-12 * across + f64::EPSILON * knot);
            t.iter()
                .zip(y)
                .for_each(|(&x, y)| assert_near(spline.value(x).unwrap(), y, 1e-12 * up));
        }
    }
}

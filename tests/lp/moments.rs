//! The caller's own functions and moments.

use minspline::fit::lp::{Cone, MomentFit};
use minspline::{Result, Status, fit};

use crate::support::{Random, assert_near};

/// Functions tabulated at the midpoints of equal cells.
struct Table {
    x: Vec<f64>,
    weights: Vec<f64>,
    functions: Vec<f64>,
}

impl Table {
    fn new(length: f64, points: usize, count: usize, function: impl Fn(usize, f64) -> f64) -> Self {
        let width = length / points as f64;
        let x: Vec<f64> = (0..points).map(|j| (j as f64 + 0.5) * width).collect();
        let functions =
            (0..count * points).map(|at| function(at / points, x[at % points])).collect();
        Self { x, weights: vec![width; points], functions }
    }

    fn moments_of(&self, g: &[f64]) -> Vec<f64> {
        let moment = |row: &[f64]| row.iter().zip(g).map(|(f, g)| f * g * self.weights[0]).sum();
        self.functions.chunks(self.x.len()).map(moment).collect()
    }

    fn norm(&self, values: &[f64], p: f64) -> f64 {
        let top = values.iter().fold(0.0, |top: f64, value| top.max(value.abs()));
        let sum: f64 =
            values.iter().map(|value| (value / top).abs().powf(p) * self.weights[0]).sum();
        top * sum.powf(1.0 / p)
    }

    fn fit(&self, moments: &[f64], p: f64, cone: Cone) -> Result<MomentFit> {
        fit::moments(&self.weights, &self.functions, moments, p, cone)
    }

    /// Checks the moments, and Lemma 5.7 from the multipliers alone.
    fn assert_solved(&self, moments: &[f64], p: f64, cone: Cone) -> MomentFit {
        let fit =
            self.fit(moments, p, cone).unwrap_or_else(|error| panic!("p = {p}, {cone:?}: {error}"));
        let size = self.norm(&fit.values, 1.0);
        let reached = self.moments_of(&fit.values);
        reached.iter().zip(moments).for_each(|(got, want)| assert_near(*got, *want, 1e-12 * size));
        let sign = f64::from(cone as i32);
        assert!(fit.values.iter().all(|g| sign * g >= 0.0));
        let column = |j: usize| self.functions[j..].iter().step_by(self.x.len());
        let dual =
            (0..self.x.len()).map(|j| column(j).zip(&fit.multipliers).map(|(f, a)| f * a).sum());
        let dual: Vec<f64> = dual.map(|s: f64| if sign * s >= 0.0 { s } else { 0.0 }).collect();
        let pairing: f64 = fit.multipliers.iter().zip(moments).map(|(a, d)| a * d).sum();
        let norm = self.norm(&fit.values, p);
        for claimed in [pairing / self.norm(&dual, p / (p - 1.0)), pairing, fit.report.norm] {
            assert_near(claimed, norm, 1e-9 * norm);
        }
        fit
    }
}

fn hat(i: usize, x: f64) -> f64 {
    (1.0 - (x - (i + 1) as f64).abs()).max(0.0)
}

#[test]
fn one_hat_gives_its_power() {
    let table = Table::new(2.0, 2000, 1, hat);
    for p in [1.1, 2.0, 3.0, 50.0] {
        let (fit, r) = (table.assert_solved(&[1.0], p, Cone::Free), 1.0 / (p - 1.0));
        for (&x, &g) in table.x.iter().zip(&fit.values) {
            assert_near(g, (r + 2.0) / 2.0 * hat(0, x).powf(r), 1e-4);
        }
    }
}

/// The multipliers of this case, (3.10) in the report, exist only in the limit.
#[test]
fn a_zero_moment_empties_the_support_of_its_hat() {
    let table = Table::new(3.0, 600, 2, hat);
    let fit = table.fit(&[1.0, 0.0], 2.0, Cone::NonNegative).unwrap();
    for (&x, &g) in table.x.iter().zip(&fit.values) {
        assert_near(g, if x < 1.0 { 3.0 * x } else { 0.0 }, if x < 1.0 { 1e-4 } else { 1e-10 });
    }
}

#[test]
fn random_problems_meet_their_bounds() {
    let random = &mut Random(8);
    let bases: [fn(usize, f64) -> f64; 3] =
        [|i, x| x.powi(i as i32), |i, x| (3.0 * i as f64 * x).cos(), |i, x| hat(i, 7.0 * x)];
    for (basis, p) in bases.into_iter().flat_map(|b| [1.1, 1.5, 2.0, 5.0, 50.0].map(|p| (b, p))) {
        let table = Table::new(1.0, 60 + random.below(60), 1 + random.below(6), basis);
        let positive = table.moments_of(&random.vector(table.x.len(), |r| r.spread(8.0)));
        table.assert_solved(&positive, p, Cone::NonNegative);
        table.assert_solved(&positive.iter().map(|d| -d).collect::<Vec<_>>(), p, Cone::NonPositive);
        let signed = table.moments_of(&random.vector(table.x.len(), |r| r.uniform(-1.0, 1.0)));
        table.assert_solved(&signed, p, Cone::Free);
    }
}

#[test]
fn a_negative_variance_has_no_density() {
    let table = Table::new(1.0, 100, 3, |i, x| x.powi(i as i32));
    for p in [1.1, 2.0, 50.0] {
        table.assert_solved(&[1.0, 0.5, 0.251], p, Cone::NonNegative);
        table.assert_solved(&[1.0, 0.5, 0.249], p, Cone::Free);
        let error = table.fit(&[1.0, 0.5, 0.249], p, Cone::NonNegative).unwrap_err();
        assert_eq!(error.status(), Status::NoSolution, "{error}");
    }
}

#[test]
fn dependent_functions_need_moments_that_agree() {
    let table = Table::new(1.0, 50, 3, |i, x| [1.0, x, 2.0 - x][i]);
    table.assert_solved(&[1.0, 0.25, 1.75], 3.0, Cone::Free);
    let error = table.fit(&[1.0, 0.25, 1.76], 3.0, Cone::Free).unwrap_err();
    assert_eq!((error.status(), error.index()), (Status::NoSolution, Some(2)));
}

#[test]
fn units_change_nothing_else() {
    let table = Table::new(1.0, 40, 2, |i, x| x.powi(i as i32));
    let plain = table.assert_solved(&[1.0, 0.8], 4.0, Cone::NonNegative);
    let weights: Vec<f64> = table.weights.iter().map(|w| w * 1e-150).collect();
    let functions: Vec<f64> = table.functions.iter().map(|f| f * 1e200).collect();
    let scaled =
        fit::moments(&weights, &functions, &[1e300, 0.8e300], 4.0, Cone::NonNegative).unwrap();
    plain.values.iter().zip(scaled.values).for_each(|(&g, big)| assert_near(big / 1e250, g, 1e-11));
    let error = fit::moments(&weights, &table.functions, &[1e300, 0.8e300], 4.0, Cone::Free);
    assert_eq!(error.unwrap_err().status(), Status::Unrepresentable);
}

#[test]
fn bad_arguments_are_named() {
    let refusal = |weights: &[f64], functions: &[f64], moments: &[f64], p, cone| {
        fit::moments(weights, functions, moments, p, cone).unwrap_err().to_string()
    };
    assert!(refusal(&[1.0, 0.0], &[1.0; 2], &[1.0], 2.0, Cone::Free).contains("weights[1]"));
    assert!(
        refusal(&[1.0; 2], &[1.0; 3], &[1.0], 2.0, Cone::Free).contains("functions has length 3")
    );
    assert!(refusal(&[1.0; 2], &[1.0; 2], &[f64::NAN], 2.0, Cone::Free).contains("moments[0]"));
    assert!(refusal(&[1.0; 2], &[], &[], 2.0, Cone::Free).contains("at least 1"));
    assert!(refusal(&[1.0; 2], &[1.0; 2], &[1.0], 1.0, Cone::Free).contains("1.001"));
    assert!(refusal(&[1.0; 2], &[1.0; 2], &[1.0], 2.0, Cone::Shape).contains("cone"));
}

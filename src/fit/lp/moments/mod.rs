//! The function of least norm that has given moments: problems (2.2) and (5.1) of Irvine's report.

mod barrier;
mod orthogonal;

use self::barrier::{Barrier, Outcome};
use self::orthogonal::Factors;
use super::bernstein::dot;
use super::certificate::{conjugate, weighted_norm};
use super::{Cone, LEAST_P};
use crate::error::LpError;
use crate::memory::{collect, filled};
use crate::samples::{require_finite, require_length, require_points};
use crate::units::{Units, exponent, largest, scale};
use crate::{Error, Report, Result};

/// A function with less than this fraction outside the span of the earlier ones depends on them.
const LEAST_NOVELTY: f64 = 1e-13;

/// The relative residual and the relative gap up to which a result is returned.
const MAX_ERROR: f64 = 1e-9;

/// The solution of a moment problem.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MomentFit {
    /// g at each point of the grid.
    pub values: Vec<f64>,
    /// The α of Lemma 5.7. The part of s = Σ αᵢφᵢ whose sign the cone allows has Lq norm 1, so
    /// α·d is the dual bound, and there g = ‖g‖ₚ·sign(s)·|s|^(q − 1), between the points too.
    pub multipliers: Vec<f64>,
    /// The iterations, the residual, the norm and the dual bound.
    pub report: Report,
}

/// The g of least Lp norm for which ∫g·φᵢ = `moments[i]`, within a cone.
///
/// An integral is a sum over the caller's grid with these positive `weights`, and element
/// `weights.len() * i + j` of `functions` is φᵢ at point `j`. The functions may depend on one
/// another if their moments agree.
///
/// ```
/// use minspline::fit::{self, lp::Cone};
///
/// // A density on three points, with mass 1 and mean 1.8.
/// let functions = [1.0, 1.0, 1.0, 0.0, 1.0, 2.0];
/// let fit = fit::moments(&[1.0; 3], &functions, &[1.0, 1.8], 2.0, Cone::NonNegative)?;
/// assert!(fit.values.iter().zip([0.0, 0.2, 0.8]).all(|(g, exact)| (g - exact).abs() < 1e-14));
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// If an argument is out of range, no function in the cone has the moments, or the iteration does
/// not converge.
pub fn moments(
    weights: &[f64],
    functions: &[f64],
    moments: &[f64],
    p: f64,
    cone: Cone,
) -> Result<MomentFit> {
    validate(weights, functions, moments, p, cone)?;
    let grid = Grid::new(weights, functions, moments, cone)?;
    let mut basis = Factors::new(moments.len(), weights.len())?;
    basis.rows.copy_from_slice(&grid.functions);
    basis.factor(LEAST_NOVELTY);
    let mut targets = collect(grid.moments.iter().copied())?;
    if let Some(index) = basis.solve(&mut targets) {
        return Err(LpError::MomentsOutOfReach { index }.into());
    }
    if largest(&targets) == 0.0 {
        let report = Report { dual_bound: Some(0.0), ..Report::default() };
        return Ok(MomentFit { values: filled(weights.len(), 0.0)?, multipliers: targets, report });
    }
    let mut search = Barrier::new(&basis, &grid.roots, targets, p, cone == Cone::Free)?;
    let outcome = search.search();
    let Barrier { mut values, mut multipliers, gain, iterations, .. } = search;
    basis.solve_transposed(&mut multipliers);
    if outcome == Outcome::OutOfReach {
        let index = position_of_largest(multipliers.iter().map(|alpha| alpha.abs())).0;
        return Err(LpError::MomentsOutOfReach { index }.into());
    }
    values.iter_mut().for_each(|value| *value *= gain);
    let report = Report { iterations, ..Report::default() };
    let mut fit = MomentFit { values, multipliers, report };
    grid.certify(&mut fit, p)?;
    grid.to_caller(fit, p)
}

fn validate(weights: &[f64], functions: &[f64], moments: &[f64], p: f64, cone: Cone) -> Result<()> {
    require_points(weights.len(), 1)?;
    if moments.is_empty() {
        let allowed = "at least 1";
        return Err(Error::BadArgument { name: "the number of moments", value: 0.0, allowed });
    }
    require_length("functions", functions.len(), moments.len().saturating_mul(weights.len()))?;
    require_finite("weights", weights)?;
    require_finite("functions", functions)?;
    require_finite("moments", moments)?;
    if let Some(index) = weights.iter().position(|&weight| weight <= 0.0) {
        let value = weights[index];
        return Err(Error::BadElement { name: "weights", index, value, allowed: "positive" });
    }
    if !(LEAST_P..=f64::MAX).contains(&p) {
        let allowed = "at least 1.001, and finite";
        return Err(Error::BadArgument { name: "p", value: p, allowed });
    }
    if cone == Cone::Shape {
        let (value, allowed) = (f64::from(cone as i32), "free, non-negative or non-positive");
        return Err(Error::BadArgument { name: "cone", value, allowed });
    }
    Ok(())
}

fn position_of_largest(values: impl Iterator<Item = f64>) -> (usize, f64) {
    values.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or((0, 0.0))
}

/// The problem in working units, where the weights sum to about 1, the functions and moments are
/// near 1, and a one-sided g is positive.
struct Grid {
    /// The square roots of the weights.
    roots: Vec<f64>,
    /// The functions times those roots.
    functions: Vec<f64>,
    moments: Vec<f64>,
    /// The units of the weights and of g, and the exponent of each function's.
    units: Units,
    exponents: Vec<i32>,
    cone: Cone,
}

impl Grid {
    fn new(weights: &[f64], functions: &[f64], moments: &[f64], cone: Cone) -> Result<Self> {
        let top = exponent(largest(weights));
        let unit = top + exponent(weights.iter().map(|&weight| scale(weight, -top)).sum());
        let roots = collect(weights.iter().map(|&weight| scale(weight, -unit).max(1e-300).sqrt()))?;
        let rows = functions.chunks_exact(weights.len());
        let exponents = collect(rows.clone().map(|row| exponent(largest(row))))?;
        let functions = collect(rows.zip(&exponents).flat_map(|(row, &own)| {
            row.iter().zip(&roots).map(move |(&value, root)| scale(value, -own) * root)
        }))?;
        let pairs = moments.iter().zip(&exponents);
        let sizes = pairs.clone().filter(|(d, _)| **d != 0.0).map(|(&d, own)| exponent(d) - own);
        let (height, sign) = (sizes.max().unwrap_or(0), Self::sign(cone));
        let moments = collect(pairs.map(|(&d, own)| sign * scale(d, -own - height)))?;
        let units = Units { t: unit, y: height - unit };
        Ok(Self { roots, functions, moments, units, exponents, cone })
    }

    fn sign(cone: Cone) -> f64 {
        if cone == Cone::NonPositive { -1.0 } else { 1.0 }
    }

    fn norm(&self, values: &[f64], p: f64) -> f64 {
        weighted_norm(self.roots.iter().zip(values).map(|(root, &value)| (root * root, value)), p)
    }

    /// Fills the report from the caller's own functions, and refuses a result that it does not prove.
    fn certify(&self, fit: &mut MomentFit, p: f64) -> Result<()> {
        let MomentFit { values, multipliers, report } = fit;
        let rows = self.functions.chunks_exact(self.roots.len());
        let mut dual = filled(values.len(), 0.0)?;
        for (row, alpha) in rows.clone().zip(&*multipliers) {
            dual.iter_mut()
                .zip(row)
                .zip(&self.roots)
                .for_each(|((s, f), root)| *s += alpha * f / root);
        }
        if self.cone != Cone::Free {
            let trace = 16.0 * f64::EPSILON * self.norm(values, 1.0);
            for (s, g) in dual.iter_mut().zip(values.iter_mut()) {
                // What the barrier left outside the support of g goes too.
                *g = if *s < 0.0 && *g < trace { 0.0 } else { g.max(0.0) };
                *s = s.max(0.0);
            }
        }
        let rho = self.norm(&dual, conjugate(p));
        multipliers.iter_mut().for_each(|alpha| *alpha /= rho);
        let (norm, bound, size) =
            (self.norm(values, p), dot(multipliers, &self.moments), self.norm(values, 2.0));
        let (index, residual) =
            position_of_largest(rows.zip(&self.moments).map(|(row, moment)| {
                let reached: f64 = row
                    .iter()
                    .zip(&self.roots)
                    .zip(&*values)
                    .map(|((f, root), g)| f * root * g)
                    .sum();
                (moment - reached).abs() / (dot(row, row).sqrt() * size).max(f64::MIN_POSITIVE)
            }));
        // Multipliers that cancel carry their rounding into the bound.
        let noise =
            16.0 * f64::EPSILON * size * multipliers.iter().map(|alpha| alpha.abs()).sum::<f64>();
        (report.residual, report.norm, report.dual_bound) = (residual, norm, Some(bound));
        if residual <= MAX_ERROR
            && (norm - bound).abs() <= MAX_ERROR * norm + noise.min(1e-3 * norm)
        {
            return Ok(());
        }
        let residual = residual.max((1.0 - bound / norm).abs()).min(1.0);
        Err(LpError::MomentsNotMet { index, residual, iterations: report.iterations }.into())
    }

    fn to_caller(&self, mut fit: MomentFit, p: f64) -> Result<MomentFit> {
        let (units, sign, top) = (self.units, Self::sign(self.cone), largest(&fit.values));
        let kept = units.to_working(0, units.to_caller(0, top));
        if (kept - top).abs() > MAX_ERROR * top {
            return Err(LpError::MomentsUnrepresentable.into());
        }
        fit.values.iter_mut().for_each(|value| *value = sign * units.to_caller(0, *value) + 0.0);
        for (alpha, &own) in fit.multipliers.iter_mut().zip(&self.exponents) {
            *alpha = sign * Units { t: -units.t, y: -own }.norm_to_caller(0, conjugate(p), *alpha);
        }
        super::norms_to_caller(&mut fit.report, units, 0, p);
        Ok(fit)
    }
}

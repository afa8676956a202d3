//! Interpolants whose k-th derivative has the least Lp norm (Irvine, chapters 1, 2 and 5).
//!
//! Every fit here reports the norm reached and a lower bound on the norm of any admissible curve,
//! from Lemma 5.7 of the report. That the two agree certifies the result.

mod bernstein;
mod certificate;
mod cone;
mod differences;
mod equations;
mod integrals;
mod knots;
mod moments;
mod newton;
mod peak;
mod pieces;
mod problem;
mod solver;
mod wide;

pub use cone::Cone;
pub use moments::{MomentFit, moments};

use self::problem::Problem;
use crate::error::LpError;
use crate::options::Takes;
use crate::samples::Samples;
use crate::spline::power;
use crate::units::Units;
use crate::{Error, Fit, Options, Report, Result};

/// The highest derivative whose norm can be minimised.
pub const MAX_K: usize = power::MAX_K;

/// The interpolant of least ‖f⁽ᵏ⁾‖ in Lp.
///
/// With p = 2 it is the natural spline of order 2k. With k = 1 it is the broken line, whatever p.
/// With p = ∞, which k = 2 allows, it is the curve of least ∫f″² among those with the least peak
/// of |f″|. Otherwise the pieces are not polynomials.
///
/// ```
/// let (t, y) = ([0.0, 1.0, 2.0], [0.0, 0.0, 1.0]);
/// let fit = minspline::fit::lp(&t, &y, 2, 3.0, &Default::default())?;
/// assert!((fit.spline.derivative(2, 0.25)? - 0.625).abs() < 1e-14);
/// assert!(fit.report.norm - fit.report.dual_bound.unwrap() < 1e-14);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// If the points are not valid or fewer than k, k is not from 1 to [`MAX_K`], p is not above 1, or
/// the iteration does not converge.
pub fn lp(t: &[f64], y: &[f64], k: usize, p: f64, options: &Options) -> Result<Fit> {
    lp_cone(t, y, k, p, Cone::Free, options)
}

/// Like [`lp`], among the interpolants whose k-th derivative lies in a [`Cone`].
///
/// ```
/// use minspline::fit::{self, lp::Cone};
///
/// let (t, y) = ([0.0, 1.0, 2.0, 3.0, 4.0], [9.0, 1.0, 0.5, 0.4, 0.4]);
/// let fit = fit::lp_cone(&t, &y, 2, 4.0, Cone::NonNegative, &Default::default())?;
/// assert!(fit.spline.derivative(2, 2.0)? >= 0.0);
/// # Ok::<(), minspline::Error>(())
/// ```
///
/// # Errors
/// As for [`lp`], and if no interpolant lies in the cone.
pub fn lp_cone(
    t: &[f64],
    y: &[f64],
    k: usize,
    p: f64,
    cone: Cone,
    options: &Options,
) -> Result<Fit> {
    let takes: &[Takes] = if cone == Cone::Shape { &[Takes::Bends] } else { &[] };
    options.validate("the Lp fit", takes)?;
    validate(k, p, cone)?;
    let given = Samples::new(t, y)?;
    if given.len() < k {
        return Err(LpError::TooFewForOrder { given: given.len(), k }.into());
    }
    let (units, mut memory) = (Units::of(t, y), Vec::new());
    let samples = units.samples(given, &mut memory)?;
    let to_caller = |error| units.error_to_caller(error);
    let mut problem = Problem::new(samples, k).map_err(to_caller)?;
    let corners = problem.restrict(cone, &units.options(options)).map_err(to_caller)?;
    let mut fit = fit_problem(&problem, p, units, given)?;
    let report = &mut fit.report;
    norms_to_caller(report, units, k, p);
    if !corners.is_empty() {
        (report.smoothness, report.corners) = (0, corners);
    }
    Ok(fit)
}

/// An order of derivative that the fits take.
pub(crate) fn require_k(value: f64) -> Result<usize> {
    if (1.0..=MAX_K as f64).contains(&value) {
        Ok(value as usize)
    } else {
        Err(Error::BadArgument { name: "k", value, allowed: "from 1 to 8" })
    }
}

/// Nearer to 1, the derivative is a train of spikes that takes ever more pieces to draw.
const LEAST_P: f64 = 1.001;

fn validate(k: usize, p: f64, cone: Cone) -> Result<()> {
    require_k(k as f64)?;
    if cone == Cone::Shape && k != 2 {
        let allowed = "2 for the shape-preserving cone";
        return Err(Error::BadArgument { name: "k", value: k as f64, allowed });
    }
    let most = if k <= 2 { f64::INFINITY } else { f64::MAX };
    if (LEAST_P..=most).contains(&p) {
        return Ok(());
    }
    let allowed = "at least 1.001, and finite unless k is 1 or 2";
    Err(Error::BadArgument { name: "p", value: p, allowed })
}

/// Solves a problem and draws its spline. The norms are left in working units.
fn fit_problem(problem: &Problem, p: f64, units: Units, given: Samples) -> Result<Fit> {
    let is_power = problem.k > 1 && p.is_finite();
    let (solved, iterations) = solver::solve(problem, if is_power { p } else { 2.0 })
        .map_err(|error| units.error_to_caller(error))?;
    if problem.k == 2 && !is_power {
        let mut fit = peak::fit(&solved).map_err(|error| units.error_to_caller(error))?;
        units.restore(&mut fit.spline, Some(given))?;
        return Ok(fit);
    }
    let (spline, smoothness) = pieces::draw(&solved, units, given)?;
    let [norm, bound] = if is_power {
        certificate::norm_and_bound(&solved, p)
    } else {
        certificate::of_broken_line(problem.samples, p)
    };
    let (residual, dual_bound) = (solved.worst_residual().1, Some(bound));
    let report = Report { iterations, residual, norm, dual_bound, smoothness, ..Report::default() };
    Ok(Fit { spline, report })
}

fn norms_to_caller(report: &mut Report, units: Units, k: usize, p: f64) {
    report.norm = units.norm_to_caller(k, p, report.norm);
    report.dual_bound = report.dual_bound.map(|bound| units.norm_to_caller(k, p, bound));
}

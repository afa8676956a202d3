//! The quadratic program (30), by the null-space method.
//!
//! One banded factorisation gives a spline through the data and the four *modes*: splines whose
//! data are all zero. What is left is least squares in four unknowns.

use std::array;

use super::ORDER;
use super::cells::Cells;
use super::collocation::Collocation;
use super::norm::Measure;
use crate::error::CompanionError;
use crate::linalg::least_squares::LeastSquares;
use crate::memory::filled;
use crate::spline::{Builder, Form, polynomial};
use crate::units::largest;
use crate::{Fit, Report, Result};

const MODES: usize = 4;

/// Adding modes can cancel digits, so it is repeated until it changes the spline this little.
const SETTLED: f64 = 1e-6;
const MAX_PASSES: usize = 4;

/// Modes less independent than this, as the norm sees them, differ only by rounding.
const LEAST_INDEPENDENCE: f64 = 1e-13;

/// On a very uneven mesh the spline can dwarf its data. It is refused once its rounding reaches
/// this share of them.
const MAX_RESIDUAL: f64 = 1e-6;

pub(super) fn least_norm(cells: &Cells, data: &[f64], measure: &Measure) -> Result<Fit> {
    let coefficients = coefficients(cells, data, measure)?;
    let mut builder = Builder::new(Form::Polynomial, ORDER, data.len())?;
    let height = largest(data).max(f64::MIN_POSITIVE);
    let (mut sum_of_squares, mut residual) = (0.0, 0.0_f64);
    for (index, &local) in coefficients.as_flattened().array_windows().enumerate() {
        let cell = cells.cell(index);
        let mut row = cell.derivatives(local);
        // Each cell meets its own datum, whatever rounding the solve has left.
        let miss = data[index] - cell.datum_of(&row);
        row[0] += miss;
        let rounding = f64::EPSILON * polynomial::value(&row.map(f64::abs), cell.width());
        residual = residual.max((miss.abs() + rounding) / height);
        if residual > MAX_RESIDUAL {
            return Err(CompanionError::MeshTooUneven { index }.into());
        }
        measure.visit(index, cell.width(), |factor, derivative, offset| {
            sum_of_squares += (factor * polynomial::derivative(&row, derivative, offset)).powi(2);
        });
        builder.push(cells.edges[index], &row)?;
    }
    let norm = measure.norm_to_caller(sum_of_squares);
    let report = Report { residual, norm, smoothness: 3, ..Report::default() };
    Ok(Fit { spline: builder.finish(cells.edges[data.len()], None)?, report })
}

/// The B-spline coefficients of the spline of least norm.
fn coefficients(cells: &Cells, data: &[f64], measure: &Measure) -> Result<Vec<[f64; 1]>> {
    let count = data.len();
    let collocation = Collocation::factor(cells)?;
    let mut modes = filled(count + MODES, [0.0; MODES])?;
    let mut spline = filled(count + MODES, [data[0]])?;
    spline[count + 2..].fill([data[count - 1]]);
    for (mode, free) in [0, 1, count + 2, count + 3].into_iter().enumerate() {
        modes[free][mode] = 1.0;
    }
    collocation.solve(&mut modes);
    for _ in 0..MAX_PASSES {
        spline.as_flattened_mut()[2..][..count].copy_from_slice(data);
        collocation.solve(&mut spline);
        let amounts = best_amounts(cells, measure, spline.as_flattened(), &modes)?;
        let mut change = 0.0_f64;
        for ([coefficient], modes) in spline.iter_mut().zip(&modes) {
            let terms: [f64; MODES] = array::from_fn(|m| amounts[m] * modes[m]);
            *coefficient += terms.iter().sum::<f64>();
            change = change.max(largest(&terms));
        }
        if change <= SETTLED * largest(spline.as_flattened()) {
            return Ok(spline);
        }
    }
    Err(CompanionError::NormTooWeak.into())
}

/// How much of each mode to add to the spline to make the norm least.
fn best_amounts(
    cells: &Cells,
    measure: &Measure,
    spline: &[f64],
    modes: &[[f64; MODES]],
) -> Result<[f64; MODES]> {
    let mut squares = LeastSquares::new(MODES, MODES)?;
    let locals = spline.array_windows::<ORDER>().zip(modes.array_windows::<ORDER>()).enumerate();
    for (i, (&spline, modes)) in locals.filter(|(_, (_, modes))| **modes != [[0.0; MODES]; ORDER]) {
        let cell = cells.cell(i);
        let spline = cell.derivatives(spline);
        let modes: [_; MODES] = array::from_fn(|m| cell.derivatives(modes.map(|all| all[m])));
        measure.visit(i, cell.width(), |factor, derivative, offset| {
            let term =
                |row: [f64; ORDER]| factor * polynomial::derivative(&row, derivative, offset);
            squares.add(0, &mut modes.map(term), -term(spline));
        });
    }
    if !(0..MODES).all(|mode| squares.independence(mode) > LEAST_INDEPENDENCE) {
        return Err(CompanionError::NormTooWeak.into());
    }
    let mut amounts = [0.0; MODES];
    squares.solve(&mut amounts);
    Ok(amounts)
}

//! The quartic fits.

use std::ptr;

use libc::{c_int, size_t};

use super::fit::Tail;
use super::options::minspline_options;
use super::pointers::input;
use super::report::minspline_report;
use super::spline::minspline_spline;
use crate::Result;
use crate::fit::quartic::{Norm, Objective, quartic, quartic_means};

/// Kobza's quartic spline with knots at the `cells` + 1 `edges` that takes `values` at `sites`, and
/// has the least `norm`, a `MINSPLINE_NORM_` constant. Each site lies strictly inside its cell;
/// NULL stands for the midpoints.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_quartic(
    cells: size_t,
    edges: *const f64,
    sites: *const f64,
    values: *const f64,
    norm: c_int,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        minspline_fit_quartic_with(
            cells,
            edges,
            sites,
            values,
            1,
            &norm,
            ptr::null(),
            ptr::null(),
            options,
            out,
            report,
        )
    }
}

/// The quartic spline of least `norm` whose mean over each cell is given.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_quartic_means(
    cells: size_t,
    edges: *const f64,
    means: *const f64,
    norm: c_int,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        minspline_fit_quartic_means_with(
            cells,
            edges,
            means,
            1,
            &norm,
            ptr::null(),
            ptr::null(),
            options,
            out,
            report,
        )
    }
}

/// The quartic fit through values that makes least the sum of `terms` squared `norms`, each times
/// its entry in `factors`. The `cells` + 1 `knot_weights` weigh the sums over the knots. NULL
/// `factors` or `knot_weights` are all 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_quartic_with(
    cells: size_t,
    edges: *const f64,
    sites: *const f64,
    values: *const f64,
    terms: size_t,
    norms: *const c_int,
    factors: *const f64,
    knot_weights: *const f64,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    let knots = cells.saturating_add(1);
    unsafe {
        Tail { options, out, report }.fit(knots, |options, _| {
            let (edges, values) = (input("edges", edges, knots)?, input("values", values, cells)?);
            let objective = objective(terms, norms, factors, knots, knot_weights)?;
            quartic(edges, unless_null("sites", sites, cells)?, values, objective, options)
        })
    }
}

/// The same for cell means.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_quartic_means_with(
    cells: size_t,
    edges: *const f64,
    means: *const f64,
    terms: size_t,
    norms: *const c_int,
    factors: *const f64,
    knot_weights: *const f64,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    let knots = cells.saturating_add(1);
    unsafe {
        Tail { options, out, report }.fit(knots, |options, _| {
            let (edges, means) = (input("edges", edges, knots)?, input("means", means, cells)?);
            quartic_means(
                edges,
                means,
                objective(terms, norms, factors, knots, knot_weights)?,
                options,
            )
        })
    }
}

unsafe fn objective<'a>(
    terms: usize,
    norms: *const c_int,
    factors: *const f64,
    knots: usize,
    knot_weights: *const f64,
) -> Result<Objective<'a>> {
    // SAFETY: the caller's promises.
    unsafe {
        let (mut sum, factors) = (Objective::new(), unless_null("factors", factors, terms)?);
        for (i, &norm) in input("norms", norms, terms)?.iter().enumerate() {
            sum = sum.plus(factors.map_or(1.0, |factors| factors[i]), Norm::try_from(norm)?);
        }
        Ok(unless_null("knot_weights", knot_weights, knots)?
            .map_or(sum, |all| sum.knot_weights(all)))
    }
}

unsafe fn unless_null<'a>(
    name: &'static str,
    start: *const f64,
    length: usize,
) -> Result<Option<&'a [f64]>> {
    // SAFETY: the caller's promise.
    (!start.is_null()).then(|| unsafe { input(name, start, length) }).transpose()
}

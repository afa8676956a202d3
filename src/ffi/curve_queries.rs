//! Points of a curve, arc lengths, nearest points and resampling.

use libc::{c_int, size_t};

use super::curve::minspline_curve;
use super::pointers::{choice, input, output, write_up_to};
use super::report::{minspline_report, reporting};
use crate::curve::{CurveRef, Spacing};
use crate::{Error, Result};

/// An array of results, and the numbers in each. Null means that they are not wanted.
type Column = (*mut f64, usize);

/// Answers `m` questions, each made of one element of every input. An answer is spread over the
/// columns, and is NaN if it fails. Nothing is borrowed meanwhile, so a column may be an input.
unsafe fn answer_each<const IN: usize, const OUT: usize>(
    curve: *const minspline_curve,
    m: usize,
    inputs: [(&'static str, *const f64); IN],
    columns: &[Column],
    report: *mut minspline_report,
    answer: impl Fn(&CurveRef, usize, [f64; IN]) -> Result<[f64; OUT]>,
) -> c_int {
    // SAFETY: the inputs are checked, and the length of each column is the caller's promise.
    unsafe {
        reporting(report, |_, _| {
            let (curve, mut outcome) = (minspline_curve::borrow(curve)?, Ok(()));
            inputs.iter().try_for_each(|&(name, start)| input(name, start, m).map(drop))?;
            if let &[(only, _)] = columns {
                input("the array for the results", only, m)?;
            }
            for i in 0..m {
                let result = answer(curve, i, inputs.map(|(_, start)| start.add(i).read()));
                outcome = outcome.and(result.map(drop));
                let mut numbers = result.unwrap_or([f64::NAN; OUT]).into_iter();
                for &(start, width) in columns {
                    if start.is_null() {
                        numbers.nth(width - 1);
                    } else {
                        write_up_to(start.add(i * width), width, &mut numbers);
                    }
                }
            }
            outcome
        })
    }
}

/// The curve at `m` parameters: its coordinates; its unit tangents and their normals to the left,
/// each as a pair, 2 * m numbers in all; and its curvatures, positive where it turns left. Any of
/// these may be null. At a corner the side that leaves counts. A closed curve repeats. A parameter
/// outside an open one gets NaN and makes the call fail; the others still get their results.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_eval(
    curve: *const minspline_curve,
    m: size_t,
    parameters: *const f64,
    x: *mut f64,
    y: *mut f64,
    tangents: *mut f64,
    normals: *mut f64,
    curvatures: *mut f64,
    report: *mut minspline_report,
) -> c_int {
    let columns = [(x, 1), (y, 1), (tangents, 2), (normals, 2), (curvatures, 1)];
    let answer = |curve: &CurveRef, i, [parameter]: [f64; 1]| {
        let point = curve.element_at(i, parameter)?;
        let ([x, y], tangent, normal) = (point.position, point.tangent, point.normal);
        Ok([x, y, tangent[0], tangent[1], normal[0], normal[1], point.curvature])
    };
    unsafe { answer_each(curve, m, [("parameters", parameters)], &columns, report, answer) }
}

/// The arc length from the start to each of `m` parameters, less any whole laps of a closed curve.
/// The two arrays may be the same.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_lengths_at(
    curve: *const minspline_curve,
    m: size_t,
    parameters: *const f64,
    lengths: *mut f64,
    report: *mut minspline_report,
) -> c_int {
    let answer = |curve: &CurveRef, i, [at]: [f64; 1]| Ok([curve.element_length(i, at)?]);
    unsafe { answer_each(curve, m, [("parameters", parameters)], &[(lengths, 1)], report, answer) }
}

/// The inverse of `minspline_curve_lengths_at`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_parameters_at(
    curve: *const minspline_curve,
    m: size_t,
    lengths: *const f64,
    parameters: *mut f64,
    report: *mut minspline_report,
) -> c_int {
    let answer = |curve: &CurveRef, i, [at]: [f64; 1]| Ok([curve.element_parameter(i, at)?]);
    unsafe { answer_each(curve, m, [("lengths", lengths)], &[(parameters, 1)], report, answer) }
}

/// For each of the `m` points (`x`, `y`), the parameter of the nearest point on the whole curve,
/// and its distance. Either result may be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_nearest(
    curve: *const minspline_curve,
    m: size_t,
    x: *const f64,
    y: *const f64,
    parameters: *mut f64,
    distances: *mut f64,
    report: *mut minspline_report,
) -> c_int {
    let columns = [(parameters, 1), (distances, 1)];
    let answer = |curve: &CurveRef, i, point| {
        curve.element_nearest(i, point).map(|nearest| [nearest.parameter, nearest.distance])
    };
    unsafe { answer_each(curve, m, [("x", x), ("y", y)], &columns, report, answer) }
}

/// Writes `m` parameters from `from` to `to`, spread as a `MINSPLINE_SPACING_` constant says. The
/// whole curve runs from 0 to `minspline_curve_end`. Unless `keep_corners` is 0, every corner gets
/// a point, and the parts between corners are spaced each on its own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_curve_resample(
    curve: *const minspline_curve,
    spacing: c_int,
    keep_corners: c_int,
    from: f64,
    to: f64,
    m: size_t,
    parameters: *mut f64,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        reporting(report, |_, _| {
            let resampler = minspline_curve::borrow(curve)?.resampler(spacing_from(spacing)?);
            let resampler = resampler.between(from, to).keep_corners(keep_corners != 0);
            resampler.fill(output("parameters", parameters, m)?)
        })
    }
}

fn spacing_from(value: c_int) -> Result<Spacing> {
    let known = [Spacing::Even, Spacing::Cosine, Spacing::Curvature];
    let allowed = "a MINSPLINE_SPACING_ constant";
    let unknown = Error::BadArgument { name: "spacing", value: value.into(), allowed };
    choice(value, &known, |spacing| spacing as _).ok_or(unknown)
}

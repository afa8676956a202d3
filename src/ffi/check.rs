//! Comparing a spline with data.

use libc::{c_int, ptrdiff_t, size_t};

use super::options::minspline_options;
use super::pointers::{input, output, place, stated_size, write_sized};
use super::report::{minspline_report, reporting};
use super::spline::minspline_spline;
use crate::check::{self, Findings};

/// The spline bends against the data somewhere on this interval.
pub const MINSPLINE_FAULT_WRONG_BEND: c_int = 1;
/// The spline runs against the data somewhere on this interval.
pub const MINSPLINE_FAULT_NOT_MONOTONE: c_int = 2;

/// What `minspline_check` found between the first and the last point. Start from
/// `minspline_default_findings()`. A size that overflows is infinite.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct minspline_findings {
    /// The size of this struct in the caller's version of the header.
    pub size: size_t,
    /// The largest |f(t) - y| at a point.
    pub interpolation_error: f64,
    /// The first point at which it is that large.
    pub worst_point: size_t,
    /// The integral of the squared second derivative, to which corners add nothing.
    pub bending_energy: f64,
    /// The furthest that the spline goes beyond the two values of an interval.
    pub overshoot: f64,
    /// The intervals on which it is concave on convex data, convex on concave data, or bent between
    /// collinear points.
    pub wrong_bend_count: size_t,
    /// The intervals on which it falls on rising data, rises on falling data, or moves between equal
    /// values.
    pub not_monotone_count: size_t,
    /// How many derivatives are continuous, counted up to 2, or to the order less 2 if that is more;
    /// -1 if the value itself jumps.
    pub smoothness: ptrdiff_t,
}

/// Compares any spline with the `n` points (`t`, `y`), from its pieces and not by sampling. The
/// options say what the data's shape is, as for `minspline_fit_shape`; a fault that the rounding or
/// the tolerance of the points could explain does not count. `faults` is null, or receives for each
/// of the n - 1 intervals the sum of its `MINSPLINE_FAULT_` constants.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_check(
    spline: *const minspline_spline,
    n: size_t,
    t: *const f64,
    y: *const f64,
    options: *const minspline_options,
    findings_out: *mut minspline_findings,
    faults: *mut c_int,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        reporting(report, |_, _| {
            place("findings_out", findings_out.cast::<size_t>())?;
            let size = stated_size("findings", findings_out)?;
            let spline = minspline_spline::borrow("spline", spline)?;
            let (t, y) = (input("t", t, n)?, input("y", y, n)?);
            let options = minspline_options::read(options)?.for_points(n)?;
            let found = check::against(spline, t, y, &options)?;
            if !faults.is_null() {
                mark(&found, output("faults", faults, n - 1)?);
            }
            write_sized(findings_out, size, &minspline_findings::new(size, &found));
            Ok(())
        })
    }
}

impl minspline_findings {
    fn new(size: usize, found: &Findings) -> Self {
        Self {
            size,
            interpolation_error: found.interpolation_error,
            worst_point: found.worst_point,
            bending_energy: found.bending_energy,
            overshoot: found.overshoot,
            wrong_bend_count: check::intervals(&found.wrong_bends).count(),
            not_monotone_count: check::intervals(&found.not_monotone).count(),
            smoothness: found.smoothness.map_or(-1, usize::cast_signed),
        }
    }
}

fn mark(found: &Findings, faults: &mut [c_int]) {
    faults.fill(0);
    for (stretches, fault) in [
        (&found.wrong_bends, MINSPLINE_FAULT_WRONG_BEND),
        (&found.not_monotone, MINSPLINE_FAULT_NOT_MONOTONE),
    ] {
        check::intervals(stretches).for_each(|interval| faults[interval] |= fault);
    }
}

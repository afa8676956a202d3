//! The monotone, positive and strip fits.

use libc::{c_int, c_void, size_t};

use super::fit::Tail;
use super::guard::Host;
use super::options::{minspline_options, read_any_version};
use super::pointers::{input, write_up_to};
use super::report::minspline_report;
use super::spline::minspline_spline;
use crate::fit::{self, Bound, Contact, Side};
use crate::{Error, Result};

/// There is no bound.
pub const MINSPLINE_BOUND_NONE: c_int = 0;
/// The bound is `level`.
pub const MINSPLINE_BOUND_CONSTANT: c_int = 1;
/// The bound is the polygon through the `count` vertices (`t`, `y`).
pub const MINSPLINE_BOUND_POLYGON: c_int = 2;
/// The bound is `spline`.
pub const MINSPLINE_BOUND_SPLINE: c_int = 3;
/// The bound is `function(x, data)`, to within `tolerance`.
pub const MINSPLINE_BOUND_FUNCTION: c_int = 4;

/// A bound of any kind. Start from `minspline_default_bound()`, then set `kind` and the fields
/// that it names.
#[repr(C)]
pub struct minspline_bound {
    /// The size of this struct.
    pub size: size_t,
    /// A `MINSPLINE_BOUND_` constant.
    pub kind: c_int,
    /// The value of a constant bound.
    pub level: f64,
    /// The number of vertices of a polygon.
    pub count: size_t,
    /// Their abscissae, increasing strictly.
    pub t: *const f64,
    /// Their ordinates.
    pub y: *const f64,
    /// A piecewise polynomial of degree at most 3.
    pub spline: *const minspline_spline,
    /// A continuous function. It is called only during the fit, on the calling thread and under its
    /// floating-point state. It must not throw or jump out; to stop the fit, return NaN.
    pub function: Option<unsafe extern "C" fn(x: f64, data: *mut c_void) -> f64>,
    /// Passed to `function`.
    pub data: *mut c_void,
    /// How far the curve may cross `function`, in the units of y. It must be positive.
    pub tolerance: f64,
}

/// A place where the curve meets a bound.
#[repr(C)]
pub struct minspline_contact {
    /// It lies between this data point and the next.
    pub interval: size_t,
    /// A `MINSPLINE_SIDE_` constant.
    pub side: c_int,
    /// A `MINSPLINE_CONTACT_KIND_` constant.
    pub kind: c_int,
    /// Where it starts.
    pub from: f64,
    /// Where it ends: `from`, unless it is an arc.
    pub to: f64,
}

impl minspline_bound {
    /// Lends `body` the bound that `pointer` describes.
    unsafe fn lend<T>(
        pointer: *const Self,
        side: Side,
        host: &Host,
        body: impl FnOnce(Bound) -> Result<T>,
    ) -> Result<T> {
        // SAFETY: the caller's promises, here and below.
        let bound = unsafe { read_any_version(pointer) }?;
        match bound.kind {
            MINSPLINE_BOUND_NONE => body(Bound::None),
            MINSPLINE_BOUND_CONSTANT => body(Bound::Constant(bound.level)),
            MINSPLINE_BOUND_POLYGON => {
                body(unsafe { polygon(side, bound.count, bound.t, bound.y) }?)
            }
            MINSPLINE_BOUND_SPLINE => {
                body(Bound::Spline(unsafe { minspline_spline::borrow(side.name(), bound.spline) }?))
            }
            MINSPLINE_BOUND_FUNCTION => {
                let callback = bound.function.ok_or(Error::NullPointer { name: "function" })?;
                let function =
                    |x| host.call(|| unsafe { callback(x, bound.data) }).unwrap_or(f64::NAN);
                body(Bound::Function { function: &function, tolerance: bound.tolerance })
            }
            kind => Err(Error::BadArgument {
                name: "kind",
                value: kind.into(),
                allowed: "a MINSPLINE_BOUND_ constant",
            }),
        }
    }
}

unsafe fn polygon<'a>(side: Side, count: usize, t: *const f64, y: *const f64) -> Result<Bound<'a>> {
    let [t_name, y_name] = side.polygon_names();
    // SAFETY: the caller's promises.
    unsafe { Ok(Bound::Polygon { t: input(t_name, t, count)?, y: input(y_name, y, count)? }) }
}

/// The interpolant of least bending energy that rises, falls or stays flat on each interval as the
/// data do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_monotone(
    n: size_t,
    t: *const f64,
    y: *const f64,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe { Tail { options, out, report }.fit_points(n, t, y, fit::monotone) }
}

/// The interpolant of least bending energy that is nowhere negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_positive(
    n: size_t,
    t: *const f64,
    y: *const f64,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe { Tail { options, out, report }.fit_points(n, t, y, fit::positive) }
}

/// The interpolant of least bending energy that stays between two piecewise polynomials of degree
/// at most 3. They may jump, and have breaks of their own. Either may be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_strip(
    n: size_t,
    t: *const f64,
    y: *const f64,
    lower: *const minspline_spline,
    upper: *const minspline_spline,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        let bound = |side: Side, spline: *const minspline_spline| {
            (!spline.is_null()).then(|| minspline_spline::borrow(side.name(), spline)).transpose()
        };
        Tail { options, out, report }.fit_points(n, t, y, |t, y, options| {
            fit::strip(t, y, bound(Side::Lower, lower)?, bound(Side::Upper, upper)?, options)
        })
    }
}

/// The same between two constants. -INFINITY as `lower` or INFINITY as `upper` is no bound.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_strip_levels(
    n: size_t,
    t: *const f64,
    y: *const f64,
    lower: f64,
    upper: f64,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        Tail { options, out, report }
            .fit_points(n, t, y, |t, y, options| fit::strip(t, y, lower, upper, options))
    }
}

/// The same between two polygons, each given by its vertices. One with no vertices is no bound.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_strip_polygons(
    n: size_t,
    t: *const f64,
    y: *const f64,
    lower_count: size_t,
    lower_t: *const f64,
    lower_y: *const f64,
    upper_count: size_t,
    upper_t: *const f64,
    upper_y: *const f64,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    unsafe {
        let bound = |side, count, t, y| {
            if count == 0 { Ok(Bound::None) } else { polygon(side, count, t, y) }
        };
        Tail { options, out, report }.fit_points(n, t, y, |t, y, options| {
            let lower = bound(Side::Lower, lower_count, lower_t, lower_y)?;
            fit::strip(t, y, lower, bound(Side::Upper, upper_count, upper_t, upper_y)?, options)
        })
    }
}

/// The same between bounds of any kind, of which either may be null. It counts the places where the
/// curve meets them, and writes the first `capacity` from left to right. `contacts` and `count_out`
/// may be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn minspline_fit_strip_with_contacts(
    n: size_t,
    t: *const f64,
    y: *const f64,
    lower: *const minspline_bound,
    upper: *const minspline_bound,
    capacity: size_t,
    contacts: *mut minspline_contact,
    count_out: *mut size_t,
    options: *const minspline_options,
    out: *mut *mut minspline_spline,
    report: *mut minspline_report,
) -> c_int {
    let for_c = |&Contact { interval, side, kind, from, to }: &Contact| minspline_contact {
        interval,
        side: side as c_int,
        kind: kind as c_int,
        from,
        to,
    };
    unsafe {
        let mut count = 0;
        let status = Tail { options, out, report }.fit(n, |options, host| {
            let (t, y) = (input("t", t, n)?, input("y", y, n)?);
            let (fit, found) = minspline_bound::lend(lower, Side::Lower, host, |lower| {
                minspline_bound::lend(upper, Side::Upper, host, |upper| {
                    fit::strip_with_contacts(t, y, lower, upper, options)
                })
            })?;
            write_up_to(contacts, capacity, found.iter().map(for_c));
            count = found.len();
            Ok(fit)
        });
        write_up_to(count_out, 1, [count]);
        status
    }
}

//! The options as C sees them.

use std::{mem, ptr};

use libc::{c_int, size_t};

use super::pointers::{choice, input, stated_size};
use crate::{Bend, Ends, Error, Iteration, Options, Result, VectorPath};

/// Nothing is imposed at the ends.
pub const MINSPLINE_ENDS_NATURAL: c_int = 0;
/// `left_slope` is given, and the right end is natural.
pub const MINSPLINE_ENDS_LEFT_SLOPE: c_int = 1;
/// `right_slope` is given, and the left end is natural.
pub const MINSPLINE_ENDS_RIGHT_SLOPE: c_int = 2;
/// Both slopes are given.
pub const MINSPLINE_ENDS_SLOPES: c_int = 3;
/// The curve repeats. The last value must equal the first.
pub const MINSPLINE_ENDS_PERIODIC: c_int = 4;

/// Settings for a fit. Start from `minspline_default_options()`: apart from `size`, all defaults
/// are zero. A method refuses an option that would change the curve if it cannot honour it.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct minspline_options {
    /// The size of this struct in the caller's version of the header.
    pub size: size_t,
    /// A `MINSPLINE_ENDS_` constant.
    pub ends: c_int,
    /// 1 makes the shape fit also rise, fall or stay flat on each interval as the data do.
    pub monotone: c_int,
    /// The first derivative at the first point, if `ends` asks for it.
    pub left_slope: f64,
    /// The first derivative at the last point, if `ends` asks for it.
    pub right_slope: f64,
    /// Null, or a `MINSPLINE_BEND_` constant for each of the n - 1 intervals.
    pub bends: *const c_int,
    /// Three points count as collinear if moving each y by this much could make them so.
    pub y_tolerance: f64,
    /// The same as a fraction of each y: 5e-5 for five digits, 6e-8 for 4-byte floats.
    pub y_relative_tolerance: f64,
    /// The same as a fraction of each t.
    pub t_relative_tolerance: f64,
    /// A `MINSPLINE_ITERATION_` constant, for the shape fit.
    pub iteration: c_int,
    /// The threads that a batch or a very long curve may use; 0 means 1.
    pub threads: c_int,
    /// 1 lets a refit start from the solution that its workspace holds.
    pub warm_start: c_int,
    /// A `MINSPLINE_VECTOR_PATH_` constant.
    pub vector_path: c_int,
    /// Null, or room for the indices of corners, where the report's own few may not be enough.
    pub corner_buffer: *mut size_t,
    /// The length of `corner_buffer`.
    pub corner_capacity: size_t,
    /// Null, or room for the norm of the residual after each pass of a chosen `iteration`.
    pub history_buffer: *mut f64,
    /// The length of `history_buffer`.
    pub history_capacity: size_t,
}

impl minspline_options {
    /// The caller's options, from any version of the header. Fields that it lacks are zero.
    pub(super) unsafe fn read(pointer: *const Self) -> Result<Self> {
        // SAFETY: the caller's promise.
        unsafe { read_any_version(pointer) }
    }

    /// The options for a fit through this many points.
    pub(super) unsafe fn for_points<'a>(&self, points: usize) -> Result<Options<'a>> {
        use Iteration::{Automatic, GaussSeidel, Jacobi, Newton};
        use VectorPath::{Avx2, Avx512, Baseline, Best, Scalar};
        let iteration =
            choice(self.iteration, &[Automatic, Newton, Jacobi, GaussSeidel], |c| c as _);
        let path = choice(self.vector_path, &[Best, Scalar, Baseline, Avx2, Avx512], |c| c as _);
        let options = Options::new()
            .ends(known("ends", self.ends, "a MINSPLINE_ENDS_ constant", self.end_conditions())?)
            .monotone(flag("monotone", self.monotone)?)
            .y_tolerance(self.y_tolerance)
            .y_relative_tolerance(self.y_relative_tolerance)
            .t_relative_tolerance(self.t_relative_tolerance)
            .iteration(known(
                "iteration",
                self.iteration,
                "a MINSPLINE_ITERATION_ constant",
                iteration,
            )?)
            .threads(known("threads", self.threads, "0 or more", self.threads.try_into().ok())?)
            .warm_start(flag("warm_start", self.warm_start)?)
            .vector_path(known(
                "vector_path",
                self.vector_path,
                "a MINSPLINE_VECTOR_PATH_ constant",
                path,
            )?);
        if self.bends.is_null() {
            return Ok(options);
        }
        // SAFETY: the caller's promise.
        let numbers = unsafe { input("bends", self.bends, points.saturating_sub(1)) }?;
        Ok(options.bends(bends_from(numbers)?))
    }

    fn end_conditions(&self) -> Option<Ends> {
        let (left, right) = (Some(self.left_slope), Some(self.right_slope));
        match self.ends {
            MINSPLINE_ENDS_NATURAL => Some(Ends::Natural),
            MINSPLINE_ENDS_LEFT_SLOPE => Some(Ends::Slopes(left, None)),
            MINSPLINE_ENDS_RIGHT_SLOPE => Some(Ends::Slopes(None, right)),
            MINSPLINE_ENDS_SLOPES => Some(Ends::Slopes(left, right)),
            MINSPLINE_ENDS_PERIODIC => Some(Ends::Periodic),
            _ => None,
        }
    }
}

/// A struct of options that starts with its size, and in which any bytes are valid.
pub(super) unsafe fn read_any_version<T>(pointer: *const T) -> Result<T> {
    // SAFETY: zero is a valid value of every field.
    let mut options: T = unsafe { mem::zeroed() };
    if pointer.is_null() {
        return Ok(options);
    }
    // SAFETY: the struct is as long as it says.
    let bytes =
        unsafe { input("options", pointer.cast::<u8>(), stated_size("options", pointer)?) }?;
    let (known, newer) = bytes.split_at(bytes.len().min(size_of::<T>()));
    if newer.iter().any(|&byte| byte != 0) {
        let option = "an option from a newer header";
        return Err(Error::UnsupportedOption { method: "this version of minspline", option });
    }
    // SAFETY: `known` is no longer than `options`, and any bytes are valid there.
    unsafe { ptr::copy_nonoverlapping(known.as_ptr(), (&raw mut options).cast(), known.len()) };
    Ok(options)
}

pub(super) fn flag(name: &'static str, value: c_int) -> Result<bool> {
    known(name, value, "0 or 1", choice(value, &[false, true], c_int::from))
}

fn known<T>(
    name: &'static str,
    value: c_int,
    allowed: &'static str,
    meaning: Option<T>,
) -> Result<T> {
    meaning.ok_or(Error::BadOption { name, value: value.into(), allowed })
}

fn bends_from(numbers: &[c_int]) -> Result<&[Bend]> {
    const KNOWN: [Bend; 5] =
        [Bend::AsData, Bend::Convex, Bend::Concave, Bend::Free, Bend::Straight];
    const _: () = assert!(size_of::<Bend>() == size_of::<c_int>());
    match numbers.iter().position(|&value| choice(value, &KNOWN, |bend| bend as _).is_none()) {
        Some(index) => Err(Error::UnknownBend { index, value: numbers[index] }),
        // SAFETY: each number is a `Bend`, which is laid out as an `int`.
        None => Ok(unsafe { std::slice::from_raw_parts(numbers.as_ptr().cast(), numbers.len()) }),
    }
}

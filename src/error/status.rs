//! The kinds of failure, under the numbers that C and Fortran see.

use std::ffi::CStr;

/// The kind of an error. A status keeps its number for good.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(C)]
pub enum Status {
    /// Success.
    Ok = 0,
    /// A required pointer is null.
    NullPointer = 1,
    /// The method needs more points.
    TooFewPoints = 2,
    /// An input is NaN or infinite.
    NotFinite = 3,
    /// An abscissa is less than the one before it.
    Unsorted = 4,
    /// An abscissa equals the one before it.
    Repeated = 5,
    /// The length of an array does not fit the call.
    BadLength = 6,
    /// An argument is out of range.
    BadArgument = 7,
    /// An option is unknown, out of range, or not one that the method takes.
    BadOption = 8,
    /// The `size` of an options or report struct is not set.
    BadStructSize = 9,
    /// A point lies outside the domain.
    OutsideDomain = 10,
    /// No curve of the kind asked for exists.
    NoSolution = 11,
    /// A solution may exist, but none was found.
    NotFound = 12,
    /// An iteration did not converge.
    NotConverged = 13,
    /// The result overflows or underflows double precision.
    Unrepresentable = 14,
    /// Memory ran out.
    OutOfMemory = 15,
    /// A size is beyond what can be addressed.
    TooLarge = 16,
    /// The pieces of the spline are not of the form that the call needs.
    WrongForm = 17,
    /// A linear system has no unique solution.
    Singular = 18,
    /// A datum lies outside its bounds.
    OutsideBounds = 19,
    /// The lower bound rises above the upper one.
    BoundsCross = 20,
    /// Periodic data do not end on their first value.
    NotPeriodic = 21,
    /// The library has a fault.
    Internal = 22,
}

impl Status {
    /// Every status with its text, in the order of their numbers.
    const TEXTS: [&CStr; 23] = [
        c"success",
        c"a required pointer is null",
        c"too few points",
        c"an input is not finite",
        c"the abscissae are not in increasing order",
        c"an abscissa is repeated",
        c"the length of an array does not fit the call",
        c"an argument is out of range",
        c"an option is unknown, out of range, or not one that the method takes",
        c"the size field of the options or the report is not set",
        c"a point lies outside the domain",
        c"no curve of the kind asked for exists",
        c"no solution was found, though one may exist",
        c"the iteration did not converge",
        c"the result overflows or underflows double precision",
        c"out of memory",
        c"a size is too large to address",
        c"the pieces of the spline are not of the form that the call needs",
        c"a linear system has no unique solution",
        c"a datum lies outside its bounds",
        c"the lower bound rises above the upper bound",
        c"periodic data do not end on their first value",
        c"a fault inside minspline",
    ];

    pub(crate) fn text_of(number: i32) -> &'static CStr {
        let known = usize::try_from(number).ok().and_then(|number| Self::TEXTS.get(number));
        known.copied().unwrap_or(c"unknown status")
    }
}

//! Why a call failed, and where.
//!
//! An error owns no heap memory, so that running out of it can be reported too. Its message writes
//! each position as `name[index]`, which the Fortran module turns into `name(index + 1)`.

mod bounds;
mod companions;
mod curve;
mod legacy;
mod lp;
mod status;

pub use bounds::BoundsError;
pub use companions::CompanionError;
pub use curve::CurveError;
pub use legacy::LegacyError;
pub use lp::LpError;
pub use status::Status;

/// The result of every fallible call.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A failure, with the place and the values at fault.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message documents its variant and fields")]
pub enum Error {
    #[error("{name} is a null pointer")]
    NullPointer { name: &'static str },

    #[error("{name} is not aligned for its type")]
    Misaligned { name: &'static str },

    #[error("too few points: {given} given, at least {needed} needed")]
    TooFewPoints { given: usize, needed: usize },

    #[error("{name}[{index}] = {value:?} is not finite")]
    NotFinite { name: &'static str, index: usize, value: f64 },

    #[error("{name}[{index}] = {value:?} is less than {name}[{}] = {previous:?}; {name} must increase", index - 1)]
    Unsorted { name: &'static str, index: usize, previous: f64, value: f64 },

    #[error("{name}[{index}] = {value:?} repeats {name}[{}]; {name} must increase strictly", index - 1)]
    Repeated { name: &'static str, index: usize, value: f64 },

    #[error("{name} has length {given}, not {expected}")]
    BadLength { name: &'static str, given: usize, expected: usize },

    #[error("{name} = {value} is out of range: it must be {allowed}")]
    BadArgument { name: &'static str, value: f64, allowed: &'static str },

    #[error("{name}[{index}] = {value} is out of range: it must be {allowed}")]
    BadElement { name: &'static str, index: usize, value: f64, allowed: &'static str },

    #[error("the option {name} = {value} is out of range: it must be {allowed}")]
    BadOption { name: &'static str, value: f64, allowed: &'static str },

    #[error("the option bends[{index}] = {value} is no known bend")]
    UnknownBend { index: usize, value: i32 },

    #[error("{method} does not take {option}")]
    UnsupportedOption { method: &'static str, option: &'static str },

    #[error(
        "{name}.size = {size} is not the size of that struct; start from minspline_default_{name}()"
    )]
    BadStructSize { name: &'static str, size: usize },

    #[error("x[{index}] = {x:?} lies outside the domain, {first:?} to {last:?}")]
    OutsideDomain { index: usize, x: f64, first: f64, last: f64 },

    #[error("periodic ends need y[{index}] = {last:?} to equal y[0] = {first:?}")]
    NotPeriodic { index: usize, first: f64, last: f64 },

    #[error(
        "the slope changes by {slope_change:?} at t[{index}], which the bends on either side do not allow"
    )]
    BendAgainstData { index: usize, slope_change: f64 },

    #[error(
        "the end slope given at t[{index}] cannot be met, as the interval there must be straight or bend the other way; leave it free through the option bends"
    )]
    EndSlopeAgainstData { index: usize },

    #[error(
        "the chosen bends reverse at t[{index}], where the slope changes are under 1e-36 of the largest; that needs arcs too narrow for double precision"
    )]
    ReversalTooFine { index: usize },

    #[error(
        "no convergence near t[{index}]: the relative residual is {residual:e} after {iterations} iterations"
    )]
    NotConverged { index: usize, residual: f64, iterations: usize },

    #[error(
        "the coefficients of the curve near {at:?} overflow or underflow double precision; choose other units"
    )]
    Unrepresentable { at: f64 },

    #[error("the result at x[{index}] = {x:?} is infinite or overflows double precision")]
    Overflow { index: usize, x: f64 },

    #[error("out of memory: {bytes} bytes could not be allocated")]
    OutOfMemory { bytes: usize },

    #[error("a size of {count} is too large to address")]
    TooLarge { count: usize },

    #[error("this call needs a spline whose pieces are {needed}")]
    WrongForm { needed: &'static str },

    #[error("the linear system is singular at row[{index}]")]
    Singular { index: usize },

    #[error("a fault inside minspline stopped the call; please report it with the data")]
    Internal,

    #[error(transparent)]
    Bounds(#[from] BoundsError),

    #[error(transparent)]
    Curve(#[from] CurveError),

    #[error(transparent)]
    Lp(#[from] LpError),

    #[error(transparent)]
    Companion(#[from] CompanionError),

    #[error(transparent)]
    Legacy(#[from] LegacyError),
}

impl Error {
    /// The kind of failure.
    pub fn status(&self) -> Status {
        self.summary().0
    }

    /// The position at fault in the caller's arrays, if there is one.
    pub fn index(&self) -> Option<usize> {
        self.summary().1
    }

    fn summary(&self) -> (Status, Option<usize>) {
        match *self {
            Self::NullPointer { .. } => (Status::NullPointer, None),
            Self::TooFewPoints { .. } => (Status::TooFewPoints, None),
            Self::NotFinite { index, .. } => (Status::NotFinite, Some(index)),
            Self::Unsorted { index, .. } => (Status::Unsorted, Some(index)),
            Self::Repeated { index, .. } => (Status::Repeated, Some(index)),
            Self::BadLength { .. } => (Status::BadLength, None),
            Self::BadArgument { .. } | Self::Misaligned { .. } => (Status::BadArgument, None),
            Self::BadElement { index, .. } => (Status::BadArgument, Some(index)),
            Self::BadOption { .. } | Self::UnsupportedOption { .. } => (Status::BadOption, None),
            Self::UnknownBend { index, .. } => (Status::BadOption, Some(index)),
            Self::BadStructSize { .. } => (Status::BadStructSize, None),
            Self::OutsideDomain { index, .. } => (Status::OutsideDomain, Some(index)),
            Self::NotPeriodic { index, .. } => (Status::NotPeriodic, Some(index)),
            Self::BendAgainstData { index, .. } | Self::EndSlopeAgainstData { index } => {
                (Status::NoSolution, Some(index))
            }
            Self::NotConverged { index, .. } => (Status::NotConverged, Some(index)),
            Self::Unrepresentable { .. } => (Status::Unrepresentable, None),
            Self::Overflow { index, .. } | Self::ReversalTooFine { index } => {
                (Status::Unrepresentable, Some(index))
            }
            Self::OutOfMemory { .. } => (Status::OutOfMemory, None),
            Self::TooLarge { .. } => (Status::TooLarge, None),
            Self::WrongForm { .. } => (Status::WrongForm, None),
            Self::Singular { index } => (Status::Singular, Some(index)),
            Self::Internal => (Status::Internal, None),
            Self::Bounds(error) => error.summary(),
            Self::Curve(error) => error.summary(),
            Self::Lp(error) => error.summary(),
            Self::Companion(error) => error.summary(),
            Self::Legacy(error) => error.summary(),
        }
    }
}

//! The report as C sees it.

use std::cell::Cell;
use std::fmt::{self, Write};

use libc::{c_char, c_int, ptrdiff_t, size_t};

use super::guard::{Host, guard};
use super::pointers::{stated_size, write_sized};
use crate::{Error, Report, Result, Status};

/// The corners that a report has room for.
pub const MINSPLINE_REPORT_CORNERS: usize = 16;
/// The bytes of a report's message, with its final zero.
pub const MINSPLINE_MESSAGE_SIZE: usize = 320;

/// What a call reached, or why it failed. Set `size`, as `minspline_default_report()` does; the
/// call writes the rest.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct minspline_report {
    /// The size of this struct in the caller's version of the header.
    pub size: size_t,
    /// What the call returned.
    pub status: c_int,
    /// How many derivatives are continuous: for a cubic 2, or 1 if the second jumps, or 0.
    pub smoothness: c_int,
    /// Passes of the iteration; 0 where a direct solve was enough.
    pub iterations: size_t,
    /// The largest relative residual that the iteration left.
    pub residual: f64,
    /// The norm that was minimised: for a cubic, the square root of the bending energy.
    pub norm: f64,
    /// A lower bound on the norm of every admissible curve; 0 if the method gives none.
    pub dual_bound: f64,
    /// The position at fault in the caller's arrays, or -1.
    pub index: ptrdiff_t,
    /// How many residuals the chosen iteration has for the option `history_buffer`.
    pub history_length: size_t,
    /// How many corners the data force.
    pub corner_count: size_t,
    /// The indices of the first corners. The option `corner_buffer` takes more.
    pub corners: [size_t; MINSPLINE_REPORT_CORNERS],
    /// What went wrong, with the place and the values; empty on success.
    pub message: [c_char; MINSPLINE_MESSAGE_SIZE],
}

/// Where a call's report goes: nowhere, or to a struct whose size has been checked.
pub(super) struct Reporter {
    target: *mut minspline_report,
    size: usize,
    /// The item of a batch that the failure belongs to.
    culprit: Cell<Option<(&'static str, usize)>>,
}

/// Runs the body of an entry point that takes a report, and returns its status.
#[inline]
pub(super) unsafe fn reporting(
    target: *mut minspline_report,
    body: impl FnOnce(&Reporter, &Host) -> Result<()>,
) -> c_int {
    // SAFETY: the caller's promise.
    let size = if target.is_null() { Ok(0) } else { unsafe { stated_size("report", target) } };
    let reporter = Reporter { target, size: size.unwrap_or(0), culprit: Cell::new(None) };
    reporter.write(|_| {});
    let Err(error) = size.and_then(|_| guard(|host| body(&reporter, host))) else {
        return Status::Ok as c_int;
    };
    // Formatting a number is arithmetic too.
    let _ = guard(|_| {
        reporter.write(|report| report.describe(&error, reporter.culprit.get()));
        Ok(())
    });
    error.status() as c_int
}

impl Reporter {
    /// Records what a fit reached.
    #[inline]
    pub fn record(&self, reached: &Report) {
        self.write(|report| {
            report.smoothness = reached.smoothness as c_int;
            (report.iterations, report.residual) = (reached.iterations, reached.residual);
            (report.norm, report.dual_bound) = (reached.norm, reached.dual_bound.unwrap_or(0.0));
            report.history_length = reached.history.len();
            report.corner_count = reached.corners.len();
            report.corners.iter_mut().zip(&reached.corners).for_each(|(to, from)| *to = *from);
        });
    }

    /// Makes the message for `error` name the item of a batch that it belongs to.
    pub fn blame(&self, item: &'static str, index: usize, error: Error) -> Error {
        self.culprit.set(Some((item, index)));
        error
    }

    #[inline]
    fn write(&self, fill: impl FnOnce(&mut minspline_report)) {
        if self.size == 0 {
            return;
        }
        // SAFETY: zero is a valid value of every field.
        let mut report =
            minspline_report { size: self.size, index: -1, ..unsafe { std::mem::zeroed() } };
        fill(&mut report);
        // SAFETY: the caller's promise.
        unsafe { write_sized(self.target, self.size, &report) };
    }
}

impl minspline_report {
    #[cold]
    fn describe(&mut self, error: &Error, culprit: Option<(&str, usize)>) {
        self.status = error.status() as c_int;
        self.index = error.index().map_or(-1, usize::cast_signed);
        let mut message = Truncating(&mut self.message[..MINSPLINE_MESSAGE_SIZE - 1]);
        let _ = match culprit {
            Some((item, index)) => write!(message, "{item}[{index}]: {error}"),
            None => write!(message, "{error}"),
        };
    }
}

/// Writes what fits.
struct Truncating<'a>(&'a mut [c_char]);

impl Write for Truncating<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let room =
            self.0.split_off_mut(..text.floor_char_boundary(self.0.len())).ok_or(fmt::Error)?;
        room.iter_mut().zip(text.bytes()).for_each(|(to, byte)| *to = byte as c_char);
        if room.len() == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}

/// A short text for a status, in static storage. The report has the full message.
#[unsafe(no_mangle)]
pub extern "C" fn minspline_status_text(status: c_int) -> *const c_char {
    Status::text_of(status).as_ptr()
}

/// The version of the library, such as "1.0.0", in static storage.
#[unsafe(no_mangle)]
pub extern "C" fn minspline_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

//! What a Fortran entry point tells the library about itself, and the message that it gets back.

use std::fmt::{self, Write};

use libc::{c_char, c_int, size_t};

use crate::error::LegacyError;
use crate::ffi::guard::{Host, guard};
use crate::ffi::pointers::place;
use crate::{Error, Result};

/// The room for a message to a 1985 caller.
pub const MINSPLINE_F77_MESSAGE_SIZE: usize = 320;

/// How a 1985 routine was compiled, and what it is to tell its user. The `minspline_f77_` functions
/// serve the Fortran sources of those routines, and take each 1985 argument by address. C programs
/// want the `minspline_legacy_` functions instead.
#[repr(C)]
pub struct minspline_f77_caller {
    /// The bytes of a REAL: 4 or 8.
    pub real_size: size_t,
    /// The bytes of an INTEGER: 4 or 8.
    pub integer_size: size_t,
    /// The elements of D and of ID.
    pub common_size: size_t,
    /// Set to the length of the message, which is 0 if there is none.
    pub message_length: size_t,
    /// Set to 1 if the call succeeded and the message is a warning, and otherwise to 0.
    pub is_warning: c_int,
    /// With positions counted from 1, and no final zero.
    pub message: [c_char; MINSPLINE_F77_MESSAGE_SIZE],
}

/// Runs the body of a routine, which returns whether ID was all zeros, and leaves any message.
#[inline]
pub(super) unsafe fn serve(
    caller: *mut minspline_f77_caller,
    body: impl FnOnce(&minspline_f77_caller, &Host) -> Result<bool>,
) {
    // SAFETY: the caller's promise.
    let Ok(caller) = (unsafe { place("caller", caller) }) else { return };
    let outcome = guard(|host| body(caller, host));
    (caller.message_length, caller.is_warning) = (0, matches!(outcome, Ok(true)).into());
    if !matches!(outcome, Ok(false)) {
        // Formatting a number is arithmetic too.
        let _ = guard(|_| Ok(caller.explain(outcome.err())));
    }
}

impl minspline_f77_caller {
    /// `n`, if COMMON holds that many slope changes and one more bend.
    pub(super) fn unknowns(&self, n: usize) -> Result<usize> {
        let (needed, size) = (n.saturating_add(1), self.common_size);
        if needed <= size { Ok(n) } else { Err(LegacyError::BeyondCommon { needed, size }.into()) }
    }

    #[cold]
    fn explain(&mut self, error: Option<Error>) -> fmt::Result {
        let size = self.common_size;
        let mut message = FortranMessage { caller: self, position: None };
        match error {
            Some(error @ Error::Legacy(LegacyError::UnknownId { .. })) => {
                write!(
                    message,
                    "{error}; is your COMMON D({size}),ID({size}), as the library's is?"
                )
            }
            Some(error) => write!(message, "{error}"),
            None => write!(
                message,
                "warning: ID is all zeros, so no shape is kept. If you did set it, your COMMON is not D({size}),ID({size}) of the library's kinds; compile minspline's legacy sources with -DMINSPLINE_COMMON_SIZE set to your size"
            ),
        }
    }
}

/// Writes what fits, with each position such as `t[0]` as `t(1)`.
struct FortranMessage<'a> {
    caller: &'a mut minspline_f77_caller,
    /// The digits since an opening bracket.
    position: Option<usize>,
}

impl Write for FortranMessage<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.bytes().try_for_each(|byte| {
            match (self.position.take(), byte) {
                (None, b'[') => self.position = Some(0),
                (Some(so_far), b'0'..=b'9') => {
                    self.position = Some(10 * so_far + usize::from(byte - b'0'));
                }
                (Some(index), _) => write!(self, "({})", index + 1)?,
                (None, _) => {
                    let minspline_f77_caller { message, message_length, .. } = self.caller;
                    *message.get_mut(*message_length).ok_or(fmt::Error)? = byte as c_char;
                    *message_length += 1;
                }
            }
            Ok(())
        })
    }
}

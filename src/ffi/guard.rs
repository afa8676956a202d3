//! What stands between the host program and the library: its floating-point state is set aside,
//! and a panic becomes an error.

use std::panic::{AssertUnwindSafe, catch_unwind};

use libc::{c_int, c_void};

use crate::{Error, Result, Status};

type Work = unsafe extern "C" fn(data: *mut c_void, host: *mut c_void);

unsafe extern "C" {
    fn minspline_in_default_state(run: Work, data: *mut c_void);
    fn minspline_in_host_state(run: Work, data: *mut c_void, host: *mut c_void);
}

/// The floating-point state of the host, while a guarded call lasts.
pub(super) struct Host(*mut c_void);

impl Host {
    /// Runs a callback of the host's under the host's own state.
    pub fn call<T>(&self, callback: impl FnOnce() -> T) -> Result<T> {
        // SAFETY: `self.0` came from the shim, whose frame outlives this borrow.
        through_c(
            |_| Ok(callback()),
            |run, data| unsafe { minspline_in_host_state(run, data, self.0) },
        )
    }
}

/// Runs the body of an entry point.
#[inline]
pub(super) fn guard<T>(body: impl FnOnce(&Host) -> Result<T>) -> Result<T> {
    // SAFETY: the shim does nothing with its arguments but call the one with the other.
    through_c(body, |run, data| unsafe { minspline_in_default_state(run, data) })
}

/// Runs the body of an entry point that returns only a status.
#[inline]
pub(super) fn status_of(body: impl FnOnce() -> Result<()>) -> c_int {
    guard(|_| body()).map_or_else(|error| error.status(), |()| Status::Ok) as c_int
}

/// Hands `body` to `shim` as a C function and its data.
#[inline]
fn through_c<T, F>(body: F, shim: impl FnOnce(Work, *mut c_void)) -> Result<T>
where
    F: FnOnce(&Host) -> Result<T>,
{
    unsafe extern "C" fn run<T, F: FnOnce(&Host) -> Result<T>>(
        data: *mut c_void,
        host: *mut c_void,
    ) {
        // SAFETY: `data` is the `call` below, which nothing else touches meanwhile.
        let (body, outcome) = unsafe { &mut *data.cast::<(Option<F>, Result<T>)>() };
        if let Some(body) = body.take() {
            let _ = catch_unwind(AssertUnwindSafe(|| *outcome = body(&Host(host))));
        }
    }
    let mut call: (Option<F>, Result<T>) = (Some(body), Err(Error::Internal));
    shim(run::<T, F>, (&raw mut call).cast());
    call.1
}

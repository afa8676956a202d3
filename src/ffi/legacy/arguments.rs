//! The 1985 argument lists as slices, for any kinds of REAL and INTEGER.

use crate::ffi::pointers::{input, output};
use crate::legacy::{self, Common, Knots, Pieces, Plot, Real};
use crate::samples::require_points;
use crate::{Error, Result};

/// D and ID, before their length is known.
#[derive(Clone, Copy)]
pub(super) struct RawCommon<R, I> {
    pub d: *const R,
    pub id: *const I,
}

impl<R: Real, I: Copy + Into<i64>> RawCommon<R, I> {
    pub unsafe fn read<'a>(self, unknowns: usize) -> Result<Common<'a, R, I>> {
        // SAFETY: the caller's promise. An array of `unknowns` exists, so one more cannot overflow.
        unsafe { Common::new(input("d", self.d, unknowns)?, input("id", self.id, unknowns + 1)?) }
    }
}

/// A count that Fortran passes as INTEGER.
pub(super) fn count(name: &'static str, value: i64) -> Result<usize> {
    let negative = Error::BadArgument { name, value: value as f64, allowed: "0 or more" };
    usize::try_from(value).or(Err(negative))
}

fn require_two(name: &'static str, count: usize) -> Result<()> {
    let too_few = Error::BadArgument { name, value: count as f64, allowed: "2 or more" };
    if count < 2 { Err(too_few) } else { Ok(()) }
}

pub(super) unsafe fn knots<'a, R>(x: *const R, n: usize, tl: f64, tr: f64) -> Result<Knots<'a, R>> {
    // SAFETY: the caller's promise.
    Ok(Knots { x: unsafe { input("x", x, n) }?, tl, tr })
}

/// Returns LI. Only that many knots and rows are touched.
pub(super) unsafe fn poly<R: Real, I: Copy + Into<i64>>(
    [a, t, f]: [*const R; 3],
    m: usize,
    common: RawCommon<R, I>,
    [pp, tx]: [*mut R; 2],
) -> Result<usize> {
    require_points(m, 2)?;
    // SAFETY: the caller's promise.
    unsafe {
        let (a, t, f) = (input("a", a, m)?, input("t", t, m)?, input("f", f, m)?);
        let pieces = Pieces::new(a, t, f, common.read(m - 2)?)?;
        let count = pieces.knot_count();
        pieces.write(output("tx", tx, count)?, output("pp", pp.cast(), count)?)?;
        Ok(count)
    }
}

pub(super) unsafe fn trid<R: Real>(
    sub: *mut R,
    diag: *mut R,
    sup: *const R,
    b: *mut R,
    n: usize,
) -> Result<()> {
    // SAFETY: the caller's promise.
    unsafe {
        let (sub, diag) = (output("sub", sub, n)?, output("diag", diag, n)?);
        legacy::trid(sub, diag, input("sup", sup, n.saturating_sub(1))?, output("b", b, n)?)
    }
}

pub(super) unsafe fn plot<'a, R: Real>(
    tx: *const R,
    pp: *const R,
    [li, mm, jder]: [usize; 3],
) -> Result<Plot<'a, R>> {
    require_two("li", li)?;
    require_two("mm", mm)?;
    // SAFETY: the caller's promise.
    let (tx, pp) = unsafe { (input("tx", tx, li)?, input("pp", pp.cast(), li)?) };
    Plot::new(tx, pp, mm, jder)
}

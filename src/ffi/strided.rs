//! Two-dimensional arrays with any strides, as views.

use libc::ptrdiff_t;
use ndarray::{ArrayView2, ArrayViewMut2, Axis, RawArrayViewMut, ShapeBuilder};

use super::pointers::require_array;
use crate::{Error, Result};

/// How a batch lies in an array: element k of item i is at `[k * element + i * item]`. Either
/// stride may be negative. With `item` 0, all items share one set of inputs.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct minspline_strides {
    /// From one element of a curve or a system to its next, in doubles.
    pub element: ptrdiff_t,
    /// From one curve or system to the next, in doubles.
    pub item: ptrdiff_t,
}

impl minspline_strides {
    pub(super) unsafe fn input<'a>(
        self,
        name: &'static str,
        start: *const f64,
        shape: [usize; 2],
    ) -> Result<ArrayView2<'a, f64>> {
        // SAFETY: the caller's promise.
        unsafe { Ok(self.raw_view(name, start.cast_mut(), shape)?.deref_into_view()) }
    }

    pub(super) unsafe fn output<'a>(
        self,
        name: &'static str,
        start: *mut f64,
        shape: [usize; 2],
    ) -> Result<ArrayViewMut2<'a, f64>> {
        let mut axes =
            [(self.item.unsigned_abs(), shape[0]), (self.element.unsigned_abs(), shape[1])];
        axes.sort_unstable();
        let mut reach = 0;
        for (stride, length) in
            axes.into_iter().filter(|&(_, length)| length > 1 && !shape.contains(&0))
        {
            if stride <= reach {
                let allowed = "large enough to keep the outputs apart";
                return Err(Error::BadArgument { name: "stride", value: stride as f64, allowed });
            }
            reach = stride.saturating_mul(length - 1);
        }
        // SAFETY: the caller's promise, and no two elements coincide.
        unsafe { Ok(self.raw_view(name, start, shape)?.deref_into_view_mut()) }
    }

    /// ndarray takes only strides that are not negative, so such an axis is entered from its far end.
    unsafe fn raw_view(
        self,
        name: &'static str,
        start: *mut f64,
        shape: [usize; 2],
    ) -> Result<RawArrayViewMut<f64, ndarray::Ix2>> {
        let count = shape[0].max(1).saturating_mul(shape[1].max(1));
        crate::memory::bytes_of::<f64>(count)?;
        if shape.contains(&0) {
            // SAFETY: there are no elements.
            return Ok(unsafe {
                RawArrayViewMut::from_shape_ptr(shape.strides([0, 0]), std::ptr::dangling_mut())
            });
        }
        let strides =
            [0, 1].map(|axis| if shape[axis] > 1 { [self.item, self.element][axis] } else { 0 });
        let reach = [0, 1].map(|axis| strides[axis].unsigned_abs().saturating_mul(shape[axis] - 1));
        require_array(name, start, reach[0].saturating_add(reach[1]).saturating_add(1))?;
        let backward = [0, 1].into_iter().filter(|&axis| strides[axis] < 0);
        let lowest = start.wrapping_sub(backward.clone().map(|axis| reach[axis]).sum());
        // SAFETY: the extent fits an `isize`; the rest is the caller's promise.
        let mut view = unsafe {
            RawArrayViewMut::from_shape_ptr(shape.strides(strides.map(isize::unsigned_abs)), lowest)
        };
        backward.for_each(|axis| view.invert_axis(Axis(axis)));
        Ok(view)
    }
}

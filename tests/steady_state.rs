//! Refits allocate nothing once their memory has grown. It has a program of its own because it
//! replaces the allocator.

mod support;

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use minspline::ndarray::{Array2, ArrayView2};
use minspline::{Ends, Options, batch, fit};
use support::{FAMILIES, Random, family};

struct Counting;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

// SAFETY: the system allocator does the work. Zeroing and growing come through `alloc`.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// `step` allocates at first, and no more after a few rounds.
#[track_caller]
fn assert_settles(mut step: impl FnMut()) {
    let counts = [(); 6].map(|()| {
        let before = ALLOCATIONS.get();
        step();
        ALLOCATIONS.get() - before
    });
    assert!(counts[0] > 0 && counts[3..] == [0; 3], "{counts:?}");
}

#[test]
fn refits_of_changing_data() {
    for n in [50, 9000] {
        let mut data = FAMILIES.map(|name| family(name, n, &mut Random(1)));
        data[0].1.iter_mut().for_each(|y| *y *= 1e250);
        data.iter_mut().for_each(|(_, y)| y[n - 1] = y[0]);
        for options in
            [Options::new(), Options::new().warm_start(true), Options::new().ends(Ends::Periodic)]
        {
            let mut fit = fit::natural(&[0.0, 1.0], &[0.0; 2], &options).unwrap();
            let mut workspace = fit::Workspace::new();
            assert_settles(|| {
                for (t, y) in &data {
                    workspace.refit_shape(&mut fit, t, y, &options).unwrap();
                }
                workspace.refit_natural(&mut fit, &data[1].0, &data[1].1, &options).unwrap();
            });
        }
    }
}

#[test]
fn batch_refits_and_evaluation() {
    let (t, _) = family("walk", 50, &mut Random(1));
    let t = ArrayView2::from_shape((1, 50), &t).unwrap();
    let fields = [1, 2].map(|seed| {
        Array2::from_shape_vec((50, 40), family("noise", 2000, &mut Random(seed)).1).unwrap()
    });
    let (mut workspace, mut fits, mut values) =
        (fit::Workspace::new(), Vec::new(), Array2::zeros((40, 50)));
    assert_settles(|| {
        for field in &fields {
            batch::refit_shape(&mut workspace, &mut fits, t, field.t(), &Options::new()).unwrap();
            batch::evaluate(&fits, 0, Default::default(), t, values.view_mut(), 1).unwrap();
            assert_eq!(values, field.t());
        }
    });
}

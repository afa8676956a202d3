//! What the library asks of the machine: threads, prefetching and large pages.
//!
//! The threads of the standard library abort when memory runs out, and leave a thread-local
//! destructor behind that keeps a plugin from unloading. So these are plain POSIX threads.

use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::memory::collect;
use crate::{Error, Result};

/// Does `work` on each part, all but the first on threads that end before this returns. A part for
/// which no thread can be had is done on the caller's. Returns the error of the earliest part.
pub(crate) fn in_parallel<Part: Send>(
    parts: impl ExactSizeIterator<Item = Part>,
    work: impl Fn(Part) -> Result<()> + Sync,
) -> Result<()> {
    if parts.len() <= 1 {
        return parts.into_iter().try_for_each(work);
    }
    let job = |part| Job { part: Some(part), work: &work, outcome: Err(Error::Internal) };
    let mut jobs = collect(parts.map(job))?;
    run_together(&mut jobs)?;
    jobs.iter().try_for_each(|job| job.outcome)
}

struct Job<'a, Part> {
    part: Option<Part>,
    work: &'a (dyn Fn(Part) -> Result<()> + Sync),
    outcome: Result<()>,
}

impl<Part> Job<'_, Part> {
    /// Does the work unless it is done. It never unwinds.
    fn run(&mut self) {
        if let Some(part) = self.part.take() {
            let _ = catch_unwind(AssertUnwindSafe(|| self.outcome = (self.work)(part)));
        }
    }
}

/// A new thread inherits the floating-point state of this one, which the guard has set.
#[cfg(unix)]
fn run_together<Part: Send>(jobs: &mut [Job<Part>]) -> Result<()> {
    use std::mem::MaybeUninit;
    use std::ptr;

    extern "C" fn start<Part>(job: *mut libc::c_void) -> *mut libc::c_void {
        // SAFETY: the job is this thread's alone until it is joined.
        unsafe { &mut *job.cast::<Job<Part>>() }.run();
        ptr::null_mut()
    }

    let mut threads = crate::memory::with_capacity(jobs.len())?;
    let (own, others) = jobs.split_at_mut(1);
    for job in others {
        let (mut thread, job) = (MaybeUninit::uninit(), ptr::from_mut(job).cast());
        // SAFETY: a job may be sent, and nothing below unwinds before its thread is joined.
        if unsafe { libc::pthread_create(thread.as_mut_ptr(), ptr::null(), start::<Part>, job) }
            == 0
        {
            threads.push(thread);
        }
    }
    own[0].run();
    for thread in threads {
        // SAFETY: it was created above, and is joined once.
        unsafe { libc::pthread_join(thread.assume_init(), ptr::null_mut()) };
    }
    jobs.iter_mut().for_each(Job::run);
    Ok(())
}

#[cfg(not(unix))]
fn run_together<Part: Send>(jobs: &mut [Job<Part>]) -> Result<()> {
    jobs.iter_mut().for_each(Job::run);
    Ok(())
}

/// Starts to load the cache line of any address.
#[inline(always)]
#[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables))]
pub(crate) fn prefetch(address: *const f64) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: it is only a hint, and SSE is always there.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
}

/// Asks for large pages under a fresh array. Otherwise the faults on its small ones take longer
/// than the fit.
#[inline]
pub(crate) fn advise_large_pages<T>(array: &mut Vec<T>) {
    const LARGE_PAGE: usize = 2 << 20;
    let bytes = array.capacity() * size_of::<T>();
    if bytes >= 4 * LARGE_PAGE {
        #[cfg(target_os = "linux")]
        {
            let start = array.as_mut_ptr().cast::<u8>();
            let skipped = start.addr().wrapping_neg() % LARGE_PAGE;
            let length = (bytes - skipped) / LARGE_PAGE * LARGE_PAGE;
            // SAFETY: the range lies inside the array, and the advice changes no contents.
            unsafe { libc::madvise(start.add(skipped).cast(), length, libc::MADV_HUGEPAGE) };
        }
    }
}

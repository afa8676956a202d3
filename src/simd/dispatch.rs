//! The choice of instructions at run time.

use fearless_simd::{Fallback, Level, Simd};

/// The widest instructions that the kernels may use. A machine that lacks them takes the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[repr(C)]
pub enum VectorPath {
    /// The best that the machine has.
    #[default]
    Best = 0,
    /// No explicit vector instructions.
    Scalar = 1,
    /// What every machine of the architecture has: SSE2 or NEON.
    Baseline = 2,
    /// AVX2.
    Avx2 = 3,
    /// AVX-512.
    Avx512 = 4,
}

/// Proof that this machine has the instructions of a path.
#[derive(Clone, Copy)]
pub(crate) enum Token {
    Scalar(Fallback),
    #[cfg(target_arch = "x86_64")]
    Baseline(fearless_simd::Sse2),
    #[cfg(target_arch = "aarch64")]
    Baseline(fearless_simd::Neon),
    #[cfg(target_arch = "x86_64")]
    Avx2(fearless_simd::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(fearless_simd::Avx512),
}

impl VectorPath {
    /// The path that runs on this machine when `self` is asked for.
    ///
    /// ```
    /// use minspline::VectorPath;
    ///
    /// assert_eq!(VectorPath::Scalar.resolve(), VectorPath::Scalar);
    /// assert_ne!(VectorPath::Best.resolve(), VectorPath::Best);
    /// ```
    pub fn resolve(self) -> Self {
        match self.token() {
            Token::Scalar(_) => Self::Scalar,
            #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
            Token::Baseline(_) => Self::Baseline,
            #[cfg(target_arch = "x86_64")]
            Token::Avx2(_) => Self::Avx2,
            #[cfg(target_arch = "x86_64")]
            Token::Avx512(_) => Self::Avx512,
        }
    }

    #[inline]
    pub(crate) fn token(self) -> Token {
        let level = Level::new();
        #[cfg(target_arch = "x86_64")]
        match (self, level.as_avx512(), level.as_avx2(), level.as_sse2()) {
            (Self::Scalar, ..) => {}
            (Self::Best | Self::Avx512, Some(simd), ..) => return Token::Avx512(simd),
            (Self::Best | Self::Avx512 | Self::Avx2, _, Some(simd), _) => return Token::Avx2(simd),
            (.., Some(simd)) => return Token::Baseline(simd),
            _ => {}
        }
        #[cfg(target_arch = "aarch64")]
        if let Some(simd) = level.as_neon().filter(|_| self != Self::Scalar) {
            return Token::Baseline(simd);
        }
        Token::Scalar(Fallback::new())
    }
}

/// Compiles `body` once for each path, and runs the one for `path`. Mark all that it calls with
/// `simd` as `#[inline(always)]`, or it loses the instructions.
macro_rules! vectorized {
    ($path:expr, |$simd:ident| $body:expr) => {{
        use $crate::simd::{Token, run_on};
        match $path.token() {
            Token::Scalar($simd) => run_on(
                $simd,
                #[inline(always)]
                || $body,
            ),
            #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
            Token::Baseline($simd) => run_on(
                $simd,
                #[inline(always)]
                || $body,
            ),
            #[cfg(target_arch = "x86_64")]
            Token::Avx2($simd) => run_on(
                $simd,
                #[inline(always)]
                || $body,
            ),
            #[cfg(target_arch = "x86_64")]
            Token::Avx512($simd) => run_on(
                $simd,
                #[inline(always)]
                || $body,
            ),
        }
    }};
}
pub(crate) use vectorized;

/// Gives each path a function of its own, so that their stack frames do not add up.
#[inline(never)]
pub(crate) fn run_on<S: Simd, T>(simd: S, kernel: impl FnOnce() -> T) -> T {
    simd.vectorize(kernel)
}

//! Settings that several methods share.

use crate::{Error, Result, VectorPath};

/// What holds at the two ends of the curve.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Ends {
    /// Nothing is imposed, so the second derivative of a cubic fit vanishes there.
    #[default]
    Natural,
    /// The first derivative is given. An end with `None` is natural.
    Slopes(Option<f64>, Option<f64>),
    /// The curve repeats. The last value must equal the first.
    Periodic,
}

/// Which way the curve may bend on one interval.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[repr(C)]
pub enum Bend {
    /// As the data bend.
    #[default]
    AsData = 0,
    /// The second derivative is not negative.
    Convex = 1,
    /// The second derivative is not positive.
    Concave = -1,
    /// Either way.
    Free = 2,
    /// The curve is the chord.
    Straight = 3,
}

/// How the equations of the shape fit are solved. All give the same curve.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[repr(C)]
pub enum Iteration {
    /// The fast, guarded method.
    #[default]
    Automatic = 0,
    /// Plain Newton steps, as in Irvine's report.
    Newton = 1,
    /// Jacobi sweeps with exact scalar solves.
    Jacobi = 2,
    /// Gauss-Seidel sweeps with exact scalar solves.
    GaussSeidel = 3,
}

/// Settings for a fit. A method refuses an option that would change the curve if it cannot honour it.
///
/// ```
/// use minspline::{Ends, Options};
///
/// let options = Options::new().ends(Ends::Slopes(Some(0.0), None)).y_tolerance(0.5e-5);
/// let fit = minspline::fit::shape(&[0.0, 1.0, 2.0], &[0.0, 1.0, 4.0], &options)?;
/// assert!(fit.spline.derivative(1, 0.0)?.abs() < 1e-14);
/// # Ok::<(), minspline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Options<'a> {
    pub(crate) ends: Ends,
    pub(crate) bends: Option<&'a [Bend]>,
    pub(crate) tolerance: Tolerance,
    pub(crate) monotone: bool,
    pub(crate) iteration: Iteration,
    pub(crate) threads: usize,
    pub(crate) warm_start: bool,
    pub(crate) vector_path: VectorPath,
}

/// How far the data may be from their true values, beyond the rounding of double precision.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Tolerance {
    pub y_absolute: f64,
    pub y_relative: f64,
    pub t_relative: f64,
}

/// An option that only some methods honour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Takes {
    EndSlopes,
    Periodic,
    Bends,
    Monotone,
    Iteration,
}

impl<'a> Options<'a> {
    /// Natural ends, the data's own shape, exact data and one thread.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the end conditions.
    #[must_use]
    pub fn ends(self, ends: Ends) -> Self {
        Self { ends, ..self }
    }

    /// Chooses the bend of each interval, in place of the data's.
    #[must_use]
    pub fn bends(self, bends: &'a [Bend]) -> Self {
        Self { bends: Some(bends), ..self }
    }

    /// Counts three points as collinear if moving each `y` by this much could make them so.
    /// The curve still passes through the points as given.
    #[must_use]
    pub fn y_tolerance(self, y_absolute: f64) -> Self {
        Self { tolerance: Tolerance { y_absolute, ..self.tolerance }, ..self }
    }

    /// Like [`y_tolerance`](Self::y_tolerance), as a fraction of each `y`: 5e-5 for five digits.
    #[must_use]
    pub fn y_relative_tolerance(self, y_relative: f64) -> Self {
        Self { tolerance: Tolerance { y_relative, ..self.tolerance }, ..self }
    }

    /// The same for abscissae that were rounded, as a fraction of each `t`.
    #[must_use]
    pub fn t_relative_tolerance(self, t_relative: f64) -> Self {
        Self { tolerance: Tolerance { t_relative, ..self.tolerance }, ..self }
    }

    /// Makes the shape fit also rise, fall or stay flat on each interval as the data do.
    #[must_use]
    pub fn monotone(self, monotone: bool) -> Self {
        Self { monotone, ..self }
    }

    /// Chooses the iteration of the shape fit.
    #[must_use]
    pub fn iteration(self, iteration: Iteration) -> Self {
        Self { iteration, ..self }
    }

    /// Lets a batch or a very long curve use this many threads. The result has the same bits for
    /// any count.
    #[must_use]
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Lets a refit start from the solution that its workspace holds.
    #[must_use]
    pub fn warm_start(self, warm_start: bool) -> Self {
        Self { warm_start, ..self }
    }

    /// Limits the vector instructions used. The result has the same bits on every path.
    #[must_use]
    pub fn vector_path(self, vector_path: VectorPath) -> Self {
        Self { vector_path, ..self }
    }

    /// Refuses values out of range, and options that are set although `method` does not take them.
    #[inline]
    pub(crate) fn validate(&self, method: &'static str, takes: &[Takes]) -> Result<()> {
        let is_set = [
            (Takes::EndSlopes, "end slopes", self.end_slopes() != [None, None]),
            (Takes::Periodic, "periodic ends", self.ends == Ends::Periodic),
            (Takes::Bends, "the option bends", self.bends.is_some()),
            (Takes::Monotone, "the option monotone", self.monotone),
            (Takes::Iteration, "the option iteration", self.iteration != Iteration::Automatic),
        ];
        for (kind, option, set) in is_set {
            if set && !takes.contains(&kind) {
                return Err(Error::UnsupportedOption { method, option });
            }
        }
        for (name, slope) in ["left_slope", "right_slope"].into_iter().zip(self.end_slopes()) {
            if let Some(value) = slope.filter(|slope| !slope.is_finite()) {
                return Err(Error::BadOption { name, value, allowed: "finite" });
            }
        }
        self.tolerance.validate()
    }

    /// The given slopes at the left and the right end.
    pub(crate) fn end_slopes(&self) -> [Option<f64>; 2] {
        match self.ends {
            Ends::Slopes(left, right) => [left, right],
            _ => [None, None],
        }
    }
}

impl Tolerance {
    fn validate(&self) -> Result<()> {
        for (name, value) in [
            ("y_tolerance", self.y_absolute),
            ("y_relative_tolerance", self.y_relative),
            ("t_relative_tolerance", self.t_relative),
        ] {
            if !(0.0..=f64::MAX).contains(&value) {
                return Err(Error::BadOption { name, value, allowed: "finite and not negative" });
            }
        }
        Ok(())
    }
}

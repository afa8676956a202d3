//! A spline in the forms that other programs take.

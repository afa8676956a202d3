//! Quartic splines of least norm.

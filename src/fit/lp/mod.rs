//! Interpolants of least Lp norm.

//! The arithmetic of the 1985 routines.

//! Planar curves.

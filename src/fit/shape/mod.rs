//! The shape-preserving spline.

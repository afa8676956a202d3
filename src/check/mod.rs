//! What a spline does between its data.

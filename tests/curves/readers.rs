//! The textbook ways to read what is exported, which share nothing with the library.

use minspline::export::{BSpline, Bezier};

/// One coordinate at `x`, by de Boor's algorithm.
pub fn de_boor(bspline: &BSpline, axis: usize, x: f64) -> f64 {
    let (degree, knots) = (bspline.degree(), bspline.knots());
    let count = knots.len() - degree - 1;
    assert_eq!(bspline.control_points().len(), count * bspline.dimension());
    let first = knots.partition_point(|&knot| knot <= x).min(count) - 1 - degree;
    let coordinate = |i| bspline.control_points()[i * bspline.dimension() + axis];
    let mut points: Vec<f64> = (first..=first + degree).map(coordinate).collect();
    for level in 1..=degree {
        for j in (level..=degree).rev() {
            let (low, high) = (knots[first + j], knots[first + j + degree + 1 - level]);
            points[j] = points[j - 1] + (x - low) / (high - low) * (points[j] - points[j - 1]);
        }
    }
    points[degree]
}

/// One coordinate at `x`, by de Casteljau's algorithm.
pub fn de_casteljau(bezier: &Bezier, axis: usize, x: f64) -> f64 {
    let breaks = bezier.breaks();
    let piece = breaks.partition_point(|&start| start <= x).min(breaks.len() - 1) - 1;
    let fraction = (x - breaks[piece]) / (breaks[piece + 1] - breaks[piece]);
    let coordinates = &bezier.pieces().nth(piece).unwrap()[axis..];
    let mut points: Vec<f64> = coordinates.iter().step_by(bezier.dimension()).copied().collect();
    while points.len() > 1 {
        points = points.windows(2).map(|pair| pair[0] + fraction * (pair[1] - pair[0])).collect();
    }
    points[0]
}

pub fn multiplicities(bspline: &BSpline) -> Vec<usize> {
    bspline.distinct_knots().map(|(_, multiplicity)| multiplicity).collect()
}

//! What every curve must satisfy, judged from outside.

use minspline::curve::{self, Curve, CurveFit, CurveOptions, CurvePoint};

use crate::readers::{de_boor, de_casteljau};

pub type Point = [f64; 2];

pub fn try_fit(points: &[Point], options: &CurveOptions) -> minspline::Result<CurveFit> {
    let (x, y): (Vec<f64>, Vec<f64>) = points.iter().map(|&[x, y]| (x, y)).unzip();
    curve::fit(&x, &y, options)
}

pub fn fit(points: &[Point], options: &CurveOptions) -> Curve {
    try_fit(points, options).unwrap().curve
}

pub fn open() -> CurveOptions<'static> {
    CurveOptions::new()
}

pub fn closed() -> CurveOptions<'static> {
    CurveOptions::new().closed(true)
}

pub fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

pub fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

pub fn angle(a: Point, b: Point) -> f64 {
    (a[0] * b[1] - a[1] * b[0]).atan2(a[0] * b[0] + a[1] * b[1])
}

/// `count + 1` values from `from` to `to`.
pub fn steps(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> + Clone {
    (0..=count).map(move |k| (from + (to - from) * (k as f64 / count as f64)).min(to))
}

/// The curve at the two ends of a piece. The end is extrapolated by one rounding of the parameter,
/// so that a short piece is judged as fairly as a long one.
fn piece_ends(curve: &Curve, piece: usize) -> [CurvePoint; 2] {
    let (start, end) = (curve.breaks()[piece], curve.breaks()[piece + 1]);
    let near = |back: f64| curve.at(end - back * (end - end.next_down())).unwrap();
    let (mut last, second, third) = (near(1.0), near(2.0), near(3.0));
    last.curvature = 3.0 * (last.curvature - second.curvature) + third.curvature;
    last.tangent = [0, 1].map(|i| 3.0 * (last.tangent[i] - second.tangent[i]) + third.tangent[i]);
    [curve.at(start).unwrap(), last]
}

/// The distinct points of a fitted curve, as a polygon.
struct Outline<'a> {
    curve: &'a Curve,
    /// The parameter of each vertex, with that of the first again at the end if it is closed.
    parameters: Vec<f64>,
    chords: Vec<Point>,
    corners: Vec<f64>,
}

impl<'a> Outline<'a> {
    fn new(curve: &'a Curve) -> Self {
        let mut vertices: Vec<(f64, Point)> =
            curve.parameters().iter().copied().zip(curve.points().iter().copied()).collect();
        vertices.extend(curve.is_closed().then(|| (curve.domain()[1], curve.points()[0])));
        vertices.dedup_by_key(|vertex| vertex.0);
        Self {
            curve,
            parameters: vertices.iter().map(|vertex| vertex.0).collect(),
            chords: vertices.windows(2).map(|pair| minus(pair[1].1, pair[0].1)).collect(),
            corners: curve.corners().map(|index| curve.parameters()[index]).collect(),
        }
    }

    /// The turn at a vertex, or 0 if rounding could explain it. The ends of an open curve have none.
    fn turn(&self, vertex: usize) -> Option<f64> {
        let count = self.chords.len();
        if !self.curve.is_closed() && (vertex == 0 || vertex >= count) {
            return None;
        }
        let (before, after) =
            (self.chords[(vertex + count - 1) % count], self.chords[vertex % count]);
        let size = self.curve.length() + distance(self.curve.points()[0], [0.0; 2]) / 50.0;
        let noise = 4e-13 * size / distance(before, [0.0; 2]).min(distance(after, [0.0; 2]));
        let turn = angle(before, after);
        Some(if turn.abs() <= noise.min(1.5) { 0.0 } else { turn })
    }

    fn is_next_to_flat(&self, vertex: usize) -> [bool; 2] {
        let before = vertex.checked_sub(1).unwrap_or(self.chords.len() - 1);
        [before, vertex + 1].map(|other| self.turn(other) == Some(0.0))
    }

    fn assert_bends_with_the_points(&self, chord: usize) {
        let ends = self.turn(chord).zip(self.turn(chord + 1));
        let sign = ends.filter(|(a, b)| a * b > 0.0).map_or(0.0, |(a, _)| a.signum());
        let (from, to) = (self.parameters[chord], self.parameters[chord + 1]);
        let breaks = self.curve.breaks();
        let inside = &breaks[breaks.partition_point(|&at| at < from)..];
        for pair in inside.windows(2).take_while(|pair| pair[0] < to) {
            for at in steps(pair[0], pair[1].next_down(), 8) {
                let point = self.curve.at(at).unwrap();
                let bending = point.curvature * (pair[1] - pair[0]) * sign;
                assert!(bending >= -1e-14, "chord {chord} bends against its points: {bending:e}");
                let lean = angle(self.chords[chord], point.tangent).abs().to_degrees();
                assert!(lean < 90.0, "chord {chord} runs back on itself: {lean}");
            }
        }
    }

    fn assert_smooth_at(&self, piece: usize) {
        let (curve, at) = (self.curve, self.curve.breaks()[piece]);
        let vertex = self.parameters.binary_search_by(|other| other.total_cmp(&at)).ok();
        if self.corners.contains(&at) {
            return;
        }
        let previous = piece.checked_sub(1).unwrap_or(curve.piece_count() - 1);
        let ([far, before], [after, _]) = (piece_ends(curve, previous), piece_ends(curve, piece));
        // Three points a rounding apart resolve the end of a piece only to this.
        let ends = &curve.breaks()[previous..];
        let unresolved = (8.0 * f64::EPSILON * ends[1] / (ends[1] - ends[0])).powi(3);
        let kink = angle(before.tangent, after.tangent).abs();
        assert!(kink < 1e-12 + unresolved, "a kink of {kink:e} at break {piece}");
        let flat = |v| self.turn(v) == Some(0.0) || self.is_next_to_flat(v).contains(&true);
        if !vertex.is_some_and(flat) {
            let middle = curve.at(ends[0].midpoint(ends[1])).unwrap();
            let noise = (1e-13 + unresolved) * (far.curvature.abs() + middle.curvature.abs())
                + (1e-14 + unresolved) / (ends[1] - ends[0]);
            let (jump, size) = (after.curvature - before.curvature, after.curvature.abs());
            assert!(
                jump.abs() <= 1e-10 * size + noise,
                "curvature jumps {jump:e} at break {piece}"
            );
        }
    }
}

/// It passes through the points, turns with them, has no loop over a chord, is smooth wherever it
/// reports no corner, and is exported exactly.
pub fn assert_promises(curve: &Curve, points: &[Point]) {
    let size = curve.length() + distance(points[0], [0.0; 2]);
    for (&point, &at) in points.iter().zip(curve.parameters()) {
        assert!(
            distance(curve.at(at).unwrap().position, point) <= 1e-12 * size,
            "misses {point:?}"
        );
    }
    let outline = Outline::new(curve);
    (0..outline.chords.len()).for_each(|chord| outline.assert_bends_with_the_points(chord));
    let first = usize::from(!curve.is_closed());
    (first..curve.piece_count()).for_each(|piece| outline.assert_smooth_at(piece));

    let (bspline, bezier) = (curve.to_bspline().unwrap(), curve.to_bezier().unwrap());
    for at in curve.breaks().windows(2).flat_map(|pair| steps(pair[0], pair[1], 3)) {
        let position = curve.at(at).unwrap().position;
        assert!(distance([0, 1].map(|i| de_boor(&bspline, i, at)), position) <= 1e-13 * size);
        assert!(distance([0, 1].map(|i| de_casteljau(&bezier, i, at)), position) <= 1e-14 * size);
    }
}

/// Each corner is a sharp turn, or joins two straight runs.
pub fn assert_corners_are_forced(curve: &Curve) {
    let outline = Outline::new(curve);
    for corner in &outline.corners {
        let vertex = outline.parameters.iter().position(|at| at == corner).unwrap();
        let bending = outline.is_next_to_flat(vertex).iter().filter(|&&flat| !flat).count();
        let degrees = outline.turn(vertex).unwrap().abs().to_degrees();
        assert!(degrees >= 74.999 * bending as f64, "a corner of {degrees} at vertex {vertex}");
    }
}

//! From the arcs over the chords to the finished curve.

use fearless_simd::Simd;

use super::arc::Arc;
use super::layout::{Counts, Curve, Parts};
use super::polygon::Polygon;
use super::segment::Segment;
use super::turns::Turns;
use crate::simd::vectorized;
use crate::{Result, VectorPath};

/// Gives the two arcs at each smooth point one curvature: the one nearer zero, or zero if they
/// differ in sign. For small angles they already agree. An arc keeps its own next to a straight
/// chord, and the result is whether the curvature then jumps anywhere.
pub(super) fn match_curvatures(polygon: &Polygon, turns: &Turns, arcs: &mut [Arc]) -> bool {
    let mut jumps = false;
    for after in (0..arcs.len()).filter(|&index| polygon.is_inner(index) && turns[index].is_some())
    {
        let before = polygon.before(after);
        let (arriving, leaving) = (arcs[before].curvatures[1], arcs[after].curvatures[0]);
        if arcs[before].is_straight() || arcs[after].is_straight() {
            jumps |= arriving != leaving;
        } else {
            let common = arriving.min(leaving).max(0.0) + arriving.max(leaving).min(0.0);
            (arcs[before].curvatures[1], arcs[after].curvatures[0]) = (common, common);
        }
    }
    jumps
}

/// The curve in the caller's units, and the square root of the integral of its squared second
/// derivative.
pub(super) fn curve(
    polygon: &Polygon,
    arcs: &[Arc],
    points: usize,
    corners: &[usize],
) -> Result<(Curve, f64)> {
    let mut curve = Curve::blank(Counts {
        pieces: arcs.iter().map(Arc::piece_count).sum::<usize>() as u64,
        points: points as u64,
        corners: corners.len() as u64,
        closed: polygon.closed.into(),
        ..Counts::default()
    })?;
    let mut parts = curve.parts_mut();
    for (stored, &corner) in parts.corners.iter_mut().zip(corners) {
        *stored = corner as u64;
    }
    let energy = vectorized!(VectorPath::Best, |simd| {
        let energy = draw_arcs(polygon, arcs, &mut parts);
        measure(simd, &mut parts);
        energy
    });
    Ok((curve, energy.sqrt() / polygon.unit.sqrt()))
}

#[inline(always)]
fn draw_arcs(polygon: &Polygon, arcs: &[Arc], parts: &mut Parts) -> f64 {
    let (vertices, unit) = (&polygon.vertices, polygon.unit);
    let (mut piece, mut reached, mut energy) = (0, 0.0, 0.0);
    for (index, (vertex, arc)) in vertices.iter().zip(arcs).enumerate() {
        let copies =
            vertex.index..vertices.get(index + 1).map_or(polygon.closing_index, |next| next.index);
        parts.points[copies.clone()].fill((vertex.point * unit).into());
        parts.parameters[copies].fill(reached * unit);
        arc.draw(
            reached,
            vertex.direction,
            #[inline(always)]
            |segment, end| {
                parts.segments[piece] =
                    Segment { start: (vertex.point + segment.start) * unit, ..segment };
                energy += segment.energy() / (end - reached);
                (piece, reached) = (piece + 1, end);
                parts.breaks[piece] = end * unit;
            },
        );
    }
    let last = &vertices[polygon.wrap(arcs.len())];
    let first_copy = if polygon.closed { polygon.closing_index } else { last.index };
    parts.points[first_copy..].fill((last.point * unit).into());
    parts.parameters[first_copy..].fill(reached * unit);
    energy
}

/// Fills the table of arc lengths. Summing only what they exceed the parameter by keeps the
/// rounding from growing with the number of pieces.
#[inline(always)]
fn measure<S: Simd>(simd: S, parts: &mut Parts) {
    let mut excess = 0.0;
    let pieces = parts.segments.iter().zip(parts.breaks.windows(2));
    for ((segment, ends), length) in pieces.zip(&mut parts.lengths[1..]) {
        excess += (segment.length(simd, 1.0) - 1.0) * (ends[1] - ends[0]);
        *length = ends[1] + excess;
    }
}

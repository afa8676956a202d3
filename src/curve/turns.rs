//! How the polygon turns at each vertex, and which vertices are corners.

use std::f64::consts::PI;

use super::CurveOptions;
use super::polygon::Polygon;
use super::vector::Vector;
use crate::Result;
use crate::error::CurveError;
use crate::memory::collect;

/// The most that a fitted tangent departs from a chord. An arc is then a graph over its chord, with
/// room to spare, and so has no loop.
pub(super) const STEEPEST: f64 = 75.0 / 180.0 * PI;

/// The same for a given tangent, which must be free to start a semicircle. A steeper one could
/// bring its arc close to a cusp.
pub(super) const STEEPEST_GIVEN: f64 = 100.0 / 180.0 * PI;

/// Keeps rounding from deciding whether a right angle reaches 90 degrees.
const ANGLE_SLACK: f64 = 1e-9;

/// For each vertex, the angle through which the tangent must turn from one chord to the next,
/// positive to the left; at an end, that between a given tangent and the chord. It is `None` at a
/// corner or a free end, where nothing ties the tangent.
pub(super) type Turns = Vec<Option<f64>>;

pub(super) fn find(polygon: &Polygon, options: &CurveOptions) -> Result<Turns> {
    let vertices = &polygon.vertices;
    let sharp = options.corner_angle.unwrap_or(PI).min(2.0 * STEEPEST);
    let mut turns = collect(vertices.iter().enumerate().map(|(index, vertex)| {
        let turn = vertices[polygon.before(index)].direction.angle_to(vertex.direction);
        let turn = if turn.abs() <= f64::EPSILON { 0.0 } else { turn };
        (polygon.is_inner(index) && !vertex.marked && !reaches(turn, sharp)).then_some(turn)
    }))?;
    for (end, tangent) in options.end_tangents.into_iter().enumerate() {
        if let Some(tangent) = tangent {
            turns[end * polygon.chords()] = Some(end_turn(polygon, options, &turns, end, tangent)?);
        }
    }
    // A straight chord takes no share of a turn.
    for index in (0..turns.len()).filter(|&index| polygon.is_inner(index)) {
        let neighbours = [polygon.before(index), polygon.wrap(index + 1)];
        let bending = neighbours.iter().filter(|&&other| turns[other] != Some(0.0)).count();
        turns[index] = turns[index].filter(|&turn| !reaches(turn, bending as f64 * STEEPEST));
    }
    Ok(turns)
}

fn reaches(turn: f64, angle: f64) -> bool {
    turn.abs() > angle * (1.0 - ANGLE_SLACK)
}

/// The turn that a tangent given at the start (0) or the end (1) makes with its chord.
fn end_turn(
    polygon: &Polygon,
    options: &CurveOptions,
    turns: &Turns,
    end: usize,
    tangent: [f64; 2],
) -> Result<f64> {
    let last = polygon.chords();
    let (vertex, chord, neighbour) = if end == 0 { (0, 0, 1) } else { (last, last - 1, last - 1) };
    let (chord, tangent) = (polygon.vertices[chord], Vector::from(tangent));
    let away = chord.direction.angle_to(tangent.over(tangent.largest()));
    let (index, degrees) = (polygon.vertices[vertex].index, away.abs().to_degrees());
    let along_line = polygon.is_inner(neighbour) && turns[neighbour] == Some(0.0);
    let allowed = if along_line { polygon.uncertainty(options) } else { polygon.grain };
    if away.abs() * chord.length <= allowed {
        Ok(0.0)
    } else if along_line {
        Err(CurveError::TangentOffLine { index, degrees }.into())
    } else if away.abs() > STEEPEST_GIVEN * (1.0 + ANGLE_SLACK) {
        Err(CurveError::TangentTooSteep { index, degrees }.into())
    } else {
        Ok(if end == 0 { -away } else { away })
    }
}

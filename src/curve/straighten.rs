//! Runs of points that are collinear but for rounding, made exactly so.
//!
//! The chords of a run are given one direction. So its turns are exactly zero, and the tangent does
//! not jump by the rounding at each point.

use super::polygon::{Polygon, Vertex};

/// How often the ends of a run are cut back before it is taken to be curved.
const MOST_CUTS: usize = 8;

impl Polygon {
    /// Straightens each run whose points are within `allowed` of the line between its ends.
    pub(super) fn straighten(&mut self, allowed: f64) {
        let Some(start) = (0..self.vertices.len()).find(|&i| !self.is_flat(i, allowed)) else {
            return;
        };
        let (mut from, end) = (start, start + self.chords());
        for to in start + 1..=end {
            if to < end && self.is_flat(self.wrap(to), allowed) {
                continue;
            }
            if let Some(run) = self.straight_part([from, to], allowed) {
                self.project(run);
            }
            from = to;
        }
    }

    fn at(&self, index: usize) -> &Vertex {
        &self.vertices[self.wrap(index)]
    }

    /// Whether a vertex lies between its neighbours, within `allowed` of their line.
    fn is_flat(&self, index: usize, allowed: f64) -> bool {
        let (before, after) = (&self.vertices[self.before(index)], &self.vertices[index]);
        let area = before.direction.cross(after.direction).abs() * before.length * after.length;
        area <= allowed * (before.length + after.length)
            && before.direction.dot(after.direction) > 0.0
            && self.is_inner(index)
            && !after.marked
    }

    /// Flat vertices can add up to a gentle curve, or run on from a line into the arc that follows
    /// it. This keeps a line only if it is most of the run.
    fn straight_part(&self, [mut from, mut to]: [usize; 2], allowed: f64) -> Option<[usize; 2]> {
        let span = |from, to| (self.at(to).point - self.at(from).point).length();
        let (mut cuts, whole) = (0, (to > from + 1).then(|| span(from, to))?);
        while cuts < MOST_CUTS && to > from + 1 && span(from, to) > whole * (2.0 / 3.0) {
            let origin = self.at(from).point;
            let line = (self.at(to).point - origin).over(span(from, to));
            let offset = |i| line.cross(self.at(i).point - origin).abs();
            let farthest = (from + 1..to).max_by(|&a, &b| offset(a).total_cmp(&offset(b)))?;
            if offset(farthest) <= allowed {
                let runs_forward = (from..to).all(|i| self.at(i).direction.dot(line) > 0.5);
                return runs_forward.then_some([from, to]);
            }
            if span(from, farthest) > span(farthest, to) {
                to = farthest;
            } else {
                from = farthest;
            }
            cuts += 1;
        }
        None
    }

    fn project(&mut self, [from, to]: [usize; 2]) {
        let (origin, line) = (self.at(from).point, self.at(to).point - self.at(from).point);
        let direction = line.over(line.length());
        for index in from..to {
            let (next, index) = (self.at(index + 1).point, self.wrap(index));
            let vertex = &mut self.vertices[index];
            let offset = direction.cross(vertex.point - origin);
            // A point that is on the line but for its own rounding stays as it was given.
            if offset.abs() > 2.0 * f64::EPSILON * vertex.point.largest() {
                vertex.point = vertex.point - direction.left() * offset;
            }
            (vertex.direction, vertex.length) = (direction, direction.dot(next - vertex.point));
        }
    }
}

//! The picture of a planar curve.

use minspline::curve::Curve;
use minspline::{Ends, Options, Result, Spline, fit};

use super::{Figure, GAP, Ink, Panel, along};
use crate::read::Table;

pub fn figure(table: &Table<2>, curve: &Curve) -> Result<Figure> {
    let mut upper = Panel {
        x_name: Some(table.label(0, "x").into()),
        y_name: table.label(1, "y").into(),
        has_true_aspect: true,
        ..Panel::default()
    };
    // The nose of an airfoil bends a hundred times more than the rest.
    let mut lower = Panel {
        x_name: Some("arc length".into()),
        y_name: "curvature (signed log)".into(),
        linear_within: Some(1.0 / curve.length()),
        ..Panel::default()
    };

    let mut parameters = curve.parameters().to_vec();
    parameters.push(curve.domain()[1]);
    parameters.dedup();
    let vertices = parameters.iter().map(|&at| Ok(curve.at(at)?.position));
    let polygon = Polygon {
        vertices: vertices.collect::<Result<_>>()?,
        parameters,
        is_closed: curve.is_closed(),
    };
    let natural = Natural::through(&polygon)?;

    let (mut wrong, mut usual, mut own) = (Traces::default(), Traces::default(), Traces::default());
    for parameter in along(&polygon.parameters) {
        let (length, (position, curvature)) = (curve.length_at(parameter)?, natural.at(parameter)?);
        usual.push(position, [length, curvature]);
        if curvature * curve.length() * polygon.bend_at(parameter) < -1e-6 {
            wrong.push(position, [length, curvature]);
        } else if wrong.shape.last().is_some_and(|point| point[0].is_finite()) {
            wrong.push(GAP, GAP);
        }
    }
    for parameter in along(curve.breaks()) {
        let point = curve.at(parameter)?;
        own.push(point.position, [curve.length_at(parameter)?, point.curvature]);
    }
    for (ink, name, traces) in [
        (Ink::WrongWay, "bends the wrong way", wrong),
        (Ink::Natural, "natural spline", usual),
        (Ink::Fit, "curve", own),
    ] {
        upper.add(ink, name, traces.shape);
        lower.add(ink, name, traces.bend);
    }
    let knots =
        super::added(curve.breaks(), &polygon.parameters).map(|at| Ok(curve.at(at)?.position));
    upper.add(Ink::Knot, "added knots", knots.collect::<Result<_>>()?);
    upper.add(Ink::Corner, "corners", curve.corners().map(|i| curve.points()[i]).collect());
    upper.add(Ink::Data, "points", table.rows.clone());
    Ok(Figure { title: table.name().into(), upper, lower })
}

/// One curve in both panels.
#[derive(Default)]
struct Traces {
    shape: Vec<[f64; 2]>,
    bend: Vec<[f64; 2]>,
}

impl Traces {
    fn push(&mut self, shape: [f64; 2], bend: [f64; 2]) {
        self.shape.push(shape);
        self.bend.push(bend);
    }
}

/// The distinct points. A closed polygon ends on its first.
struct Polygon {
    vertices: Vec<[f64; 2]>,
    parameters: Vec<f64>,
    is_closed: bool,
}

impl Polygon {
    /// 1 or -1 on a chord at both ends of which the points turn left or right, else 0.
    fn bend_at(&self, parameter: f64) -> f64 {
        let chords = self.vertices.len() - 1;
        let chord =
            self.parameters.partition_point(|&start| start <= parameter).clamp(1, chords) - 1;
        if !self.is_closed && (chord == 0 || chord == chords - 1) {
            return 0.0;
        }
        let direction = |i: usize| {
            let [a, b] = [i % chords, i % chords + 1].map(|i| self.vertices[i]);
            unit([b[0] - a[0], b[1] - a[1]]).0
        };
        let [before, here, after] = [chord + chords - 1, chord, chord + 1].map(direction);
        let turns = [cross(before, here), cross(here, after)];
        if turns[0] * turns[1] > 1e-18 { turns[0].signum() } else { 0.0 }
    }
}

/// What most programs draw: a cubic spline for each coordinate, against the length of the chords.
struct Natural([Spline; 2]);

impl Natural {
    fn through(polygon: &Polygon) -> Result<Self> {
        let options =
            Options::new().ends(if polygon.is_closed { Ends::Periodic } else { Ends::Natural });
        let [x, y] = [0, 1].map(|axis| {
            let values: Vec<f64> = polygon.vertices.iter().map(|vertex| vertex[axis]).collect();
            fit::natural(&polygon.parameters, &values, &options)
        });
        Ok(Self([x?.spline, y?.spline]))
    }

    /// The position and the curvature.
    fn at(&self, parameter: f64) -> Result<([f64; 2], f64)> {
        let [x, y] = &self.0;
        let derivative =
            |k| Result::<_>::Ok([x.derivative(k, parameter)?, y.derivative(k, parameter)?]);
        let (tangent, speed) = unit(derivative(1)?);
        Ok((derivative(0)?, cross(tangent, derivative(2)?) / (speed * speed)))
    }
}

/// The direction of a vector, and its length.
fn unit([x, y]: [f64; 2]) -> ([f64; 2], f64) {
    let length = x.hypot(y);
    ([x / length, y / length], length)
}

fn cross(a: [f64; 2], b: [f64; 2]) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

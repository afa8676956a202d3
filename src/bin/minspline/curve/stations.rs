//! Where along a curve its new points go.

use clap::ValueEnum;
use minspline::Result;
use minspline::curve::{self, Curve};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Spacing {
    /// Equal steps of arc length
    Even,
    /// Crowded at the ends, and at the nose of an airfoil
    Cosine,
    /// Crowded where the curve bends
    Curvature,
}

/// The parameters of `count` points, which include the ends and every corner.
pub fn spaced(curve: &Curve, spacing: Spacing, count: usize) -> Result<Vec<f64>> {
    let resampler = curve.resampler(match spacing {
        Spacing::Even => curve::Spacing::Even,
        Spacing::Cosine => curve::Spacing::Cosine,
        Spacing::Curvature => curve::Spacing::Curvature,
    });
    let (resampler, mut parameters) = (resampler.keep_corners(true), vec![0.0; count]);
    let nose = if spacing == Spacing::Cosine && count > 2 { nose(curve)? } else { None };
    match (nose, curve.domain()) {
        (Some(nose), [start, end]) => {
            resampler.between(start, nose).fill(&mut parameters[..=count / 2])?;
            resampler.between(nose, end).fill(&mut parameters[count / 2..])?;
        }
        (None, _) => resampler.fill(&mut parameters)?,
    }
    Ok(parameters)
}

/// Where a curve that comes back to its tail is furthest from it.
fn nose(curve: &Curve) -> Result<Option<f64>> {
    let (points, parameters) = (curve.points(), curve.parameters());
    let (first, last) = (points[0], curve.at(curve.domain()[1])?.position);
    let tail = [0, 1].map(|axis| first[axis].midpoint(last[axis]));
    let reach = |[x, y]: [f64; 2]| (x - tail[0]).hypot(y - tail[1]);
    let furthest =
        (1..points.len() - 1).max_by(|&a, &b| reach(points[a]).total_cmp(&reach(points[b])));
    let Some(furthest) = furthest.filter(|&i| reach(points[i]) > 3.0 * reach(first)) else {
        return Ok(None);
    };
    let (given, mut before, mut after) =
        (parameters[furthest], parameters[furthest - 1], parameters[furthest + 1]);
    for _ in 0..f64::MANTISSA_DIGITS {
        let middle = before.midpoint(after);
        let point = curve.at(middle)?;
        let outward: f64 =
            (0..2).map(|axis| (point.position[axis] - tail[axis]) * point.tangent[axis]).sum();
        *(if outward > 0.0 { &mut before } else { &mut after }) = middle;
    }
    // A given point that is the nose but for rounding is kept as it is.
    let is_given = (after - given).abs() <= 1e-9 * curve.domain()[1];
    Ok(Some(if is_given { given } else { after }))
}

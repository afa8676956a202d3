//! The picture of a function y(t).

use minspline::check::Stretch;
use minspline::{Cursor, Options, Spline, fit};

use super::{Figure, GAP, Ink, Panel, added, along};
use crate::method::{Border, Method, Problem, Settings};
use crate::read::points::Points;

pub fn figure(problem: &Problem, method: Method, settings: &Settings, spline: &Spline) -> Figure {
    let Points { t, y, table } = &problem.points;
    // The picture of the fit is still worth having if the natural spline overflows.
    let natural = (!matches!(method, Method::Natural | Method::QuarticMeans))
        .then(|| fit::natural(t, y, &Options::new().ends(settings.ends())).ok())
        .flatten()
        .map(|fit| fit.spline);
    let mut upper = Panel { y_name: table.label(1, "y").into(), ..Panel::default() };
    let mut lower = Panel {
        x_name: Some(table.label(0, "t").into()),
        y_name: "second derivative".into(),
        ..Panel::default()
    };

    let is_monotone = method == Method::Monotone;
    let judged = natural.iter().chain([spline]).filter(|_| method != Method::QuarticMeans);
    let faults: Vec<(&Spline, Vec<Stretch>)> = judged
        .filter_map(|spline| {
            let findings = problem.check(spline, settings).ok()?;
            Some((spline, if is_monotone { findings.not_monotone } else { findings.wrong_bends }))
        })
        .collect();
    let fault = if is_monotone { "runs the wrong way" } else { "bends the wrong way" };
    for (panel, derivative) in [(&mut upper, 0), (&mut lower, 2)] {
        let marks = faults.iter().flat_map(|(spline, all)| stretches(spline, derivative, all));
        panel.add(Ink::WrongWay, fault, marks.collect());
        if let Some(natural) = &natural {
            panel.add(Ink::Natural, "natural spline", graph(natural, derivative));
        }
        panel.add(Ink::Fit, format!("{method} fit"), graph(spline, derivative));
    }
    upper.add(Ink::Bound, "bounds", bounds(problem, method, spline.domain()));
    let knots = at(spline, 0, added(spline.breaks(), t));
    upper.add(Ink::Knot, "added knots", knots.collect());
    if method == Method::QuarticMeans {
        let cells = spline.breaks().array_windows().zip(y);
        upper.add(
            Ink::Level,
            "means",
            cells.flat_map(|(&[a, b], &y)| [[a, y], [b, y], GAP]).collect(),
        );
    } else {
        upper.add(Ink::Data, "data", table.rows.clone());
    }
    Figure { title: table.name().into(), upper, lower }
}

/// A result that overflows leaves a gap.
fn at(
    spline: &Spline,
    derivative: usize,
    places: impl Iterator<Item = f64>,
) -> impl Iterator<Item = [f64; 2]> {
    let (evaluator, mut cursor) = (spline.evaluator(derivative), Cursor::default());
    places.map(move |t| [t, evaluator.near(t, &mut cursor).unwrap_or(f64::NAN)])
}

fn graph(spline: &Spline, derivative: usize) -> Vec<[f64; 2]> {
    at(spline, derivative, along(spline.breaks())).collect()
}

fn stretches(
    spline: &Spline,
    derivative: usize,
    all: &[Stretch],
) -> impl Iterator<Item = [f64; 2]> {
    let steps = (20_000 / (all.len() + 1)).clamp(2, 40);
    all.iter().flat_map(move |&Stretch { from, to, .. }| {
        at(spline, derivative, super::across(from, to, steps)).chain([GAP])
    })
}

/// Each bound, cut to the domain. The fit has made sure that it spans that.
fn bounds(problem: &Problem, method: Method, [first, last]: [f64; 2]) -> Vec<[f64; 2]> {
    let floor =
        matches!(method, Method::Positive | Method::Rational).then_some(Border::Constant(0.0));
    let outline = |border: &Border| match border {
        &Border::Constant(level) => vec![[first, level], [last, level], GAP],
        Border::Polygon(points) => {
            let start = points.t.partition_point(|&t| t <= first).saturating_sub(1);
            let end = points.t.partition_point(|&t| t < last).min(points.t.len() - 1);
            let mut vertices = points.table.rows[start..=end].to_vec();
            for (outer, inner, t) in [(0, 1, first), (end - start, end - start - 1, last)] {
                let ([a, at_a], [b, at_b]) = (vertices[outer], vertices[inner]);
                vertices[outer] = [t, at_a + (t - a) / (b - a) * (at_b - at_a)];
            }
            [vertices, vec![GAP]].concat()
        }
    };
    [&floor, &problem.lower, &problem.upper].into_iter().flatten().flat_map(outline).collect()
}

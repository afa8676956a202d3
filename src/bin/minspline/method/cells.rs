//! The cells of the quartic fits: one around each point.

use std::path::Path;

use minspline::Error;

use crate::failure::{Failure, Result};
use crate::read::points::Points;
use crate::read::{self, Reading};
use crate::words::counted;

/// Edges midway between the points. The first and the last point are in the middle of their cells.
pub fn around(t: &[f64]) -> minspline::Result<Vec<f64>> {
    let inner: Vec<f64> = t.array_windows().map(|[a, b]| a.midpoint(*b)).collect();
    let (Some(first), Some(last)) = (inner.first(), inner.last()) else {
        return Err(Error::TooFewPoints { given: t.len(), needed: 2 });
    };
    let (start, end) = (t[0], t[t.len() - 1]);
    Ok([&[start - (first - start)], &inner[..], &[end + (end - last)]].concat())
}

pub fn read(path: &Path, reading: &Reading, points: &Points) -> Result<Vec<f64>> {
    let mut list = read::list(path, reading, None)?;
    let (given, cells) = (list.rows.len(), points.t.len());
    if given != cells + 1 {
        let (given, cells) = (counted(given, "edge"), counted(cells, "point"));
        let cause = format!("{given} for {cells}; there must be one edge more than points");
        return Err(Failure::data(cause).in_file(&list.file));
    }
    if list.rows[0] > list.rows[cells] {
        list.rows.reverse();
        list.lines.reverse();
    }
    for (i, (&t, &[[left], [right]])) in points.t.iter().zip(list.rows.array_windows()).enumerate()
    {
        let cause = if right <= left {
            format!("the edge {right:?} is out of order after {left:?}")
        } else if t < left || t > right {
            let place = format!("line {} of {}", points.table.lines[i], points.table.file);
            format!("the cell from {left:?} to {right:?} misses t = {t:?} on {place}")
        } else {
            continue;
        };
        return Err(Failure::on_line(list.lines[i + 1], cause).in_file(&list.file));
    }
    Ok(list.column(0))
}

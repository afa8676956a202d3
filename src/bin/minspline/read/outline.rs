//! The points of an airfoil or a profile, in order along it.

use super::{Layout, Notes, Table};
use crate::failure::{Failure, Result};

/// Puts a Lednicer file into Selig order, and looks for slips of the pen.
pub fn arrange(
    table: &mut Table<2>,
    layout: Option<Layout>,
    keeps_repeats: bool,
    notes: &mut Notes,
) -> Result<()> {
    if matches!(layout, None | Some(Layout::Lednicer)) {
        join_surfaces(table, layout.is_some(), notes)?;
    }
    if !keeps_repeats {
        drop_repeats(table, notes);
    }
    if layout == Some(Layout::Table) { Ok(()) } else { refuse_stray_point(table) }
}

fn drop_repeats(table: &mut Table<2>, notes: &mut Notes) {
    let is_new = |&i: &usize| i == 0 || table.rows[i] != table.rows[i - 1];
    let (kept, repeats): (Vec<usize>, Vec<usize>) = (0..table.rows.len()).partition(is_new);
    for i in repeats {
        notes.on_line(
            table.lines[i],
            "a point given twice is taken once; --repeat-corners makes it a corner",
        );
    }
    table.rearrange(kept.into_iter());
}

fn join_surfaces(table: &mut Table<2>, is_stated: bool, notes: &mut Notes) -> Result<()> {
    let is_count = |value: &f64| *value >= 2.0 && value.fract() == 0.0;
    let counts = table.rows.first().copied().filter(|row| row.iter().all(is_count));
    let first = usize::from(counts.is_some());
    let points = &table.rows[first..];
    let Some(upper) = second_surface(points) else {
        let cause = "the points are not two surfaces that each run from the nose to the tail";
        return if is_stated { Err(Failure::data(cause)) } else { Ok(()) };
    };
    let (lower, shares_nose) = (points.len() - upper, points[0] == points[upper]);
    match counts {
        Some(counts) if counts == [upper as f64, lower as f64] => {}
        Some([a, b]) => {
            let line = table.lines[0];
            let mismatch = format!(
                "the counts are {a} and {b}, but the surfaces have {upper} and {lower} points"
            );
            if !is_stated && a + b != points.len() as f64 {
                let remedy =
                    "--layout lednicer ignores the counts, --layout table takes them as a point";
                return Err(Failure::on_line(line, format!("{mismatch}; {remedy}")));
            }
            notes.on_line(line, &mismatch);
        }
        None if is_stated => {}
        None if shares_nose => notes.add("read as two surfaces that each start at the nose"),
        None => return Ok(()),
    }
    let lower = first + upper + usize::from(shares_nose)..table.rows.len();
    table.rearrange((first..first + upper).rev().chain(lower));
    Ok(())
}

/// The place at which x leaps from the tail back to the nose, if there is just one and the points
/// start at the nose and end at the tail. Files miscount, so the counts are not trusted for this.
fn second_surface(points: &[[f64; 2]]) -> Option<usize> {
    let xs = || points.iter().map(|point| point[0]);
    let (nose, tail) = (xs().reduce(f64::min)?, xs().reduce(f64::max)?);
    let half_chord = 0.5 * tail - 0.5 * nose;
    let mut leaps = (1..points.len()).filter(|&i| points[i - 1][0] - points[i][0] > half_chord);
    let leap = leaps.next()?;
    let runs_aft =
        |surface: &[[f64; 2]]| surface[surface.len() - 1][0] - surface[0][0] > half_chord;
    (leaps.next().is_none() && runs_aft(&points[..leap]) && runs_aft(&points[leap..]))
        .then_some(leap)
}

/// In a section of unit chord, a single point many chords away is a slip of the decimal point.
fn refuse_stray_point(table: &Table<2>) -> Result<()> {
    let is_near = |[x, y]: [f64; 2]| (-0.1..=1.1).contains(&x) && y.abs() <= 0.5;
    let (near, far): (Vec<usize>, Vec<usize>) =
        (0..table.rows.len()).partition(|&i| is_near(table.rows[i]));
    let ([stray], [first, .., last]) = (&far[..], &near[..]) else { return Ok(()) };
    let abscissa = |&i: &usize| table.rows[i][0];
    let is_airfoil = near.len() >= 10
        && abscissa(first).min(abscissa(last)) > 0.9
        && near.iter().any(|i| abscissa(i) < 0.1);
    let [x, y] = table.rows[*stray];
    if is_airfoil && x.hypot(y) > 4.0 {
        let cause = format!(
            "({x:?}, {y:?}) lies far from a section that otherwise has a chord of 1; \
             correct it, or keep it with --layout table"
        );
        return Err(Failure::on_line(table.lines[*stray], cause));
    }
    Ok(())
}

/// Whether the points run from x = 100 to a nose near 0 and back.
pub fn is_in_percent(table: &Table<2>) -> bool {
    let ends = [table.rows.first(), table.rows.last()];
    ends.iter().all(|end| end.is_some_and(|[x, _]| *x == 100.0))
        && table.rows.iter().any(|[x, _]| x.abs() < 1.0)
}

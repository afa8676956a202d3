//! Rows of numbers: plain, CSV, the 1985 plot file and Selig's airfoil file.

use std::io::{Result, Write};

use super::Exact;
use crate::words::shortened;

/// Numbers alone, so that any program reads them.
pub fn table(out: &mut dyn Write, rows: impl IntoIterator<Item = impl AsRef<[f64]>>) -> Result<()> {
    separated(out, rows, " ")
}

pub fn csv(
    out: &mut dyn Write,
    names: &[impl AsRef<str>],
    rows: impl IntoIterator<Item = impl AsRef<[f64]>>,
) -> Result<()> {
    let header: Vec<String> = names.iter().map(|name| csv_cell(name.as_ref())).collect();
    writeln!(out, "{}", header.join(","))?;
    separated(out, rows, ",")
}

fn separated(
    out: &mut dyn Write,
    rows: impl IntoIterator<Item = impl AsRef<[f64]>>,
    separator: &str,
) -> Result<()> {
    for row in rows {
        for (i, &number) in row.as_ref().iter().enumerate() {
            write!(out, "{}{}", if i == 0 { "" } else { separator }, Exact(number))?;
        }
        writeln!(out)?;
    }
    Ok(())
}

/// The apostrophe keeps a spreadsheet from running a name as a formula.
pub fn csv_cell(text: &str) -> String {
    let guard = if text.starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    if text.contains([',', ';', '"']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

/// What DATAFL writes: the count, then `FORMAT(F8.4,E18.9)`. An abscissa that is too wide for its
/// field widens the line.
pub fn plot_file(out: &mut dyn Write, points: &[[f64; 2]]) -> Result<()> {
    writeln!(out, "{:12}", points.len())?;
    points.iter().try_for_each(|&[t, y]| writeln!(out, "{t:8.4}{:>18}", fortran_e9(y)))
}

/// Whether F8.4 would write two different neighbours alike.
pub fn plot_file_blurs(points: &[[f64; 2]]) -> bool {
    let written = |t: f64| (t * 1e4).round();
    points
        .array_windows()
        .any(|[[a, _], [b, _]]| a != b && (a - b).abs() < 1e-4 && written(*a) == written(*b))
}

/// Fortran's E format has no digit before the point, and no letter before three exponent digits.
fn fortran_e9(value: f64) -> String {
    let scientific = format!("{:.8e}", value.abs());
    let Some((mantissa, exponent)) = scientific.split_once('e') else { return scientific };
    let exponent = exponent.parse().unwrap_or(0) + i32::from(value != 0.0);
    let sign = if value.is_sign_negative() { "-" } else { "" };
    let letter = if exponent.abs() < 100 { "E" } else { "" };
    format!("{sign}0.{}{letter}{exponent:+03}", mantissa.replace('.', ""))
}

/// XFOIL takes a name that starts like a number for a point, and one after `#` for a comment.
pub fn selig(out: &mut dyn Write, name: &str, points: &[[f64; 2]]) -> Result<()> {
    let prefix = if name.starts_with(char::is_alphabetic) { "" } else { "Section " };
    writeln!(out, "{prefix}{}", shortened(name, 80))?;
    // Selig's order is anticlockwise: the upper surface comes first.
    let area = |[a, b]: &[[f64; 2]; 2]| (a[0] - b[0]) * (a[1] + b[1] - 2.0 * points[0][1]);
    let is_clockwise = points.array_windows().map(area).sum::<f64>() < 0.0;
    if is_clockwise { table(out, points.iter().rev()) } else { table(out, points) }
}

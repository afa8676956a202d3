//! Drawing a figure as SVG.

use std::collections::HashSet;
use std::io::{Result, Write};

use super::axis::{Axis, Range};
use super::{Figure, Ink, Panel, Trace};
use crate::words::shortened;

const WIDTH: f64 = 860.0;
const LEFT: f64 = 84.0;
const INNER_WIDTH: f64 = WIDTH - LEFT - 26.0;
const TOP: f64 = 72.0;
/// Under a panel: room for its tick labels, and for the name of its axis.
const TICK_ROOM: f64 = 32.0;
const NAME_ROOM: f64 = 22.0;

pub fn write(out: &mut dyn Write, figure: &Figure) -> Result<()> {
    let upper = Frame::new(&figure.upper, TOP, 330.0);
    let lower = Frame::new(&figure.lower, upper.end(), 180.0);
    let (height, title) = (lower.end(), escaped(&figure.title, 90));
    writeln!(
        out,
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#24292f">
<title>{title}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="{LEFT}" y="28" font-size="16" font-weight="bold">{title}</text>"##
    )?;
    legend(out, figure)?;
    upper.draw(out, "upper")?;
    lower.draw(out, "lower")?;
    writeln!(out, "</svg>")
}

fn escaped(text: &str, limit: usize) -> String {
    shortened(text, limit).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

impl Ink {
    /// The colours stay apart for readers who confuse red and green.
    fn attributes(self) -> &'static str {
        match self {
            Self::WrongWay => {
                r##"class="wrong-way" fill="none" stroke="#f4a582" stroke-width="8" stroke-linecap="round" stroke-linejoin="round""##
            }
            Self::Bound => {
                r##"class="bound" fill="none" stroke="#1b7837" stroke-width="1.3" stroke-dasharray="9 3 2 3""##
            }
            Self::Natural => {
                r##"class="natural" fill="none" stroke="#57606a" stroke-width="1.3" stroke-dasharray="5 3""##
            }
            Self::Fit => {
                r##"class="fit" fill="none" stroke="#0b5fc0" stroke-width="2" stroke-linejoin="round""##
            }
            Self::Level => r##"class="level" fill="none" stroke="#24292f" stroke-width="1.3""##,
            Self::Data => r##"class="data" fill="#24292f""##,
            Self::Knot => r##"class="knot" fill="#fff" stroke="#0b5fc0" stroke-width="1.3""##,
            Self::Corner => r##"class="corner" fill="none" stroke="#762a83" stroke-width="1.5""##,
        }
    }

    /// The outline of a marker, from its centre. A line has none.
    fn marker(self, r: f64) -> Option<String> {
        let (d, s) = (2.0 * r, 1.25 * r);
        match self {
            Self::Data => Some(format!("m-{r} 0a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0 -{d} 0")),
            Self::Knot => Some(format!("m-{s} 0l{s} {s} {s} -{s} -{s} -{s}z")),
            Self::Corner => Some("m-6 -6h12v12h-12z".into()),
            _ => None,
        }
    }
}

fn legend(out: &mut dyn Write, figure: &Figure) -> Result<()> {
    let (mut x, y) = (LEFT, TOP - 20.0);
    for trace in figure.upper.traces.iter().rev().filter(|trace| !trace.points.is_empty()) {
        let (path, width) = match trace.ink.marker(3.5) {
            Some(marker) => (format!("M{} {y}{marker}", x + 6.0), 18.0),
            None => (format!("M{x} {y}h22"), 30.0),
        };
        let name = &trace.name;
        writeln!(out, r#"<path {} d="{path}"/>"#, trace.ink.attributes())?;
        writeln!(out, r#"<text x="{}" y="{}">{name}</text>"#, x + width, y + 4.5)?;
        x += width + 7.0 * name.chars().count() as f64 + 14.0;
    }
    Ok(())
}

/// A panel in its place on the page.
struct Frame<'a> {
    panel: &'a Panel,
    top: f64,
    height: f64,
    x: Axis,
    y: Axis,
}

impl<'a> Frame<'a> {
    fn new(panel: &'a Panel, top: f64, mut height: f64) -> Self {
        let [mut x, mut y] = [0, 1].map(|coordinate| panel.range(coordinate));
        if panel.has_true_aspect {
            let margin = 0.05 * x.radius().max(y.radius());
            (x, y) = (x.widened(margin), y.widened(margin));
            height = (y.radius() / x.radius() * INNER_WIDTH).clamp(170.0, 480.0).round();
            let per_pixel = (x.radius() / INNER_WIDTH).max(y.radius() / height);
            x = x.widened(per_pixel * INNER_WIDTH - x.radius());
            y = y.widened(per_pixel * height - y.radius());
        }
        let mut x = Axis { range: x, linear_within: None };
        let mut y = Axis { range: y, linear_within: panel.linear_within };
        if !panel.has_true_aspect {
            (x, y) = (x.padded(0.015), y.padded(0.06));
        }
        Self { panel, top, height, x, y }
    }

    fn end(&self) -> f64 {
        self.top
            + self.height
            + TICK_ROOM
            + if self.panel.x_name.is_some() { NAME_ROOM } else { 0.0 }
    }

    /// Renderers fail on huge coordinates, and far outside the frame nothing shows anyway.
    fn place(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        let [x, y] = [self.x.fraction(x), self.y.fraction(y)].map(|part| part.clamp(-50.0, 50.0));
        [LEFT + x * INNER_WIDTH, self.top + (1.0 - y) * self.height]
    }

    fn draw(&self, out: &mut dyn Write, id: &str) -> Result<()> {
        let Self { top, height, .. } = self;
        let area = format!(r#"x="{LEFT}" y="{top}" width="{INNER_WIDTH}" height="{height}""#);
        self.draw_x_axis(out)?;
        self.draw_y_axis(out)?;
        writeln!(out, r##"<rect {area} fill="none" stroke="#8c959f"/>"##)?;
        writeln!(out, r#"<clipPath id="{id}"><rect {area}/></clipPath>"#)?;
        writeln!(out, r#"<g clip-path="url(#{id})">"#)?;
        for trace in self.panel.traces.iter().filter(|trace| !trace.points.is_empty()) {
            write!(out, r#"<path {} d=""#, trace.ink.attributes())?;
            match trace.ink.marker(trace.marker_radius()) {
                Some(marker) => self.draw_markers(out, trace, &marker)?,
                None => self.draw_lines(out, trace)?,
            }
            writeln!(out, r#""/>"#)?;
        }
        writeln!(out, "</g>")
    }

    fn draw_x_axis(&self, out: &mut dyn Write) -> Result<()> {
        let (ticks, bottom) = (self.x.ticks(8.0), self.top + self.height);
        for (value, label) in &ticks.marks {
            let ([x, _], y) = (self.place([*value, 0.0]), bottom + 18.0);
            writeln!(out, r##"<path d="M{x:.1} {}V{bottom}" stroke="#eaeef2"/>"##, self.top)?;
            writeln!(out, r#"<text x="{x:.1}" y="{y}" text-anchor="middle">{label}</text>"#)?;
        }
        let Some(name) = &self.panel.x_name else { return Ok(()) };
        let (x, y, name) =
            (LEFT + INNER_WIDTH / 2.0, bottom + 40.0, axis_name(name, ticks.origin, 80));
        writeln!(out, r#"<text x="{x}" y="{y}" text-anchor="middle">{name}</text>"#)
    }

    fn draw_y_axis(&self, out: &mut dyn Write) -> Result<()> {
        let count = if self.panel.has_true_aspect {
            8.0 * self.height / INNER_WIDTH
        } else {
            self.height / 50.0
        };
        let ticks = self.y.ticks(count.max(4.0));
        for (value, label) in &ticks.marks {
            let ([_, y], x) = (self.place([0.0, *value]), LEFT - 7.0);
            let colour = if *value == 0.0 { "#afb8c1" } else { "#eaeef2" };
            writeln!(out, r#"<path d="M{LEFT} {y:.1}h{INNER_WIDTH}" stroke="{colour}"/>"#)?;
            writeln!(out, r#"<text x="{x}" y="{:.1}" text-anchor="end">{label}</text>"#, y + 4.5)?;
        }
        let name = axis_name(&self.panel.y_name, ticks.origin, 40);
        let place = format!("translate(20 {}) rotate(-90)", self.top + self.height / 2.0);
        writeln!(out, r#"<text transform="{place}" text-anchor="middle">{name}</text>"#)
    }

    /// One marker stands for all that fall within a few pixels of it.
    fn draw_markers(&self, out: &mut dyn Write, trace: &Trace, marker: &str) -> Result<()> {
        let mut drawn = HashSet::new();
        let places = trace.points.iter().map(|&point| self.place(point));
        let mut places = places.filter(|&place| drawn.insert(spot(place)));
        places.try_for_each(|[x, y]| writeln!(out, "M{x:.1} {y:.1}{marker}"))
    }

    /// Of the points in one narrow column only the ends and the extremes show, so the size of the
    /// file does not grow with the data.
    fn draw_lines(&self, out: &mut dyn Write, trace: &Trace) -> Result<()> {
        let mut drawn = HashSet::new();
        for line in trace.points.split(|point| !point[1].is_finite()).filter(|line| line.len() > 1)
        {
            let places: Vec<[f64; 2]> = line.iter().map(|&point| self.place(point)).collect();
            if !drawn.insert([0, line.len() / 2, line.len() - 1].map(|i| spot(places[i]))) {
                continue;
            }
            let mut command = 'M';
            for column in places.chunk_by(|a, b| (4.0 * a[0]) as i32 == (4.0 * b[0]) as i32) {
                let Range { low, high } = Range::of(column.iter().map(|place| place[1]));
                let (first, last) = (column[0], column[column.len() - 1]);
                let mut shown = vec![first, [first[0], low], [first[0], high], last];
                if high - low == (last[1] - first[1]).abs() {
                    shown.drain(1..if column.len() == 1 { 4 } else { 3 });
                }
                for [x, y] in shown {
                    write!(out, "{}{x:.1} {y:.1}", std::mem::replace(&mut command, ' '))?;
                }
            }
            writeln!(out)?;
        }
        Ok(())
    }
}

fn spot(place: [f64; 2]) -> [i32; 2] {
    place.map(|pixels| (pixels / 2.0) as i32)
}

fn axis_name(name: &str, origin: Option<String>, limit: usize) -> String {
    let name = escaped(name, limit);
    match origin.as_deref().map(|origin| (origin, origin.strip_prefix('−'))) {
        Some((_, Some(size))) => format!("{name} + {size}"),
        Some((origin, None)) => format!("{name} − {origin}"),
        None => name,
    }
}

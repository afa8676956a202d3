//! One SPLINE in the smallest complete drawing of DXF release 2000.

use std::fmt::Display;
use std::io::{Result, Write};

use minspline::export::BSpline;

use super::Exact;
use crate::words::shortened;

/// The objects that others refer to have fixed handles. The rest are numbered as they come.
const NO_OWNER: u32 = 0;
const ROOT: u32 = 1;
const GROUPS: u32 = 2;
const PLOT_STYLES: u32 = 3;
const NORMAL_STYLE: u32 = 4;
const SPACES: [(&str, u32); 2] = [("*Model_Space", 5), ("*Paper_Space", 6)];
const FIRST_FREE: u32 = 0x10;
const BEYOND_ALL: u32 = 0x100;

const PLANAR: u32 = 8;

type Groups<'a> = &'a [(u32, &'a str)];

pub fn write(out: &mut dyn Write, title: &str, spline: &BSpline) -> Result<()> {
    let mut drawing = Drawing { out, next_handle: FIRST_FREE };
    drawing.group(999, ascii(title))?;
    drawing.section("HEADER", |drawing| {
        drawing.groups(&[(9, "$ACADVER"), (1, "AC1015"), (9, "$INSUNITS"), (70, "0")])?;
        drawing.group(9, "$HANDSEED")?;
        drawing.handle(5, BEYOND_ALL)
    })?;
    drawing.section("CLASSES", |_| Ok(()))?;
    drawing.section("TABLES", Drawing::tables)?;
    drawing.section("BLOCKS", Drawing::blocks)?;
    drawing.section("ENTITIES", |drawing| drawing.spline(spline))?;
    drawing.section("OBJECTS", Drawing::dictionaries)?;
    drawing.group(0, "EOF")
}

/// Release 2000 has no UTF-8, and gives `\` and `^` a meaning.
fn ascii(text: &str) -> String {
    let escaped = |unit: u16| match u8::try_from(unit) {
        Ok(byte @ b' '..=b'~') if !b"\\^".contains(&byte) => char::from(byte).to_string(),
        _ => format!("\\U+{unit:04X}"),
    };
    shortened(text, 80).encode_utf16().map(escaped).collect()
}

struct Drawing<'a> {
    out: &'a mut dyn Write,
    next_handle: u32,
}

impl Drawing<'_> {
    fn group(&mut self, code: u32, value: impl Display) -> Result<()> {
        writeln!(self.out, "{code:3}\n{value}")
    }

    fn groups(&mut self, groups: Groups) -> Result<()> {
        groups.iter().try_for_each(|&(code, value)| self.group(code, value))
    }

    fn handle(&mut self, code: u32, handle: u32) -> Result<()> {
        self.group(code, format_args!("{handle:X}"))
    }

    fn new_handle(&mut self) -> u32 {
        self.next_handle += 1;
        self.next_handle
    }

    fn object(&mut self, kind: &str, handle: u32, owner: u32) -> Result<()> {
        self.group(0, kind)?;
        self.handle(if kind == "DIMSTYLE" { 105 } else { 5 }, handle)?;
        self.handle(330, owner)
    }

    fn entity(&mut self, kind: &str, owner: u32, class: &str) -> Result<()> {
        let handle = self.new_handle();
        self.object(kind, handle, owner)?;
        self.groups(&[(100, "AcDbEntity"), (8, "0"), (100, class)])
    }

    fn section(&mut self, name: &str, body: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.groups(&[(0, "SECTION"), (2, name)])?;
        body(self)?;
        self.group(0, "ENDSEC")
    }

    fn tables(&mut self) -> Result<()> {
        let solid: Groups = &[(3, ""), (72, "65"), (73, "0"), (40, "0.0")];
        let normal = format!("{NORMAL_STYLE:X}");
        self.table("VPORT", "Viewport", &[], &[])?;
        self.table("LTYPE", "Linetype", &["ByBlock", "ByLayer", "Continuous"], solid)?;
        self.table("LAYER", "Layer", &["0"], &[(62, "7"), (6, "Continuous"), (390, &normal)])?;
        self.table("STYLE", "TextStyle", &["Standard"], &[(40, "0.0"), (41, "1.0"), (3, "txt")])?;
        self.table("VIEW", "View", &[], &[])?;
        self.table("UCS", "UCS", &[], &[])?;
        self.table("APPID", "RegApp", &["ACAD"], &[])?;
        self.table("DIMSTYLE", "DimStyle", &["Standard"], &[])?;
        self.table("BLOCK_RECORD", "Block", &SPACES.map(|(name, _)| name), &[])
    }

    fn table(&mut self, kind: &str, class: &str, names: &[&str], fields: Groups) -> Result<()> {
        let table = self.new_handle();
        self.groups(&[(0, "TABLE"), (2, kind)])?;
        self.handle(5, table)?;
        self.handle(330, NO_OWNER)?;
        self.groups(&[(100, "AcDbSymbolTable"), (70, &names.len().to_string())])?;
        if kind == "DIMSTYLE" {
            self.group(100, "AcDbDimStyleTable")?;
        }
        let class = format!("AcDb{class}TableRecord");
        for &name in names {
            let space = SPACES.iter().find(|space| space.0 == name);
            let handle = space.map_or_else(|| self.new_handle(), |space| space.1);
            self.object(kind, handle, table)?;
            self.groups(&[(100, "AcDbSymbolTableRecord"), (100, &class), (2, name)])?;
            if space.is_none() {
                self.group(70, 0)?;
            }
            self.groups(fields)?;
        }
        self.group(0, "ENDTAB")
    }

    fn blocks(&mut self) -> Result<()> {
        for (name, space) in SPACES {
            self.entity("BLOCK", space, "AcDbBlockBegin")?;
            self.groups(&[(2, name), (70, "0")])?;
            self.point(10, [0.0; 3])?;
            self.groups(&[(3, name), (1, "")])?;
            self.entity("ENDBLK", space, "AcDbBlockEnd")?;
        }
        Ok(())
    }

    fn point(&mut self, code: u32, point: [f64; 3]) -> Result<()> {
        (code..).step_by(10).zip(point).try_for_each(|(code, value)| self.group(code, Exact(value)))
    }

    /// Control points alone: given fit points, a CAD program would draw its own spline instead.
    fn spline(&mut self, spline: &BSpline) -> Result<()> {
        let (control_points, _) = spline.control_points().as_chunks();
        self.entity("SPLINE", SPACES[0].1, "AcDbSpline")?;
        self.point(210, [0.0, 0.0, 1.0])?;
        self.group(70, PLANAR)?;
        self.group(71, spline.degree())?;
        self.group(72, spline.knots().len())?;
        self.group(73, control_points.len())?;
        self.group(74, 0)?;
        // Readers round the knots to this tolerance, which is otherwise 1e-10 in any units.
        let last = spline.knots().last().copied().unwrap_or(1.0);
        self.group(42, Exact(f64::EPSILON * last))?;
        spline.knots().iter().try_for_each(|&knot| self.group(40, Exact(knot)))?;
        control_points.iter().try_for_each(|&[x, y]| self.point(10, [x, y, 0.0]))
    }

    fn dictionaries(&mut self) -> Result<()> {
        let root = [("ACAD_GROUP", GROUPS), ("ACAD_PLOTSTYLENAME", PLOT_STYLES)];
        self.dictionary("DICTIONARY", [ROOT, NO_OWNER], &root)?;
        self.dictionary("DICTIONARY", [GROUPS, ROOT], &[])?;
        self.dictionary("ACDBDICTIONARYWDFLT", [PLOT_STYLES, ROOT], &[("Normal", NORMAL_STYLE)])?;
        self.group(100, "AcDbDictionaryWithDefault")?;
        self.handle(340, NORMAL_STYLE)?;
        self.object("ACDBPLACEHOLDER", NORMAL_STYLE, PLOT_STYLES)
    }

    fn dictionary(
        &mut self,
        kind: &str,
        [handle, owner]: [u32; 2],
        entries: &[(&str, u32)],
    ) -> Result<()> {
        self.object(kind, handle, owner)?;
        self.groups(&[(100, "AcDbDictionary"), (281, "1")])?;
        for &(name, entry) in entries {
            self.group(3, name)?;
            self.handle(350, entry)?;
        }
        Ok(())
    }
}

//! Generates the C header and the Fortran bindings from `src/ffi`, so that neither can drift.
//!
//! Run it through `make header`. Its one argument is the directory to write under.

mod fortran;
mod header;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

fn main() -> Result<(), Box<dyn Error>> {
    let target = PathBuf::from(std::env::args_os().nth(1).ok_or("usage: bindings DIRECTORY")?);
    let bindings = header::parse(Path::new("src"))?;
    let mut header = Vec::new();
    bindings.write(&mut header);
    for (name, contents) in [
        ("include/minspline.h", String::from_utf8(header)?),
        ("fortran/generated/minspline_constants.f90", fortran::constants(&bindings)),
        ("fortran/generated/minspline_c_api.f90", fortran::interfaces(&bindings)),
    ] {
        let path = target.join(name);
        // An unchanged file keeps its date, so that make has nothing to rebuild.
        if fs::read_to_string(&path).ok().as_ref() != Some(&contents) {
            fs::create_dir_all(path.parent().ok_or("no directory")?)?;
            fs::write(path, contents)?;
        }
    }
    Ok(())
}

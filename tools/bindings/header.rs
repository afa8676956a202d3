//! What cbindgen takes from the source, and how it writes the header.
//!
//! It takes the exported functions with the types that they use, the constants whose names start
//! with `MINSPLINE_`, and every public `#[repr(C)]` enum: `Bend::Convex` is `MINSPLINE_BEND_CONVEX`.

use std::error::Error;
use std::path::Path;
use std::{fs, io};

use cbindgen::{Bindings, Builder, Config, DocumentationStyle, Language, RenameRule, Style};

pub fn parse(source: &Path) -> Result<Bindings, Box<dyn Error>> {
    let guard = "#ifndef MINSPLINE_H\n#define MINSPLINE_H";
    let mut config = Config {
        language: Language::C,
        cpp_compat: true,
        style: Style::Both,
        documentation_style: DocumentationStyle::C99,
        usize_is_size_t: true,
        no_includes: true,
        sys_includes: vec!["stddef.h".into(), "string.h".into()],
        header: Some(format!("{}\n{guard}", include_str!("preamble.h"))),
        trailer: Some(include_str!("defaults.h").trim_end().into()),
        ..Config::default()
    };
    config.enumeration.rename_variants = RenameRule::QualifiedScreamingSnakeCase;
    config.export.rename.insert("MAX_ORDER".into(), "MINSPLINE_MAX_ORDER".into());
    // Types that only private declarations use.
    config.export.exclude = vec!["Range".into(), "Work".into()];
    for name in c_enums(source)? {
        config.export.rename.insert(name.clone(), format!("minspline{}", snake_case(&name)));
        config.export.include.push(name);
    }
    let mut bindings =
        Builder::new().with_config(config).with_src(source.join("lib.rs")).generate()?;
    bindings.constants.retain(|constant| constant.export_name.starts_with("MINSPLINE_"));
    bindings.functions.retain(|function| !function.extern_decl);
    bindings.items.retain(|item| item.deref().export_name().starts_with("minspline_"));
    Ok(bindings)
}

fn c_enums(directory: &Path) -> io::Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(directory)? {
        let path = entry?.path();
        if path.is_dir() {
            names.extend(c_enums(&path)?);
        } else {
            let text = fs::read_to_string(path)?;
            let declarations = text.split("#[repr(C)]\npub enum ").skip(1);
            names.extend(declarations.filter_map(|rest| rest.split(' ').next()).map(String::from));
        }
    }
    names.sort();
    Ok(names)
}

/// `VectorPath` becomes `_vector_path`.
fn snake_case(name: &str) -> String {
    let letter =
        |c: char| if c.is_uppercase() { format!("_{}", c.to_lowercase()) } else { c.into() };
    name.chars().map(letter).collect()
}

//! From the bytes of a file to its text.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{MAX_POINTS, Notes, Progress, too_many};
use crate::failure::{Failure, Result};

const MAX_GIB: u64 = 2;
const CHUNK: u64 = 1 << 18;

pub fn load(path: &Path, encoding: Option<&'static Encoding>, notes: &mut Notes) -> Result<String> {
    let bytes = if path == "-" {
        read_within_limits(io::stdin().lock(), None)?
    } else {
        let file = File::open(path).map_err(Failure::data)?;
        let size = file.metadata().ok().filter(|about| about.is_file()).map(|about| about.len());
        read_within_limits(file, size)?
    };
    decode(bytes, encoding, notes)
}

/// Stops at the first chunk that breaks a limit, so that an endless stream is refused too.
fn read_within_limits(mut input: impl Read, size: Option<u64>) -> Result<Vec<u8>> {
    require_size(size.unwrap_or(0))?;
    let progress = Progress::new("reading", size);
    let mut bytes = Vec::new();
    let mut line_ends = [(b'\n', 0), (b'\r', 0)];
    loop {
        let start = bytes.len();
        if input.by_ref().take(CHUNK).read_to_end(&mut bytes).map_err(Failure::data)? == 0 {
            return Ok(bytes);
        }
        if start == 0 {
            require_text(&bytes)?;
        }
        require_size(bytes.len() as u64)?;
        for (end, count) in &mut line_ends {
            *count += bytes[start..].iter().filter(|&byte| byte == end).count();
            if *count > MAX_POINTS {
                return Err(Failure::data(too_many("lines")));
            }
        }
        progress.reach(bytes.len());
    }
}

fn require_size(bytes: u64) -> Result<()> {
    if bytes > MAX_GIB << 30 {
        return Err(Failure::data(format!("larger than the limit of {MAX_GIB} GiB")));
    }
    Ok(())
}

fn require_text(start: &[u8]) -> Result<()> {
    let cause = match start {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            "a workbook or an archive, not text; save the sheet as CSV"
        }
        [0x1f, 0x8b, ..] => "compressed; unpack it, or pipe it in with zcat",
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => "UTF-32 text; save it as UTF-8",
        [0, 0, ..] => "binary data, not text",
        _ => return Ok(()),
    };
    Err(Failure::data(format!("the file is {cause}")))
}

pub fn decode(
    bytes: Vec<u8>,
    chosen: Option<&'static Encoding>,
    notes: &mut Notes,
) -> Result<String> {
    let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    let text = match marked.or(chosen).or_else(|| unmarked_utf16(&bytes)) {
        Some(encoding) if encoding != UTF_8 => encoding.decode(&bytes).0.into_owned(),
        known => String::from_utf8(bytes).unwrap_or_else(|error| {
            // Digits are the same in every code page, so only titles and names depend on this.
            if known.is_none() {
                notes.add("not UTF-8, so read as windows-1252; --encoding chooses another");
            }
            known.unwrap_or(WINDOWS_1252).decode(error.as_bytes()).0.into_owned()
        }),
    };
    if text.trim_end_matches('\0').contains('\0') {
        return Err(Failure::data("the file is binary data, not text"));
    }
    Ok(without_marks(text))
}

/// In UTF-16 every other byte of a digit is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(4096)];
    let is_mostly_zero = |side: usize| {
        4 * start.chunks_exact(2).filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count()
            > start.len()
    };
    [UTF_16BE, UTF_16LE].into_iter().zip(0..).find(|&(_, side)| is_mostly_zero(side)).map(|e| e.0)
}

/// Drops byte-order marks and the Ctrl-Z of DOS, which joined files also have in the middle, and
/// makes the line ends of Unicode ordinary ones.
fn without_marks(text: String) -> String {
    if text.is_ascii() && !text.contains('\x1a') && !text.ends_with('\0') {
        return text;
    }
    let ordinary = |c| match c {
        '\u{feff}' => None,
        '\x1a' | '\0' => Some(' '),
        '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        _ => Some(c),
    };
    text.chars().filter_map(ordinary).collect()
}

//! Where results go. No file is replaced until every result has been written in full.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::failure::{Failure, Result};
use crate::words::plain;

/// Finished files that wait beside their destinations. Dropping this removes them.
#[derive(Default)]
pub struct Outputs(Vec<(NamedTempFile, PathBuf)>);

impl Outputs {
    /// `-` is standard output.
    pub fn write(
        &mut self,
        path: &Path,
        contents: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let outcome = if path == "-" {
            buffered(io::stdout().lock(), contents)
        } else if is_stream(path) {
            File::options().append(true).open(path).and_then(|file| buffered(file, contents))
        } else {
            self.stage(path, contents)
        };
        match outcome {
            // The reader has seen enough, as `head` does.
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            outcome => outcome.map_err(|error| cannot_write(path, &error)),
        }
    }

    fn stage(
        &mut self,
        path: &Path,
        contents: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<()> {
        let destination = resolved(path)?;
        let folder = destination.parent().unwrap_or(&destination);
        let mut names = tempfile::Builder::new();
        let draft = names.prefix(".minspline").make_in(folder, |path| File::create_new(path))?;
        if let Ok(existing) = fs::metadata(&destination) {
            if existing.permissions().readonly() {
                return Err(ErrorKind::PermissionDenied.into());
            }
            draft.as_file().set_permissions(existing.permissions())?;
        }
        buffered(draft.as_file(), contents)?;
        draft.as_file().sync_all()?;
        self.0.push((draft, destination));
        Ok(())
    }

    pub fn commit(self) -> Result<()> {
        for (draft, path) in self.0 {
            draft.persist(&path).map_err(|failure| cannot_write(&path, &failure.error))?;
        }
        Ok(())
    }
}

fn buffered(
    sink: impl Write,
    contents: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut sink = BufWriter::with_capacity(1 << 16, sink);
    contents(&mut sink)?;
    sink.flush()
}

/// A device, a pipe or an open descriptor is written to, never replaced.
fn is_stream(path: &Path) -> bool {
    let is_descriptor =
        path == "/dev/stdout" || path == "/dev/stderr" || path.starts_with("/dev/fd");
    is_descriptor || fs::metadata(path).is_ok_and(|about| !about.is_file())
}

/// The path with its links followed, whether or not the file exists yet.
fn resolved(path: &Path) -> io::Result<PathBuf> {
    match fs::canonicalize(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            let path = std::path::absolute(path)?;
            let (Some(folder), Some(name)) = (path.parent(), path.file_name()) else {
                return Err(error);
            };
            match fs::read_link(&path) {
                Ok(target) => resolved(&folder.join(target)),
                Err(_) => Ok(fs::canonicalize(folder)?.join(name)),
            }
        }
        outcome => outcome,
    }
}

fn cannot_write(path: &Path, error: &io::Error) -> Failure {
    let name = if path == "-" { "standard output".into() } else { plain(&path.to_string_lossy()) };
    Failure::data(format!("cannot write {name}: {error}"))
}

/// Refuses a run that would write over its input, or use one stream or file twice.
pub fn require_distinct_files(inputs: &[&Path], outputs: &[&Path]) -> Result<()> {
    for (paths, stream) in [(inputs, "input"), (outputs, "output")] {
        if paths.iter().filter(|&&path| path == "-").count() > 1 {
            return Err(Failure::usage(format!("only one file can be standard {stream}")));
        }
    }
    let file = |path: &&Path| resolved(path).ok().filter(|_| *path != "-" && !is_stream(path));
    let mut taken: Vec<PathBuf> = inputs.iter().filter_map(file).collect();
    for output in outputs.iter().filter_map(file) {
        if taken.contains(&output) {
            let name = plain(&output.to_string_lossy());
            return Err(Failure::usage(format!("{name} is named twice, and would be overwritten")));
        }
        taken.push(output);
    }
    Ok(())
}

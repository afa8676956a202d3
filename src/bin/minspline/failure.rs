//! Why a run failed.

use std::fmt::Display;
use std::process::ExitCode;

use minspline::{Error, Status};

pub type Result<T, E = Failure> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    /// A file cannot be read, fitted or written.
    #[error("{0}")]
    Data(String),
    /// The arguments are wrong whatever the files hold.
    #[error("{0}")]
    Usage(String),
}

impl Failure {
    pub fn data(cause: impl Display) -> Self {
        Self::Data(cause.to_string())
    }

    pub fn usage(cause: impl Display) -> Self {
        Self::Usage(cause.to_string())
    }

    pub fn on_line(line: usize, cause: impl Display) -> Self {
        Self::Data(format!("line {line}: {cause}"))
    }

    /// The library writes a position as `y[3]`. That becomes `y (line 7)`.
    pub fn of_library(error: Error, lines: &[usize]) -> Self {
        let message = error.to_string();
        if error.status() == Status::BadOption || matches!(error, Error::BadArgument { .. }) {
            return Self::Usage(message);
        }
        let mut parts = message.split('[');
        let start = parts.next().unwrap_or_default().to_owned();
        Self::Data(parts.fold(start, |mut text, part| {
            let is_row = ["t", "x", "y", "sites", "values", "means"].contains(&last_word(&text));
            let place = part.split_once(']').filter(|_| is_row);
            match place
                .and_then(|(index, rest)| Some((lines.get(index.parse::<usize>().ok()?)?, rest)))
            {
                Some((line, rest)) => text.extend([&format!(" (line {line})"), rest]),
                None => text.extend(["[", part]),
            }
            text
        }))
    }

    /// Names the file whose data are at fault.
    pub fn in_file(self, name: impl Display) -> Self {
        match self {
            Self::Data(cause) => Self::Data(format!("{name}: {cause}")),
            usage @ Self::Usage(_) => usage,
        }
    }

    pub fn exit_code(&self) -> ExitCode {
        ExitCode::from(match self {
            Self::Data(_) => 1,
            Self::Usage(_) => 2,
        })
    }
}

fn last_word(text: &str) -> &str {
    text.rsplit([' ', '(']).next().unwrap_or(text)
}

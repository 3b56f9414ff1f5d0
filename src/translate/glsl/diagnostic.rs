//! Places in the user's source, and the errors found there.

use std::fmt;

pub type Result<T = ()> = std::result::Result<T, Diagnostic>;

/// A source string number and a line, as `#line` sets them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    pub file: u32,
    pub line: u32,
}

impl Position {
    pub fn error<T>(self, message: impl Into<String>) -> Result<T> {
        Err(Diagnostic { position: self, message: message.into() })
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

/// Why a shader was refused. It displays as a line of the info log.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    position: Position,
    message: String,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: error: {}", self.position, self.message)
    }
}

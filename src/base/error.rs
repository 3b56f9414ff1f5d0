//! GL errors. Each carries the rule that was broken, so that it can be explained in words.

use std::fmt;

use crate::base::enums as e;

/// The result of a GL command.
pub type Result<T = (), E = Error> = std::result::Result<T, E>;

/// The error codes of `glGetError`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(u32)]
pub enum ErrorKind {
    /// `GL_INVALID_ENUM`
    InvalidEnum = e::INVALID_ENUM,
    /// `GL_INVALID_VALUE`
    InvalidValue = e::INVALID_VALUE,
    /// `GL_INVALID_OPERATION`
    InvalidOperation = e::INVALID_OPERATION,
    /// `GL_STACK_OVERFLOW`
    StackOverflow = e::STACK_OVERFLOW,
    /// `GL_STACK_UNDERFLOW`
    StackUnderflow = e::STACK_UNDERFLOW,
    /// `GL_OUT_OF_MEMORY`
    OutOfMemory = e::OUT_OF_MEMORY,
    /// `GL_INVALID_FRAMEBUFFER_OPERATION`
    InvalidFramebufferOperation = e::INVALID_FRAMEBUFFER_OPERATION,
    /// `GL_CONTEXT_LOST`
    ContextLost = e::CONTEXT_LOST,
}

impl ErrorKind {
    pub(crate) fn from_code(code: u32) -> Option<Self> {
        Some(match code {
            e::NO_ERROR => return None,
            e::INVALID_ENUM => Self::InvalidEnum,
            e::INVALID_VALUE => Self::InvalidValue,
            e::STACK_OVERFLOW => Self::StackOverflow,
            e::STACK_UNDERFLOW => Self::StackUnderflow,
            e::OUT_OF_MEMORY => Self::OutOfMemory,
            e::INVALID_FRAMEBUFFER_OPERATION => Self::InvalidFramebufferOperation,
            e::CONTEXT_LOST => Self::ContextLost,
            _ => Self::InvalidOperation,
        })
    }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::InvalidEnum => "GL_INVALID_ENUM",
            Self::InvalidValue => "GL_INVALID_VALUE",
            Self::InvalidOperation => "GL_INVALID_OPERATION",
            Self::StackOverflow => "GL_STACK_OVERFLOW",
            Self::StackUnderflow => "GL_STACK_UNDERFLOW",
            Self::OutOfMemory => "GL_OUT_OF_MEMORY",
            Self::InvalidFramebufferOperation => "GL_INVALID_FRAMEBUFFER_OPERATION",
            Self::ContextLost => "GL_CONTEXT_LOST",
        })
    }
}

/// A refused command. It changed nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Error {
    kind: ErrorKind,
    rule: &'static str,
}

impl Error {
    pub(crate) const fn new(kind: ErrorKind, rule: &'static str) -> Self {
        Self { kind, rule }
    }

    /// The code that `glGetError` gives.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The rule that was broken, in words.
    pub fn rule(&self) -> &'static str {
        self.rule
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.kind, self.rule)
    }
}

impl std::error::Error for Error {}

impl From<std::collections::TryReserveError> for Error {
    fn from(_: std::collections::TryReserveError) -> Self {
        out_of_memory("the data does not fit in memory")
    }
}

pub const fn invalid_enum(rule: &'static str) -> Error {
    Error::new(ErrorKind::InvalidEnum, rule)
}

pub const fn invalid_value(rule: &'static str) -> Error {
    Error::new(ErrorKind::InvalidValue, rule)
}

pub(crate) const fn invalid_operation(rule: &'static str) -> Error {
    Error::new(ErrorKind::InvalidOperation, rule)
}

pub(crate) const fn out_of_memory(rule: &'static str) -> Error {
    Error::new(ErrorKind::OutOfMemory, rule)
}

/// Fails with `error` unless `holds`.
#[inline]
pub(crate) fn require(holds: bool, error: Error) -> Result {
    if holds { Ok(()) } else { Err(error) }
}

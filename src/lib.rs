//! Legacy OpenGL 2.1, fixed function included, on a 3.3 core context.

mod enums;
mod error;

pub use error::{Error, ErrorKind, Result};

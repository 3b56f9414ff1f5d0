//! Translates the assembly programs of `GL_ARB_vertex_program` and `GL_ARB_fragment_program` to GLSL 1.20. Pure: no
//! driver call.
//!
//! [`parse`] checks the whole program and resolves its names, and [`emit`] writes one statement for each instruction.
//! The result is drawn like a user's shader, so it gets that path's variants, its built-in state and its dialects. Only
//! what GLSL has no built-in for becomes a [`Uniform`], which the renderer feeds.

mod emit;
mod opcode;
mod parameters;
mod parse;
mod program;
#[cfg(test)]
mod tests;
mod tokens;

use std::fmt;

pub use parameters::{Feed, Uniform};
pub use program::{Bank, Usage};

pub use crate::state::assembly::Kind;

/// The bounds on one program. Past one, loading fails with a message that names it.
pub mod limits {
    use super::{Kind, Usage};

    /// Bytes of source.
    pub const SOURCE_BYTES: usize = 1 << 20;
    pub const INSTRUCTIONS: usize = 4096;
    pub const TEMPORARIES: usize = 256;
    /// Each element of an array counts, and each other constant or binding once.
    pub const PARAMETERS: usize = 1024;

    /// The most that a program may use of everything.
    pub fn most(kind: Kind) -> Usage {
        let is_vertex = kind == Kind::Vertex;
        Usage {
            instructions: INSTRUCTIONS,
            alu_instructions: INSTRUCTIONS,
            texture_instructions: INSTRUCTIONS,
            indirections: INSTRUCTIONS,
            temporaries: TEMPORARIES,
            parameters: PARAMETERS,
            attributes: if is_vertex { 16 } else { 12 },
            address_registers: is_vertex.into(),
        }
    }
}

/// The limits that differ from one context to another.
#[derive(Clone, Copy, Debug)]
pub struct Resources {
    pub lights: usize,
    pub image_units: usize,
    pub draw_buffers: usize,
}

/// Why a program was refused. It displays as `GL_PROGRAM_ERROR_STRING_ARB`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    /// `GL_PROGRAM_ERROR_POSITION_ARB`: in bytes from the start.
    pub position: usize,
    line: usize,
    column: usize,
    message: String,
}

impl Diagnostic {
    pub fn new(source: &[u8], position: usize, message: impl Into<String>) -> Self {
        let lines = source[..position].split(|&byte| byte == b'\n');
        let (line, column) = (lines.clone().count(), lines.map(<[u8]>::len).next_back().unwrap_or(0) + 1);
        Self { position, line, column, message: message.into() }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}: error: {}", self.line, self.column, self.message)
    }
}

type Result<T = ()> = std::result::Result<T, Diagnostic>;

/// A translated program.
#[derive(Clone, Debug)]
pub struct Translation {
    /// A whole GLSL 1.20 shader.
    pub glsl: String,
    pub uniforms: Vec<Uniform>,
    /// The generic attributes that it reads: the name in `glsl`, and the location.
    pub attributes: Vec<(String, u32)>,
    pub usage: Usage,
}

/// Translates one program.
pub fn translate(source: &[u8], kind: Kind, resources: Resources) -> Result<Translation> {
    if source.len() > limits::SOURCE_BYTES {
        let message = format!("the program is longer than {} bytes", limits::SOURCE_BYTES);
        return Err(Diagnostic::new(source, limits::SOURCE_BYTES, message));
    }
    // Only a comment may hold anything but ASCII. One character for each byte keeps the positions.
    let text: String = source.iter().map(|&byte| if matches!(byte, 1..128) { byte.into() } else { '?' }).collect();
    Ok(emit::run(&parse::run(&text, kind, resources)?))
}

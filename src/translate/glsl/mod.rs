//! Translates a user's GLSL, of any version and profile, to `#version 330 core` or later. Pure: no driver call.
//!
//! Source goes through [`lexer`], [`preprocess`] and [`rewrite`]. The last is one recursive-descent pass that keeps
//! scopes and types and copies tokens to the output, changing those that core GLSL spells differently. Each token
//! keeps its line, so the driver's messages point into the user's source.
//!
//! The driver stays the judge of all that the two languages agree on. The translator refuses only what old GLSL
//! forbids and 3.30 would let through, and an expression whose type it cannot work out is passed on unchecked.
//!
//! The output has no `main`. The user's is renamed and the old built-in varyings become plain globals, so that
//! `shader::user` can add a `main` that does the fixed-function work around it. [`Interface`] says what that needs.
//!
//! # Why not `glsl-lang`
//!
//! `glsl-lang` and `glsl-lang-pp` 0.8 were weighed. Their preprocessor has no bound on macro expansion or nesting and
//! no way to add one from outside, which input from other people's programs needs. And they stop at syntax: the scopes,
//! types and rules of each version, which are most of this module, would still have to be written on their tree.

mod builtins;
mod diagnostic;
mod dialect;
mod interface;
mod lexer;
pub mod names;
mod output;
mod preprocess;
mod rewrite;
#[cfg(test)]
mod tests;
mod types;

pub use builtins::variables::Varying;
pub use diagnostic::Diagnostic;
pub use interface::{Interface, Leaf, Port, check_link};

/// The bounds on one shader's source. Past one, compilation fails with a message that names it.
pub mod limits {
    /// Bytes of source.
    pub const SOURCE_BYTES: usize = 1 << 20;
    /// Bytes that macro expansion may produce, and that rewriting may add, all steps counted.
    pub const EXPANSION_BYTES: usize = 1 << 20;
    /// Depth of brackets, statements, structures, conditionals and macro arguments.
    pub const NESTING: usize = 100;
    /// Operators in one chain, `else if`s in one chain, and overloads of one name.
    pub const CHAIN: usize = 2048;
}

/// A programmable stage, in pipeline order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Stage {
    Vertex,
    TessControl,
    TessEvaluation,
    Geometry,
    Fragment,
    Compute,
}

impl Stage {
    /// The stage in words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Vertex => "vertex",
            Self::TessControl => "tessellation control",
            Self::TessEvaluation => "tessellation evaluation",
            Self::Geometry => "geometry",
            Self::Fragment => "fragment",
            Self::Compute => "compute",
        }
    }
}

/// What the context and its driver offer to a shader.
#[derive(Clone, Debug)]
pub struct Target {
    /// The driver's newest GLSL version, such as 330.
    pub version: u32,
    /// The extensions that the driver has. A shader may enable any of them.
    pub driver_extensions: Vec<String>,
    /// Whether the context lists the driver's extensions as its own, so that their macros are defined.
    pub lists_driver_extensions: bool,
    /// The `gl_Max*` constants of GLSL 1.10, with the values that `glGet` gives. Later ones are left to the driver.
    pub constants: Vec<(&'static str, u32)>,
}

impl Target {
    fn constant(&self, name: &str) -> Option<u32> {
        self.constants.iter().find(|(known, _)| *known == name).map(|&(_, value)| value)
    }

    fn driver_has(&self, extension: &str) -> bool {
        self.driver_extensions.iter().any(|known| known == extension)
    }
}

/// How one variant of a program needs the source translated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Options {
    /// Make a fragment shader's own inputs plain globals: the fixed vertex stage has no outputs for them.
    pub unconnected: bool,
    /// Make the globals that stand for built-in varyings real outputs, which transform feedback can record.
    pub exposed: bool,
    /// Give each sampler a companion uniform with the texture state that core lacks: see `names::companion`.
    pub adjust_sampling: bool,
}

/// A translated shader object.
#[derive(Clone, Debug)]
pub struct Translation {
    /// Core GLSL, from its `#version` line on.
    pub text: String,
    pub interface: Interface,
    /// Lines for the info log.
    pub warnings: String,
}

/// Translates one shader object.
pub fn translate(source: &[u8], stage: Stage, target: &Target, options: Options) -> Result<Translation, Diagnostic> {
    let unit = preprocess::run(lexer::lines(source)?, target)?;
    let (text, interface) = rewrite::run(&unit, stage, target, options)?;
    Ok(Translation { text, interface, warnings: unit.warnings })
}

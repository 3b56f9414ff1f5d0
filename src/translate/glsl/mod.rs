//! Translates a user's GLSL, of any version and profile, to `#version 330 core` or later, or to `#version 300 es`.
//! Pure: no driver call.
//!
//! Source goes through [`lexer`], [`preprocess`] and [`rewrite`]. The last is one recursive-descent pass that keeps
//! scopes, types and constant values, and copies tokens to the output, changing those that the driver spells
//! differently. Each token keeps its line, so the driver's messages point into the user's source.
//!
//! Both dialects get the same text wherever ES can say it: the objects of a stage are joined into one, conversions are
//! explicit, and every array has a length.
//!
//! The driver stays the judge of all that the languages agree on. The translator refuses what old GLSL forbids and the
//! driver would not see, and an expression whose type it cannot work out is passed on unchecked.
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
mod constant;
mod diagnostic;
mod dialect;
pub mod encoding;
mod interface;
mod lexer;
mod link;
pub mod names;
mod output;
mod preprocess;
mod rewrite;
#[cfg(test)]
mod tests;
mod types;

use std::collections::BTreeSet;

pub use builtins::textures::Sampler;
pub use builtins::variables::Varying;
pub use diagnostic::Diagnostic;
pub use interface::{Interface, Leaf, Port};
pub use link::check_link;
pub use types::Scalar;

use crate::base::features::Features;
use crate::state::texture::Steps;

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
    /// They decide the dialect, and the targets of samplers.
    pub features: Features,
    /// The newest GLSL version that is accepted, such as 330.
    pub version: u32,
    /// The extensions that the driver has. A shader may enable any of them.
    pub driver_extensions: Vec<String>,
    /// Whether the context lists the driver's extensions as its own, so that their macros are defined.
    pub lists_driver_extensions: bool,
    /// The `gl_Max*` constants of GLSL 1.10, with the values that `glGet` gives. Later ones are left to the driver.
    pub constants: Vec<(&'static str, u32)>,
}

impl Target {
    pub fn is_es(&self) -> bool {
        !self.features.contains(Features::DESKTOP_GLSL)
    }

    fn constant(&self, name: &str) -> Option<u32> {
        self.constants.iter().find(|(known, _)| *known == name).map(|&(_, value)| value)
    }

    fn driver_has(&self, extension: &str) -> bool {
        self.driver_extensions.iter().any(|known| known == extension)
    }
}

/// The text of one shader object.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    pub text: &'a [u8],
    /// Accept what NVIDIA's compiler did: see `docs/shaders.md`.
    pub is_lenient: bool,
    /// Takes the place of its desktop version.
    pub forced_version: Option<u32>,
}

impl<'a> Source<'a> {
    /// Source that is held to the rules of its own version.
    pub fn strict(text: &'a [u8]) -> Self {
        Self { text, is_lenient: false, forced_version: None }
    }
}

/// How one use of a stage needs it translated.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// The object is compiled on its own, so the functions that it calls may be defined elsewhere.
    pub alone: bool,
    /// The driver's names of the fragment inputs that no stage writes. They become plain globals.
    pub unfed: BTreeSet<String>,
    /// Make those uniforms, so that the driver says whether anything depends on them.
    pub traces_unfed: bool,
    /// Make the globals that stand for built-in varyings real outputs, which transform feedback can record.
    pub exposed: bool,
    /// What look-ups have to do for the driver. If any, each sampler gets a companion: see `names::companion`.
    pub steps: Steps,
}

/// A translated stage.
#[derive(Clone, Debug)]
pub struct Translation {
    /// From the `#version` line on. An empty line follows the declarations of the old built-ins.
    pub text: String,
    pub interface: Interface,
    /// Lines for the info log.
    pub warnings: String,
}

/// Translates the shader objects of one stage into one.
pub fn translate(
    objects: &[Source],
    stage: Stage,
    target: &Target,
    options: &Options,
) -> Result<Translation, Diagnostic> {
    let preprocess = |source: &Source| preprocess::run(source, target);
    let units = objects.iter().map(preprocess).collect::<Result<Vec<_>, _>>()?;
    let (text, interface) = rewrite::run(&units, stage, target, options)?;
    Ok(Translation { text, interface, warnings: units.into_iter().map(|unit| unit.warnings).collect() })
}

//! Assembly programs: their objects, and one context's bindings.
//!
//! A program is translated and compiled as a GLSL shader when it is loaded. The two that are enabled at a draw are
//! then linked like a user's shaders: see [`links`].

mod links;

use std::ffi::CString;
use std::sync::Arc;

use parking_lot::Mutex;

use super::shader::{Compiled, Shader};
use crate::state::assembly::{Kind, Parameters};
use crate::state::hidden::Hidden;
use crate::translate::assembly::{self, Diagnostic, Resources, Translation};
use crate::translate::glsl::{Stage, Target};

/// A text that was loaded without error.
#[derive(Debug)]
pub struct Code {
    pub source: Vec<u8>,
    pub translation: Translation,
    compiled: Arc<Compiled>,
}

impl Code {
    pub fn load(
        source: &[u8],
        kind: Kind,
        resources: Resources,
        target: Arc<Target>,
        hidden: &Arc<Hidden>,
    ) -> Result<Self, Diagnostic> {
        let mut translation = assembly::translate(source, kind, resources)?;
        // A fault of the whole program has its position at the end.
        let refusal =
            |reason: &str| Diagnostic::new(source, source.len(), format!("the driver cannot run it: {reason}"));
        let stage = if kind == Kind::Vertex { Stage::Vertex } else { Stage::Fragment };
        let mut shader = Shader::new(hidden, stage).ok_or_else(|| refusal("out of memory"))?;
        shader.source = Some(std::mem::take(&mut translation.glsl).into_bytes());
        shader.compile(&target, false, None);
        let compiled = shader.compiled.ok_or_else(|| refusal(shader.log.trim_end()))?;
        Ok(Self { source: source.to_vec(), translation, compiled })
    }
}

#[derive(Debug)]
pub struct Program {
    pub name: u32,
    pub kind: Kind,
    pub code: Option<Arc<Code>>,
    pub locals: Parameters,
}

pub type SharedProgram = Arc<Mutex<Program>>;

impl Program {
    pub fn new(name: u32, kind: Kind) -> SharedProgram {
        Arc::new(Mutex::new(Self { name, kind, code: None, locals: Parameters::default() }))
    }
}

/// One context's state. The arrays are by [`Kind`].
#[derive(Debug)]
pub struct Assembly {
    pub bound: [SharedProgram; 2],
    /// The programs named 0.
    pub defaults: [SharedProgram; 2],
    /// Where and why the last load failed.
    pub error: Option<(usize, CString)>,
    pub links: links::Links,
}

impl Default for Assembly {
    fn default() -> Self {
        let defaults = Kind::ALL.map(|kind| Program::new(0, kind));
        Self { bound: defaults.clone(), defaults, error: None, links: Default::default() }
    }
}

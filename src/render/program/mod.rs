//! The user's shader and program objects.
//!
//! No user's object is a driver object. A program's fixed-function surroundings (alpha test, clip planes, the stage that
//! it lacks...) are part of the shader text, so one program needs many on the driver: a *variant* for each key that it
//! is drawn with, linked at the first such draw.
//!
//! `glLinkProgram` links one more, the *probe*, which has the user's code and nothing else. It gives the link status and
//! the log, answers queries, and stands in for the program in commands that are passed on to the driver. Most programs
//! need no more than that for a plain draw. Their probe is written as that variant, which saves a link.
//!
//! The values of uniforms are kept here. `glUniform*` stores and notes the time, with no driver call. A draw sends its
//! variant whatever has changed since that variant was last used, and the built-in uniforms that the state has changed.

pub mod assembly;
mod built_ins;
mod drawing;
mod executable;
mod linker;
mod locations;
mod objects;
mod sampling;
mod shader;
mod uniforms;
mod variant;

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

pub use executable::Executable;
pub use objects::{Objects, Program, SharedProgram};
pub use shader::{Shader, max_varying_floats, stage_of};
pub use uniforms::Assignment;

use crate::driver::{Pipeline, user};
use crate::translate::glsl::Target;

/// The program that a context draws with.
#[derive(Debug, Default)]
pub enum InUse {
    #[default]
    FixedFunction,
    Own(SharedProgram),
    /// One that a guest's caller made on the driver.
    Foreign(u32),
}

/// One context's state for user programs.
#[derive(Debug)]
pub struct Programs {
    pub in_use: InUse,
    pub assembly: assembly::Assembly,
    /// Contexts that share a program do not share its variants, as each has its own built-in uniforms.
    context: u64,
    /// Made at the first compile.
    target: Option<Arc<Target>>,
    /// What the last draw used, if that was a foreign program or a pipeline object.
    adopted: Option<Arc<Pipeline>>,
    /// Until a pipeline object has been bound, there is no need to ask the driver for one.
    pub has_bound_pipeline: bool,
    /// Transform feedback is running, so the driver's program must not change.
    pub feeding_back: bool,
}

impl Default for Programs {
    fn default() -> Self {
        static CONTEXTS: AtomicU64 = AtomicU64::new(0);
        let context = CONTEXTS.fetch_add(1, Ordering::Relaxed);
        Self {
            in_use: InUse::default(),
            assembly: Default::default(),
            context,
            target: None,
            adopted: None,
            has_bound_pipeline: false,
            feeding_back: false,
        }
    }
}

impl Programs {
    /// The driver's program for a stage of the bound pipeline object, if one is bound.
    pub fn pipeline_stage(&self, pname: u32) -> Option<u32> {
        let pipeline = self.has_bound_pipeline.then(user::bound_pipeline).filter(|&name| name != 0)?;
        Some(user::pipeline_parameter(pipeline, pname))
    }
}

//! Hooks between modules that are still being written. Whoever implements one deletes it here.

use crate::api::Answer;
use crate::engine::Engine;
use crate::error::Result;
use crate::names::Namespace;
use crate::shader::{Sampling, UserParts};
use crate::state::Target;

// ---- glsl owner ----

impl Engine {
    pub(crate) fn program_driver_name(&mut self, _name: u32) -> Option<u32> {
        None
    }

    /// The stages of the program in use, if any; an error if drawing with it is one. Called when `Dirty::SHAPE` is set.
    pub(crate) fn user_parts(&mut self) -> Result<Option<UserParts>> {
        Ok(None)
    }

    /// glGet names of programs (GL_CURRENT_PROGRAM, GL_MAX_VARYING_FLOATS ...) that the driver cannot answer.
    pub(crate) fn query_programs(&mut self, _pname: u32) -> Option<Answer> {
        None
    }
}

impl Engine {
    pub(crate) fn user_pipeline(
        &mut self,
        key: &crate::shader::Key,
        _changed: crate::state::Dirty,
    ) -> Result<std::sync::Arc<crate::backend::Pipeline>> {
        Ok(crate::backend::Pipeline::new(key.clone()).into())
    }
}

//! Program pipeline objects. They are the driver's own and hold the probes of separable programs, so they run a user's
//! stages with no fixed function around them.

use super::Answer;
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::since;
use crate::commands::engine::Engine;
use crate::driver::user;
use crate::render::program::SharedProgram;
use crate::state::Dirty;

impl Engine {
    pub(crate) fn create_shader_program(&mut self, kind: u32, strings: &[&[u8]]) -> Result<u32> {
        self.require_command(since::CreateShaderProgramv)?;
        let (shader, name) = (self.create_shader(kind)?, self.create_program()?);
        self.shader_source(shader, strings)?;
        self.compile_shader(shader)?;
        self.program(name)?.lock().settings.separable = true;
        self.attach_shader(name, shader)?;
        self.link_program(name)?;
        self.detach_shader(name, shader)?;
        let log = std::mem::take(&mut self.shared.programs.lock().shader(shader)?.log);
        self.program(name)?.lock().log += &log;
        self.delete_shader(shader)?;
        Ok(name)
    }

    pub(crate) fn bind_program_pipeline(&mut self, pipeline: u32) -> Result {
        self.require_command(since::BindProgramPipeline)?;
        self.flush();
        self.checked(|| user::bind_pipeline(pipeline))?;
        self.programs.has_bound_pipeline = true;
        self.state.dirty |= Dirty::SHAPE;
        Ok(())
    }

    pub(crate) fn get_program_pipeline(&mut self, pipeline: u32, pname: u32) -> Result<Answer> {
        self.require_command(since::GetProgramPipelineiv)?;
        let value = self.checked(|| user::pipeline_parameter(pipeline, pname))?;
        let is_program = !matches!(pname, e::INFO_LOG_LENGTH | e::VALIDATE_STATUS);
        Ok(Answer::one(if is_program {
            self.shared.programs.lock().name_of_probe(value).unwrap_or(value)
        } else {
            value
        }))
    }

    /// The program that `glActiveShaderProgram` chose for `glUniform*`.
    pub(super) fn active_shader_program(&self) -> Option<SharedProgram> {
        let probe = self.programs.pipeline_stage(e::ACTIVE_PROGRAM)?;
        let objects = self.shared.programs.lock();
        objects.program(objects.name_of_probe(probe)?).ok()
    }
}

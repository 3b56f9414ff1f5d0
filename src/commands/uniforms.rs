//! Setting and reading the uniforms of a user's program.

use super::Answer;
use super::programs::NO_PROGRAM;
use crate::base::error::{Result, invalid_operation, require};
use crate::commands::engine::Engine;
use crate::driver::uniform_type::{Component, UniformValue};
use crate::render::program::{Assignment, InUse};
use crate::state::Dirty;

impl Engine {
    /// `glUniform*`, or with a `program` `glProgramUniform*`. The driver hears of it at the next draw.
    #[inline]
    pub(crate) fn uniform<T: UniformValue>(
        &mut self,
        program: Option<u32>,
        location: i32,
        count: i32,
        [columns, rows]: [u8; 2],
        transpose: bool,
        values: &[T],
    ) -> Result {
        self.assign(program, Assignment { location, count, columns, rows, transpose, values })
    }

    fn assign<T: UniformValue>(&mut self, program: Option<u32>, assignment: Assignment<T>) -> Result {
        let changed = match (program, &self.programs.in_use) {
            (None, InUse::Own(program)) => {
                program.lock().linked()?.uniforms.set(assignment, self.driver.device.texture_units)?
            }
            _ => self.assign_elsewhere(program, assignment)?,
        };
        // Another unit may hold a texture that needs another variant.
        if changed == Some(Component::Unit) {
            self.state.dirty |= Dirty::CONSTANTS;
        }
        Ok(())
    }

    /// The program may be drawing in a pipeline object, where its probe has to be up to date.
    fn assign_elsewhere<T: UniformValue>(
        &mut self,
        name: Option<u32>,
        assignment: Assignment<T>,
    ) -> Result<Option<Component>> {
        let program = name.map_or_else(|| self.active_shader_program().ok_or(NO_PROGRAM), |name| self.program(name))?;
        let mut program = program.lock();
        let executable = program.linked()?;
        let changed = executable.uniforms.set(assignment, self.driver.device.texture_units)?;
        if executable.settings.separable {
            executable.ready_probe(&mut self.renderer());
        }
        Ok(changed)
    }

    pub(crate) fn get_uniform_location(&mut self, program: u32, name: &str) -> Result<i32> {
        Ok(self.program(program)?.lock().linked()?.uniforms.location(name).unwrap_or(-1))
    }

    pub(crate) fn get_uniform(&mut self, program: u32, location: i32) -> Result<Answer> {
        Ok(Answer::of(self.program(program)?.lock().linked()?.uniforms.get(location)?))
    }

    /// `glGetnUniform*`, whose caller has `room` bytes for values of `size` bytes.
    pub(crate) fn get_uniform_within(&mut self, program: u32, location: i32, room: i32, size: i32) -> Result<Answer> {
        let answer = self.get_uniform(program, location)?;
        require(
            answer.values::<f64>().count() as i32 * size <= room,
            invalid_operation("bufSize is too small for the uniform"),
        )?;
        Ok(answer)
    }
}

//! Queries of programs. The probe has only the user's variables and the built-ins, so its indices are the user's too,
//! and only names and the locations of uniforms have to be translated.

use super::Answer;
use super::shaders::{TextOut, put, room_for};
use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind, Result, invalid_enum, invalid_value, require};
use crate::base::features::Features;
use crate::base::since;
use crate::commands::engine::Engine;
use crate::driver::user::{Active, DriverProgram};
use crate::render::program::{Program, max_varying_floats};
use crate::translate::glsl::names;

const NO_SUCH_PARAMETER: Error = invalid_enum("pname must be a parameter of a program, such as GL_LINK_STATUS");
const NO_SUCH_INDEX: Error = invalid_value("index must be below the number that the linked program has");

/// The lists that `glGetActive*` reads.
#[derive(Clone, Copy, Debug)]
pub enum Listed {
    Attributes,
    Uniforms,
    Varyings,
}

fn list(program: &mut Program, which: Listed) -> &[Active] {
    program.linked().map_or(&[], |executable| match which {
        Listed::Attributes => &executable.active_attributes,
        Listed::Uniforms => &executable.active_uniforms,
        Listed::Varyings => &executable.feedback_varyings,
    })
}

fn blocks(program: &mut Program) -> &[(String, u32)] {
    program.linked().map_or(&[], |executable| &executable.blocks)
}

fn longest<'a>(driver_names: impl Iterator<Item = &'a String>) -> usize {
    driver_names.map(|name| room_for(names::to_user(name))).max().unwrap_or(0)
}

fn own_parameter(program: &mut Program, pname: u32) -> Option<usize> {
    let mut longest_in = |which| longest(list(program, which).iter().map(|active| &active.name));
    Some(match pname {
        e::ACTIVE_ATTRIBUTE_MAX_LENGTH => longest_in(Listed::Attributes),
        e::ACTIVE_UNIFORM_MAX_LENGTH => longest_in(Listed::Uniforms),
        e::TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH => longest_in(Listed::Varyings),
        e::ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH => longest(blocks(program).iter().map(|(name, _)| name)),
        e::ACTIVE_ATTRIBUTES => list(program, Listed::Attributes).len(),
        e::ACTIVE_UNIFORMS => list(program, Listed::Uniforms).len(),
        e::TRANSFORM_FEEDBACK_VARYINGS => list(program, Listed::Varyings).len(),
        e::ACTIVE_UNIFORM_BLOCKS => blocks(program).len(),
        e::DELETE_STATUS => program.deleted.into(),
        e::LINK_STATUS => program.is_linked.into(),
        e::VALIDATE_STATUS => program.is_valid.into(),
        e::INFO_LOG_LENGTH => room_for(&program.log),
        e::ATTACHED_SHADERS => program.attached.len(),
        e::TRANSFORM_FEEDBACK_BUFFER_MODE => program.settings.feedback_mode as usize,
        e::PROGRAM_SEPARABLE => program.settings.separable.into(),
        e::PROGRAM_BINARY_LENGTH => 0,
        _ => return None,
    })
}

impl Engine {
    /// The `glGet*` names that concern programs.
    pub(crate) fn query_programs(&mut self, pname: u32) -> Option<Answer> {
        Some(match pname {
            e::CURRENT_PROGRAM => Answer::one(self.current_program()),
            e::MAX_VARYING_FLOATS => Answer::one(max_varying_floats(&self.driver.device)),
            e::NUM_PROGRAM_BINARY_FORMATS | e::NUM_SHADER_BINARY_FORMATS => Answer::one(0),
            e::PROGRAM_BINARY_FORMATS | e::SHADER_BINARY_FORMATS => Answer::of::<u32>([]),
            _ => return None,
        })
    }

    fn answering_for(&self, program: u32) -> Result<DriverProgram> {
        Ok(DriverProgram(self.program(program)?.lock().driver_name()))
    }

    pub(crate) fn get_program(&mut self, name: u32, pname: u32) -> Result<Answer> {
        if let Some(value) = own_parameter(&mut self.program(name)?.lock(), pname) {
            return Ok(Answer::count(value));
        }
        require(self.driver.can(Features::DESKTOP_COMMANDS), NO_SUCH_PARAMETER)?;
        let probe = self.answering_for(name)?;
        let values = self.checked(|| probe.parameters(pname)).map_err(|error| match error.kind() {
            ErrorKind::InvalidEnum => NO_SUCH_PARAMETER,
            _ => error,
        })?;
        Ok(Answer::of(values.into_iter().take(if pname == e::COMPUTE_WORK_GROUP_SIZE { 3 } else { 1 })))
    }

    pub(crate) fn get_program_log(&mut self, name: u32, out: TextOut) -> Result {
        out.put_log(&self.program(name)?.lock().log)
    }

    pub(crate) fn get_attached_shaders(
        &mut self,
        name: u32,
        room: i32,
        count: Option<&mut [i32]>,
        shaders: Option<&mut [u32]>,
    ) -> Result {
        require(room >= 0, invalid_value("maxCount must not be negative"))?;
        let attached = self.program(name)?.lock().attached.clone();
        shaders.into_iter().flatten().zip(&attached).for_each(|(slot, &shader)| *slot = shader);
        put(count, room.min(attached.len() as i32));
        Ok(())
    }

    pub(crate) fn get_active(
        &mut self,
        which: Listed,
        program: u32,
        index: u32,
        length: Option<&mut [i32]>,
        gl_type: Option<&mut [u32]>,
        name: TextOut,
    ) -> Result {
        let active =
            list(&mut self.program(program)?.lock(), which).get(index as usize).cloned().ok_or(NO_SUCH_INDEX)?;
        put(length, active.length);
        put(gl_type, active.gl_type);
        name.put(names::to_user(&active.name))
    }

    pub(crate) fn get_attribute_location(&mut self, program: u32, name: &str) -> Result<i32> {
        Ok(self.program(program)?.lock().linked()?.attribute_location(name).unwrap_or(-1))
    }

    /// The location (`part` 0) or the index (`part` 1) of a fragment output.
    pub(crate) fn get_output(&mut self, part: usize, program: u32, name: &str) -> Result<i32> {
        Ok(self.program(program)?.lock().linked()?.output_location(name).map_or(-1, |found| found[part] as i32))
    }

    pub(crate) fn get_block_index(&mut self, program: u32, name: &str) -> Result<u32> {
        let name = names::to_driver(name);
        let found = blocks(&mut self.program(program)?.lock())
            .iter()
            .position(|(own, _)| *own == name || own.strip_suffix("[0]") == Some(&name));
        Ok(found.map_or(e::INVALID_INDEX, |index| index as u32))
    }

    pub(crate) fn get_block_name(&mut self, program: u32, index: u32, out: TextOut) -> Result {
        out.put(names::to_user(&blocks(&mut self.program(program)?.lock()).get(index as usize).ok_or(NO_SUCH_INDEX)?.0))
    }

    pub(crate) fn get_block_parameter(&mut self, program: u32, index: u32, pname: u32) -> Result<Answer> {
        let (name, binding) =
            blocks(&mut self.program(program)?.lock()).get(index as usize).ok_or(NO_SUCH_INDEX)?.clone();
        let probe = self.answering_for(program)?;
        Ok(match pname {
            e::UNIFORM_BLOCK_BINDING => Answer::one(binding),
            e::UNIFORM_BLOCK_NAME_LENGTH => Answer::count(room_for(names::to_user(&name))),
            e::UNIFORM_BLOCK_DATA_SIZE..=e::UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER
            | e::UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER => Answer::of(probe.block_parameter(index, pname)),
            _ if self.driver.can(Features::DESKTOP_COMMANDS) => {
                Answer::of(self.checked(|| probe.block_parameter(index, pname))?)
            }
            _ => return Err(invalid_enum("pname must be a parameter of a block, such as GL_UNIFORM_BLOCK_DATA_SIZE")),
        })
    }

    pub(crate) fn get_uniform_indices(&mut self, program: u32, wanted: &[&[u8]], indices: &mut [u32]) -> Result {
        let program = self.program(program)?;
        let mut program = program.lock();
        let uniforms = list(&mut program, Listed::Uniforms);
        for (name, index) in wanted.iter().zip(indices) {
            let is_it = |own: &str| names::to_user(own).as_bytes() == *name;
            let found = uniforms.iter().position(|uniform| is_it(&uniform.name) || is_it(uniform.base_name()));
            *index = found.map_or(e::INVALID_INDEX, |found| found as u32);
        }
        Ok(())
    }

    pub(crate) fn get_uniform_properties(
        &mut self,
        name: u32,
        count: i32,
        indices: &[u32],
        pname: u32,
        values: &mut [i32],
    ) -> Result {
        require(count >= 0, invalid_value("uniformCount must not be negative"))?;
        let (probe, program) = (self.answering_for(name)?, self.program(name)?);
        let mut property = |&index: &u32| {
            let uniform =
                list(&mut program.lock(), Listed::Uniforms).get(index as usize).cloned().ok_or(NO_SUCH_INDEX)?;
            match pname {
                e::UNIFORM_NAME_LENGTH => Ok(room_for(names::to_user(&uniform.name)) as i32),
                e::UNIFORM_TYPE => Ok(uniform.gl_type as i32),
                _ => self.checked(|| probe.uniform_property(index, pname)),
            }
        };
        let found = indices.iter().map(&mut property).collect::<Result<Vec<_>>>()?;
        values.iter_mut().zip(found).for_each(|(slot, value)| *slot = value);
        Ok(())
    }

    /// The probe, for the queries of OpenGL 4.3.
    fn resources_of(&self, program: u32) -> Result<DriverProgram> {
        self.require_command(since::GetProgramResourceiv)?;
        self.answering_for(program)
    }

    pub(crate) fn get_resource_index(&mut self, program: u32, interface: u32, name: &str) -> Result<u32> {
        let probe = self.resources_of(program)?;
        self.checked(|| probe.resource_index(interface, &names::to_driver(name)))
    }

    pub(crate) fn get_resource_location(&mut self, program: u32, interface: u32, name: &str) -> Result<i32> {
        let probe = self.resources_of(program)?;
        match interface {
            e::UNIFORM => self.get_uniform_location(program, name),
            _ => self.checked(|| probe.resource_location(interface, &names::to_driver(name))),
        }
    }

    fn resource_name(&mut self, program: u32, interface: u32, index: u32) -> Result<String> {
        let probe = self.resources_of(program)?;
        self.checked(|| names::to_user(&probe.resource_name(interface, index)))
    }

    pub(crate) fn get_resource_name(&mut self, program: u32, interface: u32, index: u32, out: TextOut) -> Result {
        out.put(self.resource_name(program, interface, index)?)
    }

    pub(crate) fn get_resource_properties(
        &mut self,
        program: u32,
        interface: u32,
        index: u32,
        properties: &[u32],
        count: Option<&mut [i32]>,
        values: &mut [i32],
    ) -> Result {
        let (probe, mut found) = (self.resources_of(program)?, Vec::new());
        require(!properties.is_empty(), invalid_value("propCount must be at least 1"))?;
        for &property in properties {
            let drivers = self.checked(|| probe.resource_property(interface, index, property, values.len().max(1)))?;
            match (property, interface) {
                (e::NAME_LENGTH, _) => found.push(room_for(self.resource_name(program, interface, index)?) as i32),
                (e::LOCATION, e::UNIFORM) => {
                    let name = self.resource_name(program, interface, index)?;
                    found.push(self.get_uniform_location(program, &name)?);
                }
                _ => found.extend(drivers),
            }
        }
        put(count, found.len().min(values.len()) as i32);
        values.iter_mut().zip(found).for_each(|(slot, value)| *slot = value);
        Ok(())
    }
}

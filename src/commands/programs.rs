//! Program objects: building, linking and using them.

use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::base::limits::VERTEX_ATTRIBS;
use crate::base::since;
use crate::commands::engine::Engine;
use crate::driver::user::{self, Dispatch, DriverProgram};
use crate::render::program::{Executable, InUse, SharedProgram};
use crate::state::Dirty;
use crate::state::names::Namespace;
use crate::translate::glsl::names;
use crate::translate::shader::Input;

const RESERVED: Error = invalid_operation("a name that starts with gl_ cannot be given a location");
const FEEDING_BACK: Error = invalid_operation("the program cannot change while transform feedback is active");
pub const NO_PROGRAM: Error = invalid_operation("no program is in use: call glUseProgram first");

impl Engine {
    pub(crate) fn program(&self, name: u32) -> Result<SharedProgram> {
        self.shared.programs.lock().program(name)
    }

    /// The driver's object that answers for a shader or a program.
    pub(crate) fn program_driver_name(&mut self, name: u32) -> Option<u32> {
        self.shared.programs.lock().driver_name(name)
    }

    pub(crate) fn current_program(&self) -> u32 {
        match &self.programs.in_use {
            InUse::FixedFunction => 0,
            InUse::Own(program) => program.lock().name,
            InUse::Foreign(name) => *name,
        }
    }

    /// Deletes on the driver what has been dropped, once no waiting draw needs it.
    pub(super) fn free_deleted(&mut self) {
        self.flush();
        self.shared.hidden.collect_garbage();
    }

    pub(crate) fn create_program(&mut self) -> Result<u32> {
        Ok(self.shared.programs.lock().add_program(self.shared.hidden.create(Namespace::Program)))
    }

    pub(crate) fn delete_program(&mut self, name: u32) -> Result {
        if name != 0 {
            self.shared.programs.lock().delete_program(name)?;
            self.free_deleted();
        }
        Ok(())
    }

    pub(crate) fn is_program(&mut self, name: u32) -> Result<bool> {
        let mut objects = self.shared.programs.lock();
        objects.reap();
        Ok(objects.program(name).is_ok())
    }

    pub(crate) fn attach_shader(&mut self, program: u32, shader: u32) -> Result {
        self.shared.programs.lock().attach(program, shader)
    }

    pub(crate) fn detach_shader(&mut self, program: u32, shader: u32) -> Result {
        self.shared.programs.lock().detach(program, shader)
    }

    pub(crate) fn link_program(&mut self, name: u32) -> Result {
        let program = self.program(name)?;
        require(!self.programs.feeding_back || self.current_program() != name, FEEDING_BACK)?;
        self.free_deleted();
        let attached = program.lock().attached.clone();
        let compiled = |name| self.shared.programs.lock().shader(name).ok()?.compiled.clone();
        let shaders: Option<Vec<_>> = attached.into_iter().map(compiled).collect();
        let shaders = shaders.ok_or("error: an attached shader has not been compiled without error\n".to_owned());
        let program = &mut *program.lock();
        let linked = shaders.and_then(|shaders| {
            Executable::link(shaders, &program.settings, &self.shared.hidden, self.options.lenient_glsl)
        });
        (program.is_linked, program.is_valid) = (linked.is_ok(), false);
        match linked {
            Ok((executable, log)) => (program.executable, program.log) = (Some(executable), log),
            Err(log) => program.log = log,
        }
        self.state.dirty |= Dirty::SHAPE;
        Ok(())
    }

    pub(crate) fn validate_program(&mut self, name: u32) -> Result {
        let program = self.program(name)?;
        let program = &mut *program.lock();
        if let Some(fault) = program.linked().ok().and_then(|executable| executable.fault()) {
            (program.is_valid, program.log) = (false, format!("error: {fault}\n"));
            return Ok(());
        }
        let probe = program.linked().map(|executable| executable.ready_probe(&mut self.renderer()));
        program.is_valid = probe.is_ok_and(|probe| probe.is_none_or(DriverProgram::validate));
        if let (Ok(Some(probe)), false) = (probe, program.is_valid) {
            program.log = names::to_user(&probe.log());
        }
        Ok(())
    }

    pub(crate) fn use_program(&mut self, name: u32) -> Result {
        require(!self.programs.feeding_back, FEEDING_BACK)?;
        let was_foreign = self.uses_foreign_program();
        let in_use = match name {
            0 => InUse::FixedFunction,
            _ if self.is_foreign_object(name) => InUse::Foreign(name),
            _ => {
                let program = self.program(name)?;
                program.lock().linked()?;
                InUse::Own(program)
            }
        };
        // The caller may draw with its own program on the driver, so the driver has to follow.
        let foreign = if let InUse::Foreign(name) = in_use { Some(name) } else { was_foreign.then_some(0) };
        if let Some(foreign) = foreign {
            self.flush();
            self.checked(|| user::use_program(foreign))?;
            self.driver.submitter.forget_bindings();
        } else if name == self.current_program() {
            return Ok(());
        }
        let before = std::mem::replace(&mut self.programs.in_use, in_use);
        self.state.dirty |= Dirty::SWITCHES;
        if matches!(&before, InUse::Own(program) if program.lock().deleted) {
            drop(before);
            self.shared.programs.lock().reap();
            self.free_deleted();
        }
        Ok(())
    }

    #[inline]
    pub(crate) fn uses_foreign_program(&self) -> bool {
        matches!(self.programs.in_use, InUse::Foreign(_))
    }

    pub(crate) fn program_parameter(&mut self, name: u32, pname: u32, value: i32) -> Result {
        let program = self.program(name)?;
        let is_known = pname == e::PROGRAM_BINARY_RETRIEVABLE_HINT
            || (pname == e::PROGRAM_SEPARABLE && self.driver.device.has(since::UseProgramStages));
        require(is_known, invalid_enum("pname must be GL_PROGRAM_SEPARABLE or GL_PROGRAM_BINARY_RETRIEVABLE_HINT"))?;
        require(matches!(value, 0 | 1), invalid_value("value must be GL_TRUE or GL_FALSE"))?;
        if pname == e::PROGRAM_SEPARABLE {
            program.lock().settings.separable = value != 0;
        }
        Ok(())
    }

    pub(crate) fn refuse_binary(&mut self, name: u32) -> Result {
        self.program(name)?;
        Err(invalid_operation(
            "there is no program binary format: a program is linked anew for each fixed-function state",
        ))
    }

    pub(crate) fn bind_attribute(&mut self, program: u32, location: u32, name: &str) -> Result {
        let program = self.program(program)?;
        require(!name.starts_with("gl_"), RESERVED)?;
        require((location as usize) < VERTEX_ATTRIBS, invalid_value("index must be below GL_MAX_VERTEX_ATTRIBS"))?;
        program.lock().settings.attributes.insert(names::to_driver(name), location);
        Ok(())
    }

    pub(crate) fn bind_output(&mut self, program: u32, location: u32, index: u32, name: &str) -> Result {
        let program = self.program(program)?;
        require(!name.starts_with("gl_"), RESERVED)?;
        let limit =
            self.driver.device.limit(if index == 0 { e::MAX_DRAW_BUFFERS } else { e::MAX_DUAL_SOURCE_DRAW_BUFFERS });
        require(
            index <= 1 && location < limit,
            invalid_value("index must be 0 or 1, and the colour number that of a draw buffer"),
        )?;
        program.lock().settings.outputs.insert(names::to_driver(name), (location, index));
        Ok(())
    }

    pub(crate) fn feedback_varyings(&mut self, program: u32, varyings: &[&[u8]], mode: u32) -> Result {
        let is_mode = matches!(mode, e::INTERLEAVED_ATTRIBS | e::SEPARATE_ATTRIBS);
        require(is_mode, invalid_enum("bufferMode must be GL_INTERLEAVED_ATTRIBS or GL_SEPARATE_ATTRIBS"))?;
        let fits = mode == e::INTERLEAVED_ATTRIBS
            || varyings.len() <= self.driver.device.limit(e::MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS) as usize;
        require(fits, invalid_value("there are more varyings than GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS"))?;
        let program = self.program(program)?;
        let settings = &mut program.lock().settings;
        settings.feedback_varyings =
            varyings.iter().map(|name| names::output_to_driver(&String::from_utf8_lossy(name))).collect();
        settings.feedback_mode = mode;
        Ok(())
    }

    pub(crate) fn bind_uniform_block(&mut self, program: u32, index: u32, binding: u32) -> Result {
        let program = self.program(program)?;
        self.flush();
        let mut program = program.lock();
        let executable = program.linked().ok().filter(|executable| (index as usize) < executable.blocks.len());
        let executable = executable.ok_or(invalid_value("the program has no uniform block with this index"))?;
        require(
            binding < self.driver.device.uniform_bindings,
            invalid_value("the binding must be below GL_MAX_UNIFORM_BUFFER_BINDINGS"),
        )?;
        executable.bind_block(index as usize, binding);
        Ok(())
    }

    /// Starts transform feedback, or with no `mode` resumes it. The variant for the present state serves until it stops.
    pub(crate) fn begin_transform_feedback(&mut self, mode: Option<u32>) -> Result {
        self.require_command(if mode.is_some() {
            since::BeginTransformFeedback
        } else {
            since::ResumeTransformFeedback
        })?;
        require(!self.programs.feeding_back, invalid_operation("transform feedback is already active"))?;
        let variant = match &self.programs.in_use {
            InUse::FixedFunction => 0,
            InUse::Foreign(name) => *name,
            InUse::Own(program) => {
                let program = program.clone();
                if mode.is_some() {
                    self.renderer().prepare(Input::Triangles)?;
                }
                program.lock().executable.as_ref().and_then(Executable::last_variant).ok_or(NO_PROGRAM)?.0
            }
        };
        self.flush();
        self.driver.submitter.forget_bindings();
        self.checked(|| user::begin_feedback(variant, mode))?;
        self.driver.submitter.assume_program(variant);
        self.programs.feeding_back = true;
        Ok(())
    }

    pub(crate) fn end_transform_feedback(&mut self, only_pause: bool) -> Result {
        self.require_command(if only_pause { since::PauseTransformFeedback } else { since::EndTransformFeedback })?;
        self.flush();
        self.checked(|| user::end_feedback(only_pause))?;
        self.programs.feeding_back = false;
        self.state.dirty |= Dirty::SHAPE;
        Ok(())
    }

    pub(crate) fn dispatch_compute(&mut self, work: Dispatch) -> Result {
        self.require_command(since::DispatchCompute)?;
        let program = match &self.programs.in_use {
            InUse::FixedFunction => 0,
            InUse::Foreign(name) => *name,
            InUse::Own(program) => {
                let probe = program
                    .clone()
                    .lock()
                    .executable
                    .as_mut()
                    .and_then(|executable| executable.ready_probe(&mut self.renderer()));
                probe.map_or(0, |probe| probe.0)
            }
        };
        self.flush();
        self.driver.submitter.with_program(program, || user::dispatch(work));
        Ok(())
    }
}

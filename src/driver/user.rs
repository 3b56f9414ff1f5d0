//! The driver's side of a user's program: compiling, linking, asking what is active, and setting uniforms.

use std::collections::BTreeMap;
use std::ffi::CString;
use std::sync::Arc;

use gl::types::{GLchar, GLenum, GLint, GLsizei, GLuint};

use super::Device;
use super::uniform_type::Component;
use crate::base::enums as e;
use crate::state::hidden::{Hidden, HiddenObject};
use crate::state::names::Namespace;

/// Names hold no NUL, as they came from C strings or from the driver.
fn c_string(name: &str) -> CString {
    CString::new(name).unwrap_or_default()
}

/// Calls `read` with a buffer of `room` bytes and a place for the length of what it writes.
fn read_text(room: GLint, read: impl FnOnce(GLsizei, *mut GLsizei, *mut GLchar)) -> String {
    let (mut bytes, mut length) = (vec![0u8; room.max(1) as usize], 0);
    read(bytes.len() as GLsizei, &mut length, bytes.as_mut_ptr().cast());
    bytes.truncate(length.max(0) as usize);
    String::from_utf8_lossy(&bytes).into_owned()
}

/// None if the driver has no such stage.
pub fn create_shader(hidden: &Arc<Hidden>, kind: GLenum) -> Option<HiddenObject> {
    // SAFETY: no pointers.
    let name = unsafe { gl::CreateShader(kind) };
    (name != 0).then(|| hidden.own(Namespace::Program, name))
}

/// Returns whether the driver accepted `text`, and its log.
pub fn compile(shader: &HiddenObject, text: &str) -> (bool, String) {
    let (name, mut status, mut room) = (shader.name(), 0, 0);
    // SAFETY: one string with its length; each query writes one value, or no more text than it has room for.
    unsafe {
        gl::ShaderSource(name, 1, &text.as_ptr().cast(), &(text.len() as GLint));
        gl::CompileShader(name);
        gl::GetShaderiv(name, e::COMPILE_STATUS, &mut status);
        gl::GetShaderiv(name, e::INFO_LOG_LENGTH, &mut room);
        (status != 0, read_text(room, |room, length, text| gl::GetShaderInfoLog(name, room, length, text)))
    }
}

/// What the API sets before a link. The names are the driver's.
#[derive(Clone, Debug)]
pub struct LinkSettings {
    pub attributes: BTreeMap<String, u32>,
    /// The location and the index of fragment outputs. Only a desktop driver can be given any.
    pub outputs: BTreeMap<String, (u32, u32)>,
    pub feedback_varyings: Vec<String>,
    pub feedback_mode: u32,
    pub separable: bool,
}

impl Default for LinkSettings {
    fn default() -> Self {
        let (attributes, outputs, feedback_varyings) = Default::default();
        Self { attributes, outputs, feedback_varyings, feedback_mode: e::INTERLEAVED_ATTRIBS, separable: false }
    }
}

/// An active uniform, attribute or transform feedback varying, under the driver's name.
#[derive(Clone, Debug)]
pub struct Active {
    pub name: String,
    pub length: i32,
    pub gl_type: GLenum,
}

impl Active {
    /// The name without the `[0]` that ends an array's.
    pub fn base_name(&self) -> &str {
        self.name.strip_suffix("[0]").unwrap_or(&self.name)
    }
}

/// A program object on the driver.
#[derive(Clone, Copy, Debug)]
pub struct DriverProgram(pub GLuint);

impl DriverProgram {
    /// Returns whether it linked. The shaders are detached again, so that they go when they are dropped.
    pub fn link(self, shaders: &[HiddenObject], settings: &LinkSettings) -> bool {
        let varyings: Vec<CString> = settings.feedback_varyings.iter().map(|name| c_string(name)).collect();
        let varyings: Vec<*const GLchar> = varyings.iter().map(|name| name.as_ptr()).collect();
        // SAFETY: every string is NUL-terminated and outlives its call. `separable` is set only if the driver has it.
        unsafe {
            shaders.iter().for_each(|shader| gl::AttachShader(self.0, shader.name()));
            for (name, &location) in &settings.attributes {
                gl::BindAttribLocation(self.0, location, c_string(name).as_ptr());
            }
            for (name, &(location, index)) in &settings.outputs {
                gl::BindFragDataLocationIndexed(self.0, location, index, c_string(name).as_ptr());
            }
            if !varyings.is_empty() {
                gl::TransformFeedbackVaryings(
                    self.0,
                    varyings.len() as GLsizei,
                    varyings.as_ptr(),
                    settings.feedback_mode,
                );
            }
            if settings.separable {
                gl::ProgramParameteri(self.0, e::PROGRAM_SEPARABLE, 1);
            }
            gl::LinkProgram(self.0);
            shaders.iter().for_each(|shader| gl::DetachShader(self.0, shader.name()));
        }
        self.parameter(e::LINK_STATUS) != 0
    }

    /// Any value of `glGetProgramiv`, of which the longest has three.
    pub fn parameters(self, pname: GLenum) -> [GLint; 3] {
        let mut values = [0; 3];
        // SAFETY: there is room for the longest value.
        unsafe { gl::GetProgramiv(self.0, pname, values.as_mut_ptr()) };
        values
    }

    pub fn parameter(self, pname: GLenum) -> GLint {
        self.parameters(pname)[0]
    }

    pub fn log(self) -> String {
        // SAFETY: the driver writes no more than it has room for.
        read_text(self.parameter(e::INFO_LOG_LENGTH), |room, length, text| unsafe {
            gl::GetProgramInfoLog(self.0, room, length, text)
        })
    }

    pub fn validate(self) -> bool {
        // SAFETY: no pointers.
        unsafe { gl::ValidateProgram(self.0) };
        self.parameter(e::VALIDATE_STATUS) != 0
    }

    pub fn uniforms(self) -> Vec<Active> {
        self.list(e::ACTIVE_UNIFORMS, e::ACTIVE_UNIFORM_MAX_LENGTH, gl::GetActiveUniform)
    }

    pub fn attributes(self) -> Vec<Active> {
        self.list(e::ACTIVE_ATTRIBUTES, e::ACTIVE_ATTRIBUTE_MAX_LENGTH, gl::GetActiveAttrib)
    }

    pub fn feedback_varyings(self) -> Vec<Active> {
        self.list(
            e::TRANSFORM_FEEDBACK_VARYINGS,
            e::TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH,
            gl::GetTransformFeedbackVarying,
        )
    }

    fn list(self, count: GLenum, longest: GLenum, describe: Describe) -> Vec<Active> {
        // Emscripten cannot tell the longest feedback varying, and a program on a page never has one.
        let count = self.parameter(count) as GLuint;
        let room = if count == 0 { 0 } else { self.parameter(longest) };
        let active = |index: GLuint| {
            let (mut length, mut gl_type) = (0, 0);
            // SAFETY: the index is in range; the driver writes one value each, and no more text than it has room for.
            let name = read_text(room, |room, written, text| unsafe {
                describe(self.0, index, room, written, &mut length, &mut gl_type, text)
            });
            Active { name, length, gl_type }
        };
        (0..count).map(active).collect()
    }

    /// The name and binding of each uniform block.
    pub fn blocks(self) -> Vec<(String, GLuint)> {
        let room = self.parameter(e::ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH);
        // SAFETY: the index is in range; the driver writes one value, and no more text than it has room for.
        let block = |index: GLuint| unsafe {
            let mut binding = 0;
            gl::GetActiveUniformBlockiv(self.0, index, e::UNIFORM_BLOCK_BINDING, &mut binding);
            (
                read_text(room, |room, length, text| gl::GetActiveUniformBlockName(self.0, index, room, length, text)),
                binding as GLuint,
            )
        };
        (0..self.parameter(e::ACTIVE_UNIFORM_BLOCKS) as GLuint).map(block).collect()
    }

    /// Does nothing if this program has no such block.
    pub fn bind_block(self, name: &str, binding: GLuint) {
        // SAFETY: the string is NUL-terminated.
        unsafe {
            let index = gl::GetUniformBlockIndex(self.0, c_string(name).as_ptr());
            if index != e::INVALID_INDEX {
                gl::UniformBlockBinding(self.0, index, binding);
            }
        }
    }

    /// One value of `glGetActiveUniformsiv`.
    pub fn uniform_property(self, index: GLuint, pname: GLenum) -> GLint {
        let mut value = 0;
        // SAFETY: one index is read and one value written.
        unsafe { gl::GetActiveUniformsiv(self.0, 1, &index, pname, &mut value) };
        value
    }

    /// The values of `glGetActiveUniformBlockiv`.
    pub fn block_parameter(self, index: GLuint, pname: GLenum) -> Vec<GLint> {
        let is_list = pname == gl::UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES;
        let count = if is_list { self.block_parameter(index, gl::UNIFORM_BLOCK_ACTIVE_UNIFORMS)[0] } else { 1 };
        let mut values = vec![0; count.max(0) as usize];
        // SAFETY: there is room for each of the block's uniforms, and every other parameter is one number.
        unsafe { gl::GetActiveUniformBlockiv(self.0, index, pname, values.as_mut_ptr()) };
        values
    }

    pub fn uniform_location(self, name: &str) -> GLint {
        self.look_up(name, gl::GetUniformLocation)
    }

    pub fn attribute_location(self, name: &str) -> GLint {
        self.look_up(name, gl::GetAttribLocation)
    }

    /// The location and the index of a fragment output.
    pub fn output_location(self, name: &str) -> [GLint; 2] {
        [self.look_up(name, gl::GetFragDataLocation), self.look_up(name, gl::GetFragDataIndex)]
    }

    fn look_up(self, name: &str, find: unsafe fn(GLuint, *const GLchar) -> GLint) -> GLint {
        // SAFETY: the string is NUL-terminated.
        unsafe { find(self.0, c_string(name).as_ptr()) }
    }

    pub fn resource_index(self, interface: GLenum, name: &str) -> GLuint {
        // SAFETY: the string is NUL-terminated.
        unsafe { gl::GetProgramResourceIndex(self.0, interface, c_string(name).as_ptr()) }
    }

    pub fn resource_location(self, interface: GLenum, name: &str) -> GLint {
        // SAFETY: the string is NUL-terminated.
        unsafe { gl::GetProgramResourceLocation(self.0, interface, c_string(name).as_ptr()) }
    }

    pub fn resource_name(self, interface: GLenum, index: GLuint) -> String {
        let room = self.resource_property(interface, index, e::NAME_LENGTH, 1).pop().unwrap_or(0);
        // SAFETY: the driver writes no more than it has room for.
        read_text(room, |room, length, text| unsafe {
            gl::GetProgramResourceName(self.0, interface, index, room, length, text)
        })
    }

    /// Up to `most` values of one property.
    pub fn resource_property(self, interface: GLenum, index: GLuint, property: GLenum, most: usize) -> Vec<GLint> {
        let (mut values, mut count) = (vec![0; most.min(1 << 16)], 0);
        // SAFETY: one property is read, and the driver writes no more values than it has room for.
        unsafe {
            gl::GetProgramResourceiv(
                self.0,
                interface,
                index,
                1,
                &property,
                values.len() as GLsizei,
                &mut count,
                values.as_mut_ptr(),
            )
        };
        values.truncate(count as usize);
        values
    }

    /// The words of one element of a uniform.
    pub fn read_uniform(self, location: GLint, component: Component) -> [u32; 32] {
        let mut words = [0f64; 16];
        let at = words.as_mut_ptr();
        // SAFETY: there is room for the largest type, a matrix of 16 doubles.
        unsafe {
            match component {
                Component::Float => gl::GetUniformfv(self.0, location, at.cast()),
                Component::Double => gl::GetUniformdv(self.0, location, at),
                Component::Uint => gl::GetUniformuiv(self.0, location, at.cast()),
                _ => gl::GetUniformiv(self.0, location, at.cast()),
            }
        }
        bytemuck::cast(words)
    }
}

pub fn use_program(program: GLuint) {
    // SAFETY: no pointers.
    unsafe { gl::UseProgram(program) }
}

pub fn bind_pipeline(pipeline: GLuint) {
    // SAFETY: no pointers.
    unsafe { gl::BindProgramPipeline(pipeline) }
}

pub fn bound_pipeline() -> GLuint {
    Device::number(e::PROGRAM_PIPELINE_BINDING) as GLuint
}

pub fn pipeline_parameter(pipeline: GLuint, pname: GLenum) -> GLuint {
    let mut value = 0;
    // SAFETY: one value is written.
    unsafe { gl::GetProgramPipelineiv(pipeline, pname, &mut value) };
    value as GLuint
}

/// Begins transform feedback from `program`, or with no `mode` resumes it.
pub fn begin_feedback(program: GLuint, mode: Option<GLenum>) {
    use_program(program);
    // SAFETY: no pointers.
    unsafe {
        match mode {
            Some(mode) => gl::BeginTransformFeedback(mode),
            None => gl::ResumeTransformFeedback(),
        }
    }
}

pub fn end_feedback(only_pause: bool) {
    let end = if only_pause { gl::PauseTransformFeedback } else { gl::EndTransformFeedback };
    // SAFETY: no pointers.
    unsafe { end() }
}

/// The size of a piece of compute work.
#[derive(Clone, Copy, Debug)]
pub enum Dispatch {
    Groups([GLuint; 3]),
    /// An offset into the bound `GL_DISPATCH_INDIRECT_BUFFER`.
    Indirect(isize),
}

pub fn dispatch(work: Dispatch) {
    // SAFETY: no pointers.
    unsafe {
        match work {
            Dispatch::Groups([x, y, z]) => gl::DispatchCompute(x, y, z),
            Dispatch::Indirect(offset) => gl::DispatchComputeIndirect(offset),
        }
    }
}

type Describe = unsafe fn(GLuint, GLuint, GLsizei, *mut GLsizei, *mut GLint, *mut GLenum, *mut GLchar);

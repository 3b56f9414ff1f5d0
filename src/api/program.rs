//! Programs in GLSL 1.10 and 1.20, which may read the fixed-function state.

use std::ffi::c_char;
use std::fmt;

use nalgebra::{Point, SMatrix, SVector};

use super::Context;
use super::value::{decode, sizei};
use crate::base::enums as e;
use crate::base::error::{Error, Result};
use crate::commands::Answer;
use crate::commands::engine::Engine;
use crate::commands::table::command;

handles! {
    /// A linked program.
    Program;
}

gl_enums! {
    /// The stage that a shader's source is for.
    ShaderKind { Vertex = VERTEX_SHADER, Fragment = FRAGMENT_SHADER }
}

/// Where a program keeps a uniform.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct UniformLocation(i32);

/// Why [`Context::create_program`] failed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ProgramError {
    /// The shader at this index did not compile. The log has its line numbers and names.
    Compile(usize, String),
    /// The shaders did not link, for the reasons in this log.
    Link(String),
    /// A command was refused.
    Gl(Error),
}

impl fmt::Display for ProgramError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Compile(index, log) => write!(f, "shader {index} does not compile: {}", log.trim_end()),
            Self::Link(log) => write!(f, "the shaders do not link: {}", log.trim_end()),
            Self::Gl(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for ProgramError {}

impl From<Error> for ProgramError {
    fn from(error: Error) -> Self {
        Self::Gl(error)
    }
}

/// The value of a uniform: `f32`, `i32`, `bool`, an array of two to four `f32` or `i32`, or nalgebra's vector, point or
/// matrix. A sampler takes the number of its unit as an `i32`.
pub trait Uniform: Upload {}

/// Public only in name, which seals [`Uniform`].
pub trait Upload: Sized {
    fn upload(values: &[Self], gl: &mut Context, location: UniformLocation);
}

macro_rules! uniforms {
    ($($($type:ty),+ => $name:ident($($transpose:literal)?);)+) => {$(
        uniforms!(@each $($type),+ => $name [$($transpose)?]);
    )+};
    (@each $($type:ty),+ => $name:ident $extra:tt) => {
        $(uniforms!(@one $type => $name $extra);)+
    };
    (@one $type:ty => $name:ident [$($transpose:literal)?]) => {
        impl Uniform for $type {}

        impl Upload for $type {
            fn upload(values: &[Self], gl: &mut Context, location: UniformLocation) {
                let numbers = bytemuck::cast_slice(values);
                call!(gl, $name(location.0, sizei(values.len()), $($transpose,)? numbers));
            }
        }
    };
}

uniforms! {
    f32 => Uniform1fv();
    [f32; 2], SVector<f32, 2>, Point<f32, 2> => Uniform2fv();
    [f32; 3], SVector<f32, 3>, Point<f32, 3> => Uniform3fv();
    [f32; 4], SVector<f32, 4>, Point<f32, 4> => Uniform4fv();
    i32 => Uniform1iv();
    [i32; 2] => Uniform2iv();
    [i32; 3] => Uniform3iv();
    [i32; 4] => Uniform4iv();
    SMatrix<f32, 2, 2> => UniformMatrix2fv(false);
    SMatrix<f32, 3, 3> => UniformMatrix3fv(false);
    SMatrix<f32, 4, 4> => UniformMatrix4fv(false);
    SMatrix<f32, 3, 2> => UniformMatrix2x3fv(false);
    SMatrix<f32, 4, 2> => UniformMatrix2x4fv(false);
    SMatrix<f32, 2, 3> => UniformMatrix3x2fv(false);
    SMatrix<f32, 4, 3> => UniformMatrix3x4fv(false);
    SMatrix<f32, 2, 4> => UniformMatrix4x2fv(false);
    SMatrix<f32, 3, 4> => UniformMatrix4x3fv(false);
}

impl Uniform for bool {}

impl Upload for bool {
    fn upload(values: &[Self], gl: &mut Context, location: UniformLocation) {
        let numbers: Vec<i32> = values.iter().map(|&value| value.into()).collect();
        i32::upload(&numbers, gl, location);
    }
}

/// # Programs
#[doc = example!(r#"
let source = "uniform float steps; void main() { gl_FragColor = floor(gl_Color * steps) / steps; }";
let toon = gl.create_program(&[(ShaderKind::Fragment, source)])?; // the vertex stage stays fixed
let steps = gl.get_uniform_location(toon, "steps")?;
gl.use_program(toon);
gl.uniform(steps, 4.0);
gl.rect([0.0, 0.0], [1.0, 1.0]);
gl.use_program(None);
gl.delete_program(toon);
"#)]
impl Context {
    /// Compiles and links shaders. A stage without one stays fixed-function.
    pub fn create_program(&mut self, shaders: &[(ShaderKind, &str)]) -> Result<Program, ProgramError> {
        let program = Program(command::CreateProgram(&mut self.engine)?);
        build(&mut self.engine, program.0, shaders).inspect_err(|_| self.delete_program(program))?;
        Ok(program)
    }

    /// `glDeleteProgram`
    pub fn delete_program(&mut self, program: Program) {
        call!(self, DeleteProgram(program.0));
    }

    /// `glUseProgram`. `None` is the fixed pipeline.
    pub fn use_program(&mut self, program: impl Into<Option<Program>>) {
        let name = program.into().map_or(0, Program::name);
        call!(self, UseProgram(name));
    }

    /// `glGetUniformLocation`. It is `None` if the program makes no use of such a uniform.
    pub fn get_uniform_location(&mut self, program: Program, name: &str) -> Result<Option<UniformLocation>> {
        let location = command::GetUniformLocation(&mut self.engine, program.0, name)?;
        Ok((location >= 0).then_some(UniformLocation(location)))
    }

    /// `glGetAttribLocation`: the index for [`Context::vertex_attrib`] and [`Arrays::attrib`](crate::Arrays::attrib).
    pub fn get_attrib_location(&mut self, program: Program, name: &str) -> Result<Option<u32>> {
        Ok(command::GetAttribLocation(&mut self.engine, program.0, name)?.try_into().ok())
    }

    /// `glUniform` and `glUniformMatrix`, for the program in use. With `None` it does nothing.
    pub fn uniform(&mut self, location: impl Into<Option<UniformLocation>>, value: impl Uniform) {
        self.uniform_array(location, &[value]);
    }

    /// [`Context::uniform`] for an array of uniforms.
    pub fn uniform_array<U: Uniform>(&mut self, location: impl Into<Option<UniformLocation>>, values: &[U]) {
        U::upload(values, self, location.into().unwrap_or(UniformLocation(-1)));
    }
}

fn build(engine: &mut Engine, program: u32, shaders: &[(ShaderKind, &str)]) -> Result<(), ProgramError> {
    for (index, (kind, source)) in shaders.iter().enumerate() {
        let shader = command::CreateShader(engine, kind.raw())?;
        // The program holds the shader from here on, and frees it.
        command::AttachShader(engine, program, shader).and(command::DeleteShader(engine, shader))?;
        command::ShaderSource(engine, shader, 1, &[source.as_bytes()], None)?;
        command::CompileShader(engine, shader)?;
        if !decode(command::GetShaderiv(engine, shader, e::COMPILE_STATUS))? {
            return Err(ProgramError::Compile(
                index,
                log(engine, shader, command::GetShaderiv, command::GetShaderInfoLog)?,
            ));
        }
    }
    command::LinkProgram(engine, program)?;
    if !decode(command::GetProgramiv(engine, program, e::LINK_STATUS))? {
        return Err(ProgramError::Link(log(engine, program, command::GetProgramiv, command::GetProgramInfoLog)?));
    }
    Ok(())
}

type GetParameter = fn(&mut Engine, u32, u32) -> Result<Answer>;
type GetLog = fn(&mut Engine, u32, i32, Option<&mut [i32]>, Option<&mut [c_char]>) -> Result;

fn log(engine: &mut Engine, object: u32, get_parameter: GetParameter, get_log: GetLog) -> Result<String> {
    let room: u32 = decode(get_parameter(engine, object, e::INFO_LOG_LENGTH))?;
    let mut text = vec![0_u8; room as usize];
    get_log(engine, object, sizei(room), None, Some(bytemuck::cast_slice_mut(&mut text)))?;
    Ok(String::from_utf8_lossy(&text).trim_end_matches('\0').to_owned())
}

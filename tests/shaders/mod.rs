//! The user's shaders: objects, uniforms, built-ins, and fixed function around them.

mod built_ins;
mod driver;
mod fixed_function;
mod language;
mod modern;
mod objects;
mod sampling;
mod sources;
mod uniforms;

use std::ffi::{CStr, CString};

use crate::harness::shapes::*;
use crate::harness::*;

const PLAIN_VERTEX: &str =
    "void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; gl_TexCoord[0] = gl_MultiTexCoord0; }";
const PLAIN_FRAGMENT: &str = "void main() { gl_FragColor = gl_Color; }";

fn compile(stage: u32, source: &str) -> u32 {
    let (shader, source) = (gl::CreateShader(stage), CString::new(source).unwrap());
    gl::ShaderSource(shader, 1, [source.as_ptr()].as_ptr(), gl::NULL);
    gl::CompileShader(shader);
    shader
}

fn text(read: impl FnOnce(i32, &mut [i8])) -> String {
    let mut buffer = vec![0; 4096];
    read(buffer.len() as i32, &mut buffer);
    CStr::from_bytes_until_nul(bytemuck::cast_slice(&buffer)).unwrap().to_str().unwrap().to_owned()
}

fn shader_log(shader: u32) -> String {
    text(|room, buffer| gl::GetShaderInfoLog(shader, room, gl::NULL, buffer))
}

fn program_log(program: u32) -> String {
    text(|room, buffer| gl::GetProgramInfoLog(program, room, gl::NULL, buffer))
}

fn shader_value(shader: u32, pname: u32) -> i32 {
    let mut value = -1;
    gl::GetShaderiv(shader, pname, &mut value);
    value
}

fn program_value(program: u32, pname: u32) -> i32 {
    let mut value = -1;
    gl::GetProgramiv(program, pname, &mut value);
    value
}

/// A program with these shaders attached, leaving out those that are empty.
#[track_caller]
fn assemble(shaders: &[(u32, &str)]) -> u32 {
    let program = gl::CreateProgram();
    for &(stage, source) in shaders.iter().filter(|(_, source)| !source.is_empty()) {
        let shader = compile(stage, source);
        assert_eq!(shader_value(shader, gl::COMPILE_STATUS), 1, "{}", shader_log(shader));
        gl::AttachShader(program, shader);
        gl::DeleteShader(shader);
    }
    program
}

#[track_caller]
fn link_and_use(program: u32) -> u32 {
    gl::LinkProgram(program);
    assert_eq!(program_value(program, gl::LINK_STATUS), 1, "{}", program_log(program));
    gl::UseProgram(program);
    program
}

/// An empty source leaves that stage to fixed function.
#[track_caller]
fn use_shaders(vertex: &str, fragment: &str) -> u32 {
    link_and_use(assemble(&[(gl::VERTEX_SHADER, vertex), (gl::FRAGMENT_SHADER, fragment)]))
}

fn location(program: u32, name: &str) -> i32 {
    gl::GetUniformLocation(program, CString::new(name).unwrap().as_c_str())
}

/// Fills the window, and returns the colour in its middle.
fn draw() -> [u8; 4] {
    square(1.0);
    Picture::read().centre()
}

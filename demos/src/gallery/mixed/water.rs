//! The ported half: plain core OpenGL through the `gl` crate, with no word of fixedgl.
//!
//! It binds its program and vertex array once, when it is made, and finds them still bound at every draw.

use std::ffi::CStr;

use fixedgl::nalgebra::{Matrix4, Point3};
use gl::types::{GLenum, GLint, GLuint};

use crate::Result;

const SLICES: u32 = 96;
const RINGS: u32 = 48;
const VERSION: &str =
    if cfg!(target_os = "emscripten") { "#version 300 es\nprecision highp float;\n" } else { "#version 330 core\n" };

pub struct Water {
    /// The locations of `to_clip`, `eye` and `time`.
    uniforms: [GLint; 3],
    vertices: i32,
}

/// The unit disk as triangles.
fn disk() -> Vec<[f32; 2]> {
    let point = |ring: u32, slice: u32| {
        let (sin, cos) = (slice as f32 * std::f32::consts::TAU / SLICES as f32).sin_cos();
        [cos, sin].map(|part| part * ring as f32 / RINGS as f32)
    };
    let cell = |ring, slice| [(0, 0), (1, 0), (1, 1), (0, 0), (1, 1), (0, 1)].map(|(i, j)| point(ring + i, slice + j));
    (0..RINGS * SLICES).flat_map(|index| cell(index / SLICES, index % SLICES)).collect()
}

fn link(stages: [(GLenum, &str); 2]) -> Result<GLuint> {
    let mut linked = 0;
    // SAFETY: a context is current, and each source is passed with its length.
    let program = unsafe {
        let program = gl::CreateProgram();
        for (kind, source) in stages {
            let (shader, source) = (gl::CreateShader(kind), [VERSION, source].concat());
            gl::ShaderSource(shader, 1, &source.as_ptr().cast(), &(source.len() as GLint));
            gl::CompileShader(shader);
            gl::AttachShader(program, shader);
            gl::DeleteShader(shader);
        }
        gl::LinkProgram(program);
        gl::GetProgramiv(program, gl::LINK_STATUS, &mut linked);
        program
    };
    if linked == 0 { Err("the water's shaders do not link".into()) } else { Ok(program) }
}

impl Water {
    pub fn new() -> Result<Self> {
        let program =
            link([(gl::VERTEX_SHADER, include_str!("water.vert")), (gl::FRAGMENT_SHADER, include_str!("water.frag"))])?;
        let (points, mut vertex_array, mut buffer) = (disk(), 0, 0);
        // SAFETY: a context is current, the data is passed with its length, and the names are C strings.
        let uniforms = unsafe {
            gl::UseProgram(program);
            gl::GenVertexArrays(1, &mut vertex_array);
            gl::BindVertexArray(vertex_array);
            gl::GenBuffers(1, &mut buffer);
            gl::BindBuffer(gl::ARRAY_BUFFER, buffer);
            gl::BufferData(gl::ARRAY_BUFFER, size_of_val(&*points) as isize, points.as_ptr().cast(), gl::STATIC_DRAW);
            gl::VertexAttribPointer(0, 2, gl::FLOAT, gl::FALSE, 0, std::ptr::null());
            gl::EnableVertexAttribArray(0);
            [c"to_clip", c"eye", c"time"].map(|name: &CStr| gl::GetUniformLocation(program, name.as_ptr()))
        };
        Ok(Water { uniforms, vertices: points.len() as i32 })
    }

    pub fn draw(&self, to_clip: &Matrix4<f32>, eye: Point3<f32>, time: f32) {
        // SAFETY: a context is current, the matrix has 16 numbers, and the bound buffer has this many vertices.
        unsafe {
            gl::UniformMatrix4fv(self.uniforms[0], 1, gl::FALSE, to_clip.as_ptr());
            gl::Uniform3f(self.uniforms[1], eye.x, eye.y, eye.z);
            gl::Uniform1f(self.uniforms[2], time);
            gl::DrawArrays(gl::TRIANGLES, 0, self.vertices);
        }
    }
}

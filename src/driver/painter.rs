//! Writes an image into a buffer past the program's shaders, for stencil pixels and the accumulation buffer.
//!
//! It is used seldom, so it asks the driver for every binding that it changes and puts each back.

use std::ffi::CStr;
use std::sync::Arc;

use super::Device;
use super::guest::restore_program;
use super::textures::BorrowedUnit;
use crate::base::enums as e;
use crate::base::limits::CLIP_PLANES;
use crate::state::hidden::{Hidden, HiddenObject};
use crate::state::names::Namespace;
use crate::state::texture::Target;

/// One triangle that covers the viewport.
const VERTEX_SHADER: &str = "#version 330 core
void main() { gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0); }";
const FRAGMENT_SHADER: &str = include_str!("painter.glsl");

/// One pass over the viewport. Each fragment gets `texel * scale + bias` as its colour, and red as its depth.
#[derive(Clone, Copy, Debug)]
pub struct Stroke {
    pub texture: u32,
    /// The window position of the image's corner, then the width and height of a texel.
    pub placement: [f32; 4],
    pub scale: [f32; 4],
    pub bias: [f32; 4],
    /// If not 0, only the texels whose green has this bit are drawn.
    pub stencil_bit: u8,
}

impl Stroke {
    /// The texture as it is, one texel a pixel, from the window's corner.
    pub fn of(texture: u32) -> Self {
        Self { texture, placement: [0.0, 0.0, 1.0, 1.0], scale: [1.0; 4], bias: [0.0; 4], stencil_bit: 0 }
    }
}

#[derive(Debug)]
pub struct Painter {
    program: HiddenObject,
    /// Empty, and gone with its context.
    vertex_array: u32,
}

impl Painter {
    pub fn new(hidden: &Arc<Hidden>) -> Self {
        let program = hidden.create(Namespace::Program);
        let mut vertex_array = 0;
        // SAFETY: each source is passed with its length, and one name is written.
        unsafe {
            let stages = [(e::VERTEX_SHADER, VERTEX_SHADER), (e::FRAGMENT_SHADER, FRAGMENT_SHADER)];
            let shaders = stages.map(|(stage, source)| {
                let shader = gl::CreateShader(stage);
                gl::ShaderSource(shader, 1, &source.as_ptr().cast(), &(source.len() as i32));
                gl::CompileShader(shader);
                gl::AttachShader(program.name(), shader);
                shader
            });
            gl::LinkProgram(program.name());
            // Once detached they are gone, and a guest's caller cannot take them for its own.
            for shader in shaders {
                gl::DetachShader(program.name(), shader);
                gl::DeleteShader(shader);
            }
            gl::GenVertexArrays(1, &mut vertex_array);
        }
        Self { program, vertex_array }
    }

    /// Draws with the driver's present fragment operations. `unit` is the hidden texture unit.
    pub fn paint(&self, unit: u32, stroke: &Stroke) {
        let _image = BorrowedUnit::new(unit, Target::D2, stroke.texture);
        let [program, vertex_array] =
            [e::CURRENT_PROGRAM, e::VERTEX_ARRAY_BINDING].map(|name| Device::number(name) as u32);
        let clip_planes: Vec<u32> =
            (e::CLIP_DISTANCE0..).take(CLIP_PLANES).filter(|&cap| Device::number(cap) != 0.0).collect();
        // SAFETY: the names are C strings, each vector has four floats, and the draw reads no array.
        unsafe {
            let location = |name: &CStr| gl::GetUniformLocation(self.program.name(), name.as_ptr());
            gl::UseProgram(self.program.name());
            gl::Uniform1i(location(c"image"), unit as i32);
            gl::Uniform1i(location(c"stencilBit"), stroke.stencil_bit.into());
            for (name, vector) in [(c"placement", stroke.placement), (c"scale", stroke.scale), (c"bias", stroke.bias)] {
                gl::Uniform4fv(location(name), 1, vector.as_ptr());
            }
            gl::BindVertexArray(self.vertex_array);
            clip_planes.iter().for_each(|&cap| gl::Disable(cap));
            gl::DrawArrays(e::TRIANGLES, 0, 3);
            clip_planes.iter().for_each(|&cap| gl::Enable(cap));
            gl::BindVertexArray(vertex_array);
        }
        restore_program(program);
    }
}

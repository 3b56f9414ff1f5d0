//! Sets the uniforms of a user's program, at once or between the draws of a batch.

use std::ops::Range;

use gl::types::{GLint, GLsizei, GLuint};

use super::bindings::Bindings;
use super::uniform_type::{Component, UniformType};

#[derive(Debug)]
struct Write {
    /// The index of the first draw that has to see it.
    draw: usize,
    program: GLuint,
    location: GLint,
    ty: UniformType,
    words: Range<usize>,
}

/// Values that wait in a batch, so that a change of uniform does not send it off.
#[derive(Debug, Default)]
pub struct UniformWrites {
    writes: Vec<Write>,
    words: Vec<u32>,
}

impl UniformWrites {
    #[inline]
    pub fn push(&mut self, draw: usize, program: GLuint, location: GLint, ty: UniformType, words: &[u32]) {
        let start = self.words.len();
        self.words.extend_from_slice(words);
        self.writes.push(Write { draw, program, location, ty, words: start..self.words.len() });
    }

    pub fn is_full(&self) -> bool {
        self.words.len() >= 1 << 16
    }

    pub fn clear(&mut self) {
        self.writes.clear();
        self.words.clear();
    }

    /// Sends the writes from `next` on that are due before this draw, and moves `next` past them.
    #[inline(always)]
    pub(super) fn send_before(&self, draw: usize, next: &mut usize, bindings: &mut Bindings) {
        while let Some(write) = self.writes.get(*next).filter(|write| write.draw <= draw) {
            bindings.use_program(write.program);
            set_uniform(write.location, write.ty, &self.words[write.words.clone()]);
            *next += 1;
        }
    }
}

type SetVectors<T> = unsafe fn(GLint, GLsizei, *const T);
type SetMatrices<T> = unsafe fn(GLint, GLsizei, u8, *const T);

const INTS: [SetVectors<i32>; 4] = [gl::Uniform1iv, gl::Uniform2iv, gl::Uniform3iv, gl::Uniform4iv];
const UINTS: [SetVectors<u32>; 4] = [gl::Uniform1uiv, gl::Uniform2uiv, gl::Uniform3uiv, gl::Uniform4uiv];
const FLOATS: [SetVectors<f32>; 4] = [gl::Uniform1fv, gl::Uniform2fv, gl::Uniform3fv, gl::Uniform4fv];
const DOUBLES: [SetVectors<f64>; 4] = [gl::Uniform1dv, gl::Uniform2dv, gl::Uniform3dv, gl::Uniform4dv];
const FLOAT_MATRICES: [[SetMatrices<f32>; 3]; 3] = [
    [gl::UniformMatrix2fv, gl::UniformMatrix2x3fv, gl::UniformMatrix2x4fv],
    [gl::UniformMatrix3x2fv, gl::UniformMatrix3fv, gl::UniformMatrix3x4fv],
    [gl::UniformMatrix4x2fv, gl::UniformMatrix4x3fv, gl::UniformMatrix4fv],
];
const DOUBLE_MATRICES: [[SetMatrices<f64>; 3]; 3] = [
    [gl::UniformMatrix2dv, gl::UniformMatrix2x3dv, gl::UniformMatrix2x4dv],
    [gl::UniformMatrix3x2dv, gl::UniformMatrix3dv, gl::UniformMatrix3x4dv],
    [gl::UniformMatrix4x2dv, gl::UniformMatrix4x3dv, gl::UniformMatrix4dv],
];

/// Sets as many elements as `words` holds, in the program that the driver has bound.
#[inline]
pub fn set_uniform(location: GLint, ty: UniformType, words: &[u32]) {
    // Most are no arrays, and a division takes as long as the rest of this.
    let count = if words.len() == ty.words() { 1 } else { (words.len() / ty.words()) as GLsizei };
    let (columns, rows) = (usize::from(ty.columns), usize::from(ty.rows));
    let doubles = || bytemuck::pod_collect_to_vec::<u32, f64>(words);
    // SAFETY: `words` holds `count` elements of the type. A driver that reports a double has the calls for it.
    unsafe {
        match ty.component {
            Component::Float if columns > 1 => {
                FLOAT_MATRICES[columns - 2][rows - 2](location, count, 0, words.as_ptr().cast())
            }
            Component::Double if columns > 1 => {
                DOUBLE_MATRICES[columns - 2][rows - 2](location, count, 0, doubles().as_ptr())
            }
            Component::Float => FLOATS[rows - 1](location, count, words.as_ptr().cast()),
            Component::Double => DOUBLES[rows - 1](location, count, doubles().as_ptr()),
            Component::Uint => UINTS[rows - 1](location, count, words.as_ptr()),
            Component::Int | Component::Bool | Component::Unit => {
                INTS[rows - 1](location, count, words.as_ptr().cast())
            }
        }
    }
}

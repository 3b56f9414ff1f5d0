//! A shape's vertices and primitives, and how they are drawn.
//!
//! Shapes are arrays, as in freeglut, so the current normal is left alone. A program asks for the same few again and
//! again; they are kept, and the engine makes instances of an array that it has just seen.

use std::cell::RefCell;
use std::ffi::c_int;
use std::ops::Range;
use std::sync::atomic::{AtomicI32, Ordering};

use nalgebra::Vector3;

use crate::gl::*;

/// The meshes that are kept.
const KEPT: usize = 64;

/// The generic attributes that get the texture coordinates, normals and positions; -1 for none.
static ATTRIBUTES: [AtomicI32; 3] = [const { AtomicI32::new(-1) }; 3];

/// In the order of `GL_T2F_N3F_V3F`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Vertex {
    pub tex_coord: [f32; 2],
    pub normal: Vector3<f32>,
    pub position: Vector3<f32>,
}

impl Vertex {
    pub fn new(position: Vector3<f32>, normal: Vector3<f32>) -> Self {
        Self { tex_coord: [0.0; 2], normal, position }
    }
}

#[derive(Default)]
pub struct Mesh {
    pub is_textured: bool,
    vertices: Vec<Vertex>,
    indices: Vec<u32>,
    parts: Vec<(u32, Range<usize>)>,
}

impl Mesh {
    /// Adds vertices, and gives the index of the first.
    pub fn add(&mut self, vertices: impl IntoIterator<Item = Vertex>) -> u32 {
        let first = self.vertices.len() as u32;
        self.vertices.extend(vertices);
        first
    }

    pub fn connect(&mut self, mode: u32, indices: impl IntoIterator<Item = u32>) {
        let start = self.indices.len();
        self.indices.extend(indices);
        match self.parts.last_mut() {
            Some((last, range)) if *last == mode && matches!(mode, LINES | TRIANGLES) => range.end = self.indices.len(),
            _ => self.parts.push((mode, start..self.indices.len())),
        }
    }

    fn draw(&self) {
        let Some(first) = self.vertices.first() else { return };
        let stride = size_of::<Vertex>() as i32;
        let fields = [(first.tex_coord.as_ptr(), 2), (first.normal.as_ptr(), 3), (first.position.as_ptr(), 3)];
        let attributes = ATTRIBUTES.each_ref().map(|index| u32::try_from(index.load(Ordering::Relaxed)).ok());
        let skipped = usize::from(!self.is_textured);
        glPushClientAttrib(CLIENT_VERTEX_ARRAY_BIT);
        glBindBuffer(ARRAY_BUFFER, 0);
        glBindBuffer(ELEMENT_ARRAY_BUFFER, 0);
        // SAFETY: no buffer is bound, every index is that of a vertex, and the pointers are forgotten at the end.
        unsafe {
            if attributes[1..] == [None; 2] {
                glInterleavedArrays([T2F_N3F_V3F, N3F_V3F][skipped], stride, fields[skipped].0.cast());
            }
            for (index, (field, size)) in attributes.into_iter().zip(fields).skip(skipped) {
                if let Some(index) = index {
                    glEnableVertexAttribArray(index);
                    glVertexAttribPointer(index, size, FLOAT, 0, stride, field.cast());
                }
            }
            for (mode, range) in &self.parts {
                glDrawElements(*mode, range.len() as i32, UNSIGNED_INT, self.indices[range.clone()].as_ptr().cast());
            }
        }
        glPopClientAttrib();
    }
}

/// Draws the mesh that `build` makes for this function and these arguments.
pub fn draw(function: &'static str, arguments: &[f64], build: &dyn Fn(&mut Mesh)) {
    thread_local! {
        /// The last used comes first.
        static MESHES: RefCell<Vec<(&'static str, Vec<f64>, Mesh)>> = const { RefCell::new(Vec::new()) };
    }
    MESHES.with_borrow_mut(|meshes| {
        let place = meshes.iter().position(|kept| kept.1 == arguments && kept.0 == function).unwrap_or_else(|| {
            let mut mesh = Mesh::default();
            build(&mut mesh);
            meshes.truncate(KEPT - 1);
            meshes.push((function, arguments.to_vec(), mesh));
            meshes.len() - 1
        });
        meshes[..=place].rotate_right(1);
        meshes[0].2.draw();
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetVertexAttribTexCoord2(index: c_int) {
    ATTRIBUTES[0].store(index, Ordering::Relaxed);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetVertexAttribNormal(index: c_int) {
    ATTRIBUTES[1].store(index, Ordering::Relaxed);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetVertexAttribCoord3(index: c_int) {
    ATTRIBUTES[2].store(index, Ordering::Relaxed);
}

//! Vertex data that knows how to draw itself.

use crate::{Arrays, Context, Primitive};

/// Vertices and how they are joined. An attribute that is left empty has its current value.
#[doc = example!("
use fixedgl::scene::Mesh;

let mut triangle = Mesh::new(Primitive::Triangles, vec![[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]]);
triangle.normals = vec![[0.0, 0.0, 1.0]; 3];
triangle.draw(gl);

Mesh::sphere(1.0, 32, 16)?.draw(gl);
")]
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mesh {
    /// How the vertices are joined.
    pub primitive: Primitive,
    /// Where the vertices are.
    pub positions: Vec<[f32; 3]>,
    /// A normal for each vertex, or none.
    pub normals: Vec<[f32; 3]>,
    /// A colour for each vertex, or none.
    pub colors: Vec<[f32; 4]>,
    /// Texture coordinates for each vertex, or none.
    pub tex_coords: Vec<[f32; 2]>,
    /// The order of the vertices; if it is empty, their own.
    pub indices: Vec<u32>,
}

impl Mesh {
    /// A mesh that has only positions.
    pub fn new(primitive: Primitive, positions: Vec<[f32; 3]>) -> Self {
        Mesh { primitive, positions, normals: vec![], colors: vec![], tex_coords: vec![], indices: vec![] }
    }

    /// Draws the mesh, with its texture coordinates on unit 0.
    pub fn draw(&self, gl: &mut Context) {
        self.draw_multitextured(gl, 1);
    }

    /// Draws the mesh, with its texture coordinates on each of the first `units` units, as lighting maps need them.
    pub fn draw_multitextured(&self, gl: &mut Context, units: u32) {
        let mut arrays = Arrays::new(&self.positions);
        if !self.normals.is_empty() {
            arrays = arrays.normals(&self.normals);
        }
        if !self.colors.is_empty() {
            arrays = arrays.colors(&self.colors);
        }
        if !self.tex_coords.is_empty() {
            // No context has as many units; one too many is enough for the error.
            arrays = (0..units.min(33)).fold(arrays, |arrays, unit| arrays.tex_coords(unit, &self.tex_coords));
        }
        if self.indices.is_empty() {
            gl.draw_arrays(self.primitive, &arrays, 0..self.positions.len());
        } else {
            gl.draw_elements(self.primitive, &arrays, &self.indices);
        }
    }
}

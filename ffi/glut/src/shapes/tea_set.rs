//! The teapot, the cup and the spoon.

use nalgebra::Vector3;

use super::Style;
use super::mesh::{Mesh, Vertex};
use crate::gl::{LINE_STRIP, TRIANGLES};

type Patch = [[[f32; 3]; 4]; 4];

#[allow(clippy::approx_constant)]
mod tables {
    use super::Patch;
    include!(concat!(env!("OUT_DIR"), "/tea_set.rs"));
}
pub use tables::{TEACUP, TEAPOT, TEASPOON};

/// A cubic Bezier curve's point and direction.
fn curve(points: [Vector3<f32>; 4], t: f32) -> (Vector3<f32>, Vector3<f32>) {
    let [a, b, c] = [0, 1, 2].map(|index| points[index].lerp(&points[index + 1], t));
    let (from, to) = (a.lerp(&b, t), b.lerp(&c, t));
    (from.lerp(&to, t), to - from)
}

/// A patch's point and normal.
fn surface(patch: &Patch, u: f32, v: f32) -> (Vector3<f32>, Vector3<f32>) {
    let rows = patch.map(|row| curve(row.map(Vector3::from), v));
    let (point, down) = curve(rows.map(|row| row.0), u);
    let across = curve(rows.map(|row| row.1), u).0;
    // At the top of the lid and the middle of the bottom a whole row is one point, so its neighbourhood decides.
    let near_pole = || surface(patch, 2e-3, v).1;
    let is_pole = u == 0.0 && patch[0][0] == patch[0][3];
    (point, if is_pole { near_pole() } else { across.cross(&down).normalize() })
}

pub fn object(mesh: &mut Mesh, style: Style, patches: &[Patch], size: f32) {
    let side: u32 = if style == Style::Solid { 8 } else { 10 };
    mesh.is_textured = style == Style::Solid;
    for patch in patches {
        let first = mesh.add((0..side * side).map(|index| {
            let tex_coord = [index / side, index % side].map(|step| step as f32 / (side - 1) as f32);
            let (position, normal) = surface(patch, tex_coord[0], tex_coord[1]);
            Vertex { tex_coord, normal, position: position * size }
        }));
        let at = |u: u32, v: u32| first + u * side + v;
        match style {
            Style::Solid => {
                let cell = |u, v| [(0, 0), (1, 0), (1, 1), (0, 0), (1, 1), (0, 1)].map(|(i, j)| at(u + i, v + j));
                mesh.connect(TRIANGLES, (0..side - 1).flat_map(|u| (0..side - 1).flat_map(move |v| cell(u, v))));
            }
            Style::Wire => {
                for line in 0..side {
                    mesh.connect(LINE_STRIP, (0..side).map(|u| at(u, line)));
                    mesh.connect(LINE_STRIP, (0..side).map(|v| at(line, v)));
                }
            }
        }
    }
}

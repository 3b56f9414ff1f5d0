//! `glutSolid*` and `glutWire*`, with freeglut's vertices, normals and triangles.

mod mesh;
mod polyhedra;
mod round;
mod tea_set;

use std::ffi::c_int;

pub use mesh::{glutSetVertexAttribCoord3, glutSetVertexAttribNormal, glutSetVertexAttribTexCoord2};

use crate::warn;

/// More than this would take all of a page's memory.
const MOST_VERTICES: f64 = (1 << 24) as f64;

#[derive(Clone, Copy, PartialEq)]
enum Style {
    Solid,
    Wire,
}

fn draw(function: &'static str, arguments: &[f64], vertices: f64, build: &dyn Fn(&mut mesh::Mesh)) {
    if vertices > MOST_VERTICES {
        return warn(function, "the shape has too many vertices");
    }
    mesh::draw(function, arguments, build);
}

macro_rules! shapes {
    ($($solid:ident $wire:ident = $build:path $([$data:path])?, $lengths:tt $counts:tt;)+) => {$(
        shapes!(@one $solid Solid $build, [$($data)?] $lengths $counts);
        shapes!(@one $wire Wire $build, [$($data)?] $lengths $counts);
    )+};
    (@one $name:ident $style:ident $build:path, [$($data:path)?] ($($length:ident),*) ($($count:ident),*)) => {
        #[unsafe(no_mangle)]
        pub extern "C" fn $name($($length: f64,)* $($count: c_int),*) {
            $(let $count = $count.max(0) as u32;)*
            let vertices = 1.0 $(* (f64::from($count) + 1.0))*;
            draw(stringify!($name), &[$($length,)* $($count.into()),*], vertices, &|mesh| {
                $build(mesh, Style::$style $(, $data)? $(, $length as f32)* $(, $count)*)
            });
        }
    };
}

shapes! {
    glutSolidSphere glutWireSphere = round::sphere, (radius) (slices, stacks);
    glutSolidCone glutWireCone = round::cone, (base, height) (slices, stacks);
    glutSolidCylinder glutWireCylinder = round::cylinder, (radius, height) (slices, stacks);
    glutSolidTorus glutWireTorus = round::torus, (tube_radius, ring_radius) (sides, rings);
    glutSolidCube glutWireCube = polyhedra::cube, (size) ();
    glutSolidTetrahedron glutWireTetrahedron = polyhedra::tetrahedron, () ();
    glutSolidOctahedron glutWireOctahedron = polyhedra::octahedron, () ();
    glutSolidDodecahedron glutWireDodecahedron = polyhedra::dodecahedron, () ();
    glutSolidIcosahedron glutWireIcosahedron = polyhedra::icosahedron, () ();
    glutSolidRhombicDodecahedron glutWireRhombicDodecahedron = polyhedra::rhombic_dodecahedron, () ();
    glutSolidTeapot glutWireTeapot = tea_set::object[tea_set::TEAPOT], (size) ();
    glutSolidTeacup glutWireTeacup = tea_set::object[tea_set::TEACUP], (size) ();
    glutSolidTeaspoon glutWireTeaspoon = tea_set::object[tea_set::TEASPOON], (size) ();
}

fn sponge(function: &'static str, style: Style, levels: c_int, offset: Option<&[f64; 3]>, scale: f64) {
    let Some(&[x, y, z]) = offset else { return warn(function, "the offset is null") };
    let Ok(depth) = u32::try_from(levels) else { return };
    draw(function, &[levels.into(), x, y, z, scale], 12.0 * 4f64.powi(levels), &|mesh| {
        polyhedra::sponge(mesh, style, depth, [x as f32, y as f32, z as f32].into(), scale as f32)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidSierpinskiSponge(levels: c_int, offset: Option<&[f64; 3]>, scale: f64) {
    sponge("glutSolidSierpinskiSponge", Style::Solid, levels, offset, scale);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireSierpinskiSponge(levels: c_int, offset: Option<&[f64; 3]>, scale: f64) {
    sponge("glutWireSierpinskiSponge", Style::Wire, levels, offset, scale);
}

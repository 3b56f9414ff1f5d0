//! The `fgl*` stand-ins for GLU and GLUT, and the preset materials. `include/fixedgl.h` documents them.
//!
//! Each is made of ordinary commands, so a display list records it.

#![allow(non_snake_case)]

use std::ffi::{c_int, c_uint, c_void};

use engine::__private::{Call, command, enums as e, glu, invalid_enum, invalid_value, raw};
use engine::Result;
use engine::nalgebra::{Matrix4, Point3};
use engine::scene::{self, Material, Mesh};

use crate::Engine;
use crate::current::with_engine;
use crate::guard::guard;

/// `FGL_MATERIAL_BLACK_PLASTIC`; the other presets follow it.
const FIRST_PRESET: c_uint = 0xF6200;

/// Runs a helper on the current context, and stores its error for `glGetError`.
fn run(name: &'static str, work: impl FnOnce(&mut Engine) -> Result) {
    with_engine(|gl| {
        if let Err(error) = work(gl) {
            gl.report(error, Call::named(name));
        }
    });
}

fn multiply(name: &'static str, matrix: Option<Matrix4<f64>>, rule: &'static str) {
    run(name, |gl| command::MultMatrixd(gl, matrix.ok_or(invalid_value(rule))?.as_slice()));
}

/// # Safety
/// `pointer` is null or points to a `T`.
unsafe fn read<T>(pointer: *const T) -> Option<T> {
    // SAFETY: not null, so the caller vouches for it.
    (!pointer.is_null()).then(|| unsafe { pointer.read_unaligned() })
}

#[unsafe(no_mangle)]
extern "C" fn fglPerspective(fov_y: f64, aspect: f64, near: f64, far: f64) {
    let rule = "the angle and the aspect ratio must not be 0, and the near and the far plane must differ";
    multiply("fglPerspective", glu::perspective(fov_y, aspect, near, far), rule);
}

#[unsafe(no_mangle)]
extern "C" fn fglLookAt(ex: f64, ey: f64, ez: f64, cx: f64, cy: f64, cz: f64, ux: f64, uy: f64, uz: f64) {
    let rule = "the eye and the centre must differ, and up must not lie along the line between them";
    multiply("fglLookAt", glu::look_at([ex, ey, ez], [cx, cy, cz], [ux, uy, uz]), rule);
}

#[unsafe(no_mangle)]
extern "C" fn fglOrtho2D(left: f64, right: f64, bottom: f64, top: f64) {
    multiply("fglOrtho2D", glu::ortho_2d(left, right, bottom, top), "the width and the height must not be 0");
}

#[unsafe(no_mangle)]
unsafe extern "C" fn fglPickMatrix(x: f64, y: f64, width: f64, height: f64, viewport: *const [c_int; 4]) {
    // SAFETY: the header asks for four numbers.
    let matrix = unsafe { read(viewport) }.and_then(|viewport| glu::pick_matrix([x, y], [width, height], viewport));
    multiply("fglPickMatrix", matrix, "the width and the height must be above 0, and the viewport not null");
}

type Mapping = fn([f64; 3], &Matrix4<f64>, [i32; 4]) -> Option<Point3<f64>>;
type Columns = [[f64; 4]; 4];

/// # Safety
/// Each pointer is null or valid.
unsafe fn map_point(
    mapping: Mapping,
    point: [f64; 3],
    [modelview, projection]: [*const Columns; 2],
    viewport: *const [c_int; 4],
    results: [*mut f64; 3],
) -> c_int {
    // SAFETY: the caller's promise; null is left alone.
    let work = || unsafe {
        let to_clip = Matrix4::from(read(projection)?) * Matrix4::from(read(modelview)?);
        let mapped = mapping(point, &to_clip, read(viewport)?).filter(|_| !results.contains(&std::ptr::null_mut()))?;
        results.iter().zip(mapped.iter()).for_each(|(result, &value)| result.write_unaligned(value));
        Some(())
    };
    guard(work).is_some().into()
}

macro_rules! mappings {
    ($($name:ident = $mapping:path;)+) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name(
            x: f64, y: f64, z: f64,
            modelview: *const Columns, projection: *const Columns, viewport: *const [c_int; 4],
            to_x: *mut f64, to_y: *mut f64, to_z: *mut f64,
        ) -> c_int {
            // SAFETY: the header asks for pointers to these.
            unsafe { map_point($mapping, [x, y, z], [modelview, projection], viewport, [to_x, to_y, to_z]) }
        }
    )+};
}

mappings! {
    fglProject = glu::project;
    fglUnProject = glu::unproject;
}

#[unsafe(no_mangle)]
unsafe extern "C" fn fglBuild2DMipmaps(
    target: c_uint,
    internal: c_int,
    width: c_int,
    height: c_int,
    format: c_uint,
    type_: c_uint,
    pixels: *const c_void,
) {
    // SAFETY: the header asks for what `glTexImage2D` takes.
    let upload =
        |gl: &mut Engine| unsafe { raw::TexImage2D(gl, target, 0, internal, width, height, 0, format, type_, pixels) };
    run("fglBuild2DMipmaps", |gl| glu::build_mipmaps(gl, |gl| gl, target, upload));
}

/// Draws in immediate mode, as GLU does, so the program's arrays have no part in it.
fn draw(gl: &mut Engine, shape: Result<Mesh, scene::Error>) -> Result {
    let mesh = shape.map_err(|error| match error {
        scene::Error::InvalidShape(rule) => invalid_value(rule),
        _ => invalid_value("the shape cannot be made"),
    })?;
    command::Begin(gl, e::QUADS)?;
    let outcome = mesh.indices.iter().map(|&index| index as usize).try_for_each(|index| {
        command::Normal3fv(gl, &mesh.normals[index])?;
        command::TexCoord2fv(gl, &mesh.tex_coords[index])?;
        command::Vertex3fv(gl, &mesh.positions[index])
    });
    outcome.and(command::End(gl))
}

macro_rules! shapes {
    ($($name:ident = $shape:ident($($length:ident),+; $($count:ident),*);)+) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $name($($length: f64,)+ $($count: c_int),*) {
            run(stringify!($name), |gl| draw(gl, Mesh::$shape($($length as f32,)+ $($count.max(0) as u32),*)));
        }
    )+};
}

shapes! {
    fglSphere = sphere(radius; slices, stacks);
    fglCylinder = cylinder(base_radius, top_radius, height; slices, stacks);
    fglDisk = disk(inner_radius, outer_radius; slices, loops);
    fglCone = cone(radius, height; slices, stacks);
    fglCube = cube(size;);
    fglTorus = torus(tube_radius, ring_radius; sides, rings);
}

#[unsafe(no_mangle)]
extern "C" fn fglMaterialPreset(face: c_uint, preset: c_uint) {
    run("fglMaterialPreset", |gl| {
        let found = Material::PRESETS.get(preset.wrapping_sub(FIRST_PRESET) as usize);
        let (_, material) = found.ok_or(invalid_enum("preset must be one of FGL_MATERIAL_*"))?;
        command::Materialfv(gl, face, e::AMBIENT, &material.ambient)?;
        command::Materialfv(gl, face, e::DIFFUSE, &material.diffuse)?;
        command::Materialfv(gl, face, e::SPECULAR, &material.specular)?;
        command::Materialfv(gl, face, e::EMISSION, &material.emission)?;
        command::Materialf(gl, face, e::SHININESS, material.shininess)
    });
}

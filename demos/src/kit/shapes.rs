//! Shapes beyond those of GLU.

use std::f32::consts::{PI, TAU};

use fixedgl::nalgebra::{Matrix4, Vector3};
use fixedgl::scene::Mesh;

use crate::Result;

/// A surface from its points alone; the normals come from differences.
pub fn smooth(columns: u32, rows: u32, point: impl Fn(f32, f32) -> Vector3<f32>) -> Result<Mesh> {
    const STEP: f32 = 1e-3;
    Ok(Mesh::surface(columns, rows, |u, v| {
        let normal = (point(u + STEP, v) - point(u - STEP, v)).cross(&(point(u, v + STEP) - point(u, v - STEP)));
        (point(u, v).into(), normal.normalize().into())
    })?)
}

/// A square in the plane y = 0 that faces up, made of `cells` × `cells` quads.
pub fn floor(half_side: f32, cells: u32) -> Result<Mesh> {
    let point = |u: f32, v: f32| [(2.0 * u - 1.0) * half_side, 0.0, (1.0 - 2.0 * v) * half_side];
    Ok(Mesh::surface(cells, cells, |u, v| (point(u, v), [0.0, 1.0, 0.0]))?)
}

/// A vase that is open at both ends, from y = -1 to y = 1.
pub fn vase(slices: u32, stacks: u32) -> Result<Mesh> {
    smooth(slices, stacks, |u, v| {
        let radius = 0.3 + 0.3 * (PI * (v / 0.78).min(1.0)).sin().powi(2) + 2.6 * (v - 0.72).max(0.0).powi(2);
        Vector3::new(radius * (TAU * u).sin(), 2.0 * v - 1.0, radius * (TAU * u).cos())
    })
}

/// A tube tied in a trefoil knot, of radius 1.
pub fn knot() -> Result<Mesh> {
    let spine = |u: f32| {
        let turn = |times: f32| (times * TAU * u).sin_cos();
        0.28 * Vector3::new(turn(1.0).0 + 2.0 * turn(2.0).0, turn(1.0).1 - 2.0 * turn(2.0).1 + 0.45, -1.1 * turn(3.0).0)
    };
    Ok(Mesh::surface(180, 24, |u, v| {
        let along = (spine(u + 1e-3) - spine(u - 1e-3)).normalize();
        let side = along.cross(&Vector3::z()).normalize();
        let normal = side * (TAU * v).cos() - along.cross(&side) * (TAU * v).sin();
        ((spine(u) + 0.185 * normal).into(), normal.into())
    })?)
}

/// The mesh with its positions multiplied by `matrix` and its normals by the inverse transpose.
pub fn moved(mut mesh: Mesh, matrix: impl Into<Matrix4<f32>>) -> Mesh {
    let matrix = matrix.into();
    let normal_matrix = matrix.fixed_view::<3, 3>(0, 0).try_inverse().unwrap_or_default().transpose();
    mesh.positions.iter_mut().for_each(|position| *position = matrix.transform_point(&(*position).into()).into());
    mesh.normals.iter_mut().for_each(|normal| *normal = (normal_matrix * Vector3::from(*normal)).normalize().into());
    mesh
}

/// Stands a shape of GLU's on its base: its z axis becomes the y axis.
pub fn upright(mesh: Mesh) -> Mesh {
    moved(mesh, Matrix4::from_scaled_axis(Vector3::x() * -PI / 2.0))
}

pub fn translation(offset: [f32; 3]) -> Matrix4<f32> {
    Matrix4::new_translation(&offset.into())
}

pub fn rotation(degrees: f32, axis: [f32; 3]) -> Matrix4<f32> {
    Matrix4::from_scaled_axis(Vector3::from(axis).normalize() * degrees.to_radians())
}

pub fn scaling(factors: [f32; 3]) -> Matrix4<f32> {
    Matrix4::new_nonuniform_scaling(&factors.into())
}

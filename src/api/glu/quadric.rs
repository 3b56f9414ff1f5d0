//! The sphere, the cylinder and the disk as functions of two parameters, for `scene`'s meshes and the GLU library.
//!
//! u goes counter-clockwise around the z axis from +y, and v across. Both run from 0 to 1, and the outside is the side
//! from which u runs to the right and v upwards. A shape whose measures break a rule gives that rule.

use std::f32::consts::{PI, TAU};

/// A point of a surface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vertex {
    /// Where it is.
    pub position: [f32; 3],
    /// The unit vector that points outwards.
    pub normal: [f32; 3],
    /// GLU's texture coordinates.
    pub tex_coord: [f32; 2],
}

/// Checks that each of these can be a radius, a height or a size.
pub fn check_lengths(lengths: &[f32]) -> Result<(), &'static str> {
    let valid = lengths.iter().all(|length| length.is_finite() && *length >= 0.0);
    valid.then_some(()).ok_or("a radius, a height or a size must be finite and not negative")
}

/// The point of the unit circle after `turns`. A whole turn gives exactly the first point, so that seams close.
pub fn circle(turns: f32) -> (f32, f32) {
    let (sin, cos) = (turns.fract() * TAU).sin_cos();
    (cos, sin)
}

fn around(turns: f32) -> (f32, f32) {
    let (cos, sin) = circle(turns);
    (-sin, cos)
}

fn mix(from: f32, to: f32, share: f32) -> f32 {
    from * (1.0 - share) + to * share
}

/// Around the origin; v goes from the pole at -z to the one at +z.
pub fn sphere(radius: f32) -> Result<impl Fn(f32, f32) -> Vertex, &'static str> {
    check_lengths(&[radius])?;
    Ok(move |u, v: f32| {
        let ((x, y), width) = (around(u), (v.min(1.0 - v) * PI).sin());
        let normal = [x * width, y * width, -(v * PI).cos()];
        Vertex { position: normal.map(|component| component * radius), normal, tex_coord: [u, v] }
    })
}

/// An open tube; v goes from z = 0 to z = `height`.
pub fn cylinder(base_radius: f32, top_radius: f32, height: f32) -> Result<impl Fn(f32, f32) -> Vertex, &'static str> {
    check_lengths(&[base_radius, top_radius, height])?;
    let taper = base_radius - top_radius;
    let slant = taper.hypot(height);
    if slant == 0.0 {
        return Err("a cylinder needs a height or two different radii");
    }
    Ok(move |u, v| {
        let ((x, y), radius) = (around(u), mix(base_radius, top_radius, v));
        let normal = [x * height / slant, y * height / slant, taper / slant];
        Vertex { position: [x * radius, y * radius, v * height], normal, tex_coord: [u, v] }
    })
}

/// In the plane z = 0 and facing +z; u goes from `start` through `sweep`, both in turns, and v from the rim inwards.
pub fn disk(
    inner_radius: f32,
    outer_radius: f32,
    start: f32,
    sweep: f32,
) -> Result<impl Fn(f32, f32) -> Vertex, &'static str> {
    check_lengths(&[inner_radius, outer_radius])?;
    if outer_radius == 0.0 || outer_radius < inner_radius {
        return Err("a disk's outer radius must be the larger one");
    }
    Ok(move |u: f32, v| {
        let ((x, y), radius) = (around(start + (u * sweep).fract()), mix(outer_radius, inner_radius, v));
        let tex_coord = [x, y].map(|at| 0.5 + 0.5 * (at * radius) / outer_radius);
        Vertex { position: [x * radius, y * radius, 0.0], normal: [0.0, 0.0, 1.0], tex_coord }
    })
}

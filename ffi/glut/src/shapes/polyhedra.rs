//! The shapes with flat faces. Where a face begins decides its diagonals, which show in the lighting.

use std::f32::consts::{FRAC_1_SQRT_2, TAU};

use nalgebra::Vector3;

use super::Style;
use super::mesh::{Mesh, Vertex};
use crate::gl::{LINE_LOOP, TRIANGLES};

type Point = Vector3<f32>;

/// The corners of the triangles of a quad, of which a triangle has the first three, and of a pentagon.
const CUTS: [u32; 6] = [0, 1, 2, 0, 2, 3];
const PENTAGON_CUTS: [u32; 9] = [0, 1, 2, 0, 2, 4, 4, 2, 3];

/// Perpendicular to a face whose corners run anticlockwise.
fn cross(corners: &[Point]) -> Point {
    (corners[1] - corners[0]).cross(&(corners[2] - corners[0]))
}

fn add_face(mesh: &mut Mesh, style: Style, corners: &[Point], normal: Point) {
    let first = mesh.add(corners.iter().map(|&corner| Vertex::new(corner, normal)));
    let cuts = if corners.len() == 5 { &PENTAGON_CUTS[..] } else { &CUTS[..3 * (corners.len() - 2)] };
    match style {
        Style::Solid => mesh.connect(TRIANGLES, cuts.iter().map(|corner| first + corner)),
        Style::Wire => mesh.connect(LINE_LOOP, first..first + corners.len() as u32),
    }
}

fn face(mesh: &mut Mesh, style: Style, corners: &[Point]) {
    add_face(mesh, style, corners, cross(corners).normalize());
}

/// freeglut leaves the normals of some faces short, which are darker for it without `GL_NORMALIZE`.
fn dim_face(mesh: &mut Mesh, style: Style, corners: &[Point]) {
    add_face(mesh, style, corners, cross(corners));
}

fn on_circle(radius: f32, turns: f32) -> [f32; 2] {
    let (sin, cos) = (TAU * turns).sin_cos();
    [radius * cos, radius * sin]
}

/// A point on a circle round the x axis, on the unit sphere.
fn round_x(x: f32, turns: f32) -> Point {
    let [y, z] = on_circle((1.0 - x * x).sqrt(), turns);
    Vector3::new(x, y, z)
}

pub fn cube(mesh: &mut Mesh, style: Style, size: f32) {
    // Bit 2 of a corner is x, and bit 0 is z.
    let corner = |bits: u8| Point::from([4, 2, 1].map(|axis| if bits & axis == 0 { -0.5 } else { 0.5 }));
    for corners in [[7, 3, 1, 5], [7, 5, 4, 6], [7, 6, 2, 3], [3, 2, 0, 1], [0, 4, 5, 1], [4, 0, 2, 6]] {
        let corners = corners.map(corner);
        add_face(mesh, style, &corners.map(|corner| corner * size), cross(&corners));
    }
}

fn tetrahedron_corners() -> [Point; 4] {
    let base = |third: f32| round_x(-1.0 / 3.0, third / 3.0);
    [Point::x(), base(0.0), base(1.0), base(2.0)]
}

pub fn tetrahedron(mesh: &mut Mesh, style: Style) {
    sponge(mesh, style, 0, Point::zeros(), 1.0);
}

pub fn sponge(mesh: &mut Mesh, style: Style, levels: u32, offset: Point, scale: f32) {
    let points = tetrahedron_corners();
    if levels > 0 {
        let half = scale / 2.0;
        return points.iter().for_each(|point| sponge(mesh, style, levels - 1, offset + point * half, half));
    }
    for corners in [[1, 3, 2], [0, 2, 3], [0, 3, 1], [0, 1, 2]] {
        let corners = corners.map(|corner| points[corner]);
        add_face(mesh, style, &corners.map(|corner| corner * scale + offset), cross(&corners).normalize());
    }
}

pub fn octahedron(mesh: &mut Mesh, style: Style) {
    for octant in 0..8u8 {
        let [x, y, z] = [0, 1, 2].map(|axis| Point::ith(axis, if octant & 4 >> axis == 0 { 1.0 } else { -1.0 }));
        face(mesh, style, &if octant.count_ones() % 2 == 0 { [x, y, z] } else { [x, z, y] });
    }
}

pub fn icosahedron(mesh: &mut Mesh, style: Style) {
    let height = 0.2f32.sqrt();
    for fifth in (0..5u8).map(f32::from) {
        let upper = |step: f32| round_x(height, (fifth + step) / 5.0);
        let lower = |step: f32| round_x(-height, (fifth + step) / 5.0);
        dim_face(mesh, style, &[Point::x(), upper(0.0), upper(1.0)]);
        dim_face(mesh, style, &[upper(0.0), lower(0.5), upper(1.0)]);
        dim_face(mesh, style, &[upper(0.0), lower(-0.5), lower(0.5)]);
        dim_face(mesh, style, &[-Point::x(), lower(0.5), lower(-0.5)]);
    }
}

pub fn dodecahedron(mesh: &mut Mesh, style: Style) {
    let golden = (1.0 + 5f32.sqrt()) / 2.0;
    let small = golden - 1.0;
    let pentagon = [[0.0, golden, small], [-1.0, 1.0, 1.0], [-small, 0.0, golden], [small, 0.0, golden], [1.0; 3]];
    // Half turns about the axes give four faces, and turning the axes into each other gives three times as many.
    for shift in 0..3 {
        for signs in [[1.0, 1.0, 1.0], [-1.0, 1.0, -1.0], [-1.0, -1.0, 1.0], [1.0, -1.0, -1.0]] {
            let turned = |corner: [f32; 3]| {
                Point::from_fn(|axis, _| corner[(axis + 3 - shift) % 3] * signs[(axis + 3 - shift) % 3])
            };
            face(mesh, style, &pentagon.map(turned));
        }
    }
}

pub fn rhombic_dodecahedron(mesh: &mut Mesh, style: Style) {
    for quarter in (0..4u8).map(f32::from) {
        let point = |radius: f32, step: f32, z: f32| {
            let [x, y] = on_circle(radius, (quarter + step) / 4.0);
            Vector3::new(x, y, z)
        };
        let (waist, ring) = (|step| point(1.0, step, 0.0), |step, z| point(FRAC_1_SQRT_2, step, z));
        dim_face(mesh, style, &[Point::z(), ring(0.0, 0.5), waist(0.5), ring(1.0, 0.5)]);
        face(mesh, style, &[waist(0.5), ring(1.0, -0.5), waist(1.5), ring(1.0, 0.5)]);
        dim_face(mesh, style, &[waist(0.5), ring(0.0, -0.5), -Point::z(), ring(1.0, -0.5)]);
    }
}

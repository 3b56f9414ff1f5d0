//! The shapes that are round the z axis.

use std::f32::consts::{PI, TAU};

use nalgebra::Vector3;

use super::Style;
use super::mesh::{Mesh, Vertex};
use crate::gl::{LINE_LOOP, LINE_STRIP, TRIANGLES};

/// A point of a shape's outline: its distance from the axis and its height, and the same parts of its normal.
type Outline = ([f32; 2], [f32; 2]);

/// An outline taken round the axis: a ring of vertices for each of its points.
struct Rings {
    first: u32,
    count: u32,
    slices: u32,
}

impl Rings {
    /// `angle` is a whole turn, either way.
    fn new(mesh: &mut Mesh, outline: impl IntoIterator<Item = Outline>, slices: u32, angle: f32) -> Self {
        let circle: Vec<_> = (0..slices).map(|slice| (angle * slice as f32 / slices as f32).sin_cos()).collect();
        let mut rings = Self { first: mesh.add([]), count: 0, slices };
        for (point, normal) in outline {
            mesh.add(circle.iter().map(|&(sin, cos)| {
                let turned = |[radius, z]: [f32; 2]| Vector3::new(radius * cos, radius * sin, z);
                Vertex::new(turned(point), turned(normal))
            }));
            rings.count += 1;
        }
        rings
    }

    fn at(&self, ring: u32, slice: u32) -> u32 {
        self.first + ring % self.count * self.slices + slice % self.slices
    }

    /// The triangles of a strip between each of the first `bands` rings and the next.
    fn cover(&self, mesh: &mut Mesh, bands: u32) {
        for ring in 0..bands {
            let corners = [(0, 0), (1, 0), (0, 1), (0, 1), (1, 0), (1, 1)];
            let cell = |slice| corners.map(|(up, along)| self.at(ring + up, slice + along));
            mesh.connect(TRIANGLES, (0..self.slices).flat_map(cell));
        }
    }

    fn circles(&self, mesh: &mut Mesh, rings: std::ops::Range<u32>) {
        rings.for_each(|ring| mesh.connect(LINE_LOOP, (0..self.slices).map(|slice| self.at(ring, slice))));
    }

    /// A line through these rings in each slice.
    fn meridians(&self, mesh: &mut Mesh, mode: u32, rings: impl Iterator<Item = u32> + Clone) {
        (0..self.slices).for_each(|slice| mesh.connect(mode, rings.clone().map(|ring| self.at(ring, slice))));
    }
}

fn shares(steps: u32) -> impl Iterator<Item = f32> {
    (0..=steps).map(move |step| step as f32 / steps as f32)
}

pub fn sphere(mesh: &mut Mesh, style: Style, radius: f32, slices: u32, stacks: u32) {
    if slices == 0 || stacks < 2 {
        return;
    }
    let outline = shares(stacks).map(|share| {
        let (sin, cos) = (PI * share).sin_cos();
        let normal = [sin.max(0.0), -cos];
        (normal.map(|part| part * radius), normal)
    });
    let rings = Rings::new(mesh, outline, slices, -TAU);
    match style {
        Style::Solid => rings.cover(mesh, stacks),
        Style::Wire => {
            rings.meridians(mesh, LINE_STRIP, (0..=stacks).rev());
            rings.circles(mesh, 1..stacks);
        }
    }
}

/// A cone where `top` is 0, and otherwise a cylinder.
fn tube(
    mesh: &mut Mesh,
    style: Style,
    [base, top]: [f32; 2],
    height: f32,
    normal: [f32; 2],
    [slices, stacks]: [u32; 2],
) {
    if slices == 0 || stacks == 0 {
        return;
    }
    let disk = |mesh: &mut Mesh, radii: [f32; 2], z: f32, facing: f32| {
        Rings::new(mesh, radii.map(|radius| ([radius, z], [0.0, facing])), slices, -TAU).cover(mesh, 1);
    };
    let outline = shares(stacks).map(|share| ([base + (top - base) * share, height * share], normal));
    let side = Rings::new(mesh, outline, slices, -TAU);
    let has_top = top != 0.0;
    match style {
        Style::Solid => {
            disk(mesh, [0.0, base], 0.0, -1.0);
            side.cover(mesh, stacks);
            if has_top {
                disk(mesh, [top, 0.0], height, 1.0);
            }
        }
        Style::Wire => {
            side.meridians(mesh, crate::gl::LINES, [0, stacks].into_iter());
            side.circles(mesh, 0..stacks + u32::from(has_top));
        }
    }
}

pub fn cone(mesh: &mut Mesh, style: Style, base: f32, height: f32, slices: u32, stacks: u32) {
    tube(mesh, style, [base, 0.0], height, [height, base].map(|part| part / base.hypot(height)), [slices, stacks]);
}

pub fn cylinder(mesh: &mut Mesh, style: Style, radius: f32, height: f32, slices: u32, stacks: u32) {
    tube(mesh, style, [radius; 2], height, [1.0, 0.0], [slices, stacks]);
}

pub fn torus(mesh: &mut Mesh, style: Style, tube_radius: f32, ring_radius: f32, sides: u32, slices: u32) {
    if sides < 2 || slices < 2 {
        return;
    }
    let outline = shares(sides).take(sides as usize).map(|share| {
        let (sin, cos) = (-TAU * share).sin_cos();
        ([ring_radius + tube_radius * cos, tube_radius * sin], [cos, sin])
    });
    let rings = Rings::new(mesh, outline, slices, TAU);
    match style {
        Style::Solid => rings.cover(mesh, sides),
        Style::Wire => {
            rings.meridians(mesh, LINE_LOOP, 0..sides);
            rings.circles(mesh, 0..sides);
        }
    }
}

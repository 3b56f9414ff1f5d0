//! Spheres, cylinders and disks. The engine has the surfaces; here is how GLU's styles walk over them.
//!
//! Programs see the order of the vertices through flat shading, stippling and the polygon mode, so it is the one that
//! other GLUs have: slices count clockwise from +y, and stacks from a cylinder's base, a sphere's top or a disk's rim.

use std::cell::Cell;

use engine::__private::glu::{self as shapes, Vertex};

use crate::callbacks::ErrorCallback;
use crate::{Result, enums as glu, gl, guard, require};

/// Other GLUs stop here, and programs that ask for a thousand slices count on it for their speed.
const MAX_SLICES: i32 = 239;

#[derive(Clone, Copy)]
struct Style {
    draw: u32,
    normals: u32,
    orientation: u32,
    textured: bool,
    on_error: ErrorCallback,
}

struct Quadric(Cell<Style>);

/// Runs a command on a quadric, and tells the program of an error.
fn run(quadric: Option<&Quadric>, command: impl FnOnce(&mut Style) -> Result) {
    let Some(Quadric(cell)) = quadric else { return };
    let mut style = cell.get();
    match (guard(|| command(&mut style)), style.on_error) {
        (Ok(()), _) => cell.set(style),
        (Err(error), Some(report)) => report(error),
        (Err(_), None) => {}
    }
}

fn choose(setting: &mut u32, value: u32, choices: std::ops::RangeInclusive<u32>) -> Result {
    require(choices.contains(&value), glu::INVALID_ENUM).map(|()| *setting = value)
}

#[unsafe(no_mangle)]
extern "system" fn gluNewQuadric() -> Box<Quadric> {
    let (draw, normals, orientation) = (glu::FILL, glu::SMOOTH, glu::OUTSIDE);
    Box::new(Quadric(Cell::new(Style { draw, normals, orientation, textured: false, on_error: None })))
}

#[unsafe(no_mangle)]
extern "system" fn gluDeleteQuadric(_quadric: Option<Box<Quadric>>) {}

#[unsafe(no_mangle)]
extern "system" fn gluQuadricCallback(quadric: Option<&Quadric>, which: u32, function: ErrorCallback) {
    run(quadric, |style| require(which == glu::ERROR, glu::INVALID_ENUM).map(|()| style.on_error = function));
}

#[unsafe(no_mangle)]
extern "system" fn gluQuadricDrawStyle(quadric: Option<&Quadric>, draw: u32) {
    run(quadric, |style| choose(&mut style.draw, draw, glu::POINT..=glu::SILHOUETTE));
}

#[unsafe(no_mangle)]
extern "system" fn gluQuadricNormals(quadric: Option<&Quadric>, normals: u32) {
    run(quadric, |style| choose(&mut style.normals, normals, glu::SMOOTH..=glu::NONE));
}

#[unsafe(no_mangle)]
extern "system" fn gluQuadricOrientation(quadric: Option<&Quadric>, orientation: u32) {
    run(quadric, |style| choose(&mut style.orientation, orientation, glu::OUTSIDE..=glu::INSIDE));
}

#[unsafe(no_mangle)]
extern "system" fn gluQuadricTexture(quadric: Option<&Quadric>, textured: u8) {
    if let Some(Quadric(style)) = quadric {
        style.set(Style { textured: textured != 0, ..style.get() });
    }
}

#[unsafe(no_mangle)]
extern "system" fn gluSphere(quadric: Option<&Quadric>, radius: f64, slices: i32, stacks: i32) {
    run(quadric, |&mut style| {
        let sphere = shapes::sphere(radius as f32).or(Err(glu::INVALID_VALUE))?;
        let from_the_top = |u, v| sphere(u, 1.0 - v);
        let grid = Grid::new(style, Shape::Sphere, &from_the_top, slices, stacks.min(MAX_SLICES))?;
        let (slices, stacks) = (grid.slices, grid.stacks);
        match style.draw {
            // A fan's one tip cannot have a texture coordinate for each slice.
            glu::FILL if style.textured => (0..stacks).for_each(|stack| grid.band(stack)),
            glu::FILL => {
                grid.fan(0, 1);
                grid.fan(stacks, stacks - 1);
                (1..stacks - 1).for_each(|stack| grid.band(stack));
            }
            glu::POINT => grid.points((0..=stacks).flat_map(|stack| (0..slices).map(move |slice| (slice, stack)))),
            _ => {
                (1..stacks).for_each(|stack| grid.ring(stack));
                (0..slices).for_each(|slice| grid.spoke(slice));
            }
        }
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn gluCylinder(quadric: Option<&Quadric>, base: f64, top: f64, height: f64, slices: i32, stacks: i32) {
    run(quadric, |&mut style| {
        let cylinder = shapes::cylinder(base as f32, top as f32, height as f32).or(Err(glu::INVALID_VALUE))?;
        let grid = Grid::new(style, Shape::Cylinder, &cylinder, slices, stacks)?;
        match style.draw {
            glu::FILL => (0..stacks).for_each(|stack| grid.band(stack)),
            glu::POINT => grid.points(grid.slice_by_slice(grid.slices)),
            _ => {
                let inner = if style.draw == glu::LINE { 1..stacks } else { 0..0 };
                inner.chain([0, stacks]).for_each(|stack| grid.ring(stack));
                // In other GLUs the normals of these lines are level.
                let level = |u, v| {
                    let vertex @ Vertex { normal: [x, y, _], .. } = cylinder(u, v);
                    Vertex { normal: [x, y, 0.0], ..vertex }
                };
                (0..grid.slices).for_each(|slice| Grid { surface: &level, ..grid }.spoke(slice));
            }
        }
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn gluDisk(quadric: Option<&Quadric>, inner: f64, outer: f64, slices: i32, loops: i32) {
    run(quadric, |&mut style| disk(style, [inner, outer], slices, loops, [0.0, 360.0]));
}

#[unsafe(no_mangle)]
extern "system" fn gluPartialDisk(
    quadric: Option<&Quadric>,
    inner: f64,
    outer: f64,
    slices: i32,
    loops: i32,
    start: f64,
    sweep: f64,
) {
    run(quadric, |&mut style| disk(style, [inner, outer], slices, loops, [start, sweep]));
}

fn disk(style: Style, [inner, outer]: [f64; 2], slices: i32, loops: i32, [start, sweep]: [f64; 2]) -> Result {
    let sweep = if sweep.abs() > 360.0 { 360.0 } else { sweep };
    let [first, turns] = [-start.max(start + sweep) % 360.0, sweep.abs()].map(|degrees| (degrees / 360.0) as f32);
    let disk = shapes::disk(inner as f32, outer as f32, first, turns).or(Err(glu::INVALID_VALUE))?;
    let grid = Grid::new(style, Shape::Disk, &disk, slices, loops)?;
    let (is_partial, is_thin) = (sweep.abs() < 360.0, inner == outer);
    let spokes = grid.slices + i32::from(is_partial);
    match style.draw {
        glu::FILL if inner == 0.0 => {
            grid.fan(loops, loops - 1);
            (0..loops - 1).for_each(|stack| grid.band(stack));
        }
        glu::FILL => (0..loops).for_each(|stack| grid.band(stack)),
        glu::POINT => grid.points(grid.slice_by_slice(spokes)),
        glu::LINE if is_thin => grid.ring(0),
        glu::LINE => {
            (0..=loops).for_each(|stack| grid.ring(stack));
            (0..spokes).for_each(|slice| grid.spoke(slice));
        }
        _ => {
            [0, grid.slices].into_iter().filter(|_| is_partial).for_each(|slice| grid.spoke(slice));
            [0, loops].into_iter().take(if is_thin { 1 } else { 2 }).for_each(|stack| grid.ring(stack));
        }
    }
    Ok(())
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Sphere,
    Cylinder,
    Disk,
}

/// A surface cut into slices and stacks.
struct Grid<'a> {
    style: Style,
    shape: Shape,
    surface: &'a dyn Fn(f32, f32) -> Vertex,
    slices: i32,
    stacks: i32,
}

impl<'a> Grid<'a> {
    fn new(
        style: Style,
        shape: Shape,
        surface: &'a dyn Fn(f32, f32) -> Vertex,
        slices: i32,
        stacks: i32,
    ) -> Result<Self> {
        require(slices >= 2 && stacks >= 1, glu::INVALID_VALUE)?;
        Ok(Self { style, shape, surface, slices: slices.min(MAX_SLICES), stacks })
    }

    fn at(&self, slice: f32, stack: f32) -> Vertex {
        (self.surface)(1.0 - slice / self.slices as f32, stack / self.stacks as f32)
    }

    fn is_inside(&self) -> bool {
        self.style.orientation == glu::INSIDE
    }

    /// A flat normal is taken this many slices and stacks away, in the middle of the face or line that the vertex ends.
    fn vertex(&self, slice: i32, stack: i32, to_middle: Option<[f32; 2]>) {
        let (slice, stack) = (slice as f32, stack as f32);
        let Vertex { position, mut normal, tex_coord } = self.at(slice, stack);
        let to_middle = to_middle.filter(|_| self.style.normals == glu::FLAT);
        if let Some([slices, stacks]) = to_middle {
            normal = self.at(slice + slices, stack + stacks).normal;
        }
        if self.is_inside() {
            // In other GLUs a cone's normals lean the same way inside as outside, and scenes are lit to suit.
            let turned = if self.shape == Shape::Cylinder { 2 } else { 3 };
            normal[..turned].iter_mut().for_each(|component| *component = -*component);
        }
        if self.style.normals == glu::SMOOTH || to_middle.is_some() {
            gl::glNormal3fv(&normal);
        }
        if self.style.textured {
            gl::glTexCoord2fv(&tex_coord);
        }
        gl::glVertex3fv(&position);
    }

    /// For a vertex that opens a face: only on a sphere does it keep the flat normal of the face before.
    fn opening(&self, to_middle: [f32; 2]) -> Option<[f32; 2]> {
        (self.shape != Shape::Sphere).then_some(to_middle)
    }

    /// The quads between a stack and the next.
    fn band(&self, stack: i32) {
        // A sphere's stacks count downwards.
        let [first, second] = if self.is_inside() == (self.shape == Shape::Sphere) { [0, 1] } else { [1, 0] };
        gl::glBegin(gl::QUAD_STRIP);
        for slice in 0..=self.slices {
            self.vertex(slice, stack + first, self.opening([-0.5, 0.0]));
            self.vertex(slice, stack + second, Some([-0.5, 0.5 - second as f32]));
        }
        gl::glEnd();
    }

    /// The triangles between a stack that is one point and its neighbour.
    fn fan(&self, tip: i32, rim: i32) {
        let is_underside = self.shape == Shape::Sphere && tip > 0;
        let is_clockwise = self.is_inside() != is_underside;
        let to_middle = [if is_clockwise { -0.5 } else { 0.5 }, (tip - rim) as f32 / 2.0];
        gl::glBegin(gl::TRIANGLE_FAN);
        self.vertex(0, tip, self.opening([0.0; 2]));
        for step in 0..=self.slices {
            let to_middle = if step == 0 && !is_clockwise { self.opening(to_middle) } else { Some(to_middle) };
            self.vertex(if is_clockwise { step } else { self.slices - step }, rim, to_middle);
        }
        gl::glEnd();
    }

    fn ring(&self, stack: i32) {
        gl::glBegin(gl::LINE_STRIP);
        (0..=self.slices).for_each(|slice| self.vertex(slice, stack, Some([-0.5, 0.0])));
        gl::glEnd();
    }

    fn spoke(&self, slice: i32) {
        gl::glBegin(gl::LINE_STRIP);
        (0..=self.stacks).for_each(|stack| self.vertex(slice, stack, Some([0.0, -0.5])));
        gl::glEnd();
    }

    fn slice_by_slice(&self, slices: i32) -> impl Iterator<Item = (i32, i32)> {
        (0..slices).flat_map(|slice| (0..=self.stacks).map(move |stack| (slice, stack)))
    }

    fn points(&self, places: impl Iterator<Item = (i32, i32)>) {
        gl::glBegin(gl::POINTS);
        places.for_each(|(slice, stack)| self.vertex(slice, stack, Some([0.0; 2])));
        gl::glEnd();
    }
}

//! A planetary gear train, written as old code is: `glBegin` blocks in display lists, under the matrix stack.

use std::f32::consts::{PI, TAU};

use fixedgl::nalgebra::{Vector2, Vector3};
use fixedgl::scene::Material;
use fixedgl::{Cap, Context, Face, LightParam, List, ListMode, PolygonMode, Primitive};

use super::Demo;
use crate::Result;
use crate::kit::{nested, studio_lights};
use crate::viewer::{Shot, Stage};

/// The pitch diameter for each tooth. Gears mesh if they agree on it.
const MODULE: f32 = 0.1;
const SUN: u32 = 18;
const PLANET: u32 = 15;
const RING_INSIDE: u32 = SUN + 2 * PLANET;
const RING_OUTSIDE: u32 = 60;
/// The gears that the ring drives: their teeth, and their direction from the middle in radians.
const PINIONS: [(u32, f32); 2] = [(36, -0.05), (27, PI + 0.2)];
const HALF_WIDTH: f32 = 0.2;
const BEVEL: f32 = 0.03;

const SHOT: Shot = Shot { target: [0.55, -0.05, 0.0], extent: [6.8, 3.4], distance: 20.0, yaw: 20.0, pitch: 16.0 };
const STEEL: Material = Material::new([0.3, 0.32, 0.36], [0.55, 0.59, 0.66], [0.55; 3], 30.0);
const RED_ENAMEL: Material = Material::new([0.5, 0.06, 0.05], [0.8, 0.12, 0.08], [0.6; 3], 40.0);
const BLUE_ENAMEL: Material = Material::new([0.05, 0.2, 0.45], [0.1, 0.4, 0.85], [0.6; 3], 40.0);

fn pitch_radius(teeth: u32) -> f32 {
    teeth as f32 * MODULE / 2.0
}

fn polar(radius: f32, angle: f32) -> Vector2<f32> {
    radius * Vector2::new(angle.cos(), angle.sin())
}

/// The angle of a gear with `teeth` that lies in `direction` from a gear with `driver` teeth at `angle`: where one has
/// a tooth, the other has a gap.
fn meshing_angle(driver: u32, angle: f32, teeth: u32, direction: f32) -> f32 {
    direction + PI - (PI - (direction - angle) * driver as f32) / teeth as f32
}

/// Teeth around the z axis, on a band that reaches to the radius `back`. If that is the larger, they point inwards.
fn toothed_band(gl: &mut Context, teeth: u32, back: f32) {
    /// One tooth: shares of the angle between teeth, and heights above the pitch circle in modules.
    const TOOTH: [(f32, f32); 6] = [(-0.33, -1.2), (-0.25, 0.0), (-0.1, 1.0), (0.1, 1.0), (0.25, 0.0), (0.33, -1.2)];
    let outwards = (pitch_radius(teeth) - back).signum();
    let corners = (0..=teeth).flat_map(|tooth| TOOTH.map(|(share, height)| (tooth as f32 + share, height)));
    // Each corner at the tooth's edge, where its bevel starts, and at the back of the band.
    let spokes: Vec<[Vector2<f32>; 3]> = corners
        .take(TOOTH.len() * teeth as usize + 1)
        .map(|(place, height)| {
            let edge = pitch_radius(teeth) + outwards * height * MODULE;
            [edge, edge - outwards * BEVEL, back].map(|radius| polar(radius, outwards * place * TAU / teeth as f32))
        })
        .collect();
    let flank = HALF_WIDTH - BEVEL;
    let section = [(2, HALF_WIDTH), (1, HALF_WIDTH), (0, flank), (0, -flank), (1, -HALF_WIDTH), (2, -HALF_WIDTH)];
    gl.begin(Primitive::Quads);
    for pair in spokes.windows(2) {
        for edge in section.windows(2) {
            let corner = |spoke: usize, end: usize| pair[spoke][edge[end].0].push(edge[end].1);
            let [a, b, c, d] = [corner(0, 0), corner(0, 1), corner(1, 1), corner(1, 0)];
            gl.normal((c - a).cross(&(d - b)).normalize());
            [a, b, c, d].into_iter().for_each(|corner| gl.vertex(corner));
        }
    }
    gl.end();
}

/// Turns an outline of radii and heights, listed from the top outwards and down, around the z axis.
fn turned(gl: &mut Context, outline: &[[f32; 2]]) {
    for edge in outline.windows(2) {
        let normal = Vector2::new(edge[0][1] - edge[1][1], edge[1][0] - edge[0][0]).normalize();
        gl.begin(Primitive::QuadStrip);
        for angle in (0..=72).map(|step| step as f32 * TAU / 72.0) {
            gl.normal(polar(normal.x, angle).push(normal.y));
            edge.iter().for_each(|&[radius, z]| gl.vertex(polar(radius, angle).push(z)));
        }
        gl.end();
    }
}

/// A bevelled ring or, with an inner radius of 0, a peg.
fn collar(gl: &mut Context, [inner, outer]: [f32; 2], half_width: f32) {
    let (top, side) = (half_width, half_width - 1.5 * BEVEL);
    let (within, without) = (inner + 1.5 * BEVEL * inner.ceil().min(1.0), outer - 1.5 * BEVEL);
    let front = [[inner, side], [within, top], [without, top], [outer, side]];
    let back = front.iter().rev().map(|&[radius, z]| [radius, -z]);
    turned(gl, &front.into_iter().chain(back).chain([front[0]]).collect::<Vec<_>>());
}

fn wheel(gl: &mut Context, teeth: u32, material: Material) {
    let rim = pitch_radius(teeth) - 0.25;
    material.upload(gl);
    toothed_band(gl, teeth, rim);
    collar(gl, [rim - 0.1, rim + 0.03], HALF_WIDTH + 0.05);
    collar(gl, [0.0, 0.25], HALF_WIDTH + 0.08);
    let spokes = teeth / 6 + 2;
    for spoke in 0..spokes {
        nested(gl, |gl| {
            gl.rotate(spoke as f32 * 360.0 / spokes as f32, Vector3::z());
            gl.rotate(90.0, Vector3::y());
            turned(gl, &[[0.06, rim], [0.11, 0.1]]);
        });
    }
    STEEL.upload(gl);
    collar(gl, [0.0, 0.13], HALF_WIDTH + 0.3);
}

fn ring(gl: &mut Context) {
    let middle = (pitch_radius(RING_INSIDE) + pitch_radius(RING_OUTSIDE)) / 2.0;
    STEEL.upload(gl);
    toothed_band(gl, RING_INSIDE, middle);
    toothed_band(gl, RING_OUTSIDE, middle);
    Material::BRONZE.upload(gl);
    collar(gl, [middle - 0.1, middle + 0.1], HALF_WIDTH + 0.07);
}

fn record(gl: &mut Context, draw: impl FnOnce(&mut Context)) -> Result<List> {
    let list = gl.gen_list()?;
    gl.new_list(list, ListMode::Compile);
    draw(gl);
    gl.end_list();
    Ok(list)
}

fn place(gl: &mut Context, gear: List, centre: Vector2<f32>, angle: f32) {
    nested(gl, |gl| {
        gl.translate(centre.push(0.0));
        gl.rotate(angle.to_degrees(), Vector3::z());
        gl.call_list(gear);
    });
}

pub struct Gears {
    sun: List,
    planet: List,
    ring: List,
    pinions: [List; 2],
}

impl Gears {
    fn draw_train(&self, gl: &mut Context, time: f32) {
        let (sun, carrier) = (1.2 * time, 0.5 + 0.15 * time);
        place(gl, self.sun, Vector2::zeros(), sun);
        for direction in [0.0, 1.0, 2.0].map(|third| carrier + third * TAU / 3.0) {
            let centre = polar(pitch_radius(SUN + PLANET), direction);
            place(gl, self.planet, centre, meshing_angle(SUN, sun, PLANET, direction));
        }
        let planet = meshing_angle(SUN, sun, PLANET, carrier);
        let ring = carrier - (PI + (carrier - planet) * PLANET as f32) / RING_INSIDE as f32;
        place(gl, self.ring, Vector2::zeros(), ring);
        for (pinion, (teeth, direction)) in self.pinions.into_iter().zip(PINIONS) {
            let centre = polar(pitch_radius(RING_OUTSIDE + teeth), direction);
            place(gl, pinion, centre, meshing_angle(RING_OUTSIDE, ring, teeth, direction));
        }
    }
}

impl Demo for Gears {
    fn new(gl: &mut Context) -> Result<Self> {
        Ok(Gears {
            sun: record(gl, |gl| wheel(gl, SUN, Material::COPPER))?,
            planet: record(gl, |gl| wheel(gl, PLANET, Material::BRASS))?,
            ring: record(gl, ring)?,
            pinions: [
                record(gl, |gl| wheel(gl, PINIONS[0].0, BLUE_ENAMEL))?,
                record(gl, |gl| wheel(gl, PINIONS[1].0, RED_ENAMEL))?,
            ],
        })
    }

    fn draw(&mut self, gl: &mut Context, stage: &mut Stage) {
        let per_pixel = stage.controls.toggle('P', "per fragment", false);
        let wireframe = stage.controls.toggle('W', "wireframe", false);
        let time = stage.time;
        let caption = ["Seven gears from five display lists", "glBegin, glNormal, glMaterial, glRotate, glCallList"];
        stage.panel(gl, caption, SHOT, |gl, _| {
            studio_lights(gl, 9.0);
            gl.light(0, LightParam::POSITION, [-2.5, 4.0, 9.0, 1.0]);
            gl.set_enabled(Cap::PerPixelLighting, per_pixel);
            gl.enable(Cap::CullFace);
            gl.polygon_mode(Face::FrontAndBack, if wireframe { PolygonMode::Line } else { PolygonMode::Fill });
            self.draw_train(gl, time);
        });
    }
}

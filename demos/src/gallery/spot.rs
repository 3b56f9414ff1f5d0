//! One spot over a floor: where it is computed, and what shapes it.

use std::f32::consts::TAU;

use fixedgl::nalgebra::{Point3, Rotation3, Vector3};
use fixedgl::scene::{Material, Mesh};
use fixedgl::{Cap, Context, Face, LightParam, PolygonMode, Primitive};

use super::Demo;
use crate::Result;
use crate::kit::shapes::floor;
use crate::kit::{bulb, key_light, shining};
use crate::viewer::{Shot, Stage};

const SHOT: Shot = Shot { target: [0.0, 0.12, 0.0], extent: [1.4, 1.1], distance: 7.0, yaw: 0.0, pitch: 42.0 };
const LAMP: Point3<f32> = Point3::new(-0.55, 1.2, 0.0);
const WARM: [f32; 3] = [1.0, 0.9, 0.62];
const CUTOFFS: [(&str, f32); 4] = [("28°", 28.0), ("36°", 36.0), ("45°", 45.0), ("15°", 15.0)];

#[derive(Clone, Copy, PartialEq)]
enum Variant {
    OneQuad,
    Grid,
    Hard,
    Soft,
    Exponent,
    Attenuated,
}

const VARIANTS: [(Variant, [&str; 2]); 7] = [
    (Variant::OneQuad, ["One quad, per vertex", "only the corners can be lit"]),
    (Variant::Grid, ["An 11 × 11 grid, per vertex", "the edge follows the vertices"]),
    (Variant::Hard, ["One quad, per fragment", "FGL_PER_PIXEL_LIGHTING"]),
    (Variant::Hard, ["A hard edge", "GL_SPOT_CUTOFF"]),
    (Variant::Soft, ["A soft edge", "FGL_SOFT_SPOTS"]),
    (Variant::Exponent, ["Spot exponent", "cos(θ)^20"]),
    (Variant::Attenuated, ["Attenuation", "1 / (kc + kl·d + kq·d²)"]),
];

pub struct Spot {
    quad: Mesh,
    grid: Mesh,
}

fn set_light(gl: &mut Context, variant: Variant, direction: Vector3<f32>, cutoff: f32) {
    key_light(gl, LAMP.to_homogeneous().into(), 1.0);
    gl.light(0, LightParam::DIFFUSE, [WARM[0], WARM[1], WARM[2], 1.0]);
    gl.light(0, LightParam::SPOT_DIRECTION, direction);
    gl.light(0, LightParam::SPOT_CUTOFF, cutoff);
    gl.set_enabled(Cap::PerPixelLighting, !matches!(variant, Variant::OneQuad | Variant::Grid));
    match variant {
        Variant::Soft => {
            gl.enable(Cap::SoftSpots);
            gl.light(0, LightParam::SPOT_INNER_CUTOFF, 0.7 * cutoff);
        }
        Variant::Exponent => gl.light(0, LightParam::SPOT_EXPONENT, 20.0),
        Variant::Attenuated => {
            gl.light(0, LightParam::CONSTANT_ATTENUATION, 0.0);
            gl.light(0, LightParam::QUADRATIC_ATTENUATION, 0.9);
        }
        _ => {}
    }
}

/// A faint cone from the lamp to the floor.
fn draw_beam(gl: &mut Context, direction: Vector3<f32>, cutoff: f32) {
    let aim = Rotation3::face_towards(&direction, &Vector3::z());
    shining(gl, |gl| {
        gl.begin(Primitive::TriangleFan);
        gl.color([WARM[0], WARM[1], WARM[2], 0.11]);
        gl.vertex(LAMP);
        gl.color([WARM[0], WARM[1], WARM[2], 0.0]);
        for (sin, cos) in (0..=48).map(|step| (step as f32 * TAU / 48.0).sin_cos()) {
            let ray = aim * Vector3::new(cos, sin, cutoff.to_radians().tan().recip());
            gl.vertex(LAMP - ray * LAMP.y / ray.y);
        }
        gl.end();
    });
}

impl Demo for Spot {
    fn new(_: &mut Context) -> Result<Self> {
        Ok(Spot { quad: floor(1.15, 1)?, grid: floor(1.15, 11)? })
    }

    fn draw(&mut self, gl: &mut Context, stage: &mut Stage) {
        let cutoff = *stage.controls.choose('C', "cut-off", &CUTOFFS);
        let edges = stage.controls.toggle('E', "edges", true);
        let beam = stage.controls.toggle('B', "beam", true);
        let aim = Point3::new(-0.1 + 0.15 * (0.9 * stage.time).sin(), 0.0, 0.3 * (0.6 * stage.time).sin());
        stage.rows(&[3, 4]);
        for (variant, caption) in VARIANTS {
            let mesh = if variant == Variant::Grid { &self.grid } else { &self.quad };
            stage.panel(gl, caption, SHOT, |gl, view| {
                set_light(gl, variant, aim - LAMP, cutoff);
                Material::new([0.07, 0.08, 0.12], [0.95; 3], [0.0; 3], 0.0).upload(gl);
                gl.disable(Cap::DepthTest);
                mesh.draw(gl);
                if beam {
                    draw_beam(gl, aim - LAMP, cutoff);
                }
                bulb(gl, &view.matrix, LAMP, 0.22, WARM);
                if edges {
                    gl.disable(Cap::Lighting);
                    gl.color([0.36, 0.42, 0.55]);
                    gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line);
                    mesh.draw(gl);
                }
            });
        }
    }
}

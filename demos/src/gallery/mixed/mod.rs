//! A program in the middle of its port: the water is core OpenGL already, and the rest is still legacy code.

use std::f32::consts::TAU;

use fixedgl::nalgebra::Vector3;
use fixedgl::scene::{Material, Mesh};
use fixedgl::{BlendFactor, Cap, Context, Primitive};

use self::water::Water;
use super::Demo;
use crate::Result;
use crate::kit::shapes::{knot, upright};
use crate::kit::{nested, studio_lights};
use crate::viewer::{Shot, Stage};

mod water;

const SHOT: Shot = Shot { target: [0.0, -0.05, 0.0], extent: [5.2, 2.5], distance: 14.0, yaw: 10.0, pitch: 22.0 };
const BUOYS: usize = 8;

pub struct Mixed {
    water: Water,
    knot: Mesh,
    ball: Mesh,
    mast: Mesh,
}

fn buoy_position(index: usize, time: f32) -> Vector3<f32> {
    let angle = index as f32 * TAU / BUOYS as f32 + 0.1 * time;
    Vector3::new(3.0 * angle.cos(), 0.08 + 0.06 * (2.0 * time + 3.0 * angle).sin(), 3.0 * angle.sin())
}

impl Mixed {
    fn draw_solids(&self, gl: &mut Context, time: f32) {
        studio_lights(gl, 12.0);
        gl.enable(Cap::Normalize);
        gl.enable(Cap::PerPixelLighting);
        Material::BRASS.upload(gl);
        nested(gl, |gl| {
            gl.translate([0.0, 0.65, 0.0]);
            gl.rotate(20.0 * time, [0.0, 1.0, 0.0]);
            gl.scale([1.6; 3]);
            self.knot.draw(gl);
        });
        for (index, color) in (0..BUOYS).zip([[0.9, 0.15, 0.1], [0.9, 0.9, 0.88]].into_iter().cycle()) {
            Material::new(color, color, [0.6; 3], 40.0).upload(gl);
            nested(gl, |gl| {
                gl.translate(buoy_position(index, time));
                self.ball.draw(gl);
                self.mast.draw(gl);
            });
        }
    }
}

/// A wide, stippled line, which a core context has no way to draw.
fn draw_rope(gl: &mut Context, time: f32, width: f32) {
    gl.disable(Cap::Lighting);
    gl.enable(Cap::LineStipple);
    gl.line_stipple(3, 0x0F3F);
    gl.line_width(width);
    gl.color([255, 196, 87]);
    gl.begin(Primitive::LineLoop);
    for index in 0..BUOYS {
        let (from, to) = (buoy_position(index, time), buoy_position(index + 1, time));
        for share in (0..12).map(|step| step as f32 / 12.0) {
            gl.vertex(from.lerp(&to, share) + Vector3::y() * (0.85 - 1.1 * share * (1.0 - share)));
        }
    }
    gl.end();
}

impl Demo for Mixed {
    fn new(_: &mut Context) -> Result<Self> {
        let mast = upright(Mesh::cylinder(0.07, 0.02, 0.9, 12, 1)?);
        Ok(Mixed { water: Water::new()?, knot: knot()?, ball: Mesh::sphere(0.3, 32, 16)?, mast })
    }

    fn draw(&mut self, gl: &mut Context, stage: &mut Stage) {
        let legacy = stage.controls.toggle('L', "legacy drawing", true);
        let core = stage.controls.toggle('C', "core drawing", true);
        let (time, rope_width) = (stage.time, 3.0 * stage.line_width());
        let caption = ["Legacy solids, then core water, then a legacy rope", "gl.core(|| water.draw(..))"];
        stage.panel(gl, caption, SHOT, |gl, view| {
            if legacy {
                self.draw_solids(gl, time);
            }
            if core {
                gl.enable(Cap::Blend);
                gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha);
                gl.core(|| self.water.draw(&(view.projection * view.matrix), view.eye, time));
            }
            if legacy {
                draw_rope(gl, time, rope_width);
            }
        });
    }
}

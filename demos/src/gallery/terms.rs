//! The terms of the lighting equation, each alone and summed, and the sum over a range of shininess.

use fixedgl::scene::{Material, Mesh};
use fixedgl::{Cap, Context};

use super::Demo;
use crate::Result;
use crate::kit::key_light;
use crate::kit::shapes::knot;
use crate::viewer::{Shot, Stage};

const AMBIENT: [f32; 3] = [0.2, 0.045, 0.04];
const DIFFUSE: [f32; 3] = [0.75, 0.16, 0.1];
const SPECULAR: [f32; 3] = [0.8; 3];
const NONE: [f32; 3] = [0.0; 3];
const SHININESS: f32 = 32.0;

pub struct Terms {
    shapes: [(&'static str, Mesh); 2],
}

impl Demo for Terms {
    fn new(_: &mut Context) -> Result<Self> {
        Ok(Terms { shapes: [("sphere", Mesh::sphere(1.0, 64, 32)?), ("knot", knot()?)] })
    }

    fn draw(&mut self, gl: &mut Context, stage: &mut Stage) {
        let shape = stage.controls.choose('S', "shape", &self.shapes);
        let per_pixel = stage.controls.toggle('P', "per fragment", true);
        let phong = stage.controls.toggle('R', "Phong's r·v", false);
        let angle = -0.7 + (0.6 * stage.time).sin();
        let highlight = if phong { "r·v" } else { "n·h" };
        stage.rows(&[4, 6]);
        let mut panel = |caption: &str, note: &str, material: Material| {
            stage.panel(gl, [caption, note], Shot::of(1.2), |gl, _| {
                key_light(gl, [angle.sin(), 0.7, angle.cos(), 0.0], 1.0);
                gl.set_enabled(Cap::PerPixelLighting, per_pixel);
                gl.set_enabled(Cap::PhongSpecular, phong);
                material.upload(gl);
                shape.draw(gl);
            });
        };
        panel("Ambient", "ka·La", Material::new(AMBIENT, NONE, NONE, SHININESS));
        panel("+ Diffuse", "kd·Ld·max(n·l, 0)", Material::new(NONE, DIFFUSE, NONE, SHININESS));
        panel("+ Specular", &format!("ks·Ls·max({highlight}, 0)^f"), Material::new(NONE, NONE, SPECULAR, SHININESS));
        panel("= The lit colour", &format!("f = {SHININESS}"), Material::new(AMBIENT, DIFFUSE, SPECULAR, SHININESS));
        for shininess in [4.0, 8.0, 16.0, 32.0, 64.0, 128.0] {
            let material = Material::new(AMBIENT, DIFFUSE, SPECULAR, shininess);
            panel(&format!("Shininess {shininess}"), &format!("({highlight})^{shininess}"), material);
        }
    }
}

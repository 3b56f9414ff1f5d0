//! The nine materials that the courses list.

use fixedgl::scene::{Material, Mesh};
use fixedgl::{Cap, Context, LightModelParam};

use super::Demo;
use crate::Result;
use crate::kit::shapes::{knot, vase};
use crate::kit::studio_lights;
use crate::viewer::{Shot, Stage};

pub struct Materials {
    shapes: [(&'static str, Mesh); 3],
}

impl Demo for Materials {
    fn new(_: &mut Context) -> Result<Self> {
        Ok(Materials { shapes: [("knot", knot()?), ("sphere", Mesh::sphere(1.0, 64, 32)?), ("vase", vase(48, 40)?)] })
    }

    fn draw(&mut self, gl: &mut Context, stage: &mut Stage) {
        let shape = stage.controls.choose('S', "shape", &self.shapes);
        let per_pixel = stage.controls.toggle('P', "per fragment", true);
        let phong = stage.controls.toggle('R', "Phong's r·v", false);
        let turn = 15.0 + 25.0 * stage.time;
        stage.rows(&[5, 4]);
        for (name, material) in Material::PRESETS {
            let note = format!("shininess {:.1}", material.shininess);
            stage.panel(gl, [name, &note], Shot { pitch: 12.0, ..Shot::of(1.16) }, |gl, _| {
                studio_lights(gl, 8.0);
                gl.light_model(LightModelParam::TWO_SIDE, true);
                gl.set_enabled(Cap::PerPixelLighting, per_pixel);
                gl.set_enabled(Cap::PhongSpecular, phong);
                gl.rotate(turn, [0.0, 1.0, 0.0]);
                material.upload(gl);
                shape.draw(gl);
            });
        }
    }
}

//! The switches of the light model, each on a subject that shows it.

use fixedgl::scene::{Material, Mesh};
use fixedgl::{Cap, ColorControl, ColorMaterial, Context, Face, LightModelParam, Texture, TextureTarget};

use super::Demo;
use crate::Result;
use crate::kit::key_light;
use crate::kit::shapes::{floor, knot, upright, vase};
use crate::kit::textures::checker;
use crate::viewer::{Shot, Stage};

type Subject = fn(&LightModel, &mut Context, bool, f32);

const SHOT: Shot = Shot { pitch: 18.0, ..Shot::of(1.2) };
const PLATE_SHOT: Shot = Shot { extent: [1.4, 1.0], distance: 3.6, pitch: 45.0, target: [0.0, -0.15, 0.0], ..SHOT };

/// Each switch's name, and what there is to see without it and with it.
const SWITCHES: [(&str, [&str; 2], Shot, Subject); 4] = [
    ("Two-side", ["front normals, front material", "flipped normals, back material"], SHOT, LightModel::two_side),
    ("Local viewer", ["v = (0, 0, 1) everywhere", "v points to the eye"], PLATE_SHOT, LightModel::local_viewer),
    (
        "Separate specular",
        ["the texture hides the highlight", "added after texturing"],
        SHOT,
        LightModel::separate_specular,
    ),
    ("ColorMaterial", ["glColor is ignored", "glColor sets the material"], SHOT, LightModel::color_material),
];

pub struct LightModel {
    vase: Mesh,
    plate: Mesh,
    ball: Mesh,
    knot: Mesh,
    squares: Texture,
}

impl LightModel {
    fn two_side(&self, gl: &mut Context, on: bool, sway: f32) {
        key_light(gl, [-0.5 + sway, 0.5, 1.0, 0.0], 0.25);
        gl.light_model(LightModelParam::TWO_SIDE, on);
        for (face, color) in [(Face::Front, [0.15, 0.45, 0.9]), (Face::Back, [1.0, 0.68, 0.15])] {
            let mut material = Material::new(color, color, [0.5; 3], 60.0);
            material.face = face;
            material.upload(gl);
        }
        gl.rotate(-22.0, [0.0, 1.0, 0.0]);
        self.vase.draw(gl);
    }

    fn local_viewer(&self, gl: &mut Context, on: bool, sway: f32) {
        key_light(gl, [0.17 + 0.3 * sway, 1.0, -1.0, 0.0], 0.25);
        gl.light_model(LightModelParam::LOCAL_VIEWER, on);
        Material::new([0.1, 0.4, 0.25], [0.08, 0.45, 0.25], [0.7; 3], 128.0).upload(gl);
        self.plate.draw(gl);
    }

    fn separate_specular(&self, gl: &mut Context, on: bool, sway: f32) {
        key_light(gl, [-0.6 + sway, 0.9, 1.0, 0.0], 0.25);
        let control = if on { ColorControl::SeparateSpecularColor } else { ColorControl::SingleColor };
        gl.light_model(LightModelParam::COLOR_CONTROL, control);
        gl.enable(Cap::Texture2D);
        gl.bind_texture(TextureTarget::Texture2D, self.squares);
        Material::new([1.0; 3], [0.8; 3], [1.0; 3], 40.0).upload(gl);
        self.ball.draw(gl);
    }

    fn color_material(&self, gl: &mut Context, on: bool, sway: f32) {
        key_light(gl, [-0.6 + sway, 0.9, 1.0, 0.0], 0.25);
        Material::new([0.7; 3], [0.7; 3], [0.6; 3], 60.0).upload(gl);
        gl.color_material(Face::FrontAndBack, ColorMaterial::AmbientAndDiffuse);
        gl.set_enabled(Cap::ColorMaterial, on);
        self.knot.draw(gl);
    }
}

impl Demo for LightModel {
    fn new(gl: &mut Context) -> Result<Self> {
        const SLICES: usize = 48;
        let mut vase = vase(SLICES as u32, 40)?;
        // Cuts a quarter away, to show the back faces.
        vase.indices = vase.indices.chunks(4 * SLICES).flat_map(|row| &row[SLICES..]).copied().collect();
        let mut knot = knot()?;
        let hue = |turns: f32| 0.55 + 0.45 * (std::f32::consts::TAU * turns).cos();
        knot.colors = knot.tex_coords.iter().map(|&[u, _]| [hue(u), hue(u + 0.33), hue(u + 0.67), 1.0]).collect();
        let squares = checker(gl, [16.0, 8.0], [[0.75, 0.1, 0.1], [0.16, 0.05, 0.1]])?;
        Ok(LightModel { vase, plate: floor(1.0, 32)?, ball: upright(Mesh::sphere(1.0, 64, 32)?), knot, squares })
    }

    fn draw(&mut self, gl: &mut Context, stage: &mut Stage) {
        let per_pixel = stage.controls.toggle('P', "per fragment", false);
        let sway = 0.6 * (0.7 * stage.time).sin();
        stage.rows(&[4, 4]);
        for (on, word) in [(false, "off"), (true, "on")] {
            for (name, notes, shot, subject) in SWITCHES {
                stage.panel(gl, [&format!("{name} {word}"), notes[usize::from(on)]], shot, |gl, _| {
                    gl.set_enabled(Cap::PerPixelLighting, per_pixel);
                    subject(self, gl, on, sway);
                });
            }
        }
    }
}

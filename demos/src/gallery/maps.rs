//! A wooden crate in a steel frame, with a diffuse, a specular and a normal map.

use fixedgl::nalgebra::Vector3;
use fixedgl::scene::{Material, Mesh};
use fixedgl::{AttribMask, Cap, Context, LightParam, MatrixMode, TexEnvMode, TexEnvParam, Texture, TextureTarget, glu};

use super::Demo;
use crate::Result;
use crate::kit::textures::{hash, mix, mix_colors, noise, paint, step};
use crate::kit::{bulb, grey, key_light, nested, textured_rect};
use crate::viewer::{Shot, Stage};

const SHOT: Shot = Shot { target: [0.0, -0.42, 0.0], extent: [1.1, 1.42], distance: 5.5, yaw: 30.0, pitch: 24.0 };
const SIDE: u32 = 256;

const MAPS: [(TexEnvMode, [&str; 2]); 3] = [
    (TexEnvMode::DiffuseMap, ["A diffuse map: wood shines like steel", "FGL_DIFFUSE_MAP"]),
    (TexEnvMode::SpecularMap, ["+ A specular map: only steel shines", "FGL_SPECULAR_MAP"]),
    (TexEnvMode::NormalMap, ["+ A normal map: still six flat quads", "FGL_NORMAL_MAP"]),
];

/// The crate's face at one point.
struct Sample {
    color: [f32; 3],
    gloss: f32,
    /// In widths of the face.
    height: f32,
}

fn wood(s: f32, t: f32) -> Sample {
    let (plank, across) = ((6.0 * s).floor(), (6.0 * s).fract());
    let rings = 5.0 * across + 3.0 * noise(3.0 * across + 9.0 * plank, 3.5 * t);
    let grain = 0.55 * (rings.fract() - 0.5).abs() * 2.0 + 0.45 * noise(150.0 * s, 9.0 * t + plank);
    let board = step(0.0, 0.09, across.min(1.0 - across));
    let shade = mix(0.35, 1.0, board) * mix(0.8, 1.05, hash(plank as i32, 3));
    let color = mix_colors([0.56, 0.32, 0.14], [0.86, 0.6, 0.32], grain).map(|channel| channel * shade);
    Sample { color, gloss: 0.05 * board, height: 0.008 * board + 0.0016 * grain }
}

fn steel(s: f32, t: f32) -> Sample {
    let along = |at: f32| ((at - 0.055) / 0.178).round() * 0.178 + 0.055;
    let rivet = (1.0 - ((s - along(s)).hypot(t - along(t)) / 0.026).powi(2)).max(0.0);
    let wear = 0.6 * noise(22.0 * s, 22.0 * t) + 0.4 * noise(70.0 * s, 70.0 * t);
    let color = mix_colors([0.3, 0.34, 0.41], [0.42, 0.46, 0.53], wear + rivet);
    Sample { color, gloss: mix(0.7, 1.0, wear), height: 0.022 + 0.014 * rivet + 0.0005 * wear }
}

fn sample(s: f32, t: f32) -> Sample {
    let from_edge = 0.5 - (s - 0.5).abs().max((t - 0.5).abs());
    let outside_steel = (from_edge - 0.11).min((s - t).abs() * 0.707 - 0.045);
    let (wood, steel, share) = (wood(s, t), steel(s, t), step(0.006, -0.006, outside_steel));
    let shadow = mix(0.55, 1.0, step(0.0, 0.035, outside_steel));
    Sample {
        color: mix_colors(wood.color.map(|channel| channel * shadow), steel.color, share),
        gloss: mix(wood.gloss, steel.gloss, share),
        height: mix(wood.height, steel.height, step(0.012, -0.012, outside_steel))
            + 0.012 * step(-0.02, 0.02, from_edge),
    }
}

/// The normal of the height field, with -1 to 1 stored as 0 to 1.
fn normal(s: f32, t: f32) -> [f32; 3] {
    let (texel, height) = (1.0 / SIDE as f32, |s, t| sample(s, t).height);
    let slopes = [height(s - texel, t) - height(s + texel, t), height(s, t - texel) - height(s, t + texel)];
    Vector3::new(slopes[0], slopes[1], 2.0 * texel).normalize().map(|component| 0.5 + 0.5 * component).into()
}

pub struct Maps {
    cube: Mesh,
    textures: [Texture; 3],
}

impl Maps {
    fn draw_crate(&self, gl: &mut Context, maps: usize) {
        gl.push_attrib(AttribMask::TEXTURE | AttribMask::ENABLE);
        for (unit, (texture, (mode, _))) in (0..).zip(self.textures.into_iter().zip(MAPS).take(maps)) {
            gl.active_texture(unit);
            gl.enable(Cap::Texture2D);
            gl.bind_texture(TextureTarget::Texture2D, texture);
            gl.tex_env(TexEnvParam::MODE, mode);
        }
        Material::new([1.0; 3], [1.0; 3], [1.0; 3], 40.0).upload(gl);
        self.cube.draw_multitextured(gl, maps as u32);
        gl.pop_attrib();
    }

    /// Shows the maps that are in use, flat, along the bottom of the panel.
    fn draw_swatches(&self, gl: &mut Context, maps: usize, aspect: f32) {
        gl.disable(Cap::Lighting);
        gl.disable(Cap::DepthTest);
        gl.enable(Cap::Texture2D);
        gl.matrix_mode(MatrixMode::Projection);
        gl.load_matrix(glu::ortho_2d(-aspect / 2.0, aspect / 2.0, 0.0, 1.0));
        gl.matrix_mode(MatrixMode::Modelview);
        gl.load_identity();
        let pitch = (aspect / 3.2).min(0.225);
        for (index, &texture) in self.textures[..maps].iter().enumerate() {
            gl.bind_texture(TextureTarget::Texture2D, texture);
            textured_rect(gl, [pitch * (index as f32 - maps as f32 / 2.0 + 0.04), 0.025], [0.92 * pitch; 2]);
        }
    }
}

impl Demo for Maps {
    fn new(gl: &mut Context) -> Result<Self> {
        let diffuse = paint(gl, SIDE, |s, t| sample(s, t).color)?;
        let specular = paint(gl, SIDE, |s, t| [sample(s, t).gloss; 3])?;
        Ok(Maps { cube: Mesh::cube(1.2)?, textures: [diffuse, specular, paint(gl, SIDE, normal)?] })
    }

    fn draw(&mut self, gl: &mut Context, stage: &mut Stage) {
        let phong = stage.controls.toggle('R', "Phong's r·v", false);
        let turn = if stage.controls.toggle('T', "turn", false) { 30.0 + 20.0 * stage.time } else { 0.0 };
        let lamp = [-0.1 + 0.3 * (0.7 * stage.time).sin(), -0.05 + 0.45 * (1.1 * stage.time).sin(), 1.2];
        stage.rows(&[3]);
        for (maps, (_, caption)) in (1..).zip(MAPS) {
            stage.panel(gl, caption, SHOT, |gl, view| {
                key_light(gl, [lamp[0], lamp[1], lamp[2], 1.0], 0.22);
                gl.light(0, LightParam::SPECULAR, grey(0.8));
                gl.enable(Cap::Light(1));
                gl.light(1, LightParam::POSITION, [0.8, 1.0, -0.1, 0.0]);
                gl.light(1, LightParam::DIFFUSE, [0.8, 0.85, 0.95, 1.0]);
                gl.light(1, LightParam::SPECULAR, grey(0.3));
                gl.enable(Cap::PerPixelLighting);
                gl.set_enabled(Cap::PhongSpecular, phong);
                nested(gl, |gl| {
                    gl.rotate(turn, [0.0, 1.0, 0.0]);
                    self.draw_crate(gl, maps);
                });
                bulb(gl, &view.matrix, lamp, 0.14, [1.0, 0.95, 0.75]);
                self.draw_swatches(gl, maps, view.aspect);
            });
        }
    }
}

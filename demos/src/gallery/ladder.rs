//! The ladder of realism: each step keeps what the one before it had.

use fixedgl::nalgebra::{Matrix4, Vector4};
use fixedgl::scene::{Material, Mesh};
use fixedgl::{
    BlendFactor, Cap, ColorControl, Compare, Context, Face, LightModelParam, PolygonMode, ShadeModel, StencilOp,
    Texture, TextureTarget,
};

use super::Demo;
use crate::Result;
use crate::kit::shapes::{floor, moved, rotation, translation, upright};
use crate::kit::textures::{checker, mix_colors, paint, step};
use crate::kit::{key_light, nested};
use crate::viewer::{Shot, Stage};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Step {
    Wireframe,
    HiddenLines,
    Flat,
    Smooth,
    Specular,
    Shadows,
    Textured,
    PerFragment,
}

const STEPS: [(Step, [&str; 2]); 8] = [
    (Step::Wireframe, ["1  Wireframe", "glPolygonMode(GL_LINE)"]),
    (Step::HiddenLines, ["2  Hidden lines removed", "GL_DEPTH_TEST, glPolygonOffset"]),
    (Step::Flat, ["3  Flat shading", "GL_LIGHTING, GL_FLAT"]),
    (Step::Smooth, ["4  Smooth shading", "GL_SMOOTH"]),
    (Step::Specular, ["5  Highlights", "GL_SPECULAR, GL_SHININESS"]),
    (Step::Shadows, ["6  Shadows", "projection matrix, GL_STENCIL_TEST"]),
    (Step::Textured, ["7  Textures", "GL_TEXTURE_2D"]),
    (Step::PerFragment, ["8  Lit per fragment", "FGL_PER_PIXEL_LIGHTING"]),
];

const SHOT: Shot = Shot { target: [0.0, 0.45, 0.0], extent: [2.45, 1.85], distance: 14.0, yaw: 6.0, pitch: 30.0 };

struct Prop {
    mesh: Mesh,
    color: [f32; 3],
    texture: Texture,
}

impl Prop {
    fn draw(&self, gl: &mut Context, step: Step, gloss: f32) {
        // A texture is multiplied by the lit colour, so it brings its own.
        let color = if step >= Step::Textured { [1.0; 3] } else { self.color };
        let specular = if step >= Step::Specular { gloss } else { 0.0 };
        let mut material = Material::new(color, color.map(|channel| 0.85 * channel), [specular; 3], 45.0);
        material.shade_model = if step == Step::Flat { ShadeModel::Flat } else { ShadeModel::Smooth };
        material.upload(gl);
        gl.bind_texture(TextureTarget::Texture2D, self.texture);
        self.mesh.draw(gl);
    }
}

pub struct Ladder {
    floor: Prop,
    props: [Prop; 3],
}

impl Ladder {
    fn draw_lines(&self, gl: &mut Context, step: Step) {
        let all = || self.props.iter().chain([&self.floor]);
        if step == Step::HiddenLines {
            gl.color_mask([false; 4]);
            gl.enable(Cap::PolygonOffsetFill);
            gl.polygon_offset(1.5, 2.0);
            all().for_each(|prop| prop.mesh.draw(gl));
            gl.color_mask([true; 4]);
        }
        gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line);
        for prop in all() {
            gl.color(mix_colors(prop.color, [1.0; 3], 0.3));
            prop.mesh.draw(gl);
        }
    }

    fn draw_surfaces(&self, gl: &mut Context, step: Step, light: [f32; 4]) {
        key_light(gl, light, 0.3);
        gl.light_model(LightModelParam::COLOR_CONTROL, ColorControl::SeparateSpecularColor);
        gl.set_enabled(Cap::Texture2D, step >= Step::Textured);
        gl.set_enabled(Cap::PerPixelLighting, step >= Step::PerFragment);
        self.props.iter().for_each(|prop| prop.draw(gl, step, 0.9));
        gl.enable(Cap::StencilTest);
        gl.stencil_func(Face::FrontAndBack, Compare::Always, 1, 1);
        gl.stencil_op(Face::FrontAndBack, StencilOp::Keep, StencilOp::Keep, StencilOp::Replace);
        self.floor.draw(gl, step, 0.0);
        if step >= Step::Shadows {
            self.draw_shadows(gl, light.into());
        }
    }

    /// Flattens the props onto the floor, and darkens once each pixel at which the floor shows.
    fn draw_shadows(&self, gl: &mut Context, light: Vector4<f32>) {
        let plane = Vector4::y();
        gl.stencil_func(Face::FrontAndBack, Compare::Equal, 1, 1);
        gl.stencil_op(Face::FrontAndBack, StencilOp::Keep, StencilOp::Keep, StencilOp::Zero);
        [Cap::Lighting, Cap::Texture2D, Cap::DepthTest].into_iter().for_each(|cap| gl.disable(cap));
        gl.enable(Cap::Blend);
        gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha);
        gl.color([0.0, 0.01, 0.05, 0.55]);
        nested(gl, |gl| {
            gl.mult_matrix(Matrix4::identity() * plane.dot(&light) - light * plane.transpose());
            self.props.iter().for_each(|prop| prop.mesh.draw(gl));
        });
    }
}

impl Demo for Ladder {
    fn new(gl: &mut Context) -> Result<Self> {
        let [red, blue, yellow, cream] = [[0.9, 0.2, 0.15], [0.15, 0.5, 0.95], [0.98, 0.72, 0.15], [0.95, 0.92, 0.85]];
        let ball = Prop {
            mesh: moved(upright(Mesh::sphere(0.75, 20, 12)?), translation([-1.05, 0.75, 0.3])),
            color: red,
            texture: checker(gl, [10.0, 1.0], [red, [0.3, 0.05, 0.2]])?,
        };
        let cone = Prop {
            mesh: moved(upright(Mesh::cylinder(0.65, 0.0, 1.75, 18, 6)?), translation([0.45, 0.0, -1.0])),
            color: blue,
            texture: paint(gl, 256, |s, t| {
                mix_colors(blue, cream, step(0.3, 0.33, ((4.0 * t + s).fract() - 0.5).abs()))
            })?,
        };
        let ring = Prop {
            mesh: moved(
                Mesh::torus(0.22, 0.5, 10, 20)?,
                translation([0.8, 0.5, 1.05]) * rotation(-58.0, [1.0, 0.0, 0.0]),
            ),
            color: yellow,
            texture: checker(gl, [16.0, 1.0], [yellow, [0.35, 0.16, 0.05]])?,
        };
        let tiles = checker(gl, [8.0; 2], [[0.82, 0.8, 0.76], [0.6, 0.62, 0.68]])?;
        Ok(Ladder {
            floor: Prop { mesh: floor(1.95, 8)?, color: [0.72, 0.73, 0.76], texture: tiles },
            props: [ball, cone, ring],
        })
    }

    fn draw(&mut self, gl: &mut Context, stage: &mut Stage) {
        let high = stage.controls.toggle('H', "higher lamp", false);
        let (angle, line_width) = (-1.25 + 0.9 * (0.5 * stage.time).sin(), stage.line_width());
        let light = [5.0 * angle.sin(), if high { 12.0 } else { 5.5 }, 5.0 * angle.cos(), 1.0];
        stage.rows(&[4, 4]);
        for (step, caption) in STEPS {
            stage.panel(gl, caption, SHOT, |gl, _| {
                gl.line_width(line_width);
                if step < Step::Flat { self.draw_lines(gl, step) } else { self.draw_surfaces(gl, step, light) }
            });
        }
    }
}

//! Props that several demos use.

pub mod shapes;
pub mod textures;

use std::f32::consts::TAU;

use fixedgl::nalgebra::{Matrix4, Point3};
use fixedgl::{AttribMask, BlendFactor, Cap, Context, LightModelParam, LightParam, Primitive};

pub const fn grey(level: f32) -> [f32; 4] {
    [level, level, level, 1.0]
}

/// Runs `draw` and then restores the matrix.
pub fn nested(gl: &mut Context, draw: impl FnOnce(&mut Context)) {
    gl.push_matrix();
    draw(gl);
    gl.pop_matrix();
}

/// Switches lighting on, with a white light 0 at `position`, a local viewer and this much global ambient light.
pub fn key_light(gl: &mut Context, position: [f32; 4], ambient: f32) {
    gl.enable(Cap::Lighting);
    gl.enable(Cap::Light(0));
    gl.light(0, LightParam::POSITION, position);
    gl.light_model(LightModelParam::AMBIENT, grey(ambient));
    gl.light_model(LightModelParam::LOCAL_VIEWER, true);
}

/// A photographer's three lights: the key from the upper left, a cool fill from the right and a rim from behind.
pub fn studio_lights(gl: &mut Context, distance: f32) {
    key_light(gl, [-0.5, 0.7, 0.8, distance.recip()], 0.3);
    gl.light(0, LightParam::DIFFUSE, [1.0, 0.98, 0.95, 1.0]);
    for (light, towards, diffuse, specular) in [
        (1, [1.0, -0.1, 0.5, 0.0], [0.2, 0.23, 0.3, 1.0], [0.35, 0.4, 0.5, 1.0]),
        (2, [0.5, 0.8, -0.9, 0.0], grey(0.35), grey(0.8)),
    ] {
        gl.enable(Cap::Light(light));
        gl.light(light, LightParam::POSITION, towards);
        gl.light(light, LightParam::DIFFUSE, diffuse);
        gl.light(light, LightParam::SPECULAR, specular);
    }
}

/// Runs `draw` unlit, adding its colours to the picture without hiding anything.
pub fn shining(gl: &mut Context, draw: impl FnOnce(&mut Context)) {
    gl.push_attrib(AttribMask::ENABLE | AttribMask::COLOR_BUFFER | AttribMask::DEPTH_BUFFER | AttribMask::CURRENT);
    gl.disable(Cap::Lighting);
    gl.enable(Cap::Blend);
    gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::One);
    gl.depth_mask(false);
    draw(gl);
    gl.pop_attrib();
}

/// Shows where a light is: a bright core in a halo that faces the camera.
pub fn bulb(
    gl: &mut Context,
    modelview: &Matrix4<f32>,
    position: impl Into<Point3<f32>>,
    radius: f32,
    color: [f32; 3],
) {
    const HALO: [(f32, f32); 6] = [(0.0, 1.0), (0.2, 1.0), (0.26, 0.45), (0.42, 0.17), (0.65, 0.05), (1.0, 0.0)];
    let centre = modelview.transform_point(&position.into());
    gl.push_matrix();
    gl.load_identity();
    shining(gl, |gl| {
        for band in HALO.windows(2) {
            gl.begin(Primitive::QuadStrip);
            for (sin, cos) in (0..=24).map(|step| (step as f32 * TAU / 24.0).sin_cos()) {
                for &(reach, alpha) in band {
                    gl.color([color[0], color[1], color[2], alpha]);
                    gl.vertex([centre.x + cos * reach * radius, centre.y + sin * reach * radius, centre.z]);
                }
            }
            gl.end();
        }
    });
    gl.pop_matrix();
}

/// A rectangle with the whole texture on it.
pub fn textured_rect(gl: &mut Context, [x, y]: [f32; 2], [width, height]: [f32; 2]) {
    gl.begin(Primitive::Quads);
    for [s, t] in [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]] {
        gl.tex_coord([s, t]);
        gl.vertex([x + s * width, y + t * height]);
    }
    gl.end();
}

//! A cube under each kind of light, and what an uneven scale does to its normals.

use fixedgl::nalgebra::{Matrix4, Vector3};
use fixedgl::scene::{Material, Mesh};
use fixedgl::{Cap, Context, LightParam, Primitive};

use super::Demo;
use crate::Result;
use crate::kit::shapes::{moved, rotation, scaling, translation};
use crate::kit::{bulb, key_light};
use crate::viewer::{Shot, Stage};

const TEAL: Material = Material::new([0.1, 0.62, 0.6], [0.12, 0.8, 0.76], [0.55; 3], 50.0);
const CUBE_SHOT: Shot = Shot { target: [0.0, 0.03, 0.0], yaw: 32.0, pitch: 24.0, ..Shot::of(1.05) };
const SCALED_SHOT: Shot = Shot { extent: [3.6, 1.4], distance: 14.0, pitch: 10.0, ..Shot::of(1.0) };
const SUN: [f32; 4] = [0.22, 0.85, 0.55, 0.0];

pub struct Cube {
    cube: Mesh,
    ball: Mesh,
}

/// What a shader gets that multiplies normals by the model matrix, as it does positions.
fn moved_wrongly(mesh: &Mesh, model: Matrix4<f32>) -> Mesh {
    let mut wrong = moved(mesh.clone(), model);
    wrong.normals =
        mesh.normals.iter().map(|&normal| model.transform_vector(&normal.into()).normalize().into()).collect();
    wrong
}

/// Draws the normals at the middle of the cube's faces, or around the ball's outline.
fn draw_normals(gl: &mut Context, shown: &Mesh, groups: impl Iterator<Item = std::ops::Range<usize>>) {
    gl.begin(Primitive::Lines);
    for group in groups {
        let corners = &shown.positions[group.clone()];
        let foot = corners.iter().map(|&corner| Vector3::from(corner)).sum::<Vector3<f32>>() / corners.len() as f32;
        gl.vertex(foot);
        gl.vertex(foot + 0.45 * Vector3::from(shown.normals[group.start]));
    }
    gl.end();
}

impl Cube {
    const SLICES: usize = 48;
    const STACKS: usize = 24;

    fn draw_lights(&self, gl: &mut Context, stage: &mut Stage) {
        let lamp = [-0.2 + 0.4 * (0.8 * stage.time).sin(), -0.1 + 0.35 * (1.3 * stage.time).sin(), 0.92];
        let point = [lamp[0], lamp[1], lamp[2], 1.0];
        for (caption, position, per_pixel) in [
            (["Ambient light", "no direction, so no shape"], None, false),
            (["Directional light", "w = 0: one shade for each face"], Some(SUN), false),
            (["Point light, per vertex", "only the corners are lit"], Some(point), false),
            (["Point light, per fragment", "FGL_PER_PIXEL_LIGHTING"], Some(point), true),
        ] {
            stage.panel(gl, caption, CUBE_SHOT, |gl, view| {
                key_light(gl, position.unwrap_or(SUN), 0.3);
                if position.is_none() {
                    gl.light(0, LightParam::DIFFUSE, [0.0; 4]);
                    gl.light(0, LightParam::SPECULAR, [0.0; 4]);
                    gl.light(0, LightParam::AMBIENT, [0.3; 4]);
                }
                if position == Some(point) {
                    // A little light from above keeps the faces that the lamp misses apart.
                    gl.enable(Cap::Light(1));
                    gl.light(1, LightParam::POSITION, [0.3, 1.0, 0.0, 0.0]);
                    gl.light(1, LightParam::DIFFUSE, [0.25; 4]);
                }
                gl.set_enabled(Cap::PerPixelLighting, per_pixel);
                TEAL.upload(gl);
                self.cube.draw(gl);
                if position == Some(point) {
                    bulb(gl, &view.matrix, lamp, 0.2, [1.0, 0.95, 0.75]);
                }
            });
        }
    }

    fn draw_scaled(&self, gl: &mut Context, stage: &mut Stage) {
        let normals = stage.controls.toggle('N', "normals", true);
        let uneven = stage.controls.toggle('U', "uneven scale", true);
        let stretch = if uneven { 1.25 + 0.2 * (0.9 * stage.time).cos() } else { 1.0 };
        let scale = scaling([stretch, 1.0 / stretch, 1.0]);
        let cube = translation([-1.8, 0.0, 0.0])
            * scale
            * rotation(20.0, [1.0, 0.0, 0.0])
            * rotation(-6.0, [0.0, 1.0, 0.0])
            * rotation(45.0, [0.0, 0.0, 1.0]);
        let ball = translation([1.7, 0.0, 0.0]) * scale;
        let line_width = 2.5 * stage.line_width();
        for (caption, right) in [
            (["Scaled, without the normal matrix", "n' = M·n  leans with the stretch"], false),
            (
                ["Scaled, with the normal matrix", "n' = transpose(inverse(M))·n  stays perpendicular, as in OpenGL"],
                true,
            ),
        ] {
            let shown =
                |mesh: &Mesh, model| if right { moved(mesh.clone(), model) } else { moved_wrongly(mesh, model) };
            let (shown_cube, shown_ball) = (shown(&self.cube, cube), shown(&self.ball, ball));
            stage.panel(gl, caption, SCALED_SHOT, |gl, view| {
                key_light(gl, SUN, 0.3);
                gl.enable(Cap::PerPixelLighting);
                gl.enable(Cap::Normalize);
                TEAL.upload(gl);
                for (mesh, model, by_hand) in [(&self.cube, cube, &shown_cube), (&self.ball, ball, &shown_ball)] {
                    // OpenGL always takes the normal matrix, so only the wrong normals have to be made by hand.
                    gl.load_matrix(if right { view.matrix * model } else { view.matrix });
                    if right { mesh.draw(gl) } else { by_hand.draw(gl) }
                }
                if normals {
                    let equator = (Self::SLICES + 1) * Self::STACKS / 2;
                    gl.load_matrix(view.matrix);
                    gl.disable(Cap::Lighting);
                    gl.color([255, 196, 87]);
                    gl.line_width(line_width);
                    draw_normals(gl, &shown_cube, (0..6).map(|face| 4 * face..4 * face + 4));
                    draw_normals(gl, &shown_ball, (equator..equator + Self::SLICES).step_by(2).map(|at| at..at + 1));
                }
            });
        }
    }
}

impl Demo for Cube {
    fn new(_: &mut Context) -> Result<Self> {
        Ok(Cube { cube: Mesh::cube(1.15)?, ball: Mesh::sphere(0.85, Self::SLICES as u32, Self::STACKS as u32)? })
    }

    fn draw(&mut self, gl: &mut Context, stage: &mut Stage) {
        stage.rows(&[4, 2]);
        self.draw_lights(gl, stage);
        self.draw_scaled(gl, stage);
    }
}

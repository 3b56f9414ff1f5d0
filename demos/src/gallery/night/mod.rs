//! The scene objects at work: where a light is kept decides what it moves with.

mod props;

use std::f32::consts::TAU;

use fixedgl::nalgebra::{Matrix4, Point3};
use fixedgl::scene::{Camera, Entity, Light, LightSlots, Scene};
use fixedgl::{Cap, Context, FogMode, FogParam, LightModelParam, Primitive, TexEnvMode, TexEnvParam};

use self::props::{HEADLIGHTS, LAMP, ROAD_RADIUS};
use super::Demo;
use crate::Result;
use crate::kit::shapes::{rotation, translation};
use crate::kit::textures::{hash, mix_colors};
use crate::kit::{bulb, shining};
use crate::viewer::{Shot, Stage, View};

const SHOT: Shot = Shot { target: [0.0, 1.1, 1.5], extent: [11.5, 5.3], distance: 19.0, yaw: 0.0, pitch: 13.0 };
const HORIZON: [f32; 3] = [0.09, 0.14, 0.26];
const SODIUM: [f32; 3] = [1.0, 0.72, 0.36];
const HALOGEN: [f32; 3] = [1.0, 0.94, 0.76];

/// The places in `Scene::lights` and `Scene::entities`.
const STREET_LAMP: usize = 0;
const CAR: usize = 0;

pub struct Night {
    scene: Scene,
}

fn tinted(mut light: Light, [red, green, blue]: [f32; 3], strength: f32, quadratic: f32) -> Light {
    light.ambient = [0.0; 4];
    light.diffuse = [red * strength, green * strength, blue * strength, 1.0];
    light.specular = [red, green, blue, 1.0];
    light.attenuation = [1.0, 0.0, quadratic];
    light
}

fn car(slots: &LightSlots) -> Result<Entity> {
    let mut car = props::car()?;
    for [x, y, z] in HEADLIGHTS {
        // Raised a little, since a beam from the true height would only graze the road.
        car.lights.push(tinted(
            Light::spot(slots, [x - 0.3, y + 0.4, z], [1.0, -0.3, -0.22], 28.0)?,
            HALOGEN,
            3.2,
            0.012,
        ));
    }
    car.lights.push(tinted(Light::positional(slots, [-1.6, 0.6, 0.0])?, [1.0, 0.05, 0.02], 3.0, 2.0));
    Ok(car)
}

/// A dome that darkens towards the zenith, with stars and a moon.
fn draw_sky(gl: &mut Context, view: &View) {
    let point = |turns: f32, height: f32| Point3::new(90.0 * (TAU * turns).cos(), height, 90.0 * (TAU * turns).sin());
    gl.disable(Cap::DepthTest);
    for band in [(-2000.0, 0.0), (0.0, 0.0), (14.0, 0.8), (2000.0, 1.0)].windows(2) {
        gl.begin(Primitive::QuadStrip);
        for (step, &(height, darkness)) in (0..=24).flat_map(|step| band.iter().map(move |edge| (step, edge))) {
            gl.color(mix_colors(HORIZON, [0.01, 0.015, 0.05], darkness));
            gl.vertex(point(step as f32 / 24.0, height));
        }
        gl.end();
    }
    shining(gl, |gl| {
        gl.point_size(2.0);
        gl.begin(Primitive::Points);
        for star in 0..1500 {
            gl.color([0.85, 0.9, 1.0, hash(star, 2).powi(3)]);
            gl.vertex(point(hash(star, 0), 3.0 + 50.0 * hash(star, 1).powi(2)));
        }
        gl.end();
    });
    gl.enable(Cap::DepthTest);
    bulb(gl, &view.matrix, point(0.69, 6.5), 7.0, [0.8, 0.87, 1.0]);
}

impl Night {
    /// The halos of the lamps that are on.
    fn draw_glare(&self, gl: &mut Context, view: &Matrix4<f32>) {
        if self.scene.lights[STREET_LAMP].on {
            bulb(gl, view, [LAMP[0], LAMP[1] - 0.15, LAMP[2]], 0.9, SODIUM);
        }
        let car = &self.scene.entities[CAR];
        for [x, y, z] in HEADLIGHTS.into_iter().filter(|_| car.lights[0].on) {
            bulb(gl, &(view * car.model), [x + 0.12, y, z], 0.5, HALOGEN);
            bulb(gl, &(view * car.model), [-x - 0.08, y, z], 0.3, [1.0, 0.1, 0.05]);
        }
    }
}

impl Demo for Night {
    fn new(gl: &mut Context) -> Result<Self> {
        let slots = LightSlots::new(gl)?;
        let mut scene = Scene::new(Camera::new([0.0, 0.0, 1.0], [0.0; 3]));
        scene.lights.push(tinted(Light::spot(&slots, LAMP, [0.0, -1.0, 0.0], 46.0)?, SODIUM, 3.8, 0.05));
        scene.lights.push(tinted(Light::directional(&slots, [-0.7, 0.6, 0.0])?, [0.35, 0.48, 0.8], 0.6, 0.0));
        let miners_lamp = Light::spot(&slots, [0.0, 0.5, 0.0], [0.02, -0.035, -1.0], 6.5)?;
        scene.camera.lights.push(tinted(miners_lamp, [0.8, 0.92, 1.0], 1.1, 0.0));
        scene.entities =
            vec![car(&slots)?, props::land(gl)?, props::street_lamp()?, props::cottage(gl)?, props::forest()?];
        Ok(Night { scene })
    }

    fn draw(&mut self, gl: &mut Context, stage: &mut Stage) {
        let Scene { lights, entities, camera, .. } = &mut self.scene;
        lights[STREET_LAMP].on = stage.controls.toggle('L', "street lamp", true);
        let headlights = stage.controls.toggle('H', "headlights", true);
        entities[CAR].lights.iter_mut().for_each(|light| light.on = headlights);
        entities[CAR].model =
            rotation(-42.0 + 22.0 * stage.time, [0.0, 1.0, 0.0]) * translation([0.0, 0.0, ROAD_RADIUS]);
        camera.lights[0].on = stage.controls.toggle('M', "miner's lamp", true);
        let per_pixel = stage.controls.toggle('P', "per fragment", true);
        let soft = stage.controls.toggle('S', "soft spots", true);
        let caption = [
            "Each light is uploaded with the matrix of what carries it",
            "street lamp: view     headlights: view × model     miner's lamp: identity",
        ];
        stage.panel(gl, caption, SHOT, |gl, view| {
            let camera = &mut self.scene.camera;
            (camera.eye, camera.target, camera.fov_y) = (view.eye, view.target, view.fov_y);
            (camera.near, camera.far) = (view.depths[0], view.depths[1]);
            draw_sky(gl, view);
            gl.set_enabled(Cap::PerPixelLighting, per_pixel);
            gl.set_enabled(Cap::SoftSpots, soft);
            // GL_MODULATE clamps the light before the texture applies, which takes the colour out of strong lamps.
            gl.tex_env(TexEnvParam::MODE, if per_pixel { TexEnvMode::DiffuseMap } else { TexEnvMode::Modulate });
            gl.tex_env(TexEnvParam::LOD_BIAS, -1.0);
            gl.light_model(LightModelParam::AMBIENT, [0.16, 0.19, 0.3, 1.0]);
            gl.light_model(LightModelParam::LOCAL_VIEWER, true);
            gl.fog(FogParam::MODE, FogMode::Exp2);
            gl.fog(FogParam::DENSITY, 0.022);
            gl.fog(FogParam::COLOR, [HORIZON[0], HORIZON[1], HORIZON[2], 1.0]);
            gl.enable(Cap::Fog);
            self.scene.draw(gl, view.aspect);
            gl.disable(Cap::Fog);
            self.draw_glare(gl, &view.matrix);
        });
    }
}

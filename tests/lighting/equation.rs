//! The lighting equation, written as section 2.14.1 gives it, against the colour that is rendered.

use std::array::from_fn;

use fastrand::Rng;
use nalgebra::{Matrix4, Vector3, Vector4};

use crate::harness::shapes::block;
use crate::harness::*;

type Colour = Vector4<f64>;

/// States of one shape share a shader, which is slow to compile.
const SHAPES: u64 = 64;
const STATES_OF_A_SHAPE: u64 = 32;

struct Light {
    index: u32,
    ambient: Colour,
    diffuse: Colour,
    specular: Colour,
    /// The modelview matrix when the position and the direction are given.
    frame: Matrix4<f64>,
    position: Vector4<f64>,
    direction: Vector3<f64>,
    exponent: f64,
    cutoff: f64,
    attenuation: [f64; 3],
}

#[derive(Clone, Copy)]
struct Material {
    ambient: Colour,
    diffuse: Colour,
    specular: Colour,
    emission: Colour,
    shininess: f64,
}

struct Scene {
    lights: Vec<Light>,
    materials: [Material; 2],
    /// The face and mode of `glColorMaterial`, and the current colour.
    tracking: Option<(u32, u32, Colour)>,
    ambient: Colour,
    local_viewer: bool,
    two_side: bool,
    separate_specular: bool,
    /// `GL_NORMALIZE` or `GL_RESCALE_NORMAL`.
    normal_mode: Option<u32>,
    modelview: Matrix4<f64>,
    vertex: Vector3<f64>,
    normal: Vector3<f64>,
    back_facing: bool,
}

/// A value that `f32` holds exactly, so that both sides start from the same numbers.
fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    f64::from((low + rng.f64() * (high - low)) as f32)
}

fn vector(rng: &mut Rng, radius: f64) -> Vector3<f64> {
    Vector3::from_fn(|_, _| between(rng, -radius, radius))
}

fn colour(rng: &mut Rng, most: f64) -> Colour {
    Colour::from_fn(|row, _| between(rng, 0.0, if row == 3 { 1.0 } else { most }))
}

fn frame(rng: &mut Rng) -> Matrix4<f64> {
    let scale = Matrix4::new_nonuniform_scaling(&Vector3::from_fn(|_, _| between(rng, 0.8, 1.6)));
    let placed = Matrix4::new_translation(&(vector(rng, 1.0) - Vector3::z() * 4.0));
    (placed * Matrix4::new_rotation(vector(rng, 0.7)) * scale).map(|value| f64::from(value as f32))
}

impl Light {
    /// `shape` makes the choices that change the shader, `rng` the others.
    fn random(index: u32, shape: &mut Rng, rng: &mut Rng) -> Self {
        let w = if shape.u8(..3) == 0 { 0.0 } else { [1.0, 1.0, 0.5, 2.0][rng.usize(..4)] };
        let position = vector(rng, 2.0) + Vector3::z() * 1.5;
        Light {
            index,
            ambient: colour(rng, 0.2),
            diffuse: colour(rng, 0.7),
            specular: colour(rng, if shape.u8(..5) == 0 { 0.0 } else { 0.8 }),
            frame: frame(rng),
            position: position.map(|value| f64::from(value as f32)).push(w),
            direction: (vector(rng, 1.0) - position).map(|value| f64::from(value as f32)),
            exponent: if rng.bool() { 0.0 } else { between(rng, 0.0, 12.0) },
            cutoff: if shape.u8(..3) == 0 { between(rng, 10.0, 90.0) } else { 180.0 },
            attenuation: if shape.bool() {
                [1.0, 0.0, 0.0]
            } else {
                [1.0, 0.3, 0.1].map(|most| between(rng, most / 3.0, most))
            },
        }
    }
}

impl Material {
    fn random(rng: &mut Rng) -> Self {
        Material {
            ambient: colour(rng, 1.0),
            diffuse: colour(rng, 1.0),
            specular: colour(rng, 1.0),
            emission: colour(rng, 0.2),
            shininess: [0.0, 1.0, 128.0, between(rng, 0.0, 10.0), between(rng, 0.0, 128.0)][rng.usize(..5)],
        }
    }
}

impl Scene {
    fn random(shape: &mut Rng, rng: &mut Rng) -> Self {
        let count = [0, 1, 1, 1, 2, 2, 3, 3, 4, 8][shape.usize(..10)];
        let indices = shape.choose_multiple(0..8, count);
        let face = shape.choice([gl::FRONT, gl::BACK, gl::FRONT_AND_BACK]).unwrap();
        let mode =
            shape.choice([gl::AMBIENT, gl::DIFFUSE, gl::AMBIENT_AND_DIFFUSE, gl::SPECULAR, gl::EMISSION]).unwrap();
        let back_facing = rng.bool();
        let normal = (vector(rng, 0.9) + Vector3::z() * if back_facing { -1.0 } else { 1.0 }).normalize();
        Scene {
            lights: indices.into_iter().map(|index| Light::random(index, shape, rng)).collect(),
            materials: from_fn(|_| Material::random(rng)),
            tracking: shape.bool().then(|| (face, mode, colour(rng, 0.8))),
            ambient: colour(rng, 0.3),
            local_viewer: shape.bool(),
            two_side: shape.bool(),
            separate_specular: shape.bool(),
            normal_mode: shape.choice([None, Some(gl::NORMALIZE), Some(gl::RESCALE_NORMAL)]).unwrap(),
            modelview: frame(rng),
            vertex: vector(rng, 0.5),
            normal: normal.map(|value| f64::from((value * 0.8) as f32)),
            back_facing,
        }
    }

    /// Section 2.11.3.
    fn eye_normal(&self) -> Vector3<f64> {
        let inverse = self.modelview.fixed_view::<3, 3>(0, 0).try_inverse().unwrap();
        let normal = inverse.transpose() * self.normal;
        match self.normal_mode {
            Some(gl::NORMALIZE) => normal.normalize(),
            Some(_) => normal / inverse.row(2).norm(),
            None => normal,
        }
    }

    /// Section 2.14.3.
    fn material(&self, back: bool) -> Material {
        let mut material = self.materials[usize::from(back)];
        let other_face = if back { gl::FRONT } else { gl::BACK };
        match self.tracking.filter(|&(face, ..)| face != other_face) {
            Some((_, gl::AMBIENT, colour)) => material.ambient = colour,
            Some((_, gl::DIFFUSE, colour)) => material.diffuse = colour,
            Some((_, gl::AMBIENT_AND_DIFFUSE, colour)) => (material.ambient, material.diffuse) = (colour, colour),
            Some((_, gl::SPECULAR, colour)) => material.specular = colour,
            Some((_, _, colour)) => material.emission = colour,
            None => {}
        }
        material
    }

    /// Equation 2.2, with the clamping of section 2.14.6 and the colour sum of section 3.9.
    fn expected_colour(&self) -> Colour {
        let back = self.two_side && self.back_facing;
        let (m, n) = (self.material(back), self.eye_normal() * if back { -1.0 } else { 1.0 });
        let v = (self.modelview * self.vertex.push(1.0)).xyz();
        let to_eye = if self.local_viewer { -v.normalize() } else { Vector3::z() };
        let (mut primary, mut secondary) = (m.emission + m.ambient.component_mul(&self.ambient), Colour::zeros());
        for light in &self.lights {
            let p = light.frame * light.position;
            let vp = if p.w == 0.0 { p.xyz() } else { p.xyz() / p.w - v };
            let [k0, k1, k2] = light.attenuation;
            let attenuation = if p.w == 0.0 { 1.0 } else { 1.0 / (k0 + k1 * vp.norm() + k2 * vp.norm_squared()) };
            let l = vp.normalize();
            let along = (-l).dot(&(light.frame * light.direction.push(0.0)).xyz().normalize()).max(0.0);
            let spot = match light.cutoff {
                180.0 => 1.0,
                cutoff if along >= cutoff.to_radians().cos() => along.powf(light.exponent),
                _ => 0.0,
            };
            let diffuse = n.dot(&l).max(0.0);
            let specular =
                if diffuse == 0.0 { 0.0 } else { n.dot(&(l + to_eye).normalize()).max(0.0).powf(m.shininess) };
            let strength = attenuation * spot;
            primary += (m.ambient.component_mul(&light.ambient) + m.diffuse.component_mul(&light.diffuse) * diffuse)
                * strength;
            *(if self.separate_specular { &mut secondary } else { &mut primary }) +=
                m.specular.component_mul(&light.specular) * specular * strength;
        }
        let clamp = |colour: Colour| colour.map(|channel| channel.clamp(0.0, 1.0));
        clamp(clamp(primary) + clamp(secondary)).xyz().push(m.diffuse.w)
    }

    fn set_lights(&self) {
        (0..8).for_each(|index| gl::Disable(gl::LIGHT0 + index));
        for light in &self.lights {
            let set = |pname, values: &[f64]| gl::Lightfv(gl::LIGHT0 + light.index, pname, &narrow(values));
            gl::Enable(gl::LIGHT0 + light.index);
            gl::LoadMatrixd(light.frame.as_slice());
            set(gl::AMBIENT, light.ambient.as_slice());
            set(gl::DIFFUSE, light.diffuse.as_slice());
            set(gl::SPECULAR, light.specular.as_slice());
            set(gl::POSITION, light.position.as_slice());
            set(gl::SPOT_DIRECTION, light.direction.as_slice());
            set(gl::SPOT_EXPONENT, &[light.exponent]);
            set(gl::SPOT_CUTOFF, &[light.cutoff]);
            (0..3).for_each(|power| set(gl::CONSTANT_ATTENUATION + power as u32, &[light.attenuation[power]]));
        }
        gl::LightModelfv(gl::LIGHT_MODEL_AMBIENT, &narrow(self.ambient.as_slice()));
        gl::LightModeli(gl::LIGHT_MODEL_LOCAL_VIEWER, i32::from(self.local_viewer));
        gl::LightModeli(gl::LIGHT_MODEL_TWO_SIDE, i32::from(self.two_side));
        let control = if self.separate_specular { gl::SEPARATE_SPECULAR_COLOR } else { gl::SINGLE_COLOR };
        gl::LightModeli(gl::LIGHT_MODEL_COLOR_CONTROL, control);
    }

    fn set_materials(&self) {
        gl::Disable(gl::COLOR_MATERIAL);
        for (face, material) in [gl::FRONT, gl::BACK].into_iter().zip(&self.materials) {
            let set = |pname, values: &[f64]| gl::Materialfv(face, pname, &narrow(values));
            set(gl::AMBIENT, material.ambient.as_slice());
            set(gl::DIFFUSE, material.diffuse.as_slice());
            set(gl::SPECULAR, material.specular.as_slice());
            set(gl::EMISSION, material.emission.as_slice());
            set(gl::SHININESS, &[material.shininess]);
        }
        if let Some((face, mode, colour)) = self.tracking {
            gl::ColorMaterial(face, mode);
            gl::Enable(gl::COLOR_MATERIAL);
            gl::Color4dv(colour.as_slice());
        }
    }

    /// Fills the viewport with the vertex's colour: it is the last of a flat triangle, which lies across the view.
    fn draw(&self) {
        self.set_lights();
        self.set_materials();
        [gl::NORMALIZE, gl::RESCALE_NORMAL].into_iter().for_each(gl::Disable);
        self.normal_mode.into_iter().for_each(gl::Enable);
        gl::FrontFace(if self.back_facing { gl::CW } else { gl::CCW });
        gl::LoadMatrixd(self.modelview.as_slice());
        let eye = self.modelview * self.vertex.push(1.0);
        let inverse = self.modelview.try_inverse().unwrap();
        block(gl::TRIANGLES, || {
            gl::Normal3dv(self.normal.as_slice());
            for [x, y] in [[-100.0, 100.0], [-100.0, -100.0]] {
                gl::Vertex3dv((inverse * Vector4::new(x, y, eye.z, 1.0)).as_slice());
            }
            gl::Vertex3dv(self.vertex.as_slice());
        });
    }
}

fn narrow(values: &[f64]) -> Vec<f32> {
    values.iter().map(|&value| value as f32).collect()
}

/// Each state is drawn into a pixel of its own.
#[test]
fn rendered_colours_follow_the_equation() {
    let scene = |index: u64| Scene::random(&mut Rng::with_seed(index / STATES_OF_A_SHAPE), &mut Rng::with_seed(!index));
    let scenes: Vec<Scene> = (0..SHAPES * STATES_OF_A_SHAPE).map(scene).collect();
    let rendered = picture(Player::Host, || {
        gl::Enable(gl::LIGHTING);
        gl::ShadeModel(gl::FLAT);
        gl::MatrixMode(gl::PROJECTION);
        gl::Ortho(-21.0, -19.0, -1.0, 1.0, -100.0, 100.0);
        gl::MatrixMode(gl::MODELVIEW);
        for (index, scene) in scenes.iter().enumerate() {
            gl::Viewport((index % SIZE) as i32, (index / SIZE) as i32, 1, 1);
            scene.draw();
        }
    });
    let mut unsaturated = 0;
    for (index, (scene, pixel)) in scenes.iter().zip(rendered.0).enumerate() {
        let expected = scene.expected_colour() * 255.0;
        let error = (expected - Colour::from(pixel.map(f64::from))).amax();
        assert!(error <= 1.0, "state {index} is drawn as {pixel:?}, not {:.1?}", expected.as_slice());
        unsaturated += usize::from(expected.xyz().max() < 255.0);
    }
    assert!(unsaturated >= 1000, "clamping hides the equation in all but {unsaturated} states");
}

//! The fixed vertex stage on the CPU, for results that the program reads back: the raster position, selection and
//! feedback. Asking the driver would stall it.

use nalgebra::Vector3;

use crate::base::enums as e;
use crate::base::math::{self, Vec4, bits, xyz};
use crate::state::{Attribute, BACK, Caps, Light, State};

/// One vertex, with the current attributes.
pub struct Shader<'a> {
    state: &'a State,
    object: Vec4,
    pub eye: Vec4,
}

impl<'a> Shader<'a> {
    pub fn new(state: &'a State, object: Vec4) -> Self {
        Shader { state, object, eye: math::transform(&state.matrices.modelview.top, object) }
    }

    pub fn clip_position(&self) -> Vec4 {
        math::transform(&self.state.matrices.projection.top, self.eye)
    }

    pub fn clip_distances<const N: usize>(&self) -> [f32; N] {
        let mut distances = [0.0; N];
        for plane in bits(self.state.enables.clip_planes) {
            distances[plane] = math::dot(self.state.transform.clip_planes[plane], self.eye);
        }
        distances
    }

    fn eye_point(&self) -> Vector3<f32> {
        xyz(self.eye) / if self.eye[3] == 0.0 { 1.0 } else { self.eye[3] }
    }

    fn normal(&self) -> Vector3<f32> {
        let normal = math::to_matrix3(self.state.normal_matrix()) * xyz(self.state.current.get(Attribute::NORMAL));
        if self.state.is_on(Caps::NORMALIZE) { math::unit(normal) } else { normal }
    }

    /// The primary and secondary colour of one side.
    pub fn colors(&self, side: usize) -> [Vec4; 2] {
        let State { lighting, current, enables, .. } = self.state;
        if !self.state.is_on(Caps::LIGHTING) {
            return [Attribute::COLOR, Attribute::SECONDARY_COLOR].map(|color| math::saturate(current.get(color)));
        }
        let material = self.state.material(side);
        let normal = if side == BACK { -self.normal() } else { self.normal() };
        let reflect = |light: Vec4, reflectance: Vec4| xyz(light).component_mul(&xyz(reflectance));
        let mut matte = xyz(material.emission) + reflect(lighting.ambient, material.ambient);
        let mut gloss = Vector3::zeros();
        for light in bits(enables.lights).map(|index| &lighting.lights[index]) {
            let (to_light, [ambient_strength, strength]) = self.arrival(light);
            matte += ambient_strength * reflect(light.ambient, material.ambient);
            matte += strength * normal.dot(&to_light).max(0.0) * reflect(light.diffuse, material.diffuse);
            gloss += strength
                * self.highlight(normal, to_light, material.shininess)
                * reflect(light.specular, material.specular);
        }
        if lighting.color_control == e::SINGLE_COLOR {
            (matte, gloss) = (matte + gloss, Vector3::zeros());
        }
        [matte.push(material.diffuse[3]), gloss.push(1.0)].map(|color| math::saturate(color.into()))
    }

    /// The direction to the light, and the strength of its ambient and of its other terms.
    fn arrival(&self, light: &Light) -> (Vector3<f32>, [f32; 2]) {
        let (mut to_light, mut attenuation) = (xyz(light.position), 1.0);
        if light.is_positional() {
            to_light = to_light / light.position[3] - self.eye_point();
            let ([constant, linear, quadratic], distance) = (light.attenuation, to_light.norm());
            attenuation = 1.0 / (constant + distance * (linear + distance * quadratic));
        }
        let to_light = math::unit(to_light);
        if !light.is_spot() {
            return (to_light, [attenuation; 2]);
        }
        let (cosine, [inner, outer]) = (-to_light.dot(&math::unit(light.spot_direction.into())), light.cone());
        let spot = attenuation * cosine.max(0.0).powf(light.spot_exponent);
        if self.state.is_on(Caps::FGL_SOFT_SPOTS) {
            (to_light, [attenuation, spot * ((cosine - outer) / (inner - outer).max(1e-7)).clamp(0.0, 1.0)])
        } else {
            (to_light, [if cosine >= outer { spot } else { 0.0 }; 2])
        }
    }

    fn highlight(&self, normal: Vector3<f32>, to_light: Vector3<f32>, shininess: f32) -> f32 {
        let to_eye = if self.state.lighting.local_viewer { math::unit(-self.eye_point()) } else { Vector3::z() };
        let cosine = match normal.dot(&to_light) {
            facing if self.state.is_on(Caps::FGL_PHONG_SPECULAR) => (2.0 * facing * normal - to_light).dot(&to_eye),
            facing if facing > 0.0 => normal.dot(&math::unit(to_light + to_eye)),
            _ => return 0.0,
        };
        cosine.max(0.0).powf(shininess)
    }

    pub fn tex_coord(&self, set: usize) -> Vec4 {
        let mut coord = self.state.current.get(Attribute::tex_coord(set));
        let reflected = || {
            let (view, normal) = (math::unit(self.eye_point()), self.normal());
            view - 2.0 * normal.dot(&view) * normal
        };
        for index in bits(self.state.enables.texgen[set]) {
            let texgen = &self.state.texturing.units[set].texgen[index];
            coord[index] = match texgen.mode {
                e::OBJECT_LINEAR => math::dot(texgen.object_plane, self.object),
                e::EYE_LINEAR => math::dot(texgen.eye_plane, self.eye),
                e::SPHERE_MAP => 0.5 * math::unit(reflected() + Vector3::z())[index] + 0.5,
                e::REFLECTION_MAP => reflected()[index],
                _ => self.normal()[index],
            };
        }
        math::transform(&self.state.matrices.texture[set].top, coord)
    }
}

//! Lights and the light model (`GL_LIGHTING_BIT`), with the defaults of table 2.10.

use bytemuck::{Pod, Zeroable, bytes_of};

use super::{Dirty, Material, Reflectances};
use crate::base::enums as e;
use crate::base::limits::LIGHTS;
use crate::base::math::Vec4;

/// Indices of the two sides in [`Lighting::materials`] and the like.
pub const FRONT: usize = 0;
pub const BACK: usize = 1;

pub(super) const BLACK: Vec4 = [0.0, 0.0, 0.0, 1.0];

#[derive(Clone, Copy, Debug, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct Light {
    pub ambient: Vec4,
    pub diffuse: Vec4,
    pub specular: Vec4,
    /// In eye coordinates.
    pub position: Vec4,
    /// In eye coordinates, not normalised.
    pub spot_direction: [f32; 3],
    pub spot_exponent: f32,
    /// In degrees; 180 for a light that is no spot.
    pub spot_cutoff: f32,
    /// In degrees; negative until the program sets it.
    pub spot_inner_cutoff: f32,
    /// Constant, linear and quadratic.
    pub attenuation: [f32; 3],
}

impl Light {
    pub fn is_positional(&self) -> bool {
        self.position[3] != 0.0
    }

    pub fn is_spot(&self) -> bool {
        self.spot_cutoff != 180.0
    }

    pub fn is_shiny(&self) -> bool {
        self.specular[..3] != [0.0; 3]
    }

    pub fn is_attenuated(&self) -> bool {
        self.is_positional() && self.attenuation != [1.0, 0.0, 0.0]
    }

    /// Where a soft spot starts to fade. Unless set, it has the ratio of the newer course's cosines 0.91 and 0.82.
    pub fn inner_cutoff(&self) -> f32 {
        const DEFAULT_SHARE: f32 = 0.701_55;
        if self.spot_inner_cutoff < 0.0 { self.spot_cutoff * DEFAULT_SHARE } else { self.spot_inner_cutoff }
    }

    /// The cosines of the inner and outer cut-off.
    pub fn cone(&self) -> [f32; 2] {
        [self.inner_cutoff(), self.spot_cutoff].map(|degrees| f64::from(degrees).to_radians().cos() as f32)
    }
}

impl Default for Light {
    fn default() -> Self {
        Light {
            ambient: BLACK,
            diffuse: BLACK,
            specular: BLACK,
            position: [0.0, 0.0, 1.0, 0.0],
            spot_direction: [0.0, 0.0, -1.0],
            spot_exponent: 0.0,
            spot_cutoff: 180.0,
            spot_inner_cutoff: -1.0,
            attenuation: [1.0, 0.0, 0.0],
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Lighting {
    pub lights: [Light; LIGHTS],
    /// As last set; [`super::State::material`] adds the tracked colour.
    pub materials: [Material; 2],
    pub ambient: Vec4,
    pub local_viewer: bool,
    pub two_side: bool,
    pub color_control: u32,
    pub shade_model: u32,
    pub color_material_face: u32,
    pub color_material_mode: u32,
    /// `GL_CLAMP_VERTEX_COLOR` of OpenGL 3.0.
    pub clamp_color: u32,
    /// OpenGL 3.2's choice of the vertex whose colour a flat primitive takes.
    pub provoking_vertex: u32,
}

impl Lighting {
    /// What a draw would find changed if `other` took its place.
    pub fn differences(&self, other: &Self) -> Dirty {
        let model = |own: &Self| {
            let &Self { ambient, local_viewer, two_side, color_control, clamp_color, provoking_vertex, .. } = own;
            let tracking = [own.color_material_face, own.color_material_mode];
            (ambient, local_viewer, two_side, color_control, clamp_color, provoking_vertex, tracking)
        };
        if bytes_of(&self.lights) != bytes_of(&other.lights) || model(self) != model(other) {
            return Dirty::all();
        }
        let mut dirty = Dirty::empty();
        dirty.set(Dirty::SWITCHES, self.shade_model != other.shade_model);
        dirty.set(Dirty::MATERIAL, self.materials != other.materials);
        dirty
    }

    /// The colours of one side that `glColorMaterial` names.
    #[inline]
    pub fn tracked(&self, side: usize) -> Reflectances {
        let other_side = if side == FRONT { e::BACK } else { e::FRONT };
        let named =
            Reflectances::from_enum(self.color_material_mode).filter(|_| self.color_material_face != other_side);
        named.unwrap_or_default()
    }
}

impl Default for Lighting {
    fn default() -> Self {
        let mut lights = [Light::default(); LIGHTS];
        (lights[0].diffuse, lights[0].specular) = ([1.0; 4], [1.0; 4]);
        Lighting {
            lights,
            materials: Default::default(),
            ambient: [0.2, 0.2, 0.2, 1.0],
            local_viewer: false,
            two_side: false,
            color_control: e::SINGLE_COLOR,
            shade_model: e::SMOOTH,
            color_material_face: e::FRONT_AND_BACK,
            color_material_mode: e::AMBIENT_AND_DIFFUSE,
            clamp_color: e::TRUE,
            provoking_vertex: e::LAST_VERTEX_CONVENTION,
        }
    }
}

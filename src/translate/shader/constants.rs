//! The members of the scene block: how each is declared, and how it is filled from the state.
//!
//! Every member takes whole `vec4` slots, so `std140` adds no padding and packing is appending.

use std::fmt;

use nalgebra::Vector3;

use crate::base::limits::LINE_WIDTH;
use crate::base::math::{self, Vec4, bits, columns, padded, xyz};
use crate::state::texture::Target;
use crate::state::{FRONT, Light, State};

/// A member of the scene block. An index is a light, a texture unit or a clip plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    /// With the mask of the lights that reach everywhere alike.
    Ambient(u32),
    LightAmbient(usize),
    LightDiffuse(usize),
    LightSpecular(usize),
    LightPosition(usize),
    LightDirection(usize),
    LightHalfway(usize),
    LightAttenuation(usize),
    SpotDirection(usize),
    SpotCone(usize),
    ClipPlane(usize),
    ObjectPlanes(usize),
    EyePlanes(usize),
    TextureMatrix(usize),
    EnvironmentColor(usize),
    LodBias(usize, Target),
    BorderColor(usize, Target),
    LevelRange(usize, Target),
    FogColor,
    Fog,
    AlphaReference,
    PointLimits,
    PointAttenuation,
    Line,
    PolygonStipple,
    Polygon,
    Viewport,
}

/// The driver's state that points, lines and unfilled polygons depend on.
#[derive(Clone, Copy, Debug, Default)]
pub struct Window {
    pub viewport: Vec4,
    pub depth_range: [f32; 2],
    /// Factor and units.
    pub polygon_offset: [f32; 2],
    pub front_is_clockwise: bool,
    pub max_point_size: f32,
    pub depth_bits: u8,
}

/// A member as GLSL declares it.
#[derive(Clone, Debug)]
pub struct Member {
    pub glsl_type: &'static str,
    pub name: String,
    pub meaning: &'static str,
}

impl Member {
    pub fn slots(&self) -> usize {
        match self.glsl_type {
            "uvec4[8]" => 8,
            "mat4" => 4,
            "mat3" => 3,
            _ => 1,
        }
    }
}

impl fmt::Display for Member {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "    {:32} // {}", format!("{} {};", self.glsl_type, self.name), self.meaning)
    }
}

pub(super) fn side_name(side: usize) -> &'static str {
    if side == FRONT { "front" } else { "back" }
}

fn direction(vector: Vector3<f32>) -> Vec4 {
    math::unit(vector).push(0.0).into()
}

fn light_position(light: &Light) -> Vec4 {
    light.position.map(|coordinate| coordinate / light.position[3])
}

impl Constant {
    pub fn describe(self) -> Member {
        use Constant::*;
        let (glsl_type, name, meaning) = match self {
            Ambient(_) => ("vec4", "ambient".into(), "the light model's, plus that of lights with no fall-off"),
            LightAmbient(i) => ("vec4", format!("light{i}Ambient"), "GL_AMBIENT"),
            LightDiffuse(i) => ("vec4", format!("light{i}Diffuse"), "GL_DIFFUSE"),
            LightSpecular(i) => ("vec4", format!("light{i}Specular"), "GL_SPECULAR"),
            LightPosition(i) => ("vec4", format!("light{i}Position"), "GL_POSITION in eye space"),
            LightDirection(i) => ("vec4", format!("light{i}Direction"), "unit vector to the light in eye space"),
            LightHalfway(i) => ("vec4", format!("light{i}Halfway"), "unit vector between that and (0, 0, 1)"),
            LightAttenuation(i) => ("vec4", format!("light{i}Attenuation"), "constant, linear, quadratic"),
            SpotDirection(i) => ("vec4", format!("light{i}SpotDirection"), "unit vector in eye space"),
            SpotCone(i) => ("vec4", format!("light{i}Cone"), "cos(inner cut-off), cos(cut-off), exponent"),
            ClipPlane(i) => ("vec4", format!("clipPlane{i}"), "in eye space"),
            ObjectPlanes(i) => ("mat4", format!("objectPlanes{i}"), "columns: GL_OBJECT_PLANE of s, t, r, q"),
            EyePlanes(i) => ("mat4", format!("eyePlanes{i}"), "columns: GL_EYE_PLANE of s, t, r, q"),
            TextureMatrix(i) => ("mat4", format!("textureMatrix{i}"), "GL_TEXTURE_MATRIX"),
            EnvironmentColor(i) => ("vec4", format!("environmentColor{i}"), "GL_TEXTURE_ENV_COLOR"),
            LodBias(i, _) => ("vec4", format!("lodBias{i}"), "x: the GL_TEXTURE_LOD_BIAS that the driver does not add"),
            BorderColor(i, _) => ("vec4", format!("borderColor{i}"), "GL_TEXTURE_BORDER_COLOR"),
            LevelRange(i, _) => ("vec4", format!("levelRange{i}"), "least and greatest level of detail, last level"),
            FogColor => ("vec4", "fogColor".into(), "GL_FOG_COLOR"),
            Fog => ("vec4", "fog".into(), "density, end, 1 / (end - start)"),
            AlphaReference => ("vec4", "alphaReference".into(), "x: the value of glAlphaFunc"),
            PointLimits => ("vec4", "pointLimits".into(), "least size, greatest size, fade threshold"),
            PointAttenuation => ("vec4", "pointAttenuation".into(), "constant, linear, quadratic"),
            Line => ("vec4", "line".into(), "width, stipple pattern, stipple repeat"),
            PolygonStipple => ("uvec4[8]", "polygonStipple".into(), "32 rows; bit x is column x"),
            Polygon => ("vec4", "polygon".into(), "offset factor, offset in depth, 1 for GL_CCW or -1"),
            Viewport => ("vec4", "viewport".into(), "centre and half size in pixels"),
        };
        Member { glsl_type, name, meaning }
    }

    /// Whether [`Constant::pack`] reads its `window`.
    pub fn needs_window(self) -> bool {
        matches!(self, Self::PointLimits | Self::Polygon | Self::Viewport)
    }

    pub fn pack(self, state: &State, window: &Window, out: &mut Vec<Vec4>) {
        use Constant::*;
        let State { lighting, texturing, fog, point, line, .. } = state;
        let lights = &lighting.lights;
        let slot = match self {
            Ambient(mask) => {
                bits(mask).fold(lighting.ambient, |sum, i| [0, 1, 2, 3].map(|c| sum[c] + lights[i].ambient[c]))
            }
            LightAmbient(i) => lights[i].ambient,
            LightDiffuse(i) => lights[i].diffuse,
            LightSpecular(i) => lights[i].specular,
            LightPosition(i) => light_position(&lights[i]),
            LightDirection(i) => direction(xyz(lights[i].position)),
            LightHalfway(i) => direction(math::unit(xyz(lights[i].position)) + Vector3::z()),
            LightAttenuation(i) => padded(&lights[i].attenuation),
            SpotDirection(i) => direction(lights[i].spot_direction.into()),
            SpotCone(i) => {
                let [inner, outer] = lights[i].cone();
                padded(&[inner, outer, lights[i].spot_exponent])
            }
            ClipPlane(i) => state.transform.clip_planes[i],
            ObjectPlanes(i) => return out.extend(texturing.units[i].texgen.map(|texgen| texgen.object_plane)),
            EyePlanes(i) => return out.extend(texturing.units[i].texgen.map(|texgen| texgen.eye_plane)),
            TextureMatrix(i) => return out.extend(columns(&state.matrices.texture[i].top)),
            EnvironmentColor(i) => state.fragment_color(texturing.units[i].environment.color),
            LodBias(i, target) => padded(&state.how(i, target)[0][3..]),
            BorderColor(i, target) => state.how(i, target)[1],
            LevelRange(i, target) => padded(&state.how(i, target)[3][1..]),
            FogColor => state.fragment_color(fog.color),
            Fog => padded(&[fog.density, fog.end, fog.scale()]),
            AlphaReference => padded(&state.fragment_color([state.alpha_test.reference])),
            PointLimits => {
                let greatest = point.max_size.map_or(window.max_point_size, |size| size.min(window.max_point_size));
                padded(&[point.min_size, greatest, point.fade_threshold])
            }
            PointAttenuation => padded(&point.attenuation),
            Line => {
                padded(&[line.width.clamp(1.0, LINE_WIDTH), line.stipple_pattern.into(), line.stipple_repeat.into()])
            }
            PolygonStipple => return out.extend(bytemuck::cast::<_, [Vec4; 8]>(state.stipple.0)),
            Polygon => window.polygon(),
            Viewport => {
                let [x, y, width, height] = window.viewport;
                [x + width / 2.0, y + height / 2.0, width / 2.0, height / 2.0]
            }
        };
        out.push(slot);
    }
}

impl Window {
    /// The value of [`Constant::Polygon`].
    pub fn polygon(&self) -> Vec4 {
        // Two steps of the depth buffer, so that one is left after rounding. A float has 24 bits.
        let resolvable_depth = 2.0 / (1 << self.depth_bits.clamp(16, 24)) as f32;
        let ([factor, units], [near, far]) = (self.polygon_offset, self.depth_range);
        let to_normalized = if near == far { 0.0 } else { 2.0 / (far - near) };
        let winding = if self.front_is_clockwise { -1.0 } else { 1.0 };
        padded(&[factor * to_normalized.signum(), units * resolvable_depth * to_normalized, winding])
    }
}

//! The built-in uniforms of GLSL 1.10 (its section 7.5), worked out from the state.

use nalgebra::Vector3;

use crate::base::math::{self, Mat4, Vec4};
use crate::state::{BACK, Dirty, FRONT, Light, Material, State, TexGen};
use crate::translate::shader::UserStages;

/// Up to a `mat4`, by columns.
pub type Value = [f32; 16];

/// What a built-in is worked out from.
pub struct Source<'a> {
    state: &'a State,
    max_point_size: f32,
    /// A light, a clip plane or a texture unit.
    index: usize,
    side: usize,
}

impl Source<'_> {
    fn light(&self) -> &Light {
        &self.state.lighting.lights[self.index]
    }

    fn material(&self) -> Material {
        self.state.material(self.side)
    }

    fn texgen(&self, coordinate: usize) -> &TexGen {
        &self.state.texturing.units[self.index].texgen[coordinate]
    }
}

#[derive(Clone, Copy, Debug)]
enum Getter {
    Plain(fn(&Source) -> Value),
    Matrix { get: fn(&Source) -> Mat4, inverse: bool, transpose: bool },
}

/// One scalar, vector or matrix, such as `gl_LightSource[2].position`.
#[derive(Clone, Copy, Debug)]
pub struct BuiltIn {
    getter: Getter,
    index: usize,
    side: usize,
    /// The changes that may alter it.
    pub depends: Dirty,
}

impl BuiltIn {
    /// The built-in that the driver calls `path`, if one of `stages` reads it.
    pub fn parse(path: &str, stages: &UserStages) -> Option<Self> {
        let (variable, member) = path.split_once('.').unwrap_or((path, ""));
        let (variable, index) =
            variable.strip_suffix(']').and_then(|rest| rest.split_once('[')).unwrap_or((variable, "0"));
        let index = index.parse().ok()?;
        stages.stages.iter().find(|own| own.interface.reads_state(variable, index, member))?;
        let variable = variable.strip_prefix("fgl_")?;
        let side = if variable.starts_with("Back") { BACK } else { FRONT };
        let variable = variable.trim_start_matches("Front").trim_start_matches("Back");
        let (getter, depends) = matrix(variable).or_else(|| {
            let get = match variable {
                "LightSource" => light(member),
                "Material" | "LightProduct" | "LightModelProduct" => material(variable, member),
                _ => other(variable, member),
            };
            let depends = match variable {
                "NormalMatrix" | "NormalScale" => Dirty::MATRICES,
                "Material" | "LightProduct" | "LightModelProduct" => Dirty::MATERIAL | Dirty::CONSTANTS,
                _ => Dirty::CONSTANTS,
            };
            Some((Getter::Plain(get?), depends))
        })?;
        Some(Self { getter, index, side, depends })
    }

    pub fn value(&self, state: &State, max_point_size: f32) -> Value {
        let source = Source { state, max_point_size, index: self.index, side: self.side };
        match self.getter {
            Getter::Plain(get) => get(&source),
            Getter::Matrix { get, inverse, transpose } => {
                let matrix = if inverse { math::inverse(&get(&source)) } else { get(&source) };
                bytemuck::cast(*math::columns(&if transpose { matrix.transpose() } else { matrix }))
            }
        }
    }
}

fn many(values: &[f32]) -> Value {
    let mut value = [0.0; 16];
    value[..values.len()].copy_from_slice(values);
    value
}

fn one(value: f32) -> Value {
    many(&[value])
}

fn matrix(variable: &str) -> Option<(Getter, Dirty)> {
    let (which, form) = variable.split_once("Matrix")?;
    let (get, depends): (fn(&Source) -> Mat4, _) = match which {
        "ModelView" => (|s| s.state.matrices.modelview.top, Dirty::MATRICES),
        "Projection" => (|s| s.state.matrices.projection.top, Dirty::MATRICES),
        "ModelViewProjection" => (|s| s.state.matrices.modelview_projection(), Dirty::MATRICES),
        "Texture" => (|s| s.state.matrices.texture[s.index].top, Dirty::CONSTANTS),
        _ => return None,
    };
    Some((
        Getter::Matrix { get, inverse: form.starts_with("Inverse"), transpose: form.ends_with("Transpose") },
        depends,
    ))
}

fn light(member: &str) -> Option<fn(&Source) -> Value> {
    Some(match member {
        "ambient" => |s| many(&s.light().ambient),
        "diffuse" => |s| many(&s.light().diffuse),
        "specular" => |s| many(&s.light().specular),
        "position" => |s| many(&s.light().position),
        "halfVector" => {
            |s| many(math::unit(math::unit(math::xyz(s.light().position)) + Vector3::z()).push(1.0).as_slice())
        }
        "spotDirection" => |s| many(&s.light().spot_direction),
        "spotExponent" => |s| one(s.light().spot_exponent),
        "spotCutoff" => |s| one(s.light().spot_cutoff),
        "spotCosCutoff" => |s| one(s.light().cone()[1]),
        "constantAttenuation" => |s| one(s.light().attenuation[0]),
        "linearAttenuation" => |s| one(s.light().attenuation[1]),
        "quadraticAttenuation" => |s| one(s.light().attenuation[2]),
        _ => return None,
    })
}

/// As in Mesa, alpha is the material's.
fn product(light: Vec4, material: Vec4) -> Value {
    many(&[light[0] * material[0], light[1] * material[1], light[2] * material[2], material[3]])
}

fn scene_color(source: &Source) -> Value {
    let (material, ambient) = (source.material(), source.state.lighting.ambient);
    let [r, g, b] = [0, 1, 2].map(|i| material.emission[i] + ambient[i] * material.ambient[i]);
    many(&[r, g, b, material.diffuse[3]])
}

fn material(variable: &str, member: &str) -> Option<fn(&Source) -> Value> {
    Some(match (variable, member) {
        ("Material", "emission") => |s| many(&s.material().emission),
        ("Material", "ambient") => |s| many(&s.material().ambient),
        ("Material", "diffuse") => |s| many(&s.material().diffuse),
        ("Material", "specular") => |s| many(&s.material().specular),
        ("Material", "shininess") => |s| one(s.material().shininess),
        (_, "ambient") => |s| product(s.light().ambient, s.material().ambient),
        (_, "diffuse") => |s| product(s.light().diffuse, s.material().diffuse),
        (_, "specular") => |s| product(s.light().specular, s.material().specular),
        (_, "sceneColor") => scene_color,
        _ => return None,
    })
}

fn other(variable: &str, member: &str) -> Option<fn(&Source) -> Value> {
    Some(match (variable, member) {
        ("NormalMatrix", _) => {
            |s| many(math::to_matrix3(math::normal_columns(&s.state.matrices.modelview.top)).as_slice())
        }
        ("NormalScale", _) => |s| one(math::normal_scale(&math::normal_columns(&s.state.matrices.modelview.top))),
        ("ClipPlane", _) => |s| many(&s.state.transform.clip_planes[s.index]),
        ("LightModel", _) => |s| many(&s.state.lighting.ambient),
        ("TextureEnvColor", _) => |s| many(&s.state.fragment_color(s.state.texturing.units[s.index].environment.color)),
        ("EyePlaneS", _) => |s| many(&s.texgen(0).eye_plane),
        ("EyePlaneT", _) => |s| many(&s.texgen(1).eye_plane),
        ("EyePlaneR", _) => |s| many(&s.texgen(2).eye_plane),
        ("EyePlaneQ", _) => |s| many(&s.texgen(3).eye_plane),
        ("ObjectPlaneS", _) => |s| many(&s.texgen(0).object_plane),
        ("ObjectPlaneT", _) => |s| many(&s.texgen(1).object_plane),
        ("ObjectPlaneR", _) => |s| many(&s.texgen(2).object_plane),
        ("ObjectPlaneQ", _) => |s| many(&s.texgen(3).object_plane),
        ("Fog", "color") => |s| many(&s.state.fragment_color(s.state.fog.color)),
        ("Fog", "density") => |s| one(s.state.fog.density),
        ("Fog", "start") => |s| one(s.state.fog.start),
        ("Fog", "end") => |s| one(s.state.fog.end),
        ("Fog", "scale") => |s| one(s.state.fog.scale()),
        ("Point", "size") => |s| one(s.state.point.size),
        ("Point", "sizeMin") => |s| one(s.state.point.min_size),
        ("Point", "sizeMax") => |s| one(s.state.point.max_size.unwrap_or(s.max_point_size)),
        ("Point", "fadeThresholdSize") => |s| one(s.state.point.fade_threshold),
        ("Point", "distanceConstantAttenuation") => |s| one(s.state.point.attenuation[0]),
        ("Point", "distanceLinearAttenuation") => |s| one(s.state.point.attenuation[1]),
        ("Point", "distanceQuadraticAttenuation") => |s| one(s.state.point.attenuation[2]),
        _ => return None,
    })
}

//! The texture state that a user's shader has to apply itself: see [`names::companion`].

use super::drawing::SetUniform;
use super::uniforms::Uniforms;
use crate::base::enums as e;
use crate::base::limits::{CLAMP_LIMIT, TEXTURE_LOD_BIAS};
use crate::base::math::Vec4;
use crate::driver::user::DriverProgram;
use crate::render::Renderer;
use crate::render::program::UniformType;
use crate::state::Target;
use crate::state::texture::Edge;
use crate::translate::glsl::names;
use crate::translate::shader::Format;

/// The value of one companion.
type Adjustment = [Vec4; 2];

/// What translated code does without companions.
const NONE: Adjustment = [[0.0; 4], [1.0, 1.0, 1.0, 0.0]];

fn target(gl_type: u32) -> Option<Target> {
    Some(match gl_type {
        e::SAMPLER_1D | e::SAMPLER_1D_SHADOW => Target::Texture1d,
        e::SAMPLER_2D | e::SAMPLER_2D_SHADOW => Target::Texture2d,
        e::SAMPLER_2D_RECT | e::SAMPLER_2D_RECT_SHADOW => Target::Rectangle,
        e::SAMPLER_3D => Target::Texture3d,
        e::SAMPLER_CUBE | e::SAMPLER_CUBE_SHADOW => Target::CubeMap,
        _ => return None,
    })
}

/// A program's samplers for the old texture targets.
#[derive(Debug, Default)]
pub struct Samplers {
    /// An index into the uniforms, and the target.
    list: Vec<(usize, Target)>,
    has_several_targets: bool,
    /// For each element of each.
    adjustments: Vec<Adjustment>,
}

impl Samplers {
    pub fn new(uniforms: &Uniforms) -> Self {
        let list =
            uniforms.list.iter().enumerate().filter_map(|(index, uniform)| Some((index, target(uniform.gl_type)?)));
        let list: Vec<_> = list.collect();
        Self { has_several_targets: list.windows(2).any(|pair| pair[0].1 != pair[1].1), list, adjustments: Vec::new() }
    }

    /// Looks at the textures on the samplers' units.
    pub fn refresh(&mut self, gl: &mut Renderer, uniforms: &Uniforms) {
        self.adjustments.clear();
        for &(index, target) in &self.list {
            let units = uniforms.words(&uniforms.list[index]);
            self.adjustments.extend(units.iter().map(|&unit| adjustment(gl, unit as usize, target)));
        }
    }

    /// Whether samplers for two targets name one unit. As in Mesa, that is let pass until a sampler has been set.
    pub fn conflict(&self, uniforms: &Uniforms) -> bool {
        let samplers = || self.list.iter().map(|&(index, target)| (&uniforms.list[index], target));
        let uses =
            || samplers().flat_map(|(sampler, target)| uniforms.words(sampler).iter().map(move |unit| (unit, target)));
        self.has_several_targets
            && samplers().any(|(sampler, _)| sampler.changed > 0)
            && uses().any(|(unit, target)| uses().any(|other| other.0 == unit && other.1 != target))
    }

    pub fn need_adjusting(&self) -> bool {
        self.adjustments.iter().any(|adjustment| *adjustment != NONE)
    }
}

fn adjustment(gl: &mut Renderer, unit: usize, target: Target) -> Adjustment {
    let Some(sampling) = gl.sampling(unit, target) else { return NONE };
    let dimensions = match target {
        Target::CubeMap => 0,
        Target::Texture1d => 1,
        Target::Texture2d | Target::Rectangle => 2,
        Target::Texture3d => 3,
    };
    let [s, t, r] =
        [0, 1, 2].map(|axis| if axis < dimensions && sampling.edges[axis] == Edge::Clamp { CLAMP_LIMIT } else { 0.0 });
    let bias = gl.state.texturing.lod_bias(unit).clamp(-TEXTURE_LOD_BIAS, TEXTURE_LOD_BIAS);
    let channels = match sampling.format {
        Format::Alpha if sampling.shadow => [0.0, 0.0, 0.0, 1.0],
        Format::Intensity if sampling.shadow => [1.0; 4],
        _ => NONE[1],
    };
    [[s, t, r, bias], channels]
}

/// The companions in one variant.
#[derive(Debug, Default)]
pub struct Companions {
    /// The location and the length of each.
    uniforms: Vec<(i32, usize)>,
    sent: Vec<Adjustment>,
}

impl Companions {
    pub fn new(program: DriverProgram, samplers: &Samplers, uniforms: &Uniforms) -> Self {
        let samplers = samplers.list.iter().map(|&(index, _)| &uniforms.list[index]);
        let companions =
            samplers.map(|sampler| (program.uniform_location(&names::companion(&sampler.name)), sampler.length));
        Self { uniforms: companions.collect(), sent: Vec::new() }
    }

    pub fn are_stale(&self, samplers: &Samplers) -> bool {
        !self.uniforms.is_empty() && self.sent != samplers.adjustments
    }

    pub fn send(&mut self, samplers: &Samplers, set: &mut SetUniform) {
        self.sent.clone_from(&samplers.adjustments);
        let mut rest = &self.sent[..];
        for &(location, length) in &self.uniforms {
            let values = rest.split_off(..length).unwrap_or_default();
            set(location, UniformType::from_enum(e::FLOAT_MAT2x4), bytemuck::cast_slice(values));
        }
    }
}

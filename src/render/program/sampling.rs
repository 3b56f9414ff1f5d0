//! A program's samplers, and the texture state that its shaders have to apply themselves: see [`names::companion`].

use super::drawing::SetUniform;
use super::uniforms::Uniforms;
use crate::base::enums as e;
use crate::base::math::Vec4;
use crate::driver::uniform_type::UniformType;
use crate::driver::user::DriverProgram;
use crate::render::Renderer;
use crate::state::texture::{Steps, Target};
use crate::translate::glsl::{Sampler, Scalar, names};

/// The value of one companion.
type How = [Vec4; 4];

/// The samplers of each target: of floats, for comparisons, of integers and of unsigned integers.
const TYPES: [(Target, [u32; 4]); 7] = [
    (Target::D1, [e::SAMPLER_1D, e::SAMPLER_1D_SHADOW, e::INT_SAMPLER_1D, e::UNSIGNED_INT_SAMPLER_1D]),
    (Target::D2, [e::SAMPLER_2D, e::SAMPLER_2D_SHADOW, e::INT_SAMPLER_2D, e::UNSIGNED_INT_SAMPLER_2D]),
    (Target::D3, [e::SAMPLER_3D, e::NONE, e::INT_SAMPLER_3D, e::UNSIGNED_INT_SAMPLER_3D]),
    (Target::Cube, [e::SAMPLER_CUBE, e::SAMPLER_CUBE_SHADOW, e::INT_SAMPLER_CUBE, e::UNSIGNED_INT_SAMPLER_CUBE]),
    (
        Target::Rectangle,
        [e::SAMPLER_2D_RECT, e::SAMPLER_2D_RECT_SHADOW, e::INT_SAMPLER_2D_RECT, e::UNSIGNED_INT_SAMPLER_2D_RECT],
    ),
    (
        Target::Array1D,
        [e::SAMPLER_1D_ARRAY, e::SAMPLER_1D_ARRAY_SHADOW, e::INT_SAMPLER_1D_ARRAY, e::UNSIGNED_INT_SAMPLER_1D_ARRAY],
    ),
    (
        Target::Array2D,
        [e::SAMPLER_2D_ARRAY, e::SAMPLER_2D_ARRAY_SHADOW, e::INT_SAMPLER_2D_ARRAY, e::UNSIGNED_INT_SAMPLER_2D_ARRAY],
    ),
];

/// The type that `glGetActiveUniform` gives.
pub fn sampler_enum(Sampler { scalar, target, shadow }: Sampler) -> Option<u32> {
    let column = match scalar {
        Scalar::Int => 2,
        Scalar::Uint => 3,
        _ => usize::from(shadow),
    };
    TYPES.iter().find(|(own, _)| *own == target).map(|(_, types)| types[column])
}

/// A program's samplers for the targets that an ES driver or fixed function has.
#[derive(Debug, Default)]
pub struct Samplers {
    /// An index into the uniforms, and the target.
    list: Vec<(usize, Target)>,
    has_several_targets: bool,
    /// What the look-ups have to do for the textures that were last seen.
    pub steps: Steps,
    /// For each element of each sampler, if there are steps.
    hows: Vec<How>,
}

impl Samplers {
    pub fn new(uniforms: &Uniforms) -> Self {
        let target = |gl_type| TYPES.iter().find(|(_, types)| types.contains(&gl_type)).map(|&(target, _)| target);
        let list =
            uniforms.list.iter().enumerate().filter_map(|(index, uniform)| Some((index, target(uniform.gl_type)?)));
        let list: Vec<_> = list.collect();
        Self { has_several_targets: list.windows(2).any(|pair| pair[0].1 != pair[1].1), list, ..Self::default() }
    }

    /// Looks at the textures on the samplers' units.
    pub fn refresh(&mut self, gl: &mut Renderer, uniforms: &Uniforms) {
        self.steps = Steps::empty();
        for (unit, target) in uses(&self.list, uniforms) {
            let Some(sampling) = gl.sampling(unit, target) else { continue };
            self.steps |= sampling.steps();
            self.steps |= if gl.state.texturing.lod_bias(unit) == 0.0 { Steps::empty() } else { Steps::BIAS };
        }
        self.hows.clear();
        if !self.steps.is_empty() {
            self.hows.extend(uses(&self.list, uniforms).map(|(unit, target)| gl.state.how(unit, target)));
        }
    }

    /// Whether samplers for two targets name one unit. As in Mesa, that is let pass until a sampler has been set.
    pub fn conflict(&self, uniforms: &Uniforms) -> bool {
        let uses = || uses(&self.list, uniforms);
        self.has_several_targets
            && self.list.iter().any(|&(index, _)| uniforms.list[index].changed > 0)
            && uses().any(|(unit, target)| uses().any(|other| other.0 == unit && other.1 != target))
    }
}

/// The unit and the target of each element of each sampler.
fn uses(list: &[(usize, Target)], uniforms: &Uniforms) -> impl Iterator<Item = (usize, Target)> {
    list.iter().flat_map(|&(index, target)| {
        uniforms.words(&uniforms.list[index]).iter().map(move |&unit| (unit as usize, target))
    })
}

/// The companions in one variant.
#[derive(Debug, Default)]
pub struct Companions {
    /// The location and the length of each.
    uniforms: Vec<(i32, usize)>,
    sent: Vec<How>,
}

impl Companions {
    pub fn new(program: DriverProgram, samplers: &Samplers, uniforms: &Uniforms) -> Self {
        let list = samplers.list.iter().filter(|_| !samplers.steps.is_empty()).map(|&(index, _)| &uniforms.list[index]);
        let companions =
            list.map(|sampler| (program.uniform_location(&names::companion(&sampler.name)), sampler.length));
        Self { uniforms: companions.collect(), sent: Vec::new() }
    }

    pub fn are_stale(&self, samplers: &Samplers) -> bool {
        !self.uniforms.is_empty() && self.sent != samplers.hows
    }

    pub fn send(&mut self, samplers: &Samplers, set: &mut SetUniform) {
        self.sent.clone_from(&samplers.hows);
        let mut rest = &self.sent[..];
        for &(location, length) in &self.uniforms {
            let Some(values) = rest.split_off(..length) else { break };
            set(location, UniformType::from_enum(e::FLOAT_MAT4), bytemuck::cast_slice(values));
        }
    }
}

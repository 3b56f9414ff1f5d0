//! Texture environments and the generation of texture coordinates.

use super::value::{Encode, decode, indexed};
use super::{Context, IntoValue, Value};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::commands::table::command;

gl_enums! {
    /// How a unit's texture changes the fragment's colour.
    TexEnvMode {
        Modulate = MODULATE,
        Replace = REPLACE,
        Decal = DECAL,
        Blend = BLEND,
        Add = ADD,
        Combine = COMBINE,
        /// stands in for the material's ambient and diffuse reflectance.
        DiffuseMap = FGL_DIFFUSE_MAP,
        /// stands in for the material's specular reflectance.
        SpecularMap = FGL_SPECULAR_MAP,
        /// bends the normal by a texture of normals in tangent space.
        NormalMap = FGL_NORMAL_MAP,
    }

    /// The function of [`TexEnvMode::Combine`].
    CombineFunc {
        Replace = REPLACE,
        Modulate = MODULATE,
        Add = ADD,
        AddSigned = ADD_SIGNED,
        Interpolate = INTERPOLATE,
        Subtract = SUBTRACT,
        Dot3Rgb = DOT3_RGB,
        Dot3Rgba = DOT3_RGBA,
    }

    /// The part of a source that a [`CombineFunc`] takes.
    CombineOperand {
        SrcColor = SRC_COLOR,
        OneMinusSrcColor = ONE_MINUS_SRC_COLOR,
        SrcAlpha = SRC_ALPHA,
        OneMinusSrcAlpha = ONE_MINUS_SRC_ALPHA,
    }

    /// One of the four texture coordinates.
    TexCoord { S = S, T = T, R = R, Q = Q }

    /// How a texture coordinate is generated.
    TexGenMode {
        ObjectLinear = OBJECT_LINEAR,
        EyeLinear = EYE_LINEAR,
        SphereMap = SPHERE_MAP,
        NormalMap = NORMAL_MAP,
        ReflectionMap = REFLECTION_MAP,
    }
}

/// Where an argument of a [`CombineFunc`] comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CombineSource {
    /// `GL_TEXTURE`: this unit's texture.
    Texture,
    /// `GL_TEXTURE0 + i`: the texture of unit `i`.
    Unit(u32),
    /// `GL_CONSTANT`
    Constant,
    /// `GL_PRIMARY_COLOR`
    PrimaryColor,
    /// `GL_PREVIOUS`
    Previous,
}

impl Value for CombineSource {}

impl Encode for CombineSource {
    fn encode(self) -> [f32; 4] {
        let name = match self {
            Self::Texture => e::TEXTURE,
            Self::Unit(unit) => indexed(e::TEXTURE0, unit),
            Self::Constant => e::CONSTANT,
            Self::PrimaryColor => e::PRIMARY_COLOR,
            Self::Previous => e::PREVIOUS,
        };
        name.encode()
    }

    fn decode(numbers: &[f64]) -> Option<Self> {
        Some(match u32::decode(numbers)? {
            e::TEXTURE => Self::Texture,
            e::CONSTANT => Self::Constant,
            e::PRIMARY_COLOR => Self::PrimaryColor,
            e::PREVIOUS => Self::Previous,
            name => Self::Unit(name.checked_sub(e::TEXTURE0)?),
        })
    }
}

gl_names! {
    /// A parameter of [`Context::tex_env`], whose value is a `T`.
    TexEnvParam {
        MODE = TEXTURE_ENV_MODE: TexEnvMode,
        COLOR = TEXTURE_ENV_COLOR: [f32; 4],
        COMBINE_RGB: CombineFunc,
        COMBINE_ALPHA: CombineFunc,
        SRC0_RGB: CombineSource,
        SRC1_RGB: CombineSource,
        SRC2_RGB: CombineSource,
        SRC0_ALPHA: CombineSource,
        SRC1_ALPHA: CombineSource,
        SRC2_ALPHA: CombineSource,
        OPERAND0_RGB: CombineOperand,
        OPERAND1_RGB: CombineOperand,
        OPERAND2_RGB: CombineOperand,
        OPERAND0_ALPHA: CombineOperand,
        OPERAND1_ALPHA: CombineOperand,
        OPERAND2_ALPHA: CombineOperand,
        RGB_SCALE: f32,
        ALPHA_SCALE: f32,
        /// of `GL_TEXTURE_FILTER_CONTROL`.
        LOD_BIAS = TEXTURE_LOD_BIAS: f32,
        /// of `GL_POINT_SPRITE`.
        COORD_REPLACE: bool,
    }

    /// A parameter of [`Context::tex_gen`], whose value is a `T`.
    TexGenParam {
        MODE = TEXTURE_GEN_MODE: TexGenMode,
        OBJECT_PLANE: [f32; 4],
        /// is taken to eye coordinates by the modelview matrix at the call.
        EYE_PLANE: [f32; 4],
    }
}

impl<T> TexEnvParam<T> {
    fn target(&self) -> u32 {
        match self.0 {
            e::TEXTURE_LOD_BIAS => e::TEXTURE_FILTER_CONTROL,
            e::COORD_REPLACE => e::POINT_SPRITE,
            _ => e::TEXTURE_ENV,
        }
    }
}

/// # Texture environments and generated coordinates
///
/// These work on the [active unit](Context::active_texture).
#[doc = example!("
// A reflection, subtracted from what unit 0 gives.
gl.active_texture(1);
gl.tex_env(TexEnvParam::MODE, TexEnvMode::Combine);
gl.tex_env(TexEnvParam::COMBINE_RGB, CombineFunc::Subtract);
gl.tex_env(TexEnvParam::SRC0_RGB, CombineSource::Previous);
gl.tex_env(TexEnvParam::SRC1_RGB, CombineSource::Texture);
for coord in [TexCoord::S, TexCoord::T] {
    gl.tex_gen(coord, TexGenParam::MODE, TexGenMode::SphereMap);
    gl.enable(Cap::TextureGen(coord));
}
assert_eq!(gl.get_tex_env(TexEnvParam::MODE)?, TexEnvMode::Combine);
assert_eq!(gl.get_tex_gen(TexCoord::S, TexGenParam::MODE)?, TexGenMode::SphereMap);
")]
impl Context {
    /// `glTexEnv`. The parameter implies the target.
    pub fn tex_env<T: Value>(&mut self, param: TexEnvParam<T>, value: impl IntoValue<T>) {
        let values = value.convert().encode();
        call!(self, TexEnvfv(param.target(), param.raw(), &values));
    }

    /// `glGetTexEnv`
    pub fn get_tex_env<T: Value>(&mut self, param: TexEnvParam<T>) -> Result<T> {
        decode(command::GetTexEnvfv(&mut self.engine, param.target(), param.raw()))
    }

    /// `glTexGen`
    pub fn tex_gen<T: Value>(&mut self, coord: TexCoord, param: TexGenParam<T>, value: impl IntoValue<T>) {
        let values = value.convert().encode();
        call!(self, TexGenfv(coord.raw(), param.raw(), &values));
    }

    /// `glGetTexGen`
    pub fn get_tex_gen<T: Value>(&mut self, coord: TexCoord, param: TexGenParam<T>) -> Result<T> {
        decode(command::GetTexGenfv(&mut self.engine, coord.raw(), param.raw()))
    }
}

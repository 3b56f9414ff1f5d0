//! What each texture unit does with its texture (`GL_TEXTURE_BIT`, less the texture objects).

use crate::base::enums as e;
use crate::base::limits::TEXTURE_UNITS;
use crate::base::math::Vec4;

/// The targets that fixed function can enable, in rising priority.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    Texture1d,
    Texture2d,
    Rectangle,
    Texture3d,
    CubeMap,
}

impl Target {
    pub const ALL: [Target; 5] = [Self::Texture1d, Self::Texture2d, Self::Rectangle, Self::Texture3d, Self::CubeMap];

    pub const fn to_enum(self) -> u32 {
        match self {
            Self::Texture1d => e::TEXTURE_1D,
            Self::Texture2d => e::TEXTURE_2D,
            Self::Rectangle => e::TEXTURE_RECTANGLE,
            Self::Texture3d => e::TEXTURE_3D,
            Self::CubeMap => e::TEXTURE_CUBE_MAP,
        }
    }

    #[inline]
    pub fn from_enum(target: u32) -> Option<Self> {
        Self::ALL.into_iter().find(|own| own.to_enum() == target)
    }
}

/// One half, RGB or alpha, of `GL_COMBINE`. Its enums all fit 16 bits, which keeps the shader key small.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Combiner {
    pub function: u16,
    pub sources: [u16; 4],
    pub operands: [u16; 4],
    pub scale: u16,
}

impl Combiner {
    /// What `GL_ADD` and `GL_ADD_SIGNED` stand for under `GL_COMBINE4_NV`. No program can set these.
    pub const ADD_PRODUCTS: u32 = e::COMBINE4_NV;
    pub const ADD_PRODUCTS_SIGNED: u32 = e::COMBINE4_NV + 1;

    fn new([operand, complement]: [u32; 2]) -> Self {
        Combiner {
            function: e::MODULATE as u16,
            sources: [e::TEXTURE, e::PREVIOUS, e::CONSTANT, e::ZERO].map(|source| source as u16),
            operands: [operand, operand, e::SRC_ALPHA, complement].map(|operand| operand as u16),
            scale: 1,
        }
    }

    /// The same under `GL_COMBINE4_NV`.
    pub fn of_four(self) -> Self {
        let function = match self.function.into() {
            e::ADD => Self::ADD_PRODUCTS,
            e::ADD_SIGNED => Self::ADD_PRODUCTS_SIGNED,
            other => other,
        };
        Combiner { function: function as u16, ..self }
    }

    /// How many of the sources the function reads.
    pub fn arity(&self) -> usize {
        match u32::from(self.function) {
            e::REPLACE => 1,
            e::INTERPOLATE | e::MODULATE_ADD_ATI..=e::MODULATE_SUBTRACT_ATI => 3,
            Self::ADD_PRODUCTS | Self::ADD_PRODUCTS_SIGNED => 4,
            _ => 2,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Environment {
    pub mode: u32,
    pub color: Vec4,
    pub rgb: Combiner,
    pub alpha: Combiner,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TexGen {
    pub mode: u32,
    pub object_plane: Vec4,
    /// In eye coordinates.
    pub eye_plane: Vec4,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextureUnit {
    pub environment: Environment,
    pub lod_bias: f32,
    /// S, T, R and Q.
    pub texgen: [TexGen; 4],
}

impl Default for TextureUnit {
    fn default() -> Self {
        let planes = [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0; 4], [0.0; 4]];
        TextureUnit {
            environment: Environment {
                mode: e::MODULATE,
                color: [0.0; 4],
                rgb: Combiner::new([e::SRC_COLOR, e::ONE_MINUS_SRC_COLOR]),
                alpha: Combiner::new([e::SRC_ALPHA, e::ONE_MINUS_SRC_ALPHA]),
            },
            lod_bias: 0.0,
            texgen: planes.map(|plane| TexGen { mode: e::EYE_LINEAR, object_plane: plane, eye_plane: plane }),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Texturing {
    /// Chosen by `glActiveTexture`. It may be an image unit beyond those that fixed function has.
    pub active: usize,
    pub units: [TextureUnit; TEXTURE_UNITS],
    /// The LOD bias of the image units beyond `units`.
    pub further_lod_biases: Vec<f32>,
}

impl Texturing {
    pub fn lod_bias_mut(&mut self, unit: usize) -> &mut f32 {
        let Some(further) = unit.checked_sub(TEXTURE_UNITS) else { return &mut self.units[unit].lod_bias };
        self.further_lod_biases.resize(self.further_lod_biases.len().max(further + 1), 0.0);
        &mut self.further_lod_biases[further]
    }

    pub fn lod_bias(&self, unit: usize) -> f32 {
        match self.units.get(unit) {
            Some(unit) => unit.lod_bias,
            None => self.further_lod_biases.get(unit - TEXTURE_UNITS).copied().unwrap_or(0.0),
        }
    }
}

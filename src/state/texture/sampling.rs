//! What a shader has to know of a texture in order to sample it, and which steps the driver leaves to it.

use super::{Base, Target};
use crate::base::enums as e;
use crate::base::math::Vec4;

/// What the complete texture on a unit is like. It is part of a shader's key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sampling {
    pub target: Target,
    /// The driver's target: see [`Target::stored_as`].
    pub stored_as: Target,
    pub format: Format,
    /// Depth comparison is on. Before the swizzle its result counts as a luminance.
    pub shadow: bool,
    /// S, T and R.
    pub edges: [Edge; 3],
    /// Empty unless one of the steps depends on them.
    pub filters: Filters,
    pub swizzle: Swizzle,
    /// The texture has a LOD bias that the driver cannot apply.
    pub biased: bool,
}

/// A base format, as far as the environment functions tell them apart. A look-up gives table 3.20's values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Format {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Rgb,
    Rgba,
    Intensity,
}

impl From<Base> for Format {
    fn from(base: Base) -> Self {
        match base {
            Base::Alpha => Self::Alpha,
            Base::Intensity => Self::Intensity,
            Base::Luminance => Self::Luminance,
            Base::LuminanceAlpha => Self::LuminanceAlpha,
            Base::Rgba => Self::Rgba,
            _ => Self::Rgb,
        }
    }
}

/// What the shader does about one coordinate's wrap mode. `sampling.glsl` knows these by their numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Edge {
    Driver = 0,
    /// `GL_CLAMP` lets a linear filter reach halfway into the border and no further. The driver has
    /// `GL_CLAMP_TO_BORDER`, and the shader keeps the coordinate within the texture.
    Clamp = 1,
    /// The driver has `GL_CLAMP_TO_EDGE`, and the shader blends the border colour in.
    Border = 2,
    /// The same for `GL_CLAMP`.
    ClampedBorder = 3,
}

bitflags::bitflags! {
    /// A texture's filters. `sampling.glsl` knows these by their numbers.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Filters: u8 {
        const LINEAR_MAGNIFICATION = 1;
        const LINEAR_MINIFICATION = 2;
        const MIPMAPS = 4;
        const BLENDS_LEVELS = 8;
        /// The driver gives only single texels of this format, and the shader blends them.
        const IN_SHADER = 16;
        /// The level of detail matters, and has to come from the coordinates before [`Edge::Clamp`].
        const KEEPS_SLOPES = 32;
    }
}

bitflags::bitflags! {
    /// What a look-up has to do besides asking the driver.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Steps: u8 {
        const BIAS = 1;
        const CLAMP = 2;
        const FILTER = 4;
        const BORDER = 8;
        const SWIZZLE = 16;
    }
}

/// Where red, green, blue and alpha come from, as places in [`Swizzle::SOURCES`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Swizzle(pub [u8; 4]);

impl Swizzle {
    pub const SOURCES: [u32; 6] = [e::RED, e::GREEN, e::BLUE, e::ALPHA, e::ZERO, e::ONE];
    pub const NONE: Self = Self([0, 1, 2, 3]);

    pub fn of(sources: [u32; 4]) -> Self {
        Self(sources.map(|source| Self::SOURCES.iter().position(|&own| own == source).unwrap_or(0) as u8))
    }

    pub fn enums(self) -> [u32; 4] {
        self.0.map(|place| Self::SOURCES[usize::from(place)])
    }

    pub fn apply(self, [red, green, blue, alpha]: Vec4) -> Vec4 {
        self.0.map(|place| [red, green, blue, alpha, 0.0, 1.0][usize::from(place)])
    }

    /// This one, and then `next` on its result.
    pub fn then(self, next: Self) -> Self {
        Self(next.0.map(|place| *self.0.get(usize::from(place)).unwrap_or(&place)))
    }
}

/// The numbers that the steps of a [`Sampling`] need; 0 where none does.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Numbers {
    /// As the driver would return it. For a comparison: the depth, then the function's bits for less, equal and greater.
    pub border: Vec4,
    pub bias: f32,
    /// The least and the greatest level of detail, and the last level counted from the base level.
    pub levels: [f32; 3],
}

impl Sampling {
    /// A colour texture that the driver samples all by itself.
    pub const fn plain(target: Target, stored_as: Target) -> Self {
        let (edges, filters, swizzle) = ([Edge::Driver; 3], Filters::empty(), Swizzle::NONE);
        Self { target, stored_as, format: Format::Rgba, shadow: false, edges, filters, swizzle, biased: false }
    }

    pub fn steps(&self) -> Steps {
        let mut steps = Steps::empty();
        steps.set(Steps::BIAS, self.biased);
        steps.set(Steps::CLAMP, self.edges.contains(&Edge::Clamp));
        steps.set(Steps::FILTER, self.filters.contains(Filters::IN_SHADER));
        steps.set(Steps::BORDER, self.edges.iter().any(|edge| matches!(edge, Edge::Border | Edge::ClampedBorder)));
        steps.set(Steps::SWIZZLE, self.swizzle != Swizzle::NONE);
        steps
    }

    /// The columns of the matrix `how` that `sampling.glsl` describes.
    pub const fn how(&self, Numbers { border, bias, levels: [least, greatest, last] }: Numbers) -> [Vec4; 4] {
        let ([s, t, r], [red, green, blue, alpha]) = (self.edges, self.swizzle.0);
        [
            [s as u8 as f32, t as u8 as f32, r as u8 as f32, bias],
            border,
            [red as f32, green as f32, blue as f32, alpha as f32],
            [self.filters.bits() as f32, least, greatest, last],
        ]
    }
}

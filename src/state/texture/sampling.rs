//! What a shader has to know of a texture in order to sample it.

use crate::state::Target;

/// What the complete texture on a unit is like.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sampling {
    pub target: Target,
    pub format: Format,
    /// Depth comparison is on. The driver's one result must arrive unswizzled; the shader spreads it by `format`.
    pub shadow: bool,
    /// S, T and R: `GL_CLAMP` with a linear filter. The shader clamps, and the driver has `GL_CLAMP_TO_BORDER`.
    pub clamp: [bool; 3],
    /// The level of detail matters, and has to come from the coordinates before they are clamped.
    pub keeps_slopes: bool,
}

/// A base format, as far as the environment functions tell them apart. The driver returns table 3.20's values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Format {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Rgb,
    Rgba,
    Intensity,
}

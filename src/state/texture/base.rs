//! Base formats. Luminance and intensity live in the red channel of a core format, and alpha in its alpha channel.
//!
//! These are the channels that the specification fills them from, so uploads, copies, border colours, mipmap
//! generation and rendering all work as they are. A swizzle spreads the channels out when the texture is sampled.

use crate::base::enums as e;
use crate::state::pixel::Kind;

/// The components that a texture or a renderbuffer has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    /// Red, red and green, or all three: a colour with no alpha.
    Rgb,
    Rgba,
    Depth,
    DepthStencil,
    Stencil,
}

impl Base {
    /// What `GL_DEPTH_TEXTURE_MODE` makes a depth texture stand for.
    pub fn of_depth_mode(mode: u32) -> Option<Self> {
        match mode {
            e::RED => Some(Self::Rgb),
            e::ALPHA => Some(Self::Alpha),
            e::LUMINANCE => Some(Self::Luminance),
            e::INTENSITY => Some(Self::Intensity),
            _ => None,
        }
    }

    pub fn is_legacy(self) -> bool {
        matches!(self, Self::Alpha | Self::Luminance | Self::LuminanceAlpha | Self::Intensity)
    }

    pub fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    /// Whether pixels of `kind` can fill an image with these components.
    pub fn takes(self, kind: Kind) -> bool {
        match self {
            Self::Depth | Self::DepthStencil => matches!(kind, Kind::Depth | Kind::DepthStencil),
            Self::Stencil => kind == Kind::Stencil,
            _ => matches!(kind, Kind::Color | Kind::ColorIndex | Kind::Integer),
        }
    }

    /// The kind of pixels that hold all of an image with these components.
    pub fn kind(self) -> Kind {
        match self {
            Self::Depth => Kind::Depth,
            Self::DepthStencil => Kind::DepthStencil,
            Self::Stencil => Kind::Stencil,
            _ => Kind::Color,
        }
    }

    /// The stored channels as the program reads them back.
    pub fn read_back(self, [red, green, blue, alpha]: [f32; 4]) -> [f32; 4] {
        match self {
            Self::Alpha => [0.0, 0.0, 0.0, alpha],
            Self::Luminance | Self::Intensity => [red, 0.0, 0.0, 1.0],
            Self::LuminanceAlpha => [red, 0.0, 0.0, alpha],
            Self::Rgb => [red, green, blue, 1.0],
            _ => [red, green, blue, alpha],
        }
    }

    /// The stored channel (0 to 3) that holds `component`, such as `GL_RED` or `GL_LUMINANCE`, if it has one.
    pub fn channel_of(self, component: u32) -> Option<u32> {
        match (self, component) {
            (Self::Luminance | Self::LuminanceAlpha, e::LUMINANCE) | (Self::Intensity, e::INTENSITY) => Some(0),
            (Self::Alpha | Self::LuminanceAlpha, e::ALPHA) => Some(3),
            (Self::Rgb, e::RED..=e::BLUE) | (Self::Rgba, e::RED..=e::ALPHA) => Some(component - e::RED),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hidden_channels_do_not_show() {
        assert_eq!(Base::LuminanceAlpha.read_back([0.1, 0.2, 0.3, 0.4]), [0.1, 0.0, 0.0, 0.4]);
        assert_eq!(
            [e::RED, e::LUMINANCE, e::ALPHA].map(|name| Base::Luminance.channel_of(name)),
            [None, Some(0), None]
        );
    }
}

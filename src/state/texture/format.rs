//! Internal formats, and how a core driver stores the ones that it has lost.
//!
//! Luminance and intensity live in the red channel, and alpha stays in the alpha channel of an RGBA texture. These are
//! the channels that the specification fills them from, so uploads, copies, border colours, mipmap generation and
//! rendering all work as they are. A swizzle spreads the channels out when the texture is sampled.

use crate::base::enums as e;
use crate::translate::pixel::Kind;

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

    /// The stored channels as a shader sees them.
    pub fn swizzle(self) -> [u32; 4] {
        match self {
            Self::Alpha => [e::ZERO, e::ZERO, e::ZERO, e::ALPHA],
            Self::Luminance => [e::RED, e::RED, e::RED, e::ONE],
            Self::LuminanceAlpha => [e::RED, e::RED, e::RED, e::ALPHA],
            Self::Intensity => [e::RED; 4],
            _ => [e::RED, e::GREEN, e::BLUE, e::ALPHA],
        }
    }

    /// The stored channels as the program reads them back.
    pub fn read_back(self, [red, green, blue, alpha]: [f32; 4]) -> [f32; 4] {
        match self {
            Self::Alpha => [0.0, 0.0, 0.0, alpha],
            Self::Luminance | Self::Intensity => [red, 0.0, 0.0, 1.0],
            Self::LuminanceAlpha => [red, 0.0, 0.0, alpha],
            _ => [red, green, blue, alpha],
        }
    }

    /// The stored channel (0 to 3) that holds `component`, such as `GL_RED` or `GL_LUMINANCE`, if it has one.
    pub fn channel_of(self, component: u32) -> Option<u32> {
        match (self, component) {
            (Self::Luminance | Self::LuminanceAlpha, e::LUMINANCE) | (Self::Intensity, e::INTENSITY) => Some(0),
            (Self::Alpha | Self::LuminanceAlpha, e::ALPHA) => Some(3),
            (_, e::RED..=e::ALPHA) if !self.is_legacy() => Some(component - e::RED),
            _ => None,
        }
    }
}

/// An internal format as the program gave it, and as the driver is given it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InternalFormat {
    pub given: u32,
    pub base: Base,
    pub storage: u32,
}

impl InternalFormat {
    /// A format that is not a legacy one is left for the driver to accept or refuse.
    pub fn new(given: u32) -> Self {
        let (base, storage) = match (given, legacy_format(given)) {
            (3, _) => (Base::Rgb, e::RGB),
            (4, _) => (Base::Rgba, e::RGBA),
            (_, Some((base @ (Base::Luminance | Base::Intensity), [red, _]))) => (base, red),
            (_, Some((base, [_, rgba]))) => (base, rgba),
            (_, None) => (core_base(given), given),
        };
        Self { given, base, storage }
    }

    /// What `GL_TEXTURE_INTERNAL_FORMAT` gives, where the driver's answer would be wrong.
    pub fn reported(&self) -> Option<u32> {
        Some(match self.given {
            e::COMPRESSED_ALPHA => e::ALPHA,
            e::COMPRESSED_LUMINANCE | e::COMPRESSED_SLUMINANCE => e::LUMINANCE,
            e::COMPRESSED_LUMINANCE_ALPHA | e::COMPRESSED_SLUMINANCE_ALPHA => e::LUMINANCE_ALPHA,
            e::COMPRESSED_INTENSITY => e::INTENSITY,
            given if given == self.storage => return None,
            given => given,
        })
    }

    /// Whether it is an old name for no format in particular, which only `glTexImage` takes.
    pub fn is_component_count(&self) -> bool {
        self.given <= 4
    }

    /// Whether it leaves the precision to the driver, which immutable storage does not allow.
    pub fn is_unsized(&self) -> bool {
        self.is_component_count()
            || matches!(self.given, e::ALPHA..=e::LUMINANCE_ALPHA | e::INTENSITY | e::SLUMINANCE | e::SLUMINANCE_ALPHA)
            || self.is_generic_compressed()
    }

    pub fn is_generic_compressed(&self) -> bool {
        matches!(
            self.given,
            e::COMPRESSED_ALPHA..=e::COMPRESSED_RGBA | e::COMPRESSED_SRGB..=e::COMPRESSED_SLUMINANCE_ALPHA
        )
    }
}

/// The components of a legacy format, and the core formats with one channel and with four that have its precision.
fn legacy_format(given: u32) -> Option<(Base, [u32; 2])> {
    use Base::{Alpha, Intensity, Luminance, LuminanceAlpha};
    const BYTES: [u32; 2] = [e::R8, e::RGBA8];
    const SHORTS: [u32; 2] = [e::R16, e::RGBA16];
    const SRGB: [u32; 2] = [e::SRGB8, e::SRGB8_ALPHA8];
    Some(match given {
        e::ALPHA | e::ALPHA4 | e::ALPHA8 | e::COMPRESSED_ALPHA => (Alpha, BYTES),
        e::ALPHA12 | e::ALPHA16 => (Alpha, SHORTS),
        1 | e::LUMINANCE | e::LUMINANCE4 | e::LUMINANCE8 | e::COMPRESSED_LUMINANCE => (Luminance, BYTES),
        e::LUMINANCE12 | e::LUMINANCE16 => (Luminance, SHORTS),
        e::SLUMINANCE | e::SLUMINANCE8 | e::COMPRESSED_SLUMINANCE => (Luminance, SRGB),
        2 | e::LUMINANCE_ALPHA | e::COMPRESSED_LUMINANCE_ALPHA => (LuminanceAlpha, BYTES),
        e::LUMINANCE4_ALPHA4..=e::LUMINANCE8_ALPHA8 => (LuminanceAlpha, BYTES),
        e::LUMINANCE12_ALPHA4..=e::LUMINANCE16_ALPHA16 => (LuminanceAlpha, SHORTS),
        e::SLUMINANCE_ALPHA | e::SLUMINANCE8_ALPHA8 | e::COMPRESSED_SLUMINANCE_ALPHA => (LuminanceAlpha, SRGB),
        e::INTENSITY | e::INTENSITY4 | e::INTENSITY8 | e::COMPRESSED_INTENSITY => (Intensity, BYTES),
        e::INTENSITY12 | e::INTENSITY16 => (Intensity, SHORTS),
        _ => return extension_format(given),
    })
}

/// The legacy formats of the float, integer and signed texture extensions, which a compatibility context inherits from
/// the driver. They come in runs of four, placed after the RGB format of the same precision or before the RGBA one.
fn extension_format(given: u32) -> Option<(Base, [u32; 2])> {
    use Base::{Alpha, Intensity, Luminance, LuminanceAlpha};
    const USUAL: [Base; 4] = [Alpha, Intensity, Luminance, LuminanceAlpha];
    const SIGNED: [Base; 4] = [Alpha, Luminance, LuminanceAlpha, Intensity];
    const ALPHA_SNORM: u32 = 0x9010;
    const RUNS: [(u32, [Base; 4], [u32; 2]); 11] = [
        (e::RGB32F + 1, USUAL, [e::R32F, e::RGBA32F]),
        (e::RGB16F + 1, USUAL, [e::R16F, e::RGBA16F]),
        (e::RGB32UI + 1, USUAL, [e::R32UI, e::RGBA32UI]),
        (e::RGB16UI + 1, USUAL, [e::R16UI, e::RGBA16UI]),
        (e::RGB8UI + 1, USUAL, [e::R8UI, e::RGBA8UI]),
        (e::RGB32I + 1, USUAL, [e::R32I, e::RGBA32I]),
        (e::RGB16I + 1, USUAL, [e::R16I, e::RGBA16I]),
        (e::RGB8I + 1, USUAL, [e::R8I, e::RGBA8I]),
        (ALPHA_SNORM, SIGNED, [e::R8_SNORM, e::RGBA8_SNORM]),
        (ALPHA_SNORM + 4, SIGNED, [e::R8_SNORM, e::RGBA8_SNORM]),
        (ALPHA_SNORM + 8, SIGNED, [e::R16_SNORM, e::RGBA16_SNORM]),
    ];
    RUNS.iter().find_map(|(first, bases, storage)| Some((*bases.get(given.checked_sub(*first)? as usize)?, *storage)))
}

#[rustfmt::skip]
fn core_base(format: u32) -> Base {
    match format {
        e::DEPTH_COMPONENT | e::DEPTH_COMPONENT16..=e::DEPTH_COMPONENT32 | e::DEPTH_COMPONENT32F => Base::Depth,
        e::DEPTH_STENCIL | e::DEPTH24_STENCIL8 | e::DEPTH32F_STENCIL8 => Base::DepthStencil,
        e::STENCIL_INDEX | e::STENCIL_INDEX1..=e::STENCIL_INDEX16 => Base::Stencil,
        e::RED | e::RGB | e::R3_G3_B2 | e::RGB4..=e::RGB16 | e::RGB565 | e::SRGB | e::SRGB8
        | e::COMPRESSED_RED..=e::RG32UI | e::R8_SNORM..=e::RGB8_SNORM | e::R16_SNORM..=e::RGB16_SNORM
        | e::RGB16F | e::RGB32F | e::R11F_G11F_B10F | e::RGB9_E5
        | e::COMPRESSED_RGB | e::COMPRESSED_SRGB | e::COMPRESSED_RGB_S3TC_DXT1_EXT | e::COMPRESSED_SRGB_S3TC_DXT1_EXT
        | e::COMPRESSED_RED_RGTC1..=e::COMPRESSED_SIGNED_RG_RGTC2 | e::COMPRESSED_R11_EAC..=e::COMPRESSED_SRGB8_ETC2
        | e::COMPRESSED_RGB_BPTC_SIGNED_FLOAT | e::COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT => Base::Rgb,
        _ => Base::Rgba,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn legacy_formats_keep_their_precision() {
        const LUMINANCE_ALPHA16F: u32 = 0x881F;
        for (given, base, storage) in [
            (1, Base::Luminance, e::R8),
            (3, Base::Rgb, e::RGB),
            (e::ALPHA12, Base::Alpha, e::RGBA16),
            (e::INTENSITY16, Base::Intensity, e::R16),
            (e::SLUMINANCE8, Base::Luminance, e::SRGB8),
            (LUMINANCE_ALPHA16F, Base::LuminanceAlpha, e::RGBA16F),
            (e::RG16F, Base::Rgb, e::RG16F),
        ] {
            assert_eq!(InternalFormat::new(given), InternalFormat { given, base, storage });
        }
    }

    #[test]
    fn a_generic_compressed_format_reports_its_base() {
        assert_eq!(InternalFormat::new(e::COMPRESSED_INTENSITY).reported(), Some(e::INTENSITY));
        assert_eq!(InternalFormat::new(4).reported(), Some(4));
        assert_eq!(InternalFormat::new(e::COMPRESSED_RGB).reported(), None);
    }

    #[test]
    fn hidden_channels_do_not_show() {
        assert_eq!(Base::LuminanceAlpha.read_back([0.1, 0.2, 0.3, 0.4]), [0.1, 0.0, 0.0, 0.4]);
        assert_eq!(
            [e::RED, e::LUMINANCE, e::ALPHA].map(|name| Base::Luminance.channel_of(name)),
            [None, Some(0), None]
        );
    }
}

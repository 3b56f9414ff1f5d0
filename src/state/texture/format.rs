//! Internal formats: what the program asks for, and the [`Storage`] that this driver has for it.

use super::{Base, Blocks, Storage, Swizzle, Target};
use crate::base::enums as e;
use crate::base::features::Features;

/// The first and the last unsized format of `GL_EXT_texture_snorm`: the plain kin of signed RGTC.
const RED_SNORM: u32 = 0x8F90;
const RGBA_SNORM: u32 = 0x8F93;

/// An internal format as the program sees it, and as the driver is given it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InternalFormat {
    pub given: u32,
    pub base: Base,
    pub storage: u32,
}

impl InternalFormat {
    /// A format that the layer does not know stays as it is: see [`Self::is_known`].
    pub fn new(given: u32, features: Features) -> Self {
        let (base, wanted) = match legacy_format(given) {
            Some((base @ (Base::Luminance | Base::Intensity), [red, _])) => (base, red),
            Some((base, [_, rgba])) => (base, rgba),
            None => {
                let wanted = usual_name(given);
                (Storage::of(wanted).map_or_else(|| newer_base(given), Storage::base), wanted)
            }
        };
        Self { given, base, storage: Storage::of(wanted).map_or(wanted, |it| it.on_driver(features).name) }
    }

    /// The same for a texture image. A generic compressed format becomes a specific one where the driver compresses
    /// such images, and otherwise its base format.
    pub fn of_image(given: u32, target: Target, features: Features) -> Self {
        let Some((plain, specific)) = generic_compressed(given) else { return Self::new(given, features) };
        let compressed = specific.map(|specific| Self::new(specific, features)).filter(|it| it.storage == it.given);
        let compresses = target.takes_blocks() && features.contains(Features::TEXTURE_CONVERSION);
        let base_format = match plain {
            e::SRGB => e::RGB,
            e::SRGB_ALPHA => e::RGBA,
            e::SLUMINANCE => e::LUMINANCE,
            e::SLUMINANCE_ALPHA => e::LUMINANCE_ALPHA,
            _ => plain,
        };
        compressed.filter(|_| compresses).unwrap_or_else(|| Self { given: base_format, ..Self::new(plain, features) })
    }

    /// Whether it belongs to OpenGL 2.1 or to one of our extensions. Only the driver can judge the others.
    pub fn is_known(&self) -> bool {
        Storage::of(self.storage).is_some()
    }

    /// What the driver stores. A format that is not known counts as four floats.
    pub fn stored(&self) -> &'static Storage {
        Storage::of(self.storage).unwrap_or(Storage::FLOATS)
    }

    /// How it is compressed for the program, whether or not the driver stores it so.
    pub fn blocks(&self) -> Option<Blocks> {
        Storage::compressed(self.given)?.blocks
    }

    pub fn is_renderable(&self, features: Features) -> bool {
        self.blocks().is_none() && self.stored().is_renderable(features)
    }

    /// Whether the layer keeps a copy of such an image, because the driver could not give it back.
    pub fn needs_copy(&self, features: Features) -> bool {
        let is_decoded = self.blocks().is_some() && self.storage != self.given;
        is_decoded
            || !(features.contains(Features::TEXTURE_READ_BACK) || self.is_renderable(features) || !self.is_known())
    }

    /// The size of a `component` such as `GL_RED`, `GL_LUMINANCE`, `GL_DEPTH` or `GL_STENCIL`; 0 if it is missing.
    pub fn bits(&self, component: u32) -> u8 {
        let seen = Storage::compressed(self.given).unwrap_or(self.stored());
        match component {
            e::DEPTH => seen.depth_bits,
            e::STENCIL => seen.stencil_bits,
            _ => self.base.channel_of(component).map_or(0, |channel| seen.bits[channel as usize]),
        }
    }

    /// The stored channels of a colour image as a shader sees them.
    pub fn swizzle(&self) -> Swizzle {
        Swizzle::of(match self.base {
            Base::Alpha => [e::ZERO, e::ZERO, e::ZERO, e::ALPHA],
            Base::Luminance => [e::RED, e::RED, e::RED, e::ONE],
            Base::LuminanceAlpha => [e::RED, e::RED, e::RED, e::ALPHA],
            Base::Intensity => [e::RED; 4],
            Base::Rgb if self.has_hidden_alpha() => [e::RED, e::GREEN, e::BLUE, e::ONE],
            _ => return Swizzle::NONE,
        })
    }

    /// Whether the driver stores an alpha channel that the program does not have.
    pub fn has_hidden_alpha(&self) -> bool {
        self.is_known() && self.stored().bits[3] != 0 && self.bits(e::ALPHA) == 0
    }

    /// Whether the stored channels are not what the program reads back.
    pub fn hides_channels(&self) -> bool {
        self.base.is_legacy() || self.has_hidden_alpha()
    }

    /// Whether its values lie between 0 and 1.
    pub fn is_unit_range(&self) -> bool {
        self.stored().component_type == e::UNSIGNED_NORMALIZED
    }

    pub fn has_integers(&self) -> bool {
        matches!(self.storage, e::R8I..=e::RG32UI | e::RGBA32UI..=e::RGB8I | e::RGB10_A2UI)
    }

    /// Whether it is an old name for no format in particular, which only `glTexImage` takes.
    pub fn is_component_count(&self) -> bool {
        self.given <= 4
    }

    /// Whether it leaves the precision to the driver, which immutable storage does not allow.
    #[rustfmt::skip]
    pub fn is_unsized(&self) -> bool {
        self.is_component_count() || self.is_generic_compressed() || matches!(self.given,
            e::DEPTH_COMPONENT..=e::LUMINANCE_ALPHA | e::INTENSITY | e::RG | e::DEPTH_STENCIL | e::STENCIL_INDEX
            | e::SRGB | e::SRGB_ALPHA | e::SLUMINANCE | e::SLUMINANCE_ALPHA | RED_SNORM..=RGBA_SNORM)
    }

    pub fn is_generic_compressed(&self) -> bool {
        generic_compressed(self.given).is_some()
    }
}

/// The row of [`Storage`] for a format that has none of its own.
fn usual_name(given: u32) -> u32 {
    match given {
        3 => e::RGB,
        4 => e::RGBA,
        e::RED => e::R8,
        e::RG => e::RG8,
        RED_SNORM..=RGBA_SNORM => given + (e::R8_SNORM - RED_SNORM),
        e::RGBA2 => e::RGBA4,
        e::RGB12 => e::RGB16,
        e::RGBA12 => e::RGBA16,
        e::SRGB => e::SRGB8,
        e::SRGB_ALPHA => e::SRGB8_ALPHA8,
        e::DEPTH_COMPONENT => e::DEPTH_COMPONENT24,
        e::DEPTH_STENCIL => e::DEPTH24_STENCIL8,
        e::STENCIL_INDEX | e::STENCIL_INDEX1..=e::STENCIL_INDEX16 => e::STENCIL_INDEX8,
        _ => given,
    }
}

/// The uncompressed form of a generic compressed format, and the specific format that Mesa chooses for it.
fn generic_compressed(given: u32) -> Option<(u32, Option<u32>)> {
    Some(match given {
        e::COMPRESSED_ALPHA => (e::ALPHA, None),
        e::COMPRESSED_LUMINANCE => (e::LUMINANCE, None),
        e::COMPRESSED_LUMINANCE_ALPHA => (e::LUMINANCE_ALPHA, None),
        e::COMPRESSED_INTENSITY => (e::INTENSITY, None),
        e::COMPRESSED_SLUMINANCE => (e::SLUMINANCE, None),
        e::COMPRESSED_SLUMINANCE_ALPHA => (e::SLUMINANCE_ALPHA, None),
        e::COMPRESSED_RED => (e::RED, Some(e::COMPRESSED_RED_RGTC1)),
        e::COMPRESSED_RG => (e::RG, Some(e::COMPRESSED_RG_RGTC2)),
        e::COMPRESSED_RGB => (e::RGB, Some(e::COMPRESSED_RGB_S3TC_DXT1_EXT)),
        e::COMPRESSED_RGBA => (e::RGBA, Some(e::COMPRESSED_RGBA_S3TC_DXT5_EXT)),
        e::COMPRESSED_SRGB => (e::SRGB, Some(e::COMPRESSED_SRGB_S3TC_DXT1_EXT)),
        e::COMPRESSED_SRGB_ALPHA => (e::SRGB_ALPHA, Some(e::COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT)),
        _ => return None,
    })
}

/// The components of a legacy format, and the core formats with one channel and with four that have its precision.
fn legacy_format(given: u32) -> Option<(Base, [u32; 2])> {
    use Base::{Alpha, Intensity, Luminance, LuminanceAlpha};
    const BYTES: [u32; 2] = [e::R8, e::RGBA8];
    const SHORTS: [u32; 2] = [e::R16, e::RGBA16];
    const SRGB: [u32; 2] = [e::SRGB8, e::SRGB8_ALPHA8];
    Some(match given {
        e::ALPHA | e::ALPHA4 | e::ALPHA8 => (Alpha, BYTES),
        e::ALPHA12 | e::ALPHA16 => (Alpha, SHORTS),
        1 | e::LUMINANCE | e::LUMINANCE4 | e::LUMINANCE8 => (Luminance, BYTES),
        e::LUMINANCE12 | e::LUMINANCE16 => (Luminance, SHORTS),
        e::SLUMINANCE | e::SLUMINANCE8 => (Luminance, SRGB),
        2 | e::LUMINANCE_ALPHA => (LuminanceAlpha, BYTES),
        e::LUMINANCE4_ALPHA4..=e::LUMINANCE8_ALPHA8 => (LuminanceAlpha, BYTES),
        e::LUMINANCE12_ALPHA4..=e::LUMINANCE16_ALPHA16 => (LuminanceAlpha, SHORTS),
        e::SLUMINANCE_ALPHA | e::SLUMINANCE8_ALPHA8 => (LuminanceAlpha, SRGB),
        e::INTENSITY | e::INTENSITY4 | e::INTENSITY8 => (Intensity, BYTES),
        e::INTENSITY12 | e::INTENSITY16 => (Intensity, SHORTS),
        _ => return extension_format(given),
    })
}

/// The legacy formats of the float, integer and signed texture extensions. They come in runs of four,
/// placed after the RGB format of the same precision or before the RGBA one.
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

/// The components of a format of OpenGL 3.0 or later.
#[rustfmt::skip]
fn newer_base(format: u32) -> Base {
    match format {
        e::R8I..=e::RG32UI | e::R16_SNORM..=e::RGB16_SNORM
        | e::COMPRESSED_R11_EAC..=e::COMPRESSED_SRGB8_ETC2
        | e::COMPRESSED_RGB_BPTC_SIGNED_FLOAT | e::COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT => Base::Rgb,
        _ => Base::Rgba,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formats_keep_as_much_precision_as_the_driver_has() {
        const LUMINANCE_ALPHA16F: u32 = 0x881F;
        for (given, base, best, least) in [
            (1, Base::Luminance, e::R8, e::R8),
            (3, Base::Rgb, e::RGB, e::RGB8),
            (e::ALPHA12, Base::Alpha, e::RGBA16, e::RGBA8),
            (e::INTENSITY16, Base::Intensity, e::R16, e::R8),
            (e::SLUMINANCE8, Base::Luminance, e::SRGB8, e::SRGB8_ALPHA8),
            (LUMINANCE_ALPHA16F, Base::LuminanceAlpha, e::RGBA16F, e::RGBA16F),
            (e::COMPRESSED_RG_RGTC2, Base::Rgb, e::COMPRESSED_RG_RGTC2, e::RG8),
        ] {
            for (features, storage) in [(Features::all(), best), (Features::empty(), least)] {
                assert_eq!(InternalFormat::new(given, features), InternalFormat { given, base, storage });
            }
        }
    }

    #[test]
    fn a_generic_compressed_format_becomes_what_is_stored() {
        let seen = |given, target, features| InternalFormat::of_image(given, target, features).given;
        assert_eq!(seen(e::COMPRESSED_INTENSITY, Target::D2, Features::all()), e::INTENSITY);
        assert_eq!(seen(e::COMPRESSED_RGB, Target::D2, Features::all()), e::COMPRESSED_RGB_S3TC_DXT1_EXT);
        assert_eq!(seen(e::COMPRESSED_RGB, Target::D3, Features::all()), e::RGB);
        assert_eq!(seen(e::COMPRESSED_RGB, Target::D2, Features::empty()), e::RGB);
    }

    #[test]
    fn an_alpha_channel_that_is_only_stored_does_not_show() {
        let format = InternalFormat::new(e::SRGB8, Features::empty());
        assert_eq!([e::BLUE, e::ALPHA].map(|component| format.bits(component)), [8, 0]);
        assert_eq!(format.swizzle().enums(), [e::RED, e::GREEN, e::BLUE, e::ONE]);
    }
}

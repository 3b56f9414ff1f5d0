//! The formats in which a driver stores images, and what stands in for those that it lacks.

use super::Base;
use crate::base::enums as e;
use crate::base::features::Features;

/// A way to pack 4 × 4 texels into a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blocks {
    Dxt1 { has_alpha: bool },
    Dxt3,
    Dxt5,
    Rgtc1 { is_signed: bool },
    Rgtc2 { is_signed: bool },
}

impl Blocks {
    pub const SIDE: i32 = 4;

    /// The bytes of one block.
    pub fn size(self) -> usize {
        if matches!(self, Self::Dxt1 { .. } | Self::Rgtc1 { .. }) { 8 } else { 16 }
    }

    /// How many blocks cover an image along each axis.
    pub fn grid([width, height, depth]: [i32; 3]) -> [i32; 3] {
        let blocks = |side: i32| side.unsigned_abs().div_ceil(Self::SIDE as u32) as i32;
        [blocks(width), blocks(height), depth]
    }

    /// The bytes of an image.
    pub fn length(self, size: [i32; 3]) -> usize {
        Self::grid(size).iter().fold(self.size(), |length, &side| length.saturating_mul(side as usize))
    }
}

/// One of the driver's internal formats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Storage {
    pub name: u32,
    /// Red, green, blue and alpha.
    pub bits: [u8; 4],
    pub depth_bits: u8,
    pub stencil_bits: u8,
    /// `GL_UNSIGNED_NORMALIZED`, `GL_SIGNED_NORMALIZED` or `GL_FLOAT`.
    pub component_type: u32,
    pub is_srgb: bool,
    /// The format and type of pixels that fill it without loss. A driver that converts nothing takes only these.
    pub pixels: [u32; 2],
    pub blocks: Option<Blocks>,
    /// What a driver needs in order to have it, and the format that is used on any other.
    needs: (Features, u32),
    /// What a driver needs in order to draw into it, if any can.
    drawn_with: Option<Features>,
}

const fn color(name: u32, bits: [u8; 4], format: u32, type_: u32) -> Storage {
    let (component_type, drawn_with) = match type_ {
        e::HALF_FLOAT | e::FLOAT | e::UNSIGNED_INT_10F_11F_11F_REV => (e::FLOAT, Some(Features::FLOAT_COLOR_BUFFERS)),
        e::UNSIGNED_INT_5_9_9_9_REV => (e::FLOAT, None),
        e::BYTE => (e::SIGNED_NORMALIZED, Some(DESKTOP)),
        _ => (e::UNSIGNED_NORMALIZED, Some(Features::empty())),
    };
    let (pixels, needs) = ([format, type_], (Features::empty(), name));
    Storage {
        name,
        bits,
        depth_bits: 0,
        stencil_bits: 0,
        component_type,
        is_srgb: false,
        pixels,
        blocks: None,
        needs,
        drawn_with,
    }
}

const fn bytes(name: u32, bits: [u8; 4], format: u32) -> Storage {
    color(name, bits, format, e::UNSIGNED_BYTE)
}

const fn depth(name: u32, [depth_bits, stencil_bits]: [u8; 2], format: u32, type_: u32) -> Storage {
    let is_float = matches!(type_, e::FLOAT | e::FLOAT_32_UNSIGNED_INT_24_8_REV);
    let component_type = if is_float { e::FLOAT } else { e::UNSIGNED_NORMALIZED };
    Storage { depth_bits, stencil_bits, component_type, pixels: [format, type_], ..bytes(name, [0; 4], format) }
}

const fn compressed(name: u32, blocks: Blocks, needs: Features, decoded: u32) -> Storage {
    let (bits, is_signed) = match blocks {
        Blocks::Dxt1 { has_alpha } => ([4, 4, 4, has_alpha as u8], false),
        Blocks::Dxt3 | Blocks::Dxt5 => ([4; 4], false),
        Blocks::Rgtc1 { is_signed } => ([8, 0, 0, 0], is_signed),
        Blocks::Rgtc2 { is_signed } => ([8, 8, 0, 0], is_signed),
    };
    let plain = color(name, bits, e::RGBA, if is_signed { e::BYTE } else { e::UNSIGNED_BYTE });
    let is_srgb = matches!(decoded, e::SRGB8 | e::SRGB8_ALPHA8);
    Storage { blocks: Some(blocks), is_srgb, drawn_with: None, ..plain.or(needs, decoded) }
}

const DESKTOP: Features = Features::TEXTURE_CONVERSION;
const NORM16: Features = Features::NORM16_TEXTURES;
const S3TC: Features = Features::S3TC;
const SRGB_S3TC: Features = S3TC.union(Features::SRGB_S3TC);
const RGTC: Features = Features::RGTC;

/// OpenGL ES has the three-channel sRGB and float formats, but cannot draw into them or give them mipmaps.
#[rustfmt::skip]
static PLAIN: &[Storage] = &[
    bytes(e::RGBA8, [8; 4], e::RGBA),
    bytes(e::RGB8, [8, 8, 8, 0], e::RGB),
    bytes(e::RGBA, [8; 4], e::RGBA).or(DESKTOP, e::RGBA8),
    bytes(e::RGB, [8, 8, 8, 0], e::RGB).or(DESKTOP, e::RGB8),
    bytes(e::R8, [8, 0, 0, 0], e::RED),
    bytes(e::RG8, [8, 8, 0, 0], e::RG),
    bytes(e::R3_G3_B2, [3, 3, 2, 0], e::RGB).or(DESKTOP, e::RGB8),
    bytes(e::RGB4, [4, 4, 4, 0], e::RGB).or(DESKTOP, e::RGB8),
    bytes(e::RGB5, [5, 5, 5, 0], e::RGB).or(DESKTOP, e::RGB8),
    bytes(e::RGB565, [5, 6, 5, 0], e::RGB),
    bytes(e::RGBA4, [4; 4], e::RGBA),
    bytes(e::RGB5_A1, [5, 5, 5, 1], e::RGBA),
    Storage { is_srgb: true, ..bytes(e::SRGB8, [8, 8, 8, 0], e::RGB).or(DESKTOP, e::SRGB8_ALPHA8) },
    Storage { is_srgb: true, ..bytes(e::SRGB8_ALPHA8, [8; 4], e::RGBA) },
    color(e::RGB10, [10, 10, 10, 0], e::RGB, e::UNSIGNED_SHORT).or(DESKTOP, e::RGB8),
    color(e::RGB10_A2, [10, 10, 10, 2], e::RGBA, e::UNSIGNED_INT_2_10_10_10_REV),
    color(e::R16, [16, 0, 0, 0], e::RED, e::UNSIGNED_SHORT).or(NORM16, e::R8),
    color(e::RG16, [16, 16, 0, 0], e::RG, e::UNSIGNED_SHORT).or(NORM16, e::RG8),
    color(e::RGB16, [16, 16, 16, 0], e::RGB, e::UNSIGNED_SHORT).or(DESKTOP.union(NORM16), e::RGB8),
    color(e::RGBA16, [16; 4], e::RGBA, e::UNSIGNED_SHORT).or(NORM16, e::RGBA8),
    color(e::R8_SNORM, [8, 0, 0, 0], e::RED, e::BYTE),
    color(e::RG8_SNORM, [8, 8, 0, 0], e::RG, e::BYTE),
    color(e::RGB8_SNORM, [8, 8, 8, 0], e::RGB, e::BYTE),
    color(e::RGBA8_SNORM, [8; 4], e::RGBA, e::BYTE),

    color(e::R16F, [16, 0, 0, 0], e::RED, e::HALF_FLOAT),
    color(e::RG16F, [16, 16, 0, 0], e::RG, e::HALF_FLOAT),
    color(e::RGB16F, [16, 16, 16, 0], e::RGB, e::HALF_FLOAT).or(DESKTOP, e::RGBA16F),
    color(e::RGBA16F, [16; 4], e::RGBA, e::HALF_FLOAT),
    color(e::R32F, [32, 0, 0, 0], e::RED, e::FLOAT),
    color(e::RG32F, [32, 32, 0, 0], e::RG, e::FLOAT),
    color(e::RGB32F, [32, 32, 32, 0], e::RGB, e::FLOAT).or(DESKTOP, e::RGBA32F),
    *Storage::FLOATS,
    color(e::R11F_G11F_B10F, [11, 11, 10, 0], e::RGB, e::UNSIGNED_INT_10F_11F_11F_REV),
    color(e::RGB9_E5, [9, 9, 9, 0], e::RGB, e::UNSIGNED_INT_5_9_9_9_REV),

    depth(e::DEPTH_COMPONENT16, [16, 0], e::DEPTH_COMPONENT, e::UNSIGNED_SHORT),
    depth(e::DEPTH_COMPONENT24, [24, 0], e::DEPTH_COMPONENT, e::UNSIGNED_INT),
    depth(e::DEPTH_COMPONENT32, [32, 0], e::DEPTH_COMPONENT, e::UNSIGNED_INT).or(DESKTOP, e::DEPTH_COMPONENT24),
    depth(e::DEPTH_COMPONENT32F, [32, 0], e::DEPTH_COMPONENT, e::FLOAT),
    depth(e::DEPTH24_STENCIL8, [24, 8], e::DEPTH_STENCIL, e::UNSIGNED_INT_24_8),
    depth(e::DEPTH32F_STENCIL8, [32, 8], e::DEPTH_STENCIL, e::FLOAT_32_UNSIGNED_INT_24_8_REV),
    depth(e::STENCIL_INDEX8, [0, 8], e::STENCIL_INDEX, e::UNSIGNED_BYTE),
];

#[rustfmt::skip]
static COMPRESSED: &[Storage] = &[
    compressed(e::COMPRESSED_RGB_S3TC_DXT1_EXT, Blocks::Dxt1 { has_alpha: false }, S3TC, e::RGB8),
    compressed(e::COMPRESSED_RGBA_S3TC_DXT1_EXT, Blocks::Dxt1 { has_alpha: true }, S3TC, e::RGBA8),
    compressed(e::COMPRESSED_RGBA_S3TC_DXT3_EXT, Blocks::Dxt3, S3TC, e::RGBA8),
    compressed(e::COMPRESSED_RGBA_S3TC_DXT5_EXT, Blocks::Dxt5, S3TC, e::RGBA8),
    compressed(e::COMPRESSED_SRGB_S3TC_DXT1_EXT, Blocks::Dxt1 { has_alpha: false }, SRGB_S3TC, e::SRGB8),
    compressed(e::COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, Blocks::Dxt1 { has_alpha: true }, SRGB_S3TC, e::SRGB8_ALPHA8),
    compressed(e::COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, Blocks::Dxt3, SRGB_S3TC, e::SRGB8_ALPHA8),
    compressed(e::COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, Blocks::Dxt5, SRGB_S3TC, e::SRGB8_ALPHA8),
    compressed(e::COMPRESSED_RED_RGTC1, Blocks::Rgtc1 { is_signed: false }, RGTC, e::R8),
    compressed(e::COMPRESSED_SIGNED_RED_RGTC1, Blocks::Rgtc1 { is_signed: true }, RGTC, e::R8_SNORM),
    compressed(e::COMPRESSED_RG_RGTC2, Blocks::Rgtc2 { is_signed: false }, RGTC, e::RG8),
    compressed(e::COMPRESSED_SIGNED_RG_RGTC2, Blocks::Rgtc2 { is_signed: true }, RGTC, e::RG8_SNORM),
];

impl Storage {
    pub const FLOATS: &Self = &color(e::RGBA32F, [32; 4], e::RGBA, e::FLOAT);

    pub fn of(name: u32) -> Option<&'static Self> {
        PLAIN.iter().find(|storage| storage.name == name).or_else(|| Self::compressed(name))
    }

    pub fn compressed(name: u32) -> Option<&'static Self> {
        COMPRESSED.iter().find(|storage| storage.name == name)
    }

    const fn or(self, needs: Features, otherwise: u32) -> Self {
        Self { needs: (needs, otherwise), ..self }
    }

    /// Itself, or what stands in for it on a driver with these features.
    pub fn on_driver(&'static self, features: Features) -> &'static Self {
        let (needs, otherwise) = self.needs;
        if features.contains(needs) { self } else { Self::of(otherwise).map_or(self, |it| it.on_driver(features)) }
    }

    pub fn base(&self) -> Base {
        match (self.depth_bits, self.stencil_bits, self.bits[3]) {
            (0, 0, 0) => Base::Rgb,
            (0, 0, _) => Base::Rgba,
            (0, ..) => Base::Stencil,
            (_, 0, _) => Base::Depth,
            _ => Base::DepthStencil,
        }
    }

    pub fn is_renderable(&self, features: Features) -> bool {
        self.drawn_with.is_some_and(|needs| features.contains(needs))
    }

    /// Whether the driver can blend its texels, other than after comparing depths.
    pub fn is_filterable(&self, features: Features) -> bool {
        match (self.depth_bits, self.bits[0]) {
            (1.., _) => features.contains(Features::DEPTH_FILTERING),
            (_, 32) => features.contains(Features::FLOAT_FILTERING),
            _ => true,
        }
    }

    /// The bytes of an image, at the least.
    pub fn length(&self, size: [i32; 3]) -> u64 {
        let bits: u64 = self.bits.into_iter().chain([self.depth_bits, self.stencil_bits]).map(u64::from).sum();
        let plain = size.iter().fold(bits.div_ceil(8), |length, &side| length.saturating_mul(side as u64));
        self.blocks.map_or(plain, |blocks| blocks.length(size) as u64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_format_has_a_stand_in_with_its_channels_that_needs_nothing() {
        for format in PLAIN.iter().chain(COMPRESSED) {
            let least = format.on_driver(Features::empty());
            assert_eq!(least.needs.0, Features::empty(), "{:#x}", format.name);
            assert!((0..4).all(|channel| format.bits[channel] == 0 || least.bits[channel] > 0), "{:#x}", format.name);
            assert_eq!((least.is_srgb, least.component_type), (format.is_srgb, format.component_type));
        }
    }

    #[test]
    fn blocks_cover_ragged_edges() {
        assert_eq!(Blocks::Dxt5.length([5, 1, 3]), 2 * 3 * 16);
        assert_eq!(Blocks::Dxt1 { has_alpha: true }.length([0, 4, 1]), 0);
    }
}

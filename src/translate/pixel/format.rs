//! The `format` and `type` arguments of a pixel transfer, checked against each other.

use super::Kind;
use super::scalar::Scalar;
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, require};

/// `GL_ABGR_EXT`, which programs from SGI machines use without asking.
const ABGR: u32 = 0x8000;

/// The channel number of a luminance component, after red, green, blue and alpha.
pub const LUMINANCE: usize = 4;

/// How the components of a pixel lie in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// One bit a pixel.
    Bitmap,
    /// One element a component.
    Elements(Scalar),
    /// Bit fields in one word, given by their widths. The first is highest unless `reversed`.
    Packed { word: Scalar, widths: &'static [u32], reversed: bool },
    /// Three small floats in 32 bits.
    PackedFloats,
    /// A float depth, then a word whose low byte is the stencil value.
    FloatDepthStencil,
}

/// A valid pair of format and type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PixelFormat {
    pub format: u32,
    pub type_: u32,
    pub kind: Kind,
    pub(super) encoding: Encoding,
    /// The channel of each component, in the order of memory.
    pub(super) channels: &'static [usize],
}

impl PixelFormat {
    #[inline(always)]
    pub fn new(format: u32, type_: u32) -> Result<Self> {
        let encoding = encoding_of(type_).ok_or(invalid_enum("type must be a pixel type such as GL_UNSIGNED_BYTE"))?;
        check_pair(format, encoding)?;
        let (kind, channels) = components_of(format)
            .ok_or(invalid_enum("format must be a pixel format such as GL_RGB or GL_RGBA, not an internal format"))?;
        if let Encoding::Elements(scalar) = encoding {
            require(kind != Kind::DepthStencil, invalid_enum("GL_DEPTH_STENCIL needs the type GL_UNSIGNED_INT_24_8"))?;
            require(
                kind != Kind::Integer || !scalar.is_float(),
                invalid_enum("an integer format needs an integer type"),
            )?;
        }
        Ok(Self { format, type_, kind, encoding, channels })
    }

    pub fn is_bitmap(&self) -> bool {
        self.encoding == Encoding::Bitmap
    }

    /// Whether a core driver knows the pair.
    pub fn is_core(&self) -> bool {
        !self.is_bitmap()
            && !matches!(self.format, e::COLOR_INDEX | e::ALPHA | e::LUMINANCE | e::LUMINANCE_ALPHA | ABGR)
    }

    /// Whether no component has more than eight bits or a sign, so that a texture of bytes loses nothing.
    pub fn fits_bytes(&self) -> bool {
        match self.encoding {
            Encoding::Elements(scalar) => scalar == Scalar::U8,
            Encoding::Packed { widths, .. } => widths == [8; 4],
            _ => false,
        }
    }

    /// The size of the unit that is byte-swapped, and that an offset into a buffer must be a multiple of.
    pub fn element_size(&self) -> usize {
        match self.encoding {
            Encoding::Bitmap => 1,
            Encoding::Elements(scalar) | Encoding::Packed { word: scalar, .. } => scalar.size(),
            Encoding::PackedFloats | Encoding::FloatDepthStencil => 4,
        }
    }

    pub fn bits_per_pixel(&self) -> usize {
        match self.encoding {
            Encoding::Bitmap => 1,
            Encoding::Elements(scalar) => 8 * scalar.size() * self.channels.len(),
            Encoding::Packed { .. } | Encoding::PackedFloats => 8 * self.element_size(),
            Encoding::FloatDepthStencil => 64,
        }
    }
}

/// The shift and the mask of each field of a packed word.
pub fn fields(word: Scalar, widths: &[u32], reversed: bool) -> impl Iterator<Item = (u32, u32)> {
    widths.iter().scan(0, move |used, &width| {
        let shift = if reversed { *used } else { 8 * word.size() as u32 - *used - width };
        *used += width;
        Some((shift, (1 << width) - 1))
    })
}

fn encoding_of(type_: u32) -> Option<Encoding> {
    let packed = |word, widths, reversed| Encoding::Packed { word, widths, reversed };
    Some(match type_ {
        e::BITMAP => Encoding::Bitmap,
        e::UNSIGNED_BYTE_3_3_2 => packed(Scalar::U8, &[3, 3, 2], false),
        e::UNSIGNED_BYTE_2_3_3_REV => packed(Scalar::U8, &[3, 3, 2], true),
        e::UNSIGNED_SHORT_5_6_5 => packed(Scalar::U16, &[5, 6, 5], false),
        e::UNSIGNED_SHORT_5_6_5_REV => packed(Scalar::U16, &[5, 6, 5], true),
        e::UNSIGNED_SHORT_4_4_4_4 => packed(Scalar::U16, &[4; 4], false),
        e::UNSIGNED_SHORT_4_4_4_4_REV => packed(Scalar::U16, &[4; 4], true),
        e::UNSIGNED_SHORT_5_5_5_1 => packed(Scalar::U16, &[5, 5, 5, 1], false),
        e::UNSIGNED_SHORT_1_5_5_5_REV => packed(Scalar::U16, &[5, 5, 5, 1], true),
        e::UNSIGNED_INT_8_8_8_8 => packed(Scalar::U32, &[8; 4], false),
        e::UNSIGNED_INT_8_8_8_8_REV => packed(Scalar::U32, &[8; 4], true),
        e::UNSIGNED_INT_10_10_10_2 => packed(Scalar::U32, &[10, 10, 10, 2], false),
        e::UNSIGNED_INT_2_10_10_10_REV => packed(Scalar::U32, &[10, 10, 10, 2], true),
        e::UNSIGNED_INT_24_8 => packed(Scalar::U32, &[24, 8], false),
        e::UNSIGNED_INT_10F_11F_11F_REV | e::UNSIGNED_INT_5_9_9_9_REV => Encoding::PackedFloats,
        e::FLOAT_32_UNSIGNED_INT_24_8_REV => Encoding::FloatDepthStencil,
        _ => Encoding::Elements(Scalar::of(type_)?),
    })
}

fn check_pair(format: u32, encoding: Encoding) -> Result {
    let fits = match encoding {
        Encoding::Elements(_) => true,
        Encoding::Bitmap => {
            let indices = matches!(format, e::COLOR_INDEX | e::STENCIL_INDEX);
            return require(indices, invalid_enum("GL_BITMAP needs the format GL_COLOR_INDEX or GL_STENCIL_INDEX"));
        }
        Encoding::Packed { widths: [_, _], .. } | Encoding::FloatDepthStencil => format == e::DEPTH_STENCIL,
        Encoding::Packed { widths: [_, _, _], .. } => matches!(format, e::RGB | e::RGB_INTEGER),
        Encoding::Packed { widths, .. } if format == ABGR => widths[0] == widths[3],
        Encoding::Packed { .. } => matches!(format, e::RGBA | e::BGRA | e::RGBA_INTEGER | e::BGRA_INTEGER),
        Encoding::PackedFloats => format == e::RGB,
    };
    require(fits, invalid_operation("a packed type needs a format with as many components as it has fields"))
}

fn components_of(format: u32) -> Option<(Kind, &'static [usize])> {
    let channels: &[usize] = match format {
        e::COLOR_INDEX => return Some((Kind::ColorIndex, &[0])),
        e::STENCIL_INDEX => return Some((Kind::Stencil, &[0])),
        e::DEPTH_COMPONENT => return Some((Kind::Depth, &[0])),
        e::DEPTH_STENCIL => return Some((Kind::DepthStencil, &[0, 1])),
        e::RED | e::RED_INTEGER => &[0],
        e::GREEN | e::GREEN_INTEGER => &[1],
        e::BLUE | e::BLUE_INTEGER => &[2],
        e::ALPHA => &[3],
        e::RG | e::RG_INTEGER => &[0, 1],
        e::RGB | e::RGB_INTEGER => &[0, 1, 2],
        e::BGR | e::BGR_INTEGER => &[2, 1, 0],
        e::RGBA | e::RGBA_INTEGER => &[0, 1, 2, 3],
        e::BGRA | e::BGRA_INTEGER => &[2, 1, 0, 3],
        ABGR => &[3, 2, 1, 0],
        e::LUMINANCE => &[LUMINANCE],
        e::LUMINANCE_ALPHA => &[LUMINANCE, 3],
        _ => return None,
    };
    let integer = matches!(format, e::RG_INTEGER | e::RED_INTEGER..=e::BGRA_INTEGER);
    Some((if integer { Kind::Integer } else { Kind::Color }, channels))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::error::ErrorKind::{InvalidEnum, InvalidOperation};

    #[test]
    fn mismatched_pairs_give_the_errors_of_the_specification() {
        for (format, type_, expected) in [
            (e::RGBA8, e::UNSIGNED_BYTE, InvalidEnum),
            (e::INTENSITY, e::UNSIGNED_BYTE, InvalidEnum),
            (e::RGBA, e::DOUBLE, InvalidEnum),
            (e::RGBA, e::BITMAP, InvalidEnum),
            (e::DEPTH_STENCIL, e::UNSIGNED_INT, InvalidEnum),
            (e::RGBA, e::UNSIGNED_SHORT_5_6_5, InvalidOperation),
            (e::RGB, e::UNSIGNED_INT_8_8_8_8, InvalidOperation),
            (e::DEPTH_COMPONENT, e::UNSIGNED_INT_24_8, InvalidOperation),
        ] {
            assert_eq!(PixelFormat::new(format, type_).unwrap_err().kind(), expected, "{format:#x} {type_:#x}");
        }
    }

    #[test]
    fn fields_count_from_either_end() {
        let shifts = |reversed| fields(Scalar::U16, &[5, 5, 5, 1], reversed).map(|field| field.0).collect::<Vec<_>>();
        assert_eq!(shifts(false), [11, 6, 1, 0]);
        assert_eq!(shifts(true), [0, 5, 10, 15]);
    }
}

//! Images of the type `GL_BITMAP`: glyphs, stipple patterns, and indices of one bit.

use std::borrow::Cow;

use super::{Layout, zeroed};
use crate::base::error::Result;

/// Each byte with its bits in the opposite order, for which x86-64 has no instruction.
const REVERSED: [u8; 256] = {
    let (mut table, mut byte) = ([0; 256], 0);
    while byte < table.len() {
        table[byte] = (byte as u8).reverse_bits();
        byte += 1;
    }
    table
};

/// Rows of bits, bottom row first, each starting at the top bit of a byte. Bits past `width` mean nothing.
#[derive(Clone, Debug)]
pub struct Bitmap<'a> {
    bytes: Cow<'a, [u8]>,
    stride: usize,
    pub width: usize,
    pub height: usize,
}

impl<'a> Bitmap<'a> {
    pub const EMPTY: Self = Self { bytes: Cow::Borrowed(&[]), stride: 0, width: 0, height: 0 };

    /// Reads a two-dimensional image. Borrowed `bytes` stay borrowed, unless the bits must be shifted or reversed.
    #[inline]
    pub fn unpack(layout: &Layout, bytes: Cow<'a, [u8]>) -> Result<Self> {
        let (width, height) = (layout.width(), layout.size()[1] as usize);
        match bytes {
            _ if layout.length() == 0 => Ok(Self::EMPTY),
            Cow::Borrowed(bytes) if layout.first_bit() == 0 && !layout.store().lsb_first => {
                Ok(Self { bytes: bytes[layout.start()..].into(), stride: layout.row_stride(), width, height })
            }
            _ => Ok(Self { bytes: tight_bits(layout, &bytes)?.into(), stride: width.div_ceil(8), width, height }),
        }
    }

    /// The `width.div_ceil(8)` bytes of each row.
    pub fn rows(&self) -> impl Iterator<Item = &[u8]> {
        (0..self.height).map(|row| &self.bytes[row * self.stride..][..self.width.div_ceil(8)])
    }

    /// The bytes of each row of a part, whose left edge is a multiple of 8. If they have gaps, `spare` holds them.
    #[inline]
    pub fn part<'s>(
        &'s self,
        [left, bottom]: [usize; 2],
        [width, height]: [usize; 2],
        spare: &'s mut Vec<u8>,
    ) -> &'s [u8] {
        let (bytes, row_bytes) = (&self.bytes[bottom * self.stride + left / 8..], width.div_ceil(8));
        if row_bytes == self.stride {
            return &bytes[..height * row_bytes];
        }
        spare.clear();
        for row in 0..height {
            bytes[row * self.stride..][..row_bytes].iter().for_each(|&byte| spare.push(byte));
        }
        spare
    }

    /// The rows of a polygon stipple, with pixel `x` in bit `x`, that shows a bitmap of at most 32 × 32 whose lower
    /// left corner is at this window position.
    pub fn to_stipple(&self, [left, bottom]: [i32; 2]) -> [u32; 32] {
        let (mut pattern, columns) = ([0; 32], ((1u64 << self.width) - 1) as u32);
        for byte in 0..self.width.div_ceil(8) {
            for row in 0..self.height {
                let bits = u32::from(REVERSED[usize::from(self.bytes[row * self.stride + byte])]) << (8 * byte);
                pattern[row.wrapping_add(bottom as usize) % 32] |= (bits & columns).rotate_left(left as u32);
            }
        }
        pattern
    }

    /// Writes a polygon stipple, as [`Self::to_stipple`] gives it, into a 32 × 32 image.
    pub fn pack_stipple(pattern: &[u32; 32], layout: &Layout, bytes: &mut [u8]) {
        write_bits(layout, bytes, pattern.iter().flat_map(|&word| (0..32).map(move |bit| word >> bit & 1 == 1)));
    }
}

/// The byte and the mask of each pixel.
fn places(layout: &Layout) -> impl Iterator<Item = (usize, u8)> + use<> {
    let bits = layout.first_bit()..layout.first_bit() + layout.width();
    let lsb_first = layout.store().lsb_first;
    layout.rows().flat_map(move |row| {
        bits.clone().map(move |bit| (row.start + bit / 8, if lsb_first { 1 << (bit % 8) } else { 0x80 >> (bit % 8) }))
    })
}

pub(super) fn read_bits<'a>(layout: &Layout, bytes: &'a [u8]) -> impl Iterator<Item = bool> + use<'a> {
    places(layout).map(|(byte, mask)| bytes[byte] & mask != 0)
}

/// Writes the image's own bits, and leaves those that share a byte with them.
pub(super) fn write_bits(layout: &Layout, bytes: &mut [u8], bits: impl Iterator<Item = bool>) {
    for ((byte, mask), set) in places(layout).zip(bits) {
        bytes[byte] = if set { bytes[byte] | mask } else { bytes[byte] & !mask };
    }
}

/// The image as [`super::PixelStore::TIGHT`] lays it out.
pub(super) fn tight_bits(layout: &Layout, bytes: &[u8]) -> Result<Vec<u8>> {
    let tight = Layout::tight(layout.format().format, layout.format().type_, layout.size())?;
    let mut copy = zeroed(tight.length())?;
    write_bits(&tight, &mut copy, read_bits(layout, bytes));
    Ok(copy)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::enums as e;
    use crate::translate::pixel::{PixelFormat, PixelStore};

    fn layout(store: PixelStore, width: i32, height: i32) -> Layout {
        Layout::new(PixelFormat::new(e::COLOR_INDEX, e::BITMAP).unwrap(), store, [width, height, 1], 2).unwrap()
    }

    #[test]
    fn a_padded_glyph_is_borrowed() {
        let bytes = [0xA0, 0, 0, 0, 0x40];
        let bitmap = Bitmap::unpack(&layout(PixelStore::default(), 3, 2), bytes[..].into()).unwrap();
        assert!(matches!(bitmap.bytes, Cow::Borrowed(_)));
        assert_eq!(bitmap.rows().collect::<Vec<_>>(), [[0xA0], [0x40]]);
    }

    #[test]
    fn skipped_and_reversed_bits_are_put_in_order() {
        let store = PixelStore { lsb_first: true, skip: [6, 0, 0], ..PixelStore::TIGHT };
        let bitmap = Bitmap::unpack(&layout(store, 4, 1), [0b0100_0000, 0b0000_0010][..].into()).unwrap();
        assert_eq!(bitmap.rows().collect::<Vec<_>>(), [[0b1001_0000]]);
    }

    #[test]
    fn a_stipple_survives_any_storage_modes() {
        let pattern = std::array::from_fn(|row| (row as u32 + 1).wrapping_mul(0x9E37_79B9));
        let layout =
            layout(PixelStore { lsb_first: true, row_length: 41, skip: [3, 2, 0], ..Default::default() }, 32, 32);
        let mut bytes = vec![0xFF; layout.length()];
        Bitmap::pack_stipple(&pattern, &layout, &mut bytes);
        assert_eq!(bytes[16] & 7, 7, "the skipped bits are left alone");
        assert_eq!(Bitmap::unpack(&layout, bytes.into()).unwrap().to_stipple([0, 0]), pattern);
    }

    #[test]
    fn a_glyph_wraps_around_the_stipple_and_loses_the_bits_past_its_width() {
        let bitmap = Bitmap::unpack(&layout(PixelStore::TIGHT, 3, 2), [0b1011_1111, 0b0100_0000][..].into()).unwrap();
        let mut expected = [0; 32];
        (expected[31], expected[0]) = (1 << 30 | 1, 1 << 31);
        assert_eq!(bitmap.to_stipple([62, -1]), expected);
    }
}

//! From the program's pixels to ones that a core driver takes.

use bytemuck::Pod;

use super::bitmap::read_bits;
use super::format::{Encoding, LUMINANCE, fields};
use super::scalar::Scalar;
use super::{Kind, Layout, PixelFormat, Transfer, reserved};
use crate::base::enums as e;
use crate::base::error::Result;

/// Whether the pixels must go through [`convert`] before the driver may see them.
pub fn needs_conversion(format: &PixelFormat, transfer: &Transfer) -> bool {
    !format.is_core() || (format.encoding != Encoding::PackedFloats && transfer.changes(format.kind))
}

/// Applies `transfer` to the image in `bytes`, and gives the result tightly packed in a core format.
pub fn convert(layout: &Layout, bytes: &[u8], transfer: &Transfer) -> Result<(Layout, Vec<u8>)> {
    let (format, swap) = (layout.format(), layout.store().swap_bytes);
    let pixels = layout.pixels(bytes);
    match format.kind {
        Kind::Color if format.type_ == e::UNSIGNED_BYTE && !transfer.changes(Kind::Color) => {
            Ok((Layout::tight(e::RGBA, e::UNSIGNED_BYTE, layout.size())?, widen_bytes(layout, bytes)?))
        }
        Kind::Color | Kind::Integer => {
            collect(layout, e::RGBA, e::FLOAT, pixels.map(|pixel| transfer.color(color(format, pixel, swap))))
        }
        Kind::ColorIndex => convert_indices(layout, bytes, e::RGBA, e::FLOAT, |index| transfer.color_of_index(index)),
        Kind::Stencil => {
            convert_indices(layout, bytes, e::STENCIL_INDEX, e::UNSIGNED_BYTE, |index| transfer.stencil(index) as u8)
        }
        Kind::Depth => collect(
            layout,
            e::DEPTH_COMPONENT,
            e::FLOAT,
            pixels.map(|pixel| transfer.depth(depth(format, pixel, swap))),
        ),
        Kind::DepthStencil => {
            let both = |pixel| {
                let depth = transfer.depth(depth(format, pixel, swap));
                [depth.to_bits(), transfer.stencil(index(format, pixel, swap)) & 0xFF]
            };
            collect(layout, e::DEPTH_STENCIL, e::FLOAT_32_UNSIGNED_INT_24_8_REV, pixels.map(both))
        }
    }
}

/// A stencil or depth-stencil image, after `transfer`, as floats: the depth in red and the stencil value in green.
pub fn depth_stencil_floats(layout: &Layout, bytes: &[u8], transfer: &Transfer) -> Result<(Layout, Vec<u8>)> {
    let (format, swap) = (layout.format(), layout.store().swap_bytes);
    let stencil = |index| f32::from(transfer.stencil(index) as u8);
    if format.kind == Kind::Stencil {
        return convert_indices(layout, bytes, e::RG, e::FLOAT, |index| [0.0, stencil(index)]);
    }
    let both = |pixel| [transfer.depth(depth(format, pixel, swap)), stencil(index(format, pixel, swap))];
    collect(layout, e::RG, e::FLOAT, layout.pixels(bytes).map(both))
}

fn collect<T: Pod>(
    like: &Layout,
    format: u32,
    type_: u32,
    pixels: impl Iterator<Item = T>,
) -> Result<(Layout, Vec<u8>)> {
    let layout = Layout::tight(format, type_, like.size())?;
    let mut bytes = reserved(layout.length())?;
    pixels.for_each(|pixel| bytes.extend_from_slice(bytemuck::bytes_of(&pixel)));
    Ok((layout, bytes))
}

fn convert_indices<T: Pod>(
    layout: &Layout,
    bytes: &[u8],
    format: u32,
    type_: u32,
    convert: impl Fn(u32) -> T,
) -> Result<(Layout, Vec<u8>)> {
    if layout.format().is_bitmap() {
        return collect(layout, format, type_, read_bits(layout, bytes).map(|bit| convert(bit.into())));
    }
    let indices = layout.pixels(bytes).map(|pixel| index(layout.format(), pixel, layout.store().swap_bytes));
    collect(layout, format, type_, indices.map(convert))
}

/// Bytes of any colour format as RGBA bytes. Font atlases and light maps come this way, so the loops are tight.
fn widen_bytes(layout: &Layout, bytes: &[u8]) -> Result<Vec<u8>> {
    let mut rgba = reserved(4 * layout.pixel_count())?;
    for row in layout.rows().map(|row| &bytes[row]) {
        match layout.format().channels {
            [LUMINANCE] => rgba.extend(row.iter().flat_map(|&grey| [grey, grey, grey, 255])),
            [LUMINANCE, _] => {
                rgba.extend(row.chunks_exact(2).flat_map(|pixel| [pixel[0], pixel[0], pixel[0], pixel[1]]))
            }
            [3] => rgba.extend(row.iter().flat_map(|&alpha| [0, 0, 0, alpha])),
            channels => rgba.extend(
                row.chunks_exact(channels.len())
                    .flat_map(|pixel| spread(channels, pixel.iter().copied(), [0, 0, 0, 255])),
            ),
        }
    }
    Ok(rgba)
}

/// Puts each component in its channel of `rgba`.
fn spread<T: Copy>(channels: &[usize], components: impl Iterator<Item = T>, mut rgba: [T; 4]) -> [T; 4] {
    for (&channel, component) in channels.iter().zip(components) {
        match channel {
            LUMINANCE => rgba[..3].fill(component),
            _ => rgba[channel] = component,
        }
    }
    rgba
}

fn color(format: &PixelFormat, pixel: &[u8], swap: bool) -> [f32; 4] {
    const BLACK: [f32; 4] = [0.0, 0.0, 0.0, 1.0];
    match format.encoding {
        Encoding::Elements(scalar) => {
            let components = pixel.chunks_exact(scalar.size()).map(|bytes| scalar.normalize(scalar.load(bytes, swap)));
            spread(format.channels, components, BLACK)
        }
        Encoding::Packed { word, widths, reversed } => {
            let bits = word.load(pixel, swap);
            let components =
                fields(word, widths, reversed).map(|(shift, mask)| (bits >> shift & mask) as f32 / mask as f32);
            spread(format.channels, components, BLACK)
        }
        _ => BLACK,
    }
}

fn depth(format: &PixelFormat, pixel: &[u8], swap: bool) -> f32 {
    match format.encoding {
        Encoding::FloatDepthStencil => f32::from_bits(Scalar::F32.load(pixel, swap)),
        _ => color(format, pixel, swap)[0],
    }
}

fn index(format: &PixelFormat, pixel: &[u8], swap: bool) -> u32 {
    match format.encoding {
        Encoding::Elements(scalar) => scalar.value(scalar.load(pixel, swap)) as i64 as u32,
        // Both depth-stencil types end with a word whose low byte is the stencil value.
        _ => Scalar::U32.load(&pixel[pixel.len() - 4..], swap) & 0xFF,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::translate::pixel::{PixelMap, PixelStore};

    fn one_pixel(format: u32, type_: u32, store: PixelStore, bytes: &[u8], transfer: &Transfer) -> Vec<u8> {
        let layout = Layout::new(PixelFormat::new(format, type_).unwrap(), store, [1, 1, 1], 2).unwrap();
        convert(&layout, bytes, transfer).unwrap().1
    }

    fn floats(bytes: &[u8]) -> Vec<f32> {
        bytemuck::pod_collect_to_vec(bytes)
    }

    #[test]
    fn legacy_formats_of_bytes_widen_to_rgba_bytes() {
        for (format, expected) in
            [(e::LUMINANCE, [7, 7, 7, 255]), (e::LUMINANCE_ALPHA, [7, 7, 7, 9]), (e::ALPHA, [0, 0, 0, 7])]
        {
            assert_eq!(one_pixel(format, e::UNSIGNED_BYTE, PixelStore::TIGHT, &[7, 9], &Transfer::default()), expected);
        }
    }

    #[test]
    fn packed_words_are_swapped_before_they_are_split() {
        let store = PixelStore { swap_bytes: true, ..PixelStore::TIGHT };
        let bytes = 0x801Fu16.swap_bytes().to_ne_bytes();
        let rgba = one_pixel(e::BGRA, e::UNSIGNED_SHORT_1_5_5_5_REV, store, &bytes, &Transfer::default());
        assert_eq!(floats(&rgba), [0.0, 0.0, 1.0, 1.0]);
    }

    #[test]
    fn a_bitmap_of_indices_goes_through_the_maps() {
        let mut transfer = Transfer::default();
        transfer.set_map(PixelMap::new(e::PIXEL_MAP_I_TO_B).unwrap(), [0.25, 0.5].into_iter());
        let rgba = one_pixel(e::COLOR_INDEX, e::BITMAP, PixelStore::TIGHT, &[0x80], &transfer);
        assert_eq!(floats(&rgba), [0.0, 0.0, 0.5, 0.0]);
    }

    #[test]
    fn depth_and_stencil_each_get_their_own_transfer() {
        let mut transfer = Transfer::default();
        transfer.modes.set(e::DEPTH_SCALE, 0.5).unwrap();
        transfer.modes.set(e::INDEX_OFFSET, 2.0).unwrap();
        let bytes = 0xFFFF_FF05u32.to_ne_bytes();
        let both = one_pixel(e::DEPTH_STENCIL, e::UNSIGNED_INT_24_8, PixelStore::TIGHT, &bytes, &transfer);
        assert_eq!(bytemuck::pod_collect_to_vec::<u8, u32>(&both), [0.5f32.to_bits(), 7]);
    }

    #[test]
    fn common_formats_need_no_conversion() {
        let needs =
            |format| needs_conversion(&PixelFormat::new(format, e::UNSIGNED_BYTE).unwrap(), &Transfer::default());
        assert_eq!([e::RGB, e::BGRA, e::DEPTH_COMPONENT, e::ALPHA].map(needs), [false, false, false, true]);
    }
}

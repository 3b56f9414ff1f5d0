//! From the program's pixels to ones that the driver takes, or to any other format.

use super::bitmap::read_bits;
use super::format::{Encoding, LUMINANCE, fields};
use super::pack;
use super::scalar::Scalar;
use super::shuffle::shuffle;
use super::{Kind, Layout, PixelFormat, Transfer, reserved, small_floats, zeroed};
use crate::base::enums as e;
use crate::base::error::Result;

/// Whether the pixels must go through [`convert`] before a core driver may see them.
pub fn needs_conversion(format: &PixelFormat, transfer: &Transfer) -> bool {
    !format.is_core() || transfer.changes(format.kind)
}

/// Applies `transfer` to the image in `bytes`, and gives the result tightly packed in a core format.
pub fn convert(layout: &Layout, bytes: &[u8], transfer: &Transfer) -> Result<(Layout, Vec<u8>)> {
    let format = match layout.format().kind {
        Kind::Color if layout.format().type_ == e::UNSIGNED_BYTE && !transfer.changes(Kind::Color) => {
            [e::RGBA, e::UNSIGNED_BYTE]
        }
        Kind::Color | Kind::Integer | Kind::ColorIndex => [e::RGBA, e::FLOAT],
        Kind::Stencil => [e::STENCIL_INDEX, e::UNSIGNED_BYTE],
        Kind::Depth => [e::DEPTH_COMPONENT, e::FLOAT],
        Kind::DepthStencil => [e::DEPTH_STENCIL, e::FLOAT_32_UNSIGNED_INT_24_8_REV],
    };
    convert_to(layout, bytes, transfer, format)
}

/// The same with the result in the given format and type.
pub fn convert_to(
    layout: &Layout,
    bytes: &[u8],
    transfer: &Transfer,
    [format, type_]: [u32; 2],
) -> Result<(Layout, Vec<u8>)> {
    let to = Layout::tight(format, type_, layout.size())?;
    let mut out = zeroed(to.length())?;
    repack(layout, bytes, transfer, &to, &mut out);
    Ok((to, out))
}

/// Writes the image in `bytes`, after `transfer`, to one of the same size in `out`. A missing stencil value is 0.
pub fn repack(from: &Layout, bytes: &[u8], transfer: &Transfer, to: &Layout, out: &mut [u8]) {
    let (format, swap) = (from.format(), from.store().swap_bytes);
    let is_changed = transfer.changes(format.kind);
    if !is_changed && format == to.format() && swap == to.store().swap_bytes && !format.is_bitmap() {
        return from.copy(bytes, to, out);
    }
    if !is_changed && format.kind == Kind::Color && shuffle(from, bytes, to, out).is_some() {
        return;
    }
    let depths = || from.pixels(bytes).map(|pixel| transfer.depth(depth(format, pixel, swap)));
    let stencils = || indices(from, bytes).map(|index| transfer.stencil(index));
    match (format.kind, to.format().kind) {
        (Kind::ColorIndex, _) => {
            pack::colors(to, out, indices(from, bytes).map(|index| transfer.color_of_index(index)));
        }
        (_, Kind::Depth) => pack::depths(to, out, depths()),
        (_, Kind::Stencil) => pack::stencils(to, out, stencils()),
        (Kind::Depth, _) => pack::depth_stencils(to, out, depths().map(|depth| (depth, 0))),
        (Kind::DepthStencil, _) => pack::depth_stencils(to, out, depths().zip(stencils())),
        _ => pack::colors(to, out, colors(from, bytes).map(|color| transfer.color(color))),
    }
}

/// The colour of each pixel. A depth counts as red.
pub fn colors<'a>(layout: &'a Layout, bytes: &'a [u8]) -> impl Iterator<Item = [f32; 4]> {
    layout.pixels(bytes).map(|pixel| color(layout.format(), pixel, layout.store().swap_bytes))
}

/// The colour index or stencil value of each pixel.
pub fn indices<'a>(layout: &'a Layout, bytes: &'a [u8]) -> impl Iterator<Item = u32> {
    let (format, swap) = (layout.format(), layout.store().swap_bytes);
    let bits = format.is_bitmap().then(|| read_bits(layout, bytes).map(u32::from));
    let numbers = (!format.is_bitmap()).then(|| layout.pixels(bytes).map(move |pixel| index(format, pixel, swap)));
    bits.into_iter().flatten().chain(numbers.into_iter().flatten())
}

/// A stencil or depth-stencil image, after `transfer`, as floats: the depth in red and the stencil value in green.
pub fn depth_stencil_floats(layout: &Layout, bytes: &[u8], transfer: &Transfer) -> Result<(Layout, Vec<u8>)> {
    let (format, swap) = (layout.format(), layout.store().swap_bytes);
    let result = Layout::tight(e::RG, e::FLOAT, layout.size())?;
    let mut out = reserved(result.length())?;
    let mut with_depth = (format.kind == Kind::DepthStencil).then(|| layout.pixels(bytes)).into_iter().flatten();
    for index in indices(layout, bytes) {
        let depth = with_depth.next().map_or(0.0, |pixel| transfer.depth(depth(format, pixel, swap)));
        out.extend_from_slice(bytemuck::bytes_of(&[depth, f32::from(transfer.stencil(index) as u8)]));
    }
    Ok((result, out))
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
        Encoding::PackedFloats => spread(
            format.channels,
            small_floats::decode(format.type_, Scalar::U32.load(pixel, swap)).into_iter(),
            BLACK,
        ),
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

//! From what a core driver gives to the pixels that the program asked for. Only the image's own bytes are written.

use super::Layout;
use super::bitmap::write_bits;
use super::format::{Encoding, LUMINANCE, fields};
use super::scalar::Scalar;
use super::small_floats;

/// A luminance component is the red one.
pub fn colors(layout: &Layout, bytes: &mut [u8], colors: impl Iterator<Item = [f32; 4]>) {
    let (format, swap) = (layout.format(), layout.store().swap_bytes);
    layout.fill(bytes, colors, |pixel, color| {
        let components = format.channels.iter().map(|&channel| color[if channel == LUMINANCE { 0 } else { channel }]);
        match format.encoding {
            Encoding::Elements(scalar) => {
                for (element, component) in pixel.chunks_exact_mut(scalar.size()).zip(components) {
                    scalar.store(element, swap, scalar.quantize(component));
                }
            }
            Encoding::Packed { word, widths, reversed } => {
                let placed = fields(word, widths, reversed).zip(components);
                word.store(pixel, swap, placed.map(|((shift, mask), component)| field(component, mask) << shift).sum());
            }
            Encoding::PackedFloats => {
                Scalar::U32.store(pixel, swap, small_floats::encode(format.type_, [color[0], color[1], color[2]]));
            }
            _ => {}
        }
    });
}

pub fn depths(layout: &Layout, bytes: &mut [u8], depths: impl Iterator<Item = f32>) {
    colors(layout, bytes, depths.map(|depth| [depth; 4]));
}

pub fn stencils(layout: &Layout, bytes: &mut [u8], stencils: impl Iterator<Item = u32>) {
    let swap = layout.store().swap_bytes;
    match layout.format().encoding {
        Encoding::Elements(scalar) => {
            layout.fill(bytes, stencils, |pixel, index| scalar.store(pixel, swap, scalar.mask_index(index)));
        }
        _ => write_bits(layout, bytes, stencils.map(|index| index & 1 == 1)),
    }
}

pub fn depth_stencils(layout: &Layout, bytes: &mut [u8], values: impl Iterator<Item = (f32, u32)>) {
    let swap = layout.store().swap_bytes;
    layout.fill(bytes, values, |pixel, (depth, stencil)| {
        if layout.format().encoding == Encoding::FloatDepthStencil {
            Scalar::F32.store(pixel, swap, depth.to_bits());
            Scalar::U32.store(&mut pixel[4..], swap, stencil & 0xFF);
        } else {
            Scalar::U32.store(pixel, swap, field(depth, 0xFF_FFFF) << 8 | stencil & 0xFF);
        }
    });
}

fn field(value: f32, mask: u32) -> u32 {
    (f64::from(value).clamp(0.0, 1.0) * f64::from(mask)).round() as u32
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::enums as e;
    use crate::translate::pixel::{PixelFormat, PixelStore, Transfer, unpack};

    #[test]
    fn luminance_is_red() {
        let (layout, mut bytes) = (Layout::tight(e::LUMINANCE_ALPHA, e::UNSIGNED_BYTE, [1; 3]).unwrap(), [0; 2]);
        colors(&layout, &mut bytes, [[0.2, 0.4, 0.6, 1.0]].into_iter());
        assert_eq!(bytes, [51, 255]);
    }

    #[test]
    fn padding_is_left_alone() {
        let format = PixelFormat::new(e::STENCIL_INDEX, e::UNSIGNED_BYTE).unwrap();
        let layout = Layout::new(format, PixelStore::default(), [1, 2, 1], 2).unwrap();
        let mut bytes = [9; 5];
        stencils(&layout, &mut bytes, [1, 0x102].into_iter());
        assert_eq!(bytes, [1, 9, 9, 9, 2]);
    }

    #[test]
    fn every_packed_type_survives_unpacking_and_packing() {
        let three =
            [e::UNSIGNED_BYTE_3_3_2, e::UNSIGNED_BYTE_2_3_3_REV, e::UNSIGNED_SHORT_5_6_5, e::UNSIGNED_SHORT_5_6_5_REV];
        let four = (e::UNSIGNED_SHORT_4_4_4_4..=e::UNSIGNED_INT_10_10_10_2)
            .chain(e::UNSIGNED_SHORT_4_4_4_4_REV..=e::UNSIGNED_INT_2_10_10_10_REV);
        for (format, type_) in three.map(|type_| (e::RGB, type_)).into_iter().chain(four.map(|type_| (e::BGRA, type_)))
        {
            let layout = Layout::tight(format, type_, [16, 1, 1]).unwrap();
            let original: Vec<u8> = (0..layout.length()).map(|at| (at * 89 + 17) as u8).collect();
            let (_, floats) = unpack::convert(&layout, &original, &Transfer::default()).unwrap();
            let mut packed = vec![0; original.len()];
            colors(&layout, &mut packed, bytemuck::pod_collect_to_vec(&floats).into_iter());
            assert_eq!(packed, original, "{type_:#x}");
        }
    }
}

//! S3TC and RGTC on the CPU, for a driver that lacks them, cannot compress, or cannot give texels back.

use texpresso::{Algorithm, COLOUR_WEIGHTS_UNIFORM, Format, Params};

use super::{Layout, zeroed};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::state::texture::Blocks;

/// Flipping it turns signed bytes into unsigned ones of the same order, which is all that the codec knows.
const SIGN: u8 = 0x80;

/// The codec's format, and whether the values have a sign.
fn codec(blocks: Blocks) -> (Format, bool) {
    match blocks {
        Blocks::Dxt1 { .. } => (Format::Bc1, false),
        Blocks::Dxt3 => (Format::Bc2, false),
        Blocks::Dxt5 => (Format::Bc3, false),
        Blocks::Rgtc1 { is_signed } => (Format::Bc4, is_signed),
        Blocks::Rgtc2 { is_signed } => (Format::Bc5, is_signed),
    }
}

/// The format and type of the pixels that [`encode`] takes and [`decode`] gives.
pub fn plain_format(blocks: Blocks) -> [u32; 2] {
    [e::RGBA, if codec(blocks).1 { e::BYTE } else { e::UNSIGNED_BYTE }]
}

/// An image's blocks as rows of bytes.
pub fn layout(blocks: Blocks, size: [i32; 3]) -> Result<Layout> {
    Layout::tight(e::RED, e::UNSIGNED_BYTE, in_bytes(blocks, size))
}

/// A corner or a size in texels as one of [`layout`].
pub fn in_bytes(blocks: Blocks, texels: [i32; 3]) -> [i32; 3] {
    let [across, up, depth] = Blocks::grid(texels);
    [across.saturating_mul(blocks.size() as i32), up, depth]
}

/// Each channel of an RGTC block begins with its two end values.
fn flip_end_values(data: &mut [u8]) {
    data.as_chunks_mut::<8>().0.iter_mut().flat_map(|channel| &mut channel[..2]).for_each(|end| *end ^= SIGN);
}

/// `data` must hold the blocks of an image of `size`.
pub fn decode(blocks: Blocks, size: [i32; 3], data: &[u8]) -> Result<(Layout, Vec<u8>)> {
    let ((format, is_signed), [rgba, type_]) = (codec(blocks), plain_format(blocks));
    let layout = Layout::tight(rgba, type_, size)?;
    let mut texels: Vec<u8> = zeroed(layout.length())?;
    let mut data = std::borrow::Cow::Borrowed(data);
    if is_signed {
        flip_end_values(data.to_mut());
    }
    let [width, height, _] = size.map(|side| side as usize);
    for (layer, image) in texels.chunks_exact_mut((4 * width * height).max(1)).enumerate() {
        format.decompress(&data[layer * format.compressed_size(width, height)..], width, height, image);
    }
    let (sign, one) = if is_signed { (SIGN, i8::MAX as u8) } else { (0, u8::MAX) };
    for texel in texels.as_chunks_mut::<4>().0 {
        match blocks {
            Blocks::Dxt1 { has_alpha: false } => texel[3] = one,
            Blocks::Rgtc1 { .. } => *texel = [texel[0] ^ sign, 0, 0, one],
            Blocks::Rgtc2 { .. } => *texel = [texel[0] ^ sign, texel[1] ^ sign, 0, one],
            _ => {}
        }
    }
    Ok((layout, texels))
}

/// `texels` must hold an image of `size` in the [`plain_format`], with no padding.
pub fn encode(blocks: Blocks, size: [i32; 3], mut texels: Vec<u8>) -> Result<Vec<u8>> {
    let (format, is_signed) = codec(blocks);
    if is_signed {
        texels.iter_mut().for_each(|byte| *byte ^= SIGN);
    } else if blocks == (Blocks::Dxt1 { has_alpha: false }) {
        texels.as_chunks_mut::<4>().0.iter_mut().for_each(|texel| texel[3] = u8::MAX);
    }
    let mut data: Vec<u8> = zeroed(blocks.length(size))?;
    let [width, height, _] = size.map(|side| side as usize);
    let [across, up, _] = Blocks::grid(size).map(|side| side as usize);
    for (place, out) in data.chunks_exact_mut(blocks.size()).enumerate() {
        let (left, bottom, layer) = (place % across * 4, place / across % up * 4, place / (across * up));
        // A block that reaches past the image repeats its edge.
        let texel =
            |at: usize| (left + at % 4).min(width - 1) + width * ((bottom + at / 4).min(height - 1) + height * layer);
        encode_block(format, std::array::from_fn(|at| texels.as_chunks().0[texel(at)]), out);
    }
    if is_signed {
        flip_end_values(&mut data);
    }
    Ok(data)
}

fn encode_block(format: Format, mut texels: [[u8; 4]; 16], out: &mut [u8]) {
    // The codec looks for the line through the colours from the grey axis, and finds none among equally bright hues.
    // The lowest bit of green tips the balance, and is lost in the block's six.
    let brightness = |texel: &[u8; 4]| texel[..3].iter().map(|&channel| u32::from(channel)).sum::<u32>();
    let is_level = texels.iter().all(|texel| brightness(texel) == brightness(&texels[0]));
    if is_level
        && texels.iter().any(|texel| texel[..3] != texels[0][..3])
        && !matches!(format, Format::Bc4 | Format::Bc5)
    {
        texels[0][1] ^= 1;
    }
    let params = Params { algorithm: Algorithm::RangeFit, weights: COLOUR_WEIGHTS_UNIFORM, ..Params::default() };
    format.compress_block_masked(texels, u16::MAX.into(), params, out);
}

#[cfg(test)]
mod tests {
    use super::*;

    fn round_trip(blocks: Blocks, texel: [u8; 4]) -> Vec<u8> {
        let size = [5, 3, 2];
        let data = encode(blocks, size, texel.repeat(30)).unwrap();
        assert_eq!(data.len(), layout(blocks, size).unwrap().length());
        decode(blocks, size, &data).unwrap().1
    }

    #[test]
    fn a_plain_colour_survives_in_the_channels_that_the_format_has() {
        for (blocks, expected) in [
            (Blocks::Dxt1 { has_alpha: false }, [255, 0, 255, 255]),
            (Blocks::Dxt1 { has_alpha: true }, [0; 4]),
            (Blocks::Dxt3, [255, 0, 255, 17]),
            (Blocks::Dxt5, [255, 0, 255, 17]),
            (Blocks::Rgtc1 { is_signed: false }, [255, 0, 0, 255]),
        ] {
            assert_eq!(round_trip(blocks, [255, 0, 255, 17]), expected.repeat(30), "{blocks:?}");
        }
    }

    #[test]
    fn two_hues_in_a_block_stay_apart() {
        let (blocks, texels) = (Blocks::Dxt5, [255, 0, 0, 255, 0, 255, 0, 255].repeat(8));
        assert_eq!(decode(blocks, [4, 4, 1], &encode(blocks, [4, 4, 1], texels.clone()).unwrap()).unwrap().1, texels);
    }

    #[test]
    fn signed_values_keep_their_sign() {
        let texel = [-100i8 as u8, 50, 0, 127];
        assert_eq!(round_trip(Blocks::Rgtc2 { is_signed: true }, texel), texel.repeat(30));
    }
}

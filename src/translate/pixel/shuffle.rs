//! Between pixel formats whose components are all bytes. Most uploads that need converting come this way.

use super::Layout;
use super::format::{Encoding, LUMINANCE};
use super::scalar::Scalar;

/// Where one byte of the result comes from: the source pixel as a word, shifted and masked, or else `fill`.
#[derive(Clone, Copy, Default)]
struct Pick {
    shift: u32,
    mask: u32,
    fill: u32,
}

/// The channel of each byte of a pixel, and how many bytes it has.
fn byte_channels(layout: &Layout) -> Option<([usize; 4], usize)> {
    let format = layout.format();
    let is_reversed = match format.encoding {
        Encoding::Elements(Scalar::U8) => false,
        Encoding::Packed { widths: [8, 8, 8, 8], reversed, .. } => {
            reversed ^ cfg!(target_endian = "little") ^ layout.store().swap_bytes
        }
        _ => return None,
    };
    let (mut channels, count) = ([0; 4], format.channels.len());
    channels[..count].copy_from_slice(format.channels);
    if is_reversed {
        channels.reverse();
    }
    Some((channels, count))
}

/// Converts colours, provided that both formats consist of bytes. A luminance is taken from red.
pub fn shuffle(from: &Layout, bytes: &[u8], to: &Layout, out: &mut [u8]) -> Option<()> {
    let ((sources, source_size), (wanted, size)) = (byte_channels(from)?, byte_channels(to)?);
    let picks = wanted.map(|channel| {
        let channel = if channel == LUMINANCE { 0 } else { channel };
        match sources[..source_size].iter().position(|&own| own == channel || (own == LUMINANCE && channel < 3)) {
            Some(place) => Pick { shift: 8 * place as u32, mask: 0xFF, fill: 0 },
            None => Pick { fill: if channel == 3 { 0xFF } else { 0 }, ..Pick::default() },
        }
    });
    let row = [rows_from::<1>(), rows_from::<2>(), rows_from::<3>(), rows_from::<4>()][source_size - 1][size - 1];
    from.rows().zip(to.rows()).for_each(|(source, place)| row(&bytes[source], &mut out[place], &picks));
    Some(())
}

type Row = fn(&[u8], &mut [u8], &[Pick; 4]);

fn rows_from<const FROM: usize>() -> [Row; 4] {
    [row::<FROM, 1>, row::<FROM, 2>, row::<FROM, 3>, row::<FROM, 4>]
}

/// The sizes are constants so that the loop is vectorised.
fn row<const FROM: usize, const TO: usize>(from: &[u8], to: &mut [u8], &picks: &[Pick; 4]) {
    for (source, pixel) in from.as_chunks::<FROM>().0.iter().zip(to.as_chunks_mut::<TO>().0) {
        let mut word = [0; 4];
        word[..FROM].copy_from_slice(source);
        let word = u32::from_le_bytes(word);
        let picked =
            (0..TO).map(|place| (word >> picks[place].shift & picks[place].mask | picks[place].fill) << (8 * place));
        pixel.copy_from_slice(&picked.fold(0, |all, byte| all | byte).to_le_bytes()[..TO]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::enums as e;

    #[test]
    fn packed_words_count_from_their_own_end() {
        let rgb = Layout::tight(e::RGB, e::UNSIGNED_BYTE, [1; 3]).unwrap();
        for (type_, expected) in [(e::UNSIGNED_INT_8_8_8_8, [3, 2, 1]), (e::UNSIGNED_INT_8_8_8_8_REV, [2, 3, 4])] {
            let (from, mut out) = (Layout::tight(e::BGRA, type_, [1; 3]).unwrap(), [0; 3]);
            shuffle(&from, &0x0102_0304u32.to_ne_bytes(), &rgb, &mut out).unwrap();
            assert_eq!(out, expected);
        }
    }
}

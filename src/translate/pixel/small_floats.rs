//! Three floats without a sign in 32 bits: `GL_EXT_packed_float` and `GL_EXT_texture_shared_exponent`.

use half::f16;

use crate::base::enums as e;

/// The place of each packed float, and the bits that it has less than a half float's mantissa.
const FIELDS: [(u32, u32); 3] = [(0, 4), (11, 4), (22, 5)];
/// A shared exponent's bias, plus the bits of a mantissa.
const SHARED_BIAS: i32 = 15 + 9;
const SHARED_MANTISSA: u32 = 511;
const SHARED_GREATEST: f32 = 65408.0;

pub fn decode(type_: u32, word: u32) -> [f32; 3] {
    if type_ == e::UNSIGNED_INT_5_9_9_9_REV {
        let unit = 2f32.powi((word >> 27) as i32 - SHARED_BIAS);
        return [0, 9, 18].map(|place| (word >> place & SHARED_MANTISSA) as f32 * unit);
    }
    FIELDS.map(|(place, dropped)| f16::from_bits((word >> place << dropped) as u16 & 0x7FFF).to_f32())
}

pub fn encode(type_: u32, color: [f32; 3]) -> u32 {
    let color = color.map(|channel| if channel > 0.0 { channel } else { 0.0 });
    if type_ == e::UNSIGNED_INT_5_9_9_9_REV {
        return share_exponent(color.map(|channel| channel.min(SHARED_GREATEST)));
    }
    let field = |((place, dropped), value): ((u32, u32), f32)| {
        let [bits, infinity] = [f16::from_f32(value), f16::INFINITY].map(|half| u32::from(half.to_bits()));
        let greatest = (infinity >> dropped) - u32::from(value.is_finite());
        ((bits + (1 << dropped >> 1)) >> dropped).min(greatest) << place
    };
    FIELDS.into_iter().zip(color).map(field).sum()
}

/// With the least exponent under which the greatest channel fits.
fn share_exponent(color: [f32; 3]) -> u32 {
    let greatest = color.into_iter().fold(0.0, f32::max);
    let mantissa = |value: f32, exponent: i32| (value * 2f32.powi(SHARED_BIAS - exponent)).round() as u32;
    let least = ((greatest.to_bits() >> 23) as i32 - 127 + 16).max(0);
    let exponent = least + i32::from(mantissa(greatest, least) > SHARED_MANTISSA);
    let [red, green, blue] = color.map(|channel| mantissa(channel, exponent));
    red | green << 9 | blue << 18 | (exponent as u32) << 27
}

#[cfg(test)]
mod tests {
    use super::*;

    const PACKED: u32 = e::UNSIGNED_INT_10F_11F_11F_REV;
    const SHARED: u32 = e::UNSIGNED_INT_5_9_9_9_REV;

    #[test]
    fn one_has_the_bits_of_the_specifications() {
        assert_eq!(encode(PACKED, [1.0; 3]), 0x3C0 | 0x3C0 << 11 | 0x1E0 << 22);
        assert_eq!(encode(SHARED, [1.0, 0.5, 0.0]), 256 | 128 << 9 | 16 << 27);
    }

    #[test]
    fn values_round_and_stay_in_range() {
        assert_eq!(decode(PACKED, encode(PACKED, [-1.0, 1e9, 0.999])), [0.0, 65024.0, 1.0]);
        assert_eq!(decode(SHARED, encode(SHARED, [f32::NAN, 1e9, 256.0])), [0.0, SHARED_GREATEST, 256.0]);
        assert_eq!(decode(SHARED, encode(SHARED, [0.9999, 0.25, 0.0])), [1.0, 0.25, 0.0]);
    }
}

//! One number in memory, of any of the unpacked pixel types.

use half::f16;

use crate::base::enums as e;

/// The type of an element.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scalar {
    U8,
    I8,
    U16,
    I16,
    U32,
    I32,
    F16,
    F32,
}

impl Scalar {
    pub fn of(type_: u32) -> Option<Self> {
        Some(match type_ {
            e::UNSIGNED_BYTE => Self::U8,
            e::BYTE => Self::I8,
            e::UNSIGNED_SHORT => Self::U16,
            e::SHORT => Self::I16,
            e::UNSIGNED_INT => Self::U32,
            e::INT => Self::I32,
            e::HALF_FLOAT => Self::F16,
            e::FLOAT => Self::F32,
            _ => return None,
        })
    }

    pub fn size(self) -> usize {
        match self {
            Self::U8 | Self::I8 => 1,
            Self::U16 | Self::I16 | Self::F16 => 2,
            Self::U32 | Self::I32 | Self::F32 => 4,
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F16 | Self::F32)
    }

    /// The value that stands for 1.0.
    fn one(self) -> f64 {
        match self {
            Self::U8 => u8::MAX.into(),
            Self::I8 => i8::MAX.into(),
            Self::U16 => u16::MAX.into(),
            Self::I16 => i16::MAX.into(),
            Self::U32 => u32::MAX.into(),
            Self::I32 => i32::MAX.into(),
            Self::F16 | Self::F32 => 1.0,
        }
    }

    /// The bits of the element at the start of `bytes`.
    pub fn load(self, bytes: &[u8], swap: bool) -> u32 {
        match self.size() {
            1 => bytes[0].into(),
            2 => {
                let bits = u16::from_ne_bytes([bytes[0], bytes[1]]);
                (if swap { bits.swap_bytes() } else { bits }).into()
            }
            _ => {
                let bits = u32::from_ne_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]);
                if swap { bits.swap_bytes() } else { bits }
            }
        }
    }

    /// Writes the low bits of `bits` as the element at the start of `bytes`.
    pub fn store(self, bytes: &mut [u8], swap: bool, bits: u32) {
        let element = &mut bytes[..self.size()];
        match element.len() {
            1 => element[0] = bits as u8,
            2 => element.copy_from_slice(&(bits as u16).to_ne_bytes()),
            _ => element.copy_from_slice(&bits.to_ne_bytes()),
        }
        if swap {
            element.reverse();
        }
    }

    /// The plain value of an element.
    pub fn value(self, bits: u32) -> f64 {
        match self {
            Self::U8 | Self::U16 | Self::U32 => bits.into(),
            Self::I8 => (bits as i8).into(),
            Self::I16 => (bits as i16).into(),
            Self::I32 => (bits as i32).into(),
            Self::F16 => f16::from_bits(bits as u16).into(),
            Self::F32 => f32::from_bits(bits).into(),
        }
    }

    /// An element as a colour component or a depth. Signed types keep an exact zero, as they do in the driver.
    pub fn normalize(self, bits: u32) -> f32 {
        let value = self.value(bits) / self.one();
        (if self.is_float() { value } else { value.max(-1.0) }) as f32
    }

    /// A colour component or a depth as an element.
    pub fn quantize(self, value: f32) -> u32 {
        let scaled = |low: f64| (f64::from(value).clamp(low, 1.0) * self.one()).round();
        match self {
            Self::U8 | Self::U16 | Self::U32 => scaled(0.0) as u32,
            Self::I8 | Self::I16 | Self::I32 => scaled(-1.0) as i32 as u32,
            Self::F16 => f16::from_f32(value).to_bits().into(),
            Self::F32 => value.to_bits(),
        }
    }

    /// An index as an element: masked to the bits that the type has, less the sign.
    pub fn mask_index(self, index: u32) -> u32 {
        if self.is_float() { self.quantize(index as f32) } else { index & self.one() as u32 }
    }
}

#[cfg(test)]
mod tests {
    use super::Scalar::*;

    #[test]
    fn the_ends_of_each_range_are_exact() {
        for scalar in [U8, I8, U16, I16, U32, I32, F16, F32] {
            for swap in [false, true] {
                for value in [0.0, 1.0] {
                    let mut bytes = [0; 4];
                    scalar.store(&mut bytes, swap, scalar.quantize(value));
                    assert_eq!(scalar.normalize(scalar.load(&bytes, swap)), value, "{scalar:?}");
                }
            }
        }
        assert_eq!(I8.normalize(0x80), -1.0);
    }

    #[test]
    fn only_floats_leave_the_unit_range() {
        assert_eq!(U8.quantize(2.0), 255);
        assert_eq!(U8.quantize(f32::NAN), 0);
        assert_eq!(I16.quantize(-3.0) as i16, -32767);
        assert_eq!(F32.quantize(2.0), 2.0f32.to_bits());
    }

    #[test]
    fn indices_are_masked() {
        assert_eq!([U8, I8, U16].map(|scalar| scalar.mask_index(0x1FF)), [0xFF, 0x7F, 0x1FF]);
    }
}

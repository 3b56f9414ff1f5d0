//! What the methods accept: arrays and nalgebra types, behind sealed traits.

use bytemuck::Pod;
use nalgebra::{Matrix4, Point, SVector};

use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum};
use crate::commands::Answer;

/// One to four coordinates: `[f32; N]`, or nalgebra's vector or point. Missing ones are taken from (0, 0, 0, 1).
#[doc = example!("
gl.vertex([1.0, 2.0]);
gl.vertex(nalgebra::Point3::new(1.0, 2.0, 0.0));
")]
pub trait Coords: Widen {}

/// Red, green, blue and perhaps alpha: three or four `f32` from 0 to 1, or `u8` from 0 to 255.
#[doc = example!("
gl.color([1.0, 0.5, 0.0]);
gl.color([255, 128, 0, 255]);
gl.color(nalgebra::Vector3::new(1.0, 0.5, 0.0));
")]
pub trait Color: Widen {}

/// The type of a parameter or of a piece of state, such as the `f32` of [`LightParam::SPOT_CUTOFF`].
///
/// [`LightParam::SPOT_CUTOFF`]: crate::LightParam::SPOT_CUTOFF
pub trait Value: Encode {}

/// What can be given for a value of type `T`: a `T`, or for an array nalgebra's vector or point of that length.
#[doc = example!("
let lamp = nalgebra::Point3::new(0.0, 5.0, 0.0);
gl.light(0, LightParam::POSITION, lamp.to_homogeneous());
gl.light(0, LightParam::POSITION, [0.0, 5.0, 0.0, 1.0]);
")]
pub trait IntoValue<T>: Convert<T> {}

/// An element of a vertex array, a buffer or an image: a number of one of GL's eight types, or an array, vector or
/// point of them.
#[doc = example!("
let positions = [nalgebra::Point2::new(0.0_f64, 0.0), nalgebra::Point2::new(1.0, 1.0)];
let colors: [[u8; 3]; 2] = [[255, 0, 0], [0, 0, 255]];
gl.draw_arrays(Primitive::Lines, &Arrays::new(&positions).colors(&colors), 0..2);
")]
pub trait Element: Plain {}

// The traits below are public only in name, which seals those above.

pub trait Widen: Copy {
    fn widen(self) -> [f32; 4];
}

pub trait Encode: Copy {
    /// The numbers that a command ending in `fv` takes.
    fn encode(self) -> [f32; 4];

    fn decode(numbers: &[f64]) -> Option<Self>;
}

pub trait Convert<T> {
    fn convert(self) -> T;
}

pub trait Plain: Pod {
    /// The GL type of a component.
    const TYPE: u32;
    const COMPONENTS: usize = 1;
}

#[inline(always)]
fn padded<const N: usize>(values: [f32; N]) -> [f32; 4] {
    std::array::from_fn(|index| values.get(index).copied().unwrap_or([0.0, 0.0, 0.0, 1.0][index]))
}

macro_rules! vectors {
    ($($length:literal),+) => {$(
        vectors!(@each $length: [f32; $length], SVector<f32, $length>, Point<f32, $length>);
    )+};
    (@each $length:literal: $($type:ty),+) => {$(
        impl Coords for $type {}

        impl Widen for $type {
            #[inline(always)]
            fn widen(self) -> [f32; 4] {
                padded::<$length>(self.into())
            }
        }
    )+};
}

vectors!(1, 2, 3, 4);

macro_rules! colors {
    ($($length:literal),+) => {$(
        impl Color for [f32; $length] {}
        impl Color for SVector<f32, $length> {}
        impl Color for [u8; $length] {}

        impl Widen for [u8; $length] {
            #[inline(always)]
            fn widen(self) -> [f32; 4] {
                padded(self.map(|channel| f32::from(channel) / 255.0))
            }
        }
    )+};
}

colors!(3, 4);

macro_rules! numbers {
    ($($type:ty),+) => {$(
        impl Value for $type {}

        impl Encode for $type {
            #[inline]
            fn encode(self) -> [f32; 4] {
                padded([self as f32])
            }

            fn decode(numbers: &[f64]) -> Option<Self> {
                numbers.first().map(|&number| number as Self)
            }
        }

        impl<const N: usize> Value for [$type; N] {}

        impl<const N: usize> Encode for [$type; N] {
            #[inline]
            fn encode(self) -> [f32; 4] {
                padded(self.map(|number| number as f32))
            }

            fn decode(numbers: &[f64]) -> Option<Self> {
                numbers.first_chunk().map(|numbers| numbers.map(|number| number as $type))
            }
        }
    )+};
}

numbers!(f32, i32, u32);

impl Value for bool {}

impl Encode for bool {
    #[inline]
    fn encode(self) -> [f32; 4] {
        padded([self.into()])
    }

    fn decode(numbers: &[f64]) -> Option<Self> {
        numbers.first().map(|&number| number != 0.0)
    }
}

impl Value for Matrix4<f32> {}

impl Encode for Matrix4<f32> {
    /// No parameter takes a matrix; this is its first column.
    fn encode(self) -> [f32; 4] {
        self.column(0).into()
    }

    fn decode(numbers: &[f64]) -> Option<Self> {
        <[f32; 16]>::decode(numbers).map(|columns| Matrix4::from_column_slice(&columns))
    }
}

/// The result of a query command in the type that its name promises.
pub fn decode<T: Value>(answer: Result<Answer>) -> Result<T> {
    let numbers: smallvec::SmallVec<[f64; 16]> = answer?.values().collect();
    T::decode(&numbers).ok_or(invalid_enum("the state has no value of the type that was asked for"))
}

impl<T: Value> IntoValue<T> for T {}
impl<const N: usize> IntoValue<[f32; N]> for SVector<f32, N> {}
impl<const N: usize> IntoValue<[f32; N]> for Point<f32, N> {}

impl<T: Value> Convert<T> for T {
    #[inline(always)]
    fn convert(self) -> T {
        self
    }
}

impl<const N: usize> Convert<[f32; N]> for SVector<f32, N> {
    #[inline(always)]
    fn convert(self) -> [f32; N] {
        self.into()
    }
}

impl<const N: usize> Convert<[f32; N]> for Point<f32, N> {
    #[inline(always)]
    fn convert(self) -> [f32; N] {
        self.into()
    }
}

macro_rules! elements {
    ($($scalar:ty = $name:ident),+) => {$(
        impl Element for $scalar {}

        impl Plain for $scalar {
            const TYPE: u32 = e::$name;
        }

        elements!(@groups $name: [$scalar; N], SVector<$scalar, N>, Point<$scalar, N>);
    )+};
    (@groups $name:ident: $($group:ty),+) => {$(
        impl<const N: usize> Element for $group {}

        impl<const N: usize> Plain for $group {
            const TYPE: u32 = e::$name;
            const COMPONENTS: usize = N;
        }
    )+};
}

elements!(i8 = BYTE, u8 = UNSIGNED_BYTE, i16 = SHORT, u16 = UNSIGNED_SHORT, i32 = INT, u32 = UNSIGNED_INT);
elements!(f32 = FLOAT, f64 = DOUBLE);

pub fn bytes<E: Element>(elements: &[E]) -> &[u8] {
    if E::COMPONENTS == 0 { &[] } else { bytemuck::cast_slice(elements) }
}

pub fn bytes_mut<E: Element>(elements: &mut [E]) -> &mut [u8] {
    if E::COMPONENTS == 0 { &mut [] } else { bytemuck::cast_slice_mut(elements) }
}

/// A count as `GLsizei`. One that does not fit becomes negative, which every command refuses.
#[inline]
pub fn sizei<T: TryInto<i32>>(count: T) -> i32 {
    count.try_into().unwrap_or(-1)
}

/// `GL_LIGHT0 + index` and the like. A wild index stays among the unused numbers after `first`.
#[inline]
pub const fn indexed(first: u32, index: u32) -> u32 {
    first + if index < 0xFF { index } else { 0xFF }
}

/// An argument in the form that [`crate::commands::table::Call`] explains.
pub trait Bits {
    fn bits(self) -> u64;
}

macro_rules! bits {
    ($($type:ty),+ => |$value:ident| $bits:expr) => {$(
        impl Bits for $type {
            fn bits(self) -> u64 {
                let $value = self;
                $bits
            }
        }
    )+};
}

bits!(bool, u16, u32, i32, isize => |value| value as u64);
bits!(f32 => |value| f64::from(value).to_bits());
bits!(f64 => |value| value.to_bits());

impl<T: ?Sized> Bits for &T {
    fn bits(self) -> u64 {
        std::ptr::from_ref(self).addr() as u64
    }
}

impl<T: Bits> Bits for Option<T> {
    fn bits(self) -> u64 {
        self.map_or(0, T::bits)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn missing_components_are_filled_up() {
        assert_eq!([2.0_f32].widen(), [2.0, 0.0, 0.0, 1.0]);
        assert_eq!(nalgebra::Point2::new(2.0, 3.0).widen(), [2.0, 3.0, 0.0, 1.0]);
        assert_eq!([255_u8, 0, 51].widen(), [1.0, 0.0, 0.2, 1.0]);
    }

    #[test]
    fn a_short_answer_is_an_error() {
        assert_eq!(decode::<[i32; 2]>(Ok(Answer::of([3, 4]))), Ok([3, 4]));
        assert!(decode::<[i32; 4]>(Ok(Answer::of([3, 4]))).is_err());
    }

    #[test]
    fn wild_numbers_do_not_wrap_into_valid_ones() {
        assert_eq!(sizei(1_u64 << 32), -1);
        assert_eq!(indexed(e::CLIP_PLANE0, e::LIGHT0 - e::CLIP_PLANE0), e::CLIP_PLANE0 + 0xFF);
    }
}

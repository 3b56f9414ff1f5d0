//! The number types of the typed command variants, and the conversions of sections 2.14 and 6.1.2.

use smallvec::SmallVec;

use crate::base::error::{Result, invalid_enum};
use crate::base::math::Vec4;

/// The `f`, `i`, `ub`... of a command's name. `u8` doubles as `GLboolean` in answers.
pub trait Number: Copy + Default + 'static {
    const IS_INTEGER: bool;

    fn to_f64(self) -> f64;

    fn to_f32(self) -> f32;

    /// As a colour or normal component: an integer type's range becomes 0 to 1, or -1 to 1.
    fn normalized(self) -> f32;

    /// Rounds to the nearest value of the type.
    fn from_f64(value: f64) -> Self;

    /// The inverse of [`Number::normalized`].
    fn from_normalized(value: f64) -> Self;

    fn to_enum(self) -> u32 {
        self.to_f64() as i64 as u32
    }

    fn to_bool(self) -> bool {
        self.to_f64() != 0.0
    }
}

macro_rules! number {
    ($($c_type:ty),+; $integer:literal, |$raw:ident| $normalized:expr, |$value:ident| $rounded:expr, $scaled:expr) => {$(
        #[allow(clippy::unnecessary_cast)]
        impl Number for $c_type {
            const IS_INTEGER: bool = $integer;

            #[inline(always)]
            fn to_f64(self) -> f64 {
                self as f64
            }

            #[inline(always)]
            fn to_f32(self) -> f32 {
                self as f32
            }

            #[inline(always)]
            fn normalized(self) -> f32 {
                let $raw = self as f32;
                $normalized
            }

            fn from_f64($value: f64) -> Self {
                $rounded as Self
            }

            fn from_normalized($value: f64) -> Self {
                $scaled as Self
            }
        }
    )+};
}

number!(f32, f64; false, |raw| raw, |value| value, value);
number!(u8; true, |raw| raw / 255.0, |value| value != 0.0, value != 0.0);
number!(u16, u32, u64; true, |raw| raw / Self::MAX as f32, |value| value.round(), (value * Self::MAX as f64).round());
number!(i8, i16, i32; true, |raw| (2.0 * raw + 1.0) / (2.0 * Self::MAX as f32 + 1.0), |value| value.round(), value * Self::MAX as f64);
number!(i64; true, |raw| raw / i32::MAX as f32, |value| value.round(), value * i32::MAX as f64);

/// Up to four coordinates, filled up from (0, 0, 0, 1).
#[inline(always)]
pub fn coordinates<T: Number>(values: &[T]) -> Vec4 {
    fill(values, T::to_f32)
}

/// Up to four colour or normal components, filled up from (0, 0, 0, 1).
#[inline(always)]
pub fn components<T: Number>(values: &[T]) -> Vec4 {
    fill(values, T::normalized)
}

#[inline(always)]
fn fill<T: Copy>(values: &[T], convert: impl Fn(T) -> f32) -> Vec4 {
    let at = |index: usize, default: f32| values.get(index).map_or(default, |&value| convert(value));
    [at(0, 0.0), at(1, 0.0), at(2, 0.0), at(3, 1.0)]
}

/// The first `count` values of a parameter. The scalar variant of a command gives only one.
#[inline]
pub fn exactly<T>(values: &[T], count: usize) -> Result<&[T]> {
    values.get(..count).ok_or(invalid_enum("pname takes several values: use the command that ends in v"))
}

/// The value of a parameter that has only one.
#[inline]
pub fn single<T: Copy>(values: &[T]) -> Result<T> {
    exactly(values, 1).map(|values| values[0])
}

/// The result of a query, before it is converted to the type that the caller asked for.
#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    values: SmallVec<[f64; 16]>,
    normalized: bool,
}

impl Answer {
    /// Numbers, enums or truth values.
    pub fn of<T: Into<f64>>(values: impl IntoIterator<Item = T>) -> Self {
        Answer { values: values.into_iter().map(Into::into).collect(), normalized: false }
    }

    /// One number, enum or truth value.
    pub fn one(value: impl Into<f64>) -> Self {
        Self::of([value])
    }

    /// A count or an index.
    pub fn count(value: usize) -> Self {
        Self::one(value as f64)
    }

    /// Colour, normal or depth values, which integer queries scale to their whole range.
    pub fn normalized<T: Into<f64>>(values: impl IntoIterator<Item = T>) -> Self {
        Answer { normalized: true, ..Self::of(values) }
    }

    /// The values in the caller's type.
    pub fn values<T: Number>(&self) -> impl Iterator<Item = T> {
        self.values.iter().map(|&value| if self.normalized { T::from_normalized(value) } else { T::from_f64(value) })
    }
}

//! Reads arrays of any type as floats, and indices as `u32`.

use bytemuck::{Pod, pod_read_unaligned};
use multiversion::multiversion;
use wide::{CmpEq, f32x4};

use super::ArrayFormat;
use super::stream::for_each_strided;
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::math::{self, Vec4};
use crate::base::number::{Number, components, coordinates};

/// What an element beyond the end of a buffer reads as.
const MISSING: Vec4 = [0.0, 0.0, 0.0, 1.0];

/// Vertices, the slot to fill in each, and their stride.
pub type Slots<'a> = (&'a mut [Vec4], usize, usize);

/// Some elements of an array.
#[derive(Clone, Copy, Debug)]
pub struct ArrayView<'a> {
    /// From the first of them on.
    pub bytes: &'a [u8],
    pub stride: usize,
    pub format: ArrayFormat,
}

impl ArrayView<'_> {
    #[inline(always)]
    pub fn get(&self, index: usize) -> Vec4 {
        let element = self.bytes.get(index * self.stride..).and_then(|rest| rest.get(..self.format.bytes()));
        match (element, u32::from(self.format.kind), self.format.size) {
            (None, ..) => MISSING,
            (Some(bytes), e::FLOAT, 2) => coordinates(&pod_read_unaligned::<[f32; 2]>(bytes)),
            (Some(bytes), e::FLOAT, 3) => coordinates(&pod_read_unaligned::<[f32; 3]>(bytes)),
            (Some(bytes), ..) => unpack(self.format, bytes),
        }
    }

    /// Fills the slots with one element after another.
    #[inline]
    pub fn copy_to(&self, out: Slots) {
        match (u32::from(self.format.kind), self.format.size) {
            (e::DOUBLE, 3) => convert_double_triples(self, out),
            _ => self.pick(out, 0..),
        }
    }

    /// The same with the elements of `indices`.
    #[inline]
    pub fn pick(&self, out: Slots, mut indices: impl Iterator<Item = usize>) {
        let ArrayFormat { size, kind, normalized, unconverted } = self.format;
        match (u32::from(kind), size, unconverted) {
            (e::FLOAT, 2, _) => self.convert::<f32, 2>(out, indices, coordinates),
            (e::FLOAT, 3, _) => self.convert::<f32, 3>(out, indices, coordinates),
            (e::FLOAT, 4, _) => self.convert::<f32, 4>(out, indices, coordinates),
            (e::DOUBLE, 2, _) => self.convert::<f64, 2>(out, indices, coordinates),
            (e::DOUBLE, 3, _) => self.convert::<f64, 3>(out, indices, coordinates),
            (e::DOUBLE, 4, _) => self.convert::<f64, 4>(out, indices, coordinates),
            (e::UNSIGNED_BYTE, 4, false) if normalized => self.convert::<u8, 4>(out, indices, components),
            _ => for_each_strided(out.0, out.1, out.2, |value| *value = self.get(indices.next().unwrap_or(0))),
        }
    }

    #[inline(always)]
    fn convert<T: Pod, const N: usize>(
        &self,
        (out, slot, stride): Slots,
        mut indices: impl Iterator<Item = usize>,
        read: impl Fn(&[T]) -> Vec4,
    ) {
        let ArrayView { bytes, stride: step, .. } = *self;
        let last_start = bytes.len().checked_sub(size_of::<[T; N]>());
        let Some(last_start) = last_start else { return for_each_strided(out, slot, stride, |value| *value = MISSING) };
        for_each_strided(out, slot, stride, |value| {
            let at = indices.next().unwrap_or(0).wrapping_mul(step);
            *value = if at <= last_start {
                math::whole(read(&pod_read_unaligned::<[T; N]>(&bytes[at..][..size_of::<[T; N]>()]))).to_array()
            } else {
                MISSING
            };
        });
    }
}

/// The commonest array of course code. With AVX one instruction converts an element, if it may read a fourth number.
#[multiversion(targets("x86_64+avx"))]
fn convert_double_triples(view: &ArrayView, (out, mut slot, stride): Slots) {
    let (first_three, mut rest) = (f32x4::from([1.0, 1.0, 1.0, 0.0]).cmp_eq(f32x4::ONE), view.bytes);
    while let (Some(value), Some(bytes), Some(after)) =
        (out.get_mut(slot), rest.first_chunk::<32>(), rest.get(view.stride..))
    {
        let [x, y, z, beyond] = pod_read_unaligned::<[f64; 4]>(bytes);
        *value = first_three.blend(f32x4::new([x as f32, y as f32, z as f32, beyond as f32]), f32x4::ONE).to_array();
        (slot, rest) = (slot + stride, after);
    }
    ArrayView { bytes: rest, ..*view }.convert::<f64, 3>((out, slot, stride), 0.., coordinates);
}

/// One element. `bytes` has the format's size.
pub fn unpack(format: ArrayFormat, bytes: &[u8]) -> Vec4 {
    let mut value = match format.kind.into() {
        e::BYTE => numbers::<i8>(format, bytes),
        e::UNSIGNED_BYTE => numbers::<u8>(format, bytes),
        e::SHORT => numbers::<i16>(format, bytes),
        e::UNSIGNED_SHORT => numbers::<u16>(format, bytes),
        e::INT => numbers::<i32>(format, bytes),
        e::UNSIGNED_INT => numbers::<u32>(format, bytes),
        e::FLOAT => numbers::<f32>(format, bytes),
        e::DOUBLE => numbers::<f64>(format, bytes),
        e::HALF_FLOAT => each(bytes, MISSING, |bits: u16| half::f16::from_bits(bits).to_f32()),
        e::FIXED => each(bytes, MISSING, |fixed: i32| fixed as f32 / 65536.0),
        _ => packed(format, pod_read_unaligned(bytes)),
    };
    if u32::from(format.size) == e::BGRA {
        value.swap(0, 2);
    }
    value
}

fn each<T: Pod>(bytes: &[u8], mut value: Vec4, convert: impl Fn(T) -> f32) -> Vec4 {
    for (component, bytes) in value.iter_mut().zip(bytes.chunks_exact(size_of::<T>())) {
        *component = convert(pod_read_unaligned(bytes));
    }
    value
}

fn numbers<T: Pod + Number>(format: ArrayFormat, bytes: &[u8]) -> Vec4 {
    if format.unconverted && T::IS_INTEGER {
        return each(bytes, [0, 0, 0, 1].map(f32::from_bits), |integer: T| f32::from_bits(integer.to_enum()));
    }
    each(bytes, MISSING, if format.normalized { T::normalized } else { T::to_f32 })
}

/// The packed formats of OpenGL 3.3 and later.
fn packed(format: ArrayFormat, word: u32) -> Vec4 {
    let field = |shift: u32, bits: u32| (word >> shift) & ((1 << bits) - 1);
    if u32::from(format.kind) == e::UNSIGNED_INT_10F_11F_11F_REV {
        let float = |shift, bits| half::f16::from_bits((field(shift, bits) << (15 - bits)) as u16).to_f32();
        return [float(0, 11), float(11, 11), float(22, 10), 1.0];
    }
    let mut value = MISSING;
    for (component, (shift, bits)) in
        value.iter_mut().zip([(0, 10), (10, 10), (20, 10), (30, 2)]).take(format.components())
    {
        let (unsigned, range) = (field(shift, bits), ((1 << bits) - 1) as f32);
        let signed = ((unsigned << (32 - bits)) as i32 >> (32 - bits)) as f32;
        *component = match (u32::from(format.kind) == e::INT_2_10_10_10_REV, format.normalized) {
            (true, true) => (2.0 * signed + 1.0) / range,
            (true, false) => signed,
            (false, true) => unsigned as f32 / range,
            (false, false) => unsigned as f32,
        };
    }
    value
}

/// Replaces `out` with the indices in `bytes`, which are `size` bytes each.
#[inline]
pub fn read_indices(bytes: &[u8], size: usize, out: &mut Vec<u32>) -> Result {
    out.clear();
    out.try_reserve(bytes.len() / size)?;
    match size {
        1 => out.extend(bytes.iter().map(|&index| u32::from(index))),
        2 => out.extend(bytes.as_chunks().0.iter().map(|&index| u32::from(u16::from_ne_bytes(index)))),
        _ => out.extend(bytes.as_chunks().0.iter().map(|&index| u32::from_ne_bytes(index))),
    }
    Ok(())
}

/// The lowest and the highest index.
#[multiversion(targets("x86_64+avx2"))]
pub fn index_range(indices: &[u32]) -> (u32, u32) {
    indices.iter().fold((u32::MAX, 0), |(lowest, highest), &index| (lowest.min(index), highest.max(index)))
}

/// Appends indices, each moved by `shift`.
#[inline]
pub fn extend_shifted(out: &mut Vec<u32>, indices: &[u32], shift: u32) -> Result {
    if out.capacity() - out.len() < indices.len() {
        out.try_reserve(indices.len())?;
    }
    out.extend(indices.iter().map(|index| index.wrapping_add(shift)));
    Ok(())
}

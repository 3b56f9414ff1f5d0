//! Descriptions of vertex arrays and indices. They borrow their data, so no pointer outlives a draw.

use smallvec::SmallVec;

use super::value::{Plain, bytes};
use super::{Buffer, Element};

/// Where the elements of an array are.
#[derive(Clone, Copy, Debug)]
pub(super) enum Place<'a> {
    Memory(&'a [u8]),
    Buffer { buffer: Buffer, offset: usize },
}

/// One attribute of a run of vertices. A slice, an array or a `Vec` of [`Element`]s converts into it.
#[doc = example!("
// x, y, red, green, blue
let data: [f32; 10] = [0.0, 0.0, 1.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1.0];
let arrays = Arrays::new(Array::interleaved(&data, 2, 5)).colors(Array::interleaved(&data[2..], 3, 5));
gl.draw_arrays(Primitive::Lines, &arrays, 0..2);
")]
#[derive(Clone, Copy, Debug)]
pub struct Array<'a> {
    pub(super) place: Place<'a>,
    pub(super) type_: u32,
    pub(super) components: usize,
    /// In bytes, and never 0 unless the elements are empty.
    pub(super) stride: usize,
    /// The bytes of one element.
    size: usize,
}

impl<'a> Array<'a> {
    /// The first `components` of every `stride` numbers of `data`. A stride of 0 means that there are no gaps.
    pub fn interleaved<E: Element>(data: &'a [E], components: usize, stride: usize) -> Self {
        let scalar = size_of::<E>() / E::COMPONENTS.max(1);
        Self::of::<E>(Place::Memory(bytes(data)), components, scalar.saturating_mul(stride))
    }

    /// Elements of type `E` in a buffer object, from `offset` and `stride` apart, both in bytes. A stride of 0 means
    /// that there are no gaps.
    pub fn buffer<E: Element>(buffer: Buffer, offset: usize, stride: usize) -> Self {
        Self::of::<E>(Place::Buffer { buffer, offset }, E::COMPONENTS, stride)
    }

    fn of<E: Plain>(place: Place<'a>, components: usize, stride: usize) -> Self {
        let size = components.saturating_mul(size_of::<E>() / E::COMPONENTS.max(1));
        Array { place, type_: E::TYPE, components, stride: if stride == 0 { size } else { stride }, size }
    }

    /// How many whole elements a memory or a buffer object of so many bytes holds.
    pub(super) fn length_in(&self, bytes: usize) -> usize {
        let last = bytes.checked_sub(self.size).and_then(|room| room.checked_div(self.stride));
        last.map_or(0, |last| last + 1)
    }

    fn borrowed_length(&self) -> Option<usize> {
        let Place::Memory(bytes) = self.place else { return None };
        Some(self.length_in(bytes.len()))
    }
}

/// Slices, arrays and `Vec`s convert alike.
macro_rules! from_slices {
    ($target:ident, $bound:ident, $convert:expr) => {
        impl<'a, E: $bound> From<&'a [E]> for $target<'a> {
            fn from(elements: &'a [E]) -> Self {
                $convert(elements)
            }
        }

        impl<'a, E: $bound, const N: usize> From<&'a [E; N]> for $target<'a> {
            fn from(elements: &'a [E; N]) -> Self {
                elements.as_slice().into()
            }
        }

        impl<'a, E: $bound> From<&'a Vec<E>> for $target<'a> {
            fn from(elements: &'a Vec<E>) -> Self {
                elements.as_slice().into()
            }
        }
    };
}

from_slices!(Array, Element, |elements| Array::interleaved(elements, E::COMPONENTS, 0));

/// The attribute that an array feeds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Slot {
    Vertex,
    Normal,
    Color,
    SecondaryColor,
    FogCoord,
    EdgeFlag,
    TexCoord(u32),
    Generic { index: u32, normalized: bool },
}

/// The arrays of one draw. It stands for `glEnableClientState` and the `gl*Pointer` calls: an attribute without an
/// array has its current value.
#[doc = example!("
let positions = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
let normals = vec![nalgebra::Vector3::<f32>::z(); 4];
let arrays = Arrays::new(&positions).normals(&normals).tex_coords(0, &positions);
gl.draw_arrays(Primitive::Quads, &arrays, 0..4);
")]
#[derive(Clone, Debug)]
#[must_use]
pub struct Arrays<'a>(pub(super) SmallVec<[(Slot, Array<'a>); 4]>);

impl<'a> Arrays<'a> {
    /// `glVertexPointer`
    pub fn new(positions: impl Into<Array<'a>>) -> Self {
        Arrays(SmallVec::new()).with(Slot::Vertex, positions.into())
    }

    /// `glNormalPointer`
    pub fn normals(self, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::Normal, array.into())
    }

    /// `glColorPointer`
    pub fn colors(self, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::Color, array.into())
    }

    /// `glSecondaryColorPointer`
    pub fn secondary_colors(self, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::SecondaryColor, array.into())
    }

    /// `glFogCoordPointer`
    pub fn fog_coords(self, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::FogCoord, array.into())
    }

    /// `glEdgeFlagPointer`
    pub fn edge_flags(self, flags: &'a [bool]) -> Self {
        self.with(Slot::EdgeFlag, bytemuck::cast_slice::<bool, u8>(flags).into())
    }

    /// `glTexCoordPointer`, with units numbered from 0.
    pub fn tex_coords(self, unit: u32, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::TexCoord(unit), array.into())
    }

    /// `glVertexAttribPointer`
    pub fn attrib(self, index: u32, normalized: bool, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::Generic { index, normalized }, array.into())
    }

    fn with(mut self, slot: Slot, array: Array<'a>) -> Self {
        self.0.push((slot, array));
        self
    }

    /// The length of the shortest borrowed array.
    pub(super) fn borrowed_length(&self) -> Option<usize> {
        self.0.iter().filter_map(|(_, array)| array.borrowed_length()).min()
    }
}

/// The type of an index: `u8`, `u16` or `u32`.
pub trait Index: Element + Ord + Into<u32> {}

impl Index for u8 {}
impl Index for u16 {}
impl Index for u32 {}

/// The indices of a draw. A slice, an array or a `Vec` of [`Index`]es converts into it.
#[doc = example!("
let corners = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
gl.draw_elements(Primitive::Triangles, &Arrays::new(&corners), &[0_u8, 1, 2, 0, 2, 3]);
")]
#[derive(Clone, Copy, Debug)]
pub struct Indices<'a> {
    pub(super) place: Place<'a>,
    pub(super) type_: u32,
    pub(super) count: usize,
    /// The bytes of one index.
    pub(super) size: usize,
    /// The length that an array needs for these indices; for those in a buffer object it is found at the draw.
    pub(super) reach: Option<u64>,
}

impl<'a> Indices<'a> {
    /// `count` indices of type `I` in a buffer object, from `offset` bytes, which is a multiple of their size. They can
    /// index only arrays that are in buffer objects too.
    pub fn buffer<I: Index>(buffer: Buffer, offset: usize, count: usize) -> Self {
        Indices { place: Place::Buffer { buffer, offset }, type_: I::TYPE, count, size: size_of::<I>(), reach: None }
    }

    fn borrowed<I: Index>(indices: &'a [I]) -> Self {
        let reach = indices.iter().copied().max().map_or(0, |highest| u64::from(highest.into()) + 1);
        Indices {
            place: Place::Memory(bytes(indices)),
            type_: I::TYPE,
            count: indices.len(),
            size: size_of::<I>(),
            reach: Some(reach),
        }
    }
}

from_slices!(Indices, Index, Indices::borrowed);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_whole_elements_count() {
        let length = |numbers: usize, components, stride| {
            Array::interleaved(&vec![0.0_f32; numbers], components, stride).borrowed_length()
        };
        assert_eq!(length(6, 3, 0), Some(2));
        assert_eq!(length(8, 3, 5), Some(2));
        assert_eq!(length(7, 3, 5), Some(1));
        assert_eq!(length(2, 3, 5), Some(0));
        assert_eq!(length(6, 0, 0), Some(0));
        assert_eq!(length(6, usize::MAX, 1), Some(0));
    }

    #[test]
    fn the_shortest_array_decides() {
        let in_buffer = Array::buffer::<[f32; 3]>(Buffer::from_name(1), 0, 0);
        assert_eq!(Arrays::new(in_buffer).borrowed_length(), None);
        assert_eq!(
            Arrays::new(&[[0.0_f32; 2]; 5]).normals(in_buffer).colors(&[[0_u8; 4]; 3]).borrowed_length(),
            Some(3)
        );
    }

    #[test]
    fn indices_know_their_reach() {
        assert_eq!(Indices::from(&[2_u8, 255, 0]).reach, Some(256));
        assert_eq!(Indices::from(&[u32::MAX]).reach, Some(1 << 32));
        assert_eq!(Indices::from(&[0_u16; 0]).reach, Some(0));
    }
}

//! The vertices of a batch, as they will be uploaded.

use crate::error::Result;
use crate::math::{self, Vec4};
use crate::state::{Attribute, Current};

/// The most slots that [`VertexStream::try_push`] writes.
const QUICK_SLOTS: usize = 4;

/// Visits one slot of each vertex. This compiles to a tighter loop than `step_by` does.
#[inline(always)]
pub fn for_each_strided(slots: &mut [Vec4], mut at: usize, stride: usize, mut visit: impl FnMut(&mut Vec4)) {
    while let Some(slot) = slots.get_mut(at) {
        visit(slot);
        at += stride;
    }
}

/// Which attributes a vertex holds: one `vec4` slot for each, in the order of their indices.
///
/// Position and normal are always there. The normal's fourth float says which object record the vertex uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    mask: u32,
    stride: u8,
    /// The attributes of the third and fourth slot.
    next: [Attribute; 2],
}

impl Layout {
    /// The byte at which a vertex holds its record.
    pub const RECORD_OFFSET: usize = 28;

    pub fn new(attributes: u32) -> Self {
        let always = Attribute::POSITION.bit() | Attribute::NORMAL.bit();
        let mut further = Attribute::each(attributes & !always);
        let mask = attributes | always;
        Layout { mask, stride: mask.count_ones() as u8, next: [(); 2].map(|()| further.next().unwrap_or_default()) }
    }

    #[inline]
    pub fn mask(self) -> u32 {
        self.mask
    }

    /// In slots.
    #[inline]
    pub fn stride(self) -> usize {
        self.stride.into()
    }

    #[inline]
    pub fn has(self, attribute: Attribute) -> bool {
        self.mask & attribute.bit() != 0
    }

    #[inline]
    pub fn slot(self, attribute: Attribute) -> usize {
        (self.mask & (attribute.bit() - 1)).count_ones() as usize
    }

    /// Each attribute with its slot.
    #[inline]
    pub fn attributes(self) -> impl Iterator<Item = (usize, Attribute)> {
        Attribute::each(self.mask).enumerate()
    }

    /// Gives every vertex the same value of an attribute.
    #[inline]
    pub fn fill(self, vertices: &mut [Vec4], attribute: Attribute, value: Vec4) {
        for_each_strided(vertices, self.slot(attribute), self.stride(), |slot| *slot = value);
    }

    /// Fills `vertices` from `source`, which has another layout, and from `current` where that lacks an attribute.
    #[inline]
    pub fn copy_from(self, vertices: &mut [Vec4], source: &[Vec4], layout: Layout, current: &Current) {
        match self.stride {
            _ if self.mask == layout.mask => vertices.copy_from_slice(source),
            2 => self.rearrange::<2>(vertices, source, layout, current),
            3 => self.rearrange::<3>(vertices, source, layout, current),
            4 => self.rearrange::<4>(vertices, source, layout, current),
            _ => {
                let pairs = vertices.chunks_exact_mut(self.stride()).zip(source.chunks_exact(layout.stride()));
                for (out, vertex) in pairs {
                    for (slot, attribute) in self.attributes() {
                        out[slot] =
                            if layout.has(attribute) { vertex[layout.slot(attribute)] } else { current.get(attribute) };
                    }
                }
            }
        }
    }

    /// [`Layout::copy_from`] in one pass, for a stride of `N`.
    #[inline]
    fn rearrange<const N: usize>(self, vertices: &mut [Vec4], source: &[Vec4], layout: Layout, current: &Current) {
        let further = |slot: usize| {
            let attribute = self.next[slot];
            (if layout.has(attribute) { layout.slot(attribute) } else { usize::MAX }, current.get(attribute))
        };
        let further = [further(0), further(1)];
        for (out, vertex) in vertices.as_chunks_mut::<N>().0.iter_mut().zip(source.chunks_exact(layout.stride())) {
            out[..2].copy_from_slice(&vertex[..2]);
            for (out, (slot, value)) in out[2..].iter_mut().zip(&further) {
                *out = *vertex.get(*slot).unwrap_or(value);
            }
        }
    }

    /// Whether one of the first `count` vertices has its edge flag off.
    pub fn hides_edges(self, vertices: &[Vec4], count: usize) -> bool {
        let slot = self.slot(Attribute::EDGE_FLAG);
        (0..count).any(|index| vertices[index * self.stride() + slot][0] == 0.0)
    }

    /// Gives vertices their object record.
    #[inline]
    pub fn set_record(self, vertices: &mut [Vec4], record: f32) {
        for_each_strided(vertices, 1, self.stride(), |normal| normal[3] = record);
    }
}

impl Default for Layout {
    fn default() -> Self {
        Layout::new(0)
    }
}

/// Vertices of several layouts, each starting at a multiple of its stride so that an index finds it.
#[derive(Debug, Default)]
pub struct VertexStream {
    /// All initialised; `len` says how many are in use.
    slots: Vec<Vec4>,
    len: usize,
    /// `len` is counted in vertices of `layout` too, which spares a division for each block.
    vertices: u32,
    layout: Layout,
    /// While `len` is below this, [`VertexStream::try_push`] works. It is 0 whenever a vertex needs more care.
    quick_end: usize,
}

impl VertexStream {
    /// What `glVertex` comes down to: two or four stores.
    #[inline(always)]
    pub fn try_push(&mut self, position: Vec4, current: &Current) -> bool {
        if self.len >= self.quick_end {
            return false;
        }
        let Some(out) = self.slots.get_mut(self.len..).and_then(|rest| rest.first_chunk_mut::<QUICK_SLOTS>()) else {
            return false;
        };
        out[0] = math::whole(position).to_array();
        out[1] = current.get(Attribute::NORMAL);
        if self.layout.stride > 2 {
            out[2] = current.get(self.layout.next[0]);
            out[3] = current.get(self.layout.next[1]);
        }
        self.len += self.layout.stride();
        self.vertices += 1;
        true
    }

    pub fn push(&mut self, position: Vec4, current: &Current) -> Result {
        let layout = self.layout;
        let out = self.append(1)?;
        for (slot, attribute) in layout.attributes() {
            out[slot] = if slot == 0 { position } else { current.get(attribute) };
        }
        Ok(())
    }

    #[inline]
    pub fn allow_quick_pushes(&mut self, allowed: bool) {
        self.quick_end = if allowed && self.layout.stride() <= QUICK_SLOTS { self.slots.len() } else { 0 };
    }

    /// Makes `layout` that of the vertices to come, and returns the index of the next.
    #[inline]
    pub fn start(&mut self, layout: Layout) -> u32 {
        if layout.mask != self.layout.mask {
            self.layout = layout;
            self.vertices = self.len.div_ceil(layout.stride()) as u32;
            self.len = self.vertices as usize * layout.stride();
        }
        self.vertices
    }

    /// Room for `count` more vertices, holding stale values.
    #[inline]
    pub fn append(&mut self, count: usize) -> Result<&mut [Vec4]> {
        let (start, end) = (self.len, self.len + count * self.layout.stride());
        if end > self.slots.len() {
            self.grow(end)?;
        }
        self.len = end;
        self.vertices += count as u32;
        Ok(&mut self.slots[start..end])
    }

    /// Appends a copy of the vertex at `index`, and returns it.
    pub fn repeat(&mut self, index: u32) -> Result<&mut [Vec4]> {
        let (stride, copy) = (self.layout.stride(), self.len);
        self.append(1)?;
        self.slots.copy_within(index as usize * stride..(index as usize + 1) * stride, copy);
        Ok(&mut self.slots[copy..copy + stride])
    }

    #[cold]
    fn grow(&mut self, needed: usize) -> Result {
        let size = (needed + needed / 2).max(1 << 12);
        self.slots.try_reserve_exact(size - self.slots.len())?;
        self.slots.resize(size, [0.0; 4]);
        Ok(())
    }

    /// The index that the next vertex will have.
    #[inline]
    pub fn next_index(&self) -> u32 {
        self.vertices
    }

    /// The vertices from index `first` on.
    #[inline]
    pub fn since(&mut self, first: u32) -> &mut [Vec4] {
        self.slots.get_mut(first as usize * self.layout.stride()..self.len).unwrap_or_default()
    }

    /// Drops the vertices from index `first` on.
    pub fn truncate(&mut self, first: u32) {
        (self.vertices, self.len) = (first, first as usize * self.layout.stride());
    }

    #[inline]
    pub fn slots(&self) -> &[Vec4] {
        &self.slots[..self.len.min(self.slots.len())]
    }

    /// Empties the stream, and gives back memory beyond `keep` slots.
    pub fn clear(&mut self, keep: usize) {
        self.truncate(0);
        self.slots.truncate(keep);
        self.slots.shrink_to(keep);
    }
}

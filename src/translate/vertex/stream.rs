//! The vertices of a batch, as they will be uploaded.

use crate::base::error::Result;
use crate::base::math::{self, Vec4};
use crate::state::{Attribute, Current};

/// The most slots that [`VertexStream::try_push`] writes.
const QUICK_SLOTS: usize = 4;
const ALWAYS: u32 = Attribute::POSITION.bit() | Attribute::NORMAL.bit();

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

    #[inline]
    pub fn new(attributes: u32) -> Self {
        let (mask, mut further) = (attributes | ALWAYS, Attribute::each(attributes & !ALWAYS));
        Layout { mask, stride: mask.count_ones() as u8, next: [(); 2].map(|()| further.next().unwrap_or_default()) }
    }

    #[inline]
    pub fn mask(self) -> u32 {
        self.mask
    }

    /// Whether it is that of [`Layout::new`] for these attributes.
    #[inline]
    pub fn is_for(self, attributes: u32) -> bool {
        self.mask == attributes | ALWAYS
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

    /// Counting bits is a dozen instructions on x86-64's baseline, so the first four slots do without.
    #[inline]
    pub fn slot(self, attribute: Attribute) -> usize {
        match attribute.index() {
            first @ 0..2 => first,
            _ if attribute == self.next[0] => 2,
            _ if attribute == self.next[1] => 3,
            _ => (self.mask & (attribute.bit() - 1)).count_ones() as usize,
        }
    }

    /// Each attribute with its slot.
    #[inline]
    pub fn attributes(self) -> impl Iterator<Item = (usize, Attribute)> {
        Attribute::each(self.mask).enumerate()
    }

    /// Those after position and normal.
    #[inline]
    pub fn further_attributes(self) -> impl Iterator<Item = Attribute> {
        Attribute::each(self.mask & !ALWAYS)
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
        vertices[..count * self.stride()].chunks_exact(self.stride()).any(|vertex| vertex[slot][0] == 0.0)
    }

    pub fn record(self, vertex: &[Vec4]) -> f32 {
        vertex[1][3]
    }

    /// Gives vertices their object record.
    #[inline]
    pub fn set_record(self, vertices: &mut [Vec4], record: f32) {
        match self.stride {
            2 => vertices.as_chunks_mut::<2>().0.iter_mut().for_each(|vertex| vertex[1][3] = record),
            3 => vertices.as_chunks_mut::<3>().0.iter_mut().for_each(|vertex| vertex[1][3] = record),
            4 => vertices.as_chunks_mut::<4>().0.iter_mut().for_each(|vertex| vertex[1][3] = record),
            _ => for_each_strided(vertices, 1, self.stride(), |normal| normal[3] = record),
        }
    }
}

impl Default for Layout {
    fn default() -> Self {
        Layout::new(0)
    }
}

/// Vertices of several layouts, each starting at a multiple of its stride so that an index finds it.
#[derive(Debug)]
pub struct VertexStream {
    /// All initialised; `vertices` says how many are in use.
    slots: Vec<Vec4>,
    /// Counted as if all had `layout`.
    vertices: u32,
    layout: Layout,
    /// 0 while [`VertexStream::try_push`] may work. Otherwise so large that its check for room fails.
    barrier: u32,
}

/// More slots than a stream ever has, yet a sum with them does not overflow where `usize` has 32 bits.
const CLOSED: u32 = u32::MAX / 2;

impl Default for VertexStream {
    fn default() -> Self {
        VertexStream { slots: Vec::new(), vertices: 0, layout: Layout::default(), barrier: CLOSED }
    }
}

impl VertexStream {
    /// What `glVertex` comes down to: one comparison, and two to four stores.
    #[inline(always)]
    pub fn try_push(&mut self, position: Vec4, current: &Current) -> bool {
        let start = self.len() + self.barrier as usize;
        let Some(out) = self.slots.get_mut(start..start + QUICK_SLOTS) else { return false };
        out[0] = math::whole(position).to_array();
        out[1] = current.get(Attribute::NORMAL);
        if self.layout.stride > 2 {
            out[2] = current.get(self.layout.next[0]);
            if self.layout.stride > 3 {
                out[3] = current.get(self.layout.next[1]);
            }
        }
        self.vertices += 1;
        true
    }

    /// In slots.
    #[inline(always)]
    fn len(&self) -> usize {
        self.vertices as usize * self.layout.stride()
    }

    #[inline]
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
        self.barrier = if allowed && self.layout.stride() <= QUICK_SLOTS { 0 } else { CLOSED };
    }

    /// Makes `layout` that of the vertices to come, and returns the index of the next.
    #[inline]
    pub fn start(&mut self, layout: Layout) -> u32 {
        if layout.mask != self.layout.mask {
            (self.vertices, self.layout) = (self.len().div_ceil(layout.stride()) as u32, layout);
        }
        self.vertices
    }

    /// Room for `count` more vertices, holding stale values.
    #[inline]
    pub fn append(&mut self, count: usize) -> Result<&mut [Vec4]> {
        let (start, end) = (self.len(), self.reserve(count)?);
        self.vertices += count as u32;
        Ok(&mut self.slots[start..end])
    }

    /// Makes sure that appending `count` vertices will not fail. Returns the slot at which they would end.
    #[inline(always)]
    pub fn reserve(&mut self, count: usize) -> Result<usize> {
        let end = self.len() + count * self.layout.stride();
        if end > self.slots.len() {
            self.grow(end)?;
        }
        Ok(end)
    }

    /// Appends a copy of the vertex at `index`, and returns it.
    pub fn repeat(&mut self, index: u32) -> Result<&mut [Vec4]> {
        let (stride, copy) = (self.layout.stride(), self.len());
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

    /// That of the vertices to come.
    #[inline]
    pub fn layout(&self) -> Layout {
        self.layout
    }

    /// Whether the next vertex will have this layout and index.
    #[inline]
    pub fn ends_at(&self, layout: Layout, index: u32) -> bool {
        (self.layout.mask, self.vertices) == (layout.mask, index)
    }

    /// The vertices from index `first` on.
    #[inline]
    pub fn since(&mut self, first: u32) -> &mut [Vec4] {
        let slots = first as usize * self.layout.stride()..self.len();
        self.slots.get_mut(slots).unwrap_or_default()
    }

    #[inline]
    pub fn vertex(&self, index: u32) -> &[Vec4] {
        &self.slots[index as usize * self.layout.stride()..][..self.layout.stride()]
    }

    /// Drops the vertices from index `first` on.
    pub fn truncate(&mut self, first: u32) {
        self.vertices = first;
    }

    #[inline]
    pub fn slots(&self) -> &[Vec4] {
        &self.slots[..self.len().min(self.slots.len())]
    }

    /// Empties the stream, and gives back memory beyond `keep` slots.
    pub fn clear(&mut self, keep: usize) {
        self.truncate(0);
        self.slots.truncate(keep);
        self.slots.shrink_to(keep);
    }
}

//! Draws that wait for the driver, with all their data. This is plain data: `submit` is what sends it.

use std::ops::Range;
use std::sync::Arc;

use super::changes::Changes;
use super::uniforms::UniformWrites;
use super::{ArrayDraw, Draw, Geometry, Pointer, StreamDraw};
use crate::base::math::Vec4;
use crate::state::hidden::HiddenObject;
use crate::translate::vertex::VertexStream;

/// A batch is sent once it holds this many slots or indices, so that it stays in the cache.
const FULL: usize = 1 << 13;

#[derive(Debug, Default)]
pub struct Batch {
    pub vertices: VertexStream,
    pub indices: Vec<u32>,
    /// Scene blocks and object records.
    pub constants: Vec<Vec4>,
    pub pointers: Vec<Pointer>,
    pub draws: Vec<Draw>,
    /// Nothing more may join the last draw.
    is_closed: bool,
    pub changes: Changes,
    pub uniforms: UniformWrites,
    /// Objects that the draws read, and that may have lost their other owners.
    pub retained: Vec<Arc<HiddenObject>>,
}

impl Batch {
    #[inline]
    pub fn is_full(&self) -> bool {
        (self.vertices.slots().len() | self.constants.len() | (self.indices.len() / 4)) >= FULL
    }

    /// The last draw, unless something has come after it.
    #[inline]
    pub fn open_draw(&self) -> Option<&Draw> {
        self.draws.last().filter(|_| !self.is_closed && !self.changes.has_any_before(self.draws.len()))
    }

    #[inline]
    pub fn push_draw(&mut self, draw: Draw) {
        self.draws.push(draw);
        self.is_closed = false;
    }

    pub fn close_draw(&mut self) {
        self.is_closed = true;
    }

    #[inline]
    fn last_array_draw(&self) -> Option<&ArrayDraw> {
        if let Geometry::Arrays(last) = &self.draws.last()?.geometry { Some(last) } else { None }
    }

    /// The place of the pointers from `first` on. If the last draw has the same, they give way to those.
    #[inline]
    pub fn share_pointers(&mut self, first: usize) -> Range<usize> {
        let last = self.last_array_draw().map(|last| last.pointers.clone());
        let Some(same) = last.filter(|last| self.pointers[last.clone()] == self.pointers[first..]) else {
            return first..self.pointers.len();
        };
        self.pointers.truncate(first);
        same
    }

    /// Lets `next` take the last draw's vertex of constants, if its own follows that and is the same.
    #[inline]
    pub fn share_constants(&mut self, next: &mut ArrayDraw) {
        let (layout, own) = next.constants;
        let last = self.last_array_draw().filter(|_| !next.own_instances).map(|last| last.constants);
        let Some(last) = last.filter(|&(its_layout, index)| its_layout == layout && index + 1 == own) else { return };
        let (before, after) = self.vertices.since(last.1).split_at(layout.stride());
        // Bits, since an integer attribute may look like a zero of either sign.
        if bytemuck::cast_slice::<_, u8>(before) == bytemuck::cast_slice::<_, u8>(after) {
            self.vertices.truncate(own);
            next.constants = last;
        }
    }

    /// Adds an instance to the last draw, if `next` differs from it only in having the next vertex of constants.
    #[inline]
    pub fn repeat_last_draw(&mut self, next: &ArrayDraw) -> bool {
        let Some(Draw { geometry: Geometry::Arrays(last), .. }) = self.draws.last_mut() else { return false };
        let (layout, first) = last.constants;
        let repeats = last.call == next.call
            && last.pointers == next.pointers
            && !last.own_instances
            && (layout, first + last.instances) == next.constants;
        last.instances += u32::from(repeats);
        repeats
    }

    /// Adds the primitives of `next` to the last draw, if it differs only in going on where that ends.
    #[inline]
    pub fn lengthen_last_draw(&mut self, next: &ArrayDraw) -> bool {
        let Some(Draw { geometry: Geometry::Arrays(last), mode, .. }) = self.draws.last_mut() else { return false };
        let is_alike = !last.own_instances && last.pointers == next.pointers && last.constants == next.constants;
        let Some(both) = last.call.followed_by(next.call, *mode).filter(|_| is_alike) else { return false };
        last.call = both;
        true
    }

    /// Moves the last object of a stream draw to a draw of its own, whose program ignores the vertices' record.
    #[cold]
    pub fn split_off_last_object(&mut self, alignment: usize) {
        let start = self.align_constants(alignment);
        let Some(draw) = self.draws.last_mut() else { return };
        let Geometry::Stream(others) = &mut draw.geometry else { return };
        let geometry = Geometry::Stream(StreamDraw { indices: others.last_object..others.indices.end, ..*others });
        others.indices.end = others.last_object;
        let record = draw.records.end - draw.pipeline.record_slots..draw.records.end;
        (draw.records.end, draw.objects) = (record.start, draw.objects - 1);
        self.constants.extend_from_within(record);
        let (pipeline, scene, records) = (draw.pipeline.clone(), draw.scene.clone(), start..self.constants.len());
        let own = Draw { pipeline, scene, records, objects: 1, geometry, ..*draw };
        self.draws.push(own);
    }

    /// Keeps an object alive until the batch has been sent.
    #[inline]
    pub fn retain(&mut self, object: &Arc<HiddenObject>) {
        if !self.retained.iter().rev().take(2).any(|recent| Arc::ptr_eq(recent, object)) {
            self.retained.push(object.clone());
        }
    }

    /// Pads `constants` to the next place where a uniform block may start.
    #[inline]
    pub fn align_constants(&mut self, bytes: usize) -> usize {
        let start = self.constants.len().next_multiple_of(bytes.div_ceil(size_of::<Vec4>()));
        self.constants.resize(start, [0.0; 4]);
        start
    }

    /// Forgets all but the vertices.
    pub fn clear_draws(&mut self) {
        self.indices.clear();
        self.indices.shrink_to(256 * FULL);
        self.constants.clear();
        self.constants.shrink_to(32 * FULL);
        self.pointers.clear();
        self.draws.clear();
        self.changes.clear();
        self.uniforms.clear();
        self.retained.clear();
    }

    pub fn clear_vertices(&mut self) {
        self.vertices.clear(64 * FULL);
    }
}

//! Draws that wait for the driver, with all their data. This is plain data: `submit` is what sends it.

use std::sync::Arc;

use super::changes::Changes;
use super::constants::Constants;
use super::uniforms::UniformWrites;
use super::{ArrayDraw, Arrays, Call, Draw, Geometry, Pointer, StreamDraw};
use crate::state::hidden::HiddenObject;
use crate::translate::vertex::VertexStream;

/// A batch is sent once it holds this many slots or indices, so that it stays in the cache.
const FULL: usize = 1 << 13;

#[derive(Debug, Default)]
pub struct Batch {
    pub vertices: VertexStream,
    pub indices: Vec<u32>,
    pub constants: Constants,
    pub pointers: Vec<Pointer>,
    pub draws: Vec<Draw>,
    /// Further calls of draws from arrays. All else is as for the call before, but for the `changes` between them.
    pub sequels: Vec<Call>,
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
        (self.vertices.slots().len() | self.constants.len() | (self.indices.len() / 4) | self.sequels.len()) >= FULL
    }

    /// How many driver calls are waiting. A change of state waits in this place among them.
    #[inline]
    pub fn calls(&self) -> usize {
        self.draws.len() + self.sequels.len()
    }

    /// The last draw, unless something has come after it.
    #[inline]
    pub fn open_draw(&self) -> Option<&Draw> {
        self.draws
            .last()
            .filter(|last| !self.is_closed && last.sequels == 0 && !self.changes.has_any_before(self.calls()))
    }

    #[inline(always)]
    pub fn push_draw(&mut self, draw: Draw) {
        self.draws.push(draw);
        self.is_closed = false;
    }

    pub fn close_draw(&mut self) {
        self.is_closed = true;
    }

    #[inline]
    pub fn last_array_draw(&self) -> Option<&ArrayDraw> {
        if let Geometry::Arrays(last) = &self.draws.last()?.geometry { Some(last) } else { None }
    }

    /// The arrays of the pointers from `first` on. If the last draw has the same, they give way to those.
    #[inline]
    pub fn share_pointers(&mut self, first: usize) -> Arrays {
        if let Some(&ArrayDraw { arrays: last @ Arrays::Pointers { start, end }, .. }) = self.last_array_draw()
            && self.pointers[start as usize..end as usize] == self.pointers[first..]
        {
            self.pointers.truncate(first);
            return last;
        }
        Arrays::Pointers { start: first as u32, end: self.pointers.len() as u32 }
    }

    /// Those that `arrays` has in `pointers`.
    #[inline]
    pub fn pointers_of(&self, arrays: Arrays) -> &[Pointer] {
        if let Arrays::Pointers { start, end } = arrays { &self.pointers[start as usize..end as usize] } else { &[] }
    }

    /// Adds an instance to the last draw, which is one from arrays.
    #[inline]
    pub fn repeat_last_draw(&mut self) {
        if let Some(Draw { geometry: Geometry::Arrays(last), .. }) = self.draws.last_mut() {
            last.instances += 1;
        }
    }

    /// Adds a sequel to the last draw. False if that is closed.
    #[inline(always)]
    pub fn continue_last_draw(&mut self, next: Call) -> bool {
        let Some(last) = self.draws.last_mut().filter(|_| !self.is_closed) else { return false };
        last.sequels += 1;
        self.sequels.push(next);
        true
    }

    /// Moves the last object of a stream draw to a draw of its own, whose program ignores the vertices' record.
    #[cold]
    pub fn split_off_last_object(&mut self, alignment: usize) {
        let start = self.constants.align(alignment);
        let Some(draw) = self.draws.last_mut() else { return };
        let Geometry::Stream(others) = &mut draw.geometry else { return };
        let geometry = Geometry::Stream(StreamDraw { indices: others.last_object..others.indices.end, ..*others });
        others.indices.end = others.last_object;
        let record = draw.records.end - draw.pipeline.record_slots..draw.records.end;
        (draw.records.end, draw.objects) = (record.start, draw.objects - 1);
        self.constants.repeat(record);
        let (pipeline, scene, records) = (draw.pipeline.clone(), draw.scene.clone(), start..self.constants.len());
        let own = Draw { pipeline, scene, records, objects: 1, geometry, ..*draw };
        self.draws.push(own);
    }

    /// Keeps objects alive until the batch has been sent. They always come together.
    #[inline]
    pub fn retain<const N: usize>(&mut self, objects: [&Arc<HiddenObject>; N]) {
        if !self.retained.iter().rev().take(8).any(|recent| Arc::ptr_eq(recent, objects[0])) {
            self.retained.extend(objects.map(Arc::clone));
        }
    }

    /// Forgets all but the vertices.
    pub fn clear_draws(&mut self) {
        self.indices.clear();
        self.indices.shrink_to(256 * FULL);
        self.constants.clear(32 * FULL);
        self.pointers.clear();
        self.draws.clear();
        self.sequels.clear();
        self.changes.clear();
        self.uniforms.clear();
        self.retained.clear();
    }

    pub fn clear_vertices(&mut self) {
        self.vertices.clear(64 * FULL);
    }
}

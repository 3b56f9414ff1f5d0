//! Arrays in the program's memory: converted into the stream, where they merge with other draws.

use super::read::view_of_memory;
use super::{DrawRequest, RESTART, Vertices};
use crate::backend::{Call, Source};
use crate::draw::immediate::TOO_MANY_VERTICES;
use crate::engine::Engine;
use crate::enums as e;
use crate::error::{Result, require};
use crate::limits::DRAW_VERTICES;
use crate::vertex::assemble::corners;
use crate::vertex::{ArrayView, Slots, extend_shifted, index_range};

impl Engine {
    /// # Safety
    /// As for [`Engine::draw`].
    pub(super) unsafe fn draw_through_stream(&mut self, request: &DrawRequest, indices: &mut Vec<u32>) -> Result {
        let (mode, count) = (request.mode, request.count);
        let Vertices::From(lowest) = request.vertices else {
            // SAFETY: the caller's promise.
            return unsafe { self.list_vertices(request, indices).and_then(|()| self.draw_listed(mode, indices)) };
        };
        require(count <= DRAW_VERTICES, TOO_MANY_VERTICES)?;
        let highest = lowest + (count as u32 - 1);
        // SAFETY: the caller's promise.
        if let Some(first_pointer) = unsafe { self.copy_verbatim(mode, lowest, highest) }? {
            return self.join_arrays(mode, first_pointer, Call::Arrays { first: 0, count: count as u32 }, None);
        }
        // SAFETY: the caller's promise.
        let first = unsafe { self.stream_range(lowest, highest) }?;
        self.join_streamed(mode, first, |gl| gl.assemble_run(mode, first, first, count))
    }

    /// # Safety
    /// The arrays have the elements that `indices` name.
    unsafe fn draw_listed(&mut self, mode: u32, indices: &[u32]) -> Result {
        let (lowest, highest) = index_range(indices);
        if highest == RESTART || (highest.wrapping_sub(lowest) as usize) >= 2 * indices.len() {
            // SAFETY: the caller's promise.
            return unsafe { self.draw_scattered(mode, indices) };
        }
        // SAFETY: the caller's promise.
        if let Some(first_pointer) = unsafe { self.copy_verbatim(mode, lowest, highest) }? {
            let out = &mut self.drawing.batch.indices;
            let (source, count) = (Source::Indices(4 * out.len()), indices.len() as u32);
            out.try_reserve(indices.len())?;
            extend_shifted(out, indices, lowest.wrapping_neg());
            let call = Call::Elements { source, kind: e::UNSIGNED_INT, count, base_vertex: 0, restart: None };
            return self.join_arrays(mode, first_pointer, call, None);
        }
        // SAFETY: the caller's promise.
        let first = unsafe { self.stream_range(lowest, highest) }?;
        self.join_streamed(mode, first, |gl| gl.assemble_listed(mode, first, indices, first.wrapping_sub(lowest)))
    }

    /// Gathers a few vertices from all over the arrays, in the order of their use.
    ///
    /// # Safety
    /// The arrays have the elements that `indices` name.
    unsafe fn draw_scattered(&mut self, mode: u32, indices: &[u32]) -> Result {
        let used = indices.iter().copied().filter(|&index| index != RESTART);
        let (Some(lowest), Some(highest)) = (used.clone().min(), used.max()) else { return Ok(()) };
        // A restart takes a vertex too, which nothing uses.
        let elements = indices.iter().map(|&index| (index.min(highest) - lowest) as usize);
        let pick = |view: ArrayView, out: Slots| view.pick(out, elements.clone());
        // SAFETY: the caller's promise.
        let first = unsafe { self.stream_elements(lowest, highest, indices.len(), pick) }?;
        let mut next = first;
        self.join_streamed(mode, first, |gl| {
            indices.split(|&index| index == RESTART).try_for_each(|primitive| {
                let start = next;
                next += primitive.len() as u32 + 1;
                gl.assemble_run(mode, first, start, primitive.len())
            })
        })
    }

    #[inline]
    fn assemble_listed(&mut self, mode: u32, first: u32, indices: &[u32], shift: u32) -> Result {
        if self.drawing.prepared.assembly.driver_mode(mode) != mode {
            return self.assemble(mode, first, indices.len(), |n| indices[n].wrapping_add(shift));
        }
        let whole = indices.len() - indices.len() % corners(mode);
        self.drawing.batch.indices.try_reserve(whole)?;
        extend_shifted(&mut self.drawing.batch.indices, &indices[..whole], shift);
        Ok(())
    }

    /// Appends the elements `lowest` to `highest` to the stream, and returns the index of the first.
    ///
    /// # Safety
    /// As for [`Engine::stream_elements`].
    #[inline]
    unsafe fn stream_range(&mut self, lowest: u32, highest: u32) -> Result<u32> {
        // SAFETY: the caller's promise.
        unsafe { self.stream_elements(lowest, highest, (highest - lowest) as usize + 1, |view, out| view.copy_to(out)) }
    }

    /// Appends `count` vertices, and returns the index of the first. `fill` gives them the values of one array.
    ///
    /// # Safety
    /// The arrays that the layout reads are in the program's memory, and have the elements `lowest` to `highest`.
    #[inline]
    unsafe fn stream_elements(
        &mut self,
        lowest: u32,
        highest: u32,
        count: usize,
        fill: impl Fn(ArrayView, Slots),
    ) -> Result<u32> {
        let layout = self.prepared().layout;
        let first = self.drawing.batch.vertices.start(layout);
        let out = self.drawing.batch.vertices.append(count)?;
        for (slot, attribute) in layout.attributes() {
            match self.client.array.source(attribute) {
                // SAFETY: the caller's promise.
                Some(source) => fill(unsafe { view_of_memory(source, lowest, highest) }, (out, slot, layout.stride())),
                None => layout.fill(out, attribute, self.state.current.get(attribute)),
            }
        }
        Ok(first)
    }
}

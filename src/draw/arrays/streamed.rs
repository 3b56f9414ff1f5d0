//! Arrays in the program's memory: converted into the stream, where they merge with other draws.

use super::{DrawRequest, RESTART, Vertices};
use crate::draw::immediate::TOO_MANY_VERTICES;
use crate::engine::Engine;
use crate::error::{Result, require};
use crate::limits::DRAW_VERTICES;
use crate::vertex::assemble::corners;
use crate::vertex::{Layout, extend_shifted, index_range};

impl Engine {
    /// # Safety
    /// As for [`Engine::draw`].
    pub(super) unsafe fn draw_through_stream(&mut self, request: &DrawRequest, indices: &mut Vec<u32>) -> Result {
        let (mode, layout) = (request.mode, self.drawing.prepared.layout);
        let first = self.drawing.batch.vertices.start(layout);
        if let Vertices::From(lowest) = request.vertices {
            require(request.count <= DRAW_VERTICES, TOO_MANY_VERTICES)?;
            // SAFETY: the caller's promise.
            unsafe { self.stream_range(layout, lowest, lowest + (request.count as u32 - 1)) }?;
            return self.join_streamed(mode, first, |gl| gl.assemble_run(mode, first, first, request.count));
        }
        // SAFETY: the caller's promise.
        unsafe { self.list_vertices(request, indices) }?;
        let (lowest, highest) = index_range(indices);
        if highest != RESTART && (highest.wrapping_sub(lowest) as usize) < 2 * indices.len() {
            // SAFETY: the caller's promise.
            unsafe { self.stream_range(layout, lowest, highest) }?;
            let shift = first.wrapping_sub(lowest);
            return self.join_streamed(mode, first, |gl| gl.assemble_listed(mode, first, indices, shift));
        }
        // A few vertices from all over the arrays: they are gathered in the order of their use.
        let (arrays, mut next) = (self.all_readable()?, first);
        let out = self.drawing.batch.vertices.append(indices.len())?;
        layout.copy_from(out, &[], Layout::default(), &self.state.current);
        for array in arrays.iter().filter(|array| layout.has(array.attribute)) {
            let values = out.iter_mut().skip(layout.slot(array.attribute)).step_by(layout.stride());
            for (value, &index) in values.zip(&*indices).filter(|&(_, &index)| index != RESTART) {
                // SAFETY: the caller's promise.
                *value = unsafe { array.get(index) };
            }
        }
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

    /// Appends elements `lowest` to `highest` to the stream.
    ///
    /// # Safety
    /// Arrays in the program's memory have these elements.
    unsafe fn stream_range(&mut self, layout: Layout, lowest: u32, highest: u32) -> Result {
        let first = self.drawing.batch.vertices.next_index();
        self.drawing.batch.vertices.append((highest - lowest) as usize + 1)?;
        for (slot, attribute) in layout.attributes() {
            let array = self.readable(attribute)?;
            let out = self.drawing.batch.vertices.since(first);
            match array {
                // SAFETY: the caller's promise.
                Some(array) => unsafe { array.view(lowest, highest) }.copy_to(out, slot, layout.stride()),
                None => layout.fill(out, attribute, self.state.current.get(attribute)),
            }
        }
        Ok(())
    }
}

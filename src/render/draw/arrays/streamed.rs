//! Arrays in the program's memory: converted into the stream, where they merge with other draws.

use super::read::view_of_memory;
use super::{DrawRequest, RESTART, Vertices};
use crate::base::error::{Result, require};
use crate::base::limits::DRAW_VERTICES;
use crate::render::Renderer;
use crate::render::draw::immediate::TOO_MANY_VERTICES;
use crate::translate::vertex::assemble::corners;
use crate::translate::vertex::{ArrayView, Slots, extend_shifted, index_range};

/// A draw that uses most of the elements from `lowest` to `highest`.
#[derive(Clone, Copy, Debug)]
pub struct Span<'a> {
    pub mode: u32,
    pub lowest: u32,
    pub highest: u32,
    /// None for each in turn.
    pub order: Option<&'a [u32]>,
}

impl Span<'_> {
    #[inline]
    pub fn len(&self) -> usize {
        self.order.map_or((self.highest - self.lowest) as usize + 1, <[u32]>::len)
    }
}

impl Renderer<'_> {
    /// # Safety
    /// As for [`Renderer::draw`].
    #[inline]
    pub(super) unsafe fn draw_through_stream(&mut self, request: &DrawRequest, indices: &mut Vec<u32>) -> Result {
        let (mode, count) = (request.mode, request.count);
        let span = if let Vertices::From(lowest) = request.vertices {
            require(count <= DRAW_VERTICES, TOO_MANY_VERTICES)?;
            Span { mode, lowest, highest: lowest + (count as u32 - 1), order: None }
        } else {
            // SAFETY: the caller's promise.
            unsafe { self.list_vertices(request, indices) }?;
            let (lowest, highest) = index_range(indices);
            if highest == RESTART || highest.wrapping_sub(lowest) as usize >= 2 * indices.len() {
                // SAFETY: the caller's promise.
                return unsafe { self.draw_scattered(mode, indices, lowest, highest) };
            }
            Span { mode, lowest, highest, order: Some(indices) }
        };
        // SAFETY: the caller's promise.
        unsafe {
            let first_pointer = self.drawing.batch.pointers.len();
            if let Some(call) = self.copy_verbatim(&span)? {
                return self.join_pointers(mode, first_pointer, call, None);
            }
            let Span { lowest, highest, .. } = span;
            let first =
                self.stream_elements(lowest, highest, (highest - lowest) as usize + 1, |view, out| view.copy_to(out))?;
            self.join_streamed(mode, first, |gl, first| gl.assemble_span(&span, first))
        }
    }

    /// Gathers a few vertices from all over the arrays, in the order of their use.
    ///
    /// # Safety
    /// The arrays have the elements that `indices` name.
    unsafe fn draw_scattered(&mut self, mode: u32, indices: &[u32], lowest: u32, highest: u32) -> Result {
        let restarts = highest == RESTART;
        let highest =
            if restarts { indices.iter().copied().filter(|&index| index != RESTART).max() } else { Some(highest) };
        let Some(highest) = highest.filter(|&highest| lowest <= highest) else { return Ok(()) };
        // A restart takes a vertex too, which nothing uses.
        let elements = indices.iter().map(|&index| (index.min(highest) - lowest) as usize);
        let pick = |view: ArrayView, out: Slots| view.pick(out, elements.clone());
        // SAFETY: the caller's promise.
        let first = unsafe { self.stream_elements(lowest, highest, indices.len(), pick) }?;
        self.join_gathered(mode, first, indices)
    }

    /// Joins vertices that are in the stream in the order of `indices`.
    pub(super) fn join_gathered(&mut self, mode: u32, first: u32, indices: &[u32]) -> Result {
        self.join_streamed(mode, first, |gl, first| {
            let mut next = first;
            indices.split(|&index| index == RESTART).try_for_each(|primitive| {
                let start = next;
                next += primitive.len() as u32 + 1;
                gl.assemble_run(mode, first, start, primitive.len())
            })
        })
    }

    /// Appends the indices for vertices that start at `first` in the stream.
    #[inline]
    fn assemble_span(&mut self, span: &Span, first: u32) -> Result {
        let (mode, shift) = (span.mode, first.wrapping_sub(span.lowest));
        let Some(order) = span.order else { return self.assemble_run(mode, first, first, span.len()) };
        let assembly = self.drawing.prepared.assembly;
        if assembly.driver_mode(mode) != mode || !assembly.is_native(mode) {
            return self.assemble(mode, first, order.len(), |n| order[n].wrapping_add(shift));
        }
        extend_shifted(&mut self.drawing.batch.indices, &order[..order.len() - order.len() % corners(mode)], shift)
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
            match self.state.client.array.source(attribute) {
                // SAFETY: the caller's promise.
                Some(source) => fill(unsafe { view_of_memory(source, lowest, highest) }, (out, slot, layout.stride())),
                None => layout.fill(out, attribute, self.state.current.get(attribute)),
            }
        }
        Ok(first)
    }
}

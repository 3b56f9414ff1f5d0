//! Draws from vertex arrays: in place, through the stream, as a verbatim copy, or one element after another as
//! `glArrayElement` gives them. The last serves lists, selection, feedback and stippled lines.

mod in_place;
mod kept_indices;
mod read;
mod repeated;
mod streamed;
mod verbatim;

pub use kept_indices::KeptIndices;
use read::Readable;
pub use repeated::Repeats;

use crate::base::enums as e;
use crate::base::error::{Result, invalid_operation, require};
use crate::commands::engine::Engine;
use crate::state::Attribute;
use crate::translate::vertex::assemble::input_of;

/// What the index of a primitive restart becomes.
const RESTART: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Vertices {
    From(u32),
    /// `offset` is in the element buffer, or else an address.
    Indexed {
        index_size: usize,
        offset: usize,
        base_vertex: i32,
    },
}

/// A validated draw.
#[derive(Clone, Copy, Debug)]
pub struct DrawRequest {
    pub mode: u32,
    pub count: usize,
    pub vertices: Vertices,
    /// The count and the base, for an instanced draw.
    pub instances: Option<[u32; 2]>,
}

impl Engine {
    /// # Safety
    /// Arrays and indices in the program's memory have the elements that the request names.
    pub(crate) unsafe fn draw(&mut self, request: DrawRequest) -> Result {
        self.check_unmapped(matches!(request.vertices, Vertices::Indexed { .. }))?;
        let by_element = self.is_recording() || !self.is_rendering() || {
            self.prepare(input_of(request.mode))?;
            (self.drawing.prepared.is_stippled() || self.watches_vertices()) && request.instances.is_none()
        };
        let has_position = self.state.client.array.source(Attribute::POSITION).is_some();
        let needs_position = by_element || !self.drawing.prepared.pipeline.key.user.vertex;
        if request.count == 0 || (needs_position && !has_position) {
            return self.draw_nothing();
        }
        let mut indices = std::mem::take(&mut self.drawing.scratch_indices);
        // SAFETY: the caller's promise.
        let result = unsafe {
            match () {
                _ if by_element => self.draw_by_element(&request, &mut indices),
                _ if self.suits_the_stream(&request) => self.draw_through_stream(&request, &mut indices),
                _ => self.draw_in_place(&request, &mut indices),
            }
        };
        indices.shrink_to(1 << 20);
        self.drawing.scratch_indices = indices;
        if !by_element {
            self.watch_draw(request.mode);
            self.finish_draw();
        }
        result
    }

    fn check_unmapped(&self, indexed: bool) -> Result {
        let array = &self.state.client.array;
        let buffers = Attribute::each(array.fed()).filter_map(|attribute| array.source(attribute)?.1.buffer.as_ref());
        let is_mapped = buffers.chain(array.elements.as_ref().filter(|_| indexed)).any(|buffer| buffer.is_mapped());
        require(!is_mapped, invalid_operation("a buffer that the draw reads is mapped: call glUnmapBuffer first"))
    }

    fn suits_the_stream(&self, request: &DrawRequest) -> bool {
        let (array, prepared) = (&self.state.client.array, &self.drawing.prepared);
        let mut bindings =
            Attribute::each(array.fed() & prepared.layout.mask()).filter_map(|attribute| array.source(attribute));
        // A newer shader may count on gl_VertexID.
        let numbers_matter = self.modern && prepared.pipeline.key.user.vertex;
        request.instances.is_none()
            && request.mode <= e::POLYGON
            && !numbers_matter
            && bindings.clone().all(|(_, binding)| binding.divisor == 0)
            && bindings.all(|(_, binding)| binding.buffer.is_none())
    }

    /// Gives the enabled arrays' values as the vertex commands would, with the position last.
    ///
    /// # Safety
    /// Arrays in the program's memory have this element.
    #[inline]
    unsafe fn emit_element(&mut self, copies: &[Readable], index: u32) -> Result {
        for attribute in Attribute::each(self.state.client.array.fed() & !Attribute::POSITION.bit()) {
            // SAFETY: the caller's promise.
            unsafe { self.element(copies, attribute, index) }
                .map_or(Ok(()), |value| self.attribute(attribute, value))?;
        }
        // SAFETY: the caller's promise.
        unsafe { self.element(copies, Attribute::POSITION, index) }.map_or(Ok(()), |position| self.vertex(position))
    }

    /// `glArrayElement`.
    ///
    /// # Safety
    /// Arrays in the program's memory have this element.
    pub(crate) unsafe fn array_element(&mut self, index: i32) -> Result {
        let Ok(index) = u32::try_from(index) else { return Ok(()) };
        if self.state.client.array.buffered() == 0 {
            // SAFETY: the caller's promise.
            return unsafe { self.emit_element(&[], index) };
        }
        self.check_unmapped(false)?;
        let copies = self.buffer_copies()?;
        // SAFETY: the caller's promise.
        unsafe { self.emit_element(&copies, index) }
    }

    /// # Safety
    /// As for [`Engine::draw`].
    unsafe fn draw_by_element(&mut self, request: &DrawRequest, indices: &mut Vec<u32>) -> Result {
        // SAFETY: the caller's promise.
        unsafe { self.list_vertices(request, indices) }?;
        let (copies, before) = (self.buffer_copies()?, self.state.current);
        for primitive in indices.split(|&index| index == RESTART).filter(|primitive| !primitive.is_empty()) {
            self.begin_whole(request.mode)?;
            // SAFETY: the caller's promise.
            let emitted = primitive.iter().try_for_each(|&index| unsafe { self.emit_element(&copies, index) });
            self.end().and(emitted)?;
        }
        // The other paths leave the current attributes alone.
        self.state.current = before;
        Ok(())
    }
}

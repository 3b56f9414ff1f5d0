//! Array draws that become vertex commands, one element after another, as `glArrayElement` gives them. That serves
//! lists, selection, feedback and the diagnostics; every other draw is the renderer's.

use super::engine::Engine;
use crate::base::error::{Result, invalid_operation, require};
use crate::render::draw::{DrawRequest, RESTART, Readable, Vertices};
use crate::state::Attribute;
use crate::translate::vertex::assemble::input_of;

impl Engine {
    /// # Safety
    /// Arrays and indices in the program's memory have the elements that the request names.
    pub(super) unsafe fn draw(&mut self, request: DrawRequest) -> Result {
        self.check_unmapped(matches!(request.vertices, Vertices::Indexed { .. }))?;
        let by_element = self.is_recording() || !self.state.is_rendering() || {
            let mut renderer = self.renderer();
            renderer.prepare(input_of(request.mode))?;
            (renderer.prepared().is_stippled()
                || renderer.watches_vertices()
                || renderer.measures_coverage(request.count))
                && request.instances.is_none()
        };
        let has_position = self.state.client.array.source(Attribute::POSITION).is_some();
        let needs_position = by_element || !self.drawing.prepared().pipeline.key.user.vertex;
        if request.count == 0 || (needs_position && !has_position) {
            return self.draw_nothing();
        }
        // SAFETY: the caller's promise.
        unsafe { if by_element { self.draw_by_element(&request) } else { self.renderer().draw_arrays(&request) } }
    }

    fn check_unmapped(&self, indexed: bool) -> Result {
        let array = &self.state.client.array;
        let buffers = Attribute::each(array.fed()).filter_map(|attribute| array.source(attribute)?.1.buffer.as_ref());
        let is_mapped = buffers.chain(array.elements.as_ref().filter(|_| indexed)).any(|buffer| buffer.is_mapped());
        require(!is_mapped, invalid_operation("a buffer that the draw reads is mapped: call glUnmapBuffer first"))
    }

    /// Gives the enabled arrays' values as the vertex commands would, with the position last.
    ///
    /// # Safety
    /// Arrays in the program's memory have this element.
    #[inline]
    unsafe fn emit_element(&mut self, copies: &[Readable], index: u32) -> Result {
        for attribute in Attribute::each(self.state.client.array.fed() & !Attribute::POSITION.bit()) {
            // SAFETY: the caller's promise.
            unsafe { self.renderer().element(copies, attribute, index) }
                .map_or(Ok(()), |value| self.attribute(attribute, value))?;
        }
        // SAFETY: the caller's promise.
        unsafe { self.renderer().element(copies, Attribute::POSITION, index) }
            .map_or(Ok(()), |position| self.vertex(position))
    }

    /// `glArrayElement`.
    ///
    /// # Safety
    /// Arrays in the program's memory have this element.
    pub(crate) unsafe fn array_element(&mut self, index: i32) -> Result {
        let Ok(index) = u32::try_from(index) else { return Ok(()) };
        if self.state.client.modes.restarts && index == self.state.client.modes.restart_index {
            return super::table::command::PrimitiveRestartNV(self);
        }
        if self.state.client.array.buffered() == 0 {
            // SAFETY: the caller's promise.
            return unsafe { self.emit_element(&[], index) };
        }
        self.check_unmapped(false)?;
        let copies = self.renderer().buffer_copies()?;
        // SAFETY: the caller's promise.
        unsafe { self.emit_element(&copies, index) }
    }

    /// # Safety
    /// As for [`Engine::draw`].
    unsafe fn draw_by_element(&mut self, request: &DrawRequest) -> Result {
        let mut indices = Vec::new();
        // SAFETY: the caller's promise.
        unsafe { self.renderer().list_vertices(request, &mut indices) }?;
        let (copies, before) = (self.renderer().buffer_copies()?, self.state.current);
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

//! Hooks into buffers and the draw path, which are still being written. Whoever implements one deletes it here.

use std::ops::Range;
use std::sync::Arc;

use crate::engine::Engine;
use crate::error::Result;
use crate::shader::Source;

pub struct Buffer;

impl Buffer {
    pub fn size(&self) -> usize {
        0
    }
    pub fn is_mapped(&self) -> bool {
        false
    }
    pub fn driver_name(&self) -> u32 {
        0
    }
    pub fn forget_copy(&self) {}
}

pub struct Rectangle {
    pub source: Source,
    pub texture: u32,
    /// Left, bottom, right and top, in texels.
    pub texels: [f32; 4],
    /// The same corners in window coordinates; a negative zoom swaps them.
    pub window: [f32; 4],
}

impl Engine {
    pub(crate) fn bound_buffer_stub(&self, _target: u32) -> Option<&Arc<Buffer>> {
        None
    }
    pub(crate) fn read_buffer_range(&mut self, _: &Buffer, _: Range<usize>) -> Result<Vec<u8>> {
        Ok(Vec::new())
    }
    pub(crate) fn write_buffer_range(&mut self, _: &Buffer, _: usize, _: &[u8]) {}
    pub(crate) fn is_rendering(&self) -> bool {
        true
    }
    pub(crate) fn feedback_pixel(&mut self, _token: u32) {}
    pub(crate) fn draw_rectangle(&mut self, _: Rectangle) -> Result {
        Ok(())
    }
    pub(crate) fn without_queries(&mut self, draw: impl FnOnce(&mut Self)) {
        draw(self);
    }
}

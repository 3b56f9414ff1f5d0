//! Mapping buffer objects. The slice lives only as long as a closure, during which the context is borrowed.

use std::slice;
use std::sync::Arc;

use super::buffer::signed;
use super::value::bytes;
use super::{Buffer, Context, Element};
use crate::base::enums as e;
use crate::base::error::{Result, invalid_operation, require};
use crate::commands::engine::Engine;
use crate::commands::table::command;

/// Unmaps the array buffer, after a panic too.
struct Mapped<'a>(Option<&'a mut Engine>);

impl Mapped<'_> {
    fn unmap(&mut self) -> Result {
        let has_survived = self.0.take().map_or(Ok(true), |engine| command::UnmapBuffer(engine, e::ARRAY_BUFFER))?;
        require(has_survived, invalid_operation("the driver lost the buffer's data while it was mapped"))
    }
}

impl Drop for Mapped<'_> {
    fn drop(&mut self) {
        let _ = self.unmap();
    }
}

/// # Mapping buffer objects
///
/// The closure gets `count` elements from `offset` bytes, and the buffer is unmapped when it returns.
#[doc = example!("
let heights = gl.gen_buffer()?;
gl.buffer_data(heights, &[1.0_f32, 2.0, 3.0], BufferUsage::DynamicDraw);
gl.map_buffer_mut(heights, 4, 2, |last: &mut [f32]| last.reverse())?;
assert_eq!(gl.map_buffer(heights, 0, 3, <[f32]>::to_vec)?, [1.0, 3.0, 2.0]);
")]
impl Context {
    /// `glMapBuffer` with `GL_READ_ONLY`, and `glUnmapBuffer`.
    pub fn map_buffer<E: Element, R>(
        &mut self,
        buffer: Buffer,
        offset: usize,
        count: usize,
        read: impl FnOnce(&[E]) -> R,
    ) -> Result<R> {
        if !self.can_lend::<E>(offset, count) {
            return Ok(read(&self.copy_of(buffer, offset, count)?));
        }
        // SAFETY: `lend` gives `count` elements that nothing else touches, and any bits are an `Element`.
        self.lend(buffer, offset, count, e::MAP_READ_BIT, |start| read(unsafe { slice::from_raw_parts(start, count) }))
    }

    /// `glMapBuffer` with `GL_READ_WRITE`, and `glUnmapBuffer`.
    pub fn map_buffer_mut<E: Element, R>(
        &mut self,
        buffer: Buffer,
        offset: usize,
        count: usize,
        change: impl FnOnce(&mut [E]) -> R,
    ) -> Result<R> {
        if self.can_lend::<E>(offset, count) {
            // SAFETY: as in `map_buffer`, and the mapping may be written.
            let change = |start| change(unsafe { slice::from_raw_parts_mut(start, count) });
            return self.lend(buffer, offset, count, e::MAP_READ_BIT | e::MAP_WRITE_BIT, change);
        }
        let mut copy = self.copy_of(buffer, offset, count)?;
        let (result, data) = (change(&mut copy), bytes(&copy));
        command::BufferSubData(&mut self.engine, e::ARRAY_BUFFER, signed(offset), signed(data.len()), data)?;
        Ok(result)
    }

    /// Whether the mapped memory itself can be a slice. Through a context that shares the buffer, the closure could
    /// delete it or give it a new store.
    fn can_lend<E>(&self, offset: usize, count: usize) -> bool {
        let is_empty = count == 0 || size_of::<E>() == 0;
        Arc::strong_count(&self.engine.shared) == 1 && offset.is_multiple_of(align_of::<E>()) && !is_empty
    }

    fn copy_of<E: Element>(&mut self, buffer: Buffer, offset: usize, count: usize) -> Result<Vec<E>> {
        // The range is checked before any room is taken for it.
        let end = count.saturating_mul(size_of::<E>()).saturating_add(offset);
        self.get_buffer_sub_data::<u8>(buffer, end, &mut [])?;
        let mut copy = Vec::new();
        copy.try_reserve_exact(count)?;
        copy.resize(count, E::zeroed());
        self.get_buffer_sub_data(buffer, offset, &mut copy).map(|()| copy)
    }

    /// Gives `work` the aligned address of `count` mapped elements.
    fn lend<E, R>(
        &mut self,
        buffer: Buffer,
        offset: usize,
        count: usize,
        access: u32,
        work: impl FnOnce(*mut E) -> R,
    ) -> Result<R> {
        let (engine, length) = (&mut *self.engine, signed(count.saturating_mul(size_of::<E>())));
        buffer.bind(engine, e::ARRAY_BUFFER)?;
        let start = command::MapBufferRange(engine, e::ARRAY_BUFFER, signed(offset), length, access)?.cast::<E>();
        let mut mapped = Mapped(Some(engine));
        require(start.is_aligned(), invalid_operation("the driver's mapping is not aligned for the elements"))?;
        let result = work(start);
        mapped.unmap().map(|()| result)
    }
}

//! Validates the commands that draw from arrays.
//!
//! Each `unsafe` function here needs what OpenGL asks of the program: arrays and indices in its memory have the
//! elements that the call names.

use std::ffi::c_void;

use super::check_count;
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::base::memory;
use crate::commands::engine::Engine;
use crate::driver::Call;
use crate::render::draw::{DrawRequest, Vertices};
use crate::translate::vertex::assemble::input_of;

/// The count and the base of an instanced draw.
pub type Instances = Option<(i32, u32)>;

fn index_size(kind: u32) -> Result<usize> {
    match kind {
        e::UNSIGNED_BYTE => Ok(1),
        e::UNSIGNED_SHORT => Ok(2),
        e::UNSIGNED_INT => Ok(4),
        _ => Err(invalid_enum("type must be GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT or GL_UNSIGNED_INT")),
    }
}

pub fn indexed(kind: u32, indices: *const c_void, base_vertex: i32) -> Result<Vertices> {
    Ok(Vertices::Indexed { index_size: index_size(kind)?, offset: indices.expose_provenance(), base_vertex })
}

pub fn starting_at(first: i32) -> Result<Vertices> {
    u32::try_from(first).map(Vertices::From).map_err(|_| invalid_value("first must not be negative"))
}

/// The range of `glDrawRangeElements` is a hint that programs get wrong, so it is only checked.
pub fn in_range(start: u32, end: u32, vertices: Result<Vertices>) -> Result<Vertices> {
    require(start <= end, invalid_value("end must not be below start")).and(vertices)
}

impl Engine {
    #[inline]
    pub(crate) unsafe fn draw_vertices(
        &mut self,
        mode: u32,
        count: i32,
        vertices: Result<Vertices>,
        instances: Instances,
    ) -> Result {
        self.check_mode(mode)?;
        check_count(count.min(instances.map_or(0, |(count, _)| count)))?;
        require(
            instances.is_none() || !self.is_recording(),
            invalid_operation("a list cannot hold an instanced draw"),
        )?;
        let count = if matches!(instances, Some((0, _))) { 0 } else { count as usize };
        let instances = instances.map(|(count, base)| [count as u32, base]);
        // SAFETY: the caller's promise.
        unsafe { self.draw(DrawRequest { mode, count, vertices: vertices?, instances }) }
    }

    /// Checks every part before it draws the first.
    unsafe fn draw_many(
        &mut self,
        mode: u32,
        total: i32,
        counts: &[i32],
        vertices: impl Fn(usize) -> Result<Vertices>,
    ) -> Result {
        self.check_mode(mode)?;
        check_count(total)?;
        counts.iter().enumerate().try_for_each(|(n, &count)| check_count(count).and(vertices(n).map(drop)))?;
        self.draw_together(counts.len(), |gl| {
            // SAFETY: the caller's promise.
            let draw = |(n, &count)| unsafe { gl.draw_vertices(mode, count, vertices(n), None) };
            counts.iter().enumerate().try_for_each(draw)
        })
    }

    pub(crate) unsafe fn multi_draw_arrays(&mut self, mode: u32, firsts: &[i32], counts: &[i32], total: i32) -> Result {
        // SAFETY: the caller's promise.
        unsafe { self.draw_many(mode, total, counts, |n| starting_at(firsts.get(n).copied().unwrap_or(-1))) }
    }

    pub(crate) unsafe fn multi_draw_elements(
        &mut self,
        base_vertices: &[i32],
        mode: u32,
        counts: &[i32],
        kind: u32,
        indices: *const *const c_void,
        total: i32,
    ) -> Result {
        index_size(kind)?;
        // SAFETY: the caller's promise, which covers one pointer for each count.
        unsafe {
            let indices = memory::slice(indices, counts.len() as i64)?;
            self.draw_many(mode, total, counts, |n| {
                indexed(kind, indices[n], base_vertices.get(n).copied().unwrap_or(0))
            })
        }
    }

    /// The commands are read here, so that they can use every primitive and array. `kind` is none for arrays.
    pub(crate) unsafe fn draw_indirect(
        &mut self,
        kind: Option<u32>,
        mode: u32,
        commands: *const c_void,
        total: i32,
        stride: i32,
    ) -> Result {
        check_count(total.min(stride))?;
        let size = if kind.is_some() { 20 } else { 16 };
        let (start, stride) = (commands.expose_provenance(), if stride == 0 { size } else { stride as usize });
        let copy = self
            .state
            .buffers
            .bound(e::DRAW_INDIRECT_BUFFER)
            .cloned()
            .map(|buffer| self.driver.buffer_contents(&buffer))
            .transpose()?;
        for at in (0..total as usize).map(|n| start.wrapping_add(n * stride)) {
            let bytes = match &copy {
                Some(copy) => copy.get(at..).unwrap_or_default(),
                // SAFETY: the caller's promise.
                None => unsafe { memory::bytes_at(start, at, size) },
            };
            let words = bytes
                .get(..size)
                .ok_or(invalid_operation("the command lies outside the indirect buffer"))?
                .as_chunks()
                .0;
            let word = |index: usize| i32::from_ne_bytes(words[index]);
            let vertices = match kind {
                Some(kind) => {
                    indexed(kind, std::ptr::without_provenance(word(2) as u32 as usize * index_size(kind)?), word(3))
                }
                None => starting_at(word(2)),
            };
            require(
                kind.is_none() || self.state.client.array.elements.is_some(),
                invalid_operation("no element buffer is bound"),
            )?;
            // SAFETY: the caller's promise.
            unsafe { self.draw_vertices(mode, word(0), vertices, Some((word(1), word(words.len() - 1) as u32))) }?;
        }
        Ok(())
    }

    pub(crate) fn draw_feedback(&mut self, mode: u32, id: u32, stream: u32, instances: i32) -> Result {
        self.check_mode(mode)?;
        check_count(instances)?;
        self.renderer().prepare(input_of(mode))?;
        let can_draw =
            self.driver.device.version >= (4, 0) && self.drawing.prepared().assembly.is_native(mode) && instances > 0;
        require(can_draw, invalid_operation("the driver cannot draw captured vertices in this mode"))?;
        let first_pointer = self.drawing.batch.pointers.len();
        // SAFETY: no element is named.
        unsafe { self.renderer().point_at_arrays(&[], None) }?;
        self.renderer().join_pointers(
            mode,
            first_pointer,
            Call::Feedback { id, stream },
            Some([instances as u32, 0]),
        )?;
        self.renderer().finish_draw();
        Ok(())
    }
}

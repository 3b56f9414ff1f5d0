//! Mapping buffer objects into the program's memory (section 2.9, and `ARB_map_buffer_range`).

use std::ffi::c_void;

use super::buffers::{BufferAt, MAPPED, part_of};
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, invalid_value, out_of_memory, require};
use crate::base::since;
use crate::commands::engine::Engine;
use crate::state::buffer::{Buffer, Mapping, READ_AND_WRITE};

const DISCARDING: u32 = e::MAP_INVALIDATE_RANGE_BIT | e::MAP_INVALIDATE_BUFFER_BIT | e::MAP_UNSYNCHRONIZED_BIT;
const LASTING: u32 = e::MAP_PERSISTENT_BIT | e::MAP_COHERENT_BIT;

impl Engine {
    pub(crate) fn map_buffer(&mut self, at: BufferAt, access: u32) -> Result<*mut c_void> {
        let bits = match access {
            e::READ_ONLY => e::MAP_READ_BIT,
            e::WRITE_ONLY => e::MAP_WRITE_BIT,
            e::READ_WRITE => READ_AND_WRITE,
            _ => return Err(invalid_enum("access must be GL_READ_ONLY, GL_WRITE_ONLY or GL_READ_WRITE")),
        };
        let size = self.buffer_at(at)?.size();
        require(size > 0, out_of_memory("the buffer has no store: call glBufferData first"))?;
        self.map_buffer_range(at, 0, size as isize, bits)
    }

    pub(crate) fn map_buffer_range(
        &mut self,
        at: BufferAt,
        offset: isize,
        length: isize,
        access: u32,
    ) -> Result<*mut c_void> {
        let buffer = self.buffer_at(at)?;
        require(offset >= 0 && length >= 0, invalid_value("offset and length must not be negative"))?;
        require(length > 0, invalid_operation("length must be above 0"))?;
        self.check_access(&buffer, access)?;
        let range = part_of(buffer.size(), offset, length)?;
        require(buffer.mapping.lock().is_none(), MAPPED)?;
        self.flush();
        let mut mapping = self.driver.map_buffer(&buffer, range, access)?;
        let address = mapping.address();
        buffer.set_mapping(Some(mapping));
        Ok(address)
    }

    fn check_access(&self, buffer: &Buffer, access: u32) -> Result {
        let lasting = if self.driver.device.has(since::BufferStorage) { LASTING } else { 0 };
        let known = READ_AND_WRITE | DISCARDING | e::MAP_FLUSH_EXPLICIT_BIT | lasting;
        let has = |bits| access & bits != 0;
        require(!has(!known), invalid_value("access has a bit that is no GL_MAP_*_BIT"))?;
        require(has(READ_AND_WRITE), invalid_operation("access needs GL_MAP_READ_BIT or GL_MAP_WRITE_BIT"))?;
        require(
            !(has(e::MAP_READ_BIT) && has(DISCARDING)),
            invalid_operation("a mapping for reading can be neither invalidated nor unsynchronised"),
        )?;
        require(
            has(e::MAP_WRITE_BIT) || !has(e::MAP_FLUSH_EXPLICIT_BIT),
            invalid_operation("GL_MAP_FLUSH_EXPLICIT_BIT needs GL_MAP_WRITE_BIT"),
        )?;
        require(
            !has((READ_AND_WRITE | LASTING) & !buffer.store().flags()),
            invalid_operation("the flags of the buffer's store do not allow this access"),
        )
    }

    pub(crate) fn flush_mapped_range(&mut self, at: BufferAt, offset: isize, length: isize) -> Result {
        let buffer = self.buffer_at(at)?;
        require(offset >= 0 && length >= 0, invalid_value("offset and length must not be negative"))?;
        let mapping = buffer.mapping.lock();
        let mapping = mapping.as_ref().filter(|mapping| mapping.access & e::MAP_FLUSH_EXPLICIT_BIT != 0);
        let mapping = mapping.ok_or(invalid_operation("the buffer is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT"))?;
        self.driver.flush_mapping(&buffer, mapping, part_of(mapping.range.len(), offset, length)?);
        Ok(())
    }

    pub(crate) fn unmap_buffer(&mut self, at: BufferAt) -> Result<bool> {
        let buffer = self.buffer_at(at)?;
        self.end_mapping(&buffer).ok_or(invalid_operation("the buffer is not mapped"))
    }

    /// Whether the data has survived; none if the buffer was not mapped.
    pub(super) fn end_mapping(&mut self, buffer: &Buffer) -> Option<bool> {
        buffer.set_mapping(None).map(|mapping| self.driver.unmap_buffer(buffer, mapping))
    }

    pub(crate) fn get_buffer_pointer(&mut self, at: BufferAt, pname: u32, out: &mut [*mut c_void]) -> Result {
        require(pname == e::BUFFER_MAP_POINTER, invalid_enum("pname must be GL_BUFFER_MAP_POINTER"))?;
        out.fill(self.buffer_at(at)?.mapping.lock().as_mut().map_or(std::ptr::null_mut(), Mapping::address));
        Ok(())
    }
}

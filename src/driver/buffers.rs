//! Driver calls on buffer objects.
//!
//! The program's `GL_ARRAY_BUFFER` binding exists only in the layer, so the driver's is free to serve every transfer.
//! The functions here work on the buffer that [`Submitter::with_buffer`] has bound there.

use std::ffi::c_void;
use std::ops::Range;
use std::sync::Arc;

use super::{Device, Driver, Submitter};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::state::buffer::Buffer;
use crate::state::hidden::HiddenObject;
use crate::state::names::Namespace;

const TARGET: u32 = e::ARRAY_BUFFER;

impl Submitter {
    pub fn with_buffer<T>(&self, buffer: u32, calls: impl FnOnce() -> T) -> T {
        let callers = self.is_guest.then(|| Device::number(e::ARRAY_BUFFER_BINDING) as u32);
        bind(TARGET, buffer);
        let result = calls();
        if let Some(callers) = callers {
            bind(TARGET, callers);
        }
        result
    }
}

impl Driver {
    pub fn read_buffer_range(&mut self, buffer: &Buffer, range: Range<usize>) -> Result<Vec<u8>> {
        self.submitter.with_buffer(buffer.driver_name(), || read(range))
    }

    /// All of a buffer's data. It is fetched once and kept until the buffer changes.
    pub fn buffer_contents(&mut self, buffer: &Buffer) -> Result<Arc<Vec<u8>>> {
        if let Some(copy) = buffer.copy() {
            return Ok(copy);
        }
        let copy = Arc::new(self.read_buffer_range(buffer, 0..buffer.size())?);
        buffer.keep_copy(&copy);
        Ok(copy)
    }

    /// A buffer of the layer's own, for `GL_ARRAY_BUFFER` or for `GL_ELEMENT_ARRAY_BUFFER`.
    pub fn static_buffer(&mut self, target: u32, data: &[u8]) -> Result<Arc<HiddenObject>> {
        let buffer = self.hidden.create(Namespace::Buffer);
        self.earlier_error = self.take_error();
        // SAFETY: the data comes with its length.
        let fill = || unsafe { gl::BufferData(target, data.len() as isize, data.as_ptr().cast(), e::STATIC_DRAW) };
        match target {
            e::ELEMENT_ARRAY_BUFFER => self.submitter.with_elements(buffer.name(), fill),
            _ => self.submitter.with_buffer(buffer.name(), fill),
        }
        super::take_error().map_or(Ok(Arc::new(buffer)), Err)
    }
}

pub fn bind(target: u32, buffer: u32) {
    // SAFETY: no pointers.
    unsafe { gl::BindBuffer(target, buffer) };
}

pub fn bind_indexed(target: u32, index: u32, buffer: u32, range: Option<[isize; 2]>) {
    // SAFETY: no pointers.
    unsafe {
        match range {
            Some([offset, size]) => gl::BindBufferRange(target, index, buffer, offset, size),
            None => gl::BindBufferBase(target, index, buffer),
        }
    }
}

/// How a buffer's store is made.
#[derive(Clone, Copy, Debug)]
pub enum Store {
    Usage(u32),
    /// `glBufferStorage`'s flags.
    Immutable(u32),
}

/// Makes a store of `size` bytes, with `data` in it if there is that much.
pub fn allocate(size: usize, data: Option<&[u8]>, store: Store) {
    let data = data.filter(|data| data.len() >= size).map_or(std::ptr::null(), |data| data.as_ptr().cast());
    // SAFETY: the data is null or has `size` bytes.
    unsafe {
        match store {
            Store::Usage(usage) => gl::BufferData(TARGET, size as isize, data, usage),
            Store::Immutable(flags) => gl::BufferStorage(TARGET, size as isize, data, flags),
        }
    }
}

pub fn write(offset: usize, data: &[u8]) {
    // SAFETY: the data comes with its length.
    unsafe { gl::BufferSubData(TARGET, offset as isize, data.len() as isize, data.as_ptr().cast()) };
}

pub fn read_into(offset: usize, out: &mut [u8]) {
    // SAFETY: the room comes with its length.
    unsafe { gl::GetBufferSubData(TARGET, offset as isize, out.len() as isize, out.as_mut_ptr().cast()) };
}

pub fn read(range: Range<usize>) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(range.len())?;
    bytes.resize(range.len(), 0);
    read_into(range.start, &mut bytes);
    Ok(bytes)
}

/// Maps the whole store with an enum such as `GL_READ_ONLY`, or a range with access bits.
pub fn map(range: Option<[isize; 2]>, access: u32) -> *mut c_void {
    // SAFETY: no pointers are passed.
    unsafe {
        match range {
            Some([offset, length]) => gl::MapBufferRange(TARGET, offset, length, access),
            None => gl::MapBuffer(TARGET, access),
        }
    }
}

pub fn flush_mapped(offset: isize, length: isize) {
    // SAFETY: no pointers.
    unsafe { gl::FlushMappedBufferRange(TARGET, offset, length) };
}

pub fn unmap() -> bool {
    // SAFETY: no pointers.
    unsafe { gl::UnmapBuffer(TARGET) != 0 }
}

pub fn parameter(pname: u32) -> i64 {
    let mut value = 0;
    // SAFETY: every buffer parameter is one number.
    unsafe { gl::GetBufferParameteri64v(TARGET, pname, &mut value) };
    value
}

pub fn mapping() -> *mut c_void {
    let mut pointer = std::ptr::null_mut();
    // SAFETY: one pointer is written.
    unsafe { gl::GetBufferPointerv(TARGET, e::BUFFER_MAP_POINTER, &raw mut pointer) };
    pointer
}

/// Copies from another buffer. `restore` is the buffer that belongs on `GL_COPY_READ_BUFFER`.
pub fn copy_from(source: u32, [from, to, size]: [isize; 3], restore: u32) {
    bind(e::COPY_READ_BUFFER, source);
    // SAFETY: no pointers.
    unsafe { gl::CopyBufferSubData(e::COPY_READ_BUFFER, TARGET, from, to, size) };
    bind(e::COPY_READ_BUFFER, restore);
}

/// Fills the store, or a range, with one pixel. `formats` are the internal format, the format and the type.
///
/// # Safety
/// `pixel` is null or one pixel of that format and type.
pub unsafe fn clear(range: Option<[isize; 2]>, [internal, format, kind]: [u32; 3], pixel: *const c_void) {
    // SAFETY: the caller's promise.
    unsafe {
        match range {
            Some([offset, size]) => gl::ClearBufferSubData(TARGET, internal, offset, size, format, kind, pixel),
            None => gl::ClearBufferData(TARGET, internal, format, kind, pixel),
        }
    }
}

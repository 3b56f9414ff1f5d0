//! Driver calls on buffer objects, and what stands in for those that a driver lacks.
//!
//! The program's `GL_ARRAY_BUFFER` and `GL_ELEMENT_ARRAY_BUFFER` bindings exist only in the layer, so the driver's are
//! free to serve every transfer.
//!
//! WebGL maps no buffer, so the program gets memory of ours, which is written back. Nor may a buffer there hold both
//! vertices and indices: the program's are all made for vertices, and one that is drawn from as indices gets a twin.

use std::ffi::c_void;
use std::ops::Range;
use std::sync::Arc;

use super::{Device, Driver, Submitter};
use crate::base::enums as e;
use crate::base::error::{Result, out_of_memory, require};
use crate::base::features::Features;
use crate::state::buffer::{Buffer, Mapping, Memory, Store, Twin};
use crate::state::hidden::HiddenObject;
use crate::state::names::Namespace;

const TARGET: u32 = e::ARRAY_BUFFER;

/// From this size on the driver is asked whether a store has fitted. Asking may take a round trip.
const LARGE: usize = 1 << 20;

impl Submitter {
    /// Makes calls on a buffer that is bound to `GL_ARRAY_BUFFER`.
    pub fn with_buffer<T>(&self, buffer: u32, calls: impl FnOnce() -> T) -> T {
        let callers = self.is_guest.then(|| Device::name(e::ARRAY_BUFFER_BINDING));
        bind(TARGET, buffer);
        let result = calls();
        if let Some(callers) = callers {
            bind(TARGET, callers);
        }
        result
    }
}

impl Driver {
    /// Makes calls on a buffer, and returns the error that they raised.
    pub fn checked_on<T>(&mut self, buffer: &Buffer, calls: impl FnOnce() -> T) -> Result<T> {
        self.earlier_error = self.take_error();
        let value = self.submitter.with_buffer(buffer.driver_name(), calls);
        super::take_error().map_or(Ok(value), Err)
    }

    /// Gives a buffer a new store of `size` bytes, with `data` in it if there is that much.
    pub fn define_buffer(&mut self, buffer: &Buffer, size: usize, data: Option<&[u8]>, store: Store) -> Result {
        let (data, had_copy) = (data.and_then(|data| data.get(..size)), buffer.copy().is_some());
        if matches!(store, Store::Immutable(_)) || (size >= LARGE && size > buffer.size()) {
            self.checked_on(buffer, || allocate(TARGET, size, data, store))?;
        } else {
            self.submitter.with_buffer(buffer.driver_name(), || allocate(TARGET, size, data, store));
        }
        buffer.reset(size, store);
        // It will be read again, and a browser makes that wait for the GPU.
        if had_copy && !self.can(Features::BUFFER_MAPPING) {
            let mut copy = zeros(size)?;
            data.inspect(|data| copy.copy_from_slice(data));
            buffer.keep_copy(&Arc::new(copy));
        }
        Ok(())
    }

    pub fn write_buffer(&mut self, buffer: &Buffer, offset: usize, data: &[u8]) {
        self.submitter.with_buffer(buffer.driver_name(), || write(TARGET, offset, data));
        let before = buffer.revision();
        buffer.patch_copy(offset, data);
        if let Some(twin) = buffer.twin.lock().as_mut().filter(|twin| before.is_some() && twin.revision == before) {
            self.submitter.with_elements(twin.buffer.name(), || write(e::ELEMENT_ARRAY_BUFFER, offset, data));
            twin.revision = buffer.revision();
        }
    }

    /// Reads the driver's buffer of this name.
    pub fn read_buffer_into(&self, name: u32, offset: usize, out: &mut [u8]) {
        if !out.is_empty() {
            self.submitter.with_buffer(name, || read_into(&self.device, offset, out));
        }
    }

    pub fn read_buffer_range(&mut self, buffer: &Buffer, range: Range<usize>) -> Result<Vec<u8>> {
        let mut bytes = zeros(range.len())?;
        self.fetch(buffer, range.start, &mut bytes);
        Ok(bytes)
    }

    /// Reads a part that lies within the buffer, from its copy if it has one.
    pub fn fetch(&self, buffer: &Buffer, offset: usize, out: &mut [u8]) {
        match buffer.copy().as_ref().and_then(|copy| copy.get(offset..offset + out.len())) {
            Some(part) => out.copy_from_slice(part),
            None => self.read_buffer_into(buffer.driver_name(), offset, out),
        }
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

    /// The driver's buffer from which a draw takes the indices that are in `buffer`.
    #[inline]
    pub fn elements_name(&mut self, buffer: &Buffer) -> Result<u32> {
        if self.can(Features::MIXED_BUFFERS) { Ok(buffer.driver_name()) } else { self.twin_name(buffer) }
    }

    fn twin_name(&mut self, buffer: &Buffer) -> Result<u32> {
        let (mut twin, revision) = (buffer.twin.lock(), buffer.revision());
        if let Some(twin) = twin.as_ref().filter(|twin| revision.is_some() && twin.revision == revision) {
            return Ok(twin.buffer.name());
        }
        let indices = self.buffer_contents(buffer)?;
        let twin = twin.get_or_insert_with(|| Twin { buffer: self.hidden.create(Namespace::Buffer), revision: None });
        self.fill(e::ELEMENT_ARRAY_BUFFER, twin.buffer.name(), &indices)?;
        twin.revision = revision;
        Ok(twin.buffer.name())
    }

    /// A buffer of the layer's own, for `GL_ARRAY_BUFFER` or for `GL_ELEMENT_ARRAY_BUFFER`.
    pub fn static_buffer(&mut self, target: u32, data: &[u8]) -> Result<Arc<HiddenObject>> {
        let buffer = self.hidden.create(Namespace::Buffer);
        self.fill(target, buffer.name(), data).map(|()| Arc::new(buffer))
    }

    fn fill(&mut self, target: u32, name: u32, data: &[u8]) -> Result {
        let is_checked = data.len() >= LARGE;
        if is_checked {
            self.earlier_error = self.take_error();
        }
        let fill = || allocate(target, data.len(), Some(data), Store::Usage(e::STATIC_DRAW));
        match target {
            e::ELEMENT_ARRAY_BUFFER => self.submitter.with_elements(name, fill),
            _ => self.submitter.with_buffer(name, fill),
        }
        require(!is_checked || super::take_error().is_none(), out_of_memory("the driver has no room for the data"))
    }

    /// `access` has the bits of `glMapBufferRange`.
    pub fn map_buffer(&mut self, buffer: &Buffer, range: Range<usize>, access: u32) -> Result<Mapping> {
        let memory = if self.can(Features::BUFFER_MAPPING) {
            let address = self.submitter.with_buffer(buffer.driver_name(), || map(&range, access));
            if address.is_null() {
                return Err(super::take_error().unwrap_or(out_of_memory("the driver cannot map the buffer")));
            }
            buffer.forget_copy();
            Memory::Drivers(address.expose_provenance())
        } else {
            let mut words = zeros(range.len().div_ceil(size_of::<u128>()))?;
            if access & (e::MAP_INVALIDATE_RANGE_BIT | e::MAP_INVALIDATE_BUFFER_BIT) == 0 {
                let contents = self.buffer_contents(buffer)?;
                bytemuck::cast_slice_mut(&mut words)[..range.len()].copy_from_slice(&contents[range.clone()]);
            }
            Memory::Ours(words)
        };
        Ok(Mapping { range, access, memory })
    }

    /// `part` counts from the start of the mapping.
    pub fn flush_mapping(&mut self, buffer: &Buffer, mapping: &Mapping, part: Range<usize>) {
        match &mapping.memory {
            Memory::Ours(words) => {
                self.write_buffer(buffer, mapping.range.start + part.start, &bytemuck::cast_slice(words)[part]);
            }
            // SAFETY: no pointers.
            Memory::Drivers(_) => self.submitter.with_buffer(buffer.driver_name(), || unsafe {
                gl::FlushMappedBufferRange(TARGET, part.start as isize, part.len() as isize);
            }),
        }
    }

    /// Returns whether the data has survived.
    pub fn unmap_buffer(&mut self, buffer: &Buffer, mapping: Mapping) -> bool {
        if let Memory::Drivers(_) = mapping.memory {
            return self.submitter.with_buffer(buffer.driver_name(), unmap);
        }
        if mapping.access & (e::MAP_WRITE_BIT | e::MAP_FLUSH_EXPLICIT_BIT) == e::MAP_WRITE_BIT {
            self.flush_mapping(buffer, &mapping, 0..mapping.range.len());
        }
        true
    }

    /// `bound` is the buffer that belongs on `GL_COPY_READ_BUFFER`.
    pub fn copy_buffer(&mut self, from: &Buffer, part: Range<usize>, to: &Buffer, offset: usize, bound: u32) {
        bind(e::COPY_READ_BUFFER, from.driver_name());
        // SAFETY: no pointers.
        self.submitter.with_buffer(to.driver_name(), || unsafe {
            gl::CopyBufferSubData(
                e::COPY_READ_BUFFER,
                TARGET,
                part.start as isize,
                offset as isize,
                part.len() as isize,
            );
        });
        bind(e::COPY_READ_BUFFER, bound);
        to.forget_copy();
    }

    /// The size and the usage of a buffer that a guest's caller has made.
    pub fn describe_buffer(&self, name: u32) -> (usize, Store) {
        let [size, usage] = self.submitter.with_buffer(name, || [e::BUFFER_SIZE, e::BUFFER_USAGE].map(parameter));
        (size as usize, Store::Usage(usage as u32))
    }
}

pub(super) fn zeros<T: Clone + Default>(length: usize) -> Result<Vec<T>> {
    let mut values = Vec::new();
    values.try_reserve_exact(length)?;
    values.resize(length, T::default());
    Ok(values)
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

fn allocate(target: u32, size: usize, data: Option<&[u8]>, store: Store) {
    let data = data.filter(|data| data.len() >= size).map_or(std::ptr::null(), |data| data.as_ptr().cast());
    // SAFETY: the data is null or has `size` bytes.
    unsafe {
        match store {
            Store::Usage(usage) => gl::BufferData(target, size as isize, data, usage),
            Store::Immutable(flags) => gl::BufferStorage(target, size as isize, data, flags),
        }
    }
}

fn write(target: u32, offset: usize, data: &[u8]) {
    // SAFETY: the data comes with its length.
    unsafe { gl::BufferSubData(target, offset as isize, data.len() as isize, data.as_ptr().cast()) };
}

/// Every driver has one of the two ways: OpenGL ES only mapping, and WebGL only the other.
fn read_into(device: &Device, offset: usize, out: &mut [u8]) {
    // SAFETY: the room comes with its length, and a mapping has the length asked for.
    unsafe {
        if device.can_get_buffer_data {
            return gl::GetBufferSubData(TARGET, offset as isize, out.len() as isize, out.as_mut_ptr().cast());
        }
        let mapped = map(&(offset..offset + out.len()), e::MAP_READ_BIT);
        if !mapped.is_null() {
            out.as_mut_ptr().copy_from_nonoverlapping(mapped.cast(), out.len());
            unmap();
        }
    }
}

fn map(range: &Range<usize>, access: u32) -> *mut c_void {
    // SAFETY: no pointers are passed.
    unsafe { gl::MapBufferRange(TARGET, range.start as isize, range.len() as isize, access) }
}

fn unmap() -> bool {
    // SAFETY: no pointers.
    unsafe { gl::UnmapBuffer(TARGET) != 0 }
}

fn parameter(pname: u32) -> i32 {
    let mut value = 0;
    // SAFETY: every buffer parameter is one number.
    unsafe { gl::GetBufferParameteriv(TARGET, pname, &mut value) };
    value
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

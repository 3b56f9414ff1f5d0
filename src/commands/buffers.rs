//! Buffer objects (section 2.9).

use std::ffi::c_void;
use std::ops::Range;
use std::sync::Arc;

use super::{Answer, check_count};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, out_of_memory, require};
use crate::base::since;
use crate::commands::engine::{Engine, Mode};
use crate::driver::buffers::{self, Store};
use crate::driver::objects;
use crate::state::buffer::{Buffer, BufferBindings};
use crate::state::names::{Names, Namespace};

const BAD_TARGET: Error = invalid_enum("target must be a buffer target, such as GL_ARRAY_BUFFER");
const MAPPED: Error = invalid_operation("the buffer is mapped: call glUnmapBuffer first");

/// How a command finds its buffer.
#[derive(Clone, Copy, Debug)]
pub enum BufferAt {
    Target(u32),
    Name(u32),
}

/// Whether the driver needs the binding. The others only say what a later call means.
fn driver_reads(target: u32) -> bool {
    !matches!(target, e::ARRAY_BUFFER | e::UNIFORM_BUFFER)
}

fn part_of(buffer: &Buffer, offset: isize, size: isize) -> Result<Range<usize>> {
    let end = offset.checked_add(size).filter(|&end| offset >= 0 && size >= 0 && end as usize <= buffer.size());
    let end = end.ok_or(invalid_value("offset and size must lie within the buffer's store"))?;
    require(!buffer.is_mapped(), MAPPED).map(|()| offset as usize..end as usize)
}

impl Engine {
    /// With `create`, the objects exist at once.
    pub(crate) fn gen_buffers(&mut self, create: bool, count: i32, names: &mut [u32]) -> Result {
        check_count(count)?;
        for name in names {
            *name = self.shared.buffers.lock().reserve(objects::generate(Namespace::Buffer));
            if create {
                self.buffer_to_bind(*name);
            }
        }
        Ok(())
    }

    /// The buffer of this name, made if need be; none for 0.
    pub(super) fn buffer_to_bind(&mut self, name: u32) -> Option<Arc<Buffer>> {
        if name == 0 {
            return None;
        }
        let mut names = self.shared.buffers.lock();
        let is_foreign = self.mode == Mode::Guest
            && names.driver_name(name).is_none()
            && self.shared.hidden.is_foreign(Namespace::Buffer, name, &names);
        let fresh = |_: &Names<_>| if is_foreign { name } else { objects::generate(Namespace::Buffer) };
        let make = |driver| {
            // A name becomes an object when it is first bound.
            self.driver.submitter.with_buffer(driver, || ());
            Arc::new(Buffer::new(
                name,
                driver,
                (!is_foreign).then(|| self.shared.hidden.own(Namespace::Buffer, driver)),
            ))
        };
        let buffer = names.get_or_create(name, fresh, make).clone();
        if buffer.is_foreign() {
            buffer
                .reset(self.driver.submitter.with_buffer(buffer.driver_name(), || buffers::parameter(e::BUFFER_SIZE))
                    as usize);
        }
        Some(buffer)
    }

    pub(crate) fn bind_buffer(&mut self, target: u32, name: u32) -> Result {
        if target == e::ELEMENT_ARRAY_BUFFER {
            return self.set_element_buffer(None, name);
        }
        self.state.buffers.slot(target).ok_or(BAD_TARGET)?;
        let buffer = self.buffer_to_bind(name);
        let driver_name = buffer.as_ref().map_or(0, |buffer| buffer.driver_name());
        match target {
            e::PIXEL_PACK_BUFFER | e::PIXEL_UNPACK_BUFFER => buffers::bind(target, driver_name),
            _ if driver_reads(target) => self.checked(|| buffers::bind(target, driver_name))?,
            _ => {}
        }
        if let (Some(buffer), e::TEXTURE_BUFFER | e::QUERY_BUFFER) = (&buffer, target) {
            buffer.make_volatile();
        }
        *self.state.buffers.slot(target).ok_or(BAD_TARGET)? = buffer;
        Ok(())
    }

    /// `glBindBufferBase`, and with an offset and a size `glBindBufferRange`.
    pub(crate) fn bind_buffer_indexed(
        &mut self,
        target: u32,
        index: u32,
        name: u32,
        range: Option<[isize; 2]>,
    ) -> Result {
        self.state.buffers.slot(target).ok_or(BAD_TARGET)?;
        let is_ours = target == e::UNIFORM_BUFFER && index >= self.driver.device.uniform_bindings;
        require(!is_ours, invalid_value("index must be below GL_MAX_UNIFORM_BUFFER_BINDINGS"))?;
        self.flush();
        let buffer = self.buffer_to_bind(name);
        let driver_name = buffer.as_ref().map_or(0, |buffer| buffer.driver_name());
        self.forward(since::BindBufferRange, || buffers::bind_indexed(target, index, driver_name, range))?;
        buffer.iter().filter(|_| target != e::UNIFORM_BUFFER).for_each(|buffer| buffer.make_volatile());
        *self.state.buffers.slot(target).ok_or(BAD_TARGET)? = buffer;
        Ok(())
    }

    pub(crate) fn delete_buffers(&mut self, count: i32, names: &[u32]) -> Result {
        check_count(count)?;
        self.flush();
        for &name in names {
            let Some(named) = self.shared.buffers.lock().remove(name) else { continue };
            if let Some(buffer) = &named.object {
                for target in self.state.buffers.targets_of(buffer) {
                    self.bind_buffer(target, 0)?;
                }
                self.state.client.array.detach(buffer);
            }
            if named.object.is_none_or(|buffer| buffer.is_foreign()) {
                objects::delete(Namespace::Buffer, named.driver);
            }
        }
        self.shared.hidden.collect_garbage();
        Ok(())
    }

    pub(crate) fn is_buffer(&self, name: u32) -> Result<bool> {
        Ok(self.shared.buffers.lock().get(name).is_some())
    }

    /// For a command that is passed on, and may write the buffer.
    pub(crate) fn buffer_driver_name(&mut self, name: u32) -> Option<u32> {
        let names = self.shared.buffers.lock();
        names.get(name).inspect(|buffer| buffer.make_volatile());
        names.driver_name(name)
    }

    fn buffer_at(&mut self, at: BufferAt) -> Result<Arc<Buffer>> {
        let buffer = match at {
            BufferAt::Name(name) => self.shared.buffers.lock().get(name).cloned(),
            BufferAt::Target(e::ELEMENT_ARRAY_BUFFER) => self.state.client.array.elements.clone(),
            BufferAt::Target(target) => self.state.buffers.slot(target).ok_or(BAD_TARGET)?.clone(),
        };
        buffer.ok_or(invalid_operation("there is no such buffer: call glBindBuffer first"))
    }

    /// Makes calls of `driver::buffers` on a driver buffer, and returns the error that they raised.
    pub(crate) fn checked_on<T>(&mut self, buffer: u32, calls: impl FnOnce() -> T) -> Result<T> {
        self.collect_driver_error();
        let value = self.driver.submitter.with_buffer(buffer, calls);
        crate::driver::take_error().map_or(Ok(value), Err)
    }

    pub(crate) fn buffer_data(&mut self, at: BufferAt, size: isize, data: Option<&[u8]>, store: Store) -> Result {
        let buffer = self.buffer_at(at)?;
        check_count(size as i64)?;
        match store {
            Store::Usage(usage) => {
                let is_usage = (e::STREAM_DRAW..=e::DYNAMIC_COPY).contains(&usage) && usage % 4 != 3;
                require(is_usage, invalid_enum("usage must be a usage hint, such as GL_STATIC_DRAW"))?;
            }
            Store::Immutable(_) => self.require_command(since::BufferStorage)?,
        }
        require(u32::try_from(size).is_ok(), out_of_memory("a buffer holds less than 4 GiB"))?;
        self.flush();
        self.checked_on(buffer.driver_name(), || buffers::allocate(size as usize, data, store))?;
        buffer.reset(size as usize);
        Ok(())
    }

    pub(crate) fn buffer_sub_data(&mut self, at: BufferAt, offset: isize, size: isize, data: &[u8]) -> Result {
        let buffer = self.buffer_at(at)?;
        let part = part_of(&buffer, offset, size)?;
        self.write_buffer_range(&buffer, part.start, &data[..part.len().min(data.len())]);
        Ok(())
    }

    pub(crate) fn get_buffer_sub_data(&mut self, at: BufferAt, offset: isize, size: isize, data: &mut [u8]) -> Result {
        let buffer = self.buffer_at(at)?;
        let part = part_of(&buffer, offset, size)?;
        self.flush();
        let length = part.len().min(data.len());
        self.checked_on(buffer.driver_name(), || buffers::read_into(part.start, &mut data[..length]))
    }

    pub(crate) fn write_buffer_range(&mut self, buffer: &Buffer, offset: usize, data: &[u8]) {
        self.flush();
        self.driver.submitter.with_buffer(buffer.driver_name(), || buffers::write(offset, data));
        buffer.patch_copy(offset, data);
    }

    /// `glMapBuffer`, and with an offset and a length `glMapBufferRange`.
    pub(crate) fn map_buffer(&mut self, at: BufferAt, range: Option<[isize; 2]>, access: u32) -> Result<*mut c_void> {
        let is_access = range.is_some() || (e::READ_ONLY..=e::READ_WRITE).contains(&access);
        require(is_access, invalid_enum("access must be GL_READ_ONLY, GL_WRITE_ONLY or GL_READ_WRITE"))?;
        let buffer = self.buffer_at(at)?;
        require(!buffer.is_mapped(), MAPPED)?;
        self.flush();
        let pointer = self.checked_on(buffer.driver_name(), || buffers::map(range, access))?;
        if range.is_some() && access & e::MAP_PERSISTENT_BIT != 0 {
            buffer.make_volatile();
        } else {
            buffer.set_mapped(!pointer.is_null());
            buffer.forget_copy();
        }
        Ok(pointer)
    }

    pub(crate) fn flush_mapped_range(&mut self, at: BufferAt, offset: isize, length: isize) -> Result {
        let buffer = self.buffer_at(at)?;
        self.checked_on(buffer.driver_name(), || buffers::flush_mapped(offset, length))
    }

    pub(crate) fn unmap_buffer(&mut self, at: BufferAt) -> Result<bool> {
        let buffer = self.buffer_at(at)?;
        let is_intact = self.checked_on(buffer.driver_name(), buffers::unmap)?;
        buffer.set_mapped(false);
        Ok(is_intact)
    }

    pub(crate) fn copy_buffer(&mut self, from: BufferAt, to: BufferAt, offsets_and_size: [isize; 3]) -> Result {
        let (from, to) = (self.buffer_at(from)?, self.buffer_at(to)?);
        let bound = self.state.buffers.bound(e::COPY_READ_BUFFER).map_or(0, |buffer| buffer.driver_name());
        self.flush();
        to.forget_copy();
        self.checked_on(to.driver_name(), || buffers::copy_from(from.driver_name(), offsets_and_size, bound))
    }

    /// # Safety
    /// As for [`buffers::clear`].
    pub(crate) unsafe fn clear_buffer_data(
        &mut self,
        at: BufferAt,
        range: Option<[isize; 2]>,
        formats: [u32; 3],
        pixel: *const c_void,
    ) -> Result {
        let buffer = self.buffer_at(at)?;
        self.forward(since::ClearBufferData, || buffer.forget_copy())?;
        // SAFETY: the caller's promise.
        self.checked_on(buffer.driver_name(), || unsafe { buffers::clear(range, formats, pixel) })
    }

    pub(crate) fn get_buffer_parameter(&mut self, at: BufferAt, pname: u32) -> Result<Answer> {
        let buffer = self.buffer_at(at)?;
        self.checked_on(buffer.driver_name(), || Answer::one(buffers::parameter(pname) as f64))
    }

    pub(crate) fn get_buffer_pointer(&mut self, at: BufferAt, pname: u32, out: &mut [*mut c_void]) -> Result {
        require(pname == e::BUFFER_MAP_POINTER, invalid_enum("pname must be GL_BUFFER_MAP_POINTER"))?;
        let buffer = self.buffer_at(at)?;
        out.fill(self.driver.submitter.with_buffer(buffer.driver_name(), buffers::mapping));
        Ok(())
    }

    /// The buffers' part of `glGet`.
    pub(super) fn query_buffers(&self, pname: u32) -> Option<Answer> {
        let bound = self.state.buffers.bound(BufferBindings::target_of(pname)?);
        Some(Answer::one(bound.map_or(0, |buffer| buffer.name())))
    }
}

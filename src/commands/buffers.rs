//! Buffer objects (section 2.9). `mapping.rs` maps them.

use std::ffi::c_void;
use std::ops::Range;
use std::sync::Arc;

use super::{Answer, check_count};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, out_of_memory, require};
use crate::base::features::Features;
use crate::base::since;
use crate::commands::engine::{Engine, Mode};
use crate::driver::{buffers, objects};
use crate::state::buffer::{Buffer, BufferBindings, READ_AND_WRITE, Store};
use crate::state::names::{Names, Namespace};

const BAD_TARGET: Error = invalid_enum("target must be a buffer target, such as GL_ARRAY_BUFFER");
pub(super) const MAPPED: Error = invalid_operation("the buffer is mapped: call glUnmapBuffer first");

const BAD_UNIFORM_INDEX: Error = invalid_value("index must be below GL_MAX_UNIFORM_BUFFER_BINDINGS");

/// Whether every driver has this target.
fn is_plain(target: u32) -> bool {
    matches!(
        target,
        e::PIXEL_PACK_BUFFER | e::PIXEL_UNPACK_BUFFER | e::COPY_READ_BUFFER | e::COPY_WRITE_BUFFER | e::UNIFORM_BUFFER
    )
}

/// How a command finds its buffer.
#[derive(Clone, Copy, Debug)]
pub enum BufferAt {
    Target(u32),
    Name(u32),
}

pub(super) fn part_of(whole: usize, offset: isize, size: isize) -> Result<Range<usize>> {
    let end = offset.checked_add(size).filter(|&end| offset >= 0 && size >= 0 && end as usize <= whole);
    Ok(offset as usize..end.ok_or(invalid_value("offset and size must lie within the buffer's store"))? as usize)
}

fn unmapped_part(buffer: &Buffer, offset: isize, size: isize) -> Result<Range<usize>> {
    let part = part_of(buffer.size(), offset, size)?;
    require(!buffer.is_mapped(), MAPPED).map(|()| part)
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
            let (size, store) = self.driver.describe_buffer(buffer.driver_name());
            buffer.reset(size, store);
        }
        Some(buffer)
    }

    /// Any target but that of the elements, which belongs to the vertex array object.
    fn binding(&mut self, target: u32) -> Result<&mut Option<Arc<Buffer>>> {
        let is_there = target == e::ARRAY_BUFFER || is_plain(target) || self.driver.can(Features::DESKTOP_COMMANDS);
        self.state.buffers.slot(target).filter(|_| is_there).ok_or(BAD_TARGET)
    }

    pub(crate) fn bind_buffer(&mut self, target: u32, name: u32) -> Result {
        if target == e::ELEMENT_ARRAY_BUFFER {
            return self.set_element_buffer(None, name);
        }
        self.binding(target)?;
        let buffer = self.buffer_to_bind(name);
        let driver_name = buffer.as_ref().map_or(0, |buffer| buffer.driver_name());
        match target {
            // These only say what a later call means.
            e::ARRAY_BUFFER | e::UNIFORM_BUFFER => {}
            _ if is_plain(target) => buffers::bind(target, driver_name),
            _ => self.checked(|| buffers::bind(target, driver_name))?,
        }
        if let (Some(buffer), e::TEXTURE_BUFFER | e::QUERY_BUFFER) = (&buffer, target) {
            buffer.make_volatile();
        }
        *self.binding(target)? = buffer;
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
        self.binding(target)?;
        if target == e::UNIFORM_BUFFER {
            return self.bind_uniform_buffer(index, name, range.filter(|_| name != 0));
        }
        require(self.driver.can(Features::DESKTOP_COMMANDS), invalid_enum("target must be GL_UNIFORM_BUFFER"))?;
        self.flush();
        let buffer = self.buffer_to_bind(name);
        let driver_name = buffer.as_ref().map_or(0, |buffer| buffer.driver_name());
        self.checked(|| buffers::bind_indexed(target, index, driver_name, range))?;
        buffer.iter().for_each(|buffer| buffer.make_volatile());
        *self.binding(target)? = buffer;
        Ok(())
    }

    fn bind_uniform_buffer(&mut self, index: u32, name: u32, range: Option<[isize; 2]>) -> Result {
        require(index < self.driver.device.uniform_bindings, BAD_UNIFORM_INDEX)?;
        let alignment = self.driver.device.limit(e::UNIFORM_BUFFER_OFFSET_ALIGNMENT).max(1) as isize;
        require(
            range.is_none_or(|[offset, size]| size > 0 && offset >= 0 && offset % alignment == 0),
            invalid_value("size must be above 0, and offset a multiple of GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT"),
        )?;
        self.flush();
        let buffer = self.buffer_to_bind(name);
        buffers::bind_indexed(e::UNIFORM_BUFFER, index, buffer.as_ref().map_or(0, |own| own.driver_name()), range);
        match &buffer {
            Some(buffer) => self.state.buffers.uniform.insert(index, (buffer.clone(), range.unwrap_or_default())),
            None => self.state.buffers.uniform.remove(&index),
        };
        *self.binding(e::UNIFORM_BUFFER)? = buffer;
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
                for (index, _) in self.state.buffers.uniform.extract_if(|_, (own, _)| Arc::ptr_eq(own, buffer)) {
                    buffers::bind_indexed(e::UNIFORM_BUFFER, index, 0, None);
                }
                self.state.client.array.detach(buffer);
                self.end_mapping(buffer);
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

    pub(super) fn buffer_at(&mut self, at: BufferAt) -> Result<Arc<Buffer>> {
        let buffer = match at {
            BufferAt::Name(name) => self.shared.buffers.lock().get(name).cloned(),
            BufferAt::Target(e::ELEMENT_ARRAY_BUFFER) => self.state.client.array.elements.clone(),
            BufferAt::Target(target) => self.binding(target)?.clone(),
        };
        buffer.ok_or(invalid_operation("there is no such buffer: call glBindBuffer first"))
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
        require(matches!(buffer.store(), Store::Usage(_)), invalid_operation("the buffer's store is immutable"))?;
        require(u32::try_from(size).is_ok(), out_of_memory("a buffer holds less than 4 GiB"))?;
        self.flush();
        self.end_mapping(&buffer);
        self.driver.define_buffer(&buffer, size as usize, data, store)
    }

    pub(crate) fn buffer_sub_data(&mut self, at: BufferAt, offset: isize, size: isize, data: &[u8]) -> Result {
        let buffer = self.buffer_at(at)?;
        let part = unmapped_part(&buffer, offset, size)?;
        let is_dynamic = buffer.store().flags() & e::DYNAMIC_STORAGE_BIT != 0;
        require(is_dynamic, invalid_operation("the buffer's store lacks GL_DYNAMIC_STORAGE_BIT"))?;
        self.write_buffer_range(&buffer, part.start, &data[..part.len().min(data.len())]);
        Ok(())
    }

    pub(crate) fn get_buffer_sub_data(&mut self, at: BufferAt, offset: isize, size: isize, data: &mut [u8]) -> Result {
        let buffer = self.buffer_at(at)?;
        let part = unmapped_part(&buffer, offset, size)?;
        self.flush();
        let length = part.len().min(data.len());
        self.driver.fetch(&buffer, part.start, &mut data[..length]);
        Ok(())
    }

    pub(crate) fn write_buffer_range(&mut self, buffer: &Buffer, offset: usize, data: &[u8]) {
        self.flush();
        self.driver.write_buffer(buffer, offset, data);
    }

    pub(crate) fn copy_buffer(&mut self, from: BufferAt, to: BufferAt, [read, write, size]: [isize; 3]) -> Result {
        let (from, to) = (self.buffer_at(from)?, self.buffer_at(to)?);
        require(!from.is_mapped() && !to.is_mapped(), MAPPED)?;
        let (source, target) = (part_of(from.size(), read, size)?, part_of(to.size(), write, size)?);
        let overlaps = Arc::ptr_eq(&from, &to) && source.start < target.end && target.start < source.end;
        require(!overlaps, invalid_value("within one buffer the two ranges must not overlap"))?;
        let bound = self.state.buffers.bound(e::COPY_READ_BUFFER).map_or(0, |buffer| buffer.driver_name());
        self.flush();
        self.driver.copy_buffer(&from, source, &to, target.start, bound);
        Ok(())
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
        self.driver.checked_on(&buffer, || unsafe { buffers::clear(range, formats, pixel) })
    }

    pub(crate) fn get_buffer_parameter(&mut self, at: BufferAt, pname: u32) -> Result<Answer> {
        let buffer = self.buffer_at(at)?;
        let mapping = buffer.mapping.lock().as_ref().map(|mapping| (mapping.range.clone(), mapping.access));
        let (store, (range, access)) = (buffer.store(), mapping.unwrap_or_default());
        let has_storage = self.driver.device.has(since::BufferStorage);
        Ok(match (pname, store) {
            (e::BUFFER_SIZE, _) => Answer::count(buffer.size()),
            (e::BUFFER_USAGE, Store::Usage(usage)) => Answer::one(usage),
            (e::BUFFER_USAGE, _) => Answer::one(e::DYNAMIC_DRAW),
            (e::BUFFER_MAPPED, _) => Answer::one(access != 0),
            (e::BUFFER_ACCESS, _) => Answer::one(match access & READ_AND_WRITE {
                e::MAP_READ_BIT => e::READ_ONLY,
                e::MAP_WRITE_BIT => e::WRITE_ONLY,
                _ => e::READ_WRITE,
            }),
            (e::BUFFER_ACCESS_FLAGS, _) => Answer::one(access),
            (e::BUFFER_MAP_OFFSET, _) => Answer::count(range.start),
            (e::BUFFER_MAP_LENGTH, _) => Answer::count(range.len()),
            (e::BUFFER_IMMUTABLE_STORAGE, _) if has_storage => Answer::one(matches!(store, Store::Immutable(_))),
            (e::BUFFER_STORAGE_FLAGS, _) if has_storage => Answer::one(store.flags()),
            _ => return Err(invalid_enum("pname must be a parameter of a buffer, such as GL_BUFFER_SIZE")),
        })
    }

    /// The buffers' part of `glGetIntegeri_v`.
    pub(super) fn query_uniform_binding(&self, pname: u32, index: u32) -> Option<Result<Answer>> {
        let bound = self.state.buffers.uniform.get(&index);
        let values = bound.map_or([0; 3], |&(ref buffer, [offset, size])| [buffer.name() as isize, offset, size]);
        let value = *values.get(pname.checked_sub(e::UNIFORM_BUFFER_BINDING)? as usize)?;
        Some(
            require(index < self.driver.device.uniform_bindings, BAD_UNIFORM_INDEX).map(|()| Answer::one(value as f64)),
        )
    }

    /// The buffers' part of `glGet`.
    pub(super) fn query_buffers(&self, pname: u32) -> Option<Answer> {
        let bound = self.state.buffers.bound(BufferBindings::target_of(pname)?);
        Some(Answer::one(bound.map_or(0, |buffer| buffer.name())))
    }
}

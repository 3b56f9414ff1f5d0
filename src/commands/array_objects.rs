//! Vertex array objects, OpenGL 4.3's separate formats and bindings, and the queries of arrays.

use std::ffi::c_void;

use super::arrays::{Conversion, array_format};
use super::vertices::generic;
use super::{Answer, check_count};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::commands::engine::Engine;
use crate::state::Attribute;
use crate::translate::vertex::{ArrayBinding, VertexArray};

const NO_SUCH_OBJECT: Error = invalid_operation("the name is not one that glGenVertexArrays gave");

fn buffer_name(binding: &ArrayBinding) -> u32 {
    binding.buffer.as_ref().map_or(0, |buffer| buffer.name())
}

fn store_pointer(out: &mut [*mut c_void], address: usize) -> Result {
    out.fill(std::ptr::with_exposed_provenance_mut(address));
    Ok(())
}

impl Engine {
    /// The object of this name, or else the bound one.
    pub(super) fn vertex_array(&mut self, name: Option<u32>) -> Result<&mut VertexArray> {
        match name.filter(|&name| name != self.state.client.array_name) {
            Some(name) => {
                self.state.client.unbound.get_mut(&name).and_then(|array| array.as_deref_mut()).ok_or(NO_SUCH_OBJECT)
            }
            None => Ok(&mut self.state.client.array),
        }
    }

    /// With `create`, the objects exist at once.
    pub(crate) fn gen_vertex_arrays(&mut self, create: bool, count: i32, names: &mut [u32]) -> Result {
        check_count(count)?;
        let client = &mut self.state.client;
        client.unbound.try_reserve(names.len())?;
        let mut candidate = client.unbound.len() as u32;
        for name in names {
            while candidate == 0 || candidate == client.array_name || client.unbound.contains_key(&candidate) {
                candidate += 1;
            }
            client.unbound.insert(candidate, create.then(Box::default));
            *name = candidate;
        }
        Ok(())
    }

    pub(crate) fn bind_vertex_array(&mut self, name: u32) -> Result {
        let client = &mut self.state.client;
        if name != client.array_name {
            let array = client.unbound.remove(&name).ok_or(NO_SUCH_OBJECT)?.unwrap_or_default();
            let before = std::mem::replace(&mut client.array, array);
            client.unbound.insert(std::mem::replace(&mut client.array_name, name), Some(before));
        }
        Ok(())
    }

    pub(crate) fn delete_vertex_arrays(&mut self, count: i32, names: &[u32]) -> Result {
        check_count(count)?;
        self.flush();
        for &name in names.iter().filter(|&&name| name != 0) {
            if name == self.state.client.array_name {
                self.bind_vertex_array(0)?;
            }
            self.state.client.unbound.remove(&name);
        }
        self.shared.hidden.collect_garbage();
        Ok(())
    }

    pub(crate) fn is_vertex_array(&mut self, name: u32) -> Result<bool> {
        Ok(name != 0 && self.vertex_array(Some(name)).is_ok())
    }

    pub(crate) fn attrib_divisor(&mut self, index: u32, divisor: u32) -> Result {
        self.attrib_binding(None, index, index)?;
        self.binding_divisor(None, index, divisor)
    }

    pub(crate) fn attrib_binding(&mut self, object: Option<u32>, index: u32, binding: u32) -> Result {
        self.vertex_array(object)?.arrays[generic(index)?.index()].binding = generic(binding)?;
        Ok(())
    }

    pub(crate) fn binding_divisor(&mut self, object: Option<u32>, binding: u32, divisor: u32) -> Result {
        self.vertex_array(object)?.bindings[generic(binding)?.index()].divisor = divisor;
        Ok(())
    }

    pub(crate) fn attrib_format(
        &mut self,
        object: Option<u32>,
        conversion: Conversion,
        index: u32,
        size: i32,
        kind: u32,
        offset: u32,
    ) -> Result {
        let attribute = generic(index)?;
        let (format, array) = (
            array_format(attribute, size, kind, conversion)?,
            &mut self.vertex_array(object)?.arrays[attribute.index()],
        );
        (array.format, array.relative_offset) = (format, offset as usize);
        Ok(())
    }

    pub(crate) fn bind_vertex_buffer(
        &mut self,
        object: Option<u32>,
        binding: u32,
        buffer: u32,
        offset: isize,
        stride: i32,
    ) -> Result {
        require(offset >= 0 && stride >= 0, invalid_value("offset and stride must not be negative"))?;
        let index = generic(binding)?.index();
        self.vertex_array(object)?;
        let buffer = self.buffer_to_bind(buffer);
        let binding = &mut self.vertex_array(object)?.bindings[index];
        // With no buffer the offset would be taken for an address.
        binding.offset = if buffer.is_some() { offset as usize } else { 0 };
        (binding.buffer, binding.stride) = (buffer, stride as usize);
        Ok(())
    }

    pub(crate) fn bind_vertex_buffers(
        &mut self,
        object: Option<u32>,
        [first, count]: [i64; 2],
        buffers: Option<&[u32]>,
        offsets: Option<&[isize]>,
        strides: Option<&[i32]>,
    ) -> Result {
        check_count(count)?;
        (0..count as usize).try_for_each(|n| {
            let given = || Some((*buffers?.get(n)?, *offsets?.get(n)?, *strides?.get(n)?));
            let (buffer, offset, stride) = given().unwrap_or((0, 0, 16));
            self.bind_vertex_buffer(object, (first as u32).saturating_add(n as u32), buffer, offset, stride)
        })
    }

    pub(crate) fn set_element_buffer(&mut self, object: Option<u32>, buffer: u32) -> Result {
        self.vertex_array(object)?;
        self.vertex_array(object)?.elements = self.buffer_to_bind(buffer);
        Ok(())
    }

    /// With `as_integers`, the current value is one that `glVertexAttribI` set.
    pub(crate) fn get_vertex_attrib(
        &mut self,
        object: Option<u32>,
        as_integers: bool,
        index: u32,
        pname: u32,
    ) -> Result<Answer> {
        let attribute = generic(index)?;
        let current = self.state.current.get(attribute);
        let object = self.vertex_array(object)?;
        let array = &object.arrays[attribute.index()];
        let (format, binding) = (array.format, &object.bindings[array.binding.index()]);
        Ok(match pname {
            e::CURRENT_VERTEX_ATTRIB if index == 0 => {
                return Err(invalid_operation("attribute 0 has no current value"));
            }
            e::CURRENT_VERTEX_ATTRIB if as_integers => Answer::of(current.map(|bits| bits.to_bits() as i32)),
            e::CURRENT_VERTEX_ATTRIB => Answer::of(current),
            e::VERTEX_ATTRIB_ARRAY_ENABLED => Answer::one(object.enabled & attribute.bit() != 0),
            e::VERTEX_ATTRIB_ARRAY_SIZE => Answer::one(format.size),
            e::VERTEX_ATTRIB_ARRAY_TYPE => Answer::one(format.kind),
            e::VERTEX_ATTRIB_ARRAY_STRIDE => Answer::one(array.given_stride),
            e::VERTEX_ATTRIB_ARRAY_NORMALIZED => Answer::one(format.normalized),
            e::VERTEX_ATTRIB_ARRAY_INTEGER => Answer::one(format.unconverted && u32::from(format.kind) != e::DOUBLE),
            e::VERTEX_ATTRIB_ARRAY_LONG => Answer::one(format.unconverted && u32::from(format.kind) == e::DOUBLE),
            e::VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => Answer::one(buffer_name(binding)),
            e::VERTEX_ATTRIB_ARRAY_DIVISOR => Answer::one(binding.divisor),
            e::VERTEX_ATTRIB_BINDING => Answer::count(array.binding.index() - Attribute::generic(0).index()),
            e::VERTEX_ATTRIB_RELATIVE_OFFSET => Answer::count(array.relative_offset),
            e::VERTEX_BINDING_OFFSET => Answer::count(object.bindings[attribute.index()].offset),
            _ => return Err(invalid_enum("pname must be an attribute's state, such as GL_VERTEX_ATTRIB_ARRAY_SIZE")),
        })
    }

    pub(crate) fn get_vertex_array(&mut self, object: u32, pname: u32) -> Result<Answer> {
        require(
            pname == e::ELEMENT_ARRAY_BUFFER_BINDING,
            invalid_enum("pname must be GL_ELEMENT_ARRAY_BUFFER_BINDING"),
        )?;
        Ok(Answer::one(self.vertex_array(Some(object))?.elements.as_ref().map_or(0, |buffer| buffer.name())))
    }

    pub(crate) fn get_attrib_pointer(&self, index: u32, pname: u32, out: &mut [*mut c_void]) -> Result {
        let attribute = generic(index)?;
        require(pname == e::VERTEX_ATTRIB_ARRAY_POINTER, invalid_enum("pname must be GL_VERTEX_ATTRIB_ARRAY_POINTER"))?;
        store_pointer(out, self.state.client.array.bindings[attribute.index()].offset)
    }

    pub(crate) fn get_pointer(&mut self, pname: u32, out: &mut [*mut c_void]) -> Result {
        let array = self.state.client.conventional_arrays().find(|names| names.pointer == pname);
        let address = match (pname, array) {
            (_, Some(names)) => self.state.client.array.bindings[names.attribute.index()].offset,
            (e::SELECTION_BUFFER_POINTER, _) => self.state.feedback.select_buffer.unwrap_or_default().address,
            (e::FEEDBACK_BUFFER_POINTER, _) => self.state.feedback.feedback_buffer.unwrap_or_default().0.address,
            (e::DEBUG_CALLBACK_FUNCTION, _) => self.state.debug.lock().callback.function,
            (e::DEBUG_CALLBACK_USER_PARAM, _) => self.state.debug.lock().callback.argument,
            _ => return Err(invalid_enum("pname must name a pointer, such as GL_VERTEX_ARRAY_POINTER")),
        };
        store_pointer(out, address)
    }

    /// The arrays' part of `glGetIntegeri_v`.
    pub(super) fn query_vertex_binding(&self, pname: u32, index: u32) -> Option<Result<Answer>> {
        let read: fn(&ArrayBinding) -> usize = match pname {
            e::VERTEX_BINDING_BUFFER => |binding| buffer_name(binding) as usize,
            e::VERTEX_BINDING_OFFSET => |binding| binding.offset,
            e::VERTEX_BINDING_STRIDE => |binding| binding.stride,
            e::VERTEX_BINDING_DIVISOR => |binding| binding.divisor as usize,
            _ => return None,
        };
        Some(generic(index).map(|attribute| Answer::count(read(&self.state.client.array.bindings[attribute.index()]))))
    }

    /// The arrays' part of `glGet`.
    pub(super) fn query_arrays(&self, pname: u32) -> Option<Answer> {
        let (client, modes) = (&self.state.client, &self.state.client.modes);
        let conventional = |names: crate::state::ArrayNames| {
            let (array, binding) =
                (&client.array.arrays[names.attribute.index()], &client.array.bindings[names.attribute.index()]);
            let values =
                [array.format.size.into(), array.format.kind.into(), array.given_stride as u32, buffer_name(binding)];
            let place = [names.size, names.kind, names.stride, names.buffer]
                .iter()
                .position(|&name| name == pname && name != 0)?;
            Some(Answer::one(values[place]))
        };
        Some(match pname {
            e::VERTEX_ARRAY_BINDING => Answer::one(client.array_name),
            e::ELEMENT_ARRAY_BUFFER_BINDING => {
                Answer::one(client.array.elements.as_ref().map_or(0, |buffer| buffer.name()))
            }
            e::CLIENT_ACTIVE_TEXTURE => {
                Answer::count(e::TEXTURE0 as usize + modes.tex_coord.index() - Attribute::tex_coord(0).index())
            }
            e::PRIMITIVE_RESTART_INDEX | e::PRIMITIVE_RESTART_INDEX_NV => Answer::one(modes.restart_index),
            e::ARRAY_ELEMENT_LOCK_FIRST_EXT => Answer::one(modes.locked[0]),
            e::ARRAY_ELEMENT_LOCK_COUNT_EXT => Answer::one(modes.locked[1]),
            // The count of EXT_vertex_array is a hint, which Mesa drops too.
            e::VERTEX_ARRAY_COUNT_EXT
            | e::NORMAL_ARRAY_COUNT_EXT
            | e::COLOR_ARRAY_COUNT_EXT
            | e::INDEX_ARRAY_COUNT_EXT
            | e::TEXTURE_COORD_ARRAY_COUNT_EXT
            | e::EDGE_FLAG_ARRAY_COUNT_EXT => Answer::one(0),
            _ => return client.conventional_arrays().find_map(conventional),
        })
    }
}

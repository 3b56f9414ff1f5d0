//! Describing the vertex arrays (section 2.8). Nothing is read from them until a draw.

use std::ffi::c_void;

use super::vertices::{coordinate_set, generic};
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::commands::engine::Engine;
use crate::state::Attribute;
use crate::translate::vertex::{Array, ArrayFormat};

/// How a generic array's values reach the shader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conversion {
    Float { normalized: bool },
    Integer,
    Double,
}

/// Checks an array's size and type, by table 2.4 and its later additions.
#[inline]
pub(super) fn array_format(attribute: Attribute, size: i32, kind: u32, conversion: Conversion) -> Result<ArrayFormat> {
    let is_generic = attribute >= Attribute::generic(0);
    let is_color = matches!(attribute, Attribute::COLOR | Attribute::SECONDARY_COLOR);
    let is_packed = matches!(kind, e::INT_2_10_10_10_REV | e::UNSIGNED_INT_2_10_10_10_REV);
    let kind_suits = match (kind, attribute) {
        _ if conversion == Conversion::Double => kind == e::DOUBLE,
        _ if conversion == Conversion::Integer => (e::BYTE..=e::UNSIGNED_INT).contains(&kind),
        (e::FLOAT | e::DOUBLE, _) => true,
        (e::HALF_FLOAT, Attribute::COLOR_INDEX) => false,
        (e::HALF_FLOAT, _) => true,
        (_, Attribute::FOG_COORD) => false,
        (e::SHORT | e::INT, _)
        | (e::BYTE, Attribute::NORMAL)
        | (e::UNSIGNED_BYTE, Attribute::COLOR_INDEX | Attribute::EDGE_FLAG) => true,
        (e::BYTE..=e::UNSIGNED_INT, _) => is_color || is_generic,
        (e::FIXED | e::UNSIGNED_INT_10F_11F_11F_REV, _) => is_generic,
        _ => is_packed && attribute != Attribute::COLOR_INDEX,
    };
    require(kind_suits, invalid_enum("type is not one that this array can have"))?;
    let normalized = conversion == Conversion::Float { normalized: true };
    if size == e::BGRA as i32 && (is_color || (is_generic && matches!(conversion, Conversion::Float { .. }))) {
        require(
            normalized && (is_packed || kind == e::UNSIGNED_BYTE),
            invalid_operation("GL_BGRA needs normalised bytes"),
        )?;
    } else {
        let least = if is_color { 3 } else { 1 + i32::from(attribute == Attribute::POSITION) };
        require(
            (least..=4).contains(&size),
            invalid_value("size is not a number of components that this array can have"),
        )?;
        require(
            !is_packed || size == 4 || attribute == Attribute::NORMAL,
            invalid_operation("a packed type has 4 components"),
        )?;
    }
    let unconverted = !matches!(conversion, Conversion::Float { .. });
    Ok(ArrayFormat { size: size as u16, kind: kind as u16, normalized, unconverted })
}

/// Table 2.5: the components of the texture coordinates, colour, normal and position. A colour of -4 is four bytes.
fn interleaved(format: u32) -> Result<[i32; 4]> {
    Ok(match format {
        e::V2F => [0, 0, 0, 2],
        e::V3F => [0, 0, 0, 3],
        e::C4UB_V2F => [0, -4, 0, 2],
        e::C4UB_V3F => [0, -4, 0, 3],
        e::C3F_V3F => [0, 3, 0, 3],
        e::N3F_V3F => [0, 0, 3, 3],
        e::C4F_N3F_V3F => [0, 4, 3, 3],
        e::T2F_V3F => [2, 0, 0, 3],
        e::T4F_V4F => [4, 0, 0, 4],
        e::T2F_C4UB_V3F => [2, -4, 0, 3],
        e::T2F_C3F_V3F => [2, 3, 0, 3],
        e::T2F_N3F_V3F => [2, 0, 3, 3],
        e::T2F_C4F_N3F_V3F => [2, 4, 3, 3],
        e::T4F_C4F_N3F_V4F => [4, 4, 3, 4],
        _ => return Err(invalid_enum("format must be an interleaved format, such as GL_N3F_V3F")),
    })
}

impl Engine {
    /// `glVertexPointer` and its kin.
    #[inline]
    pub(crate) fn pointer(
        &mut self,
        attribute: Attribute,
        size: i32,
        kind: u32,
        stride: i32,
        pointer: *const c_void,
    ) -> Result {
        let normalized = matches!(attribute, Attribute::NORMAL | Attribute::COLOR | Attribute::SECONDARY_COLOR);
        self.set_array(attribute, Conversion::Float { normalized }, size, kind, stride, pointer)
    }

    pub(crate) fn tex_coord_pointer(&mut self, size: i32, kind: u32, stride: i32, pointer: *const c_void) -> Result {
        self.pointer(self.state.client.modes.tex_coord, size, kind, stride, pointer)
    }

    #[inline]
    pub(crate) fn set_array(
        &mut self,
        attribute: Attribute,
        conversion: Conversion,
        size: i32,
        kind: u32,
        given_stride: i32,
        pointer: *const c_void,
    ) -> Result {
        require(given_stride >= 0, invalid_value("stride must not be negative"))?;
        let (format, buffer) =
            (array_format(attribute, size, kind, conversion)?, self.state.buffers.bound(e::ARRAY_BUFFER));
        let may_use_memory = self.state.client.array_name == 0 || pointer.is_null();
        require(
            buffer.is_some() || may_use_memory,
            invalid_operation("a vertex array object needs its arrays in buffers"),
        )?;
        self.state.client.array.arrays[attribute.index()] =
            Array { format, given_stride, binding: attribute, relative_offset: 0 };
        let binding = &mut self.state.client.array.bindings[attribute.index()];
        binding.buffer = buffer.cloned();
        binding.offset = pointer.expose_provenance();
        binding.stride = if given_stride == 0 { format.bytes() } else { given_stride as usize };
        Ok(())
    }

    pub(crate) fn interleaved_arrays(&mut self, format: u32, stride: i32, mut pointer: *const c_void) -> Result {
        require(stride >= 0, invalid_value("stride must not be negative"))?;
        let sizes = interleaved(format)?;
        let bytes = |size: i32| if size < 0 { -size } else { 4 * size };
        let stride = if stride == 0 { sizes.into_iter().map(bytes).sum() } else { stride };
        let attributes = [self.state.client.modes.tex_coord, Attribute::COLOR, Attribute::NORMAL, Attribute::POSITION];
        for (attribute, size) in attributes.into_iter().zip(sizes) {
            if size != 0 {
                self.pointer(
                    attribute,
                    size.abs(),
                    if size < 0 { e::UNSIGNED_BYTE } else { e::FLOAT },
                    stride,
                    pointer,
                )?;
                pointer = pointer.wrapping_byte_add(bytes(size) as usize);
            }
            self.state.client.array.enable(attribute, size != 0);
        }
        for attribute in
            [Attribute::EDGE_FLAG, Attribute::COLOR_INDEX, Attribute::SECONDARY_COLOR, Attribute::FOG_COORD]
        {
            self.state.client.array.enable(attribute, false);
        }
        Ok(())
    }

    #[inline]
    pub(crate) fn enable_client_state(&mut self, cap: u32, on: bool) -> Result {
        if cap == e::PRIMITIVE_RESTART_NV {
            self.state.client.modes.restarts = on;
            return Ok(());
        }
        let attribute = self
            .state
            .client
            .attribute_of(cap)
            .ok_or(invalid_enum("array must be an array, such as GL_VERTEX_ARRAY"))?;
        self.state.client.array.enable(attribute, on);
        Ok(())
    }

    pub(crate) fn enable_attrib_array(&mut self, object: Option<u32>, index: u32, on: bool) -> Result {
        self.vertex_array(object)?.enable(generic(index)?, on);
        Ok(())
    }

    pub(crate) fn client_active_texture(&mut self, texture: u32) -> Result {
        self.state.client.modes.tex_coord = coordinate_set(texture)?;
        Ok(())
    }

    pub(crate) fn primitive_restart_index(&mut self, index: u32) -> Result {
        self.state.client.modes.restart_index = index;
        Ok(())
    }

    /// The lock is a hint, and is only noted.
    pub(crate) fn lock_arrays(&mut self, first: i32, count: i32) -> Result {
        require(first >= 0 && count > 0, invalid_value("first must not be negative, and count must be above 0"))?;
        require(self.state.client.modes.locked[1] == 0, invalid_operation("the arrays are locked already"))?;
        self.state.client.modes.locked = [first, count];
        Ok(())
    }

    pub(crate) fn unlock_arrays(&mut self) -> Result {
        require(
            std::mem::take(&mut self.state.client.modes.locked)[1] != 0,
            invalid_operation("the arrays are not locked"),
        )
    }
}

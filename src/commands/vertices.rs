//! The attribute commands that take an index or a packed value. The plain ones go straight to `draw::immediate`.

use super::Number;
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_value, require};
use crate::base::limits::{TEXTURE_UNITS, VERTEX_ATTRIBS};
use crate::base::math::Vec4;
use crate::commands::engine::Engine;
use crate::state::Attribute;
use crate::translate::vertex::{ArrayFormat, unpack};

#[inline(always)]
pub fn generic(index: u32) -> Result<Attribute> {
    require((index as usize) < VERTEX_ATTRIBS, invalid_value("index must be below GL_MAX_VERTEX_ATTRIBS"))?;
    Ok(Attribute::generic(index as usize))
}

/// The set that `glMultiTexCoord` feeds. A bad one is undefined, and as in Mesa only its low bits count: programs
/// pass 1 for `GL_TEXTURE1`.
#[inline(always)]
pub fn any_coordinate_set(texture: u32) -> Attribute {
    Attribute::tex_coord(texture as usize % TEXTURE_UNITS)
}

pub fn coordinate_set(texture: u32) -> Result<Attribute> {
    let unit = texture.wrapping_sub(e::TEXTURE0) as usize;
    require(
        unit < TEXTURE_UNITS,
        invalid_enum("the unit must be GL_TEXTURE0 + i, with i below GL_MAX_TEXTURE_COORDS"),
    )?;
    Ok(Attribute::tex_coord(unit))
}

/// The values of `glVertexAttribI`, as their bits.
pub fn integers<T: Number>(values: &[T]) -> Vec4 {
    [0, 1, 2, 3].map(|index| f32::from_bits(values.get(index).map_or(u32::from(index == 3), |value| value.to_enum())))
}

/// The value of `glVertexP` and its kin.
pub fn packed(kind: u32, size: u16, normalized: bool, words: &[u32]) -> Result<Vec4> {
    let is_packed = matches!(kind, e::INT_2_10_10_10_REV | e::UNSIGNED_INT_2_10_10_10_REV);
    require(is_packed, invalid_enum("type must be GL_INT_2_10_10_10_REV or GL_UNSIGNED_INT_2_10_10_10_REV"))?;
    unpacked(kind, size, normalized, words)
}

/// The value of `glVertexAttribP`, which may also be three small floats.
pub fn packed_generic(kind: u32, size: u16, normalized: bool, words: &[u32]) -> Result<Vec4> {
    let read = if kind == e::UNSIGNED_INT_10F_11F_11F_REV && size < 4 { unpacked } else { packed };
    read(kind, size, normalized, words)
}

fn unpacked(kind: u32, size: u16, normalized: bool, words: &[u32]) -> Result<Vec4> {
    Ok(unpack(
        ArrayFormat { size, kind: kind as u16, normalized, unconverted: false },
        &super::single(words)?.to_ne_bytes(),
    ))
}

impl Engine {
    /// Generic attribute 0 is the vertex.
    #[inline(always)]
    pub(crate) fn vertex_attrib(&mut self, index: u32, value: Vec4) -> Result {
        if index == 0 { self.vertex(value) } else { self.attribute(generic(index)?, value) }
    }

    #[inline(always)]
    pub(crate) fn edge_flag<T: Into<u8> + Copy>(&mut self, flag: &[T]) -> Result {
        let starts_edge = flag.first().is_some_and(|&flag| flag.into() != 0);
        self.attribute(Attribute::EDGE_FLAG, [starts_edge.into(), 0.0, 0.0, 1.0])
    }
}

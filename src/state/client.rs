//! The client's state: which vertex array object is bound, and the modes of `GL_CLIENT_VERTEX_ARRAY_BIT`.

use rustc_hash::FxHashMap;

use super::Attribute;
use super::arrays::VertexArray;
use crate::base::enums as e;

/// The client's state of `GL_CLIENT_VERTEX_ARRAY_BIT`, and its vertex array objects.
#[derive(Clone, Debug)]
pub struct Client {
    /// The bound object, and its name.
    pub array: Box<VertexArray>,
    pub array_name: u32,
    /// The others. A name has none until it is first bound.
    pub unbound: FxHashMap<u32, Option<Box<VertexArray>>>,
    pub modes: ClientModes,
}

#[derive(Clone, Copy, Debug)]
pub struct ClientModes {
    /// Chosen by `glClientActiveTexture`.
    pub tex_coord: Attribute,
    pub restarts: bool,
    pub restarts_at_greatest: bool,
    pub restart_index: u32,
    /// The first element and the count of `glLockArraysEXT`.
    pub locked: [i32; 2],
}

impl Default for Client {
    fn default() -> Self {
        let modes = ClientModes {
            tex_coord: Attribute::tex_coord(0),
            restarts: false,
            restarts_at_greatest: false,
            restart_index: 0,
            locked: [0; 2],
        };
        Client { array: Box::default(), array_name: 0, unbound: FxHashMap::default(), modes }
    }
}

/// The enums of one conventional array. 0 stands for a query that it does not have.
pub struct ArrayNames {
    pub attribute: Attribute,
    pub cap: u32,
    pub size: u32,
    pub kind: u32,
    pub stride: u32,
    pub pointer: u32,
    pub buffer: u32,
}

#[rustfmt::skip]
const ARRAYS: [(Attribute, [u32; 6]); 8] = {
    use e::*;
    [
        (Attribute::POSITION, [VERTEX_ARRAY, VERTEX_ARRAY_SIZE, VERTEX_ARRAY_TYPE, VERTEX_ARRAY_STRIDE,
            VERTEX_ARRAY_POINTER, VERTEX_ARRAY_BUFFER_BINDING]),
        (Attribute::NORMAL, [NORMAL_ARRAY, 0, NORMAL_ARRAY_TYPE, NORMAL_ARRAY_STRIDE,
            NORMAL_ARRAY_POINTER, NORMAL_ARRAY_BUFFER_BINDING]),
        (Attribute::COLOR, [COLOR_ARRAY, COLOR_ARRAY_SIZE, COLOR_ARRAY_TYPE, COLOR_ARRAY_STRIDE,
            COLOR_ARRAY_POINTER, COLOR_ARRAY_BUFFER_BINDING]),
        (Attribute::tex_coord(0), [TEXTURE_COORD_ARRAY, TEXTURE_COORD_ARRAY_SIZE, TEXTURE_COORD_ARRAY_TYPE,
            TEXTURE_COORD_ARRAY_STRIDE, TEXTURE_COORD_ARRAY_POINTER, TEXTURE_COORD_ARRAY_BUFFER_BINDING]),
        (Attribute::SECONDARY_COLOR, [SECONDARY_COLOR_ARRAY, SECONDARY_COLOR_ARRAY_SIZE, SECONDARY_COLOR_ARRAY_TYPE,
            SECONDARY_COLOR_ARRAY_STRIDE, SECONDARY_COLOR_ARRAY_POINTER, SECONDARY_COLOR_ARRAY_BUFFER_BINDING]),
        (Attribute::FOG_COORD, [FOG_COORD_ARRAY, 0, FOG_COORD_ARRAY_TYPE, FOG_COORD_ARRAY_STRIDE,
            FOG_COORD_ARRAY_POINTER, FOG_COORD_ARRAY_BUFFER_BINDING]),
        (Attribute::EDGE_FLAG, [EDGE_FLAG_ARRAY, 0, 0, EDGE_FLAG_ARRAY_STRIDE,
            EDGE_FLAG_ARRAY_POINTER, EDGE_FLAG_ARRAY_BUFFER_BINDING]),
        (Attribute::COLOR_INDEX, [INDEX_ARRAY, 0, INDEX_ARRAY_TYPE, INDEX_ARRAY_STRIDE,
            INDEX_ARRAY_POINTER, INDEX_ARRAY_BUFFER_BINDING]),
    ]
};

impl Client {
    #[inline]
    pub fn conventional_arrays(&self) -> impl Iterator<Item = ArrayNames> {
        ARRAYS.iter().map(|&(attribute, [cap, size, kind, stride, pointer, buffer])| {
            let attribute = if cap == e::TEXTURE_COORD_ARRAY { self.modes.tex_coord } else { attribute };
            ArrayNames { attribute, cap, size, kind, stride, pointer, buffer }
        })
    }

    #[inline]
    pub fn attribute_of(&self, cap: u32) -> Option<Attribute> {
        self.conventional_arrays().find(|names| names.cap == cap).map(|names| names.attribute)
    }

    pub fn restart_switch(&mut self, cap: u32) -> Option<&mut bool> {
        match cap {
            e::PRIMITIVE_RESTART | e::PRIMITIVE_RESTART_NV => Some(&mut self.modes.restarts),
            e::PRIMITIVE_RESTART_FIXED_INDEX => Some(&mut self.modes.restarts_at_greatest),
            _ => None,
        }
    }

    /// The index that restarts a primitive, among indices of `size` bytes.
    #[inline]
    pub fn restart_index(&self, size: usize) -> Option<u32> {
        let modes = &self.modes;
        if modes.restarts_at_greatest {
            Some(u32::MAX >> (32 - 8 * size))
        } else {
            modes.restarts.then_some(modes.restart_index)
        }
    }
}

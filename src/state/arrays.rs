//! The description of the vertex arrays: a vertex array object.
//!
//! These objects exist only here. The driver has a single one of ours, which each draw points where it needs.

use std::sync::Arc;

use crate::base::enums as e;
use crate::state::Attribute;
use crate::state::buffer::Buffer;

/// How one element of an array is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ArrayFormat {
    /// 1 to 4, or `GL_BGRA`.
    pub size: u16,
    pub kind: u16,
    pub normalized: bool,
    /// The shader gets the integers or doubles themselves.
    pub unconverted: bool,
}

impl ArrayFormat {
    pub const fn floats(size: u16) -> Self {
        ArrayFormat { size, kind: e::FLOAT as u16, normalized: false, unconverted: false }
    }

    /// One slot of the stream, which holds an integer attribute's bits as they are.
    pub const fn slot(integer: bool) -> Self {
        if integer {
            ArrayFormat { kind: e::INT as u16, unconverted: true, ..Self::floats(4) }
        } else {
            Self::floats(4)
        }
    }

    pub fn components(self) -> usize {
        usize::from(self.size).min(4)
    }

    /// Whether even WebGL reads such an array from a buffer.
    #[inline]
    pub fn is_portable(self, offset: usize, stride: usize) -> bool {
        let alignment = match self.kind.into() {
            e::BYTE | e::UNSIGNED_BYTE => 1,
            e::SHORT | e::UNSIGNED_SHORT | e::HALF_FLOAT => 2,
            e::INT | e::UNSIGNED_INT | e::FLOAT => 4,
            e::INT_2_10_10_10_REV | e::UNSIGNED_INT_2_10_10_10_REV if self.size == 4 => 4,
            _ => return false,
        };
        self.size <= 4 && (offset | stride).is_multiple_of(alignment) && stride <= u8::MAX.into()
    }

    pub fn bytes(self) -> usize {
        match self.kind.into() {
            e::INT_2_10_10_10_REV | e::UNSIGNED_INT_2_10_10_10_REV | e::UNSIGNED_INT_10F_11F_11F_REV => 4,
            e::BYTE | e::UNSIGNED_BYTE => self.components(),
            e::SHORT | e::UNSIGNED_SHORT | e::HALF_FLOAT => 2 * self.components(),
            e::DOUBLE => 8 * self.components(),
            _ => 4 * self.components(),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Array {
    pub format: ArrayFormat,
    /// As the program gave it, for queries.
    pub given_stride: i32,
    /// The attribute whose binding this array reads: its own, unless OpenGL 4.3's calls chose another.
    pub binding: Attribute,
    pub relative_offset: usize,
}

#[derive(Clone, Debug)]
pub struct ArrayBinding {
    pub buffer: Option<Arc<Buffer>>,
    /// An offset into the buffer, or else an address in the program's memory.
    pub offset: usize,
    pub stride: usize,
    pub divisor: u32,
}

#[derive(Clone, Debug)]
pub struct VertexArray {
    /// [`Attribute::bit`]s.
    pub enabled: u32,
    pub arrays: [Array; Attribute::COUNT],
    pub bindings: [ArrayBinding; Attribute::COUNT],
    pub elements: Option<Arc<Buffer>>,
}

impl VertexArray {
    #[inline]
    pub fn enable(&mut self, attribute: Attribute, on: bool) {
        self.enabled = self.enabled & !attribute.bit() | u32::from(on) << attribute.index();
    }

    /// The enabled array that feeds `attribute`. Generic attribute 0 is the position, too.
    #[inline]
    pub fn source(&self, attribute: Attribute) -> Option<(&Array, &ArrayBinding)> {
        let is_on = |attribute: Attribute| self.enabled & attribute.bit() != 0;
        let stands_in = attribute == Attribute::POSITION && is_on(Attribute::generic(0));
        let source = if stands_in { Attribute::generic(0) } else { attribute };
        let array = &self.arrays[source.index()];
        is_on(source).then(|| (array, &self.bindings[array.binding.index()]))
    }

    /// The attributes that [`VertexArray::source`] finds an array for.
    #[inline]
    pub fn fed(&self) -> u32 {
        let first_generic = Attribute::generic(0).bit();
        (self.enabled & !first_generic) | u32::from(self.enabled & first_generic != 0)
    }

    /// Those of them whose array is in a buffer object.
    #[inline]
    pub fn buffered(&self) -> u32 {
        let is_buffered = |&own: &Attribute| self.source(own).is_some_and(|(_, binding)| binding.buffer.is_some());
        Attribute::each(self.fed()).filter(is_buffered).fold(0, |mask, attribute| mask | attribute.bit())
    }

    /// What deleting a buffer does to the bound object.
    pub fn detach(&mut self, buffer: &Arc<Buffer>) {
        let is_it = |own: &mut Arc<Buffer>| Arc::ptr_eq(own, buffer);
        self.elements.take_if(is_it);
        for binding in &mut self.bindings {
            // An offset must not live on as an address.
            if binding.buffer.take_if(is_it).is_some() {
                binding.offset = 0;
            }
        }
    }
}

impl Default for VertexArray {
    fn default() -> Self {
        let format = |index| match Attribute::from_index(index) {
            Attribute::NORMAL | Attribute::SECONDARY_COLOR => ArrayFormat::floats(3),
            Attribute::FOG_COORD | Attribute::COLOR_INDEX => ArrayFormat::floats(1),
            Attribute::EDGE_FLAG => ArrayFormat { kind: e::UNSIGNED_BYTE as u16, ..ArrayFormat::floats(1) },
            _ => ArrayFormat::floats(4),
        };
        VertexArray {
            enabled: 0,
            arrays: std::array::from_fn(|index| Array {
                format: format(index),
                given_stride: 0,
                binding: Attribute::from_index(index),
                relative_offset: 0,
            }),
            bindings: std::array::from_fn(|index| ArrayBinding {
                buffer: None,
                offset: 0,
                stride: format(index).bytes(),
                divisor: 0,
            }),
            elements: None,
        }
    }
}

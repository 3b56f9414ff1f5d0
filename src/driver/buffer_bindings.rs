//! The buffers that a batch's draws read, mirrored so that none is bound twice. A guest's caller gets its own back.

use std::ffi::c_void;

use super::buffers::bind;
use super::{Device, Pointer};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::base::math::bits;
use crate::translate::vertex::ArrayFormat;

/// The least `GL_MAX_VERTEX_ATTRIB_STRIDE`.
const LONGEST_SURE_STRIDE: usize = 2048;

/// The targets that a guest may have to borrow, each with its name for `glGet`.
const BORROWED: [(u32, u32); 2] =
    [(e::ARRAY_BUFFER, e::ARRAY_BUFFER_BINDING), (e::UNIFORM_BUFFER, e::UNIFORM_BUFFER_BINDING)];
const ARRAY: usize = 0;
const UNIFORM: usize = 1;

/// What holds within one batch. Between two, any buffer but the ring may be deleted and its name used again.
#[derive(Debug, Default)]
pub struct BufferBindings {
    /// [`Features::VERTEX_BINDINGS`]
    can_move_arrays: bool,
    is_guest: bool,
    /// Whether a guest has [`Features::MULTI_BIND`].
    binds_blocks_together: bool,
    /// A guest's caller's `GL_ARRAY_BUFFER` and `GL_UNIFORM_BUFFER`, once ours have taken their place.
    borrowed: [Option<u32>; 2],
    array: u32,
    elements: u32,
    /// The buffer, offset, format and stride of the locations in `pointed`. Of the others only the format holds.
    pointers: [Option<(u32, usize, ArrayFormat, usize)>; 32],
    pointed: u32,
    /// The offsets of the scene block and the object records.
    blocks: [Option<usize>; 2],
}

impl BufferBindings {
    pub fn new(features: Features, is_guest: bool) -> Self {
        let can_move_arrays = features.contains(Features::VERTEX_BINDINGS);
        let binds_blocks_together = is_guest && features.contains(Features::MULTI_BIND);
        BufferBindings { can_move_arrays, is_guest, binds_blocks_together, ..Self::default() }
    }

    /// Due at the start of a batch, with the buffer that has its data.
    #[inline]
    pub fn forget_pointers_outside(&mut self, ring: u32) {
        let is_in_ring = |&location: &usize| self.pointers[location].is_some_and(|(buffer, ..)| buffer == ring);
        self.pointed = bits(self.pointed).filter(is_in_ring).fold(0, |kept, location| kept | 1 << location);
    }

    /// Due at the end of a batch.
    #[inline]
    pub fn release(&mut self) {
        (self.array, self.elements, self.blocks) = (0, 0, [None; 2]);
        for (callers, (target, _)) in self.borrowed.iter_mut().zip(BORROWED) {
            callers.take().into_iter().for_each(|buffer| bind(target, buffer));
        }
    }

    #[inline]
    fn borrow(&mut self, which: usize) {
        if self.is_guest {
            self.borrowed[which].get_or_insert_with(|| Device::name(BORROWED[which].1));
        }
    }

    #[inline]
    pub fn bind_array(&mut self, buffer: u32) {
        if std::mem::replace(&mut self.array, buffer) != buffer {
            self.borrow(ARRAY);
            bind(e::ARRAY_BUFFER, buffer);
        }
    }

    #[inline]
    pub fn bind_elements(&mut self, buffer: u32) {
        if std::mem::replace(&mut self.elements, buffer) != buffer {
            bind(e::ELEMENT_ARRAY_BUFFER, buffer);
        }
    }

    /// [`BufferBindings::bind_elements`], with the driver's word that it has the buffer. Mostly it is bound still.
    #[inline]
    pub fn confirm_elements(&mut self, buffer: u32) -> bool {
        let is_bound = || Device::name(e::ELEMENT_ARRAY_BUFFER_BINDING) == buffer;
        self.elements = buffer;
        is_bound() || {
            bind(e::ELEMENT_ARRAY_BUFFER, buffer);
            is_bound()
        }
    }

    /// Binds the scene block and the records, from `first_binding` on. Each has an offset and a size, which may be 0.
    #[inline(always)]
    pub fn bind_blocks(&mut self, first_binding: u32, buffer: u32, blocks: [(usize, usize); 2]) {
        let is_due = |index: usize| blocks[index].1 != 0 && self.blocks[index] != Some(blocks[index].0);
        let due = usize::from(!is_due(0))..1 + usize::from(is_due(1));
        due.clone().for_each(|index| self.blocks[index] = Some(blocks[index].0));
        let (offsets, sizes) = (blocks.map(|(offset, _)| offset as isize), blocks.map(|(_, size)| size as isize));
        let (target, binding) = (e::UNIFORM_BUFFER, |index: usize| first_binding + index as u32);
        if self.binds_blocks_together && !due.is_empty() {
            let (first, count, buffers) = (binding(due.start), due.len() as i32, [buffer; 2]);
            let (offsets, sizes) = (offsets[due.clone()].as_ptr(), sizes[due].as_ptr());
            // SAFETY: each array has `count` values.
            return unsafe { gl::BindBuffersRange(target, first, count, buffers.as_ptr(), offsets, sizes) };
        }
        for index in due {
            self.borrow(UNIFORM);
            // SAFETY: no pointers.
            unsafe { gl::BindBufferRange(target, binding(index), buffer, offsets[index], sizes[index]) };
        }
    }

    #[inline(always)]
    pub fn point(&mut self, &Pointer { location, format, stride, .. }: &Pointer, (buffer, offset): (u32, usize)) {
        let (known, wanted) = (&mut self.pointers[location as usize], Some((buffer, offset, format, stride)));
        if self.pointed & (1 << location) != 0 && *known == wanted {
            return;
        }
        // A pointer with too long a stride may have been refused, format and all.
        let has_format = known.is_some_and(|(_, _, own, stride)| own == format && stride <= LONGEST_SURE_STRIDE);
        (*known, self.pointed) = (wanted, self.pointed | 1 << location);
        // Only a pointer takes any offset, and a stride of 0 for tight packing.
        if let (Ok(offset), 1..=LONGEST_SURE_STRIDE) = (isize::try_from(offset), stride)
            && self.can_move_arrays
            && has_format
        {
            // SAFETY: no pointers.
            return unsafe { gl::BindVertexBuffer(location, buffer, offset, stride as i32) };
        }
        self.point_anew(location, format, stride, (buffer, offset));
    }

    #[inline(never)]
    fn point_anew(&mut self, location: u32, format: ArrayFormat, stride: usize, (buffer, offset): (u32, usize)) {
        let (size, kind, stride, offset) =
            (format.size.into(), format.kind.into(), stride as i32, offset as *const c_void);
        self.bind_array(buffer);
        // SAFETY: a buffer is bound, so the pointer is an offset.
        unsafe {
            match (format.unconverted, kind) {
                (true, e::DOUBLE) => gl::VertexAttribLPointer(location, size, kind, stride, offset),
                (true, _) => gl::VertexAttribIPointer(location, size, kind, stride, offset),
                (false, _) => gl::VertexAttribPointer(location, size, kind, format.normalized.into(), stride, offset),
            }
        }
    }
}

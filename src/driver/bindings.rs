//! The driver's bindings that drawing changes, mirrored so that none is set twice.

use std::ffi::c_void;

use super::buffers::bind;
use super::{Device, Pointer};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::base::limits::CLIP_PLANES;
use crate::base::math::bits;
use crate::translate::vertex::ArrayFormat;

/// The capabilities that belong to the layer, as bits: the clip distances, and then these.
pub const PROGRAM_POINT_SIZE: u32 = 1 << CLIP_PLANES;
pub const PRIMITIVE_RESTART: u32 = 2 << CLIP_PLANES;

/// The least `GL_MAX_VERTEX_ATTRIB_STRIDE`.
const LONGEST_SURE_STRIDE: usize = 2048;

#[inline(always)]
fn switch_enum(index: usize) -> u32 {
    match 1 << index {
        PROGRAM_POINT_SIZE => e::PROGRAM_POINT_SIZE,
        PRIMITIVE_RESTART => e::PRIMITIVE_RESTART,
        _ => e::CLIP_DISTANCE0 + index as u32,
    }
}

/// What holds from one batch to the next.
#[derive(Debug, Default)]
pub struct Bindings {
    pub program: Option<u32>,
    pub switches: u32,
    /// The switches that the driver has at all.
    available: u32,
    /// The enabled arrays of our vertex array object, and their divisors.
    enabled: u32,
    divisors: [u32; 32],
}

impl Bindings {
    pub fn new(features: Features) -> Self {
        let switches = [
            (Features::CLIP_DISTANCES, PROGRAM_POINT_SIZE - 1),
            (Features::POINT_STATE, PROGRAM_POINT_SIZE),
            (Features::RESTART_INDEX, PRIMITIVE_RESTART),
        ];
        let available = switches.iter().filter(|(feature, _)| features.contains(*feature)).map(|(_, bits)| bits).sum();
        Bindings { available, ..Self::default() }
    }

    #[inline]
    pub fn use_program(&mut self, program: u32) {
        if self.program.replace(program) != Some(program) {
            // SAFETY: no pointers.
            unsafe { gl::UseProgram(program) };
        }
    }

    /// Puts a guest's caller's program back in use. One that was deleted while in use went with our switch to another.
    pub fn restore_program(&mut self, program: u32) {
        // During transform feedback even this much would be an error.
        if self.program.take() != Some(program) {
            // SAFETY: no pointers.
            unsafe { gl::UseProgram(if program != 0 && gl::IsProgram(program) != 0 { program } else { 0 }) };
        }
    }

    /// Takes the switches from the driver, where a guest's caller may have changed them.
    #[inline]
    pub fn ask_switches(&mut self) {
        // SAFETY: no pointers.
        let is_on =
            |index: usize| self.available & (1 << index) != 0 && unsafe { gl::IsEnabled(switch_enum(index)) } != 0;
        self.switches = (0..=PRIMITIVE_RESTART.ilog2() as usize).map(|index| u32::from(is_on(index)) << index).sum();
    }

    #[inline]
    pub fn set_switches(&mut self, switches: u32) {
        let switches = switches & self.available;
        for index in bits(self.switches ^ switches) {
            super::set_capability(switch_enum(index), switches & (1 << index) != 0);
        }
        self.switches = switches;
    }

    #[inline]
    pub fn enable_arrays(&mut self, locations: u32) {
        for location in bits(self.enabled ^ locations) {
            let set = if locations & (1 << location) != 0 {
                gl::EnableVertexAttribArray
            } else {
                gl::DisableVertexAttribArray
            };
            // SAFETY: no pointers.
            unsafe { set(location as u32) };
        }
        self.enabled = locations;
    }

    #[inline]
    pub fn set_divisor(&mut self, location: u32, divisor: u32) {
        if std::mem::replace(&mut self.divisors[location as usize], divisor) != divisor {
            // SAFETY: no pointers.
            unsafe { gl::VertexAttribDivisor(location, divisor) };
        }
    }
}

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

const BORROWED: [(u32, u32); 2] =
    [(e::ARRAY_BUFFER, e::ARRAY_BUFFER_BINDING), (e::UNIFORM_BUFFER, e::UNIFORM_BUFFER_BINDING)];
const ARRAY: usize = 0;
const UNIFORM: usize = 1;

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
        if self.binds_blocks_together && !due.is_empty() {
            let (first, count) = (first_binding + due.start as u32, due.len() as i32);
            let (buffers, offsets, sizes) = ([buffer; 2], &offsets[due.clone()], &sizes[due]);
            // SAFETY: each array has `count` values.
            return unsafe {
                gl::BindBuffersRange(
                    e::UNIFORM_BUFFER,
                    first,
                    count,
                    buffers.as_ptr(),
                    offsets.as_ptr(),
                    sizes.as_ptr(),
                )
            };
        }
        for index in due {
            self.borrow(UNIFORM);
            // SAFETY: no pointers.
            unsafe {
                gl::BindBufferRange(
                    e::UNIFORM_BUFFER,
                    first_binding + index as u32,
                    buffer,
                    offsets[index],
                    sizes[index],
                )
            };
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

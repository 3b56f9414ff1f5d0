//! A buffer that a batch's vertices, indices or constants are streamed through.
//!
//! Each upload goes behind the last, unsynchronised. At the end the whole buffer is mapped once with synchronisation.
//! A driver then gives it a new store or waits for every draw that reads the old one, and either makes all of it safe
//! to write again. Invalidating is only a hint, so mapping a part would not.

use std::ops::Range;
use std::ptr::NonNull;

use crate::base::enums as e;
use crate::base::math;
use crate::state::hidden::HiddenObject;

const USUAL_SIZE: usize = 1 << 20;

/// Bytes, and the alignment that they need.
pub type Part<'a> = (&'a [u8], usize);

/// Where each part starts if they follow offset `end`, and where the last ends.
#[inline(always)]
pub fn lay_out<const N: usize>(parts: &[Part; N], mut end: usize) -> ([usize; N], usize) {
    let starts = parts.map(|(part, alignment)| {
        let start = math::next_multiple(end, alignment);
        end = start + part.len().max(1);
        start
    });
    (starts, end)
}

/// Whether a store is kept in place of a new one of `size`, which some drivers would have faulted in page by page.
pub fn suits(kept: usize, size: usize) -> bool {
    (size..=size.max(USUAL_SIZE).saturating_mul(4)).contains(&kept)
}

#[derive(Debug)]
pub struct Ring {
    buffer: HiddenObject,
    target: u32,
    can_map: bool,
    size: usize,
    used: usize,
}

impl Ring {
    pub fn new(buffer: HiddenObject, target: u32, can_map: bool) -> Self {
        Ring { buffer, target, can_map, size: 0, used: 0 }
    }

    pub fn name(&self) -> u32 {
        self.buffer.name()
    }

    /// Uploads the parts, each at a multiple of its alignment, and returns their offsets, or none if the driver has no
    /// memory for them. The buffer goes on for `slack` bytes after them, since a bound range must cover a whole uniform
    /// block. It has to be bound to its target.
    pub fn upload<const N: usize>(&mut self, parts: [Part; N], slack: usize) -> Option<[usize; N]> {
        let (mut starts, mut end) = lay_out(&parts, self.used);
        if end + slack > self.size {
            (starts, end) = lay_out(&parts, 0);
            self.start_again(end + slack);
        }
        let pieces = starts.into_iter().zip(parts.map(|(part, _)| part));
        if !self.can_map {
            pieces.filter(|(_, part)| !part.is_empty()).for_each(|(start, part)| self.write(start, part));
        } else if self.write_mapped(starts[0]..end, pieces).is_none() {
            self.size = 0;
            return None;
        }
        self.used = end;
        Some(starts)
    }

    fn start_again(&mut self, needed: usize) {
        let size = USUAL_SIZE.max(needed.next_power_of_two());
        if !suits(self.size, size) {
            self.size = size;
            // SAFETY: no data is read.
            unsafe { gl::BufferData(self.target, size as isize, std::ptr::null(), e::STREAM_DRAW) };
        } else if self.can_map {
            const ACCESS: u32 = e::MAP_WRITE_BIT | e::MAP_INVALIDATE_BUFFER_BIT | e::MAP_FLUSH_EXPLICIT_BIT;
            // SAFETY: the mapping is not touched.
            unsafe {
                if !gl::MapBufferRange(self.target, 0, self.size as isize, ACCESS).is_null() {
                    gl::UnmapBuffer(self.target);
                }
            }
        }
    }

    fn write(&self, offset: usize, data: &[u8]) {
        // SAFETY: the data comes with its length.
        unsafe { gl::BufferSubData(self.target, offset as isize, data.len() as isize, data.as_ptr().cast()) };
    }

    /// Each piece lies inside `range`, from its offset into the buffer on.
    fn write_mapped<'a>(&self, range: Range<usize>, pieces: impl Iterator<Item = (usize, &'a [u8])>) -> Option<()> {
        const ACCESS: u32 = e::MAP_WRITE_BIT | e::MAP_INVALIDATE_RANGE_BIT | e::MAP_UNSYNCHRONIZED_BIT;
        // SAFETY: the mapping has the range's length.
        unsafe {
            let mapped = gl::MapBufferRange(self.target, range.start as isize, range.len() as isize, ACCESS);
            let mapped = NonNull::new(mapped.cast::<u8>())?.as_ptr();
            for (start, part) in pieces {
                mapped.add(start - range.start).copy_from_nonoverlapping(part.as_ptr(), part.len());
            }
            gl::UnmapBuffer(self.target);
        }
        Some(())
    }
}

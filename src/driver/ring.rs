//! A buffer that a batch's vertices, indices or constants are streamed through.
//!
//! Each upload goes behind the last, unsynchronised. At the end the whole buffer is mapped once with synchronisation.
//! A driver then gives it a new store or waits for every draw that reads the old one, and either makes all of it safe
//! to write again. Invalidating is only a hint, so mapping a part would not.

use std::ops::Range;
use std::ptr::NonNull;

use crate::base::enums as e;
use crate::state::hidden::HiddenObject;

const USUAL_SIZE: usize = 1 << 20;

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

    /// Uploads the parts and returns their offsets, or none if the driver has no memory for them. The buffer goes on
    /// for `slack` bytes after them, since a bound range must cover a whole uniform block. It is left bound to its
    /// target.
    pub fn upload<const N: usize>(&mut self, parts: [&[u8]; N], alignment: usize, slack: usize) -> Option<[usize; N]> {
        let mut length = 0;
        let starts = parts.map(|part| {
            let start = length;
            length += part.len().max(1).next_multiple_of(alignment);
            start
        });
        super::buffers::bind(self.target, self.name());
        if self.used + length + slack > self.size {
            self.start_again(length + slack);
        }
        let base = self.used;
        let pieces = starts.into_iter().zip(parts);
        if !self.can_map {
            pieces.filter(|(_, part)| !part.is_empty()).for_each(|(start, part)| self.write(base + start, part));
        } else if self.write_mapped(base..base + length, pieces).is_none() {
            self.size = 0;
            return None;
        }
        self.used += length;
        Some(starts.map(|start| base + start))
    }

    fn start_again(&mut self, needed: usize) {
        let size = USUAL_SIZE.max(needed.next_power_of_two());
        // A store of the same size is kept: some drivers would have a new one faulted in, page by page.
        if !(size..=4 * size).contains(&self.size) {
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
        self.used = 0;
    }

    fn write(&self, offset: usize, data: &[u8]) {
        // SAFETY: the data comes with its length.
        unsafe { gl::BufferSubData(self.target, offset as isize, data.len() as isize, data.as_ptr().cast()) };
    }

    /// Each piece lies inside `range`, from its offset on.
    fn write_mapped<'a>(&self, range: Range<usize>, pieces: impl Iterator<Item = (usize, &'a [u8])>) -> Option<()> {
        const ACCESS: u32 = e::MAP_WRITE_BIT | e::MAP_INVALIDATE_RANGE_BIT | e::MAP_UNSYNCHRONIZED_BIT;
        // SAFETY: the mapping has the range's length.
        unsafe {
            let mapped = gl::MapBufferRange(self.target, range.start as isize, range.len() as isize, ACCESS);
            let mapped = NonNull::new(mapped.cast::<u8>())?.as_ptr();
            pieces.for_each(|(start, part)| mapped.add(start).copy_from_nonoverlapping(part.as_ptr(), part.len()));
            gl::UnmapBuffer(self.target);
        }
        Some(())
    }
}

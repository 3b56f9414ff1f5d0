//! A buffer that a batch's vertices, indices or constants are streamed through.
//!
//! Each upload goes behind the last, unsynchronised. At the end the buffer gets a new store, and the old one lives on
//! in the driver for as long as draws read it. So nothing is written twice, and the driver never waits.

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
        // SAFETY: no data is read.
        unsafe {
            gl::BindBuffer(self.target, self.name());
            if self.used + length + slack > self.size {
                (self.size, self.used) = (USUAL_SIZE.max((length + slack).next_power_of_two()), 0);
                // Mapping with GL_MAP_INVALIDATE_BUFFER_BIT is only a hint, after which a driver may keep the store.
                gl::BufferData(self.target, self.size as isize, std::ptr::null(), e::STREAM_DRAW);
            }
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

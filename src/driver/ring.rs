//! The one buffer that a batch's vertices, indices and constants are streamed through.
//!
//! Each upload goes behind the last, unsynchronised. At the end the store is orphaned, so the driver never waits.

use crate::base::enums as e;
use crate::state::hidden::HiddenObject;

const USUAL_SIZE: usize = 1 << 20;

#[derive(Debug)]
pub struct Ring {
    buffer: HiddenObject,
    size: usize,
    used: usize,
}

impl Ring {
    pub fn new(buffer: HiddenObject) -> Self {
        Ring { buffer, size: 0, used: 0 }
    }

    pub fn name(&self) -> u32 {
        self.buffer.name()
    }

    /// Uploads the parts and returns their offsets, or none if the driver has no memory for them. The buffer goes on
    /// for `slack` bytes after them, since a bound range must cover a whole uniform block. It is left bound to
    /// `GL_ARRAY_BUFFER`.
    pub fn upload<const N: usize>(&mut self, parts: [&[u8]; N], alignment: usize, slack: usize) -> Option<[usize; N]> {
        let mut length = 0;
        let starts = parts.map(|part| {
            let start = length;
            length += part.len().max(1).next_multiple_of(alignment);
            start
        });
        // SAFETY: the mapped range has `length` bytes, and each part lies inside it.
        unsafe {
            gl::BindBuffer(e::ARRAY_BUFFER, self.name());
            let mut access = e::MAP_WRITE_BIT | e::MAP_INVALIDATE_RANGE_BIT | e::MAP_UNSYNCHRONIZED_BIT;
            if self.used + length + slack > self.size {
                let size = USUAL_SIZE.max((length + slack).next_power_of_two());
                if !(size..=4 * size).contains(&self.size) {
                    self.size = size;
                    gl::BufferData(e::ARRAY_BUFFER, size as isize, std::ptr::null(), e::STREAM_DRAW);
                }
                (self.used, access) = (0, e::MAP_WRITE_BIT | e::MAP_INVALIDATE_BUFFER_BIT);
            }
            let mapped = gl::MapBufferRange(e::ARRAY_BUFFER, self.used as isize, length as isize, access).cast::<u8>();
            if mapped.is_null() {
                self.size = 0;
                return None;
            }
            for (part, start) in parts.iter().zip(starts) {
                mapped.add(start).copy_from_nonoverlapping(part.as_ptr(), part.len());
            }
            gl::UnmapBuffer(e::ARRAY_BUFFER);
        }
        let base = self.used;
        self.used += length;
        Some(starts.map(|start| base + start))
    }
}

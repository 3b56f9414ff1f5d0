//! The scene blocks and object records of a batch.

use crate::base::math::{self, Vec4};

/// Like a vector, but it lends the room behind its end, which saves a record a check for each of its members.
#[derive(Debug, Default)]
pub struct Constants {
    slots: Vec<Vec4>,
    len: usize,
}

impl Constants {
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub fn slots(&self) -> &[Vec4] {
        &self.slots[..self.len]
    }

    /// The slots in use, and at least `count` more, which hold stale values until [`Constants::advance`] takes them.
    #[inline(always)]
    pub fn with_room(&mut self, count: usize) -> (&[Vec4], &mut [Vec4]) {
        if self.len + count > self.slots.len() {
            self.grow(count);
        }
        let (used, room) = self.slots.split_at_mut(self.len);
        (used, &mut room[..count])
    }

    #[cold]
    fn grow(&mut self, count: usize) {
        self.slots.resize((self.len + count).next_power_of_two(), [0.0; 4]);
    }

    #[inline]
    pub fn advance(&mut self, count: usize) {
        self.len += count;
    }

    pub fn extend(&mut self, slots: &[Vec4]) {
        self.with_room(slots.len()).1.copy_from_slice(slots);
        self.advance(slots.len());
    }

    /// Appends a copy of some of the slots in use.
    pub fn repeat(&mut self, slots: std::ops::Range<usize>) {
        let (used, room) = self.with_room(slots.len());
        room.copy_from_slice(&used[slots.clone()]);
        self.advance(slots.len());
    }

    /// Skips to the next place where a uniform block may start, and returns it.
    #[inline]
    pub fn align(&mut self, bytes: usize) -> usize {
        let gap = math::next_multiple(self.len, bytes.div_ceil(size_of::<Vec4>())) - self.len;
        self.with_room(gap);
        self.advance(gap);
        self.len
    }

    /// Empties them, and gives back memory beyond `keep` slots.
    pub fn clear(&mut self, keep: usize) {
        self.len = 0;
        self.slots.truncate(keep);
        self.slots.shrink_to(keep);
    }
}

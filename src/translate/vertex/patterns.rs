//! Remembers the indices of short blocks. Adding an offset to them takes a few vector instructions, where working them
//! out takes several for each index.

use super::Assembly;
use crate::base::error::Result;

const LONGEST: usize = 512;

/// How many indices are moved at a time.
const STEP: usize = 8;

#[derive(Debug, Default)]
pub struct Pattern {
    shape: (Assembly, u32, usize),
    /// Padded to whole steps.
    indices: Vec<u32>,
    len: usize,
}

/// A small cache, with one place for each shape of block.
#[derive(Debug, Default)]
pub struct Patterns([Pattern; 32]);

impl Patterns {
    /// The indices of a block that starts at vertex 0 and hides no edge; none for a long one.
    #[inline(always)]
    pub fn get(&mut self, assembly: Assembly, mode: u32, count: usize) -> Option<&Pattern> {
        let pattern = &mut self.0[(count + 7 * mode as usize) % 32];
        if pattern.shape != (assembly, mode, count) {
            if count > LONGEST {
                return None;
            }
            pattern.replace(assembly, mode, count);
        }
        Some(pattern)
    }
}

impl Pattern {
    /// Appends the indices for a block that starts at vertex `first`.
    #[inline(always)]
    pub fn append(&self, first: u32, out: &mut Vec<u32>) -> Result {
        let end = out.len() + self.len;
        // The call is not inlined, and costs a short block as much as its indices.
        if out.capacity() - out.len() < self.indices.len() {
            out.try_reserve(self.indices.len())?;
        }
        for &step in self.indices.as_chunks::<STEP>().0 {
            out.extend_from_slice(&step.map(|index| index.wrapping_add(first)));
        }
        out.truncate(end);
        Ok(())
    }

    #[inline(never)]
    fn replace(&mut self, assembly: Assembly, mode: u32, count: usize) {
        self.shape = (assembly, mode, count);
        self.indices.clear();
        assembly.append(mode, count, |n| n as u32, |_| true, &mut self.indices);
        self.len = self.indices.len();
        self.indices.resize(self.len.next_multiple_of(STEP), 0);
    }
}

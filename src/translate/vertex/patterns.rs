//! Remembers the indices of short blocks. Adding an offset to them takes a few vector instructions, where working them
//! out takes several for each index.

use super::Assembly;

const LONGEST: usize = 512;

#[derive(Debug, Default)]
struct Pattern {
    shape: (Assembly, u32, usize),
    indices: Vec<u32>,
}

/// A small cache, with one place for each shape of block.
#[derive(Debug, Default)]
pub struct Patterns([Pattern; 32]);

impl Patterns {
    /// The indices of a block that starts at vertex 0 and hides no edge; none for a long one.
    #[inline(always)]
    pub fn get(&mut self, assembly: Assembly, mode: u32, count: usize) -> Option<&[u32]> {
        let pattern = &mut self.0[(count + 7 * mode as usize) % 32];
        if pattern.shape != (assembly, mode, count) {
            if count > LONGEST {
                return None;
            }
            pattern.replace(assembly, mode, count);
        }
        Some(&pattern.indices)
    }
}

impl Pattern {
    #[inline(never)]
    fn replace(&mut self, assembly: Assembly, mode: u32, count: usize) {
        self.shape = (assembly, mode, count);
        self.indices.clear();
        assembly.append(mode, count, |n| n as u32, |_| true, &mut self.indices);
    }
}

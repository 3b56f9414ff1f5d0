//! Watches for a program that keeps flipping state that [`Key::merged`] can take into one pipeline.

use std::sync::Arc;

use super::prepare::Prepared;
use crate::driver::{Batch, Pipeline};
use crate::translate::shader::Key;

/// So many flips in one batch are worth a larger shader.
const WORTHWHILE: u32 = 16;
/// After so many batches in a row with fewer, it is given up.
const PATIENCE: u32 = 4;

#[derive(Debug, Default)]
pub struct Merging {
    pub pipeline: Option<Arc<Pipeline>>,
    /// In this batch: the flips that the merged pipeline took in, and those that ended a draw.
    absorbed: u32,
    missed: u32,
    quiet_batches: u32,
}

impl Merging {
    pub fn serving(&self, key: &Key) -> Option<Arc<Pipeline>> {
        self.pipeline.as_ref().filter(|merged| merged.key.serves(key)).cloned()
    }

    /// Due when the switches change between two draws. Returns the key of a pipeline that is worth merging to.
    #[inline]
    pub fn note_flip(&mut self, before: &Prepared, now: &Prepared, batch: &Batch) -> Option<Key> {
        let (before, now) = (&before.pipeline, &now.pipeline);
        if before.family != now.family || !now.is_generated() || batch.open_draw().is_none() {
            return None;
        }
        *if Arc::ptr_eq(before, now) { &mut self.absorbed } else { &mut self.missed } += 1;
        if self.missed < WORTHWHILE {
            return None;
        }
        self.missed = 0;
        let merged = before.key.merged(&now.key).or_else(|| now.key.merged(&before.key))?;
        self.quiet_batches = 0;
        Some(merged)
    }

    /// Due after each batch. Returns whether the merged pipeline was given up, since the flipping has stopped.
    pub fn next_batch(&mut self) -> bool {
        self.quiet_batches = if self.absorbed < WORTHWHILE { (self.quiet_batches + 1).min(PATIENCE) } else { 0 };
        (self.absorbed, self.missed) = (0, 0);
        self.quiet_batches == PATIENCE && self.pipeline.take().is_some()
    }
}

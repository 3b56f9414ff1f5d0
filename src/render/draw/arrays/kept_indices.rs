//! Quads and outlines from buffer objects need indices that core can draw. For a large draw that comes back frame after
//! frame, they are made once and kept in a buffer of the layer's.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{DrawRequest, Vertices};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::driver::{Call, Source};
use crate::render::Renderer;
use crate::state::Attribute;
use crate::state::hidden::HiddenObject;
use crate::translate::vertex::Assembly;

/// Fewer are made again more quickly than the driver changes its element buffer.
const FEWEST: usize = 256;
const MOST_DRAWS: usize = 1 << 10;
const MOST_BYTES: usize = 64 << 20;

/// All that the indices follow from, but for the element buffer's data.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Recipe {
    mode: u32,
    count: usize,
    vertices: Vertices,
    assembly: Assembly,
    /// The driver's name of the element buffer, and the index that restarts.
    elements: Option<(u32, Option<u32>)>,
}

#[derive(Debug)]
struct Entry {
    /// Of the element buffer.
    revision: u64,
    /// None until the draw has come back.
    kept: Option<(Arc<HiddenObject>, Call)>,
}

#[derive(Debug, Default)]
pub struct KeptIndices {
    entries: FxHashMap<Recipe, Entry>,
    /// Uploaded since the entries were last dropped.
    bytes: usize,
}

impl Renderer<'_> {
    /// The recipe and the element buffer's revision, if the draw's indices can be kept.
    #[inline]
    pub(super) fn recipe(&self, request: &DrawRequest) -> Option<(Recipe, u64)> {
        let (array, &DrawRequest { mode, mut count, vertices, .. }) = (&self.state.client.array, request);
        let shows_all_edges =
            array.source(Attribute::EDGE_FLAG).is_none() && self.state.current.get(Attribute::EDGE_FLAG)[0] != 0.0;
        if count < FEWEST || !shows_all_edges {
            return None;
        }
        let (elements, revision) = match vertices {
            Vertices::From(first) => {
                count = self.available(first, count);
                (None, 0)
            }
            Vertices::Indexed { index_size, .. } => {
                let buffer = array.elements.as_ref()?;
                (Some((buffer.driver_name(), self.state.client.restart_index(index_size))), buffer.revision()?)
            }
        };
        Some((Recipe { mode, count, vertices, assembly: self.prepared().assembly, elements }, revision))
    }

    pub(super) fn kept_indices(&mut self, (recipe, revision): (Recipe, u64)) -> Option<Call> {
        let entry = self.drawing.kept_indices.entries.get(&recipe).filter(|entry| entry.revision == revision)?;
        let (buffer, call) = entry.kept.as_ref()?;
        self.drawing.batch.retain([buffer]);
        Some(*call)
    }

    /// Notes a draw whose indices are the batch's last, and keeps them if it was made before.
    pub(super) fn keep_indices(&mut self, (recipe, revision): (Recipe, u64), mut call: Call) -> Result {
        let all = &mut self.drawing.kept_indices;
        if all.entries.len() >= MOST_DRAWS || all.bytes >= MOST_BYTES {
            *all = KeptIndices::default();
        }
        let before = all.entries.insert(recipe, Entry { revision, kept: None });
        let has_come_back = before.is_some_and(|entry| entry.revision == revision);
        let (Call::Elements { source, count, .. }, true) = (&mut call, has_come_back) else { return Ok(()) };
        let indices = &self.drawing.batch.indices;
        let indices = &indices[indices.len() - *count as usize..];
        let buffer = self.driver.static_buffer(e::ELEMENT_ARRAY_BUFFER, bytemuck::cast_slice(indices))?;
        *source = Source::Buffer(buffer.name(), 0);
        self.drawing.kept_indices.bytes += size_of_val(indices);
        self.drawing.kept_indices.entries.insert(recipe, Entry { revision, kept: Some((buffer, call)) });
        Ok(())
    }
}

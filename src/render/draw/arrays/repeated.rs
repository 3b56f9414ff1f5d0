//! Programs draw the same arrays again and again under other matrices. Comparing them with a copy is several times
//! quicker than converting and uploading them, and each repeat then only adds an instance to a driver draw.

use std::ops::Range;
use std::sync::Arc;

use super::read::view_of_memory;
use super::streamed::{OwnDraw, Span};
use crate::base::error::Result;
use crate::driver::Pipeline;
use crate::render::Renderer;
use crate::state::Attribute;
use crate::translate::vertex::{ArrayFormat, ArrayView, Assembly, Topology, VertexArray};

/// Fewer vertices are converted as quickly, and more would fill the batch.
const WORTHWHILE: Range<u32> = 64..2048;
/// After so many draws in a row that look alike, one is kept.
const TRUST: i32 = 3;
/// If nothing then repeats it, so many more must pass.
const DISTRUST: i32 = -64;

#[derive(Debug, Default)]
pub struct Repeats {
    /// What the last draw looked like, and how many before it did too.
    looks: [usize; 4],
    streak: i32,
    kept: Option<(Arc<Pipeline>, Assembly, OwnDraw)>,
    /// What the kept draw was made from: its indices, the shape of each array, and their bytes.
    order: Vec<u32>,
    shapes: Vec<(Attribute, ArrayFormat, usize)>,
    bytes: Vec<u8>,
}

impl Repeats {
    /// Due when the batch has been sent.
    pub fn forget(&mut self) {
        self.kept = None;
    }
}

/// # Safety
/// The arrays of `attributes` are in the program's memory, and have the elements of `span`.
unsafe fn views<'a>(
    array: &'a VertexArray,
    attributes: u32,
    span: &Span,
) -> impl Iterator<Item = (Attribute, ArrayView<'a>)> {
    let (lowest, highest) = (span.lowest, span.highest);
    // SAFETY: the caller's promise.
    let view = move |source| unsafe { view_of_memory(source, lowest, highest) };
    Attribute::each(attributes).filter_map(move |attribute| Some((attribute, view(array.source(attribute)?))))
}

impl Renderer<'_> {
    /// Counts the draw, and returns whether it may be a repeat or the first of several.
    #[inline]
    pub(super) fn looks_repeated(&mut self, span: &Span) -> bool {
        if !WORTHWHILE.contains(&(span.highest - span.lowest)) {
            return false;
        }
        let positions = self.state.client.array.source(Attribute::POSITION).map_or(0, |(_, binding)| binding.offset);
        let looks = [positions, span.mode as usize, span.lowest as usize, span.highest as usize];
        let repeats = &mut self.drawing.repeats;
        if std::mem::replace(&mut repeats.looks, looks) != looks {
            (repeats.streak, repeats.kept) = (0, None);
        }
        repeats.streak = TRUST.min(repeats.streak + 1);
        let waits = self.drawing.is_batching && self.driver.settings.is_trusted();
        let is_plain = self.drawing.prepared.assembly.topology == Topology::Plain;
        (repeats.streak == TRUST || repeats.kept.is_some()) && waits && is_plain
    }

    /// The kept draw, if it is this one. If not, it is dropped.
    ///
    /// # Safety
    /// The arrays that the pipeline reads are in the program's memory, and have the elements of `span`.
    pub(super) unsafe fn kept_draw(&mut self, span: &Span) -> Option<OwnDraw> {
        let (prepared, repeats) = (&self.drawing.prepared, &mut self.drawing.repeats);
        let (pipeline, assembly, draw) = repeats.kept.as_ref()?;
        let (mut shapes, mut bytes) = (repeats.shapes.iter(), &repeats.bytes[..]);
        // SAFETY: the caller's promise.
        let mut views = unsafe { views(&self.state.client.array, pipeline.input_mask, span) };
        let is_same = Arc::ptr_eq(pipeline, &prepared.pipeline)
            && *assembly == prepared.assembly
            && repeats.order == span.order.unwrap_or_default()
            && views.all(|(attribute, view)| {
                shapes.next() == Some(&(attribute, view.format, view.stride))
                    && bytes.split_off(..view.bytes.len()) == Some(view.bytes)
            })
            && shapes.next().is_none()
            && bytes.is_empty();
        if !is_same {
            repeats.kept = None;
            return None;
        }
        repeats.streak = TRUST;
        Some(draw.clone())
    }

    /// Whether the draws before this one were alike enough to keep it.
    pub(super) fn trusts_repeats(&self) -> bool {
        self.drawing.repeats.streak == TRUST
    }

    /// # Safety
    /// As for [`Renderer::kept_draw`].
    pub(super) unsafe fn keep_draw(&mut self, span: &Span, draw: OwnDraw) -> Result {
        let (prepared, repeats) = (&self.drawing.prepared, &mut self.drawing.repeats);
        let Repeats { order, shapes, bytes, .. } = repeats;
        order.clear();
        shapes.clear();
        bytes.clear();
        order.try_reserve(span.len())?;
        order.extend_from_slice(span.order.unwrap_or_default());
        // SAFETY: the caller's promise.
        for (attribute, view) in unsafe { views(&self.state.client.array, prepared.pipeline.input_mask, span) } {
            shapes.push((attribute, view.format, view.stride));
            bytes.try_reserve(view.bytes.len())?;
            bytes.extend_from_slice(view.bytes);
        }
        (repeats.streak, repeats.kept) = (DISTRUST, Some((prepared.pipeline.clone(), prepared.assembly, draw)));
        Ok(())
    }
}

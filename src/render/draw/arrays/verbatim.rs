//! Large arrays in the program's memory. They get a draw of their own anyway, so their bytes go to the driver as they
//! are, with no conversion and no indices made for them.

use smallvec::SmallVec;

use super::read::view_of_memory;
use super::streamed::Span;
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::math::Vec4;
use crate::driver::{Batch, Call, Pointer, Source};
use crate::render::Renderer;
use crate::translate::vertex::{ArrayView, Layout, extend_shifted};

/// Fewer vertices are better off in a draw with others.
const FEWEST: u32 = 256;
/// With more between two elements, the copy would be mostly of what the shader does not read.
const LONGEST_STRIDE: usize = 64;

fn address(view: &ArrayView) -> usize {
    view.bytes.as_ptr().addr()
}

/// Whether every driver reads the array as we would, and without converting it first.
fn is_common(view: &ArrayView) -> bool {
    let format = view.format;
    let is_color = (u32::from(format.kind), format.size, format.normalized) == (e::UNSIGNED_BYTE, 4, true);
    (u32::from(format.kind) == e::FLOAT || is_color)
        && (address(view) | view.stride).is_multiple_of(4)
        && (1..=LONGEST_STRIDE).contains(&view.stride)
        && !view.bytes.is_empty()
}

impl Renderer<'_> {
    /// Copies the elements into the stream, and adds their pointers to the batch, if the draw suits it.
    ///
    /// # Safety
    /// The arrays that the pipeline reads are in the program's memory, and have the elements of `span`.
    #[inline]
    pub(super) unsafe fn copy_verbatim(&mut self, span: &Span) -> Result<Option<Call>> {
        let &Span { mode, lowest, highest, order } = span;
        if highest - lowest < FEWEST - 1 || !self.prepared().assembly.is_native(mode) {
            return Ok(None);
        }
        let mut views: SmallVec<[(u32, ArrayView); 4]> = SmallVec::new();
        for input in &self.drawing.prepared.pipeline.inputs {
            let Some(source) = self.state.client.array.source(input.attribute) else { continue };
            // SAFETY: the caller's promise.
            let view = unsafe { view_of_memory(source, lowest, highest) };
            if input.integer || !is_common(&view) {
                return Ok(None);
            }
            views.push((input.location, view));
        }
        let batch = &mut self.drawing.batch;
        let first_index = batch.indices.len();
        views.sort_unstable_by_key(|(_, view)| address(view));
        for interleaved in views.chunk_by(|(_, one), (_, next)| address(next) < address(one) + one.bytes.len()) {
            copy_interleaved(interleaved, batch)?;
        }
        let call = match order {
            Some(order) => {
                extend_shifted(&mut batch.indices, order, lowest.wrapping_neg())?;
                Call::of_indices(first_index..batch.indices.len(), 0, None)
            }
            None => Call::Arrays { first: 0, count: span.len() as u32 },
        };
        Ok(Some(call))
    }
}

/// Copies arrays of which each starts within the one before. Each comes with its location.
fn copy_interleaved(views: &[(u32, ArrayView)], batch: &mut Batch) -> Result {
    let start = address(&views[0].1);
    let length = views.iter().map(|(_, view)| address(view) + view.bytes.len() - start).max().unwrap_or(0);
    let vertex_size = Layout::default().stride() * size_of::<Vec4>();
    let base = batch.vertices.start(Layout::default()) as usize * vertex_size;
    let (out, mut done) = (bytemuck::cast_slice_mut::<_, u8>(batch.vertices.append(length.div_ceil(vertex_size))?), 0);
    for (location, view) in views {
        let offset = address(view) - start;
        let rest = view.bytes.get(done - offset..).unwrap_or_default();
        out[done..][..rest.len()].copy_from_slice(rest);
        done += rest.len();
        let (source, format, stride) = (Source::Vertices(base + offset), view.format, view.stride);
        batch.pointers.push(Pointer { location: *location, source, format, stride, divisor: 0 });
    }
    Ok(())
}

//! Reads back what a user's vertex shader makes of some vertices. This waits for the driver, so it serves only where
//! nothing else will: selection, feedback, the raster position and stippled strips under such a shader.

use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::math::{self, Vec4};
use crate::base::memory;
use crate::driver::capture;
use crate::render::Renderer;
use crate::state::Attribute;
use crate::translate::shader::{CAPTURED_SLOTS, Input};
use crate::translate::vertex::Layout;
use crate::translate::vertex::clip::Transformed;

impl Renderer<'_> {
    /// Transforms vertices that have `layout`. Attributes that it lacks take their current value.
    fn capture(&mut self, vertices: &[Vec4], layout: Layout) -> Result<Vec<Transformed>> {
        self.flush();
        self.prepare(Input::Capture)?;
        let (own, count) = (self.drawing.prepared.layout, vertices.len() / layout.stride());
        let first = self.drawing.batch.vertices.start(own);
        own.copy_from(self.drawing.batch.vertices.append(count)?, vertices, layout, &self.state.current);
        self.join_stream(e::POINTS, 0);
        self.assemble_run(e::POINTS, first, first, count)?;
        self.close_stream_draw();

        let recording =
            capture::Recording::start(&mut self.driver.submitter, &self.driver.hidden, count * CAPTURED_SLOTS);
        self.flush();
        let captured = recording.finish(self.driver)?;
        let transformed = |(slots, vertex): (&[Vec4; CAPTURED_SLOTS], &[Vec4])| Transformed {
            position: slots[0],
            colors: [slots[1], slots[2]].map(math::saturate),
            tex_coord: slots[3],
            clip_distances: bytemuck::cast([slots[4], slots[5]]),
            starts_edge: !layout.has(Attribute::EDGE_FLAG) || vertex[layout.slot(Attribute::EDGE_FLAG)][0] != 0.0,
        };
        Ok(captured.as_chunks().0.iter().zip(vertices.chunks_exact(layout.stride())).map(transformed).collect())
    }

    /// Takes the stream's vertices from `first` on out of it.
    fn take_vertices(&mut self, first: u32) -> Result<Vec<Vec4>> {
        let vertices = memory::copy(self.drawing.batch.vertices.since(first))?;
        self.drawing.batch.vertices.truncate(first);
        Ok(vertices)
    }

    /// Transforms the stream's vertices from `first` on in the middle of their draw. Returns where they then start.
    pub(super) fn capture_aside(&mut self, first: u32) -> Result<(u32, Vec<Transformed>)> {
        let (input, layout) = (self.drawing.prepared.input, self.drawing.prepared.layout);
        let vertices = self.take_vertices(first)?;
        let transformed = self.capture(&vertices, layout)?;
        self.prepare(input)?;
        let first = self.drawing.batch.vertices.start(layout);
        self.drawing.batch.vertices.append(transformed.len())?.copy_from_slice(&vertices);
        Ok((first, transformed))
    }

    pub(super) fn end_with_capture(&mut self, mode: u32, first: u32) -> Result {
        let vertices = self.take_vertices(first)?;
        if !vertices.is_empty() {
            self.drawing.fed_vertices = self.capture(&vertices, self.drawing.prepared.layout)?;
        }
        self.feed_primitives(mode)
    }

    /// One vertex with the current attributes.
    pub fn capture_vertex(&mut self, position: Vec4) -> Result<Transformed> {
        let vertex = [position, self.state.current.get(Attribute::NORMAL)];
        Ok(self.capture(&vertex, Layout::default())?.pop().unwrap_or_default())
    }
}

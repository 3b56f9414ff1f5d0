//! The block between `glBegin` and `glEnd`, and turning vertices in the stream into primitives.

use super::Drawing;
use super::materials::MaterialLog;
use crate::base::error::{Error, Result, out_of_memory};
use crate::base::limits::DRAW_VERTICES;
use crate::base::math::Vec4;
use crate::driver::{Call, Pointer, Source};
use crate::render::Renderer;
use crate::state::{Attribute, Dirty};
use crate::translate::shader::Input;
use crate::translate::vertex::assemble::input_of;
use crate::translate::vertex::{Topology, VertexStream};

pub const TOO_MANY_VERTICES: Error = out_of_memory("one primitive has more vertices than the layer can assemble");

/// For a block of this many vertices, indices and records cost more than a draw of its own.
const FEWEST_UNINDEXED: usize = 512;

/// Where the vertices of the open block go.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Sink {
    #[default]
    Closed,
    Stream,
    /// Into the stream, to be transformed by the user's shader for selection or feedback.
    Capture,
    /// Through the CPU's vertex stage, for selection or feedback.
    Feedback,
    /// Nowhere: memory has run out.
    Lost,
}

#[derive(Debug, Default)]
pub struct Block {
    sink: Sink,
    mode: u32,
    /// The index of the first vertex in the stream.
    first: u32,
    pub(super) materials: MaterialLog,
}

impl Block {
    #[inline]
    pub fn is_open(&self) -> bool {
        self.sink != Sink::Closed
    }

    /// How many vertices the block has, if they go to the stream to be drawn.
    #[inline]
    pub(super) fn drawn_vertices(&self, stream: &VertexStream) -> Option<u32> {
        (self.sink == Sink::Stream).then(|| stream.next_index() - self.first)
    }
}

impl Drawing {
    #[inline]
    pub fn is_in_block(&self) -> bool {
        self.block.is_open()
    }

    /// Of the open block.
    pub fn block_mode(&self) -> u32 {
        self.block.mode
    }

    /// Lets `glVertex` store straight into the stream, if `allowed` and the block's vertices go there.
    #[inline]
    pub fn allow_quick_vertices(&mut self, allowed: bool) {
        self.batch.vertices.allow_quick_pushes(allowed && self.block.sink == Sink::Stream);
    }
}

impl Renderer<'_> {
    #[inline(always)]
    pub fn open_block(&mut self, mode: u32) -> Result {
        let sink = if self.state.is_rendering() {
            self.prepare(input_of(mode))?;
            Sink::Stream
        } else if self.user_parts()?.is_some_and(|user| user.vertex) {
            self.prepare(Input::Capture)?;
            Sink::Capture
        } else {
            Sink::Feedback
        };
        let drawing = &mut *self.drawing;
        drawing.block.first = drawing.batch.vertices.start(drawing.prepared.layout);
        (drawing.block.sink, drawing.block.mode) = (sink, mode);
        Ok(())
    }

    pub fn add_vertex(&mut self, position: Vec4) -> Result {
        if self.drawing.block.sink == Sink::Stream && self.watches_vertices() {
            self.watch.vertex(self.state, &self.drawing.prepared.pipeline.key, position);
        }
        let stream = &mut self.drawing.batch.vertices;
        let result = match self.drawing.block.sink {
            Sink::Closed | Sink::Lost => return Ok(()),
            Sink::Feedback => self.feed_vertex(position),
            _ if (stream.next_index() - self.drawing.block.first) as usize >= DRAW_VERTICES => Err(TOO_MANY_VERTICES),
            _ => stream.push(position, &self.state.current),
        };
        if result.is_err() {
            self.drawing.block.sink = Sink::Lost;
        }
        result
    }

    #[inline]
    pub fn close_block(&mut self) -> Result {
        let Block { sink, mode, first, .. } = self.drawing.block;
        self.drawing.batch.vertices.allow_quick_pushes(false);
        let result = match sink {
            Sink::Stream => self.end_in_stream(mode, first),
            Sink::Capture => self.end_with_capture(mode, first),
            Sink::Feedback => self.feed_primitives(mode),
            Sink::Lost | Sink::Closed => Ok(()),
        };
        self.drawing.block.sink = Sink::Closed;
        if self.drawing.block.materials.clear() {
            self.state.dirty |= Dirty::MATERIAL;
        }
        self.drawing.fed_vertices.clear();
        self.finish_draw();
        result
    }

    #[inline]
    fn end_in_stream(&mut self, mode: u32, mut first: u32) -> Result {
        let count = (self.drawing.batch.vertices.next_index() - first) as usize;
        if count == 0 {
            return Ok(());
        }
        self.watch_draw(mode);
        if self.measures_coverage(count) {
            self.cover_block(mode, first, count);
        }
        if self.drawing.prepared.is_stippled() {
            first = self.measure_lines(mode, first)?;
        }
        if !self.drawing.block.materials.is_empty() {
            return self.end_with_materials(mode, first, count);
        }
        if count >= FEWEST_UNINDEXED && self.prepared().assembly.is_native(mode) {
            return self.draw_unindexed(mode, first, count);
        }
        self.join_streamed(mode, first, |gl, first| gl.assemble_run(mode, first, first, count))
    }

    #[inline(never)]
    fn draw_unindexed(&mut self, mode: u32, first: u32, count: usize) -> Result {
        let Drawing { batch, prepared, .. } = &mut *self.drawing;
        let first_pointer = batch.pointers.len();
        let pointer = |input| Pointer::to_slot(input, prepared.layout, Source::Vertices);
        batch.pointers.extend(prepared.pipeline.inputs.iter().map(pointer));
        self.join_pointers(mode, first_pointer, Call::Arrays { first, count: count as u32 }, None)
    }

    /// [`Renderer::assemble`] for `count` vertices in a row, from index `start` on.
    #[inline(always)]
    pub fn assemble_run(&mut self, mode: u32, first: u32, start: u32, count: usize) -> Result {
        let Drawing { batch, prepared, patterns, .. } = &mut *self.drawing;
        let may_hide_edges = prepared.assembly.topology != Topology::Plain;
        let hides_edges = may_hide_edges
            && (prepared.assembly.is_expanded() || prepared.layout.hides_edges(batch.vertices.since(start), count));
        let Some(pattern) = patterns.get(prepared.assembly, mode, count).filter(|_| !hides_edges) else {
            return self.assemble(mode, first, count, |n| start + n as u32);
        };
        pattern.append(start, &mut batch.indices)
    }

    /// Appends the indices of one primitive. `vertex` gives indices from `first` on in the stream.
    #[inline(never)]
    pub fn assemble(&mut self, mode: u32, first: u32, count: usize, vertex: impl Fn(usize) -> u32 + Copy) -> Result {
        if self.drawing.prepared.assembly.is_expanded() {
            return self.expand(mode, first, count, &vertex);
        }
        let (batch, assembly, layout) =
            (&mut self.drawing.batch, self.drawing.prepared.assembly, self.drawing.prepared.layout);
        batch.indices.try_reserve(assembly.most_indices(count))?;
        let vertices = &*batch.vertices.since(first);
        let starts_edge =
            |index| vertices[(index - first) as usize * layout.stride() + layout.slot(Attribute::EDGE_FLAG)][0] != 0.0;
        assembly.append(mode, count, vertex, starts_edge, &mut batch.indices);
        Ok(())
    }
}

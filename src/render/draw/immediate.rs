//! `glBegin` to `glEnd`.

use super::Drawing;
use super::materials::MaterialLog;
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, out_of_memory, require};
use crate::base::limits::DRAW_VERTICES;
use crate::base::math::Vec4;
use crate::commands::engine::Engine;
use crate::render::list::Op;
use crate::state::{Attribute, Dirty};
use crate::translate::shader::Input;
use crate::translate::vertex::assemble::input_of;
use crate::translate::vertex::{Topology, VertexStream, extend_shifted};

pub const TOO_MANY_VERTICES: Error = out_of_memory("one primitive has more vertices than the layer can assemble");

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

impl Engine {
    #[inline]
    pub(crate) fn is_inside_begin(&self) -> bool {
        self.drawing.block.is_open()
    }

    #[inline]
    pub(crate) fn outside_begin(&self) -> Result {
        require(!self.is_inside_begin(), invalid_operation("the call is not allowed between glBegin and glEnd"))
    }

    /// Checks a primitive mode. Those with adjacency and patches need a shader stage of OpenGL 3.2 or later.
    #[inline]
    pub(crate) fn check_mode(&self, mode: u32) -> Result {
        let last = if self.modern { e::PATCHES } else { e::POLYGON };
        require(mode <= last, invalid_enum("mode must be a primitive, such as GL_TRIANGLES"))
    }

    #[inline]
    pub(crate) fn begin(&mut self, mode: u32) -> Result {
        if self.is_recording() {
            return self.record_rare_op(Op::Begin(mode));
        }
        require(!self.is_inside_begin(), invalid_operation("the last glBegin has no glEnd yet"))?;
        self.check_mode(mode)?;
        let sink = if self.is_rendering() {
            self.prepare(input_of(mode))?;
            Sink::Stream
        } else if self.user_parts()?.is_some_and(|user| user.vertex) {
            self.prepare(Input::Capture)?;
            Sink::Capture
        } else {
            Sink::Feedback
        };
        let drawing = &mut self.drawing;
        drawing.block.first = drawing.batch.vertices.start(drawing.prepared.layout);
        (drawing.block.sink, drawing.block.mode) = (sink, mode);
        self.allow_quick_vertices();
        Ok(())
    }

    /// [`Engine::outside_begin`] for a command that a list records by its vertices. Refused, it has none to record.
    #[inline]
    pub(crate) fn before_whole_primitive(&mut self) -> Result {
        if self.is_inside_begin() { self.draw_nothing() } else { Ok(()) }
    }

    /// A list that is called inside a block must still refuse such a command.
    pub(super) fn draw_nothing(&mut self) -> Result {
        if self.is_recording() { self.record("glDrawArrays", |gl| gl.outside_begin()) } else { self.outside_begin() }
    }

    /// Begins a primitive that a single command draws.
    pub(crate) fn begin_whole(&mut self, mode: u32) -> Result {
        if self.is_recording() { self.record_rare_op(Op::BeginWhole(mode)) } else { self.begin(mode) }
    }

    /// Due whenever the answer may have changed.
    #[inline]
    pub(crate) fn allow_quick_vertices(&mut self) {
        let allowed = self.drawing.block.sink == Sink::Stream && !self.is_recording() && !self.options.explain;
        self.drawing.batch.vertices.allow_quick_pushes(allowed);
    }

    /// The common case of [`Engine::attribute`]. Like the next, it calls nothing and cannot panic.
    #[inline(always)]
    pub(crate) fn try_attribute(&mut self, attribute: Attribute, value: Vec4) -> bool {
        if !self.is_recording() {
            self.state.current.set(attribute, value);
        }
        !self.is_recording()
    }

    #[inline(always)]
    pub(crate) fn try_vertex(&mut self, position: Vec4) -> bool {
        self.drawing.batch.vertices.try_push(position, &self.state.current)
    }

    #[inline(always)]
    pub(crate) fn attribute(&mut self, attribute: Attribute, value @ [x, y, z, w]: Vec4) -> Result {
        if !self.try_attribute(attribute, value) {
            self.record_attribute(attribute, x, y, z, w);
        }
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn vertex(&mut self, position @ [x, y, z, w]: Vec4) -> Result {
        if !self.try_vertex(position) {
            self.vertex_with_care(x, y, z, w);
        }
        Ok(())
    }

    // These two take scalars and report their own errors, so that the quick paths need no stack frame.
    #[inline(never)]
    fn record_attribute(&mut self, attribute: Attribute, x: f32, y: f32, z: f32, w: f32) {
        let result = self.record_op(Op::Attribute(attribute, [x, y, z, w]));
        self.report_from("glColor", result);
    }

    #[inline(never)]
    fn vertex_with_care(&mut self, x: f32, y: f32, z: f32, w: f32) {
        let position = [x, y, z, w];
        let result = if self.is_recording() { self.record_op(Op::Vertex(position)) } else { self.add_vertex(position) };
        self.report_from("glVertex", result);
    }

    fn add_vertex(&mut self, position: Vec4) -> Result {
        if self.drawing.block.sink == Sink::Stream && self.watches_vertices() {
            self.watch_vertex(position);
        }
        let stream = &mut self.drawing.batch.vertices;
        let result = match self.drawing.block.sink {
            Sink::Closed => return self.attribute(Attribute::generic(0), position),
            Sink::Lost => return Ok(()),
            Sink::Feedback => self.feed_vertex(position),
            _ if (stream.next_index() - self.drawing.block.first) as usize >= DRAW_VERTICES => Err(TOO_MANY_VERTICES),
            _ => stream.push(position, &self.state.current),
        };
        if result.is_err() {
            self.drawing.block.sink = Sink::Lost;
        }
        self.allow_quick_vertices();
        result
    }

    #[inline]
    pub(crate) fn end(&mut self) -> Result {
        if self.is_recording() {
            return self.record_rare_op(Op::End);
        }
        require(self.is_inside_begin(), invalid_operation("there is no glBegin to end"))?;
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
        if self.drawing.prepared.is_stippled() {
            first = self.measure_lines(mode, first)?;
        }
        if !self.drawing.block.materials.is_empty() {
            return self.end_with_materials(mode, first, count);
        }
        self.join_streamed(mode, first, |gl| gl.assemble_run(mode, first, first, count))
    }

    /// [`Engine::assemble`] for `count` vertices in a row, from index `start` on.
    #[inline(always)]
    pub(crate) fn assemble_run(&mut self, mode: u32, first: u32, start: u32, count: usize) -> Result {
        let Drawing { batch, prepared, patterns, .. } = &mut self.drawing;
        let may_hide_edges = prepared.assembly.topology != Topology::Plain;
        let hides_edges = may_hide_edges && prepared.layout.hides_edges(batch.vertices.since(start), count);
        let Some(pattern) = patterns.get(prepared.assembly, mode, count).filter(|_| !hides_edges) else {
            return self.assemble(mode, first, count, |n| start + n as u32);
        };
        extend_shifted(&mut batch.indices, pattern, start)
    }

    /// Appends the indices of one primitive. `vertex` gives indices from `first` on in the stream.
    #[inline(never)]
    pub(crate) fn assemble(
        &mut self,
        mode: u32,
        first: u32,
        count: usize,
        vertex: impl Fn(usize) -> u32 + Copy,
    ) -> Result {
        let (batch, assembly, layout) =
            (&mut self.drawing.batch, self.drawing.prepared.assembly, self.drawing.prepared.layout);
        batch.indices.try_reserve(assembly.most_indices(count))?;
        let vertices = &*batch.vertices.since(first);
        let starts_edge =
            |index| vertices[(index - first) as usize * layout.stride() + layout.slot(Attribute::EDGE_FLAG)][0] != 0.0;
        assembly.append(mode, count, vertex, starts_edge, &mut batch.indices);
        Ok(())
    }

    /// `glRect`.
    pub(crate) fn rect<T: crate::commands::Number>(&mut self, from: &[T], to: &[T]) -> Result {
        let ([x1, y1, ..], [x2, y2, ..]) = (crate::commands::coordinates(from), crate::commands::coordinates(to));
        self.begin_whole(e::QUADS)?;
        for [x, y] in [[x1, y1], [x2, y1], [x2, y2], [x1, y2]] {
            self.vertex([x, y, 0.0, 1.0])?;
        }
        self.end()
    }
}

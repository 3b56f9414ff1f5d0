//! `glBegin` to `glEnd`, and `glRect`: each goes to the list being recorded, or to the open block.

use super::engine::Engine;
use super::{Number, coordinates};
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, require};
use crate::base::math::Vec4;
use crate::render::list::Op;
use crate::state::Attribute;

impl Engine {
    #[inline]
    pub(crate) fn is_inside_begin(&self) -> bool {
        self.drawing.is_in_block()
    }

    #[inline]
    pub(crate) fn outside_begin(&self) -> Result {
        require(!self.is_inside_begin(), invalid_operation("the call is not allowed between glBegin and glEnd"))
    }

    /// Checks a primitive mode. Those with adjacency and patches need a shader stage of OpenGL 3.2 or later.
    #[inline]
    pub(crate) fn check_mode(&self, mode: u32) -> Result {
        let last = if self.state.modern { e::PATCHES } else { e::POLYGON };
        require(mode <= last, invalid_enum("mode must be a primitive, such as GL_TRIANGLES"))
    }

    #[inline]
    pub(crate) fn begin(&mut self, mode: u32) -> Result {
        if self.is_recording() {
            return self.record_bracket(Op::Begin(mode));
        }
        require(!self.is_inside_begin(), invalid_operation("the last glBegin has no glEnd yet"))?;
        self.check_mode(mode)?;
        self.renderer().open_block(mode)?;
        self.allow_quick_vertices();
        Ok(())
    }

    /// [`Engine::outside_begin`] for a command that a list records by its vertices. Refused, it has none to record.
    #[inline]
    pub(crate) fn before_whole_primitive(&mut self) -> Result {
        if self.is_inside_begin() { self.draw_nothing() } else { Ok(()) }
    }

    /// A list that is called inside a block must still refuse such a command.
    pub(crate) fn draw_nothing(&mut self) -> Result {
        if self.is_recording() { self.record("glDrawArrays", |gl| gl.outside_begin()) } else { self.outside_begin() }
    }

    /// Begins a primitive that a single command draws.
    pub(crate) fn begin_whole(&mut self, mode: u32) -> Result {
        if self.is_recording() { self.record_bracket(Op::BeginWhole(mode)) } else { self.begin(mode) }
    }

    /// Due whenever the answer may have changed.
    #[inline]
    pub(crate) fn allow_quick_vertices(&mut self) {
        self.drawing.allow_quick_vertices(!self.is_recording() && !self.watch.explains());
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
        if !self.is_inside_begin() {
            // It is the position of an array draw that has no array for it.
            self.state.current.set(Attribute::POSITION, position);
            return self.attribute(Attribute::generic(0), position);
        }
        let result = self.renderer().add_vertex(position);
        self.allow_quick_vertices();
        result
    }

    #[inline]
    pub(crate) fn end(&mut self) -> Result {
        if self.is_recording() {
            return self.record_bracket(Op::End);
        }
        require(self.is_inside_begin(), invalid_operation("there is no glBegin to end"))?;
        self.renderer().close_block()
    }

    /// `glPrimitiveRestartNV`.
    pub(crate) fn restart_primitive(&mut self) -> Result {
        let mode = self.drawing.block_mode();
        self.end().and_then(|()| self.begin(mode))
    }

    /// `glRect`.
    pub(crate) fn rect<T: Number>(&mut self, from: &[T], to: &[T]) -> Result {
        let ([x1, y1, ..], [x2, y2, ..]) = (coordinates(from), coordinates(to));
        self.begin_whole(e::QUADS)?;
        for [x, y] in [[x1, y1], [x2, y1], [x2, y2], [x1, y2]] {
            self.vertex([x, y, 0.0, 1.0])?;
        }
        self.end()
    }
}

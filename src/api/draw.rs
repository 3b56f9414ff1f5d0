//! Drawing from arrays: the one place where the safe API hands pointers to the engine.
//!
//! The engine reads an array only during a draw and only if it is enabled. Every draw first points all the arrays that
//! it enables at borrowed memory, disables the rest and checks the lengths, so a stale pointer is never read.

use std::ffi::c_void;
use std::ops::Range;

use super::arrays::{Place, Slot};
use super::value::{indexed, sizei};
use super::{Array, Arrays, Context, Indices, Primitive};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_operation, invalid_value, require};
use crate::commands::engine::Engine;
use crate::commands::table::command;

const PAST_THE_END: Error = invalid_operation("the draw reaches past the end of an array");

impl Slot {
    fn switch(self, engine: &mut Engine, on: bool) -> Result {
        let array = match self {
            Self::Generic { index, .. } if on => return command::EnableVertexAttribArray(engine, index),
            Self::Generic { index, .. } => return command::DisableVertexAttribArray(engine, index),
            Self::Vertex => e::VERTEX_ARRAY,
            Self::Normal => e::NORMAL_ARRAY,
            Self::Color => e::COLOR_ARRAY,
            Self::SecondaryColor => e::SECONDARY_COLOR_ARRAY,
            Self::FogCoord => e::FOG_COORD_ARRAY,
            Self::EdgeFlag => e::EDGE_FLAG_ARRAY,
            Self::TexCoord(unit) => {
                command::ClientActiveTexture(engine, indexed(e::TEXTURE0, unit))?;
                e::TEXTURE_COORD_ARRAY
            }
        };
        if on { command::EnableClientState(engine, array) } else { command::DisableClientState(engine, array) }
    }

    /// # Safety
    /// The engine reads this array only within its length and while it is borrowed.
    unsafe fn point(self, engine: &mut Engine, array: &Array<'_>) -> Result {
        let (size, type_, stride) = (sizei(array.components), array.type_, sizei(array.stride));
        // A size above 4 could spell GL_BGRA, whose elements have another length.
        let sizes = match self {
            Self::Normal => 3..=3,
            Self::FogCoord => 1..=1,
            _ => 1..=4,
        };
        require(sizes.contains(&size), invalid_value("the array's elements have the wrong number of components"))?;
        let pointer = array.place.bind(engine, e::ARRAY_BUFFER)?;
        // SAFETY: the caller's promise.
        unsafe {
            match self {
                Self::Vertex => command::VertexPointer(engine, size, type_, stride, pointer),
                Self::Normal => command::NormalPointer(engine, type_, stride, pointer),
                Self::Color => command::ColorPointer(engine, size, type_, stride, pointer),
                Self::SecondaryColor => command::SecondaryColorPointer(engine, size, type_, stride, pointer),
                Self::FogCoord => command::FogCoordPointer(engine, type_, stride, pointer),
                Self::EdgeFlag => command::EdgeFlagPointer(engine, stride, pointer),
                Self::TexCoord(unit) => {
                    command::ClientActiveTexture(engine, indexed(e::TEXTURE0, unit))?;
                    command::TexCoordPointer(engine, size, type_, stride, pointer)
                }
                Self::Generic { index, normalized } => {
                    command::VertexAttribPointer(engine, index, size, type_, normalized, stride, pointer)
                }
            }
        }
    }
}

impl Place<'_> {
    /// Binds the buffer, or none, and gives the pointer or offset that goes with it.
    fn bind(self, engine: &mut Engine, target: u32) -> Result<*const c_void> {
        match self {
            Self::Memory(bytes) => command::BindBuffer(engine, target, 0).map(|()| bytes.as_ptr().cast()),
            Self::Buffer { buffer, offset } => {
                buffer.bind(engine, target).map(|()| std::ptr::without_provenance(offset))
            }
        }
    }
}

/// # Vertex arrays
///
/// A draw that would read past the end of a slice is refused with `GL_INVALID_OPERATION`.
#[doc = example!("
let corners = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
let arrays = Arrays::new(&corners);
gl.draw_arrays(Primitive::LineLoop, &arrays, 0..4);
gl.draw_elements(Primitive::Lines, &arrays, &[0_u16, 2, 1, 3]);

gl.draw_arrays(Primitive::Points, &arrays, 0..5);
assert!(gl.get_error().is_err());
")]
impl Context {
    /// `glDrawArrays`
    pub fn draw_arrays(&mut self, primitive: Primitive, arrays: &Arrays<'_>, vertices: Range<usize>) {
        let outcome = self.draw_from(arrays, Some(vertices.end as u64), |engine| {
            let count = vertices.end.checked_sub(vertices.start).map_or(-1, sizei);
            command::DrawArrays(engine, primitive.raw(), sizei(vertices.start), count)
        });
        self.settle("DrawArrays", outcome);
    }

    /// `glDrawElements`
    pub fn draw_elements<'a>(&mut self, primitive: Primitive, arrays: &Arrays<'_>, indices: impl Into<Indices<'a>>) {
        let Indices { place, type_, count, reach } = indices.into();
        let outcome = self.draw_from(arrays, reach, |engine| {
            let pointer = place.bind(engine, e::ELEMENT_ARRAY_BUFFER)?;
            // SAFETY: the pointer is an offset into the bound buffer, or is borrowed and holds `count` indices.
            unsafe { command::DrawElements(engine, primitive.raw(), sizei(count), type_, pointer) }
        });
        self.settle("DrawElements", outcome);
    }

    /// Runs `draw`, which reads only the first `reach` vertices, on exactly these arrays.
    fn draw_from(
        &mut self,
        arrays: &Arrays<'_>,
        reach: Option<u64>,
        draw: impl FnOnce(&mut Engine) -> Result,
    ) -> Result {
        if let Some(length) = arrays.borrowed_length() {
            let reach = reach.ok_or(invalid_operation("indices in a buffer object need arrays in buffer objects"))?;
            require(reach <= length as u64, PAST_THE_END)?;
        }
        self.engine.outside_begin()?;
        for (slot, array) in &arrays.0 {
            // SAFETY: see the notes of this module.
            unsafe { slot.point(&mut self.engine, array) }?;
        }
        self.enable_only(arrays)?;
        draw(&mut self.engine)
    }

    fn enable_only(&mut self, arrays: &Arrays<'_>) -> Result {
        let slots = || arrays.0.iter().map(|&(slot, _)| slot);
        if slots().eq(self.enabled_arrays.iter().copied()) {
            return Ok(());
        }
        while let Some(slot) = self.enabled_arrays.last() {
            slot.switch(&mut self.engine, false)?;
            self.enabled_arrays.pop();
        }
        for slot in slots() {
            slot.switch(&mut self.engine, true)?;
            self.enabled_arrays.push(slot);
        }
        Ok(())
    }
}

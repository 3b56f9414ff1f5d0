//! Drawing from arrays: the one place where the safe API hands pointers to the engine.
//!
//! The engine reads an array only during a draw and only if it is enabled. Every draw first points all the arrays that
//! it enables at borrowed memory, disables the rest and checks the lengths, so a stale pointer is never read.
//! Arrays and indices in buffer objects are checked too: a driver need not survive a read past the end of one.

use std::ffi::c_void;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::arrays::{Place, Slot};
use super::value::{indexed, sizei};
use super::{Array, Arrays, Context, Indices, Primitive};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_operation, invalid_value, require};
use crate::commands::engine::Engine;
use crate::commands::table::command;
use crate::translate::vertex::read_indices;

const PAST_THE_END: Error = invalid_operation("the draw reaches past the end of an array");

/// The lengths that runs of indices in buffer objects need of an array, by the buffer's revision, the run's bytes and
/// the size of an index. Finding one means reading them all.
#[derive(Default)]
pub(super) struct Reaches(FxHashMap<(u64, Range<usize>, usize), u64>);

impl Reaches {
    const KEPT: usize = 4096;

    /// Of indices in the bound element buffer, from `offset` on.
    fn find(&mut self, engine: &mut Engine, offset: usize, indices: &Indices<'_>) -> Result<u64> {
        const OUTSIDE: Error = invalid_operation("the indices are not aligned, or reach past the end of their buffer");
        let buffer = engine.state.client.array.elements.clone().ok_or(OUTSIDE)?;
        let end = indices.count.checked_mul(indices.size).and_then(|bytes| bytes.checked_add(offset));
        let run =
            offset..end.filter(|&end| end <= buffer.size() && offset.is_multiple_of(indices.size)).ok_or(OUTSIDE)?;
        let key = buffer.revision().map(|revision| (revision, run.clone(), indices.size));
        if let Some(&reach) = key.as_ref().and_then(|key| self.0.get(key)) {
            return Ok(reach);
        }
        let mut values = Vec::new();
        read_indices(&engine.driver.read_buffer_range(&buffer, run)?, indices.size, &mut values)?;
        let reach = values.into_iter().max().map_or(0, |highest| u64::from(highest) + 1);
        if self.0.len() == Self::KEPT {
            self.0.clear();
        }
        self.0.extend(key.map(|key| (key, reach)));
        Ok(reach)
    }
}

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
/// A draw that would read past the end of a slice or of a buffer object is refused with `GL_INVALID_OPERATION`.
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
        let outcome = self.point_at(arrays, vertices.end as u64).and_then(|()| {
            let count = vertices.end.checked_sub(vertices.start).map_or(-1, sizei);
            command::DrawArrays(&mut self.engine, primitive.raw(), sizei(vertices.start), count)
        });
        self.settle("DrawArrays", outcome);
    }

    /// `glDrawElements`
    pub fn draw_elements<'a>(&mut self, primitive: Primitive, arrays: &Arrays<'_>, indices: impl Into<Indices<'a>>) {
        let outcome = self.draw_indexed(primitive, arrays, indices.into());
        self.settle("DrawElements", outcome);
    }

    fn draw_indexed(&mut self, primitive: Primitive, arrays: &Arrays<'_>, indices: Indices<'_>) -> Result {
        require(
            indices.reach.is_some() || arrays.borrowed_length().is_none(),
            invalid_operation("indices in a buffer object need arrays in buffer objects"),
        )?;
        let pointer = indices.place.bind(&mut self.engine, e::ELEMENT_ARRAY_BUFFER)?;
        let reach = indices.reach.map_or_else(|| self.reaches.find(&mut self.engine, pointer.addr(), &indices), Ok)?;
        self.point_at(arrays, reach)?;
        // SAFETY: the pointer is an offset into the bound buffer, or is borrowed and holds `count` indices.
        unsafe {
            command::DrawElements(&mut self.engine, primitive.raw(), sizei(indices.count), indices.type_, pointer)
        }
    }

    /// Enables exactly these arrays, for a draw that reads only the first `reach` vertices.
    fn point_at(&mut self, arrays: &Arrays<'_>, reach: u64) -> Result {
        require(arrays.borrowed_length().is_none_or(|length| reach <= length as u64), PAST_THE_END)?;
        self.engine.outside_begin()?;
        for (slot, array) in &arrays.0 {
            // SAFETY: see the notes of this module.
            unsafe { slot.point(&mut self.engine, array) }?;
            if let (Place::Buffer { offset, .. }, Some(buffer)) =
                (array.place, self.engine.state.buffers.bound(e::ARRAY_BUFFER))
            {
                require(reach <= array.length_in(buffer.size().saturating_sub(offset)) as u64, PAST_THE_END)?;
            }
        }
        self.enable_only(arrays)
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

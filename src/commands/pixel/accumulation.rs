//! The commands on the accumulation buffer, which [`crate::render::frame`] keeps.

use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, require};
use crate::commands::engine::Engine;
use crate::render::frame::Accumulate;
use crate::state::framebuffer::{Side, WINDOW};
use crate::translate::pixel::Kind;

impl Engine {
    /// Only a window has an accumulation buffer.
    pub(super) fn accum_bits_of(&mut self, side: Side) -> u8 {
        self.canvas().follow(side);
        if self.state.framebuffers.name(side) == WINDOW { self.accum_bits } else { 0 }
    }

    pub(crate) fn set_clear_accum(&mut self, color: [f32; 4]) -> Result {
        self.state.pixels.clear_accum = color.map(|channel| channel.clamp(-1.0, 1.0));
        Ok(())
    }

    /// `glClear(GL_ACCUM_BUFFER_BIT)`
    pub(in crate::commands) fn clear_accumulation(&mut self) {
        if self.accum_bits_of(Side::Draw) != 0 {
            let added = self.state.pixels.clear_accum;
            self.passes(|canvas| canvas.accumulate(Accumulate { added, ..Accumulate::default() }));
        }
    }

    pub(crate) fn accum(&mut self, operation: u32, value: f32) -> Result {
        let is_known = (e::ACCUM..=e::ADD).contains(&operation);
        require(is_known, invalid_enum("op must be GL_ACCUM, GL_LOAD, GL_RETURN, GL_MULT or GL_ADD"))?;
        require(
            Side::BOTH.into_iter().all(|side| self.accum_bits_of(side) != 0),
            invalid_operation("there is no accumulation buffer: ask for one with the window (GLUT_ACCUM)"),
        )?;
        self.canvas().target()?;
        if !self.state.is_rendering() {
            return Ok(());
        }
        if operation == e::RETURN {
            self.passes(|canvas| canvas.return_sums(value));
            return Ok(());
        }
        self.passes(|canvas| {
            let (kept, added, colors) = match operation {
                e::MULT => (value, 0.0, None),
                e::ADD => (1.0, value, None),
                _ => {
                    let Some(&plane) = canvas.planes(Side::Read, Kind::Color)?.first() else { return Ok(()) };
                    (f32::from(operation == e::ACCUM), 0.0, Some((plane, value)))
                }
            };
            canvas.accumulate(Accumulate { kept, colors, added: [added; 4] });
            Ok(())
        })
    }
}

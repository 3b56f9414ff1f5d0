//! What a draw has to know of the framebuffer that it goes into.

use super::Renderer;
use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind, Result, require};
use crate::driver::{Device, framebuffers};
use crate::state::framebuffers::{DrawBuffers, DrawTarget};

pub const INCOMPLETE: Error = Error::new(
    ErrorKind::InvalidFramebufferOperation,
    "the framebuffer is incomplete: glCheckFramebufferStatus says why",
);

impl Renderer<'_> {
    /// Fails if the draw framebuffer is incomplete.
    pub fn draw_target(&mut self) -> Result<DrawTarget> {
        let framebuffer = self.draw_framebuffer();
        let known = self.state.framebuffers.complete.get(&framebuffer);
        if let Some(&target) = known.filter(|_| self.driver.settings.is_trusted()) {
            return Ok(target);
        }
        require(framebuffers::is_complete(e::DRAW_FRAMEBUFFER), INCOMPLETE)?;
        let target = DrawTarget {
            is_multisampled: Device::number(e::SAMPLE_BUFFERS) != 0.0,
            depth_bits: framebuffers::depth_bits(e::DRAW_FRAMEBUFFER) as u8,
        };
        self.state.framebuffers.complete.insert(framebuffer, target);
        Ok(target)
    }

    /// The driver's name of the draw framebuffer; 0 for the window.
    pub fn draw_framebuffer(&mut self) -> u32 {
        let known = self.state.framebuffers.draw.filter(|_| self.driver.settings.is_trusted());
        *self.state.framebuffers.draw.insert(known.unwrap_or_else(|| framebuffers::bound(e::DRAW_FRAMEBUFFER)))
    }

    pub fn chosen_draw_buffers(&mut self) -> DrawBuffers {
        let ask = || std::array::from_fn(|place| Device::number(e::DRAW_BUFFER0 + place as u32) as u32);
        if !self.driver.settings.is_trusted() {
            return ask();
        }
        let framebuffer = self.draw_framebuffer();
        *self.state.framebuffers.draw_buffers.entry(framebuffer).or_insert_with(ask)
    }

    /// How many outputs a fragment shader needs to reach every chosen buffer.
    pub fn draw_buffer_count(&mut self) -> u8 {
        match self.chosen_draw_buffers() {
            // Mesa gives each of the buffers that such a name stands for an output of its own.
            [e::FRONT_AND_BACK | e::LEFT | e::RIGHT, ..] => 2,
            chosen => chosen.iter().rposition(|&buffer| buffer != e::NONE).map_or(1, |last| last as u8 + 1),
        }
    }
}

//! Choosing the colour buffers to draw into and to read, and `glClear`.

use crate::backend::{Device, framebuffers};
use crate::engine::Engine;
use crate::enums as e;
use crate::error::{Error, ErrorKind, Result, invalid_operation, invalid_value, require};
use crate::state::Dirty;

/// Every 3.3 driver has so many.
const DRAW_BUFFERS: usize = 8;

/// The driver's framebuffers, and the colour buffers that are chosen in them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ColorBuffers {
    draw: (u32, [u32; DRAW_BUFFERS]),
    read: (u32, u32),
}

impl Engine {
    pub(crate) fn draw_buffer(&mut self, buffer: u32) -> Result {
        self.choose_buffers(&[buffer], || framebuffers::set_draw_buffer(buffer))
    }

    pub(crate) fn draw_buffers(&mut self, count: i32, buffers: &[u32]) -> Result {
        require(count >= 0, invalid_value("n must not be negative"))?;
        self.framebuffers.has_listed_buffers = true;
        self.choose_buffers(buffers, || framebuffers::set_draw_buffers(buffers))
    }

    pub(crate) fn read_buffer(&mut self, buffer: u32) -> Result {
        self.choose_buffers(&[buffer], || framebuffers::set_read_buffer(buffer))
    }

    fn choose_buffers(&mut self, buffers: &[u32], choose: impl FnOnce()) -> Result {
        let is_auxiliary = |buffer| (e::AUX0..=e::AUX3).contains(buffer);
        require(!buffers.iter().any(is_auxiliary), invalid_operation("there are no auxiliary buffers"))?;
        self.flush();
        self.framebuffers.color_buffers = None;
        self.dirty |= Dirty::SHAPE;
        // The driver has nothing of ours to keep in step, so its error can wait for glGetError.
        if self.settings.is_trusted() && !self.options.explain {
            choose();
            return Ok(());
        }
        self.checked(choose).map_err(|error| match error.kind() {
            ErrorKind::InvalidOperation => {
                invalid_operation("no such buffer here: a single-buffered window has no GL_BACK")
            }
            kind => Error::new(kind, "each buffer must be one such as GL_BACK or GL_COLOR_ATTACHMENT0, and few enough"),
        })
    }

    pub(in crate::api) fn color_buffers(&mut self) -> ColorBuffers {
        let known = self.framebuffers.color_buffers.filter(|_| self.settings.is_trusted());
        *self.framebuffers.color_buffers.insert(known.unwrap_or_else(|| {
            let chosen = std::array::from_fn(|place| Device::number(e::DRAW_BUFFER0 + place as u32) as u32);
            ColorBuffers {
                draw: (framebuffers::bound(e::DRAW_FRAMEBUFFER), chosen),
                read: (framebuffers::bound(e::READ_FRAMEBUFFER), Device::number(e::READ_BUFFER) as u32),
            }
        }))
    }

    /// How many outputs a fragment shader needs to reach every chosen buffer.
    pub(crate) fn draw_buffer_count(&mut self) -> u8 {
        if self.draw_framebuffer() == 0 && !self.framebuffers.has_listed_buffers {
            return 1;
        }
        self.color_buffers().draw.1.iter().rposition(|&buffer| buffer != e::NONE).map_or(1, |last| last as u8 + 1)
    }

    /// The part of `glPopAttrib`. The choice belongs to a framebuffer, so it is restored only into the same one.
    pub(in crate::api) fn restore_color_buffers(&mut self, saved: &ColorBuffers, groups: u32) {
        let now = self.color_buffers();
        if groups & e::COLOR_BUFFER_BIT != 0 && now.draw.0 == saved.draw.0 && now.draw != saved.draw {
            let _ = match saved.draw.1 {
                [only, rest @ ..] if rest == [e::NONE; DRAW_BUFFERS - 1] => self.draw_buffer(only),
                several => self.draw_buffers(DRAW_BUFFERS as i32, &several),
            };
        }
        if groups & e::PIXEL_MODE_BIT != 0 && now.read.0 == saved.read.0 && now.read != saved.read {
            let _ = self.read_buffer(saved.read.1);
        }
    }

    pub(crate) fn clear(&mut self, mask: u32) -> Result {
        const CORE: u32 = e::COLOR_BUFFER_BIT | e::DEPTH_BUFFER_BIT | e::STENCIL_BUFFER_BIT;
        let is_valid = mask & !(CORE | e::ACCUM_BUFFER_BIT) == 0;
        require(is_valid, invalid_value("mask may hold only the colour, depth, stencil and accumulation buffer bits"))?;
        self.check_draw_framebuffer()?;
        if !self.is_rendering() {
            return Ok(());
        }
        if mask & e::COLOR_BUFFER_BIT != 0 {
            self.watch_frame_end();
        }
        self.flush();
        framebuffers::clear(mask & CORE);
        if mask & e::ACCUM_BUFFER_BIT == 0 { Ok(()) } else { self.clear_accumulation() }
    }
}

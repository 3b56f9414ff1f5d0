//! Choosing the colour buffers to draw into and to read, and `glClear`.

use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind, Result, invalid_operation, invalid_value, require};
use crate::base::features::Features;
use crate::commands::engine::Engine;
use crate::driver::{Device, framebuffers};
use crate::state::Dirty;
use crate::state::framebuffers::{DRAW_BUFFERS, DrawBuffers};

/// The driver's draw and read framebuffers, each with the colour buffers that are chosen in it.
#[derive(Clone, Copy, Debug)]
pub struct ColorBuffers {
    pub(super) draw: (u32, DrawBuffers),
    pub(super) read: (u32, u32),
}

impl Engine {
    pub(crate) fn draw_buffer(&mut self, buffer: u32) -> Result {
        let mut chosen = [e::NONE; DRAW_BUFFERS];
        chosen[0] = buffer;
        if self.renderer().chosen_draw_buffers() == chosen {
            return Ok(());
        }
        if self.driver.can(Features::DESKTOP_COMMANDS) {
            return self.choose_draw_buffers(&[buffer], || framebuffers::set_draw_buffer(buffer));
        }
        let own = self.driver_buffer(buffer);
        self.choose_draw_buffers(&[buffer], || framebuffers::set_draw_buffers(&[own]))
    }

    /// A window of OpenGL ES has one colour buffer.
    fn driver_buffer(&self, buffer: u32) -> u32 {
        let is_left = matches!(buffer, e::FRONT_LEFT | e::BACK_LEFT | e::FRONT..=e::LEFT | e::FRONT_AND_BACK);
        if is_left && !self.driver.can(Features::WINDOW_BUFFERS) { e::BACK } else { buffer }
    }

    pub(crate) fn draw_buffers(&mut self, count: i32, buffers: &[u32]) -> Result {
        require(count >= 0, invalid_value("n must not be negative"))?;
        self.choose_draw_buffers(buffers, || framebuffers::set_draw_buffers(buffers))
    }

    fn choose_draw_buffers(&mut self, buffers: &[u32], choose: impl FnOnce()) -> Result {
        self.flush();
        self.choose_buffers(buffers, choose)?;
        let chosen = std::array::from_fn(|place| buffers.get(place).copied().unwrap_or(e::NONE));
        let framebuffer = self.renderer().draw_framebuffer();
        self.state.framebuffers.draw_buffers.insert(framebuffer, chosen);
        self.state.dirty |= Dirty::SHAPE;
        Ok(())
    }

    pub(crate) fn read_buffer(&mut self, buffer: u32) -> Result {
        if self.driver.settings.is_trusted() && self.state.framebuffers.read.is_some_and(|(_, chosen)| chosen == buffer)
        {
            return Ok(());
        }
        let own = self.driver_buffer(buffer);
        self.choose_buffers(&[buffer], || framebuffers::set_read_buffer(own))?;
        self.state.framebuffers.read = Some((framebuffers::bound(e::READ_FRAMEBUFFER), buffer));
        Ok(())
    }

    fn choose_buffers(&mut self, buffers: &[u32], choose: impl FnOnce()) -> Result {
        let is_auxiliary = |buffer| (e::AUX0..=e::AUX3).contains(buffer);
        require(!buffers.iter().any(is_auxiliary), invalid_operation("there are no auxiliary buffers"))?;
        self.checked(choose).map_err(|error| match error.kind() {
            ErrorKind::InvalidOperation => {
                invalid_operation("no such buffer here: a single-buffered window has no GL_BACK")
            }
            kind => Error::new(kind, "each buffer must be one such as GL_BACK or GL_COLOR_ATTACHMENT0, and few enough"),
        })
    }

    pub(in crate::commands) fn color_buffers(&mut self) -> ColorBuffers {
        let known = self.state.framebuffers.read.filter(|_| self.driver.settings.is_trusted());
        let read =
            known.unwrap_or_else(|| (framebuffers::bound(e::READ_FRAMEBUFFER), Device::number(e::READ_BUFFER) as u32));
        self.state.framebuffers.read = Some(read);
        ColorBuffers { draw: (self.renderer().draw_framebuffer(), self.renderer().chosen_draw_buffers()), read }
    }

    /// The part of `glPopAttrib`. The choice belongs to a framebuffer, so it is restored only into the same one.
    pub(in crate::commands) fn restore_color_buffers(&mut self, saved: &ColorBuffers, groups: u32) {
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
        self.renderer().draw_target()?;
        if !self.state.is_rendering() {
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

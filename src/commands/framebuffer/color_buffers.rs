//! Choosing the colour buffers to draw into and to read, and `glClear`.

use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::commands::engine::Engine;
use crate::state::framebuffer::{COLOR_POINTS, DrawBuffers, Side, WINDOW, Window, only};

const NO_BUFFER: Error = invalid_enum("each buffer must be one such as GL_BACK or GL_COLOR_ATTACHMENT0");

/// The draw and the read framebuffer, each with the colour buffers that are chosen in it.
#[derive(Clone, Copy, Debug)]
pub struct ColorBuffers {
    draw: (u32, DrawBuffers),
    read: (u32, u32),
}

impl Engine {
    pub(super) fn draw_buffer_count(&self) -> usize {
        (self.driver.device.limit(e::MAX_DRAW_BUFFERS) as usize).min(COLOR_POINTS)
    }

    fn check_color_buffer(&mut self, side: Side, buffer: u32) -> Result {
        let is_window = self.framebuffer(side).0 == WINDOW;
        match buffer {
            e::NONE => Ok(()),
            e::COLOR_ATTACHMENT0..=e::COLOR_ATTACHMENT31 => {
                let exists = !is_window && ((buffer - e::COLOR_ATTACHMENT0) as usize) < self.color_attachment_count();
                require(exists, invalid_operation("only a framebuffer object has attachments, and only so many"))
            }
            _ => {
                Window::buffers_named(buffer).ok_or(NO_BUFFER)?;
                let exists = is_window && self.canvas().window().buffers(buffer) != 0;
                require(exists, invalid_operation("no such buffer here: a single-buffered window has no GL_BACK"))
            }
        }
    }

    pub(crate) fn draw_buffer(&mut self, buffer: u32) -> Result {
        self.check_color_buffer(Side::Draw, buffer)?;
        self.choose_draw_buffers(only(buffer));
        Ok(())
    }

    pub(crate) fn draw_buffers(&mut self, count: i32, buffers: &[u32]) -> Result {
        let is_offered = count >= 0 && buffers.len() <= self.draw_buffer_count();
        require(is_offered, invalid_value("n must be between 0 and GL_MAX_DRAW_BUFFERS"))?;
        for (output, &buffer) in buffers.iter().enumerate() {
            // Later versions let GL_BACK stand alone.
            let is_window = self.framebuffer(Side::Draw).0 == WINDOW;
            match Window::buffers_named(buffer) {
                _ if buffer == e::BACK && is_window => {
                    require(count == 1, invalid_operation("GL_BACK must stand alone"))
                }
                Some(named) => require(named.count_ones() <= 1, invalid_enum("each name must stand for one buffer")),
                None => Ok(()),
            }?;
            self.check_color_buffer(Side::Draw, buffer)?;
            let is_repeated = buffer != e::NONE && buffers[..output].contains(&buffer);
            require(!is_repeated, invalid_operation("a buffer may be named only once"))?;
        }
        self.choose_draw_buffers(std::array::from_fn(|output| buffers.get(output).copied().unwrap_or(e::NONE)));
        Ok(())
    }

    fn choose_draw_buffers(&mut self, chosen: DrawBuffers) {
        if self.framebuffer(Side::Draw).1.draw_buffers != chosen {
            self.flush();
            self.canvas().edit(Side::Draw, |own| own.draw_buffers = chosen);
        }
    }

    pub(crate) fn read_buffer(&mut self, buffer: u32) -> Result {
        self.check_color_buffer(Side::Read, buffer)?;
        self.canvas().choose_read_buffer(buffer);
        Ok(())
    }

    pub(in crate::commands) fn color_buffers(&mut self) -> ColorBuffers {
        let (name, own) = self.framebuffer(Side::Draw);
        let draw = (name, own.draw_buffers);
        let (name, own) = self.framebuffer(Side::Read);
        ColorBuffers { draw, read: (name, own.read_buffer) }
    }

    /// The part of `glPopAttrib`. The choice belongs to a framebuffer, so it is restored only into the same one.
    pub(in crate::commands) fn restore_color_buffers(&mut self, saved: &ColorBuffers, groups: u32) {
        let now = self.color_buffers();
        // `glXCopyContext` may bring a buffer that this window lacks.
        let mut exists = |side, buffer| self.check_color_buffer(side, buffer).is_ok();
        let draws = now.draw.0 == saved.draw.0 && now.draw != saved.draw && exists(Side::Draw, saved.draw.1[0]);
        let reads = now.read.0 == saved.read.0 && now.read != saved.read && exists(Side::Read, saved.read.1);
        if draws && groups & e::COLOR_BUFFER_BIT != 0 {
            self.choose_draw_buffers(saved.draw.1);
        }
        if reads && groups & e::PIXEL_MODE_BIT != 0 {
            self.canvas().choose_read_buffer(saved.read.1);
        }
    }

    pub(crate) fn clear(&mut self, mask: u32) -> Result {
        const CORE: u32 = e::COLOR_BUFFER_BIT | e::DEPTH_BUFFER_BIT | e::STENCIL_BUFFER_BIT;
        let is_valid = mask & !(CORE | e::ACCUM_BUFFER_BIT) == 0;
        require(is_valid, invalid_value("mask may hold only the colour, depth, stencil and accumulation buffer bits"))?;
        self.canvas().target()?;
        if !self.state.is_rendering() {
            return Ok(());
        }
        if mask & e::COLOR_BUFFER_BIT != 0 {
            self.watch_frame_end();
        }
        self.flush();
        self.canvas().clear(mask & CORE);
        if mask & e::ACCUM_BUFFER_BIT != 0 {
            self.clear_accumulation();
        }
        Ok(())
    }
}

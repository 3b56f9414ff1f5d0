//! What the host of an engine tells it about the window. Only a driver whose window lacks a front buffer needs this.

use crate::commands::engine::Engine;
use crate::render::frame::WindowHooks;

impl Engine {
    /// Due after the context has been made current with another window than last time, or with one that another
    /// context has drawn into since.
    pub fn set_window(&mut self, hooks: WindowHooks) {
        self.flush();
        self.canvas().set_window(hooks);
    }

    /// Due before the buffers are swapped.
    pub fn present(&mut self) {
        self.flush();
        if self.frames.is_offscreen() {
            self.passes(|canvas| canvas.present());
        }
        self.frames.forget_window_size();
    }

    /// Shows what has been drawn into the front buffer, as `glFlush` does.
    pub fn present_front(&mut self) {
        self.flush();
        if self.frames.is_offscreen() {
            self.passes(|canvas| canvas.present_front());
        }
    }

    /// Due before the context is released, and before the window system reads the window's buffers.
    pub fn leave_window(&mut self) {
        self.flush();
        if self.frames.is_offscreen() {
            self.passes(|canvas| canvas.leave_window());
        }
    }

    /// Whether leaving the window has to draw into the driver's.
    pub fn is_offscreen(&mut self) -> bool {
        self.frames.is_offscreen()
    }

    /// Whether draws go to the front buffer of the window, so that a flush ends a frame.
    pub fn draws_to_front(&mut self) -> bool {
        self.canvas().draws_to_front()
    }

    /// Due when the program sets a viewport.
    pub(crate) fn note_viewport(&mut self, viewport: [f64; 4]) {
        if self.canvas().note_viewport(viewport) {
            self.passes(|canvas| canvas.fit_window());
        }
    }
}

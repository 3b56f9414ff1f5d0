//! The window of a driver without `Features::WINDOW_BUFFERS`, which has one colour buffer and may lose it at any swap.
//!
//! Where the layer is the host, the window goes *offscreen* when a program first uses the front buffer of a
//! double-buffered one: spares take over all its buffers, and one of them is copied to the driver's window to be shown.
//! Until then it costs nothing. A guest sees no swap, so there the front and the back are the driver's one buffer.

use super::window::{BACK, FRONT};
use super::{Blit, Canvas, Plane};
use crate::base::enums as e;
use crate::driver::wiring::Wiring;
use crate::state::framebuffer::{Attachment, DEPTH, Owner, STENCIL, Shape, Side, WINDOW, Window};
use crate::state::pixel::Kind;

impl Canvas<'_> {
    /// Makes the window ready for what is chosen on this side; none if there is no drawable.
    pub(super) fn provide_window(&mut self, side: Side) -> Option<Window> {
        let window = self.window();
        self.state.framebuffers.window?;
        let Some(hooks) = self.frames.window.hooks else { return Some(window) };
        let chosen = self.chosen(side);
        let points = if side == Side::Draw { &chosen.draw[..] } else { &[chosen.read] };
        let uses_front = points.contains(&Some(FRONT));
        if !self.frames.window.is_offscreen() && (uses_front || hooks.own_buffers.is_some()) {
            self.borrowing(|own| own.go_offscreen(&window, hooks.own_buffers.is_none()));
        }
        if let (true, None, Some(back)) = (uses_front, self.frames.window.plane(FRONT), self.frames.window.plane(BACK))
        {
            // The picture that was last shown is gone, unless the back buffer still has it.
            self.borrowing(|own| own.add_image(FRONT, back.shape, Some(back)));
        }
        self.frames.window.is_front_drawn |= side == Side::Draw && (uses_front || !window.is_double_buffered);
        Some(window)
    }

    fn go_offscreen(&mut self, window: &Window, takes_contents: bool) {
        if self.frames.window.framebuffer == 0 {
            self.frames.window.framebuffer = self.create_framebuffer();
        }
        let depth_stencil = if window.depth_stencil.bits[4] == 0 { STENCIL } else { DEPTH };
        for point in [BACK, depth_stencil] {
            if let Some(format) = self.window_format(window, point) {
                let real = self.window_plane(format, window.samples);
                self.add_image(point, real.shape, takes_contents.then_some(real));
            }
        }
    }

    fn add_image(&mut self, point: usize, shape: Shape, contents: Option<Plane>) {
        let spare = self.take_spare(shape, false);
        if let Some(contents) = contents {
            self.copy_whole(&contents, &spare.plane());
        }
        self.frames.window.images.push((point, spare));
        self.attach_offscreen();
    }

    pub(super) fn attach_offscreen(&mut self) {
        let attachments = &mut self.state.framebuffers.object_mut(WINDOW).attachments;
        *attachments = Default::default();
        for (point, spare) in &self.frames.window.images {
            let attachment = Some(Attachment { image: spare.image, owner: Owner::Window(spare.shape) });
            let last = if spare.shape.format.base.kind() == Kind::DepthStencil { STENCIL } else { *point };
            attachments[*point..=last].fill(attachment);
        }
        self.forget_target();
    }

    fn copy_whole(&mut self, from: &Plane, to: &Plane) {
        self.transfer(from, &[*to], from.shape.format.base.kind(), &Blit::in_place(to.clip(from.area())));
    }

    /// Gives the offscreen buffers the window's size, with as much of their contents as fits.
    pub fn fit_window(&mut self) {
        let Some(back) = self.frames.window.plane(BACK) else { return };
        if let Some(size) = self.measure().filter(|&size| size != back.shape.size) {
            self.borrowing(|own| {
                let before = std::mem::take(&mut own.frames.window.images);
                for (point, spare) in &before {
                    own.add_image(*point, Shape { size, ..spare.shape }, Some(spare.plane()));
                }
                own.detach_offscreen();
            });
        }
    }

    /// Lets the offscreen framebuffer give up its images, whose names may soon be used again.
    pub(super) fn detach_offscreen(&mut self) {
        let (name, empty) = (self.frames.window.framebuffer, Wiring::choosing(e::COLOR_ATTACHMENT0));
        if self.frames.window.is_offscreen() {
            self.driver.wires.connect(Side::Draw, name, &empty, &self.driver.device);
        }
    }

    /// Copies an offscreen buffer to the driver's window.
    fn hand_over(&mut self, point: usize) {
        let (Some(plane), Some(real)) = (self.frames.window.plane(point), self.real_window()) else { return };
        if let Some(format) = self.window_format(&real, point) {
            let real = self.window_plane(format, real.samples);
            self.copy_whole(&plane, &real);
        }
    }

    /// Due before the buffers are swapped.
    pub fn present(&mut self) {
        if let Some(back) = self.frames.window.plane(BACK) {
            self.borrowing(|own| {
                own.hand_over(BACK);
                own.frames.window.plane(FRONT).inspect(|front| own.copy_whole(&back, front));
            });
            self.note_shown();
        }
        self.frames.forget_window_size();
        self.fit_window();
    }

    /// Shows the front buffer, if it is offscreen and may have changed.
    pub fn present_front(&mut self) {
        let window = &self.frames.window;
        let is_stale = window.is_offscreen() && window.is_front_drawn && window.shown_at != self.work_done();
        let Some(hooks) = window.hooks.filter(|_| is_stale) else { return };
        self.borrowing(|own| own.hand_over(if hooks.is_double_buffered { FRONT } else { BACK }));
        (hooks.show)();
        self.note_shown();
    }

    fn note_shown(&mut self) {
        self.frames.window.is_front_drawn = self.draws_to_front();
        self.frames.window.shown_at = self.work_done();
    }

    /// A number that grows whenever something is drawn.
    fn work_done(&self) -> u64 {
        self.frames.writes + self.driver.submitter.draws_issued
    }

    /// Leaves what has been drawn in the driver's window, where another context or the window system can find it.
    pub fn leave_window(&mut self) {
        self.present_front();
        let window = &self.frames.window;
        if window.hooks.is_some_and(|hooks| hooks.own_buffers.is_none()) && window.left_at != self.work_done() {
            let color = if self.draws_to_front() { FRONT } else { BACK };
            self.borrowing(|own| [color, DEPTH, STENCIL].into_iter().for_each(|point| own.hand_over(point)));
            self.note_shown();
            self.frames.window.left_at = self.work_done();
        }
    }
}

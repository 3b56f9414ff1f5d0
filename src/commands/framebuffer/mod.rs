//! The commands on framebuffers, renderbuffers and the window. They validate against [`crate::state::framebuffer`],
//! and leave the driver's side to [`crate::render::frame`].

mod attachment;
mod blit;
mod color_buffers;
mod object;
mod per_buffer;
mod query;
mod renderbuffer;
mod window;

pub use color_buffers::ColorBuffers;

use crate::commands::engine::Engine;
use crate::driver::queries;
use crate::render::frame::Canvas;
use crate::state::framebuffer::{Framebuffer, Side};

impl Engine {
    #[inline]
    pub(crate) fn canvas(&mut self) -> Canvas<'_> {
        Canvas { state: &mut self.state, driver: &mut self.driver, frames: &mut self.frames }
    }

    /// Runs passes of the layer's own, after the draws that are waiting and outside any occlusion query.
    pub(in crate::commands) fn passes<T>(&mut self, work: impl FnOnce(&mut Canvas) -> T) -> T {
        self.flush();
        self.without_queries(|gl| work(&mut gl.canvas()))
    }

    /// The same for passes that read for the program, which conditional rendering must not skip.
    pub(in crate::commands) fn reading_passes<T>(&mut self, work: impl FnOnce(&mut Canvas) -> T) -> T {
        let Some(condition) = self.state.queries.condition else { return self.passes(work) };
        self.flush();
        queries::set_condition(None);
        let value = self.passes(work);
        queries::set_condition(Some(condition));
        value
    }

    /// A bound framebuffer as it is now, with the driver's name for it.
    fn framebuffer(&mut self, side: Side) -> (u32, &Framebuffer) {
        self.canvas().follow(side);
        (self.state.framebuffers.name(side), self.state.framebuffers.bound(side))
    }
}

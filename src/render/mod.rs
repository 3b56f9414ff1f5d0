//! The rendering floor: batching, the meshes of lists, and the variants of the user's programs.
//!
//! Its types borrow the state and the driver. They are handed work that the commands have validated.

pub mod draw;
pub mod frame;
pub mod list;
pub mod program;
mod sampling;

use crate::diagnostics::{Surroundings, Watch};
use crate::driver::{Driver, Setting};
use crate::state::State;

/// All that drawing needs, borrowed for one command.
pub struct Renderer<'a> {
    pub state: &'a mut State,
    pub driver: &'a mut Driver,
    pub drawing: &'a mut draw::Drawing,
    pub frames: &'a mut frame::Frames,
    pub programs: &'a mut program::Programs,
    pub watch: &'a mut Watch,
}

impl Renderer<'_> {
    /// Due for each draw that the program asks for and that was prepared, with its primitive mode.
    #[inline]
    pub fn watch_draw(&mut self, mode: u32) {
        if self.watch.is_on() {
            self.show_draw(mode);
        }
    }

    #[cold]
    fn show_draw(&mut self, mode: u32) {
        let around = Surroundings {
            window: self.window(),
            tests_depth: self.driver.settings.is_on(Setting::DepthTest),
            writes_color: self.driver.settings.get(Setting::ColorMask)[..3] != [0.0; 3],
        };
        self.watch.draw(self.state, &self.drawing.prepared().pipeline.key, mode, &around);
    }

    /// Whether the prepared draw has to go vertex by vertex, for the diagnostics.
    #[inline]
    pub fn watches_vertices(&self) -> bool {
        self.watch.wants_vertices(&self.prepared().pipeline.key)
    }
}

//! How large the window is. OpenGL cannot be asked, so it is taken to hold every viewport that it has had.

use crate::base::enums as e;
use crate::commands::engine::Engine;
use crate::driver::Device;

/// A viewport beyond this is a trick of tiled rendering, not a window.
const LARGEST_SIDE: i32 = 8192;

#[derive(Debug)]
pub struct WindowExtent([i32; 2]);

impl WindowExtent {
    /// A context's first viewport is its window.
    pub fn new() -> Self {
        let mut extent = Self([1; 2]);
        extent.cover(Device::numbers(e::VIEWPORT));
        extent
    }

    pub fn size(&self) -> [i32; 2] {
        self.0
    }

    /// A size to clip by. The window may have grown without a new viewport, but hardly past a large screen.
    pub fn generous_size(&self) -> [i32; 2] {
        self.0.map(|side| side.max(LARGEST_SIDE / 2))
    }

    fn cover(&mut self, [x, y, width, height]: [f64; 4]) {
        for (side, edge) in self.0.iter_mut().zip([x + width, y + height]) {
            *side = (edge as i32).clamp(*side, LARGEST_SIDE);
        }
    }
}

impl Engine {
    /// Due when the program sets a viewport.
    pub(crate) fn note_viewport(&mut self, viewport: [f64; 4]) {
        if self.renderer().draw_framebuffer() == 0 {
            self.pixels.window.cover(viewport);
        }
    }
}

//! The framebuffers that drawing goes into, and all work on whole areas of them.
//!
//! The state holds the framebuffers as the program sees them. [`target`] derives the driver's from those, and says
//! whether they are complete. The rest works on *planes*, the colours, depths or stencil values of one image: it blits
//! where the driver can, and otherwise copies to a *spare* image of the layer's own and paints from that.
//!
//! No draw may be waiting in the batch when a method changes or reads a framebuffer.

mod accumulation;
mod blit;
mod depth;
mod logic;
mod offscreen;
mod plane;
mod read;
mod stand_in;
mod target;
mod window;
mod wire;

pub use accumulation::Accumulate;
pub use blit::Blit;
pub use plane::{Plane, Planes};
use rustc_hash::FxHashMap;
pub use target::DrawTarget;
pub use window::{WindowBuffers, WindowHooks};

use std::sync::Arc;

use super::Renderer;
use crate::driver::painter::Stroke;
use crate::driver::{Driver, Setting, Value, framebuffers};
use crate::state::State;
use crate::state::framebuffer::{Image, POINTS};
use crate::state::hidden::HiddenObject;
use crate::state::names::Namespace;

const OFF: Value = [0.0; 4];
const ON: Value = [1.0, 0.0, 0.0, 0.0];
/// For a pass of the layer's own, which the program's scissor and colour mask must not touch.
const UNMASKED: [(Setting, Value); 2] = [(Setting::ScissorTest, OFF), (Setting::ColorMask, [1.0; 4])];

/// What one context keeps for its framebuffers, beyond the state.
#[derive(Debug, Default)]
pub struct Frames {
    /// The draw framebuffer, while it is known to be complete.
    target: Option<DrawTarget>,
    /// The sets of images that the driver has found complete.
    verdicts: FxHashMap<[Option<Image>; POINTS], target::Verdict>,
    /// The driver's framebuffers for the passes, one for each side; 0 until they are needed.
    scratch: [u32; 2],
    spares: plane::Spares,
    stand_ins: Vec<stand_in::StandIn>,
    window: window::HostedWindow,
    /// What a sampler makes of the least depth of 24 bits, once that has been tried.
    depth_step: Option<f64>,
    /// Counts the clears, blits and passes, as the submitter counts the draws.
    writes: u64,
    sums: Option<accumulation::Sums>,
    /// The colours that the last logical operation read.
    destination: Option<plane::Spare>,
    /// What the last pixel rectangle passed through.
    pixel_texture: Option<HiddenObject>,
}

impl Frames {
    pub fn is_offscreen(&self) -> bool {
        self.window.is_offscreen()
    }

    /// Due wherever the window may have been given a new size.
    pub fn forget_window_size(&mut self) {
        self.window.measured = None;
    }

    /// Whether a framebuffer of the driver's is one of the layer's own.
    pub fn owns(&self, framebuffer: u32) -> bool {
        self.scratch.contains(&framebuffer) || self.window.framebuffer == framebuffer
    }
}

/// All that work on framebuffers needs, borrowed for one command.
pub struct Canvas<'a> {
    pub state: &'a mut State,
    pub driver: &'a mut Driver,
    pub frames: &'a mut Frames,
}

impl Canvas<'_> {
    fn paint(&mut self, area: [i32; 4], settings: &[(Setting, Value)], stroke: &Stroke) {
        self.frames.writes += 1;
        self.driver.paint(area, settings, stroke, self.state.texturing.active as u32);
    }

    /// The driver's active texture unit, unless a guest's caller may have chosen another.
    pub fn active_unit(&self) -> Option<u32> {
        (!self.driver.is_guest()).then_some(self.state.texturing.active as u32)
    }

    /// `glClear` of the buffers that the driver has.
    pub fn clear(&mut self, mask: u32) {
        self.frames.writes += 1;
        framebuffers::clear(mask);
    }
}

impl Renderer<'_> {
    #[inline]
    pub fn canvas(&mut self) -> Canvas<'_> {
        Canvas { state: self.state, driver: self.driver, frames: self.frames }
    }

    /// A new texture for a pixel rectangle. Filling the last one again would make the driver wait for its draws.
    pub fn pixel_texture(&mut self) -> u32 {
        let last = self.frames.pixel_texture.take();
        if self.drawing.batch.draws.is_empty() {
            drop(last);
            self.driver.hidden.collect_garbage();
        } else {
            self.drawing.batch.retained.extend(last.map(Arc::new));
        }
        self.frames.pixel_texture.insert(self.driver.hidden.create(Namespace::Texture)).name()
    }
}

/// Enums as the value of a setting.
fn enums<const N: usize>(values: [u32; N]) -> Value {
    std::array::from_fn(|place| values.get(place).map_or(0.0, |&value| value.into()))
}

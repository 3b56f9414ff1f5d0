//! The window: what it is like, how large it is, and what its host has said of it.

use super::plane::Spare;
use super::{Canvas, Plane};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::driver::{Setting, framebuffers};
use crate::state::framebuffer::{DEPTH, Precision, STENCIL, Shape, Side, WINDOW, Window, only};
use crate::state::texture::InternalFormat;

/// The attachment points of the colour buffers. A single-buffered window has only the first.
pub(super) const BACK: usize = 0;
pub(super) const FRONT: usize = 1;

/// What the host of an engine tells it about the window that is current.
#[derive(Clone, Copy, Debug)]
pub struct WindowHooks {
    /// Gives its present size.
    pub size: fn() -> [u32; 2],
    /// Shows what the driver's window holds, for a front buffer that has changed. It does not call the engine.
    pub show: fn(),
    pub is_double_buffered: bool,
    /// The buffers of a window that is offscreen from the start, where the driver's only shows the picture.
    pub own_buffers: Option<WindowBuffers>,
}

/// What a window has besides eight bits of red, green and blue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct WindowBuffers {
    pub alpha: bool,
    pub depth: bool,
    pub stencil: bool,
    pub samples: i32,
}

#[derive(Debug, Default)]
pub(super) struct HostedWindow {
    pub hooks: Option<WindowHooks>,
    /// As the driver describes it.
    real: Option<Window>,
    /// The size, until it may have changed.
    pub measured: Option<[i32; 2]>,
    /// The driver's framebuffer that stands for the window while it is offscreen; 0 until then.
    pub framebuffer: u32,
    /// Each with its first attachment point.
    pub images: Vec<(usize, Spare)>,
    /// Whether the front buffer may differ from what is shown.
    pub is_front_drawn: bool,
    /// How much had been drawn when the front buffer was last shown, and when the window was last left.
    pub shown_at: u64,
    pub left_at: u64,
}

impl HostedWindow {
    pub fn is_offscreen(&self) -> bool {
        !self.images.is_empty()
    }

    pub fn plane(&self, point: usize) -> Option<Plane> {
        self.images.iter().find(|(own, _)| *own == point).map(|(_, spare)| spare.plane())
    }
}

impl Canvas<'_> {
    /// Due when the context is given another window, or one that another context has drawn into.
    pub fn set_window(&mut self, hooks: WindowHooks) {
        let is_needed = hooks.own_buffers.is_some() || !self.driver.can(Features::WINDOW_BUFFERS);
        let framebuffer = self.frames.window.framebuffer;
        self.borrowing(|own| {
            own.detach_offscreen();
            own.frames.window = HostedWindow { hooks: is_needed.then_some(hooks), framebuffer, ..Default::default() };
            own.state.framebuffers.window = None;
            own.attach_offscreen();
        });
        self.doubt();
        let window = self.state.framebuffers.object_mut(WINDOW);
        if is_needed && !hooks.is_double_buffered && window.draw_buffers == only(e::BACK) {
            (window.draw_buffers, window.read_buffer) = (only(e::FRONT), e::FRONT);
        }
    }

    pub(super) fn real_window(&mut self) -> Option<Window> {
        if self.frames.window.real.is_none() {
            self.frames.window.real = framebuffers::window(&self.driver.device);
        }
        self.frames.window.real
    }

    /// The window as the program sees it. Without a drawable it has no bits.
    pub fn window(&mut self) -> Window {
        if self.state.framebuffers.window.is_none() {
            let (hooks, most_samples) = (self.frames.window.hooks, self.driver.device.limit(e::MAX_SAMPLES) as i32);
            let own = hooks.and_then(|hooks| hooks.own_buffers).map(|buffers| buffers.describe(most_samples));
            self.state.framebuffers.window = own.or_else(|| self.real_window()).map(|window| Window {
                is_double_buffered: hooks.map_or(window.is_double_buffered, |hooks| hooks.is_double_buffered),
                ..window
            });
        }
        self.state.framebuffers.window.unwrap_or_default()
    }

    /// The driver's name for the buffer that it shows at a swap.
    pub(super) fn only_window_buffer(&mut self) -> u32 {
        if self.real_window().is_none_or(|window| window.is_double_buffered) { e::BACK } else { e::FRONT }
    }

    pub(super) fn window_format(&self, window: &Window, point: usize) -> Option<InternalFormat> {
        let precision = match point {
            DEPTH | STENCIL if window.depth_stencil.bits[4 + point - DEPTH] == 0 => return None,
            DEPTH | STENCIL => window.depth_stencil,
            _ => Precision { is_srgb: window.color.is_srgb && self.always_encodes(), ..window.color },
        };
        precision.format().map(|sized| self.format(sized))
    }

    /// The driver's window as a plane.
    pub(super) fn window_plane(&mut self, format: InternalFormat, samples: i32) -> Plane {
        let measured = self.measure();
        let size = measured.unwrap_or(self.state.framebuffers.extent.generous());
        Plane { shape: Shape { size, format, samples }, is_measured: measured.is_some(), image: None, is_bound: false }
    }

    pub(super) fn measure(&mut self) -> Option<[i32; 2]> {
        let (own, largest) = (&mut self.frames.window, self.state.textures.limits.renderbuffer as u32);
        let hooks = own.hooks?;
        Some(*own.measured.get_or_insert_with(|| (hooks.size)().map(|side| side.clamp(1, largest) as i32)))
    }

    /// The window's size. It must be bound for drawing.
    pub(super) fn window_size(&mut self) -> [i32; 2] {
        self.measure().unwrap_or_else(|| self.guess_size())
    }

    /// A size that holds the viewport, and every one that the window has had.
    pub(super) fn guess_size(&mut self) -> [i32; 2] {
        let viewport = self.driver.settings.get(Setting::Viewport);
        self.state.framebuffers.extent.cover(viewport);
        self.state.framebuffers.extent.0
    }

    /// Due when the program sets a viewport, as it does when the window has a new size. Says whether
    /// [`Canvas::fit_window`] has work to do.
    pub fn note_viewport(&mut self, viewport: [f64; 4]) -> bool {
        self.follow(Side::Draw);
        if self.state.framebuffers.name(Side::Draw) != WINDOW {
            return false;
        }
        self.state.framebuffers.extent.cover(viewport);
        self.frames.forget_window_size();
        self.frames.window.plane(BACK).is_some_and(|back| self.measure() != Some(back.shape.size))
    }

    pub fn draws_to_front(&mut self) -> bool {
        self.follow(Side::Draw);
        let (window, framebuffers) = (self.window(), &self.state.framebuffers);
        let is_front = |&buffer: &u32| window.buffers(buffer) & Window::FRONT_LEFT != 0;
        framebuffers.name(Side::Draw) == WINDOW && framebuffers.bound(Side::Draw).draw_buffers.iter().any(is_front)
    }
}

impl WindowBuffers {
    fn describe(self, most_samples: i32) -> Window {
        let precision = |bits| Precision { bits, component_type: e::UNSIGNED_NORMALIZED, is_srgb: false };
        let bits = |is_there: bool, count: u8| if is_there { count } else { 0 };
        Window {
            color: precision([8, 8, 8, bits(self.alpha, 8), 0, 0]),
            depth_stencil: precision([0, 0, 0, 0, bits(self.depth, 24), bits(self.stencil, 8)]),
            samples: self.samples.clamp(0, most_samples),
            ..Window::default()
        }
    }
}

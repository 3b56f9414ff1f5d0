//! The framebuffer objects of one context, and what is known of them.

use rustc_hash::FxHashMap;

use super::names::Names;

/// Every 3.3 driver has so many.
pub const DRAW_BUFFERS: usize = 8;

/// What is drawn into, for each fragment output.
pub type DrawBuffers = [u32; DRAW_BUFFERS];

/// One context's framebuffers. Unlike their attachments, they are not shared.
#[derive(Clone, Debug, Default)]
pub struct Framebuffers {
    pub names: Names<()>,
    /// The driver's name of the draw framebuffer, if it is known.
    pub draw: Option<u32>,
    /// The framebuffers known to be complete, each with what drawing needs to know of it.
    pub complete: FxHashMap<u32, DrawTarget>,
    /// The choices that are known, by the driver's name of their framebuffer.
    pub draw_buffers: FxHashMap<u32, DrawBuffers>,
    /// The driver's name of the read framebuffer and its read buffer, if they are known.
    pub read: Option<(u32, u32)>,
}

/// A complete framebuffer.
#[derive(Clone, Copy, Debug, Default)]
pub struct DrawTarget {
    pub is_multisampled: bool,
    pub depth_bits: u8,
}

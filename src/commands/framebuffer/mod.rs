//! Framebuffers and renderbuffers.
//!
//! The driver keeps the attachments, and is asked about them when the need arises: a guest's caller may have bound a
//! framebuffer of its own. What is kept here is the program's names, the legacy formats of renderbuffers, and the
//! answers that every frame needs.

mod attachment;
mod color_buffers;
mod object;
mod renderbuffer;

pub use color_buffers::ColorBuffers;
use color_buffers::DrawBuffers;
use rustc_hash::FxHashMap;

use crate::state::names::Names;

/// One context's framebuffers. Unlike their attachments, they are not shared.
#[derive(Debug, Default)]
pub struct Framebuffers {
    names: Names<()>,
    /// The driver's name of the draw framebuffer, if it is known.
    draw: Option<u32>,
    /// The framebuffers known to be complete, each with whether it has several samples.
    complete: FxHashMap<u32, bool>,
    /// The choices that are known, by the driver's name of their framebuffer.
    draw_buffers: FxHashMap<u32, DrawBuffers>,
    /// The driver's name of the read framebuffer and its read buffer, if they are known.
    read: Option<(u32, u32)>,
}

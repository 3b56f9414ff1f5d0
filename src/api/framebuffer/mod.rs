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
use rustc_hash::FxHashMap;

use crate::names::Names;

/// One context's framebuffers. Unlike their attachments, they are not shared.
#[derive(Debug, Default)]
pub struct Framebuffers {
    names: Names<()>,
    /// The driver's name of the draw framebuffer, if it is known.
    draw: Option<u32>,
    /// The framebuffers known to be complete, each with whether it has several samples.
    complete: FxHashMap<u32, bool>,
    color_buffers: Option<ColorBuffers>,
    /// Whether `glDrawBuffers` was ever called. Until then a window needs one fragment output.
    has_listed_buffers: bool,
}

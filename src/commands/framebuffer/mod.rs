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

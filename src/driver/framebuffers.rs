//! The driver's framebuffer and renderbuffer calls.

use super::{Device, objects};
use crate::base::enums as e;
use crate::state::names::Namespace;

pub fn bind(target: u32, framebuffer: u32) {
    // SAFETY: no pointers.
    unsafe { gl::BindFramebuffer(target, framebuffer) };
}

/// The driver's name of the framebuffer that is bound to `target`.
pub fn bound(target: u32) -> u32 {
    Device::number(if target == e::READ_FRAMEBUFFER {
        e::READ_FRAMEBUFFER_BINDING
    } else {
        e::DRAW_FRAMEBUFFER_BINDING
    }) as u32
}

/// Keeps a framebuffer bound to a target for as long as it lives.
pub struct BorrowedTarget {
    target: u32,
    previous: u32,
}

impl BorrowedTarget {
    /// `target` is `GL_DRAW_FRAMEBUFFER` or `GL_READ_FRAMEBUFFER`.
    pub fn new(target: u32, framebuffer: u32) -> Self {
        let previous = bound(target);
        bind(target, framebuffer);
        Self { target, previous }
    }
}

impl Drop for BorrowedTarget {
    fn drop(&mut self) {
        bind(self.target, self.previous);
    }
}

pub fn status(target: u32) -> u32 {
    // SAFETY: no pointers.
    unsafe { gl::CheckFramebufferStatus(target) }
}

pub fn is_complete(target: u32) -> bool {
    status(target) == e::FRAMEBUFFER_COMPLETE
}

pub fn attachment_parameter(target: u32, attachment: u32, pname: u32) -> i32 {
    let mut value = 0;
    // SAFETY: an attachment parameter is one value.
    unsafe { gl::GetFramebufferAttachmentParameteriv(target, attachment, pname, &mut value) };
    value
}

/// Sends the draws of `draw` into a two-dimensional texture. The framebuffer lasts no longer than that, because one
/// that outlived a guest would keep the texture alive in its caller's context.
pub fn draw_into(texture: u32, draw: impl FnOnce()) {
    let framebuffer = objects::generate(Namespace::Framebuffer);
    let target = BorrowedTarget::new(e::DRAW_FRAMEBUFFER, framebuffer);
    // SAFETY: no pointers.
    unsafe { gl::FramebufferTexture2D(e::DRAW_FRAMEBUFFER, e::COLOR_ATTACHMENT0, e::TEXTURE_2D, texture, 0) };
    draw();
    drop(target);
    objects::delete(Namespace::Framebuffer, framebuffer);
}

pub fn bind_renderbuffer(renderbuffer: u32) {
    // SAFETY: no pointers.
    unsafe { gl::BindRenderbuffer(e::RENDERBUFFER, renderbuffer) };
}

pub fn allocate_renderbuffer(samples: i32, storage: u32, [width, height]: [i32; 2]) {
    // SAFETY: no pointers.
    unsafe { gl::RenderbufferStorageMultisample(e::RENDERBUFFER, samples, storage, width, height) };
}

pub fn renderbuffer_parameter(pname: u32) -> i32 {
    let mut value = 0;
    // SAFETY: a renderbuffer parameter is one value.
    unsafe { gl::GetRenderbufferParameteriv(e::RENDERBUFFER, pname, &mut value) };
    value
}

pub fn set_draw_buffer(buffer: u32) {
    // SAFETY: no pointers.
    unsafe { gl::DrawBuffer(buffer) };
}

pub fn set_draw_buffers(buffers: &[u32]) {
    // SAFETY: no more than the slice is read.
    unsafe { gl::DrawBuffers(buffers.len().try_into().unwrap_or(i32::MAX), buffers.as_ptr()) };
}

pub fn set_read_buffer(buffer: u32) {
    // SAFETY: no pointers.
    unsafe { gl::ReadBuffer(buffer) };
}

/// Copies the colours of an area of the read framebuffer to a corner in the draw framebuffer.
pub fn blit_color([x, y, width, height]: [i32; 4], [to_x, to_y]: [i32; 2]) {
    let (right, top, to_right, to_top) = (x + width, y + height, to_x + width, to_y + height);
    // SAFETY: no pointers.
    unsafe { gl::BlitFramebuffer(x, y, right, top, to_x, to_y, to_right, to_top, e::COLOR_BUFFER_BIT, e::NEAREST) };
}

pub fn clear(mask: u32) {
    // SAFETY: no pointers.
    unsafe { gl::Clear(mask) };
}

/// Asking for the size of a buffer that is missing would be an error.
pub fn size_of_attachment(target: u32, attachment: u32, pname: u32) -> i32 {
    let is_missing = attachment_parameter(target, attachment, e::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == 0;
    if is_missing { 0 } else { attachment_parameter(target, attachment, pname) }
}

pub fn depth_bits(target: u32) -> i32 {
    let attachment = if bound(target) == 0 { e::DEPTH } else { e::DEPTH_ATTACHMENT };
    size_of_attachment(target, attachment, e::FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE)
}

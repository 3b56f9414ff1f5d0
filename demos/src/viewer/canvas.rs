//! Where frames are drawn: a framebuffer object with four samples, which not every window system offers in a window.

use fixedgl::{Attachment, ClearMask, Context, Filter, Framebuffer, FramebufferTarget, InternalFormat, Renderbuffer};

use crate::Result;

/// Every OpenGL 3.3 driver has this many.
const SAMPLES: u32 = 4;

pub struct Canvas {
    size: [u32; 2],
    sampled: Framebuffer,
    /// Samples can be averaged only into an image of their own format, which the window's need not be.
    resolved: Framebuffer,
    images: [Renderbuffer; 3],
}

impl Canvas {
    pub fn new(gl: &mut Context) -> Result<Self> {
        let images = [gl.gen_renderbuffer()?, gl.gen_renderbuffer()?, gl.gen_renderbuffer()?];
        Ok(Canvas { size: [0; 2], sampled: gl.gen_framebuffer()?, resolved: gl.gen_framebuffer()?, images })
    }

    /// Runs `draw` on the canvas and copies the picture to the window. `glReadPixels` then reads the canvas.
    pub fn show(&mut self, gl: &mut Context, size: [u32; 2], draw: impl FnOnce(&mut Context)) {
        if size != self.size {
            self.resize(gl, size);
        }
        gl.bind_framebuffer(FramebufferTarget::Both, self.sampled);
        draw(gl);
        let whole = [0, 0, size[0] as i32, size[1] as i32];
        for (from, to) in [(self.sampled, Some(self.resolved)), (self.resolved, None)] {
            gl.bind_framebuffer(FramebufferTarget::Read, from);
            gl.bind_framebuffer(FramebufferTarget::Draw, to);
            gl.blit_framebuffer(whole, whole, ClearMask::COLOR, Filter::Nearest);
        }
    }

    fn resize(&mut self, gl: &mut Context, size: [u32; 2]) {
        self.size = size;
        for (image, (framebuffer, attachment, format, samples)) in self.images.into_iter().zip([
            (self.sampled, Attachment::Color(0), InternalFormat::Rgb, SAMPLES),
            (self.sampled, Attachment::DepthStencil, InternalFormat::DepthStencil, SAMPLES),
            (self.resolved, Attachment::Color(0), InternalFormat::Rgb, 0),
        ]) {
            gl.renderbuffer_storage(image, format, size, samples);
            gl.bind_framebuffer(FramebufferTarget::Both, framebuffer);
            gl.framebuffer_renderbuffer(attachment, image);
        }
    }
}

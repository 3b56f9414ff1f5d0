//! Framebuffer objects, and the choice of the buffers that are drawn to and read.

use super::value::{indexed, sizei};
use super::{ClearMask, Context, Filter, ImageTarget, InternalFormat, Texture};
use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind, Result};
use crate::commands::table::command;

handles! {
    /// A framebuffer object.
    Framebuffer;
    /// A renderbuffer object.
    Renderbuffer;
}

gl_enums! {
    /// Whether a framebuffer is bound for drawing, for reading or for both.
    FramebufferTarget { Both = FRAMEBUFFER, Draw = DRAW_FRAMEBUFFER, Read = READ_FRAMEBUFFER }
}

/// A place for an image in a framebuffer object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Attachment {
    /// `GL_COLOR_ATTACHMENT0 + i`
    Color(u32),
    /// `GL_DEPTH_ATTACHMENT`
    Depth,
    /// `GL_STENCIL_ATTACHMENT`
    Stencil,
    /// `GL_DEPTH_STENCIL_ATTACHMENT`
    DepthStencil,
}

impl Attachment {
    fn raw(self) -> u32 {
        match self {
            // The depth attachment follows the 32 colour attachments.
            Self::Color(index) => indexed(e::COLOR_ATTACHMENT0, if index < 32 { index } else { u32::MAX }),
            Self::Depth => e::DEPTH_ATTACHMENT,
            Self::Stencil => e::STENCIL_ATTACHMENT,
            Self::DepthStencil => e::DEPTH_STENCIL_ATTACHMENT,
        }
    }
}

/// A colour buffer to draw to or to read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColorBuffer {
    /// `GL_NONE`
    None,
    /// `GL_FRONT`
    Front,
    /// `GL_BACK`
    Back,
    /// `GL_FRONT_AND_BACK`
    FrontAndBack,
    /// `GL_FRONT_LEFT`
    FrontLeft,
    /// `GL_FRONT_RIGHT`
    FrontRight,
    /// `GL_BACK_LEFT`
    BackLeft,
    /// `GL_BACK_RIGHT`
    BackRight,
    /// `GL_COLOR_ATTACHMENT0 + i`
    Attachment(u32),
}

impl ColorBuffer {
    fn raw(self) -> u32 {
        match self {
            Self::None => e::NONE,
            Self::Front => e::FRONT,
            Self::Back => e::BACK,
            Self::FrontAndBack => e::FRONT_AND_BACK,
            Self::FrontLeft => e::FRONT_LEFT,
            Self::FrontRight => e::FRONT_RIGHT,
            Self::BackLeft => e::BACK_LEFT,
            Self::BackRight => e::BACK_RIGHT,
            Self::Attachment(index) => Attachment::Color(index).raw(),
        }
    }
}

/// # Framebuffers
///
/// Images are attached to the framebuffer that is bound for drawing.
#[doc = example!("
let (framebuffer, picture, depth) = (gl.gen_framebuffer()?, gl.gen_texture()?, gl.gen_renderbuffer()?);
gl.bind_texture(TextureTarget::Texture2D, picture);
gl.tex_image(ImageTarget::Texture2D, 0, InternalFormat::Rgba, Image::empty([256, 256], Format::Rgba));
gl.renderbuffer_storage(depth, InternalFormat::DepthComponent24, [256, 256], 0);

gl.bind_framebuffer(FramebufferTarget::Both, framebuffer);
gl.framebuffer_texture(Attachment::Color(0), ImageTarget::Texture2D, picture, 0, 0);
gl.framebuffer_renderbuffer(Attachment::Depth, depth);
gl.check_framebuffer_status(FramebufferTarget::Both)?;
gl.clear(ClearMask::COLOR | ClearMask::DEPTH);

gl.bind_framebuffer(FramebufferTarget::Draw, None);
gl.draw_buffer(ColorBuffer::Back);
gl.blit_framebuffer([0, 0, 256, 256], [0, 0, 512, 512], ClearMask::COLOR, Filter::Linear);
")]
impl Context {
    /// `glDrawBuffer`
    pub fn draw_buffer(&mut self, buffer: ColorBuffer) {
        call!(self, DrawBuffer(buffer.raw()));
    }

    /// `glDrawBuffers`
    pub fn draw_buffers(&mut self, buffers: &[ColorBuffer]) {
        let names: Vec<u32> = buffers.iter().map(|buffer| buffer.raw()).collect();
        call!(self, DrawBuffers(sizei(names.len()), &names));
    }

    /// `glReadBuffer`
    pub fn read_buffer(&mut self, buffer: ColorBuffer) {
        call!(self, ReadBuffer(buffer.raw()));
    }

    /// `glGenFramebuffers(1)`
    pub fn gen_framebuffer(&mut self) -> Result<Framebuffer> {
        self.generate(command::GenFramebuffers).map(Framebuffer)
    }

    /// `glDeleteFramebuffers`
    pub fn delete_framebuffer(&mut self, framebuffer: Framebuffer) {
        call!(self, DeleteFramebuffers(1, &[framebuffer.0]));
    }

    /// `glBindFramebuffer`. `None` is the window.
    pub fn bind_framebuffer(&mut self, target: FramebufferTarget, framebuffer: impl Into<Option<Framebuffer>>) {
        let name = framebuffer.into().map_or(0, Framebuffer::name);
        call!(self, BindFramebuffer(target.raw(), name));
    }

    /// `glFramebufferTexture1D`, `2D` or `3D`. Only a 3D texture has more than layer 0. `None` detaches.
    pub fn framebuffer_texture(
        &mut self,
        attachment: Attachment,
        target: ImageTarget,
        texture: impl Into<Option<Texture>>,
        level: u32,
        layer: u32,
    ) {
        let (bound, place, image) = (e::DRAW_FRAMEBUFFER, attachment.raw(), target.raw());
        let (name, level) = (texture.into().map_or(0, Texture::name), sizei(level));
        match target {
            ImageTarget::Texture1D => call!(self, FramebufferTexture1D(bound, place, image, name, level)),
            ImageTarget::Texture3D => call!(self, FramebufferTexture3D(bound, place, image, name, level, sizei(layer))),
            _ => call!(self, FramebufferTexture2D(bound, place, image, name, level)),
        }
    }

    /// `glFramebufferRenderbuffer`. `None` detaches.
    pub fn framebuffer_renderbuffer(&mut self, attachment: Attachment, renderbuffer: impl Into<Option<Renderbuffer>>) {
        let name = renderbuffer.into().map_or(0, Renderbuffer::name);
        call!(self, FramebufferRenderbuffer(e::DRAW_FRAMEBUFFER, attachment.raw(), e::RENDERBUFFER, name));
    }

    /// `glCheckFramebufferStatus`. An incomplete framebuffer is an error that says what it lacks.
    pub fn check_framebuffer_status(&mut self, target: FramebufferTarget) -> Result {
        let rule = match command::CheckFramebufferStatus(&mut self.engine, target.raw())? {
            e::FRAMEBUFFER_COMPLETE => return Ok(()),
            e::FRAMEBUFFER_INCOMPLETE_ATTACHMENT => "an attached image is empty or has a format unfit for its place",
            e::FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT => "no image is attached",
            e::FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER => "a draw buffer has no image",
            e::FRAMEBUFFER_INCOMPLETE_READ_BUFFER => "the read buffer has no image",
            e::FRAMEBUFFER_INCOMPLETE_MULTISAMPLE => "the images differ in their number of samples",
            _ => "the driver cannot draw to this set of images",
        };
        Err(Error::new(ErrorKind::InvalidFramebufferOperation, rule))
    }

    /// `glBlitFramebuffer`. A rectangle is `[x0, y0, x1, y1]`.
    pub fn blit_framebuffer(&mut self, from: [i32; 4], to: [i32; 4], buffers: ClearMask, filter: Filter) {
        let ([a, b, c, d], [x0, y0, x1, y1]) = (from, to);
        call!(self, BlitFramebuffer(a, b, c, d, x0, y0, x1, y1, buffers.0, filter.raw()));
    }

    /// `glGenRenderbuffers(1)`
    pub fn gen_renderbuffer(&mut self) -> Result<Renderbuffer> {
        self.generate(command::GenRenderbuffers).map(Renderbuffer)
    }

    /// `glDeleteRenderbuffers`
    pub fn delete_renderbuffer(&mut self, renderbuffer: Renderbuffer) {
        call!(self, DeleteRenderbuffers(1, &[renderbuffer.0]));
    }

    /// `glBindRenderbuffer` and `glRenderbufferStorageMultisample`. With 0 samples it is `glRenderbufferStorage`.
    pub fn renderbuffer_storage(
        &mut self,
        renderbuffer: Renderbuffer,
        internal: InternalFormat,
        size: [u32; 2],
        samples: u32,
    ) {
        let (engine, target, [width, height]) = (&mut self.engine, e::RENDERBUFFER, size.map(sizei));
        let outcome = command::BindRenderbuffer(engine, target, renderbuffer.0).and_then(|()| {
            command::RenderbufferStorageMultisample(engine, target, sizei(samples), internal.raw(), width, height)
        });
        self.settle("RenderbufferStorageMultisample", outcome);
    }
}

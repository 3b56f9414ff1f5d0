//! Pixel buffer objects. One is bound only for the call that names it.

use super::image::Pixels;
use super::value::sizei;
use super::{Buffer, Context, Element, Format, Image, ImageTarget};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::commands::table::command;
use crate::translate::pixel::{self, Destination, ImageMut, Layout};

/// # Pixel buffer objects
///
/// These read into a buffer object, from `offset` bytes, and lay elements `E` out as in an [`Image`]. [`Image::buffer`]
/// takes pixels from one. Each such call leaves the driver's pixel buffer binding at 0.
#[doc = example!("
let frame = gl.gen_buffer()?;
gl.allocate_buffer(frame, 64 * 64 * 4, BufferUsage::StreamCopy);
gl.read_pixels_into_buffer::<u8>([0, 0], [64, 64], Format::Rgba, frame, 0)?;

let image = Image::buffer::<u8>([64, 64], Format::Rgba, frame, 0);
gl.tex_image(ImageTarget::Texture2D, 0, InternalFormat::Rgba, image);
")]
impl Context {
    /// `glReadPixels` into a pixel pack buffer.
    pub fn read_pixels_into_buffer<E: Element>(
        &mut self,
        corner: [i32; 2],
        size: [u32; 2],
        format: Format,
        buffer: Buffer,
        offset: usize,
    ) -> Result {
        let ([x, y], [width, height], format) = (corner, size.map(sizei), format.raw());
        let room = ImageMut::new(Layout::tight(format, E::TYPE, [width, height, 1]), Destination::Buffer(offset));
        self.with_bound(e::PIXEL_PACK_BUFFER, buffer, |gl| {
            command::ReadPixels(&mut gl.engine, x, y, width, height, format, E::TYPE, room)
        })?
    }

    /// `glGetTexImage` into a pixel pack buffer.
    pub fn get_tex_image_into_buffer<E: Element>(
        &mut self,
        target: ImageTarget,
        level: u32,
        format: Format,
        buffer: Buffer,
        offset: usize,
    ) -> Result {
        let (name, level, format) = (target.raw(), sizei(level), format.raw());
        let size = self.engine.tex_image_layout(name, level, [format, E::TYPE])?.size();
        let room = ImageMut::new(Layout::tight(format, E::TYPE, size), Destination::Buffer(offset));
        self.with_bound(e::PIXEL_PACK_BUFFER, buffer, |gl| {
            command::GetTexImage(&mut gl.engine, name, level, format, E::TYPE, room)
        })?
    }

    /// Gives `work` the engine's image, with its buffer bound if it has one.
    pub(super) fn unpacking(
        &mut self,
        image: Image<'_>,
        command: &'static str,
        work: impl FnOnce(&mut Self, &pixel::Image),
    ) {
        let Pixels::Buffer(buffer, _) = image.pixels else { return work(self, &image.checked()) };
        let outcome = self.with_bound(e::PIXEL_UNPACK_BUFFER, buffer, |gl| work(gl, &image.checked()));
        self.settle(command, outcome);
    }

    fn with_bound<R>(&mut self, target: u32, buffer: Buffer, work: impl FnOnce(&mut Self) -> R) -> Result<R> {
        buffer.bind(&mut self.engine, target)?;
        let result = work(self);
        command::BindBuffer(&mut self.engine, target, 0).map(|()| result)
    }
}

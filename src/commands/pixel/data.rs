//! Getting at the pixels of an image argument, in client memory or in a pixel buffer object.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use bytemuck::Pod;

use crate::base::error::{Result, invalid_operation, invalid_value, require};
use crate::commands::engine::Engine;
use crate::driver::pixels::{Download, Upload};
use crate::state::buffer::Buffer;
use crate::translate::pixel::{
    Bitmap, Destination, Direction, Image, ImageMut, Layout, PixelFormat, PixelStore, Source, Transfer, zeroed,
};

/// One of the conversions of [`crate::translate::pixel::unpack`].
type Conversion = fn(&Layout, &[u8], &Transfer) -> Result<(Layout, Vec<u8>)>;

impl Image<'_> {
    /// The copy that a display list keeps. Pixels in a buffer object are read now, as the specification asks.
    pub fn keep(&self, gl: &mut Engine) -> Result<Image<'static>> {
        match (self.layout(), self.source()) {
            (Ok(layout), Source::Memory(_) | Source::Buffer(_)) => Image::compact(layout, &gl.image_bytes(self)?),
            (layout, _) => Ok(Image::new(layout.copied(), Source::None)),
        }
    }
}

impl Engine {
    /// The layout of an image under the present pixel-store state.
    #[inline(always)]
    pub(crate) fn layout(
        &self,
        direction: Direction,
        size: [i32; 3],
        dimensions: usize,
        [format, type_]: [u32; 2],
    ) -> Result<Layout> {
        Layout::new(PixelFormat::new(format, type_)?, self.state.pixels.stores[direction as usize], size, dimensions)
    }

    #[inline]
    pub(crate) fn pixel_buffer(&self, direction: Direction) -> Option<&Arc<Buffer>> {
        self.state.buffers.bound(direction.buffer_target())
    }

    fn pixel_buffer_name(&self, direction: Direction) -> u32 {
        self.pixel_buffer(direction).map_or(0, |buffer| buffer.driver_name())
    }

    /// The bound pixel buffer, and the part of it that an image at `offset` takes.
    fn buffer_range(
        &self,
        direction: Direction,
        layout: &Layout,
        offset: usize,
    ) -> Result<(Arc<Buffer>, Range<usize>)> {
        let buffer = self.pixel_buffer(direction).ok_or(invalid_operation("no pixel buffer is bound"))?;
        require(!buffer.is_mapped(), invalid_operation("the pixel buffer is mapped: call glUnmapBuffer first"))?;
        let is_aligned = offset.is_multiple_of(layout.format().element_size());
        require(
            is_aligned,
            invalid_operation("the offset into the pixel buffer must be a multiple of the type's size"),
        )?;
        let range = match offset.checked_add(layout.length()) {
            _ if layout.length() == 0 => 0..0,
            Some(end) if end <= buffer.size() => offset..end,
            _ => return Err(invalid_operation("the image reaches past the end of the bound pixel buffer")),
        };
        Ok((buffer.clone(), range))
    }

    /// Checks that the whole of an image can be read, before a part of it is.
    pub(in crate::commands) fn check_source(&self, image: &Image) -> Result {
        match image.source() {
            Source::Buffer(offset) => self.buffer_range(Direction::Unpack, image.layout()?, *offset).map(drop),
            _ => Ok(()),
        }
    }

    /// Checks that the whole of an image can be written, and says whether it is to be.
    pub(in crate::commands) fn is_destination(&self, layout: &Layout, to: &Destination) -> Result<bool> {
        if let Destination::Buffer(offset) = *to {
            self.buffer_range(Direction::Pack, layout, offset)?;
        }
        Ok(!matches!(to, Destination::None))
    }

    /// The bytes that the image's layout describes.
    pub(in crate::commands) fn image_bytes<'a>(&mut self, image: &'a Image) -> Result<Cow<'a, [u8]>> {
        let layout = image.layout()?;
        match image.source() {
            Source::Memory(bytes) => Ok(Cow::Borrowed(bytes)),
            Source::Buffer(offset) => {
                let (buffer, range) = self.buffer_range(Direction::Unpack, layout, *offset)?;
                self.driver.read_buffer_range(&buffer, range).map(Cow::Owned)
            }
            Source::None if layout.length() == 0 => Ok(Cow::Borrowed(&[])),
            Source::None => Err(invalid_value("the pointer is null")),
        }
    }

    /// The image after `conversion` and the pixel transfer.
    pub(in crate::commands) fn converted(&mut self, image: &Image, conversion: Conversion) -> Result<Image<'static>> {
        let bytes = self.image_bytes(image)?;
        conversion(image.layout()?, &bytes, &self.state.pixels.transfer).map(Image::owned)
    }

    /// The bits of a `GL_BITMAP` image. A null pointer gives none.
    #[inline(always)]
    pub(crate) fn unpack_bitmap<'a>(&mut self, image: &'a Image) -> Result<Bitmap<'a>> {
        let layout = image.layout()?;
        match image.source() {
            Source::None => Ok(Bitmap::EMPTY),
            Source::Memory(bytes) => Bitmap::unpack(layout, Cow::Borrowed(bytes)),
            _ => Bitmap::unpack(layout, self.image_bytes(image)?),
        }
    }

    /// Writes a polygon stipple into a 32 × 32 `GL_BITMAP` image.
    pub(crate) fn pack_stipple(&mut self, pattern: &[u32; 32], image: ImageMut) -> Result {
        let (layout, destination) = image.into_parts()?;
        self.write_pixels(&layout, destination, |bytes, _| Bitmap::pack_stipple(pattern, &layout, bytes))
    }

    /// Lets the driver read an image of a core format.
    pub(in crate::commands) fn upload(&mut self, image: &Image, call: impl FnOnce(Upload)) -> Result {
        self.check_source(image)?;
        // Mesa swaps bytes in a copy that it makes too short for rows that overlap or are skipped.
        let is_plain = |store: &PixelStore| (store.row_length, store.image_height, store.skip) == (0, 0, [0; 3]);
        let store = image.layout()?.store();
        let compact = (store.swap_bytes && !is_plain(store)).then(|| image.keep(self)).transpose()?;
        let bound = self.pixel_buffer_name(Direction::Unpack);
        self.driver.port.upload(compact.as_ref().unwrap_or(image), bound, call)
    }

    /// Lets the driver write an image of a core format.
    pub(in crate::commands) fn download(
        &mut self,
        layout: &Layout,
        to: Destination,
        call: impl FnOnce(Download),
    ) -> Result {
        if let Destination::Buffer(offset) = to {
            self.buffer_range(Direction::Pack, layout, offset)?.0.forget_copy();
        }
        let bound = self.pixel_buffer_name(Direction::Pack);
        self.driver.port.download(layout, to, bound, call)
    }

    /// The pixels that the driver writes in `call`, one `T` each.
    pub(in crate::commands) fn fetch<T: Pod + Default>(
        &mut self,
        [format, type_]: [u32; 2],
        size: [i32; 3],
        call: impl FnOnce(Download),
    ) -> Result<Vec<T>> {
        let layout = Layout::tight(format, type_, size)?;
        let mut pixels = zeroed(layout.length() / size_of::<T>())?;
        self.checked_with(|gl| gl.download(&layout, Destination::Memory(bytemuck::cast_slice_mut(&mut pixels)), call))?;
        Ok(pixels)
    }

    /// Lets `write` fill in the bytes of an image.
    pub(in crate::commands) fn write_pixels(
        &mut self,
        layout: &Layout,
        to: Destination,
        write: impl FnOnce(&mut [u8], &Transfer),
    ) -> Result {
        match to {
            Destination::None => {}
            Destination::Memory(bytes) => write(bytes, &self.state.pixels.transfer),
            Destination::Buffer(offset) => {
                let (buffer, range) = self.buffer_range(Direction::Pack, layout, offset)?;
                let mut bytes = self.driver.read_buffer_range(&buffer, range.clone())?;
                write(&mut bytes, &self.state.pixels.transfer);
                self.write_buffer_range(&buffer, range.start, &bytes);
            }
        }
        Ok(())
    }
}

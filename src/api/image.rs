//! Images in the caller's memory or in a buffer object. They carry their own layout, so `glPixelStore` has no part here.

use std::borrow::Cow;

use super::value::{bytes, bytes_mut, sizei};
use super::{Buffer, Element};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_value};
use crate::translate::pixel::{self, Destination, ImageMut, Layout, Source};

pub(super) const TOO_MANY_DIMENSIONS: Error = invalid_value("the image has more dimensions than the target");

gl_enums! {
    /// The components of a pixel in memory.
    Format {
        Red = RED,
        Green = GREEN,
        Blue = BLUE,
        Alpha = ALPHA,
        Rgb = RGB,
        Bgr = BGR,
        Rgba = RGBA,
        Bgra = BGRA,
        Luminance = LUMINANCE,
        LuminanceAlpha = LUMINANCE_ALPHA,
        /// which the [pixel maps](crate::Context::pixel_map) turn into colours.
        ColorIndex = COLOR_INDEX,
        DepthComponent = DEPTH_COMPONENT,
        StencilIndex = STENCIL_INDEX,
    }

    /// How a texture or renderbuffer stores its pixels.
    InternalFormat {
        Alpha = ALPHA,
        Alpha16 = ALPHA16,
        Luminance = LUMINANCE,
        Luminance16 = LUMINANCE16,
        LuminanceAlpha = LUMINANCE_ALPHA,
        Intensity = INTENSITY,
        Intensity16 = INTENSITY16,
        Rgb = RGB,
        Rgb16 = RGB16,
        Rgba = RGBA,
        Rgba16 = RGBA16,
        Srgb = SRGB,
        SrgbAlpha = SRGB_ALPHA,
        DepthComponent = DEPTH_COMPONENT,
        DepthComponent24 = DEPTH_COMPONENT24,
        DepthStencil = DEPTH24_STENCIL8,
        StencilIndex = STENCIL_INDEX8,
        CompressedRgb = COMPRESSED_RGB,
        CompressedRgba = COMPRESSED_RGBA,
        RgbDxt1 = COMPRESSED_RGB_S3TC_DXT1_EXT,
        RgbaDxt1 = COMPRESSED_RGBA_S3TC_DXT1_EXT,
        RgbaDxt3 = COMPRESSED_RGBA_S3TC_DXT3_EXT,
        RgbaDxt5 = COMPRESSED_RGBA_S3TC_DXT5_EXT,
    }
}

/// Borrowed pixels, bottom row first and with no padding. The type of the elements is the type of the components.
/// If the slice is too short, the call that is given the image refuses it.
#[doc = example!("
let checker: [[u8; 3]; 4] = [[255; 3], [0; 3], [0; 3], [255; 3]];
gl.draw_pixels(Image::new([2, 2], Format::Rgb, &checker));

let grey = vec![0.5_f32; 16 * 16 * 16];
gl.tex_image(ImageTarget::Texture3D, 0, InternalFormat::Luminance, Image::volume([16; 3], Format::Luminance, &grey));
")]
#[derive(Clone, Copy, Debug)]
pub struct Image<'a> {
    pub(super) size: [i32; 3],
    pub(super) format: u32,
    pub(super) type_: u32,
    pub(super) border: i32,
    pub(super) pixels: Pixels<'a>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Pixels<'a> {
    None,
    Memory(&'a [u8]),
    /// From this offset.
    Buffer(Buffer, usize),
}

impl<'a> Image<'a> {
    /// An image of this width and height. That of a 1D texture is one pixel high.
    pub fn new<E: Element>([width, height]: [u32; 2], format: Format, pixels: &'a [E]) -> Self {
        Self::volume([width, height, 1], format, pixels)
    }

    /// A stack of images, for a 3D texture.
    pub fn volume<E: Element>(size: [u32; 3], format: Format, pixels: &'a [E]) -> Self {
        Image {
            size: size.map(sizei),
            format: format.raw(),
            type_: E::TYPE,
            border: 0,
            pixels: Pixels::Memory(bytes(pixels)),
        }
    }

    /// An image of elements `E` in a buffer object, from `offset` bytes, which is a multiple of a component's size.
    pub fn buffer<E: Element>([width, height]: [u32; 2], format: Format, buffer: Buffer, offset: usize) -> Self {
        Self::buffer_volume::<E>([width, height, 1], format, buffer, offset)
    }

    /// The same for a 3D texture.
    pub fn buffer_volume<E: Element>(size: [u32; 3], format: Format, buffer: Buffer, offset: usize) -> Self {
        Image { pixels: Pixels::Buffer(buffer, offset), ..Self::volume::<E>(size, format, &[]) }
    }

    /// A size without pixels, for a texture that is filled or rendered to later.
    pub fn empty([width, height]: [u32; 2], format: Format) -> Self {
        Image { pixels: Pixels::None, ..Self::new::<u8>([width, height], format, &[]) }
    }

    /// Makes the outermost pixels a texture's border.
    pub fn with_border(self) -> Self {
        Image { border: 1, ..self }
    }

    /// One bit a pixel, each row starting on a byte.
    pub(super) fn bits(size: [u32; 2], bits: &'a [u8]) -> pixel::Image<'a> {
        Image { type_: e::BITMAP, ..Self::new(size, Format::ColorIndex, bits) }.checked()
    }

    /// The engine's image, which holds an error if the memory is too short.
    pub(super) fn checked(self) -> pixel::Image<'a> {
        let source = match self.pixels {
            Pixels::None => Source::None,
            Pixels::Memory(bytes) => Source::Memory(Cow::Borrowed(bytes)),
            Pixels::Buffer(_, offset) => Source::Buffer(offset),
        };
        pixel::Image::new(Layout::tight(self.format, self.type_, self.size), source)
    }
}

/// Zeroed room for the pixels of `layout`, as whole elements.
pub(super) fn room<E: Element>(layout: &Layout) -> Result<Vec<E>> {
    let count = layout.length().div_ceil(size_of::<E>().max(1));
    let mut room = Vec::new();
    room.try_reserve_exact(count)?;
    room.resize(count, E::zeroed());
    Ok(room)
}

pub(super) fn image_mut<E: Element>(layout: Layout, room: &mut [E]) -> ImageMut<'_> {
    ImageMut::new(Ok(layout), Destination::Memory(bytes_mut(room)))
}

/// Data that the engine takes as an image, such as compressed blocks or a pixel map.
pub(super) fn laid_out<E: Element>(layout: Result<Layout>, data: &[E]) -> pixel::Image<'_> {
    pixel::Image::new(layout, Source::Memory(Cow::Borrowed(bytes(data))))
}

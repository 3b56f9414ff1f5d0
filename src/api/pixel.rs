//! The raster position, bitmaps and rectangles of pixels.

use super::image::{TOO_MANY_DIMENSIONS, image_mut, laid_out, room};
use super::value::sizei;
use super::{Context, Coords, Element, Format, Image, IntoValue, Value};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::commands::engine::Engine;
use crate::commands::table::command;
use crate::translate::pixel::Layout;

gl_enums! {
    /// The buffer that [`Context::copy_pixels`] copies within.
    PixelCopy { Color = COLOR, Depth = DEPTH, Stencil = STENCIL }

    /// A look-up table of the pixel transfer.
    PixelMap {
        IToI = PIXEL_MAP_I_TO_I,
        SToS = PIXEL_MAP_S_TO_S,
        IToR = PIXEL_MAP_I_TO_R,
        IToG = PIXEL_MAP_I_TO_G,
        IToB = PIXEL_MAP_I_TO_B,
        IToA = PIXEL_MAP_I_TO_A,
        RToR = PIXEL_MAP_R_TO_R,
        GToG = PIXEL_MAP_G_TO_G,
        BToB = PIXEL_MAP_B_TO_B,
        AToA = PIXEL_MAP_A_TO_A,
    }
}

gl_names! {
    /// A parameter of [`Context::pixel_transfer`], whose value is a `T`.
    PixelTransferParam {
        RED_SCALE: f32,
        GREEN_SCALE: f32,
        BLUE_SCALE: f32,
        ALPHA_SCALE: f32,
        DEPTH_SCALE: f32,
        RED_BIAS: f32,
        GREEN_BIAS: f32,
        BLUE_BIAS: f32,
        ALPHA_BIAS: f32,
        DEPTH_BIAS: f32,
        INDEX_SHIFT: i32,
        INDEX_OFFSET: i32,
        MAP_COLOR: bool,
        MAP_STENCIL: bool,
    }
}

/// # Pixels and bitmaps
#[doc = example!("
gl.raster_pos([0.0, 0.0]);
gl.bitmap([8, 3], [0.0, 0.0], [10.0, 0.0], &[0xFF, 0x81, 0xFF]);

gl.window_pos([20.0, 20.0]);
gl.pixel_zoom(4.0, 4.0);
gl.pixel_transfer(PixelTransferParam::RED_SCALE, 0.5);
gl.draw_pixels(Image::new([2, 1], Format::Luminance, &[0_u8, 255]));
gl.copy_pixels([0, 0], [16, 16], PixelCopy::Color);

let frame: Vec<[u8; 3]> = gl.read_pixels([0, 0], [640, 480], Format::Rgb)?;
let depth: Vec<f32> = gl.read_pixels([320, 240], [1, 1], Format::DepthComponent)?;
")]
impl Context {
    /// `glRasterPos`
    pub fn raster_pos(&mut self, position: impl Coords) {
        let [x, y, z, w] = position.widen();
        call!(self, RasterPos4f(x, y, z, w));
    }

    /// `glWindowPos`
    pub fn window_pos(&mut self, position: impl Coords) {
        let [x, y, z, _] = position.widen();
        call!(self, WindowPos3f(x, y, z));
    }

    /// `glBitmap`. Rows go from the bottom up, each starts on a byte, and a byte's highest bit is on the left.
    pub fn bitmap(&mut self, size: [u32; 2], origin: [f32; 2], advance: [f32; 2], bits: &[u8]) {
        let ([width, height], image) = (size.map(sizei), Image::bits(size, bits));
        call!(self, Bitmap(width, height, origin[0], origin[1], advance[0], advance[1], &image));
    }

    /// `glDrawPixels`
    pub fn draw_pixels(&mut self, image: Image<'_>) {
        let Image { format, type_, .. } = image;
        self.unpacking(image, "DrawPixels", |gl, pixels| match image.size {
            [width, height, 1] => call!(gl, DrawPixels(width, height, format, type_, pixels)),
            _ => gl.refuse(TOO_MANY_DIMENSIONS, "DrawPixels", &[]),
        });
    }

    /// `glCopyPixels`, from the rectangle at `corner` to the raster position.
    pub fn copy_pixels(&mut self, corner: [i32; 2], size: [u32; 2], buffer: PixelCopy) {
        call!(self, CopyPixels(corner[0], corner[1], sizei(size[0]), sizei(size[1]), buffer.raw()));
    }

    /// `glReadPixels`: the rectangle at `corner`, laid out as in an [`Image`].
    pub fn read_pixels<E: Element>(&mut self, corner: [i32; 2], size: [u32; 2], format: Format) -> Result<Vec<E>> {
        let ([x, y], [width, height]) = (corner, size.map(sizei));
        let layout = Layout::tight(format.raw(), E::TYPE, [width, height, 1])?;
        let mut pixels = room(&layout)?;
        command::ReadPixels(
            &mut self.engine,
            x,
            y,
            width,
            height,
            format.raw(),
            E::TYPE,
            image_mut(layout, &mut pixels),
        )?;
        Ok(pixels)
    }

    /// `glPixelZoom`
    pub fn pixel_zoom(&mut self, x: f32, y: f32) {
        call!(self, PixelZoom(x, y));
    }

    /// `glPixelTransfer`
    pub fn pixel_transfer<T: Value>(&mut self, param: PixelTransferParam<T>, value: impl IntoValue<T>) {
        let [value, ..] = value.convert().encode();
        call!(self, PixelTransferf(param.raw(), value));
    }

    /// `glPixelMap`
    pub fn pixel_map(&mut self, map: PixelMap, values: &[f32]) {
        let (map, length) = (map.raw(), sizei(values.len()));
        let values = laid_out(Engine::pixel_map_layout(map, length, e::FLOAT), values);
        call!(self, PixelMapfv(map, length, &values));
    }
}

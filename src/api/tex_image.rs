//! The images of textures. The target decides between the 1D, 2D and 3D command.

use super::image::{TOO_MANY_DIMENSIONS, image_mut, laid_out, room};
use super::value::{decode, sizei};
use super::{Context, Element, Format, Image, InternalFormat, Value};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::commands::table::command;
use crate::state::texture;
use crate::translate::pixel::{self, Layout};

gl_enums! {
    /// The texture, or the face of a cube map, that an image belongs to.
    ImageTarget {
        Texture1D = TEXTURE_1D,
        Texture2D = TEXTURE_2D,
        Texture3D = TEXTURE_3D,
        Rectangle = TEXTURE_RECTANGLE,
        CubeMapPositiveX = TEXTURE_CUBE_MAP_POSITIVE_X,
        CubeMapNegativeX = TEXTURE_CUBE_MAP_NEGATIVE_X,
        CubeMapPositiveY = TEXTURE_CUBE_MAP_POSITIVE_Y,
        CubeMapNegativeY = TEXTURE_CUBE_MAP_NEGATIVE_Y,
        CubeMapPositiveZ = TEXTURE_CUBE_MAP_POSITIVE_Z,
        CubeMapNegativeZ = TEXTURE_CUBE_MAP_NEGATIVE_Z,
    }
}

gl_names! {
    /// A parameter of [`Context::get_tex_level_parameter`], whose value is a `T`.
    TexLevelParam {
        WIDTH = TEXTURE_WIDTH: u32,
        HEIGHT = TEXTURE_HEIGHT: u32,
        DEPTH = TEXTURE_DEPTH: u32,
        BORDER = TEXTURE_BORDER: u32,
        INTERNAL_FORMAT = TEXTURE_INTERNAL_FORMAT: InternalFormat,
        COMPRESSED = TEXTURE_COMPRESSED: bool,
    }
}

/// # Texture images
///
/// An offset is `[x, y, z]`; a target with fewer dimensions ignores the rest.
#[doc = example!("
let target = ImageTarget::Texture2D;
gl.tex_image(target, 0, InternalFormat::Rgb, Image::empty([64, 64], Format::Rgb));
gl.tex_sub_image(target, 0, [8, 8, 0], Image::new([1, 1], Format::Rgb, &[255_u8, 0, 0]));
gl.copy_tex_sub_image(target, 0, [32, 32, 0], [0, 0], [32, 32]);

assert_eq!(gl.get_tex_level_parameter(target, 0, TexLevelParam::WIDTH)?, 64);
let texels: Vec<[u8; 3]> = gl.get_tex_image(target, 0, Format::Rgb)?;
assert_eq!(texels[8 * 64 + 8], [255, 0, 0]);
")]
impl Context {
    /// `glTexImage1D`, `glTexImage2D` or `glTexImage3D`.
    pub fn tex_image(&mut self, target: ImageTarget, level: u32, internal: InternalFormat, image: Image<'_>) {
        let (name, level, internal) = (target.raw(), sizei(level), internal.raw() as i32);
        let Image { format, type_, border, .. } = image;
        self.unpacking(image, "TexImage", |gl, pixels| match (target, image.size) {
            (ImageTarget::Texture3D, [width, height, depth]) => {
                call!(gl, TexImage3D(name, level, internal, width, height, depth, border, format, type_, pixels));
            }
            (ImageTarget::Texture1D, [width, 1, 1]) => {
                call!(gl, TexImage1D(name, level, internal, width, border, format, type_, pixels));
            }
            (_, [width, height, 1]) if target != ImageTarget::Texture1D => {
                call!(gl, TexImage2D(name, level, internal, width, height, border, format, type_, pixels));
            }
            _ => gl.refuse(TOO_MANY_DIMENSIONS, "TexImage", &[]),
        });
    }

    /// `glTexSubImage1D`, `glTexSubImage2D` or `glTexSubImage3D`.
    pub fn tex_sub_image(&mut self, target: ImageTarget, level: u32, [x, y, z]: [i32; 3], image: Image<'_>) {
        let (name, level) = (target.raw(), sizei(level));
        let Image { format, type_, .. } = image;
        self.unpacking(image, "TexSubImage", |gl, pixels| match (target, image.size) {
            (ImageTarget::Texture3D, [width, height, depth]) => {
                call!(gl, TexSubImage3D(name, level, x, y, z, width, height, depth, format, type_, pixels));
            }
            (ImageTarget::Texture1D, [width, 1, 1]) => {
                call!(gl, TexSubImage1D(name, level, x, width, format, type_, pixels));
            }
            (_, [width, height, 1]) if target != ImageTarget::Texture1D => {
                call!(gl, TexSubImage2D(name, level, x, y, width, height, format, type_, pixels));
            }
            _ => gl.refuse(TOO_MANY_DIMENSIONS, "TexSubImage", &[]),
        });
    }

    /// `glCompressedTexImage2D`
    pub fn compressed_tex_image(
        &mut self,
        target: ImageTarget,
        level: u32,
        internal: InternalFormat,
        size: [u32; 2],
        blocks: &[u8],
    ) {
        let (name, level, [width, height], length) = (target.raw(), sizei(level), size.map(sizei), sizei(blocks.len()));
        let blocks = &laid_out(Layout::opaque(length), blocks);
        call!(self, CompressedTexImage2D(name, level, internal.raw(), width, height, 0, length, blocks));
    }

    /// `glCompressedTexSubImage2D`
    pub fn compressed_tex_sub_image(
        &mut self,
        target: ImageTarget,
        level: u32,
        [x, y]: [i32; 2],
        internal: InternalFormat,
        size: [u32; 2],
        blocks: &[u8],
    ) {
        let (name, level, [width, height], length) = (target.raw(), sizei(level), size.map(sizei), sizei(blocks.len()));
        let blocks = &laid_out(Layout::opaque(length), blocks);
        call!(self, CompressedTexSubImage2D(name, level, x, y, width, height, internal.raw(), length, blocks));
    }

    /// `glGetCompressedTexImage`: the blocks.
    pub fn get_compressed_tex_image(&mut self, target: ImageTarget, level: u32) -> Result<Vec<u8>> {
        let (name, level) = (target.raw(), sizei(level));
        let layout = self.engine.compressed_image_layout(name, level)?;
        let mut blocks = room(&layout)?;
        command::GetCompressedTexImage(&mut self.engine, name, level, image_mut(layout, &mut blocks))?;
        Ok(blocks)
    }

    /// Asks the target's proxy whether an image of this size would be accepted.
    pub fn tex_image_fits(
        &mut self,
        target: ImageTarget,
        level: u32,
        internal: InternalFormat,
        size: [u32; 3],
    ) -> Result<bool> {
        let has_depth =
            texture::InternalFormat::new(internal.raw(), self.engine.driver.device.features).base.has_depth();
        let (gl, level, internal, [width, height, depth]) =
            (&mut self.engine, sizei(level), internal.raw() as i32, size.map(sizei));
        let (format, type_) = (if has_depth { e::DEPTH_COMPONENT } else { e::RGBA }, e::UNSIGNED_BYTE);
        let none = &pixel::Image::new(Layout::tight(format, type_, [width, height, depth]), pixel::Source::None);
        let proxy = match target {
            ImageTarget::Texture1D => e::PROXY_TEXTURE_1D,
            ImageTarget::Texture2D => e::PROXY_TEXTURE_2D,
            ImageTarget::Texture3D => e::PROXY_TEXTURE_3D,
            ImageTarget::Rectangle => e::PROXY_TEXTURE_RECTANGLE,
            _ => e::PROXY_TEXTURE_CUBE_MAP,
        };
        match (proxy, height, depth) {
            (e::PROXY_TEXTURE_3D, ..) => {
                command::TexImage3D(gl, proxy, level, internal, width, height, depth, 0, format, type_, none)
            }
            (e::PROXY_TEXTURE_1D, 1, 1) => {
                command::TexImage1D(gl, proxy, level, internal, width, 0, format, type_, none)
            }
            (_, _, 1) if proxy != e::PROXY_TEXTURE_1D => {
                command::TexImage2D(gl, proxy, level, internal, width, height, 0, format, type_, none)
            }
            _ => Err(TOO_MANY_DIMENSIONS),
        }?;
        decode(command::GetTexLevelParameteriv(gl, proxy, level, e::TEXTURE_WIDTH)).map(|width: u32| width != 0)
    }

    /// `glCopyTexImage1D` or `glCopyTexImage2D`, from the rectangle of the read buffer at `corner`.
    pub fn copy_tex_image(
        &mut self,
        target: ImageTarget,
        level: u32,
        internal: InternalFormat,
        corner: [i32; 2],
        size: [u32; 2],
    ) {
        let (name, level, [x, y], [width, height]) = (target.raw(), sizei(level), corner, size.map(sizei));
        match target {
            ImageTarget::Texture1D => call!(self, CopyTexImage1D(name, level, internal.raw(), x, y, width, 0)),
            _ => call!(self, CopyTexImage2D(name, level, internal.raw(), x, y, width, height, 0)),
        }
    }

    /// `glCopyTexSubImage1D`, `2D` or `3D`, from the rectangle of the read buffer at `corner`.
    pub fn copy_tex_sub_image(
        &mut self,
        target: ImageTarget,
        level: u32,
        offset: [i32; 3],
        corner: [i32; 2],
        size: [u32; 2],
    ) {
        let (name, level, [s, t, r], [x, y]) = (target.raw(), sizei(level), offset, corner);
        let [width, height] = size.map(sizei);
        match target {
            ImageTarget::Texture1D => call!(self, CopyTexSubImage1D(name, level, s, x, y, width)),
            ImageTarget::Texture3D => call!(self, CopyTexSubImage3D(name, level, s, t, r, x, y, width, height)),
            _ => call!(self, CopyTexSubImage2D(name, level, s, t, x, y, width, height)),
        }
    }

    /// `glGetTexLevelParameter`
    pub fn get_tex_level_parameter<T: Value>(
        &mut self,
        target: ImageTarget,
        level: u32,
        param: TexLevelParam<T>,
    ) -> Result<T> {
        decode(command::GetTexLevelParameteriv(&mut self.engine, target.raw(), sizei(level), param.raw()))
    }

    /// `glGetTexImage`: the texels, laid out as in an [`Image`].
    pub fn get_tex_image<E: Element>(&mut self, target: ImageTarget, level: u32, format: Format) -> Result<Vec<E>> {
        let (name, level, format) = (target.raw(), sizei(level), format.raw());
        let size = self.engine.tex_image_layout(name, level, [format, E::TYPE])?.size();
        let layout = Layout::tight(format, E::TYPE, size)?;
        let mut texels = room(&layout)?;
        command::GetTexImage(&mut self.engine, name, level, format, E::TYPE, image_mut(layout, &mut texels))?;
        Ok(texels)
    }
}

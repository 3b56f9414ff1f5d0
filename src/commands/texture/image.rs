//! Texture images from memory: `glTexImage`, `glTexSubImage` and their compressed forms.

use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::commands::engine::Engine;
use crate::driver::textures;
use crate::state::texture::{Base, ImageTarget, InternalFormat, Level, Slot, Target, TextureData};
use crate::translate::pixel::{Image, Kind, Layout, PixelFormat, Source, unpack};

pub(super) const BAD_SIZE: Error =
    invalid_value("the size is negative or past GL_MAX_TEXTURE_SIZE for this level, or a cube face is not square");
const WRONG_KIND: Error =
    invalid_operation("colours, depths and stencil values can each fill only a texture of their kind");
pub(super) const WRONG_TARGET: Error = invalid_enum("target must be one with as many dimensions as the command has");
const NO_SPECIFIC_FORMAT: Error =
    invalid_enum("compressed data needs a specific compressed format, such as an S3TC one");

/// Whether `target` is a proxy, whose commands a display list does not record.
pub fn is_proxy(target: u32) -> bool {
    ImageTarget::new(target).is_ok_and(|image| image.is_proxy)
}

/// The `dimensions` of a command, its `target` and its `level`.
type Place = (usize, u32, i32);

impl Engine {
    pub(crate) fn tex_image(
        &mut self,
        place: Place,
        internal_format: i32,
        (size, border): ([i32; 3], i32),
        [format, type_]: [u32; 2],
        pixels: &Image,
    ) -> Result {
        let slot = self.image_slot(place)?;
        let (corner, size) = strip_border(slot.target(), size, border)?;
        let image = Level { size, format: InternalFormat::new(internal_format as u32) };
        let format = PixelFormat::new(format, type_)?;
        require(image.format.base.takes(format.kind), WRONG_KIND)?;
        let define = |gl: &mut Self, pixels: &Image| {
            gl.upload(pixels, |upload| textures::define(slot, image.format.storage, upload))
        };
        if slot.image.is_proxy {
            return self.define_proxy(slot, image, border, |gl| define(gl, &blank(&format, size)));
        }
        require(self.state.textures.limits.allows(slot.target(), slot.level, size), BAD_SIZE)?;
        let inner = pixels.region(corner, size);
        let pixels = self.texels(&inner, image.format.base)?;
        self.define_image(slot, image, |gl| define(gl, &pixels))
    }

    pub(crate) fn tex_sub_image(&mut self, place: Place, corner: [i32; 3], pixels: &Image) -> Result {
        let slot = self.image_slot(place)?;
        let layout = pixels.layout()?;
        let image = self.image_to_update(slot, corner, layout.size())?;
        require(image.format.base.takes(layout.format().kind), WRONG_KIND)?;
        if matches!(pixels.source(), Source::None) {
            return Ok(());
        }
        let pixels = self.texels(pixels, image.format.base)?;
        self.update_image(slot, |gl| gl.upload(&pixels, |upload| textures::update(slot, corner, upload)))
    }

    pub(crate) fn compressed_tex_image(
        &mut self,
        place: Place,
        internal_format: u32,
        (size, border): ([i32; 3], i32),
        data: &Image,
    ) -> Result {
        let slot = self.image_slot(place)?;
        let image = compressed_image(size, internal_format)?;
        require(border == 0, invalid_operation("a compressed image has no border"))?;
        require(size.iter().all(|&side| side >= 0), BAD_SIZE)?;
        let define = |gl: &mut Self| gl.upload(data, |upload| textures::define_compressed(slot, image, upload));
        if slot.image.is_proxy {
            return self.define_proxy(slot, image, 0, define);
        }
        require(self.state.textures.limits.allows(slot.target(), slot.level, size), BAD_SIZE)?;
        self.define_image(slot, image, define)
    }

    pub(crate) fn compressed_tex_sub_image(
        &mut self,
        place: Place,
        [corner, size]: [[i32; 3]; 2],
        format: u32,
        data: &Image,
    ) -> Result {
        let slot = self.image_slot(place)?;
        let part = compressed_image(size, format)?;
        self.image_to_update(slot, corner, size)?;
        if matches!(data.source(), Source::None) {
            return data.layout().map(drop);
        }
        self.update_image(slot, |gl| gl.upload(data, |upload| textures::update_compressed(slot, corner, part, upload)))
    }

    /// Any image that can be queried.
    pub(super) fn slot(&self, target: u32, level: i32) -> Result<Slot> {
        let image = ImageTarget::new(target)?;
        let exists = (0..self.state.textures.limits.levels(image.target)).contains(&level);
        require(exists, invalid_value("level is negative, or more than a texture of the largest size has"))?;
        Ok(Slot { image, level })
    }

    /// An image that a command of so many dimensions can fill.
    pub(super) fn image_slot(&self, (dimensions, target, level): Place) -> Result<Slot> {
        let image = ImageTarget::new(target)?;
        require(image.target.is_sampled() && image.target.dimensions() == dimensions, WRONG_TARGET)?;
        self.slot(target, level)
    }

    /// The image in `slot`, from our record or else from the driver.
    pub(super) fn image_in(&self, slot: Slot) -> Option<Level> {
        let texture = self.bound_texture(slot.target());
        let recorded = texture.lock().levels.get(slot.image.face, slot.level);
        recorded.or_else(|| {
            let _reached = self.reach(&texture);
            textures::level(slot)
        })
    }

    /// The image in `slot`, if it holds the box of `size` at `corner`.
    pub(super) fn image_to_update(&self, slot: Slot, corner: [i32; 3], size: [i32; 3]) -> Result<Level> {
        require(!slot.image.is_proxy, invalid_enum("a proxy has no texels to replace"))?;
        require(size.iter().all(|&side| side >= 0), BAD_SIZE)?;
        let image =
            self.image_in(slot).ok_or(invalid_operation("the level has no image yet: call glTexImage first"))?;
        let is_inside = (0..3).all(|axis| corner[axis] >= 0 && size[axis] <= image.size[axis] - corner[axis]);
        require(is_inside, invalid_value("the offset and the size reach outside the image"))?;
        Ok(image)
    }

    /// `pixels` in a form that the driver takes for a texture with the components `base`.
    pub(in crate::commands) fn texels<'a>(&mut self, pixels: &'a Image, base: Base) -> Result<Image<'a>> {
        let layout = pixels.layout()?;
        let (format, transfer) = (layout.format(), &self.pixels.transfer);
        if matches!(pixels.source(), Source::None) {
            Ok(blank(format, layout.size()))
        } else if !unpack::needs_conversion(format, transfer) {
            Ok(pixels.reshaped(Ok(*layout)))
        } else if format.format == e::LUMINANCE
            && matches!(base, Base::Luminance | Base::Intensity | Base::LuminanceAlpha)
            && !transfer.changes(Kind::Color)
        {
            Ok(pixels.reshaped(layout.relabel(e::RED)))
        } else {
            self.converted(pixels, unpack::convert)
        }
    }

    /// Records `image` in `slot`, provided that the driver accepts what `send` asks of it.
    pub(super) fn define_image(&mut self, slot: Slot, image: Level, send: impl FnOnce(&mut Self) -> Result) -> Result {
        self.edit_texture(&self.bound_texture(slot.target()), |gl, data| {
            require(data.levels.immutable.is_none(), invalid_operation("the texture's storage is immutable"))?;
            if data.levels.get(slot.image.face, slot.level) == Some(image) {
                // Nothing here changes, so there is no need to wait for the driver's verdict.
                send(gl)?;
            } else {
                gl.checked_with(send).map_err(refused_format)?;
                data.levels.set(slot.image.face, slot.level, Some(image));
                gl.forget_framebuffers();
            }
            gl.follow_with_mipmaps(slot, data);
            Ok(())
        })
    }

    pub(super) fn update_image(&mut self, slot: Slot, send: impl FnOnce(&mut Self) -> Result) -> Result {
        self.edit_texture(&self.bound_texture(slot.target()), |gl, data| {
            send(gl)?;
            gl.follow_with_mipmaps(slot, data);
            Ok(())
        })
    }

    /// `GL_GENERATE_MIPMAP`. A cube map gets its mipmaps once it has all its faces.
    fn follow_with_mipmaps(&mut self, slot: Slot, data: &mut TextureData) {
        if data.parameters.generate_mipmap && slot.level == data.parameters.base_level {
            data.refresh();
            // A texture that cannot have mipmaps simply goes without.
            let _ = self.fill_mipmaps(slot.target(), data);
        }
    }

    /// A size that is too large is no error for a proxy: it leaves the level empty.
    fn define_proxy(
        &mut self,
        slot: Slot,
        image: Level,
        border: i32,
        send: impl FnOnce(&mut Self) -> Result,
    ) -> Result {
        let key = (slot.target(), slot.level);
        let is_allowed = self.state.textures.limits.allows(slot.target(), slot.level, image.size);
        if is_allowed {
            self.checked_with(send).map_err(refused_format)?;
        }
        if is_allowed && (image.size[0] == 0 || textures::level(slot).is_some()) {
            self.state.textures.proxies.insert(key, (image, border));
        } else {
            self.state.textures.proxies.remove(&key);
        }
        Ok(())
    }
}

/// The corner and the size of an image without its border. Like Mesa, we drop the border's texels.
pub(super) fn strip_border(target: Target, size: [i32; 3], border: i32) -> Result<([i32; 3], [i32; 3])> {
    let is_allowed = border == 0 || (border == 1 && target != Target::Rectangle);
    require(is_allowed, invalid_value("border must be 0 or 1, and 0 for a rectangle"))?;
    require(size.iter().all(|&side| side >= 0), BAD_SIZE)?;
    let corner: [i32; 3] = std::array::from_fn(|axis| if axis < target.spatial_axes() { border } else { 0 });
    Ok((corner, std::array::from_fn(|axis| size[axis] - 2 * corner[axis])))
}

/// An image without pixels, in the core format that is nearest to `format`.
fn blank(format: &PixelFormat, size: [i32; 3]) -> Image<'static> {
    let core = if format.kind == Kind::Stencil { e::STENCIL_INDEX } else { e::RGBA };
    let (format, type_) = if format.is_core() { (format.format, format.type_) } else { (core, e::UNSIGNED_BYTE) };
    Image::new(Layout::tight(format, type_, size), Source::None)
}

fn compressed_image(size: [i32; 3], format: u32) -> Result<Level> {
    let format = InternalFormat::new(format);
    require(format.given == format.storage && !format.is_generic_compressed(), NO_SPECIFIC_FORMAT)?;
    Ok(Level { size, format })
}

/// Puts the driver's refusal into words; all but the format has been checked here.
pub(super) fn refused_format(error: Error) -> Error {
    match error.kind() {
        ErrorKind::OutOfMemory => Error::new(error.kind(), "the driver has no room for the image"),
        kind => Error::new(kind, "the internal format is unknown, or does not suit the target, the size or the data"),
    }
}

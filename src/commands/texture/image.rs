//! `glTexImage` and `glTexSubImage`, and the rules that hold for every command that gives a texture an image.

use super::edit::Site;
use crate::base::error::{Error, ErrorKind, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::base::features::Features;
use crate::commands::engine::{Engine, Mode};
use crate::driver::textures;
use crate::state::texture::{Base, Blocks, ImageTarget, InternalFormat, Level, Slot, Target, Texture};
use crate::translate::pixel::{Image, Kind, Layout, PixelFormat, Source};

pub(super) const BAD_SIZE: Error =
    invalid_value("the size is negative or past GL_MAX_TEXTURE_SIZE for this level, or a cube face is not square");
pub(super) const WRONG_TARGET: Error = invalid_enum("target must be one with as many dimensions as the command has");
pub(super) const UNKNOWN_FORMAT: &str = "the internal format is unknown";
pub(super) const BORDERED_BLOCKS: Error = invalid_operation("a compressed image has no border");
pub(super) const IMMUTABLE: Error = invalid_operation("the texture's storage is immutable");

/// From this many bytes on an image is worth the question whether the driver had room for it.
pub(super) const LARGE: u64 = 64 << 20;

/// Whether `target` is a proxy, whose commands a display list does not record.
pub fn is_proxy(target: u32) -> bool {
    ImageTarget::new(target).is_ok_and(|image| image.is_proxy)
}

/// The `dimensions` of a command, its `target` and its `level`.
pub(super) type Place = (usize, u32, i32);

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
        let given = PixelFormat::new(format, type_)?;
        let image = self.new_image(slot.target(), internal_format as u32, size, invalid_value(UNKNOWN_FORMAT))?;
        check_kind(image.format, given.kind)?;
        require(border == 0 || image.format.blocks().is_none(), BORDERED_BLOCKS)?;
        if slot.image.is_proxy {
            let [format, type_] = if given.is_core() { [format, type_] } else { image.format.stored().pixels };
            let none = Image::new(Layout::tight(format, type_, size), Source::None);
            let ask = |gl: &mut Self| gl.upload(&none, |upload| textures::define(slot, image.format.storage, upload));
            return self.define_proxy(slot, image, border, ask);
        }
        require(self.state.textures.limits.allows(slot.target(), slot.level, size), BAD_SIZE)?;
        self.check_source(pixels)?;
        let inner = pixels.region(corner, size);
        self.define_image(slot, image, |gl, site| gl.store_pixels(site, None, &inner, true))
    }

    pub(crate) fn tex_sub_image(&mut self, place: Place, corner: [i32; 3], pixels: &Image) -> Result {
        let slot = self.image_slot(place)?;
        let layout = pixels.layout()?;
        let image = self.image_to_update(slot, corner, layout.size())?;
        check_kind(image.format, layout.format().kind)?;
        self.check_source(pixels)?;
        if matches!(pixels.source(), Source::None) || layout.length() == 0 {
            return Ok(());
        }
        self.update_image(slot, image, |gl, site| gl.store_pixels(site, Some(corner), pixels, true))
    }

    /// Any image that can be queried.
    pub(super) fn slot(&self, target: u32, level: i32) -> Result<Slot> {
        let image = ImageTarget::new(target)?;
        self.check_target(image.target)?;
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

    /// An image of a format that suits `target`. The formats of newer versions are left to a driver that has those.
    pub(super) fn new_image(&self, target: Target, format: u32, size: [i32; 3], unknown: Error) -> Result<Level> {
        let format = InternalFormat::of_image(format, target, self.driver.device.features);
        require(!is_newer(format) || self.driver.can(Features::DESKTOP_COMMANDS), unknown)?;
        let can_compress = format.blocks().is_none() || target.takes_blocks();
        require(can_compress, invalid_enum("only 2D images, cube maps and 2D arrays can be compressed"))?;
        let is_flat = !format.base.has_depth() || target != Target::D3;
        require(is_flat, invalid_operation("a 3D texture cannot hold depths"))?;
        Ok(Level { size, format })
    }

    /// The image in `slot`, from our record or else from the driver.
    pub(super) fn image_in(&self, slot: Slot) -> Option<Level> {
        let texture = self.bound_texture(slot.target());
        let recorded = texture.lock().levels.get(slot.image.face, slot.level);
        recorded.or_else(|| {
            let _reached = self.may_have_other_images(&texture).then(|| self.reach(&texture))?;
            textures::level(texture.driver_slot(slot))
        })
    }

    /// Whether the driver may have got images for `texture` behind our back, and can tell us of them.
    pub(super) fn may_have_other_images(&self, texture: &Texture) -> bool {
        let can_ask = self.driver.can(Features::TEXTURE_READ_BACK) && texture.stored_as == texture.target;
        can_ask && (self.mode == Mode::Guest || texture.lock().format().is_none())
    }

    /// The image in `slot`, if it holds the box of `size` at `corner`.
    pub(super) fn image_to_update(&self, slot: Slot, corner: [i32; 3], size: [i32; 3]) -> Result<Level> {
        require(!slot.image.is_proxy, invalid_enum("a proxy has no texels to replace"))?;
        require(size.iter().all(|&side| side >= 0), BAD_SIZE)?;
        let image =
            self.image_in(slot).ok_or(invalid_operation("the level has no image yet: call glTexImage first"))?;
        let is_inside = (0..3).all(|axis| corner[axis] >= 0 && size[axis] <= image.size[axis] - corner[axis]);
        require(is_inside, invalid_value("the offset and the size reach outside the image"))?;
        let is_whole = |axis: usize| {
            let end = corner[axis] + size[axis];
            corner[axis] % Blocks::SIDE == 0 && (end % Blocks::SIDE == 0 || end == image.size[axis])
        };
        let has_whole_blocks = image.format.blocks().is_none() || (is_whole(0) && is_whole(1));
        require(has_whole_blocks, invalid_operation("a compressed image changes only in whole blocks of 4 by 4"))?;
        Ok(image)
    }

    /// Gives `slot` the new `image`, whose texels `send` stores.
    pub(super) fn define_image(
        &mut self,
        slot: Slot,
        image: Level,
        send: impl FnOnce(&mut Self, Site) -> Result,
    ) -> Result {
        let texture = self.bound_texture(slot.target());
        require(texture.lock().levels.immutable.is_none(), IMMUTABLE)?;
        let texture = self.open_texture(texture);
        if texture.has_rows_as_layers() {
            // Its range of levels has to reach the driver before its first image.
            self.edit_texture(&texture, |_| {});
        }
        self.set_image(Site { texture: &texture, slot, image }, send)?;
        self.follow_with_mipmaps(&texture, slot);
        Ok(())
    }

    /// The same in an open texture, with no mipmaps to follow.
    pub(super) fn set_image(&mut self, site: Site, send: impl FnOnce(&mut Self, Site) -> Result) -> Result {
        let (Site { texture, image, .. }, (face, level)) = (site, site.key());
        let is_new = texture.lock().levels.get(face, level) != Some(image);
        let is_large = is_new && image.format.stored().length(image.size) >= LARGE;
        self.judged(is_newer(image.format) || is_large, |gl| send(gl, site))?;
        if !is_new {
            texture.mark_changed();
            return Ok(());
        }
        let needs_copy = image.format.needs_copy(self.driver.device.features);
        self.edit_texture(texture, |data| {
            data.levels.set(face, level, Some(image));
            data.copies.retain(|&key, _| needs_copy || key != (face, level));
        });
        self.forget_framebuffers();
        Ok(())
    }

    /// Lets `send` replace texels of `image`, which is in `slot`.
    pub(super) fn update_image(
        &mut self,
        slot: Slot,
        image: Level,
        send: impl FnOnce(&mut Self, Site) -> Result,
    ) -> Result {
        let texture = self.open_texture(self.bound_texture(slot.target()));
        self.judged(is_newer(image.format), |gl| send(gl, Site { texture: &texture, slot, image }))?;
        texture.mark_changed();
        self.follow_with_mipmaps(&texture, slot);
        Ok(())
    }
}

/// Whether only the driver can judge a texture of this format.
pub(super) fn is_newer(format: InternalFormat) -> bool {
    !format.is_known() || format.base == Base::Stencil
}

fn check_kind(format: InternalFormat, kind: Kind) -> Result {
    let suits = format.base.takes(kind) && (kind != Kind::Integer || !format.is_known());
    require(suits, invalid_operation("colours, depths and stencil values can each fill only a texture of their kind"))
}

/// The corner and the size of an image without its border. Like Mesa, we drop the border's texels.
pub(super) fn strip_border(target: Target, size: [i32; 3], border: i32) -> Result<([i32; 3], [i32; 3])> {
    let is_allowed = border == 0 || (border == 1 && target != Target::Rectangle);
    require(is_allowed, invalid_value("border must be 0 or 1, and 0 for a rectangle"))?;
    require(size.iter().all(|&side| side >= 0), BAD_SIZE)?;
    let corner: [i32; 3] = std::array::from_fn(|axis| if axis < target.spatial_axes() { border } else { 0 });
    Ok((corner, std::array::from_fn(|axis| size[axis] - 2 * corner[axis])))
}

/// Puts the driver's refusal into words; all but the format has been checked here.
pub(super) fn refused_format(error: Error) -> Error {
    match error.kind() {
        ErrorKind::OutOfMemory => Error::new(error.kind(), "the driver has no room for the image"),
        kind => Error::new(kind, "the internal format is unknown, or does not suit the target, the size or the data"),
    }
}

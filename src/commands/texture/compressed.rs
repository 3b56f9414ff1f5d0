//! `glCompressedTexImage` and `glCompressedTexSubImage`.

use super::image::{BAD_SIZE, BORDERED_BLOCKS, Place};
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::commands::engine::Engine;
use crate::driver::textures;
use crate::state::texture::{InternalFormat, Level, Target};
use crate::translate::pixel::{Image, Source};

const NO_SPECIFIC_FORMAT: Error =
    invalid_enum("compressed data needs a specific compressed format, such as an S3TC one");

impl Engine {
    pub(crate) fn compressed_tex_image(
        &mut self,
        place: Place,
        internal_format: u32,
        (size, border): ([i32; 3], i32),
        data: &Image,
    ) -> Result {
        let slot = self.image_slot(place)?;
        let image = self.compressed_image(slot.target(), internal_format, size)?;
        require(border == 0, BORDERED_BLOCKS)?;
        self.check_blocks(image, data)?;
        if slot.image.is_proxy {
            let ask = |gl: &mut Self| gl.upload(data, |upload| textures::define_compressed(slot, image, upload));
            return self.define_proxy(slot, image, 0, ask);
        }
        require(self.state.textures.limits.allows(slot.target(), slot.level, size), BAD_SIZE)?;
        self.define_image(slot, image, |gl, site| gl.store_blocks(site, None, size, data))
    }

    pub(crate) fn compressed_tex_sub_image(
        &mut self,
        place: Place,
        [corner, size]: [[i32; 3]; 2],
        format: u32,
        data: &Image,
    ) -> Result {
        let slot = self.image_slot(place)?;
        self.check_blocks(self.compressed_image(slot.target(), format, size)?, data)?;
        let image = self.image_to_update(slot, corner, size)?;
        require(format == image.format.given, invalid_operation("format must be the image's internal format"))?;
        if matches!(data.source(), Source::None) || size.contains(&0) {
            return Ok(());
        }
        self.update_image(slot, image, |gl, site| gl.store_blocks(site, Some(corner), size, data))
    }

    fn compressed_image(&self, target: Target, format: u32, size: [i32; 3]) -> Result<Level> {
        let named = InternalFormat::new(format, self.driver.device.features);
        let may_be_newer = !named.is_known() && named.storage == format && !named.is_generic_compressed();
        require(named.blocks().is_some() || may_be_newer, NO_SPECIFIC_FORMAT)?;
        self.new_image(target, format, size, NO_SPECIFIC_FORMAT)
    }

    /// Checks that `data` holds the blocks of `image`.
    fn check_blocks(&self, image: Level, data: &Image) -> Result {
        require(image.size.iter().all(|&side| side >= 0), BAD_SIZE)?;
        let length = data.layout()?.length();
        let is_right = image.format.blocks().is_none_or(|blocks| blocks.length(image.size) == length);
        require(is_right, invalid_value("imageSize must be the length of the blocks that cover the image"))?;
        self.check_source(data)
    }
}

//! Texture images from the read buffer: `glCopyTexImage` and `glCopyTexSubImage`.

use super::edit::Site;
use super::image::{BAD_SIZE, BORDERED_BLOCKS, Place, UNKNOWN_FORMAT, WRONG_TARGET, strip_border};
use super::upload::{Corner, blank};
use crate::base::error::{Result, invalid_enum, require};
use crate::base::features::Features;
use crate::commands::engine::Engine;
use crate::driver::textures;

impl Engine {
    pub(crate) fn copy_tex_image(
        &mut self,
        place: Place,
        internal_format: u32,
        [x, y, width, height]: [i32; 4],
        border: i32,
    ) -> Result {
        let slot = self.image_slot(place)?;
        require(!slot.image.is_proxy, WRONG_TARGET)?;
        let (corner, size) = strip_border(slot.target(), [width, height, 1], border)?;
        let image = self.new_image(slot.target(), internal_format, size, invalid_enum(UNKNOWN_FORMAT))?;
        require(
            !image.format.is_component_count(),
            invalid_enum("a copy needs a named format such as GL_RGB, not 1 to 4"),
        )?;
        require(border == 0 || image.format.blocks().is_none(), BORDERED_BLOCKS)?;
        require(self.state.textures.limits.allows(slot.target(), slot.level, size), BAD_SIZE)?;
        self.check_readable(image.format.base.kind())?;
        let area = [x.saturating_add(corner[0]), y.saturating_add(corner[1]), size[0], size[1]];
        self.define_image(slot, image, |gl, site| gl.copy_into(site, None, area))
    }

    pub(crate) fn copy_tex_sub_image(&mut self, place: Place, corner: [i32; 3], area: [i32; 4]) -> Result {
        let slot = self.image_slot(place)?;
        let image = self.image_to_update(slot, corner, [area[2], area[3], 1])?;
        self.check_readable(image.format.base.kind())?;
        if area[2..].contains(&0) {
            return Ok(());
        }
        self.update_image(slot, image, |gl, site| gl.copy_into(site, Some(corner), area))
    }

    /// By the driver's own command, else by a pass through a framebuffer, else through memory.
    fn copy_into(&mut self, site: Site, corner: Corner, area: [i32; 4]) -> Result {
        let (Site { texture, image, .. }, features) = (site, self.driver.device.features);
        let kind = image.format.base.kind();
        let stays_on_driver = !self.state.pixels.transfer.changes(kind)
            && !image.format.needs_copy(features)
            && !texture.has_rows_as_layers();
        if stays_on_driver && features.contains(Features::TEXTURE_CONVERSION | Features::READ_FORMATS) {
            // The read buffer may hold integers there.
            return self.judged(self.state.modern, |gl| {
                let _reached = gl.reach(texture);
                match corner {
                    Some(corner) => textures::update_by_copy(site.driver_slot(), corner, area),
                    None => textures::define_by_copy(site.driver_slot(), image.format.storage, area),
                }
                Ok(())
            });
        }
        if stays_on_driver && self.can_attach(site) {
            return self.draw_copy(site, corner, area);
        }
        let pixels = self.read_as_image(kind, area)?;
        self.store_pixels(site, corner, &pixels, true)
    }

    fn draw_copy(&mut self, site: Site, corner: Corner, area: [i32; 4]) -> Result {
        let (face, level) = site.key();
        if corner.is_none() && site.texture.lock().levels.get(face, level) != Some(site.image) {
            self.store_pixels(site, None, &blank(site.image), false)?;
        }
        let [x, y, layer] = corner.unwrap_or_default();
        self.attachable(site, |gl| {
            gl.copy_to_texture(site.texture, level, face as i32 + layer, site.image, [x, y], area)
        })
    }
}

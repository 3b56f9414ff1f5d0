//! Texture images from the read buffer: `glCopyTexImage` and `glCopyTexSubImage`.

use super::image::{BAD_SIZE, WRONG_TARGET, strip_border};
use crate::base::error::{Result, invalid_enum, require};
use crate::commands::engine::Engine;
use crate::driver::textures;
use crate::state::texture::{Base, InternalFormat, Level};
use crate::translate::pixel::{Image, Kind, unpack};

impl Engine {
    pub(crate) fn copy_tex_image(
        &mut self,
        place: (usize, u32, i32),
        internal_format: u32,
        [x, y, width, height]: [i32; 4],
        border: i32,
    ) -> Result {
        let slot = self.image_slot(place)?;
        require(!slot.image.is_proxy, WRONG_TARGET)?;
        let (corner, size) = strip_border(slot.target(), [width, height, 1], border)?;
        let image = Level { size, format: InternalFormat::new(internal_format) };
        require(
            !image.format.is_component_count(),
            invalid_enum("a copy needs a named format such as GL_RGB, not 1 to 4"),
        )?;
        require(self.state.textures.limits.allows(slot.target(), slot.level, size), BAD_SIZE)?;
        let area = [x.saturating_add(corner[0]), y.saturating_add(corner[1]), size[0], size[1]];
        let storage = image.format.storage;
        match self.pixels_to_copy(area, image.format.base)? {
            Some(pixels) => {
                self.define_image(slot, image, |gl| gl.upload(&pixels, |it| textures::define(slot, storage, it)))
            }
            None => self.define_image(slot, image, |_| {
                textures::define_by_copy(slot, storage, area);
                Ok(())
            }),
        }
    }

    pub(crate) fn copy_tex_sub_image(&mut self, place: (usize, u32, i32), corner: [i32; 3], area: [i32; 4]) -> Result {
        let slot = self.image_slot(place)?;
        let image = self.image_to_update(slot, corner, [area[2], area[3], 1])?;
        let pixels = self.pixels_to_copy(area, image.format.base)?;
        self.update_image(slot, |gl| match pixels {
            Some(pixels) => gl.upload(&pixels, |upload| textures::update(slot, corner, upload)),
            None => {
                textures::update_by_copy(slot, corner, area);
                Ok(())
            }
        })
    }

    /// The pixels of `area` after the pixel transfer, if that changes them; otherwise the driver can do the copy.
    fn pixels_to_copy(&mut self, area: [i32; 4], base: Base) -> Result<Option<Image<'static>>> {
        let kind = match base {
            Base::Depth => Kind::Depth,
            Base::DepthStencil => Kind::DepthStencil,
            Base::Stencil => Kind::Stencil,
            _ => Kind::Color,
        };
        if !self.pixels.transfer.changes(kind) {
            return Ok(None);
        }
        let pixels = self.read_as_image(kind, area)?;
        self.converted(&pixels, unpack::convert).map(Some)
    }
}

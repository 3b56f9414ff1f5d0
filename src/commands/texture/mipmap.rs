//! `glGenerateMipmap` and `GL_GENERATE_MIPMAP`.

use std::sync::Arc;

use super::Which;
use super::edit::Site;
use super::image::is_newer;
use crate::base::error::{Result, invalid_enum, invalid_operation, require};
use crate::base::features::Features;
use crate::commands::engine::Engine;
use crate::driver::textures;
use crate::state::texture::{Base, Completeness, ImageTarget, InternalFormat, Slot, Target, Texture};
use crate::translate::pixel::{Image, mipmap};

impl Engine {
    pub(crate) fn generate_mipmap(&mut self, which: Which) -> Result {
        let texture = self.texture(which)?;
        require(texture.target.has_mipmaps(), invalid_enum("target must be a kind of texture that has mipmaps"))?;
        let texture = self.open_texture(texture);
        let (is_recorded, is_foreign) = {
            let data = texture.lock();
            (data.format().is_some(), data.is_foreign)
        };
        if is_recorded || !(is_foreign || self.may_have_other_images(&texture)) {
            return self.fill_mipmaps(&texture);
        }
        let _reached = self.reach(&texture);
        self.checked(|| textures::generate_mipmap(texture.stored_as))
    }

    /// Due after the texels in `slot` have changed. A cube map gets its mipmaps once it has all its faces.
    pub(super) fn follow_with_mipmaps(&mut self, texture: &Arc<Texture>, slot: Slot) {
        let parameters = texture.lock().parameters;
        if parameters.generate_mipmap && slot.level == parameters.base_level {
            // A texture that cannot have mipmaps simply goes without.
            let _ = self.fill_mipmaps(texture);
        }
    }

    /// Derives the levels of an open texture from its base level.
    fn fill_mipmaps(&mut self, texture: &Arc<Texture>) -> Result {
        let data = texture.lock();
        let ([first, last], completeness) = (data.levels.range(&data.parameters), data.completeness());
        let base = data.levels.base_image(&data.parameters);
        let smaller: Vec<_> = data.levels.mipmaps(&data.parameters).collect();
        drop(data);
        if first >= last || !texture.target.has_mipmaps() {
            return Ok(());
        }
        let Some(image) = base.filter(|_| completeness != Completeness::None) else {
            let needs_faces = invalid_operation("a cube map needs six faces of one size and format");
            return require(texture.target != Target::Cube, needs_faces);
        };
        let has_stencil = matches!(image.format.base, Base::DepthStencil | Base::Stencil);
        require(!has_stencil, invalid_operation("stencil values cannot be averaged"))?;

        texture.mark_changed();
        if self.driver_averages(image.format) {
            self.judged(is_newer(image.format), |gl| {
                let _reached = gl.reach(texture);
                textures::generate_mipmap(texture.stored_as);
                Ok(())
            })?;
            if completeness != Completeness::Mipmaps {
                self.edit_texture(texture, |data| data.levels.fill(first, last, image));
                self.forget_framebuffers();
            }
            return Ok(());
        }
        for face in 0..texture.target.faces() {
            let slot = |level| Slot { image: ImageTarget::face(texture.target, face), level };
            let mut texels = self.read_image(Site { texture, slot: slot(first), image })?;
            for &(level, image) in &smaller {
                texels = mipmap::shrink(&texels.0, &texels.1, image.size, image.format.stored().is_srgb)?;
                let pixels = Image::owned(texels.clone());
                let corner = (texture.lock().levels.get(face, level) == Some(image)).then_some([0; 3]);
                let site = Site { texture, slot: slot(level), image };
                self.set_image(site, |gl, site| gl.store_pixels(site, corner, &pixels, false))?;
            }
        }
        Ok(())
    }

    fn driver_averages(&self, format: InternalFormat) -> bool {
        let features = self.driver.device.features;
        let can_draw =
            !format.base.has_depth() && format.stored().is_filterable(features) && format.is_renderable(features);
        !format.needs_copy(features) && (can_draw || features.contains(Features::TEXTURE_CONVERSION))
    }
}

//! `glTexStorage`.

use std::sync::Arc;

use super::Which;
use super::edit::Site;
use super::image::{BAD_SIZE, IMMUTABLE, LARGE, WRONG_TARGET, is_newer};
use super::upload::blank;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::base::features::Features;
use crate::commands::engine::Engine;
use crate::driver::textures;
use crate::state::texture::{ImageTarget, InternalFormat, Level, Levels, Slot, Texture};

const UNSIZED: Error = invalid_enum("immutable storage needs a sized format such as GL_RGBA8");

impl Engine {
    pub(crate) fn tex_storage(
        &mut self,
        dimensions: usize,
        which: Which,
        count: i32,
        format: u32,
        size: [i32; 3],
    ) -> Result {
        let proxy = match which {
            Which::Bound(target) => ImageTarget::new(target).ok().filter(|image| image.is_proxy),
            Which::Named(_) => None,
        };
        let texture = self.texture(proxy.map_or(which, |proxy| Which::Bound(proxy.target.to_enum())))?;
        let target = texture.target;
        require(target.is_sampled() && target.dimensions() == dimensions, WRONG_TARGET)?;
        require(!InternalFormat::new(format, self.driver.device.features).is_unsized(), UNSIZED)?;
        let image = self.new_image(target, format, size, UNSIZED)?;
        require(
            count >= 1 && size.iter().all(|&side| side >= 1),
            invalid_value("the size and levels must be at least 1"),
        )?;
        let levels = Levels::immutable(target, count, image);
        require(levels.get(0, count - 1).is_some(), invalid_operation("the size cannot be halved for so many levels"))?;
        if let Some(proxy) = proxy {
            return self.proxy_storage(proxy, count, image, &levels);
        }
        require(texture.name != 0, invalid_operation("the default texture cannot have immutable storage"))?;
        require(texture.lock().levels.immutable.is_none(), IMMUTABLE)?;
        require(self.state.textures.limits.allows(target, 0, size), BAD_SIZE)?;

        let texture = self.open_texture(texture);
        let asks_driver = is_newer(image.format) || image.format.stored().length(size) >= LARGE;
        self.judged(asks_driver, |gl| gl.allocate(&texture, count, image, &levels))?;
        self.edit_texture(&texture, |data| {
            data.levels = levels;
            data.copies.clear();
        });
        self.forget_framebuffers();
        Ok(())
    }

    /// Without the driver's own command each image is defined by itself, and only our rules keep it so.
    fn allocate(&mut self, texture: &Arc<Texture>, count: i32, image: Level, levels: &Levels) -> Result {
        if self.driver.can(Features::TEXTURE_STORAGE) {
            let (target, image) = (texture.stored_as, Level { size: texture.driver_axes(image.size), ..image });
            let _reached = self.reach(texture);
            textures::allocate(target.to_enum(), target.dimensions(), count, image);
            return Ok(());
        }
        for face in 0..texture.target.faces() {
            for (level, image) in (0..count).filter_map(|level| Some((level, levels.get(face, level)?))) {
                let slot = Slot { image: ImageTarget::face(texture.target, face), level };
                self.store_pixels(Site { texture, slot, image }, None, &blank(image), false)?;
            }
        }
        Ok(())
    }

    fn proxy_storage(&mut self, proxy: ImageTarget, count: i32, image: Level, levels: &Levels) -> Result {
        let target = proxy.target;
        self.define_proxy(Slot { image: proxy, level: 0 }, image, 0, |gl| {
            require(gl.driver.can(Features::TEXTURE_STORAGE), UNSIZED)?;
            textures::allocate(proxy.to_enum(), target.dimensions(), count, image);
            Ok(())
        })?;
        let proxies = &mut self.state.textures.proxies;
        let fits = proxies.contains_key(&(target, 0));
        proxies.retain(|&(own, _), _| own != target);
        if fits {
            proxies.extend((0..count).filter_map(|level| Some(((target, level), (levels.get(0, level)?, 0)))));
        }
        Ok(())
    }
}

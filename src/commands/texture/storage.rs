//! Commands that define many levels at once: `glGenerateMipmap` and `glTexStorage`.

use super::Which;
use super::image::{BAD_SIZE, WRONG_TARGET, refused_format};
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::commands::engine::Engine;
use crate::driver::textures;
use crate::state::texture::{
    Base, Completeness, ImageTarget, InternalFormat, Level, Levels, Slot, Target, TextureData,
};

const NO_STORAGE: Error = invalid_operation("the driver does not have this command");

impl Engine {
    pub(crate) fn generate_mipmap(&mut self, which: Which) -> Result {
        let texture = self.texture(which)?;
        require(texture.target.has_mipmaps(), invalid_enum("target must be a kind of texture that has mipmaps"))?;
        self.edit_texture(&texture, |gl, data| match data.base() {
            Some(_) => gl.fill_mipmaps(texture.target, data),
            // Only the driver knows whether it has an image from elsewhere.
            None => gl.checked(|| textures::generate_mipmap(texture.target)),
        })
    }

    /// Derives the levels of the texture that is being edited from its base level.
    pub(super) fn fill_mipmaps(&mut self, target: Target, data: &mut TextureData) -> Result {
        let (first, last) = (data.parameters.base_level, data.parameters.max_level);
        let Some(image) = data.levels.base_image(&data.parameters).filter(|_| first < last && target.has_mipmaps())
        else {
            return Ok(());
        };
        if data.completeness() == Completeness::None {
            return require(
                target != Target::Cube,
                invalid_operation("a cube map needs six faces of one size and format"),
            );
        }
        let has_stencil = matches!(image.format.base, Base::DepthStencil | Base::Stencil);
        require(!has_stencil, invalid_operation("stencil values cannot be averaged"))?;
        if data.completeness() == Completeness::Mipmaps {
            textures::generate_mipmap(target);
        } else {
            self.checked(|| textures::generate_mipmap(target))?;
            data.levels.fill(first, last, image);
            self.forget_framebuffers();
        }
        Ok(())
    }

    pub(crate) fn tex_storage(
        &mut self,
        dimensions: usize,
        which: Which,
        levels: i32,
        format: u32,
        size: [i32; 3],
    ) -> Result {
        let image = Level { size, format: InternalFormat::new(format) };
        require(!image.format.is_unsized(), invalid_enum("immutable storage needs a sized format such as GL_RGBA8"))?;
        require(
            levels >= 1 && size.iter().all(|&side| side >= 1),
            invalid_value("the size and levels must be at least 1"),
        )?;
        if let Which::Bound(target) = which
            && let Ok(proxy @ ImageTarget { is_proxy: true, .. }) = ImageTarget::new(target)
        {
            return self.proxy_storage(proxy, dimensions, levels, image);
        }
        let texture = self.texture(which)?;
        let target = texture.target;
        require(target.is_sampled() && target.dimensions() == dimensions, WRONG_TARGET)?;
        require(self.state.textures.limits.allows(target, 0, size), BAD_SIZE)?;
        self.edit_texture(&texture, |gl, data| {
            let allocate = || textures::allocate(target.to_enum(), dimensions, levels, image);
            require(gl.checked(allocate).map_err(refused_format)?, NO_STORAGE)?;
            data.levels = Levels::immutable(target, levels, image);
            gl.forget_framebuffers();
            Ok(())
        })
    }

    fn proxy_storage(&mut self, proxy: ImageTarget, dimensions: usize, levels: i32, image: Level) -> Result {
        let allocate = || textures::allocate(proxy.to_enum(), dimensions, levels, image);
        require(self.checked(allocate).map_err(refused_format)?, NO_STORAGE)?;
        for level in 0..self.state.textures.limits.levels(proxy.target) {
            match textures::level(Slot { image: proxy, level }) {
                Some(found) => {
                    self.state.textures.proxies.insert((proxy.target, level), (Level { size: found.size, ..image }, 0))
                }
                None => self.state.textures.proxies.remove(&(proxy.target, level)),
            };
        }
        Ok(())
    }
}

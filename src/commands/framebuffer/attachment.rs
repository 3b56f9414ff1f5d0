//! Attaching images to a framebuffer object.

use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::commands::engine::Engine;
use crate::driver::objects;
use crate::state::framebuffer::{Attachment, COLOR_POINTS, DEPTH, Image, Owner, POINTS, STENCIL, Side, WINDOW};
use crate::state::names::Namespace;
use crate::state::texture::{Base, ImageTarget, Target};

const NO_TEXTURE: Error = invalid_operation("texture must be 0 or the name of a texture that has been bound");
const WRONG_TARGET: Error = invalid_operation("textarget must be the texture's target, and one of this command's");

impl Engine {
    pub(super) fn color_attachment_count(&self) -> usize {
        (self.driver.device.limit(e::MAX_COLOR_ATTACHMENTS) as usize).min(COLOR_POINTS)
    }

    /// The attachment points of a framebuffer object that an enum names.
    pub(super) fn points_named(&self, attachment: u32) -> Result<std::ops::Range<usize>> {
        match attachment {
            e::DEPTH_ATTACHMENT => Ok(DEPTH..STENCIL),
            e::STENCIL_ATTACHMENT => Ok(STENCIL..POINTS),
            e::DEPTH_STENCIL_ATTACHMENT => Ok(DEPTH..POINTS),
            e::COLOR_ATTACHMENT0..=e::COLOR_ATTACHMENT15 => {
                let point = (attachment - e::COLOR_ATTACHMENT0) as usize;
                let exists = point < self.color_attachment_count();
                require(exists, invalid_operation("the attachment is past GL_MAX_COLOR_ATTACHMENTS"))?;
                Ok(point..point + 1)
            }
            _ => Err(invalid_enum("attachment must be one such as GL_COLOR_ATTACHMENT0 or GL_DEPTH_ATTACHMENT")),
        }
    }

    fn attach(&mut self, side: Side, attachment: u32, image: Option<Attachment>) -> Result {
        require(self.framebuffer(side).0 != WINDOW, invalid_operation("bind a framebuffer object first"))?;
        let points = self.points_named(attachment)?;
        if let Some(own @ Attachment { owner: Owner::Renderbuffer(_), .. }) = &image {
            let has_both = own.shape().is_none_or(|shape| shape.format.base == Base::DepthStencil);
            require(points.len() == 1 || has_both, invalid_operation("the renderbuffer lacks depth or stencil"))?;
        }
        self.flush();
        self.canvas().attach(side, points, image);
        Ok(())
    }

    /// Whether a guest's caller made an object of this name, which the layer has not seen bound.
    fn is_callers(&self, namespace: Namespace, driver: u32) -> bool {
        self.driver.is_guest() && !self.shared.hidden.contains(namespace, driver) && objects::exists(namespace, driver)
    }

    pub(crate) fn framebuffer_renderbuffer(&mut self, target: u32, attachment: u32, kind: u32, name: u32) -> Result {
        let side = Side::new(target)?;
        require(kind == e::RENDERBUFFER, invalid_enum("renderbuffertarget must be GL_RENDERBUFFER"))?;
        let known = self.shared.renderbuffers.lock().get(name).cloned();
        let driver = self.driver_name(Namespace::Renderbuffer, name);
        let owner = match known {
            _ if name == 0 => None,
            Some(renderbuffer) => Some(Owner::Renderbuffer(renderbuffer)),
            None if self.is_callers(Namespace::Renderbuffer, driver) => Some(Owner::Unknown),
            None => return Err(invalid_operation("renderbuffer must be 0 or the name of one that has been bound")),
        };
        self.attach(side, attachment, owner.map(|owner| Attachment { image: Image::Renderbuffer(driver), owner }))
    }

    /// `glFramebufferTexture1D`, `2D` and `3D`.
    pub(crate) fn framebuffer_texture(
        &mut self,
        dimensions: usize,
        [target, attachment, image_target]: [u32; 3],
        name: u32,
        [level, layer]: [i32; 2],
    ) -> Result {
        let side = Side::new(target)?;
        if name == 0 {
            return self.attach(side, attachment, None);
        }
        let own_target = self.texture_target(name)?;
        let image = match ImageTarget::new(image_target) {
            _ if image_target == e::TEXTURE_CUBE_MAP => return Err(WRONG_TARGET),
            Ok(image) if !image.is_proxy && image.target != Target::Buffer => image,
            _ => return Err(invalid_enum("textarget must be a texture target or a face of a cube map")),
        };
        let is_flat = image.target.spatial_axes() == dimensions && image.target != Target::CubeArray;
        require(is_flat && own_target.is_none_or(|own| own == image.target), WRONG_TARGET)?;
        let layer = if image.target == Target::Cube { image.face as i32 } else { layer };
        self.attach_texture(side, attachment, name, image.target, [level, layer])
    }

    pub(crate) fn framebuffer_texture_layer(
        &mut self,
        target: u32,
        attachment: u32,
        name: u32,
        at: [i32; 2],
    ) -> Result {
        let side = Side::new(target)?;
        if name == 0 {
            return self.attach(side, attachment, None);
        }
        let own = self.texture_target(name)?.unwrap_or(Target::Array2D);
        let has_layers = own.dimensions() == 3 || matches!(own, Target::Array1D | Target::Cube);
        require(has_layers, invalid_operation("the texture has no layers"))?;
        self.attach_texture(side, attachment, name, own, at)
    }

    /// None for a texture of a guest's caller.
    fn texture_target(&mut self, name: u32) -> Result<Option<Target>> {
        let known = self.shared.textures.lock().get(name).map(|texture| texture.target);
        let driver = self.driver_name(Namespace::Texture, name);
        require(known.is_some() || self.is_callers(Namespace::Texture, driver), NO_TEXTURE)?;
        Ok(known)
    }

    fn attach_texture(&mut self, side: Side, attachment: u32, name: u32, target: Target, at: [i32; 2]) -> Result {
        let (limits, [level, layer]) = (self.state.textures.limits, at);
        let layers = match target {
            Target::D3 => limits.volume,
            Target::Cube => 6,
            _ => limits.layers,
        };
        require((0..layers).contains(&layer), invalid_value("the layer is negative or past the largest texture"))?;
        require((0..limits.levels(target)).contains(&level), invalid_value("no such texture can have this level"))?;
        let known = self.shared.textures.lock().get(name).cloned();
        let image = match known {
            Some(texture) => {
                Attachment { image: Image::of_texture(&texture, level, layer), owner: Owner::Texture(texture) }
            }
            None => {
                let name = self.driver_name(Namespace::Texture, name);
                Attachment { image: Image::Texture { name, target, level, layer }, owner: Owner::Unknown }
            }
        };
        self.attach(side, attachment, Some(image))
    }

    /// Takes an object that is about to be deleted out of the bound framebuffers. Others keep it.
    pub(in crate::commands) fn detach_everywhere(&mut self, namespace: Namespace, driver: u32) {
        let is_its = |attachment: &Attachment| attachment.image.object() == (namespace, driver);
        for side in Side::BOTH {
            if self.framebuffer(side).1.attachments.iter().flatten().any(is_its) {
                self.canvas()
                    .edit(side, |own| own.attachments.iter_mut().for_each(|it| _ = it.take_if(|it| is_its(it))));
            }
        }
        self.forget_framebuffers();
    }
}

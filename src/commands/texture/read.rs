//! Reading texture images back.

use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, require};
use crate::commands::engine::Engine;
use crate::driver::textures;
use crate::state::texture::{Base, Slot};
use crate::translate::pixel::pack::{self, Luminance};
use crate::translate::pixel::{Direction, ImageMut, Kind, Layout};

impl Engine {
    /// The layout that `glGetTexImage` writes.
    pub(crate) fn tex_image_layout(&self, target: u32, level: i32, format: [u32; 2]) -> Result<Layout> {
        let slot = self.readable_slot(target, level)?;
        let size = self.image_in(slot).map_or([0; 3], |image| image.size);
        self.layout(Direction::Pack, size, slot.target().dimensions(), format)
    }

    pub(crate) fn get_tex_image(&mut self, target: u32, level: i32, pixels: ImageMut) -> Result {
        let slot = self.readable_slot(target, level)?;
        let (layout, destination) = pixels.into_parts()?;
        let kind = layout.format().kind;
        require(
            kind != Kind::ColorIndex && !layout.format().is_bitmap(),
            invalid_enum("a texture holds no colour indices"),
        )?;
        let Some(base) = self.image_in(slot).map(|image| image.format.base) else { return Ok(()) };
        let has_kind = match base {
            Base::Depth => kind == Kind::Depth,
            Base::DepthStencil => matches!(kind, Kind::Depth | Kind::Stencil | Kind::DepthStencil),
            _ => base.takes(kind),
        };
        require(has_kind, invalid_operation("format asks for components of a kind that the texture does not hold"))?;

        self.flush();
        let _reached = self.reach(&self.bound_texture(slot.target()));
        if layout.format().is_core() && !(base.is_legacy() && kind == Kind::Color) {
            return self.download(&layout, destination, |download| textures::read(slot, download));
        }
        if !self.is_destination(&layout, &destination)? {
            return Ok(());
        }
        let colors: Vec<[f32; 4]> = self.fetch([e::RGBA, e::FLOAT], layout.size(), |it| textures::read(slot, it))?;
        self.write_pixels(&layout, destination, |bytes, _| {
            pack::colors(&layout, bytes, colors.into_iter().map(|color| base.read_back(color)), Luminance::Red);
        })
    }

    /// The layout that `glGetCompressedTexImage` writes.
    pub(crate) fn compressed_image_layout(&self, target: u32, level: i32) -> Result<Layout> {
        let slot = self.readable_slot(target, level)?;
        let _reached = self.reach(&self.bound_texture(slot.target()));
        let is_compressed = textures::level_parameter(slot, e::TEXTURE_COMPRESSED) != 0;
        require(is_compressed, invalid_operation("the image is not compressed"))?;
        Layout::opaque(textures::level_parameter(slot, e::TEXTURE_COMPRESSED_IMAGE_SIZE))
    }

    pub(crate) fn get_compressed_tex_image(&mut self, target: u32, level: i32, data: ImageMut) -> Result {
        let slot = self.readable_slot(target, level)?;
        let (layout, destination) = data.into_parts()?;
        self.flush();
        let _reached = self.reach(&self.bound_texture(slot.target()));
        self.download(&layout, destination, |download| textures::read_compressed(slot, download))
    }

    fn readable_slot(&self, target: u32, level: i32) -> Result<Slot> {
        let slot = self.slot(target, level)?;
        require(!slot.image.is_proxy && slot.target().is_sampled(), invalid_enum("this target has no image to read"))?;
        Ok(slot)
    }
}

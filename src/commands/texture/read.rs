//! Reading texture images back: from the driver, through a framebuffer, or from our copy.

use super::edit::Site;
use super::level::NOT_COMPRESSED;
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, require};
use crate::base::features::Features;
use crate::commands::engine::Engine;
use crate::driver::textures;
use crate::state::texture::{Base, Level, Slot};
use crate::translate::pixel::pack;
use crate::translate::pixel::{Direction, ImageMut, Kind, Layout, Transfer, blocks, unpack, zeroed};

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
        let Some(image @ Level { format, .. }) = self.image_in(slot) else { return Ok(()) };
        let has_kind = match format.base {
            Base::DepthStencil => matches!(kind, Kind::Depth | Kind::Stencil | Kind::DepthStencil),
            base => kind == base.kind() || (kind == Kind::Integer && !format.is_known()),
        };
        require(has_kind, invalid_operation("format asks for components of a kind that the texture does not hold"))?;
        if !self.is_destination(&layout, &destination)? || layout.length() == 0 {
            return Ok(());
        }

        let texture = self.open_texture(self.bound_texture(slot.target()));
        let site = Site { texture: &texture, slot, image };
        let hides_channels = kind == Kind::Color && (format.base.is_legacy() || format.has_hidden_alpha());
        if self.driver_reads(site) && layout.format().is_core() && !hides_channels && !texture.has_rows_as_layers() {
            let _reached = self.reach(&texture);
            let read = |gl: &mut Self| gl.download(&layout, destination, |it| textures::read(site.driver_slot(), it));
            return self.judged(!format.is_known(), read);
        }
        let (from, texels) = self.read_image(site)?;
        self.write_pixels(&layout, destination, |bytes, _| {
            if hides_channels {
                let colors = unpack::colors(&from, &texels).map(|color| format.base.read_back(color));
                pack::colors(&layout, bytes, colors);
            } else {
                unpack::repack(&from, &texels, &Transfer::default(), &layout, bytes);
            }
        })
    }

    fn driver_reads(&self, site: Site) -> bool {
        self.driver.can(Features::TEXTURE_READ_BACK) && !site.image.format.needs_copy(self.driver.device.features)
    }

    /// The stored channels of a whole image, with no padding.
    pub(super) fn read_image(&mut self, site: Site) -> Result<(Layout, Vec<u8>)> {
        let Level { size, format } = site.image;
        if let Some(blocks) = format.blocks().filter(|_| !self.driver_reads(site)) {
            return blocks::decode(blocks, size, &copy_of(site, blocks.length(size))?);
        }
        let [pixels, type_] = format.stored().pixels;
        if format.needs_copy(self.driver.device.features) {
            let layout = Layout::tight(pixels, type_, size)?;
            return Ok((layout, copy_of(site, layout.length())?));
        }
        if !self.driver_reads(site) {
            return self.attachable(site, |gl| gl.read_layers(site));
        }
        let [pixels, type_] = if format.base.kind() == Kind::Color { [e::RGBA, e::FLOAT] } else { [pixels, type_] };
        let _reached = self.reach(site.texture);
        let bytes =
            self.fetch([pixels, type_], site.texture.driver_axes(size), |it| textures::read(site.driver_slot(), it))?;
        Ok((Layout::tight(pixels, type_, size)?, bytes))
    }

    /// Reads an image through a framebuffer, a layer at a time.
    fn read_layers(&mut self, site: Site) -> Result<(Layout, Vec<u8>)> {
        let (Level { size, format }, (face, level)) = (site.image, site.key());
        let [width, height, layers] = site.texture.driver_axes(size);
        let (mut pixels, mut bytes) = (format.stored().pixels, Vec::new());
        for layer in 0..layers {
            let flat = Level { size: [width, height, 1], format };
            let read = self.read_attached(site.texture, level, face as i32 + layer, flat, format.base.kind())?;
            let (layout, texels) = (read.layout()?, self.image_bytes(&read)?);
            pixels = [layout.format().format, layout.format().type_];
            bytes.try_reserve(layout.length())?;
            layout.rows().for_each(|row| bytes.extend_from_slice(&texels[row]));
        }
        Ok((Layout::tight(pixels[0], pixels[1], size)?, bytes))
    }

    /// The layout that `glGetCompressedTexImage` writes.
    pub(crate) fn compressed_image_layout(&self, target: u32, level: i32) -> Result<Layout> {
        let slot = self.readable_slot(target, level)?;
        let Level { size, format } = self.image_in(slot).ok_or(NOT_COMPRESSED)?;
        if format.is_known() {
            return Layout::opaque(format.blocks().ok_or(NOT_COMPRESSED)?.length(size).try_into().unwrap_or(i32::MAX));
        }
        let _reached = self.reach(&self.bound_texture(slot.target()));
        require(textures::level_parameter(slot, e::TEXTURE_COMPRESSED) != 0, NOT_COMPRESSED)?;
        Layout::opaque(textures::level_parameter(slot, e::TEXTURE_COMPRESSED_IMAGE_SIZE))
    }

    pub(crate) fn get_compressed_tex_image(&mut self, target: u32, level: i32, data: ImageMut) -> Result {
        let slot = self.readable_slot(target, level)?;
        let (layout, destination) = data.into_parts()?;
        let Some(image) = self.image_in(slot) else { return Ok(()) };
        let texture = self.open_texture(self.bound_texture(slot.target()));
        let site = Site { texture: &texture, slot, image };
        if self.driver_reads(site) {
            let _reached = self.reach(&texture);
            return self.download(&layout, destination, |it| textures::read_compressed(site.driver_slot(), it));
        }
        let blocks = copy_of(site, layout.length())?;
        self.write_pixels(&layout, destination, |bytes, _| layout.copy(&blocks, &layout, bytes))
    }

    fn readable_slot(&self, target: u32, level: i32) -> Result<Slot> {
        let slot = self.slot(target, level)?;
        require(!slot.image.is_proxy && slot.target().is_sampled(), invalid_enum("this target has no image to read"))?;
        Ok(slot)
    }
}

/// The `length` bytes of our copy of an image.
fn copy_of(site: Site, length: usize) -> Result<Vec<u8>> {
    let mut bytes = zeroed(length)?;
    if let Some(copy) = site.texture.lock().copies.get(&site.key()).filter(|copy| copy.len() == length) {
        bytes.copy_from_slice(copy);
    }
    Ok(bytes)
}

//! Getting texels into the driver's images, in a form that it takes, and into our copies of those it cannot give back.

use std::borrow::Cow;

use super::edit::Site;
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::features::Features;
use crate::commands::engine::Engine;
use crate::driver::textures;
use crate::state::texture::{Base, InternalFormat, Level};
use crate::translate::pixel::{Image, Kind, Layout, Source, Transfer, blocks, unpack, zeroed};

/// Where texels go: the corner of a part of the image, or none to define the whole anew.
pub type Corner = Option<[i32; 3]>;

impl Engine {
    /// The program's `pixels`, after the pixel transfer, in a form that the driver takes for an image of `format`.
    pub(in crate::commands) fn texels<'a>(&mut self, pixels: &'a Image, format: InternalFormat) -> Result<Image<'a>> {
        self.texels_after(pixels, format, 2, true)
    }

    fn texels_after<'a>(
        &mut self,
        pixels: &'a Image,
        format: InternalFormat,
        dimensions: usize,
        is_transferred: bool,
    ) -> Result<Image<'a>> {
        let (layout, features) = (pixels.layout()?, self.driver.device.features);
        let (given, stored) = (layout.format(), format.stored().pixels);
        let takes_any = features.contains(Features::TEXTURE_CONVERSION) && !format.needs_copy(features);
        if matches!(pixels.source(), Source::None) {
            let [format, type_] = if takes_any && given.is_core() { [given.format, given.type_] } else { stored };
            return Ok(Image::new(Layout::tight(format, type_, layout.size()), Source::None));
        }
        let is_changed =
            given.kind == Kind::ColorIndex || (is_transferred && self.state.pixels.transfer.changes(given.kind));
        let is_grey = given.format == e::LUMINANCE
            && matches!(format.base, Base::Luminance | Base::Intensity | Base::LuminanceAlpha);
        let layout = if is_grey && !is_changed { layout.relabel(e::RED)? } else { *layout };
        let is_swapped = layout.store().swap_bytes && given.element_size() > 1;
        let is_taken = match takes_any {
            true => layout.format().is_core(),
            false => [layout.format().format, given.type_] == stored && !is_swapped && layout.is_contained(dimensions),
        };
        if is_taken && !is_changed {
            return Ok(pixels.reshaped(Ok(layout)));
        }
        self.convert_pixels(pixels, is_transferred, (!takes_any).then_some(stored)).map(Image::owned)
    }

    /// `pixels` in the format and type `to`, or in any core format that loses nothing.
    fn convert_pixels(
        &mut self,
        pixels: &Image,
        is_transferred: bool,
        to: Option<[u32; 2]>,
    ) -> Result<(Layout, Vec<u8>)> {
        let (layout, bytes, none) = (pixels.layout()?, self.image_bytes(pixels)?, Transfer::default());
        let transfer = if is_transferred { &self.state.pixels.transfer } else { &none };
        match to {
            Some(format) => unpack::convert_to(layout, &bytes, transfer, format),
            None => unpack::convert(layout, &bytes, transfer),
        }
    }

    /// Stores `pixels`, which are the program's if they are to be transferred, and otherwise the layer's own.
    pub(super) fn store_pixels(&mut self, site: Site, corner: Corner, pixels: &Image, is_transferred: bool) -> Result {
        let (format, features, size) = (site.image.format, self.driver.device.features, pixels.layout()?.size());
        let driver_compresses = features.contains(Features::TEXTURE_CONVERSION) && !format.needs_copy(features);
        if let Some(blocks) = format.blocks().filter(|_| !driver_compresses) {
            let data = match pixels.source() {
                Source::None => zeroed(blocks.length(size))?,
                _ => {
                    let plain = self.convert_pixels(pixels, is_transferred, Some(blocks::plain_format(blocks)))?;
                    blocks::encode(blocks, size, plain.1)?
                }
            };
            return self.store_blocks(site, corner, size, &Image::owned((blocks::layout(blocks, size)?, data)));
        }
        let texels = self.texels_after(pixels, format, site.texture.target.dimensions(), is_transferred)?;
        if format.needs_copy(features) {
            let [format, type_] = format.stored().pixels;
            self.keep_copy(site, Layout::tight(format, type_, site.image.size)?, corner, &texels)?;
        }
        self.send_texels(site, corner, &texels)
    }

    /// Stores the compressed `data` of a box of `size`.
    pub(super) fn store_blocks(&mut self, site: Site, corner: Corner, size: [i32; 3], data: &Image) -> Result {
        let format = site.image.format;
        if let Some(blocks) = format.blocks().filter(|_| format.needs_copy(self.driver.device.features)) {
            let bytes = match data.source() {
                Source::None => Cow::Owned(zeroed(blocks.length(size))?),
                _ => self.image_bytes(data)?,
            };
            let rows = Image::new(blocks::layout(blocks, size), Source::Memory(Cow::Borrowed(&bytes)));
            let place = corner.map(|corner| blocks::in_bytes(blocks, corner));
            self.keep_copy(site, blocks::layout(blocks, site.image.size)?, place, &rows)?;
            if format.storage != format.given {
                let decoded = Image::owned(blocks::decode(blocks, size, &bytes)?);
                let texels = self.texels_after(&decoded, format, 3, false)?;
                return self.send_texels(site, corner, &texels);
            }
        }
        let (slot, part) = (site.driver_slot(), Level { size, format });
        let _reached = self.reach(site.texture);
        self.upload(data, |upload| match corner {
            Some(corner) => textures::update_compressed(slot, corner, part, upload),
            None => textures::define_compressed(slot, part, upload),
        })
    }

    fn send_texels(&mut self, site: Site, corner: Corner, texels: &Image) -> Result {
        let (texture, layout) = (site.texture, texels.layout()?);
        let texels = texels.reshaped(if texture.has_rows_as_layers() { layout.rows_as_images() } else { Ok(*layout) });
        let _reached = self.reach(texture);
        self.upload(&texels, |upload| match corner {
            Some(corner) => textures::update(site.driver_slot(), texture.driver_axes(corner), upload),
            None => textures::define(site.driver_slot(), site.image.format.storage, upload),
        })
    }

    /// Writes `part` into our copy of the image, which has the layout `whole`.
    fn keep_copy(&mut self, site: Site, whole: Layout, corner: Corner, part: &Image) -> Result {
        if matches!(part.source(), Source::None) {
            site.texture.lock().copies.remove(&site.key());
            return Ok(());
        }
        let (layout, bytes) = (part.layout()?, self.image_bytes(part)?);
        let place = whole.region(corner.unwrap_or_default(), layout.size())?;
        let copies = &mut site.texture.lock().copies;
        let earlier = corner.and_then(|_| copies.remove(&site.key()));
        let mut copy = earlier.map_or_else(|| zeroed(whole.length()), Ok)?;
        layout.copy(&bytes, &place, &mut copy);
        copies.insert(site.key(), copy);
        Ok(())
    }
}

/// An image without pixels that suits `image`.
pub fn blank(image: Level) -> Image<'static> {
    let [format, type_] = image.format.stored().pixels;
    Image::new(Layout::tight(format, type_, image.size), Source::None)
}

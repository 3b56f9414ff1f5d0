//! `glReadPixels`.

use bytemuck::Pod;

use crate::base::enums as e;
use crate::base::error::{Result, invalid_operation, require};
use crate::base::features::Features;
use crate::commands::engine::Engine;
use crate::driver::{framebuffers, pixels};
use crate::translate::pixel::pack::{self, Luminance};
use crate::translate::pixel::{Destination, Image, ImageMut, Kind, Layout};

const COLORS: [u32; 2] = [e::RGBA, e::FLOAT];
const DEPTHS: [u32; 2] = [e::DEPTH_COMPONENT, e::FLOAT];
const STENCILS: [u32; 2] = [e::STENCIL_INDEX, e::UNSIGNED_BYTE];
const DEPTH_STENCILS: [u32; 2] = [e::DEPTH_STENCIL, e::FLOAT_32_UNSIGNED_INT_24_8_REV];

impl Engine {
    pub(crate) fn read_pixels(&mut self, corner: [i32; 2], pixels: ImageMut) -> Result {
        let (layout, destination) = pixels.into_parts()?;
        let kind = layout.format().kind;
        self.flush();
        self.check_readable(kind)?;
        let has_hidden_channels = kind == Kind::Color && self.read_buffer_base().is_legacy();
        let is_readable = layout.format().is_core() && self.driver.can(Features::READ_FORMATS);
        if is_readable && !has_hidden_channels && !self.pixels.transfer.changes(kind) {
            self.download(&layout, destination, |download| pixels::read(corner, download))
        } else {
            self.read_and_convert(corner, &layout, destination)
        }
    }

    fn read_and_convert(&mut self, [x, y]: [i32; 2], layout: &Layout, to: Destination) -> Result {
        let kind = layout.format().kind;
        let area @ [left, bottom, width, height] = self.readable_part(kind, [x, y, layout.size()[0], layout.size()[1]]);
        if !self.is_destination(layout, &to)? || width == 0 || height == 0 {
            return Ok(());
        }
        let layout = &layout.region([left - x, bottom - y, 0], [width, height, 1])?;
        match kind {
            Kind::Depth => {
                let depths = self.read_area(DEPTHS, area)?.into_iter();
                self.write_pixels(layout, to, |bytes, transfer| {
                    pack::depths(layout, bytes, depths.map(|it| transfer.depth(it)))
                })
            }
            Kind::Stencil => {
                let stencils = self.read_area::<u8>(STENCILS, area)?.into_iter();
                self.write_pixels(layout, to, |bytes, transfer| {
                    pack::stencils(layout, bytes, stencils.map(|index| transfer.stencil(index.into())));
                })
            }
            Kind::DepthStencil => {
                let pairs = self.read_area::<[u32; 2]>(DEPTH_STENCILS, area)?.into_iter();
                self.write_pixels(layout, to, |bytes, transfer| {
                    let both = |[depth, index]: [u32; 2]| {
                        (transfer.depth(f32::from_bits(depth)), transfer.stencil(index & 0xFF))
                    };
                    pack::depth_stencils(layout, bytes, pairs.map(both));
                })
            }
            _ => {
                let colors = self.read_colors(area)?.into_iter();
                self.write_pixels(layout, to, |bytes, transfer| {
                    let is_changed = transfer.changes(Kind::Color);
                    let finish =
                        |color| if is_changed { transfer.color(color).map(|it| it.clamp(0.0, 1.0)) } else { color };
                    pack::colors(layout, bytes, colors.map(finish), Luminance::Sum);
                })
            }
        }
    }

    /// An area of the read framebuffer as it is, for a copy that has to pass through memory.
    pub(in crate::commands) fn read_as_image(&mut self, kind: Kind, area: [i32; 4]) -> Result<Image<'static>> {
        self.flush();
        self.check_readable(kind)?;
        let [format, type_] = match kind {
            Kind::Depth => DEPTHS,
            Kind::Stencil => STENCILS,
            Kind::DepthStencil => DEPTH_STENCILS,
            _ => COLORS,
        };
        let bytes = match kind {
            Kind::Color => bytemuck::pod_collect_to_vec(&self.read_stored_colors(area)?),
            _ => self.read_area([format, type_], area)?,
        };
        Ok(Image::owned((Layout::tight(format, type_, [area[2], area[3], 1])?, bytes)))
    }

    fn read_colors(&mut self, area: [i32; 4]) -> Result<Vec<[f32; 4]>> {
        let base = self.read_buffer_base();
        let mut colors = self.read_stored_colors(area)?;
        colors.iter_mut().for_each(|color| *color = base.read_back(*color));
        Ok(colors)
    }

    fn read_stored_colors(&mut self, area: [i32; 4]) -> Result<Vec<[f32; 4]>> {
        if self.driver.can(Features::READ_FORMATS) {
            return self.read_area(COLORS, area);
        }
        let bytes = self.read_area::<[u8; 4]>([e::RGBA, e::UNSIGNED_BYTE], area)?;
        Ok(bytes.into_iter().map(|color| color.map(|byte| f32::from(byte) / 255.0)).collect())
    }

    fn read_area<T: Pod + Default>(&mut self, format: [u32; 2], [x, y, width, height]: [i32; 4]) -> Result<Vec<T>> {
        self.fetch(format, [width, height, 1], |download| pixels::read([x, y], download))
    }

    /// The part of an area that can lie in the read framebuffer. This keeps an absurd size from costing gigabytes.
    pub(super) fn readable_part(&self, kind: Kind, [x, y, width, height]: [i32; 4]) -> [i32; 4] {
        let sides = self.read_image_size(kind).unwrap_or(match framebuffers::bound(e::READ_FRAMEBUFFER) {
            0 => self.pixels.window.generous_size(),
            _ => [self.state.textures.limits.flat; 2],
        });
        let clip = |start: i32, length: i32, side: i32| {
            let (first, last) = (start.clamp(0, side), start.saturating_add(length).clamp(0, side));
            (first, last - first)
        };
        let ((left, width), (bottom, height)) = (clip(x, width, sides[0]), clip(y, height, sides[1]));
        [left, bottom, width, height]
    }

    pub(in crate::commands) fn check_readable(&mut self, kind: Kind) -> Result {
        self.check_read_framebuffer()?;
        require(kind != Kind::ColorIndex, invalid_operation("an RGBA framebuffer has no colour indices"))?;
        let exists = self.has_buffer(e::READ_FRAMEBUFFER, kind);
        require(exists, invalid_operation("the framebuffer has no buffer of this kind to read"))
    }
}

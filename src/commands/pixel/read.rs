//! `glReadPixels`, and the reading that copies and textures share with it.

use bytemuck::pod_collect_to_vec;

use crate::base::enums as e;
use crate::base::error::{Result, invalid_operation, require};
use crate::commands::engine::Engine;
use crate::driver::{Setting, pixels};
use crate::render::frame::{Plane, Planes};
use crate::state::framebuffer::{Shape, Side, WINDOW};
use crate::translate::pixel::pack;
use crate::translate::pixel::{Destination, Image, ImageMut, Kind, Layout, unpack, zeroed};

impl Engine {
    pub(crate) fn read_pixels(&mut self, corner: [i32; 2], pixels: ImageMut) -> Result {
        let (layout, destination) = pixels.into_parts()?;
        let kind = layout.format().kind;
        let planes = self.check_readable(kind)?;
        let takes_colors = kind != Kind::Color || !planes[0].shape.format.has_integers();
        require(takes_colors, invalid_operation("an integer buffer needs an integer format"))?;
        let hides_channels = kind == Kind::Color && planes[0].shape.format.hides_channels();
        let is_as_stored = !hides_channels && !self.state.pixels.transfer.changes(kind);
        if is_as_stored && planes.iter().all(|plane| self.canvas().reads_directly(plane, &layout)) {
            self.download(&layout, destination, |download| pixels::read(corner, download))
        } else {
            self.read_and_convert(&planes, corner, &layout, destination)
        }
    }

    fn read_and_convert(&mut self, planes: &[Plane], [x, y]: [i32; 2], layout: &Layout, to: Destination) -> Result {
        let (format, is_fixed) = (layout.format(), planes[0].shape.format.is_unit_range());
        let area @ [left, bottom, width, height] = planes[0].clip([x, y, layout.size()[0], layout.size()[1]]);
        if !self.is_destination(layout, &to)? || width == 0 || height == 0 {
            return Ok(());
        }
        let layout = &layout.region([left - x, bottom - y, 0], [width, height, 1])?;
        let (from, pixels) = self.read_area(planes, format.kind, area)?;
        let mode = self.driver.settings.get(Setting::ClampRead)[0] as u32;
        let clamps = mode == e::TRUE || (mode == e::FIXED_ONLY && is_fixed);
        self.write_pixels(layout, to, |bytes, transfer| {
            let has_luminance = matches!(format.format, e::LUMINANCE | e::LUMINANCE_ALPHA);
            if format.kind != Kind::Color || (is_fixed && !has_luminance && !transfer.changes(Kind::Color)) {
                return unpack::repack(&from, &pixels, transfer, layout, bytes);
            }
            let finish = |color| {
                let [red, green, blue, alpha] = transfer.color(color);
                let color = [if has_luminance { red + green + blue } else { red }, green, blue, alpha];
                if clamps { color.map(|channel| channel.clamp(0.0, 1.0)) } else { color }
            };
            pack::colors(layout, bytes, unpack::colors(&from, &pixels).map(finish));
        })
    }

    /// An area within the planes, with the channels that the program sees, in a format that loses nothing.
    fn read_area(&mut self, planes: &[Plane], kind: Kind, area: [i32; 4]) -> Result<(Layout, Vec<u8>)> {
        let (first, last) = (&planes[0], &planes[planes.len() - 1]);
        let ([format, type_], bytes) = self.reading_passes(|canvas| -> Result<_> {
            Ok(match kind {
                Kind::Depth => ([e::DEPTH_COMPONENT, e::FLOAT], pod_collect_to_vec(&canvas.read_depths(first, area)?)),
                Kind::Stencil => ([e::STENCIL_INDEX, e::UNSIGNED_BYTE], canvas.read_stencils(first, area)?),
                Kind::DepthStencil => {
                    let pairs = canvas.read_depths(first, area)?.into_iter().zip(canvas.read_stencils(last, area)?);
                    let words = pairs.flat_map(|(depth, index)| [depth.to_bits(), index.into()]);
                    ([e::DEPTH_STENCIL, e::FLOAT_32_UNSIGNED_INT_24_8_REV], words.flat_map(u32::to_ne_bytes).collect())
                }
                _ if first.fits_bytes() && !first.shape.format.hides_channels() => {
                    ([e::RGBA, e::UNSIGNED_BYTE], canvas.read_bytes(first, area)?.into_flattened())
                }
                _ => {
                    let mut colors = canvas.read_colors(first, area)?;
                    colors.iter_mut().for_each(|color| *color = first.shape.format.base.read_back(*color));
                    ([e::RGBA, e::FLOAT], pod_collect_to_vec(&colors))
                }
            })
        })?;
        Ok((Layout::tight(format, type_, [area[2], area[3], 1])?, bytes))
    }

    /// An area of the read framebuffer as it is, for a copy that has to pass through memory.
    pub(in crate::commands) fn read_as_image(&mut self, kind: Kind, area: [i32; 4]) -> Result<Image<'static>> {
        let planes = self.check_readable(kind)?;
        self.planes_as_image(&planes, kind, area)
    }

    /// What lies outside the planes is 0.
    pub(super) fn planes_as_image(&mut self, planes: &[Plane], kind: Kind, area: [i32; 4]) -> Result<Image<'static>> {
        let inside @ [left, bottom, width, height] = planes[0].clip(area);
        let (part, pixels) = self.read_area(planes, kind, inside)?;
        if inside == area {
            return Ok(Image::owned((part, pixels)));
        }
        let whole = Layout::tight(part.format().format, part.format().type_, [area[2], area[3], 1])?;
        let mut bytes = zeroed(whole.length())?;
        if width > 0 && height > 0 {
            part.copy(&pixels, &whole.region([left - area[0], bottom - area[1], 0], part.size())?, &mut bytes);
        }
        Ok(Image::owned((whole, bytes)))
    }

    /// Sends the draws that are waiting, and gives the planes that pixels of `kind` are read from: one, or those of the
    /// depths and the stencil values. It locks the attached textures.
    pub(in crate::commands) fn check_readable(&mut self, kind: Kind) -> Result<Planes> {
        self.flush();
        let planes = self.canvas().planes(Side::Read, kind)?;
        require(kind != Kind::ColorIndex, invalid_operation("an RGBA framebuffer has no colour indices"))?;
        let exists = planes.len() == 1 + usize::from(kind == Kind::DepthStencil);
        require(exists, invalid_operation("the framebuffer has no buffer of this kind to read"))?;
        let Shape { format, samples, .. } = planes[0].shape;
        let is_resolved = samples == 0 || self.state.framebuffers.name(Side::Read) == WINDOW;
        require(is_resolved, invalid_operation("a framebuffer object with several samples must be blitted first"))?;
        // A copy to an integer texture comes here as one of colours.
        let is_matched = kind != Kind::Integer || format.has_integers();
        require(is_matched, invalid_operation("an integer format needs an integer buffer"))?;
        Ok(planes)
    }
}

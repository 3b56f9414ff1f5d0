//! `glCopyPixels`, by the cheapest of three ways: a blit, a copy through a texture, or one through memory.

use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_value, require};
use crate::commands::engine::Engine;
use crate::driver::Setting;
use crate::render::frame::{Blit, Plane};
use crate::state::Caps;
use crate::state::framebuffer::Side;
use crate::translate::pixel::Kind;

impl Engine {
    pub(crate) fn copy_pixels(&mut self, [x, y, width, height]: [i32; 4], type_: u32) -> Result {
        require(width >= 0 && height >= 0, invalid_value("width and height must not be negative"))?;
        let kind = match type_ {
            e::COLOR => Kind::Color,
            e::DEPTH => Kind::Depth,
            e::STENCIL => Kind::Stencil,
            e::DEPTH_STENCIL => Kind::DepthStencil,
            _ => return Err(invalid_enum("type must be GL_COLOR, GL_DEPTH, GL_STENCIL or GL_DEPTH_STENCIL")),
        };
        let from = self.check_readable(kind)?[0];
        let area @ [left, bottom, width, height] = from.clip([x, y, width, height]);
        if !self.start_rectangle(kind, e::COPY_PIXEL_TOKEN)? || width == 0 || height == 0 {
            return Ok(());
        }
        let skipped = [left - x, bottom - y];
        if kind != Kind::Color || self.state.pixels.transfer.changes(kind) {
            let pixels = self.read_as_image(kind, area)?;
            return self.draw_image(&pixels, skipped);
        }
        if let Some(corner) = self.blit_destination(&from, area, skipped)? {
            let to = self.canvas().planes(Side::Draw, kind)?;
            let blit = Blit { is_programs: true, ..Blit::moving(area, corner) };
            self.passes(|canvas| canvas.blit(&from, &to, kind, &blit));
            return Ok(());
        }
        let texture = self.passes(|canvas| canvas.colors_as_texture(&from, area));
        self.draw_tile(kind, texture, [left, bottom], [skipped[0], skipped[1], width, height])
    }

    /// Where the corner of `area` lands, if a blit gives what drawing its pixels would.
    fn blit_destination(&mut self, from: &Plane, area: [i32; 4], skipped: [i32; 2]) -> Result<Option<[i32; 2]>> {
        let raster = self.state.current.raster.window;
        let corner = [0, 1].map(|axis| (raster[axis].round() as i32).saturating_add(skipped[axis]));
        let is_near = corner.iter().all(|at| at.unsigned_abs() <= self.driver.device.max_viewport as u32);
        let is_apart = [0, 1].into_iter().any(|axis| corner[axis].abs_diff(area[axis]) >= area[axis + 2] as u32);
        let target = self.canvas().target()?;
        // Some drivers resolve samples only in place, and none clamps.
        let is_plain =
            self.state.pixels.zoom == [1.0; 2] && from.shape.samples.max(target.samples) == 0 && !target.has_floats;
        Ok((is_near && is_apart && is_plain && self.leaves_fragments_alone()?).then_some(corner))
    }

    /// Whether a fragment's colour reaches the buffer unchanged and unnoticed, the scissor apart.
    fn leaves_fragments_alone(&mut self) -> Result<bool> {
        use Setting::{Blend, ColorLogicOp, DepthTest, FramebufferSrgb, StencilTest};
        let shading = Caps::ALPHA_TEST | Caps::FOG | Caps::COLOR_SUM | Caps::LIGHTING;
        let is_shaded = self.state.enables.caps.intersects(shading)
            || self.state.enables.textures.iter().any(|&targets| targets != 0)
            || self.renderer().user_parts()?.is_some();
        let is_tested = [Blend, ColorLogicOp, DepthTest, StencilTest, FramebufferSrgb]
            .into_iter()
            .any(|it| self.driver.settings.get(it) != [0.0; 4]);
        Ok(!is_shaded
            && !is_tested
            && self.driver.settings.get(Setting::ColorMask) == [1.0; 4]
            && self.state.queries.is_idle())
    }
}

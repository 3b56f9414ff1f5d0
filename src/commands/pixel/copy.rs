//! `glCopyPixels`, by the cheapest of three ways: a blit, a copy through the scratch texture, or one through memory.

use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_value, require};
use crate::commands::engine::Engine;
use crate::driver::{Device, Setting, framebuffers};
use crate::state::Caps;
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
        self.check_readable(kind)?;
        let area @ [left, bottom, width, height] = self.readable_part(kind, [x, y, width, height]);
        if !self.start_rectangle(kind, e::COPY_PIXEL_TOKEN)? || width == 0 || height == 0 {
            return Ok(());
        }
        let skipped = [left - x, bottom - y];
        if kind != Kind::Color || self.pixels.transfer.changes(kind) {
            let pixels = self.read_as_image(kind, area)?;
            return self.draw_image(&pixels, skipped);
        }
        if let Some(corner) = self.blit_destination(area, skipped)? {
            self.flush();
            framebuffers::blit_color(area, corner);
            return Ok(());
        }
        let texture = self.copy_to_scratch(area)?;
        self.draw_tile(kind, texture, [skipped[0], skipped[1], width, height])
    }

    /// Where the corner of `area` lands, if a blit gives what drawing its pixels would.
    fn blit_destination(&mut self, area: [i32; 4], skipped: [i32; 2]) -> Result<Option<[i32; 2]>> {
        let raster = self.state.current.raster.window;
        let corner = [0, 1].map(|axis| (raster[axis].round() as i32).saturating_add(skipped[axis]));
        let is_near = corner.iter().all(|at| at.unsigned_abs() <= self.driver.device.max_viewport as u32);
        let is_apart = [0, 1].into_iter().any(|axis| corner[axis].abs_diff(area[axis]) >= area[axis + 2] as u32);
        // A blit cannot write several samples, and resolves them only in place.
        let is_plain =
            self.pixels.zoom == [1.0; 2] && !self.renderer().draw_target()?.is_multisampled && !reads_several_samples();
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
            .any(|it| self.driver.settings.is_on(it));
        Ok(!is_shaded
            && !is_tested
            && self.driver.settings.get(Setting::ColorMask) == [1.0; 4]
            && self.state.queries.is_idle())
    }
}

fn reads_several_samples() -> bool {
    // Only the draw framebuffer can be asked.
    let _target = framebuffers::BorrowedTarget::new(e::DRAW_FRAMEBUFFER, framebuffers::bound(e::READ_FRAMEBUFFER));
    Device::number(e::SAMPLE_BUFFERS) != 0.0
}

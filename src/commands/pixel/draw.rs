//! `glDrawPixels`.
//!
//! Colours and depths become a textured rectangle that goes through the whole fragment pipeline. Stencil values skip
//! it, and a core shader cannot write them, so they are painted one bit plane at a time.

use super::scratch::{OFF, ON, enums};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_operation, require};
use crate::commands::engine::Engine;
use crate::driver::Setting;
use crate::driver::painter::Stroke;
use crate::render::draw::Rectangle;
use crate::state::texture::InternalFormat;
use crate::translate::pixel::{Image, Kind, Source, unpack};
use crate::translate::shader;

/// The side of the tiles that a large image is drawn in. Every 3.3 driver has textures of this size.
const TILE: i32 = 1024;
/// Images of up to this many pixels wait in the batch together.
const SMALL: usize = 64 * 64;
const NO_BUFFER: Error = invalid_operation("the framebuffer has no buffer of this kind to draw into");

impl Engine {
    pub(crate) fn draw_pixels(&mut self, pixels: &Image) -> Result {
        let kind = pixels.layout()?.format().kind;
        require(kind != Kind::Integer, invalid_operation("integer pixels cannot be drawn"))?;
        if self.start_rectangle(kind, e::DRAW_PIXEL_TOKEN)? && !matches!(pixels.source(), Source::None) {
            self.draw_image(pixels, [0; 2])?;
        }
        Ok(())
    }

    /// Checks that pixels of `kind` can be drawn, and says whether they are to be.
    pub(super) fn start_rectangle(&mut self, kind: Kind, token: u32) -> Result<bool> {
        self.renderer().draw_target()?;
        require(
            matches!(kind, Kind::Color | Kind::ColorIndex) || self.has_buffer(e::DRAW_FRAMEBUFFER, kind),
            NO_BUFFER,
        )?;
        if !self.state.is_rendering() {
            self.renderer().feedback_pixel(token);
        }
        Ok(self.state.is_rendering() && self.state.current.raster.valid)
    }

    /// Draws an image whose corner lies `offset` of its pixels from the raster position.
    pub(super) fn draw_image(&mut self, pixels: &Image, offset: [i32; 2]) -> Result {
        let layout = *pixels.layout()?;
        let [width, height, _] = layout.size();
        let kind = layout.format().kind;
        if layout.length() == 0 {
            return Ok(());
        }
        self.check_source(pixels)?;
        for y in (0..height).step_by(TILE as usize) {
            for x in (0..width).step_by(TILE as usize) {
                let size = [TILE.min(width - x), TILE.min(height - y)];
                let texture = self.load_tile(&pixels.region([x, y, 0], [size[0], size[1], 1]))?;
                self.draw_tile(kind, texture, [x + offset[0], y + offset[1], size[0], size[1]])?;
            }
        }
        Ok(())
    }

    /// Puts the pixels into the scratch texture, which is returned.
    fn load_tile(&mut self, tile: &Image) -> Result<u32> {
        // Waiting draws keep their images alive, and may be writing to a pixel buffer.
        if tile.layout()?.pixel_count() > SMALL || matches!(tile.source(), Source::Buffer(_)) {
            self.flush();
        }
        let features = self.driver.device.features;
        let (texels, storage) = match tile.layout()?.format().kind {
            Kind::Stencil | Kind::DepthStencil => (self.converted(tile, unpack::depth_stencil_floats)?, e::RG32F),
            Kind::Depth => {
                (self.texels(tile, InternalFormat::new(e::DEPTH_COMPONENT32F, features))?, e::DEPTH_COMPONENT32F)
            }
            _ => {
                let fits_bytes =
                    tile.layout()?.format().fits_bytes() && !self.pixels.transfer.changes(tile.layout()?.format().kind);
                let storage = if fits_bytes { e::RGBA8 } else { e::RGBA32F };
                (self.texels(tile, InternalFormat::new(storage, features))?, storage)
            }
        };
        let texture = self.scratch_texture();
        self.fill_hidden_texture(texture, storage, &texels)?;
        Ok(texture)
    }

    /// Draws `texture` as the part of a pixel rectangle that has the given corner and size.
    pub(super) fn draw_tile(&mut self, kind: Kind, texture: u32, [x, y, width, height]: [i32; 4]) -> Result {
        let [raster_x, raster_y, ..] = self.state.current.raster.window;
        let [zoom_x, zoom_y] = self.pixels.zoom;
        let corner = |x: i32, y: i32| [raster_x.round() + zoom_x * x as f32, raster_y.round() + zoom_y * y as f32];
        let ([left, bottom], [right, top]) = (corner(x, y), corner(x.saturating_add(width), y.saturating_add(height)));
        let source = match kind {
            Kind::Stencil | Kind::DepthStencil => {
                let stroke = Stroke { placement: [left, bottom, zoom_x, zoom_y], ..Stroke::of(texture) };
                self.paint_stencil(self.covered_area([left, right], [bottom, top]), stroke, kind == Kind::DepthStencil);
                return Ok(());
            }
            Kind::Depth => shader::Source::Depth,
            _ => shader::Source::Color,
        };
        self.renderer().draw_rectangle(Rectangle {
            source,
            texture,
            texels: [0.0, 0.0, width as f32, height as f32],
            window: [left, bottom, right, top],
        })
    }

    /// The corner and size of the pixels whose centres lie between two edges on each axis.
    fn covered_area(&self, across: [f32; 2], up: [f32; 2]) -> [i32; 4] {
        let [(x, width), (y, height)] = [across, up].map(|edges| {
            let [one, other] = edges.map(|edge| ((edge - 0.5).ceil() as i32).clamp(0, self.driver.device.max_viewport));
            (one.min(other), (one - other).abs())
        });
        [x, y, width, height]
    }

    fn paint_stencil(&mut self, area: [i32; 4], stroke: Stroke, with_depth: bool) {
        let no_color = (Setting::ColorMask, OFF);
        if with_depth {
            let settings = [no_color, (Setting::DepthTest, ON), (Setting::DepthFunc, enums([e::ALWAYS]))];
            self.paint(area, &settings, &stroke);
        }
        // The planes are written by failing the stencil test, which no occlusion query counts.
        let writable = self.driver.settings.get(Setting::StencilMaskFront)[0] as i64 as u8;
        let planes = (0..8).map(|plane| 1 << plane).filter(|bit| writable & bit != 0);
        for stencil_bit in [0].into_iter().chain(planes) {
            let settings = [
                (Setting::FrontFace, enums([e::CCW])),
                (Setting::StencilTest, ON),
                (Setting::StencilFuncFront, enums([e::NEVER, stencil_bit.into(), 0xFF])),
                (Setting::StencilOpFront, enums([e::REPLACE; 3])),
                (Setting::StencilMaskFront, enums([if stencil_bit == 0 { writable } else { stencil_bit }.into()])),
            ];
            self.paint(area, &settings, &Stroke { stencil_bit, ..stroke });
        }
    }
}

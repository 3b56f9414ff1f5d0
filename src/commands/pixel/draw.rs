//! `glDrawPixels`.
//!
//! Colours and depths become a textured rectangle that goes through the whole fragment pipeline. Stencil values skip
//! it, and a core shader cannot write them, so they are painted one bit plane at a time.

use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_operation, require};
use crate::commands::engine::Engine;
use crate::driver::painter::Stroke;
use crate::driver::{Setting, textures};
use crate::render::draw::Rectangle;
use crate::state::framebuffer::Side;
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
        self.canvas().target()?;
        if !matches!(kind, Kind::Color | Kind::ColorIndex) {
            let planes = self.canvas().planes(Side::Draw, kind)?;
            require(planes.len() == 1 + usize::from(kind == Kind::DepthStencil), NO_BUFFER)?;
        }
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
                self.draw_tile(kind, texture, [0; 2], [x + offset[0], y + offset[1], size[0], size[1]])?;
            }
        }
        Ok(())
    }

    /// Puts the pixels into a texture, which is returned.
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
                let fits_bytes = tile.layout()?.format().fits_bytes()
                    && !self.state.pixels.transfer.changes(tile.layout()?.format().kind);
                let storage = if fits_bytes { e::RGBA8 } else { e::RGBA32F };
                (self.texels(tile, InternalFormat::new(storage, features))?, storage)
            }
        };
        let (texture, unit) = (self.renderer().pixel_texture(), self.driver.device.hidden_unit());
        let active = self.canvas().active_unit();
        self.upload(&texels, |it| {
            textures::on_hidden_unit(unit, texture, active, || textures::define_texels(storage, it))
        })?;
        Ok(texture)
    }

    /// Draws `texture` from the texel `first` on, as the part of a pixel rectangle that has the given corner and size.
    pub(super) fn draw_tile(&mut self, kind: Kind, texture: u32, first: [i32; 2], part: [i32; 4]) -> Result {
        let [x, y, width, height] = part;
        let [raster_x, raster_y, ..] = self.state.current.raster.window;
        let [zoom_x, zoom_y] = self.state.pixels.zoom;
        let corner = |x: i32, y: i32| [raster_x.round() + zoom_x * x as f32, raster_y.round() + zoom_y * y as f32];
        let ([left, bottom], [right, top]) = (corner(x, y), corner(x.saturating_add(width), y.saturating_add(height)));
        let source = match kind {
            Kind::Stencil | Kind::DepthStencil => {
                let stroke = Stroke { placement: [left, bottom, zoom_x, zoom_y], ..Stroke::of(texture) };
                self.passes(|canvas| {
                    let area = canvas.covered_area([left, right], [bottom, top]);
                    if kind == Kind::DepthStencil {
                        canvas.paint_depths(area, &[], &stroke);
                    }
                    let writable = canvas.driver.settings.get(Setting::StencilMaskFront)[0] as i64 as u8;
                    canvas.paint_stencils(area, &[], stroke, writable);
                });
                return Ok(());
            }
            Kind::Depth => shader::Source::Depth,
            _ => shader::Source::Color,
        };
        self.renderer().draw_rectangle(Rectangle {
            source,
            texture,
            texels: [first[0], first[1], first[0] + width, first[1] + height].map(|texel| texel as f32),
            window: [left, bottom, right, top],
        })
    }
}

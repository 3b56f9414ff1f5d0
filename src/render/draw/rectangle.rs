//! Bitmaps and pixel rectangles: window-aligned quads that take the raster position's attributes through the fragment
//! stage. They wait in the batch like any geometry, and so keep their place among it.

use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::math::Vec4;
use crate::driver::Setting;
use crate::render::Renderer;
use crate::state::{Attribute, Dirty};
use crate::translate::pixel::Bitmap;
use crate::translate::shader::{Input, Source};

/// Both boxes are left, bottom, right, top.
#[derive(Clone, Copy, Debug)]
pub struct Rectangle {
    pub source: Source,
    /// The driver's name of a complete 2D texture. Flush before changing the part that is drawn.
    pub texture: u32,
    pub texels: Vec4,
    pub window: Vec4,
}

impl Renderer<'_> {
    #[inline(always)]
    pub fn draw_rectangle(&mut self, rectangle: Rectangle) -> Result {
        let side = self.driver.device.rectangle_viewport() as f32;
        self.draw_rectangle_under([0.0, 0.0, side, side], rectangle)
    }

    /// Draws a bitmap that has to go out alone as a stippled rectangle, if it is small and inside the viewport. That
    /// spares the driver a texture and two changes of the viewport. The edges are half a pixel from any centre, so
    /// rounding does them no harm.
    #[inline(never)]
    pub(super) fn try_as_stipple(&mut self, bitmap: &Bitmap, window: Vec4) -> Option<Result> {
        let viewport @ [x, y, width, height] = self.driver.settings.get(Setting::Viewport).map(|value| value as f32);
        let [left, bottom, right, top] = window;
        let is_inside = x <= left && y <= bottom && right <= x + width && top <= y + height;
        if !is_inside || bitmap.width.max(bitmap.height) > 32 {
            return None;
        }
        let rows = bitmap.to_stipple([left as i32, bottom as i32]);
        if rows == [0; 32] {
            return Some(Ok(()));
        }
        self.cover(|| rows.iter().map(|row| row.count_ones()).sum::<u32>() as f32);
        let programs = std::mem::replace(&mut self.state.stipple.0, rows);
        self.state.dirty |= Dirty::CONSTANTS;
        let result = self
            .draw_rectangle_under(viewport, Rectangle { source: Source::Stipple, texture: 0, texels: window, window });
        self.state.stipple.0 = programs;
        self.state.dirty |= Dirty::CONSTANTS;
        Some(result)
    }

    /// `viewport` is the one that the source's pipeline is drawn with.
    #[inline(always)]
    fn draw_rectangle_under(&mut self, viewport: Vec4, rectangle: Rectangle) -> Result {
        let Rectangle { source, texture, texels, window } = rectangle;
        self.prepare(Input::Rectangle(source))?;
        let (record, layout) = (self.join_stream(e::TRIANGLES, texture), self.prepared().layout);
        let (raster, batch) = (&self.state.current.raster, &mut self.drawing.batch);
        let first = batch.vertices.start(layout);
        let vertices = batch.vertices.append(4)?;
        for (slot, attribute) in (2..).zip(layout.further_attributes()) {
            let value = match attribute {
                Attribute::COLOR => raster.color,
                Attribute::SECONDARY_COLOR => raster.secondary_color,
                Attribute::FOG_COORD => [raster.distance; 4],
                set => raster.tex_coords[set.index() % raster.tex_coords.len()],
            };
            (0..4).for_each(|corner| vertices[corner * layout.stride() + slot] = value);
        }
        let [left, bottom, width, height] = viewport;
        let scale = [2.0 / width, 2.0 / height];
        let depth = 2.0 * raster.window[2].clamp(0.0, 1.0) - 1.0;
        let mut corner = |index: usize, x: usize, y: usize| {
            let position = [(window[x] - left) * scale[0] - 1.0, (window[y] - bottom) * scale[1] - 1.0, depth, 1.0];
            vertices[index * layout.stride()..][..2].copy_from_slice(&[position, [texels[x], texels[y], 0.0, record]]);
        };
        corner(0, 0, 1);
        corner(1, 2, 1);
        corner(2, 2, 3);
        corner(3, 0, 3);
        // A mirrored rectangle still faces front, and no stencil state of back faces applies.
        let is_mirrored = (window[2] < window[0]) != (window[3] < window[1]);
        let is_clockwise = self.driver.settings.get(Setting::FrontFace)[0] as u32 == e::CW;
        let corners = if is_mirrored == is_clockwise { [0, 1, 3, 1, 2, 3] } else { [0, 3, 1, 1, 3, 2] };
        batch.indices.extend_from_slice(&corners.map(|corner| first + corner));
        self.close_stream_draw();
        self.watch_draw(e::TRIANGLES);
        if matches!(source, Source::Color | Source::Depth) {
            self.cover(|| ((window[2] - window[0]) * (window[3] - window[1])).abs());
        }
        self.finish_draw();
        Ok(())
    }
}

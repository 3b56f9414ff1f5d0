//! Bitmaps and pixel rectangles: window-aligned quads that take the raster position's attributes through the fragment
//! stage. They wait in the batch like any geometry, and so keep their place among it.

use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::math::Vec4;
use crate::driver::Setting;
use crate::render::Renderer;
use crate::state::Attribute;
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
        let Rectangle { source, texture, texels, window } = rectangle;
        self.prepare(Input::Rectangle(source))?;
        let viewport = if source == Source::Bitmap && !self.may_wait() { self.viewport_around(window) } else { None };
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
        let side = self.driver.device.rectangle_viewport() as f32;
        let [left, bottom, width, height] = viewport.unwrap_or([0.0, 0.0, side, side]);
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
        if let Some(draw) = batch.draws.last_mut() {
            draw.keeps_viewport = viewport.is_some();
        }
        self.close_stream_draw();
        self.watch_draw(e::TRIANGLES);
        if source != Source::Bitmap {
            self.cover(|| ((window[2] - window[0]) * (window[3] - window[1])).abs());
        }
        self.finish_draw();
        Ok(())
    }

    /// The viewport, if this box lies inside. A bitmap that goes out alone can then spare the driver two changes of it:
    /// its edges are half a pixel from any centre, so rounding does them no harm.
    fn viewport_around(&mut self, [left, bottom, right, top]: Vec4) -> Option<Vec4> {
        let viewport @ [x, y, width, height] = self.driver.settings.get(Setting::Viewport).map(|value| value as f32);
        (x <= left && y <= bottom && right <= x + width && top <= y + height).then_some(viewport)
    }
}

//! The raster position (section 2.13) and `glBitmap` (section 3.7).

use crate::base::enums as e;
use crate::base::error::{Result, invalid_value, require};
use crate::base::math::{self, Vec4};
use crate::commands::engine::Engine;
use crate::state::settings::Setting;
use crate::state::{Attribute, FRONT, RasterPosition, RenderMode};
use crate::translate::pixel::Image;
use crate::translate::vertex::clip::Transformed;
use crate::translate::vertex::shade::Shader;

impl Engine {
    pub(crate) fn raster_pos(&mut self, position: Vec4) -> Result {
        let (window, shader) = (self.renderer().window(), Shader::new(&self.state, position));
        let [color, secondary_color] = shader.colors(FRONT);
        let mut tex_coords = std::array::from_fn(|set| shader.tex_coord(set));
        let distance = self.given_fog_coord().unwrap_or(math::xyz(shader.eye).norm());
        let mut vertex = Transformed { colors: [color; 2], ..Transformed::bare(&shader) };
        if self.renderer().user_parts()?.is_some_and(|user| user.vertex) {
            vertex = self.renderer().capture_vertex(position)?;
            tex_coords[0] = vertex.tex_coord;
        }
        if self.driver.settings.is_on(Setting::DepthClamp) {
            vertex.clamp_depth();
        }
        if !vertex.is_inside() {
            self.state.current.raster.valid = false;
            return Ok(());
        }
        let (window, color) = (window.project(vertex.position), vertex.colors[FRONT]);
        self.set_raster_position(RasterPosition { valid: true, window, distance, color, secondary_color, tex_coords })
    }

    pub(crate) fn window_pos(&mut self, [x, y, z, w]: Vec4) -> Result {
        let ([near, far], current) = (self.renderer().window().depth_range, &self.state.current);
        self.set_raster_position(RasterPosition {
            valid: true,
            window: [x, y, near + z.clamp(0.0, 1.0) * (far - near), w],
            distance: self.given_fog_coord().unwrap_or(0.0),
            color: math::saturate(current.get(Attribute::COLOR)),
            secondary_color: math::saturate(current.get(Attribute::SECONDARY_COLOR)),
            tex_coords: std::array::from_fn(|set| current.get(Attribute::tex_coord(set))),
        })
    }

    fn given_fog_coord(&self) -> Option<f32> {
        (self.state.fog.source == e::FOG_COORD).then(|| self.state.current.get(Attribute::FOG_COORD)[0])
    }

    fn set_raster_position(&mut self, raster: RasterPosition) -> Result {
        if self.state.feedback.mode == RenderMode::Select {
            self.state.feedback.note_hit(raster.window[2]);
        }
        self.state.current.raster = raster;
        Ok(())
    }

    #[inline]
    pub(crate) fn bitmap(
        &mut self,
        [width, height]: [i32; 2],
        origin: [f32; 2],
        advance: [f32; 2],
        image: &Image,
    ) -> Result {
        require(width >= 0 && height >= 0, invalid_value("width and height must not be negative"))?;
        let RasterPosition { valid, window, .. } = self.state.current.raster;
        if !valid {
            return Ok(());
        }
        if self.state.is_rendering() {
            // The margin keeps a position that rounding left just short of a pixel's edge in the pixel that was meant.
            let corner = [math::floor(window[0] + 1e-4 - origin[0]), math::floor(window[1] + 1e-4 - origin[1])];
            let bitmap = self.unpack_bitmap(image)?;
            self.renderer().draw_bitmap(&bitmap, corner)?;
        } else {
            self.renderer().feedback_pixel(e::BITMAP_TOKEN);
        }
        self.state.current.raster.window = [window[0] + advance[0], window[1] + advance[1], window[2], window[3]];
        Ok(())
    }
}

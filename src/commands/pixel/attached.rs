//! Reading and filling a texture's image through a framebuffer. The layer of a cube map is its face.

use crate::base::error::Result;
use crate::commands::engine::Engine;
use crate::render::frame::{Blit, Plane};
use crate::state::framebuffer::{self, Shape};
use crate::state::texture::{Level, Texture};
use crate::translate::pixel::{Image, Kind};

fn plane_of(texture: &Texture, level: i32, layer: i32, image: Level) -> Plane {
    Plane::of(framebuffer::Image::of_texture(texture, level, layer), Shape::of_level(texture.target, image))
}

impl Engine {
    /// The whole of an image that the driver can draw into.
    pub(in crate::commands) fn read_attached(
        &mut self,
        texture: &Texture,
        level: i32,
        layer: i32,
        image: Level,
        kind: Kind,
    ) -> Result<Image<'static>> {
        let plane = plane_of(texture, level, layer, image);
        self.planes_as_image(&[plane], kind, plane.area())
    }

    /// Copies an area of the read framebuffer to a corner of such an image.
    pub(in crate::commands) fn copy_to_texture(
        &mut self,
        texture: &Texture,
        level: i32,
        layer: i32,
        image: Level,
        [x, y]: [i32; 2],
        area: [i32; 4],
    ) -> Result {
        let (to, kind) = (plane_of(texture, level, layer, image), image.format.base.kind());
        let planes = self.check_readable(kind)?;
        let inside @ [left, bottom, width, height] = planes[0].clip(area);
        if width > 0 && height > 0 {
            let blit = Blit::moving(inside, [x + left - area[0], y + bottom - area[1]]);
            self.reading_passes(|canvas| match planes[..] {
                [depths, stencils] if depths != stencils => {
                    canvas.blit(&depths, &[to], Kind::Depth, &blit);
                    canvas.blit(&stencils, &[to], Kind::Stencil, &blit);
                }
                _ => canvas.blit(&planes[0], &[to], kind, &blit),
            });
        }
        Ok(())
    }
}

//! Bitmaps are kept in one texture and found again by their bits, so a line of text is a single driver draw.

use rustc_hash::FxHashMap;

use super::Rectangle;
use crate::engine::Engine;
use crate::enums as e;
use crate::error::Result;
use crate::names::Namespace;
use crate::pixel::{self, Bitmap, Image, Layout};
use crate::shader::Source;
use crate::shared::HiddenObject;

const SIDE: usize = 512;
/// A larger bitmap is drawn in tiles. A multiple of 8, so that tiles start on a byte.
const TILE: usize = 128;

#[derive(Debug, Default)]
pub struct Atlas {
    texture: Option<HiddenObject>,
    /// From a tile's width and rows to its lower left corner.
    places: FxHashMap<Box<[u8]>, [usize; 2]>,
    /// Tiles stand side by side on shelves: where the next goes, and the height of its shelf.
    next: [usize; 2],
    shelf_height: usize,
    key: Vec<u8>,
}

impl Atlas {
    fn find_room(&mut self, [width, height]: [usize; 2]) -> Option<[usize; 2]> {
        if self.next[0] + width > SIDE {
            self.next = [0, self.next[1] + std::mem::take(&mut self.shelf_height)];
        }
        let place = Some(self.next).filter(|[_, y]| y + height <= SIDE)?;
        self.next[0] += width;
        self.shelf_height = self.shelf_height.max(height);
        Some(place)
    }
}

fn red_image<'a>([width, height]: [usize; 2], source: pixel::Source<'a>) -> Image<'a> {
    Image::new(Layout::tight(e::RED, e::UNSIGNED_BYTE, [width as i32, height as i32, 1]), source)
}

impl Engine {
    /// Draws with the lower left corner at a window position.
    #[inline]
    pub(crate) fn draw_bitmap(&mut self, bitmap: &Bitmap, corner: [f32; 2]) -> Result {
        let mut start = [0, 0];
        while start[1] < bitmap.height {
            let [left, bottom] = start;
            let size = [TILE.min(bitmap.width - left), TILE.min(bitmap.height - bottom)];
            let key = &mut self.drawing.atlas.key;
            key.clear();
            key.push(size[0] as u8);
            bitmap.copy_part(start, size, key);
            if key[1..].iter().fold(0, |all, bits| all | bits) != 0 {
                self.draw_bitmap_tile(size, [corner[0] + left as f32, corner[1] + bottom as f32])?;
            }
            start = if left + TILE < bitmap.width { [left + TILE, bottom] } else { [0, bottom + TILE] };
        }
        Ok(())
    }

    /// Draws the tile that the atlas's key describes.
    #[inline]
    fn draw_bitmap_tile(&mut self, size: [usize; 2], corner: [f32; 2]) -> Result {
        let atlas = &self.drawing.atlas;
        let place = match atlas.places.get(atlas.key.as_slice()) {
            Some(&place) => place,
            None => self.add_tile(size)?,
        };
        let texture = self.drawing.atlas.texture.as_ref().map_or(0, HiddenObject::name);
        let area = |[x, y]: [f32; 2]| [x, y, x + size[0] as f32, y + size[1] as f32];
        let texels = area([place[0] as f32, place[1] as f32]);
        self.draw_rectangle(Rectangle { source: Source::Bitmap, texture, texels, window: area(corner) })
    }

    #[cold]
    fn add_tile(&mut self, size: [usize; 2]) -> Result<[usize; 2]> {
        if self.drawing.atlas.texture.is_none() {
            let texture = self.shared.hidden.create(Namespace::Texture);
            self.fill_hidden_texture(texture.name(), e::R8, &red_image([SIDE; 2], pixel::Source::None))?;
            self.drawing.atlas.texture = Some(texture);
        }
        let place = loop {
            if let Some(place) = self.drawing.atlas.find_room(size) {
                break place;
            }
            self.flush();
            let atlas = &mut self.drawing.atlas;
            (atlas.places, atlas.next, atlas.shelf_height) = Default::default();
        };
        let atlas = &self.drawing.atlas;
        let rows = atlas.key[1..].chunks_exact(size[0].div_ceil(8));
        let texels: Vec<u8> =
            rows.flat_map(|row| (0..size[0]).map(|x| (row[x / 8] >> (7 - x % 8) & 1) * u8::MAX)).collect();
        let texture = atlas.texture.as_ref().map_or(0, HiddenObject::name);
        self.update_hidden_texture(
            texture,
            place.map(|texel| texel as i32),
            &red_image(size, pixel::Source::Memory(texels.into())),
        )?;
        let atlas = &mut self.drawing.atlas;
        atlas.places.insert(atlas.key.as_slice().into(), place);
        Ok(place)
    }
}

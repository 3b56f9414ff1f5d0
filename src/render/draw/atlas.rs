//! Bitmaps are kept in one texture and found again by their bits, so a line of text is a single driver draw.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::Rectangle;
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::math::Vec4;
use crate::driver::pixels::Upload;
use crate::driver::textures::{self, BorrowedUnit};
use crate::render::Renderer;
use crate::state::hidden::HiddenObject;
use crate::state::names::Namespace;
use crate::state::texture::{ImageTarget, Slot, Target};
use crate::translate::pixel::{self, Bitmap, Image, Layout};
use crate::translate::shader::Source;

const SLOT: Slot = Slot { image: ImageTarget::face(Target::D2, 0), level: 0 };
const SIDE: usize = 512;
/// A larger bitmap is drawn in tiles. A multiple of 8, so that tiles start on a byte.
const TILE: usize = 128;

#[derive(Debug, Default)]
pub struct Atlas {
    texture: Option<HiddenObject>,
    /// By the hash of their rows.
    tiles: FxHashMap<u64, SmallVec<[Tile; 1]>>,
    /// Tiles stand side by side on shelves: where the next goes, and the height of its shelf.
    next: [usize; 2],
    shelf_height: usize,
    spare: Vec<u8>,
}

#[derive(Debug)]
struct Tile {
    width: usize,
    rows: Box<[u8]>,
    texels: Option<Vec4>,
}

impl Atlas {
    /// The part of the texture that has these rows, if they are known. A blank tile has none.
    #[inline]
    fn find(&self, width: usize, rows: &[u8]) -> Option<Option<Vec4>> {
        let tiles = self.tiles.get(&FxBuildHasher.hash_one(rows))?;
        tiles.iter().find(|tile| tile.width == width && *tile.rows == *rows).map(|tile| tile.texels)
    }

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

#[inline]
fn area([left, bottom]: [f32; 2], [width, height]: [usize; 2]) -> Vec4 {
    [left, bottom, left + width as u32 as f32, bottom + height as u32 as f32]
}

fn red_image<'a>([width, height]: [usize; 2], source: pixel::Source<'a>) -> Image<'a> {
    Image::new(Layout::tight(e::RED, e::UNSIGNED_BYTE, [width as i32, height as i32, 1]), source)
}

impl Renderer<'_> {
    /// Draws with the lower left corner at a window position.
    #[inline]
    pub fn draw_bitmap(&mut self, bitmap: &Bitmap, corner: [f32; 2]) -> Result {
        // The diagnostics would take the stipple for the program's.
        if !self.may_wait()
            && !self.watch.is_on()
            && let Some(result) = self.try_as_stipple(bitmap, area(corner, [bitmap.width, bitmap.height]))
        {
            return result;
        }
        let mut start = [0, 0];
        while start[1] < bitmap.height {
            let [left, bottom] = start;
            let size = [TILE.min(bitmap.width - left), TILE.min(bitmap.height - bottom)];
            let mut spare = std::mem::take(&mut self.drawing.atlas.spare);
            let rows = bitmap.part(start, size, &mut spare);
            let texels = self.drawing.atlas.find(size[0], rows).map_or_else(|| self.add_tile(size, rows), Ok)?;
            if texels.is_some() {
                self.cover(|| set_bits(size[0], rows) as f32);
            }
            self.drawing.atlas.spare = spare;
            if let (Some(texels), Some(texture)) = (texels, &self.drawing.atlas.texture) {
                let window = area([corner[0] + left as f32, corner[1] + bottom as f32], size);
                self.draw_rectangle(Rectangle { source: Source::Bitmap, texture: texture.name(), texels, window })?;
            }
            start = if left + TILE < bitmap.width { [left + TILE, bottom] } else { [0, bottom + TILE] };
        }
        Ok(())
    }

    fn upload_to(&mut self, texture: u32, image: &Image, call: impl FnOnce(Upload)) -> Result {
        let _reached = BorrowedUnit::new(self.driver.device.hidden_unit(), Target::D2, texture);
        let bound = self.state.buffers.bound(e::PIXEL_UNPACK_BUFFER).map_or(0, |buffer| buffer.driver_name());
        self.driver.port.upload(image, bound, call)
    }

    /// A blank tile takes room too, which limits how many are remembered.
    #[cold]
    fn add_tile(&mut self, size: [usize; 2], rows: &[u8]) -> Result<Option<Vec4>> {
        if self.drawing.atlas.texture.is_none() {
            let texture = self.driver.hidden.create(Namespace::Texture);
            self.upload_to(texture.name(), &red_image([SIDE; 2], pixel::Source::None), |upload| {
                textures::sample_texels();
                textures::define(SLOT, e::R8, upload);
            })?;
            self.drawing.atlas.texture = Some(texture);
        }
        let place = loop {
            if let Some(place) = self.drawing.atlas.find_room(size) {
                break place;
            }
            self.flush();
            let atlas = &mut self.drawing.atlas;
            (atlas.tiles, atlas.next, atlas.shelf_height) = Default::default();
        };
        let atlas = &self.drawing.atlas;
        let bits = |row: &'_ [u8], x: usize| (row[x / 8] >> (7 - x % 8) & 1) * u8::MAX;
        let texels: Vec<u8> =
            rows.chunks_exact(size[0].div_ceil(8)).flat_map(|row| (0..size[0]).map(move |x| bits(row, x))).collect();
        let shown = texels.contains(&u8::MAX).then(|| area(place.map(|texel| texel as f32), size));
        let texture = atlas.texture.as_ref().map_or(0, HiddenObject::name);
        let image = red_image(size, pixel::Source::Memory(texels.into()));
        self.upload_to(texture, &image, |upload| {
            textures::update(SLOT, [place[0] as i32, place[1] as i32, 0], upload)
        })?;
        let tile = Tile { width: size[0], rows: rows.into(), texels: shown };
        self.drawing.atlas.tiles.entry(FxBuildHasher.hash_one(rows)).or_default().push(tile);
        Ok(shown)
    }
}

fn set_bits(width: usize, rows: &[u8]) -> usize {
    let in_row = |row: &[u8]| (0..width).filter(|x| row[x / 8] & (0x80 >> (x % 8)) != 0).count();
    rows.chunks(width.div_ceil(8).max(1)).map(in_row).sum()
}

//! The state of `glPixelStore`.

use crate::base::enums as e;
use crate::base::error::{Result, invalid_value, require};
use crate::base::number::Number;

/// Which way pixels travel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From GL to the program.
    Pack,
    /// From the program to GL.
    Unpack,
}

impl Direction {
    /// The names of the storage modes, in the order of [`PixelStore::values`].
    #[rustfmt::skip]
    pub const fn names(self) -> [u32; 8] {
        match self {
            Self::Pack => [
                e::PACK_SWAP_BYTES, e::PACK_LSB_FIRST, e::PACK_ALIGNMENT, e::PACK_ROW_LENGTH,
                e::PACK_IMAGE_HEIGHT, e::PACK_SKIP_PIXELS, e::PACK_SKIP_ROWS, e::PACK_SKIP_IMAGES,
            ],
            Self::Unpack => [
                e::UNPACK_SWAP_BYTES, e::UNPACK_LSB_FIRST, e::UNPACK_ALIGNMENT, e::UNPACK_ROW_LENGTH,
                e::UNPACK_IMAGE_HEIGHT, e::UNPACK_SKIP_PIXELS, e::UNPACK_SKIP_ROWS, e::UNPACK_SKIP_IMAGES,
            ],
        }
    }

    /// The target of the buffer object that takes the place of client memory.
    pub const fn buffer_target(self) -> u32 {
        match self {
            Self::Pack => e::PIXEL_PACK_BUFFER,
            Self::Unpack => e::PIXEL_UNPACK_BUFFER,
        }
    }

    /// The direction that `pname` belongs to, and its place in [`Self::names`].
    #[inline(always)]
    pub fn of(pname: u32) -> Option<(Self, usize)> {
        let place_in = |direction: Self| Some((direction, direction.names().iter().position(|&name| name == pname)?));
        place_in(Self::Unpack).or_else(|| place_in(Self::Pack))
    }
}

/// The storage modes of one direction. No number is negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PixelStore {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    pub alignment: i32,
    pub row_length: i32,
    pub image_height: i32,
    /// Pixels, rows and images to pass over.
    pub skip: [i32; 3],
}

impl Default for PixelStore {
    fn default() -> Self {
        Self { alignment: 4, ..Self::TIGHT }
    }
}

impl PixelStore {
    /// No padding and nothing skipped.
    pub const TIGHT: Self =
        Self { swap_bytes: false, lsb_first: false, alignment: 1, row_length: 0, image_height: 0, skip: [0; 3] };

    /// The modes, in the order of [`Direction::names`].
    pub fn values(&self) -> [i32; 8] {
        let [pixels, rows, images] = self.skip;
        let (swap, lsb) = (self.swap_bytes.into(), self.lsb_first.into());
        [swap, lsb, self.alignment, self.row_length, self.image_height, pixels, rows, images]
    }

    /// Sets the mode at `place` in [`Direction::names`]. A number is rounded; a flag is true unless it is zero.
    #[inline(always)]
    pub fn set<T: Number>(&mut self, place: usize, value: T) -> Result {
        // GLUT sets six modes for each glyph, all as integers.
        let number = if T::IS_INTEGER { value.to_f64() as i32 } else { i32::from_f64(value.to_f64()) };
        let field = match place {
            0 | 1 => {
                *(if place == 0 { &mut self.swap_bytes } else { &mut self.lsb_first }) = value.to_bool();
                return Ok(());
            }
            2 => {
                require(matches!(number, 1 | 2 | 4 | 8), invalid_value("the alignment must be 1, 2, 4 or 8"))?;
                &mut self.alignment
            }
            3 => &mut self.row_length,
            4 => &mut self.image_height,
            _ => &mut self.skip[place - 5],
        };
        require(number >= 0, invalid_value("a length or a skip cannot be negative"))?;
        *field = number;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_mode_reads_back_from_its_own_place() {
        for name in Direction::Pack.names() {
            let (direction, place) = Direction::of(name).unwrap();
            assert_eq!(direction, Direction::Pack);
            let mut store = PixelStore::default();
            let mut expected = store.values();
            expected[place] = 1;
            store.set(place, 0.6).unwrap();
            assert_eq!(store.values(), expected);
        }
    }

    #[test]
    fn bad_values_change_nothing() {
        let mut store = PixelStore::default();
        for (name, value) in [(e::UNPACK_ALIGNMENT, 3.0), (e::UNPACK_ALIGNMENT, f64::NAN), (e::UNPACK_SKIP_ROWS, -1.0)]
        {
            assert!(store.set(Direction::of(name).unwrap().1, value).is_err());
        }
        assert_eq!(store, PixelStore::default());
    }
}

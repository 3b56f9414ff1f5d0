//! Where each row of an image lies in memory (OpenGL 2.1, section 3.6.4).

use std::num::Saturating;
use std::ops::Range;

use super::{PixelFormat, PixelStore};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_value, out_of_memory, require};

const TOO_LARGE: Error = out_of_memory("the image is larger than memory can be");

/// The size, format and storage modes of an image. Every offset within it is known to fit an `isize`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    format: PixelFormat,
    store: PixelStore,
    size: [i32; 3],
    /// The offset of the byte that holds the first pixel.
    start: usize,
    row_bytes: usize,
    row_stride: usize,
    image_stride: usize,
    length: usize,
}

impl Layout {
    /// The layout of an image of one, two or three `dimensions`.
    #[inline(always)]
    pub fn new(format: PixelFormat, mut store: PixelStore, size: [i32; 3], dimensions: usize) -> Result<Self> {
        require(size.iter().all(|&side| side >= 0), invalid_value("an image's size cannot be negative"))?;
        if dimensions < 3 {
            (store.image_height, store.skip[2]) = (0, 0);
        }
        if size.contains(&0) {
            return Ok(Self { format, store, size, start: 0, row_bytes: 0, row_stride: 0, image_stride: 0, length: 0 });
        }
        // What saturates does not fit an `isize` either.
        let wide = |number: i32| Saturating(number as u64);
        let ([width, height, depth], [skip_pixels, skip_rows, skip_images]) = (size.map(wide), store.skip.map(wide));
        let given_or = |given: i32, default| if given > 0 { wide(given) } else { default };
        let (bits, one) = (format.bits_per_pixel() as u64, Saturating(1));
        // The alignment is a power of two, and a division would cost more than drawing a glyph.
        let padding = store.alignment as u64 - 1;
        let row_stride = Saturating(((given_or(store.row_length, width).0 * bits).div_ceil(8) + padding) & !padding);
        let image_stride = given_or(store.image_height, height) * row_stride;
        let start = skip_images * image_stride + skip_rows * row_stride + Saturating(skip_pixels.0 * bits / 8);
        let row_bytes = Saturating((skip_pixels.0 * bits % 8 + width.0 * bits).div_ceil(8));
        let length = start + (depth - one) * image_stride + (height - one) * row_stride + row_bytes;
        let fit = |number: Saturating<u64>| isize::try_from(number.0).map(|fits| fits as usize).map_err(|_| TOO_LARGE);
        // Rows may overlap, so that the pixels can be many more than the bytes.
        fit(width * height * depth * Saturating(16))?;
        Ok(Self {
            format,
            store,
            size,
            start: fit(start)?,
            row_bytes: fit(row_bytes)?,
            row_stride: fit(row_stride)?,
            image_stride: fit(image_stride)?,
            length: fit(length)?,
        })
    }

    /// The layout of an image with no padding.
    pub fn tight(format: u32, type_: u32, size: [i32; 3]) -> Result<Self> {
        Self::new(PixelFormat::new(format, type_)?, PixelStore::TIGHT, size, 3)
    }

    /// The layout of compressed data, which is only a length.
    pub fn opaque(length: i32) -> Result<Self> {
        Self::tight(e::RED, e::UNSIGNED_BYTE, [length, 1, 1])
    }

    /// The same memory, read as another format whose pixels have the same size.
    pub fn relabel(&self, format: u32) -> Result<Self> {
        Self::new(PixelFormat::new(format, self.format.type_)?, self.store, self.size, 3)
    }

    /// The part of the image that has `size` and begins at `corner`, in the same memory.
    pub fn region(&self, corner: [i32; 3], size: [i32; 3]) -> Result<Self> {
        let mut store = self.store;
        for (given, side) in [(&mut store.row_length, self.size[0]), (&mut store.image_height, self.size[1])] {
            if *given == 0 {
                *given = side;
            }
        }
        for (skip, more) in store.skip.iter_mut().zip(corner) {
            *skip = skip.checked_add(more).ok_or(TOO_LARGE)?;
        }
        Self::new(self.format, store, size, 3)
    }

    /// The same memory with each row as an image of its own, as a 1D array lies in a 2D array.
    pub fn rows_as_images(&self) -> Result<Self> {
        let ([pixels, rows, _], [width, height, _]) = (self.store.skip, self.size);
        let store = PixelStore { image_height: 1, skip: [pixels, 0, rows], ..self.store };
        Self::new(self.format, store, [width, 1, height], 3)
    }

    /// Whether no row reaches into the next and, in three `dimensions`, no image into the next, as WebGL demands.
    pub fn is_contained(&self, dimensions: usize) -> bool {
        let PixelStore { row_length, image_height, skip, .. } = self.store;
        let fits = |given: i32, axis: usize| skip[axis] <= (if given > 0 { given - self.size[axis] } else { 0 });
        fits(row_length, 0) && (dimensions < 3 || fits(image_height, 1))
    }

    /// Copies the image in `bytes` to one of the same size and format in `out`.
    pub fn copy(&self, bytes: &[u8], to: &Layout, out: &mut [u8]) {
        self.rows().zip(to.rows()).for_each(|(row, place)| out[place].copy_from_slice(&bytes[row]));
    }

    pub fn format(&self) -> &PixelFormat {
        &self.format
    }

    pub fn store(&self) -> &PixelStore {
        &self.store
    }

    pub fn size(&self) -> [i32; 3] {
        self.size
    }

    pub fn width(&self) -> usize {
        self.size[0] as usize
    }

    pub fn pixel_count(&self) -> usize {
        self.size.iter().fold(1, |count, &side| count.saturating_mul(side as usize))
    }

    /// The bytes from the image's pointer to the end of its last pixel.
    pub fn length(&self) -> usize {
        self.length
    }

    pub(super) fn start(&self) -> usize {
        self.start
    }

    pub(super) fn row_stride(&self) -> usize {
        self.row_stride
    }

    /// For a bitmap, the place of a row's first pixel within its byte.
    pub(super) fn first_bit(&self) -> usize {
        self.store.skip[0] as usize % 8
    }

    /// The bytes of each row, from the bottom of the first image to the top of the last.
    pub fn rows(&self) -> impl Iterator<Item = Range<usize>> + use<> {
        let Self { start, row_bytes, row_stride, image_stride, .. } = *self;
        let [_, height, depth] = if self.length == 0 { [0; 3] } else { self.size.map(|side| side as usize) };
        (0..depth)
            .flat_map(move |image| (0..height).map(move |row| start + image * image_stride + row * row_stride))
            .map(move |first| first..first + row_bytes)
    }

    /// The bytes of each pixel of an image that is not a bitmap.
    pub(super) fn pixels<'a>(&self, bytes: &'a [u8]) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        let size = self.format.bits_per_pixel().div_ceil(8);
        self.rows().flat_map(move |row| bytes[row].chunks_exact(size))
    }

    /// Hands `write` each pixel of an image that is not a bitmap, with the next of `values`.
    pub(super) fn fill<T>(&self, bytes: &mut [u8], mut values: impl Iterator<Item = T>, write: impl Fn(&mut [u8], T)) {
        let size = self.format.bits_per_pixel().div_ceil(8);
        for row in self.rows() {
            bytes[row].chunks_exact_mut(size).zip(&mut values).for_each(|(pixel, value)| write(pixel, value));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::error::ErrorKind;

    fn rgb(store: PixelStore, size: [i32; 3], dimensions: usize) -> Result<Layout> {
        Layout::new(PixelFormat::new(e::RGB, e::UNSIGNED_BYTE)?, store, size, dimensions)
    }

    #[test]
    fn rows_are_padded_except_the_last() {
        let layout = rgb(PixelStore::default(), [3, 2, 1], 2).unwrap();
        assert_eq!(layout.rows().collect::<Vec<_>>(), [0..9, 12..21]);
        assert_eq!(layout.length(), 21);
    }

    #[test]
    fn image_modes_count_only_in_three_dimensions() {
        let store = PixelStore { row_length: 10, image_height: 5, skip: [1, 2, 3], ..PixelStore::TIGHT };
        assert_eq!(rgb(store, [1, 1, 1], 2).unwrap().length(), 66);
        assert_eq!(rgb(store, [1, 1, 1], 3).unwrap().length(), 516);
    }

    #[test]
    fn a_region_keeps_the_strides_of_the_whole() {
        let region = rgb(PixelStore::TIGHT, [4, 4, 4], 3).unwrap().region([1, 1, 1], [2, 1, 2]).unwrap();
        assert_eq!(region.rows().collect::<Vec<_>>(), [63..69, 111..117]);
    }

    #[test]
    fn empty_images_have_no_rows() {
        for size in [[0, i32::MAX, i32::MAX], [i32::MAX, i32::MAX, 0]] {
            let layout = rgb(PixelStore::TIGHT, size, 3).unwrap();
            assert_eq!((layout.length(), layout.pixel_count(), layout.rows().count()), (0, 0, 0));
        }
    }

    #[test]
    fn impossible_sizes_are_refused() {
        assert_eq!(rgb(PixelStore::TIGHT, [-1, 1, 1], 2).unwrap_err().kind(), ErrorKind::InvalidValue);
        assert_eq!(rgb(PixelStore::TIGHT, [i32::MAX; 3], 3).unwrap_err().kind(), ErrorKind::OutOfMemory);
    }
}

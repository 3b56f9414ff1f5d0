//! Display lists of bitmaps from a window system's font.

use crate::exports as api;

const COMPILE: u32 = 0x1300;
const CLIENT_PIXEL_STORE_BIT: u32 = 1;
const TIGHT_UNPACKING: [(u32, i32); 5] = [
    (gl::UNPACK_LSB_FIRST, 0),
    (gl::UNPACK_ROW_LENGTH, 0),
    (gl::UNPACK_SKIP_ROWS, 0),
    (gl::UNPACK_SKIP_PIXELS, 0),
    (gl::UNPACK_ALIGNMENT, 1),
];

#[derive(Default)]
pub struct Glyph {
    pub size: [i32; 2],
    pub origin: [i32; 2],
    pub advance: i32,
    /// Rows from the bottom up, each padded to a byte.
    pub bits: Vec<u8>,
}

pub fn compile_lists(base: u32, glyphs: impl Iterator<Item = Glyph>) {
    let mut unpack_buffer = 0;
    // SAFETY: the query gives one integer, and with these settings a bitmap is read from exactly the glyph's bytes.
    unsafe {
        api::glGetIntegerv(gl::PIXEL_UNPACK_BUFFER_BINDING, &mut unpack_buffer);
        api::glBindBuffer(gl::PIXEL_UNPACK_BUFFER, 0);
        api::glPushClientAttrib(CLIENT_PIXEL_STORE_BIT);
        for (name, value) in TIGHT_UNPACKING {
            api::glPixelStorei(name, value);
        }
        for (list, Glyph { size: [width, height], origin: [x, y], advance, bits }) in (base..=u32::MAX).zip(glyphs) {
            api::glNewList(list, COMPILE);
            api::glBitmap(width, height, x as f32, y as f32, advance as f32, 0.0, bits.as_ptr());
            api::glEndList();
        }
        api::glPopClientAttrib();
        api::glBindBuffer(gl::PIXEL_UNPACK_BUFFER, unpack_buffer as u32);
    }
}

/// Packs a picture whose rows count from the top as `glBitmap` wants it.
pub fn pack(width: i32, height: i32, is_set: impl Fn(i32, i32) -> bool) -> Vec<u8> {
    let byte =
        |start: i32, row| (start..start + 8).fold(0, |byte, x| byte << 1 | u8::from(x < width && is_set(x, row)));
    (0..height).rev().flat_map(|row| (0..width).step_by(8).map(move |start| byte(start, row))).collect()
}

//! Bitmap and stroke text. A program carries only the fonts that it names.
//!
//! Every function takes null or a font's [`Handle`], and null or a C string.

#![allow(clippy::missing_safety_doc)]

use std::ffi::{CStr, c_char, c_int};

use crate::gl::{self, *};
use crate::warn;

#[allow(clippy::approx_constant)]
mod tables {
    use super::{BitmapFont, Font, StrokeFont};

    macro_rules! font {
        ($name:ident, $font:expr) => {
            #[unsafe(no_mangle)]
            pub extern "C" fn $name() -> &'static Font {
                &$font
            }
        };
    }
    include!(concat!(env!("OUT_DIR"), "/fonts.rs"));

    /// The strokes of the character at `index`, from its left edge and in GLUT's units.
    pub(super) fn strokes(index: usize) -> impl Iterator<Item = impl Iterator<Item = [f32; 2]>> {
        STROKES[index].iter().map(|stroke| stroke.iter().map(|point| point.map(|part| f32::from(part) * STROKE_SCALE)))
    }
}
pub use tables::*;

const STROKE_HEIGHT: f32 = 152.381;

/// What `GLUT_BITMAP_8_BY_13` and the like stand for. It is a function, as Rust exports no statics to Emscripten.
pub type Handle = Option<extern "C" fn() -> &'static Font>;

pub enum Font {
    Bitmap(BitmapFont),
    Stroke(StrokeFont),
}

pub struct BitmapFont {
    height: u8,
    descent: u8,
    /// For the printable characters of Latin-1: the advance, and then the rows.
    glyphs: &'static [&'static [u8]; 191],
}

pub struct StrokeFont {
    /// For the characters from 32 on: where the strokes begin, and the advance.
    places: &'static [[f32; 2]; 96],
}

trait Face {
    fn of(font: &Font) -> Result<&Self, &'static str>;
    fn height(&self) -> f32;
    fn advance(&self, character: u8) -> f32;
    fn draw(&self, character: u8);
    fn move_pen(x: f32, y: f32);

    /// Runs `draw` in the state that the font needs.
    fn prepared(draw: impl FnOnce()) {
        draw();
    }

    /// The width of the longest line.
    fn length(&self, text: &[u8]) -> f32 {
        let lines = text.split(|&character| character == b'\n');
        lines.map(|line| line.iter().map(|&character| self.advance(character)).sum()).fold(0.0, f32::max)
    }

    fn draw_lines(&self, text: &[u8]) {
        let mut pen = 0.0;
        for &character in text {
            if character == b'\n' {
                Self::move_pen(-std::mem::take(&mut pen), -self.height());
            } else {
                self.draw(character);
                pen += self.advance(character);
            }
        }
    }
}

impl BitmapFont {
    /// A control character is a space.
    fn glyph(&self, character: u8) -> &[u8] {
        self.glyphs[usize::from(match character {
            b' '..=b'~' => character - b' ',
            0xA0.. => character - 0xA0 + 95,
            _ => 0,
        })]
    }
}

impl Face for BitmapFont {
    fn of(font: &Font) -> Result<&Self, &'static str> {
        if let Font::Bitmap(face) = font { Ok(face) } else { Err("that is a stroke font") }
    }

    fn height(&self) -> f32 {
        self.height.into()
    }

    fn advance(&self, character: u8) -> f32 {
        self.glyph(character)[0].into()
    }

    fn draw(&self, character: u8) {
        let (width, rows) = (self.glyph(character)[0], &self.glyph(character)[1..]);
        // SAFETY: the table has this many rows of this width, and `prepared` has said how they are packed.
        unsafe {
            glBitmap(width.into(), self.height.into(), 0.0, self.descent.into(), width.into(), 0.0, rows.as_ptr())
        }
    }

    fn move_pen(x: f32, y: f32) {
        // SAFETY: an empty bitmap has no bits to read.
        unsafe { glBitmap(0, 0, 0.0, 0.0, x, y, std::ptr::null()) }
    }

    fn prepared(draw: impl FnOnce()) {
        glPushClientAttrib(CLIENT_PIXEL_STORE_BIT);
        for name in [UNPACK_LSB_FIRST, UNPACK_ROW_LENGTH, UNPACK_SKIP_ROWS, UNPACK_SKIP_PIXELS] {
            glPixelStorei(name, 0);
        }
        glPixelStorei(UNPACK_ALIGNMENT, 1);
        draw();
        glPopClientAttrib();
    }
}

impl StrokeFont {
    fn index(&self, character: u8) -> Option<usize> {
        usize::from(character).checked_sub(32).filter(|&index| index < self.places.len())
    }
}

impl Face for StrokeFont {
    fn of(font: &Font) -> Result<&Self, &'static str> {
        if let Font::Stroke(face) = font { Ok(face) } else { Err("that is a bitmap font") }
    }

    fn height(&self) -> f32 {
        STROKE_HEIGHT
    }

    fn advance(&self, character: u8) -> f32 {
        self.index(character).map_or(0.0, |index| self.places[index][1])
    }

    fn draw(&self, character: u8) {
        let Some(index) = self.index(character) else { return };
        let [left, advance] = self.places[index];
        for stroke in tables::strokes(index) {
            glBegin(gl::LINE_STRIP);
            stroke.for_each(|[x, y]| glVertex2f(left + x, y));
            glEnd();
        }
        Self::move_pen(advance, 0.0);
    }

    fn move_pen(x: f32, y: f32) {
        glTranslatef(x, y, 0.0);
    }
}

/// Runs `work` on the font if it is of the right kind. Otherwise it says so, and the result is zero.
fn with<F: Face, R: Default>(function: &str, font: Handle, work: impl FnOnce(&F) -> R) -> R {
    let face = font.ok_or("the font is null").and_then(|font| F::of(font()));
    face.map(work).map_err(|reason| warn(function, reason)).unwrap_or_default()
}

/// A plain `char` above 127 arrives negative, and stands for no character, as in freeglut.
fn byte(character: c_int) -> Option<u8> {
    u8::try_from(character).ok().filter(|&character| character != 0)
}

unsafe fn bytes<'a>(text: *const c_char) -> &'a [u8] {
    // SAFETY: not null, so it is a C string.
    if text.is_null() { &[] } else { unsafe { CStr::from_ptr(text) }.to_bytes() }
}

macro_rules! exports {
    ($($name:ident($face:ident: $kind:ty $(, $parameter:ident: $type:ty)?) -> $result:ty = $work:expr;)+) => {$(
        #[unsafe(no_mangle)]
        #[allow(unused_unsafe, clippy::unused_unit)]
        pub unsafe extern "C" fn $name(font: Handle $(, $parameter: $type)?) -> $result {
            // SAFETY: a text is null or a C string.
            with(stringify!($name), font, |$face: &$kind| unsafe { $work })
        }
    )+};
}

exports! {
    glutBitmapCharacter(face: BitmapFont, code: c_int) -> () =
        if let Some(code) = byte(code) { BitmapFont::prepared(|| face.draw(code)) };
    glutBitmapString(face: BitmapFont, text: *const c_char) -> () =
        BitmapFont::prepared(|| face.draw_lines(bytes(text)));
    glutBitmapWidth(face: BitmapFont, code: c_int) -> c_int = byte(code).map_or(0, |code| face.advance(code) as c_int);
    glutBitmapLength(face: BitmapFont, text: *const c_char) -> c_int = face.length(bytes(text)) as c_int;
    glutBitmapHeight(face: BitmapFont) -> c_int = face.height.into();

    glutStrokeCharacter(face: StrokeFont, code: c_int) -> () = if let Some(code) = byte(code) { face.draw(code) };
    glutStrokeString(face: StrokeFont, text: *const c_char) -> () = face.draw_lines(bytes(text));
    glutStrokeWidthf(face: StrokeFont, code: c_int) -> f32 = byte(code).map_or(0.0, |code| face.advance(code));
    glutStrokeWidth(face: StrokeFont, code: c_int) -> c_int =
        byte(code).map_or(0, |code| face.advance(code).round() as c_int);
    glutStrokeLengthf(face: StrokeFont, text: *const c_char) -> f32 = face.length(bytes(text));
    glutStrokeLength(face: StrokeFont, text: *const c_char) -> c_int = face.length(bytes(text)).round() as c_int;
    glutStrokeHeight(face: StrokeFont) -> f32 = face.height();
}

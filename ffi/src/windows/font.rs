//! Display lists from a GDI font. The system's own functions for that would make legacy calls of the driver.

use std::ffi::c_void;

use windows_sys::Win32::Graphics::Gdi::{self as gdi, ABCFLOAT, HDC, TEXTMETRICW};
use windows_sys::core::BOOL;

use super::system;
use crate::current;
use crate::guard::{guard, say};
use crate::host::font::{Glyph, compile_lists, pack};

/// Whether a character's code is one of the font's code page or of Unicode.
#[derive(Clone, Copy)]
enum Encoding {
    Ansi,
    Wide,
}

/// A device context in memory with a font, into which characters are drawn. That serves bitmap and outline fonts alike.
struct Easel {
    device: HDC,
    metrics: TEXTMETRICW,
}

impl Easel {
    fn with_font_of(owner: HDC) -> Option<Self> {
        // SAFETY: Windows checks the handles.
        unsafe {
            let mut easel = Self { device: gdi::CreateCompatibleDC(owner), metrics: TEXTMETRICW::default() };
            let has_font =
                !gdi::SelectObject(easel.device, gdi::GetCurrentObject(owner, gdi::OBJ_FONT as u32)).is_null();
            gdi::SetTextColor(easel.device, 0xFF_FFFF);
            gdi::SetBkMode(easel.device, gdi::TRANSPARENT as i32);
            (has_font && gdi::GetTextMetricsW(easel.device, &mut easel.metrics) != 0).then_some(easel)
        }
    }

    fn render(&self, code: u32, encoding: Encoding) -> Glyph {
        let TEXTMETRICW { tmHeight: height, tmDescent: descent, tmOverhang: overhang, .. } = self.metrics;
        let mut widths = ABCFLOAT::default();
        // SAFETY: one character has one set of widths.
        unsafe {
            match encoding {
                Encoding::Ansi => gdi::GetCharABCWidthsFloatA(self.device, code, code, &mut widths),
                Encoding::Wide => gdi::GetCharABCWidthsFloatW(self.device, code, code, &mut widths),
            }
        };
        let [left, inked, right] = [widths.abcfA, widths.abcfB, widths.abcfC].map(|width| width.round() as i32);
        // Slanted and emboldened characters reach a little beyond their widths.
        let margin = overhang + height / 4;
        let (width, start) = (inked.max(0) + 2 * margin, margin - left);
        let stride = (width as usize).div_ceil(16) * 2;
        let mut rows = vec![0u8; stride * height as usize];
        // SAFETY: a bitmap of one bit a pixel has rows of whole 16-bit words, as `rows` has. It is deleted after use.
        unsafe {
            let bitmap = gdi::CreateBitmap(width, height, 1, 1, rows.as_ptr().cast());
            let before = gdi::SelectObject(self.device, bitmap);
            match (encoding, (code as u16).to_be_bytes()) {
                (Encoding::Ansi, [0, single]) => gdi::TextOutA(self.device, start, 0, &single, 1),
                (Encoding::Ansi, double) => gdi::TextOutA(self.device, start, 0, double.as_ptr(), 2),
                (Encoding::Wide, _) => gdi::TextOutW(self.device, start, 0, &(code as u16), 1),
            };
            gdi::SelectObject(self.device, before);
            gdi::GetBitmapBits(bitmap, rows.len() as i32, rows.as_mut_ptr().cast());
            gdi::DeleteObject(bitmap);
        }
        let bits = pack(width, height, |x, y| rows[y as usize * stride + x as usize / 8] << (x % 8) & 0x80 != 0);
        Glyph { size: [width, height], origin: [start, descent], advance: left + inked + right, bits }
    }
}

impl Drop for Easel {
    fn drop(&mut self) {
        // SAFETY: it is ours, and holds no bitmap of ours.
        unsafe { gdi::DeleteDC(self.device) };
    }
}

fn use_bitmaps(device: HDC, first: u32, count: u32, base: u32, encoding: Encoding) -> BOOL {
    let Some(easel) = Easel::with_font_of(device) else { return 0 };
    compile_lists(base, (first..first.saturating_add(count)).map(|code| easel.render(code, encoding)));
    1
}

macro_rules! fonts {
    ($($encoding:ident: $bitmaps:ident $outlines:ident;)+) => {$(
        #[unsafe(export_name = concat!("fixedgl_", stringify!($bitmaps)))]
        extern "system" fn $bitmaps(device: HDC, first: u32, count: u32, base: u32) -> BOOL {
            if current::is_hosted() {
                return guard(|| use_bitmaps(device, first, count, base, Encoding::$encoding));
            }
            // SAFETY: Windows checks the handle.
            unsafe { system::$bitmaps(device, first, count, base) }
        }

        #[unsafe(export_name = concat!("fixedgl_", stringify!($outlines)))]
        unsafe extern "system" fn $outlines(
            device: HDC, first: u32, count: u32, base: u32, error: f32, depth: f32, style: i32, metrics: *mut c_void,
        ) -> BOOL {
            if current::is_hosted() {
                say("wglUseFontOutlines is not offered; wglUseFontBitmaps is");
                return 0;
            }
            // SAFETY: the program's arguments are handed on as they are.
            unsafe { system::$outlines(device, first, count, base, error, depth, style, metrics) }
        }
    )+};
}

fonts! {
    Ansi: wglUseFontBitmapsA wglUseFontOutlinesA;
    Wide: wglUseFontBitmapsW wglUseFontOutlinesW;
}

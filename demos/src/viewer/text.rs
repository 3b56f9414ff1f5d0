//! Text at any size: each string becomes an alpha texture on one quad.

use std::collections::HashMap;

use ab_glyph::{Font, FontRef, Glyph, ScaleFont};
use fixedgl::{Cap, Context, Filter, Format, Image, ImageTarget, InternalFormat, TexParam, Texture, TextureTarget};

use crate::{Result, kit};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Face {
    Regular,
    Bold,
    Code,
}

#[derive(Clone, Copy)]
pub struct Style {
    pub face: Face,
    /// The height of a line in a window of 1280 × 720.
    pub size: f32,
    pub color: [u8; 3],
}

pub struct Text {
    fonts: [FontRef<'static>; 3],
    /// Pixels for each unit of [`Style::size`].
    scale: f32,
    lines: HashMap<(Face, u32, String), (Texture, [u32; 2])>,
}

impl Text {
    pub fn new() -> Result<Self> {
        let [regular, bold, code] =
            [dejavu::sans::regular(), dejavu::sans::bold(), dejavu::sans_mono::regular()].map(FontRef::try_from_slice);
        Ok(Text { fonts: [regular?, bold?, code?], scale: 1.0, lines: HashMap::new() })
    }

    pub fn set_scale(&mut self, gl: &mut Context, scale: f32) {
        if std::mem::replace(&mut self.scale, scale) != scale {
            self.lines.drain().for_each(|(_, (texture, _))| gl.delete_texture(texture));
        }
    }

    /// In pixels.
    pub fn width(&self, text: &str, style: Style) -> f32 {
        self.lay_out(text, style).1[0] as f32
    }

    /// Draws a line that starts at `left` and is centred on the height `middle`. Blending must be on.
    pub fn draw(&mut self, gl: &mut Context, text: &str, style: Style, [left, middle]: [f32; 2]) {
        let key = (style.face, style.size.to_bits(), text.to_owned());
        let known = self.lines.get(&key).copied();
        let Some((texture, size)) = known.or_else(|| self.rasterize(gl, text, style).ok()) else { return };
        self.lines.insert(key, (texture, size));
        let [width, height] = size.map(|pixels| pixels as f32);
        let corner = [left.round(), (middle - height / 2.0).round()];
        gl.color(style.color);
        gl.bind_texture(TextureTarget::Texture2D, texture);
        gl.enable(Cap::Texture2D);
        kit::textured_rect(gl, corner, [width, height]);
        gl.disable(Cap::Texture2D);
    }

    fn lay_out(&self, text: &str, style: Style) -> (Vec<Glyph>, [u32; 2]) {
        let font = self.fonts[style.face as usize].as_scaled(style.size * self.scale);
        let (mut pen, mut glyphs) = (0.0, Vec::<Glyph>::new());
        for mut glyph in text.chars().map(|letter| font.scaled_glyph(letter)) {
            pen += glyphs.last().map_or(0.0, |previous| font.kern(previous.id, glyph.id));
            glyph.position = ab_glyph::point(pen, font.ascent().round());
            pen += font.h_advance(glyph.id);
            glyphs.push(glyph);
        }
        (glyphs, [pen, font.height()].map(|pixels| pixels.ceil() as u32 + 1))
    }

    fn rasterize(&self, gl: &mut Context, text: &str, style: Style) -> Result<(Texture, [u32; 2])> {
        let (glyphs, [width, height]) = self.lay_out(text, style);
        let mut alpha = vec![0.0_f32; (width * height) as usize];
        for outline in glyphs.into_iter().filter_map(|glyph| self.fonts[style.face as usize].outline_glyph(glyph)) {
            let corner = outline.px_bounds().min;
            outline.draw(|x, y, coverage| {
                let [x, y] = [x.wrapping_add_signed(corner.x as i32), y.wrapping_add_signed(corner.y as i32)];
                if x < width && y < height {
                    // Light text on a dark ground looks thin unless its edges are brightened.
                    alpha[((height - 1 - y) * width + x) as usize] += coverage.powf(0.8);
                }
            });
        }
        let texture = gl.gen_texture()?;
        gl.bind_texture(TextureTarget::Texture2D, texture);
        gl.tex_image(
            ImageTarget::Texture2D,
            0,
            InternalFormat::Alpha,
            Image::new([width, height], Format::Alpha, &alpha),
        );
        for filter in [TexParam::MIN_FILTER, TexParam::MAG_FILTER] {
            gl.tex_parameter(TextureTarget::Texture2D, filter, Filter::Nearest);
        }
        Ok((texture, [width, height]))
    }
}

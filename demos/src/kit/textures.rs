//! Textures made by code.

use fixedgl::{Context, Filter, Format, Image, ImageTarget, InternalFormat, TexParam, Texture, TextureTarget, glu};

use crate::Result;

/// A square, mipmapped texture whose colour at (s, t) is `paint(s, t)`.
pub fn paint(gl: &mut Context, side: u32, paint: impl Fn(f32, f32) -> [f32; 3]) -> Result<Texture> {
    let centre = |index: u32| (index as f32 + 0.5) / side as f32;
    let texels: Vec<[f32; 3]> =
        (0..side * side).map(|index| paint(centre(index % side), centre(index / side))).collect();
    let texture = gl.gen_texture()?;
    gl.bind_texture(TextureTarget::Texture2D, texture);
    glu::build_mipmaps(gl, ImageTarget::Texture2D, InternalFormat::Rgb, Image::new([side; 2], Format::Rgb, &texels));
    gl.tex_parameter(TextureTarget::Texture2D, TexParam::MIN_FILTER, Filter::LinearMipmapLinear);
    gl.bind_texture(TextureTarget::Texture2D, None);
    Ok(texture)
}

/// Squares of two colours, `cells` along s and t.
pub fn checker(gl: &mut Context, cells: [f32; 2], colors: [[f32; 3]; 2]) -> Result<Texture> {
    paint(gl, 256, |s, t| colors[((s * cells[0]) as usize + (t * cells[1]) as usize) % 2])
}

/// A number from 0 to 1 that looks random and depends only on the arguments.
pub fn hash(x: i32, y: i32) -> f32 {
    let mut bits = (x as u32).wrapping_mul(0x9E37_79B1) ^ (y as u32).wrapping_add(7).wrapping_mul(0x85EB_CA77);
    for _ in 0..2 {
        bits = (bits ^ (bits >> 15)).wrapping_mul(0x2C1B_3C6D);
    }
    (bits >> 8) as f32 / (1 << 24) as f32
}

/// Smooth noise from 0 to 1, with features about 1 apart.
pub fn noise(x: f32, y: f32) -> f32 {
    let (column, row) = (x.floor() as i32, y.floor() as i32);
    let along = |row| mix(hash(column, row), hash(column + 1, row), step(0.0, 1.0, x - x.floor()));
    mix(along(row), along(row + 1), step(0.0, 1.0, y - y.floor()))
}

pub fn mix(from: f32, to: f32, share: f32) -> f32 {
    from + (to - from) * share
}

pub fn mix_colors(from: [f32; 3], to: [f32; 3], share: f32) -> [f32; 3] {
    std::array::from_fn(|channel| mix(from[channel], to[channel], share))
}

/// Rises smoothly from 0 at `low` to 1 at `high`.
pub fn step(low: f32, high: f32, value: f32) -> f32 {
    let share = ((value - low) / (high - low)).clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

//! Texture objects, their images and how they are sampled.

mod combiners;
mod formats;
mod images;
mod objects;
mod sampling;
mod targets;

use crate::harness::*;

/// Bytes that differ from their neighbours.
pub fn noise(length: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(7);
    (0..length).map(|_| random.u8(..)).collect()
}

/// Gives the bound 2D texture an image of noise.
fn define(level: i32, internal_format: u32, side: i32) {
    gl::TexImage2D(gl::TEXTURE_2D, level, internal_format, side, side, 0, gl::RGBA, gl::UNSIGNED_BYTE, &noise(1024));
}

fn set_filters(target: u32, filter: u32) {
    gl::TexParameteri(target, gl::TEXTURE_MIN_FILTER, filter);
    gl::TexParameteri(target, gl::TEXTURE_MAG_FILTER, filter);
}

fn level_parameter(target: u32, level: i32, pname: u32) -> i32 {
    let mut value = -1;
    gl::GetTexLevelParameteriv(target, level, pname, &mut value);
    value
}

/// The first bytes of a level of the bound 2D texture.
fn read_back(level: i32, format: u32) -> Vec<u8> {
    let mut bytes = vec![0; 1024];
    gl::GetTexImage(gl::TEXTURE_2D, level, format, gl::UNSIGNED_BYTE, &mut bytes);
    bytes
}

/// Makes the square's texture coordinates run from -0.5 to 1.5.
fn reach_past_the_edges() {
    gl::MatrixMode(gl::TEXTURE);
    gl::Translatef(-0.5, -0.5, 0.0);
    gl::Scalef(2.0, 2.0, 1.0);
    gl::MatrixMode(gl::MODELVIEW);
}

/// A shader blends texels with exact weights, and Mesa's filter with weights of eight bits.
const FILTERED: Tolerance = Tolerance { channel: 3, pixels: 0 };

const BASE_FORMATS: [u32; 10] = [
    1,
    2,
    3,
    4,
    gl::ALPHA8,
    gl::LUMINANCE8,
    gl::LUMINANCE8_ALPHA8,
    gl::INTENSITY8,
    gl::SLUMINANCE8,
    gl::SLUMINANCE8_ALPHA8,
];

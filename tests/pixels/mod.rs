//! Pixel rectangles, framebuffer objects and the accumulation buffer.

mod accumulation;
mod drawing;
mod extensions;
mod framebuffers;
mod reading;
mod strict;
mod window;

use fixedgl::__private::{Features, Options};

use crate::harness::*;
use crate::textures::noise;

const SIDE: i32 = SIZE as i32;

/// A fresh context whose driver is taken to have the framebuffers of WebGL 2, whichever it is.
fn strict_context(player: Player, samples: i32) -> Context {
    let masked = Features::WINDOW_BUFFERS
        | Features::READ_FORMATS
        | Features::FREE_DRAW_BUFFERS
        | Features::FREE_BLITS
        | Features::MIXED_SIZES
        | Features::SEPARATE_STENCIL
        | Features::LOGIC_OPS;
    Context::with(player, Setup { options: Options { masked, ..Options::default() }, samples, ..Setup::default() })
}

fn clear_to([red, green, blue, alpha]: [f32; 4]) {
    gl::ClearColor(red, green, blue, alpha);
    gl::Clear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT);
}

/// Draws 8 × 8 pixels of noise at a window position.
fn draw_noise(x: i32, y: i32, format: u32, type_: u32) {
    gl::WindowPos2i(x, y);
    gl::DrawPixels(8, 8, format, type_, &noise(1024));
}

/// The whole window, as one byte a pixel.
fn read_bytes(format: u32) -> Vec<u8> {
    let mut bytes = vec![0; SIZE * SIZE];
    gl::ReadPixels(0, 0, SIDE, SIDE, format, gl::UNSIGNED_BYTE, &mut bytes);
    bytes
}

/// Of each depth only the highest byte, since a float on the way may change the lowest bit.
fn read_all_kinds() -> [Vec<u8>; 3] {
    let mut packed = vec![0u32; SIZE * SIZE];
    gl::ReadPixels(0, 0, SIDE, SIDE, gl::DEPTH_STENCIL, gl::UNSIGNED_INT_24_8, &mut packed);
    [read_bytes(gl::GREEN), packed.iter().map(|word| (word >> 24) as u8).collect(), read_bytes(gl::STENCIL_INDEX)]
}

/// The samples that pass in `body`.
fn samples_of(body: impl FnOnce()) -> u32 {
    gl::BeginQuery(gl::SAMPLES_PASSED, 1u32);
    body();
    gl::EndQuery(gl::SAMPLES_PASSED);
    let mut samples = 0;
    gl::GetQueryObjectuiv(1u32, gl::QUERY_RESULT, &mut samples);
    samples
}

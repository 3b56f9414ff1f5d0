//! 1D, rectangle and array textures, which OpenGL ES keeps in textures of other targets.

use super::{FILTERED, level_parameter, noise, reach_past_the_edges, set_filters};
use crate::harness::*;

const SHARING: [u32; 3] = [gl::TEXTURE_1D, gl::TEXTURE_2D, gl::TEXTURE_RECTANGLE];

fn define(target: u32, side: i32, texels: &[u8]) {
    let (format, type_) = (gl::RGBA, gl::UNSIGNED_BYTE);
    match target {
        gl::TEXTURE_1D => gl::TexImage1D(target, 0, format, side, 0, format, type_, texels),
        gl::TEXTURE_3D => gl::TexImage3D(target, 0, format, side, side, side, 0, format, type_, texels),
        _ => gl::TexImage2D(target, 0, format, side, side, 0, format, type_, texels),
    }
}

#[test]
fn a_unit_keeps_a_texture_for_each_target() {
    for names in [[0u32; 3], [1, 2, 3]] {
        let picture = same_picture(|| {
            SHARING.into_iter().zip(names).for_each(|(target, name)| gl::BindTexture(target, name));
            for (target, color) in SHARING.into_iter().zip([shapes::RED, shapes::GREEN, shapes::BLUE]) {
                define(target, 1, &color);
                set_filters(target, gl::NEAREST);
            }
            for (step, target) in SHARING.repeat(2).into_iter().enumerate() {
                gl::Enable(target);
                // A binding of another target must not take the place of the enabled one.
                gl::BindTexture(SHARING[(step + 1) % 3], 0u32);
                shapes::square(1.0 - 0.15 * step as f32);
                gl::BindTexture(SHARING[(step + 1) % 3], names[(step + 1) % 3]);
                shapes::square(0.95 - 0.15 * step as f32);
                gl::Disable(target);
            }
        });
        assert_eq!(picture.centre(), shapes::BLUE);
    }
}

#[test]
fn each_target_blends_its_border_in() {
    for target in [gl::TEXTURE_1D, gl::TEXTURE_RECTANGLE, gl::TEXTURE_3D] {
        for wrap in [gl::CLAMP, gl::CLAMP_TO_BORDER] {
            same_picture_within(FILTERED, || {
                define(target, 4, &noise(256));
                set_filters(target, gl::LINEAR);
                for axis in [gl::TEXTURE_WRAP_S, gl::TEXTURE_WRAP_T, gl::TEXTURE_WRAP_R] {
                    gl::TexParameteri(target, axis, wrap);
                }
                gl::TexParameterfv(target, gl::TEXTURE_BORDER_COLOR, &[1.0f32, 0.5, 0.0, 1.0]);
                gl::Enable(target);
                if target == gl::TEXTURE_RECTANGLE {
                    gl::MatrixMode(gl::TEXTURE);
                    gl::Scalef(4.0, 4.0, 1.0);
                }
                reach_past_the_edges();
                shapes::square(1.0);
            });
        }
    }
}

#[test]
fn a_whole_numbered_coordinate_takes_its_own_texel_of_a_rectangle() {
    const SIDE: i32 = 41;
    same_picture(|| {
        define(gl::TEXTURE_RECTANGLE, SIDE, &noise(8192));
        set_filters(gl::TEXTURE_RECTANGLE, gl::NEAREST);
        gl::Enable(gl::TEXTURE_RECTANGLE);
        shapes::use_window_coordinates();
        for place in 0..SIDE {
            gl::TexCoord2i(place, place);
            gl::Recti(place, 0, place + 1, 8);
        }
    });
}

#[test]
fn the_rows_of_a_1d_array_are_layers() {
    const ARRAY: u32 = gl::TEXTURE_1D_ARRAY;
    same_answer(|| {
        let rows: Vec<u8> = [shapes::RED, shapes::GREEN, shapes::BLUE].map(|color| color.repeat(2)).concat();
        gl::TexImage2D(ARRAY, 0, gl::RGBA8, 2, 3, 0, gl::RGBA, gl::UNSIGNED_BYTE, &rows);
        gl::PixelStorei(gl::UNPACK_SKIP_ROWS, 2);
        gl::TexSubImage2D(ARRAY, 0, 0, 1, 2, 1, gl::RGBA, gl::UNSIGNED_BYTE, &rows);
        gl::ClearColor(1.0, 1.0, 0.0, 1.0);
        gl::Clear(gl::COLOR_BUFFER_BIT);
        gl::CopyTexSubImage2D(ARRAY, 0, 0, 2, 0, 0, 2, 1);
        gl::GenerateMipmap(ARRAY);
        [0, 1].map(|level| {
            let mut bytes = [0u8; 24];
            gl::GetTexImage(ARRAY, level, gl::RGBA, gl::UNSIGNED_BYTE, &mut bytes);
            (bytes, level_parameter(ARRAY, level, gl::TEXTURE_HEIGHT))
        })
    });
}

#[test]
fn a_1d_array_whose_mipmaps_came_one_by_one_can_be_read() {
    same_answer(|| {
        let mut bytes = [0u8; 32];
        set_filters(gl::TEXTURE_1D_ARRAY, gl::NEAREST);
        for level in 0..3 {
            let (format, type_) = (gl::RGBA, gl::UNSIGNED_BYTE);
            gl::TexImage2D(gl::TEXTURE_1D_ARRAY, level, format, 4 >> level, 2, 0, format, type_, &noise(32));
        }
        gl::GetTexImage(gl::TEXTURE_1D_ARRAY, 0, gl::RGBA, gl::UNSIGNED_BYTE, &mut bytes);
        bytes
    });
}

#[test]
fn any_level_of_an_incomplete_texture_can_be_read() {
    same_answer(|| {
        let mut bytes = [[0u8; 32]; 3];
        gl::TexImage3D(gl::TEXTURE_3D, 2, gl::RGBA, 2, 2, 2, 0, gl::RGBA, gl::UNSIGNED_BYTE, &noise(32));
        gl::GetTexImage(gl::TEXTURE_3D, 2, gl::RGBA, gl::UNSIGNED_BYTE, &mut bytes[0]);
        gl::TexImage1D(gl::TEXTURE_1D, 1, gl::RGBA, 8, 0, gl::RGBA, gl::UNSIGNED_BYTE, &noise(32));
        gl::GetTexImage(gl::TEXTURE_1D, 1, gl::RGBA, gl::UNSIGNED_BYTE, &mut bytes[1]);
        let face = gl::TEXTURE_CUBE_MAP_NEGATIVE_Y;
        gl::ClearColor(1.0, 0.0, 1.0, 1.0);
        gl::Clear(gl::COLOR_BUFFER_BIT);
        gl::CopyTexImage2D(face, 0, gl::RGB, 0, 0, 2, 2, 0);
        gl::GetTexImage(face, 0, gl::RGBA, gl::UNSIGNED_BYTE, &mut bytes[2]);
        bytes
    });
}

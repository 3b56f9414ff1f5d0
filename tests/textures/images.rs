use super::{BASE_FORMATS, define, level_parameter, noise, read_back};
use crate::harness::*;

const FORMATS: [u32; 7] = [gl::RED, gl::ALPHA, gl::LUMINANCE, gl::LUMINANCE_ALPHA, gl::RGB, gl::BGRA, gl::RGBA];

#[test]
fn every_format_goes_into_and_out_of_every_base_format() {
    same_answer(|| {
        BASE_FORMATS.map(|internal| {
            FORMATS.map(|format| {
                gl::TexImage2D(gl::TEXTURE_2D, 0, internal, 3, 2, 0, format, gl::UNSIGNED_BYTE, &noise(64));
                FORMATS.map(|format| read_back(0, format)[..24].to_vec())
            })
        })
    });
}

#[test]
fn level_queries_show_the_programs_format() {
    #[rustfmt::skip]
    let names = [
        gl::TEXTURE_INTERNAL_FORMAT, gl::TEXTURE_WIDTH, gl::TEXTURE_DEPTH, gl::TEXTURE_BORDER, gl::TEXTURE_COMPRESSED,
        gl::TEXTURE_RED_SIZE, gl::TEXTURE_ALPHA_SIZE, gl::TEXTURE_LUMINANCE_SIZE, gl::TEXTURE_INTENSITY_SIZE,
    ];
    same_answer(|| {
        BASE_FORMATS.map(|internal| {
            define(0, internal, 4);
            [0, 1].map(|level| names.map(|name| level_parameter(gl::TEXTURE_2D, level, name)))
        })
    });
}

#[test]
fn storage_modes_and_the_transfer_shape_an_upload() {
    same_answer(|| {
        define(0, gl::RGBA, 8);
        for (mode, value) in [(gl::UNPACK_ROW_LENGTH, 7), (gl::UNPACK_SKIP_PIXELS, 2), (gl::UNPACK_SKIP_ROWS, 1)] {
            gl::PixelStorei(mode, value);
        }
        gl::TexSubImage2D(gl::TEXTURE_2D, 0, 1, 1, 3, 2, gl::RGB, gl::UNSIGNED_BYTE, &noise(256));
        // Mesa forgets to skip when a transfer is on.
        gl::PixelStorei(gl::UNPACK_SKIP_PIXELS, 0);
        gl::PixelStorei(gl::UNPACK_SKIP_ROWS, 0);
        gl::PixelTransferf(gl::GREEN_SCALE, 0.0);
        gl::PixelTransferf(gl::BLUE_BIAS, 1.0);
        gl::TexSubImage2D(gl::TEXTURE_2D, 0, 4, 4, 3, 2, gl::LUMINANCE, gl::UNSIGNED_BYTE, &noise(256));
        read_back(0, gl::RGBA)
    });
}

#[test]
fn a_border_is_dropped() {
    same_answer(|| {
        gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGB, 6, 4, 1, gl::RGB, gl::UNSIGNED_BYTE, &noise(256));
        (level_parameter(gl::TEXTURE_2D, 0, gl::TEXTURE_WIDTH), read_back(0, gl::RGB))
    });
}

#[test]
fn a_proxy_says_whether_an_image_fits() {
    on_all(|| {
        for (side, border, expected) in [(66, 1, 66), (1 << 20, 0, 0)] {
            gl::TexImage2D(gl::PROXY_TEXTURE_2D, 0, 2, side, side, border, gl::LUMINANCE, gl::UNSIGNED_BYTE, gl::NULL);
            assert_eq!(level_parameter(gl::PROXY_TEXTURE_2D, 0, gl::TEXTURE_WIDTH), expected);
            assert_eq!(level_parameter(gl::PROXY_TEXTURE_2D, 0, gl::TEXTURE_LUMINANCE_SIZE) > 0, expected > 0);
        }
        assert_eq!(level_parameter(gl::TEXTURE_2D, 0, gl::TEXTURE_WIDTH), 0);
    });
}

#[test]
fn absurd_sizes_never_reach_the_driver() {
    on_layer(|| {
        for side in [1 << 30, i32::MAX, i32::MIN] {
            gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGBA, side, side, 1, gl::RGBA, gl::FLOAT, gl::NULL);
            assert_error(gl::INVALID_VALUE);
            gl::TexImage3D(gl::TEXTURE_3D, 0, gl::RGBA, side, side, side, 0, gl::ALPHA, gl::FLOAT, &[0.0f32]);
            assert_error(gl::INVALID_VALUE);
            gl::CopyTexImage2D(gl::TEXTURE_2D, 0, gl::RGBA, 0, 0, side, side, 0);
            assert_error(gl::INVALID_VALUE);
        }
    });
}

#[test]
fn a_refused_image_leaves_the_old_one() {
    on_all(|| {
        define(0, gl::LUMINANCE, 4);
        for (internal, format, error) in
            [(5, gl::RGBA, gl::INVALID_VALUE), (gl::RGB, gl::DEPTH_COMPONENT, gl::INVALID_OPERATION)]
        {
            gl::TexImage2D(gl::TEXTURE_2D, 0, internal, 2, 2, 0, format, gl::UNSIGNED_BYTE, gl::NULL);
            assert_error(error);
        }
        gl::TexSubImage2D(gl::TEXTURE_2D, 0, 3, 0, 2, 1, gl::RGBA, gl::UNSIGNED_BYTE, &[0u8; 8]);
        assert_error(gl::INVALID_VALUE);
        gl::TexSubImage2D(gl::TEXTURE_2D, 1, 0, 0, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, &[0u8; 4]);
        assert_error(gl::INVALID_OPERATION);
        assert_eq!(level_parameter(gl::TEXTURE_2D, 0, gl::TEXTURE_INTERNAL_FORMAT), gl::LUMINANCE as i32);
    });
}

#[test]
fn mipmaps_follow_every_change_to_the_base_level() {
    on_all(|| {
        gl::TexParameteri(gl::TEXTURE_2D, gl::GENERATE_MIPMAP, 1);
        gl::TexImage2D(gl::TEXTURE_2D, 0, gl::ALPHA, 4, 4, 0, gl::ALPHA, gl::UNSIGNED_BYTE, &[10u8; 16]);
        assert_eq!(read_back(2, gl::ALPHA)[0], 10);
        gl::TexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 4, 4, gl::ALPHA, gl::UNSIGNED_BYTE, &[90u8; 16]);
        assert_eq!(read_back(2, gl::ALPHA)[0], 90);
    });
}

#[test]
fn copies_take_the_right_channels_from_either_buffer() {
    same_answer(|| {
        [(gl::BACK, 0.2), (gl::FRONT, 0.6)].map(|(buffer, red)| {
            gl::DrawBuffer(buffer);
            gl::ReadBuffer(buffer);
            gl::ClearColor(red, 0.4, 0.8, 0.6);
            gl::Clear(gl::COLOR_BUFFER_BIT);
            [gl::ALPHA, gl::LUMINANCE_ALPHA, gl::INTENSITY, gl::RGB].map(|internal| {
                gl::CopyTexImage2D(gl::TEXTURE_2D, 0, internal, 5, 5, 2, 2, 0);
                read_back(0, gl::RGBA)[..4].to_vec()
            })
        })
    });
}

#[test]
fn compressed_blocks_come_back_as_they_went_in() {
    on_all(|| {
        let (blocks, mut returned) = (noise(32), vec![0u8; 32]);
        gl::CompressedTexImage2D(gl::TEXTURE_2D, 0, gl::COMPRESSED_RGB_S3TC_DXT1_EXT, 8, 8, 0, 32, &blocks);
        gl::GetCompressedTexImage(gl::TEXTURE_2D, 0, &mut returned);
        assert_eq!(returned, blocks);
        gl::CompressedTexImage2D(gl::TEXTURE_2D, 0, gl::COMPRESSED_LUMINANCE, 8, 8, 0, 32, &blocks);
        assert_error(gl::INVALID_ENUM);
    });
}

#[test]
fn a_list_keeps_the_pixels_and_storage_modes_of_its_making() {
    same_answer(|| {
        let mut texels = noise(64);
        gl::PixelStorei(gl::UNPACK_SKIP_PIXELS, 1);
        let list = shapes::list(|| gl::TexImage2D(gl::TEXTURE_2D, 0, 3, 3, 3, 0, gl::RGB, gl::UNSIGNED_BYTE, &texels));
        texels.fill(0);
        gl::PixelStorei(gl::UNPACK_SKIP_PIXELS, 4);
        gl::CallList(list);
        read_back(0, gl::RGB)
    });
}

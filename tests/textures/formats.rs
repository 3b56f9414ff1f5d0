//! The formats that OpenGL ES lacks, takes only from certain pixels, or cannot give back.

use super::{level_parameter, noise, read_back, set_filters};
use crate::harness::*;

const DXT1: u32 = gl::COMPRESSED_RGB_S3TC_DXT1_EXT;

/// The first `count` floats of a level of the bound 2D texture.
fn floats_of(level: i32, format: u32, count: usize) -> Vec<f32> {
    let mut values = vec![0.0; 1024];
    gl::GetTexImage(gl::TEXTURE_2D, level, format, gl::FLOAT, &mut values);
    values[..count].to_vec()
}

#[track_caller]
fn near_mesa(tolerance: f32, body: impl Fn() -> Vec<f32>) {
    let expected = play(Player::Mesa, &body);
    on_layer(|| assert_near(&body(), &expected, tolerance));
}

#[test]
fn every_type_fills_a_texture_with_its_bytes_swapped_or_not() {
    #[rustfmt::skip]
    let pairs = [
        (gl::BGR, gl::UNSIGNED_BYTE), (gl::ABGR_EXT, gl::UNSIGNED_BYTE), (gl::GREEN, gl::UNSIGNED_SHORT),
        (gl::RG, gl::UNSIGNED_INT), (gl::RGB, gl::UNSIGNED_BYTE_3_3_2), (gl::RGB, gl::UNSIGNED_SHORT_5_6_5),
        (gl::BGRA, gl::UNSIGNED_SHORT_4_4_4_4_REV), (gl::BGRA, gl::UNSIGNED_SHORT_1_5_5_5_REV),
        (gl::RGBA, gl::UNSIGNED_INT_8_8_8_8), (gl::BGRA, gl::UNSIGNED_INT_8_8_8_8_REV),
        (gl::RGBA, gl::UNSIGNED_INT_10_10_10_2), (gl::RGBA, gl::UNSIGNED_INT_2_10_10_10_REV),
    ];
    near_mesa(1.5 / 255.0, || {
        let upload = |(swaps, (format, type_)): (i32, (u32, u32))| {
            gl::PixelStorei(gl::UNPACK_SWAP_BYTES, swaps);
            gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGBA8, 3, 2, 0, format, type_, &noise(96));
            floats_of(0, gl::RGBA, 24)
        };
        [0, 1].into_iter().flat_map(|swaps| pairs.map(|pair| (swaps, pair))).flat_map(upload).collect()
    });
}

#[test]
fn floats_keep_their_range_through_updates_and_mipmaps() {
    const LUMINANCE_ALPHA32F: u32 = 0x8819;
    for internal in [gl::RGBA32F, gl::RGB16F, gl::RG32F, LUMINANCE_ALPHA32F, gl::R11F_G11F_B10F, gl::RGB9_E5] {
        near_mesa(0.0, || {
            gl::TexImage2D(gl::TEXTURE_2D, 0, internal, 2, 2, 0, gl::RGB, gl::FLOAT, &[4.0f32, 2.0, 0.5].repeat(4));
            gl::TexSubImage2D(gl::TEXTURE_2D, 0, 1, 0, 1, 2, gl::BGR, gl::FLOAT, &[1.5f32, 6.0, 8.0].repeat(2));
            gl::GenerateMipmap(gl::TEXTURE_2D);
            [floats_of(0, gl::RGBA, 16), floats_of(1, gl::RGBA, 4)].concat()
        });
    }
}

#[test]
fn signed_bytes_keep_their_sign() {
    const RG_SNORM: u32 = 0x8F91;
    for internal in [RG_SNORM, gl::RGBA8_SNORM] {
        near_mesa(0.01, || {
            gl::TexImage2D(gl::TEXTURE_2D, 0, internal, 1, 1, 0, gl::RGBA, gl::FLOAT, &[-0.5f32, 0.25, -2.0, -1.0]);
            floats_of(0, gl::RGBA, 4)
        });
    }
}

#[test]
fn small_floats_go_in_and_come_out_packed() {
    for (internal, type_, word) in [
        (gl::R11F_G11F_B10F, gl::UNSIGNED_INT_10F_11F_11F_REV, 0x7A5F_23C1u32),
        (gl::RGB9_E5, gl::UNSIGNED_INT_5_9_9_9_REV, 0x8C5F_23C1),
    ] {
        let (returned, _) = same_answer(|| {
            let mut returned = [0u32];
            gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGB32F, 1, 1, 0, gl::RGB, type_, &[word]);
            let values = floats_of(0, gl::RGB, 3);
            gl::TexImage2D(gl::TEXTURE_2D, 0, internal, 1, 1, 0, gl::RGB, gl::FLOAT, &values);
            gl::GetTexImage(gl::TEXTURE_2D, 0, gl::RGB, type_, &mut returned);
            (returned, values)
        });
        assert_eq!(returned, [word]);
    }
}

#[test]
fn the_window_has_no_signed_components() {
    on_all(|| assert_eq!(integers::<4>(gl::RGBA_SIGNED_COMPONENTS_EXT), [0; 4]));
}

#[test]
fn depths_come_back_and_get_mipmaps() {
    for internal in [gl::DEPTH_COMPONENT16, gl::DEPTH_COMPONENT, gl::DEPTH_COMPONENT32] {
        near_mesa(1e-4, || {
            gl::TexImage2D(gl::TEXTURE_2D, 0, internal, 4, 2, 0, gl::DEPTH_COMPONENT, gl::UNSIGNED_BYTE, &noise(8));
            gl::GenerateMipmap(gl::TEXTURE_2D);
            [floats_of(0, gl::DEPTH_COMPONENT, 8), floats_of(1, gl::DEPTH_COMPONENT, 2)].concat()
        });
    }
}

#[test]
fn depths_and_stencil_values_come_back_together() {
    on_all(|| {
        let (format, type_, mut words) = (gl::DEPTH_STENCIL, gl::UNSIGNED_INT_24_8, [0x1234_5607u32, 0]);
        gl::TexImage2D(gl::TEXTURE_2D, 0, gl::DEPTH24_STENCIL8, 2, 1, 0, format, type_, &words);
        let pair = [1f32.to_bits(), 0xA5];
        gl::TexSubImage2D(gl::TEXTURE_2D, 0, 1, 0, 1, 1, format, gl::FLOAT_32_UNSIGNED_INT_24_8_REV, &pair);
        gl::GetTexImage(gl::TEXTURE_2D, 0, format, type_, &mut words);
        assert_eq!(words, [0x1234_5607, 0xFFFF_FFA5]);
    });
}

#[test]
fn blocks_are_drawn_and_read_as_mesa_decodes_them() {
    #[rustfmt::skip]
    let formats = [
        (DXT1, 8), (gl::COMPRESSED_RGBA_S3TC_DXT1_EXT, 8), (gl::COMPRESSED_RGBA_S3TC_DXT3_EXT, 16),
        (gl::COMPRESSED_RGBA_S3TC_DXT5_EXT, 16), (gl::COMPRESSED_SRGB_S3TC_DXT1_EXT, 8),
        (gl::COMPRESSED_RED_RGTC1, 8), (gl::COMPRESSED_SIGNED_RG_RGTC2, 16),
    ];
    for (format, block) in formats {
        let define = || {
            gl::CompressedTexImage2D(gl::TEXTURE_2D, 0, format, 8, 6, 0, 4 * block, &noise(64));
            gl::CompressedTexSubImage2D(gl::TEXTURE_2D, 0, 4, 4, 4, 2, format, block, &noise(16));
        };
        near_mesa(2.5 / 255.0, || {
            define();
            floats_of(0, gl::RGBA, 8 * 6 * 4)
        });
        same_picture_within(super::FILTERED, || {
            define();
            set_filters(gl::TEXTURE_2D, gl::NEAREST);
            gl::Enable(gl::TEXTURE_2D);
            shapes::square(1.0);
        });
    }
}

#[test]
fn pixels_are_compressed_on_their_way_in_and_get_mipmaps() {
    on_all(|| {
        gl::TexParameteri(gl::TEXTURE_2D, gl::GENERATE_MIPMAP, 1);
        gl::TexImage2D(gl::TEXTURE_2D, 0, DXT1, 8, 4, 0, gl::RGBA, gl::UNSIGNED_BYTE, &shapes::RED.repeat(32));
        gl::TexSubImage2D(gl::TEXTURE_2D, 0, 4, 0, 4, 4, gl::RGBA, gl::UNSIGNED_BYTE, &shapes::BLUE.repeat(16));
        assert_eq!(level_parameter(gl::TEXTURE_2D, 0, gl::TEXTURE_COMPRESSED_IMAGE_SIZE), 16);
        assert_eq!(read_back(1, gl::RGBA)[..16], [shapes::RED, shapes::RED, shapes::BLUE, shapes::BLUE].concat());
    });
}

#[test]
fn a_compressed_image_takes_only_whole_blocks_of_its_own_format() {
    on_all(|| {
        let blocks = noise(64);
        gl::CompressedTexImage2D(gl::TEXTURE_2D, 0, DXT1, 8, 8, 0, 31, &blocks);
        assert_error(gl::INVALID_VALUE);
        gl::CompressedTexImage2D(gl::TEXTURE_2D, 0, DXT1, 8, 8, 0, 32, &blocks);
        gl::CompressedTexSubImage2D(gl::TEXTURE_2D, 0, 2, 0, 4, 4, DXT1, 8, &blocks);
        assert_error(gl::INVALID_OPERATION);
        gl::CompressedTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 4, 4, gl::COMPRESSED_RGBA_S3TC_DXT1_EXT, 8, &blocks);
        assert_error(gl::INVALID_OPERATION);
        gl::TexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 3, 4, gl::RGBA, gl::UNSIGNED_BYTE, &blocks);
        assert_error(gl::INVALID_OPERATION);
        gl::TexImage1D(gl::TEXTURE_1D, 0, DXT1, 4, 0, gl::RGBA, gl::UNSIGNED_BYTE, &blocks);
        assert_error(gl::INVALID_ENUM);
    });
}

#[test]
fn a_copy_reaches_every_kind_of_storage() {
    for internal in [gl::RGBA4, gl::RGB10_A2, gl::RGB16, gl::SRGB8, gl::RGBA16F, gl::RGB9_E5, DXT1, gl::DEPTH_COMPONENT]
    {
        near_mesa(0.04, || {
            gl::ClearColor(0.2, 0.4, 0.8, 1.0);
            gl::ClearDepth(0.25);
            gl::Clear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT);
            gl::CopyTexImage2D(gl::TEXTURE_2D, 0, internal, 3, 3, 8, 4, 0);
            gl::ClearColor(1.0, 0.6, 0.0, 1.0);
            gl::ClearDepth(0.5);
            gl::Clear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT);
            gl::CopyTexSubImage2D(gl::TEXTURE_2D, 0, 4, 0, 9, 9, 4, 4);
            floats_of(0, if internal == gl::DEPTH_COMPONENT { internal } else { gl::RGBA }, 32)
        });
    }
}

#[test]
fn rows_may_overlap_and_come_from_a_buffer() {
    same_answer(|| {
        gl::BindBuffer(gl::PIXEL_UNPACK_BUFFER, 1u32);
        gl::BufferData(gl::PIXEL_UNPACK_BUFFER, 256isize, &noise(256), gl::STATIC_DRAW);
        [(0, gl::RGBA), (1, gl::RGBA), (0, gl::BGRA)].map(|(skipped, format)| {
            gl::PixelStorei(gl::UNPACK_SKIP_PIXELS, skipped);
            gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGBA8, 3, 3, 0, format, gl::UNSIGNED_BYTE, gl::offset(8));
            read_back(0, gl::RGBA)
        })
    });
}

#[test]
fn immutable_storage_refuses_what_would_change_it() {
    on_all(|| {
        gl::TexStorage2D(gl::TEXTURE_2D, 1, gl::RGBA8, 4, 4);
        assert_error(gl::INVALID_OPERATION);
        gl::BindTexture(gl::TEXTURE_2D, 1);
        for (levels, format, error) in
            [(4, gl::RGBA8, gl::INVALID_OPERATION), (1, gl::RGBA, gl::INVALID_ENUM), (2, gl::ALPHA8, gl::NO_ERROR)]
        {
            gl::TexStorage2D(gl::TEXTURE_2D, levels, format, 4, 4);
            assert_error(error);
        }
        assert_eq!([1, 2].map(|level| level_parameter(gl::TEXTURE_2D, level, gl::TEXTURE_WIDTH)), [2, 0]);
        super::define(0, gl::RGBA8, 4);
        assert_error(gl::INVALID_OPERATION);
    });
}

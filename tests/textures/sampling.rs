use super::{BASE_FORMATS, FILTERED, define, noise, reach_past_the_edges, set_filters};
use crate::harness::*;

/// A square whose colour and alpha both show.
fn blended_square() {
    gl::Enable(gl::BLEND);
    gl::BlendFunc(gl::SRC_ALPHA, gl::ONE_MINUS_SRC_ALPHA);
    gl::Color4f(0.9, 0.6, 0.3, 0.8);
    shapes::square(1.0);
}

#[test]
fn each_base_format_and_its_border_colour_modulate_as_in_mesa() {
    for internal in BASE_FORMATS {
        same_picture(|| {
            define(0, internal, 4);
            set_filters(gl::TEXTURE_2D, gl::NEAREST);
            gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_WRAP_S, gl::CLAMP_TO_BORDER);
            gl::TexParameterfv(gl::TEXTURE_2D, gl::TEXTURE_BORDER_COLOR, &[0.9f32, 0.2, 0.4, 0.6]);
            gl::Enable(gl::TEXTURE_2D);
            reach_past_the_edges();
            blended_square();
        });
    }
}

#[test]
fn clamp_blends_half_the_border_in_only_under_a_linear_filter() {
    for filter in [gl::NEAREST, gl::LINEAR] {
        same_picture(|| {
            define(0, gl::RGB, 4);
            gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_WRAP_S, gl::CLAMP);
            gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_WRAP_T, gl::CLAMP);
            gl::TexParameterfv(gl::TEXTURE_2D, gl::TEXTURE_BORDER_COLOR, &[1.0f32, 0.0, 0.0, 1.0]);
            set_filters(gl::TEXTURE_2D, filter);
            gl::Enable(gl::TEXTURE_2D);
            reach_past_the_edges();
            shapes::square(1.0);
        });
    }
}

#[test]
fn an_incomplete_texture_switches_its_unit_off() {
    on_all(|| {
        let is_textured = || {
            shapes::square(1.0);
            Picture::read().centre() != shapes::WHITE
        };
        gl::Enable(gl::TEXTURE_2D);
        define(0, gl::RGB8, 2);
        assert!(!is_textured());
        define(1, gl::RGB8, 1);
        assert!(is_textured());
        define(1, gl::LUMINANCE8, 1);
        assert!(!is_textured());
        gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MAX_LEVEL, 0);
        assert!(is_textured());
    });
}

#[test]
fn depth_textures_follow_their_mode_with_and_without_comparison() {
    for mode in [gl::LUMINANCE, gl::INTENSITY, gl::ALPHA] {
        for comparison in [gl::NONE, gl::COMPARE_R_TO_TEXTURE] {
            same_picture(|| {
                gl::TexImage2D(
                    gl::TEXTURE_2D,
                    0,
                    gl::DEPTH_COMPONENT,
                    4,
                    4,
                    0,
                    gl::DEPTH_COMPONENT,
                    gl::UNSIGNED_BYTE,
                    &noise(16),
                );
                set_filters(gl::TEXTURE_2D, gl::NEAREST);
                gl::TexParameteri(gl::TEXTURE_2D, gl::DEPTH_TEXTURE_MODE, mode);
                gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_COMPARE_MODE, comparison);
                gl::Enable(gl::TEXTURE_2D);
                gl::MatrixMode(gl::TEXTURE);
                gl::Translatef(0.0, 0.0, 0.5);
                blended_square();
            });
        }
    }
}

#[test]
fn waiting_draws_keep_the_texels_and_the_binding_of_their_time() {
    same_picture(|| {
        gl::Enable(gl::TEXTURE_2D);
        for (step, color) in [shapes::RED, shapes::GREEN, shapes::BLUE, shapes::WHITE].iter().enumerate() {
            gl::BindTexture(gl::TEXTURE_2D, 1 + step as u32 / 2);
            gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGB, 1, 1, 0, gl::RGBA, gl::UNSIGNED_BYTE, color);
            shapes::square(1.0 - 0.25 * step as f32);
        }
        gl::DeleteTextures(2, &[1u32, 2]);
    });
}

#[test]
fn a_sampler_object_and_immutable_storage_work_with_the_fixed_pipeline() {
    same_picture(|| {
        gl::BindTexture(gl::TEXTURE_2D, 1);
        gl::TexStorage2D(gl::TEXTURE_2D, 1, gl::LUMINANCE8_ALPHA8, 4, 4);
        gl::TexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 4, 4, gl::LUMINANCE_ALPHA, gl::UNSIGNED_BYTE, &noise(32));
        gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_SWIZZLE_G, gl::ALPHA);
        let mut sampler = 0;
        gl::GenSamplers(1, &mut sampler);
        gl::SamplerParameteri(sampler, gl::TEXTURE_WRAP_S, gl::CLAMP);
        gl::BindSampler(0u32, sampler);
        gl::Enable(gl::TEXTURE_2D);
        reach_past_the_edges();
        blended_square();
    });
}

#[test]
fn decal_leaves_the_fragment_alone_unless_the_texture_has_colours() {
    for format in [gl::ALPHA, gl::LUMINANCE, gl::LUMINANCE_ALPHA, gl::INTENSITY, gl::RGB] {
        let picture = same_picture(|| {
            gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::NEAREST);
            gl::TexImage2D(gl::TEXTURE_2D, 0, format, 1, 1, 0, gl::RGBA, gl::UNSIGNED_BYTE, &shapes::GREEN);
            gl::TexEnvi(gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE, gl::DECAL);
            gl::Enable(gl::TEXTURE_2D);
            gl::Color3f(1.0, 0.0, 0.0);
            shapes::square(0.5);
        });
        assert_eq!(picture.centre(), if format == gl::RGB { shapes::GREEN } else { shapes::RED });
    }
}

#[test]
fn depths_and_floats_are_filtered_by_the_textures_parameters_or_a_samplers() {
    for (internal, format) in [(gl::DEPTH_COMPONENT16, gl::DEPTH_COMPONENT), (gl::RGB32F, gl::RGB)] {
        for has_sampler in [false, true] {
            same_picture_within(FILTERED, || {
                gl::TexImage2D(gl::TEXTURE_2D, 0, internal, 4, 4, 0, format, gl::UNSIGNED_BYTE, &noise(48));
                set_filters(gl::TEXTURE_2D, if has_sampler { gl::NEAREST } else { gl::LINEAR });
                if has_sampler {
                    let mut sampler = 0;
                    gl::GenSamplers(1, &mut sampler);
                    gl::SamplerParameteri(sampler, gl::TEXTURE_MIN_FILTER, gl::LINEAR);
                    gl::BindSampler(0u32, sampler);
                }
                gl::Enable(gl::TEXTURE_2D);
                reach_past_the_edges();
                shapes::square(1.0);
            });
        }
    }
}

#[test]
fn the_textures_bias_and_the_units_add_up() {
    for internal in [gl::RGBA8, gl::RGBA32F] {
        let picture = same_picture(|| {
            for (level, color) in [shapes::RED, shapes::GREEN, shapes::BLUE, shapes::WHITE].into_iter().enumerate() {
                let (level, side) = (level as i32, SIZE as i32 >> level);
                let texels = color.repeat((side * side) as usize);
                gl::TexImage2D(gl::TEXTURE_2D, level, internal, side, side, 0, gl::RGBA, gl::UNSIGNED_BYTE, &texels);
            }
            gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MAX_LEVEL, 3);
            gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::LINEAR_MIPMAP_NEAREST);
            gl::TexParameterf(gl::TEXTURE_2D, gl::TEXTURE_LOD_BIAS, 1.25);
            gl::TexEnvf(gl::TEXTURE_FILTER_CONTROL, gl::TEXTURE_LOD_BIAS, 0.75);
            gl::Enable(gl::TEXTURE_2D);
            shapes::square(1.0);
        });
        assert_eq!(picture.centre(), shapes::BLUE);
    }
}

#[test]
fn textures_that_differ_only_in_their_border_colour_each_show_their_own() {
    let picture = same_picture(|| {
        gl::Enable(gl::TEXTURE_2D);
        for (name, color) in [(1u32, [1.0f32, 0.0, 0.0, 1.0]), (2, [0.0, 1.0, 0.0, 1.0])] {
            gl::BindTexture(gl::TEXTURE_2D, name);
            define(0, gl::RGBA, 4);
            set_filters(gl::TEXTURE_2D, gl::NEAREST);
            gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_WRAP_S, gl::CLAMP_TO_BORDER);
            gl::TexParameterfv(gl::TEXTURE_2D, gl::TEXTURE_BORDER_COLOR, &color);
        }
        gl::TexCoord1f(2.0);
        for (name, radius) in [(2u32, 1.0), (1, 0.75), (2, 0.5)] {
            gl::BindTexture(gl::TEXTURE_2D, name);
            gl::Rectf(-radius, -radius, radius, radius);
        }
    });
    assert!(picture.centre() == shapes::GREEN && picture.count(shapes::RED) > 0);
}

#[test]
fn the_borders_depth_is_compared_too() {
    for (function, outside) in [(gl::LEQUAL, shapes::WHITE), (gl::GREATER, [0, 0, 0, 255])] {
        let picture = same_picture(|| {
            let depth = gl::DEPTH_COMPONENT;
            gl::TexImage2D(gl::TEXTURE_2D, 0, depth, 4, 4, 0, depth, gl::UNSIGNED_BYTE, &noise(16));
            set_filters(gl::TEXTURE_2D, gl::NEAREST);
            gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_WRAP_S, gl::CLAMP_TO_BORDER);
            gl::TexParameterfv(gl::TEXTURE_2D, gl::TEXTURE_BORDER_COLOR, &[0.75f32; 4]);
            gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_COMPARE_MODE, gl::COMPARE_R_TO_TEXTURE);
            gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_COMPARE_FUNC, function);
            gl::Enable(gl::TEXTURE_2D);
            reach_past_the_edges();
            gl::MatrixMode(gl::TEXTURE);
            gl::Translatef(0.0, 0.0, 0.5);
            shapes::square(1.0);
        });
        assert_eq!(picture.at(1, 1), outside);
    }
}

use super::{BASE_FORMATS, define, noise, set_filters};
use crate::harness::*;

/// A square whose colour and alpha both show.
fn blended_square() {
    gl::Enable(gl::BLEND);
    gl::BlendFunc(gl::SRC_ALPHA, gl::ONE_MINUS_SRC_ALPHA);
    gl::Color4f(0.9, 0.6, 0.3, 0.8);
    shapes::square(1.0);
}

/// Makes the square's texture coordinates run from -0.5 to 1.5.
fn reach_past_the_edges() {
    gl::MatrixMode(gl::TEXTURE);
    gl::Translatef(-0.5, -0.5, 0.0);
    gl::Scalef(2.0, 2.0, 1.0);
    gl::MatrixMode(gl::MODELVIEW);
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
    let draw = |player| {
        let _context = Context::with(player, Setup { modern: true, ..Setup::default() });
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
        assert_error(gl::NO_ERROR);
        Picture::read()
    };
    let expected = draw(Player::Mesa);
    for player in Player::LAYER {
        draw(player).assert_like(&expected, Tolerance::ROUNDING, &format!("{player:?}"));
    }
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

use super::{define, level_parameter, set_filters};
use crate::harness::*;

fn parameter(target: u32, pname: u32) -> [f32; 4] {
    let mut values = [0.0; 4];
    gl::GetTexParameterfv(target, pname, &mut values);
    values
}

#[test]
fn a_name_becomes_a_texture_at_its_first_bind() {
    on_all(|| {
        let mut generated = 0;
        gl::GenTextures(1, &mut generated);
        for name in [generated, 777] {
            assert_eq!(gl::IsTexture(name), 0);
            gl::BindTexture(gl::TEXTURE_2D, name);
            assert_eq!((gl::IsTexture(name), integer(gl::TEXTURE_BINDING_2D)), (1, name as i32));
            gl::BindTexture(gl::TEXTURE_1D, name);
            assert_error(gl::INVALID_OPERATION);
            gl::DeleteTextures(1, &name);
            assert_eq!((gl::IsTexture(name), integer(gl::TEXTURE_BINDING_2D)), (0, 0));
        }
    });
}

#[test]
fn the_layers_own_textures_never_show() {
    on_all(|| {
        gl::DrawPixels(1, 1, gl::RGBA, gl::UNSIGNED_BYTE, &shapes::RED);
        gl::Clear(gl::ACCUM_BUFFER_BIT);
        for name in 1..8 {
            assert_eq!(gl::IsTexture(name), 0);
            gl::BindTexture(gl::TEXTURE_2D, name);
            assert_eq!(level_parameter(gl::TEXTURE_2D, 0, gl::TEXTURE_WIDTH), 0);
        }
    });
}

#[test]
fn parameters_start_as_the_specification_says() {
    #[rustfmt::skip]
    let names = [
        gl::TEXTURE_WRAP_S, gl::TEXTURE_WRAP_R, gl::TEXTURE_MIN_FILTER, gl::TEXTURE_MAG_FILTER, gl::TEXTURE_BORDER_COLOR,
        gl::TEXTURE_MIN_LOD, gl::TEXTURE_MAX_LOD, gl::TEXTURE_BASE_LEVEL, gl::TEXTURE_MAX_LEVEL, gl::TEXTURE_LOD_BIAS,
        gl::TEXTURE_PRIORITY, gl::TEXTURE_RESIDENT, gl::GENERATE_MIPMAP, gl::DEPTH_TEXTURE_MODE,
        gl::TEXTURE_COMPARE_MODE, gl::TEXTURE_COMPARE_FUNC, gl::TEXTURE_MAX_ANISOTROPY,
    ];
    same_answer(|| [gl::TEXTURE_2D, gl::TEXTURE_RECTANGLE].map(|target| names.map(|name| parameter(target, name))));
}

#[test]
fn bad_parameters_are_refused_and_change_nothing() {
    on_all(|| {
        let is_offered = has_extension("GL_EXT_texture_filter_anisotropic");
        let bad_anisotropy = if is_offered { gl::INVALID_VALUE } else { gl::INVALID_ENUM };
        for (target, pname, value, error) in [
            (gl::TEXTURE_2D, gl::TEXTURE_MAG_FILTER, gl::LINEAR_MIPMAP_LINEAR as i32, gl::INVALID_ENUM),
            (gl::TEXTURE_2D, gl::TEXTURE_WRAP_S, gl::LINEAR as i32, gl::INVALID_ENUM),
            (gl::TEXTURE_2D, gl::TEXTURE_BORDER_COLOR, 1, gl::INVALID_ENUM),
            (gl::TEXTURE_2D, gl::TEXTURE_MAX_LEVEL, -1, gl::INVALID_VALUE),
            (gl::TEXTURE_2D, gl::TEXTURE_MAX_ANISOTROPY, 0, bad_anisotropy),
            (gl::TEXTURE_RECTANGLE, gl::TEXTURE_WRAP_S, gl::REPEAT as i32, gl::INVALID_ENUM),
            (gl::TEXTURE_RECTANGLE, gl::TEXTURE_BASE_LEVEL, 1, gl::INVALID_OPERATION),
        ] {
            let before = parameter(target, pname);
            gl::TexParameteri(target, pname, value);
            assert_error(error);
            assert_eq!(parameter(target, pname), before);
        }
        gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_ENV_MODE, gl::MODULATE);
        assert_error(gl::INVALID_ENUM);
    });
}

#[test]
fn priorities_are_clamped_and_every_texture_is_resident() {
    on_all(|| {
        gl::BindTexture(gl::TEXTURE_2D, 3);
        gl::PrioritizeTextures(2, &[3u32, 0], &[-4.0f32, 0.5]);
        assert_eq!(parameter(gl::TEXTURE_2D, gl::TEXTURE_PRIORITY)[0], 0.0);
        assert_eq!(gl::AreTexturesResident(1, &[3u32], &mut [0u8]), 1);
        assert_eq!(gl::AreTexturesResident(1, &[4u32], &mut [0u8]), 0);
        assert_error(gl::INVALID_VALUE);
    });
}

#[test]
fn popping_restores_bindings_and_the_bound_objects_parameters() {
    same_picture(|| {
        gl::BindTexture(gl::TEXTURE_2D, 1);
        define(0, gl::RGB, 4);
        set_filters(gl::TEXTURE_2D, gl::NEAREST);
        gl::Enable(gl::TEXTURE_2D);
        gl::PushAttrib(gl::TEXTURE_BIT);
        set_filters(gl::TEXTURE_2D, gl::LINEAR);
        gl::BindTexture(gl::TEXTURE_2D, 2);
        gl::ActiveTexture(gl::TEXTURE3);
        gl::BindTexture(gl::TEXTURE_2D, 1);
        gl::PopAttrib();
        assert_eq!([gl::ACTIVE_TEXTURE, gl::TEXTURE_BINDING_2D].map(integer), [gl::TEXTURE0 as i32, 1]);
        shapes::square(1.0);
    });
}

#[test]
fn a_change_in_one_context_shows_in_another_after_a_bind() {
    for player in Player::LAYER {
        let first = Context::new(player);
        gl::BindTexture(gl::TEXTURE_2D, 1);
        gl::Enable(gl::TEXTURE_2D);
        shapes::square(1.0);
        gl::Finish();
        let _second = Context::with(player, Setup { share: Some(&first), ..Setup::default() });
        gl::BindTexture(gl::TEXTURE_2D, 1);
        gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGBA, 1, 1, 0, gl::RGBA, gl::UNSIGNED_BYTE, &shapes::GREEN);
        gl::Finish();
        first.make_current();
        gl::BindTexture(gl::TEXTURE_2D, 1);
        shapes::square(1.0);
        assert_eq!(Picture::read().centre(), shapes::GREEN, "{player:?}");
    }
}

#[test]
fn a_guest_can_draw_with_a_texture_that_its_caller_made() {
    let drawn = picture(Player::Guest, || {
        let name = on_driver(|| {
            let mut name = 0;
            gl::GenTextures(1, &mut name);
            gl::BindTexture(gl::TEXTURE_2D, name);
            gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGBA, 1, 1, 0, gl::RGBA, gl::UNSIGNED_BYTE, &shapes::BLUE);
            name
        });
        gl::BindTexture(gl::TEXTURE_2D, name);
        gl::Enable(gl::TEXTURE_2D);
        shapes::square(1.0);
    });
    assert_eq!(drawn.centre(), shapes::BLUE);
}

#[test]
fn a_guests_uploads_neither_use_nor_change_its_callers_state() {
    let names = [gl::UNPACK_ROW_LENGTH, gl::ACTIVE_TEXTURE, gl::PIXEL_UNPACK_BUFFER_BINDING];
    let upload = || {
        gl::BindTexture(gl::TEXTURE_2D, 5);
        define(0, gl::RGBA, 4);
        super::read_back(0, gl::RGBA)
    };
    let texels = play(Player::Guest, || {
        let before = on_driver(|| {
            let mut buffer = 0;
            gl::GenBuffers(1, &mut buffer);
            gl::BindBuffer(gl::PIXEL_UNPACK_BUFFER, buffer);
            gl::PixelStorei(gl::UNPACK_ROW_LENGTH, 9);
            gl::ActiveTexture(gl::TEXTURE2);
            names.map(integer)
        });
        let texels = upload();
        assert_eq!(on_driver(|| names.map(integer)), before);
        texels
    });
    assert_eq!(texels, play(Player::Mesa, upload));
}

#[test]
fn a_steady_frame_asks_the_driver_nothing_and_repeats_nothing() {
    play(Player::Host, || {
        let frame = || {
            for name in [1u32, 1, 1, 2, 2] {
                gl::BindTexture(gl::TEXTURE_2D, name);
                set_filters(gl::TEXTURE_2D, gl::LINEAR);
                shapes::square(0.5);
            }
            define(0, gl::RGB, 4);
            gl::TexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, &shapes::RED);
            gl::CopyTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 0, 0, 2, 2);
        };
        gl::BindTexture(gl::TEXTURE_2D, 1);
        define(0, gl::RGB, 4);
        gl::Enable(gl::TEXTURE_2D);
        (0..2).for_each(|_| frame());
        let calls = driver_calls(frame);
        assert_eq!(calls["glBindTexture"], 2, "{calls:?}");
        assert!(!calls.keys().any(|name| name.starts_with("glGet") || name.starts_with("glTexParameter")), "{calls:?}");
    });
}

//! Changes of state between objects.

use super::*;

#[test]
fn objects_that_flip_a_light_a_texture_and_the_shade_model_share_a_shader() {
    let scene = || {
        four_texels();
        light_up();
        gl::Lightfv(gl::LIGHT1, gl::POSITION, &[1.0, 1.0, 1.0, 1.0]);
        gl::Lightfv(gl::LIGHT1, gl::DIFFUSE, &[0.5, 0.0, 0.0, 1.0]);
        gl::Lightfv(gl::LIGHT1, gl::AMBIENT, &[0.0, 0.0, 1.0, 1.0]);
        grid(|index| {
            switch(gl::LIGHT1, index % 2 == 0);
            switch(gl::TEXTURE_2D, index % 3 == 0);
            gl::ShadeModel(if index % 5 == 0 { gl::FLAT } else { gl::SMOOTH });
            curved_triangle();
        });
    };
    same_picture(scene);
    let (draws, _) = draws_and_uploads(scene);
    assert!(draws < 30, "{draws} draws");
}

#[test]
fn lit_and_unlit_objects_in_turn_share_a_shader() {
    let settings: [fn(); 3] = [
        || (),
        || gl::Enable(gl::COLOR_MATERIAL),
        || {
            gl::LightModeli(gl::LIGHT_MODEL_TWO_SIDE, 1);
            gl::FrontFace(gl::CW);
        },
    ];
    for setting in settings {
        let scene = || {
            light_up();
            setting();
            grid(|index| {
                switch(gl::LIGHTING, index % 2 == 0);
                gl::Color4fv(&tint(index));
                curved_triangle();
            });
        };
        let draws = draws_of_a_right_picture(scene);
        assert!(draws < 30, "{draws} draws");
    }
}

#[test]
fn lone_objects_among_merged_ones_keep_their_program() {
    let scene = || {
        light_up();
        grid(|index| {
            gl::ColorMask(true, index % 3 != 2, true, true);
            curved_triangle();
        });
        gl::Flush();
    };
    same_picture(scene);
    let switches = play(Player::Host, || {
        scene();
        driver_calls(scene).get("glUseProgram").copied()
    });
    assert_eq!(switches, None);
}

#[test]
fn points_of_many_sizes_are_one_draw() {
    let scene = || {
        for index in 0..24 {
            gl::PointSize((2 + index % 5) as f32);
            block(gl::POINTS, || gl::Vertex2f((index % 6) as f32 / 4.0 - 0.697, (index / 6) as f32 / 4.0 - 0.447));
        }
    };
    assert_eq!(draws_of_a_right_picture(scene), 1);
}

#[test]
fn settings_between_draws_wait_in_one_batch() {
    let scene = || {
        gl::Enable(gl::CULL_FACE);
        gl::LineWidth(2.0);
        grid(|index| {
            gl::FrontFace(if index % 3 == 0 { gl::CW } else { gl::CCW });
            gl::ColorMask(true, index % 2 == 0, true, true);
            curved_triangle();
            block(gl::LINES, || [-1.0, 1.0].into_iter().for_each(|x| gl::Vertex2f(x, 0.03)));
        });
    };
    same_picture(scene);
    assert_eq!(draws_and_uploads(scene).1, 1);
}

#[test]
fn a_setting_that_is_undone_before_the_next_draw_does_not_split_it() {
    let scene = || {
        grid(|_| {
            curved_triangle();
            gl::Enable(gl::BLEND);
            gl::Disable(gl::BLEND);
        });
    };
    assert_eq!(draws_and_uploads(scene), (1, 1));
}

#[test]
fn a_waiting_setting_is_what_a_query_sees() {
    on_all(|| {
        curved_triangle();
        gl::DepthFunc(gl::GREATER);
        assert_eq!(integer(gl::DEPTH_FUNC), gl::GREATER as i32);
    });
}

#[test]
fn asking_for_a_common_setting_does_not_send_the_batch() {
    let scene = || {
        gl::Viewport(1, 2, 60, 61);
        grid(|index| {
            let factor = [gl::ONE, gl::SRC_COLOR][index % 2];
            gl::BlendFunc(gl::SRC_ALPHA, factor);
            assert_eq!([gl::BLEND_SRC, gl::BLEND_DST].map(integer), [gl::SRC_ALPHA, factor].map(|own| own as i32));
            assert_eq!(integers(gl::VIEWPORT), [1, 2, 60, 61]);
            curved_triangle();
        });
    };
    on_all(scene);
    assert_eq!(draws_and_uploads(scene).1, 1);
}

/// Gives the textures 1 to 3 one colour each, and sides of 1 to 3.
fn plain_textures() {
    for (name, colour) in (1..).zip([RED, GREEN, BLUE]) {
        gl::BindTexture(gl::TEXTURE_2D, name as u32);
        gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGBA, name, name, 0, gl::RGBA, gl::UNSIGNED_BYTE, &[colour; 9]);
        gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::NEAREST);
    }
    gl::Enable(gl::TEXTURE_2D);
}

#[test]
fn texture_binds_on_any_unit_wait_in_one_batch() {
    let scene = || {
        plain_textures();
        gl::ActiveTexture(gl::TEXTURE1);
        gl::Enable(gl::TEXTURE_2D);
        gl::TexEnvi(gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE, gl::ADD);
        grid(|index| {
            gl::ActiveTexture(gl::TEXTURE0 + index as u32 % 2);
            gl::BindTexture(gl::TEXTURE_2D, index as u32 / 2 % 4);
            curved_triangle();
        });
    };
    same_picture(scene);
    assert_eq!(draws_and_uploads(scene).1, 1);
}

#[test]
fn objects_that_each_bind_and_unbind_one_texture_share_a_draw() {
    let draws = draws_of_a_right_picture(|| {
        plain_textures();
        grid(|_| {
            gl::Enable(gl::TEXTURE_2D);
            gl::BindTexture(gl::TEXTURE_2D, 2);
            curved_triangle();
            gl::BindTexture(gl::TEXTURE_2D, 0);
            gl::Disable(gl::TEXTURE_2D);
        });
    });
    assert_eq!(draws, 1);
}

#[test]
fn queries_and_changes_reach_a_texture_whose_bind_is_waiting() {
    let picture = same_picture(|| {
        plain_textures();
        square(0.9);
        gl::BindTexture(gl::TEXTURE_2D, 1);
        let (mut width, mut texel) = (0, [0u8; 4]);
        gl::GetTexLevelParameteriv(gl::TEXTURE_2D, 0, gl::TEXTURE_WIDTH, &mut width);
        gl::GetTexImage(gl::TEXTURE_2D, 0, gl::RGBA, gl::UNSIGNED_BYTE, &mut texel);
        assert_eq!((width, texel), (1, RED));
        square(0.6);
        gl::BindTexture(gl::TEXTURE_2D, 2);
        gl::TexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 2, 2, gl::RGBA, gl::UNSIGNED_BYTE, &[WHITE; 4]);
        square(0.3);
    });
    assert_eq!([5, 16, 32].map(|x| picture.at(x, 32)), [BLUE, RED, WHITE]);
}

#[test]
fn a_draw_keeps_a_texture_that_another_context_deletes() {
    let drawer = Context::new(Player::Host);
    let _deleter = Context::with(Player::Host, Setup { share: Some(&drawer), ..Setup::default() });
    drawer.make_current();
    plain_textures();
    let binds = driver_calls(|| {
        square(0.9);
        gl::BindTexture(gl::TEXTURE_2D, 1);
    });
    assert_eq!(binds.get("glBindTexture"), Some(&1), "only the driver's own binding keeps a texture alive");
}

#[test]
fn only_constants_that_really_change_for_the_shader_split_a_draw() {
    let scene = |every: usize| {
        light_up();
        grid(|index| {
            gl::PushAttrib(gl::ALL_ATTRIB_BITS);
            gl::Fogf(gl::FOG_DENSITY, index as f32);
            gl::Lightfv(gl::LIGHT0, gl::DIFFUSE, &tint(1 + index / every));
            curved_triangle();
            gl::PopAttrib();
        });
    };
    assert_eq!([144, 36].map(|every| draws_of_a_right_picture(|| scene(every))), [1, 4]);
}

#[test]
fn a_wide_line_follows_the_viewport_within_a_batch() {
    same_picture(|| {
        gl::LineWidth(3.0);
        for side in [64, 32] {
            gl::Viewport(0, 0, side, side);
            square(0.1);
            block(gl::LINES, || [-0.75, 0.75].into_iter().for_each(|x| gl::Vertex2f(x, 0.52)));
        }
    });
}

#[test]
fn flat_and_smooth_shading_that_are_first_needed_together_are_compiled_once() {
    let scene = || {
        light_up();
        gl::Scalef(0.3, 0.3, 0.3);
        for (x, mode) in [(-2.0, gl::FLAT), (2.0, gl::SMOOTH), (2.0, gl::FLAT)] {
            gl::Translatef(x, 0.0, 0.0);
            gl::ShadeModel(mode);
            curved_triangle();
        }
        gl::Flush();
    };
    same_picture(scene);
    assert_eq!(play(Player::Host, || compiled_shaders(scene)).len(), 2);
}

#[test]
fn a_large_object_among_small_ones_gets_a_draw_of_its_own() {
    let draws_with = |ribbons: usize| {
        draws_of_a_right_picture(|| {
            light_up();
            grid(|index| {
                gl::Materialfv(gl::FRONT, gl::DIFFUSE, &tint(index));
                if index == 70 { (0..ribbons).for_each(|_| draw_ribbon(100, |_| ())) } else { curved_triangle() }
            });
        })
    };
    assert_eq!(draws_with(16), 3);
    assert_eq!(draws_with(6), if platform().is_browser() { 1 } else { 3 }, "large only for llvmpipe");
}

#[test]
fn lines_and_triangles_share_a_program() {
    let scene = || {
        curved_triangle();
        block(gl::LINES, || [-1.0, 1.0].into_iter().for_each(|x| gl::Vertex2f(x, 0.03)));
        gl::Flush();
    };
    assert_eq!(play(Player::Host, || compiled_shaders(scene)).len(), 2);
}

#[test]
fn sizes_and_texture_matrices_may_go_back_and_forth() {
    same_picture(|| {
        four_texels();
        gl::Enable(gl::TEXTURE_2D);
        grid(|index| {
            gl::MatrixMode(gl::TEXTURE);
            gl::LoadIdentity();
            gl::Translatef((index % 2) as f32 / 2.0, 0.0, 0.0);
            gl::MatrixMode(gl::MODELVIEW);
            curved_triangle();
            gl::LineWidth((1 + index % 3) as f32);
            block(gl::LINES, || [-0.7, 0.7].into_iter().for_each(|x| gl::Vertex2f(x, 0.03)));
        });
    });
}

#[test]
fn small_pixel_rectangles_wait_in_one_batch_and_leave_no_texture_behind() {
    let scene = || {
        for index in 0..64 {
            gl::WindowPos2i(index % 8 * 8, index / 8 * 8);
            gl::DrawPixels(6, 6, gl::RGBA, gl::FLOAT, &[tint(index as usize); 36]);
        }
        gl::Flush();
    };
    same_picture(scene);
    let calls = play(Player::Host, || driver_calls(scene));
    assert_eq!([uploads(&calls), calls["glGenTextures"] - calls["glDeleteTextures"]], [1, 1]);
}

//! The ways in which draws are merged: each gives Mesa's picture, and really saves driver calls.

use crate::harness::shapes::*;
use crate::harness::*;

/// Draws 144 objects on a grid.
fn grid(draw: impl Fn(usize)) {
    for index in 0..144 {
        gl::PushMatrix();
        gl::Translatef((index % 12) as f32 / 6.0 - 0.917, (index / 12) as f32 / 6.0 - 0.917, 0.0);
        gl::Scalef(0.08, 0.08, 0.08);
        draw(index);
        gl::PopMatrix();
    }
}

fn switch(cap: u32, on: bool) {
    if on { gl::Enable(cap) } else { gl::Disable(cap) }
}

fn curved_triangle() {
    block(gl::TRIANGLES, || {
        for [x, y] in [[-1.0, -1.0], [1.0, -0.9], [0.1, 1.0]] {
            gl::Normal3f(x, y, 1.0);
            gl::TexCoord2f(x, y);
            gl::Vertex2f(x, y);
        }
    });
}

/// The driver's draws and uploads for a scene.
fn draws_and_uploads(scene: impl Fn()) -> (u32, u32) {
    let calls = play(Player::Host, || {
        driver_calls(|| {
            scene();
            gl::Flush();
        })
    });
    let count = |prefix| calls.iter().filter(|(name, _)| name.starts_with(prefix)).map(|(_, count)| count).sum();
    (count("glDrawElements"), count("glMapBufferRange"))
}

#[test]
fn objects_that_flip_a_light_a_texture_and_the_shade_model_share_a_shader() {
    let scene = || {
        four_texels();
        [gl::LIGHTING, gl::LIGHT0, gl::NORMALIZE].into_iter().for_each(gl::Enable);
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
fn a_large_list_called_again_and_again_is_one_instanced_draw() {
    let scene = || {
        let name = list(|| (0..100).for_each(|_| curved_triangle()));
        grid(|index| {
            gl::Color3f(index as f32 / 144.0, 0.5, (index % 2) as f32);
            gl::CallList(name);
        });
    };
    same_picture(scene);
    assert_eq!(draws_and_uploads(scene), (1, 1));
}

#[test]
fn one_block_may_have_more_materials_than_a_draw_has_records() {
    same_picture(|| {
        gl::Enable(gl::LIGHTING);
        block(gl::TRIANGLE_STRIP, || {
            for index in 0..2000 {
                let share = (index / 2) as f32 / 1000.0;
                gl::Materialfv(gl::FRONT, gl::EMISSION, &[share, (index % 2) as f32, 1.0 - share, 1.0]);
                gl::Vertex2f(1.8 * share - 0.9, 0.9 - 1.8 * (index % 2) as f32);
            }
        });
    });
}

//! The ways in which draws are merged: each gives Mesa's picture, and really saves driver calls.

mod arrays;
mod lists;
mod materials;
mod state;

use std::collections::BTreeMap;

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

fn light_up() {
    [gl::LIGHTING, gl::LIGHT0, gl::NORMALIZE].into_iter().for_each(gl::Enable);
}

fn tint(index: usize) -> [f32; 4] {
    [(index % 7) as f32 / 6.0, (index % 5) as f32 / 4.0, (index % 3) as f32 / 2.0, 1.0]
}

/// A strip across the square from -1 to 1: each vertex is a position and a normal.
fn ribbon(vertices: usize) -> Vec<[f32; 6]> {
    let vertex = |index: usize| {
        let [x, y] = [(index / 2 * 4) as f32 / (vertices - 2) as f32 - 1.0, 1.0 - 2.0 * (index % 2) as f32];
        [x, y, 0.0, x, 0.5 * y, 1.0]
    };
    (0..vertices).map(vertex).collect()
}

fn draw_ribbon(vertices: usize, before_vertex: impl Fn(usize)) {
    block(gl::TRIANGLE_STRIP, || {
        for (index, [x, y, z, a, b, c]) in ribbon(vertices).into_iter().enumerate() {
            before_vertex(index);
            gl::Normal3f(a, b, c);
            gl::Vertex3f(x, y, z);
        }
    });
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
    (draws_made(&calls), uploads(&calls))
}

/// A browser gets a batch's vertices, indices and constants in a call each.
fn uploads(calls: &BTreeMap<&str, u32>) -> u32 {
    if platform().is_browser() { calls["glBufferSubData"].div_ceil(3) } else { calls["glMapBufferRange"] }
}

/// Checks the picture against Mesa's, and returns the driver's draws.
fn draws_of_a_right_picture(scene: impl Fn()) -> u32 {
    same_picture(&scene);
    draws_and_uploads(scene).0
}

/// Checks that a list gives exactly the picture of its calls, after `settings` and however it is played.
fn assert_list_equals_calls(settings: impl Fn(), calls: impl Fn()) {
    let direct = picture(Player::Unbatched, || {
        settings();
        calls();
        curved_triangle();
    });
    for player in Player::LAYER {
        let listed = picture(player, || {
            settings();
            gl::CallList(list(&calls));
            curved_triangle();
        });
        listed.assert_like(&direct, Tolerance::EXACT, &format!("{player:?}"));
    }
}

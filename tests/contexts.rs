//! Several contexts and threads: what they share and what they keep apart.

use std::thread;

use crate::harness::shapes::*;
use crate::harness::*;

const EVERY_PLAYER: [Player; 5] = [Player::Mesa, Player::Host, Player::Unbatched, Player::Guest, Player::Framed];

fn sharing(player: Player, sibling: &Context) -> Context {
    Context::with(player, Setup { share: Some(sibling), ..Setup::default() })
}

/// A list that draws with a texture and a buffer's vertices, all named 1.
fn make_objects() {
    gl::BindTexture(gl::TEXTURE_2D, 1);
    four_texels();
    gl::BindBuffer(gl::ARRAY_BUFFER, 1);
    gl::BufferData(gl::ARRAY_BUFFER, 24, &[-0.9f32, -0.9, 0.9, -0.8, 0.1, 0.9], gl::STATIC_DRAW);
    gl::NewList(1, gl::COMPILE);
    gl::BindTexture(gl::TEXTURE_2D, 1);
    gl::Enable(gl::TEXTURE_2D);
    sphere();
    gl::EndList();
    gl::Finish();
}

fn draw_objects() -> Picture {
    gl::Clear(gl::COLOR_BUFFER_BIT);
    gl::CallList(1);
    gl::BindBuffer(gl::ARRAY_BUFFER, 1);
    gl::VertexPointer(2, gl::FLOAT, 0, gl::NULL);
    gl::EnableClientState(gl::VERTEX_ARRAY);
    gl::DrawArrays(gl::TRIANGLES, 0, 3);
    assert_error(gl::NO_ERROR);
    Picture::read()
}

#[test]
fn shared_objects_outlive_the_context_that_made_them() {
    for player in EVERY_PLAYER {
        let first = Context::new(player);
        make_objects();
        let expected = draw_objects();
        let _second = sharing(player, &first);
        drop(first);
        draw_objects().assert_like(&expected, Tolerance::EXACT, "the second context");
    }
}

#[test]
fn a_change_to_a_shared_object_shows_once_it_is_bound_again() {
    for player in EVERY_PLAYER {
        let first = Context::new(player);
        make_objects();
        let before = draw_objects();
        let _second = sharing(player, &first);
        gl::BindTexture(gl::TEXTURE_2D, 1);
        gl::TexImage2D(gl::TEXTURE_2D, 0, gl::ALPHA, 1, 1, 0, gl::ALPHA, gl::UNSIGNED_BYTE, &[128u8]);
        gl::BindBuffer(gl::ARRAY_BUFFER, 1);
        gl::BufferSubData(gl::ARRAY_BUFFER, 0, 8, &[-1.0f32, 1.0]);
        let expected = draw_objects();
        assert!(expected != before);
        first.make_current();
        draw_objects().assert_like(&expected, Tolerance::EXACT, "the first context");
    }
}

#[test]
fn unshared_contexts_keep_objects_state_and_errors_apart() {
    for player in EVERY_PLAYER {
        let first = Context::new(player);
        let fresh = State::read();
        make_objects();
        triangle();
        gl::PopMatrix();
        let _second = Context::new(player);
        assert_error(gl::NO_ERROR);
        State::read().assert_like(&fresh, "the second context");
        assert_eq!([gl::IsList(1), gl::IsTexture(1), gl::IsBuffer(1)], [0; 3]);
        assert!(Picture::read().is_blank());
        first.make_current();
        assert_error(gl::STACK_UNDERFLOW);
        assert_eq!(Picture::read().centre(), WHITE);
    }
}

#[test]
fn a_context_moves_to_another_thread() {
    for player in Player::LAYER {
        let context = Context::new(player);
        make_objects();
        let expected = draw_objects();
        Context::release();
        let elsewhere = thread::spawn(move || {
            context.make_current();
            draw_objects()
        });
        elsewhere.join().unwrap().assert_like(&expected, Tolerance::EXACT, "the other thread");
    }
}

#[test]
fn threads_draw_shared_objects_while_making_and_deleting_others() {
    let first = Context::new(Player::Host);
    make_objects();
    let expected = &draw_objects();
    let contexts = [(); 3].map(|()| sharing(Player::Host, &first));
    Context::release();
    thread::scope(|scope| {
        for context in contexts {
            scope.spawn(move || {
                context.make_current();
                for _ in 0..30 {
                    let (name, mut texture) = (list(triangle), 0);
                    gl::GenTextures(1, &mut texture);
                    gl::BindTexture(gl::TEXTURE_2D, texture);
                    four_texels();
                    gl::CallList(name);
                    gl::DeleteLists(name, 1);
                    gl::DeleteTextures(1, &texture);
                    draw_objects().assert_like(expected, Tolerance::EXACT, "a thread");
                }
            });
        }
    });
}

#[test]
fn an_option_gives_the_newest_version_to_a_program_that_names_none() {
    let options = fixedgl::__private::Options { newest_gl: true, ..Default::default() };
    let _context = Context::with(Player::Host, Setup { options, ..Default::default() });
    let version = (integer(gl::MAJOR_VERSION), integer(gl::MINOR_VERSION));
    if platform().is_es() {
        return assert_eq!(version, (2, 1));
    }
    assert!(version >= (3, 3));
    assert_eq!(integer(gl::CONTEXT_PROFILE_MASK), gl::CONTEXT_COMPATIBILITY_PROFILE_BIT as i32);
}

#[test]
fn the_layers_own_objects_never_show() {
    on_layer(|| {
        gl::CallList(list(sphere));
        gl::Bitmap(8, 8, 0.0, 0.0, 0.0, 0.0, &[0x55; 32]);
        gl::DrawPixels(1, 1, gl::RGBA, gl::UNSIGNED_BYTE, &RED);
        gl::Accum(gl::LOAD, 1.0);
        gl::Finish();
        for name in 1..32 {
            let kinds =
                [gl::IsTexture, gl::IsBuffer, gl::IsProgram, gl::IsShader, gl::IsFramebuffer, gl::IsVertexArray];
            assert_eq!(kinds.map(|is: fn(u32) -> u8| is(name)), [0; 6], "name {name}");
        }
    });
}

/// A draw in one context could otherwise run before another's upload has arrived.
#[test]
fn each_context_uploads_a_shared_list_for_itself() {
    let uploads = || driver_calls(|| (gl::CallList(1), gl::Finish()).1).get("glBufferData").copied().unwrap_or(0);
    let first = Context::new(Player::Host);
    gl::NewList(1, gl::COMPILE);
    sphere();
    gl::EndList();
    let (with_upload, without) = (uploads(), uploads());
    assert!(with_upload > 1 && without == 0);
    let _second = sharing(Player::Host, &first);
    assert_eq!([uploads(), uploads()], [with_upload, 0]);
}

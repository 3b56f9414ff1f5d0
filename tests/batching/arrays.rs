//! Arrays that change, are large, or are drawn piece by piece.

use std::cell::RefCell;

use super::*;

fn point_at(vertices: &[[f32; 6]]) {
    [gl::VERTEX_ARRAY, gl::NORMAL_ARRAY].into_iter().for_each(gl::EnableClientState);
    gl::VertexPointer(3, gl::FLOAT, 24, vertices);
    gl::NormalPointer(gl::FLOAT, 24, &vertices.as_flattened()[3..]);
}

#[test]
fn a_change_to_the_arrays_between_waiting_draws_is_seen() {
    type Change = fn(&mut [[f32; 6]], &mut [u8]);
    let changes: [Change; 6] = [
        |vertices, _| vertices[0][1] = 0.0,
        |vertices, _| vertices[69][5] = -1.0,
        |_, indices| indices[3..67].fill(3),
        |_, _| gl::DisableClientState(gl::NORMAL_ARRAY),
        |vertices, _| gl::NormalPointer(gl::FLOAT, 0, &*vertices),
        |_, _| gl::ShadeModel(gl::FLAT),
    ];
    for change in changes {
        let scene = || {
            let arrays = RefCell::new((ribbon(70), (0..70).collect::<Vec<u8>>()));
            light_up();
            gl::Scalef(4.0, 1.0, 1.0);
            point_at(&arrays.borrow().0);
            grid(|index| {
                let (vertices, indices) = &mut *arrays.borrow_mut();
                if index == 77 {
                    change(vertices, indices);
                }
                gl::DrawElements(gl::TRIANGLE_STRIP, 70, gl::UNSIGNED_BYTE, &indices[..]);
            });
        };
        picture(Player::Host, scene).assert_like(&picture(Player::Unbatched, scene), Tolerance::EXACT, "batched");
    }
}

#[test]
fn large_arrays_give_the_depth_and_colours_of_a_block() {
    let vertices = ribbon(1200);
    let colours: Vec<_> = (0..1200).map(|index| tint(index / 100).map(|part| 255 * u8::from(part > 0.5))).collect();
    let indices: Vec<u16> = (200..1100).collect();
    let by_block = || block(gl::TRIANGLE_STRIP, || (200..1100).for_each(gl::ArrayElement));
    let scene = |second: &dyn Fn()| {
        use_camera();
        light_up();
        gl::Rotatef(50.0, 1.0, 2.0, 0.0);
        gl::Scalef(2.0, 1.0, 1.0);
        point_at(&vertices);
        by_block();
        gl::DepthFunc(gl::EQUAL);
        gl::Enable(gl::COLOR_MATERIAL);
        gl::EnableClientState(gl::COLOR_ARRAY);
        gl::ColorPointer(4, gl::UNSIGNED_BYTE, 0, &colours[..]);
        second();
    };
    let expected = picture(Player::Host, || scene(&by_block));
    let by_range = || gl::DrawArrays(gl::TRIANGLE_STRIP, 200, 900);
    let by_indices = || gl::DrawElements(gl::TRIANGLE_STRIP, 900, gl::UNSIGNED_SHORT, &indices[..]);
    for second in [&by_range as &dyn Fn(), &by_indices] {
        picture(Player::Host, || scene(second)).assert_like(&expected, Tolerance::EXACT, "arrays");
    }
}

#[test]
fn pieces_of_a_buffer_share_their_set_up_across_settings() {
    let scene = || {
        gl::BindBuffer(gl::ARRAY_BUFFER, 1);
        gl::BufferData(gl::ARRAY_BUFFER, 48 * 24, &ribbon(48)[..], gl::STATIC_DRAW);
        gl::EnableClientState(gl::VERTEX_ARRAY);
        gl::VertexPointer(3, gl::FLOAT, 24, gl::NULL);
        gl::Enable(gl::CULL_FACE);
        for piece in 0..8 {
            gl::FrontFace(if piece % 3 == 0 { gl::CW } else { gl::CCW });
            gl::ColorMask(true, piece % 2 == 0, true, true);
            gl::Color4fv(&tint(if piece < 4 { 4 } else { 13 }));
            gl::DrawArrays(gl::TRIANGLE_STRIP, 6 * piece, 6);
        }
        gl::Flush();
    };
    same_picture(scene);
    let calls = play(Player::Host, || driver_calls(scene));
    // One pointer for the positions, and one for each colour.
    assert_eq!([pointers_set(&calls), calls["glBindBufferRange"], uploads(&calls)], [3, 1, 1]);
}

#[test]
fn a_large_block_needs_no_indices() {
    let scene = || {
        light_up();
        gl::ShadeModel(gl::FLAT);
        curved_triangle();
        gl::Scalef(0.8, 0.5, 1.0);
        draw_ribbon(600, |_| ());
        gl::Scalef(0.5, 0.5, 1.0);
        curved_triangle();
        gl::Flush();
    };
    same_picture(scene);
    assert!(play(Player::Host, || mapped_bytes(scene)) < 600 * 32 + 2000);
}

/// Sets up a strip of 400 vertices in buffers, with indices that name each in turn.
fn buffered_ribbon() {
    gl::BindBuffer(gl::ARRAY_BUFFER, 1);
    gl::BufferData(gl::ARRAY_BUFFER, 400 * 24, &ribbon(400)[..], gl::STATIC_DRAW);
    gl::BindBuffer(gl::ELEMENT_ARRAY_BUFFER, 2);
    gl::BufferData(gl::ELEMENT_ARRAY_BUFFER, 800, &(0..400).collect::<Vec<u16>>()[..], gl::STATIC_DRAW);
    gl::EnableClientState(gl::VERTEX_ARRAY);
    gl::VertexPointer(3, gl::FLOAT, 24, gl::NULL);
}

fn draw_buffered_quads() {
    gl::DrawElements(gl::QUAD_STRIP, 400, gl::UNSIGNED_SHORT, gl::NULL);
}

#[test]
fn the_indices_of_quads_in_a_buffer_are_not_made_for_each_frame() {
    for draw in [draw_buffered_quads, || gl::DrawArrays(gl::QUAD_STRIP, 50, 300)] {
        play(Player::Host, || {
            buffered_ribbon();
            let frame = || {
                gl::Clear(gl::COLOR_BUFFER_BIT);
                draw();
                gl::Flush();
            };
            let frames: [_; 3] = std::array::from_fn(|_| (mapped_bytes(frame), Picture::read()));
            assert!(frames[0].0 > 3000 && frames[2].0 < 1000);
            assert!(frames[2].1 == frames[0].1 && !frames[0].1.is_blank());
        });
    }
}

#[test]
fn kept_indices_follow_the_element_buffer_and_the_polygon_mode() {
    let changes: [fn(); 4] = [
        || gl::BufferSubData(gl::ELEMENT_ARRAY_BUFFER, 0, 400, &[200u16; 200]),
        || {
            gl::DeleteBuffers(1, &[2u32]);
            gl::BindBuffer(gl::ELEMENT_ARRAY_BUFFER, 2);
            gl::BufferData(
                gl::ELEMENT_ARRAY_BUFFER,
                800,
                &(0..400).map(|n| n % 100).collect::<Vec<u16>>()[..],
                gl::STATIC_DRAW,
            );
        },
        || gl::PolygonMode(gl::FRONT_AND_BACK, gl::POINT),
        || gl::PolygonMode(gl::FRONT_AND_BACK, gl::LINE),
    ];
    for change in changes {
        let after = |draws| {
            picture(Player::Host, || {
                buffered_ribbon();
                gl::Scalef(0.9, 0.9, 0.9);
                (0..draws).for_each(|_| draw_buffered_quads());
                change();
                gl::Clear(gl::COLOR_BUFFER_BIT);
                draw_buffered_quads();
            })
        };
        after(3).assert_like(&after(0), Tolerance::EXACT, "kept");
    }
}

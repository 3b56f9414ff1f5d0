//! Selection and feedback.

use crate::harness::shapes::*;
use crate::harness::*;

/// The words of the hit records, and what `glRenderMode` returned.
fn select(room: usize, draw: impl FnOnce()) -> (i32, Vec<u32>) {
    const UNTOUCHED: u32 = 0xdead_beef;
    let mut buffer = vec![UNTOUCHED; room + 4];
    gl::SelectBuffer(room as i32, &mut buffer);
    gl::RenderMode(gl::SELECT);
    gl::InitNames();
    draw();
    let hits = gl::RenderMode(gl::RENDER);
    assert_eq!(buffer[room..], [UNTOUCHED; 4], "written past the end");
    buffer.retain(|&word| word != UNTOUCHED);
    (hits, buffer)
}

fn feedback(format: u32, room: usize, draw: impl FnOnce()) -> (i32, Vec<f32>) {
    const UNTOUCHED: f32 = -12345.0;
    let mut buffer = vec![UNTOUCHED; room + 4];
    gl::FeedbackBuffer(room as i32, format, &mut buffer);
    gl::RenderMode(gl::FEEDBACK);
    draw();
    let count = gl::RenderMode(gl::RENDER);
    assert_eq!(buffer[room..], [UNTOUCHED; 4], "written past the end");
    buffer.retain(|&value| value != UNTOUCHED);
    (count, buffer)
}

/// Depths are compared to 12 bits.
#[track_caller]
fn same_hits(draw: impl Fn()) -> i32 {
    let coarse = |word: u32| if word > 0xffff { (f64::from(word) / f64::from(1 << 20)).round() as u32 } else { word };
    let answer = same_answer(|| {
        let (hits, words) = select(256, &draw);
        assert!(Picture::read().is_blank());
        (hits, words.into_iter().map(coarse).collect::<Vec<_>>())
    });
    answer.0
}

/// Mesa marks where the stipple is reset only while it is enabled. The specification always does.
#[track_caller]
fn same_feedback(format: u32, draw: impl Fn()) {
    let (count, mut expected) = play(Player::Mesa, || feedback(format, 4096, &draw));
    expected
        .iter_mut()
        .filter(|value| **value == gl::LINE_TOKEN as f32)
        .for_each(|token| *token = gl::LINE_RESET_TOKEN as f32);
    assert!(count > 0);
    on_layer(|| {
        let (own_count, values) = feedback(format, 4096, &draw);
        assert_near(&values, &expected, 0.01);
        assert_eq!(own_count, count);
        assert!(Picture::read().is_blank());
    });
}

fn named(name: u32, draw: impl FnOnce()) {
    gl::PushName(name);
    draw();
    gl::PopName();
}

#[test]
fn picking_finds_what_is_in_view_with_its_names_and_depths() {
    let hits = same_hits(|| {
        use_camera();
        gl::PushName(100);
        for (name, x) in (1..).zip([0.0, 9.0, 1.1]) {
            gl::PushMatrix();
            gl::Translatef(x, 0.0, 0.0);
            named(name, sphere);
            gl::PopMatrix();
        }
        gl::LoadName(200);
        gl::CallList(list(|| named(7, triangle)));
    });
    assert_eq!(hits, 3);
}

#[test]
fn every_primitive_and_a_raster_position_can_be_hit() {
    let hits = same_hits(|| {
        let corners = [[-0.5, -0.5, 0.1], [0.5, -0.5, 0.3], [0.5, 0.5, 0.5], [-0.5, 0.5, 0.3]];
        PRIMITIVES.into_iter().for_each(|mode| named(mode, || block(mode, || corners.iter().for_each(gl::Vertex3fv))));
        named(50, || gl::RasterPos3f(0.0, 0.0, 0.4));
        named(51, || gl::RasterPos3f(2.0, 0.0, 0.4));
    });
    assert_eq!(hits, 11);
}

#[test]
fn culled_and_clipped_polygons_are_not_hit() {
    let hits = same_hits(|| {
        gl::Enable(gl::CULL_FACE);
        named(1, triangle);
        gl::CullFace(gl::FRONT);
        named(2, triangle);
        gl::Disable(gl::CULL_FACE);
        gl::ClipPlane(gl::CLIP_PLANE0, &[1.0, 0.0, 0.0, -0.9]);
        gl::Enable(gl::CLIP_PLANE0);
        named(3, triangle);
    });
    assert_eq!(hits, 1);
}

#[test]
fn a_small_selection_buffer_overflows() {
    on_all(|| {
        for room in [1, 3, 4, 7, 8] {
            let (hits, words) = select(room, || [1, 2].into_iter().for_each(|name| named(name, triangle)));
            assert_eq!((hits, words.len()), (if room == 8 { 2 } else { -1 }, room));
        }
    });
}

#[test]
fn the_name_stack_has_its_errors() {
    on_all(|| {
        gl::RenderMode(gl::SELECT);
        assert_error(gl::INVALID_OPERATION);
        select(8, || {
            gl::LoadName(1);
            assert_error(gl::INVALID_OPERATION);
            gl::PopName();
            assert_error(gl::STACK_UNDERFLOW);
            (0..=integer(gl::MAX_NAME_STACK_DEPTH)).for_each(|name| gl::PushName(name as u32));
            assert_error(gl::STACK_OVERFLOW);
            gl::SelectBuffer(1, &mut 0);
            assert_error(gl::INVALID_OPERATION);
        });
    });
}

#[test]
fn feedback_in_every_format() {
    for format in [gl::_2D, gl::_3D, gl::_3D_COLOR, gl::_3D_COLOR_TEXTURE, gl::_4D_COLOR_TEXTURE] {
        same_feedback(format, || {
            gl::Enable(gl::TEXTURE_2D);
            four_texels();
            gl::PassThrough(42.0);
            for mode in [gl::POINTS, gl::LINES, gl::TRIANGLES] {
                block(mode, || {
                    for [x, y] in [[-0.5, -0.5], [0.5, -0.4], [0.1, 0.6]] {
                        gl::Color4f(x + 0.5, y + 0.5, 0.25, 0.75);
                        gl::TexCoord2f(y, x);
                        gl::Vertex3f(x, y, x * y);
                    }
                });
            }
        });
    }
}

#[test]
fn feedback_is_lit_and_clipped() {
    same_feedback(gl::_3D_COLOR, || {
        [gl::LIGHTING, gl::LIGHT0].into_iter().for_each(gl::Enable);
        block(gl::LINES, || {
            gl::Normal3f(0.0, 0.6, 0.8);
            gl::Vertex2f(0.0, 0.0);
            gl::Normal3f(0.0, 0.0, 1.0);
            gl::Vertex2f(0.5, 900.0);
        });
    });
}

#[test]
fn feedback_has_tokens_for_pixels() {
    same_feedback(gl::_3D_COLOR, || {
        gl::RasterPos2f(0.25, -0.25);
        gl::Bitmap(1, 1, 0.0, 0.0, 3.0, 0.0, &[255; 4]);
        gl::DrawPixels(1, 1, gl::RGBA, gl::UNSIGNED_BYTE, &WHITE);
        gl::CopyPixels(0, 0, 1, 1, gl::COLOR);
    });
}

#[test]
fn a_small_feedback_buffer_overflows() {
    on_all(|| {
        for room in [1, 7, 8] {
            let (count, values) = feedback(gl::_2D, room, triangle);
            assert_eq!((count, values.len()), (if room == 8 { 8 } else { -1 }, room));
        }
    });
}

#[test]
fn only_the_first_line_of_a_strip_resets_the_stipple() {
    on_layer(|| {
        let (_, values) = feedback(gl::_2D, 64, || {
            block(gl::LINE_STRIP, || [0.1, 0.2, 0.3].into_iter().for_each(|x| gl::Vertex2f(x, 0.0)))
        });
        assert_eq!([values[0], values[5]].map(|token| token as u32), [gl::LINE_RESET_TOKEN, gl::LINE_TOKEN]);
    });
}

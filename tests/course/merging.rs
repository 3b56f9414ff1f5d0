//! Faults that come of merging draws, or of skipping what seems redundant.

use crate::harness::shapes::*;
use crate::harness::*;

/// A block of `count` vertices around a circle.
fn ring(mode: u32, count: usize, radius: f32) {
    block(mode, || {
        for index in 0..count {
            let (sin, cos) = (index as f32 * 0.87 + 0.3).sin_cos();
            gl::Color3f(radius, 0.5 + 0.5 * radius * sin, mode as f32 / 9.0);
            gl::Vertex2f(radius * cos, radius * sin);
        }
    });
}

/// This includes empty blocks, and `GL_POINTS`, whose value is 0.
#[test]
fn spare_vertices_do_not_leak_into_the_next_block() {
    for count in 0..8 {
        same_picture(|| {
            let pairs = PRIMITIVES.into_iter().flat_map(|first| PRIMITIVES.map(|second| (first, second)));
            for (cell, (first, second)) in pairs.enumerate() {
                gl::LoadIdentity();
                gl::Translatef((cell % 10) as f32 * 0.1875 - 0.84, (cell / 10) as f32 * 0.1875 - 0.85, 0.0);
                gl::Scalef(0.1, 0.1, 1.0);
                ring(first, count, 0.93);
                ring(second, 4, 0.61);
            }
        });
    }
}

#[test]
fn text_keeps_its_place_among_geometry() {
    let picture = same_picture(|| {
        use_window_coordinates();
        for (step, colour) in (0..).zip([RED, GREEN, BLUE]) {
            gl::Color3ubv(&WHITE);
            gl::Recti(step * 12, step * 12, 60, 60);
            gl::Color3ubv(&colour);
            gl::RasterPos2i(step * 12, step * 12);
            gl::Bitmap(16, 16, 0.0, 0.0, 0.0, 0.0, &[0xff; 64]);
        }
    });
    assert_eq!([RED, GREEN, BLUE].map(|colour| picture.count(colour)), [240, 240, 256]);
}

#[test]
fn outlines_have_no_inner_diagonals() {
    for (mode, count) in [(gl::QUADS, 4), (gl::POLYGON, 7)] {
        same_picture(|| {
            gl::PolygonMode(gl::FRONT_AND_BACK, gl::LINE);
            ring(mode, count, 0.9);
            gl::CallList(list(|| ring(mode, count, 0.6)));
        });
    }
}

#[test]
fn arrays_and_blocks_leave_each_other_alone() {
    for with_object in [false, true] {
        same_picture(|| {
            if with_object {
                gl::GenVertexArrays(1, &mut 0);
                gl::BindVertexArray(1);
            }
            gl::BindBuffer(gl::ARRAY_BUFFER, 1);
            gl::BufferData(gl::ARRAY_BUFFER, 24, &[-0.9f32, -0.9, 0.0, -0.8, -0.7, 0.1], gl::STATIC_DRAW);
            gl::VertexPointer(2, gl::FLOAT, 0, gl::NULL);
            gl::BindBuffer(gl::ARRAY_BUFFER, 2);
            gl::BufferData(gl::ARRAY_BUFFER, 12, &[RED, GREEN, BLUE], gl::STATIC_DRAW);
            gl::ColorPointer(4, gl::UNSIGNED_BYTE, 0, gl::NULL);
            [gl::VERTEX_ARRAY, gl::COLOR_ARRAY].into_iter().for_each(gl::EnableClientState);
            let before = State::read();
            square(0.4);
            State::read().taking(&before, |name| name.starts_with("CURRENT")).assert_like(&before, "after a block");
            gl::DrawArrays(gl::TRIANGLES, 0, 3);
        });
    }
}

#[test]
fn a_colour_set_by_a_list_does_not_hide_the_next() {
    let picture = same_picture(|| {
        let green = list(|| gl::Color3ubv(&GREEN));
        gl::Color3ubv(&RED);
        gl::CallList(green);
        square(0.9);
        gl::Color3ubv(&RED);
        square(0.5);
    });
    assert_eq!([picture.centre(), picture.at(5, 5)], [RED, GREEN]);
}

#[test]
fn a_draw_uses_memory_and_objects_as_they_were_at_the_call() {
    same_picture(|| {
        let mut corners = [-0.9f32, -0.9, 0.0, -0.8, -0.7, 0.1];
        four_texels();
        gl::Enable(gl::TEXTURE_2D);
        gl::TexCoord2f(0.25, 0.25);
        gl::EnableClientState(gl::VERTEX_ARRAY);
        gl::VertexPointer(2, gl::FLOAT, 0, &corners);
        gl::DrawArrays(gl::TRIANGLES, 0, 3);
        corners.iter_mut().for_each(|value| *value += 0.4);
        gl::TexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, &BLUE);
        gl::BindBuffer(gl::ARRAY_BUFFER, 1);
        gl::BufferData(gl::ARRAY_BUFFER, 24, &corners, gl::STREAM_DRAW);
        gl::VertexPointer(2, gl::FLOAT, 0, gl::NULL);
        gl::DrawArrays(gl::TRIANGLES, 0, 3);
        gl::BufferSubData(gl::ARRAY_BUFFER, 0, 8, &[0.9f32, 0.9]);
        gl::Color3f(0.5, 0.5, 0.5);
        gl::DrawArrays(gl::TRIANGLES, 0, 3);
        gl::DeleteBuffers(1, &1);
    });
}

/// Multi-pass drawing: the same vertex gets the same depth however it is sent, and whatever else is enabled.
#[test]
fn every_way_of_drawing_gives_the_same_depth() {
    let corners: [[f32; 3]; 3] = [[-0.9, -0.8, 0.3], [0.8, -0.7, -0.6], [0.1, 0.9, 0.2]];
    let immediate = || block(gl::TRIANGLES, || corners.iter().for_each(gl::Vertex3fv));
    let from_array = || gl::DrawArrays(gl::TRIANGLES, 0, 3);
    let from_buffer = || {
        gl::BindBuffer(gl::ARRAY_BUFFER, 1);
        gl::BufferData(gl::ARRAY_BUFFER, 36, &corners, gl::STATIC_DRAW);
        gl::VertexPointer(3, gl::FLOAT, 0, gl::NULL);
        from_array();
    };
    let among_others = || {
        [gl::LIGHTING, gl::FOG, gl::CLIP_PLANE0].into_iter().for_each(gl::Enable);
        gl::PushMatrix();
        gl::Translatef(50.0, 0.0, 0.0);
        immediate();
        gl::PopMatrix();
        immediate();
    };
    on_layer(|| {
        use_camera();
        gl::Rotatef(33.0, 0.3, 1.0, 0.1);
        gl::EnableClientState(gl::VERTEX_ARRAY);
        gl::VertexPointer(3, gl::FLOAT, 0, &corners);
        immediate();
        let uncovered = Picture::read().count([0; 4]);
        gl::DepthFunc(gl::EQUAL);
        let ways: [&dyn Fn(); 4] = [&from_array, &|| gl::CallList(list(immediate)), &from_buffer, &among_others];
        for (index, way) in ways.into_iter().enumerate() {
            gl::Clear(gl::COLOR_BUFFER_BIT);
            way();
            assert_eq!(Picture::read().count([0; 4]), uncovered, "way {index}");
        }
    });
}

/// Mesa does so in a list or when it clips; otherwise its software rasteriser takes the other diagonal.
#[test]
fn a_quad_splits_from_its_second_vertex_to_its_fourth() {
    let quad = |radius: f32| {
        block(gl::QUADS, || {
            for (colour, corner) in [(RED, [-1.0, -1.0]), (GREEN, [1.0, -1.0]), (RED, [1.0, 1.0]), (GREEN, [-1.0, 1.0])]
            {
                gl::Color4ubv(&colour);
                gl::Vertex2fv(&corner.map(|value| value * radius));
            }
        });
    };
    let listed = same_picture(|| gl::CallList(list(|| quad(0.75))));
    assert_eq!(listed.at(SIZE / 2, SIZE / 2 - 1), GREEN);
    same_picture(|| quad(1.25));
    picture(Player::Host, || quad(0.75)).assert_like(&listed, Tolerance::ROUNDING, "the direct calls");
}

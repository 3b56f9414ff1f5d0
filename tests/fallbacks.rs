//! Drawing with a feature of the driver's masked gives the picture that Mesa draws.

use fixedgl::__private::{Features, Options};

use crate::harness::shapes::*;
use crate::harness::*;

fn without(masked: Features, player: Player, modern: bool) -> Context {
    Context::with(player, Setup { options: Options { masked, ..Options::default() }, modern, ..Setup::default() })
}

#[track_caller]
fn same_without(masked: Features, tolerance: Tolerance, label: &str, body: impl Fn()) {
    let expected = picture(Player::Mesa, &body);
    assert!(!expected.is_blank(), "Mesa draws nothing");
    for player in [Player::Host, Player::Guest] {
        let _context = without(masked, player, false);
        body();
        Picture::read().with_edges_of(&expected).assert_like(&expected, tolerance, label);
        assert_error(gl::NO_ERROR);
    }
}

/// A quad that faces front and one that faces back, with a colour and a normal for each corner.
fn two_quads() {
    block(gl::QUADS, || {
        for (side, depth) in [(1.0f32, 0.1f32), (-1.0, -0.2)] {
            for (n, [x, y]) in [[0.13f32, -0.71], [0.83, -0.52], [0.72, 0.63], [0.21, 0.44]].into_iter().enumerate() {
                gl::Color3f(1.0 - 0.25 * n as f32, 0.3 * n as f32, 0.5 + 0.4 * side);
                gl::Normal3f(0.3 * x, 0.5 * y, 0.8 * side);
                gl::Vertex3f(side * x, y, depth);
            }
        }
    });
}

fn light_both_sides() {
    [gl::LIGHTING, gl::LIGHT0, gl::COLOR_MATERIAL].into_iter().for_each(gl::Enable);
    gl::Lightfv(gl::LIGHT0, gl::POSITION, &[0.3, 0.2, 1.0, 1.0]);
    gl::LightModeli(gl::LIGHT_MODEL_TWO_SIDE, 1);
}

#[test]
fn every_pair_of_polygon_modes_needs_no_geometry_shader() {
    let modes = [gl::POINT, gl::LINE, gl::FILL];
    for (index, (front, back)) in modes.into_iter().flat_map(|front| modes.map(|back| (front, back))).enumerate() {
        let label = format!("{} and {}", enum_name(front), enum_name(back));
        same_without(Features::GEOMETRY_SHADERS, Tolerance::ROUNDING, &label, || {
            gl::PolygonMode(gl::FRONT, front);
            gl::PolygonMode(gl::BACK, back);
            gl::LineWidth(3.0);
            gl::PointSize(4.0);
            gl::ShadeModel(if index % 2 == 0 { gl::FLAT } else { gl::SMOOTH });
            light_both_sides();
            two_quads();
        });
    }
}

#[test]
fn a_users_shader_gets_wide_lines_and_culled_outlines_with_no_geometry_shader() {
    same_without(Features::GEOMETRY_SHADERS, Tolerance::ROUNDING, "outlines", || {
        let source = c"void main() { gl_Position = gl_Vertex.yxzw; gl_FrontColor = vec4(0.2, 0.9, 0.4, 1.0); }";
        use_program(&[(gl::VERTEX_SHADER, source)]);
        gl::PolygonMode(gl::FRONT_AND_BACK, gl::LINE);
        gl::Enable(gl::CULL_FACE);
        gl::LineWidth(2.0);
        two_quads();
    });
}

#[test]
fn a_wide_line_may_start_behind_the_eye() {
    for has_shader in [false, true] {
        same_without(Features::GEOMETRY_SHADERS, Tolerance { channel: 2, pixels: 4 }, "line", || {
            if has_shader {
                use_program(&[(
                    gl::VERTEX_SHADER,
                    c"void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; }",
                )]);
            }
            gl::Frustum(-0.5, 0.5, -0.5, 0.5, 1.0, 20.0);
            gl::LineWidth(3.0);
            block(gl::LINES, || [[0.9f32, -0.3, 2.0], [-0.7, 0.4, -9.0]].iter().for_each(gl::Vertex3fv));
        });
    }
}

#[test]
fn a_cut_polygon_gets_its_edge_with_no_geometry_shader() {
    same_without(Features::GEOMETRY_SHADERS, Tolerance::ROUNDING, "cut", || {
        use_window_coordinates();
        gl::PolygonMode(gl::FRONT_AND_BACK, gl::LINE);
        gl::ClipPlane(gl::CLIP_PLANE1, &[0.0, -1.0, 0.0, 30.3]);
        gl::Enable(gl::CLIP_PLANE1);
        block(gl::TRIANGLES, || {
            [[10.3, 10.3], [50.3, 10.3], [10.3, 50.3]].into_iter().for_each(|[x, y]| gl::Vertex2f(x, y))
        });
    });
}

fn bind_buffer<T>(target: u32, name: u32, values: &[T]) {
    gl::BindBuffer(target, name);
    gl::BufferData(target, size_of_val(values) as isize, values.as_ptr().cast::<std::ffi::c_void>(), gl::STATIC_DRAW);
}

#[test]
fn stippled_strips_come_from_buffer_objects_with_no_geometry_shader() {
    same_without(Features::GEOMETRY_SHADERS, Tolerance::EXACT, "strip", || {
        use_window_coordinates();
        bind_buffer(gl::ARRAY_BUFFER, 1, &[5.5f32, 5.5, 50.5, 40.5, 50.5, 5.5]);
        bind_buffer(gl::ELEMENT_ARRAY_BUFFER, 2, &[0u8, 2, 1]);
        gl::VertexPointer(2, gl::FLOAT, 0, gl::NULL);
        gl::EnableClientState(gl::VERTEX_ARRAY);
        gl::Enable(gl::LINE_STIPPLE);
        gl::LineStipple(2, 0x0f3f);
        gl::LineWidth(3.0);
        gl::DrawElements(gl::LINE_STRIP, 3, gl::UNSIGNED_BYTE, gl::NULL);
    });
}

#[test]
fn clip_planes_need_no_clip_distances() {
    same_without(Features::CLIP_DISTANCES, Tolerance::ROUNDING, "planes", || {
        for (plane, equation) in [(gl::CLIP_PLANE0, [1.0, 0.3, 0.0, 0.41]), (gl::CLIP_PLANE5, [0.0, -1.0, 0.0, 0.27])] {
            gl::ClipPlane(plane, &equation);
            gl::Enable(plane);
        }
        two_quads();
    });
}

#[test]
fn doubles_in_a_buffer_are_converted_and_the_greatest_index_is_a_vertex() {
    same_without(Features::ANY_ARRAY_FORMAT | Features::RESTART_INDEX, Tolerance::EXACT, "arrays", || {
        let mut corners = [[-0.9f64, -0.8]; 256];
        (corners[7], corners[255]) = ([0.9, -0.7], [0.1, 0.9]);
        bind_buffer(gl::ARRAY_BUFFER, 1, &corners);
        bind_buffer(gl::ELEMENT_ARRAY_BUFFER, 2, &[0u8, 255, 7]);
        gl::VertexPointer(2, gl::DOUBLE, 0, gl::NULL);
        gl::EnableClientState(gl::VERTEX_ARRAY);
        gl::DrawElements(gl::TRIANGLES, 3, gl::UNSIGNED_BYTE, gl::NULL);
    });
}

#[test]
fn arrays_move_between_buffers_strides_and_formats_with_or_without_a_command_for_it() {
    for masked in [Features::empty(), Features::VERTEX_BINDINGS] {
        same_without(masked, Tolerance::EXACT, &format!("without {masked:?}"), || {
            use_window_coordinates();
            gl::EnableClientState(gl::VERTEX_ARRAY);
            let draw = |kind, stride, color| {
                gl::Color3ubv(color);
                gl::VertexPointer(2, kind, stride, gl::NULL);
                gl::DrawArrays(gl::TRIANGLE_STRIP, 0, 4);
                gl::Translatef(8.0, 0.0, 0.0);
            };
            for height in [9.0f32, 20.0] {
                bind_buffer(gl::ARRAY_BUFFER, 1, &[[0.0, 0.0], [6.0, 0.0], [0.0, height], [6.0, height]]);
                draw(gl::FLOAT, 0, &RED);
                bind_buffer(
                    gl::ARRAY_BUFFER,
                    2,
                    &[[0.0f32, 2.0, 9.0], [4.0, 2.0, 9.0], [0.0, 5.0, 9.0], [4.0, 5.0, 9.0]],
                );
                draw(gl::FLOAT, 12, &GREEN);
                bind_buffer(gl::ARRAY_BUFFER, 3, &[[0i16, 1], [3, 1], [0, 30], [3, 30]]);
                draw(gl::SHORT, 0, &BLUE);
                gl::DeleteBuffers(3, &[1u32, 2, 3]);
            }
        });
    }
}

#[test]
fn a_base_instance_needs_no_command_for_it() {
    if platform() != Platform::Core {
        return;
    }
    let _context = without(Features::BASE_INSTANCE, Player::Host, true);
    let source = c"#version 330 compatibility\nlayout(location = 3) in vec4 tint;\n\
                   void main() { gl_Position = gl_Vertex; gl_FrontColor = tint; }";
    use_program(&[(gl::VERTEX_SHADER, source)]);
    bind_buffer(gl::ARRAY_BUFFER, 1, &[-1.0f32, -1.0, 3.0, -1.0, -1.0, 3.0]);
    gl::VertexPointer(2, gl::FLOAT, 0, gl::NULL);
    gl::EnableClientState(gl::VERTEX_ARRAY);
    bind_buffer(gl::ARRAY_BUFFER, 2, &[[255u8, 0, 0, 255], [0, 0, 255, 255], [0, 255, 0, 255]]);
    gl::VertexAttribPointer(3u32, 4, gl::UNSIGNED_BYTE, 1u8, 0, gl::NULL);
    gl::VertexAttribDivisor(3u32, 1u32);
    gl::EnableVertexAttribArray(3u32);
    let calls = driver_calls(|| {
        gl::DrawArraysInstancedBaseInstance(gl::TRIANGLES, 0, 3, 1, 2u32);
        assert_eq!(Picture::read().centre(), [0, 255, 0, 255]);
    });
    assert!(!calls.contains_key("glDrawArraysInstancedBaseInstance"));
}

/// A driver need not honour `GL_MAP_INVALIDATE_BUFFER_BIT`.
#[test]
fn the_ring_writes_unsynchronised_only_where_no_draw_can_be_reading() {
    if platform().is_browser() {
        return;
    }
    let _context = Context::new(Player::Host);
    let points = || block(gl::POINTS, || (0..150).for_each(|_| gl::Vertex2f(2.0, 2.0)));
    let (mut free, mut rounds) = (0..isize::MAX, 0);
    for (range, access) in mappings(|| (0..700).for_each(|_| points())) {
        if access & gl::MAP_UNSYNCHRONIZED_BIT == 0 {
            (free, rounds) = (range, rounds + 1);
        } else {
            assert!(free.start <= range.start && range.end <= free.end, "{range:?} is not within {free:?}");
            free.start = range.end;
        }
    }
    assert!(rounds >= 2);
}

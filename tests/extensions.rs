//! The list of extensions, and those that change plain state or how vertices are given.

use std::collections::BTreeSet;
use std::ffi::CStr;

use fixedgl::__private::EXTENSIONS;

use crate::harness::shapes::*;
use crate::harness::*;

#[test]
fn the_list_of_a_2_1_context_fits_an_old_games_buffer_and_names_nothing_twice() {
    let names: BTreeSet<_> = EXTENSIONS.iter().map(|extension| extension.name).collect();
    assert_eq!(names.len(), EXTENSIONS.len());
    assert!(names.iter().map(|name| name.len() + 1).sum::<usize>() < 4096);
    play(Player::Host, || {
        // SAFETY: the context answers with a C string.
        let listed = unsafe { CStr::from_ptr(gl::GetString(gl::EXTENSIONS).cast()) }.to_str().unwrap();
        assert!(listed.split_whitespace().all(|name| names.contains(name)), "{listed}");
        assert_eq!(has_extension("GL_ARB_timer_query"), !platform().is_es());
    });
}

#[test]
fn what_the_context_lacks_is_an_error_of_ours() {
    on_layer(|| {
        let calls = driver_calls(|| gl::GetIntegerv(gl::MAX_COMPUTE_WORK_GROUP_INVOCATIONS, &mut 0));
        assert_error(gl::INVALID_ENUM);
        assert!(!calls.contains_key("glGetIntegerv"));
        gl::TextureBarrier();
        let is_lacking = platform().is_es() || platform() == Platform::Least;
        assert_error(if is_lacking { gl::INVALID_OPERATION } else { gl::NO_ERROR });
    });
}

/// A front face on the left and a back face on the right.
fn two_faces() {
    gl::Rectf(-1.0, -1.0, 0.0, 1.0);
    gl::Rectf(1.0, -1.0, 0.0, 1.0);
}

/// Paints white where the stencil buffer holds `value`, and says whether that is so on the left and on the right.
fn holds_stencil(value: i32) -> [bool; 2] {
    gl::PushAttrib(gl::STENCIL_BUFFER_BIT);
    gl::Clear(gl::COLOR_BUFFER_BIT);
    gl::Disable(gl::STENCIL_TEST_TWO_SIDE_EXT);
    gl::StencilFuncSeparate(gl::FRONT_AND_BACK, gl::EQUAL, value, 0xffu32);
    gl::StencilOpSeparate(gl::FRONT_AND_BACK, gl::KEEP, gl::KEEP, gl::KEEP);
    two_faces();
    gl::PopAttrib();
    let picture = Picture::read();
    [8, SIZE - 8].map(|x| picture.at(x, 8) == [255; 4])
}

#[test]
fn two_sided_stencil_has_back_faces_of_its_own() {
    on_layer(|| {
        gl::Clear(gl::STENCIL_BUFFER_BIT);
        gl::Enable(gl::STENCIL_TEST);
        for (face, op) in [(gl::BACK, gl::DECR_WRAP), (gl::FRONT, gl::INCR_WRAP)] {
            gl::ActiveStencilFaceEXT(face);
            gl::StencilOp(gl::KEEP, gl::KEEP, op);
            assert_eq!(integer(gl::STENCIL_PASS_DEPTH_PASS) as u32, op);
        }
        assert_eq!(integer(gl::STENCIL_BACK_PASS_DEPTH_PASS) as u32, gl::INCR_WRAP);
        two_faces();
        gl::Enable(gl::STENCIL_TEST_TWO_SIDE_EXT);
        (0..2).for_each(|_| two_faces());
        assert_eq!([holds_stencil(3), holds_stencil(255)], [[true, false], [false, true]]);
    });
}

#[test]
fn each_face_has_its_own_stencil_reference_and_mask() {
    on_all(|| {
        gl::Clear(gl::STENCIL_BUFFER_BIT);
        gl::Enable(gl::STENCIL_TEST);
        gl::StencilOp(gl::KEEP, gl::KEEP, gl::REPLACE);
        gl::StencilFuncSeparate(gl::FRONT, gl::ALWAYS, 5, 0xffu32);
        gl::StencilFuncSeparate(gl::BACK, gl::ALWAYS, 0x36, 0x0fu32);
        gl::StencilMaskSeparate(gl::BACK, 0x1fu32);
        two_faces();
        assert_eq!([holds_stencil(5), holds_stencil(0x16)], [[true, false], [false, true]]);
        gl::Enable(gl::CULL_FACE);
        gl::StencilOp(gl::KEEP, gl::KEEP, gl::INCR);
        two_faces();
        gl::Disable(gl::CULL_FACE);
        assert_eq!([holds_stencil(6), holds_stencil(0x16)], [[true, false], [false, true]]);
    });
}

#[test]
fn a_reversed_depth_range_reverses_the_order() {
    same_picture(|| {
        gl::Clear(gl::DEPTH_BUFFER_BIT);
        gl::Enable(gl::DEPTH_TEST);
        gl::DepthRange(0.9, 0.2);
        for (red, z) in [(1.0, 0.3), (0.0, -0.6)] {
            gl::Color3f(red, 1.0, 0.0);
            gl::Translatef(0.2, 0.0, z);
            square(0.5);
        }
        assert_eq!(floats(gl::DEPTH_RANGE), [0.9, 0.2]);
    });
}

#[test]
fn a_grey_blend_colour_is_both_factors() {
    same_picture(|| {
        square(0.5);
        gl::Enable(gl::BLEND);
        gl::BlendColor(0.25, 0.25, 0.25, 0.25);
        gl::BlendFunc(gl::CONSTANT_COLOR, gl::ONE_MINUS_CONSTANT_ALPHA);
        triangle();
        assert_eq!(integer(gl::BLEND_DST) as u32, gl::ONE_MINUS_CONSTANT_ALPHA);
    });
}

#[test]
fn fog_takes_the_distance_that_is_asked_for() {
    let pictures = [gl::EYE_RADIAL_NV, gl::EYE_PLANE, gl::EYE_PLANE_ABSOLUTE_NV].map(|mode| {
        same_picture(|| {
            gl::Enable(gl::FOG);
            gl::Fogi(gl::FOG_DISTANCE_MODE_NV, mode);
            gl::Translatef(0.0, 0.0, -0.5);
            square(0.75);
        })
    });
    assert!(pictures[0].centre()[0] < pictures[2].centre()[0] && pictures[2].centre()[0] < pictures[1].centre()[0]);
}

#[test]
fn a_primitive_restarts_by_command_and_by_index() {
    static CORNERS: [f32; 12] = [-0.75, -0.75, -0.25, -0.75, -0.5, 0.75, 0.25, -0.75, 0.75, -0.75, 0.5, 0.75];
    const INDICES: [u8; 7] = [0, 1, 2, 9, 3, 4, 5];
    let by_command = || {
        block(gl::TRIANGLE_STRIP, || {
            for index in INDICES {
                if index == 9 { gl::PrimitiveRestartNV() } else { gl::ArrayElement(i32::from(index)) }
            }
        });
    };
    let by_element =
        || block(gl::TRIANGLE_STRIP, || INDICES.into_iter().for_each(|index| gl::ArrayElement(i32::from(index))));
    let by_index = || gl::DrawElements(gl::TRIANGLE_STRIP, 7, gl::UNSIGNED_BYTE, &INDICES);
    let with_arrays = |draw: &dyn Fn()| {
        gl::EnableClientState(gl::VERTEX_ARRAY);
        gl::VertexPointer(2, gl::FLOAT, 0, &CORNERS);
        gl::EnableClientState(gl::PRIMITIVE_RESTART_NV);
        gl::PrimitiveRestartIndexNV(9u32);
        draw();
    };
    let expected = picture(Player::Host, || with_arrays(&|| gl::DrawArrays(gl::TRIANGLES, 0, 6)));
    for draw in [&by_command as &dyn Fn(), &by_element, &by_index] {
        for draw in [draw, &|| gl::CallList(list(draw))] {
            picture(Player::Host, || with_arrays(draw)).assert_like(&expected, Tolerance::EXACT, "restarted");
        }
    }
}

#[test]
fn the_first_vertex_may_give_a_flat_primitive_its_colour() {
    static CORNERS: [f32; 8] = [-0.75, -0.75, 0.0, -0.75, -0.75, 0.0, 0.0, 0.0];
    static COLOURS: [u8; 12] = [255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 0];
    const LINES_DRAWN: usize = 6;
    for mode in [gl::LINES, gl::TRIANGLES, gl::TRIANGLE_STRIP, gl::TRIANGLE_FAN, gl::POLYGON] {
        // A line that is drawn from its other end has its last pixel there.
        same_picture_within(
            Tolerance { pixels: if mode == gl::LINES { 2 * LINES_DRAWN } else { 0 }, ..Tolerance::ROUNDING },
            || {
                gl::ShadeModel(gl::FLAT);
                gl::ProvokingVertex(gl::FIRST_VERTEX_CONVENTION);
                [gl::VERTEX_ARRAY, gl::COLOR_ARRAY].into_iter().for_each(gl::EnableClientState);
                gl::ColorPointer(3, gl::UNSIGNED_BYTE, 0, &COLOURS);
                gl::BindBuffer(gl::ARRAY_BUFFER, 1);
                gl::BufferData(gl::ARRAY_BUFFER, 32, &CORNERS, gl::STATIC_DRAW);
                gl::VertexPointer(2, gl::FLOAT, 0, gl::NULL);
                let count = if mode == gl::POLYGON { 3 } else { 4 };
                gl::Translatef(0.01, 0.01, 0.0);
                gl::DrawArrays(mode, 0, count);
                gl::Translatef(0.875, 0.875, 0.0);
                block(mode, || (0..count).for_each(gl::ArrayElement));
                gl::Translatef(0.0, -0.875, 0.0);
                gl::BindBuffer(gl::ARRAY_BUFFER, 0);
                gl::VertexPointer(2, gl::FLOAT, 0, &CORNERS);
                gl::DrawElements(mode, count, gl::UNSIGNED_BYTE, &[0u8, 1, 2, 3]);
            },
        );
    }
}

#[test]
fn depth_clamping_spares_the_raster_position_and_what_is_selected() {
    on_layer(|| {
        gl::Enable(gl::DEPTH_CLAMP);
        gl::DepthRange(0.25, 0.75);
        gl::Translatef(0.0, 0.0, 3.0);
        gl::RasterPos2f(0.0, 0.0);
        assert_eq!(
            (integer(gl::CURRENT_RASTER_POSITION_VALID), floats::<3>(gl::CURRENT_RASTER_POSITION)[2]),
            (1, 0.75)
        );
        let mut hits = [0u32; 8];
        gl::SelectBuffer(8, &mut hits);
        gl::RenderMode(gl::SELECT);
        triangle();
        assert_eq!(gl::RenderMode(gl::RENDER), 1);
    });
}

/// As a number, a row with only that bit equals an empty one. Mesa ignores an empty first stipple.
#[test]
fn a_stipple_may_change_in_its_last_column_alone() {
    on_layer(|| {
        gl::Enable(gl::POLYGON_STIPPLE);
        for last_byte in [0, 1] {
            gl::PolygonStipple([[0u8, 0, 0, last_byte]; 32].as_flattened());
            square(1.0);
        }
        assert_eq!(Picture::read().count([255; 4]), 2 * SIZE);
    });
}

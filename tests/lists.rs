//! Display lists. That a list equals its calls is tested on random sequences; these are the corners.

use crate::harness::shapes::*;
use crate::harness::*;

#[test]
fn a_block_may_span_lists() {
    same_picture(|| {
        let parts = [
            list(|| gl::Begin(gl::POLYGON)),
            list(|| {
                gl::Vertex2f(-0.8, -0.7);
                gl::Color3ubv(&RED);
                gl::Vertex2f(0.7, -0.8);
            }),
            list(|| {
                gl::Vertex2f(-0.7, 0.8);
                gl::End();
            }),
        ];
        gl::CallLists(2, gl::UNSIGNED_INT, &parts);
        gl::Color3ubv(&BLUE);
        gl::Vertex2f(0.8, 0.7);
        gl::CallList(parts[2]);
    });
}

#[test]
fn a_lists_matrix_steps_go_on_after_an_error_and_are_refused_in_a_block() {
    on_layer(|| {
        let steps = || {
            gl::Translatef(1.0, 2.0, 3.0);
            gl::PopMatrix();
            gl::Rotatef(30.0, 1.0, 2.0, 0.0);
            gl::Scaled(2.0, 3.0, 4.0);
        };
        let name = list(steps);
        for (mode, pname) in [(gl::MODELVIEW, gl::MODELVIEW_MATRIX), (gl::TEXTURE, gl::TEXTURE_MATRIX)] {
            gl::MatrixMode(mode);
            let after = |calls: &dyn Fn(), error| {
                let mut matrix = [0.0; 16];
                gl::LoadIdentity();
                calls();
                assert_error(error);
                gl::GetFloatv(pname, &mut matrix);
                matrix
            };
            assert_eq!(after(&|| gl::CallList(name), gl::STACK_UNDERFLOW), after(&steps, gl::STACK_UNDERFLOW));
            let in_block = after(&|| block(gl::POINTS, || gl::CallList(name)), gl::INVALID_OPERATION);
            assert_eq!(in_block, after(&|| (), gl::NO_ERROR));
        }
    });
}

#[test]
fn vertices_before_a_lists_first_colour_take_the_current_one() {
    same_picture(|| {
        let name = list(|| {
            block(gl::TRIANGLES, || {
                gl::Vertex2f(-0.4, -0.7);
                gl::Vertex2f(0.4, -0.6);
                gl::Color3ubv(&BLUE);
                gl::Vertex2f(0.0, 0.8);
            });
        });
        for (x, colour) in [(-0.5, RED), (1.0, GREEN)] {
            gl::Translatef(x, 0.0, 0.0);
            gl::Color3ubv(&colour);
            gl::CallList(name);
        }
    });
}

/// Mesa 22.3 loses vertices here, so the list is judged by Mesa's direct calls.
#[test]
fn a_material_may_first_be_set_in_the_middle_of_a_block() {
    let draw = || {
        use_camera();
        [gl::LIGHTING, gl::LIGHT0].into_iter().for_each(gl::Enable);
        sphere_with(|[x, y, _]| {
            if x > 0.2 {
                gl::Materialfv(gl::FRONT, gl::DIFFUSE, &[x, y.abs(), 0.0, 1.0]);
            }
        });
    };
    let expected = picture(Player::Mesa, draw);
    on_layer(|| {
        gl::CallList(list(draw));
        Picture::read().assert_like(&expected, Tolerance::ROUNDING, "the list");
    });
}

#[test]
fn names_of_every_type_are_added_to_the_base() {
    let colours = same_answer(|| {
        for (name, colour) in [(301, RED), (299, GREEN), (300 + 258, BLUE)] {
            gl::NewList(name, gl::COMPILE);
            gl::Color4ubv(&colour);
            gl::EndList();
        }
        gl::ListBase(300);
        let calls: [fn(); 7] = [
            || gl::CallLists(1, gl::UNSIGNED_BYTE, &[1u8]),
            || gl::CallLists(1, gl::BYTE, &[-1i8]),
            || gl::CallLists(1, gl::_2_BYTES, &[1u8, 2]),
            || gl::CallLists(2, gl::FLOAT, &[258.0f32, 1.0]),
            || gl::CallLists(1, gl::_3_BYTES, &[0u8, 1, 2]),
            || gl::CallLists(1, gl::SHORT, &[-1i16]),
            || gl::CallLists(1, gl::_4_BYTES, &[0u8, 0, 0, 1]),
        ];
        calls.map(|call| {
            call();
            floats::<4>(gl::CURRENT_COLOR).map(|value| (value * 255.0) as u8)
        })
    });
    assert_eq!(colours, [RED, GREEN, BLUE, RED, BLUE, GREEN, RED]);
}

#[test]
fn errors_come_at_the_call_and_the_rest_still_runs() {
    on_all(|| {
        let name = list(|| {
            gl::Enable(gl::SMOOTH);
            gl::Enable(gl::FOG);
        });
        assert_error(gl::NO_ERROR);
        assert_eq!(gl::IsEnabled(gl::FOG), 0);
        gl::CallList(name);
        assert_error(gl::INVALID_ENUM);
        assert_eq!(gl::IsEnabled(gl::FOG), 1);
    });
}

#[test]
fn a_list_is_replaced_only_when_the_new_one_ends() {
    let picture = same_picture(|| {
        let name = list(|| gl::Color3ubv(&RED));
        let caller = list(|| gl::CallList(name));
        gl::NewList(name, gl::COMPILE_AND_EXECUTE);
        assert_eq!([integer(gl::LIST_INDEX), integer(gl::LIST_MODE)], [name as i32, gl::COMPILE_AND_EXECUTE as i32]);
        gl::CallList(caller);
        square(0.9);
        gl::EndList();
        gl::NewList(name, gl::COMPILE);
        gl::Color3ubv(&GREEN);
        gl::EndList();
        gl::CallList(caller);
        square(0.5);
    });
    assert_eq!([picture.centre(), picture.at(5, 5)], [GREEN, RED]);
}

#[test]
fn arrays_and_images_are_copied_when_compiled() {
    same_picture(|| {
        let (mut corners, mut texels) = ([-0.9f32, -0.9, 0.9, -0.8, 0.1, 0.9], [RED, GREEN]);
        let name = list(|| {
            gl::PixelStorei(gl::UNPACK_SKIP_PIXELS, 1);
            gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGB, 1, 1, 0, gl::RGBA, gl::UNSIGNED_BYTE, &texels);
            gl::Enable(gl::TEXTURE_2D);
            gl::EnableClientState(gl::VERTEX_ARRAY);
            gl::VertexPointer(2, gl::FLOAT, 0, &corners);
            gl::DrawElements(gl::TRIANGLES, 3, gl::UNSIGNED_BYTE, &[0u8, 1, 2]);
        });
        corners.fill(0.0);
        texels.fill(BLUE);
        gl::PixelStorei(gl::UNPACK_SKIP_PIXELS, 0);
        gl::CallList(name);
    });
}

#[test]
fn generated_names_are_contiguous_and_unused() {
    on_all(|| {
        gl::NewList(3, gl::COMPILE);
        gl::EndList();
        let first = gl::GenLists(5);
        assert!(!(first..first + 5).contains(&3));
        assert!((first..first + 5).all(|name| gl::IsList(name) == 1));
        gl::DeleteLists(first + 1, 2);
        assert_eq!([0, 1, 2, 3].map(|index| gl::IsList(first + index)), [1, 0, 0, 1]);
        assert_eq!(gl::GenLists(0), 0);
        gl::CallList(first + 1);
    });
}

#[test]
fn a_list_that_calls_itself_stops_at_the_nesting_limit() {
    on_all(|| {
        gl::NewList(1, gl::COMPILE);
        gl::Translatef(1.0, 0.0, 0.0);
        gl::CallList(1);
        gl::EndList();
        gl::CallList(1);
        assert_eq!(floats::<16>(gl::MODELVIEW_MATRIX)[12], integer(gl::MAX_LIST_NESTING) as f32);
    });
}

#[test]
fn arrays_in_a_list_leave_the_current_values_alone() {
    let (corners, values) = ([0.0f32, 0.0, 1.0, 0.0, 0.0, 1.0], [1.0f32, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0]);
    for (sets_normal, render_mode) in [(false, gl::RENDER), (true, gl::RENDER), (false, gl::SELECT)] {
        on_layer(|| {
            let mut hits = [0u32; 16];
            gl::SelectBuffer(16, &mut hits);
            gl::VertexPointer(2, gl::FLOAT, 0, &corners);
            gl::NormalPointer(gl::FLOAT, 0, &values);
            gl::ColorPointer(3, gl::FLOAT, 0, &values);
            [gl::VERTEX_ARRAY, gl::NORMAL_ARRAY, gl::COLOR_ARRAY].into_iter().for_each(gl::EnableClientState);
            let name = list(|| {
                if sets_normal {
                    gl::Normal3f(-1.0, 0.0, 0.0);
                }
                gl::DrawArrays(gl::TRIANGLES, 0, 3);
                // This one takes the caller's colour, and not the array's last.
                gl::Rectf(-0.5, -0.5, -0.1, -0.1);
            });
            gl::RenderMode(render_mode);
            gl::Color3f(0.0, 0.0, 1.0);
            gl::CallList(name);
            assert_eq!(floats(gl::CURRENT_NORMAL), if sets_normal { [-1.0, 0.0, 0.0] } else { [0.0, 0.0, 1.0] });
            assert_eq!(floats(gl::CURRENT_COLOR), [0.0, 0.0, 1.0, 1.0]);
            if gl::RenderMode(gl::RENDER) == 0 {
                assert_eq!(Picture::read().at(22, 22), [0, 0, 255, 255]);
            }
        });
    }
}

//! Wrong, but real drivers carry on: the error, the state and the picture are Mesa's.

use crate::harness::shapes::*;
use crate::harness::*;

fn lit_scene() {
    use_camera();
    four_texels();
    [gl::LIGHTING, gl::LIGHT0, gl::TEXTURE_2D].into_iter().for_each(gl::Enable);
}

#[track_caller]
fn check(error: u32, mistake: impl Fn()) {
    let scene = || {
        lit_scene();
        mistake();
        assert_error(error);
        sphere();
        State::read()
    };
    let expected = play(Player::Mesa, scene);
    same_picture(|| scene().assert_like(&expected, "after the mistake"));
}

#[test]
fn the_index_array_is_mistaken_for_element_indices() {
    check(gl::NO_ERROR, || {
        static CORNERS: [f32; 6] = [-1.2, -1.1, 1.1, -1.0, 1.0, 1.1];
        gl::EnableClientState(gl::VERTEX_ARRAY);
        gl::EnableClientState(gl::INDEX_ARRAY);
        gl::VertexPointer(2, gl::FLOAT, 0, &CORNERS);
        gl::IndexPointer(gl::INT, 0, &[2, 1, 0]);
        gl::DrawArrays(gl::TRIANGLES, 0, 3);
    });
    check(gl::INVALID_ENUM, || gl::IndexPointer(gl::UNSIGNED_INT, 0, &[2, 1, 0]));
}

#[test]
fn the_twentieth_light() {
    check(gl::INVALID_ENUM, || gl::Enable(gl::LIGHT0 + 19));
}

#[test]
fn a_spot_exponent_of_180() {
    check(gl::INVALID_VALUE, || gl::Lightf(gl::LIGHT0, gl::SPOT_EXPONENT, 180.0));
}

#[test]
fn enabling_a_shade_model() {
    check(gl::INVALID_ENUM, || gl::Enable(gl::SMOOTH));
}

#[test]
fn environment_modes_that_are_none() {
    for mode in [gl::REPEAT, gl::SUBTRACT] {
        check(gl::INVALID_ENUM, || gl::TexEnvi(gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE, mode));
    }
}

#[test]
fn a_point_size_of_zero() {
    check(gl::INVALID_VALUE, || gl::PointSize(0.0));
}

#[test]
fn state_changes_inside_begin() {
    let changes: [fn(); 3] =
        [|| gl::BindTexture(gl::TEXTURE_2D, 9), || gl::ShadeModel(gl::FLAT), || gl::Begin(gl::LINES)];
    for change in changes {
        check(gl::INVALID_OPERATION, || {
            block(gl::TRIANGLES, || {
                gl::Vertex2f(-1.2, -1.1);
                change();
                gl::Normal3f(0.0, 0.8, 0.6);
                gl::Vertex2f(1.1, -1.0);
                gl::Vertex2f(1.0, 1.1);
            });
        });
    }
}

#[test]
fn a_stray_end() {
    check(gl::INVALID_OPERATION, gl::End);
}

#[test]
fn vertices_outside_begin() {
    check(gl::NO_ERROR, || (0..5).for_each(|at| gl::Vertex2i(at, at % 2)));
}

#[test]
fn matrix_stack_underflow() {
    check(gl::STACK_UNDERFLOW, gl::PopMatrix);
}

#[test]
fn only_the_first_error_is_kept() {
    check(gl::INVALID_ENUM, || {
        gl::Enable(gl::SMOOTH);
        gl::PopMatrix();
        gl::Viewport(0, 0, -1, -1);
    });
}

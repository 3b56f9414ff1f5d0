//! Curves and surfaces from control points.

use crate::harness::shapes::*;
use crate::harness::*;

/// A 4 by 4 patch with a bump, with the weight `w` at its inner points.
fn patch(w: f32) -> Vec<f32> {
    let point = |at: usize| {
        let [u, v] = [at % 4, at / 4];
        let inner = (1..3).contains(&u) && (1..3).contains(&v);
        let position = [u as f32 * 0.61 - 0.9, v as f32 * 0.59 - 0.9, if inner { 1.5 } else { -0.2 }, 1.0];
        position.map(|value| value * if inner { w } else { 1.0 })
    };
    (0..16).flat_map(point).collect()
}

fn lit_surface(target: u32, w: f32) {
    use_camera();
    gl::Rotatef(-35.0, 1.0, 0.3, 0.0);
    gl::Map2f(target, 0.0, 1.0, 4, 4, 2.0, 5.0, 16, 4, &patch(w));
    gl::MapGrid2f(6, 0.0, 1.0, 5, 2.0, 5.0);
    [target, gl::AUTO_NORMAL, gl::LIGHTING, gl::LIGHT0].into_iter().for_each(gl::Enable);
}

#[test]
fn a_mesh_in_each_mode_with_automatic_normals() {
    for mode in [gl::FILL, gl::LINE, gl::POINT] {
        same_picture(|| {
            lit_surface(gl::MAP2_VERTEX_3, 1.0);
            gl::Disable(gl::DEPTH_TEST);
            gl::EvalMesh2(mode, 0, 6, 0, 5);
        });
    }
}

#[test]
fn a_rational_surface_with_colours_and_texture_coordinates() {
    same_picture(|| {
        lit_surface(gl::MAP2_VERTEX_4, 2.5);
        gl::Map2f(gl::MAP2_TEXTURE_COORD_2, 0.0, 1.0, 2, 2, 2.0, 5.0, 4, 2, &[0.0, 0.0, 1.0, 0.0, 0.0, 1.0, 1.0, 1.0]);
        gl::Map2f(gl::MAP2_COLOR_4, 0.0, 1.0, 4, 2, 2.0, 5.0, 8, 1, &[1.0, 0.5, 0.5, 1.0, 0.5, 1.0, 1.0, 1.0]);
        four_texels();
        [gl::MAP2_TEXTURE_COORD_2, gl::MAP2_COLOR_4, gl::COLOR_MATERIAL, gl::TEXTURE_2D]
            .into_iter()
            .for_each(gl::Enable);
        gl::EvalMesh2(gl::FILL, 0, 6, 0, 5);
    });
}

#[test]
fn a_list_evaluates_the_map_of_the_time_of_its_call() {
    same_picture(|| {
        let strip = list(|| block(gl::TRIANGLE_STRIP, || (0..14).for_each(|at| gl::EvalPoint2(at / 2, 2 + at % 2))));
        lit_surface(gl::MAP2_VERTEX_3, 1.0);
        gl::CallList(strip);
    });
}

#[test]
fn evaluation_leaves_the_current_values_alone() {
    let picture = same_picture(|| {
        gl::Map1f(gl::MAP1_VERTEX_3, 0.0, 1.0, 4, 4, &patch(1.0)[16..]);
        gl::Map1f(gl::MAP1_COLOR_4, 0.0, 1.0, 4, 1, &[1.0, 0.0, 0.0, 1.0]);
        [gl::MAP1_VERTEX_3, gl::MAP1_COLOR_4].into_iter().for_each(gl::Enable);
        gl::Color4f(0.0, 1.0, 0.0, 1.0);
        block(gl::POINTS, || {
            gl::EvalCoord1f(0.1);
            gl::Vertex2f(0.3, 0.3);
        });
        assert_eq!(floats(gl::CURRENT_COLOR), [0.0, 1.0, 0.0, 1.0]);
    });
    assert_eq!([picture.count(RED), picture.count(GREEN)], [1, 1]);
}

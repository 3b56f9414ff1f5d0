//! Points, lines and outlines that core cannot draw by itself.

use crate::harness::shapes::*;
use crate::harness::*;

#[test]
fn a_width_halfway_between_two_rounds_up() {
    let picture = same_picture(|| {
        use_window_coordinates();
        gl::LineWidth(2.5);
        block(gl::LINES, || [10.0, 50.0].into_iter().for_each(|x| gl::Vertex2f(x, 20.3)));
    });
    assert_eq!(picture.count(WHITE), 3 * 40);
}

#[test]
fn an_unfilled_polygon_gets_an_edge_where_a_clip_plane_cuts_it() {
    for (mode, width) in [(gl::LINE, 1.0), (gl::LINE, 3.0), (gl::POINT, 1.0), (gl::POINT, 3.0)] {
        // The two wide edges that cross the plane end on it, where Mesa's go on to the next pixel's edge.
        let pixels = if (mode, width) == (gl::LINE, 3.0) { 2 } else { 0 };
        let picture = same_picture_within(Tolerance { channel: 0, pixels }, || {
            use_window_coordinates();
            gl::PolygonMode(gl::FRONT_AND_BACK, mode);
            gl::LineWidth(width);
            gl::PointSize(width);
            gl::ClipPlane(gl::CLIP_PLANE1, &[0.0, -1.0, 0.0, 30.3]);
            gl::Enable(gl::CLIP_PLANE1);
            block(gl::TRIANGLES, || {
                [[10.3, 10.3], [50.3, 10.3], [10.3, 50.3]].into_iter().for_each(|[x, y]| gl::Vertex2f(x, y));
            });
        });
        let on_the_cut = if mode == gl::LINE { 20 } else { 30 };
        assert_eq!(picture.at(on_the_cut, 30), WHITE);
    }
}

#[test]
fn a_wide_line_takes_the_stencil_state_of_front_faces() {
    for winding in [gl::CCW, gl::CW] {
        let picture = same_picture(|| {
            gl::LineWidth(4.0);
            gl::FrontFace(winding);
            gl::Enable(gl::STENCIL_TEST);
            gl::Clear(gl::STENCIL_BUFFER_BIT);
            gl::StencilFuncSeparate(gl::BACK, gl::NEVER, 0, 1);
            block(gl::LINES, || [-0.75, 0.75].into_iter().for_each(|x| gl::Vertex2f(x, 0.01)));
        });
        assert_eq!(picture.centre(), WHITE);
    }
}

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

fn use_smooth_lines() {
    [gl::BLEND, gl::LINE_SMOOTH].into_iter().for_each(gl::Enable);
    gl::BlendFunc(gl::SRC_ALPHA, gl::ONE_MINUS_SRC_ALPHA);
}

fn bright_pixels(channel: usize) -> usize {
    Picture::read().0.iter().filter(|pixel| pixel[channel] > 64).count()
}

#[test]
fn a_smooth_stippled_line_shows_in_every_frame() {
    on_all(|| {
        use_window_coordinates();
        use_smooth_lines();
        gl::Enable(gl::LINE_STIPPLE);
        gl::LineStipple(1, 0x0f0f);
        for _ in 0..3 {
            gl::Clear(gl::COLOR_BUFFER_BIT);
            block(gl::LINES, || [8.0, 56.0].into_iter().for_each(|x| gl::Vertex2f(x, 32.5)));
            assert!((20..=28).contains(&bright_pixels(1)), "{}", bright_pixels(1));
        }
    });
}

#[test]
fn smooth_outlines_of_culled_polygons_keep_their_colour() {
    on_all(|| {
        use_smooth_lines();
        gl::PolygonMode(gl::FRONT_AND_BACK, gl::LINE);
        gl::Enable(gl::CULL_FACE);
        gl::Color3f(1.0, 0.0, 0.0);
        for n in 0..144 {
            let (x, y) = ((n % 12) as f32 * 0.15 - 0.9, (n / 12) as f32 * 0.15 - 0.9);
            gl::Rectf(x, y, x + if n % 3 == 0 { -0.1 } else { 0.1 }, y + 0.1);
        }
        assert!(bright_pixels(0) > 500 && bright_pixels(1) == 0);
    });
}

#[test]
fn a_point_size_halfway_between_two_rounds_down() {
    let picture = same_picture(|| {
        gl::PointSize(2.5);
        block(gl::POINTS, || gl::Vertex2f(0.013, 0.013));
    });
    assert_eq!(picture.count(WHITE), 4);
}

#[test]
fn the_offset_of_outlines_suits_the_depth_buffer() {
    for (format, mode) in
        [(gl::DEPTH_COMPONENT16, gl::LINE), (gl::DEPTH_COMPONENT24, gl::LINE), (gl::DEPTH_COMPONENT16, gl::POINT)]
    {
        on_layer(|| {
            gl::BindFramebuffer(gl::FRAMEBUFFER, 1);
            for (name, format, attachment) in
                [(1u32, gl::RGBA8, gl::COLOR_ATTACHMENT0), (2, format, gl::DEPTH_ATTACHMENT)]
            {
                gl::BindRenderbuffer(gl::RENDERBUFFER, name);
                gl::RenderbufferStorage(gl::RENDERBUFFER, format, SIZE as i32, SIZE as i32);
                gl::FramebufferRenderbuffer(gl::FRAMEBUFFER, attachment, gl::RENDERBUFFER, name);
            }
            gl::Clear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT);
            [gl::DEPTH_TEST, gl::POLYGON_OFFSET_LINE, gl::POLYGON_OFFSET_POINT].into_iter().for_each(gl::Enable);
            gl::Translatef(0.0, 0.0, 0.3);
            gl::Color3f(1.0, 0.0, 0.0);
            gl::Rectf(-1.0, -1.0, 1.0, 1.0);
            gl::Color3f(0.0, 1.0, 0.0);
            gl::PolygonMode(gl::FRONT_AND_BACK, mode);
            gl::PolygonOffset(-1.0, -2.0);
            gl::Rectf(-0.51, -0.51, 0.51, 0.51);
            assert!(bright_pixels(1) >= if mode == gl::LINE { 120 } else { 4 });
        });
    }
}

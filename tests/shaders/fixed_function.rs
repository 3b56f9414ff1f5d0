//! What still applies under a user's shaders.

use super::*;

/// Varyings of every shape, built in and not.
const VERTEX: &str = "varying vec2 at[2]; varying mat2 turn;\n\
    void main() {\n\
        gl_Position = ftransform(); gl_FrontColor = gl_Color; gl_BackColor = gl_Color.bgra;\n\
        at[0] = gl_Vertex.xy; at[1] = vec2(0.2); turn = mat2(gl_Vertex.y, 0.0, 0.0, 0.5);\n\
    }";
const FRAGMENT: &str = "varying vec2 at[2]; varying mat2 turn;\n\
    void main() { gl_FragColor = gl_Color + 0.3 * vec4(turn * at[0] + at[1], gl_FrontFacing, 0.0); }";

/// Lines may differ from Mesa's by a few pixels at their ends, and by half a pixel's worth of colour.
const LINES: Tolerance = Tolerance { channel: 8, pixels: 24 };

/// A front face and a back face, with a colour at each corner.
fn two_faces(mode: u32) {
    for side in [1.0, -1.0] {
        block(mode, || {
            for (color, [x, y]) in [RED, GREEN, [0, 0, 255, 0], WHITE].iter().zip([
                [0.11, -0.83],
                [0.87, -0.62],
                [0.79, 0.76],
                [0.23, 0.58],
            ]) {
                gl::Color4ubv(color);
                gl::Vertex2f(side * x, y);
            }
        });
    }
}

/// Compares with Mesa under both of the user's stages, and under each alone.
fn under_each_program(tolerance: Tolerance, body: impl Fn()) {
    for (vertex, fragment) in [(VERTEX, FRAGMENT), (VERTEX, ""), ("", PLAIN_FRAGMENT)] {
        same_picture_within(tolerance, || {
            use_shaders(vertex, fragment);
            body();
        });
    }
}

#[test]
fn alpha_test() {
    under_each_program(Tolerance { channel: 2, pixels: 12 }, || {
        gl::Enable(gl::ALPHA_TEST);
        gl::AlphaFunc(gl::GREATER, 0.6);
        two_faces(gl::TRIANGLE_FAN);
    });
}

#[test]
fn clip_planes_cut_the_clip_vertex() {
    let vertex = "void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_Color; gl_ClipVertex = gl_Vertex.yxzw; }";
    for vertex in [vertex, PLAIN_VERTEX, ""] {
        same_picture(|| {
            use_shaders(vertex, PLAIN_FRAGMENT);
            gl::ClipPlane(gl::CLIP_PLANE3, &[1.0, 0.3, 0.0, 0.31]);
            gl::Enable(gl::CLIP_PLANE3);
            gl::MatrixMode(gl::PROJECTION);
            gl::Scalef(0.8, 0.8, 1.0);
            two_faces(gl::TRIANGLE_FAN);
        });
    }
}

#[test]
fn flat_shading_leaves_the_users_varyings_smooth() {
    under_each_program(Tolerance::ROUNDING, || {
        gl::ShadeModel(gl::FLAT);
        two_faces(gl::TRIANGLE_FAN);
    });
}

#[test]
fn two_sided_colour() {
    under_each_program(Tolerance::ROUNDING, || {
        gl::Enable(gl::VERTEX_PROGRAM_TWO_SIDE);
        two_faces(gl::TRIANGLE_FAN);
    });
}

#[test]
fn polygon_stipple() {
    under_each_program(Tolerance::ROUNDING, || {
        gl::PolygonStipple(&std::array::from_fn::<u8, 128, _>(|index| (index * 37) as u8));
        gl::Enable(gl::POLYGON_STIPPLE);
        two_faces(gl::QUADS);
    });
}

#[test]
fn wide_and_stippled_lines() {
    for (width, pattern) in [(3.0, 0xFFFFu16), (1.0, 0x0FFF)] {
        under_each_program(LINES, || {
            gl::LineWidth(width);
            gl::LineStipple(2, pattern);
            gl::Enable(gl::LINE_STIPPLE);
            two_faces(gl::LINES);
        });
    }
}

#[test]
fn polygon_modes() {
    for (front, back) in [(gl::LINE, gl::LINE), (gl::FILL, gl::LINE), (gl::POINT, gl::FILL)] {
        under_each_program(LINES, || {
            gl::PointSize(5.0);
            gl::PolygonMode(gl::FRONT, front);
            gl::PolygonMode(gl::BACK, back);
            two_faces(gl::QUADS);
        });
    }
}

#[test]
fn point_size_and_sprites() {
    same_picture(|| {
        let vertex = "void main() { gl_Position = gl_Vertex; gl_PointSize = 4.0 + 6.0 * gl_Color.g; gl_TexCoord[0] = gl_Color; }";
        use_shaders(vertex, "void main() { gl_FragColor = gl_TexCoord[0]; }");
        gl::Enable(gl::VERTEX_PROGRAM_POINT_SIZE);
        gl::Enable(gl::POINT_SPRITE);
        gl::TexEnvi(gl::POINT_SPRITE, gl::COORD_REPLACE, 1);
        two_faces(gl::POINTS);
    });
}

#[test]
fn the_fixed_fragment_stage_textures_and_fogs() {
    same_picture(|| {
        use_shaders(
            "void main() { gl_Position = gl_Vertex; gl_FrontColor = vec4(0.9); gl_TexCoord[0] = gl_Vertex; gl_FogFragCoord = gl_Vertex.y + 1.0; }",
            "",
        );
        four_texels();
        gl::Enable(gl::TEXTURE_2D);
        gl::Enable(gl::FOG);
        triangle();
    });
}

#[test]
fn the_fixed_vertex_stage_lights_and_generates_coordinates() {
    same_picture(|| {
        use_shaders(
            "",
            "void main() { gl_FragColor = gl_Color * vec4(gl_TexCoord[0].st, 0.3 * gl_FogFragCoord, 1.0); }",
        );
        use_camera();
        gl::TexGeni(gl::S, gl::TEXTURE_GEN_MODE, gl::SPHERE_MAP);
        [gl::LIGHTING, gl::LIGHT0, gl::TEXTURE_GEN_S].into_iter().for_each(gl::Enable);
        sphere();
    });
}

#[test]
fn pixel_rectangles_go_through_the_fragment_shader() {
    same_picture(|| {
        use_shaders(PLAIN_VERTEX, "void main() { gl_FragColor = gl_Color.bgra; }");
        gl::Color4ubv(&RED);
        gl::WindowPos2i(8, 8);
        gl::Bitmap(8, 2, 0.0, 0.0, 20.0, 0.0, &[0xA5u8; 8]);
        gl::DrawPixels(2, 2, gl::RGBA, gl::UNSIGNED_BYTE, &[RED, GREEN, BLUE, WHITE]);
    });
}

const MOVING: &str =
    "uniform vec4 shift; void main() { gl_Position = gl_Vertex + shift; gl_FrontColor = gl_Color.bgra; }";

#[test]
fn selection_sees_where_the_shader_puts_a_vertex() {
    let hits = same_answer(|| {
        let (shift, mut records) = (location(use_shaders(MOVING, ""), "shift"), [0u32; 16]);
        gl::SelectBuffer(16, &mut records);
        gl::RenderMode(gl::SELECT);
        gl::PushName(0u32);
        for (name, x) in [(1u32, 0.0), (2, 5.0), (3, 0.5)] {
            gl::LoadName(name);
            gl::Uniform4f(shift, x, 0.0, 0.0, 0.0);
            triangle();
        }
        (gl::RenderMode(gl::RENDER), records[3], records[7])
    });
    assert_eq!(hits, (2, 1, 3));
}

#[test]
fn feedback_and_the_raster_position_come_from_the_shader() {
    on_all(|| {
        let mut tokens = [0.0; 8];
        gl::Uniform4f(location(use_shaders(MOVING, ""), "shift"), 0.5, 0.0, 0.0, 0.0);
        gl::Color4ubv(&RED);
        gl::FeedbackBuffer(8, gl::_3D_COLOR, &mut tokens);
        gl::RenderMode(gl::FEEDBACK);
        block(gl::POINTS, || gl::Vertex2f(0.0, 0.0));
        assert_eq!(gl::RenderMode(gl::RENDER), 8);
        assert_near(&tokens[1..], &[48.0, 32.0, 0.5, 0.0, 0.0, 1.0, 1.0], 0.01);
        gl::RasterPos2f(0.0, 0.5);
        assert_near(&floats::<2>(gl::CURRENT_RASTER_POSITION), &[48.0, 48.0], 0.01);
    });
}

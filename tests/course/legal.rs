//! Legal, but gone from core or easy to get wrong.

use crate::harness::shapes::*;
use crate::harness::*;

const CORNERS: [[f64; 3]; 4] = [[-0.7, -0.6, 0.0], [0.6, -0.7, 0.0], [0.7, 0.6, 0.0], [-0.6, 0.7, 0.0]];

#[test]
fn double_arrays_and_matrices() {
    same_picture(|| {
        gl::LoadMatrixd(&[0.9, 0.1, 0.0, 0.0, -0.1, 0.9, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.1, 0.0, 0.0, 1.0]);
        four_texels();
        [gl::TEXTURE_2D, gl::LIGHTING, gl::LIGHT0, gl::COLOR_MATERIAL].into_iter().for_each(gl::Enable);
        [gl::VERTEX_ARRAY, gl::COLOR_ARRAY, gl::NORMAL_ARRAY, gl::TEXTURE_COORD_ARRAY]
            .into_iter()
            .for_each(gl::EnableClientState);
        let tilted = CORNERS.map(|[x, y, _]| [x.abs(), y.abs(), 0.8]);
        gl::VertexPointer(3, gl::DOUBLE, 0, &CORNERS);
        gl::TexCoordPointer(2, gl::DOUBLE, 24, &CORNERS);
        gl::NormalPointer(gl::DOUBLE, 0, &tilted);
        gl::ColorPointer(3, gl::DOUBLE, 0, &tilted);
        gl::DrawArrays(gl::POLYGON, 0, 4);
    });
}

#[test]
fn different_front_and_back_polygon_modes() {
    for [front, back] in [[gl::FILL, gl::LINE], [gl::LINE, gl::POINT], [gl::POINT, gl::FILL]] {
        same_picture(|| {
            gl::PolygonMode(gl::FRONT, front);
            gl::PolygonMode(gl::BACK, back);
            gl::Translatef(-0.45, 0.0, 0.0);
            square(0.37);
            gl::Translatef(0.9, 0.0, 0.0);
            gl::Scalef(-1.0, 1.0, 1.0);
            square(0.37);
        });
    }
}

#[test]
fn legacy_calls_mixed_with_vertex_array_objects_and_queries() {
    for player in [Player::Mesa, Player::Host, Player::Guest] {
        let _context = Context::with(player, Setup { modern: true, ..Setup::default() });
        let (mut array, mut query, mut samples) = (0, 0, 0);
        assert_eq!(integer(gl::MAJOR_VERSION) >= 3, player == Player::Mesa || !platform().is_es());
        gl::GenVertexArrays(1, &mut array);
        gl::BindVertexArray(array);
        gl::BindBuffer(gl::ARRAY_BUFFER, 1);
        gl::BufferData(gl::ARRAY_BUFFER, size_of_val(&CORNERS) as isize, &CORNERS, gl::STATIC_DRAW);
        gl::VertexPointer(3, gl::DOUBLE, 0, gl::NULL);
        gl::EnableClientState(gl::VERTEX_ARRAY);
        square(1.0);
        gl::GenQueries(1, &mut query);
        gl::BeginQuery(gl::SAMPLES_PASSED, query);
        gl::Color3ubv(&RED);
        gl::DrawArrays(gl::POLYGON, 0, 4);
        gl::EndQuery(gl::SAMPLES_PASSED);
        gl::GetQueryObjectiv(query, gl::QUERY_RESULT, &mut samples);
        assert!(samples > 1000);
        // The estimate is the area, which the pixels along the edges only approach.
        let most = if platform().is_es() { SIZE } else { 0 };
        assert!((samples as usize).abs_diff(Picture::read().count(RED)) <= most, "{samples}");
        assert_error(gl::NO_ERROR);
    }
}

#[test]
fn flush_sends_what_was_held_back() {
    for player in [Player::Host, Player::Framed] {
        play(player, || {
            triangle();
            gl::Flush();
            assert_eq!(on_driver(Picture::read).centre(), WHITE);
        });
    }
}

#[test]
fn copying_a_texture_from_the_front_buffer() {
    // There a front buffer needs the window system's help, which the launcher's tests give.
    if platform().is_es() {
        return;
    }
    same_picture(|| {
        gl::DrawBuffer(gl::FRONT);
        gl::ReadBuffer(gl::FRONT);
        gl::Clear(gl::COLOR_BUFFER_BIT);
        gl::Color3ubv(&GREEN);
        triangle();
        gl::CopyTexImage2D(gl::TEXTURE_2D, 0, gl::RGB, 0, 0, 64, 64, 0);
        gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::LINEAR);
        gl::DrawBuffer(gl::BACK);
        gl::ReadBuffer(gl::BACK);
        gl::Enable(gl::TEXTURE_2D);
        square(0.5);
    });
}

#[test]
fn numbered_formats_clamping_and_a_name_never_generated() {
    for format in [3, 4] {
        same_picture(|| {
            gl::BindTexture(gl::TEXTURE_2D, 1234);
            gl::TexImage2D(
                gl::TEXTURE_2D,
                0,
                format,
                2,
                2,
                0,
                gl::RGBA,
                gl::UNSIGNED_BYTE,
                &[RED, [0, 200, 0, 60], BLUE, WHITE],
            );
            gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::LINEAR);
            gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_WRAP_S, gl::CLAMP);
            gl::Enable(gl::TEXTURE_2D);
            gl::MatrixMode(gl::TEXTURE);
            gl::Translatef(-0.5, -0.5, 0.0);
            gl::Scalef(2.0, 2.0, 1.0);
            square(0.9);
        });
    }
}

#[test]
fn a_shader_without_a_version_reads_the_light_and_the_material() {
    same_picture(|| {
        let vertex = c"varying vec3 n; void main() { n = gl_NormalMatrix * gl_Normal; gl_Position = ftransform(); }";
        let fragment = c"varying vec3 n; void main() {
            float d = max(dot(normalize(n), normalize(gl_LightSource[0].position.xyz)), 0.0);
            gl_FragColor = gl_FrontMaterial.ambient + d * gl_FrontMaterial.diffuse * gl_LightSource[0].diffuse;
        }";
        use_program(&[(gl::VERTEX_SHADER, vertex), (gl::FRAGMENT_SHADER, fragment)]);
        use_camera();
        gl::Lightfv(gl::LIGHT0, gl::POSITION, &[1.0, 1.0, 1.0, 0.0]);
        sphere();
        gl::Materialfv(gl::FRONT, gl::DIFFUSE, &[0.7, 0.1, 0.1, 1.0]);
        gl::Translatef(0.8, 0.0, 0.0);
        sphere();
    });
}

#[test]
fn alpha_test_and_clip_planes_work_under_a_users_shader() {
    let vertex = c"void main() {
        gl_Position = ftransform();
        gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex.yxzw;
        gl_TexCoord[0] = gl_MultiTexCoord0;
    }";
    let fragment = c"void main() { gl_FragColor = vec4(1.0, 0.0, 0.0, gl_TexCoord[0].s); }";
    let picture = same_picture(|| {
        use_program(&[(gl::VERTEX_SHADER, vertex), (gl::FRAGMENT_SHADER, fragment)]);
        gl::AlphaFunc(gl::GREATER, 0.5);
        gl::ClipPlane(gl::CLIP_PLANE0, &[1.0, 0.0, 0.0, 0.0]);
        [gl::ALPHA_TEST, gl::CLIP_PLANE0].into_iter().for_each(gl::Enable);
        square(1.0);
    });
    assert_eq!(picture.count([0; 4]), SIZE * SIZE * 3 / 4);
}

#[test]
fn combine_works_with_its_default_sources() {
    for function in [gl::MODULATE, gl::INTERPOLATE, gl::SUBTRACT] {
        same_picture(|| {
            four_texels();
            gl::Enable(gl::TEXTURE_2D);
            gl::TexEnvfv(gl::TEXTURE_ENV, gl::TEXTURE_ENV_COLOR, &[0.9, 0.8, 0.7, 0.3]);
            gl::TexEnvi(gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE, gl::COMBINE);
            gl::TexEnvi(gl::TEXTURE_ENV, gl::COMBINE_RGB, function);
            gl::Color4f(0.2, 0.5, 0.3, 0.6);
            square(0.9);
        });
    }
}

#[test]
fn a_dot_product_in_alpha_takes_the_alpha_scale() {
    for pname in [gl::RGB_SCALE, gl::ALPHA_SCALE] {
        same_picture(|| {
            four_texels();
            gl::Enable(gl::TEXTURE_2D);
            gl::TexEnvi(gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE, gl::COMBINE);
            gl::TexEnvi(gl::TEXTURE_ENV, gl::COMBINE_RGB, gl::DOT3_RGBA);
            gl::TexEnvi(gl::TEXTURE_ENV, pname, 2);
            gl::Color4f(0.6, 0.5, 0.55, 1.0);
            square(0.9);
        });
    }
}

#[test]
fn polygon_offset_lifts_an_outline_off_its_surface() {
    let picture = same_picture(|| {
        use_camera();
        gl::Rotatef(40.0, 1.0, 0.2, 0.0);
        square(1.0);
        gl::PolygonMode(gl::FRONT_AND_BACK, gl::LINE);
        gl::PolygonOffset(-2.0, -2.0);
        gl::Enable(gl::POLYGON_OFFSET_LINE);
        gl::Color3ubv(&RED);
        square(0.6);
    });
    assert!(picture.count(RED) > 90);
}

/// Whole coordinates lie exactly between pixels, where each rounding rule shows.
#[test]
fn whole_window_coordinates_give_mesas_pixels() {
    for (size, mode) in [1.0, 2.0, 3.0]
        .into_iter()
        .flat_map(|size| [gl::POINTS, gl::LINES, gl::LINE_LOOP, gl::POLYGON].map(|mode| (size, mode)))
    {
        same_picture(|| {
            use_window_coordinates();
            gl::PointSize(size);
            gl::LineWidth(size);
            gl::PolygonMode(gl::FRONT_AND_BACK, gl::LINE);
            block(mode, || [[8, 8], [40, 8], [56, 24], [56, 48], [30, 55], [8, 55]].iter().for_each(gl::Vertex2iv));
        });
    }
}

//! Each typed name reaches the state that it stands for.

use fixedgl::nalgebra::{Matrix4, Point3, Translation3, Vector3};
use fixedgl::*;

use super::{BLACK, BLUE, GREEN, RED, SIDE, assert_error, assert_near, centre, count, fill, pixel, with_context};

#[test]
fn errors_wait_for_get_error_and_the_first_is_kept() {
    with_context(|gl| {
        gl.light(0, LightParam::SPOT_CUTOFF, 91.0);
        gl.pop_matrix();
        assert_error(gl, ErrorKind::InvalidValue);
        assert_eq!(gl.get_light(0, LightParam::SPOT_CUTOFF), Ok(180.0));
        assert_eq!(gl.get_light(u32::MAX, LightParam::AMBIENT).unwrap_err().kind(), ErrorKind::InvalidEnum);

        gl.begin(Primitive::Points);
        gl.enable(Cap::Fog);
        gl.end();
        assert_error(gl, ErrorKind::InvalidOperation);
    });
}

#[test]
fn parameters_read_back() {
    with_context(|gl| {
        gl.translate([1.0, 0.0, 0.0]);
        gl.light(2, LightParam::POSITION, Point3::new(0.0, 2.0, 0.0).to_homogeneous());
        assert_eq!(gl.get_light(2, LightParam::POSITION), Ok([1.0, 2.0, 0.0, 1.0]));
        gl.light(2, LightParam::SPOT_DIRECTION, Vector3::x());
        assert_eq!(gl.get_light(2, LightParam::SPOT_DIRECTION), Ok([1.0, 0.0, 0.0]));
        gl.clip_plane(1, [1.0, 0.0, 0.0, 0.0]);
        assert_eq!(gl.get_clip_plane(1), Ok([1.0, 0.0, 0.0, -1.0]));
        gl.material(Face::Back, MaterialParam::AMBIENT_AND_DIFFUSE, [0.5; 4]);
        assert_eq!(gl.get_material(Face::Back, MaterialParam::DIFFUSE), Ok([0.5; 4]));
        gl.light_model(LightModelParam::COLOR_CONTROL, ColorControl::SeparateSpecularColor);
        assert_eq!(gl.get_light_model(LightModelParam::COLOR_CONTROL), Ok(ColorControl::SeparateSpecularColor));
        gl.fog(FogParam::COORD_SRC, FogSource::FogCoord);
        assert_eq!(gl.get_fog(FogParam::COORD_SRC), Ok(FogSource::FogCoord));
        gl.tex_env(TexEnvParam::SRC2_ALPHA, CombineSource::Unit(3));
        assert_eq!(gl.get_tex_env(TexEnvParam::SRC2_ALPHA), Ok(CombineSource::Unit(3)));
        gl.tex_env(TexEnvParam::LOD_BIAS, 1.5);
        assert_eq!(gl.get_tex_env(TexEnvParam::LOD_BIAS), Ok(1.5));
        gl.tex_env(TexEnvParam::COORD_REPLACE, true);
        assert_eq!(gl.get_tex_env(TexEnvParam::COORD_REPLACE), Ok(true));
        gl.tex_gen(TexCoord::Q, TexGenParam::OBJECT_PLANE, [1.0, 2.0, 3.0, 4.0]);
        assert_eq!(gl.get_tex_gen(TexCoord::Q, TexGenParam::OBJECT_PLANE), Ok([1.0, 2.0, 3.0, 4.0]));
        gl.tex_parameter(TextureTarget::CubeMap, TexParam::WRAP_R, Wrap::Clamp);
        assert_eq!(gl.get_tex_parameter(TextureTarget::CubeMap, TexParam::WRAP_R), Ok(Wrap::Clamp));
        assert!(gl.get_string(StringName::Version).unwrap().contains("fixedgl"));
        gl.point_parameter(PointParam::SIZE_MIN, 2.0);
        assert_eq!(gl.get(State::<f32>::from_name(0x8126)), Ok(2.0));
        assert!(gl.get(State::<[f32; 5]>::from_name(0x8126)).is_err());
        let (unknown, compressed_texture_formats) = (0xFFFF_FFFF, 0x86A3);
        assert!(gl.get(State::<f32>::from_name(unknown)).is_err());
        assert_ne!(gl.get(State::<u32>::from_name(compressed_texture_formats)), Ok(0));
    });
}

#[test]
fn indexed_capabilities_are_the_ones_that_c_names() {
    with_context(|gl| {
        for (cap, name) in [
            (Cap::Light(7), 0x4007),
            (Cap::ClipPlane(5), 0x3005),
            (Cap::TextureGen(TexCoord::R), 0x0C62),
            (Cap::Map1(MapTarget::Vertex4), 0x0D98),
            (Cap::Map2(MapTarget::TextureCoord1), 0x0DB3),
        ] {
            assert_eq!(gl.get(State::from_name(name)), Ok(false));
            gl.enable(cap);
            assert_eq!(gl.get(State::from_name(name)), Ok(true));
        }
    });
}

#[test]
fn matrices_take_nalgebras_types_and_columns() {
    with_context(|gl| {
        gl.load_matrix(Translation3::new(1.0, 2.0, 3.0));
        gl.push_matrix();
        gl.mult_matrix([[2.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, 1.0, 0.0], [1.0, 0.0, 0.0, 1.0]]);
        gl.rotate(90.0, Vector3::z());
        gl.scale([1.0, 3.0, 1.0]);
        let moved = gl.get(State::MODELVIEW_MATRIX).unwrap().transform_point(&Point3::new(0.0, 1.0, 0.0));
        assert!((moved - Point3::new(-4.0, 2.0, 3.0)).norm() < 1e-5);
        gl.pop_matrix();
        gl.matrix_mode(MatrixMode::Projection);
        gl.ortho(0.0, 4.0, 0.0, 2.0, -1.0, 1.0);
        assert_eq!(gl.get(State::PROJECTION_MATRIX), Ok(glu::ortho_2d(0.0, 4.0, 0.0, 2.0)));
        assert_eq!(gl.get(State::MODELVIEW_MATRIX), Ok(Matrix4::new_translation(&Vector3::new(1.0, 2.0, 3.0))));
    });
}

#[test]
fn the_attribute_stack_restores_the_named_groups() {
    with_context(|gl| {
        gl.push_attrib(AttribMask::LINE | AttribMask::DEPTH_BUFFER);
        gl.line_width(5.0);
        gl.depth_func(Compare::Greater);
        gl.point_size(3.0);
        gl.pop_attrib();
        assert_eq!(gl.get(State::LINE_WIDTH), Ok(1.0));
        assert_eq!(gl.get(State::DEPTH_FUNC), Ok(Compare::Less));
        assert_eq!(gl.get(State::POINT_SIZE), Ok(3.0));
    });
}

#[test]
fn fragments_are_tested_fogged_and_blended() {
    with_context(|gl| {
        gl.enable(Cap::StencilTest);
        gl.stencil_func(Face::FrontAndBack, Compare::Always, 1, 0xFF);
        gl.stencil_op(Face::FrontAndBack, StencilOp::Keep, StencilOp::Keep, StencilOp::Replace);
        gl.color(RED);
        gl.rect([-1.0, -1.0], [0.5, 1.0]);
        gl.stencil_func(Face::FrontAndBack, Compare::Equal, 1, 0xFF);
        gl.enable(Cap::Fog);
        gl.fog(FogParam::MODE, FogMode::Linear);
        gl.fog(FogParam::COORD_SRC, FogSource::FogCoord);
        gl.fog_coord(0.75);
        gl.enable(Cap::Blend);
        gl.blend_func(BlendFactor::One, BlendFactor::One);
        fill(gl, GREEN);
        assert_near(centre(gl), [1.0, 0.25, 0.0]);
        assert_eq!(pixel(gl, [60, 0]), BLACK);
    });
}

#[test]
fn stipples_and_bitmaps_read_the_highest_bit_first() {
    with_context(|gl| {
        gl.enable(Cap::PolygonStipple);
        gl.polygon_stipple(&[0x80; 128]);
        fill(gl, RED);
        assert_eq!((count(gl, RED), pixel(gl, [8, 3])), ((SIDE * SIDE / 8) as usize, RED));
        gl.color(BLUE);
        gl.window_pos([10.0, 10.0]);
        gl.bitmap([9, 2], [0.0, 0.0], [5.0, 0.0], &[0x80, 0, 0, 0x80]);
        assert_eq!((count(gl, BLUE), pixel(gl, [10, 10]), pixel(gl, [18, 11])), (2, BLUE, BLUE));
        assert_eq!(gl.get(State::CURRENT_RASTER_POSITION).unwrap()[0], 15.0);
        gl.bitmap([9, 2], [0.0, 0.0], [0.0, 0.0], &[0xFF; 3]);
        assert_error(gl, ErrorKind::InvalidOperation);
    });
}

#[test]
fn the_accumulation_buffer_averages() {
    with_context(|gl| {
        gl.clear_accum([0.0, 0.0, 0.25]);
        gl.clear(ClearMask::ACCUM);
        for (color, weight) in [(RED, 0.25), (GREEN, 0.75)] {
            fill(gl, color);
            gl.accum(AccumOp::Accum, weight);
        }
        gl.accum(AccumOp::Return, 1.0);
        assert_near(centre(gl), [0.25, 0.75, 0.25]);
    });
}

#[test]
fn selection_finds_names_and_depths() {
    with_context(|gl| {
        let draw = |gl: &mut Context| {
            gl.push_name(7);
            gl.push_name(8);
            fill(gl, RED);
            gl.load_name(9);
            gl.rect([2.0, 2.0], [3.0, 3.0]);
        };
        let hits = gl.select(5, draw).unwrap();
        assert!(matches!(&hits[..], [hit] if hit.names == [7, 8] && (hit.near - 0.5).abs() < 1e-6));
        assert_eq!(gl.select(4, draw).unwrap_err().kind(), ErrorKind::OutOfMemory);
        assert!(gl.select(8, |gl| assert!(gl.feedback(8, |_| {}).is_err())).unwrap().is_empty());
        assert!(gl.select(8, |gl| gl.begin(Primitive::Points)).is_err());
        assert_eq!(centre(gl), BLACK);
        fill(gl, GREEN);
        assert_eq!(centre(gl), GREEN);
    });
}

#[test]
fn feedback_gives_what_evaluators_make() {
    with_context(|gl| {
        let patch =
            [[-1.0, -1.0, 0.0], [-1.0, 0.0, 0.0], [-1.0, 1.0, 0.0], [0.0, -1.0, 0.0], [0.0; 3], [0.0, 1.0, 0.0]];
        gl.map1(MapTarget::Vertex3, [0.0, 2.0], &patch[..3]);
        gl.map2(MapTarget::Vertex3, [0.0, 1.0], [0.0, 1.0], [2, 3], &patch);
        gl.enable(Cap::Map1(MapTarget::Vertex3));
        gl.enable(Cap::Map2(MapTarget::Vertex3));
        let records = gl.feedback(100, |gl| {
            gl.pass_through(4.0);
            gl.begin(Primitive::Lines);
            gl.eval_coord1(1.0);
            gl.eval_coord2(0.5, 0.75);
            gl.end();
        });
        let [Feedback::PassThrough(4.0), Feedback::LineReset(ends)] = &records.unwrap()[..] else { panic!() };
        assert_eq!(ends.map(|end| end.position), [[0.0, 32.0, 0.5, 1.0], [16.0, 48.0, 0.5, 1.0]]);

        gl.map1(MapTarget::Vertex4, [0.0, 1.0], &patch);
        assert_error(gl, ErrorKind::InvalidValue);
        gl.map2(MapTarget::Vertex3, [0.0, 1.0], [0.0, 1.0], [3, 3], &patch);
        assert_error(gl, ErrorKind::InvalidValue);
    });
}

//! Assembly programs beside fixed function, GLSL and lists.

use super::*;
use crate::harness::shapes::*;

const TRANSFORM: &str = "PARAM mvp[] = {state.matrix.mvp};
    DP4 result.position.x, mvp[0], vertex.position; DP4 result.position.y, mvp[1], vertex.position;
    DP4 result.position.z, mvp[2], vertex.position; DP4 result.position.w, mvp[3], vertex.position;";

#[test]
fn a_vertex_program_feeds_the_fixed_fragment_stage() {
    same_picture(|| {
        use_camera();
        four_texels();
        [gl::TEXTURE_2D, gl::FOG, gl::COLOR_SUM, gl::LIGHTING, gl::CULL_FACE].into_iter().for_each(gl::Enable);
        let body = "MAD result.color, vertex.normal, 0.4, 0.5; MOV result.color.secondary, {0, 0.1, 0};
            MAD result.texcoord, vertex.position, 0.25, 0.5; ABS result.fogcoord, vertex.position.y;";
        load(VERTEX, &format!("{TRANSFORM} {body}"));
        sphere();
    });
}

#[test]
fn the_fixed_vertex_stage_feeds_a_fragment_program_with_each_fog() {
    for option in ["", "OPTION ARB_fog_linear;", "OPTION ARB_fog_exp;", "OPTION ARB_fog_exp2;"] {
        same_picture(|| {
            use_camera();
            [gl::LIGHTING, gl::LIGHT0, gl::SCISSOR_TEST, gl::ALPHA_TEST].into_iter().for_each(gl::Enable);
            gl::Fogfv(gl::FOG_COLOR, &[0.0, 0.5, 1.0, 0.0]);
            gl::Fogf(gl::FOG_DENSITY, 0.2);
            gl::Fogf(gl::FOG_END, 8.0);
            // Rasterisers differ at the outline.
            gl::Scissor(16, 16, 32, 32);
            gl::AlphaFunc(gl::GREATER, 0.5);
            let body = "MUL result.color, fragment.color, {1, 0.5, 0}; SGE result.color.a, fragment.position.x, 20;";
            load(FRAGMENT, &format!("{option} {body}"));
            sphere();
        });
    }
}

#[test]
fn lookups_ignore_the_enables_and_follow_the_binding() {
    let lookups = ["TEX r, at, texture[2], 2D", "TXP r, at, texture[2], 2D", "TXB r, at, texture[2], 2D"];
    let incomplete = ["1D", "3D", "CUBE", "RECT"].map(|target| format!("TXP r, at, texture[2], {target}"));
    let set_up = || {
        gl::ActiveTexture(gl::TEXTURE2);
        four_texels();
    };
    same_columns(&[&lookups.map(String::from)[..], &incomplete].concat(), set_up, |lookup| {
        let coordinates = "TEMP at, r; MUL at, fragment.position.y, 0.03; MOV at.zw, 2;";
        load(FRAGMENT, &format!("{coordinates} {lookup}; MAD result.color, r, 0.5, 0.25;"));
    });
}

#[test]
fn a_shadow_lookup_compares() {
    on_all(|| {
        gl::TexImage2D(gl::TEXTURE_2D, 0, gl::DEPTH_COMPONENT, 1, 1, 0, gl::DEPTH_COMPONENT, gl::FLOAT, &[0.5f32]);
        gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_COMPARE_MODE, gl::COMPARE_R_TO_TEXTURE);
        load(FRAGMENT, "OPTION ARB_fragment_program_shadow; TXP result.color, program.env[0], texture, SHADOW2D;");
        for (r, expected) in [(0.8, [255; 4]), (1.2, [0, 0, 0, 255])] {
            gl::ProgramEnvParameter4fARB(FRAGMENT, 0, 1.0, 1.0, r, 2.0);
            assert_eq!(draw(), expected);
        }
    });
}

#[test]
fn depth_point_size_and_back_colours_are_results() {
    same_picture(|| {
        let body = "MOV result.color, {1, 0, 0}; MOV result.color.back, {0, 0, 1}; MOV result.pointsize, 8;";
        load(VERTEX, &format!("{INVARIANT} {body}"));
        load(FRAGMENT, "MOV result.color, fragment.color; MUL result.depth.z, fragment.position.x, 0.02;");
        [gl::DEPTH_TEST, gl::VERTEX_PROGRAM_TWO_SIDE, gl::VERTEX_PROGRAM_POINT_SIZE].into_iter().for_each(gl::Enable);
        gl::Clear(gl::DEPTH_BUFFER_BIT);
        gl::Rectf(0.5, -0.5, -0.5, 0.5);
        gl::Disable(FRAGMENT);
        gl::Rectf(-1.0, -1.0, 1.0, 0.0);
        block(gl::POINTS, || gl::Vertex2f(0.0, 0.75));
    });
}

#[test]
fn clip_planes_cut_both_kinds_of_position() {
    for position in [INVARIANT, TRANSFORM] {
        same_picture(|| {
            use_camera();
            gl::ClipPlane(gl::CLIP_PLANE0, &[1.0, 0.0, 0.0, 0.3]);
            gl::Enable(gl::CLIP_PLANE0);
            load(VERTEX, &format!("{position} MOV result.color, 1;"));
            square(1.0);
        });
    }
}

#[test]
fn generic_attributes_are_apart_from_the_conventional_ones_but_for_the_position() {
    on_all(|| {
        static CORNERS: [f32; 6] = [-1.0, -1.0, 3.0, -1.0, -1.0, 3.0];
        gl::Color3f(1.0, 0.0, 0.0);
        gl::VertexAttrib4f(3, 0.0, 1.0, 0.0, 1.0);
        load(VERTEX, "MOV result.position, vertex.attrib[0]; MOV result.color, vertex.attrib[3];");
        assert_eq!(draw(), [0, 255, 0, 255]);
        load(VERTEX, "MOV result.position, vertex.position; MOV result.color, vertex.color;");
        gl::VertexAttribPointer(0, 2, gl::FLOAT, false, 0, &CORNERS);
        gl::EnableVertexAttribArray(0);
        gl::DrawArrays(gl::TRIANGLES, 0, 3);
        assert_eq!(Picture::read().centre(), [255, 0, 0, 255]);
    });
}

#[test]
fn each_stage_of_a_glsl_program_takes_the_place_of_an_assembly_program() {
    on_all(|| {
        load(VERTEX, &format!("{INVARIANT} MOV result.color, {{1, 0, 0}};"));
        load(FRAGMENT, "ADD result.color, fragment.color, {0, 0, 1};");
        let vertex = (
            gl::VERTEX_SHADER,
            c"uniform float g; void main() { gl_Position = ftransform(); gl_FrontColor = vec4(0, g, 0, 1); }",
        );
        let fragment = (gl::FRAGMENT_SHADER, c"void main() { gl_FragColor = gl_Color; }");
        let program = use_program(&[vertex]);
        assert_eq!(draw(), [0, 0, 255, 255]);
        gl::Uniform1f(gl::GetUniformLocation(program, c"g"), 1.0);
        assert_eq!(draw(), [0, 255, 255, 255]);
        use_program(&[fragment]);
        assert_eq!(draw(), [255, 0, 0, 255]);
        use_program(&[vertex, fragment]);
        assert_eq!(draw(), [0, 0, 0, 255]);
        gl::UseProgram(0);
        assert_eq!(draw(), [255, 0, 255, 255]);
    });
}

#[test]
fn each_waiting_draw_keeps_its_program_and_parameters() {
    let set_up = || {
        for (name, swizzle) in [(1, "xyzw"), (2, "zxyw")] {
            gl::BindProgramARB(FRAGMENT, name);
            load(FRAGMENT, &format!("ADD result.color, program.env[1].{swizzle}, program.local[0];"));
        }
    };
    same_columns(&Vec::from_iter(0..24u8), set_up, |&step| {
        match step % 3 {
            0 => gl::BindProgramARB(FRAGMENT, 1 + u32::from(step) % 2),
            1 => gl::ProgramEnvParameter4fARB(FRAGMENT, 1, f32::from(step) / 24.0, 0.0, 0.2, 1.0),
            _ => gl::ProgramLocalParameter4fARB(FRAGMENT, 0, 0.0, f32::from(step) / 48.0, 0.0, 0.0),
        };
    });
}

#[test]
fn a_list_records_the_text_the_binding_and_the_parameters() {
    on_all(|| {
        let recorded = list(|| {
            gl::BindProgramARB(FRAGMENT, 4);
            try_load(FRAGMENT, "ADD result.color, program.env[0], program.local[2];");
            gl::ProgramEnvParameter4fvARB(FRAGMENT, 0, &[1.0, 0.0, 0.0, 1.0]);
            gl::ProgramLocalParameters4fvEXT(FRAGMENT, 2, 1, &[0.0, 0.0, 1.0, 0.0]);
            gl::Enable(FRAGMENT);
        });
        assert_eq!((gl::IsProgramARB(4), draw()), (0, [255; 4]));
        gl::CallList(recorded);
        assert_eq!(draw(), [255, 0, 255, 255]);
    });
}

#[test]
fn the_raster_position_goes_through_the_vertex_program() {
    on_all(|| {
        load(VERTEX, "MUL result.position, vertex.position, {-1, 1, 1, 1}; MOV result.color, {0, 1, 0};");
        gl::RasterPos2f(0.5, 0.0);
        assert_near(&floats::<4>(gl::CURRENT_RASTER_POSITION)[..2], &[SIZE as f32 / 4.0, SIZE as f32 / 2.0], 0.01);
        assert_eq!(floats(gl::CURRENT_RASTER_COLOR), [0.0, 1.0, 0.0, 1.0]);
    });
}

//! What the driver is given, and programs that are the driver's own.

use super::*;

#[test]
fn old_source_reaches_the_driver_only_in_its_own_dialect() {
    on_layer(|| {
        let shaders = compiled_shaders(|| {
            for version in ["", "#version 110\n", "#version 120\n", "#version 130\n", "#version 150 compatibility\n"] {
                use_shaders(&format!("{version}{PLAIN_VERTEX}"), &format!("{version}{PLAIN_FRAGMENT}"));
                gl::Color4ubv(&GREEN);
                assert_eq!(draw(), GREEN);
                gl::LineWidth(3.0);
                block(gl::LINES, || [-1.0, 1.0].into_iter().for_each(|x| gl::Vertex2f(x, 0.9)));
                compile(gl::VERTEX_SHADER, &format!("{version}void main() {{ gl_Position = true; }}"));
            }
        });
        assert!(shaders.iter().any(|shader| shader.source.contains("fgl_MultiTexCoord0")));
        for Shader { source, .. } in shaders {
            assert!(source.starts_with(version_line()), "{source}");
            assert!(
                ["gl_FragColor", "gl_Color", "ftransform"].iter().all(|old| !source.contains(&format!(" {old}"))),
                "{source}"
            );
        }
    });
}

fn version_line() -> &'static str {
    if platform().is_es() { "#version 300 es\n" } else { "#version 330 core\n" }
}

#[test]
fn a_guests_caller_may_use_a_program_that_it_made_on_the_driver() {
    let vertex = version_line().to_owned() + "layout(location = 0) in vec4 at; void main() { gl_Position = at; }";
    let fragment =
        version_line().to_owned() + "uniform highp vec4 tint; out highp vec4 color; void main() { color = tint; }";
    play(Player::Guest, || {
        let program = on_driver(|| {
            let program = use_shaders(&vertex, &fragment);
            gl::UseProgram(0u32);
            program
        });
        assert_eq!((gl::IsProgram(program), program_value(program, gl::ACTIVE_UNIFORMS)), (1, 1));
        gl::UseProgram(program);
        gl::Uniform4f(location(program, "tint"), 0.0, 1.0, 0.0, 1.0);
        assert_eq!(draw(), GREEN);
        assert_eq!(on_driver(|| integer(gl::CURRENT_PROGRAM)) as u32, program);
        gl::UseProgram(0u32);
        assert_eq!(draw(), WHITE);
    });
}

const TINTED_VERTEX: &str = "uniform vec4 tint; void main() { gl_Position = ftransform(); gl_FrontColor = tint; }";

#[test]
fn a_plain_draw_needs_no_second_link() {
    on_layer(|| {
        let links = |work: &dyn Fn()| driver_calls(work).get("glLinkProgram").copied().unwrap_or(0);
        let tint = location(use_shaders(TINTED_VERTEX, PLAIN_FRAGMENT), "tint");
        let draw_in = |color: [u8; 4]| {
            gl::Uniform4fv(tint, 1, &color.map(|part| f32::from(part) / 255.0));
            assert_eq!(draw(), color);
        };
        gl::AlphaFunc(gl::GREATER, 0.5);
        gl::Enable(gl::ALPHA_TEST);
        assert!(links(&|| draw_in(RED)) >= 1);
        gl::Disable(gl::ALPHA_TEST);
        assert_eq!(links(&|| draw_in(GREEN)), 0);
    });
}

#[test]
fn validation_leaves_the_uniforms_of_the_next_draw_alone() {
    on_all(|| {
        let program = use_shaders(TINTED_VERTEX, PLAIN_FRAGMENT);
        let tint = location(program, "tint");
        gl::Uniform4f(tint, 0.0, 1.0, 0.0, 1.0);
        assert_eq!(draw(), GREEN);
        gl::Clear(gl::COLOR_BUFFER_BIT);
        gl::Translatef(9.0, 0.0, 0.0);
        gl::Uniform4f(tint, 1.0, 0.0, 0.0, 1.0);
        gl::ValidateProgram(program);
        gl::LoadIdentity();
        gl::Uniform4f(tint, 0.0, 1.0, 0.0, 1.0);
        assert_eq!(draw(), GREEN);
    });
}

#[test]
fn a_uniform_that_only_another_state_needs_is_active() {
    on_all(|| {
        let vertex = "uniform vec4 behind;
            void main() { gl_Position = ftransform(); gl_FrontColor = vec4(1.0); gl_BackColor = behind; }";
        gl::Uniform4f(location(use_shaders(vertex, PLAIN_FRAGMENT), "behind"), 0.0, 0.0, 1.0, 1.0);
        gl::FrontFace(gl::CW);
        assert_eq!(draw(), WHITE);
        gl::Enable(gl::VERTEX_PROGRAM_TWO_SIDE);
        assert_eq!(draw(), BLUE);
    });
}

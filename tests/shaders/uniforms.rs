use super::*;

const TINTED: &str = "uniform vec4 tint; void main() { gl_FragColor = tint; }";

fn values<const N: usize>(program: u32, name: &str) -> [f32; N] {
    let mut values = [0.0; N];
    gl::GetUniformfv(program, location(program, name), &mut values);
    values
}

#[test]
fn values_follow_the_program_through_its_variants() {
    same_picture(|| {
        let tint = location(use_shaders(PLAIN_VERTEX, TINTED), "tint");
        gl::AlphaFunc(gl::GREATER, 0.5);
        for step in 0..12 {
            if step % 3 != 1 {
                gl::Uniform4f(tint, step as f32 / 12.0, 1.0, (step % 2) as f32, 1.0);
            }
            if step % 2 == 0 {
                gl::Enable(gl::ALPHA_TEST)
            } else {
                gl::Disable(gl::ALPHA_TEST)
            }
            square(1.0 - step as f32 / 16.0);
        }
    });
}

#[test]
fn a_uniform_that_only_chooses_between_built_ins_is_active() {
    on_all(|| {
        let program = use_shaders(
            "uniform float lift; void main() { gl_Position = gl_Vertex; gl_FrontColor = vec4(-lift); gl_FrontSecondaryColor = vec4(lift); }",
            "uniform bool second; void main() { gl_FragColor = second ? gl_SecondaryColor : gl_Color; }",
        );
        gl::Uniform1f(location(program, "lift"), 1.0);
        gl::Uniform1i(location(program, "second"), 1);
        assert_eq!(draw(), WHITE);
    });
}

#[test]
fn lists_record_uniforms_and_the_program() {
    on_all(|| {
        let program = use_shaders("", TINTED);
        let (tint, mut color) = (location(program, "tint"), [0.0, 1.0, 0.0, 1.0]);
        gl::UseProgram(0u32);
        let green = list(|| {
            gl::UseProgram(program);
            gl::Uniform4fv(tint, 1, &color);
            square(1.0);
        });
        color.fill(0.5);
        assert_eq!((integer(gl::CURRENT_PROGRAM), values(program, "tint")), (0, [0.0; 4]));
        gl::CallList(green);
        assert_eq!(Picture::read().centre(), GREEN);
    });
}

#[test]
fn values_read_back_and_a_link_resets_them() {
    let source = "#version 120\nuniform mat2x3 m; uniform bool b[3]; uniform vec2 first = vec2(3, 4);\n\
                  void main() { gl_FragColor = b[2] ? vec4(m * first, 1) : vec4(0); }";
    on_all(|| {
        let program = use_shaders("", source);
        gl::UniformMatrix2x3fv(location(program, "m"), 1, true, &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0]);
        gl::Uniform1fv(location(program, "b[1]"), 4, &[0.0, -0.5, 1.0, 1.0]);
        gl::Uniform2f(location(program, "first"), 7.0, 8.0);
        assert_eq!(values(program, "m"), [1.0, 3.0, 5.0, 2.0, 4.0, 6.0]);
        assert_eq!(["b", "b[1]", "b[2]"].map(|name| values(program, name)), [[0.0], [0.0], [1.0]]);
        assert_eq!(["b[3]", "b[01]", "gl_Fog", "missing"].map(|name| location(program, name)), [-1; 4]);
        link_and_use(program);
        assert_eq!((values(program, "first"), values(program, "b[2]")), ([3.0, 4.0], [0.0]));
    });
}

#[test]
fn wrong_assignments_give_mesas_errors_and_change_nothing() {
    same_answer(|| {
        let program =
            use_shaders("", "uniform sampler2D s; uniform vec2 v; void main() { gl_FragColor = texture2D(s, v); }");
        let [s, v] = ["s", "v"].map(|name| location(program, name));
        let calls: [&dyn Fn(); 10] = [
            &|| gl::Uniform1f(-1, 1.0),
            &|| gl::Uniform1f(77, 1.0),
            &|| gl::Uniform1f(v, 1.0),
            &|| gl::Uniform2i(v, 1, 1),
            &|| gl::Uniform2fv(v, 2, &[1.0; 4]),
            &|| gl::Uniform2fv(v, -1, &[1.0; 4]),
            &|| gl::UniformMatrix2fv(v, 1, false, &[1.0; 4]),
            &|| gl::Uniform1f(s, 1.0),
            &|| gl::Uniform1i(s, gl::TEXTURE0),
            &|| {
                gl::UseProgram(0u32);
                gl::Uniform2f(v, 1.0, 1.0);
            },
        ];
        let errors = calls.map(|call| {
            call();
            gl::GetError()
        });
        (errors, values::<2>(program, "v"), values::<1>(program, "s"))
    });
}

#[test]
fn a_draw_sends_only_what_changed_and_asks_nothing() {
    play(Player::Host, || {
        let fragment =
            "uniform vec4 tint; uniform float still; void main() { gl_FragColor = still * tint * gl_Fog.color; }";
        let program = use_shaders(PLAIN_VERTEX, fragment);
        let [tint, still] = ["tint", "still"].map(|name| location(program, name));
        gl::Uniform1f(still, 1.0);
        draw();
        let calls = driver_calls(|| {
            for step in 1..=10 {
                gl::Uniform1f(still, 1.0);
                gl::Uniform4f(tint, 0.0, 0.0, 0.0, step as f32);
                square(1.0);
            }
            gl::Flush();
        });
        assert!(platform().is_browser() || calls["glMapBufferRange"] == 1, "the draws share one upload");
        let concerned: Vec<_> =
            calls.into_iter().filter(|(name, _)| name.starts_with("glUniform") || name.starts_with("glGet")).collect();
        assert_eq!(concerned, [("glUniform4fv", 10)]);
    });
}

#[test]
fn contexts_share_uniforms_but_not_built_ins() {
    for player in [Player::Mesa, Player::Host, Player::Guest] {
        let first = Context::new(player);
        let program = use_shaders("", "uniform vec4 tint; void main() { gl_FragColor = tint + gl_Fog.color; }");
        gl::Fogfv(gl::FOG_COLOR, &[1.0, 0.0, 0.0, 1.0]);
        assert_eq!(draw(), RED);
        let _second = Context::with(player, Setup { share: Some(&first), ..Setup::default() });
        gl::UseProgram(program);
        gl::Uniform4f(location(program, "tint"), 0.0, 1.0, 0.0, 1.0);
        assert_eq!(draw(), GREEN);
        first.make_current();
        gl::UseProgram(0u32);
        gl::UseProgram(program);
        assert_eq!(draw(), [255, 255, 0, 255]);
    }
}

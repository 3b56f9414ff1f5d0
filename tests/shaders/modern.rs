//! OpenGL 3.x and 4.x beside the old built-ins.

use super::*;

/// Plays `body` on compatibility contexts of the driver's version, if that is `least` or later.
fn assert_when_modern<T: PartialEq + std::fmt::Debug>(least: u32, expected: T, body: impl Fn() -> T) {
    let version = match platform() {
        Platform::Least => 410,
        other if other.is_es() => 210,
        _ => 450,
    };
    let play = |player| {
        let _context = Context::with(player, Setup { modern: true, ..Setup::default() });
        let answer = body();
        assert_error(gl::NO_ERROR);
        answer
    };
    for player in [Player::Mesa].into_iter().chain(Player::LAYER).filter(|_| version >= least) {
        assert_eq!(play(player), expected, "{player:?}");
    }
}

fn buffer(target: u32, values: &[f32]) {
    let mut name = 0u32;
    gl::GenBuffers(1, &mut name);
    gl::BindBufferBase(target, u32::from(target == gl::UNIFORM_BUFFER), name);
    gl::BufferData(target, size_of_val(values) as isize, values, gl::STATIC_DRAW);
}

#[test]
fn blocks_outputs_and_unsigned_uniforms_hold_in_every_variant() {
    let fragment = "#version 330 compatibility\nuniform Tint { vec4 tint; }; uniform uint level; out vec4 unused, color;\n\
                    void main() { color = gl_Color * tint * float(level); unused = vec4(1.0); }";
    assert_when_modern(330, ([GREEN, GREEN, [0, 0, 0, 255]], 1), || {
        let program = assemble(&[(gl::FRAGMENT_SHADER, fragment)]);
        gl::BindFragDataLocation(program, 0u32, c"color");
        link_and_use(program);
        buffer(gl::UNIFORM_BUFFER, &[0.0, 0.5, 0.0, 0.5]);
        gl::UniformBlockBinding(program, gl::GetUniformBlockIndex(program, c"Tint"), 1u32);
        gl::Uniform1ui(location(program, "level"), 2u32);
        let first = draw();
        gl::Enable(gl::ALPHA_TEST);
        gl::AlphaFunc(gl::GREATER, 0.5);
        gl::Color4f(0.0, 0.0, 0.0, 0.25);
        let discarded = draw();
        gl::Color4f(0.0, 0.0, 0.0, 1.0);
        ([first, discarded, draw()], program_value(program, gl::ACTIVE_UNIFORM_BLOCKS))
    });
}

#[test]
fn transform_feedback_records_old_and_new_outputs() {
    let vertex = "#version 130\nuniform float scale; out vec2 sample;\n\
                  void main() { gl_Position = gl_Vertex; sample = scale * gl_Vertex.xy; gl_FogFragCoord = gl_Color.g; }";
    assert_when_modern(330, [0.5, 1.0, 1.0, 1.0, 2.0, 1.0], || {
        let (program, mut recorded) = (assemble(&[(gl::VERTEX_SHADER, vertex)]), [0.0f32; 6]);
        gl::TransformFeedbackVaryings(
            program,
            2,
            [c"sample".as_ptr(), c"gl_FogFragCoord".as_ptr()].as_ptr(),
            gl::INTERLEAVED_ATTRIBS,
        );
        link_and_use(program);
        buffer(gl::TRANSFORM_FEEDBACK_BUFFER, &recorded);
        gl::BeginTransformFeedback(gl::POINTS);
        for scale in [2.0, 4.0] {
            gl::Uniform1f(location(program, "scale"), scale);
            block(gl::POINTS, || gl::Vertex2f(0.25, 0.5));
            gl::Finish();
        }
        gl::EndTransformFeedback();
        gl::GetBufferSubData(gl::TRANSFORM_FEEDBACK_BUFFER, 0isize, size_of_val(&recorded) as isize, &mut recorded);
        recorded
    });
}

#[test]
fn a_geometry_shader_takes_and_gives_old_varyings() {
    let geometry = "#version 150 compatibility\nlayout(points) in; layout(triangle_strip, max_vertices = 3) out;\n\
        void main() { for (int i = 0; i < 3; i++) {\n\
            gl_FrontColor = gl_in[0].gl_FrontColor + gl_in[0].gl_TexCoord[0];\n\
            gl_Position = gl_ProjectionMatrix * vec4(4 * (i & 1) - 1, 2 * (i & 2) - 1, 0, 1); EmitVertex(); } }";
    assert_when_modern(330, [255, 0, 255, 255], || {
        link_and_use(assemble(&[(gl::VERTEX_SHADER, PLAIN_VERTEX), (gl::GEOMETRY_SHADER, geometry)]));
        gl::Color4ubv(&BLUE);
        gl::TexCoord2f(1.0, 0.0);
        block(gl::POINTS, || gl::Vertex2f(0.0, 0.0));
        Picture::read().centre()
    });
}

#[test]
fn blocks_structures_and_integers_cross_the_stage_for_wide_lines() {
    let interface =
        "struct Pair { float a, b[2]; }; @ Data { flat int count; Pair pair; } data; flat @ ivec2 steps; @ Pair loose;";
    let vertex = format!(
        "#version 150 compatibility\n{}\nvoid main() {{ gl_Position = gl_Vertex; data.count = gl_VertexID < 0 ? 0 : 2;\n\
         data.pair = loose = Pair(0.5, float[2](0.0, 0.25)); steps = ivec2(0, 4); }}",
        interface.replace('@', "out")
    );
    let fragment = format!(
        "#version 150\n{}\nout vec4 color; void main() {{ color = vec4(0, data.count * loose.a, steps.y * data.pair.b[1], 1); }}",
        interface.replace('@', "in")
    );
    assert_when_modern(330, [0, 255, 255, 255], || {
        use_shaders(&vertex, &fragment);
        gl::LineWidth(9.0);
        block(gl::LINES, || [-1.0, 1.0].into_iter().for_each(|x| gl::Vertex2f(x, 0.0)));
        Picture::read().at(SIZE / 2, SIZE / 2 + 3)
    });
}

/// Mesa counts on where it merges two blocks. ES has no such count.
#[test]
fn primitives_are_counted_from_zero_in_each_draw() {
    if platform().is_es() {
        return;
    }
    on_layer(|| {
        use_shaders(
            PLAIN_VERTEX,
            "#version 150 compatibility\nvoid main() { gl_FragColor = vec4(gl_PrimitiveID, 1, 0, 1); }",
        );
        (0..2).for_each(|_| triangle());
        assert_eq!(Picture::read().centre(), GREEN);
    });
}

#[test]
fn program_uniform_and_placed_locations() {
    let fragment =
        "#version 430 compatibility\nlayout(location = 7) uniform vec4 tint; void main() { gl_FragColor = tint; }";
    assert_when_modern(430, (GREEN, 7), || {
        let program = use_shaders("", fragment);
        gl::UseProgram(0u32);
        gl::ProgramUniform4f(program, 7, 0.0, 1.0, 0.0, 1.0);
        gl::UseProgram(program);
        (draw(), gl::GetProgramResourceLocation(program, gl::UNIFORM, c"tint"))
    });
}

#[test]
fn a_pipeline_object_draws_with_separable_programs() {
    let vertex = c"#version 410\nlayout(location = 0) in vec4 at; out gl_PerVertex { vec4 gl_Position; }; void main() { gl_Position = at; }";
    let fragment = c"#version 410\nuniform vec4 tint; out vec4 color; void main() { color = tint; }";
    assert_when_modern(410, [GREEN, WHITE], || {
        let create = |stage: u32, source: &CStr| gl::CreateShaderProgramv(stage, 1, [source.as_ptr()].as_ptr());
        let (vertex, fragment) = (create(gl::VERTEX_SHADER, vertex), create(gl::FRAGMENT_SHADER, fragment));
        let (mut pipeline, mut found) = (0u32, 0);
        gl::GenProgramPipelines(1, &mut pipeline);
        gl::BindProgramPipeline(pipeline);
        gl::UseProgramStages(pipeline, gl::VERTEX_SHADER_BIT, vertex);
        gl::UseProgramStages(pipeline, gl::FRAGMENT_SHADER_BIT, fragment);
        gl::GetProgramPipelineiv(pipeline, gl::FRAGMENT_SHADER, &mut found);
        assert_eq!(found as u32, fragment);
        gl::ActiveShaderProgram(pipeline, fragment);
        gl::Uniform4f(location(fragment, "tint"), 0.0, 1.0, 0.0, 1.0);
        let piped = draw();
        gl::DeleteProgramPipelines(1, &pipeline);
        [piped, draw()]
    });
}

#[test]
fn compute_work_sees_its_uniforms() {
    let compute = "#version 430\nlayout(local_size_x = 1) in; uniform float given; buffer Out { float result; };\n\
                   void main() { result = 2.0 * given; }";
    assert_when_modern(430, [42.0], || {
        let (program, mut result) = (link_and_use(assemble(&[(gl::COMPUTE_SHADER, compute)])), [0.0f32]);
        buffer(gl::SHADER_STORAGE_BUFFER, &result);
        gl::Uniform1f(location(program, "given"), 21.0);
        gl::DispatchCompute(1u32, 1u32, 1u32);
        gl::MemoryBarrier(gl::ALL_BARRIER_BITS);
        gl::GetBufferSubData(gl::SHADER_STORAGE_BUFFER, 0isize, 4isize, &mut result);
        result
    });
}

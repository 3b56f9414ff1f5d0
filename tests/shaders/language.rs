//! What desktop GLSL has and ES lacks, as it runs.

use super::*;

#[test]
fn values_convert_on_the_way_in_and_out() {
    let fragment = "#version 120\nuniform int n = 3; void halve(float whole, out int part) { part = int(whole / 2); }\n\
        struct S { float a; }; void main() { float part; halve(n, part); S s = n > 2.5 ? S(n) : S(0);\n\
            gl_FragColor = vec4(n / 2 - part, s.a / 3, n / 4.0 - 0.75, max(n, 0.5) - 2); }";
    on_all(|| {
        use_shaders("", fragment);
        assert_eq!(draw(), GREEN);
    });
}

#[test]
fn a_uniform_starts_with_its_initializer() {
    let fragment = "#version 120\nstruct S { bool on; mat2 turn; }; uniform S s[2] = S[](S(false, mat2(0)), S(true, mat2(0, 1, -1, 0)));\n\
        uniform vec2 along = normalize(vec2(2, 0)); uniform int whole[] = int[](-3, 4);\n\
        void main() { if (s[1].on) gl_FragColor = vec4(s[1].turn * along, 0, whole[0] + whole[1]); }";
    on_all(|| {
        let (program, mut turn) = (use_shaders("", fragment), [9.0f32; 4]);
        gl::GetUniformfv(program, location(program, "s[1].turn"), &mut turn);
        assert_eq!((turn, draw()), ([0.0, 1.0, -1.0, 0.0], GREEN));
        gl::Uniform2f(location(program, "along"), 0.0, -1.0);
        assert_eq!(draw(), RED);
    });
}

#[test]
fn the_objects_of_a_stage_share_globals_and_functions() {
    let main = "float table[], alpha; void fill(); void main() { fill(); gl_FragColor = vec4(0, table[1], 0, alpha); }";
    let library = "float table[]; float alpha = 1.0; void fill() { table[3] = 0.5; table[1] = 2.0 * table[3]; }";
    on_all(|| {
        link_and_use(assemble(&[(gl::FRAGMENT_SHADER, main), (gl::FRAGMENT_SHADER, library)]));
        assert_eq!(draw(), GREEN);
        let unresolved = assemble(&[(gl::FRAGMENT_SHADER, main)]);
        gl::LinkProgram(unresolved);
        assert_eq!(program_value(unresolved, gl::LINK_STATUS), 0);
    });
}

#[test]
fn a_sampler_is_reported_as_it_was_declared() {
    for (declared, lookup, expected) in [
        ("sampler1D", "texture1D(s.a[1], 0.0)", gl::SAMPLER_1D),
        ("sampler1DShadow", "shadow1D(s.a[1], vec3(0.0))", gl::SAMPLER_1D_SHADOW),
        ("sampler2DRect", "texture2DRect(s.a[1], vec2(0.0))", gl::SAMPLER_2D_RECT),
    ] {
        on_all(|| {
            let source =
                format!("struct S {{ {declared} a[2]; }}; uniform S s; void main() {{ gl_FragColor = {lookup}; }}");
            let (program, mut length, mut gl_type) = (use_shaders("", &source), 0, 0u32);
            let name =
                text(|room, name| gl::GetActiveUniform(program, 0u32, room, gl::NULL, &mut length, &mut gl_type, name));
            assert_eq!((name.as_str(), length, gl_type), ("s.a[0]", 2, expected));
        });
    }
}

#[test]
fn outputs_of_the_users_own_get_their_locations() {
    let fragment = "#version 130\nout vec4 other, color; void main() { other = vec4(1.0); color = gl_Color; }";
    on_layer(|| {
        let program = assemble(&[(gl::FRAGMENT_SHADER, fragment)]);
        gl::BindFragDataLocation(program, 0u32, c"color");
        link_and_use(program);
        assert_eq!([c"color", c"other", c"none"].map(|name| gl::GetFragDataLocation(program, name)), [0, 1, -1]);
        gl::Enable(gl::ALPHA_TEST);
        gl::AlphaFunc(gl::GREATER, 0.5);
        for color in [GREEN, [255, 0, 0, 0]] {
            gl::Color4ubv(&color);
            assert_eq!(draw(), GREEN);
        }
    });
}

#[test]
fn a_clip_distance_cuts_and_can_be_read() {
    let vertex = "#version 130\nvoid main() { gl_Position = gl_Vertex; gl_ClipDistance[1] = gl_Vertex.x + 0.5; }";
    same_picture(|| {
        use_shaders(vertex, "#version 130\nvoid main() { gl_FragColor = vec4(gl_ClipDistance[1], 1, 0, 1); }");
        gl::Enable(gl::CLIP_PLANE1);
        square(1.0);
    });
}

#[test]
fn the_attribute_at_location_0_may_be_a_constant() {
    let vertex =
        "attribute vec4 tint; attribute vec2 at; void main() { gl_Position = vec4(at, 0, 1); gl_FrontColor = tint; }";
    let triangle = [-1.0f32, -1.0, 3.0, -1.0, -1.0, 3.0];
    on_all(|| {
        let program = assemble(&[(gl::VERTEX_SHADER, vertex)]);
        gl::BindAttribLocation(program, 0u32, c"tint");
        gl::BindAttribLocation(program, 1u32, c"at");
        link_and_use(program);
        gl::EnableVertexAttribArray(1u32);
        // Small, repeated and large draws each have a path of their own.
        for triangles in [1, 40, 40, 40, 700] {
            let mut corners = vec![0.0f32; 6 * triangles];
            corners[..6].copy_from_slice(&triangle);
            gl::VertexAttribPointer(1u32, 2, gl::FLOAT, 0u8, 0, &corners[..]);
            for color in [RED, GREEN] {
                gl::VertexAttrib4Nubv(0u32, &BLUE);
                gl::DrawArrays(gl::TRIANGLES, 0, 3 * triangles as i32);
                gl::VertexAttrib4Nubv(0u32, &color);
                gl::DrawArrays(gl::TRIANGLES, 0, 3 * triangles as i32);
                assert_eq!(Picture::read().centre(), color, "{triangles}");
            }
        }
    });
}

#[test]
fn the_listed_extensions_work_in_old_glsl() {
    let vertex = "#version 120\n#extension GL_ARB_draw_instanced : require\n#extension GL_ARB_uniform_buffer_object : require\n\
        layout(std140) uniform Tints { vec4 tints[2]; };\n\
        void main() { gl_Position = gl_Vertex; gl_FrontColor = tints[gl_InstanceIDARB] * GL_ARB_shader_texture_lod; }";
    on_all(|| {
        let (program, mut buffer) = (use_shaders(vertex, ""), 0u32);
        gl::GenBuffers(1, &mut buffer);
        gl::BindBufferBase(gl::UNIFORM_BUFFER, 3u32, buffer);
        gl::BufferData(gl::UNIFORM_BUFFER, 32isize, &[1.0f32, 0.0, 0.0, 1.0, 0.0, 1.0, 0.0, 1.0], gl::STATIC_DRAW);
        gl::UniformBlockBinding(program, gl::GetUniformBlockIndex(program, c"Tints"), 3u32);
        gl::EnableClientState(gl::VERTEX_ARRAY);
        let triangle = [-1.0f32, -1.0, 3.0, -1.0, -1.0, 3.0];
        gl::VertexPointer(2, gl::FLOAT, 0, &triangle);
        gl::DrawArraysInstanced(gl::TRIANGLES, 0, 3, 2);
        assert_eq!(Picture::read().centre(), GREEN);
    });
}

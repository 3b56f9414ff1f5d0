use super::*;

fn active(program: u32, count: u32) -> Vec<(String, i32, u32)> {
    let describe = |index: u32| {
        let (mut length, mut kind) = (0, 0u32);
        let name = text(|room, name| match count {
            gl::ACTIVE_UNIFORMS => gl::GetActiveUniform(program, index, room, gl::NULL, &mut length, &mut kind, name),
            _ => gl::GetActiveAttrib(program, index, room, gl::NULL, &mut length, &mut kind, name),
        });
        (name, length, kind)
    };
    let mut all: Vec<_> = (0..program_value(program, count) as u32).map(describe).collect();
    all.sort();
    all
}

#[test]
fn queries_show_the_users_program_alone() {
    let vertex = "attribute vec2 flat; uniform float texture[2]; struct S { vec3 distance; }; uniform S sample;\n\
                  void main() { gl_Position = gl_ModelViewMatrix * gl_Vertex * texture[1] + vec4(flat, sample.distance.xy); }";
    let (uniforms, attributes, _) = same_answer(|| {
        gl::Enable(gl::ALPHA_TEST);
        gl::AlphaFunc(gl::GREATER, 0.5);
        let program = use_shaders(vertex, "");
        square(1.0);
        let mut shader = 0u32;
        gl::GetAttachedShaders(program, 1, gl::NULL, &mut shader);
        assert_eq!(text(|room, buffer| gl::GetShaderSource(shader, room, gl::NULL, buffer)), vertex);
        assert_eq!(location(program, "gl_ModelViewMatrix"), -1);
        let numbers =
            [gl::ATTACHED_SHADERS, gl::ACTIVE_ATTRIBUTE_MAX_LENGTH].map(|pname| program_value(program, pname));
        let locations = [c"flat", c"gl_Vertex"].map(|name| gl::GetAttribLocation(program, name));
        // Mesa lists a matrix under the name of its transpose.
        let rename = |(name, length, kind): (String, i32, u32)| (name.replace("Transpose", ""), length, kind);
        let uniforms: Vec<_> = active(program, gl::ACTIVE_UNIFORMS).into_iter().map(rename).collect();
        (uniforms, active(program, gl::ACTIVE_ATTRIBUTES), (numbers, locations))
    });
    let names: Vec<&str> = uniforms.iter().chain(&attributes).map(|(name, ..)| name.as_str()).collect();
    assert_eq!(names, ["gl_ModelViewMatrix", "sample.distance", "texture[0]", "flat", "gl_Vertex"]);
}

#[test]
fn messages_have_the_users_lines_and_names() {
    on_layer(|| {
        let source = "#define N 2\n/* two\nlines */ uniform vec4 texture;\nvoid main() {\n    texture = gl_Color;\n}";
        let log = shader_log(compile(gl::FRAGMENT_SHADER, source));
        let first = log.lines().next().unwrap();
        assert!(first.contains("0:5") && first.contains("texture") && !first.contains("fgl"), "{log}");
        assert_eq!(shader_log(compile(gl::FRAGMENT_SHADER, PLAIN_FRAGMENT)), "");

        let program = assemble(&[(gl::FRAGMENT_SHADER, "void missing(); void main() { missing(); }")]);
        gl::LinkProgram(program);
        assert!(
            program_log(program).contains("missing") && !program_log(program).contains("fglF"),
            "{}",
            program_log(program)
        );
    });
}

#[test]
fn oversized_source_is_refused_through_the_log() {
    on_layer(|| {
        let shader = compile(gl::VERTEX_SHADER, &" ".repeat(2 << 20));
        assert_eq!(shader_value(shader, gl::COMPILE_STATUS), 0);
        assert!(shader_log(shader).contains("longer than"));
    });
}

#[test]
fn deleted_objects_last_while_they_are_in_use() {
    on_all(|| {
        let (program, mut shader) = (use_shaders("", "void main() { gl_FragColor = vec4(0.0, 1.0, 0.0, 1.0); }"), 0u32);
        gl::GetAttachedShaders(program, 1, gl::NULL, &mut shader);
        gl::DeleteProgram(program);
        assert_eq!((program_value(program, gl::DELETE_STATUS), shader_value(shader, gl::DELETE_STATUS)), (1, 1));
        square(1.0);
        gl::UseProgram(0u32);
        assert_eq!((gl::IsProgram(program), gl::IsShader(shader)), (0, 0));
        assert_eq!(Picture::read().centre(), GREEN);
    });
}

#[test]
fn the_layers_own_programs_do_not_show() {
    on_all(|| {
        let program = link_and_use(assemble(&[(gl::FRAGMENT_SHADER, PLAIN_FRAGMENT)]));
        draw();
        assert_eq!((1..100u32).filter(|&name| gl::IsProgram(name) != 0).collect::<Vec<_>>(), [program]);
        assert_eq!(integer(gl::CURRENT_PROGRAM) as u32, program);
    });
}

#[test]
fn a_failed_relink_keeps_what_is_in_use() {
    on_all(|| {
        let program = use_shaders("", "void main() { gl_FragColor = vec4(0.0, 1.0, 0.0, 1.0); }");
        gl::AttachShader(program, compile(gl::FRAGMENT_SHADER, PLAIN_FRAGMENT));
        gl::LinkProgram(program);
        assert_eq!(program_value(program, gl::LINK_STATUS), 0);
        gl::Enable(gl::ALPHA_TEST);
        gl::AlphaFunc(gl::GREATER, 0.5);
        assert_eq!(draw(), GREEN);
        gl::UseProgram(program);
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn a_stage_may_have_several_objects() {
    same_picture(|| {
        link_and_use(assemble(&[
            (gl::VERTEX_SHADER, "void shade(); vec4 place(); void main() { shade(); gl_Position = place(); }"),
            (gl::VERTEX_SHADER, "varying float v; vec4 at = ftransform(); vec4 place() { v = at.x; return at; }"),
            (gl::VERTEX_SHADER, "#version 120\nvoid shade() { gl_TexCoord[3] = ftransform(); }"),
            (gl::FRAGMENT_SHADER, "varying float v; vec4 color() { return gl_TexCoord[3] + v; }"),
            (gl::FRAGMENT_SHADER, "vec4 color(); void main() { gl_FragColor = color(); }"),
        ]));
        triangle();
        gl::PolygonMode(gl::FRONT_AND_BACK, gl::POINT);
        square(0.9);
    });
}

#[test]
fn generic_attributes_keep_their_locations_beside_conventional_ones() {
    let vertex = "attribute vec2 at; attribute float red, blue;\n\
                  void main() { gl_Position = vec4(at, 0.0, 1.0); gl_FrontColor = gl_Color * vec4(red, gl_Normal.z, blue, 1.0); }";
    on_all(|| {
        let program = assemble(&[(gl::VERTEX_SHADER, vertex)]);
        for (index, name) in [(0u32, c"at"), (2, c"red"), (15, c"blue")] {
            gl::BindAttribLocation(program, index, name);
        }
        link_and_use(program);
        assert_eq!(gl::GetAttribLocation(program, c"blue"), 15);
        let corners = list(|| {
            gl::VertexAttrib1f(15u32, 0.0);
            block(gl::TRIANGLES, || {
                gl::VertexAttrib1f(2u32, 1.0);
                [[-1.0, -1.0], [3.0, -1.0], [-1.0, 3.0]].iter().for_each(|corner| gl::VertexAttrib2fv(0u32, corner));
            });
        });
        gl::CallList(corners);
        assert_eq!(Picture::read().centre(), [255, 255, 0, 255]);
    });
}

#[test]
fn the_arb_calls_take_either_kind_of_object() {
    on_all(|| {
        let (program, shader) = (use_shaders(PLAIN_VERTEX, ""), compile(gl::VERTEX_SHADER, "wrong"));
        assert_eq!(gl::GetHandleARB(gl::PROGRAM_OBJECT_ARB), program);
        let kinds = [program, shader].map(|object| {
            let mut kind = 0.0;
            gl::GetObjectParameterfvARB(object, gl::OBJECT_TYPE_ARB, &mut kind);
            kind as u32
        });
        assert_eq!(kinds, [gl::PROGRAM_OBJECT_ARB, gl::SHADER_OBJECT_ARB]);
        assert!(text(|room, buffer| gl::GetInfoLogARB(shader, room, gl::NULL, buffer)).contains("error"));
        gl::DeleteObjectARB(shader);
        assert_eq!(gl::IsShader(shader), 0);
    });
}

#[test]
fn wrong_names_give_mesas_errors() {
    same_answer(|| {
        let (program, shader) = (gl::CreateProgram(), gl::CreateShader(gl::VERTEX_SHADER));
        let calls: [&dyn Fn(); 9] = [
            &|| gl::CompileShader(program),
            &|| gl::LinkProgram(shader),
            &|| gl::DeleteShader(9999u32),
            &|| gl::DetachShader(program, shader),
            &|| gl::UseProgram(program),
            &|| (0..2).for_each(|_| gl::AttachShader(program, shader)),
            &|| gl::BindAttribLocation(program, 1u32, c"gl_Color"),
            &|| gl::BindAttribLocation(program, 16u32, c"a"),
            &|| _ = gl::CreateShader(gl::TEXTURE_2D),
        ];
        calls.map(|call| {
            call();
            gl::GetError()
        })
    });
}

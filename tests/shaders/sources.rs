//! Source as people write and save it.

use super::*;

const PAINT: &str = "void main() { gl_FragColor = vec4(0.0, 1.0, 0.0, 1.0); } // grün\r\n";

/// A fragment shader from strings with their lengths.
fn compile_strings(strings: &[&[u8]]) -> u32 {
    let shader = gl::CreateShader(gl::FRAGMENT_SHADER);
    let pointers: Vec<*const i8> = strings.iter().map(|string| string.as_ptr().cast()).collect();
    let lengths: Vec<i32> = strings.iter().map(|string| string.len() as i32).collect();
    gl::ShaderSource(shader, strings.len() as i32, pointers.as_ptr(), lengths.as_ptr());
    gl::CompileShader(shader);
    shader
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn leniently(body: impl Fn()) {
    on_layer(|| {
        with_engine(|engine| engine.set_lenient_glsl(true));
        body();
    });
}

#[test]
fn marks_that_editors_and_readers_leave_are_skipped() {
    let (marked, paint) = (format!("\u{FEFF}{PAINT}"), PAINT.as_bytes());
    let wide = [utf16(&marked, u16::to_le_bytes), utf16(&marked, u16::to_be_bytes), utf16(PAINT, u16::to_le_bytes)];
    let sources: [&[&[u8]]; 8] = [
        &["\u{FEFF}#version 120\n".as_bytes(), marked.as_bytes()],
        &[paint, b"\xFF"],
        &[b"float a;\x1A", paint, b"\r\n\x1A"],
        &["float\u{A0}a;\u{200B}".as_bytes(), b"float\xA0b; // gr\xFCn\r", paint],
        &[paint, b"\0\xCD\xCD"],
        &[b"#version 120\n", &wide[0]],
        &[&wide[1]],
        &[&wide[2]],
    ];
    on_layer(|| {
        for strings in sources {
            let (program, shader) = (gl::CreateProgram(), compile_strings(strings));
            assert_eq!(shader_value(shader, gl::COMPILE_STATUS), 1, "{strings:?}: {}", shader_log(shader));
            gl::AttachShader(program, shader);
            link_and_use(program);
            assert_eq!(draw(), GREEN);
        }
    });
}

#[test]
fn the_log_names_an_encoding_that_cannot_be_read() {
    on_layer(|| {
        for (source, cause) in [
            (&b"\xFF\xFE#"[..], "UTF-16"),
            (b"\xFE\xFF", "UTF-16"),
            (b"v", "UTF-16"),
            (b"\xFF\xFE\0\0#\0\0\0", "UTF-32"),
            (b"\n\nfloat gr\xFCn;", "0:3: error: a byte that is neither ASCII nor UTF-8"),
            ("float a = 1.0 \u{2013} 2.0;".as_bytes(), "U+2013"),
            ("float a = größe;".as_bytes(), "U+00F6"),
            (b"#error gr\xFCn", "#error"),
        ] {
            let shader = compile_strings(&[source]);
            assert!(shader_log(shader).contains(cause), "{}", shader_log(shader));
            // `text` insists on UTF-8, wherever a small buffer cuts the log.
            (1..100).for_each(|room| _ = text(|_, buffer| gl::GetShaderInfoLog(shader, room, gl::NULL, buffer)));
        }
    });
}

#[test]
fn only_dead_code_may_read_a_varying_that_is_not_written() {
    for declared in ["varying vec4 v;", ""] {
        let vertex = format!("{declared} void main() {{ gl_Position = ftransform(); }}");
        let links = |body: &str| {
            let fragment = format!(
                "varying vec4 v; vec4 f() {{ return v; }} void main() {{ gl_FragColor = vec4(0, 1, 0, 1); {body} }}"
            );
            let program = assemble(&[(gl::VERTEX_SHADER, &vertex), (gl::FRAGMENT_SHADER, &fragment)]);
            gl::LinkProgram(program);
            (program_value(program, gl::LINK_STATUS) == 1).then(|| {
                gl::UseProgram(program);
                (draw(), program_value(program, gl::ACTIVE_UNIFORMS))
            })
        };
        on_layer(|| {
            assert_eq!(["", "vec4 unused = normalize(v);"].map(links), [Some((GREEN, 1)); 2]);
            assert_eq!(links("gl_FragColor = f();"), None);
        });
        leniently(|| assert!(links("gl_FragColor += min(f(), 0.0);").is_some()));
    }
}

/// Shaders that paint green on NVIDIA's compiler, and that the specification refuses.
const SLOPPY: [(&str, &str); 5] = [
    ("", "void main() { float a = 1; a *= 2; gl_FragColor = vec4(0, pow(a / 2, 2), 0, 1); }"),
    ("", "void main() { gl_FragColor = vec4(inverse(mat3(gl_ModelViewMatrix)) * vec3(0, 3 % 2, 0), 1); }"),
    ("", "void main() { float4 c = saturate(float4(-1, lerp(0.0, 2.0, 1.0), frac(2.0), 1)); gl_FragColor = c; }"),
    ("", "void main() { vec3 c = vec4(0, 1, 0, 0); int n = 3; n *= 0.5; gl_FragColor = vec4(c, n); }"),
    (
        "out vec3 n; void main() { gl_Position = gl_Vertex; n = vec3(0, 0.5, 0); }",
        "in vec3 n; out vec4 color; void main() { n = normalize(n); color = vec4(n, 1); }",
    ),
];

#[test]
fn lenient_glsl_draws_what_nvidia_drew() {
    leniently(|| {
        for (vertex, fragment) in SLOPPY {
            use_shaders(vertex, fragment);
            assert_eq!(draw(), GREEN, "{fragment}");
        }
    });
}

#[test]
fn a_refusal_mentions_lenient_glsl_only_if_that_would_help() {
    on_layer(|| {
        for (_, fragment) in SLOPPY {
            let shader = compile(gl::FRAGMENT_SHADER, fragment);
            assert_eq!(shader_value(shader, gl::COMPILE_STATUS), 0);
            assert!(shader_log(shader).contains("--lenient-glsl"), "{}", shader_log(shader));
        }
        let log = shader_log(compile(gl::FRAGMENT_SHADER, "void main() { gl_FragColor = vec3(1); }"));
        assert!(log.contains("error") && !log.contains("lenient"), "{log}");
        let reader = "varying vec4 v; void main() { gl_FragColor = v; }";
        let program = assemble(&[(gl::VERTEX_SHADER, PLAIN_VERTEX), (gl::FRAGMENT_SHADER, reader)]);
        gl::LinkProgram(program);
        assert!(program_log(program).contains("`v`") && program_log(program).contains("--lenient-glsl"));
    });
}

//! The headers: that they are fresh, and that they compile beside every other header.
//!
//! `fixedgl_gl.h` is written here from the Khronos registry. `FIXEDGL_BLESS=1 cargo test` renews it.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::fs;
use std::process::Command;

use engine::__private::enums;
use gl_generator::{Api, Cmd, Fallbacks, Profile, Registry};

use crate::support::{Machine, Run, STRICT, source};

const PRELUDE: &str = "\
/* OpenGL's types, enums and commands up to 3.0, as far as no other header has declared them.
 * Generated from the Khronos registry by ffi/tests/header.rs; include <fixedgl.h> instead. */
#ifndef FIXEDGL_GL_H
#define FIXEDGL_GL_H

#include <stddef.h>

/* The system's header goes first, so that including it later cannot clash with this one. */
#if !defined(GL_VERSION_1_1) && defined(__has_include)
#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES 1
#endif
#if defined(_WIN32)
#include <windows.h>
#include <GL/gl.h>
#if __has_include(<GL/glext.h>)
#include <GL/glext.h>
#endif
#elif defined(__APPLE__) && __has_include(<OpenGL/gl.h>)
#ifndef GL_SILENCE_DEPRECATION
#define GL_SILENCE_DEPRECATION 1
#endif
#include <OpenGL/gl.h>
#elif __has_include(<GL/gl.h>)
#include <GL/gl.h>
#endif
#endif

#ifdef _WIN32
#define FGL_CALL __stdcall
#else
#define FGL_CALL
#endif

#ifdef __cplusplus
extern \"C\" {
#endif
";

const FIRST_TYPES: &str = "\
typedef void GLvoid;
typedef unsigned int GLenum, GLbitfield, GLuint;
typedef unsigned char GLboolean, GLubyte;
typedef signed char GLbyte;
typedef short GLshort;
typedef unsigned short GLushort;
typedef int GLint, GLsizei;
typedef float GLfloat, GLclampf;
typedef double GLdouble, GLclampd;
";

/// Each version with the types that it brought.
const VERSIONS: [((u8, u8), &str); 8] = [
    ((1, 1), FIRST_TYPES),
    ((1, 2), ""),
    ((1, 3), ""),
    ((1, 4), ""),
    ((1, 5), "typedef ptrdiff_t GLintptr, GLsizeiptr;\n"),
    ((2, 0), "typedef char GLchar;\n"),
    ((2, 1), ""),
    ((3, 0), ""),
];

/// A type of the registry, which is in Rust's spelling, in C's.
fn c_type(rust: &str) -> String {
    match rust.split_once(' ') {
        // gl_generator spells `void **` so.
        Some(("*const", inner)) if inner.starts_with("*mut") => format!("{}*", c_type(inner)),
        Some(("*const", inner)) if inner.starts_with('*') => format!("{}const *", c_type(inner)),
        Some(("*const", inner)) => format!("const {}*", c_type(inner)),
        Some((_, inner)) => format!("{}*", c_type(inner)),
        None => format!("{} ", rust.rsplit("::").next().unwrap().replace("c_void", "void").replace("()", "void")),
    }
}

fn prototype(command: &Cmd) -> String {
    let parameters: Vec<_> = command.params.iter().map(|p| c_type(&p.ty) + p.ident.trim_end_matches('_')).collect();
    let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
    format!("{}FGL_CALL gl{}({parameters});\n", c_type(&command.proto.ty), command.proto.ident)
}

fn generate() -> Result<String, std::fmt::Error> {
    let mut text = PRELUDE.to_owned();
    let (mut seen, mut later_commands) = (BTreeSet::new(), String::new());
    for ((major, minor), types) in VERSIONS {
        let registry = Registry::new(Api::Gl, (major, minor), Profile::Compatibility, Fallbacks::None, []);
        let new_commands = registry.cmds.iter().filter(|command| seen.insert(command.proto.ident.clone()));
        let mut commands: String = new_commands.map(prototype).collect();
        let version = format!("GL_VERSION_{major}_{minor}");
        // A header that has a version up to 1.3 has its prototypes too, but on Windows only those of 1.1.
        if (major, minor) > (1, 3) {
            later_commands += &std::mem::take(&mut commands);
        } else if minor > 1 {
            let is_lacking = format!("!defined({version}) || (defined(_WIN32) && !defined(glBindBuffer))");
            write!(text, "\n#if {is_lacking}\n{}#endif\n", std::mem::take(&mut commands))?;
        }
        write!(text, "\n#ifndef {version}\n#define {version} 1\n{types}")?;
        for item in registry.enums.iter().filter(|item| seen.insert(item.ident.clone())) {
            writeln!(text, "#define GL_{} {}", item.ident, item.value)?;
        }
        text += &commands;
        text += "#endif\n";
    }
    write!(
        text,
        "\n/* A loader such as GLEW has these names as macros. */\n#ifndef glBindBuffer\n{later_commands}#endif\n"
    )?;
    Ok(text + "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n")
}

#[test]
fn the_generated_header_is_fresh() {
    let (file, fresh) = (source("include/fixedgl_gl.h"), generate().unwrap());
    if std::env::var_os("FIXEDGL_BLESS").is_some() {
        fs::write(&file, &fresh).unwrap();
    }
    assert!(fs::read_to_string(file).unwrap() == fresh, "run this test with FIXEDGL_BLESS=1");
}

#[test]
fn the_header_declares_exactly_the_exported_fgl_functions() {
    let header = fs::read_to_string(source("include/fixedgl.h")).unwrap();
    let code = header.lines().filter(|line| line.starts_with(char::is_alphabetic));
    let names = code.filter_map(|line| line.split_once('(')?.0.rsplit([' ', '*']).next());
    let declared: BTreeSet<_> = names.filter(|name| name.starts_with("fgl")).map(String::from).collect();
    assert_eq!(declared, crate::c_library::exports().into_iter().filter(|name| name.starts_with("fgl")).collect());
}

#[test]
fn the_header_has_the_engines_enums() {
    let header = fs::read_to_string(source("include/fixedgl.h")).unwrap();
    for (name, value) in [
        ("PER_PIXEL_LIGHTING", enums::FGL_PER_PIXEL_LIGHTING),
        ("PHONG_SPECULAR", enums::FGL_PHONG_SPECULAR),
        ("SOFT_SPOTS", enums::FGL_SOFT_SPOTS),
        ("SPOT_INNER_CUTOFF", enums::FGL_SPOT_INNER_CUTOFF),
        ("DIFFUSE_MAP", enums::FGL_DIFFUSE_MAP),
        ("SPECULAR_MAP", enums::FGL_SPECULAR_MAP),
        ("NORMAL_MAP", enums::FGL_NORMAL_MAP),
        ("BACKEND", enums::FGL_BACKEND),
    ] {
        assert!(header.contains(&format!("#define FGL_{name} {value:#X}")), "{name}");
    }
}

#[test]
fn it_compiles_alone_and_beside_other_headers_in_c_and_cpp() {
    const BODY: &str = "int use(FGLloader loader, GLuint *name) {
        glBegin(GL_QUADS); glGenBuffers(1, name); glBindVertexArray(*name); glEnable(GL_COLOR_SUM); return fglInit(loader);\n}\n";
    let machine = Machine::without_display();
    let compiler_headers = Command::new("cc").arg("-print-file-name=include").succeeds().out;
    let no_system = ["-nostdinc", "-isystem", compiler_headers.trim()];
    let arrangements: [(&[&str], &[&str]); 8] = [
        (&["fixedgl.h"], &no_system),
        (&["fixedgl.h"], &[]),
        (&["GL/gl.h", "fixedgl.h"], &[]),
        (&["fixedgl.h", "GL/gl.h", "GL/glext.h", "GL/glut.h", "GL/glx.h"], &[]),
        (&["GLFW/glfw3.h", "fixedgl.h"], &[]),
        (&["fixedgl.h", "SDL2/SDL_opengl.h"], &[]),
        (&["GL/glew.h", "fixedgl.h"], &[]),
        (&["fixedgl.h", "GL/glew.h"], &["-DFIXEDGL_NO_GL"]),
    ];
    for (headers, flags) in arrangements {
        let includes: String = headers.iter().map(|header| format!("#include <{header}>\n")).collect();
        fs::write(machine.path("use.c"), includes + BODY).unwrap();
        for language in [["-xc", "-std=c89"], ["-xc++", "-std=c++11"]] {
            let mut compiler = machine.command("cc");
            compiler.args(STRICT).args(["-pedantic", "-fsyntax-only", "-I"]).arg(source("include"));
            compiler.args(flags).args(language).arg("use.c").succeeds();
        }
    }
}

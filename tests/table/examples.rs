//! A legal call of every command, for tests that then spoil one argument.

use std::collections::{BTreeSet, HashMap};
use std::sync::LazyLock;

use fixedgl::__private::{EXTENSIONS, Parameter, SIGNATURES, Signature};
use gl_generator::{Api, Fallbacks, Profile, Registry};

use crate::harness::*;

/// Values behind a pointer: enough for any call with one argument raised to 200.
const ROOM: usize = 1 << 14;

/// What OpenGL 2.1 and the advertised extensions define.
pub static REGISTRY: LazyLock<Registry> = LazyLock::new(|| {
    // The registry has this part of S3TC only for OpenGL ES.
    let offered = EXTENSIONS.iter().filter(|extension| extension.needs.is_empty() || !platform().is_es());
    let names = offered.map(|extension| extension.name);
    let extensions: Vec<_> = names.filter(|&name| name != "GL_EXT_texture_compression_dxt1").collect();
    Registry::new(Api::Gl, (2, 1), Profile::Compatibility, Fallbacks::None, extensions)
});

/// The value of every enum that they define.
pub static ENUMS: LazyLock<Vec<u32>> = LazyLock::new(|| {
    let numbered = (gl::_2D..=gl::_4D_COLOR_TEXTURE).chain(gl::_2_BYTES..=gl::_4_BYTES);
    REGISTRY
        .enums
        .iter()
        .filter(|item| item.ty != "GLuint64")
        .map(|item| enum_value(&item.ident))
        .chain(numbered)
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect()
});

/// Their commands, without the imaging subset. One that has several names stands under the table's.
pub fn commands() -> impl Iterator<Item = &'static Signature> {
    let defined: BTreeSet<String> = REGISTRY.cmds.iter().map(|command| format!("gl{}", command.proto.ident)).collect();
    SIGNATURES.iter().filter(move |own| own.aliases.iter().chain([&own.name]).any(|&name| defined.contains(name)))
}

/// The names that the examples cannot choose for themselves.
pub struct Objects {
    program: u32,
    with_block: u32,
    shader: u32,
    spare: u32,
    uniform: i32,
    sync: usize,
}

impl Objects {
    /// Makes the objects that the examples name.
    pub fn prepare() -> Self {
        let (pixels, bytes) = (&[200u8; 256], gl::UNSIGNED_BYTE);
        for (name, target) in (1..).zip([gl::TEXTURE_2D, gl::TEXTURE_1D, gl::TEXTURE_3D]) {
            gl::BindTexture(target, name as u32);
        }
        gl::TexImage1D(gl::TEXTURE_1D, 0, gl::RGBA, 4, 0, gl::RGBA, bytes, pixels);
        gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGBA, 4, 4, 0, gl::RGBA, bytes, pixels);
        gl::TexImage3D(gl::TEXTURE_3D, 0, gl::RGBA, 4, 4, 4, 0, gl::RGBA, bytes, pixels);
        gl::CompressedTexImage2D(
            gl::TEXTURE_CUBE_MAP_POSITIVE_X,
            0,
            gl::COMPRESSED_RGBA_S3TC_DXT5_EXT,
            4,
            4,
            0,
            16,
            pixels,
        );
        gl::BindBuffer(gl::ARRAY_BUFFER, 1);
        gl::BufferData(gl::ARRAY_BUFFER, 64, pixels, gl::STATIC_DRAW);
        gl::GenRenderbuffers(1, &mut 0);
        gl::BindRenderbuffer(gl::RENDERBUFFER, 1);
        gl::RenderbufferStorage(gl::RENDERBUFFER, gl::RGBA8, 4, 4);
        gl::GenFramebuffers(1, &mut 0);
        gl::GenVertexArrays(1, &mut 0);
        gl::GenSamplers(1, &mut 0);
        gl::GenQueries(1, &mut 0);
        gl::BeginQuery(gl::SAMPLES_PASSED, 1);
        gl::EndQuery(gl::SAMPLES_PASSED);
        shapes::list(|| gl::Normal3f(0.0, 1.0, 0.0));
        let source = c"#extension GL_ARB_uniform_buffer_object : enable
            uniform B { vec4 b, c; }; void main() { gl_Position = b + c; }";
        let with_block = shapes::use_program(&[(gl::VERTEX_SHADER, source)]);
        let source = c"uniform float u; attribute vec4 a; void main() { gl_Position = a * u; }";
        let (program, mut shader) = (shapes::use_program(&[(gl::VERTEX_SHADER, source)]), 0);
        gl::GetAttachedShaders(program, 1, gl::NULL, &mut shader);
        gl::UseProgram(0);
        Objects {
            program,
            with_block,
            shader,
            spare: gl::CreateShader(gl::FRAGMENT_SHADER),
            uniform: gl::GetUniformLocation(program, c"u"),
            sync: gl::FenceSync(gl::SYNC_GPU_COMMANDS_COMPLETE, 0u32).addr(),
        }
    }

    /// What some commands need beyond that, and others could not bear.
    pub fn prepare_for(&self, command: &str) {
        match command {
            "glPopMatrix" => gl::PushMatrix(),
            "glPopAttrib" => gl::PushAttrib(gl::FOG_BIT),
            "glPopClientAttrib" => gl::PushClientAttrib(gl::CLIENT_PIXEL_STORE_BIT),
            "glEndQuery" => gl::BeginQuery(gl::SAMPLES_PASSED, 1),
            "glUnmapBuffer" => drop(gl::MapBuffer(gl::ARRAY_BUFFER, gl::READ_ONLY)),
            "glFlushMappedBufferRange" => {
                gl::MapBufferRange(gl::ARRAY_BUFFER, 0, 8, gl::MAP_WRITE_BIT | gl::MAP_FLUSH_EXPLICIT_BIT);
            }
            "glEndConditionalRender" => gl::BeginConditionalRender(1, gl::QUERY_WAIT),
            "glPopDebugGroup" => gl::PushDebugGroup(gl::DEBUG_SOURCE_APPLICATION, 0, -1, c""),
            "glUnlockArraysEXT" => gl::LockArraysEXT(0, 1),
            _ if command.starts_with("glUniform") => gl::UseProgram(self.program),
            _ if command.starts_with("glFramebuffer") || command.starts_with("glGetFramebuffer") => {
                gl::BindFramebuffer(gl::FRAMEBUFFER, 1);
                gl::FramebufferRenderbuffer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::RENDERBUFFER, 1);
            }
            _ => {}
        }
    }

    /// The example's value for a parameter, or for each element behind a pointer.
    pub fn number(&self, signature: &Signature, parameter: &Parameter) -> f64 {
        match GIVEN.get(&(signature.name, parameter.name)).copied() {
            None => 1.0,
            Some("program") => self.program.into(),
            Some("with-block") => self.with_block.into(),
            Some("shader") => self.shader.into(),
            Some("spare") => self.spare.into(),
            Some("uniform") => self.uniform.into(),
            Some("sync") => self.sync as f64,
            Some("pointers") => f64::from_bits(ZEROS.as_ptr() as u64),
            Some(text) => text.parse().unwrap_or_else(|_| enum_value(text).into()),
        }
    }

    pub fn example(&self, signature: &Signature) -> Call {
        let argument = |parameter: &Parameter| match (parameter.c_type, self.number(signature, parameter)) {
            ("*const GLchar" | "*const GLcharARB", _) => Argument::Array(None, vec![b'u'.into(), 0.0]),
            ("*const c_void", value) if parameter.name == "ptr" => Argument::Number(value),
            (c_type, value) if c_type.starts_with("*const *") => Argument::Array(Some(gl::DOUBLE), vec![value; ROOM]),
            (c_type, value) if c_type.starts_with('*') && value != 0.0 => Argument::Array(None, vec![value; ROOM]),
            (_, value) => Argument::Number(value),
        };
        Call::new(signature.name, signature.parameters.iter().map(argument).collect())
    }
}

static ZEROS: [u64; 64] = [0; 64];

/// `examples.txt`, by command and parameter.
static GIVEN: LazyLock<HashMap<(&str, &str), &str>> = LazyLock::new(|| {
    let mut given = HashMap::new();
    let lines = include_str!("examples.txt").lines().filter(|line| !line.starts_with('#'));
    for (patterns, pairs) in lines.filter_map(|line| line.split_once(':')) {
        for command in
            SIGNATURES.iter().map(|signature| signature.name).filter(|name| matches_any(patterns, &name["gl".len()..]))
        {
            let pairs = pairs.split_whitespace().map(|pair| pair.split_once('=').unwrap());
            given.extend(pairs.map(|(parameter, value)| ((command, parameter), value)));
        }
    }
    given
});

pub fn matches_any(patterns: &str, text: &str) -> bool {
    patterns.split_whitespace().any(|pattern| matches(pattern, text))
}

/// Whether `text` fits `pattern`, in which `*` is any text.
fn matches(pattern: &str, text: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return pattern == text };
    text.strip_prefix(start).is_some_and(|text| (0..=text.len()).any(|skipped| matches(rest, &text[skipped..])))
}

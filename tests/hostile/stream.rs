//! Turns any bytes into a stream of commands, for the fuzzer and for seeded tests.
//!
//! A command starts as its legal example, and the bytes spoil some of its arguments. Anything goes, but for the one
//! thing that no OpenGL can survive: a pointer to less memory than the call says is there.

use std::sync::LazyLock;

use fixedgl::__private::{Parameter, Signature};

use super::memory::{self, KINDS, Kind, REALS};
use crate::harness::*;
use crate::random::{DRAWS_WITHOUT_ARRAYS, SETTINGS};
use crate::table::examples::{ENUMS, Objects, commands};

/// The hundreds of typed variants of the vertex commands would crowd out the rest, so those with enums, and those that
/// draw, come several times.
static COMMANDS: LazyLock<Vec<&Signature>> = LazyLock::new(|| {
    let weight = |signature: &Signature| match signature.name {
        name if ["glDraw", "glCallList", "glEnable", "glEnd", "glPush", "glPop", "glBind"]
            .iter()
            .any(|start| name.starts_with(start)) =>
        {
            16
        }
        name if signature.legal_in_begin || ["Pos", "Uniform"].iter().any(|part| name.contains(part)) => 1,
        _ => 4,
    };
    commands().flat_map(|signature| std::iter::repeat_n(signature, weight(signature))).collect()
});

struct Bytes<'a>(std::slice::Iter<'a, u8>);

impl Bytes<'_> {
    fn byte(&mut self) -> u8 {
        self.0.next().copied().unwrap_or(0)
    }

    fn word(&mut self) -> u16 {
        u16::from_le_bytes([self.byte(), self.byte()])
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[usize::from(if choices.len() > 256 { self.word() } else { self.byte().into() }) % choices.len()]
    }

    fn enumerant(&mut self, example: f64) -> f64 {
        match self.byte() {
            choice @ 0..128 => example + f64::from(choice % 16) - 6.0,
            128..224 => self.pick(&ENUMS).into(),
            _ => self.word().into(),
        }
    }

    /// Only a number that says nothing of the caller's memory may be `huge`.
    fn integer(&mut self, huge: bool) -> f64 {
        match self.byte() {
            240.. if huge => self.pick(&[i32::MAX, i32::MAX - 1, 1 << 30, i32::MIN + 1]).into(),
            232.. => i32::MIN.into(),
            choice @ 128.. => f64::from(choice % 36) - 2.0,
            choice => f64::from(choice % 5),
        }
    }

    fn pointer(&mut self, parameter: &Parameter) -> usize {
        let (choice, place) = (self.byte(), self.byte());
        let binding = match parameter.name {
            "pointer" if parameter.c_type == "*const c_void" => gl::ARRAY_BUFFER_BINDING,
            "indices" if parameter.c_type == "*const c_void" => gl::ELEMENT_ARRAY_BUFFER_BINDING,
            "pixels" | "img" if parameter.c_type.starts_with("*mut") => gl::PIXEL_PACK_BUFFER_BINDING,
            "pixels" => gl::PIXEL_UNPACK_BUFFER_BINDING,
            _ => 0,
        };
        let kind = match parameter.c_type.split_once(' ').unwrap().1 {
            _ if choice >= 240 => return 0,
            _ if binding != 0 && integer(binding) != 0 => return usize::from(place).saturating_sub(192),
            _ if parameter.c_type.starts_with("*mut") => return memory::output(),
            "c_void" => KINDS[usize::from(choice) % KINDS.len()],
            "GLfloat" | "GLclampf" => Kind::Floats,
            "GLdouble" => Kind::Doubles,
            "GLint" | "GLuint" | "GLsizei" | "GLenum" => Kind::Integers,
            "GLshort" | "GLushort" => Kind::Shorts,
            element if element.starts_with('*') => Kind::Pointers,
            _ => Kind::Bytes,
        };
        memory::input(kind, place)
    }

    fn call(&mut self, objects: &Objects) -> Call {
        let signature = self.pick(&COMMANDS);
        let sizes_memory = signature.name.starts_with("glPixelStore")
            || signature.parameters.iter().any(|own| own.c_type.starts_with('*'));
        let spoiled = self.word() & self.word();
        let argument = |(index, parameter): (usize, &Parameter)| {
            let example = objects.number(signature, parameter);
            Argument::Number(match parameter.c_type {
                c_type if c_type.starts_with('*') => self.pointer(parameter) as f64,
                _ if spoiled & (1 << index) == 0 => example,
                "GLenum" => self.enumerant(example),
                _ if example >= 256.0 && parameter.c_type != "GLbitfield" => self.enumerant(example),
                "GLbitfield" => f64::from(u32::from(self.word()) * 0x1_0001),
                "GLfloat" | "GLdouble" | "GLclampf" | "GLclampd" if !sizes_memory => self.pick(&REALS),
                _ => self.integer(!sizes_memory),
            })
        };
        Call::new(signature.name, signature.parameters.iter().enumerate().map(argument).collect())
    }

    /// Legal calls, which reach states that chance would not.
    fn legal_step(&mut self) -> Vec<Call> {
        let topic = if self.byte() < 128 { self.pick(SETTINGS) } else { self.pick(DRAWS_WITHOUT_ARRAYS) };
        fastrand::seed(self.word().into());
        let mut calls = topic();
        // Their images are only as large as the default pixel store needs.
        calls.iter_mut().for_each(|call| *call = with_ample_images(call));
        calls
    }
}

fn with_ample_images(call: &Call) -> Call {
    let is_image = |parameter: &Parameter| {
        matches!(parameter.c_type, "*const c_void")
            || matches!(parameter.name, "mask" | "bitmap") && parameter.c_type.starts_with('*')
    };
    let image = signature_of(call.name()).1.parameters.iter().position(is_image);
    image.map_or(call.clone(), |index| call.with(index, memory::input(Kind::Bytes, 0)))
}

/// Plays `data` on a fresh context, and counts the calls. With `FIXEDGL_TEST_TRACE` set, prints each before it is made.
pub fn play_stream(data: &[u8]) -> usize {
    let (trace, mut count) = (std::env::var_os("FIXEDGL_TEST_TRACE").is_some(), 0);
    let mut bytes = Bytes(data.iter());
    let _context = Context::new(bytes.pick(&Player::LAYER));
    let objects = Objects::prepare();
    while bytes.0.len() > 0 {
        for call in if bytes.byte() < 8 { bytes.legal_step() } else { vec![bytes.call(&objects)] } {
            if trace {
                eprintln!("{call};");
            }
            call.run();
            count += 1;
        }
    }
    gl::End();
    gl::EndList();
    gl::Finish();
    count
}
